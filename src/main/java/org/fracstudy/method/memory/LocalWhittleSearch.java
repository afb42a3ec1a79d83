package org.fracstudy.method.memory;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Iterations;
import org.fracstudy.numeric.Vectors;

/** Minimises ln mean(λⱼ²ᵈIⱼ) − 2d·mean(ln λⱼ) over an interval of d, for any periodogram at one set of frequencies. */
public final class LocalWhittleSearch {
    /** A Newton step this short leaves an error of about its square. */
    private static final double CONVERGED = 1e-5;

    private static final int MOST_STEPS = 200;

    private final double[] logs;
    private final double lowest;
    private final double highest;

    /** The frequencies may be in any unit. */
    public LocalWhittleSearch(double[] frequencies, double lowest, double highest) {
        this(
                lowest,
                highest,
                Vectors.demean(Arrays.stream(frequencies).map(FastMath::log).toArray()));
    }

    /**
     * From the logarithms of the frequencies less their mean, which is weighted if each ordinate is a sum of several.
     */
    LocalWhittleSearch(double lowest, double highest, double[] logs) {
        this.logs = logs;
        this.lowest = lowest;
        this.highest = highest;
    }

    /**
     * The objective is convex, so Newton's method finds the root of its slope, kept within a shrinking bracket. If
     * there is none, the result is exactly an end of the interval. Ordinates beyond the frequencies are ignored.
     */
    public double minimum(double[] periodogram) {
        return minimum(periodogram, 0.5);
    }

    /** The same from a guess, which matters only to the time. */
    double minimum(double[] periodogram, double guess) {
        double lower = lowest;
        double upper = highest;
        double d = Math.max(lowest, Math.min(highest, guess));
        for (int count = 0; upper - lower > 1e-9; count++) {
            if (count == MOST_STEPS) {
                throw Iterations.limitReached("the local Whittle search", MOST_STEPS);
            }
            double total = 0;
            double first = 0;
            double second = 0;
            for (int j = 0; j < logs.length; j++) {
                double weight = periodogram[j] * FastMath.exp(2 * d * logs[j]);
                total += weight;
                first += weight * logs[j];
                second += weight * logs[j] * logs[j];
            }
            double slope = first / total;
            if (!Double.isFinite(slope)) {
                throw new EstimationException("the periodogram is zero or not finite at the frequencies used");
            }
            double step = -slope / (2 * (second / total - slope * slope));
            if (Math.abs(step) < CONVERGED) {
                return Math.max(lowest, Math.min(highest, d + step));
            }
            lower = slope < 0 ? d : lower;
            upper = slope < 0 ? upper : d;
            d = d + step > lower && d + step < upper ? d + step : (lower + upper) / 2;
        }
        return lower == lowest ? lowest : upper == highest ? highest : d;
    }

    /** Whether a result of {@link #minimum} is an end of the interval. */
    public boolean isBound(double d) {
        return d <= lowest || d >= highest;
    }
}
