package org.fracstudy.method.persistence;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Vectors;

/**
 * The shifts in level and slope that would best account for a series if its memory were short. They are added one at a
 * time, under AR(1) errors, and each is dated again once the others are known.
 */
final class ShiftSearch {
    /** More shifts than this are a drifting level, which is a rival of its own. */
    private static final int MOST_SHIFTS = 12;

    /** A stretch apart from the rest takes two shifts, of which the first alone may gain little. */
    private static final int PATIENCE = 2;

    /** Of the AR(1) around a moving level. Nearer to 1, every large shock would pass for a move. */
    static final double LARGEST_ROOT = 0.9;

    /** A change in the level, or else in the slope, from a row on. */
    record Shift(int row, boolean inSlope) {
        double[] column(int rows) {
            double[] column = new double[rows];
            for (int t = row; t < rows; t++) {
                column[t] = inSlope ? (t - row + 1.0) / rows : 1;
            }
            return column;
        }
    }

    private ShiftSearch() {}

    /** The penalty is that of each shift, in log-likelihood. */
    static List<Shift> in(double[] x, double penalty) {
        List<Shift> best = List.of();
        var leastSquares = new ShiftRegression(x, 0, best);
        var fit = new ShiftRegression(x, root(leastSquares.residual()), best);
        double highest = logLikelihood(fit);
        int most = Math.min(MOST_SHIFTS, x.length / (4 * ShiftRegression.SHORTEST_REGIME));
        for (int count = 1; count <= Math.min(most, best.size() + PATIENCE); count++) {
            Optional<Shift> next = fit.best();
            if (next.isEmpty()) {
                break;
            }
            fit.add(next.get());
            for (int i = 1; i < count; i++) {
                fit.redateOldest();
            }
            leastSquares.moveTo(fit.shifts());
            double root = root(leastSquares.residual());
            if (root != fit.phi) {
                fit = new ShiftRegression(x, root, fit.shifts());
            }
            double value = logLikelihood(fit) - penalty * count;
            if (value > highest) {
                highest = value;
                best = fit.shifts();
            }
        }
        return best;
    }

    static double[][] columns(List<Shift> shifts, int rows) {
        return shifts.stream().map(shift -> shift.column(rows)).toArray(double[][]::new);
    }

    private static double root(double[] residuals) {
        double root = Vectors.lagProduct(residuals, 1) / Math.max(Double.MIN_NORMAL, Vectors.dot(residuals, residuals));
        return Math.max(0, Math.min(LARGEST_ROOT, root));
    }

    /** Up to a constant. */
    private static double logLikelihood(ShiftRegression fit) {
        return -fit.residual().length * FastMath.log(Vectors.norm(fit.residual()));
    }
}
