package org.fracstudy.input.text;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The zone that follows a time. */
public final class TimeZones {
    private static final Pattern ZONE =
            Pattern.compile("\\d:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[AaPp][Mm])? ?([A-Z]{1,4})? "
                    + "?(?:([-+])(\\d\\d?):?(\\d\\d)?)?(?![\\d:])");

    /** Hours ahead of UTC. Names with several meanings, such as CST and IST, are not here. */
    private static final Map<String, Integer> NAMED =
            Map.of("Z", 0, "UTC", 0, "GMT", 0, "CET", 1, "CEST", 2, "EST", -5, "EDT", -4, "JST", 9);

    private TimeZones() {}

    /** Seconds ahead of UTC, or {@link DateText#NO_ZONE}. */
    public static int offset(String text) {
        Matcher zone = ZONE.matcher(text);
        if (!zone.find()) {
            return DateText.NO_ZONE;
        }
        if (zone.group(2) != null) {
            int minutes = 60 * Integer.parseInt(zone.group(3))
                    + (zone.group(4) == null ? 0 : Integer.parseInt(zone.group(4)));
            return (zone.group(2).equals("-") ? -60 : 60) * minutes;
        }
        Integer hours = zone.group(1) == null ? null : NAMED.get(zone.group(1));
        return hours == null ? DateText.NO_ZONE : 3600 * hours;
    }
}
