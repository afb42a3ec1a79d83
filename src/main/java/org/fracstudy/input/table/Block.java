package org.fracstudy.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.input.Limits;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.NumberParser;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a grid that may be a table.
 *
 * @param top the first row that may belong to its title or header
 * @param rows the rows below its header, with any notes that follow them
 * @param left its first column
 * @param right one past its last column
 */
public record Block(Grid grid, int top, int[] rows, int left, int right) {
    /** The share of its cells that gives a column its kind. */
    public static final double MOST = 0.5;

    private static final int SAMPLE = 60;

    /**
     * Cuts a grid wherever a new header begins. A header that is merely repeated, as in joined downloads, is skipped.
     */
    static List<Block> find(Grid grid) {
        List<Block> blocks = new ArrayList<>();
        int[] rows = new int[grid.rows()];
        int count = 0;
        int top = 0;
        int text = 0;
        for (int row = 0; row < grid.rows(); row++) {
            if (!hasValues(grid, row)) {
                continue;
            }
            if (count > 0 && text < row && !repeatsHeader(grid, rows[0], text, row)) {
                if (holdsHeader(grid, text, row)) {
                    blocks.addAll(sideBySide(grid, top, Arrays.copyOf(rows, count)));
                    Limits.require(grid.name, blocks.size(), Limits.TABLES, "tables");
                    // A row or two before a header belong to it, as tickers that are numbers do.
                    top = count < 3 ? top : text;
                    count = 0;
                }
                for (int note = text; count > 0 && note < row; note++) {
                    rows[count++] = note;
                }
            }
            rows[count++] = row;
            text = row + 1;
        }
        if (count > 0) {
            blocks.addAll(sideBySide(grid, top, Arrays.copyOf(rows, count)));
        }
        return blocks;
    }

    private static boolean hasValues(Grid grid, int row) {
        for (int column = 0; column < grid.width(row); column++) {
            if (CellText.isValue(grid.cell(row, column))) {
                return true;
            }
        }
        // A row of a file without dates may be missing altogether.
        return grid.row(row).stream().allMatch(NumberParser::isMissing)
                && row > 0
                && !grid.cell(row, 0).startsWith("--");
    }

    private static boolean repeatsHeader(Grid grid, int first, int text, int row) {
        int length = row - text;
        if (length > first
                || (grid.followsEmptyLine(text)
                        && grid.cell(first, 0).equals(grid.cell(row, 0))
                        && DateText.parse(grid.cell(row, 0)) != null)) {
            return false;
        }
        for (int i = 1; i <= length; i++) {
            if (!grid.row(first - i).equals(grid.row(row - i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean holdsHeader(Grid grid, int text, int row) {
        int needed =
                grid.followsEmptyLine(text) ? Math.min(2, grid.filled(row) - 1) : Math.max(2, grid.filled(row) - 1);
        for (int i = text; i < row; i++) {
            if (grid.filled(i) >= Math.max(needed, Math.min(2, grid.filled(row)))
                    || (grid.filled(i) >= needed && grid.cell(i, 0).isEmpty())) {
                return true;
            }
        }
        return false;
    }

    /** Tables that stand next to each other, each with its own dates, as terminals export several securities. */
    private static List<Block> sideBySide(Grid grid, int top, int[] rows) {
        int width = 0;
        for (int row : rows) {
            width = Math.max(width, grid.width(row));
        }
        Block whole = new Block(grid, top, rows, 0, width);
        List<Block> blocks = new ArrayList<>();
        int left = 0;
        int dates = -1;
        for (int column = 0; column < width && rows.length > 2; column++) {
            if (whole.share(column, Position.DATE) > MOST) {
                boolean alike = dates >= 0
                        && (rows[0] == 0
                                || whole.share(column - 1, Position.FILLED) == 0
                                || label(grid, rows[0] - 1, column).equals(label(grid, rows[0] - 1, dates)));
                if (alike
                        && column > dates + 1
                        && column < width - 1
                        && whole.share(column + 1, Position.NUMBER) > MOST) {
                    blocks.add(whole.columns(left, column));
                    left = column;
                }
                dates = column;
            }
        }
        blocks.add(left == 0 ? whole : whole.columns(left, width));
        return blocks;
    }

    /** A header without the number that tells repeats apart: Date.1. */
    private static String label(Grid grid, int row, int column) {
        return CellText.fold(grid.cell(row, column)).replaceAll("\\d", "");
    }

    private Block columns(int from, int to) {
        Block part = new Block(grid, top, rows, from, to);
        return new Block(
                grid,
                top,
                Arrays.stream(rows)
                        .filter(row -> part.count(row, Position.FILLED) > 0)
                        .toArray(),
                from,
                to);
    }

    public Block rows(int from, int to) {
        return new Block(grid, top, Arrays.copyOfRange(rows, from, to), left, right);
    }

    /** The same columns in the rows at some places. */
    public Block keep(int[] places) {
        return new Block(
                grid, top, Arrays.stream(places).map(place -> rows[place]).toArray(), left, right);
    }

    /** Whether a column holds labels and not numbers. */
    public boolean isText(int column) {
        return share(column, Position.FILLED) > 0 && share(column, Position.NUMBER) == 0;
    }

    /** Whether several rows all seem to have the same cell in a column. */
    boolean isConstant(int column) {
        return rows.length > 2
                && Arrays.stream(sample())
                        .allMatch(row -> grid.cell(row, column).equals(grid.cell(rows[0], column)));
    }

    /** What a cell may hold. */
    public enum Position {
        FILLED,
        NUMBER,
        DATE;

        boolean matches(String cell) {
            return this == NUMBER
                    ? NumberParser.isNumber(cell)
                    : this == DATE ? DateText.parse(cell) != null : !cell.isEmpty();
        }
    }

    /** Rows spread evenly over the block. */
    public int[] sample() {
        int[] sample = new int[Math.min(rows.length, SAMPLE)];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = rows[(int) ((long) i * (rows.length - 1) / Math.max(1, sample.length - 1))];
        }
        return sample;
    }

    /** The share of a kind among the sampled cells of a column that are not missing. */
    public double share(int column, Position kind) {
        int present = 0;
        int matching = 0;
        for (int row : sample()) {
            String cell = grid.cell(row, column);
            if (!NumberParser.isMissing(cell)) {
                present++;
                matching += kind.matches(cell) ? 1 : 0;
            }
        }
        return present == 0 ? 0 : (double) matching / present;
    }

    public int count(int row, Position kind) {
        int count = 0;
        for (int column = left; column < Math.min(right, grid.width(row)); column++) {
            count += kind.matches(grid.cell(row, column)) ? 1 : 0;
        }
        return count;
    }

    /** The median count of a kind of cell in a row; of all cells if the kind is null. */
    public int usual(@Nullable Position kind) {
        int[] counts = sample();
        for (int i = 0; i < counts.length; i++) {
            counts[i] = kind == null ? grid.width(counts[i]) : count(counts[i], kind);
        }
        Arrays.sort(counts);
        return counts[counts.length / 2];
    }
}
