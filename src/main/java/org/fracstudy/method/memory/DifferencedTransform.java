package org.fracstudy.method.memory;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Cache;

/**
 * The periodogram of Δᵈ(x − level) at the first m frequencies, for any d and level, at a cost that is free of T.
 *
 * <p>The transform is linear in the level and smooth in d, so x and a column of ones are filtered at Chebyshev nodes in
 * 0 &lt; d &lt; 1 and interpolated. Other unit intervals need no more filtering: if u has the transform w, then Δu has
 * (1 − e^(−iλ))w + u_T.
 */
final class DifferencedTransform {
    private static final Cache<List<?>, double[][][]> ONES = new Cache<>();

    private final int length;
    private final int first;
    private final double[] nodes;
    private final double[] barycentric;
    /** The real and imaginary parts of 1 − e^(−iλⱼ), in turn. */
    private final double[] gain;
    /** By unit interval and node, the real and imaginary parts of the transform, in turn. */
    private final double[][][] series;

    private final double[][][] ones;

    DifferencedTransform(double[] x, Fourier fourier, int m, SearchRange range) {
        length = x.length;
        first = Math.min(0, (int) Math.floor(range.lower()));
        int intervals = Math.max(1, (int) Math.ceil(range.upper())) - first;
        int count = 2 * (int) Math.ceil(FastMath.log(length) / 2) + 6;
        nodes = new double[count];
        barycentric = new double[count];
        for (int k = 0; k < count; k++) {
            double angle = Math.PI * (k + 0.5) / count;
            nodes[k] = (1 - FastMath.cos(angle)) / 2;
            barycentric[k] = (k % 2 == 0 ? 1 : -1) * FastMath.sin(angle);
        }
        double[] lambda = Arrays.copyOf(fourier.frequencies(), m);
        gain = new double[2 * lambda.length];
        for (int j = 0; j < lambda.length; j++) {
            double half = FastMath.sin(lambda[j] / 2);
            gain[2 * j] = 2 * half * half;
            gain[2 * j + 1] = FastMath.sin(lambda[j]);
        }
        series = new double[intervals][count][];
        var filter = new FractionalFilter(x);
        for (int k = 0; k < count; k++) {
            tabulate(series, k, filter.convolve(FractionalFilter.ofOrder(nodes[k], length)), fourier);
        }
        ones = ONES.getBounded(List.of(length, lambda.length, range), (long) intervals * count * gain.length, () -> {
            double[][][] table = new double[intervals][count][];
            for (int k = 0; k < count; k++) {
                tabulate(table, k, FractionalFilter.weights(nodes[k] - 1, length), fourier);
            }
            return table;
        });
    }

    /** The periodogram of Δᵈ(x − level) at λ₁..λₘ. */
    double[] periodogram(double d, double level, int m) {
        int interval = Math.min((int) Math.floor(d) - first, series.length - 1);
        double fraction = d - first - interval;
        double[] weights = interpolationWeights(fraction);
        double[] w = new double[2 * m];
        for (int k = 0; k < nodes.length; k++) {
            add(w, weights[k], series[interval][k]);
            if (level != 0) {
                add(w, -level * weights[k], ones[interval][k]);
            }
        }
        double scale = 1 / (2 * Math.PI * length * FastMath.pow((double) length, fraction));
        double[] out = new double[m];
        for (int j = 0; j < m; j++) {
            out[j] = (w[2 * j] * w[2 * j] + w[2 * j + 1] * w[2 * j + 1]) * scale;
        }
        return out;
    }

    private static void add(double[] sum, double weight, double[] term) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += weight * term[j];
        }
    }

    /** Not by {@code Chebyshev}: these nodes come in pairs for the filter, and both tables share one set of weights. */
    private double[] interpolationWeights(double fraction) {
        double[] weights = new double[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            // On a node itself, its weight swamps the others.
            weights[k] = barycentric[k] / (fraction == nodes[k] ? 1e-100 : fraction - nodes[k]);
        }
        double total = Vectors.sum(weights);
        for (int k = 0; k < nodes.length; k++) {
            weights[k] /= total;
        }
        return weights;
    }

    /** Fills one node of every unit interval from u, the series filtered at that node. */
    private void tabulate(double[][][] table, int node, double[] filtered, Fourier fourier) {
        // The terms of the transform shrink at rates from 1 to T^−d. Centring the rates keeps the nodes few.
        double scale = FastMath.pow((double) length, nodes[node] / 2);
        double[] u = new double[length];
        add(u, scale, filtered);
        var transform = fourier.transform(u);
        double[] w = new double[gain.length];
        for (int j = 0; j < w.length; j += 2) {
            w[j] = transform.re()[j / 2];
            w[j + 1] = transform.im()[j / 2];
        }
        table[-first][node] = w;
        double[] tail = Arrays.copyOfRange(u, length - Math.min(length, table.length + first), length);
        for (int i = 1 - first; i < table.length; i++) {
            table[i][node] = differenced(table[i - 1][node], tail[tail.length - 1]);
            tail = Vectors.difference(tail);
        }
        for (int i = -first - 1; i >= 0; i--) {
            for (int t = 1; t < length; t++) {
                u[t] += u[t - 1];
            }
            table[i][node] = cumulated(table[i + 1][node], u[length - 1]);
        }
    }

    private double[] differenced(double[] w, double last) {
        double[] out = new double[w.length];
        for (int j = 0; j < w.length; j += 2) {
            out[j] = gain[j] * w[j] - gain[j + 1] * w[j + 1] + last;
            out[j + 1] = gain[j] * w[j + 1] + gain[j + 1] * w[j];
        }
        return out;
    }

    private double[] cumulated(double[] w, double last) {
        double[] out = new double[w.length];
        for (int j = 0; j < w.length; j += 2) {
            double size = gain[j] * gain[j] + gain[j + 1] * gain[j + 1];
            out[j] = (gain[j] * (w[j] - last) + gain[j + 1] * w[j + 1]) / size;
            out[j + 1] = (gain[j] * w[j + 1] - gain[j + 1] * (w[j] - last)) / size;
        }
        return out;
    }
}
