package org.fracstudy.input.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fracstudy.input.Limits;
import org.fracstudy.input.text.CellText;
import org.jspecify.annotations.Nullable;

/** The sheets of an .xlsx workbook. Formulas are never run: their stored results are read. */
final class XlsxWorkbook implements Workbook {
    private final ReadableWorkbook book;
    private final List<Sheet> sheets;

    private final boolean uncalculated;

    private XlsxWorkbook(XlsxPackage parts) throws IOException {
        book = new ReadableWorkbook(
                new ByteArrayInputStream(parts.content()), new ReadingOptions(parts.styled(), true));
        uncalculated = parts.uncalculated();
        sheets = book.getSheets().toList();
    }

    static Workbook open(String file, byte[] content) throws IOException {
        Limits.requireMebibytes(file, content.length, Limits.WORKBOOK_MIB, "MiB for a workbook");
        return new XlsxWorkbook(XlsxPackage.of(file, content));
    }

    @Override
    public List<String> names() {
        return sheets.stream().map(Sheet::getName).toList();
    }

    @Override
    public boolean isVisible(int sheet) {
        return sheets.get(sheet).getVisibility() == SheetVisibility.VISIBLE;
    }

    @Override
    public Grid grid(int sheet, String name, int skip) throws IOException {
        Grid grid = new Grid(name, null);
        long visited = 0;
        int line = 0;
        try (Stream<Row> rows = sheets.get(sheet).openStream()) {
            for (Iterator<Row> all = rows.iterator(); all.hasNext(); ) {
                Row row = all.next();
                // A row need not state its number.
                line = Math.max(line + 1, row.getRowNum());
                int width = row.getCellCount();
                visited += width;
                Limits.requireArea(name, visited);
                while (width > 0 && text(row.getCell(width - 1)).isEmpty() && !lacksResult(row.getCell(width - 1))) {
                    width--;
                }
                if (width > 0 && line > skip) {
                    for (int column = 0; column < width; column++) {
                        add(grid, row.getCell(column), line);
                    }
                    grid.endRow(line);
                } else if (width > 0) {
                    grid.skip(row.stream().map(XlsxWorkbook::text).collect(Collectors.joining(" ")));
                }
            }
        }
        return grid;
    }

    private static String text(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue();
        return value == null ? "" : CellText.trim(value.toString());
    }

    /** Programs that cannot calculate store nothing, or else 0 and a request to calculate. An empty text is a result. */
    private boolean lacksResult(@Nullable Cell cell) {
        return cell != null
                && cell.getFormula() != null
                && (cell.getValue() instanceof BigDecimal number
                        ? uncalculated && number.signum() == 0
                        : text(cell).isEmpty() && (uncalculated || cell.getRawValue() == null));
    }

    private void add(Grid grid, @Nullable Cell cell, int line) {
        if (lacksResult(cell)) {
            // The table is then found as it would be with the result.
            grid.add("0", true);
            grid.uncalculated.set(line);
        } else if (cell == null || !(cell.getValue() instanceof BigDecimal number)) {
            grid.add(text(cell));
        } else if (SheetDates.isDateFormat(cell.getDataFormatId(), cell.getDataFormatString())
                && SheetDates.isInRange(number.doubleValue())) {
            grid.add(SheetDates.text(number.doubleValue(), book.isDate1904()));
        } else {
            grid.add(number.toString(), true);
        }
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
