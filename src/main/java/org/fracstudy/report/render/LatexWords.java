package org.fracstudy.report.render;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.math.LatexFormula;
import org.fracstudy.report.render.text.Escape;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** An exhibit's caption and notes in LaTeX, and the way from any line of the body to LaTeX. */
record LatexWords(String caption, String notes) {
    private static final Pattern NUMBERED = Pattern.compile("(Table|Figure|Section)\u00a0.*");

    /**
     * @param notes the built-in ones, which follow any of the author's
     *
     */
    static LatexWords of(NumberedBody body, Exhibit exhibit, List<Text> notes) {
        Function<Element, String> line = words -> {
            String linked = line(words, body);
            String alone = line(words, id -> Optional.empty());
            // A table's file is also used without the report, and then has nothing to refer to.
            return exhibit instanceof Table && !linked.equals(alone)
                    ? "\\ifdefined\\fracstudybody " + linked + "\\else " + alone + "\\fi{}"
                    : linked;
        };
        return new LatexWords(
                body.wording("x-caption", exhibit.id()).map(line).orElseGet(() -> Formulas.latex(exhibit.caption())),
                Stream.concat(
                                body.wording("x-notes", exhibit.id()).map(line).stream(),
                                notes.stream().map(Formulas::latex))
                        .collect(Collectors.joining(" "))
                        .strip());
    }

    /** The label of an anchor. A table's is that of its own file. */
    static Optional<String> label(NumberedBody body, String anchor) {
        return body.numbers().keySet().stream()
                .filter(id -> NumberedBody.anchor(id).equals(anchor))
                .findFirst()
                .map(id -> (body.exhibit(id) instanceof Table ? "tab:" : "fig:") + id)
                .or(() -> Optional.of("fracstudy:" + anchor.replaceAll("[^A-Za-z0-9-]", "-")));
    }

    /** What an element holds, as one line. */
    static String line(Element element, NumberedBody body) {
        return line(Citation.spelt(element, body.works(), Citation::natbib), id -> label(body, id));
    }

    private static String line(Element element, Function<String, Optional<String>> labels) {
        return nodes(element.childNodes(), labels).replaceAll("[ \\n]+", " ").strip();
    }

    private static String nodes(List<Node> nodes, Function<String, Optional<String>> labels) {
        return nodes.stream()
                .map(node -> node instanceof TextNode text
                        ? breakable(text.getWholeText())
                        : node instanceof Element part
                                ? phrase(part, labels)
                                : node instanceof DataNode citation ? citation.getWholeData() : "")
                .collect(Collectors.joining());
    }

    /** A web address may break after a slash. */
    private static String breakable(String text) {
        String latex = Escape.latex(text);
        return text.contains("://") ? latex.replaceAll("/(?=\\w)", "/\\\\allowbreak{}") : latex;
    }

    private static String phrase(Element part, Function<String, Optional<String>> labels) {
        String inner = nodes(part.childNodes(), labels);
        return switch (part.normalName()) {
            case "x-math", "x-equation" -> "$" + LatexFormula.of(part.wholeText(), false) + "$";
            case "em", "i" -> "\\emph{" + inner + "}";
            case "b", "strong" -> "\\textbf{" + inner + "}";
            case "code" -> "\\texttt{" + (part.hasClass("hash") ? "\\scriptsize " : "") + inner + "}";
            case "sup" -> "\\textsuperscript{" + inner + "}";
            case "sub" -> "\\textsubscript{" + inner + "}";
            case "br" -> "\\leavevmode\\newline{}";
            case "x-note" -> "\\protect\\footnote{" + inner + "}";
            case "a" -> link(part, inner, labels);
            case "style" -> "";
            default -> part.hasClass("section-number") ? "" : inner;
        };
    }

    private static String link(Element link, String words, Function<String, Optional<String>> labels) {
        String href = link.attr("href");
        if (!href.startsWith("#")) {
            return href.contains(":") && !href.endsWith(link.text())
                    ? words + " (\\texttt{" + breakable(href) + "})"
                    : words;
        }
        Matcher numbered = NUMBERED.matcher(link.wholeText());
        return labels.apply(href.substring(1))
                .map(label -> numbered.matches()
                        ? numbered.group(1) + "~\\ref{" + label + "}"
                        : !href.startsWith("#source-") && words.startsWith("(") ? "\\eqref{" + label + "}" : words)
                .orElse(words);
    }
}
