package org.fracstudy.method.cointegration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.method.Samples;
import org.fracstudy.method.cointegration.CointegratingRegression.Method;
import org.fracstudy.method.cointegration.LongRunCovariance.Kernel;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SingleEquationTest {
    private static final double[] Y = Macro.CONSUMPTION;
    private static final double[][] X = {Macro.GDP, Macro.INVESTMENT};
    private static final LongRunCovariance SIX =
            LongRunCovariance.withDefaults().withBandwidth(6);

    /** statsmodels 0.13: coint(y, x, trend, maxlag=2, autolag=None). Dickey-Fuller p-values would be far smaller. */
    @ParameterizedTest
    @CsvSource({
        "NONE, -2.670065015, 0.194330957",
        "CONSTANT, -2.776206014, 0.341407505",
        "TREND, -2.652642223, 0.618591436"
    })
    void engleGrangerHasThePValueOfItsRegressors(Deterministic terms, double statistic, double p) {
        var result = EngleGranger.withDefaults()
                .with(terms)
                .with(AugmentedDickeyFuller.withDefaults().withLags(2))
                .test(Y, X);

        assertThat(result.statistic()).isCloseTo(statistic, within(1e-7));
        assertThat(result.pValue()).isCloseTo(p, within(1e-7));
    }

    /**
     * R's sandwich: bwAndrews(prewhite = 0, weights = 1/σ⁴), and kernHAC(bw = 10). Its AR(1) has an intercept, which
     * moves b a little.
     */
    @ParameterizedTest
    @CsvSource({
        "QUADRATIC_SPECTRAL, 4.1330345, 1.3826940711",
        "BARTLETT, 5.0720013, 1.2406207156",
        "PARZEN, 8.3198381, 1.2548076726"
    })
    void longRunCovarianceAgreesWithSandwich(Kernel kernel, double bandwidth, double covariance) {
        double[][] u = {Vectors.demean(Vectors.difference(Y)), Vectors.demean(Vectors.difference(Macro.GDP))};
        var estimator = LongRunCovariance.withDefaults().with(kernel);

        assertThat(estimator.estimate(u).bandwidth()).isCloseTo(bandwidth, within(1e-3));
        assertThat(estimator.withBandwidth(10).estimate(u).longRun()[0][1] * 1e4)
                .isCloseTo(covariance, within(1e-8));
    }

    /** NumPy, from the formulas with direct sums and explicit inverses. */
    @Test
    void agreesWithTheFormulasForTwoRegressors() {
        var regression =
                CointegratingRegression.withDefaults().with(Deterministic.TREND).with(SIX);
        var fmols = regression.estimate(Y, X);
        var ccr = regression.with(Method.CCR).estimate(Y, X);
        var z = PhillipsOuliaris.withDefaults()
                .with(Deterministic.TREND)
                .with(SIX)
                .test(Y, X);

        assertThat(fmols.coefficients())
                .containsExactly(new double[] {0.937069714, -0.008615716, 0.070798263, 0.001183509}, within(1e-7));
        assertThat(fmols.standardError(0)).isCloseTo(0.0921459263, within(1e-8));
        assertThat(fmols.wald(new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}}, new double[] {1, 0})
                        .statistic())
                .isCloseTo(1.970986159, within(1e-6));
        assertThat(ccr.coefficients())
                .containsExactly(new double[] {0.934873281, -0.007310304, 0.080986583, 0.001186047}, within(1e-7));
        assertThat(ccr.standardError(1)).isCloseTo(0.02896484784, within(1e-8));
        assertThat(z.zt().statistic()).isCloseTo(-3.222208511, within(1e-7));
        assertThat(z.za().statistic()).isCloseTo(-19.227794025, within(1e-6));
    }

    /** MacKinnon's p-values are asymptotic, and many regressors need a long sample. */
    @ParameterizedTest
    @CsvSource({"NONE, 1, 250", "CONSTANT, 1, 250", "CONSTANT, 3, 250", "TREND, 5, 1000"})
    void residualTestsRejectATrueNullOneTimeInTwenty(Deterministic terms, int regressors, int length) {
        int[] rejections = new int[3];
        for (int i = 0; i < 1000; i++) {
            double[] y = Samples.walk(new RandomStream(2014, 10L * i), length);
            long first = 10L * i + 1;
            double[][] x = new double[regressors][];
            Arrays.setAll(x, j -> Samples.walk(new RandomStream(2014, first + j), length));
            var po = PhillipsOuliaris.withDefaults().with(terms).test(y, x);
            var eg = EngleGranger.withDefaults()
                    .with(terms)
                    .with(AugmentedDickeyFuller.withDefaults().withLags(1));
            rejections[0] += eg.test(y, x).pValue() < 0.05 ? 1 : 0;
            rejections[1] += po.zt().pValue() < 0.05 ? 1 : 0;
            rejections[2] += po.za().pValue() < 0.05 ? 1 : 0;
        }
        assertThat(Arrays.stream(rejections).boxed())
                .allSatisfy(count -> assertThat(count).isBetween(25, 85));
    }

    /**
     * NumPy, in 100,000 samples of 250 rows: Zt falls below its asymptotic 5% point in 7.3%. The tolerance is three
     * standard errors, and leaves out 5%.
     */
    @Test
    void theAsymptoticZtRejectsTooOftenWithFiveRegressors() {
        var test = PhillipsOuliaris.withDefaults().with(Deterministic.TREND);

        assertThat(rejectionsOfSixWalks(
                        2000, 250, (y, x) -> test.test(y, x).zt().pValue()))
                .isCloseTo(0.073, within(0.0175));
    }

    /** Walks with a needless lag of 36 coefficients made this 1.8%. The tolerance is three standard errors. */
    @Test
    void theCalibratedZtHoldsItsSizeWithFiveRegressors() {
        var test = PhillipsOuliaris.withDefaults().with(Deterministic.TREND);
        var bootstrap = Bootstrap.withDefaults().withReplicates(19);

        assertThat(rejectionsOfSixWalks(
                        1000,
                        100,
                        (y, x) -> test.calibrate(y, x, bootstrap.withSeed(Arrays.hashCode(y)))
                                .get(0)
                                .pValue()))
                .isCloseTo(0.05, within(0.02));
    }

    private static double rejectionsOfSixWalks(int draws, int length, ToDoubleBiFunction<double[], double[][]> pValue) {
        int rejections = 0;
        for (int i = 0; i < draws; i++) {
            var random = new RandomStream(1990, i);
            double[][] x = new double[5][];
            Arrays.setAll(x, j -> Samples.walk(random, length));
            rejections += pValue.applyAsDouble(Samples.walk(random, length), x) <= 0.05 ? 1 : 0;
        }
        return (double) rejections / draws;
    }

    /** The error is autocorrelated and follows the regressor's last shock, so a transposed Λ would leave a bias. */
    @Test
    void theCorrectionsRemoveMostOfTheBiasOfLeastSquares() {
        double[] bias = new double[3];
        for (int i = 0; i < 300; i++) {
            double[] x = Samples.integrated(1, 300, i);
            double[] y = new RandomStream(1990, i).normals(300);
            for (int t = 2; t < y.length; t++) {
                y[t] += x[t] + 2 * (x[t - 1] - x[t - 2]);
            }
            double[] kept = Arrays.copyOfRange(y, 2, 300);
            double[] regressor = Arrays.copyOfRange(x, 2, 300);
            var regression = CointegratingRegression.withDefaults().with(SIX);
            bias[0] += EngleGranger.withDefaults().test(kept, regressor).coefficients()[0] - 1;
            bias[1] += regression.estimate(kept, regressor).coefficients()[0] - 1;
            bias[2] += regression.with(Method.CCR).estimate(kept, regressor).coefficients()[0] - 1;
        }
        assertThat(Math.abs(bias[1])).isLessThan(bias[0] / 3);
        assertThat(Math.abs(bias[2])).isLessThan(bias[0] / 3);
    }

    @ParameterizedTest
    @EnumSource(CointegratingRegression.Method.class)
    void neitherTheBandwidthNorATRatioDependsOnAUnit(CointegratingRegression.Method method) {
        var regression = CointegratingRegression.withDefaults().with(method);
        var plain = regression.estimate(Y, X);
        var scaled = regression.estimate(Y, Matrices.scale(X[0], 1e3), Matrices.scale(X[1], 1e-4));

        assertThat(scaled.bandwidth()).isCloseTo(plain.bandwidth(), within(1e-8));
        assertThat(scaled.coefficients()[0] / scaled.standardError(0))
                .isCloseTo(plain.coefficients()[0] / plain.standardError(0), within(1e-6));
    }
}
