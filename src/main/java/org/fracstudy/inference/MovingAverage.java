package org.fracstudy.inference;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Vectors;

/**
 * The negative moving average in the steps of a walk beneath noise, Δxₜ = μ + eₜ + θeₜ₋₁. A short autoregression cannot imitate it, and
 * a test of a unit root then rejects most of the time (Schwert 1989).
 *
 * @param deviance minus twice the exact log-likelihood, up to a constant
 */
record MovingAverage(double theta, double[] shocks, double deviance) {
    private static final int GRID = 20;

    /** θ stays this far over √T from −1, where the walk vanishes and a stationary series would pass for one. */
    private static final double MARGIN = 2;

    /** By maximum likelihood, with θ = 0 unless AIC prefers a negative one. */
    static MovingAverage of(double[] steps) {
        return of(steps, 1);
    }

    /** The same for one of several series, among which chance finds more. */
    static MovingAverage of(double[] steps, int series) {
        double[] centred = Vectors.demean(steps);
        MovingAverage none = at(0, centred);
        double least = Math.min(0, MARGIN / Math.sqrt(steps.length) - 1);
        double[] thetas = Vectors.grid(least, 0, GRID);
        // The likelihood is smooth, so every third value is tried, and then those beside the best.
        int rough = IntStream.iterate(1, i -> i < GRID, i -> i + 3)
                .mapToObj(i -> Map.entry(i, i == GRID - 1 ? none.deviance : at(thetas[i], centred).deviance))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        return IntStream.rangeClosed(Math.max(0, rough - 2), Math.min(GRID - 2, rough + 2))
                .mapToObj(i -> at(thetas[i], centred))
                .min(Comparator.comparingDouble(MovingAverage::deviance))
                .filter(best -> best.deviance < none.deviance - 2 - 2 * FastMath.log(series))
                .orElse(none);
    }

    /** By the innovations algorithm. */
    private static MovingAverage at(double theta, double[] x) {
        double[] shocks = new double[x.length];
        double variance = 1 + theta * theta;
        double forecast = 0;
        double determinant = 1;
        double scale = 0;
        double gain = 0;
        // The variance soon settles, and with it the square root and the divisions.
        boolean settled = false;
        for (int t = 0; t < x.length; t++) {
            double error = x[t] - forecast;
            determinant *= variance;
            if (!settled) {
                scale = 1 / Math.sqrt(variance);
                gain = theta / variance;
                double next = 1 + theta * theta * (1 - 1 / variance);
                settled = next == variance;
                variance = next;
            }
            shocks[t] = error * scale;
            forecast = gain * error;
        }
        return new MovingAverage(
                theta, shocks, x.length * FastMath.log(Vectors.dot(shocks, shocks)) + FastMath.log(determinant));
    }
}
