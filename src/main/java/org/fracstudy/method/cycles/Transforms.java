package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;

/**
 * The two costly steps of the test. A search repeats them some 10⁴ times, and for a short series a product with a
 * stored matrix, which the JVM vectorises, is faster than an FFT.
 */
final class Transforms {
    static final int LONGEST_DIRECT = 400;

    private Transforms() {}

    /** The map from a filter's T weights to the filtered series. */
    static UnaryOperator<double[]> filterOf(double[] y) {
        int n = y.length;
        if (n > LONGEST_DIRECT) {
            return new FractionalFilter(y)::convolve;
        }
        double[][] lagged = new double[n][n];
        for (int j = 0; j < n; j++) {
            System.arraycopy(y, 0, lagged[j], j, n - j);
        }
        return weights -> combine(weights, lagged, true);
    }

    /** The map from a series of length n to its periodogram at j = 1..n/2. */
    static UnaryOperator<double[]> periodogram(int n) {
        int m = n / 2;
        if (n > LONGEST_DIRECT) {
            var fourier = Fourier.of(n, m);
            return u -> fourier.transform(u).periodogram();
        }
        double[] cosines = new double[n];
        double[] sines = new double[n];
        Arrays.setAll(cosines, k -> FastMath.cos(2 * Math.PI * k / n));
        Arrays.setAll(sines, k -> FastMath.sin(2 * Math.PI * k / n));
        double[][] cos = new double[m + 1][m];
        double[][] sin = new double[m + 1][m];
        for (int t = 0; t <= m; t++) {
            for (int j = 0; j < m; j++) {
                cos[t][j] = cosines[t * (j + 1) % n];
                sin[t][j] = sines[t * (j + 1) % n];
            }
        }
        return u -> foldedPeriodogram(u, cos, sin);
    }

    /** Observations t and n − t share a cosine and have opposite sines. */
    private static double[] foldedPeriodogram(double[] u, double[][] cos, double[][] sin) {
        int n = u.length;
        double[] even = Arrays.copyOf(u, cos.length);
        double[] odd = new double[cos.length];
        for (int t = 1; 2 * t < n; t++) {
            even[t] = u[t] + u[n - t];
            odd[t] = u[t] - u[n - t];
        }
        double[] re = combine(even, cos, false);
        double[] im = combine(odd, sin, false);
        double scale = 1 / (2 * Math.PI * n);
        for (int j = 0; j < re.length; j++) {
            re[j] = (re[j] * re[j] + im[j] * im[j]) * scale;
        }
        return re;
    }

    /** Σⱼ weights[j]·rows[j]. In a triangular matrix row j starts with j zeros. */
    private static double[] combine(double[] weights, double[][] rows, boolean triangular) {
        double[] out = new double[rows[0].length];
        int blocks = rows.length / 4;
        for (int j = 0; j < 4 * blocks; j += 4) {
            addFour(out, weights, rows, j, triangular ? j : 0);
        }
        for (int j = 4 * blocks; j < rows.length; j++) {
            Matrices.addTo(out, weights[j], rows[j]);
        }
        return out;
    }

    private static void addFour(double[] out, double[] weights, double[][] rows, int j, int from) {
        double a = weights[j];
        double b = weights[j + 1];
        double c = weights[j + 2];
        double d = weights[j + 3];
        double[] first = rows[j];
        double[] second = rows[j + 1];
        double[] third = rows[j + 2];
        double[] fourth = rows[j + 3];
        for (int t = from; t < out.length; t++) {
            out[t] += (a * first[t] + b * second[t]) + (c * third[t] + d * fourth[t]);
        }
    }
}
