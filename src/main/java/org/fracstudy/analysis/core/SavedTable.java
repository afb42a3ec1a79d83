package org.fracstudy.analysis.core;

import java.util.List;
import java.util.function.IntFunction;

/**
 * Numbers that are saved as a CSV file for other programs, and are too many for a report.
 *
 * @param name what they are, which ends the file's name
 * @param header the heading of the labels, then that of each column
 * @param label that of a row. They are made as they are written, since those of many samples would fill the heap
 * @param revealsData whether the user's data could be worked out from them
 */
public record SavedTable(
        String name, List<String> header, IntFunction<String> label, double[][] columns, boolean revealsData) {}
