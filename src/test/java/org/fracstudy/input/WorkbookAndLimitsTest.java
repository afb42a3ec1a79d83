package org.fracstudy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fracstudy.input.Samples.dates;
import static org.fracstudy.input.Samples.day;
import static org.fracstudy.input.Samples.file;
import static org.fracstudy.input.Samples.options;
import static org.fracstudy.input.Samples.row;
import static org.fracstudy.input.Samples.workbook;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookAndLimitsTest {
    private static final String PRICES = row(2, "Date", "High", "Low")
            + row(3, LocalDate.of(2020, 1, 13), 1.234, "1,1")
            + row(4, LocalDate.of(2020, 1, 14), 2, "#N/A");

    private static DataFile read(byte[] content, Object... options) {
        return DataFile.read("x.xlsx", content, options(options));
    }

    @Test
    void findsTheSheetWithPrices() {
        byte[] book = workbook(false, row(1, "Notes"), row(1, "n") + row(2, 7), PRICES);
        DataTable table = read(book).table(null).checked(Set.of("high", "low"));
        assertThat(read(book).assumptions())
                .extracting(Assumption::finding)
                .contains("Sheet \"S3\" is read, of S1, S2, S3");
        assertThat(dates(table)).containsExactly("2020-01-13", "2020-01-14");
        assertThat(table.column("high")).containsExactly(1.234, 2);
        assertThat(table.column("low")).isEqualTo(new double[] {1.1, Double.NaN});
        assertThat(read(book, "sheet", "s2").table(null).column("n")).containsExactly(7);
        assertThatThrownBy(() -> read(book, "sheet", "S9")).hasMessageContaining("S1, S2, S3");
    }

    /** The two date systems of Excel are 1,462 days apart. */
    @Test
    void countsDaysFrom1904WhereTheWorkbookDoes() {
        assertThat(read(workbook(true, PRICES)).table(null).days()).startsWith(day("2020-01-13") + 1462);
    }

    @Test
    void refusesWhatIsNotAWorkbook() {
        byte[] book = workbook(false, PRICES);
        assertThatThrownBy(() -> read(Arrays.copyOf(book, book.length / 2))).hasMessageContaining("not a whole .xlsx");
        assertThatThrownBy(() -> read(Samples.zip(Map.of("mimetype", "", "content.xml", ""))))
                .hasMessageContaining("OpenDocument");
        assertThatThrownBy(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .hasMessageContaining("not a whole .xls");
    }

    /** The first entry, a sheet, with another unpacked size in the archive's directory. */
    private static byte[] declaring(int size) {
        byte[] book = workbook(false, PRICES);
        int directory = new String(book, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
        return book;
    }

    @Test
    void holdsAWorkbookToItsUnpackedSize() {
        assertThatThrownBy(() -> read(declaring(Integer.MAX_VALUE))).hasMessageContaining("MiB unpacked");
        assertThatThrownBy(() -> read(declaring(10))).hasMessageContaining("not a whole .xlsx");
        assertThatThrownBy(() -> read(workbook(false, row(1, "x".repeat(1_200_000)))))
                .hasMessageContaining("characters in a cell");
        assertThatThrownBy(() -> read(workbook(false, "<row r='1'>" + "<c/>".repeat(1_200_000) + "</row>")))
                .hasMessageContaining("MiB in a row");
        assertThatThrownBy(() -> read(workbook(false, "<row r='1'><c r='ZZZZZZ1'/></row>")))
                .hasMessageContaining("16,384 columns");
    }

    @Test
    void refusesTextOverTheLimits() {
        assertThatThrownBy(() -> file("1,".repeat(17_000))).hasMessageContaining("16,384 columns");
        assertThatThrownBy(() -> file("x".repeat(1_100_000))).hasMessageContaining("characters in a line");
        assertThatThrownBy(() -> file("1\n".repeat(2_000_001))).hasMessageContaining("2,000,000 rows");
    }

    /** Each would take the square of its size if read, or number more rows than the heap holds. */
    @Test
    @Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
    void refusesSmallFilesThatSpanVastTables() {
        String header = IntStream.range(0, 16_000).mapToObj(i -> "c" + i).collect(Collectors.joining(";"));
        assertThatThrownBy(() -> file(header + "\n" + "1;".repeat(15_999) + "1\n" + "1;2\n".repeat(30_000)))
                .hasMessageContaining("cells, counting empty ones");
        assertThatThrownBy(() -> file("y\n1\n2\n" + "\n".repeat(2_000_000) + "3\n"))
                .hasMessageContaining("2,000,000 rows");
    }

    /** Scanners that fail to advance do so on a run of one sign. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"", "\"\"\n", "\"\n", "\r", " ", "\t", ",", ":", "-", ".", "9", "e", "(", "年", "\uFEFF", "\uFFFF",
                "a\n1\n"
            })
    @Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
    void aRunOfAnySignEndsInATableOrAMessage(String sign) {
        for (int length : new int[] {1, 40, 20_000}) {
            String run = sign.repeat(length);
            for (String text :
                    List.of(run, run + "\n1\n2\n", "date,x\n2020-01-06,1" + run, "date x\n" + run + " 1\n")) {
                try {
                    assertThat(Samples.table(text).days()).isNotEmpty().isSorted();
                } catch (InputException e) {
                    assertThat(e).hasMessageStartingWith("x.csv");
                }
            }
        }
    }
}
