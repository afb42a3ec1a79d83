package org.fracstudy.method.panel;

import java.util.Arrays;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** Fractional differences of several series by one order. */
final class Filters {
    private Filters() {}

    /** Δᵈ of each series. */
    static double[][] difference(double[][] x, double d) {
        var filter = new FractionalFilter(FractionalFilter.weights(d, x[0].length));
        return Arrays.stream(x).map(filter::convolve).toArray(double[][]::new);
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

    /** The shocks of I(d) series of unknown level: the residuals of Δᵈx on Δᵈ1. */
    static double[][] shocks(double[][] x, double d) {
        double[] level = ofOnes(d, x[0].length);
        double[][] out = difference(x, d);
        for (double[] each : out) {
            Matrices.addTo(each, -Vectors.dot(each, level) / Vectors.dot(level, level), level);
        }
        return out;
    }
}
