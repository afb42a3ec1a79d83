package org.fracstudy.analysis.exhibit;

import java.util.List;

/**
 * A table. Build one with {@link TableBuilder}.
 *
 * @param stubs how many leading columns name the row; they are repeated when a wide table is split
 */
public record Table(String id, Text caption, int stubs, List<Column> columns, List<Row> rows, List<Text> notes)
        implements Exhibit {
    /** Neighbouring columns with the same non-empty group share a header above their own. */
    public record Column(Text group, Text header) {}

    /** One entry for each column. Neighbouring rows with the same non-empty panel stand under it as a heading. */
    public record Row(Text panel, List<TableEntry> entries) {}
}
