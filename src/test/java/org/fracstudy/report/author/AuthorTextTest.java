package org.fracstudy.report.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fracstudy.Cli;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.study.config.Mistakes;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthorTextTest {
    private static final String STUDY = """
  datasets: {sun: {file: sunspots.csv, label: "R&D <b>_$1"}}
  series: {x: sqrt(SUNACTIVITY)}
  inference: asymptotic
  analyses: [elw: {series: x}, plot: {series: [[x]]}]
  report:
    bibliography: refs.bib
  """;
    private static final String BIB = """
  @book{b, author = {Ann Lee}, title = {Second}, year = 2001, publisher = {Press}}
  @book{a, author = {Ann Lee}, title = {First}, year = 2001, publisher = {Press}}
  @article{mine, author = {K. Shimotsu and P. Phillips}, title = {Exact Local {W}hittle Estimation of Fractional Integration}, year = 2005}
  @book{w1, author = {Wang, Li}, title = {A}, year = 2019}
  @book{w2, author = {Wang, Xi}, title = {B}, year = 2019}
  @book{w3, author = {L. Wang}, title = {C}, year = 2019}
  @article{odd, author = {Ann Lee}, title = {D}, journal = {\\jpe}, year = 2019}
  """;

    @TempDir
    Path folder;

    private Cli run(String command, String markdown, String more, Object... flags) {
        Cli.write(folder.resolve("text/my notes.md"), markdown);
        Cli.write(folder.resolve("refs.bib"), BIB);
        Path config = Cli.write(
                folder.resolve("study.yaml"),
                STUDY + (more.contains("sections") ? "" : "  sections: [text/my notes.md, references]\n") + more);
        return Cli.run(Stream.concat(Stream.of(command, config, "--data-dir=data"), Stream.of(flags))
                .toArray());
    }

    private Document html(String markdown, String more, String formats) throws IOException {
        run("run", markdown, more, "--format", formats, "--out", folder.resolve("out"))
                .succeeds();
        return Jsoup.parse(folder.resolve("out/report.html"));
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve("out").resolve(file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '§',
            value = {
                "@a and @b [p. 3] say [see @a, pp. 1--2; @b], in [-@a].#Lee (2001a) and Lee (2001b, p. 3) say (see Lee 2001a, pp. 1–2; Lee 2001b), in (2001a).",
                "It costs $5 and $10, or \\$x\\$; ask me@example.org.#It costs $5 and $10, or $x$; ask me@example.org.",
                "\\<script>alert(1)\\</script> \\\\input{x} <x-exhibit ref=elw>#<script>alert(1)</script> \\input{x} <x-exhibit ref=elw>",
                "[@{a}, @b, p.\\ 3] and \\(x\\) in \\[1\\]#(Lee 2001a; Lee 2001b, p. 3) and x in [1]",
                "`@a $x$ {{ y }}` isn't \"read\" --- at all#@a $x$ {{ y }} isn’t “read” — at all",
                "$|a_1| + b_1$ has {{ sun,all,sample,,,n }} rows and $m = {{sun,all,elw,x,m=T^0.5,m}}$.#|a1| + b1 has 309 rows and m = 17.",
                "CO~2~ in the '90s<!-- @private $ -->, 2^nd^\\ place#CO2 in the ’90s, 2nd place",
                "[A page](https://example.org/@a) and [a file](../secret.txt)#A page and a file"
            })
    void aParagraphReadsAsInPandoc(String markdown, String text) throws IOException {
        Document page = html(markdown, "", "html");
        assertThat(page.expectFirst(".written > p").text().replace('\u00a0', ' '))
                .isEqualTo(text);
        assertThat(page.select("script, .written figure, .written a[href*=secret]"))
                .isEmpty();
    }

    @Test
    void aQuotedResultIsThatOfTheFile() throws IOException {
        String text = html("{{ sun,all,elw,x,m=T^0.6,d | 4 }}", "", "html")
                .expectFirst(".written > p")
                .ownText();
        double filed = Double.parseDouble(read("results.csv")
                .lines()
                .filter(line -> line.startsWith("sun,all,elw,x,m=T^0.6,d,"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".*,", ""));
        assertThat(text).isEqualTo(Numbers.rounded(filed, 4));
    }

    @Test
    void labelsNotesAndTablesAreNumberedWithTheRest() throws IOException {
        Document page = html("""
   # One {#sec-one}

   See @tbl-own, @tbl-elw, @eq-a and @sec-one.[^n] Then $$a = b$$ {#eq-a} follows.

   | Name | $x$ |
   |---|---|
   | a | -1.50 |

   : My *table* {#tbl-own}

   # Thanks {-}

   [^n]: After @mine.
   """, "  sections: [text/my notes.md, elw, references]\n", "html");
        assertThat(page.text().replace('\u00a0', ' '))
                .contains(
                        "See Table 1, Table 2, Equation (1) and Section 1.1 Then",
                        "Table 1. My table",
                        "a −1.50",
                        "1 After Shimotsu and Phillips (2005).");
        assertThat(page.select("h2").eachText())
                .containsExactly("1 One", "Thanks", "2 Memory: exact local Whittle", "References");
        assertThat(page.select(".references li:contains(Phillips)")).hasSize(1);
    }

    @Test
    void everyFormatFollowsTheChangesToAnExhibit() throws Exception {
        Document page = html(
                "# A <w:p> & 100%\n\n{{ exhibits: elw }}\n\nAs in @fig-plot-series1 and @a.^[A *note*.] $\\hat\\beta_1$\n\n- one\n  1. two\n\n$$x^2$$\n",
                "  appendix: {prefix: B}\n  exhibits:\n    elw: {caption: 'My $d$', notes: 'From **@b**.', hide: [T, Rejects, 'm = T^0.5'], order: [s.e.], decimals: 1}\n",
                "html,pdf,tex,docx");
        assertThat(page.select("#exhibit-elw .headers th"))
                .map(cell -> cell.text())
                .containsExactly("Series", "s.e.", "m", "");
        assertThat(page.expectFirst("#exhibit-elw .number").text()).matches("0\\.\\d");
        assertThat(page.text())
                .contains("Appendix B", "Table B1. My d", "Notes: From Lee (2001b).", "Figure B1")
                .doesNotContain("Each estimate is the global minimum");
        assertThat(read("tables/elw.csv")).doesNotContain("Rejects");
        assertThat(read("tables/elw.tex"))
                .contains("\\caption{My $d$}", "From \\textbf{\\citet{b}}.\\else From \\textbf{Lee (2001b)}.");
        assertThat(read("report-body.tex"))
                .contains(
                        "\\section{A \\textless{}w:p\\textgreater{} \\& 100\\%}",
                        "tables/elw.tex}", "Figure~\\ref{fig:plot-series1}", "\\footnote{A \\emph{note}.}")
                .doesNotContain("\\begin{document}");
        assertThat(read("report.tex")).contains("Appendix B", "\\renewcommand{\\thetable}{B\\arabic{table}}");
        assertThat(read("report.bib")).contains("@book{a,", "@book{b,").doesNotContain("mine");
        try (var word = new ZipFile(folder.resolve("out/report.docx").toFile())) {
            var texts = new HashMap<String, String>();
            for (var entry : word.stream()
                    .filter(each -> !each.getName().endsWith(".emf"))
                    .toList()) {
                texts.put(
                        entry.getName(),
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(word.getInputStream(entry))
                                .getDocumentElement()
                                .getTextContent());
            }
            assertThat(texts.get("word/document.xml"))
                    .contains("B1 A <w:p> & 100%", "Table B1. My d", "β\u03021", "Lee, A. (2001a)")
                    .doesNotContain("Rejects");
            assertThat(texts.get("word/footnotes.xml")).contains("A note.");
            assertThat(new String(
                            word.getInputStream(word.getEntry("word/document.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("\"Heading1\"", "<w:tbl>", "SEQ Table", "r:embed=\"image2\"");
        }
        assertThat(read("manifest.json")).contains("inputs/text/my notes.md", "inputs/refs.bib");
        Cli.run("verify", folder.resolve("out")).succeeds();
    }

    @Test
    void aTableLosesNoCellCaptionOrNote() throws IOException {
        run("check", "| a | b |\n|---|---|\n| 1 | 2 | lost |\n| $|x|$ | \\| |\n: Caption", "")
                .refuses("line 3: this row has more cells", "line 5: a caption needs a blank line");
        assertThat(html("| a | b |\n|---|---|\n| x^[Why.] | 2 |\n\n: Own {#tbl-own}\n\nTables [-@tbl-own].", "", "html")
                        .text()
                        .replace('\u00a0', ' '))
                .contains("xa 2", "Notes: a Why.", "Tables 1.");
    }

    @Test
    void noFormatChangesTheMeaningOfAFormula() throws IOException {
        html(
                "$a \\not= b$ and $\\overline{XY}$ but $\\left(\\frac12\\right)$ $\\sqrt{2}m$ $e^{x^2}$ $\\text{in US\\$}$^[$\\mathcal F$]\n\n$$\\begin{align*} a&=\\bm b\\\\ c&=d \\end{align*}$$\n\n$$x$$ {-}\n\n$$y$$\n",
                "", "html,tex,docx");
        assertThat(read("report.html")).contains("(1)").doesNotContain("(2)");
        assertThat(read("report-body.tex"))
                .contains("\\begin{equation*}", "\\begin{aligned} a&=\\boldsymbol b")
                .doesNotContain("{align*}");
        try (var word = new ZipFile(folder.resolve("out/report.docx").toFile())) {
            assertThat(word.stream().filter(each -> each.getName().endsWith(".emf")))
                    .hasSize(10);
            // Word finds the picture of a note only through the notes' own list.
            assertThat(new String(
                            word.getInputStream(word.getEntry("word/_rels/footnotes.xml.rels"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .containsOnlyOnce("media/");
        }
    }

    @Test
    void namesakesAreToldApartByAnInitialAndAnUnknownCommandIsAMistake() throws IOException {
        assertThat(html("@w1, @w2 and @w3", "", "html")
                        .expectFirst(".written > p")
                        .text())
                .isEqualTo("L. Wang (2019a), X. Wang (2019) and L. Wang (2019b)");
        run("check", "@odd", "").refuses("refs.bib, line 7", "\\jpe, which is not known");
    }

    @Test
    void theAbstractNeedsNoSummary() throws IOException {
        assertThat(html("Text.", "abstract: In short.\n", "html").text()).contains("In short. Text.");
    }

    @Test
    void anOmittedTableKeepsItsFile() throws IOException {
        assertThat(html("", "  sections: [elw]\n  exhibits: {elw: {omit: true}}\n", "html")
                        .text())
                .contains("a table not shown here");
        assertThat(folder.resolve("out/tables/elw.csv")).exists();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{{ sun,all,elv,x,m=T^0.5,d }}|Did you mean 'elw'?",
                "{{ sun,all,elw,x,m=T^0.5,dd }}|has no statistic 'dd'",
                "{{ elw }}|six columns",
                "[@minee]|Did you mean 'mine'?",
                "@tbl-elv|Did you mean 'elw'?",
                "@sec-nowhere|nothing has the label",
                "{{ exhibit: gph }}|no table or figure 'gph'",
                "{{ answer: sun,all,stationary,x }}|there is no answer",
                "$\\frac{a$|cannot be typeset",
                "$\\input{secret}$|cannot be typeset",
                "$$ a|never closes",
                "{{ sun,all,elw,x,m=T^0.5,d }|never closes on its line",
                "{{< pagebreak >}}|Quarto",
                "$$\\begin{flalign}a&=b\\end{flalign}$$|Use 'aligned'",
                "![plot](a.png)|cannot find text/a.png",
                "$5%$|would hide the rest",
                "[*see* @a]|take no emphasis",
                "text[^lost]|has no text"
            })
    void checkFindsAMistakeWithItsLine(String markdown, String message) {
        run("check", "# Title\r\n\r\n" + markdown, "").refuses("my notes.md, line 3", message);
    }

    @Test
    void aRunFindsTheRest() {
        run(
                        "run",
                        "\n{{ sun,all,elw,x,m=T^0.7,d }}",
                        "  exhibits:\n    elw: {hide: [Reject]}\n",
                        "--out",
                        folder.resolve("out"))
                .refuses("my notes.md, line 2", "the spec 'm=T^0.7'", "study.yaml, line 9", "Did you mean 'Rejects'?");
    }

    @Property(tries = 300, seed = "1")
    void anyMarkdownEndsInHtmlOfKnownElements(@ForAll long seed) {
        var random = new Random(seed);
        List<String> parts = List.of(
                "$",
                "$$",
                "@a",
                "[",
                "]",
                "[^a]",
                "[^a]: ",
                "^[",
                "{{",
                "}}",
                "\n",
                "\n\n",
                "# ",
                "> ",
                "- ",
                "|a|\n|-|\n",
                ": c",
                "*",
                "`",
                "```\n",
                "<b>",
                "{#x}",
                "\\",
                " ",
                "x",
                "&#xE000;7&#xE001;",
                "(http://a)");
        String text = random.ints(random.nextInt(30), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining());
        assertThat(Markdown.read(text, new Mistakes("a.md")).select("b, script, img"))
                .isEmpty();
    }
}
