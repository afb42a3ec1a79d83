package org.fracstudy.method.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FractionalBreakTest {
    /** NumPy 1.24: lstsq at each date, with SciPy's bounded minimize_scalar for each order. */
    @Test
    void agreesWithADirectSearch() {
        var result = FractionalBreak.withDefaults().estimate(Arrays.copyOf(RobinsonTest.SUNSPOTS, 80));
        assertThat(result.breakAfter()).isEqualTo(27);
        assertThat(result.before().d()).isCloseTo(1.54289, within(1e-5));
        assertThat(result.after().d()).isCloseTo(1.43894, within(1e-5));
        assertThat(result.profile()[27 - result.earliest()]).isCloseTo(30844.134255, within(1e-5));
    }

    /** The reference filters, at each date, each regime and its regressors from scratch. */
    @ParameterizedTest
    @EnumSource(names = {"NONE", "INTERCEPT", "TREND"})
    void theUpdatedMomentsGiveEachDatesSumOfSquares(Terms terms) {
        double[] y = Arrays.copyOf(RobinsonTest.SUNSPOTS, 60);
        var result = FractionalBreak.withDefaults().with(terms).estimate(y);

        for (int i = 0; i < result.profile().length; i += 3) {
            int b = result.earliest() + i;
            assertThat(result.profile()[i])
                    .isCloseTo(
                            least(Arrays.copyOf(y, b), terms) + least(Arrays.copyOfRange(y, b, 60), terms),
                            withinPercentage(1e-6));
        }
    }

    private static double least(double[] y, Terms terms) {
        double[][] regressors = Trend.of(terms).regressors(y.length);
        return ScalarSearch.minima(
                        d -> LeastSquares.fit(
                                        FractionalFilter.difference(y, d),
                                        Arrays.stream(regressors)
                                                .map(z -> FractionalFilter.difference(z, d))
                                                .toArray(double[][]::new))
                                .sumOfSquares(),
                        Vectors.grid(-1, 3, 41))
                .get(0)
                .value();
    }

    /** The search begins far from the orders of the new regime, and must widen to reach them. */
    @Test
    void aNarrowStartWidensToTheSameProfile() {
        double[] y = CycleSimulation.series(Poles.atZero(1.1), 0, 200, 1);
        Trend trend = Trend.of(Terms.TREND);
        assertThat(BreakProfile.of(y, trend, 30, new double[] {0.5}))
                .containsExactly(BreakProfile.of(y, trend, 30, BreakProfile.ORDERS), within(1e-8));
    }

    @Test
    void datesAPlantedBreak() {
        double[] y = Matrices.flatten(new double[][] {
            CycleSimulation.series(Poles.atZero(0.2), 0, 120, 1), CycleSimulation.series(Poles.atZero(1.1), 0, 120, 2)
        });
        var result = FractionalBreak.withDefaults().estimate(y);
        assertThat(result.breakAfter()).isEqualTo(120);
        assertThat(result.before().d()).isCloseTo(0.2, within(0.2));
        assertThat(result.after().d()).isCloseTo(1.1, within(0.2));
    }

    @Test
    void refusesARegimeWithoutNoise() {
        double[] step = new Trend(Terms.LEVEL_BREAK, 20).regressors(50)[1];
        assertThatThrownBy(() -> FractionalBreak.withDefaults().estimate(step)).hasMessageContaining("exactly");
    }
}
