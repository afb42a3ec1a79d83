package org.fracstudy.input;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Dates that would reverse time or pair other days, if they were passed over. */
class OtherCalendarsTest {
    @TempDir
    Path folder;

    private Cli inspect(String header, IntFunction<String> row) {
        return Cli.run(
                "inspect",
                Cli.write(
                        folder.resolve("data.csv"),
                        header + "\n" + IntStream.range(0, 40).mapToObj(row).collect(Collectors.joining("\n"))));
    }

    @Test
    void monthsAndWeekdaysInANotationOfTheirOwnStopTheRun() {
        inspect("yymm,x", t -> (9001 + t / 12 * 100 + t % 12) + "," + t * 7 % 11)
                .refuses("not a date that is understood");
        inspect("datenum,x", t -> (735_966 - t - t / 5 * 2) + "," + t * 7 % 11)
                .refuses("not a date that is understood");
        inspect("obs,x", t -> (5001 + t) + "," + t * 7 % 11).succeeds();
    }

    @Test
    void aSecondCalendarStopsItUnlessItHasTheSameDays() {
        LocalDate day = LocalDate.of(2015, 1, 1);
        IntFunction<IntFunction<String>> holidayAt = gap ->
                t -> day.plusDays(t) + "," + t * 7 % 11 + "," + day.plusDays(t < gap ? t : t + 1) + "," + t * 5 % 13;
        inspect("Date_US,SPX,Date_JP,NKY", holidayAt.apply(9)).refuses("line 11", "has other dates than");
        inspect("Date_US,SPX,Date_JP,NKY", holidayAt.apply(99)).succeeds();
        var spelt = DateTimeFormatter.ofPattern("MMM dd yy", Locale.US);
        inspect(
                        "date,x,label,y",
                        t -> day.plusDays(t) + "," + t * 7 % 11 + ","
                                + day.plusDays(t).format(spelt) + "," + t * 5 % 13)
                .succeeds();
    }
}
