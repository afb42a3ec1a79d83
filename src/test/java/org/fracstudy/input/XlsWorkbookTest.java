package org.fracstudy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fracstudy.input.Samples.dates;
import static org.fracstudy.input.Samples.options;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.fracstudy.InputException;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.cells.RawFile;
import org.fracstudy.input.cells.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsWorkbookTest {
    private static final byte[] PRICES = BinaryFiles.xls(
            List.of(new Object[] {"Date", "x"}, new Object[] {LocalDate.of(2020, 1, 13), 1.234}, new Object[] {
                LocalDate.of(2020, 1, 14), 2
            }));

    private static DataFile read(byte[] content) {
        return DataFile.read("x.xls", content, options());
    }

    private static Grid firstSheet(HSSFWorkbook book) throws IOException {
        try (Workbook workbook = new RawFile("x.xls", BinaryFiles.bytes(book), RawFile.Kind.XLS).workbook()) {
            return workbook.grid(0, "x.xls", 0);
        }
    }

    @Test
    void readsDatesAndNumbers() {
        DataTable table = read(PRICES).table(null);
        assertThat(dates(table)).containsExactly("2020-01-13", "2020-01-14");
        assertThat(table.column("x")).containsExactly(1.234, 2);
    }

    @Test
    void readsTheStoredResultsOfFormulas() throws IOException {
        var book = new HSSFWorkbook();
        HSSFRow row = book.createSheet().createRow(0);
        IntStream.range(0, 4).forEach(i -> row.createCell(i).setCellFormula("1+1"));
        row.getCell(0).setCellValue(2.5);
        row.getCell(1).setCellValue("text");
        row.getCell(2).setCellValue(true);
        row.getCell(3).setCellErrorValue(FormulaError.DIV0);
        row.createCell(4).setCellErrorValue(FormulaError.NA);
        assertThat(firstSheet(book).row(0)).containsExactly("2.5", "text", "true", "#DIV/0!", "#N/A");
    }

    /** A record holds 8,224 bytes, so these are cut both between texts and within them. */
    @Test
    void readsTextsThatFillManyRecords() throws IOException {
        List<String> texts = IntStream.range(0, 5000)
                .mapToObj(i -> (i % 3 == 0 ? "日" : "é").repeat(i % 1000 == 0 ? 9000 : i % 20) + i)
                .toList();
        var book = new HSSFWorkbook();
        HSSFSheet sheet = book.createSheet();
        IntStream.range(0, texts.size())
                .forEach(i -> sheet.createRow(i).createCell(0).setCellValue(texts.get(i)));
        Grid grid = firstSheet(book);
        assertThat(IntStream.range(0, grid.rows()).mapToObj(i -> grid.cell(i, 0)))
                .isEqualTo(texts);
    }

    private static byte[] container(String name, byte[] stream) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(stream), name);
            container.writeFilesystem(out);
        }
        return out.toByteArray();
    }

    @Test
    void refusesAWorkbookWithAPassword() throws IOException {
        byte[] beginning = BOFRecord.createSheetBOF().serialize();
        byte[] stream = Arrays.copyOf(beginning, 100);
        stream[beginning.length] = FilePassRecord.sid;
        byte[] book = container("Workbook", stream);
        assertThatThrownBy(() -> read(book)).hasMessageContaining("has a password");
    }

    /** An .xlsx with a password, a workbook of Excel 95 and a Word file all come in the same container. */
    @ParameterizedTest
    @CsvSource({"EncryptedPackage,has a password", "Book,Excel 97 or later", "WordDocument,Excel 97 or later"})
    void namesWhatElseTheContainerHolds(String stream, String message) throws IOException {
        byte[] file = container(stream, new byte[100]);
        assertThatThrownBy(() -> read(file)).hasMessageContaining(message);
    }

    @Test
    void refusesAWorkbookThatIsCutShort() {
        assertThatThrownBy(() -> read(Arrays.copyOf(PRICES, PRICES.length / 2)))
                .hasMessageContaining("not a whole .xls");
    }

    @Property(tries = 1000, seed = "1")
    void aDamagedWorkbookEndsInATableOrAMessage(@ForAll long seed) {
        var random = new Random(seed);
        byte[] damaged = PRICES.clone();
        random.ints(1 + random.nextInt(8), 4, damaged.length).forEach(at -> damaged[at] = (byte) random.nextInt());
        try {
            assertThat(read(damaged).table(null).days()).isNotEmpty();
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("x.xls");
        }
    }
}
