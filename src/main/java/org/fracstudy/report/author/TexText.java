package org.fracstudy.report.author;

import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.report.render.math.Formulas;

/**
 * Reads the LaTeX of a .bib field as Unicode. JBibTeX's printer would drop the accents of ç, ô, ć and ő, and the
 * letter ł.
 */
final class TexText {
    private static final String ACCENTS = "`'^\"~=.uvHckrdb";
    private static final String COMBINING =
            "\u0300\u0301\u0302\u0308\u0303\u0304\u0307\u0306\u030c\u030b\u0327\u0328\u030a\u0323\u0331";
    private static final Pattern ACCENT =
            Pattern.compile("\\\\([`'^\"~=.]|[uvHckrdb](?![a-zA-Z]))\\s*\\{?\\s*(?:\\\\([ij])(?![a-zA-Z]) ?|(\\p{L}))");
    private static final Pattern TOKEN =
            Pattern.compile("(?<=\\\\url\\{)([^{}]+)|\\$([^$]+)\\$|\\\\([a-zA-Z]+)\\s*|\\\\(.)|---?|``|''|[{}~`']");
    private static final Map<String, String> NAMED =
            named("o ø O Ø l ł L Ł ss ß aa å AA Å ae æ AE Æ oe œ OE Œ i ı dh ð th þ TH Þ textendash – textemdash — "
                    + "textquoteright ’ textquoteleft ‘ textquotesingle ’ "
                    + "textquotedblleft “ textquotedblright ” ldots … dots … textbackslash \\ textless < "
                    + "textgreater > textbar | textasciitilde ~ textunderscore _ textregistered ® pounds £ euro "
                    + "€ texteuro € S § LaTeX LaTeX TeX TeX -- – --- — `` “ '' ” ` ‘ ' ’");

    private TexText() {}

    private static Map<String, String> named(String pairs) {
        String[] words = pairs.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }

    /** A command that only sets a style, or is unknown, leaves its argument. */
    static String plain(String latex) {
        String accented = ACCENT.matcher(latex)
                .replaceAll(match -> Objects.requireNonNullElse(match.group(2), match.group(3))
                        + COMBINING.charAt(ACCENTS.indexOf(match.group(1))));
        String text = TOKEN.matcher(accented).replaceAll(match -> Matcher.quoteReplacement(token(match)));
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static String token(MatchResult match) {
        String address = match.group(1);
        String formula = match.group(2);
        String command = match.group(3);
        String escaped = match.group(4);
        if (address != null) {
            return address;
        }
        if (formula != null) {
            return Formulas.reading(formula);
        }
        if (escaped != null) {
            return "-/!".contains(escaped) ? "" : ",;\\".contains(escaped) ? " " : escaped;
        }
        return match.group().equals("~")
                ? " "
                : NAMED.getOrDefault(Objects.requireNonNullElse(command, match.group()), "");
    }
}
