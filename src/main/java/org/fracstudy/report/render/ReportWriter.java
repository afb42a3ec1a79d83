package org.fracstudy.report.render;

import java.util.Map;
import java.util.Objects;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.report.render.text.Fonts;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Fills in a body for one medium. */
abstract class ReportWriter {
    /** The most characters that are kept beside an element. Some scripts have no spaces to stop at. */
    private static final int MOST_ATTACHED = 16;

    final NumberedBody body;
    final Formulas formulas;
    final Fonts fonts;
    private final Map<String, LaidOutExhibit> laidOutById;

    ReportWriter(NumberedBody body, Map<String, LaidOutExhibit> laidOutById, Formulas formulas, Fonts fonts) {
        this.fonts = fonts;
        this.body = body;
        this.laidOutById = laidOutById;
        this.formulas = formulas;
    }

    abstract String table(String id, LaidOutExhibit.OfTable table);

    abstract String figure(String id, LaidOutExhibit.OfFigure figure);

    abstract String picture(String id, LaidOutExhibit.OfPicture picture);

    abstract String formula(Drawing drawing, String reading, boolean displayed);

    /** The body as a page with a title and a style sheet. */
    final Document fill(Document page, String title, String css) {
        page.expectFirst("html").attr("lang", "en-GB");
        page.title(Escape.withoutControls(title));
        page.head().appendElement("style").appendChild(new DataNode(css));
        setFootnotes(page);
        for (Element place : page.select("x-contents")) {
            replace(place, contents());
        }
        for (Element place : page.select("x-exhibit")) {
            String id = place.attr("ref");
            LaidOutExhibit laidOut = Objects.requireNonNull(laidOutById.get(id));
            replace(
                    place,
                    laidOut instanceof LaidOutExhibit.OfTable table
                            ? table(id, table)
                            : laidOut instanceof LaidOutExhibit.OfPicture picture
                                    ? picture(id, picture)
                                    : figure(id, (LaidOutExhibit.OfFigure) laidOut));
        }
        for (Element place : page.select("x-equation")) {
            String id = place.id().isEmpty() ? "" : " id=\"" + Escape.html(place.id()) + "\"";
            replace(
                    place,
                    "<div class=\"equation\"" + id + "><div class=\"display\">" + formula(place, true)
                            + "</div><div class=\"equation-number\">" + Escape.html(place.attr("number"))
                            + "</div></div>");
        }
        for (Element place : page.select("x-math")) {
            keepWithNeighbours(place);
            replace(place, formula(place, false));
        }
        return page;
    }

    /** A note is printed at the end of its section, before the next main heading. */
    private static void setFootnotes(Document page) {
        int count = 0;
        for (Element note : page.select("x-note")) {
            Element block = note.parents().stream()
                    .filter(outer -> outer.parent() != null && outer.parent().is("section, body"))
                    .findFirst()
                    .orElse(note);
            while (block.nextElementSibling() != null
                    && !block.nextElementSibling().nameIs("h2")) {
                block = block.nextElementSibling();
            }
            String id = "note-" + ++count;
            Element text = new Element("p")
                    .addClass("footnote")
                    .id(id)
                    .append("<sup>" + count + "</sup>&nbsp;")
                    .appendChildren(note.childNodes());
            block.after(block.hasClass("footnote") ? text : text.addClass("first"));
            note.before("<a href=\"#" + id + "\"><sup>" + count + "</sup></a>").remove();
        }
    }

    /** A line may break on either side of an element, which would strand a bracket or a comma. */
    static void keepWithNeighbours(Element place) {
        Element word = new Element("span").addClass("unbroken");
        place.before(word);
        if (word.previousSibling() instanceof TextNode before) {
            String text = before.getWholeText();
            int start = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\n')) + 1;
            start = text.length() - start > MOST_ATTACHED ? text.length() : start;
            word.appendText(text.substring(start));
            before.text(text.substring(0, start));
        }
        word.appendChild(place);
        if (word.nextSibling() instanceof TextNode after) {
            String text = after.getWholeText();
            String end = text.split("\\s", 2)[0];
            end = end.length() > MOST_ATTACHED ? "" : end;
            word.appendText(end);
            after.text(text.substring(end.length()));
        }
    }

    private String formula(Element place, boolean displayed) {
        String latex = place.wholeText().strip();
        return formula(formulas.drawing(latex, displayed), formulas.plain(latex), displayed);
    }

    /** Anything that the place holds besides a formula followed it in the template, where its end tag was left out. */
    private static void replace(Element place, String html) {
        place.before(html);
        if (place.nameIs("x-math") || place.nameIs("x-equation")) {
            place.remove();
        } else {
            place.unwrap();
        }
    }

    private String contents() {
        var out = new StringBuilder("<nav class=\"contents\" id=\"contents\" aria-label=\"Contents\"><p "
                + "class=\"heading\">Contents</p><ol>");
        for (NumberedBody.SectionHeading heading : body.headings()) {
            out.append("<li class=\"" + (heading.major() ? "major" : "minor") + "\"><a href=\"#"
                    + Escape.html(heading.id()) + "\"><span class=\"section-number\">" + Escape.html(heading.number())
                    + "</span>" + heading.html() + "</a></li>");
        }
        return out.append("</ol></nav>").toString();
    }

    static String notes(LaidOutExhibit laidOut) {
        return laidOut.notes().isEmpty() ? "" : "<div class=\"notes\">" + laidOut.notes() + "</div>";
    }
}
