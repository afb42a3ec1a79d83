package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitRootAuditTest {
    @ParameterizedTest
    @CsvSource({"adf, trend", "df-gls, constant"})
    void unitRootTestsHoldTheirSizeInShortSamples(String analysis, String terms) {
        var count = QuickAudit.holds(UnitRootExperiments.walk(analysis, analysis, terms, Worlds.Shocks.GARCH, 25), 400)
                .get(0);

        assertThat(count.published()).isGreaterThan(0.1);
        assertThat(count.wrong()).isGreaterThan(Audit.LEAST_SIZE);
    }

    @ParameterizedTest
    @CsvSource({"adf", "phillips-perron"})
    void aWalkBeneathNoiseKeepsItsUnitRootAndAStationarySeriesDoesNot(String analysis) {
        Experiment walk = UnitRootExperiments.walk(analysis, analysis, "constant", Worlds.Shocks.MA, 100);
        assertThat(QuickAudit.holds(walk, 150).get(0).published()).isGreaterThan(0.15);
        assertThat(walk.withDraws(20)
                        .against("AR(1)", Worlds.autoregressive(0.5, 100))
                        .power()
                        .get(0)
                        .here())
                .isGreaterThan(0.9);
    }

    @Test
    void kpssAndLjungBoxHoldTheirsUnderPersistenceAndGarch() {
        assertThat(QuickAudit.holds(UnitRootExperiments.stationary(0.8, Worlds.Shocks.GARCH, "constant", 200), 200)
                        .get(0)
                        .published())
                .isGreaterThan(0.15);
        assertThat(QuickAudit.holds(UnitRootExperiments.whiteNoise(Worlds.Shocks.GARCH, 500, 20), 200)
                        .get(0)
                        .published())
                .isGreaterThan(0.15);
    }

    /** A test that never rejects would hold its size too. */
    @ParameterizedTest
    @CsvSource({"adf, 0.7", "df-gls, 0.7", "phillips-perron, 0.7", "kpss, 1"})
    void theCalibratedTestsKeepTheirPower(String analysis, double root) {
        var experiment = new Experiment(
                "false null",
                150,
                60,
                random -> root == 1
                        ? Worlds.integrated(1, 1, Worlds.Shocks.NORMAL, random, 150)
                        : new double[][] {Worlds.autoregression(root, Worlds.Shocks.NORMAL, random, 150)},
                analysis + ": {series: x1}",
                Check.size(analysis, "", "p"));

        assertThat(experiment.run().get(0).wrong()).isGreaterThan(root == 1 ? 0.45 : 0.9);
    }
}
