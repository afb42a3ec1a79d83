package org.fracstudy.input.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import org.fracstudy.input.ReadOptions.DateNumbers;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.DateText.Span;
import org.fracstudy.input.text.NumberParser;
import org.fracstudy.input.text.PeriodsOfYear;
import org.fracstudy.input.text.StataDates;
import org.fracstudy.input.text.ValueFlags;
import org.jspecify.annotations.Nullable;

/**
 * How a column writes its dates. Those that could be numbers are believed only under a fitting header, or in order in
 * the first column.
 */
public enum DateNotation {
    FISCAL_YEAR("fiscal years, each named by its first year"),
    YEAR_HALF("years and half-years"),
    YEAR_QUARTER("years and quarters"),
    YEAR_WEEK("years and ISO weeks"),
    TEXT(""),
    COMPACT(""),
    COMPACT_YEAR_LAST("eight digits with the year last"),
    YEAR("years"),
    YEAR_MONTH("years and months"),
    COMPACT_SHORT("six digits"),
    MONTH_POINT_YEAR("months and years"),
    YEAR_POINT_MONTH("years and months, so that 1990.1 is October"),
    YEAR_FRACTION("years and fractions of a year"),
    SERIAL("days counted as spreadsheets do"),
    UNIX("Unix times"),
    /** Small numbers are years only where a header or a key says so. */
    ANY_YEAR("years"),
    STATA_DAYS("days counted from 1960 as Stata does"),
    STATA_WEEKS("weeks counted from 1960"),
    STATA_MONTHS("months counted from 1960"),
    STATA_QUARTERS("quarters counted from 1960");

    /** Days of 1908 and 2119. A smaller number could be a year. */
    private static final int FIRST_SERIAL = 3000;

    private static final int LAST_SERIAL = 80_000;
    /** A second of 1973. A smaller number could be a date of eight digits. */
    private static final long FIRST_UNIX_TIME = 100_000_000;

    final String description;

    DateNotation(String description) {
        this.description = description;
    }

    /** Those to try in turn. Any whole number can be one of Stata's, so they have to be asked for. */
    static List<DateNotation> candidates(@Nullable DateNumbers stated) {
        if (stated == null) {
            return List.copyOf(EnumSet.range(TEXT, UNIX));
        }
        return List.of(
                TEXT,
                switch (stated) {
                    case YEARS -> ANY_YEAR;
                    case SPREADSHEET_DAYS -> SERIAL;
                    case STATA_DAYS -> STATA_DAYS;
                    case STATA_WEEKS -> STATA_WEEKS;
                    case STATA_MONTHS -> STATA_MONTHS;
                    case STATA_QUARTERS -> STATA_QUARTERS;
                });
    }

    boolean isYear() {
        return this == YEAR || this == ANY_YEAR;
    }

    boolean isStata() {
        return compareTo(STATA_DAYS) >= 0;
    }

    /** Null if the cell is no date in this notation. Only Unix times need the zone. */
    public @Nullable DateText read(String cell, ZoneId zone) {
        return switch (this) {
            case TEXT -> DateText.parse(cell);
            case FISCAL_YEAR -> PeriodsOfYear.fiscalYear(cell);
            case YEAR_HALF -> CountedPeriods.read(cell, Span.HALF_YEAR);
            case YEAR_QUARTER -> CountedPeriods.read(cell, Span.QUARTER);
            case YEAR_WEEK -> CountedPeriods.read(cell, Span.WEEK);
            case MONTH_POINT_YEAR ->
                cell.length() > 5 && cell.length() < 8 && cell.charAt(cell.length() - 5) == '.'
                        ? DateText.parse(cell.replace('.', '/'))
                        : null;
            case YEAR -> number(ValueFlags.strip(cell), zone);
            case ANY_YEAR ->
                cell.matches("\\d{1,4}(\\.0+)?") ? DateText.of((int) Double.parseDouble(cell), 1, Span.YEAR) : null;
            default -> isStata() ? stata(NumberParser.parse(cell, '.')) : number(cell, zone);
        };
    }

    private @Nullable DateText stata(double value) {
        int count = (int) value;
        if (count != value || Math.abs(value) > LAST_SERIAL) {
            return null;
        }
        DateText date = switch (this) {
            case STATA_DAYS -> DateText.of(StataDates.day(count), Span.DAY);
            case STATA_WEEKS -> DateText.of(StataDates.week(count), Span.WEEK);
            case STATA_MONTHS -> DateText.of(StataDates.month(count), Span.MONTH);
            default -> DateText.of(StataDates.month(3L * count), Span.QUARTER);
        };
        return PeriodsOfYear.isYear(date.a()) ? date : null;
    }

    private @Nullable DateText number(String cell, ZoneId zone) {
        double value = NumberParser.parse(cell.replace(',', '.'), '.');
        if (!(value > 0 && value < 5e18)
                || !CellText.isDigit(cell.charAt(0))
                || !CellText.isDigit(cell.charAt(cell.length() - 1))) {
            return this == COMPACT || this == SERIAL ? DateText.parse(cell) : null;
        }
        long whole = (long) value;
        int n = (int) Math.min(whole, Integer.MAX_VALUE);
        boolean integer = whole == value;
        return switch (this) {
            case COMPACT -> integer ? compact(whole) : null;
            case COMPACT_YEAR_LAST ->
                integer && PeriodsOfYear.isYear(n % 10_000) && n > 1_000_000
                        ? new DateText(DateText.Form.YEAR_LAST, n / 1_000_000, n / 10_000 % 100, n % 10_000, 0)
                        : null;
            case YEAR -> integer && PeriodsOfYear.isYear(n) ? DateText.of(n, 1, Span.YEAR) : null;
            case YEAR_MONTH ->
                integer && PeriodsOfYear.isYear(n / 100) ? DateText.of(n / 100, n % 100, Span.MONTH) : null;
            case COMPACT_SHORT ->
                integer && cell.length() == 6
                        ? new DateText(DateText.Form.SHORT, n / 10_000, n / 100 % 100, n % 100, 0)
                        : null;
            case YEAR_POINT_MONTH ->
                PeriodsOfYear.isYear(n) ? DateText.of(n, (int) Math.round(100 * (value - n)), 1) : null;
            case YEAR_FRACTION ->
                PeriodsOfYear.isYear(n) ? DateText.of(n, (int) (12 * (value - n) + 0.1) + 1, 1) : null;
            case SERIAL ->
                n > FIRST_SERIAL && n < LAST_SERIAL
                        ? of(LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(Math.round(86_400 * value)))
                        : null;
            default -> whole >= FIRST_UNIX_TIME ? unix(whole, zone) : null;
        };
    }

    private static @Nullable DateText compact(long digits) {
        long scale = digits < 100_000_000 ? 1 : digits < 1_000_000_000_000L ? 10_000 : 1_000_000;
        long date = digits / scale;
        int second = DateText.clock((int) (digits % scale * (scale == 10_000 ? 100 : 1)));
        return date < 100_000_000 && PeriodsOfYear.isYear((int) (date / 10_000))
                ? new DateText(
                        DateText.Form.FIXED, (int) date / 10_000, (int) date / 100 % 100, (int) date % 100, second)
                : null;
    }

    /** Seconds, or thousandths, millionths or billionths of them: each is out of range for the others. */
    private static DateText unix(long time, ZoneId zone) {
        long seconds = time;
        while (seconds > 10_000_000_000L) {
            seconds /= 1000;
        }
        return of(LocalDateTime.ofInstant(Instant.ofEpochSecond(seconds), zone));
    }

    private static DateText of(LocalDateTime time) {
        return DateText.of(time.toLocalDate(), Span.DAY).at(time.toLocalTime().toSecondOfDay());
    }
}
