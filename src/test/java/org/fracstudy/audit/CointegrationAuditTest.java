package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.fracstudy.audit.Worlds.Shocks;
import org.junit.jupiter.api.Test;

class CointegrationAuditTest {
    @Test
    void theNarrowBandIntervalHoldsWhereTheAsymptoticOneFails() {
        var related = QuickAudit.holds(CointegrationExperiments.narrowBand(1, 0.5, Shocks.NORMAL, 150), 16)
                .get(0);
        var spurious = CointegrationExperiments.unrelated(2, 1, Shocks.NORMAL, 100)
                .withDraws(12)
                .run()
                .get(0);

        assertThat(related.published()).isGreaterThan(0.2);
        assertThat(spurious.withheld()).isGreaterThan(0.9);
    }

    @Test
    void johansenFindsNoRelationAmongFiveShortWalks() {
        assertThat(QuickAudit.holds(CointegrationExperiments.johansen(5, Shocks.NORMAL, 60, "lags: 2"), 60)
                        .get(0)
                        .published())
                .isGreaterThan(0.3);
    }

    @Test
    void johansenAllowsForALagThatTheCriterionMisses() {
        assertThat(QuickAudit.holds(CointegrationExperiments.johansen(3, Shocks.AR, 50, "lags: bic"), 80)
                        .get(0)
                        .published())
                .isGreaterThan(0.2);
    }

    @Test
    void engleGrangerHoldsItsSizeInTwentyRows() {
        var count = QuickAudit.holds(CointegrationExperiments.engleGranger(2, Shocks.NORMAL, 20), 300)
                .get(0);

        assertThat(count.published()).isGreaterThan(0.1);
        assertThat(count.wrong()).isGreaterThan(Audit.LEAST_SIZE);
    }

    @Test
    void fmolsIsWithheldOnlyWhereTheResidualsMayHaveAUnitRoot() {
        var sound = QuickAudit.holds(CointegrationExperiments.regression("fmols", 0.3, Shocks.NORMAL, 50), 20)
                .get(0);
        var spurious = CointegrationExperiments.regression("fmols", 1, Shocks.NORMAL, 30)
                .withDraws(30)
                .run()
                .get(0);

        assertThat(sound.withheld()).isLessThan(0.15);
        assertThat(spurious.published()).isGreaterThan(0.3);
        assertThat(spurious.withheld()).isGreaterThan(0.5);
    }

    @Test
    void johansenFindsNoRelationInADrift() {
        var walks = CointegrationExperiments.drifting(
                CointegrationExperiments.johansen(2, Shocks.NORMAL, 200, "lags: bic"));
        assertThat(QuickAudit.holds(walks, 40).get(0).published()).isGreaterThan(0.9);
    }

    @Test
    void theIntervalsOfAShortVecmHold() {
        assertThat(QuickAudit.holds(CointegrationExperiments.vecm(Shocks.NORMAL, 25), 60)
                        .get(1)
                        .published())
                .isGreaterThan(0.3);
    }
}
