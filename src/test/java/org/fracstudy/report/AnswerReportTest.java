package org.fracstudy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerReportTest {
    private static final String DATA = "datasets: {data: {file: data.csv}}\n";

    @TempDir
    Path folder;

    private static double[] noise(double d, int rows, int seed) {
        return FractionalFilter.difference(new RandomStream(seed, 0).normals(rows), -d);
    }

    private Document report(String yaml, String header, double[]... columns) throws IOException {
        Studies.writeColumns(folder.resolve("data.csv"), header, columns);
        Studies.writeHtml(folder, yaml);
        OneVoice.holdsIn(folder.resolve("out"));
        return Jsoup.parse(folder.resolve("out/report.html"));
    }

    @Test
    void whatIsFoundForOnePairIsNotSaidOfAnother() throws IOException {
        double[] x = noise(1, 500, 1);
        Document html = report(DATA + """
                        questions: [cointegrated: [y, x], cointegrated: [a, x]]
                        claims:
                          - {says: A is tied to x., question: cointegrated, series: [a, x]}
                          - {says: Y is tied to something., question: cointegrated, series: y}
                          - {says: The first test rejects., rejects: true, analysis: engle-granger, spec: one, statistic: p}
                          - {says: The second does., rejects: true, analysis: engle-granger, series: [a, x], statistic: p}
                        analyses:
                          - engle-granger: &tied {name: one, series: [y, x]}
                          - engle-granger: &free {name: two, series: [a, x]}
                          - semiparametric-rank: *tied
                          - semiparametric-rank: *free
                          - fcvar: {<<: *tied, lags: 0, deterministic: none}
                        """, "y,x,a", Vectors.plus(noise(0, 500, 2), 1, x), x, noise(1, 500, 3));
        assertThat(html.text())
                .contains("For y and x, the test rejects the hypothesis of no cointegration.")
                .contains("For a and x, the test does not reject it.")
                .contains("The test for y and x rejects the null", "The test for a and x does not reject the null")
                .contains("the rank for y and x is 1. The method finds cointegration under every penalty.")
                .contains("the rank for a and x is 0. The method does not find cointegration.")
                .contains("We confirm that Y is tied to something, and that the first test rejects.")
                .containsPattern("The second does. Not.established The test does not reject")
                .containsPattern("A is tied to x. (Not.established|Rejected) The answer is (unclear|no)\\.")
                .doesNotContain("takes a relation for granted");
    }

    @Test
    void aRelationAmongSomeSeriesIsNotSaidOfAllAndFullRankIsDoubted() throws IOException {
        double[] x = noise(1, 400, 1);
        Document html = report(DATA + """
                        questions: [cointegrated: &all [y, x, u], stationary: *all]
                        analyses: [fcvar: {series: *all, lags: 0, rank: 3, orders: equal, deterministic: none}]
                        """, "y,x,u", Vectors.plus(noise(0, 400, 2), 1, x), x, noise(0, 400, 3));
        assertThat(html.text())
                .contains("Yes, because some of them are cointegrated among themselves")
                .contains("We find that y and x are cointegrated.")
                .contains("For u, the data are stationary. For y and x, the data are not stationary.")
                .contains("the answers find far more memory in y and x than full rank would leave");
    }

    @Test
    void aRelationAmongThreeWalksDoesNotShowThatEachTakesPart() throws IOException {
        double[] x = noise(1, 500, 1);
        Document html = report(DATA + """
                        questions: [cointegrated: [y, x, a]]
                        claims:
                          - {says: A is tied., question: cointegrated, series: a}
                          - {says: They are tied., question: cointegrated, series: [y, x, a]}
                        """, "y,x,a", Vectors.plus(noise(0, 500, 2), 1, x), x, noise(1, 500, 3));
        assertThat(html.text())
                .contains("Not every series need take part in the relation.")
                .contains("The evidence does not establish that a is tied.", "We confirm that they are tied.");
    }

    @Test
    void aModelOfSeriesOfUnlikeMemorySaysSo() throws IOException {
        Document html = report(DATA + """
                        questions: [stationary: [x, u]]
                        analyses: [fcvar: {series: [x, u], lags: 0, orders: equal, deterministic: none}]
                        """, "x,u", noise(1, 1000, 2), noise(0, 1000, 3));
        assertThat(html.text()).contains("the answers find far less than that in u.");
    }

    @Test
    void entriesThatDisagreeInOneSampleAreCounted() throws IOException {
        Document html = report(
                DATA + "analyses: [acf: {name: near, series: x, lags: 2}, acf: {name: far, series: x, lags: 200}]",
                "x",
                noise(0.3, 500, 1));
        assertThat(html.text()).contains("they stay significantly positive up to the last lag in one of the two cases");
    }

    @ParameterizedTest
    @CsvSource({"0, 600", "0.3, 1500", "0.7, 90", "1, 400", "1.7, 300", "-0.7, 400", "0.4, 12"})
    void theFirstPageGivesTheAnswersOfTheFile(double d, int rows) throws IOException {
        double[] x = noise(d, rows, rows);
        Document html = report(
                DATA
                        + "questions: [long-memory: x, stationary: x, mean-reverting: x, cointegrated: [y, x]]\nanalyses: [elw: {series: x}, adf: {series: x}, kpss: {series: x}, engle-granger: {series: [y, x]}]",
                "y,x",
                Vectors.plus(noise(0, rows, 1), 1, x),
                x);
        assertThat(html.select(".answers").text()).contains("long memory", "stationary", "fade", "cointegrated");
        assertThat(html.select(".answers li:has(b:containsOwn(Unclear))").eachText())
                .allMatch(text -> text.contains("Unclear, because"));
        // Nothing else on the page speaks of memory or of cointegration.
        assertThat(html.select(".summary li")).hasSameSizeAs(html.select(".answers li"));
        assertThat(html.select(".summary p, .summary li").text().split(" ")).hasSizeLessThan(250);
        assertThat(OneVoice.section(html, "Conclusion").split("do not settle", -1))
                .hasSizeLessThan(3);
        assertThat(html.select("#exhibit-answers"))
                .as("a figure of two numbers")
                .isEmpty();
    }

    @Test
    void aTestThatSeemsToDifferSaysWhyAndConcludesNothing() throws IOException {
        Document html = report(
                DATA + """
                        questions: [stationary: [x, u], mean-reverting: [x, u]]
                        analyses: [adf: &both {series: [x, u]}, kpss: *both, elw: *both, gph: *both, memory-comparison: {series: x}]
                        """,
                "x,u",
                Vectors.plus(noise(0.2, 1500, 4), 1, Vectors.grid(0, 3, 1500)),
                noise(0.68, 1500, 5));
        assertThat(OneVoice.section(html, "Tests for stationarity"))
                .contains("The rejection for x does not go against the answer");
        assertThat(OneVoice.section(html, "Tests for a unit root"))
                .contains("The rejection for u does not go against the answer");
        assertThat(html.text()).doesNotContain("methods do not settle", "(not stationary)", "(stationary)");
    }

    @Test
    void aModelWithoutTheRelationSaysSoAndLeavesTheMainText() throws IOException {
        double[] x = noise(1, 300, 1);
        Document html = report(DATA + """
                        questions: [cointegrated: [y, x]]
                        analyses: [fcvar: {series: [y, x], lags: 0, rank: 0, orders: equal}]
                        """, "y,x", Vectors.plus(noise(0, 300, 2), 1, x), x);
        assertThat(html.select("section:has(> h2:contains(Supporting))").text())
                .contains("At rank 0 the model leaves out the relation that the answer finds");
        assertThat(OneVoice.section(html, "Conclusion")).contains("are cointegrated. The FCVAR has no such relation");
    }

    @Test
    void aModelThatItsTestsLeaveNoRelationEndsAtThatTest() throws IOException {
        Document html = report(DATA + """
                        questions: [cointegrated: [y, x]]
                        analyses:
                          - fcvar-rank: &model {series: [y, x], lags: 0, orders: equal, deterministic: none}
                          - fcvar: *model
                          - fcvar-hypotheses: *model
                        """, "y,x", noise(1, 150, 2), noise(1, 150, 1));
        assertThat(html.select("section:has(> h2:contains(Supporting))").text())
                .contains("chooses rank 0", "we take the model no further");
        assertThat(html.text()).doesNotContain("FCVAR estimates", "weak exogeneity", "Dropped");
    }

    @Test
    void aModelIsHeldAgainstTheMemoryOfSeriesThatOnlyTheirSystemAsksAbout() throws IOException {
        double[] x = noise(1, 300, 1);
        Document html = report(DATA + """
                        questions: [cointegrated: [y, x]]
                        analyses: [fcvar: {series: [y, x], lags: 0, rank: 1, orders: equal, d-bounds: [0.1, 0.3]}]
                        """, "y,x", Vectors.plus(noise(0, 300, 2), 0.1, x), x);
        assertThat(html.select(".summary").text()).containsPattern("far from what (y and )?x ha(s|ve) alone");
    }

    @Test
    void manyCountriesAreNamedAsTheFileDoesAndNotRanked() throws IOException {
        var file = new StringBuilder("Country Name,Indicator Name");
        IntStream.range(1985, 2015).forEach(year -> file.append(',').append(year));
        for (int i = 0; i < 13; i++) {
            file.append("\nLand ").append((char) ('A' + i)).append(",Inflation");
            Arrays.stream(noise(i / 12.0, 30, i)).forEach(x -> file.append(',').append(Numbers.fixed(x, 4)));
        }
        Path out = folder.resolve("out");
        Cli.run("run", Cli.write(folder.resolve("wide.csv"), file + "\n"), "--format", "html", "--out", out)
                .succeeds();
        OneVoice.holdsIn(out);
        Document html = Jsoup.parse(out.resolve("report.html"));
        assertThat(html.select(".answers").text())
                .contains(
                        "What do the 13 countries show together about Inflation?",
                        "does Inflation have long memory",
                        "does not reject one d",
                        "stops at the limit of the search");
        assertThat(html.select("#exhibit-answers-memory tbody tr > :first-child")
                        .eachText())
                .hasSize(13)
                .isSorted();
        assertThat(html.select("#exhibit-answers-memory").text()).contains("stops at the limit of the search");
        assertThat(html.select("figcaption:contains(Time plot)")).isEmpty();
    }

    @Test
    void chaptersOpenWithFindingsAndTheSupplementFollowsTheConclusion() throws IOException {
        double[] x = noise(1, 300, 1);
        Document html = report(DATA + """
    questions: [stationary: [y, x], cointegrated: [y, x]]
    analyses:
      - fcvar: {name: first, series: [y, x], lags: 0, d: 1, show: [estimates]}
      - fcvar: {name: second, series: [y, x], lags: 0, show: [estimates]}
      - fcvar-comparison: {}
      - kpss: {series: x}
      - adf: {series: x}
    report: {supplement: [kpss, fcvar second]}
    """, "y,x", Vectors.plus(noise(0, 300, 2), 2, x), x);
        assertThat(html.select("h2").eachText())
                .containsExactly(
                        "Answers",
                        "1 Data",
                        "2 Unit roots and breaks",
                        "3 Memory",
                        "4 Cointegration",
                        "5 The model",
                        "6 Conclusion",
                        "7 Supporting results",
                        "References",
                        "Provenance");
        assertThat(html.select("h2:contains(Unit roots) + p").text()).startsWith("For x, a unit root is not rejected.");
        assertThat(html.select("section:has(> h2:contains(Supporting)) figure").eachAttr("id"))
                .containsExactly("exhibit-fcvar-second", "exhibit-kpss", "exhibit-persistence");
        assertThat(html.select("#exhibit-fcvar-comparison thead th").eachText()).containsExactly("first", "second");
        assertThat(html.text()).containsPattern("The long-run relation is .{1,9} = y − (1\\.9|2\\.0)\\d+ x");
    }

    @Test
    void aListOfSectionsStaysFlat() throws IOException {
        Document html = report(
                DATA
                        + "questions: [stationary: x]\nanalyses: [adf: {series: x}]\nreport: {sections: [summary, adf, conclusion]}",
                "x",
                noise(0, 200, 1));
        assertThat(html.select("h2").eachText()).containsExactly("Answers", "1 Tests for a unit root", "2 Conclusion");
    }

    @Test
    void anAppendixHasTheAnswersInItsChapters() throws IOException {
        assertThat(report(DATA + "questions: [stationary: x]\nreport: {appendix: {}}", "x", noise(0, 300, 1))
                        .text())
                .contains("The data show that x is stationary", "95% interval");
    }

    @Test
    void aClaimHoldsOnlyOnEvidenceAndFailsOnlyOnEvidence() throws IOException {
        double[] x = DoubleStream.concat(Arrays.stream(noise(0, 800, 1)), Arrays.stream(noise(1, 2000, 3)))
                .toArray();
        Document html = report(DATA + """
    periods: {early: {to: 800}, late: {from: 801}}
    questions: [stationary: x, memory-changed: x]
    analyses: [adf: {series: x}]
    claims:
      - {says: A., question: stationary}
      - {says: B., question: memory-changed, higher: late}
      - {says: C., question: memory-changed, higher: early}
      - {says: D., rejects: true, analysis: adf, spec: level, statistic: p, period: late}
      - {says: E., rejects: false, analysis: adf, spec: level, statistic: p}
      - {says: F & <G>., value: 1, analysis: adf, statistic: lags.se}
    """, "x", x);
        assertThat(claims(html))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith(
                                        "A. Rejected in part The answer is yes for data early and no for data late. See Table"),
                        row -> assertThat(row).startsWith("B. Holds The answer is yes."),
                        row -> assertThat(row).startsWith("C. Rejected The answer is yes (though not as claimed)."),
                        row -> assertThat(row).startsWith("D. Not established The test does not reject"),
                        row -> assertThat(row)
                                .matches(
                                        "E. Rejected in part The test rejects for data early .*, but not for data late .*"));
        assertThat(html.text())
                .contains("one holds, one is not established, two are rejected in part and one is rejected")
                .contains(
                        "The hypothesis that A fails for data late. We confirm that B. We reject the hypothesis that C.")
                .contains("The study has no result that could tell whether F & <G>.");
    }

    private static List<String> claims(Document html) {
        return html.select("table:has(th:contains(We find)) tbody tr").stream()
                .map(row -> row.text().replace('\u00a0', ' '))
                .toList();
    }

    @Test
    void supportInOneCaseOfTwentyIsPutDownToChance() throws IOException {
        double[][] columns = new double[20][];
        Arrays.setAll(columns, i -> noise(0, 100, i));
        String names = IntStream.range(0, 20).mapToObj(i -> "x" + i).collect(Collectors.joining(","));
        columns[0] = Arrays.stream(columns[0]).map(x -> Math.max(-1, x)).toArray();
        Document html = report(
                DATA + "analyses: [descriptive: {series: [" + names + "]}]\n"
                        + "claims: [{says: A., value: -1, analysis: descriptive, statistic: min}]",
                names,
                columns);
        assertThat(claims(html))
                .singleElement()
                .asString()
                .startsWith("A. Not established The result is −1 for x0, which chance would give.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "question: long-memory|which the study does not ask",
                "rejects: true, analysis: adff, statistic: p|adf",
                "rejects: true, analysis: adf, statistic: lags|is a p-value",
                "by: me|give one of"
            })
    void aClaimWithoutGroundIsRefused(String keys, String message) {
        Studies.writeColumns(folder.resolve("data.csv"), "x", noise(0, 50, 1));
        Cli.run(
                        "check",
                        Cli.write(
                                folder.resolve("study.yaml"),
                                DATA + "analyses: [adf: {series: x}]\nclaims:\n  - {says: So., " + keys + "}"))
                .refuses("line 4", message);
    }

    @Test
    void aUsersLibraryNeedNotHaveEveryMacro() throws IOException {
        Cli.write(folder.resolve("mine/library.ftl"), "<#function mine><#return 1></#function>");
        assertThat(report(DATA + "questions: [stationary: x]\nreport: {templates: mine}", "x", noise(0, 300, 1))
                        .text())
                .contains("Is x stationary? Yes.");
    }

    @Test
    void anAxisSaysLogAndALabelKeepsItsWidthInAnyFont() throws IOException {
        Document html = report(
                DATA + "series: {price: log(x)}\nanalyses: [plot: {series: [[price]]}]",
                "x",
                Vectors.minus(noise(0, 50, 1), -9));
        assertThat(html.select("svg text[textLength]").eachText()).contains("price (log)");
    }
}
