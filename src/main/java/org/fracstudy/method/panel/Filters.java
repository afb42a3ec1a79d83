package org.fracstudy.method.panel;

import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** Fractional differences of several series by one order. */
final class Filters {
    private Filters() {}

    /** Δᵈ of each series. */
    static double[][] difference(double[][] x, double d) {
        return x.length == 1
                ? new double[][] {FractionalFilter.differenceByHalves(x[0], d)}
                : apply(of(d, x[0].length), x);
    }

    /** Δᵈ itself, for those who apply it often. */
    static FractionalFilter of(double d, int length) {
        return new FractionalFilter(FractionalFilter.weights(d, length));
    }

    /** Filters each series. Two share one transform, so each is first scaled to unit length. */
    static double[][] apply(FractionalFilter filter, double[][] x) {
        double[][] out = new double[x.length][];
        for (int i = 0; i < x.length; i += 2) {
            int j = Math.min(i + 1, x.length - 1);
            double first = Math.max(Vectors.norm(x[i]), Double.MIN_NORMAL);
            double second = Math.max(Vectors.norm(x[j]), Double.MIN_NORMAL);
            double[][] both = filter.convolve(Matrices.scale(x[i], 1 / first), Matrices.scale(x[j], 1 / second));
            out[i] = Matrices.scale(both[0], first);
            out[j] = Matrices.scale(both[1], second);
        }
        return out;
    }

    /** Δᵈ of a series of ones. */
    static double[] ofOnes(double d, int length) {
        return FractionalFilter.weights(d - 1, length);
    }

    /** ΣₜΔᵈxₜ, which is the last value of Δᵈ⁻¹x. */
    static double sum(double[] x, double d) {
        double[] weights = ofOnes(d, x.length);
        double sum = 0;
        for (int t = 0; t < x.length; t++) {
            sum += weights[x.length - 1 - t] * x[t];
        }
        return sum;
    }

    /** The shocks of I(d) series of unknown level, given Δᵈx: its residuals on Δᵈ1. */
    static double[][] shocks(double[][] differenced, double d) {
        double[] level = ofOnes(d, differenced[0].length);
        double[][] out = Matrices.copy(differenced);
        for (double[] each : out) {
            Matrices.addTo(each, -Vectors.dot(each, level) / Vectors.dot(level, level), level);
        }
        return out;
    }
}
