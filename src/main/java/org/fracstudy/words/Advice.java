package org.fracstudy.words;

import java.util.regex.Pattern;

/**
 * Parts what a message states from what it advises. The terminal prints both, and a report only the fact.
 *
 * <p>A message gives its fact first. Its advice is a remark in brackets that names a key between backticks, and all from
 * the first later clause that names such a key or opens with an order. The rule reads the words themselves, so that it
 * also holds for the messages that an old output folder has stored.
 */
public final class Advice {
    private static final String ORDER =
            "(?i:add|change|check|choose|give|leave|lower|name|narrow|raise|remove|search|set|use|widen) ";
    private static final Pattern ASIDE = Pattern.compile(" \\([^()`]*+`[^()]*+\\)");
    /** A user's own words stand in quotation marks, and are passed over. */
    private static final Pattern CURE =
            Pattern.compile("\"[^\"]*+\"|“[^”]*+”|(?<cure>[.;:] " + ORDER + "|\\. (?=[^.`]*+`))");

    private Advice() {}

    /** A sentence or clause without its advice. */
    public static String fact(String message) {
        String plain = ASIDE.matcher(message).replaceAll("");
        return CURE.matcher(plain)
                .results()
                .filter(found -> found.group(1) != null)
                .findFirst()
                .map(cure -> plain.substring(0, cure.start()) + (plain.endsWith(".") ? "." : ""))
                .orElse(plain);
    }

    public static boolean isIn(String message) {
        return !fact(message).equals(message);
    }
}
