package org.fracstudy.input.cells;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The dates of a workbook, which are numbers under a date format. */
final class SheetDates {
    /** A day of the year 9839. */
    private static final int LAST_SERIAL = 2_900_000;

    /** A day of the year 1001. Excel shows no date before 1900, but other programs count back. */
    private static final int FIRST_SERIAL = -328_000;

    /** Excel believes that 1900 was a leap year, and this its 29 February. */
    private static final int FALSE_LEAP_DAY = 60;

    private SheetDates() {}

    static boolean isInRange(double serial) {
        return (serial >= 0 && serial <= LAST_SERIAL) || (serial <= -1 && serial >= FIRST_SERIAL);
    }

    /** The date, time or both in ISO form. */
    static String text(double serial, boolean from1904) {
        LocalDate origin = from1904
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, serial > 0 && serial < FALSE_LEAP_DAY ? 31 : 30);
        LocalDateTime time = origin.atStartOfDay().plusSeconds(Math.round(86_400 * serial));
        if (serial >= 0 && serial < 1) {
            return time.toLocalTime().toString();
        }
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    /** The built-in date formats of ECMA-376, Western and East Asian, and any other that shows days, years or hours. */
    static boolean isDateFormat(@Nullable Integer id, @Nullable String pattern) {

        if (id != null
                && ((id >= 14 && id <= 22)
                        || (id >= 27 && id <= 36)
                        || (id >= 45 && id <= 47)
                        || (id >= 50 && id <= 58))) {
            return true;
        }
        String format = pattern == null ? "" : pattern.toLowerCase(Locale.ROOT);
        char until = 0;
        for (int i = 0; i < format.length(); i++) {
            char c = format.charAt(i);
            if (until != 0) {
                until = c == until ? 0 : until;
            } else if (c == '"' || c == '[') {
                until = c == '[' ? ']' : c;
            } else if (c == '\\' || c == '_' || c == '*') {
                i++;
            } else if (c == 'd' || c == 'y' || c == 'h') {
                return true;
            }
        }
        return false;
    }
}
