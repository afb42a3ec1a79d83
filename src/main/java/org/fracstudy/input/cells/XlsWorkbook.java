package org.fracstudy.input.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.fracstudy.InputException;
import org.fracstudy.input.Limits;
import org.fracstudy.input.text.CellText;

/**
 * The sheets of an .xls workbook. Formulas are never run: their stored results are read. It takes POI's records one
 * at a time, since POI's model of a whole workbook within the limits would not fit in the heap.
 */
final class XlsWorkbook implements Workbook {
    private static final Set<Short> CELL_RECORDS = Set.of(
            NumberRecord.sid,
            RKRecord.sid,
            MulRKRecord.sid,
            LabelSSTRecord.sid,
            LabelRecord.sid,
            BoolErrRecord.sid,
            FormulaRecord.sid);
    /** A label followed by its formatting, for which POI has no class. */
    private static final short RICH_LABEL = 0xD6;

    private static final int COLUMNS = 256;

    private final byte[] stream;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private final List<String> sharedText = new ArrayList<>();
    private boolean from1904;
    /** No byte is read twice, unless sheets claim the same place. */
    private long unread;

    private XlsWorkbook(String file, byte[] stream) throws IOException {
        this.stream = stream;
        unread = stream.length;
        var records = new RecordInputStream(new ByteArrayInputStream(stream));
        if (next(records) != BOFRecord.sid || new BOFRecord(records).getVersion() != BOFRecord.VERSION) {
            throw tooOld(file);
        }
        Map<Integer, String> formats = new HashMap<>();
        for (short type = next(records); type != EOFRecord.sid; type = next(records)) {
            switch (type) {
                case FilePassRecord.sid -> throw locked(file);
                case DateWindow1904Record.sid -> from1904 = new DateWindow1904Record(records).getWindowing() == 1;
                case FormatRecord.sid -> {
                    var format = new FormatRecord(records);
                    formats.put(format.getIndexCode(), format.getFormatString());
                }
                case ExtendedFormatRecord.sid -> {
                    int id = new ExtendedFormatRecord(records).getFormatIndex();
                    dateStyles.add(SheetDates.isDateFormat(id, formats.get(id)));
                }
                case BoundSheetRecord.sid -> {
                    sheets.add(new BoundSheetRecord(records));
                    Limits.require(file, sheets.size(), Limits.TABLES, "sheets");
                }
                case SSTRecord.sid -> readSharedText(file, records);
                default -> {}
            }
        }
    }

    static Workbook open(String file, byte[] content) throws IOException {
        Limits.requireMebibytes(file, content.length, Limits.OLD_WORKBOOK_MIB, "MiB for an .xls workbook");
        try (var container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            DirectoryNode root = container.getRoot();
            if (!root.hasEntryCaseInsensitive("Workbook")) {
                throw root.hasEntryCaseInsensitive("EncryptedPackage") ? locked(file) : tooOld(file);
            }
            try (InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"))) {
                return new XlsWorkbook(file, in.readNBytes(content.length));
            }
        }
    }

    private static InputException locked(String file) {
        return new InputException(file + " is protected or has a password. Save it as .xlsx without one.");
    }

    private static InputException tooOld(String file) {
        return new InputException(file + " is not a workbook of Excel 97 or later. Save it as .xlsx or CSV.");
    }

    /** Goes to the next record, and returns its type. */
    private static short next(RecordInputStream records) throws IOException {
        records.readRemainder();
        if (!records.hasNextRecord()) {
            throw new IOException("the records end early");
        }
        records.nextRecord();
        return records.getSid();
    }

    /** POI's own table trusts the two counts that come first, which some programs get wrong. */
    private void readSharedText(String file, RecordInputStream records) {
        records.readLong();
        while (records.remaining() > 0 || (records.hasNextRecord() && records.getNextSid() == ContinueRecord.sid)) {
            sharedText.add(new UnicodeString(records).getString());
            Limits.require(file, sharedText.size(), Limits.ROWS, "different texts");
        }
    }

    @Override
    public List<String> names() {
        return sheets.stream().map(BoundSheetRecord::getSheetname).toList();
    }

    @Override
    public boolean isVisible(int sheet) {
        return !sheets.get(sheet).isHidden() && !sheets.get(sheet).isVeryHidden();
    }

    @Override
    public Grid grid(int sheet, String name, int skip) throws IOException {
        var rows = new Rows(new Grid(name, null), skip);
        int start = sheets.get(sheet).getPositionOfBof();
        var bytes = new ByteArrayInputStream(stream, start, stream.length - start);
        var records = new RecordInputStream(bytes);
        if (next(records) != BOFRecord.sid || unread < 0) {
            throw new IOException("no sheet begins here");
        }
        // A chart within a sheet has a beginning, an end and numbers of its own.
        for (int depth = new BOFRecord(records).getType() == BOFRecord.TYPE_WORKSHEET ? 1 : 0; depth > 0; ) {
            short type = next(records);
            depth += type == BOFRecord.sid ? 1 : type == EOFRecord.sid ? -1 : 0;
            if (depth == 1) {
                take(type, records, rows);
            }
        }
        unread -= stream.length - start - bytes.available();
        rows.flush();
        // A true result may be 0 or empty too, but hardly that of every formula.
        if (rows.calculated) {
            rows.grid.uncalculated.clear();
        }
        return rows.grid;
    }

    private void take(short type, RecordInputStream records, Rows rows) throws IOException {
        if (CELL_RECORDS.contains(type)) {
            for (var cell : RecordFactory.createRecord(records)) {
                put((CellValueRecordInterface) cell, rows);
            }
        } else if (type == RICH_LABEL) {
            put(new LabelRecord(records), rows);
        } else if (type == StringRecord.sid) {
            // The result of the formula before it.
            rows.put(new StringRecord(records).getString(), false);
            rows.calculated = true;
        }
    }

    private void put(CellValueRecordInterface cell, Rows rows) throws IOException {
        rows.goTo(cell.getRow(), cell.getColumn());
        if (cell instanceof NumberRecord number) {
            putNumber(number.getValue(), cell.getXFIndex(), rows);
        } else if (cell instanceof LabelSSTRecord label) {
            rows.put(sharedText.get(label.getSSTIndex()), false);
        } else if (cell instanceof LabelRecord label) {
            rows.put(label.getValue(), false);
        } else if (cell instanceof BoolErrRecord flag) {
            rows.put(flag.isError() ? error(flag.getErrorValue()) : String.valueOf(flag.getBooleanValue()), false);
        } else if (cell instanceof FormulaRecord formula) {
            boolean blank = formula.getCachedResultType() == CellType.NUMERIC
                    ? formula.isCalcOnLoad() && formula.getValue() == 0
                    : formula.getCachedResultType() == CellType.STRING;
            rows.calculated |= !blank;
            rows.grid.uncalculated.set(cell.getRow() + 1);
            switch (formula.getCachedResultType()) {
                case NUMERIC -> putNumber(formula.getValue(), cell.getXFIndex(), rows);
                case BOOLEAN -> rows.put(String.valueOf(formula.getCachedBooleanValue()), false);
                case ERROR -> rows.put(error(formula.getCachedErrorValue()), false);
                default -> {}
            }
        }
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }

    private void putNumber(double value, int style, Rows rows) {
        boolean date = style < dateStyles.size() && dateStyles.get(style) && SheetDates.isInRange(value);
        rows.put(date ? SheetDates.text(value, from1904) : CellText.of(value), !date);
    }

    /** Gathers the cells of one row after another. */
    private static final class Rows {
        final Grid grid;
        boolean calculated;
        private final String[] cells = new String[COLUMNS];
        private int column;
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
