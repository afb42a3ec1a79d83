package org.fracstudy.numeric;

import java.util.Arrays;

/**
 * The type II fractional difference Δᵈ = (1 − L)ᵈ, cut off at the first observation, in O(T log T). No mean is removed.
 * An instance holds the transform of one series, so that filtering it for many d is cheap.
 */
public final class FractionalFilter {
    private static final double[] NONE = {};

    private final int length;
    private final CircularConvolution series;

    /** Prepares x for filtering. */
    public FractionalFilter(double[] x) {
        length = x.length;
        series = new CircularConvolution(x, NONE, CircularConvolution.sizeFor(2 * length));
    }

    /** Returns Δᵈx. */
    public static double[] difference(double[] x, double d) {
        return new FractionalFilter(x).difference(d);
    }

    /** The same but for rounding. The two halves of x share one transform, which then may be half as long. */
    public static double[] differenceByHalves(double[] x, double d) {
        int half = (x.length + 1) / 2;
        double[][] both = new CircularConvolution(
                        weights(d, x.length), NONE, CircularConvolution.sizeFor(x.length + half))
                .apply(Arrays.copyOf(x, half), Arrays.copyOfRange(x, half, x.length));
        double[] out = Arrays.copyOf(both[0], x.length);
        for (int t = half; t < x.length; t++) {
            out[t] += both[1][t - half];
        }
        return out;
    }

    /** Returns Δᵈ of this filter's series. */
    public double[] difference(double d) {
        return convolve(weights(d, length));
    }

    /** Returns Σⱼ weights[j]·x[t − j] over j = 0..t. There may be no more weights than observations. */
    public double[] convolve(double[] weights) {
        return Arrays.copyOf(series.apply(weights, NONE)[0], length);
    }

    /** Applies two sets of weights for the cost of one. They share rounding error, so their sizes should be alike. */
    public double[][] convolve(double[] first, double[] second) {
        double[][] both = series.apply(first, second);
        return new double[][] {Arrays.copyOf(both[0], length), Arrays.copyOf(both[1], length)};
    }

    /** The first {@code count} coefficients of (1 − L)ᵈ. */
    public static double[] weights(double d, int count) {
        double[] weights = new double[count];
        for (int j = 0; j < count; j++) {
            weights[j] = j == 0 ? 1 : weights[j - 1] * ((j - 1 - d) / j);
        }
        return weights;
    }
}
