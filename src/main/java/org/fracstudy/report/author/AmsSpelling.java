package org.fracstudy.report.author;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.report.render.math.Formulas;

/** Respells what authors are used to typing in a formula, as LaTeX that every format can set within one equation. */
final class AmsSpelling {
    private static final Pattern UNNUMBERED =
            Pattern.compile("\\\\begin\\{((align|gather|equation|multline|eqnarray)\\*|displaymath)\\}");
    /** The commands of other packages, and those that only guide TeX's spacing, each with what stands in for it. */
    private static final Map<String, String> COMMANDS = Stream.of("""
            bm=\\boldsymbol pmb=\\boldsymbol mathbbm=\\mathbf mathds=\\mathbf coloneqq=\\mathrel{:=} eqqcolon=\\mathrel{=:}
            nicefrac=\\tfrac sfrac=\\tfrac textnormal=\\text textup=\\text hbox=\\text emph=\\textit lparen=( rparen=) lt=< gt=>
            dotsm=\\cdots bigm=\\big Bigm=\\Big biggm=\\bigg enspace=\\; hfill=\\quad
            nonumber= notag= ensuremath= allowbreak= nobreak= relax= mathstrut= displaybreak=""".split("\\s+", -1))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    /** Words, a command, or a character that is none of ASCII. */
    private static final Pattern PART =
            Pattern.compile("(\\\\(?:text[a-z]*|[mh]box)\\s*\\{[^{}]*\\})|\\\\([a-zA-Z]+|.)|([^\\x00-\\x7f])");

    private static final String LENGTH = "\\s*(?:\\{-?[\\d.]+ ?[a-z]{2}\\}|-?[\\d.]+ ?[a-z]{2})";
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+|.)");
    private static final Pattern ENVIRONMENT =
            Pattern.compile("(?s)\\\\begin\\{.*\\\\end\\{|\\\\substack.*|\\\\[&%#$_]");

    /** What LaTeX would refuse, or read otherwise than it was meant. */
    private static final Map<String, String> FLAWS = new TreeMap<>(Map.of(
            "\\\\begin\\{(flalign|alignat)\\*?\\}",
            "this environment cannot stand within a formula. Use 'aligned' or 'gathered'",
            "\\\\tag\\b",
            "equations are numbered in order, with no \\tag. Remove it, and refer to the equation by a label such as {#eq-model}",
            "(?<!\\\\)%(?!\\n)",
            "% would hide the rest of this formula. Write \\% for the sign"));

    private AmsSpelling() {}

    static String of(String latex) {
        String lines = latex.replaceAll("(?<!\\\\)%.*", "")
                .replaceAll("\\\\(begin|end)\\{(equation\\*?|displaymath)\\}", "")
                .replaceAll("\\\\(begin|end)\\{(align|gather)\\*?\\}", "\\\\$1{$2ed}")
                .replaceAll("\\\\(begin|end)\\{multline\\*?\\}", "\\\\$1{gathered}")
                .replaceAll("\\\\(begin|end)\\{dcases\\}", "\\\\$1{cases}")
                .replaceAll("\\\\(?:m?kern|mspace|[hm]skip)" + LENGTH.replace("-?", "-"), "\\\\!")
                .replaceAll("\\\\(?:m?kern|mspace|[hm]skip)" + LENGTH, "\\\\,")
                .replaceAll("\\\\hspace\\*", "\\\\hspace")
                .replaceAll("\\\\mathbb\\s*(\\{1\\}|1)", "\\\\mathbf{1}");
        if (lines.contains("{eqnarray")) {
            lines = lines.replaceAll("\\{eqnarray\\*?\\}", "{aligned}")
                    .replaceAll("&([^&\\n]{0,20}?)(?<!\\\\\\\\\\s{0,9})&", "&$1 ");
        }
        String outside = ENVIRONMENT.matcher(lines).replaceAll("");
        if (outside.contains("&") || outside.contains("\\\\")) {
            String name = outside.contains("&") ? "aligned" : "gathered";
            lines = "\\begin{" + name + "}" + lines + "\\end{" + name + "}";
        }
        String typed = PART.matcher(lines)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(3) == null
                                ? part.group().replace("---", "—").replace("--", "–")
                                : Formulas.command(part.group(3)).orElse(part.group())));
        return COMMAND.matcher(typed)
                .replaceAll(
                        command -> Matcher.quoteReplacement(COMMANDS.getOrDefault(command.group(1), command.group())))
                .strip();
    }

    static Optional<String> flaw(String latex) {
        return FLAWS.keySet().stream()
                .filter(pattern -> Pattern.compile(pattern).matcher(latex).find())
                .map(FLAWS::get)
                .findFirst();
    }

    static boolean isUnnumbered(String latex) {
        return UNNUMBERED.matcher(latex).find();
    }
}
