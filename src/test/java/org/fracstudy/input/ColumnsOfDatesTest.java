package org.fracstudy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fracstudy.input.Samples.dates;
import static org.fracstudy.input.Samples.file;
import static org.fracstudy.input.Samples.lines;
import static org.fracstudy.input.Samples.table;
import static org.fracstudy.input.Samples.warnings;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.fracstudy.input.ReadOptions.BadRows;
import org.fracstudy.input.ReadOptions.DateNumbers;
import org.fracstudy.input.ReadOptions.RowOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates that only their whole column explains, and those that nothing does. */
class ColumnsOfDatesTest {
    private static String newestFirst(String header, int rows, IntFunction<String> date) {
        return header + ",x\n" + lines(rows, i -> date.apply(rows - 1 - i) + "," + (rows - 1 - i) + ".5");
    }

    @ParameterizedTest
    @CsvSource({"Year,%d-%02d", "Year,%d/%02d", "Season,%d–%02d", "Year,FY%d-%02d", "Period,%d-%3$d", "FY,FY%d"})
    void fiscalYearsAreYears(String header, String form) {
        // From 2000-01 to 2011-12 they could be months, and in the second file they all could.
        for (int[] span : new int[][] {{1995, 21}, {2001, 8}}) {
            DataTable table = table(newestFirst(
                    header,
                    span[1],
                    t -> String.format(Locale.ROOT, form, span[0] + t, (span[0] + t + 1) % 100, span[0] + t + 1)));
            assertThat(table.frequency()).isEqualTo(Frequency.YEARLY);
            assertThat(dates(table)).startsWith(span[0] + "-01-01");
            assertThat(table.column("x")).hasSize(span[1]).isSorted();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "week,%d%02d,52,WEEKLY,2017-01-02",
        "t,%d%02d,52,WEEKLY,2017-01-02",
        "date,%d-%02d,52,WEEKLY,2017-01-02",
        "obs,%d:%d,52,WEEKLY,2017-01-02",
        "ENTRY,%d:%02d,4,QUARTERLY,2017-01-01",
        "date,%d%02d,4,QUARTERLY,2017-01-01",
        "quarter,%d%d,4,QUARTERLY,2017-01-01",
        "obs,%d:%d,2,IRREGULAR,2017-01-01",
        "obs,%d:%02d,12,MONTHLY,2017-01-01",
        "date,%d%02d,12,MONTHLY,2017-01-01"
    })
    void whereACountComesRoundSaysWhatItCounts(
            String header, String form, int perYear, Frequency frequency, String first) {
        DataTable table = table(newestFirst(
                header, 3 * perYear, t -> String.format(Locale.ROOT, form, 2017 + t / perYear, t % perYear + 1)));
        assertThat(table.frequency()).isEqualTo(frequency);
        assertThat(dates(table)).startsWith(first);
        assertThat(table.column("x")).hasSize(3 * perYear).isSorted();
        assertThat(warnings(table)).isEmpty();
    }

    @Test
    void theHeaderTellsWhatAShortCountCounts() {
        assertThat(table("week,x\n" + lines(9, t -> 202001 + t + ",1")).frequency())
                .isEqualTo(Frequency.WEEKLY);
        assertThat(table("month,x\n" + lines(8, t -> (2001 + t / 4) + "-0" + (t % 4 + 1) + ",1"))
                        .frequency())
                .isEqualTo(Frequency.MONTHLY);
    }

    @Test
    void earlyYearsAreYearsUnderTheirHeader() {
        List<Integer> years = List.of(1, 730, 1000, 1500, 1501, 1502);
        DataFile panel = file("country,year,x\n" + lines(12, i -> (i < 6 ? "A," : "B,") + years.get(i % 6) + "," + i));
        assertThat(panel.tickers()).containsExactly("A", "B");
        List<String> dates = dates(panel.table("B"));
        assertThat(dates).startsWith("0001-01-01", "0730-01-01").endsWith("1502-01-01");
        assertThat(dates(table("date,x\n" + lines(6, t -> dates.get(t) + ",1"))))
                .isEqualTo(dates);
        assertThat(dates(table("AD,x\n622,1\n623,2\n", "dateNumbers", DateNumbers.YEARS)))
                .startsWith("0622-01-01");
        assertThat(dates(table("year,x\n98,1\n99,2\n00,3\n01,4\n")))
                .startsWith("1998-01-01")
                .endsWith("2001-01-01");
        assertThatThrownBy(() -> table("date,x\n2020-01-14,1\n0202-01-15,2\n2020-01-16,3\n"))
                .hasMessageContaining("line 3");
    }

    @ParameterizedTest
    @CsvSource({
        "season,Winter %d",
        "obs,%d wk 7",
        "t,%d.5e",
        "when,%2$d Jan",
        "Year,%2$d/%2$d",
        "stamp,%d007",
        "time,%2$d",
        "Year,-%2$d00"
    })
    void whatLooksLikeDatesAndIsNotUnderstoodStops(String header, String form) {
        String text = newestFirst(header, 9, t -> String.format(Locale.ROOT, form, 1990 + t, t + 1));
        assertThatThrownBy(() -> table(text, "badRows", BadRows.DROP))
                .hasMessageContainingAll("line 2", header, "`date-column: none`", "newest-first");
        assertThat(table(text, "dateColumn", "none", "rowOrder", RowOrder.NEWEST_FIRST)
                        .column("x"))
                .isSorted();
    }

    @Test
    void yearsUnderAnUnknownHeaderDoNotMakeTwoSeriesOne() {
        String text = "land,jaar,x\n" + lines(20, i -> (i < 10 ? "A," : "B,") + (1990 + i % 10) + "," + i);
        assertThatThrownBy(() -> file(text))
                .hasMessageContaining("`date-column` to 2")
                .hasMessageNotContaining("none");
        assertThat(file(text, "dateColumn", "2").tickers()).containsExactly("A", "B");
    }

    @Test
    void pricesThatPassForYearsAndCountsOfRowsAreNoDates() {
        var random = new Random(1);
        assertThat(table("time,close\n" + lines(200, t -> t + "," + (1900 + t / 2 + random.nextInt(20))))
                        .dated())
                .isFalse();
    }

    @Test
    void manyBadDatesAreNeverDroppedNorIsThatAdvised() {
        String text = "date,x\n" + lines(30, t -> (t < 20 ? 1980 + t + "-06-30" : 1980 + t + "-06-31") + ",1");
        assertThatThrownBy(() -> table(text)).hasMessageNotContaining("bad-rows");
        assertThatThrownBy(() -> table(text, "badRows", BadRows.DROP)).hasMessageContaining("not understood");
        assertThatThrownBy(() -> table("x\n" + lines(30, t -> t % 3 == 1 ? t + "?" : "" + t)))
                .hasMessageContaining("too many")
                .hasMessageNotContaining("bad-rows");
    }

    @Test
    void aLastDateWithARemarkIsNoFooter() {
        assertThatThrownBy(() -> table("date,x\nJuly 2019,1\nAugust 2019,2\nSeptember 2019 revised,3\n"))
                .hasMessageContaining("line 4");
    }

    @Test
    void aBadDateBelongsToTheTickerOfItsRow() {
        DataFile file = file("ticker,date,x\n"
                + lines(8, i -> (i < 4 ? "A" : "B") + ",2021-" + (i == 4 ? "02-30" : "03-0" + (i % 4 + 1)) + "," + i));
        assertThat(file.table("A").checked(Set.of("x")).column("x")).containsExactly(0, 1, 2, 3);
        assertThatThrownBy(() -> file.table("B").checked(Set.of("x"))).hasMessageContainingAll("(B)", "line 6");
    }
}
