package org.fracstudy.method.diagnostics;

import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Resampling;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Vectors;

/**
 * Tests that the first h autocorrelations are zero. Under the null Q is χ² with h degrees of freedom, less the number
 * of ARMA parameters fitted if the series is a residual.
 */
public final class Portmanteau {
    private final boolean weighted;
    private final int lags;
    private final int fittedParameters;

    private Portmanteau(boolean weighted, int lags, int fittedParameters) {
        if (lags < 1 || fittedParameters < 0) {
            throw new IllegalArgumentException("the lags must be positive and the fitted parameters not negative");
        }
        this.weighted = weighted;
        this.lags = lags;
        this.fittedParameters = fittedParameters;
    }

    /** Q = T(T + 2) Σ rₖ²/(T − k) (Ljung and Box 1978). */
    public static Portmanteau ljungBox(int lags) {
        return new Portmanteau(true, lags, 0);
    }

    /** Q = T Σ rₖ² (Box and Pierce 1970). */
    public static Portmanteau boxPierce(int lags) {
        return new Portmanteau(false, lags, 0);
    }

    /** Takes this many degrees of freedom off; none by default. */
    public Portmanteau withFittedParameters(int count) {
        return new Portmanteau(weighted, lags, count);
    }

    /** Tests x, from which the mean is removed. */
    public TestResult test(double[] x) {
        int df = lags - fittedParameters;
        if (df < 1) {
            throw new EstimationException(
                    "the test needs more lags than the " + fittedParameters + " parameters fitted");
        }
        Autocorrelation.require(x, lags);
        return TestResult.chiSquared(statistic(x), df);
    }

    /**
     * The p-value from giving each observation a random sign, which holds under conditional heteroskedasticity. It
     * takes no account of fitted parameters, and so is conservative for residuals.
     */
    public TestResult calibrate(double[] x, Bootstrap bootstrap) {

        return bootstrap
                .forWork((double) x.length * lags * 4)
                .test(test(x), Resampling.randomSigns(Vectors.demean(x)).statistic(this::statistic));
    }

    /** The p-value from putting the observations in random order. It tests independence, as suits squared residuals. */
    public TestResult calibrateByShuffling(double[] x, Bootstrap bootstrap) {
        return bootstrap
                .forWork((double) x.length * lags * 4)
                .test(test(x), Resampling.shuffles(x).statistic(this::statistic));
    }

    private double statistic(double[] x) {
        double[] deviations = Vectors.demean(x);
        double total = Vectors.lagProduct(deviations, 0);
        double n = x.length;
        double q = 0;
        for (int k = 1; k <= lags; k++) {
            double r = Vectors.lagProduct(deviations, k) / total;
            q += n * r * r * (weighted ? (n + 2) / (n - k) : 1);
        }
        return q;
    }
}
