package org.fracstudy.method.memory;

import java.util.Arrays;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** A line whose level shifts once, at the date that fits best, as a regression on series differenced by d. */
final class ShiftingLine {
    /** A step of which the line leaves less than this share of the squares is part of the line. */
    private static final double LEAST_OWN_SHARE = 1e-8;

    private final double d;

    /** Δᵈ of a constant. Delayed, it is Δᵈ of a step. */
    private final double[] step;

    private final FractionalFilter prepared;

    /** An orthonormal basis for Δᵈ of a line. */
    private final double[][] basis;

    /** For a step at each row, the sum of squares that the line leaves of it, or infinity if it leaves none. */
    private final double[] ownSquares;

    ShiftingLine(double d, int rows) {
        this.d = d;
        step = FractionalFilter.weights(d - 1, rows);
        prepared = new FractionalFilter(step);
        basis = Matrices.span(new double[][] {step, FractionalFilter.weights(d - 2, rows)});
        double[][] shares = Arrays.stream(basis).map(this::withEachStep).toArray(double[][]::new);
        ownSquares = new double[rows];
        double whole = 0;
        for (int row = rows - 1; row >= 0; row--) {
            whole += step[rows - 1 - row] * step[rows - 1 - row];
            double own = whole;
            for (double[] share : shares) {
                own -= share[row] * share[row];
            }
            ownSquares[row] = own > LEAST_OWN_SHARE * whole ? own : Double.POSITIVE_INFINITY;
        }
    }

    double d() {
        return d;
    }

    /** What the line and the best shift leave of a differenced series. */
    double[] residuals(double[] u) {
        double[] rest = withoutLine(u);
        double[] products = withEachStep(rest);
        int best = 0;
        double greatest = 0;
        for (int row = 1; row < u.length; row++) {
            double gain = products[row] * products[row] / ownSquares[row];
            best = gain > greatest ? row : best;
            greatest = Math.max(greatest, gain);
        }
        double[] shift = new double[u.length];
        System.arraycopy(step, 0, shift, best, u.length - best);
        return Vectors.plus(rest, -products[best] / ownSquares[best], withoutLine(shift));
    }

    private double[] withoutLine(double[] u) {
        return Vectors.plus(u, -1, Matrices.combine(Matrices.apply(basis, u), basis, u.length));
    }

    /** The inner product of u with a step at each row, by one convolution backwards in time. */
    private double[] withEachStep(double[] u) {
        return reversed(prepared.convolve(reversed(u)));
    }

    private static double[] reversed(double[] u) {
        double[] out = new double[u.length];
        for (int t = 0; t < u.length; t++) {
            out[t] = u[u.length - 1 - t];
        }
        return out;
    }
}
