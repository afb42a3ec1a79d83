package org.fracstudy.report.render;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.math.LatexFormula;
import org.fracstudy.report.render.pdf.PageSize;
import org.fracstudy.report.render.table.MarkdownTable;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.study.config.Author;
import org.jsoup.nodes.Element;

/**
 * The report as Pandoc and Quarto read it. Sections, exhibits and equations carry our own numbers, since the two have no syntax for
 * cross-references in common.
 */
final class MarkdownWriter {
    private static final String SETTINGS = """
            bibliography: report.bib
            # Quarto takes the PDF beside each SVG, and LaTeX adds no second number to a caption.
            use-rsvg-convert: false
            header-includes: |
              ```{=latex}
              \\usepackage{mathrsfs,caption}
            <signs>  ```
            ---

            ```{=latex}
            \\ifdefined\\captionsetup\\captionsetup{labelformat=empty}\\fi
            ```

            """;

    /** The width of Quarto's text in millimetres. Pandoc's Word files ignore a percentage. */
    private static final double LINE = 147;

    private final NumberedBody body;
    private final Map<String, LaidOutExhibit> exhibits;
    private final Manuscript manuscript;

    MarkdownWriter(NumberedBody body, Map<String, LaidOutExhibit> exhibits, Manuscript manuscript) {
        this.body = body;
        this.exhibits = exhibits;
        this.manuscript = manuscript;
    }

    byte[] write() {
        String header = header();
        String text = blocks(body.source()) + "\n";
        return (header
                        + SETTINGS.replace(
                                "<signs>", MarkdownTable.signs(header + text).indent(2))
                        + text)
                .getBytes(StandardCharsets.UTF_8);
    }

    private String header() {
        Element source = body.source();
        return "---\n" + field("title", Escape.markdown(manuscript.title()))
                + items(
                        "author",
                        manuscript.details().authors().stream()
                                .map(MarkdownWriter::author)
                                .toList())
                + field("date", Objects.toString(manuscript.date(), ""))
                + field(
                        "abstract",
                        source.select("div.abstract").stream().map(this::blocks).collect(Collectors.joining("\n\n")))
                + items(
                        "keywords",
                        manuscript.details().keywords().stream()
                                .map(Escape::markdown)
                                .toList())
                + affiliations();
    }

    /** Quarto's HTML has a place for affiliations, and prefers this key. */
    private String affiliations() {
        List<Author> authors = manuscript.details().authors();
        return authors.stream().allMatch(each -> each.affiliation().isEmpty() && each.email() == null)
                ? ""
                : authors.stream()
                        .map(each -> "      - name: " + quoted(Escape.markdown(each.name())) + "\n"
                                + (each.email() == null
                                        ? ""
                                        : "        email: " + quoted(Escape.markdown(each.email())) + "\n")
                                + each.affiliation().stream()
                                        .map(Escape::markdown)
                                        .map(MarkdownWriter::quoted)
                                        .collect(Collectors.joining(", ", "        affiliations: [", "]\n")))
                        .collect(Collectors.joining("", "format:\n  html:\n    authors:\n", ""));
    }

    private static String quoted(String line) {
        // Within quotes, YAML takes a blank line for a line end.
        return "'" + line.replace("'", "''").replace("\n", "\n\n    ") + "'";
    }

    /** Pandoc's own templates print no affiliation, so it is a second line of the name. A note on the name Quarto would repeat. */
    private static String author(Author author) {
        String under = Stream.concat(author.affiliation().stream(), Stream.ofNullable(author.email()))
                .collect(Collectors.joining("; "));
        return Escape.markdown(author.name()) + (under.isEmpty() ? "" : "\\\n" + Escape.markdown(under));
    }

    private static String field(String key, String markdown) {
        return markdown.isBlank() ? "" : key + ": |-\n" + markdown.strip().indent(2);
    }

    private static String items(String key, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .map(line -> "  - " + quoted(line) + "\n")
                        .collect(Collectors.joining("", key + ":\n", ""));
    }

    private String blocks(Element parent) {
        var blocks = new ArrayList<String>();
        NumberedBody.forEachBlock(
                parent, loose -> blocks.add(paragraph(line(loose))), block -> blocks.add(block(block)));
        blocks.removeIf(String::isBlank);
        return blocks.stream().map(String::stripTrailing).collect(Collectors.joining("\n\n"));
    }

    private String line(Element element) {
        return MarkdownWords.line(element, body);
    }

    /** What would start a list, a definition or a caption does not. */
    private static String paragraph(String line) {
        return line.replaceAll(
                "(?m)^ ?(\\(?(?:\\d+|\\p{Alpha}|(?i:[ivxlcdm]+))(?=[.)](?: |$))|Table(?=:)|(?=[-+:=%]))", "$1\\\\");
    }

    private String block(Element block) {
        return switch (block.normalName()) {
            case "h2", "h3", "h4" ->
                "#".repeat(block.normalName().charAt(1) - '1') + " "
                        + line(block).replace("\\\n", " ") + " {" + (block.id().isEmpty() ? "" : "#" + block.id() + " ")
                        + ".unnumbered}";
            case "ul", "ol" -> block.hasClass("references") ? references(block) : list(block);
            case "dl" ->
                block.children().stream()
                        .map(item -> item.nameIs("dt") ? paragraph(line(item)) : hanging(":   ", blocks(item)))
                        .collect(Collectors.joining("\n\n"));
            case "blockquote" -> blocks(block).replaceAll("(?m)^", "> ");
            case "pre" -> {
                String fence = "~"
                        .repeat(3
                                + (int) block.wholeText()
                                        .chars()
                                        .filter(c -> c == '~')
                                        .count());
                yield fence + "\n" + block.wholeText().stripTrailing() + "\n" + fence;
            }
            case "hr" -> "* * *";
            case "table" -> table(block);
            case "x-exhibit" -> exhibit(block.attr("ref"));
            case "x-equation" ->
                (block.id().isEmpty() ? "" : "[]{#" + block.id() + "}") + "$$" + LatexFormula.oneLine(block.wholeText())
                        + (block.hasAttr("number")
                                ? " \\qquad \\text{" + Escape.latex(block.attr("number")) + "}"
                                : " ")
                        + "$$";
            default -> block.is("header.title, div.abstract") ? "" : blocks(block);
        };
    }

    /** Those that the config types out have no fields for a style to set. */
    private String references(Element list) {
        return list.children().stream()
                .filter(item -> item.id().isEmpty())
                .map(item -> "\n\n" + blocks(item))
                .collect(Collectors.joining("", "::: {#refs}\n:::", ""));
    }

    private String list(Element list) {
        int start = list.attr("start").matches("\\d{1,9}") ? Integer.parseInt(list.attr("start")) : 1;
        Element before = list.previousElementSibling();
        // Two lists in a row would become one.
        return (before != null && before.is("ul, ol") ? "<!-- -->\n\n" : "")
                + list.children().stream()
                        .map(item -> hanging(
                                list.nameIs("ul") ? "- " : (start + item.elementSiblingIndex()) + ". ", blocks(item)))
                        .collect(Collectors.joining("\n\n"));
    }

    private static String hanging(String marker, String blocks) {
        return marker + blocks.replaceAll("\n(?=.)", "\n" + " ".repeat(marker.length()));
    }

    /** One that a template wrote by hand. */
    private String table(Element table) {
        var rows = new ArrayList<>(table.select("tr").stream()
                .map(row -> row.children().stream().map(this::line).collect(Collectors.joining(" | ", "| ", " |")))
                .toList());
        rows.add(
                Math.min(1, rows.size()),
                "|"
                        + "---|"
                                .repeat(table.select("tr").stream()
                                        .mapToInt(Element::childrenSize)
                                        .max()
                                        .orElse(1)));
        return String.join("\n", rows);
    }

    private String exhibit(String id) {
        LaidOutExhibit exhibit = Objects.requireNonNull(exhibits.get(id));
        List<Text> notes = exhibit instanceof LaidOutExhibit.OfTable table
                ? table.shown().notes()
                : body.exhibit(id).notes();
        var words = MarkdownWords.of(body, body.exhibit(id), notes, true);
        String caption = Escape.markdown(body.numbers().get(id) + ". ") + words.caption();
        String shown;
        if (exhibit instanceof LaidOutExhibit.OfTable table) {
            String all = words.notes() + " " + MarkdownWords.line(table.shown().references(), body);
            shown = MarkdownTable.write(table.layout(), caption, all.strip(), true);
        } else if (exhibit instanceof LaidOutExhibit.OfPicture own) {
            shown = "![" + caption + "](figures/" + id + "." + own.image().bitmapExtension() + "){width="
                    + Math.round(LINE * own.width() / PageSize.TEXT_WIDTH) + "mm}\n";
        } else {
            var figure = (LaidOutExhibit.OfFigure) exhibit;
            shown = IntStream.range(0, figure.sheets().size())
                            .mapToObj(i ->
                                    "![" + caption + (i == 0 ? "" : " (continued)") + "](" + figure.stem(i) + ".svg)\n")
                            .collect(Collectors.joining("\n"))
                    + (words.notes().isEmpty() ? "" : "\n*Notes:* " + words.notes() + "\n");
        }
        return "::: {#" + NumberedBody.anchor(id) + "}\n" + shown + ":::";
    }
}
