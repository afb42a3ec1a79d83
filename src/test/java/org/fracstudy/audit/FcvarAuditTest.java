package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.fracstudy.audit.Worlds.Shocks;
import org.junit.jupiter.api.Test;

class FcvarAuditTest {
    private static final String EQUAL = "lags: 0, orders: equal";

    /** The first row pins the level, so the table for a restricted constant hardly ever rejects. */
    @Test
    void theRankTestWithALevelRejectsAsOftenAsItShould() {
        var count = QuickAudit.holds(
                        FcvarExperiments.rank(new FcvarExperiments.Pair(1, 0, Shocks.NORMAL, 300), EQUAL), 200)
                .get(0);

        assertThat(count.published()).isLessThan(0.011);
        assertThat(count.wrong()).isGreaterThan(Audit.LEAST_SIZE);
    }

    @Test
    void aRestrictionHoldsItsSizeWhenTheVarianceShifts() {
        var world = new FcvarExperiments.Pair(1, 0, Shocks.SHIFT, 300);
        var count = QuickAudit.holds(FcvarExperiments.restriction(world, EQUAL, "d = 1", "d: 1"), 150)
                .get(0);

        assertThat(count.published()).isGreaterThan(0.12);
        assertThat(count.wrong()).isLessThan(0.1);
    }

    @Test
    void intervalsAndResidualTestsHoldUnderGarch() {
        var world = new FcvarExperiments.Pair(1, 0, Shocks.GARCH, 300);

        assertThat(QuickAudit.holds(FcvarExperiments.intervals(world, EQUAL), 120))
                .allMatch(count -> count.cautioned() < 1.0 / 6);
        QuickAudit.holds(FcvarExperiments.residuals(world, EQUAL), 120);
    }

    @Test
    void theTestOfTheRangeCarriesACaution() {
        var experiment = FcvarExperiments.highsAndLows("fcvar", "beta: [1, -1]", Check.size("β", "", "lr.p"));

        assertThat(experiment.withDraws(6).run().get(0).cautioned()).isOne();
    }
}
