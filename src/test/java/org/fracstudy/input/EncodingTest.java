package org.fracstudy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fracstudy.input.Samples.options;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.fracstudy.input.cells.Encoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
    private static byte[] table(String header, String value, String charset) {
        var text = new StringBuilder(header + "\r\n");
        for (int day = 10; day < 30; day++) {
            text.append("2020-01-" + day + ";" + value + "\r\n");
        }
        return text.toString().getBytes(Charset.forName(charset));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTF-8|Clôture",
                "UTF-8|see § 3",
                "UTF-8|Mu\\~{n}oz",
                "x-UTF-16LE-BOM|Clôture",
                "UTF-16|Clôture",
                "X-UTF-32LE-BOM|Clôture",
                "windows-1252|Clôture",
                "windows-1252|Price (€)",
                "windows-1251|Закрытие",
                "GBK|日期 开盘价 最高价 最低价 收盘价",
                "Shift_JIS|日付 高値 安値"
            })
    void tellsTheEncodingsOfOrdinaryFiles(String charset, String words) {
        assertThat(Encoding.text("x.md", (words + "\r\n").getBytes(Charset.forName(charset))))
                .isEqualTo(words + "\n");
    }

    @Test
    void aCodePageIsAmongTheAssumptions() {
        assertThat(DataFile.read("x.csv", table("Date;Marché", "1,5", "windows-1252"), options())
                        .assumptions())
                .contains(new Assumption("The text is taken to be in windows-1252", ReadKey.ENCODING));
    }

    /** The detector takes most of these for Chinese, in which the sign and the digit after it are one character. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"£1234.5|1234.5", "–1,5|-1.5", "1’234.5|1234.5", "1\u00a0234,5|1234.5"})
    void signsThatCannotBeToldAskForTheKey(String written, double value) {
        byte[] bytes = table("Date;x", written, "windows-1252");
        assertThatThrownBy(() -> DataFile.read("x.csv", bytes, options()))
                .hasMessageContainingAll("x.csv, line 2", "`encoding`");
        assertThat(DataFile.read("x.csv", bytes, options("encoding", "windows-1252"))
                        .table(null)
                        .column("x"))
                .containsOnly(value);
    }

    /** The detector knows no Central European code page, and takes each for the Western one. */
    @Test
    void aGarbledHeaderAsksForTheKey() {
        byte[] bytes = table("Data;Najwyższy;Najniższy", "2,5;1,5", "windows-1250");
        assertThatThrownBy(() ->
                        DataFile.read("x.csv", bytes, options()).table(null).column("high"))
                .hasMessageContainingAll("Najwy¿szy", "`encoding`");
        assertThat(DataFile.read("x.csv", bytes, options("encoding", "windows-1250"))
                        .table(null)
                        .column("high"))
                .containsOnly(2.5);
    }

    @Test
    void aGarbledNumberAsksForTheKey() {
        byte[] bytes =
                ("Datum;Kurz\n2020-01-06;1\n2020-01-07;2\n2020-01-08;3 Kč\n").getBytes(Charset.forName("windows-1250"));
        assertThatThrownBy(() ->
                        DataFile.read("x.csv", bytes, options()).table(null).checked(Set.of("Kurz")))
                .hasMessageContainingAll("line 4", "3 Kè", "`encoding`");
    }

    @Test
    void aCharacterThatTheNamedEncodingLacksHasItsLineNamed() {
        byte[] bytes = table("Date;x\r\nMarché", "1", "windows-1252");
        assertThatThrownBy(() -> DataFile.read("x.csv", bytes, options("encoding", "UTF-8")))
                .hasMessageContainingAll("x.csv, line 2", "not valid UTF-8", "`encoding`");
    }

    @Test
    void aFileWithoutTheKeyIsToBeSavedAsUtf8() {
        assertThatThrownBy(() -> Encoding.text("x.md", "Die\nGröße".getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContainingAll("x.md, line 2", "as UTF-8");
        assertThatThrownBy(() -> Encoding.text("x.md", "Text".getBytes(StandardCharsets.UTF_16LE)))
                .hasMessageContainingAll("byte-order mark", "as UTF-8");
    }
}
