package org.fracstudy.report.render.math;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.study.files.Resources;

/**
 * A formula for a LaTeX file. Our own typesetter takes more than LaTeX does, such as commands of rare packages and double subscripts. A
 * formula that LaTeX is not sure to take is left as a {@link #DRAWN} mark, for a picture to replace.
 */
public final class LatexFormula {
    /** Its groups are D if it is displayed, and what {@link #source} reads. */
    public static final Pattern DRAWN = Pattern.compile("\\\\fracstudyformula\\{([DT])([A-Za-z0-9+/=]*+)\\}");

    /** Those that pdfLaTeX sets in a formula, with amsmath, amssymb and mathrsfs. */
    private static final Set<String> COMMANDS = Set.of(
            Resources.text("/org/fracstudy/report/latex-commands.txt").strip().split("\\s+"));

    private static final String ONE_ARGUMENT =
            "\\\\(?:math(?:bb|bf|cal|frak|it|normal|rm|scr|sf|tt|bin|close|inner|op|open|ord|punct|rel|ring)|boldsymbol"
                    + "|(?:wide)?(?:hat|tilde)|bar|vec|d+ot|check|breve|acute|grave|(?:over|under)(?:line|brace|\\w+arrow)|x\\w+arrow|sqrt"
                    + "|boxed|[hv]?phantom|smash|p?mod|operatorname\\*?)(?![a-zA-Z])";
    private static final String TWO_ARGUMENTS = "\\\\(?:[cdt]?frac|binom|overset|underset|stackrel)";
    private static final String SYMBOL = "\\\\(?:" + String.join("|", Symbols.GREEK.keySet())
            + "|epsilon|ell|infty|prime|top|bot|perp|ast|star|circ|dagger|pm|cdot)(?![a-zA-Z])";
    /** LaTeX wants braces around most commands in a script, as in x_\max. */
    private static final Pattern BARE_SCRIPT = Pattern.compile("(?<!\\\\)([_^]) ?((?:" + ONE_ARGUMENT + "|"
            + TWO_ARGUMENTS + "|\\\\text)(?:\\{[^{}]*+\\})++|\\\\(?:max|min|sup|inf)(?![a-zA-Z]))");

    private static final Pattern ARGUMENT = Pattern.compile("[^\\\\\\[}&_^'~]|" + SYMBOL);

    private static final String DELIMITER =
            " ?(?:[()\\[\\]|./<>]|\\\\(?:[{}|]|[lr]?[vV]ert|[lr](?:angle|floor|ceil|brace|brack)))";
    private static final String LENGTH = "-?[\\d.]*\\d ?(?:pt|em|ex|mm|cm|in)";
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "(?:\\\\(?:text(?:rm|bf|it|tt|sf|sc)?|mbox) ?\\{(?:[^\\\\{}_^&#$]++|\\\\[%&#_$ ,])*+\\})",
            "(?<open>\\\\begin\\{(?<environment>aligned|gathered|cases|(?:[pbBvV]|small)?matrix|array(?=\\}\\{))\\}(?!\\[)(?:(?<=array\\})\\{(?<columns>[lcr| ]++)\\})?|\\\\(?:substack|mathop)\\{|\\\\left"
                    + DELIMITER + "|\\{)",
            "(?<close>\\\\end\\{\\w++\\}|\\\\right" + DELIMITER + "|\\}(?:\\\\limits)?)",
            "(?<row>\\\\\\\\(?:\\[" + LENGTH + "\\]|(?!\\[))(?: ?\\\\hline)?)",
            "(?<script>'*+\\^|_|'++)",
            "\\\\(?:[bB]igg?[lrm]?|(?<middle>middle))" + DELIMITER + "|\\\\hspace\\{" + LENGTH
                    + "\\}|\\\\(?:sum|prod|int|lim|max|min|sup|inf)\\\\(?:no)?limits",
            "(?<unary>\\\\sqrt\\[\\w++\\]|" + ONE_ARGUMENT + ")",
            "\\\\(?<command>[a-zA-Z]++)|\\\\[,;:! {}|%&#_$]|[^\\\\_^#$]"));

    private LatexFormula() {}

    /** A group that is open, and what TeX has seen in it. */
    private static final class Group {
        final String opening;
        final int columns;
        final Set<Character> scripts = new HashSet<>();
        int column = 1;
        /** The arguments that a command or a script still waits for. */
        int owed;

        boolean divided;

        Group(String opening, int columns) {
            this.opening = opening;
            this.columns = columns;
        }
    }

    /** What stands between the dollar signs. */
    public static String of(String formula, boolean displayed) {
        String latex = BARE_SCRIPT
                .matcher(oneLine(formula).replace("{split}", "{aligned}"))
                .replaceAll("$1{$2}");
        if (compiles(latex)) {
            return Pattern.compile("[^\\x00-\\x7F]")
                    .matcher(latex)
                    .replaceAll(letter -> Matcher.quoteReplacement("{\\text{" + Escape.latex(letter.group()) + "}}"));
        }
        return "\\fracstudyformula{" + (displayed ? "D" : "T")
                + Base64.getEncoder().encodeToString(formula.strip().getBytes(StandardCharsets.UTF_8)) + "}";
    }

    public static String source(MatchResult drawn) {
        return new String(Base64.getDecoder().decode(drawn.group(2)), StandardCharsets.UTF_8);
    }

    /** A bare percent sign would hide the end of the formula from TeX. */
    public static String oneLine(String formula) {
        return formula.replaceAll("(?<!\\\\)%.*", "").replaceAll("\\s+", " ").strip();
    }

    private static boolean compiles(String latex) {
        var open = new ArrayDeque<Group>(List.of(new Group("", 0)));
        Matcher token = TOKEN.matcher(latex);
        for (int at = 0; at < latex.length(); at = token.end()) {
            if (!token.region(at, latex.length()).lookingAt() || !(token.group().equals(" ") || takes(token, open))) {
                return false;
            }
        }
        return open.size() == 1 && open.getFirst().owed == 0;
    }

    private static boolean takes(Matcher token, Deque<Group> open) {
        Group group = open.getFirst();
        String text = token.group();
        if (group.owed > 0) {
            group.owed--;
            if (!ARGUMENT.matcher(text).matches()) {
                return false;
            }
        } else if (token.group("script") != null) {
            group.owed = text.endsWith("'") ? 0 : 1;
            return group.scripts.add(text.startsWith("_") ? '_' : '^');
        } else {
            group.scripts.clear();
            group.owed = token.group("unary") != null ? 1 : text.matches(TWO_ARGUMENTS) ? 2 : 0;
        }
        if (token.group("open") != null) {
            open.push(new Group(text, columns(token)));
            return true;
        }
        if (token.group("close") != null) {
            String opening = open.size() > 1 ? open.pop().opening : "";
            return text.startsWith("}")
                    ? opening.matches(text.equals("}") ? "(\\\\(substack|mathop))?\\{" : "\\\\mathop\\{")
                    : opening.startsWith(text.startsWith("\\end") ? text.replace("\\end", "\\begin") : "\\left");
        }
        if (token.group("row") != null || text.equals("&")) {
            group.column = text.equals("&") ? group.column + 1 : 1;
            return group.column <= group.columns;
        }
        if (text.matches("\\\\(over|atop|choose)")) {
            group.divided = !group.divided;
            return group.divided;
        }
        return token.group("middle") != null
                ? group.opening.startsWith("\\left")
                : token.group("command") == null || COMMANDS.contains(token.group("command"));
    }

    /** Zero where there are no rows. */
    private static int columns(Matcher opening) {
        return switch (Objects.requireNonNullElse(opening.group("environment"), opening.group())) {
            case "array" ->
                Objects.requireNonNullElse(opening.group("columns"), "")
                        .replaceAll("[| ]", "")
                        .length();
            case "gathered", "\\substack{" -> 1;
            case "cases" -> 2;
            default -> opening.group("environment") == null ? 0 : 10;
        };
    }
}
