package org.fracstudy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fracstudy.input.Samples.dates;
import static org.fracstudy.input.Samples.file;
import static org.fracstudy.input.Samples.findings;
import static org.fracstudy.input.Samples.lines;
import static org.fracstudy.input.Samples.row;
import static org.fracstudy.input.Samples.table;
import static org.fracstudy.input.Samples.warnings;
import static org.fracstudy.input.Samples.workbook;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.input.ReadOptions.DateNumbers;
import org.fracstudy.input.ReadOptions.Intraday;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that could be read wrongly without a word. */
class MisreadTest {
    private static final LocalDate MONDAY = LocalDate.of(2019, 1, 7);

    private static LocalDate workingDay(int t) {
        return MONDAY.plusDays(t / 5 * 7L + t % 5);
    }

    private static String yearly(IntFunction<String> cell) {
        return "Year;x\n" + lines(30, t -> (1990 + t) + ";" + cell.apply(t));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-99.99", "-999", "-9999.0"})
    void aRepeatedCodeFarFromTheDataStopsTheRun(String code) {
        String text = yearly(t -> t % 10 == 3 ? code : 300 + t + ".5");
        assertThatThrownBy(() -> table(text)).hasMessageContainingAll("line 5", code, "`missing`");
        assertThat(table(text, "missing", List.of(code)).column("x")[3]).isNaN();
        assertThat(table("# Absent or missing years are shown as\n# " + code + ".\n" + text)
                        .column("x")[3])
                .isNaN();
    }

    @Test
    void aDoubtfulCodeIsAWarningAndOneAmongTheDataIsAValue() {

        assertThat(warnings(table(yearly(t -> t % 10 == 3 ? "999.9" : "" + 10 * t))))
                .singleElement()
                .asString()
                .contains("999.9 in 3 rows");
        assertThat(warnings(table(yearly(t -> t % 10 == 3 ? "-99" : "" + (10 * t - 150)))))
                .isEmpty();
    }

    @Test
    void aPointAmongDecimalCommasIsNoThousand() {
        assertThatThrownBy(() -> table(yearly(t -> t == 9 ? "2.260" : "2," + (10 + t))))
                .hasMessageContainingAll("line 11", "2.260", "decimal comma");
        assertThat(table(yearly(t -> t == 9 ? "1.002" : "990,5")).column("x")[9])
                .isEqualTo(1002);
    }

    @Test
    void flagsAreDroppedAloudAndWordsAreNoFlags() {
        assertThat(table(yearly(t -> t == 9 ? "2.8 p" : "2.5")).dropped())
                .singleElement()
                .asString()
                .contains("flag of 1 value", "2.8 p");
        assertThatThrownBy(() -> table(yearly(t -> t == 9 ? "2 pcs" : "2.5"))).hasMessageContaining("not a number");
    }

    @Test
    void stataDaysAreToldFromASpreadsheetsByTheWeekend() {
        long origin = LocalDate.of(1960, 1, 1).toEpochDay();
        String trading = "date,x\n" + lines(20, t -> workingDay(t).toEpochDay() - origin + ",1");
        assertThat(dates(table(trading))).startsWith("2019-01-07");
        assertThat(findings(file(trading))).anyMatch(line -> line.contains("weekends (`date-numbers`)"));
        assertThat(dates(table(trading, "dateNumbers", DateNumbers.SPREADSHEET_DAYS)))
                .startsWith("1959-01-06");
        assertThat(warnings(table("date,x\n" + lines(20, t -> 21_556 + t + ",1"))))
                .singleElement()
                .asString()
                .contains("60 years later");
        String months = "date,x\n708,1\n709,2\n";
        assertThatThrownBy(() -> table(months)).hasMessageContaining("`date-numbers`");
        assertThat(dates(table(months, "dateNumbers", DateNumbers.STATA_MONTHS)))
                .containsExactly("2019-01-01", "2019-02-01");
    }

    @ParameterizedTest
    @ValueSource(strings = {" 23:00:00+00:00", "T23:00:00.000Z", " 18:00 -0500", " 23:00 UTC", " 23:00:00"})
    void midnightInAnotherZoneIsADayEarly(String time) {
        String text = "date,x\n" + lines(20, t -> workingDay(t).minusDays(1) + time + ",1");
        assertThat(warnings(table(text))).singleElement().asString().contains("Sunday to Thursday", "`time-zone`");
        DataTable moved = table(text, "timeZone", "Europe/Berlin");
        assertThat(dates(moved)).startsWith("2019-01-07").endsWith("2019-02-01");
        assertThat(warnings(moved)).isEmpty();
    }

    @Test
    void aLocalTimeStaysAsWritten() {
        String text = "date,x\n" + lines(20, t -> workingDay(t) + " 23:30,1");
        assertThat(dates(table(text, "timeZone", "Asia/Tokyo"))).startsWith("2019-01-07");
        assertThat(findings(file(text, "timeZone", "Asia/Tokyo"))).anyMatch(line -> line.contains("name no zone"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "High income,Low income",
                "HIGH_INCOME,LOW_INCOME",
                "High latitudes,Low latitudes",
                "LAST UPDATE,Low-carbon"
            })
    void anAdjectiveIsNoPrice(String names) {
        assertThat(table("Year," + names + "\n2000,1,2\n2001,3,4\n").names()).containsExactly(names.split(",", -1));
    }

    @Test
    void theLastWordOfANameIsNotTheName() {
        DataTable read = table(",,,Real\n,Index,Real,Total\nDate,P,Price,Price\n2000-01,1,2,3\n2000-02,4,5,6\n");
        assertThat(read.names()).containsExactly("Index P", "Real Price", "Real Total Price");
        assertThat(read.column("P")).containsExactly(1, 4);
        assertThat(read.has("Price") || read.has("close")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mean of the index", "Monthly mean total sunspot number series", "# Mean of the index"})
    void aSentenceIsNoHeader(String title) {
        assertThat(table(title + "\n" + lines(24, t -> (2000 + t / 12) + " " + (t % 12 + 1) + " " + t + ".5 7.5"))
                        .names())
                .containsExactly("column3", "column4");
    }

    @Test
    void everyVolumeIsSummed() {
        DataTable read = table(
                "Date,Close,Volume BTC,Volume USDT\n2020-01-13 10:00,5,1,10\n2020-01-13 11:00,6,2,20\n",
                "intraday",
                Intraday.DAILY);
        assertThat(read.column("volume")).containsExactly(3);
        assertThat(read.column("Volume USDT")).containsExactly(30);
    }

    @Test
    void numbersAreNoTickers() {
        assertThat(file("Year,Index\n" + lines(40, t -> (2000 + t / 2) + "," + t % 2 + ".5"))
                        .tickers())
                .isEmpty();
    }

    @Test
    void aSheetOfContentsIsNotTheData() {
        String contents = row(1, "Item", "Series Start", "Count")
                + lines(4, i -> row(i + 2, "Series " + (char) ('A' + i), MONDAY.plusYears(i), 40));
        String data = row(1, "Date", "x") + lines(4, i -> row(i + 2, MONDAY.plusDays(i), i));
        assertThat(DataFile.read("x", workbook(false, contents, data), ReadOptions.DEFAULTS)
                        .table(null)
                        .names())
                .containsExactly("x");
    }

    @Test
    void aFiscalYearRunsOnIntoTheNext() {
        DataTable table = table("Year,Oct,Nov,Dec,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep\n"
                + lines(
                        4,
                        year -> (2000 + year)
                                + IntStream.range(0, 12)
                                        .mapToObj(month -> "," + (12 * year + month) + ".5")
                                        .collect(Collectors.joining())));
        assertThat(table.column("value")).hasSize(48).isSorted();
        assertThat(LocalDate.ofEpochDay(table.days()[0])).isEqualTo("2000-10-01");
    }

    @Test
    void soDoesOneThatRunsDownTheTable() {
        DataTable table = table("Quarter,2001,2002,2003\nQ2,1,5,9\nQ3,2,6,10\nQ4,3,7,11\nQ1,4,8,12\n");
        assertThat(table.column("value")).hasSize(12).isSorted();
    }

    @Test
    void monthsAfterAYearAreNoTickers() {
        assertThat(table("Year,Months,x\n" + lines(36, t -> (2000 + t / 12) + "," + Month.of(t % 12 + 1) + "," + t))
                        .column("x"))
                .hasSize(36)
                .isSorted();
    }
}
