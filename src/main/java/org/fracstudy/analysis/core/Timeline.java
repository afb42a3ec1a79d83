package org.fracstudy.analysis.core;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.method.persistence.Seasons;

/**
 * When the rows of a sample were observed.
 *
 * @param days rising counts of days since 1970-01-01, or row numbers where the data have no dates
 */
public record Timeline(int[] days, Unit unit) {
    private static final double DAYS_PER_YEAR = 365.2425;

    /** How precisely a time is printed. */
    public enum Unit {
        DAY,
        MONTH,
        QUARTER,
        YEAR,
        ROW
    }

    public boolean dated() {
        return unit != Unit.ROW;
    }

    /** That of some rows. */
    public Timeline rows(int[] kept) {
        return new Timeline(Arrays.stream(kept).map(t -> days[t]).toArray(), unit);
    }

    /** The time of a row, as a report prints it. */
    public String label(int row) {
        int day = days[row];
        String date = LocalDate.ofEpochDay(day).toString();
        return switch (unit) {
            case DAY -> date;
            case MONTH -> date.substring(0, date.length() - "-01".length());
            case QUARTER ->
                LocalDate.ofEpochDay(day).getYear() + " Q"
                        + (LocalDate.ofEpochDay(day).getMonthValue() + 2) / 3;
            case YEAR -> Integer.toString(LocalDate.ofEpochDay(day).getYear());
            case ROW -> "row " + day;
        };
    }

    /** So many rows in words, such as "12 quarters". */
    public String duration(int rows) {
        return rows
                + switch (monthsPerRow()) {
                    case 1 -> " months";
                    case 3 -> " quarters";
                    case 12 -> " years";
                    default -> dated() && usualGap() == 7 ? " weeks" : " observations";
                };
    }

    /** The time of a row as results.csv holds it: yyyymmdd, or the row number. */
    public int code(int row) {
        LocalDate date = LocalDate.ofEpochDay(days[row]);
        return dated() ? date.getYear() * 10_000 + date.getMonthValue() * 100 + date.getDayOfMonth() : days[row];
    }

    /** The first row on or after a day; the number of rows if there is none. */
    public int rowFrom(int day) {
        int found = Arrays.binarySearch(days, day);
        return found >= 0 ? found : -found - 1;
    }

    /** The times as coordinates on {@link #axis}. */
    public double[] coordinates() {
        return Arrays.stream(days).asDoubleStream().toArray();
    }

    public Axis axis() {
        return dated() ? Axis.of("Date", Axis.Kind.DATE) : Axis.count("Row");
    }

    /**
     * This timeline, continued at its usual pace for so many further rows: by months, by weekdays, or by its median
     * gap.
     */
    public Timeline ahead(int rows) {
        int[] all = Arrays.copyOf(days, days.length + rows);
        int months = monthsPerRow();
        int gap = usualGap();
        boolean weekdays = dated() && gap == 1 && Arrays.stream(days).noneMatch(Timeline::isWeekend);
        LocalDate last = LocalDate.ofEpochDay(days[days.length - 1]);
        for (int i = days.length; i < all.length; i++) {
            all[i] = months > 0
                    ? (int) last.plusMonths((i + 1L - days.length) * months).toEpochDay()
                    : all[i - 1] + gap;
            while (weekdays && isWeekend(all[i])) {
                all[i]++;
            }
        }
        return new Timeline(all, unit);
    }

    /**
     * The season of each row, from 0. Where so many seasons are those of the year or of the week, the calendar decides,
     * so that a missing row or a holiday shifts nothing. Otherwise rows are counted from the first.
     */
    public int[] seasons(int count) {
        int months = monthsPerRow();
        boolean ofYear = months * count == 12;
        boolean ofWeek = dated()
                && usualGap() == 1
                && (count == 7 || (count == 5 && Arrays.stream(days).noneMatch(Timeline::isWeekend)));
        return IntStream.range(0, days.length)
                .map(row -> {
                    LocalDate date = LocalDate.ofEpochDay(days[row]);
                    int counted = dated() ? row : days[row] - days[0];
                    return ofYear
                            ? (date.getMonthValue() - 1) / months
                            : ofWeek ? date.getDayOfWeek().getValue() - 1 : counted % count;
                })
                .toArray();
    }

    /** 1 for monthly rows, 3 for quarterly ones and so on, or 0 if they are not whole months apart. */
    private int monthsPerRow() {
        return dated() && usualGap() >= 28 ? (int) Math.round(usualGap() / (DAYS_PER_YEAR / 12)) : 0;
    }

    private int usualGap() {
        int[] gaps = IntStream.range(1, days.length)
                .map(i -> days[i] - days[i - 1])
                .sorted()
                .toArray();
        return gaps.length == 0 ? 1 : gaps[gaps.length / 2];
    }

    private static boolean isWeekend(int day) {
        return LocalDate.ofEpochDay(day).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    }

    /** The patterns that the calendar could give these rows: that of the year, and for daily rows that of the week. */
    public List<Seasons> calendarSeasons() {
        var patterns = new ArrayList<Seasons>();
        int months = monthsPerRow();
        if (months > 0 && months < 12 && 12 % months == 0) {
            patterns.add(pattern(12 / months));
        } else if (months == 0 && dated()) {
            if (usualGap() == 1) {
                patterns.add(pattern(Arrays.stream(days).anyMatch(Timeline::isWeekend) ? 7 : 5));
            }
            double perYear = DAYS_PER_YEAR * (days.length - 1) / Math.max(1, days[days.length - 1] - days[0]);
            if (perYear >= 2) {
                patterns.add(Seasons.of(
                        perYear,
                        Arrays.stream(days)
                                .mapToDouble(day -> day / DAYS_PER_YEAR - Math.floor(day / DAYS_PER_YEAR))
                                .toArray()));
            }
        }
        return patterns;
    }

    /** So many {@link #seasons} as a pattern. */
    public Seasons pattern(int count) {
        return Seasons.of(
                count,
                Arrays.stream(seasons(count))
                        .mapToDouble(season -> (double) season / count)
                        .toArray());
    }
}
