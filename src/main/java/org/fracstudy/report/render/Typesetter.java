package org.fracstudy.report.render;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fracstudy.InputException;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.pdf.PageSize;
import org.fracstudy.report.render.pdf.PdfFiles;
import org.fracstudy.report.render.pdf.PdfReport;
import org.fracstudy.report.render.pdf.UserPaper;
import org.fracstudy.report.render.text.Fonts;
import org.fracstudy.report.render.text.TrueTypeFace;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.work.Steps;

/** Turns a manuscript into files. The same manuscript always gives the same bytes. */
public final class Typesetter {
    private final Manuscript manuscript;
    private final List<String> warnings = new ArrayList<>();
    private final Fonts fonts;
    private final Formulas formulas;

    private Typesetter(Manuscript manuscript) {
        this.manuscript = manuscript;
        fonts = new Fonts(manuscript.extraFonts().stream().map(Typesetter::face).toList());
        formulas = new Formulas(fonts);
    }

    /**
     * Typesets in parallel, in the caller's pool.
     *
     * @throws InputException for an unknown id, a bad formula, or a font or paper that cannot be used
     */
    public static TypesetReport typeset(Manuscript manuscript, Set<Format> formats) {
        return new Typesetter(manuscript).run(formats);
    }

    /** Sets formulas as a report would, so that a mistake in one can be found without typesetting. */
    public static Formulas formulas() {
        return new Formulas(new Fonts(List.of()));
    }

    /** Loads the fonts and classes that typesetting will need, by setting a page and throwing it away. */
    public static void warmUp(Set<Format> formats) {
        typeset(WarmUpPage.manuscript(), formats);
    }

    private TypesetReport run(Set<Format> formats) {
        var body = new NumberedBody(manuscript, formulas, warnings);
        // Every table gets its files, placed or not, and so does a figure that the config describes. A Quarto paper may
        // take any.
        List<String> ids = Stream.concat(
                        body.numbers().keySet().stream(),
                        manuscript.exhibits().values().stream()
                                .filter(each -> each instanceof Table
                                        || formats.contains(Format.MD)
                                        || manuscript.options().figures().containsKey(each.id()))
                                .map(Exhibit::id)
                                .sorted())
                .distinct()
                .toList();
        Map<String, ReportNotes.Shown> notes = ReportNotes.of(body, manuscript.options());
        List<LaidOutExhibit> made = Steps.part(
                0.3,
                () -> Steps.inParallel(
                        ids, id -> LaidOutExhibit.of(body, id, notes.get(id), manuscript.options(), formulas, fonts)));
        var laidOutById = new LinkedHashMap<String, LaidOutExhibit>();
        for (int i = 0; i < made.size(); i++) {
            laidOutById.put(ids.get(i), made.get(i));
        }
        var others = new ArrayList<Supplier<Map<String, byte[]>>>();
        var paths = new HashMap<String, List<String>>();
        laidOutById.forEach((id, laidOut) -> {
            Map<String, Supplier<byte[]>> own = laidOut.files(formats, formulas);
            own.keySet()
                    .removeIf(path -> !manuscript.figureData() && path.startsWith("figures/") && path.endsWith(".csv"));
            own.forEach((path, bytes) -> others.add(() -> Map.of(path, bytes.get())));
            paths.put(id, List.copyOf(own.keySet()));
        });
        if (formats.contains(Format.HTML)) {
            String css = stylesheet("style/common.css") + stylesheet("style/screen.css");
            var writer = new HtmlWriter(body, laidOutById, formulas, fonts, paths, formats.contains(Format.PDF));
            others.add(0, () -> Map.of("report.html", writer.write(manuscript.title(), manuscript.authors(), css)));
        }

        if (formats.contains(Format.TEX)) {
            others.add(() -> new LatexWriter(body, laidOutById, manuscript).files());
        }
        if (formats.contains(Format.MD)) {
            others.add(() -> Map.of("report.md", new MarkdownWriter(body, laidOutById, manuscript).write()));
        }
        if (formats.contains(Format.DOCX)) {
            others.add(() ->
                    Map.of("report.docx", new WordWriter(body, laidOutById, formulas, fonts, manuscript).write()));
        }

        var files = new TreeMap<String, byte[]>();
        // The PDF is one long task, so it starts at once on this thread while the pool does the rest.
        var rest =
                Steps.meanwhile(() -> others.parallelStream().map(Supplier::get).toList());
        if (formats.contains(Format.PDF)) {
            String css = stylesheet("style/common.css") + stylesheet("style/print.css");
            files.put("report.pdf", new PdfWriter(body, laidOutById, formulas, fonts).write(pdfReport(), css));
        }
        rest.get().forEach(files::putAll);
        if (formats.contains(Format.TEX) || formats.contains(Format.MD)) {
            files.put("report.bib", manuscript.details().bibtex().getBytes(StandardCharsets.UTF_8));
        }
        if (formats.contains(Format.TEX)) {
            LatexPreamble.addTo(files, formulas, fonts, warnings);
        }
        if (formats.contains(Format.PDF) || formats.contains(Format.TEX)) {
            warnings.addAll(fonts.warnings());
        }
        return new TypesetReport(files, body.numbers(), List.copyOf(warnings));
    }

    private String stylesheet(String name) {
        return OfflineFilter.css(manuscript.stylesheet().apply(name), name, warnings);
    }

    private PdfReport pdfReport() {
        ReportOptions options = manuscript.options();
        ReportOptions.Appendix appendix = options.appendix();
        String name = appendix == null || appendix.appendTo() == null ? "The paper" : appendix.appendTo();
        UserPaper paper = manuscript.paper() == null ? null : new UserPaper(name, manuscript.paper());
        int firstPage = paper == null ? 1 : paper.pages() + 1;
        if (appendix != null && appendix.firstPage() != null) {
            firstPage = appendix.firstPage();
        }
        if (options.pdfA() && paper != null) {
            warnings.add("report.pdf is not marked as PDF/A, because the pages of " + name
                    + " may not conform. Leave out report.appendix.append-to to get the appendix alone as PDF/A.");
        }
        return new PdfReport(
                manuscript.title(),
                manuscript.authors(),
                PageSize.of(options.paper()),
                firstPage,
                options.pdfA() && paper == null,
                paper);
    }

    private static TrueTypeFace face(FontFile file) {
        try {
            var face = new TrueTypeFace(file.bytes());
            PdfFiles.checkEmbeddable(face);
            return face;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file.name() + " (report.fonts) cannot be used. Give a TrueType file (.ttf) whose"
                    + " licence allows embedding; collections (.ttc) and PostScript outlines (.otf) are not read.");
        }
    }
}
