package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fracstudy.Studies;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One row alone decides the test of an impulse dummy, so no bootstrap can give it a p-value. */
class WithheldVerdictTest {
    private static final String STUDY = """
            datasets: {m: us-macro.csv}
            series: {c: 100 * log(realcons), y: 100 * log(realdpi)}
            analyses:
              - fcvar: &dummy {name: dummy, series: [c, y], lags: 0, d: 1, impulses: 1975 Q2}
              - fcvar: {<<: *dummy, name: plain, impulses: [], against: dummy}
              - fcvar-comparison: {}
            claims:
              - {says: The dummy matters., rejects: true, analysis: fcvar, spec: plain, statistic: lr.p}
            """;

    @TempDir
    Path folder;

    @Test
    void thePublishedValueStandsAndNothingRestsOnIt() {
        Results results = Studies.run(folder, STUDY);

        for (String analysis : List.of("fcvar", "fcvar-comparison")) {
            String key = "m,all," + analysis + ",,plain,lr.p";
            assertThat(Studies.value(results, key)).isLessThan(0.01);
            assertThat(Studies.value(results, key + ".withheld")).isEqualTo(1);
            assertThat(results.value(Key.of(List.of((key + ".calibrated").split(",", -1)))))
                    .isNull();
        }
    }

    private String oilReport(String rest) throws IOException {
        Files.copy(Path.of("data/brent-wti.csv"), folder.resolve("oil.csv"));
        Studies.writeHtml(folder, "datasets: {oil: oil.csv}\nseries: {b: log(Brent), w: log(WTI)}\n" + rest);
        return Studies.text(folder.resolve("out"));
    }

    @Test
    void whatRestsOnExtremeRowsIsLeftOutOfTheTextAndSaidOnce() throws IOException {
        var random = new RandomStream(1, 0);
        double[] x = Vectors.cumulative(0, random.normals(199));
        double[] y = Vectors.plus(x, 1, random.normals(200));
        y[100] += 500;
        Studies.writeColumns(folder.resolve("data.csv"), "x,y", x, y);
        Studies.writeHtml(folder, """
                datasets: {data: {file: data.csv, date-column: none, decimal: point}}
                analyses:
                  - adf: {series: [x, y]}
                  - kpss: {series: [x, y]}
                  - johansen: {series: [x, y]}
                  - fcvar-lags: &model {series: [x, y], orders: equal, max-lags: 1}
                  - fcvar-rank: *model
                  - fcvar: *model
                """);

        assertThat(Studies.text(folder.resolve("out")))
                .containsOnlyOnce("Here and below, the text leaves them out")
                .contains("The tests do not settle the rank")
                .doesNotContain(
                        "by likelihood-ratio tests",
                        "The maximum-eigenvalue test agrees",
                        "The rank that the tests choose");
    }

    @Test
    void looseEstimatesNeitherLeadTheReportNorNameALeader() throws IOException {
        assertThat(oilReport("""
                        analyses:
                          - fcvar: {series: [b, w], rank: 1, lags: 1, deterministic: restricted-constant,
                              subtract-first-row: true, initial-values: 12, show: [estimates, components]}
                        """))
                .contains("which leaves its estimates without intervals", "do not establish which series leads")
                .doesNotContain("That relation is", "largest weight");
    }

    @Test
    void noSeriesLeadsWhereTheRankTestFindsNoRelation() throws IOException {
        assertThat(oilReport("""
                        inference: asymptotic
                        analyses:
                          - fcvar-rank: &model {series: [b, w], d: 1, lags: 2, deterministic: level}
                          - fcvar: {<<: *model, rank: 1, show: [estimates, components]}
                        """)).contains("no series can be said to lead").doesNotContain("largest weight");
    }

    @Test
    void theReportHasNoStarAndNoSentenceThatDecides() throws IOException {
        Files.copy(Path.of("data/us-macro.csv"), folder.resolve("us-macro.csv"));
        Studies.writeHtml(folder, STUDY);
        double lr = Studies.value(Studies.run(folder, STUDY), "m,all,fcvar,,plain,lr");

        assertThat(Studies.text(folder.resolve("out")))
                .contains("No verdict is given, because fewer than five observations bear on the hypothesis")
                .doesNotContain("In this section")
                .contains("We cannot say whether the dummy matters.", "hold its level, no verdict is given (Section")
                .containsPattern("The model .?plain.? In Table \\d+, d")
                .contains(Numbers.fixed(lr, 2))
                .doesNotContain(Numbers.fixed(lr, 2) + "*")
                .doesNotContainPattern(
                        "(rejects|does not reject|rejected)[^.]*plain|plain[^.]*(rejects|does not reject|rejected)");
    }
}
