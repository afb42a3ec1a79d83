package org.fracstudy.input.cells;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fracstudy.InputException;
import org.fracstudy.input.Limits;
import org.fracstudy.input.text.CellText;

/**
 * The sheets of an .xls workbook, by Microsoft's specification MS-XLS. Apache POI would read them too, but it needs
 * Log4j's API, whose mere presence takes over PDFBox's log in every run and prints an error in a host that has no
 * Log4j.
 */
final class XlsSheets implements Sheets {
    /** The types of records. */
    private static final int BEGIN = 0x809;

    private static final int END = 0x0A;
    private static final int PASSWORD = 0x2F;
    private static final int DATE_SYSTEM = 0x22;
    private static final int FORMAT = 0x41E;
    private static final int STYLE = 0xE0;
    private static final int SHEET = 0x85;
    private static final int SHARED_TEXT = 0xFC;
    private static final int NUMBER = 0x203;
    private static final int SHORT_NUMBER = 0x27E;
    private static final int SHORT_NUMBERS = 0xBD;
    private static final int SHARED_LABEL = 0xFD;
    private static final int LABEL = 0x204;
    private static final int RICH_LABEL = 0xD6;
    private static final int TRUTH_OR_ERROR = 0x205;
    private static final int FORMULA = 0x06;
    private static final int FORMULA_TEXT = 0x207;

    private static final Set<Integer> CELLS =
            Set.of(NUMBER, SHORT_NUMBER, SHORT_NUMBERS, SHARED_LABEL, LABEL, RICH_LABEL, TRUTH_OR_ERROR, FORMULA);
    private static final Map<Integer, String> ERRORS =
            Map.of(0x07, "#DIV/0!", 0x0F, "#VALUE!", 0x17, "#REF!", 0x1D, "#NAME?", 0x24, "#NUM!", 0x2A, "#N/A");
    private static final int EXCEL_97 = 0x600;
    private static final int COLUMNS = 256;

    private record Sheet(int position, boolean visible, boolean hasCells, String name) {}

    private final XlsRecords records;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private final List<String> sharedText = new ArrayList<>();
    private boolean from1904;

    private XlsSheets(String file, XlsRecords records) throws IOException {
        this.records = records;
        Map<Integer, Boolean> dateFormats = new HashMap<>();
        for (int type = records.next(); type != END; type = records.next()) {
            if (type == PASSWORD) {
                throw locked(file);
            } else if (type == BEGIN && records.readShort() != EXCEL_97) {
                throw tooOld(file);
            } else if (type == DATE_SYSTEM) {
                from1904 = records.readShort() == 1;
            } else if (type == FORMAT) {
                int id = records.readShort();
                dateFormats.put(id, SheetDates.isDateFormat(id, records.string(Short.BYTES)));
            } else if (type == STYLE) {
                // The font comes first.
                int id = (int) (records.read(Integer.BYTES) >> Short.SIZE);
                dateStyles.add(dateFormats.getOrDefault(id, SheetDates.isDateFormat(id, null)));
            } else if (type == SHEET) {
                sheets.add(new Sheet(
                        (int) records.read(Integer.BYTES),
                        records.read(1) % 4 == 0,
                        records.read(1) == 0,
                        records.string(1)));
                Limits.require(file, sheets.size(), Limits.TABLES, "sheets");
            } else if (type == SHARED_TEXT) {
                // Two counts, which some programs get wrong.
                records.read(Long.BYTES);
                while (records.hasMore()) {
                    sharedText.add(records.string(Short.BYTES));
                    Limits.require(file, sharedText.size(), Limits.ROWS, "different texts");
                }
            }
        }
    }

    static Sheets open(String file, byte[] content) throws IOException {
        Limits.requireMebibytes(file, content.length, Limits.OLD_WORKBOOK_MIB, "MiB for an .xls workbook");
        var container = new CompoundFile(content);
        ByteBuffer stream = container.stream("workbook");
        if (stream == null) {
            throw container.stream("encryptedpackage") == null ? tooOld(file) : locked(file);
        }
        return new XlsSheets(file, new XlsRecords(stream));
    }

    private static InputException locked(String file) {
        return new InputException(file + " is protected or has a password. Save it as .xlsx without one.");
    }

    private static InputException tooOld(String file) {
        return new InputException(file + " is not a workbook of Excel 97 or later. Save it as .xlsx or CSV.");
    }

    @Override
    public List<String> names() {
        return sheets.stream().map(Sheet::name).toList();
    }

    @Override
    public boolean isVisible(int sheet) {
        return sheets.get(sheet).visible();
    }

    @Override
    public Grid grid(int sheet, String name, int skip) throws IOException {
        var rows = new Rows(new Grid(name, null), skip);
        records.goTo(sheets.get(sheet).position());
        if (records.next() != BEGIN) {
            throw new IOException("no sheet begins here");
        }
        // A chart within a sheet has a beginning, an end and numbers of its own.
        for (int depth = sheets.get(sheet).hasCells() ? 1 : 0; depth > 0; ) {
            int type = records.next();
            depth += type == BEGIN ? 1 : type == END ? -1 : 0;
            if (depth == 1 && CELLS.contains(type)) {
                rows.goTo(records.readShort(), records.readShort());
                takeCell(type, rows);
            } else if (depth == 1 && type == FORMULA_TEXT) {
                rows.put(records.string(Short.BYTES), false);
            }
        }
        rows.flush();
        return rows.grid;
    }

    private void takeCell(int type, Rows rows) throws IOException {
        int style = records.readShort();
        switch (type) {
            case NUMBER -> putNumber(Double.longBitsToDouble(records.read(Long.BYTES)), style, rows);
            case SHORT_NUMBER, SHORT_NUMBERS -> {
                putNumber(shortNumber(), style, rows);
                // A run ends with the number of its last column.
                while (type == SHORT_NUMBERS && records.remaining() > Short.BYTES) {
                    rows.column++;
                    int next = records.readShort();
                    putNumber(shortNumber(), next, rows);
                }
            }
            case SHARED_LABEL -> rows.put(sharedText.get((int) records.read(Integer.BYTES)), false);
            case TRUTH_OR_ERROR -> rows.put(truthOrError((int) records.read(1), records.read(1) == 1), false);
            case FORMULA -> putResult(records.read(Long.BYTES), style, rows);
            default -> rows.put(records.string(Short.BYTES), false);
        }
    }

    /** Thirty bits of a whole number or of a double, and two that say which, and whether it counts hundredths. */
    private double shortNumber() throws IOException {
        int bits = (int) records.read(Integer.BYTES);
        double value = (bits & 2) == 0 ? Double.longBitsToDouble((long) (bits & ~3) << Integer.SIZE) : bits >> 2;
        return (bits & 1) == 0 ? value : value / 100;
    }

    /**
     * A result that is no number ends in two full bytes, and begins with its kind: 1 for a truth, 2 for an error, else
     * text.
     */
    private void putResult(long bits, int style, Rows rows) {
        int kind = (int) bits & 0xFF;
        if (bits >> 48 != -1) {
            putNumber(Double.longBitsToDouble(bits), style, rows);
        } else if (kind == 1 || kind == 2) {
            rows.put(truthOrError((int) (bits >> 16) & 0xFF, kind == 2), false);
        }
    }

    private static String truthOrError(int code, boolean error) {
        return error ? ERRORS.getOrDefault(code, "#NULL!") : String.valueOf(code != 0);
    }

    private void putNumber(double value, int style, Rows rows) {
        boolean date = style < dateStyles.size() && dateStyles.get(style) && SheetDates.isInRange(value);
        rows.put(date ? SheetDates.text(value, from1904) : CellText.of(value), !date);
    }

    /** Gathers the cells of one row after another. */
    private static final class Rows {
        final Grid grid;
        private final String[] cells = new String[COLUMNS];
        int column;
        private final BitSet typed = new BitSet();
        private final int skip;
        private int row;

        Rows(Grid grid, int skip) {
            this.grid = grid;
            this.skip = skip;
            Arrays.fill(cells, "");
        }

        void goTo(int nextRow, int nextColumn) throws IOException {
            if (nextRow < row) {
                throw new IOException("rows out of order");
            }
            if (nextRow > row) {
                flush();
                row = nextRow;
            }
            column = nextColumn;
        }

        void put(String text, boolean number) {
            cells[column] = text;
            typed.set(column, number);
        }

        void flush() {
            int width = COLUMNS;
            while (width > 0 && CellText.trim(cells[width - 1]).isEmpty()) {
                width--;
            }
            if (width > 0 && row < skip) {
                grid.skip(String.join(" ", Arrays.copyOf(cells, width)));
            } else if (width > 0) {
                for (int i = 0; i < width; i++) {
                    grid.add(cells[i], typed.get(i));
                }
                grid.endRow(row + 1);
            }
            Arrays.fill(cells, "");
            typed.clear();
        }
    }

    @Override
    public void close() {
        // Everything is in memory.
    }
}
