package org.fracstudy.report.tables;

/**
 * A mistake in the description of a table.
 *
 * @param place the value of the config on whose line it lies
 * @param certain whether it stands even if the cells were only rehearsed
 */
record Flaw(Object place, String message, boolean certain) {}
