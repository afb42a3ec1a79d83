package org.fracstudy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fracstudy.input.Samples.dates;
import static org.fracstudy.input.Samples.lines;
import static org.fracstudy.input.Samples.options;
import static org.fracstudy.input.Samples.row;
import static org.fracstudy.input.Samples.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Workbooks and Stata files as programs other than Excel and Stata write them. */
class OtherProgramsFilesTest {
    private static final String SHEET =
            row(1, "date", "x") + lines(3, t -> row(t + 2, LocalDate.of(2020, 1, 6 + t), t + 1));

    private static DataFile read(byte[] content, Object... options) {
        return DataFile.read("x", content, options(options));
    }

    /** A workbook with some texts replaced in its parts and in their names. A part that is left without a name goes. */
    private static byte[] edited(String sheet, String... pairs) throws IOException {
        var parts = new LinkedHashMap<String, String>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(workbook(false, sheet)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                String text = new String(zip.readAllBytes(), StandardCharsets.UTF_8);
                for (int i = 0; i < pairs.length; i += 2) {
                    name = name.replaceAll(pairs[i], pairs[i + 1]);
                    text = text.replaceAll(pairs[i], pairs[i + 1]);
                }
                parts.put(name, text);
            }
        }
        parts.remove("");
        return Samples.zip(parts);
    }

    static Stream<List<String>> edits() {
        return Stream.of(
                List.of(" r='\\w+'", ""),
                List.of("xl/", "book/parts/"),
                List.of("s='1'><v>43836", "t='d'><v>2020-01-06", "s='1'><v>43837", "t='d'><v>2020-01-07T00:00:00"),
                List.of("^xl/styles.xml$", "", "<Override PartName='/xl/styles[^>]*>", ""),
                List.of("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void whatTheStandardLeavesOpenChangesNothing(List<String> edits) throws IOException {
        DataTable table = read(edited(SHEET, edits.toArray(String[]::new))).table(null);
        assertThat(dates(table)).containsExactly("2020-01-06", "2020-01-07", "2020-01-08");
        assertThat(table.column("x")).containsExactly(1, 2, 3);
    }

    @Test
    void daysBefore1900AreCountedBack() {
        byte[] book = workbook(
                false,
                row(1, "date", "x")
                        + lines(3, t -> row(t + 2, LocalDate.of(1899, 11, 1).plusMonths(2L * t), t)));
        assertThat(dates(read(book).table(null)))
                .startsWith("1899-11-01")
                .endsWith("1900-03-01")
                .hasSize(3);
    }

    @Test
    void aFormulaWithoutItsResultStops() throws IOException {
        String[] request = {"</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"};
        String zero = SHEET.replace("<v>2</v>", "<f>B2*2</f><v>0</v>");
        String column = SHEET.replaceAll("(<c r='B([2-4])'>.*?</c>)", "$1<c r='C$2'><f>B$2*2</f></c>");
        for (byte[] book : List.of(
                edited(zero, request),
                edited(column),
                edited(SHEET.replace("<v>2</v>", "<f>B2*2</f><v></v>"), request))) {
            assertThatThrownBy(() -> read(book)).hasMessageContainingAll("never calculated", "save it");
        }
        assertThat(read(edited(zero)).table(null).column("x")).containsExactly(1, 0, 3);
        assertThat(read(edited(SHEET.replace("><v>2</v>", " t='str'><f>\"\"</f><v></v>")))
                        .table(null)
                        .column("x")[1])
                .isNaN();
        String total = row(5, "Total", 0).replace("<v>", "<f>SUM(B2:B4)</f><v>");
        assertThat(read(edited(SHEET + total, request)).table(null).column("x")).containsExactly(1, 2, 3);
    }

    @Test
    void soDoesOneInAnOldWorkbook() {
        var book = new HSSFWorkbook();
        HSSFSheet sheet = book.createSheet();
        sheet.createRow(0).createCell(0).setCellValue(1.5);
        sheet.createRow(1).createCell(0).setCellFormula("A1*2");
        assertThatThrownBy(() -> read(BinaryFiles.bytes(book))).hasMessageContainingAll("row 2", "never calculated");
    }

    @ParameterizedTest
    @CsvSource({
        "<?xml version='1.0'?><Workbook><Table>,workbook in XML",
        "<html><table>,page with a table",
        "<?xml version='1.0'?><DataSet>,is XML"
    })
    void markupIsNoFailedDownload(String text, String cause) {
        assertThatThrownBy(() -> Samples.file(text)).hasMessageContaining(cause).hasMessageNotContaining("failed");
    }

    @Test
    void stataObeysTheEncodingAndRefusesBusinessDates() {
        byte[] file = BinaryFiles.dta(117, ByteOrder.LITTLE_ENDIAN, "%td", 20_000, new double[] {1, 2});
        String name = read(file).tickers().get(0);
        file[new String(file, StandardCharsets.ISO_8859_1).lastIndexOf(name)] = (byte) 0xC8;
        assertThat(read(file, "encoding", "windows-1250").tickers()).contains("Č" + name.substring(1));
        assertThat(Samples.findings(read(file))).anyMatch(line -> line.contains("`encoding`"));
        assertThatThrownBy(() ->
                        read(BinaryFiles.dta(118, ByteOrder.LITTLE_ENDIAN, "%tbnyse", 15_000, new double[] {1, 2})))
                .hasMessageContainingAll("business dates", "%tbnyse", "dofb");
    }

    @Test
    void unicodeWithoutAMarkAsksForTheKey() {
        for (String header : List.of("date,x\n", "date,Größe\n")) {
            byte[] file = (header + "2020-01-06,1\n").getBytes(StandardCharsets.UTF_16LE);
            assertThatThrownBy(() -> read(file)).hasMessageContainingAll("`encoding`", "UTF-16LE");
            assertThat(dates(read(file, "encoding", "UTF-16LE").table(null))).containsExactly("2020-01-06");
        }
    }

    @Test
    void oneCharacterOverTheLimitIsRefused() {
        String cell = "x".repeat(Limits.LINE_CHARACTERS + 1);
        assertThatThrownBy(() -> Samples.file("a\n" + cell + "\n1\n")).hasMessageContaining("1,000,000 characters");
        assertThatThrownBy(() -> read(workbook(false, row(1, cell)))).hasMessageContaining("1,000,000 characters");
    }
}
