package org.fracstudy.method.cointegration;

import org.fracstudy.inference.CriticalValues;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.cointegration.Johansen.Case;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/**
 * The limits of Johansen's statistics as gamma distributions of the same mean and variance. The coefficients are from
 * Doornik (1998), <i>Journal of Economic Surveys</i> 12(5), 573-593, as distributed with gretl.
 */
final class Doornik {
    // A row for each case. With q common trends the columns multiply q², q, √q, 1, [q = 1] and [q = 2].
    private static final double[][] TRACE_MEAN = {
        {2, -1, 0, 0.07, 0.07, 0},
        {2, 2.01, 0, 0, 0.06, 0.05},
        {2, 1.05, 0, -1.55, -0.50, -0.23},
        {2, 4.05, 0, 0.50, -0.23, -0.07},
        {2, 2.85, 1.35, -5.10, -0.10, -0.06},
    };
    private static final double[][] TRACE_VARIANCE = {
        {3, -0.33, 0, -0.55, 0, 0},
        {3, 3.60, 0, 0.75, -0.4, -0.30},
        {3, 1.80, 0, 0, -2.8, -1.10},
        {3, 5.70, 0, 3.20, -1.3, -0.50},
        {3, 4.00, 0, 0.80, -5.8, -2.66},
    };
    private static final double[][] MAXIMUM_MEAN = {
        {0, 6.0019, -2.7764, -2.7558, 0.67185, 0.11490},
        {0, 5.9498, -2.3669, 0.43402, 0.048360, 0.018198},
        {0, 5.8271, -1.5666, -1.6487, -1.6118, -0.25949},
        {0, 5.8658, -1.7552, 2.5595, -0.34443, -0.077991},
        {0, 5.6364, -0.21447, -0.90531, -3.5166, -0.47966},
    };
    private static final double[][] MAXIMUM_VARIANCE = {
        {0, 1.8806, 14.714, -15.499, 1.1136, 0.070508},
        {0, 2.2231, 12.058, -7.9064, 0.58592, -0.034324},
        {0, 2.0785, 13.074, -9.7846, -3.3680, -0.24528},
        {0, 1.9955, 12.841, -5.5428, 1.2425, 0.41949},
        {0, 2.0899, 12.393, -5.3303, -7.1523, -0.25260},
    };

    private Doornik() {}

    private static int row(Case terms) {
        return 2 * terms.free + terms.restricted;
    }

    static TestResult trace(double value, Case terms, int trends) {
        return gamma(value, TRACE_MEAN[row(terms)], TRACE_VARIANCE[row(terms)], trends);
    }

    /** With one common trend the two statistics are the same, and so get the same p-value. */
    static TestResult maxEigenvalue(double value, Case terms, int trends) {
        return trends == 1
                ? trace(value, terms, trends)
                : gamma(value, MAXIMUM_MEAN[row(terms)], MAXIMUM_VARIANCE[row(terms)], trends);
    }

    private static TestResult gamma(double value, double[] meanSurface, double[] varianceSurface, int q) {
        double[] powers = {q * q, q, Math.sqrt(q), 1, q == 1 ? 1 : 0, q == 2 ? 1 : 0};
        double mean = Vectors.dot(meanSurface, powers);
        double scale = Vectors.dot(varianceSurface, powers) / (2 * mean);
        double df = mean / scale;
        return TestResult.of(value, Tail.UPPER, Tails.chiSquared(value / scale, df))
                .with(CriticalValues.of(level -> scale * Tails.chiSquaredQuantile(1 - level, df)));
    }
}
