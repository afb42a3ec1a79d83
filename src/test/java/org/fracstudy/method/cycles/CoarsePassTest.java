package org.fracstudy.method.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.method.forecast.Arima;
import org.fracstudy.numeric.LongSample;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

/** Each coarse pass against the exhaustive search that it stands for. {@link CoarsePassSimulation} counts the misses. */
class CoarsePassTest {
    private static final Robinson TREND = Robinson.withDefaults().with(Trend.of(Terms.TREND));
    private static final int ROWS = LongSample.ABOVE_ROWS + 1;

    @Test
    void findsAPlantedPeriodAndItsRegionAmongFifteenHundred() {
        double[] y = CycleSimulation.series(new Poles(0.6, 0.35, 23), 0, ROWS, 1);
        RobinsonFit coarse = TREND.estimateWithCycle(y);
        RobinsonFit exact = TREND.withExhaustiveSearch(true).estimateWithCycle(y, 23, 23);

        assertThat(coarse.coarse()).isTrue();
        assertThat(exact.coarse()).isFalse();
        assertThat(coarse.poles().period()).isEqualTo(23);
        assertThat(coarse.poles().d2()).isCloseTo(exact.poles().d2(), within(1e-8));
        assertThat(ends(coarse)).containsExactly(ends(exact), within(1e-3));
        double[] shorter = Arrays.copyOf(y, ROWS - 20);
        assertThat(coarse.refit(shorter).poles().d2())
                .isCloseTo(exact.refit(shorter).poles().d2(), within(1e-8));
    }

    @Test
    void findsTheSameZerosWithOnePole() {
        double[] y = CycleSimulation.series(Poles.atZero(1), 0.3, ROWS, 2);
        RobinsonFit coarse = TREND.withArOrder(1).estimate(y);
        RobinsonFit exact = TREND.withArOrder(1).withExhaustiveSearch(true).estimate(y);

        assertThat(coarse.otherZeros()).isNotEmpty().hasSameSizeAs(exact.otherZeros());
        assertThat(ends(coarse)).containsExactly(ends(exact), within(1e-8));
        for (double[] other : new double[][] {Arrays.copyOf(y, ROWS - 20), Vectors.difference(y)}) {
            assertThat(coarse.refit(other).poles().d1())
                    .isCloseTo(exact.refit(other).poles().d1(), within(1e-8));
        }
    }

    @Test
    void choosesTheSameArimaModel() {
        double[] y = CycleSimulation.series(Poles.atZero(1), 0.5, ROWS, 3);
        double[] time = Vectors.trend(ROWS + 30);
        Arima.Fit coarse =
                Arima.of(1, 1, 1).withCoarsePass(true).bestNested(8, y, time).fit(y, time);
        Arima.Fit exact = Arima.chosen(1, 1, 8, y, time).fit(y, time);

        assertThat(coarse.coarse()).isTrue();
        assertThat(coarse.ar()).containsExactly(exact.ar(), within(1e-5));
        assertThat(coarse.logLikelihood()).isCloseTo(exact.logLikelihood(), within(1e-6));
        double[] longer = CycleSimulation.series(Poles.atZero(1), 0.5, ROWS + 30, 3);
        System.arraycopy(y, 0, longer, 0, ROWS);
        assertThat(coarse.refit(longer).logLikelihood())
                .isCloseTo(exact.refit(longer).logLikelihood(), within(1e-6));
    }

    private static double[] ends(RobinsonFit fit) {
        return fit.region(0.95).bands().stream()
                .flatMapToDouble(band -> Arrays.stream(new double[] {band.lower(), band.upper()}))
                .toArray();
    }
}
