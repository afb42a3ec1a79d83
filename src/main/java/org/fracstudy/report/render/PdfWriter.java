package org.fracstudy.report.render;

import static org.fracstudy.report.render.draw.Drawing.length;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.report.render.chart.ChartText;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.pdf.PageSize;
import org.fracstudy.report.render.pdf.PdfDrawing;
import org.fracstudy.report.render.pdf.PdfGraphic;
import org.fracstudy.report.render.pdf.PdfReport;
import org.fracstudy.report.render.table.HtmlTable;
import org.fracstudy.report.render.text.Fonts;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The report as a PDF. */
final class PdfWriter extends ReportWriter {
    /** The font sizes, and the room beside an equation's number, in points, as print.css has them. */
    private static final double FONT_SIZE = 10.5;

    private static final double TITLE_SIZE = 18;
    private static final double EQUATION_WIDTH = PageSize.TEXT_WIDTH - 36;
    /** The most characters in a word that is kept whole with its punctuation. */
    private static final int WORD = 24;

    private static final String BLOCKS = "p, div, h1, h2, h3, h4, header, nav, ul, ol, dl, table, pre, blockquote, hr";

    private final List<PdfGraphic> drawings = new ArrayList<>();
    private final IdentityHashMap<Drawing, Integer> formulaIndex = new IdentityHashMap<>();

    PdfWriter(NumberedBody body, Map<String, LaidOutExhibit> laidOutById, Formulas formulas, Fonts fonts) {
        super(body, laidOutById, formulas, fonts);
    }

    byte[] write(PdfReport report, String css) {
        Document page = fill(body.copy(), report.title(), css);
        page.select("body style").forEach(page.head()::appendChild);
        flatten(page);
        for (Element phrase : page.select(":is(p, li, dd, td.long) :is(.math, a[href^=#], em, code)")) {
            // A box on the first line would undo the hanging indent of a reference.
            if (phrase.closest("nav, .references") == null) {
                keepEnds(phrase);
            }
        }
        // The box of a heading can start on the page before its text, and the contents would give that page.
        for (Element heading : page.select("h2[id], h3[id]")) {
            heading.appendChild(new Element("span").id(heading.id()).appendChildren(heading.childNodes()))
                    .removeAttr("id");
        }
        page.select("h1").forEach(this::balance);
        page.select("dl.facts > dt").forEach(PdfWriter::pair);
        // Without text on its line, a formula would not sit on the baseline of the cells beside it.
        page.select("th .unbroken, td .unbroken").append("<span class=\"strut\">&nbsp;</span>");
        Element bookmarks = page.head().appendElement("bookmarks");
        Element section = bookmarks;
        for (NumberedBody.SectionHeading heading : body.headings()) {
            Element bookmark = (heading.major() ? bookmarks : section)
                    .appendElement("bookmark")
                    .attr("name", (heading.number() + " " + heading.plain()).strip())
                    .attr("href", "#" + heading.id());
            section = heading.major() ? bookmark : section;
        }
        // A link to a neighbouring file would not survive the PDF's being sent on its own.
        page.select("a[href]:not([href^=#]):not([href*=:])").removeAttr("href");
        return report.print(page, drawings, fonts);
    }

    /** Keeps a phrase with the punctuation around it. One of several words may still break between them. */
    private static void keepEnds(Element phrase) {
        String text = phrase.wholeText();
        if (phrase.hasClass("math") ? phrase.text().length() < 2 * WORD : text.matches("\\S{1," + WORD + "}")) {
            keepWithNeighbours(phrase);
        } else if (phrase.nameIs("a")
                && phrase.childrenSize() == 0
                && text.matches("\\S{1," + WORD + "} (.* )?\\S{1," + WORD + "}")) {
            int first = text.indexOf(' ');
            int last = text.lastIndexOf(' ') + 1;
            Element head = phrase.clone().removeAttr("id").text(text.substring(0, first));
            Element tail = phrase.clone().removeAttr("id").text(text.substring(last));
            phrase.text(text.substring(first, last)).before(head).after(tail);
            keepWithNeighbours(head);
            keepWithNeighbours(tail);
        }
    }

    /** Narrows a title as far as it keeps its number of lines, so that no word is left alone on the last. */
    private void balance(Element title) {
        double width = PageSize.TEXT_WIDTH;
        int lines = lines(title.text(), width);
        while (lines > 1 && lines(title.text(), width - TITLE_SIZE) == lines && width > PageSize.TEXT_WIDTH / 2) {
            width -= TITLE_SIZE;
        }
        double side = Math.max(0, PageSize.TEXT_WIDTH - width - TITLE_SIZE / 2) / 2;
        title.attr("style", "padding:0 " + length(side) + "pt;" + title.attr("style"));
    }

    private int lines(String title, double width) {
        return new ChartText(fonts, TITLE_SIZE).wrap(title, width).size();
    }

    /** Makes one row of a term and its definitions. */
    private static void pair(Element term) {
        Element row = new Element("div");
        Element definitions = new Element("div").addClass("definitions");
        term.before(row);
        for (Element next = term.nextElementSibling();
                next != null && next.nameIs("dd");
                next = term.nextElementSibling()) {
            definitions.appendChild(next);
        }
        row.addClass("fact").appendChild(term).appendChild(definitions);
    }

    /** Dissolves the sections, so that exhibits can float between them. Their blocks inherit their classes. */
    private static void flatten(Document page) {
        for (Element section : page.select("section")) {
            Element first = section.firstElementChild();
            if (first != null && first.id().isEmpty() && !section.id().isEmpty()) {
                first.id(section.id());
            }
            section.classNames().forEach(name -> section.children().addClass("in-" + name));
            section.unwrap();
        }
        Element loose = null;
        for (var node : List.copyOf(page.body().childNodes())) {
            if (node instanceof Element element && element.is(BLOCKS)) {
                loose = null;
            } else if (loose != null) {
                loose.appendChild(node);
            } else if (!node.outerHtml().isBlank()) {
                loose = new Element("p");
                node.before(loose);
                loose.appendChild(node);
            }
        }
    }

    @Override
    String table(String id, LaidOutExhibit.OfTable table) {
        var html = new HtmlTable(table.layout(), formulas);
        List<String> parts = html.forPage();
        var out = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            String notes = i == parts.size() - 1 ? notes(table) : "";
            out.append(open("table", id, i, html.width()) + caption(table, i) + parts.get(i) + notes + "</div>");
        }
        return out.toString();
    }

    @Override
    String figure(String id, LaidOutExhibit.OfFigure figure) {
        var out = new StringBuilder();
        for (int i = 0; i < figure.sheets().size(); i++) {
            Drawing sheet = figure.sheets().get(i);
            out.append(open("figure", id, i, PageSize.TEXT_WIDTH) + caption(figure, i)
                    + chart(figure.pdf().get(i), sheet.width(), sheet.height())
                    + (i == figure.sheets().size() - 1 ? notes(figure) : "") + "</div>");
        }
        return out.toString();
    }

    @Override
    String picture(String id, LaidOutExhibit.OfPicture picture) {
        return open("figure", id, 0, PageSize.TEXT_WIDTH) + caption(picture, 0)
                + chart(picture.image(), picture.width(), picture.height()) + "</div>";
    }

    private String chart(PdfGraphic graphic, double width, double height) {
        drawings.add(graphic);
        return "<object class=\"chart\" data-drawing=\"" + (drawings.size() - 1) + "\" data-width=\"" + length(width)
                + "\" data-height=\"" + length(height) + "\" style=\"width:" + length(width) + "pt;height:"
                + length(height) + "pt\"></object>";
    }

    private static String open(String kind, String id, int part, double width) {
        return "<div class=\"exhibit " + kind + "\"" + (part == 0 ? " id=\"" + NumberedBody.anchor(id) + "\"" : "")
                + " style=\"width:" + length(width) + "pt\">";
    }

    private static String caption(LaidOutExhibit laidOut, int part) {
        return "<p class=\"caption\">" + laidOut.caption()
                + (part == 0 ? "" : " <span class=\"continued\">(continued)</span>") + "</p>";
    }

    @Override
    String formula(Drawing drawing, String reading, boolean displayed) {
        int index = formulaIndex.computeIfAbsent(drawing, key -> {
            drawings.add(new PdfDrawing(drawing, fonts));
            return drawings.size() - 1;
        });
        double ems = Math.min(1 / Formulas.POINTS_PER_EM, EQUATION_WIDTH / FONT_SIZE / drawing.width());
        return "<object class=\"formula\" data-drawing=\"" + index + "\" style=\"width:" + length(ems * drawing.width())
                + "em;height:" + length(ems * drawing.height()) + "em"
                + (displayed ? "" : ";vertical-align:" + length(-ems * drawing.depth()) + "em") + "\"></object>";
    }
}
