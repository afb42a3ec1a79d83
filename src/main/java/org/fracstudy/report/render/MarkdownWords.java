package org.fracstudy.report.render;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.table.MarkdownTable;
import org.fracstudy.report.render.text.Escape;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** An exhibit's caption and notes in Pandoc's Markdown, and the way from any line of the body to that. */
record MarkdownWords(String caption, String notes) {
    /**
     * @param notes the built-in ones, which follow any of the author's
     * @param linked whether references and citations are live, which needs the rest of the report
     */
    static MarkdownWords of(NumberedBody body, Exhibit exhibit, List<Text> notes, boolean linked) {
        Function<Element, String> line = words -> {
            Element alone = words.clone();
            alone.select("a[href^=#]").unwrap();
            return line(linked ? words : alone, body);
        };
        return new MarkdownWords(
                body.wording("x-caption", exhibit.id())
                        .map(line)
                        .orElseGet(() -> MarkdownTable.text(exhibit.caption())),
                Stream.concat(
                                body.wording("x-notes", exhibit.id()).map(line).stream(),
                                notes.stream().map(MarkdownTable::text))
                        .collect(Collectors.joining(" "))
                        .strip());
    }

    static String line(Element element, NumberedBody body) {
        return children(Citation.spelt(element, body.works(), Citation::pandoc))
                .replaceAll(" +", " ")
                .strip();
    }

    private static String children(Element parent) {
        return MarkdownTable.joined(
                parent.childNodes().stream().map(MarkdownWords::node).toList());
    }

    private static String node(Node node) {
        return node instanceof TextNode text
                ? Escape.markdown(text.getWholeText())
                : node instanceof DataNode citation
                        ? citation.getWholeData()
                        : node instanceof Element part ? phrase(part) : "";
    }

    private static String phrase(Element part) {
        String inner = children(part);
        return switch (part.normalName()) {
            case "x-math", "x-equation" -> MarkdownTable.formula(part.wholeText());
            case "em", "i" -> marked("*", inner);
            case "b", "strong" -> marked("**", inner);
            case "code" -> part.text().contains("`") ? "``` " + part.text() + " ```" : marked("`", part.text());
            case "sup" -> marked("^", inner.strip().replace(" ", "\\ "));
            case "sub" -> marked("~", inner.strip().replace(" ", "\\ "));
            case "br" -> "\\\n";
            case "x-note" -> "^[" + inner.strip() + "]";
            case "a" ->
                part.attr("href").matches("#(?!source-).*|.*:.*")
                        ? "[" + inner + "]("
                                + part.attr("href")
                                        .replaceAll("[()\\\\<>\"]", "\\\\$0")
                                        .replace(" ", "%20") + ")"
                        : inner;
            case "style" -> "";
            default -> inner;
        };
    }

    /** A mark must touch the words. */
    private static String marked(String mark, String words) {
        return words.isBlank()
                ? words
                : (words.startsWith(" ") ? " " : "") + mark + words.strip() + mark + (words.endsWith(" ") ? " " : "");
    }
}
