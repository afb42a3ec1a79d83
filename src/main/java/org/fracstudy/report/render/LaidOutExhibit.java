package org.fracstudy.report.render;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Picture;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.chart.Chart;
import org.fracstudy.report.render.chart.CsvFigure;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.draw.Svg;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.pdf.PageSize;
import org.fracstudy.report.render.pdf.PdfDrawing;
import org.fracstudy.report.render.pdf.PdfFiles;
import org.fracstudy.report.render.pdf.UserFigure;
import org.fracstudy.report.render.table.CsvTable;
import org.fracstudy.report.render.table.HtmlTable;
import org.fracstudy.report.render.table.LatexTable;
import org.fracstudy.report.render.table.MarkdownTable;
import org.fracstudy.report.render.table.PrintedTable;
import org.fracstudy.report.render.table.TableLayout;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.report.render.text.Fonts;
import org.fracstudy.study.config.ReportOptions;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** An exhibit that is laid out once for all formats. Its caption and notes are HTML. */
sealed interface LaidOutExhibit {
    String caption();

    String notes();

    /** The exhibit's own files by path, each to be made when it is asked for. */
    Map<String, Supplier<byte[]>> files(Set<Format> formats, Formulas formulas);

    /** The notes that the report shows are given for a table that it places. */
    static LaidOutExhibit of(
            NumberedBody body,
            String id,
            ReportNotes.@Nullable Shown inReport,
            ReportOptions options,
            Formulas formulas,
            Fonts fonts) {
        Exhibit exhibit = body.exhibit(id);
        String number = body.numbers().get(id);
        String caption = (number == null ? "" : "<span class=\"label\">" + Escape.html(number) + ".</span> ")
                + body.wordingHtml("x-caption", id).orElseGet(() -> formulas.html(exhibit.caption()));
        String own = body.wordingHtml("x-notes", id).orElse("");
        if (exhibit instanceof Table table) {
            var printed = new PrintedTable(table, options.decimalsOf(id), options.significanceMarks());
            var layout = new TableLayout(printed, formulas, PageSize.TEXT_WIDTH);
            var shown = inReport == null ? new ReportNotes.Shown(printed.notes(), new Element("span")) : inReport;
            String notes = notes(own, shown.notes(), shown.references().html(), formulas)
                    + new HtmlTable(layout, formulas).letteredNotes();
            return new OfTable(
                    table,
                    caption,
                    notes,
                    layout,
                    shown,
                    LatexWords.of(body, exhibit, printed.notes()),
                    MarkdownWords.of(body, exhibit, printed.notes(), false));
        }
        if (exhibit instanceof Picture picture) {
            var image = new UserFigure(picture.file(), options.pdfA());
            double wanted = picture.share() > 0 ? picture.share() * PageSize.TEXT_WIDTH : image.width();
            double tallest = 0.75 * PageSize.of(options.paper()).textHeight();
            double width = Math.min(Math.min(wanted, PageSize.TEXT_WIDTH), tallest * image.width() / image.height());
            return new OfPicture(picture, caption, "", formulas.plain(picture.caption()), image, width);
        }
        var figure = (Figure) exhibit;
        // The caption and notes are set in about ten points, and share the page.
        double ems = figure.notes().stream().mapToDouble(formulas::width).sum()
                + formulas.width(figure.caption())
                + fonts.width(body.wording("x-notes", id).map(Element::text).orElse(""));
        double words = 12 * (4 + 10 * ems / PageSize.TEXT_WIDTH);
        double height = Math.max(300, PageSize.of(options.paper()).textHeight() - words);
        List<Drawing> sheets = Chart.draw(figure, PageSize.TEXT_WIDTH, height, fonts);
        String description = formulas.plain(figure.caption()) + "." + Chart.describe(figure);
        return new OfFigure(
                figure,
                caption,
                notes(own, figure.notes(), "", formulas),
                description,
                Svg.chart(sheets, description),
                sheets,
                sheets.stream().map(sheet -> new PdfDrawing(sheet, fonts)).toList());
    }

    private static String notes(String own, List<Text> notes, String references, Formulas formulas) {
        String all = Stream.concat(Stream.of(own), notes.stream().map(formulas::html))
                .collect(Collectors.joining(" ", "", " " + references))
                .strip();
        return all.isEmpty() ? "" : "<p><em>Notes:</em> " + all + "</p>";
    }

    /** A table. */
    record OfTable(
            Table table,
            String caption,
            String notes,
            TableLayout layout,
            ReportNotes.Shown shown,
            LatexWords latex,
            MarkdownWords markdown)
            implements LaidOutExhibit {
        /** Whether the report shows fewer notes than the table's own files have. */
        boolean isAbridged() {
            return !shown.notes().equals(layout.printed().notes());
        }

        @Override
        public Map<String, Supplier<byte[]>> files(Set<Format> formats, Formulas formulas) {
            var files = new TreeMap<String, Supplier<byte[]>>();
            files.put("tables/" + table.id() + ".csv", () -> CsvTable.write(table, formulas));
            if (formats.contains(Format.TEX)) {

                files.put(
                        "tables/" + table.id() + ".tex",
                        () -> LatexTable.write(layout, formulas, latex.caption(), latex.notes(), isAbridged())
                                .getBytes(StandardCharsets.UTF_8));
                files.put(
                        "tables/" + table.id() + ".tabular.tex",
                        () -> LatexTable.bare(layout, formulas).getBytes(StandardCharsets.UTF_8));
            }
            if (formats.contains(Format.MD)) {
                files.put(
                        "tables/" + table.id() + ".md",
                        () -> MarkdownTable.write(
                                        layout,
                                        markdown.caption() + " {#tbl-" + table.id() + "}",
                                        markdown.notes(),
                                        false)
                                .getBytes(StandardCharsets.UTF_8));
            }
            return files;
        }
    }

    /** An author's figure, at a width in points. */
    record OfPicture(Picture picture, String caption, String notes, String description, UserFigure image, double width)
            implements LaidOutExhibit {
        double height() {
            return width * image.height() / image.width();
        }

        @Override
        public Map<String, Supplier<byte[]>> files(Set<Format> formats, Formulas formulas) {
            var files = new TreeMap<String, Supplier<byte[]>>();
            image.files()
                    .forEach((extension, bytes) -> files.put("figures/" + picture.id() + "." + extension, () -> bytes));
            return files;
        }
    }

    /** A figure, on one sheet unless it has too many panels for a page. */
    record OfFigure(
            Figure figure,
            String caption,
            String notes,
            String description,
            String svg,
            List<Drawing> sheets,
            List<PdfDrawing> pdf)
            implements LaidOutExhibit {
        /** The path of one sheet's files, without the extension. Markdown can show only the first page of a PDF. */
        String stem(int sheet) {
            return "figures/" + figure.id() + (sheets.size() == 1 ? "" : "." + (sheet + 1));
        }

        @Override
        public Map<String, Supplier<byte[]>> files(Set<Format> formats, Formulas formulas) {
            var files = new TreeMap<String, Supplier<byte[]>>();
            files.put("figures/" + figure.id() + ".csv", () -> CsvFigure.write(figure));
            for (int i = 0; i < sheets.size() && formats.contains(Format.MD); i++) {
                int sheet = i;
                files.put(
                        stem(i) + ".svg",
                        () -> Svg.chart(List.of(sheets.get(sheet)), description).getBytes(StandardCharsets.UTF_8));
                files.put(stem(i) + ".pdf", () -> PdfFiles.figure(List.of(pdf.get(sheet))));
            }
            if (formats.contains(Format.HTML)) {
                files.put("figures/" + figure.id() + ".svg", () -> svg.getBytes(StandardCharsets.UTF_8));
            }
            if (formats.contains(Format.PDF) || formats.contains(Format.TEX)) {
                files.put("figures/" + figure.id() + ".pdf", () -> PdfFiles.figure(pdf));
            }
            return files;
        }
    }
}
