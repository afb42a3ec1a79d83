package org.fracstudy.input.text;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Set;
import org.fracstudy.input.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * A date as one cell spells it, before the whole column has settled what is ambiguous.
 *
 * @param second the time of day, or 0
 * @param span how long a period it names
 * @param offset the seconds by which its zone is ahead of UTC, or {@link #NO_ZONE}
 */
public record DateText(Form form, int a, int b, int c, int second, Span span, int offset) {
    public static final int INVALID = Integer.MIN_VALUE;
    public static final int USUAL_EARLIEST_YEAR = 1940;
    /** As the earliest year, it lets each year stand as it is written. */
    public static final int ANY_YEAR = 0;

    public static final int NO_ZONE = Integer.MIN_VALUE;

    /** From the finest to the coarsest. */
    public enum Span {
        DAY(1),
        WEEK(7),
        MONTH(31),
        QUARTER(92),
        HALF_YEAR(184),
        YEAR(366);

        public final int mostDays;

        Span(int mostDays) {
            this.mostDays = mostDays;
        }
    }

    public DateText(Form form, int a, int b, int c, int second) {
        this(form, a, b, c, second, Span.DAY, NO_ZONE);
    }

    /** The period that begins with a month. */
    public static DateText of(int year, int month, Span span) {
        return new DateText(Form.FIXED, year, month, 1, 0, span, NO_ZONE);
    }

    public static DateText of(LocalDate first, Span span) {
        return new DateText(
                Form.FIXED, first.getYear(), first.getMonthValue(), first.getDayOfMonth(), 0, span, NO_ZONE);
    }

    public DateText at(int time) {
        return new DateText(form, a, b, c, time, span, offset);
    }

    public DateText inZone(int ahead) {
        return new DateText(form, a, b, c, second, span, ahead);
    }

    public enum Form {
        /** Year, month, day. */
        FIXED,
        /** 01/02/2003. */
        YEAR_LAST,
        /** 01/02/03. */
        SHORT,
        /** 01-Feb-03. */
        MONTH_BETWEEN
    }

    /** Weekdays, ordinal endings and the small words inside a date. */
    private static final Set<String> IGNORED =
            Set.of(("mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday"
                            + " thursday friday saturday sunday mo di mi do fr sa so montag dienstag mittwoch "
                            + "donnerstag freitag samstag"
                            + " sonntag lun mer jeu ven sam dim lundi mardi mercredi jeudi vendredi samedi "
                            + "dimanche lunes martes"
                            + " miercoles jueves viernes sabado domingo segunda terca quarta quinta sexta feira "
                            + "lunedi martedi mercoledi"
                            + " giovedi venerdi sabato domenica poniedzialek wtorek sroda czwartek piatek sobota "
                            + "niedziela pondeli utery"
                            + " streda ctvrtek patek nedele st nd rd th er o de del of den r t at 年 月 日 火 水 木 金 "
                            + "土 年度 星 期 周"
                            + " 一 二 三 四 五 六 曜")
                    .split(" ", -1));

    /** The epoch day, or {@link #INVALID}. Years before 1000 are slips, unless the earliest is {@link #ANY_YEAR}. */
    public int day(DateOrder order, int earliestYear) {
        boolean yearFirst = form == Form.FIXED || (order == DateOrder.YEAR_FIRST && form != Form.YEAR_LAST);
        if (order == DateOrder.YEAR_FIRST && !yearFirst) {
            return INVALID;
        }
        boolean monthFirst = !yearFirst && order == DateOrder.MONTH_FIRST && form != Form.MONTH_BETWEEN;
        int year = year(order);
        year = year < 100 ? earliestYear + Math.floorMod(year - earliestYear, 100) : year;
        int month = monthFirst ? a : b;
        int day = yearFirst ? c : monthFirst ? b : a;
        if (year < Math.min(1000, earliestYear)
                || year > 9999
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(year))) {
            return INVALID;
        }
        return (int) LocalDate.of(year, month, day).toEpochDay();
    }

    /** The year as written. */
    public int year(DateOrder order) {
        return form == Form.FIXED || (order == DateOrder.YEAR_FIRST && form != Form.YEAR_LAST) ? a : c;
    }

    public static DateText of(int year, int month, int day) {
        return new DateText(Form.FIXED, year, month, day, 0);
    }

    /** A date that cannot be taken for a number, or null. */
    public static @Nullable DateText parse(String cell) {
        if (cell.length() == 10
                && cell.charAt(4) == '-'
                && cell.charAt(7) == '-'
                && CellText.digits(cell) == 8
                && cell.charAt(0) != '0') {
            return of(
                    Integer.parseInt(cell, 0, 4, 10),
                    Integer.parseInt(cell, 5, 7, 10),
                    Integer.parseInt(cell, 8, 10, 10));
        }
        if (cell.length() < 4 || cell.length() > 80) {
            return null;
        }
        String text = CellText.narrow(cell);
        DateText period = PeriodsOfYear.parse(text);
        DateText date = period == null ? withTime(text) : period;
        return date == null || text.indexOf(':') < 0 ? date : date.inZone(TimeZones.offset(text));
    }

    private static @Nullable DateText withTime(String text) {
        int colon = text.indexOf(':');
        if (colon == 4 && text.lastIndexOf(':') == 4 && CellText.digits(text.substring(0, 4)) == 4) {
            // 1990:01 and 1990:Q1.
            return calendar(text.replace(':', '-'), 0);
        }
        if (colon < 0) {
            // Italians and Finns write 17.35.00 for the time.
            int space = text.lastIndexOf(' ');
            int second = space < 8
                    ? -1
                    : time(text.substring(space + 1).replace('.', ':').replace('h', ':'));
            DateText timed = second < 0 ? null : calendar(text.substring(0, space), second);
            return timed == null ? calendar(text, 0) : timed;
        }
        int from = colon;
        while (from > 0 && colon - from < 2 && CellText.isDigit(text.charAt(from - 1))) {
            from--;
        }
        int second = time(text.substring(from));
        DateText date = second < 0 ? null : calendar(text.substring(0, from), second);
        if (second >= 0 && (date == null || (date.a < 100 && date.c < 100))) {
            // The year may follow the time: Mon Jan 03 00:00:00 CET 2000.
            String last = text.substring(text.lastIndexOf(' ') + 1);
            if (last.length() == 4 && CellText.digits(last) == 4) {
                return calendar(text.substring(0, from) + last, second);
            }
        }
        return date;
    }

    /** Seconds since midnight of text that begins with a time, or -1. A zone after it is ignored. */
    public static int time(String text) {
        int[] parts = new int[3];
        int part = 0;
        int i = 0;
        for (; i < text.length(); i++) {
            char c = text.charAt(i);
            if (CellText.isDigit(c) && parts[part] < 100) {
                parts[part] = 10 * parts[part] + (c - '0');
            } else if (c == ':' && part < 2 && i > 0) {
                part++;
            } else {
                break;
            }
        }
        if (part == 0 || parts[0] > 24 || parts[1] > 59 || parts[2] > 60) {
            return -1;
        }
        String rest = text.substring(i);
        if (rest.indexOf(',') >= 0 || rest.indexOf(';') >= 0 || rest.indexOf('\t') >= 0 || CellText.digits(rest) > 13) {
            return -1;
        }
        String half = CellText.fold(rest);
        int hour = half.startsWith("pm") ? parts[0] % 12 + 12 : half.startsWith("am") ? parts[0] % 12 : parts[0];
        return Math.min(86_399, 3600 * hour + 60 * parts[1] + parts[2]);
    }

    private static @Nullable DateText calendar(String text, int second) {
        int[] values = new int[3];
        int[] lengths = new int[3];
        int count = 0;
        int month = 0;
        int monthAt = -1;
        int quarterAt = -1;
        boolean marked = false;
        for (int i = 0, end; i < text.length(); i = end) {
            char c = text.charAt(i);
            end = tokenEnd(text, i);
            if (CellText.isDigit(c)) {
                if (count == 3 || end - i > 8) {
                    return null;
                }
                values[count] = Integer.parseInt(text, i, end, 10);
                lengths[count++] = end - i;
            } else if (Character.isLetter(c)) {
                String word = CellText.fold(text.substring(i, end));
                marked = true;
                if (Vocabulary.month(word) > 0) {
                    month = Vocabulary.month(word);
                    monthAt = count;
                } else if (word.equals("q") || (word.equals("t") && second == 0 && count < 2 && end < text.length())) {
                    quarterAt = count;
                } else if (!IGNORED.contains(word)
                        && !(word.equals("m") && count == 1)
                        && !(word.equals("z") && count == 3)) {
                    return null;
                }
            } else if (c == '-' || c == '/') {
                marked |= count > 0;
            } else if (".,'()_".indexOf(c) < 0 && !CellText.isSpace(c)) {
                return null;
            }
        }
        if (quarterAt >= 0) {
            return count == 2 && month == 0 ? quarter(values, lengths, quarterAt) : null;
        }
        if (month > 0) {
            return named(values, lengths, count, month, monthAt, second);
        }
        if (count == 3) {
            return marked || text.indexOf(',') < 0 ? numeric(values, lengths, second) : null;
        }
        if (count == 2 && marked && lengths[0] + lengths[1] <= 6 && Math.max(lengths[0], lengths[1]) == 4) {
            return lengths[0] == 4 ? of(values[0], values[1], Span.MONTH) : of(values[1], values[0], Span.MONTH);
        }
        if (lengths[0] == 8
                && (count == 1
                        ? text.length() > 8 && (second > 0 || text.endsWith(" ") || text.endsWith("T"))
                        : lengths[1] == 6 && " T".indexOf(text.charAt(8)) >= 0)) {
            int time = count == 1 ? second : clock(values[1]);
            return new DateText(Form.FIXED, values[0] / 10_000, values[0] / 100 % 100, values[0] % 100, time);
        }
        return count == 1 && lengths[0] == 4 && text.indexOf('年') == 4 ? of(values[0], 1, Span.YEAR) : null;
    }

    /** Seconds since midnight of hhmmss. */
    public static int clock(int digits) {
        return Math.min(86_399, digits / 10_000 * 3600 + digits / 100 % 100 * 60 + digits % 100);
    }

    private static int tokenEnd(String text, int from) {
        char first = text.charAt(from);
        int end = from + 1;
        while (end < text.length()
                && (CellText.isDigit(first)
                        ? CellText.isDigit(text.charAt(end))
                        : isAlphabetic(first) && isAlphabetic(text.charAt(end)))) {
            end++;
        }
        return end;
    }

    private static boolean isAlphabetic(char c) {
        return Character.isLetter(c) && !Character.isIdeographic(c);
    }

    private static @Nullable DateText quarter(int[] values, int[] lengths, int quarterAt) {
        // 1990Q1, Q1 1990, 1Q90.
        int at = quarterAt == 1 && lengths[0] > 1 ? 1 : 0;
        boolean valid = lengths[at] == 1
                && values[at] >= 1
                && values[at] <= 4
                && (lengths[1 - at] == 4 || lengths[1 - at] == 2);
        return valid ? of(values[1 - at], 3 * values[at] - 2, Span.QUARTER) : null;
    }

    private static @Nullable DateText named(
            int[] values, int[] lengths, int count, int month, int monthAt, int second) {
        if (count == 1 && (lengths[0] == 4 || lengths[0] == 2)) {
            return of(values[0], month, Span.MONTH);
        }
        if (count != 2 || lengths[0] == 3 || lengths[1] == 3) {
            return null;
        }
        if (lengths[0] == 4) {
            return new DateText(Form.FIXED, values[0], month, values[1], second);
        }
        return lengths[1] == 4 || monthAt != 1
                ? new DateText(Form.FIXED, values[1], month, values[0], second)
                : new DateText(Form.MONTH_BETWEEN, values[0], month, values[1], second);
    }

    private static @Nullable DateText numeric(int[] values, int[] lengths, int second) {
        if (lengths[1] > 2) {
            return null;
        }
        Form form = lengths[0] == 4 && lengths[2] <= 2
                ? Form.FIXED
                : lengths[0] > 2 ? null : lengths[2] == 4 ? Form.YEAR_LAST : lengths[2] <= 2 ? Form.SHORT : null;
        return form == null ? null : new DateText(form, values[0], values[1], values[2], second);
    }

    public static String iso(int day) {
        return LocalDate.ofEpochDay(day).toString();
    }
}
