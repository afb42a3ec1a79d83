package org.fracstudy.method.forecast;

import java.util.Arrays;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Vectors;

/**
 * The test of equal mean squared forecast error of Diebold and Mariano (1995), as modified by Harvey, Leybourne and
 * Newbold (1997).
 *
 * <p>For n pairs of h-step errors from consecutive origins, with dₜ = e₁ₜ² − e₂ₜ² and autocovariances γₖ, the statistic
 * is d̄ √[(n + 1 − 2h + h(h − 1)/n) / (γ₀ + 2 Σ wₖγₖ)], summed over k = 1..h − 1. It is referred to Student's t with
 * n − 1 degrees of freedom. That distribution does not hold when one model nests the other and is true.
 */
public final class DieboldMariano {
    private final int horizon;
    private final Window window;
    private final double reuse;

    /** The weights wₖ of the autocovariances. */
    public enum Window {
        /** wₖ = 1, as in both papers. The variance can come out negative, and the test then fails. */
        RECTANGULAR,
        /** wₖ = 1 − k/h, which keeps the variance positive. */
        BARTLETT
    }

    private DieboldMariano(int horizon, Window window, double reuse) {
        if (horizon < 1) {
            throw new IllegalArgumentException("the horizon must be at least 1, but is " + horizon);
        }
        this.horizon = horizon;
        this.window = window;
        this.reuse = reuse;
    }

    /** The test for forecasts made this many steps ahead, with the rectangular window. */
    public static DieboldMariano atHorizon(int horizon) {
        return new DieboldMariano(horizon, Window.RECTANGULAR, 0);
    }

    /** Sets the weights of the autocovariances. */
    public DieboldMariano with(Window window) {
        return new DieboldMariano(horizon, window, reuse);
    }

    /**
     * For {@link #cosineTest}, the number P of forecasts that share one estimate, over the number R of rows behind it;
     * 0 by default. Those forecasts share its error too. Where the two models are nested or both true, that raises the
     * variance of d̄ by the factor 1 + P/R, which the test then allows for.
     */
    public DieboldMariano withReuse(double ratio) {
        Arguments.require(ratio >= 0 && Double.isFinite(ratio), "the ratio must be a number, and not negative");
        return new DieboldMariano(horizon, window, ratio);
    }

    /** Compares two series of forecast errors for the same targets. It needs at least 2h + 1 of each. The test is two-sided, and its statistic negative if the first has the smaller squared errors. */
    public TestResult test(double[] firstErrors, double[] secondErrors) {
        double[] differential = differential(firstErrors, secondErrors);
        int n = differential.length;
        double variance = longRunVariance(Vectors.demean(differential));
        if (!(variance > 0)) {
            throw new EstimationException("the long-run variance of the loss differential is not positive");
        }
        double correction = n + 1 - 2.0 * horizon + horizon * (horizon - 1.0) / n;
        return student(Vectors.mean(differential) * Math.sqrt(correction / variance), n - 1);
    }

    /**
     * The same hypothesis by the equal-weighted cosine test of Lazarus, Lewis, Stock and Watson (2018), which holds its
     * size with few, overlapping or heteroskedastic errors. The long-run variance is the mean square of the first ν
     * cosine transforms of dₜ, and the statistic is referred to Student's t with ν degrees of freedom. The paper's ν =
     * 0.4n^(2/3) is held to n/(2h), beyond which the spectrum of overlapping errors falls away. The window plays no
     * part.
     */
    public TestResult cosineTest(double[] firstErrors, double[] secondErrors) {
        return cosineTest(differential(firstErrors, secondErrors));
    }

    /** The test that any such differential has mean zero. */
    TestResult cosineTest(double[] differential) {
        int n = differential.length;
        int cosines = Math.max(1, Math.min((int) (0.4 * FastMath.cbrt((double) n * n)), n / (2 * horizon)));
        double variance = 0;
        for (int j = 1; j <= cosines; j++) {
            double transform = 0;
            for (int t = 0; t < n; t++) {
                transform += differential[t] * FastMath.cos(Math.PI * j * (t + 0.5) / n);
            }
            variance += 2 * transform * transform / n / cosines;
        }
        if (!(variance > 0)) {
            throw new EstimationException("the long-run variance of the loss differential is not positive");
        }
        return student(Vectors.mean(differential) * Math.sqrt(n / variance / (1 + reuse)), cosines);
    }

    /** The published test, with the verdict of {@link #cosineTest}. */
    public TestResult calibrate(double[] firstErrors, double[] secondErrors) {
        return test(firstErrors, secondErrors).calibratedBy(cosineTest(firstErrors, secondErrors));
    }

    static TestResult student(double statistic, int df) {
        return TestResult.of(
                        statistic, Tail.BOTH, Beta.regularizedBeta(df / (df + statistic * statistic), df / 2.0, 0.5))
                .withDegreesOfFreedom(df);
    }

    double[] differential(double[] firstErrors, double[] secondErrors) {
        int n = firstErrors.length;
        if (secondErrors.length != n) {
            throw new IllegalArgumentException(
                    "there are " + n + " first errors but " + secondErrors.length + " second");
        }
        if (n <= 2L * horizon) {
            throw new EstimationException(
                    "the test at horizon " + horizon + " needs " + (2L * horizon + 1) + " forecasts and has " + n);
        }
        double[] differential = new double[n];
        double[] total = new double[n];
        Arrays.setAll(differential, t -> (firstErrors[t] - secondErrors[t]) * (firstErrors[t] + secondErrors[t]));
        Arrays.setAll(total, t -> firstErrors[t] * firstErrors[t] + secondErrors[t] * secondErrors[t]);
        if (!Double.isFinite(Vectors.norm(total))) {
            throw new EstimationException("a forecast error is not a finite number");
        }
        if (Vectors.isNegligible(Vectors.demean(differential), total)) {
            throw new EstimationException("the two forecasts' squared errors differ by a constant or not at all");
        }
        return differential;
    }

    /** Not a {@code LongRunCovariance}, whose kernels all keep the variance positive: the papers' window does not. */
    double longRunVariance(double[] deviations) {
        double sum = Vectors.dot(deviations, deviations);
        for (int k = 1; k < horizon; k++) {
            double weight = window == Window.BARTLETT ? 1 - (double) k / horizon : 1;
            sum += 2 * weight * Vectors.lagProduct(deviations, k);
        }
        return sum / deviations.length;
    }
}
