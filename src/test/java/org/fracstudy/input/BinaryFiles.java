package org.fracstudy.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Writes .xls and .dta files for tests. */
final class BinaryFiles {
    private BinaryFiles() {}

    /** A workbook with a sheet of notes, and then one with these rows of numbers, dates and text. */
    static byte[] xls(List<Object[]> rows) {
        var book = new HSSFWorkbook();
        book.createSheet("Notes").createRow(0).createCell(0).setCellValue("See the next sheet");
        HSSFSheet sheet = book.createSheet("Data");
        HSSFCellStyle dates = book.createCellStyle();
        dates.setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy"));
        for (int i = 0; i < rows.size(); i++) {
            HSSFRow row = sheet.createRow(i);
            for (int k = 0; k < rows.get(i).length; k++) {
                Object value = rows.get(i)[k];
                HSSFCell cell = row.createCell(k);
                if (value instanceof Number number) {
                    cell.setCellValue(number.doubleValue());
                } else if (value instanceof LocalDate date) {
                    cell.setCellValue(date);
                    cell.setCellStyle(dates);
                } else {
                    cell.setCellValue(value.toString());
                }
            }
        }
        return bytes(book);
    }

    static byte[] bytes(HSSFWorkbook book) {
        var out = new ByteArrayOutputStream();
        try (book) {
            book.createInformationProperties();
            book.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** A panel of two countries as labelled bytes, with dates as ints under a format, and doubles. The second has them negated. */
    static byte[] dta(int release, ByteOrder order, String format, int firstDate, double[] values) {
        ByteBuffer out = ByteBuffer.allocate(5000 + 22 * values.length).order(order);
        boolean tagged = release >= 117;
        int name = release >= 118 ? 129 : 33;
        Consumer<String> tag = text -> out.put(tagged ? text.getBytes(StandardCharsets.US_ASCII) : new byte[0]);
        if (tagged) {
            tag.accept("<stata_dta><header><release>" + release + "</release><byteorder>"
                    + (order == ByteOrder.BIG_ENDIAN ? "MSF" : "LSF") + "</byteorder><K>");
            out.putShort((short) 3);
            tag.accept("</K><N>");
            if (release == 117) {
                out.putInt(2 * values.length);
            } else {
                out.putLong(2L * values.length);
            }
            tag.accept("</N><label>" + (release == 117 ? "\0" : "\0\0")
                    + "</label><timestamp>\0</timestamp></header><map>" + "\0".repeat(112) + "</map><variable_types>");
            out.putShort((short) 65_530).putShort((short) 65_529).putShort((short) 65_526);
        } else {
            out.put(new byte[] {(byte) release, (byte) (order == ByteOrder.BIG_ENDIAN ? 1 : 2), 1, 0});
            out.putShort((short) 3).putInt(2 * values.length).put(new byte[99]).put(new byte[] {
                (byte) 251, (byte) 252, (byte) 255
            });
        }
        tag.accept("</variable_types><varnames>");
        fields(out, name, "country", "t", "x");
        tag.accept("</varnames><sortlist>");
        out.put(new byte[8]);
        tag.accept("</sortlist><formats>");
        fields(out, release >= 118 ? 57 : 49, "%8.0g", format, "%10.0g");
        tag.accept("</formats><value_label_names>");
        fields(out, name, "names", "", "");
        tag.accept("</value_label_names><variable_labels>");
        fields(out, release >= 118 ? 321 : 81, "", "", "");
        tag.accept("</variable_labels><characteristics></characteristics><data>");
        out.put(new byte[tagged ? 0 : 5]);
        for (int country = 1; country <= 2; country++) {
            for (int t = 0; t < values.length; t++) {
                out.put((byte) country).putShort((short) (firstDate + t));
                out.putDouble(Double.isNaN(values[t]) ? 0x1p1023 : country == 1 ? values[t] : -values[t]);
            }
        }
        tag.accept("</data><strls></strls><value_labels><lbl>");
        out.putInt(30);
        fields(out, name + 3, "names");
        out.putInt(2).putInt(6).putInt(0).putInt(3).putInt(1).putInt(2);
        fields(out, 3, "AT", "BE");
        tag.accept("</lbl></value_labels></stata_dta>");
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void fields(ByteBuffer out, int length, String... texts) {
        for (String text : texts) {
            out.put(Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), length));
        }
    }
}
