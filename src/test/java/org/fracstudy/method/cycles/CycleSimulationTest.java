package org.fracstudy.method.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.fracstudy.method.cycles.Trend.Terms;
import org.junit.jupiter.api.Test;

class CycleSimulationTest {
    private static final Poles CYCLE = new Poles(1, 0.3, 8);

    /** Three standard errors of 1,000 replications are 0.021. */
    @Test
    void theTestHoldsItsSize() {
        for (Poles truth : List.of(Poles.atZero(0.4), Poles.atZero(1), CYCLE)) {
            assertThat(CycleSimulation.rejections(truth, truth, 0, 500, 1000))
                    .as("%s", truth)
                    .isCloseTo(0.05, within(0.021));
        }
    }

    @Test
    void theTestRejectsTheAbsenceOfAPlantedCycle() {
        assertThat(CycleSimulation.rejections(CYCLE, new Poles(1, 0, 8), 0, 141, 100))
                .isGreaterThan(0.85);
    }

    @Test
    void aPlantedCycleIsRecovered() {
        List<Poles> found = CycleSimulation.estimates(new Poles(0.8, 0.45, 8), 141, 12);
        assertThat(found).filteredOn(each -> each.period() == 8).hasSizeGreaterThanOrEqualTo(10);
        assertThat(found.stream().mapToDouble(Poles::d2).average().orElseThrow())
                .isCloseTo(0.45, within(0.06));
        assertThat(found.stream().mapToDouble(Poles::d1).average().orElseThrow())
                .isCloseTo(0.8, within(0.1));
    }

    @Test
    void theChoiceFindsTheTrueErrorsAndTerms() {
        double[] y = CycleSimulation.series(Poles.atZero(0.3), -0.6, 300, 0);
        List<RobinsonFit> fits = List.of(Terms.INTERCEPT, Terms.TREND).stream()
                .flatMap(terms -> IntStream.range(0, 3)
                        .mapToObj(p -> Robinson.withDefaults()
                                .with(Trend.of(terms))
                                .withArOrder(p)
                                .estimate(y)))
                .toList();
        var rule = ModelChoice.withDefaults();
        var marks = rule.assess(fits);
        assertThat(rule.best(marks).fit()).isSameAs(fits.get(4));
        assertThat(marks.get(3).white()).isFalse();
        assertThat(marks.get(1).rejected()).isTrue();
        assertThat(marks.get(0).ratio().orElseThrow().degreesOfFreedom()).hasValue(3);
        assertThat(marks.get(5).ratio()).isEmpty();
    }
}
