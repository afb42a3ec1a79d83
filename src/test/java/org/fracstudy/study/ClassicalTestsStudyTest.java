package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.Studies;
import org.fracstudy.audit.Worlds;
import org.fracstudy.method.cointegration.Johansen;
import org.fracstudy.method.cointegration.Macro;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.numeric.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the tests of unit roots and cointegration give through a config. */
class ClassicalTestsStudyTest {
    @TempDir
    Path folder;

    private static double[][] walks(int count, int rows, int draw) {
        return Worlds.integrated(count, 1, Worlds.Shocks.NORMAL, new RandomStream(20, draw), rows);
    }

    /** urca: ca.jo(type = "trace", K = 3, season = 4, dumvar, spec = "transitory"), with ecdet = "const", "none" and "trend". */
    @ParameterizedTest
    @CsvSource({
        "restricted-constant, 86.460332059, 20.404767368, -0.52555568242",
        "constant, 27.319259564, 7.6235185535, -0.73244381696",
        "restricted-trend, 32.580805976, 11.844240992, -0.60216883384"
    })
    void johansenWithSeasonsAndDummiesAgreesWithUrca(String terms, double first, double second, double beta)
            throws IOException {
        Results results = Studies.on(
                folder,
                "- johansen: {series: [c, y, i], lags: 2, rank: 1, seasons: 4, impulses: 86, steps: 121, deterministic: "
                        + terms + "}",
                "c,y,i",
                Macro.CONSUMPTION,
                Macro.GDP,
                Macro.INVESTMENT);

        assertThat(Stream.of(" r=0,trace", " r=1,trace", " vecm,beta.2.1")
                        .mapToDouble(key -> Studies.value(results, "data,all,johansen,," + terms + key))
                        .toArray())
                .containsExactly(new double[] {first, second, beta}, within(1e-5));
    }

    @Test
    void theDefaultLagsOfTwentyRowsLeaveDegreesOfFreedom() {
        for (int draw = 0; draw < 300; draw++) {
            var result = AugmentedDickeyFuller.withDefaults().test(walks(1, 20, draw)[0]);

            assertThat(20 - 1 - 2 * result.lags() - 2).isGreaterThanOrEqualTo(10);
            assertThat(result.statistic()).isGreaterThan(-7);
        }
    }

    @Test
    void fiveShortWalksOfRankTwoAsPublishedGetALowerRank() throws IOException {
        for (double[][] x : IntStream.range(0, 100)
                .mapToObj(draw -> walks(5, 60, draw))
                .filter(each ->
                        Johansen.withDefaults().withLags(2).test(each).rank(Johansen.RankTest::trace, 0.05) == 2)
                .limit(3)
                .toList()) {
            Results results =
                    Studies.on(folder, "- johansen: {series: [a, b, c, d, e], lags: 2, vecm: false}", "a,b,c,d,e", x);

            assertThat(Studies.value(results, "data,all,johansen,,restricted-constant,rank"))
                    .isEqualTo(2);
            assertThat(Studies.value(results, "data,all,johansen,,restricted-constant,rank.calibrated"))
                    .isLessThan(2);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "adf, level",
        "df-gls, level",
        "phillips-perron, level",
        "kpss, short",
        "zivot-andrews, both lags=bic",
        "lee-strazicich, both lags=bic breaks=1"
    })
    void criticalValuesStandBesideEveryUnitRootTest(String analysis, String spec) throws IOException {
        Results results = Studies.on(folder, "- " + analysis + ": {series: y}", "y", walks(1, 60, 0));

        assertThat(Stream.of("cv10", "cv5", "cv1")
                        .map(key ->
                                Math.abs(Studies.value(results, "data,all," + analysis + ",y," + spec + "," + key))))
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
