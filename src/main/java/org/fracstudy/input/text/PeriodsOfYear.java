package org.fracstudy.input.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.IsoFields;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fracstudy.input.text.DateText.Span;
import org.jspecify.annotations.Nullable;

/** Periods that are counted within a year: weeks, half-years, days of the year, and codes such as M01. */
public final class PeriodsOfYear {
    /** Older and later numbers are more likely prices. */
    private static final int FIRST_YEAR = 1200;

    private static final int LAST_YEAR = 2200;

    /** The Bureau of Labor Statistics gives the mean of a year as the period after its last. */
    private static final Set<String> WHOLE_YEAR = Set.of("M13", "Q05", "S03", "A01", "A1");

    private static final Pattern COUNTED =
            Pattern.compile("(\\d{4})(?:[- ]?([WwSHh]\\d\\d?)|-?W(\\d\\d)-?([1-7])|-D?(\\d{3})|-(A1))");
    private static final Pattern FISCAL = Pattern.compile("(?:FY ?)?(\\d{4})(?: ?[-/–] ?(\\d{2}|\\d{4}))?");
    private static final Pattern CODE = Pattern.compile("(?i)(M|Q|W|S|H|QTR\\.? ?|QUARTER )(\\d\\d?)");
    private static final Pattern ORDINAL_QUARTER =
            Pattern.compile("(?i)([1-4])(?:st|nd|rd|th|\\.)? ?(?:q|qtr\\.?|quarter|quartal)");
    private static final List<String> ROMAN = List.of("I", "II", "III", "IV");
    private static final int LONGEST = 12;

    private PeriodsOfYear() {}

    public static boolean isYear(int year) {
        return year >= FIRST_YEAR && year <= LAST_YEAR;
    }

    /** 2020-W01, 2020-W01-3, 2020-S1, 2020h2 or 2020-366; otherwise null. */
    static @Nullable DateText parse(String text) {
        // 2001-02 may be a month, which only its column can tell.
        DateText fiscal = text.startsWith("FY") || text.length() == "1990-1991".length() ? fiscalYear(text) : null;
        if (fiscal != null) {
            return fiscal;
        }
        boolean possible = text.length() > 4 && text.length() <= LONGEST && "- WwSHh".indexOf(text.charAt(4)) >= 0;
        int year = possible ? CellText.wholeNumber(text.substring(0, 4)) : -1;
        Matcher counted = isYear(year) ? COUNTED.matcher(text) : null;
        if (counted == null || !counted.matches()) {
            return null;
        }
        if (counted.group(3) != null) {
            LocalDate monday = monday(year, Integer.parseInt(counted.group(3)));
            return monday == null
                    ? null
                    : DateText.of(monday.plusDays(Integer.parseInt(counted.group(4)) - 1L), Span.DAY);
        }
        if (counted.group(5) != null) {
            return dayOfYear(year, Integer.parseInt(counted.group(5)));
        }
        // Stata writes 2020w1 for the week that begins on 1 January.
        int week = text.charAt(4) == 'w' ? Integer.parseInt(text.substring(5)) : 0;
        return week >= 1 && week <= StataDates.WEEKS
                ? DateText.of(LocalDate.of(year, 1, 1).plusWeeks(week - 1L), Span.WEEK)
                : within(year, counted.group(counted.group(2) == null ? 6 : 2));
    }

    /** 1990-91, 1990/1991 or FY1990, as the first year that it names; otherwise null. */
    public static @Nullable DateText fiscalYear(String text) {
        Matcher years = FISCAL.matcher(text);
        int year = years.matches() ? Integer.parseInt(years.group(1)) : 0;
        if (!isYear(year)) {
            return null;
        }
        String next = years.group(2);
        boolean fits = next == null
                ? text.startsWith("FY")
                : Integer.toString(year + 1).endsWith(next);
        return fits ? DateText.of(year, 1, Span.YEAR) : null;
    }

    /** The period of a year that a name or code gives, such as Jan, M01, Q1, III, S01 or W52; otherwise null. */
    public static @Nullable DateText within(int year, String name) {
        if (name.isEmpty() || name.length() > LONGEST) {
            return null;
        }
        int month = Vocabulary.month(CellText.fold(name));
        if (month > 0 || WHOLE_YEAR.contains(name)) {
            return DateText.of(year, Math.max(1, month), month > 0 ? Span.MONTH : Span.YEAR);
        }
        Matcher ordinal = ORDINAL_QUARTER.matcher(name);
        if (ROMAN.contains(name) || ordinal.matches()) {
            return counted(
                    year,
                    ROMAN.contains(name) ? ROMAN.indexOf(name) + 1 : Integer.parseInt(ordinal.group(1)),
                    Span.QUARTER);
        }
        Matcher code = CODE.matcher(name);
        if (!code.matches()) {
            return null;
        }
        Span span = switch (Character.toUpperCase(name.charAt(0))) {
            case 'M' -> Span.MONTH;
            case 'Q' -> Span.QUARTER;
            case 'W' -> Span.WEEK;
            default -> Span.HALF_YEAR;
        };
        return counted(year, Integer.parseInt(code.group(2)), span);
    }

    /** A week, month, quarter or half of a year by its number from 1; null if there is none. */
    public static @Nullable DateText counted(int year, int number, Span span) {
        if (span == Span.WEEK) {
            LocalDate monday = monday(year, number);
            return monday == null ? null : DateText.of(monday, span);
        }
        int months = span == Span.MONTH ? 1 : span == Span.QUARTER ? 3 : 6;
        return number >= 1 && number <= 12 / months ? DateText.of(year, (number - 1) * months + 1, span) : null;
    }

    public static @Nullable DateText dayOfYear(int year, int day) {
        return day >= 1 && day <= Year.of(year).length() ? DateText.of(LocalDate.ofYearDay(year, day), Span.DAY) : null;
    }

    /**
     * The places of the twelve months or the four quarters among some names, in the order of the year; otherwise none.
     */
    public static List<Integer> fillYear(List<String> names) {
        for (Span span : List.of(Span.MONTH, Span.QUARTER)) {
            var places = new TreeMap<Integer, Integer>();
            int count = 0;
            for (int i = 0; i < names.size(); i++) {
                DateText period = within(FIRST_YEAR, names.get(i));
                if (period != null && period.span() == span) {
                    places.put(period.b(), i);
                    count++;
                }
            }
            if (count == places.size() && count == (span == Span.MONTH ? 12 : 4)) {
                return List.copyOf(places.values());
            }
        }
        return List.of();
    }

    /**
     * Given the places of a year's periods, the one that stands first if they run once round the year, as from April to
     * March; else 0.
     */
    public static int firstOfCycle(List<Integer> places) {
        int first = places.indexOf(Collections.min(places));
        return IntStream.range(1, places.size())
                        .allMatch(i ->
                                places.get((first + i) % places.size()) > places.get((first + i - 1) % places.size()))
                ? first
                : 0;
    }

    /** A period in a form that reads back as the same. */
    public static String text(DateText period) {
        return switch (period.span()) {
            case YEAR -> "" + period.a();
            case HALF_YEAR -> period.a() + "-S" + (period.b() + 5) / 6;
            case QUARTER -> period.a() + "-Q" + (period.b() + 2) / 3;
            case MONTH -> period.a() + "-M" + period.b();
            default -> LocalDate.of(period.a(), period.b(), period.c()).toString();
        };
    }

    /** The first ISO week is the one with 4 January. */
    private static @Nullable LocalDate monday(int year, int week) {
        LocalDate monday = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
        return monday.get(IsoFields.WEEK_BASED_YEAR) == year ? monday : null;
    }
}
