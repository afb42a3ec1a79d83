package org.fracstudy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fracstudy.input.Samples.file;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.input.ReadOptions.BadRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpossibleValuesTest {
    /** Thirty days of calm prices, of which one has other cells. */
    private static String prices(String header, int day, String cells) {
        return IntStream.rangeClosed(1, 30)
                .mapToObj(
                        t -> LocalDate.of(2020, 1, t) + "," + (t == day ? cells : (102 + t % 4) + "," + (100 + t % 3)))
                .collect(Collectors.joining("\n", "Date," + header + "\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "High,Low|15|103,10.1|line 16 (2020-01-15): Low is 10.1, but in the rows around it about 101",
                "High,Low|1|1030,101|line 2 (2020-01-01): High is 1030",
                "High,Low|30|10300,10100|line 31 (2020-01-30): High is 10300",
                "Close,y|15|-103,101|line 16 (2020-01-15): Close is -103, but a price must be positive",
                "Close,y|15|10300,101|line 16 (2020-01-15): Close is 10300",
                "x,y|15|-999,101|line 16 (2020-01-15): x is -999, which lies far",
                "x,y|15|103,9999|line 16 (2020-01-15): y is 9999, which lies far"
            })
    void anImpossibleValueStopsOrIsDropped(String header, int day, String cells, String message) {
        String text = prices(header, day, cells);
        Set<String> columns = Set.of(header.toLowerCase(Locale.ROOT).split(","));
        assertThatThrownBy(() -> file(text).table(null).checked(columns))
                .hasMessageContainingAll(message, "bad-rows: drop");
        DataTable table = file(text, "badRows", BadRows.DROP).table(null).checked(columns);
        assertThat(table.days()).hasSize(29);
        assertThat(String.join(" ", table.dropped())).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"High,Low|103,50", "High,Low|300,101", "x,y|10300,101"})
    void anExtremeDoesNot(String header, String cells) {
        Set<String> columns = Set.of(header.toLowerCase(Locale.ROOT).split(","));
        assertThat(file(prices(header, 15, cells)).table(null).checked(columns).days())
                .hasSize(30);
    }

    @Test
    void norDoesASplitOrANegativePriceInACollapse() {
        for (String closes :
                List.of("500 505 510 502 498 503 50 51 49 50 52 51", "22 20 20 20 18 -37 10 14 16 17 13 12")) {
            String[] cells = closes.split(" ");
            String text = IntStream.range(0, cells.length)
                    .mapToObj(t -> LocalDate.of(2020, 4, 15 + t) + "," + cells[t])
                    .collect(Collectors.joining("\n", "Date,Close\n", "\n"));
            assertThat(file(text).table(null).checked(Set.of("close")).days()).hasSize(12);
        }
    }
}
