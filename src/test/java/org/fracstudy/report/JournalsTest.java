package org.fracstudy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.fracstudy.Cli;
import org.fracstudy.report.render.image.Bitmaps;
import org.fracstudy.report.render.math.LatexFormula;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a paper hands to LaTeX and Pandoc. The expected spellings were compiled with TeX Live 2022 and read with Pandoc 2.17. */
class JournalsTest {
    private static final String STUDY = """
            authors: [{name: Ann Lee, affiliation: [Here, There], email: a_l@example.org}, {name: Bo Chen, affiliation: There}, Cy Dorn]
            abstract: In short, {{ sun,all,sample,,,n | negate }}.^[A note.]
            keywords: [memory, R&D]
            jel: [C22, G12]
            datasets: {sun: {file: sunspots.csv, label: "Ж_1 | 5%"}}
            series: {x: sqrt(SUNACTIVITY)}
            inference: asymptotic
            analyses: [gph: {series: x}, plot: {series: x}]
            report:
              bibliography: refs.bib
              sections: [text/paper.md, references, text/more.md, gph]
              tables: {mine: {notes: See @eq-b., rows: spec, columns: {result: "gph,x,d", show: interval}}}
            """;
    private static final String TEXT = """
            # One

            @a [p. 3] and [see @a; @bé, ch. 2], [@a, p. 1; @bé] or [-@a]: {{ sun,all,sample,,,n }} rows, 5% of a\\_b \\@ \\$1.
            See @fig-mine, @sec-proofs and @eq-b for $x_a_b$.

            ![On $[0,1)$, by @a](figure.pdf){#fig-mine}

            ![Turned](photo.jpg){width=50%}

            <!-- ![Private](private.png) -->

            1. one

               7. seven

            2. two
            """;
    private static final byte[] SECRET = "SECRET".getBytes(StandardCharsets.US_ASCII);

    @TempDir
    static Path folder;

    @BeforeAll
    static void run() throws IOException {
        Cli.write(folder.resolve("text/paper.md"), TEXT);
        Cli.write(
                folder.resolve("text/more.md"),
                "# Proofs {#sec-proofs .appendix}\n\n$$a = b$$ {#eq-b}\n\n![Plain](plot.png)\n\n## Bare\n\n{{ exhibit: mine }}\n");
        Cli.write(folder.resolve("refs.bib"), """
                @book{a, author = {Ann Lee}, title = {First}, year = 2001, publisher = {Press}}
                @article{bé, author = {Ștefan Pop}, title = {Second}, date = {2002-03}, journaltitle = {R&D}}
                """);
        var image = new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 100; i++) {
            image.setRGB(i % 10, i / 10, 0xFFFFFF);
        }
        byte[] png = Bitmaps.write(image, "png");
        int header = 33;
        ByteBuffer noted = ByteBuffer.allocate(png.length + 24)
                .put(png, 0, header)
                .putInt(6)
                .put("tEXt".getBytes(StandardCharsets.US_ASCII))
                .put(SECRET)
                .putInt(0);
        Files.write(
                folder.resolve("text/plot.png"),
                noted.put(png, header, png.length - header).put(SECRET).array());
        Files.write(folder.resolve("text/private.png"), png);
        byte[] jpeg = Bitmaps.write(image, "jpeg");
        // Exif data that say to turn it clockwise.
        byte[] exif = HexFormat.of()
                .parseHex(
                        "ffd8ffe10028457869660000" + "4d4d002a000000080001" + "011200030000000100060000" + "00000000");
        byte[] photo = ByteBuffer.allocate(exif.length + jpeg.length + 4)
                .put(exif)
                .put(SECRET)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
        Files.write(folder.resolve("text/photo.jpg"), photo);
        try (var pdf = new PDDocument()) {
            var page = new PDPage(new PDRectangle(100, 100, 200, 100));
            page.setRotation(90);
            pdf.addPage(page);
            try (var content = new PDPageContentStream(pdf, page)) {
                content.drawImage(JPEGFactory.createFromByteArray(pdf, photo), 100, 100, 200, 100);
            }
            pdf.getDocumentInformation().setAuthor("SECRET");
            pdf.save(folder.resolve("text/figure.pdf").toFile(), CompressParameters.NO_COMPRESSION);
        }
        Cli.run(
                        "run",
                        Cli.write(folder.resolve("study.yaml"), STUDY),
                        "--data-dir=data",
                        "--format=html,pdf,tex,docx,md",
                        "--out",
                        folder.resolve("out"))
                .succeeds();
    }

    private static String read(String file) throws IOException {
        return Files.readString(folder.resolve("out").resolve(file)).replace('\u00a0', ' ');
    }

    @Test
    void thePaperHasFrontMatterAndLetteredAppendices() throws IOException {
        Document page = Jsoup.parse(read("report.html"));
        assertThat(page.expectFirst(".authors").html())
                .isEqualTo("Ann Lee<sup>1,2</sup>, Bo Chen<sup>2</sup> and Cy Dorn");
        assertThat(page.text())
                .contains(
                        "1 Here 2 There a_l@example.org",
                        "Keywords: memory; R&D JEL codes: C22, G12",
                        "Figure 1, Appendix A and Equation (A1)",
                        "Appendix A Proofs",
                        "Figure A1. Plain",
                        "Table B1.");
        assertThat(page.expectFirst(".references").text())
                .as("a work that only an appendix cites")
                .contains("Geweke");
    }

    @Test
    void figuresKeepTheirPicturesAndNothingElse() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                        .as("%s", file)
                        .doesNotContain("SECRET", "private.png");
            }
        }
        // Both were turned clockwise, which takes the white corner to the upper right.
        for (String name : List.of("inputs/text/photo.jpg", "figures/own-fig-mine.png")) {
            BufferedImage image =
                    ImageIO.read(folder.resolve("out").resolve(name).toFile());
            assertThat(image.getHeight()).isEqualTo(2 * image.getWidth());
            assertThat(image.getRGB(image.getWidth() * 9 / 10, image.getHeight() / 10) & 0xFF)
                    .isGreaterThan(200);
            assertThat(image.getRGB(image.getWidth() / 10, image.getHeight() / 10) & 0xFF)
                    .isLessThan(50);
        }
        Cli.run("verify", folder.resolve("out")).succeeds();
    }

    @Test
    void latexCitesWithNatbibAndDrawsWhatItMayLack() throws IOException {
        assertThat(read("report-body.tex"))
                .contains(
                        "\\citet[p.~3]{a} and \\citep[see][ch. 2]{a,own-be}, \\citetext{\\citealp[p.~1]{a}; \\citealp{own-be}}",
                        "\\citeyearpar{a}",
                        "\\bibitem[{Lee(2001)}]{a}",
                        "\\item[7.] seven",
                        "\\item two",
                        "\\appendix",
                        "$\\fracstudydrawn{1}",
                        "figures/own-fig-mine.pdf")
                .doesNotContain("setcounter", "In short");
        assertThat(read("report-abstract.tex"))
                .startsWith("In short, \\ensuremath{-}309.\\textsuperscript{a}")
                .contains("A note.")
                .doesNotContain("\\footnote{");
        assertThat(read("report-preamble.tex")).contains("\\usepackage{url}", "{cmr}{lmr}");
        assertThat(read("report-body.tex"))
                .containsSubsequence(
                        "\\def\\fracstudybody",
                        "\\fracstudyflush\n\\subsection{Bare}",
                        "\\fracstudyhere\n\\input{\\fracstudyfolder tables/mine.tex}");
        assertThat(read("tables/mine.tex"))
                .containsSubsequence(
                        "\\linespread{1}",
                        "\\ifdefined\\fracstudybody See Equation~\\eqref",
                        "\\else See Equation~(A1).\\fi{} Square",
                        "\\ifdim\\ht0>");
        assertThat(read("report-preamble.tex")).contains("\\fracstudyletter{0416}{Ж}", "\\fracstudyletter{0218}{Ș}");
        assertThat(read("report.bib"))
                .contains("@article{own-be,", "year = {2002}", "journal = {R\\&D}", "{\\relax{}Ș}tefan");
        assertThat(read("tables/gph.tabular.tex"))
                .contains("\\begin{tabular}")
                .doesNotContain("\\caption", "\\begin{table}");
    }

    @Test
    void markdownHasResultsTablesFiguresAndKeys() throws IOException {
        assertThat(read("report.md"))
                .startsWith("---\ntitle:")
                .contains(
                        "bibliography: report.bib",
                        "abstract: |-\n  In short, −309.",
                        "u8:\\detokenize{−}\\endcsname{\\ensuremath{-}}",
                        "'Bo Chen\\\n\n    There'",
                        "affiliations: ['Here', 'There']",
                        "@a [p. 3] and [see @a; @own-be, ch. 2]",
                        "[-@a]",
                        "309 rows, 5% of a\\_b \\@ \\$1.",
                        "![Figure 1. On $[0,1)$, by @a](figures/own-fig-mine.png)",
                        "\n: Table B1. ",
                        "::: {#refs}");
        assertThat(read("tables/gph.md")).contains("| ", "{#tbl-gph}");
        assertThat(read("tables/mine.md")).containsPattern("\\| 0\\.\\d+ \\\\\\[.+\\\\] \\|");
        assertThat(folder.resolve("out/figures/plot-series1.svg"))
                .as("a figure that is not placed")
                .exists();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "![A](../../up.png)|within the config's folder",
                "![A](https://example.org/a.png)|within the config's folder",
                "![A](plot.svg)|PNG, JPEG or PDF",
                "![A](broken.png)|cannot be read as a figure",
                "![](plot.png)|no caption",
                "![A](plot.png){height=2cm}|Remove height=2cm",
                "![By @nobody](plot.png)|no work 'nobody'",
                "As in ![A](plot.png).|a paragraph of its own"
            })
    void aFaultyFigureIsAMistakeWithItsLine(String markdown, String message) {
        Cli.write(folder.resolve("text/broken.png"), "not an image");
        Cli.write(folder.resolve("text/faulty.md"), "# One\n\n" + markdown);
        Cli.run(
                        "check",
                        Cli.write(folder.resolve("faulty.yaml"), STUDY.replace("paper.md", "faulty.md")),
                        "--data-dir=data")
                .refuses("faulty.md, line 3", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "\\hat\\beta_1' + \\mathscr{F}_t§",
                "\\sum\\limits_{i=1}^n \\left(\\frac12\\right)^i§",
                "\\begin{cases}a&\\text{if 5\\%}\\\\b&c\\end{cases}§",
                "x_\\max§x_{\\max}",
                "5°§5{\\text{°}}"
            })
    void anOrdinaryFormulaStaysEditable(String typed, String respelt) {
        assertThat(LatexFormula.of(typed, false)).isEqualTo(respelt == null ? typed : respelt);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\sfrac12",
                "x^a^b",
                "x^a'",
                "a & b",
                "a \\\\ b",
                "\\text{a_b}",
                "\\hat\\mathbf{x}",
                "\\overset{a}",
                "{x}\\limits_a",
                "\\begin{cases}a&b&c\\end{cases}",
                "\\begin{aligned}\\left(a&b\\right)\\end{aligned}"
            })
    void aFormulaThatStopsLatexIsDrawn(String typed) {
        assertThat(LatexFormula.of(typed, false)).matches(LatexFormula.DRAWN);
    }
}
