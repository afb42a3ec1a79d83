package org.fracstudy.method.arfima;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * The covariances of fractional noise u with unit shocks, and of x = θ(L)/φ(L) u, for d &lt; 1/2. Recursions take the
 * place of Sowell's hypergeometric functions, which fail at zero or repeated roots.
 */
final class ArfimaCovariances {
    /** What is left of a shock to φ(L) when the sums over its effects are cut off. */
    private static final double FORGOTTEN = 1e-13;

    private static final int LONGEST_MEMORY = 1_000_000;

    private final double[] ar;
    private final double[] ma;
    private final double[] noise;

    /** Cov(x₀, uₖ) at index k + q, from k = −q. */
    private final double[] cross;

    /** Serves lags up to {@code lags}. */
    ArfimaCovariances(ArfimaDynamics model, int lags) {
        ar = model.ar();
        ma = model.ma();
        int p = ar.length;
        int q = ma.length;
        double d = model.d();
        int last = lags + memory(ar);
        noise = new double[last + q + 1];
        noise[0] = noiseVariance(d);
        for (int k = 1; k < noise.length; k++) {
            noise[k] = noise[k - 1] * ((k - 1 + d) / (k - d));
        }
        cross = new double[last + q + p + 1];
        for (int k = last; k >= -q; k--) {
            double value = noise(k);
            for (int j = 1; j <= q; j++) {
                value += ma[j - 1] * noise(k + j);
            }
            for (int i = p; i > 0; i--) {
                value += ar[i - 1] * cross[k + i + q];
            }
            cross[k + q] = value;
        }
    }

    static double noiseVariance(double d) {
        return FastMath.exp(Gamma.logGamma(1 - 2 * d) - 2 * Gamma.logGamma(1 - d));
    }

    /** A number of rows after which 1/φ(L) has forgotten any start, found by squaring its companion matrix. */
    private static int memory(double[] ar) {
        int p = ar.length;
        double[][] power = new double[p][p];
        for (int i = 0; i < p; i++) {
            power[0][i] = ar[i];
            if (i > 0) {
                power[i][i - 1] = 1;
            }
        }
        for (int rows = 1; rows <= LONGEST_MEMORY; rows *= 2) {
            if (Vectors.norm(Matrices.flatten(power)) < FORGOTTEN) {
                return rows;
            }
            power = Matrices.multiply(power, power, p);
        }
        throw new EstimationException("an AR root is too close to the unit circle for the exact likelihood");
    }

    /** Cov(u₀, uₖ). */
    double noise(int k) {
        return noise[Math.abs(k)];
    }

    /** Cov(x₀, uₖ), for k ≥ −q. */
    double cross(int k) {
        return cross[k + ma.length];
    }

    /** Cov(x₀, xₖ) for k = 0..lags, where lags ≥ p. */
    double[] series(int lags) {
        double[] gamma = new double[lags + 1];
        for (int k = 0; k <= lags; k++) {
            gamma[k] = cross(k);
            for (int j = 1; j <= ma.length; j++) {
                gamma[k] += ma[j - 1] * cross(k - j);
            }
        }
        System.arraycopy(Autoregression.autocovariances(ar, gamma), 0, gamma, 0, ar.length + 1);
        for (int k = ar.length + 1; k <= lags; k++) {
            for (int i = 1; i <= ar.length; i++) {
                gamma[k] += ar[i - 1] * gamma[k - i];
            }
        }
        return gamma;
    }
}
