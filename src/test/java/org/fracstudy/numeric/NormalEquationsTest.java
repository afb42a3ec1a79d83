package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The second column is nearly the first, so that the last gaps are beyond what moments can tell. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-2, 1e-6, 1e-10})
    void compressingGivesTheTriangleOfHouseholdersMethod(double gap) {
        var random = new RandomStream(1, 0);
        for (int count = 2; count < 8; count++) {
            double[][] columns = new double[count][];
            Arrays.setAll(columns, j -> random.normals(101));
            columns[1] = Vectors.plus(columns[0], gap, columns[1]);
            double[][] exact = LeastSquares.compress(columns);
            double[][] quick = NormalEquations.compress(columns);
            for (int j = 0; j < count; j++) {
                assertThat(Math.abs(quick[j][j] / exact[j][j])).isCloseTo(1, within(1e-9));
                assertThat(Matrices.apply(quick, quick[j]))
                        .containsExactly(Matrices.apply(columns, columns[j]), within(1e-10));
            }
        }
    }
}
