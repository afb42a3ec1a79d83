package org.fracstudy.report.render;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
import org.fracstudy.report.render.chart.Chart;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.draw.Svg;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.pdf.PageSize;
import org.fracstudy.report.render.table.HtmlTable;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.report.render.text.Fonts;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The report as one HTML file. */
final class HtmlWriter extends ReportWriter {
    /** A chart of up to so many characters is drawn again for a phone. A heavier one scrolls there instead. */
    private static final int LIGHT = 160_000;

    /** Drawings go in last and as they are, since parsing them would cost more than drawing them. */
    private final List<String> drawings = new ArrayList<>();

    private final Map<String, List<String>> paths;
    private final boolean besidePdf;

    /** The paths are those of each exhibit's own files, by its id. */
    HtmlWriter(
            NumberedBody body,
            Map<String, LaidOutExhibit> laidOutById,
            Formulas formulas,
            Fonts fonts,
            Map<String, List<String>> paths,
            boolean besidePdf) {
        super(body, laidOutById, formulas, fonts);
        this.paths = paths;
        this.besidePdf = besidePdf;
    }

    byte[] write(String title, List<String> authors, String css) {
        Document page = body.copy();
        if (page.selectFirst("x-contents") == null && body.headings().size() > 1) {
            // On a narrow screen the contents stand in the text, where the title and the findings must come first.
            Element opening =
                    page.select("body > header.title, body > section.summary").last();
            page.body().insertChildren(opening == null ? 0 : opening.siblingIndex() + 1, new Element("x-contents"));
        }
        Element head = page.head();
        head.appendElement("meta").attr("charset", "utf-8");
        head.appendElement("meta").attr("name", "viewport").attr("content", "width=device-width, initial-scale=1");
        head.appendElement("meta")
                .attr("http-equiv", "Content-Security-Policy")
                .attr("content", "default-src 'none'; img-src data:; style-src 'unsafe-inline'");
        authors.forEach(
                author -> head.appendElement("meta").attr("name", "author").attr("content", author));
        fill(page, title, css);
        for (Element place : page.select("[data-drawing]")) {
            place.replaceWith(new DataNode(drawings.get(Integer.parseInt(place.attr("data-drawing")))));
        }
        Element main = new Element("main").appendChildren(page.body().childNodes());
        main.prepend("<div class=\"files\">" + (besidePdf ? link("report.pdf", "PDF") + " " : "")
                + link("results.csv", "Results as CSV") + " " + link("answers.csv", "Answers as CSV") + "</div>");
        page.body().appendChild(main);
        if (page.selectFirst("nav.contents") != null) {
            page.body().append("<a class=\"to-contents\" href=\"#contents\">Contents</a>");
        }
        return ("<!DOCTYPE html>\n" + page.outerHtml() + "\n").getBytes(StandardCharsets.UTF_8);
    }

    @Override
    String table(String id, LaidOutExhibit.OfTable table) {
        return "<figure class=\"exhibit table\" id=\"" + NumberedBody.anchor(id) + "\"><figcaption>" + table.caption()
                + "</figcaption>"
                + scrolling("scroll", formulas.plain(table.table().caption()))
                + new HtmlTable(table.layout(), formulas).forScreen() + "</div>" + notes(table) + links(id)
                + "</figure>";
    }

    @Override
    String figure(String id, LaidOutExhibit.OfFigure figure) {
        String narrow = figure.svg().length() > LIGHT
                ? ""
                : Svg.chart(Chart.drawNarrow(figure.figure(), fonts), figure.description());
        return "<figure class=\"exhibit figure\" id=\"" + NumberedBody.anchor(id) + "\"><figcaption>" + figure.caption()
                + "</figcaption>"
                + scrolling(
                        narrow.isEmpty() ? "scroll" : "scroll has-narrow",
                        formulas.plain(figure.figure().caption()))
                + later(figure.svg() + narrow) + "</div>" + notes(figure) + links(id) + "</figure>";
    }

    @Override
    String picture(String id, LaidOutExhibit.OfPicture picture) {
        return "<figure class=\"exhibit figure\" id=\"" + NumberedBody.anchor(id) + "\"><figcaption>"
                + picture.caption() + "</figcaption>"
                + later("<img alt=\"" + Escape.html(picture.description())
                        + "\" style=\"display:block;margin:auto;width:"
                        + Drawing.length(100 * picture.width() / PageSize.TEXT_WIDTH) + "%\" src=\"data:image/"
                        + picture.image().bitmapExtension() + ";base64,"
                        + Base64.getEncoder().encodeToString(picture.image().bitmap()) + "\">")
                + links(id) + "</figure>";
    }

    private String links(String id) {
        return paths.getOrDefault(id, List.of()).stream()
                .filter(path -> FilenameUtils.getBaseName(path).equals(id))
                .map(path -> link(
                        path,
                        path.endsWith(".tex")
                                ? "LaTeX"
                                : FilenameUtils.getExtension(path).toUpperCase(Locale.ROOT)))
                .collect(Collectors.joining(" ", "<div class=\"files\">", "</div>"));
    }

    private static String link(String path, String words) {
        return "<a href=\"" + path + "\">" + words + "</a>";
    }

    /** Opens a box that can be scrolled from the keyboard too. */
    private static String scrolling(String classes, String name) {
        return "<div class=\"" + classes + "\" tabindex=\"0\" role=\"group\" aria-label=\"" + Escape.html(name) + "\">";
    }

    @Override
    String formula(Drawing drawing, String reading, boolean displayed) {
        return later(Svg.formula(drawing, Formulas.POINTS_PER_EM, reading));
    }

    private String later(String svg) {
        drawings.add(svg);
        return "<span data-drawing=\"" + (drawings.size() - 1) + "\"></span>";
    }
}
