package org.fracstudy.report.render.word;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.report.render.text.Fonts;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Turns a text, or a line of the report's HTML, into Word's runs. A formula becomes text where text can say it, and else a picture.
 */
public final class WordRuns {
    public static final String LINE_BREAK = "<w:r><w:br/></w:r>";

    private final WordPackage file;
    private final Formulas formulas;
    private final Fonts fonts;
    private final Map<String, Integer> bookmarks = new HashMap<>();
    private final Set<String> marked = new HashSet<>();

    /** In the order that Word's schema demands. */
    private enum Look {
        CODE("<w:rFonts w:ascii=\"Courier New\" w:hAnsi=\"Courier New\"/>"),
        BOLD("<w:b/>"),
        ITALIC("<w:i/>"),
        SMALL("<w:sz w:val=\"18\"/>"),
        RAISED("<w:vertAlign w:val=\"superscript\"/>"),
        LOWERED("<w:vertAlign w:val=\"subscript\"/>");

        private final String xml;

        Look(String xml) {
            this.xml = xml;
        }
    }

    public WordRuns(WordPackage file, Formulas formulas, Fonts fonts) {
        this.file = file;
        this.fonts = fonts;
        this.formulas = formulas;
    }

    /** A paragraph of a style, with any further properties. */
    public static String paragraph(String style, String properties, String runs) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + properties + "</w:pPr>" + runs + "</w:p>";
    }

    /** What an element holds. Word keeps every space, so those that HTML would not show are dropped. */
    public String of(Element element) {
        Element line = element.clone();
        boolean afterSpace = true;
        TextNode last = null;
        for (TextNode text : line.nodeStream(TextNode.class).toList()) {
            String words = text.getWholeText().replaceAll("\\s+", " ");
            text.text(afterSpace && words.startsWith(" ") ? words.substring(1) : words);
            afterSpace = words.isEmpty() ? afterSpace : words.endsWith(" ");
            last = text.getWholeText().isEmpty() ? last : text;
        }
        if (last != null) {
            last.text(last.getWholeText().replaceFirst(" $", ""));
        }
        return children(line, EnumSet.noneOf(Look.class));
    }

    public String of(Text text) {
        return spans(text, Set.of());
    }

    /** Its formulas keep their own look. */
    public String italic(Text text) {
        return spans(text, Set.of(Look.ITALIC));
    }

    private String spans(Text text, Set<Look> looks) {
        return text.spans().stream()
                .map(span -> span.math() ? formula(span.content()) : run(span.content(), looks))
                .collect(Collectors.joining());
    }

    public static String raised(String text) {
        return run(text, Set.of(Look.RAISED));
    }

    /** Lines as they were typed. */
    public String verbatim(String text) {
        return text.lines().map(WordRuns::plain).collect(Collectors.joining(LINE_BREAK));
    }

    public static String plain(String text) {
        return run(text, Set.of());
    }

    /** Runs that a link can lead to. */
    public String bookmarked(String id, String runs) {
        if (id.isEmpty() || !marked.add(id)) {
            return runs;
        }
        return "<w:bookmarkStart w:id=\"" + number(id) + "\" w:name=\"_Ref" + number(id) + "\"/>" + runs
                + "<w:bookmarkEnd w:id=\"" + number(id) + "\"/>";
    }

    private int number(String id) {
        return bookmarks.computeIfAbsent(id, unused -> bookmarks.size() + 1);
    }

    private String children(Element parent, EnumSet<Look> looks) {
        return parent.childNodes().stream()
                .map(node -> node instanceof TextNode text
                        ? run(text.getWholeText(), looks)
                        : node instanceof Element part ? phrase(part, looks) : "")
                .collect(Collectors.joining());
    }

    private String phrase(Element part, EnumSet<Look> outer) {
        EnumSet<Look> looks = part.hasClass("math") ? EnumSet.noneOf(Look.class) : EnumSet.copyOf(outer);
        switch (part.normalName()) {
            case "em", "i" -> looks.add(Look.ITALIC);
            case "b", "strong" -> looks.add(Look.BOLD);
            case "code" -> looks.addAll(List.of(Look.CODE, Look.SMALL));
            case "sup", "sub" -> {
                looks.removeAll(List.of(Look.RAISED, Look.LOWERED));
                looks.add(part.nameIs("sup") ? Look.RAISED : Look.LOWERED);
            }
            default -> {}
        }
        return switch (part.normalName()) {
            case "x-math", "x-equation" -> formula(part.wholeText().strip());
            case "x-note" -> file.footnote(of(part));
            case "br" -> LINE_BREAK;
            case "div" -> (part.previousElementSibling() == null ? "" : LINE_BREAK) + children(part, looks);
            case "a" -> link(part.attr("href"), children(part, looks));
            case "style" -> "";
            default -> children(part, looks);
        };
    }

    private String formula(String latex) {
        return formulas.roughHtml(latex)
                .map(html -> children(Jsoup.parseBodyFragment(html).body(), EnumSet.noneOf(Look.class)))
                .orElseGet(() -> {
                    Drawing drawing = formulas.drawing(latex, false);
                    // Word stands a picture on the baseline, unless it is lowered by half points.
                    return file.picture(Metafile.of(drawing, fonts), drawing.width(), drawing.height(), latex)
                            .replaceFirst(
                                    "<w:r>",
                                    "<w:r><w:rPr><w:position w:val=\"" + -Math.round(2 * drawing.depth())
                                            + "\"/></w:rPr>");
                });
    }

    private String link(String href, String runs) {
        if (href.startsWith("#")) {
            return "<w:hyperlink w:anchor=\"_Ref" + number(href.substring(1)) + "\">" + runs + "</w:hyperlink>";
        }
        return href.contains(":")
                ? "<w:fldSimple w:instr=\""
                        + Escape.html("HYPERLINK \"" + href.replace("\"", "%22").replace("\\", "%5C") + "\"") + "\">"
                        + runs + "</w:fldSimple>"
                : runs;
    }

    private static String run(String text, Set<Look> looks) {
        return text.isEmpty()
                ? ""
                : "<w:r>"
                        + (looks.isEmpty()
                                ? ""
                                : looks.stream()
                                        .map(look -> look.xml)
                                        .collect(Collectors.joining("", "<w:rPr>", "</w:rPr>")))
                        + "<w:t xml:space=\"preserve\">" + Escape.html(text) + "</w:t></w:r>";
    }
}
