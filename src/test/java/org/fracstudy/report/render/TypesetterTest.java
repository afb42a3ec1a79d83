package org.fracstudy.report.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fracstudy.report.render.Specimen.AWKWARD;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.pdfbox.text.TextPosition;
import org.fracstudy.InputException;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class TypesetterTest {

    private static final Manuscript SPECIMEN = Specimen.whole(Specimen.MARKETS, 1, Specimen.OPTIONS);
    private static final TypesetReport TYPESET = Specimen.typeset(SPECIMEN, 3);

    private static TypesetReport html(String body) {
        return Typesetter.typeset(Specimen.of(body, SpecimenTables.styles()), Set.of(Format.HTML));
    }

    @Test
    void numbersExhibitsInOrderOfAppearance() {
        assertThat(TYPESET.numbers().values()).startsWith("Figure 1", "Table 1", "Figure 2", "Figure 3", "Table 2");
        assertThat(TYPESET.warnings()).isEmpty();
    }

    @Test
    void writesTheFilesOfEachFormatForEveryTableAndEachPlacedFigure() {
        Manuscript manuscript = Specimen.of(
                "<x-exhibit ref=styles></x-exhibit><x-exhibit ref=lines></x-exhibit>",
                SpecimenTables.styles(),
                SpecimenTables.longOne(3),
                SpecimenFigures.lines());
        assertThat(Typesetter.typeset(manuscript, Set.of(Format.TEX)).files().keySet())
                .containsExactly(
                        "figures/lines.csv",
                        "figures/lines.pdf",
                        "report-body.tex",
                        "report-preamble.tex",
                        "report.bib",
                        "report.tex",
                        "tables/long.csv",
                        "tables/long.tabular.tex",
                        "tables/long.tex",
                        "tables/styles.csv",
                        "tables/styles.tabular.tex",
                        "tables/styles.tex");
        assertThat(Typesetter.typeset(manuscript, Set.of(Format.HTML)).files().keySet())
                .containsExactly(
                        "figures/lines.csv",
                        "figures/lines.svg",
                        "report.html",
                        "tables/long.csv",
                        "tables/styles.csv");
    }

    @Test
    void aTableThatFitsAPageStaysWholeAndALongerOneStrandsNoRows() {
        assertThat(rowsOnEachPage(100, 48)).containsExactly(0, 48);

        assertThat(rowsOnEachPage(1, 50)).hasSize(2).allMatch(rows -> rows >= 5);
    }

    /** The renderer must break each paragraph where the search reckoned, or a few lines end up on a page of their own. */
    @Test
    void pagesOfParagraphsAndTablesAreFull() throws IOException {
        var random = new Random(1);
        var body = new StringBuilder();
        var tables = new Exhibit[14];
        for (int i = 0; i < tables.length; i++) {
            Table table = SpecimenTables.longOne(13 + random.nextInt(14));
            tables[i] = new Table("t" + i, table.caption(), table.stubs(), table.columns(), table.rows(), List.of());
            for (int paragraph = 0; paragraph < 3; paragraph++) {
                body.append("<p>" + "Words fill the page. ".repeat(10 + random.nextInt(40)) + "</p>");
            }
            body.append("<x-exhibit ref=t" + i + "></x-exhibit>");
        }
        byte[] pdf = Typesetter.typeset(Specimen.of(body.toString(), tables), Set.of(Format.PDF))
                .files()
                .get("report.pdf");
        var feet = new ArrayList<Float>();
        float foot = 0;
        for (TextPosition glyph : Reading.glyphs(pdf)) {
            // A page's number stands below the body.
            if (glyph.getY() < 780 && glyph.getY() < foot - 12) {
                feet.add(foot);
            }
            foot = glyph.getY() < 780 ? glyph.getY() : foot;
        }
        assertThat(feet).hasSizeGreaterThan(8).allMatch(y -> y > 62 + 0.75 * 712);
    }

    private static List<Integer> rowsOnEachPage(int sentences, int rows) {
        Manuscript manuscript = Specimen.of(
                "<p>" + "Words fill the page. ".repeat(sentences) + "</p><x-exhibit ref=long></x-exhibit>",
                SpecimenTables.longOne(rows));
        return Reading.pages(Typesetter.typeset(manuscript, Set.of(Format.PDF))
                        .files()
                        .get("report.pdf"))
                .stream()
                .map(page -> page.split("Step", -1).length - 1)
                .toList();
    }

    @Test
    void linksResolveAndEveryPictureHasAText() {
        Document html = Reading.html(TYPESET);
        assertThat(html.select("a").eachText()).contains("Table 1", "Figure 2", "Section 1", "(1)");
        assertThat(html.select(".exhibit .files a").eachAttr("href"))
                .contains("figures/intervals.csv", "figures/intervals.pdf", "tables/styles.tex")
                .isSubsetOf(TYPESET.files().keySet());
        assertThat(html.select("a:not(.files a)").eachAttr("href"))
                .allSatisfy(href -> assertThat(html.select(href)).hasSize(1));
        assertThat(html.select("svg"))
                .isNotEmpty()
                .allMatch(svg -> !svg.attr("aria-label").isBlank());
        assertThat(html.getAllElements()).noneMatch(element -> element.tagName().startsWith("x-"));
    }

    @Test
    void aNameAppearsAsTypedEverywhere() throws Exception {
        assertThat(Reading.html(TYPESET).select("#exhibit-memory-0 .panel").eachText())
                .contains(AWKWARD);
        List<String> pages = Reading.pages(TYPESET.files().get("report.pdf"));
        assertThat(pages.get(1)).contains(AWKWARD, "Индекс МосБиржи");
        assertThat(Reading.pages(TYPESET.files().get("figures/prices-0.pdf")).get(0))
                .contains(AWKWARD);
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Reading.text(TYPESET, "figures/prices-0.svg"))));
        assertThat(svg.getDocumentElement().getTextContent()).contains(AWKWARD);
        assertThat(Reading.text(TYPESET, "tables/memory-0.tex"))
                .contains("=Dvořák \\textless{}b\\textgreater{}R\\&D 5\\% \\$\\{1+1\\}");
        for (String file : List.of("tables/memory-0.csv", "figures/prices-0.csv")) {
            assertThat(CSVFormat.DEFAULT.parse(new StringReader(Reading.text(TYPESET, file))).stream()
                            .map(row -> row.get(0))
                            .distinct())
                    .contains("'" + AWKWARD)
                    .doesNotContain(AWKWARD);
        }
    }

    @Test
    void allTextIsWithinTheMarginsAndInEmbeddedFonts() throws IOException {
        List<TextPosition> glyphs = Reading.glyphs(TYPESET.files().get("report.pdf"));
        assertThat(glyphs)
                .hasSizeGreaterThan(5000)
                .allMatch(glyph -> glyph.getFont().isEmbedded());
        assertThat(glyphs)
                .filteredOn(glyph -> glyph.getDir() == 0 && !glyph.getUnicode().matches("\\h"))
                .allMatch(glyph -> glyph.getX() > 67 && glyph.getEndX() < 529);
    }

    @Test
    void theBytesDoNotDependOnThreadsLocaleOrZone() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            TypesetReport again = Specimen.typeset(SPECIMEN, 1);
            assertThat(again.files().keySet()).isEqualTo(TYPESET.files().keySet());
            again.files()
                    .forEach((name, bytes) ->
                            assertThat(bytes).as(name).isEqualTo(TYPESET.files().get(name)));
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void aReferenceToWhatIsLeftOutBecomesWords() {
        TypesetReport typeset =
                html("<p><x-ref ref=styles></x-ref> agrees with <x-ref ref=section-provenance></x-ref>.</p>");
        assertThat(Reading.html(typeset).select("p").text())
                .isEqualTo("A table not shown here agrees with a section not shown here.");
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> html("<x-ref ref=stiles></x-ref>"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("`stiles`", "styles");
        assertThatThrownBy(() -> html("<x-exhibit ref=stiles></x-exhibit>")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> html("<x-math>\\alpah</x-math>"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\\alpah");
    }

    @Test
    void nothingThatLoadsOrRunsSurvives() {
        TypesetReport typeset = html("""
                <p style="background:url(a.png)" onclick="b()">Kept<img src="c.png"><script>d()</script></p>
                <style>@import "e.css";</style><link rel="stylesheet" href="f.css">""");
        assertThat(Reading.text(typeset, "report.html"))
                .contains("Kept")
                .doesNotContain("a.png", "b()", "c.png", "d()", "e.css", "f.css");
        assertThat(typeset.warnings()).hasSize(6);
    }

    /** At some of these lengths the renderer, and not the pagination, moves the last heading to a new page. */
    @Test
    void theContentsGiveThePageOnWhichAHeadingIsPrinted() {
        for (int items = 24; items < 31; items++) {
            String body = "<x-contents></x-contents><h2>First</h2><ul>" + "<li>An item.</li>".repeat(items) + "</ul><p>"
                    + "Some words. ".repeat(445) + "</p><h2 class=unnumbered>Last</h2><p>" + "More words. ".repeat(25)
                    + "</p>";
            List<String> pages = Reading.pages(Typesetter.typeset(Specimen.of(body), Set.of(Format.PDF))
                    .files()
                    .get("report.pdf"));
            Matcher entry = Pattern.compile("Last[ .]+(\\d+)").matcher(pages.get(0));
            assertThat(entry.find()).isTrue();
            assertThat(pages.get(Integer.parseInt(entry.group(1)) - 1))
                    .as(items + " items")
                    .containsPattern("Last\\s+More");
        }
    }
}
