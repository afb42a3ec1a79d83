package org.fracstudy.numeric;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.work.Cache;

/**
 * The type II fractional difference Δᵈ = (1 − L)ᵈ, cut off at the first observation, in O(T log T). No mean is removed.
 * An instance holds the transform of one series, so that filtering it for many d is cheap.
 */
public final class FractionalFilter {
    /** For each size n, the cosines and the sines of πt/(2n). */
    private static final Cache<Integer, double[][]> TURNS = new Cache<>();

    private static final Cache<List<?>, FractionalFilter> PREPARED = new Cache<>();

    private final int length;
    private final double[][] turns;
    private final CircularConvolution series;

    /** Prepares x for filtering. */
    public FractionalFilter(double[] x) {
        length = x.length;
        int size = CircularConvolution.sizeFor(length);
        turns = TURNS.get(size, () -> turns(size));
        series = turned(x);
    }

    /** The weights of Δᵈ over so many rows, prepared for {@link #convolve(FractionalFilter)}. */
    public static FractionalFilter ofOrder(double d, int length) {
        return kept(List.of(d), length, () -> weights(d, length));
    }

    /** The same for any weights that a key and the length determine. They depend on no data, so they are kept. */
    public static FractionalFilter kept(List<?> key, int length, Supplier<double[]> weights) {
        return PREPARED.getBounded(
                List.of(key, length),
                2L * CircularConvolution.sizeFor(length),
                () -> new FractionalFilter(weights.get()));
    }

    private static double[][] turns(int size) {
        double[][] turns = new double[2][size];
        for (int t = 0; t < size; t++) {
            turns[0][t] = FastMath.cos(Math.PI * t / (2 * size));
            turns[1][t] = FastMath.sin(Math.PI * t / (2 * size));
        }
        return turns;
    }

    /**
     * The rows are turned through a right angle in all (Crandall and Fagin 1994). What a circular convolution wraps
     * around then falls into the imaginary part, so real series need no padding to twice their length.
     */
    private CircularConvolution turned(double[] x) {
        double[] re = new double[turns[0].length];
        double[] im = new double[re.length];
        for (int t = 0; t < x.length; t++) {
            re[t] = x[t] * turns[0][t];
            im[t] = x[t] * turns[1][t];
        }
        return new CircularConvolution(re, im);
    }

    private double[] turnedBack(double[][] z) {
        double[] x = new double[length];
        for (int t = 0; t < length; t++) {
            x[t] = z[0][t] * turns[0][t] + z[1][t] * turns[1][t];
        }
        return x;
    }

    CircularConvolution transform() {
        return series;
    }

    /** Returns Δᵈx. */
    public static double[] difference(double[] x, double d) {
        return new FractionalFilter(x).difference(d);
    }

    /** Returns Δᵈ of this filter's series. */
    public double[] difference(double d) {
        return convolve(weights(d, length));
    }

    /** Returns Σⱼ weights[j]·x[t − j] over j = 0..t. There may be no more weights than observations. */
    public double[] convolve(double[] weights) {
        return turnedBack(series.with(turned(weights)));
    }

    /** The same for weights of this length that are prepared already. */
    public double[] convolve(FractionalFilter weights) {
        return turnedBack(series.with(weights.series));
    }

    /** The first {@code count} coefficients of (1 − L)ᵈ. */
    public static double[] weights(double d, int count) {
        double[] weights = new double[count];
        double weight = 1;
        for (int j = 0; j < count; j++) {
            weights[j] = weight;
            weight *= (j - d) / (j + 1);
        }
        return weights;
    }
}
