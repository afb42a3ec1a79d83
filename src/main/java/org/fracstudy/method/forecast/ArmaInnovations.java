package org.fracstudy.method.forecast;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Matrices;

/**
 * The map between a stationary ARMA series and its standardised innovations. Applying φ(L) from observation p + 1 on
 * leaves a banded covariance matrix (Ansley 1979), whose Cholesky factor takes O(T). The exact ARFIMA
 * likelihood would give the same at d = 0, but long memory leaves no band, and its way is many times slower.
 */
final class ArmaInnovations {
    /** Later elements of the diagonal are so near 1 that their product cannot overflow, and one logarithm serves them all. */
    private static final int EARLY_ROWS = 200;

    final double[] phi;
    final double[] theta;
    private final int band;

    /** factor[t][k] is the element in row t and column t − k. */
    private final double[][] factor;

    /** The first p partial autocorrelations give φ and the rest −θ, so that any point of (−1, 1)ᵖ⁺ᑫ is admissible. */
    ArmaInnovations(double[] partials, int p, int length) {
        phi = Autoregression.fromPartials(Arrays.copyOf(partials, p));
        theta = Matrices.scale(Autoregression.fromPartials(Arrays.copyOfRange(partials, p, partials.length)), -1);
        band = Math.max(p - 1, theta.length);
        double[] ma = new double[Math.max(p, theta.length) + 1];
        ma[0] = 1;
        System.arraycopy(theta, 0, ma, 1, theta.length);
        double[] psi = Autoregression.unfilter(phi, ma.clone(), 0);
        double[] mixed = crossProducts(ma, psi);
        double[] late = crossProducts(ma, ma);
        double[] early = Autoregression.autocovariances(phi, mixed);
        factor = new double[length][];
        for (int t = 0; t < length; t++) {
            if (t > p + band + 1 && isSteady(t)) {
                Arrays.fill(factor, t, length, factor[t - 1]);
                break;
            }
            factor[t] = new double[band + 1];
            int reach = Math.min(t, band);
            for (int k = reach; k >= 0; k--) {
                double rest = t < p ? early[k] : t - k < p ? mixed[k] : late[k];
                for (int i = k + 1; i <= reach; i++) {
                    rest -= factor[t][i] * factor[t - k][i - k];
                }
                factor[t][k] = k == 0 ? Math.sqrt(rest) : rest / factor[t - k][0];
            }
        }
    }

    /** A row depends on the band of rows before it alone, so once those repeat, all later rows do. */
    private boolean isSteady(int t) {
        for (int k = 1; k <= band; k++) {
            if (!Arrays.equals(factor[t - 1], factor[t - 1 - k])) {
                return false;
            }
        }
        return true;
    }

    /** Half the log-determinant of the covariance matrix at unit innovation variance: NaN if it is singular. */
    double logScale() {
        double sum = 0;
        double product = 1;
        for (int t = 0; t < factor.length; t++) {
            if (t < EARLY_ROWS) {
                sum += FastMath.log(factor[t][0]);
            } else {
                product *= factor[t][0];
            }
        }
        return sum + FastMath.log(product);
    }

    /** Each step waits for the division before it, so the series advance together, and the processor overlaps them. */
    double[][] whiten(double[][] series) {
        double[][] whitened = new double[series.length][];
        for (int i = 0; i < series.length; i++) {
            whitened[i] = Autoregression.filter(phi, series[i]);
            System.arraycopy(series[i], 0, whitened[i], 0, phi.length);
        }
        for (int t = 0; t < factor.length; t++) {
            double[] row = factor[t];
            for (double[] e : whitened) {
                double rest = e[t];
                for (int k = Math.min(t, band); k > 0; k--) {
                    rest -= row[k] * e[t - k];
                }
                e[t] = rest / row[0];
            }
        }
        return whitened;
    }

    /** The inverse of {@link #whiten}. */
    double[] colour(double[] e) {
        double[] x = new double[e.length];
        for (int t = 0; t < e.length; t++) {
            for (int k = Math.min(t, band); k >= 0; k--) {
                x[t] += factor[t][k] * e[t - k];
            }
        }
        return Autoregression.unfilter(phi, x, phi.length);
    }

    private static double[] crossProducts(double[] a, double[] b) {
        double[] out = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            for (int i = k; i < a.length; i++) {
                out[k] += a[i] * b[i - k];
            }
        }
        return out;
    }
}
