package org.fracstudy.analysis.persistence;

import java.util.regex.Pattern;

/** The names that agencies give to sums of countries, which would count those countries twice. */
final class Aggregates {
    /** Any name that has one of these is an aggregate. */
    private static final String WORDS = "aggregates?|economies|countries|small states|(high|middle|low) income"
            + "|demographic dividend|IDA|IBRD|OECD|euro ?(area|zone)|European Union|Arab World|Sub-Saharan"
            + "|Africa (Eastern|Western)|& (Pacific|Central Asia|Caribbean)|North Africa|Central Europe"
            + "|Fragile and conflict";

    /** These are aggregates only as the whole name: the regions, and the codes of the World Bank, Eurostat and the OECD. */
    private static final String NAMES = "(?i:world|total|north america|south asia|africa|asia|europe|oceania)"
            + "|WLD|EMU|EUU|OED|OAVG|G-?(7|20)|(EA|EU)\\d\\d(_\\d{4})?";

    private static final Pattern PATTERN = Pattern.compile("(?i:.*(?<!\\p{L})(" + WORDS + ")(?!\\p{L}).*)|" + NAMES);

    private Aggregates() {}

    static boolean isOne(String name) {
        return PATTERN.matcher(name).matches();
    }
}
