package org.fracstudy.method.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fracstudy.Fixtures;
import org.fracstudy.audit.Worlds;
import org.fracstudy.method.forecast.DieboldMariano.Window;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DieboldMarianoTest {
    private static final double[] FIRST = IntStream.range(0, 40)
            .mapToDouble(t -> StrictMath.sin(0.3 * t * t) + StrictMath.sin(0.4 * t))
            .toArray();
    private static final double[] SECOND = IntStream.range(0, 40)
            .mapToDouble(t -> 1.5 * StrictMath.cos(0.7 * t * t))
            .toArray();

    /** SciPy 1.10.1, ttest_rel(a**2, b**2). */
    @Test
    void oneStepAheadItIsThePairedTTest() {
        check(DieboldMariano.atHorizon(1), 0.05138392263898433, 0.9592818807729073);
    }

    /** statsmodels 0.13.5+dfsg, OLS(d, 1).fit(cov_type="HAC", maxlags=3, use_correction=False): t times √(33.3/40). */
    @Test
    void agreesWithAHacRegressionUnderBothWindows() {
        check(DieboldMariano.atHorizon(4), 0.06097052809009426, 0.951694065532792);
        check(DieboldMariano.atHorizon(4).with(Window.BARTLETT), 0.05239588838671022, 0.9584807146669373);
    }

    /** NumPy, from the formula of Clark and West (2007). */
    @Test
    void clarkWestTakesOutTheNoiseOfTheLargerModel() {
        double[] nested = IntStream.range(0, 60)
                .mapToDouble(t -> StrictMath.sin(t * t / 7.0))
                .toArray();
        double[] larger = IntStream.range(0, 60)
                .mapToDouble(t -> 0.8 * nested[t] + 0.5 * StrictMath.cos(1.3 * t))
                .toArray();

        assertThat(ClarkWest.atHorizon(1).test(larger, nested).pValue()).isCloseTo(0.000289691218963, within(1e-12));
        assertThat(ClarkWest.atHorizon(4).test(larger, nested).statistic()).isCloseTo(3.73845996985869, within(1e-10));
        assertThat(ClarkWest.atHorizon(4).calibrate(larger, nested).pValue()).isBetween(1e-4, 0.05);
        assertThat(ClarkWest.atHorizon(1)
                        .calibrate(nested, Matrices.scale(nested, 0.5))
                        .pValue())
                .isGreaterThan(0.99);
    }

    @Test
    void holdsItsSizeWithOverlappingErrors() {
        long rejected = IntStream.range(0, 2000)
                .filter(i -> DieboldMariano.atHorizon(2)
                                .test(twoStepErrors(2 * i), twoStepErrors(2 * i + 1))
                                .pValue()
                        < 0.05)
                .count();
        assertThat(rejected / 2000.0).isBetween(0.035, 0.065);
    }

    @Test
    void namesWhatItCannotTest() {
        assertThatThrownBy(() -> DieboldMariano.atHorizon(1).test(FIRST, FIRST)).hasMessageContaining("not at all");
        assertThatThrownBy(() -> DieboldMariano.atHorizon(20).test(FIRST, SECOND))
                .hasMessageContaining("needs 41 forecasts");
        assertThatThrownBy(() -> DieboldMariano.atHorizon(2).test(new double[] {1, 0, 1, 0, 1, 0}, new double[6]))
                .hasMessageContaining("not positive");
    }

    private static double[] twoStepErrors(int replicate) {
        double[] e = new RandomStream(1997, replicate).normals(129);
        return IntStream.range(0, 128).mapToDouble(t -> e[t + 1] + 0.5 * e[t]).toArray();
    }

    private static void check(DieboldMariano test, double statistic, double pValue) {
        assertThat(test.test(FIRST, SECOND).statistic()).isCloseTo(statistic, within(1e-9));
        assertThat(test.test(FIRST, SECOND).pValue()).isCloseTo(pValue, within(1e-9));
    }

    /** From SciPy's orthonormal type II cosine transform, and its t distribution. */
    @Test
    void theCosineTestIsThatOfAPeer() {
        double[] x = Fixtures.column(Path.of("data", "us-macro.csv"), "\"infl\"");
        var test = DieboldMariano.atHorizon(2).cosineTest(Arrays.copyOfRange(x, 2, 62), Arrays.copyOfRange(x, 62, 122));

        assertThat(test.degreesOfFreedom()).hasValue(6);
        assertThat(test.statistic()).isCloseTo(-1.2715481505, within(1e-9));
        assertThat(test.pValue()).isCloseTo(0.2505975016, within(1e-9));
    }

    /** Two equally good forecasts, whose errors are sums of h shocks and are correlated with each other. */
    @ParameterizedTest
    @CsvSource({
        "8, 1, NORMAL",
        "16, 5, NORMAL",
        "21, 10, GARCH",
        "30, 1, GARCH",
        "60, 5, NORMAL",
        "100, 20, GARCH",
        "480, 20, GARCH"
    })
    void theCosineTestHoldsItsSize(int n, int h, Worlds.Shocks shocks) {
        int draws = 1500;
        long rejected = IntStream.range(0, draws)
                .filter(draw -> {
                    var random = new RandomStream(11, draw);
                    double[] common = shocks.draw(random, n + h);
                    Supplier<double[]> errors = () -> {
                        double[] sums = Vectors.cumulative(0, Vectors.plus(common, 0.5, shocks.draw(random, n + h)));
                        return Vectors.plus(Arrays.copyOfRange(sums, h, n + h), -1, Arrays.copyOf(sums, n));
                    };
                    return DieboldMariano.atHorizon(h)
                                    .cosineTest(errors.get(), errors.get())
                                    .pValue()
                            < 0.05;
                })
                .count();

        assertThat((double) rejected / draws).isBetween(0.02, 0.08);
    }
}
