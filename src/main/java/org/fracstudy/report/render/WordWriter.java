package org.fracstudy.report.render;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.pdf.PageSize;
import org.fracstudy.report.render.table.WordTable;
import org.fracstudy.report.render.text.Fonts;
import org.fracstudy.report.render.word.Metafile;
import org.fracstudy.report.render.word.WordPackage;
import org.fracstudy.report.render.word.WordRuns;
import org.fracstudy.study.config.ReportOptions;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** The report as a Word file. */
final class WordWriter {
    private static final double FONT_SIZE = 11;
    private static final double EQUATION_WIDTH = PageSize.TEXT_WIDTH - 60;
    private static final double TALLEST_FIGURE = 560;
    private static final int TWIPS_PER_POINT = 20;
    private static final int DEEPEST_LIST = 8;
    private static final String TAB = "<w:r><w:tab/></w:r>";

    private final NumberedBody body;
    private final Map<String, LaidOutExhibit> exhibits;
    private final Formulas formulas;
    private final Fonts fonts;
    private final Manuscript manuscript;
    private final WordPackage file = new WordPackage();
    private final WordRuns runs;
    private final StringBuilder out = new StringBuilder();
    /** The numbering of a list's item, until its first paragraph takes it. */
    private String bullet = "";
    /** That of the later paragraphs of the item. */
    private String indent = "";

    WordWriter(
            NumberedBody body,
            Map<String, LaidOutExhibit> exhibits,
            Formulas formulas,
            Fonts fonts,
            Manuscript manuscript) {
        this.body = body;
        this.exhibits = exhibits;
        this.formulas = formulas;
        this.fonts = fonts;
        this.manuscript = manuscript;
        runs = new WordRuns(file, formulas, fonts);
    }

    byte[] write() {
        blocks(body.copy().body(), "BodyText");
        return file.bytes(out + page(), manuscript.title(), String.join(", ", manuscript.authors()));
    }

    private String page() {
        PageSize size = PageSize.of(manuscript.options().paper());
        ReportOptions.Appendix appendix = manuscript.options().appendix();
        long side = Math.round(TWIPS_PER_POINT * (size.width() - PageSize.TEXT_WIDTH) / 2);
        return "<w:sectPr><w:footerReference w:type=\"default\" r:id=\"footer\"/><w:pgSz w:w=\""
                + Math.round(TWIPS_PER_POINT * size.width()) + "\" w:h=\"" + Math.round(TWIPS_PER_POINT * size.height())
                + "\"/>"
                + "<w:pgMar w:top=\"1300\" w:right=\"" + side + "\" w:bottom=\"1400\" w:left=\"" + side
                + "\" w:header=\"700\" w:footer=\"700\" w:gutter=\"0\"/>"
                + (appendix == null || appendix.firstPage() == null
                        ? ""
                        : "<w:pgNumType w:start=\"" + appendix.firstPage() + "\"/>")
                + "</w:sectPr>";
    }

    private void blocks(Element parent, String style) {
        NumberedBody.forEachBlock(
                parent, line -> paragraph(style, parent.id(), runs.of(line)), block -> block(block, style));
    }

    private void paragraph(String style, String id, String content) {
        if (!content.isEmpty()) {
            out.append(WordRuns.paragraph(style, bullet, runs.bookmarked(id, content)));
            bullet = indent;
        }
    }

    private void block(Element block, String style) {
        switch (block.normalName()) {
            case "h1" -> blocks(block, "Title");
            case "h2", "h3", "h4" ->
                blocks(block, "Heading" + (block.normalName().charAt(1) - '1'));
            case "header" -> blocks(block, "Subtitle");
            case "blockquote" -> blocks(block, "Quote");
            case "pre" -> paragraph("SourceCode", "", runs.verbatim(block.wholeText()));
            case "ul", "ol" -> list(block);
            case "dl" -> block.select("dd").forEach(words -> paragraph("Bibliography", "", runs.of(term(words))));
            case "table" ->
                out.append(WordTable.of(block, runs, PageSize.TEXT_WIDTH)).append(WordRuns.paragraph("Notes", "", ""));
            case "x-contents" -> contents();
            case "x-exhibit" -> exhibit(block.attr("ref"));
            case "x-equation" -> equation(block);
            default -> blocks(block, block.hasClass("caution") ? "Caution" : style);
        }
    }

    private static Element term(Element definition) {
        Element term = definition.previousElementSibling();
        return term == null || !term.nameIs("dt")
                ? definition
                : definition
                        .clone()
                        .prependText(" ")
                        .prependChild(term.clone().tagName("em").appendText(":"));
    }

    private void list(Element list) {
        int level = Math.min(
                DEEPEST_LIST,
                list.parents().stream()
                        .mapToInt(outer -> outer.nameIs("li") ? 1 : 0)
                        .sum());
        String numbering = list.hasClass("references")
                ? ""
                : file.list(
                        list.nameIs("ol"),
                        level,
                        list.attr("start").matches("\\d{1,9}") ? Integer.parseInt(list.attr("start")) : 1);
        String outer = indent;
        indent = numbering.isEmpty() ? "" : "<w:ind w:left=\"" + WordPackage.LIST_INDENT * (level + 1) + "\"/>";
        for (Element item : list.children()) {
            bullet = numbering;
            blocks(item, numbering.isEmpty() ? "Bibliography" : "ListParagraph");
        }
        indent = outer;
        bullet = outer;
    }

    /** A field, to which Word adds the page numbers when it is updated. */
    private void contents() {
        List<NumberedBody.SectionHeading> headings = body.headings();
        for (int i = 0; i < headings.size(); i++) {
            var heading = headings.get(i);
            Element link = new Element("p")
                    .appendChild(new Element("a")
                            .attr("href", "#" + heading.id())
                            .text(heading.number() + " ")
                            .append(heading.html()));
            String opening = i > 0
                    ? ""
                    : "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r><w:r><w:instrText>TOC \\o \"1-2\" "
                            + "\\h</w:instrText></w:r><w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>";
            paragraph(
                    heading.major() ? "TOC1" : "TOC2",
                    "",
                    opening
                            + runs.of(link)
                            + (i < headings.size() - 1 ? "" : "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>"));
        }
    }

    private void equation(Element equation) {
        String latex = equation.wholeText().strip();
        Drawing drawing = formulas.drawing(latex, true);
        double scale = Math.min(FONT_SIZE / Formulas.POINTS_PER_EM, EQUATION_WIDTH / drawing.width());
        paragraph(
                "Equation",
                equation.id(),
                TAB + picture(drawing, scale, latex) + TAB + WordRuns.plain(equation.attr("number")));
    }

    private String picture(Drawing drawing, double scale, String description) {
        return file.picture(
                Metafile.of(drawing, fonts), scale * drawing.width(), scale * drawing.height(), description);
    }

    private void exhibit(String id) {
        LaidOutExhibit exhibit = Objects.requireNonNull(exhibits.get(id));
        caption(id, Jsoup.parseBodyFragment(exhibit.caption()).body());
        if (exhibit instanceof LaidOutExhibit.OfTable table) {
            out.append(WordTable.of(table.layout(), runs));
        } else if (exhibit instanceof LaidOutExhibit.OfPicture own) {
            paragraph(
                    "Figure",
                    "",
                    file.picture(
                            own.image().bitmap(),
                            own.image().bitmapExtension(),
                            own.width(),
                            own.height(),
                            own.description()));
        } else if (exhibit instanceof LaidOutExhibit.OfFigure figure) {
            figure.sheets()
                    .forEach(sheet -> paragraph(
                            "Figure",
                            "",
                            picture(sheet, Math.min(1, TALLEST_FIGURE / sheet.height()), figure.description())));
        }
        out.append(WordRuns.paragraph(
                "Notes",
                "",
                Jsoup.parseBodyFragment(exhibit.notes()).select("p").stream()
                        .map(runs::of)
                        .collect(Collectors.joining(WordRuns.LINE_BREAK))));
    }

    /** Its number is a field, so that Word can list the captions and refer to them. */
    private void caption(String id, Element caption) {
        String label = Objects.requireNonNull(body.numbers().get(id));
        String kind = label.substring(0, label.indexOf(' '));
        int digits = kind.length() + 1 + body.prefixOf(id).length();
        caption.expectFirst(".label").text(".");
        String number =
                "<w:fldSimple w:instr=\"SEQ " + kind + (label.substring(digits).equals("1") ? " \\r 1" : "")
                        + " \\* ARABIC\">" + WordRuns.plain(label.substring(digits)) + "</w:fldSimple>";
        paragraph(
                "Caption",
                "",
                runs.bookmarked(NumberedBody.anchor(id), WordRuns.plain(label.substring(0, digits)) + number)
                        + runs.of(caption));
    }
}
