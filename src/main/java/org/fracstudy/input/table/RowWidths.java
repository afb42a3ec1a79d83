package org.fracstudy.input.table;

import java.util.Arrays;
import java.util.List;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Block.Position;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.jspecify.annotations.Nullable;

/** Holds each row of a text file to the number of cells that the others have. */
final class RowWidths implements TidyTable.Raggedness {
    /** If more than one row in so many is short, the file leaves out empty cells at the ends of rows. */
    private static final int ROWS_PER_SHORT_ROW = 20;

    private final Block block;
    private final Grid grid;
    private final int usual;
    private final int header;
    private final boolean even;

    RowWidths(Block block, List<Integer> headerRows) {
        this.block = block;
        grid = block.grid();
        usual = block.usual(null);
        header = headerRows.isEmpty() ? usual : grid.width(headerRows.get(headerRows.size() - 1));
        even = Arrays.stream(block.rows())
                        .filter(row -> grid.width(row) < usual)
                        .count()
                <= Math.max(1, block.rows().length / ROWS_PER_SHORT_ROW);
    }

    @Override
    public @Nullable String of(int row) {
        int width = grid.width(row);
        return !isRagged(row)
                ? null
                : "the row has " + CellText.count(width, "cell") + " where others have " + usual
                        + (width < usual && row == grid.rows() - 1 ? ", so the file may have been cut short" : "");
    }

    private boolean isRagged(int row) {
        if (grid.dialect == null || grid.width(row) == usual) {
            return false;
        }
        if (grid.width(row) > usual) {
            return grid.usedWidth(row) > Math.max(usual, header);
        }
        return grid.mayBeCut(row)
                || ((even || grid.dialect.separator() == ' ')
                        && block.count(row, Position.NUMBER) > 0
                        && grid.filled(row) > 1);
    }

    /** More cells than headers mean that numbers were split, as decimal commas are in a file separated by commas. */
    void requireHeaderFor(List<Column> columns) {
        if (grid.dialect == null || ", ".indexOf(grid.dialect.separator()) < 0) {
            return;
        }
        for (Column column : columns) {
            int index = column.index();
            if (index >= header
                    && index < usual
                    && column.name().isEmpty()
                    && block.share(index, Position.FILLED) > 0) {
                throw grid.error(
                        block.rows()[0],
                        "rows have " + usual + " cells, but the header has " + header
                                + ". Put numbers that contain the separator in quotes, or set `separator`. If a column merely lacks a name, give it one.");
            }
        }
    }
}
