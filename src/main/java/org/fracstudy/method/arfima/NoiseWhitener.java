package org.fracstudy.method.arfima;

import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.FractionalFilter;

/**
 * Turns stationary fractional noise into its standardised innovations, in O(T log T). Hosking's (1981) weight of lag j
 * in row t is πⱼaₜ/aₜ₋ⱼ, with π the weights of Δᵈ and aₜ = t!/Γ(t + 1 − d), so the sums are one convolution.
 */
final class NoiseWhitener {
    final double d;

    /** Of the noise's covariance matrix, with unit shocks. */
    final double logDeterminant;

    private final FractionalFilter weights;
    private final double[] before;
    private final double[] after;

    NoiseWhitener(double d, int rows) {
        this.d = d;
        weights = new FractionalFilter(FractionalFilter.weights(d, rows));
        before = new double[rows];
        after = new double[rows];
        double a = 1;
        double variance = ArfimaCovariances.noiseVariance(d);
        // The variances tend to 1 so fast that their product cannot overflow.
        double determinant = 1;
        for (int t = 0; t < rows; t++) {
            if (t > 0) {
                double partial = d / (t - d);
                a *= 1 + partial;
                variance *= 1 - partial * partial;
            }
            before[t] = 1 / a;
            after[t] = a / Math.sqrt(variance);
            determinant *= variance;
        }
        logDeterminant = FastMath.log(determinant);
    }

    /** Overwrites each column with its innovations. */
    void whiten(double[][] columns) {
        for (int i = 0; i < columns.length; i++) {
            multiply(columns[i], before);
            columns[i] = weights.convolve(columns[i]);
            multiply(columns[i], after);
        }
    }

    private static void multiply(double[] x, double[] factors) {
        for (int t = 0; t < x.length; t++) {
            x[t] *= factors[t];
        }
    }
}
