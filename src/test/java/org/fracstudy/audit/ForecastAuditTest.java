package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.fracstudy.audit.Worlds.Shocks;
import org.junit.jupiter.api.Test;

class ForecastAuditTest {
    @Test
    void theIntervalForDHoldsInAShortSampleWhereTheWaldIntervalFails() {
        var counts = QuickAudit.holds(
                ForecastExperiments.arfima(1, 0, Shocks.GARCH, 25, "ar: 0, deterministic: trend", 0), 300);

        assertThat(counts.get(0).published()).isGreaterThan(Audit.MOST_WRONG);
        assertThat(counts.get(1).wrong()).isGreaterThan(Audit.LEAST_SIZE);
    }

    @Test
    void itAllowsForTheChoiceOfOrders() {
        var counts = QuickAudit.holds(
                ForecastExperiments.arfima(0, 0.5, Shocks.NORMAL, 100, "max-ar: 1, max-ma: 0", 0), 100);

        assertThat(counts.get(0).published()).isGreaterThan(0.25);
        assertThat(counts.get(0).wrong()).isLessThan(Audit.MOST_WRONG);
    }

    @Test
    void forecastIntervalsAllowForEstimation() {
        var count = QuickAudit.holds(
                        ForecastExperiments.forecasts(1, 0, Shocks.GARCH, 25, "ar: 0, deterministic: trend", 0), 200)
                .get(0);

        assertThat(count.published()).isGreaterThan(0.2);
    }

    @Test
    void forecastIntervalsFollowARiseInVariance() {
        var count = QuickAudit.holds(ForecastExperiments.forecasts(1, 0, Shocks.SHIFT, 120, "ar: 0", 0), 100)
                .get(0);
        assertThat(count.published()).isGreaterThan(0.15);
    }

    @Test
    void comparisonsOfNestedModelsHoldTheirSizeFarAhead() {
        var farAhead = QuickAudit.holds(ForecastExperiments.nested(Shocks.GARCH, 320, 20, 0.2, 0), 150)
                .get(1);

        assertThat(farAhead.published()).isGreaterThan(Audit.MOST_SIZE);
        assertThat(farAhead.wrong()).isLessThan(Audit.MOST_SIZE);
    }
}
