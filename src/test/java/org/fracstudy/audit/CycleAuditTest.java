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
    void aWalkGetsNoCycle() {
        QuickAudit.holds(CycleExperiments.falseCycle(Shocks.NORMAL, 40, "ar: 0, terms: trend"), 40);
    }

    @Test
    void aTrueCycleIsFoundAndItsBandsCover() {
        var bands = QuickAudit.holds(CycleExperiments.trueCycle(Shocks.NORMAL, 140), 20);
        assertThat(bands.get(1).withheld()).isLessThan(0.2);
    }

    @Test
    void theSearchForTwoPolesFindsWhatBruteForceDoes() {
        var count = CycleSearches.compare(new Poles(0.6, 0.3, 8), 1, 40, 2);

        assertThat(count.periods()).isGreaterThan(20);
        assertThat(count.changed()).isZero();
    }
}
