package org.fracstudy.report.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.fracstudy.Cli;
import org.fracstudy.analysis.exhibit.Numbers;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Monthly data: x is noise with one step in it, and w and v are unrelated random walks. */
class QuotesTest {
    private static final String ANALYSES = """
            datasets: {d: d.csv}
            analyses:
              - adf: {series: [x, w], lags: 0}
              - descriptive: {series: [fall, tiny]}
              - bai-perron: {series: [x, w]}
              - fmols: {series: [w, v]}
            """;

    private static final String FMOLS = "d,all,fmols,,bandwidth=andrews,";
    private static final String BOUND = "d,all,adf,x,level,p";
    private static final String MEAN = "d,all,descriptive,fall,,mean";
    /** Each paragraph, and how it reads. */
    private static final List<List<String>> CASES = List.of(
            List.of("It is {{ " + BOUND + " }}.", "It is < 0.005."),
            List.of("$p$ = {{ " + BOUND + " | 2 }}", "p < 0.005"),
            List.of("$p = {{ " + BOUND + " }}$", "p < 0.005"),
            List.of("$p =$ {{ " + BOUND + ".calibrated | percent }}", "p < 0.5%"),
            List.of("It is {{ " + BOUND + " | negate }}", "It is > −0.005"),
            List.of("It is {{ " + BOUND + " | published }}", "It is < 0.001"),
            List.of("{{ d,all,sample,,,last }} and ${{ d,all,sample,,,first }}$", "2010-12 and 2001-01"),
            List.of("{{ d,all,bai-perron,w,mean,breaks }} breaks", "0 breaks"),
            List.of("{{ " + MEAN + " }}, {{ " + MEAN + " | negate | 4 }}", "−0.027, 0.0271"),
            List.of("{{ " + MEAN + " | negate | percent }}, ${{ " + MEAN + " | percent | 2 }}$", "2.7%, −2.71%"),
            List.of("{{ " + MEAN + " | times 12 | percent | 0 }}, {{ d,all,sample,,,n | times 0.5 }}", "−33%, 60"),
            List.of(
                    "{{ d,all,descriptive,tiny,,mean }}, {{ d,all,descriptive,tiny,,mean | times 1e6 | 2 }}",
                    "2.75 × 10⁻⁶, 2.75"));

    @TempDir
    static Path folder;

    private static Document page;

    @BeforeAll
    static void run() throws IOException {
        var random = new Random(3);
        var data = new StringBuilder("date,x,w,v,fall,tiny\n");
        double w = 0;
        double v = 0;
        for (int t = 0; t < 120; t++) {
            w += random.nextGaussian();
            v += random.nextGaussian();
            data.append(YearMonth.of(2001, 1).plusMonths(t) + "," + (random.nextGaussian() + (t < 60 ? 0 : 1.5)) + ","
                    + w + "," + v + "," + (-0.0271 + (t % 2 - 0.5) / 100) + "," + (2 + t % 2) * 1.1e-6 + "\n");
        }
        Cli.write(folder.resolve("d.csv"), data.toString());
        run(
                        CASES.stream().map(each -> each.get(0) + "\n\n").collect(Collectors.joining())
                                + """
                ADF {{ d,all,adf,w,level,statistic }} {{ d,all,adf,w,level,p }}

                Break {{ d,all,bai-perron,x,mean,break }}

                Wald {{ KEYwald }} and *{{ KEYwald.p }}*, beta {{ KEYbeta.se }}.^[Mine.]

                See @tbl-adf for the relation

                $$a = b$$

                where $a$ is known.

                Next.

                {{ exhibit: bai-perron }}
                """.replace("KEY", FMOLS),
                        "out")
                .succeeds();
        page = Jsoup.parse(folder.resolve("out/report.html"));
    }

    private static Cli run(String markdown, String out) {
        Cli.write(folder.resolve("text.md"), markdown);
        Path config = Cli.write(folder.resolve("study.yaml"), ANALYSES + """
                abstract: "The *mean* is {{ KEY | percent }}."
                report:
                  sections: [text.md]
                  exhibits: {adf: {caption: "To {{ d,all,sample,,,last }}", decimals: 4}}
                """.replace("KEY", MEAN));
        return Cli.run("run", config, "--format", "html,tex", "--out", folder.resolve(out));
    }

    private static String text(Element element) {
        return element.text().replaceAll("\\h+", " ");
    }

    private static String paragraph(String start) {
        return text(page.expectFirst(".written > p:matchesOwn(^" + start + ")"));
    }

    private static double filed(String key) throws IOException {
        return Files.readAllLines(folder.resolve("out/results.csv")).stream()
                .filter(line -> line.startsWith(key + ","))
                .mapToDouble(line -> Double.parseDouble(line.substring(key.length() + 1)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void boundsDatesAndScalesReadAsTheyShould() {
        assertThat(page.select(".written > p").stream().limit(CASES.size()).map(QuotesTest::text))
                .containsExactlyElementsOf(
                        CASES.stream().map(each -> each.get(1)).toList());
    }

    @Test
    void aQuoteHasTheDigitsAndTheCalibrationOfItsTable() throws IOException {
        String statistic = Numbers.rounded(filed("d,all,adf,w,level,statistic"), 3);
        assertThat(paragraph("ADF"))
                .isEqualTo("ADF " + statistic + " " + Numbers.rounded(filed("d,all,adf,w,level,p.calibrated"), 4));
        assertThat(text(page.expectFirst("#exhibit-adf"))).contains(statistic);
        assertThat(paragraph("Break")).matches("Break 200[56]-\\d\\d");
        assertThat(text(page.expectFirst("#exhibit-bai-perron")))
                .contains(paragraph("Break").substring("Break ".length()));
    }

    @Test
    void aValueWithoutAVerdictSaysSoInANoteThatStandsApartFromTheAuthors() {
        assertThat(paragraph("Wald")).endsWith(".1,2");
        assertThat(text(page.expectFirst("#note-2")))
                .matches(
                        "2 Caution about [\\d.]+, < 0.001 and [\\d.]+: no verdict is given, because the residuals show no sign.*");
    }

    @Test
    void theAbstractAndCaptionsQuoteToo() {
        assertThat(page.expectFirst(".summary p").html()).isEqualTo("The <em>mean</em> is −2.7%.");
        assertThat(text(page.expectFirst("#exhibit-adf"))).startsWith("Table 1. To 2010-12");
    }

    @Test
    void aTableWaitsForTheEndOfTheSentence() {
        assertThat(text(page)).containsSubsequence("for the relation", "where a is known.", "Table 1. To", "Next.");
    }

    @Test
    void theMacrosPrintTheSame() throws IOException {
        assertThat(Files.readString(folder.resolve("out/macros.tex")))
                .contains(
                        "set{" + BOUND + "}{<0.005}",
                        "source{" + BOUND + "}{<0.001}",
                        "set{d,all,sample,,,last}{\\mbox{2010-12}}{20101201}",
                        "tiny,,mean}{2.75\\times10^{-6}}",
                        "wald.p}{<0.001\\fracstudy@warn{",
                        "w,mean,break.1}{\\fracstudy@refuse{");
    }

    @Test
    void whatWouldMisleadIsAMistake() {
        run("""
                {{ d,all,bai-perron,w,mean,break.1 }}
                {{ d,all,sample,,,last | percent }}
                {{ KEYwald.p.calibrated }}
                """.replace("KEY", FMOLS), "refused")
                .refuses(
                        "line 1: 'd,all,bai-perron,w,mean,break.1' would mislead",
                        "line 2: 'd,all,sample,,,last' is a date",
                        "line 3: there is no result '" + FMOLS + "wald.p.calibrated': no verdict is given");
        run("{{ d,all,sample,,,n | per cent }}\n\nSee {{ exhibit: adf }} for more.", "refused")
                .refuses("line 1: 'per cent' cannot follow", "line 3: an exhibit cannot stand within a sentence");
    }
}
