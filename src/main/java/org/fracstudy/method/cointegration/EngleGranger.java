package org.fracstudy.method.cointegration;

import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.RandomWalks;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.method.unitroot.MacKinnon;
import org.fracstudy.numeric.SeriesArrays;

/**
 * The test of Engle and Granger (1987): an augmented Dickey-Fuller regression, without deterministic terms, on the
 * residuals of y on x. Least squares makes those look more stationary than they are, so the p-value is MacKinnon's for
 * the number of series and the first step's deterministic terms, and not the Dickey-Fuller one.
 */
public final class EngleGranger {
    private final Deterministic terms;
    private final AugmentedDickeyFuller secondStep;

    private EngleGranger(Deterministic terms, AugmentedDickeyFuller secondStep) {
        this.terms = terms;
        this.secondStep = secondStep;
    }

    /** A constant, and the default lags of {@link AugmentedDickeyFuller}. */
    public static EngleGranger withDefaults() {
        return new EngleGranger(Deterministic.CONSTANT, AugmentedDickeyFuller.withDefaults());
    }

    /** Sets the deterministic terms of the cointegrating regression. */
    public EngleGranger with(Deterministic terms) {
        return new EngleGranger(terms, secondStep);
    }

    /** Takes the lags from this test. Its own deterministic terms play no part. */
    public EngleGranger with(AugmentedDickeyFuller secondStep) {
        return new EngleGranger(terms, secondStep);
    }

    /**
     * The outcome of the test. A small p-value rejects the absence of cointegration.
     *
     * @param coefficients those of x, then the constant and the trend
     */
    public record Result(TestResult test, int lags, int maxLags, double[] coefficients, double[] residuals)
            implements DetailedTest {}

    /** Tests y against at most five series x[i]. */
    public Result test(double[] y, double[]... x) {
        var fit = StaticRegression.of(y, x, terms).fit();
        var adf = secondStep.with(Deterministic.NONE).test(fit.residuals());
        double p = MacKinnon.pValue(adf.statistic(), terms, x.length + 1);
        return new Result(
                TestResult.of(adf.statistic(), Tail.LOWER, p),
                adf.lags(),
                adf.maxLags(),
                fit.coefficients(),
                fit.residuals());
    }

    /** The p-value from a wild bootstrap of random walks whose steps have the dynamics of the data's changes. */
    public TestResult calibrate(double[] y, double[][] x, Bootstrap bootstrap) {
        Result result = test(y, x);
        var walks = RandomWalks.beneathNoise(result.lags(), SeriesArrays.join(new double[][] {y}, x));
        var repeated = secondStep.with(Deterministic.NONE).forReplicates(y.length, result.lags());
        return bootstrap
                .forWork(100.0 * y.length * (x.length + 1))
                .test(
                        result.test(),
                        walks.statistic(draw -> repeated.statistic(StaticRegression.residuals(draw, terms))));
    }
}
