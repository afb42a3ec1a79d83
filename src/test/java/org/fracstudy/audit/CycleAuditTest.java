package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.method.cycles.Poles;
import org.junit.jupiter.api.Test;

class CycleAuditTest {
    @Test
    void theBandOfAWalkCoversOneWithAutoregressiveErrors() {
        var counts = QuickAudit.holds(CycleExperiments.onePole(1, Shocks.AR, 40, "ar: 1", "trend"), 80);

        assertThat(counts.get(0).published()).isGreaterThan(0.3);
        assertThat(counts.get(1).published()).isGreaterThan(0.12);
    }

    @Test
    void aFalseCycleCarriesACaution() {
        var count = CycleExperiments.falseCycle(40).withDraws(30).run().get(0);

        assertThat(count.wrong()).isPositive();
        assertThat(count.cautioned()).isEqualTo(1 - count.withheld());
    }

    @Test
    void theSearchForTwoPolesFindsWhatBruteForceDoes() {
        var count = CycleSearches.compare(new Poles(0.6, 0.3, 8), 1, 40, 2);

        assertThat(count.periods()).isGreaterThan(20);
        assertThat(count.changed()).isZero();
    }
}
