package org.fracstudy.report.author;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells an entry so that BibTeX's styles take it. They know none of BibLaTeX's fields, and read names byte by byte. */
final class PortableBibtex {
    private static final Pattern FIELD = Pattern.compile("(?m)^  (\\w+) = \\{(.*)\\},$");
    private static final Pattern CAPITAL = Pattern.compile("(?<![^\\s.,-])[\\p{Lu}&&[^A-Z]]\\p{M}*+");
    /** A formula or a web address is matched only to be passed over. */
    private static final Pattern SPECIAL =
            Pattern.compile("\\\\(?:url|href)\\{[^{}]*+\\}|\\\\.|\\$[^$]*+\\$|([&%#_$])");

    private PortableBibtex() {}

    /** From the source of an entry, under another key. */
    static String of(String source, String key, String year) {
        String fields = FIELD.matcher(source.substring(source.indexOf(",\n") + 2))
                .replaceAll(
                        field -> Matcher.quoteReplacement("  " + field.group(1).replace("journaltitle", "journal")
                                + " = {" + value(field.group(1), field.group(2)) + "},"));
        boolean dated = source.contains("\n  year = ") || !year.matches("\\d{4}.?");
        return source.substring(0, source.indexOf('{') + 1) + key + ",\n"
                + (dated ? "" : "  year = {" + year.substring(0, 4) + "},\n") + fields;
    }

    private static String value(String name, String typed) {
        if (name.matches("url|doi|eprint")) {
            return typed;
        }
        String escaped = SPECIAL.matcher(typed).replaceAll(sign -> sign.group(1) == null ? "$0" : "\\\\$0");
        return name.matches("author|editor") ? CAPITAL.matcher(escaped).replaceAll("{\\\\relax{}$0}") : escaped;
    }
}
