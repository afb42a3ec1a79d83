package org.fracstudy.input.cells;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fracstudy.InputException;
import org.fracstudy.input.Limits;
import org.fracstudy.input.text.CellText;
import org.jspecify.annotations.Nullable;

/** The trimmed cells of a text file or a sheet, packed into pages: a string for each would take five times the room. */
public final class Grid {
    private static final int PAGE_BITS = 12;
    private static final int PAGE_CELLS = 1 << PAGE_BITS;
    /** So many lines at either end may be notes. */
    private static final int OPENING_LINES = 30;

    private static final int KEPT_COMMENTS = 1000;

    /** How messages name the file, with the sheet if there is one. */
    public final String name;
    /** Null for a sheet, whose rows need not be equally long. */
    public final Delimited.@Nullable Dialect dialect;

    /** The lines of a sheet that have a formula without its result. */
    final BitSet uncalculated = new BitSet();

    private final List<byte[]> pages = new ArrayList<>();
    private final List<int[]> pageEnds = new ArrayList<>();
    private final BitSet typed = new BitSet();
    private final List<String> skipped = new ArrayList<>();
    /** The lines with nothing on them, and those with separators alone. */
    private final BitSet blankLines = new BitSet();

    private final BitSet emptyRows = new BitSet();
    private final BitSet commentLines = new BitSet();
    private final List<String> commentTexts = new ArrayList<>();
    private int[] firstCells = new int[1024];
    private int[] lines = new int[1024];
    private int rows;
    private int cells;
    private long bytes;

    Grid(String name, Delimited.@Nullable Dialect dialect) {
        this.name = name;
        this.dialect = dialect;
    }

    public void add(String cell) {
        Limits.require(name, cell.length(), Limits.LINE_CHARACTERS, "characters in a cell");
        byte[] text = CellText.trim(cell).getBytes(StandardCharsets.UTF_8);
        int length = text.length;
        int slot = cells & (PAGE_CELLS - 1);
        if (slot == 0) {
            openPage();
        }
        int last = pages.size() - 1;
        int[] ends = pageEnds.get(last);
        int start = ends[slot];
        if (start + length > pages.get(last).length) {
            Limits.requireMebibytes(name, bytes + start + length, Limits.FILE_MIB, "MiB of text");
            pages.set(last, Arrays.copyOf(pages.get(last), (start + length) * 3 / 2));
        }
        System.arraycopy(text, 0, pages.get(last), start, length);
        ends[slot + 1] = start + length;
        cells++;
        Limits.require(name, cells - firstCells[rows], Limits.COLUMNS, "columns");
    }

    /** Adds a cell. One that the file holds as a number has a decimal point whatever the locale. */
    public void add(String cell, boolean number) {
        typed.set(cells, number);
        add(cell);
    }

    private void openPage() {
        Limits.require(name, cells, Limits.CELLS, "cells");
        if (!pages.isEmpty()) {
            int last = pages.size() - 1;
            pages.set(last, Arrays.copyOf(pages.get(last), pageEnds.get(last)[PAGE_CELLS]));
            bytes += pages.get(last).length;
        }
        pages.add(new byte[8 * PAGE_CELLS]);
        pageEnds.add(new int[PAGE_CELLS + 1]);
    }

    /** Ends a row. Readers leave out empty rows, which show only as a jump in {@link #line}. */
    public void endRow(int line) {
        if (rows + 2 > lines.length) {
            lines = Arrays.copyOf(lines, rows * 2);
            firstCells = Arrays.copyOf(firstCells, rows * 2);
        }
        lines[rows] = line;
        firstCells[++rows] = cells;
        Limits.require(name, rows, Limits.ROWS, "rows");
    }

    /** Notes a line of a text file whose cells are all empty. */
    void addEmptyRow(int line, int width) {
        (width > 1 ? emptyRows : blankLines).set(line, !commentLines.get(line));
    }

    void addComment(int line, String text) {
        commentLines.set(line);
        if (commentTexts.size() < KEPT_COMMENTS) {
            commentTexts.add(text);
        }
    }

    public int comments() {
        return commentLines.cardinality();
    }

    int firstComment() {
        return commentLines.nextSetBit(0);
    }

    /** The rows of empty cells between two rows. A blank line of text is one only if a row has a single cell. */
    public int emptyRowsBetween(int upper, int lower, boolean oneColumn) {
        if (dialect == null) {
            return lines[lower] - lines[upper] - (lower - upper);
        }
        int count = 0;
        for (int line = lines[upper] + 1; line < lines[lower]; line++) {
            count += emptyRows.get(line) || (oneColumn && blankLines.get(line)) ? 1 : 0;
        }
        return count;
    }

    /** Notes a line that is left out at the top. It is no part of a table, but may say what marks a missing value. */
    public void skip(String line) {
        if (skipped.size() < OPENING_LINES) {
            skipped.add(line);
        }
    }

    List<String> skipped() {
        return skipped;
    }

    /** The lines that may explain the data: those skipped, the comments, and the text at either end. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(skipped);
        notes.addAll(commentTexts);
        for (int row = 0; row < rows; row++) {
            if ((row < OPENING_LINES || row >= rows - OPENING_LINES) && !CellText.isValue(cell(row, 0))) {
                notes.add(String.join(" ", row(row)));
            }
        }
        return notes;
    }

    /** An empty grid for cells of this one in another arrangement. */
    public Grid emptyCopy() {
        Grid copy = new Grid(name, dialect);
        copy.commentTexts.addAll(notes());
        return copy;
    }

    public int rows() {
        return rows;
    }

    public int cells() {
        return cells;
    }

    /** The size of the text, to within a page. */
    public long bytes() {
        return bytes;
    }

    public int line(int row) {
        return lines[row];
    }

    public boolean followsEmptyLine(int row) {
        return row > 0 && commentLines.nextClearBit(lines[row - 1] + 1) < lines[row];
    }

    public int width(int row) {
        return firstCells[row + 1] - firstCells[row];
    }

    /** The width without empty cells at the end. */
    public int usedWidth(int row) {
        int width = width(row);
        while (width > 0 && cell(row, width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public int filled(int row) {
        int count = 0;
        for (int column = 0; column < width(row); column++) {
            count += cell(row, column).isEmpty() ? 0 : 1;
        }
        return count;
    }

    public boolean isTyped(int row, int column) {
        return column < width(row) && typed.get(firstCells[row] + column);
    }

    public String cell(int row, int column) {
        if (column < 0 || column >= width(row)) {
            return "";
        }
        int index = firstCells[row] + column;
        int[] ends = pageEnds.get(index >> PAGE_BITS);
        int slot = index & (PAGE_CELLS - 1);
        return new String(
                pages.get(index >> PAGE_BITS), ends[slot], ends[slot + 1] - ends[slot], StandardCharsets.UTF_8);
    }

    public List<String> row(int row) {
        String[] all = new String[usedWidth(row)];
        for (int column = 0; column < all.length; column++) {
            all[column] = cell(row, column);
        }
        return List.of(all);
    }

    /** Stops at the first of some rows that has a formula without its result. */
    public void requireCalculated(int[] some) {
        for (int row : some) {
            if (uncalculated.get(lines[row])) {
                throw error(
                        row,
                        "a formula was never calculated, so the file does not hold its result. Open the workbook in a spreadsheet, recalculate it, and save it.");
            }
        }
    }

    /** Whether a row ends a text file without a line break. */
    public boolean mayBeCut(int row) {
        return row == rows - 1 && dialect != null && !dialect.endsInLineBreak();
    }

    /** Whether a cell would read otherwise in another encoding. */
    public boolean mayBeGarbled(String cell) {
        return dialect != null && !CellText.isAscii(cell);
    }

    /** "line 7", or "row 7" in a sheet. */
    public String place(int row) {
        return (dialect == null ? "row " : "line ") + lines[row];
    }

    public InputException error(int row, String message) {
        return new InputException(name + ", " + place(row) + ": " + message);
    }

    public InputException error(String message) {
        return new InputException(name + ": " + message);
    }
}
