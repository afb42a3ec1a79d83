package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    @Test
    void matchesTheClosedFormOfASimpleRegression() {
        // Sxy = 6, Sxx = 10, and the residual sum of squares is 2.4 on 3 degrees of freedom.
        var fit = LeastSquares.fit(new double[] {2, 4, 5, 4, 5}, Vectors.ones(5), Vectors.trend(5));
        assertThat(fit.coefficients()).containsExactly(new double[] {2.2, 0.6}, within(1e-13));
        assertThat(fit.residuals()).containsExactly(new double[] {-0.8, 0.6, 1, -0.6, -0.2}, within(1e-13));
        assertThat(fit.standardError(1)).isCloseTo(Math.sqrt(0.08), within(1e-13));
    }

    @Test
    void namesCollinearityWhateverTheUnits() {
        double[] x = new RandomStream(1, 0).normals(50);
        assertThatThrownBy(() -> LeastSquares.on(x, Vectors.plus(x, 1e9, x))).hasMessageContaining("collinear");
    }

    @Test
    void aDependentColumnGetsAZeroWhereCollinearityIsAllowed() {
        double[][] columns = {{1, 1, 0}, {2, 2, 0}, {0, 1, 0}};
        assertThat(LeastSquares.solve(new double[] {3, 5, 7}, columns))
                .containsExactly(new double[] {3, 0, 2}, within(1e-14));
    }

    @Property(seed = "1")
    void compressionKeepsInnerProducts(@ForAll @IntRange(min = 1, max = 30) int rows) {
        var random = new RandomStream(3, rows);
        double[] twice = random.normals(rows);
        double[][] columns = {twice, new double[rows], twice, random.normals(rows), random.normals(rows)};
        double[][] small = LeastSquares.compress(columns);
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                assertThat(Vectors.dot(small[i], small[j]))
                        .isCloseTo(Vectors.dot(columns[i], columns[j]), within(1e-11));
            }
        }
    }
}
