package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryAuditTest {
    @ParameterizedTest
    @CsvSource({"elw, 0, 25", "two-step-elw, 0.3, 100", "local-whittle, 0.3, 100", "gph, 0.3, 25"})
    void intervalsCoverInShortSamples(String analysis, double d, int rows) {
        var count = QuickAudit.holds(MemoryExperiments.interval(analysis, analysis, d, Shocks.GARCH, rows), 400)
                .get(0);

        assertThat(count.published()).isGreaterThan(0.15);
        assertThat(count.wrong()).isLessThan(0.10);
    }

    @Test
    void intervalsCoverBesideShortRunDynamicsAndBeyondTheEstimatorsRange() {
        for (Experiment experiment : List.of(
                MemoryExperiments.interval("", "local-whittle", 0.3, Shocks.AR, 100),
                MemoryExperiments.autoregression(0.9, 1000),
                MemoryExperiments.interval("", "gph", 1.4, Shocks.NORMAL, 500))) {
            assertThat(QuickAudit.holds(experiment, 60).get(0).published()).isGreaterThan(0.2);
        }
    }

    @Test
    void longSamplesStillShowThatRangesHaveLongMemoryAndPricesAreNotStationary() {
        String entry = "elw: {series: x1, bandwidths: 0.6}";
        Function<RandomStream, double[][]> ranges = random -> {
            double[][] x = Worlds.highsAndLows(random, 2500);
            return new double[][] {Vectors.plus(x[0], -1, x[1])};
        };

        assertThat(rejections(ranges, 2500, entry, Check.size("", "", "zero.p")))
                .isGreaterThan(0.8);
        assertThat(rejections(
                        random -> Worlds.integrated(1, 1, Shocks.GARCH, random, 1250),
                        1250,
                        entry,
                        Check.size("", "", "half.p")))
                .isGreaterThan(0.8);
    }

    @Test
    void quHoldsItsSizeAndFindsLevelShifts() {
        assertThat(QuickAudit.holds(MemoryExperiments.qu(1, Shocks.GARCH, 60), 200)
                        .get(0)
                        .wrong())
                .isGreaterThan(Audit.LEAST_SIZE);
        assertThat(rejections(
                        random -> MemoryExperiments.shifts(random, 1000),
                        1000,
                        "qu: {series: x1}",
                        Check.size("", "", "p")))
                .isGreaterThan(0.8);
    }

    @Test
    void aChangeOfMemoryIsFoundAndNoneIsInvented() {
        Check check = Check.size("", "0.6", "p");
        String entry = "memory-change: {series: x1}";
        Function<RandomStream, double[][]> changing = random -> new double[][] {
            Matrices.flatten(
                    new double[][] {random.normals(500), Worlds.integrated(1, 0.6, Shocks.NORMAL, random, 500)[0]})
        };

        assertThat(rejections(changing, 1000, entry, check)).isGreaterThan(0.8);
        assertThat(new Experiment(
                                "steady",
                                200,
                                200,
                                random -> Worlds.integrated(1, 0.3, Shocks.GARCH, random, 200),
                                entry,
                                check)
                        .run()
                        .get(0)
                        .wrong())
                .isBetween(0.02, 0.09);
    }

    @Test
    void losVerdictHoldsForASlowAutoregression() {
        assertThat(QuickAudit.holds(MemoryExperiments.hurst("AR(1)", 250, Worlds.autoregressive(0.9, 250)), 60)
                        .get(0)
                        .wrong())
                .isLessThan(0.1);
    }

    @Test
    void aChangeOfMemoryAtAnUnknownDateIsFoundAndNoneIsInvented() {
        QuickAudit.holds(MemoryExperiments.unbroken(0.4, Shocks.GARCH, 100), 40);
        assertThat(rejections(
                        MemoryExperiments.moving(0.2, 0.7, Shocks.NORMAL, 600),
                        600,
                        "memory-break: {series: x1}",
                        Check.size("", "", "p")))
                .isGreaterThan(0.8);
    }

    @Test
    void correlatedWalksAreNotTakenForCointegratedButCointegratedOnesAre() {
        var walks = QuickAudit.holds(
                        MemoryExperiments.pair(1, 1, 0, 0.9, Shocks.NORMAL, 400).rank(0), 60)
                .get(0);

        assertThat(walks.published()).isEqualTo(1);
        assertThat(MemoryExperiments.pair(0.4, 1, 1, 0, Shocks.NORMAL, 1000)
                        .rank(0)
                        .withDraws(20)
                        .run()
                        .get(0)
                        .wrong())
                .isGreaterThan(0.8);
    }

    @Test
    void theEqualityTestHoldsItsSizeAndKeepsItsPower() {
        assertThat(MemoryExperiments.pair(0.3, 0.3, 0, 0, Shocks.NORMAL, 100)
                        .equality()
                        .withDraws(200)
                        .run()
                        .get(0)
                        .wrong())
                .isBetween(0.02, 0.09);
        assertThat(MemoryExperiments.pair(0.4, 1, 0, 0, Shocks.NORMAL, 500)
                        .equality()
                        .withDraws(20)
                        .run()
                        .get(0)
                        .wrong())
                .isGreaterThan(0.8);
    }

    @Test
    void connectivityIsNotInventedByACommonChangeOfVariance() {
        var experiment =
                MemoryExperiments.pair(0.3, 0.3, 0, 0, Shocks.SHIFT, 400).connectivity(Check.size("", "0.6", "p"));

        assertThat(QuickAudit.holds(experiment, 150).get(0).published()).isGreaterThan(0.1);
        assertThat(MemoryExperiments.pair(0.05, 0.45, 1, 0, Shocks.NORMAL, 2000)
                        .connectivity(Check.size("", "cointegrated", "lr.p"))
                        .withDraws(20)
                        .run()
                        .get(0)
                        .wrong())
                .isGreaterThan(0.8);
    }

    @Test
    void thePanelTestAllowsForDynamicsInTheRegressorAlone() {
        assertThat(QuickAudit.holds(MemoryExperiments.unevenDynamics(), 40)
                        .get(0)
                        .published())
                .isGreaterThan(0.3);
    }

    @Test
    void highsAndLowsHaveRankOne() {
        assertThat(rejections(
                        random -> Worlds.highsAndLows(random, 1250),
                        1250,
                        "semiparametric-rank: {series: [x1, x2]}",
                        Check.atMost("", "-0.45", "rank", 0)))
                .isGreaterThan(0.8);
    }

    private static double rejections(Function<RandomStream, double[][]> world, int rows, String entry, Check check) {
        return new Experiment("false null", rows, 20, world, entry, check)
                .run()
                .get(0)
                .wrong();
    }
}
