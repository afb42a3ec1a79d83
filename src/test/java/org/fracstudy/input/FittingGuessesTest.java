package org.fracstudy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fracstudy.input.Samples.file;
import static org.fracstudy.input.Samples.lines;
import static org.fracstudy.input.Samples.table;

import java.time.Month;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.fracstudy.input.ReadOptions.Intraday;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A guess of a layout or a role must fit the numbers as well as the header. */
class FittingGuessesTest {
    /** A year, its months, and a number made from their sum. */
    private static String year(int t, IntUnaryOperator last) {
        int[] months = new Random(t).ints(12, 0, 100).map(x -> 12 * x).toArray();
        return (1960 + t) + Arrays.stream(months).mapToObj(x -> " " + x).collect(Collectors.joining()) + " "
                + last.applyAsInt(Arrays.stream(months).sum());
    }

    @Test
    void twelveNumbersAndTheirMeanOrSumAreMonths() {
        assertThat(table(lines(9, t -> year(t, sum -> sum / 12))).column("value"))
                .hasSize(108);
        assertThat(table(lines(9, t -> year(t, sum -> sum))).column("value")).hasSize(108);
        assertThat(table(lines(9, t -> year(t, sum -> sum % 7))).names()).hasSize(13);
    }

    @Test
    void twoKindsOfRowForEachYearStop() {
        String text = lines(9, t -> year(t, sum -> sum / 12) + "\n" + (1960 + t) + " 85".repeat(12));
        assertThatThrownBy(() -> table(text)).hasMessageContainingAll("1960 has 2 rows", "several kinds");
    }

    @Test
    void eachColumnKeepsTheFinestPeriodsThatItHas() {
        DataTable table = file("CDID,GDP,CPI\n" + lines(2, t -> 2000 + t + ",400,90")
                        + lines(8, t -> (2000 + t / 4) + " Q" + (t % 4 + 1) + "," + (100 + t) + ",91")
                        + lines(24, t -> (2000 + t / 12) + " " + Month.of(t % 12 + 1) + ",," + t))
                .table(null);
        DataTable gdp = table.checked(Set.of("GDP"));
        assertThat(gdp.frequency()).isEqualTo(Frequency.QUARTERLY);
        assertThat(gdp.column("GDP")).hasSize(8).startsWith(100).endsWith(107);
        assertThat(table.checked(Set.of("CPI")).column("CPI")).hasSize(24);
        assertThatThrownBy(() -> table.checked(Set.of("GDP", "CPI")))
                .hasMessageContainingAll("\"GDP\" is quarterly", "\"CPI\" is monthly");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Zinc, high grade, per ton;Tin, 99% minimum purity, per ton|9;2",
                "Zinc high;Copper low|9;2",
                "M:ID;M:IN|9;2",
                "Max;Min|2;9",
                "Max;Min|9;-2",
                "First;price|9;-2",
                "x;vol|9;0.2"
            })
    void aHeaderAloneGivesNoRole(String names, String values) {
        assertThat(table("Year;" + names + "\n" + lines(5, t -> 2000 + t + ";" + values))
                        .names())
                .containsExactly(names.split(";", -1));
    }

    @Test
    void aRoleThatFitsSurvivesASlip() {
        DataTable table = file("Year;Max;Min;Vol\n" + lines(20, t -> 2000 + t + (t == 5 ? ";2;9;7" : ";9;2;7")))
                .table(null);
        assertThat(table.names()).containsExactly("high", "low", "volume");
        assertThatThrownBy(() -> table.checked(Set.of("high", "low"))).hasMessageContaining("below the low");
    }

    @Test
    void aVolatilityIsNotSummed() {
        assertThat(table("time,vol\n2020-01-06 10:00,20.5\n2020-01-06 11:00,21.5\n", "intraday", Intraday.DAILY)
                        .column("vol"))
                .containsExactly(21.5);
    }
}
