package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

class MatricesTest {
    private static double[][] random(int count, int length, int seed) {
        return Matrices.split(new RandomStream(seed, 0).normals(count * length), count);
    }

    @Property(tries = 20, seed = "1")
    void singularValuesAgreeWithCommonsMath(@ForAll @IntRange(min = 1, max = 6) int count, @ForAll int seed) {
        double[][] columns = random(count, 7, seed);
        double[] expected = new SingularValueDecomposition(new Array2DRowRealMatrix(columns)).getSingularValues();

        Matrices.triangularise(columns);
        Matrices.orthogonalise(columns);

        assertThat(Arrays.stream(columns).mapToDouble(Vectors::norm).toArray())
                .containsExactly(expected, within(1e-12));
    }

    @Test
    void invertsOnlyPositiveDefiniteMatrices() {
        double[][] a = Matrices.innerProducts(random(4, 9, 1), random(4, 9, 1));

        double[][] product = Matrices.multiply(a, Matrices.invertPositive(a).orElseThrow(), 4);

        assertThat(Matrices.flatten(product)).containsExactly(Matrices.flatten(Matrices.identity(4)), within(1e-12));
        assertThat(Matrices.invertPositive(new double[][] {{1, 2}, {2, 1}})).isEmpty();
    }

    @Test
    void dependentColumnsAddNothing() {
        double[][] columns = {{1, 1, 0}, {2, 2, 0}, {0, 1, 0}};

        assertThat(Matrices.flatten(Matrices.complement(columns, 3)))
                .containsExactly(new double[] {0, 0, 1}, within(1e-14));
    }

    @Test
    void columnsThatOutnumberTheirRowsAreOrthogonalisedWithinTheLimit() {
        double[][] columns = {{0.3}, {1.7}, {-2.9}};
        Matrices.orthogonalise(columns);

        assertThat(Math.abs(columns[0][0])).isCloseTo(Math.sqrt(0.09 + 2.89 + 8.41), within(1e-14));
    }
}
