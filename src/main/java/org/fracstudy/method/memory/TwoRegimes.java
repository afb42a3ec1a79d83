package org.fracstudy.method.memory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * Tells a change in d from one in the short-run dynamics, which a score cannot. Each regime is an ARFIMA(1, d, 0) or
 * (0, d, 1) around a line, with its own variance. Either d or the short-run coefficient is common to both.
 */
final class TwoRegimes {
    private static final double[] COEFFICIENTS = Vectors.grid(-0.98, 0.98, 99);

    /** A moving average can imitate either change in a short sample, so it counts only where it fits better by this much. */
    private static final double COST_OF_MOVING_AVERAGE = 6;

    private TwoRegimes() {}

    /** How much lower −2ℓ is when only the coefficient changes after so many rows, than when only d does. */
    static double leadOfShortRun(double[] x, int split, double[] orders) {
        // The date is not exact, and a few rows of the wrong regime would weigh as outliers do.
        int margin = (int) Math.min(Math.sqrt(x.length), Math.min(split, x.length - split) / 4.0);
        double[][] first = differenced(Arrays.copyOf(x, split - margin), orders);
        double[][] second = differenced(Arrays.copyOfRange(x, split + margin, x.length), orders);
        double commonOrder = Double.POSITIVE_INFINITY;
        double commonCoefficient = Double.POSITIVE_INFINITY;
        for (boolean moving : new boolean[] {false, true}) {
            double[][] before = deviances(first, moving);
            double[][] after = deviances(second, moving);
            double cost = moving ? COST_OF_MOVING_AVERAGE : 0;
            commonOrder = Math.min(commonOrder, cost + withCommonRow(before, after));
            commonCoefficient = Math.min(
                    commonCoefficient,
                    cost
                            + withCommonRow(
                                    Matrices.transpose(before, COEFFICIENTS.length),
                                    Matrices.transpose(after, COEFFICIENTS.length)));
        }
        return commonCoefficient - commonOrder;
    }

    /** The least sum of two entries that stand in the same row. */
    private static double withCommonRow(double[][] first, double[][] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(row -> StatUtils.min(first[row]) + StatUtils.min(second[row]))
                .min()
                .orElseThrow();
    }

    /** For each d, what a line leaves of Δᵈx. */
    private static double[][] differenced(double[] x, double[] orders) {
        var filter = new FractionalFilter(Vectors.demean(x));
        return Arrays.stream(orders)
                .mapToObj(d -> LeastSquares.fit(
                                filter.difference(d),
                                FractionalFilter.weights(d - 1, x.length),
                                FractionalFilter.weights(d - 2, x.length))
                        .residuals())
                .toArray(double[][]::new);
    }

    /** −2ℓ up to a constant, with a row for each d and a column for each MA or AR coefficient. */
    private static double[][] deviances(double[][] differenced, boolean moving) {
        return Arrays.stream(differenced)
                .map(u -> Arrays.stream(COEFFICIENTS)
                        .map(coefficient -> deviance(u, coefficient, moving))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double deviance(double[] u, double coefficient, boolean moving) {
        double squares = 0;
        double previous = 0;
        for (double value : u) {
            double shock = value - coefficient * previous;
            squares += shock * shock;
            previous = moving ? shock : value;
        }
        // As in Yule and Walker's fit, the row after the last counts too. Otherwise a root near 1 stands in for a unit
        // of d.
        return u.length * FastMath.log(squares + coefficient * previous * coefficient * previous);
    }
}
