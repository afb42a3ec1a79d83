package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Maximiser.Maximum;
import org.junit.jupiter.api.Test;

class GlobalSearchTest {
    private static final double[] AXIS = Vectors.grid(-5, 5, 21);

    /** Himmelblau's function, negated, has four maxima of zero. */
    @Test
    void findsEveryMaximum() {
        List<Maximum> maxima = new GlobalSearch(new double[][] {AXIS, AXIS}, List.of())
                .maxima(x -> -square(x[0] * x[0] + x[1] - 11) - square(x[0] + x[1] * x[1] - 7));

        assertThat(maxima).hasSize(4).allMatch(maximum -> maximum.value() > -1e-9);
    }

    @Test
    void followsANarrowCurvedRidge() {
        List<Maximum> maxima = new GlobalSearch(new double[][] {AXIS, AXIS}, List.of())
                .maxima(x -> -100 * square(x[0] - x[1] * x[1]) - square(1.23 - x[1]));

        assertThat(maxima).hasSize(1);
        assertThat(maxima.get(0).point()).containsExactly(new double[] {1.23 * 1.23, 1.23}, within(5e-4));
    }

    @Test
    void stopsOnTheBoundaryAndStaysInTheBox() {
        var search = new GlobalSearch(
                new double[][] {AXIS, AXIS, AXIS}, List.of(new GlobalSearch.Inequality(new double[] {1, 1, 0}, 1)));

        List<Maximum> maxima = search.maxima(x -> {
            assertThat(x[2]).isLessThanOrEqualTo(5);
            return -square(x[0] - 2.2) - square(x[1] - 1) + x[2];
        });

        assertThat(maxima).hasSize(1);
        assertThat(maxima.get(0).point()).containsExactly(new double[] {1.1, -0.1, 5}, within(1e-7));
    }

    @Test
    void findsNothingWhereTheFunctionIsUndefined() {
        assertThat(new GlobalSearch(new double[][] {AXIS}, List.of()).maxima(x -> Double.NEGATIVE_INFINITY))
                .isEmpty();
    }

    private static double square(double x) {
        return x * x;
    }

    /** The ridge is a hundredth as wide as the usual differences, and slightly bent. */
    @Test
    void followsANarrowRidgeToItsTop() {
        double[] axis = Vectors.grid(0, 2, 21);
        var maxima = new GlobalSearch(new double[][] {axis, axis}, List.of()).maxima(x -> {
            double across = (x[0] - x[1] - 1e-4 * x[1] * x[1]) / 5e-6;
            return -FastMath.log1p(across * across) - (x[1] - 1.234) * (x[1] - 1.234);
        });

        assertThat(maxima).hasSize(1);
        assertThat(maxima.get(0).converged()).isTrue();
        assertThat(maxima.get(0).point()[1]).isCloseTo(1.234, within(1e-3));
    }

    @Test
    void aClimbThatIsStillRisingAtItsLimitSaysSo() {
        var search = new GlobalSearch(new double[][] {{0, 1000}}, List.of());

        assertThat(search.climb(x -> x[0], new double[] {0}).converged()).isFalse();
        assertThat(search.climb(x -> x[0], new double[] {990}).converged()).isTrue();
    }
}
