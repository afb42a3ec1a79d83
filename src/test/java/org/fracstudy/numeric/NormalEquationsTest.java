package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class NormalEquationsTest {
    private static NormalEquations of(double[]... columns) {
        return NormalEquations.of(Matrices.innerProducts(columns, columns));
    }

    @Test
    void matchesTheClosedFormOfASimpleRegression() {
        // Sxy = 6, Sxx = 10 and Syy = 6, so the residual sum of squares is 2.4 on 3 degrees of freedom.
        var fit = of(Vectors.ones(5), Vectors.trend(5), new double[] {2, 4, 5, 4, 5});
        assertThat(fit.coefficients()).containsExactly(new double[] {2.2, 0.6}, within(1e-13));
        assertThat(fit.sumOfSquares()).isCloseTo(2.4, within(1e-13));
        assertThat(fit.sumOfSquares(1)).isCloseTo(6, within(1e-13));
        assertThat(fit.lastTValue(5)).isCloseTo(0.6 / Math.sqrt(0.08), within(1e-13));
        assertThat(fit.logDeterminant()).isCloseTo(StrictMath.log(5 * 10), within(1e-13));
    }

    @Test
    void anExactFitKeepsItsCoefficients() {
        var fit = of(Vectors.ones(4), Vectors.trend(4), new double[] {3, 5, 7, 9});
        assertThat(fit.coefficients()).containsExactly(new double[] {1, 2}, within(1e-13));
        assertThat(fit.sumOfSquares()).isZero();
    }

    @Test
    void namesCollinearity() {
        var fit = of(Vectors.trend(4), Matrices.scale(Vectors.trend(4), 1e6), Vectors.ones(4));
        assertThat(fit.collinear()).isTrue();
        assertThatThrownBy(fit::coefficients).hasMessageContaining("collinear");
    }
}
