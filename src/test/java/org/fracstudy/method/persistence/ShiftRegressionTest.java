package org.fracstudy.method.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fracstudy.method.persistence.ShiftSearch.Shift;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.SeriesArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShiftRegressionTest {
    private static final int ROWS = 200;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void updatesAgreeWithAFreshRegression(int seed) {
        double[] x = FractionalFilter.difference(new RandomStream(seed, 0).normals(ROWS), -0.8);
        var fit =
                new ShiftRegression(x, 0.6, List.of(new Shift(30, false), new Shift(90, true), new Shift(150, false)));
        // By the later rounds the shifts keep their dates, which is the other path.
        for (int i = 0; i < 12; i++) {
            fit.redateOldest();
            assertLikeFresh(fit, x);
        }
        List<Shift> wanted =
                List.of(fit.shifts().get(2), new Shift(5, true), fit.shifts().get(0));
        fit.moveTo(wanted);
        assertThat(fit.shifts()).containsExactlyInAnyOrderElementsOf(wanted);
        assertLikeFresh(fit, x);
    }

    private static void assertLikeFresh(ShiftRegression fit, double[] x) {
        double[][] columns = Arrays.stream(
                        SeriesArrays.join(SeriesArrays.polynomial(2, ROWS), ShiftSearch.columns(fit.shifts(), ROWS)))
                .map(ShiftRegressionTest::whiten)
                .toArray(double[][]::new);
        assertThat(fit.residual())
                .containsExactly(LeastSquares.fit(whiten(x), columns).residuals(), within(1e-9));
        assertThat(fit.best()).isEqualTo(new ShiftRegression(x, 0.6, fit.shifts()).best());
    }

    private static double[] whiten(double[] u) {
        return IntStream.range(0, ROWS)
                .mapToDouble(t -> t == 0 ? 0.8 * u[0] : u[t] - 0.6 * u[t - 1])
                .toArray();
    }
}
