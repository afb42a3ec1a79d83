package org.fracstudy.method.fcvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecursionTest {
    /** Filtering the path must give its errors back. In the second case the path grows by many orders of magnitude. */
    @ParameterizedTest
    @CsvSource({"-0.3, 0.6", "0.003, 1"})
    void aLongPathSolvesTheModelsEquations(double alpha, double b) {
        int rows = 7001;
        var model = FcvarParameters.of(
                1,
                b,
                new double[][] {{alpha}, {-alpha}},
                new double[][] {{1}, {-1}},
                new double[0][][],
                Matrices.identity(2));
        double[][] errors = {new RandomStream(1, 0).normals(rows), new RandomStream(1, 1).normals(rows)};
        double[][] path = FcvarProcess.of(model).simulate(errors);
        double[] gap = Vectors.plus(path[0], -1, path[1]);
        double[] weights = DirectDesign.weights(1, b, 0, rows)[DesignColumns.LONG_RUN];
        for (int t = 1; t < rows; t += 50) {
            double relation = 0;
            for (int lag = 1; lag <= t; lag++) {
                relation += weights[lag] * gap[t - lag];
            }
            assertThat(path[0][t] - path[0][t - 1] - alpha * relation)
                    .isCloseTo(errors[0][t], within(1e-9 * Math.max(1, Math.abs(gap[t]))));
        }
    }
}
