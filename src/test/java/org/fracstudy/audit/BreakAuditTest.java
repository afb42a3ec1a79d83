package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.fracstudy.audit.Worlds.Shocks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    void aSampleTooShortForTheTableStillGetsAVerdict() {
        var count = QuickAudit.holds(BreakExperiments.supF(0, Shocks.NORMAL, 25), 200)
                .get(0);

        assertThat(count.wrong()).isPositive();
        assertThat(count.cautioned()).isZero();
        assertThat(count.published()).isNaN();
    }

    @Test
    void theBreaksThatBicFindsInAPersistentSeriesAreNotAsserted() {
        var experiment = BreakExperiments.breaks("AR(1) of 0.9", 0, 100, BreakExperiments.shifted(0.9, 0, 100));
        assertThat(QuickAudit.holds(experiment, 60).get(0).published()).isGreaterThan(0.9);
    }

    @Test
    void aShiftThatIsUndoneCountsAsTwoBreaks() {
        var twice = BreakExperiments.shiftedAndBack(0.3, 4, 120);
        assertThat(BreakExperiments.breaks("twice", 1, 120, twice)
                        .withDraws(20)
                        .run()
                        .get(0)
                        .wrong())
                .isGreaterThan(0.9);
        QuickAudit.holds(BreakExperiments.breaks("twice", 2, 120, twice), 40);
    }

    @ParameterizedTest
    @CsvSource({"0.7, 12, 0", "1, 1, -0.6"})
    void neitherASeasonNorAWalkBeneathNoiseIsABreak(double phi, int season, double theta) {
        QuickAudit.holds(BreakExperiments.breaks("ARMA", 0, 240, Worlds.arma(phi, season, theta, 240)), 30);
    }
}
