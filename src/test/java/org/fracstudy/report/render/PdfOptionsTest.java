package org.fracstudy.report.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.preflight.PreflightDocument;
import org.apache.pdfbox.preflight.parser.PreflightParser;
import org.apache.pdfbox.text.TextPosition;
import org.fracstudy.InputException;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.config.ReportOptions.Appendix;
import org.fracstudy.study.config.ReportOptions.Paper;
import org.junit.jupiter.api.Test;

class PdfOptionsTest {
    private static final String BODY = """
            <section id="s"><h2>Memory <x-math>d</x-math></h2><p>See <x-ref ref="styles"></x-ref>, <x-ref ref="e"></x-ref>
            and <a href="https://example.org/">a page</a>, <code>code</code>, ∀ and ქართული.</p>
            <x-equation id="e">\\sum_j \\hat d_j</x-equation>
            <x-exhibit ref="styles"></x-exhibit><x-exhibit ref="layers"></x-exhibit></section>""";
    private static final List<Exhibit> EXHIBITS = List.of(SpecimenTables.styles(), SpecimenFigures.layers());
    private static final ReportOptions APPENDED =
            Specimen.options(Paper.A4, new Appendix("A", null, "mine.pdf"), false);

    private static TypesetReport typeset(Manuscript manuscript) {
        return Typesetter.typeset(manuscript, Set.of(Format.PDF));
    }

    private static byte[] pdf(ReportOptions options, byte[] paper) {
        return typeset(Specimen.of(BODY, options, List.of(), paper, EXHIBITS))
                .files()
                .get("report.pdf");
    }

    private static byte[] pdf(Table table) {
        Manuscript manuscript = Specimen.of("<x-exhibit ref=" + table.id() + "></x-exhibit>", table);
        return typeset(manuscript).files().get("report.pdf");
    }

    /** Spaces of rising height bring a subscript over the foot of a page. */
    @Test
    void noLineIsOnTwoPages() {
        String body = IntStream.range(0, 8)
                .mapToObj(i -> "<p style='page-break-before:always;padding-top:" + (620 + i * 0.45) + "pt'>top</p><p>"
                        + IntStream.range(0, 10)
                                .mapToObj(j -> "line" + i + "x" + j + "z <x-math>d_j</x-math><br>")
                                .collect(Collectors.joining())
                        + "</p>")
                .collect(Collectors.joining());
        String text = String.join(
                " ", Reading.pages(typeset(Specimen.of(body)).files().get("report.pdf")));

        assertThat(Pattern.compile("line\\d+x\\d+z").matcher(text).results().map(MatchResult::group))
                .doesNotHaveDuplicates()
                .hasSize(8 * 10);
    }

    private static byte[] paper(String password) throws IOException {
        try (var paper = new PDDocument()) {
            paper.addPage(new PDPage());
            paper.addPage(new PDPage());
            var item = new PDOutlineItem();
            item.setTitle("Conclusion");
            item.setDestination(paper.getPage(1));
            var outline = new PDDocumentOutline();
            outline.addLast(item);
            paper.getDocumentCatalog().setDocumentOutline(outline);
            if (password != null) {
                paper.protect(new StandardProtectionPolicy("owner", password, new AccessPermission()));
            }
            var bytes = new ByteArrayOutputStream();
            paper.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static List<String> preflight(byte[] pdf) throws IOException {
        try (var document = (PreflightDocument) new PreflightParser(new RandomAccessReadBuffer(pdf)).parse()) {
            return document.validate().getErrorsList().stream()
                    .map(error -> error.getErrorCode() + " " + error.getDetails())
                    .toList();
        }
    }

    @Test
    void passesPreflightAsPdfAOnRequest() throws IOException {
        assertThat(preflight(pdf(Specimen.options(Paper.A4, null, true), null))).isEmpty();
        assertThat(preflight(pdf(Specimen.OPTIONS, null))).isNotEmpty();
    }

    @Test
    void anAppendixHasItsPrefixFirstPageAndPaperSize() throws IOException {
        byte[] pdf = pdf(Specimen.options(Paper.LETTER, new Appendix("B", 31, null), false), null);
        assertThat(Reading.pages(pdf).get(0).strip())
                .contains("B1 Memory", "See Table B1, (B1)")
                .containsPattern(" 31( |$)");
        assertThat(String.join(" ", Reading.pages(pdf))).contains("Figure B1.");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(document.getPage(0).getMediaBox().getHeight()).isCloseTo(792, within(0.1f));
            assertThat(document.getDocumentCatalog().getPageLabels().getLabelsByPageIndices())
                    .startsWith("31");
        }
    }

    @Test
    void appendingKeepsBothSetsOfBookmarks() throws IOException {
        byte[] paper = paper(null);
        byte[] pdf = pdf(APPENDED, paper);
        var bookmarks = new ArrayList<String>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (PDOutlineItem item :
                    document.getDocumentCatalog().getDocumentOutline().children()) {
                bookmarks.add(item.getTitle() + ": " + document.getPages().indexOf(item.findDestinationPage(document)));
            }
        }
        assertThat(bookmarks).containsExactly("Conclusion: 1", "A1 Memory d: 2");
        assertThat(Reading.pages(pdf).get(0).strip()).contains("Table A1.").containsPattern(" 3( |$)");
        assertThat(pdf(APPENDED, paper)).isEqualTo(pdf);
    }

    @Test
    void anEncryptedOrBrokenPaperIsRefused() throws IOException {
        for (byte[] paper : List.of(paper(""), paper("secret"))) {
            assertThatThrownBy(() -> pdf(APPENDED, paper))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("mine.pdf", "encrypted");
        }
        assertThatThrownBy(() -> pdf(APPENDED, "Not a PDF".getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mine.pdf", "not a PDF");
    }

    @Test
    void aMissingGlyphIsNamedUntilAFontHasIt() throws IOException {
        String body = "<p>Label ⌓</p>";
        TypesetReport without = typeset(Specimen.of(body));
        assertThat(without.warnings()).singleElement().asString().contains("⌓ (U+2313)", "report.fonts");
        assertThat(Reading.pages(without.files().get("report.pdf")).get(0)).contains("Label □");

        try (var in = getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf")) {
            List<FontFile> fonts = List.of(new FontFile("mono.ttf", in.readAllBytes()));
            TypesetReport with = typeset(Specimen.of(body, Specimen.OPTIONS, fonts, null, List.of()));
            assertThat(with.warnings()).isEmpty();
            assertThat(Reading.pages(with.files().get("report.pdf")).get(0)).contains("Label ⌓");
        }
    }

    @Test
    void aFileThatIsNoFontIsRefused() {
        List<FontFile> fonts = List.of(new FontFile("notes.txt", new byte[20]));
        assertThatThrownBy(() -> typeset(Specimen.of("", Specimen.OPTIONS, fonts, null, List.of())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("notes.txt", "report.fonts");
    }

    @Test
    void aLongTableRepeatsItsHeadAndLosesNoRow() {
        List<String> pages = Reading.pages(pdf(SpecimenTables.longOne(120)));
        assertThat(pages)
                .hasSize(3)
                .allMatch(page -> page.contains("Table 1. A long table") && page.contains("Horizon"));
        assertThat(String.join("", pages))
                .containsSubsequence(IntStream.rangeClosed(1, 120)
                        .mapToObj(i -> "Step " + i + " ")
                        .toList())
                .containsOnlyOnce("It runs over a page.");
    }

    @Test
    void aFormulaStaysOnOneLineWithItsPunctuation() throws IOException {
        var body = new StringBuilder();
        for (int i = 0; i < 30; i++) {
            body.append("<p>" + "word ".repeat(15) + "i".repeat(i + 1) + " (<x-math>m = T^a</x-math>), and more</p>");
        }
        List<TextPosition> glyphs =
                Reading.glyphs(typeset(Specimen.of(body.toString())).files().get("report.pdf"));
        List<Float> opening = baselines(glyphs, "(");
        assertThat(opening).hasSize(30).isEqualTo(baselines(glyphs, "T")).isEqualTo(baselines(glyphs, ","));
    }

    private static List<Float> baselines(List<TextPosition> glyphs, String character) {
        return glyphs.stream()
                .filter(glyph -> glyph.getUnicode().equals(character))
                .map(TextPosition::getY)
                .toList();
    }

    @Test
    void decimalPointsAreAligned() throws IOException {
        List<Float> points = Reading.glyphs(pdf(SpecimenTables.longOne(20))).stream()
                .filter(glyph -> glyph.getUnicode().equals(".") && glyph.getX() > 300)
                .map(TextPosition::getX)
                .toList();
        assertThat(points).hasSize(20).allSatisfy(x -> assertThat(x).isCloseTo(points.get(0), within(0.2f)));
    }
}
