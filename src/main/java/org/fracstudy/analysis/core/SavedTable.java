package org.fracstudy.analysis.core;

import java.util.List;

/**
 * Numbers that are saved as a CSV file for other programs, and are too many for a report.
 *
 * @param name what they are, which ends the file's name
 * @param header the heading of the labels, then that of each column
 * @param revealsData whether the user's data could be worked out from them
 */
public record SavedTable(
        String name, List<String> header, List<String> labels, double[][] columns, boolean revealsData) {}
