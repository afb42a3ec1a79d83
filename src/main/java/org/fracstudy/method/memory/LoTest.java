package org.fracstudy.method.memory;

import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Vectors;

/**
 * Lo's (1991) test of short memory: V = R/(σ√T), where R is the range of the summed deviations from the mean, and σ² the
 * long-run variance with Bartlett's weights 1 − j/(q + 1). In the limit V is the range of a Brownian bridge. The test is
 * two-sided, and accepts from 0.809 to 1.862 at 5%.
 */
public final class LoTest {
    /** Below this V the distribution function is under 10⁻¹⁹, and its series is all rounding error. */
    private static final double LEAST_RANGE = 0.3;

    /** Enough for the series to converge from there on. */
    private static final int TERMS = 20;

    private LoTest() {}

    /** The lags that Lo takes from Andrews (1991): ⌊(3T/2)^⅓ (2ρ/(1 − ρ²))^⅔⌋, with ρ the first autocorrelation. */
    public static int usualLags(double[] x) {
        Vectors.requireVariation(x);
        double[] deviations = Vectors.demean(x);
        double rho = Vectors.lagProduct(deviations, 1) / Vectors.dot(deviations, deviations);
        double ratio = 2 * rho / (1 - rho * rho);
        return (int) Math.min(x.length - 2, FastMath.cbrt(1.5 * x.length * ratio * ratio));
    }

    /** The published statistic and p-value. With no lags V is the classical rescaled range over √T. */
    public static TestResult test(double[] x, int lags) {
        Arguments.require(lags >= 0, "the lags cannot be negative");
        EstimationException.requireRows(x.length, lags + 2L, "Lo’s test with " + lags + " lags", "lower 'lags'");
        Vectors.requireVariation(x);
        double[] deviations = Vectors.demean(x);
        double v = Hurst.range(deviations) / Math.sqrt(Vectors.bartlettSum(deviations, lags));
        double above = upperTail(v);
        // Both tails reject, and TestResult's two-sided tail is symmetric about zero, which V is not.
        return TestResult.of(v, Tail.UPPER, 2 * Math.min(above, 1 - above));
    }

    /** 2Σ(4k²v² − 1)exp(−2k²v²), the chance that the range of a Brownian bridge exceeds v. */
    static double upperTail(double v) {
        if (v < LEAST_RANGE) {
            return 1;
        }
        double sum = 0;
        for (int k = TERMS; k > 0; k--) {
            double square = k * v * k * v;
            sum += 2 * (4 * square - 1) * FastMath.exp(-2 * square);
        }
        return Math.min(1, sum);
    }
}
