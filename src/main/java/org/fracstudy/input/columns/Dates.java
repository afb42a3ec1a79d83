package org.fracstudy.input.columns;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.Frequency;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.ReadOptions.DateOrder;
import org.fracstudy.input.ReadOptions.RowOrder;
import org.fracstudy.input.table.Block;
import org.fracstudy.input.table.DateNotation;
import org.fracstudy.input.table.DateSource;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.DateText.Span;
import org.jspecify.annotations.Nullable;

/**
 * The day and time of each row of a block, with the order of day and month and the century decided from all of them.
 *
 * @param days epoch days, or {@link DateText#INVALID}
 * @param spans how long a period each date names
 * @param dayFirst whether the dates could have been in another order, and are day-first by a guess or by the key
 * @param emptyRows without dates, the rising numbers of the rows that have no cell filled
 */
public record Dates(int[] days, int[] seconds, Span[] spans, boolean dayFirst, int[] emptyRows) {
    private static final int DAY_SECONDS = 86_400;
    /** Midnight in Auckland is 11:00 in UTC. */
    private static final int EARLIEST_SHIFTED_MIDNIGHT = 11 * 3600;
    /** One in so many rows may be out of order or in the other order, by a slip. */
    private static final int ROWS_PER_SLIP = 10;
    /** So few dates can be in order or evenly spaced by chance. */
    private static final int FEWEST_TELLING_DATES = 5;
    /** Taking days for years spreads a month over decades. */
    private static final int SPREAD_BY_YEARS = 20;
    /** The longest step over the median step, in dates that are even and in those with day and month swapped. */
    private static final int EVEN = 3;

    private static final int UNEVEN = 50;

    private record Reading(DateOrder order, int earliestYear, boolean shortYears, int[] days, int invalid) {}

    /** Numbers the rows from 1. With no date to show that an observation is missing, an empty row has to. */
    static Dates numbered(int[] emptyAbove, RowOrder order) {
        int count = emptyAbove.length + Arrays.stream(emptyAbove).sum();
        int[] days = new int[emptyAbove.length];
        int[] empty = new int[count - days.length];
        IntUnaryOperator number = place -> order == RowOrder.OLDEST_FIRST ? place + 1 : count - place;
        int passed = 0;
        for (int i = 0; i < days.length; i++) {
            for (int k = 0; k < emptyAbove[i]; k++) {
                empty[passed] = number.applyAsInt(i + passed);
                passed++;
            }
            days[i] = number.applyAsInt(i + passed);
        }
        Arrays.sort(empty);
        Span[] spans = new Span[days.length];
        Arrays.fill(spans, Span.DAY);
        return new Dates(days, new int[days.length], spans, false, empty);
    }

    static Dates read(Block block, DateSource source, ReadOptions options, List<Assumption> assumptions) {
        @Nullable DateText[] stamps = new DateText[block.rows().length];
        int[] seconds = new int[stamps.length];
        Span[] spans = new Span[stamps.length];
        boolean ambiguous = false;
        boolean yearMayLead = false;
        for (int i = 0; i < stamps.length; i++) {
            DateText dateText = source.dateText(block.rows()[i]);
            stamps[i] = dateText;
            spans[i] = dateText == null ? Span.DAY : dateText.span();
            if (dateText != null) {
                seconds[i] = dateText.second();
                ambiguous |= dateText.form() == DateText.Form.YEAR_LAST || dateText.form() == DateText.Form.SHORT;
                yearMayLead |= dateText.form() == DateText.Form.SHORT || dateText.form() == DateText.Form.MONTH_BETWEEN;
            }
        }
        Integer earliest = options.earliestYear() == null && source.hasEarlyYears()
                ? Integer.valueOf(DateText.ANY_YEAR)
                : options.earliestYear();
        List<Reading> readings = new ArrayList<>();
        for (DateOrder order : DateOrder.values()) {
            boolean possible =
                    order == DateOrder.DAY_FIRST || (order == DateOrder.MONTH_FIRST ? ambiguous : yearMayLead);
            if (options.dateOrder() == null ? possible : order == options.dateOrder()) {
                readings.add(reading(stamps, order, earliest));
            }
        }
        Reading best = readings.size() == 1 ? readings.get(0) : choose(readings, block, source);
        if (readings.size() > 1) {
            assumptions.add(new Assumption("Dates are " + CellText.key(best.order()), ReadKey.DATE_ORDER));
        }
        if (best.shortYears() && earliest == null) {
            assumptions.add(new Assumption(
                    "Two-digit years lie from " + best.earliestYear() + " to " + (best.earliestYear() + 99),
                    ReadKey.EARLIEST_YEAR));
        }
        boolean dayFirst = (ambiguous || yearMayLead) && best.order() == DateOrder.DAY_FIRST;
        var dates = new Dates(best.days(), seconds, spans, dayFirst, new int[0]);
        if (source.notation != DateNotation.UNIX && !options.timeZone().equals(ReadOptions.DEFAULTS.timeZone())) {
            dates.moveToZone(stamps, source, assumptions);
        }
        return dates;
    }

    /**
     * A time without a zone is local, unless its header or a week that begins on Sunday night shows it to be in UTC.
     */
    private void moveToZone(@Nullable DateText[] stamps, DateSource source, List<Assumption> assumptions) {
        boolean universal = source.column.name().matches("(?i)(.*\\P{L})?(utc|gmt)(\\P{L}.*)?")
                || isDayEarly(IntStream.range(0, days.length).toArray(), false);
        int moved = 0;
        int unzoned = 0;
        for (int i = 0; i < days.length; i++) {
            DateText stamp = stamps[i];
            if (stamp == null || days[i] == DateText.INVALID || (stamp.offset() == DateText.NO_ZONE && !universal)) {
                continue;
            }
            unzoned += stamp.offset() == DateText.NO_ZONE ? 1 : 0;
            long instant = (long) DAY_SECONDS * days[i]
                    + seconds[i]
                    - (stamp.offset() == DateText.NO_ZONE ? 0 : stamp.offset());
            LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochSecond(instant), source.zone);
            days[i] = (int) local.toLocalDate().toEpochDay();
            seconds[i] = local.toLocalTime().toSecondOfDay();
            moved++;
        }
        assumptions.add(new Assumption(
                moved == 0
                        ? "The dates name no zone, and stay as they are written"
                        : "Dates are those of the times in " + source.zone
                                + (unzoned > 0 ? ". Times that name no zone are taken to be in UTC" : ""),
                ReadKey.TIME_ZONE));
    }

    /** A number that two entries share if they are of the same period or moment. One without a date shares none. */
    public long time(int entry) {
        return days[entry] == DateText.INVALID
                ? Long.MIN_VALUE + entry
                : ((long) DAY_SECONDS * days[entry] + seconds[entry]) * Span.YEAR.mostDays + spans[entry].mostDays;
    }

    private static Reading reading(@Nullable DateText[] stamps, DateOrder order, @Nullable Integer chosenYear) {
        boolean[] seen = new boolean[100];
        boolean shortYears = false;
        for (DateText dateText : stamps) {
            if (dateText != null && dateText.year(order) < 100) {
                seen[dateText.year(order)] = true;
                shortYears = true;
            }
        }
        // A run of years is never cut in two: 28 to 99 begins in 1928.
        int earliest = DateText.USUAL_EARLIEST_YEAR;
        while (earliest > 1900 && seen[earliest % 100] && seen[earliest % 100 - 1]) {
            earliest--;
        }
        earliest = chosenYear == null ? earliest : chosenYear;
        int[] days = new int[stamps.length];
        int invalid = 0;
        for (int i = 0; i < days.length; i++) {
            DateText dateText = stamps[i];
            days[i] = dateText == null ? DateText.INVALID : dateText.day(order, earliest);
            invalid += dateText != null && days[i] == DateText.INVALID ? 1 : 0;
        }
        return new Reading(order, earliest, shortYears, days, invalid);
    }

    private static Reading choose(List<Reading> readings, Block block, DateSource source) {
        Reading best = readings.get(0);
        for (Reading reading : readings) {
            best = beats(reading, best) ? reading : best;
        }
        for (Reading rival : readings) {
            if (Arrays.equals(rival.days(), best.days())) {
                continue;
            }
            boolean tied = !beats(best, rival);
            int against = 0;
            int example = -1;
            for (int i = 0; i < best.days().length; i++) {
                boolean onlyRival = best.days()[i] == DateText.INVALID && rival.days()[i] != DateText.INVALID;
                against += onlyRival ? 1 : 0;
                example = example < 0 && (tied ? best.days()[i] != rival.days()[i] : onlyRival) ? i : example;
            }
            int row = block.rows()[Math.max(0, example)];
            String orders = CellText.key(best.order()) + " or " + CellText.key(rival.order());
            if (rival.order() != DateOrder.YEAR_FIRST && against > 0 && ROWS_PER_SLIP * against > rival.invalid()) {
                throw block.grid()
                        .error(
                                row,
                                CellText.quote(source.text(row)) + " is " + CellText.key(rival.order())
                                        + ", but other dates are " + CellText.key(best.order())
                                        + ". A spreadsheet may have changed some, so no `date-order` fits all. Download the file again.");
            }
            if (tied) {
                throw block.grid()
                        .error(
                                row,
                                "the date " + CellText.quote(source.text(row))
                                        + " is ambiguous, and no other date settles it. Set `date-order` to " + orders
                                        + ".");
            }
        }
        return best;
    }

    /** A reading wins by having more valid dates, by keeping the rows in order, or by spacing them evenly. */
    private static boolean beats(Reading one, Reading other) {
        if (one.invalid() != other.invalid()) {
            return one.invalid() < other.invalid();
        }
        int turns = turns(one.days());
        int otherTurns = turns(other.days());
        if (2 * turns < otherTurns || 2 * otherTurns < turns) {
            return turns < otherTurns
                    && one.days().length > FEWEST_TELLING_DATES
                    && turns <= one.days().length / ROWS_PER_SLIP;
        }
        int[] days = distinct(one.days());
        int[] otherDays = distinct(other.days());
        if (days.length < 3 || otherDays.length < 3) {
            return false;
        }
        if (one.order() == DateOrder.YEAR_FIRST || other.order() == DateOrder.YEAR_FIRST) {
            return SPREAD_BY_YEARS * (days[days.length - 1] - days[0]) < otherDays[otherDays.length - 1] - otherDays[0];
        }
        return unevenness(days) < EVEN && unevenness(otherDays) > UNEVEN && days.length >= FEWEST_TELLING_DATES;
    }

    /** How often the rows step against their usual direction. */
    public static int turns(int[] days) {
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < days.length; i++) {
            if (days[i] != DateText.INVALID && days[i - 1] != DateText.INVALID) {
                rises += days[i] > days[i - 1] ? 1 : 0;
                falls += days[i] < days[i - 1] ? 1 : 0;
            }
        }
        return Math.min(rises, falls);
    }

    private static int[] distinct(int[] days) {
        int[] sorted = days.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int day : sorted) {
            if (day != DateText.INVALID && (count == 0 || day != sorted[count - 1])) {
                sorted[count++] = day;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** The longest step over the median step. */
    private static double unevenness(int[] days) {
        int longest = 0;
        for (int i = 1; i < days.length; i++) {
            longest = Math.max(longest, days[i] - days[i - 1]);
        }
        return (double) longest / Frequency.medianStep(days, 0, days.length);
    }

    /**
     * Whether there are late hours of Sundays and no Fridays, as when local midnight is read in a zone further west.
     */
    public boolean isDayEarly(int[] entries, boolean atAnyHour) {
        int[] counts = new int[7];
        int late = 0;
        for (int entry : entries) {
            // Monday is 0.
            counts[Math.floorMod(days[entry] + 3, 7)] += days[entry] == DateText.INVALID ? 0 : 1;
            late += seconds[entry] >= EARLIEST_SHIFTED_MIDNIGHT ? 1 : 0;
        }
        return counts[6] > 2 && counts[0] > 2 && counts[4] == 0 && (atAnyHour || 2 * late > entries.length);
    }
}
