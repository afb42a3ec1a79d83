package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.fracstudy.audit.Worlds.Shocks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreakAuditTest {
    @ParameterizedTest
    @ValueSource(strings = {"zivot-andrews", "lee-strazicich"})
    void unitRootTestsWithABreakHoldTheirSize(String analysis) {
        var count = QuickAudit.holds(BreakExperiments.unitRoot(analysis, Shocks.NORMAL, 60, 100), 100)
                .get(0);

        assertThat(count.published()).isGreaterThan(count.wrong());
        assertThat(count.cautioned()).isZero();
    }

    @Test
    void supFHoldsItsSizeUnderSerialCorrelation() {
        assertThat(QuickAudit.holds(BreakExperiments.supF(0.5, Shocks.GARCH, 100), 200)
                        .get(0)
                        .published())
                .isGreaterThan(0.25);
    }

    @Test
    void inAShortSampleOnlySilenceIsDoubtedAndNoTableGivesAVerdict() {
        var count = QuickAudit.holds(BreakExperiments.supF(0, Shocks.NORMAL, 25), 200)
                .get(0);

        assertThat(count.wrong()).isPositive();
        assertThat(count.cautioned() + count.wrong()).isCloseTo(1, org.assertj.core.api.Assertions.within(1e-9));
        assertThat(count.published()).isNaN();
    }
}
