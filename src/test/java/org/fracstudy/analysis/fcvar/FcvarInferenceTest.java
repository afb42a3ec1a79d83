package org.fracstudy.analysis.fcvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.audit.Worlds;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FcvarInferenceTest {
    private static final String MACRO = """
      datasets: {m: {file: us-macro.csv, series: {c: 100 * log(realcons), y: 100 * log(realdpi), u: unemp}}}
      analyses:
      """;

    @TempDir
    Path folder;

    private static void near(Results results, String key, double expected) {
        assertThat(Studies.value(results, "m,all,fcvar,," + key)).as(key).isCloseTo(expected, withinPercentage(0.02));
    }

    /** NumPy 1.24: the direct filter, and central differences of the likelihood and of each row's residuals. */
    @Test
    void standardErrorsAndTrendsAgreeWithNumericalDerivatives() {
        Results results = Studies.run(
                folder,
                MACRO + "- fcvar: {series: [c, y], rank: 1, lags: 0, exogenous: u, impulses: 1975 Q2, orders: free}");

        near(results, ",loglik", -421.0229474);
        near(results, ",d.robust-se", 0.0672650);
        near(results, ",b.robust-se", 0.374623);
        near(results, ",alpha.2.1.robust-se", 0.743937);
        near(results, ",beta.2.1.se", 0.0630361);
        near(results, ",beta.2.1.robust-se", 0.0637657);
        near(results, ",exogenous.1.2.robust-se", 0.0310099);
        near(results, ",exogenous.1.2.joint-se", 0.0346604);
        near(results, ",alpha-perp.1.1", 0.7691934);
        near(results, ",alpha-perp.1.1.robust-se", 0.0907923);
        near(results, ",information-share.1.first", 0.9213759);
        near(results, ",information-share.2.last", 0.0786241);
        // One row decides each of these, so the sandwich, 0.452 and 0.140, gives way to the Hessian.
        near(results, ",mu.2.robust-se", 0.7666858);
        near(results, ",impulse.1.2.robust-se", 0.8177261);
    }

    /** statsmodels 0.13.5: VECM(k_ar_diff=1, deterministic="ci", seasons=4), with and without exog. */
    @Test
    void dummiesAgreeWithAVecm() {
        Results results = Studies.run(folder, MACRO + """
        - fcvar: &vecm {name: f, series: [c, y], rank: 1, d: 1, b: 1, deterministic: restricted-constant, initial-values: 2, seasons: 4, forecast: 3}
        - fcvar: {<<: *vecm, name: x, exogenous: u, forecast: 0}
        - fcvar: {<<: *vecm, name: plain, seasons: null, against: x}
        """);

        assertThat(Studies.value(results, "m,all,fcvar,,x,loglik")).isCloseTo(-421.4610053726, within(1e-7));
        assertThat(Studies.value(results, "m,all,fcvar,,f,forecast.3.1")).isCloseTo(914.9024694056, within(1e-7));
        near(results, "x,exogenous.1.1", 0.05329128);
        near(results, "plain,lr.df", 8);
        near(results, "plain,lr", 2 * (-421.4610053726 - Studies.value(results, "m,all,fcvar,,plain,loglik")));
    }

    @Test
    void theUnitMovesThePublishedTestOfAModelWithoutALevelButNotItsVerdict() {
        Results results = Studies.run(folder, """
                datasets:
                  a: {file: us-macro.csv, series: {x: log(unemp), y: log(tbilrate)}}
                  b: {file: us-macro.csv, series: {x: log(unemp / 5), y: log(tbilrate / 5)}}
                periods: {all: {to: 2007-12-31}}
                analyses:
                  - fcvar: {series: [x, y], rank: 1, lags: 0, b: 0.8, restrictions: alpha.x = 0, deterministic: restricted-constant, initial-values: 20, show: []}
                """);

        assertThat(Studies.value(results, "a,all,fcvar,,,lr"))
                .isNotCloseTo(Studies.value(results, "b,all,fcvar,,,lr"), within(0.01));
        assertThat(Studies.value(results, "a,all,fcvar,,,lr.p.calibrated"))
                .isCloseTo(Studies.value(results, "b,all,fcvar,,,lr.p.calibrated"), within(1e-6));
    }

    @Test
    void aTestAgainstAnotherEntryLeavesTheirCommonRestrictionsOut() {
        Results results = Studies.run(folder, MACRO + """
        - fcvar: &base {name: base, series: [c, y], rank: 1, lags: 0, d: 1}
        - fcvar: {<<: *base, name: both, restrictions: alpha.c = 0}
        - fcvar: {<<: *base, name: one, restrictions: alpha.c = 0, against: base, bootstrap: 19}
        - fcvar: {<<: *base, name: apart, rank: 0, against: base}
        - fcvar-hypotheses: {<<: *base}
        """);

        double alone = Studies.value(results, "m,all,fcvar,,one,lr");
        near(results, "both,lr", alone + Studies.value(results, "m,all,fcvar,,base,lr"));
        near(results, "one,lr.df", 1);
        near(results, "one,bootstrap.replicates", 19);
        assertThat(Studies.value(results, "m,all,fcvar-hypotheses,c,base weak-exogeneity,lr"))
                .isEqualTo(alone);
        assertThat(results.rows().keySet().stream()
                        .filter(key -> key.spec().equals("apart"))
                        .map(Key::statistic))
                .contains("lr.p.calibrated")
                .doesNotContain("lr.p");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      lags: 2                         | lags: 1                        | more lags
      rank: 2                         | rank: 1                        | higher rank
      initial-values: 5               | lags: 2                        | other initial values
      beta: [1, -1]                   | d: 1                           | rules out values of d and b
      orders: free, beta: [1, -1]     | lags: 2                        | rules out values of d and b
      d: 1, beta: [1, -2]             | beta: [1, -1]                  | restricts alpha or beta
      d: 1, restrictions: alpha.c = 0 | restrictions: alpha.y = 0      | restricts alpha or beta
      d: 1                            | deterministic: none            | deterministic terms
      deterministic: restricted-constant | lags: 2                     | deterministic terms
      d: 1, seasons: 4                | lags: 2                        | dummies
      d: 1                            | d: 1                           | the same model
      d: 1                            | datasets: other                | does not run on every sample
      """)
    void aPairThatIsNotNestedIsRefused(String small, String large, String reason) {
        check(small, large).refuses("study.yaml, line 3", "'large'", reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      d: 1, beta: [2, -2]                           | beta: [1, -1]
      orders: equal, lags: 0                        | lags: bic
      deterministic: none, subtract-first-row: true | deterministic: level
      rank: 0, b-bounds: [0.5, 1]                   | restrictions: alpha.y = 0
      d: 1, b: 0.6                                  | order-restrictions: [[1, -1, 0.4]]
      """)
    void nestingSeesThroughTheWayAModelIsWritten(String small, String large) {
        check(small, large).succeeds();
    }

    private Cli check(String small, String large) {
        String yaml = MACRO.replace("}}}", "}}, other: {file: us-macro.csv, series: {c: realcons, y: realdpi}}}")
                + "- fcvar: {series: [c, y], against: large, " + small + "}\n- fcvar: {series: [c, y], name: large, "
                + large + "}";
        return Cli.run("check", Cli.write(folder.resolve("study.yaml"), yaml), "--data-dir", "data");
    }

    @Test
    void savedFilesAgreeWithTheResultsAndKeepPrivateDataIn() throws IOException {
        String entry =
                "- fcvar: {series: [c, y], rank: 1, lags: 0, d: 1, b: 1, initial-values: 4, deterministic: restricted-constant}";
        Results results = Studies.run(folder, MACRO + entry);
        Path saved = run(MACRO + entry, "open");

        List<String> residuals = Files.readAllLines(saved.resolve("fcvar-m-all-residuals.csv"));
        assertThat(residuals).hasSize(200).startsWith("date,c,y");
        assertThat(residuals.get(1)).startsWith("1960 Q1,");
        near(
                results,
                ",omega.2.2",
                residuals.stream()
                        .skip(1)
                        .mapToDouble(line -> field(line, 2) * field(line, 2))
                        .average()
                        .orElseThrow());
        near(
                results,
                ",beta.2.1.robust-se",
                Math.sqrt(field(
                        Files.readAllLines(saved.resolve("fcvar-m-all-covariance.csv"))
                                .get(1),
                        1)));
        near(
                results,
                ",rho.1",
                field(
                                Files.readAllLines(saved.resolve("fcvar-m-all-relations.csv"))
                                        .get(1),
                                1)
                        - 100 * StrictMath.log(1707.4)
                        - Studies.value(results, "m,all,fcvar,,,beta.2.1") * 100 * StrictMath.log(1886.9));
        assertThat(run(MACRO.replace("file:", "share: false, file:") + entry, "private")
                        .toFile()
                        .list())
                .containsExactly("fcvar-m-all-covariance.csv");
    }

    private Path run(String yaml, String name) {
        Cli.run(
                        "run",
                        Cli.write(folder.resolve(name + ".yaml"), yaml),
                        "--data-dir",
                        "data",
                        "--out",
                        folder.resolve(name),
                        "--format",
                        "csv")
                .succeeds();
        return folder.resolve(name).resolve("estimates");
    }

    private static double field(String line, int index) {
        return Double.parseDouble(line.split(",", -1)[index]);
    }

    /** Without the dummies a seasonal swing of 10 would be the whole error. */
    @Test
    void forecastsOutOfSampleUseTheDummies() {
        double[][] x = Worlds.integrated(2, 1, Worlds.Shocks.NORMAL, new RandomStream(3, 0), 300);
        Arrays.setAll(x[0], t -> x[1][t] + 0.1 * x[0][t] + (t % 4 == 0 ? 10 : 0));
        Results results = Studies.on(
                folder,
                "- fcvar-out-of-sample: {series: [a, b], lags: 0, d: 1, b: 1, seasons: 4, horizons: 1, deterministic: restricted-constant, initial-values: 1}",
                "a,b",
                x);

        assertThat(Studies.value(results, "data,all,fcvar-out-of-sample,a,h=1,rmse"))
                .isBetween(0.8, 1.3);
        assertThat(Studies.value(results, "data,all,fcvar-out-of-sample,a,h=1,vecm.rmse"))
                .isBetween(0.8, 1.3);
    }

    @Test
    void fullRankThatStandsInForALagIsWithheld() {
        var random = new RandomStream(3, 0);
        double[][] x = {random.normals(500), random.normals(500)};
        for (int t = 3; t < 500; t++) {
            for (int i = 0; i < 2; i++) {
                x[i][t] += x[i][t - 1]
                        + 0.4 * (x[i][t - 1] - x[i][t - 2])
                        - 0.3 * (x[i][t - 2] - x[i][t - 3])
                        + (i == 0 ? -0.1 : 0.1) * (x[0][t - 1] - x[1][t - 1]);
            }
        }
        Results results = Studies.on(
                folder, "- fcvar-rank: {series: [a, b], lags: 1}\n- fcvar: {series: [a, b], lags: 1}", "a,b", x);

        for (String analysis : List.of("fcvar-rank", "fcvar")) {
            assertThat(Studies.value(results, "data,all," + analysis + ",,,rank"))
                    .isEqualTo(2);
            assertThat(Studies.value(results, "data,all," + analysis + ",,,rank.withheld"))
                    .isEqualTo(1);
        }
    }
}
