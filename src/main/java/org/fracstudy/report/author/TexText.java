package org.fracstudy.report.author;

import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.analysis.exhibit.Numbers;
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
    private static final Pattern TOKEN = Pattern.compile(
            "(?<=\\\\url\\{)([^{}]+)|\\$(?!\\s)([^$]+)(?<![\\s\\\\])\\$(?!\\d)|\\\\([a-zA-Z]+)\\s*|\\\\(.)|---?|``|''|[{}~`']");
    private static final Map<String, String> NAMED = named(
            "o ø O Ø l ł L Ł ss ß aa å AA Å ae æ AE Æ oe œ OE Œ i ı dh ð th þ TH Þ textendash – textemdash — "
                    + "textquoteright ’ textquoteleft ‘ textquotesingle ’ "
                    + "textquotedblleft “ textquotedblright ” ldots … dots … textbackslash \\ textless < "
                    + "textgreater > textbar | textasciitilde ~ textunderscore _ textregistered ® pounds £ euro "
                    + "€ texteuro € textsterling £ textdollar $ textyen ¥ textcent ¢ textdegree ° textpercent % textperthousand ‰ "
                    + "textcopyright © copyright © texttrademark ™ textsection § P ¶ dag † textdagger † textellipsis … textpm ± "
                    + "texttimes × textminus − textmu μ textonehalf ½ textquotedbl \" textasciicircum ^ textbraceleft { "
                    + "textbraceright } guillemotleft « guillemotright » guillemetleft « guillemetright » glqq „ grqq “ "
                    + "textquestiondown ¿ textexclamdown ¡ textperiodcentered · textbullet • textordfeminine ª textordmasculine º "
                    + "DH Ð dj đ DJ Đ ng ŋ j ȷ slash / hyphen - space \u00a0 nobreakspace \u00a0 S § LaTeX LaTeX TeX TeX -- – --- — `` “ '' ” ` ‘ ' ’");

    /** The commands that set a style until their group ends. */
    private static final String DECLARATIONS =
            "em|it|bf|sc|rm|sf|tt|sl|(it|sc|sl|up)shape|bfseries|normalfont|relax|protect|xspace|unskip|newblock";

    /** Crossref and Zotero leave these in titles. */
    private static final Pattern HTML = Pattern.compile("</?(?:i|b|em|su[bp]|scp|span)\\b[^<>]*>");

    private static final Pattern SCRIPT = Pattern.compile("([_^])(\\d+)(?![.\\p{L}])");

    private TexText() {}

    private static Map<String, String> named(String pairs) {
        String[] words = pairs.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }

    /** A command with an argument leaves that. An unknown one without stays as typed, for the caller to object to. */
    static String plain(String latex) {
        String simple = latex.replaceAll("\\\\(?:noopsort|noop|href)\\{[^{}]*\\}", "")
                .replaceAll("\\\\(?:enquote|mkbibquote)\\{([^{}]*)\\}", "“$1”")
                .replaceAll("\\\\textcommabelow\\s*\\{?(\\p{L})", "$1\u0326")
                .replaceAll("\\\\textsubscript\\{(\\d+)\\}", "\\$_{$1}\\$")
                .replaceAll("\\\\textsuperscript\\{(\\d+)\\}", "\\$^{$1}\\$");
        String accented = ACCENT.matcher(simple)
                .replaceAll(match -> Objects.requireNonNullElse(match.group(2), match.group(3))
                        + COMBINING.charAt(ACCENTS.indexOf(match.group(1))));
        String text = TOKEN.matcher(accented).replaceAll(match -> Matcher.quoteReplacement(token(match, accented)));
        return Normalizer.normalize(HTML.matcher(text).replaceAll("").replace("&amp;", "&"), Normalizer.Form.NFC)
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static String token(MatchResult match, String text) {
        String address = match.group(1);
        String formula = match.group(2);
        String command = match.group(3);
        String escaped = match.group(4);
        if (address != null) {
            return address;
        }
        if (formula != null) {
            return SCRIPT.matcher(Formulas.reading(formula))
                    .replaceAll(script -> script.group(1).equals("^")
                            ? Numbers.raised(script.group(2))
                            : script.group(2)
                                    .chars()
                                    .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                                    .collect(Collectors.joining()));
        }
        if (escaped != null) {
            return "-/!@()".contains(escaped) ? "" : ",;\\".contains(escaped) ? " " : escaped;
        }
        if (command != null && !NAMED.containsKey(command) && !command.matches(DECLARATIONS)) {
            String symbol = Formulas.reading("\\" + command.replaceFirst("^text(?=.)", ""));
            boolean hasArgument = text.startsWith("{", match.end()) && !text.startsWith("{}", match.end());
            return hasArgument ? "" : symbol.length() > 0 ? symbol : "\\" + command + " ";
        }
        return match.group().equals("~")
                ? " "
                : NAMED.getOrDefault(Objects.requireNonNullElse(command, match.group()), "");
    }
}
