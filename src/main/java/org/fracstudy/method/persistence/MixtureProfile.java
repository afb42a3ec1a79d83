package org.fracstudy.method.persistence;

import java.util.function.DoubleUnaryOperator;
import org.fracstudy.method.persistence.Persistence.Span;
import org.fracstudy.numeric.Iterations;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * The least sum of squares of y − d·g − Σ wₖcₖ for each d, where the curves cₖ are of two kinds, and the weights of each
 * kind are shares that add to 1. It is convex in d.
 */
final class MixtureProfile {
    /** The columns y and g come before the curves. */
    private static final int FIRST = 2;

    /** A step that gains less than this, in units of χ², ends the search for the shares. */
    private static final double LEAST_GAIN = 1e-6;

    private static final int MOST_STEPS = 1_000_000;

    /** They find d to within 0.0001. */
    private static final int HALVINGS = 15;

    private final double[][] products;
    private final int secondKind;

    /** The weight of each column. Each search starts from the shares that the last one found. */
    private final double[] weights;

    /**
     * @param products the inner products of y, g and the curves, in units of χ²
     * @param firstKind how many curves are of the first kind
     */
    MixtureProfile(double[][] products, int firstKind) {
        this.products = products;
        secondKind = FIRST + firstKind;
        weights = new double[products.length];
        weights[0] = -1;
        weights[FIRST] = 1;
        weights[secondKind] = 1;
    }

    /** The least sum of squares for any d within some bounds. */
    double least(Span bounds) {
        return squares(best(bounds));
    }

    private double best(Span bounds) {
        return root(bounds.lower(), bounds.upper(), d -> fit(d)[1]);
    }

    /** The d within some bounds at which the sum of squares is less than so much above its least. */
    Span interval(Span bounds, double rise) {
        double best = best(bounds);
        double ceiling = squares(best) + rise;
        return new Span(
                root(bounds.lower(), best, d -> ceiling - squares(d)),
                root(best, bounds.upper(), d -> squares(d) - ceiling));
    }

    /** Where a rising function is zero, or else the nearer end. */
    private static double root(double from, double to, DoubleUnaryOperator f) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (f.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low == from ? from : high;
    }

    private double squares(double d) {
        return Vectors.dot(fit(d), weights);
    }

    /** Finds the best shares, by moving weight between two curves at a time, and returns half the gradient. */
    private double[] fit(double d) {
        weights[1] = d;
        double[] slopes = Matrices.apply(products, weights);
        for (int step = 0; step < MOST_STEPS; step++) {
            if (move(slopes, FIRST, secondKind) + move(slopes, secondKind, weights.length) < LEAST_GAIN) {
                return slopes;
            }
        }
        throw Iterations.limitReached("the search for the group's short-run dynamics", MOST_STEPS);
    }

    /** Makes the move within one kind that gains most, and returns its gain. */
    private double move(double[] slopes, int first, int end) {
        double most = 0;
        double amount = 0;
        int giver = first;
        int taker = first;
        for (int i = first; i < end; i++) {
            for (int k = first; weights[i] > 0 && k < end; k++) {
                double fall = slopes[i] - slopes[k];
                double curvature = products[i][i] - 2 * products[i][k] + products[k][k];
                double step = fall > 0 && curvature > 0 ? Math.min(weights[i], fall / curvature) : 0;
                double gain = step * (2 * fall - step * curvature);
                if (gain > most) {
                    most = gain;
                    amount = step;
                    giver = i;
                    taker = k;
                }
            }
        }
        weights[giver] -= amount;
        weights[taker] += amount;
        Matrices.addTo(slopes, -amount, products[giver]);
        Matrices.addTo(slopes, amount, products[taker]);
        return most;
    }
}
