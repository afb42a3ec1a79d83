package org.fracstudy.input.table;

import java.util.List;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.cells.Grid;

/** A table as it stands in its grid. */
public interface FoundTable {
    /** How likely a table is the one that the user wants, from the least. */
    enum Worth {
        CONTENTS,
        NUMBERS,
        DATED,
        PRICES
    }

    Block block();

    Worth worth();

    /** One row for each observation, of the rows that {@code where} keeps. */
    TidyTable tidy(ReadOptions options, List<Assumption> assumptions);

    /** What the file calls the one quantity that all its series measure, or nothing. */
    default String indicator(ReadOptions options) {
        return "";
    }

    /** Where the table is, for a list of several. */
    default String describe() {
        Grid grid = block().grid();
        int[] rows = block().rows();
        return grid.place(rows[0]).replace(" ", "s ") + " to " + grid.line(rows[rows.length - 1])
                + (block().left() > 0 ? " from column " + (block().left() + 1) : "");
    }
}
