package org.fracstudy.method.persistence;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.Sieve;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** A polynomial in time, for series of one length. Immutable. */
final class PolynomialTrend {
    /** A higher degree would take the long swings of a walk too. */
    private static final int MOST_BENDS = 5;

    private static final int ROWS_PER_BEND = 20;
    private static final int MOST_LAGS = 4;

    /** Orthonormal. */
    private final double[][] basis;

    PolynomialTrend(int degree, int rows) {
        double[][] powers = new double[degree + 1][];
        powers[0] = Vectors.ones(rows);
        for (int k = 1; k <= degree; k++) {
            double[] lower = powers[k - 1];
            powers[k] = new double[rows];
            Arrays.setAll(powers[k], t -> lower[t] * (2.0 * t / (rows - 1) - 1));
        }
        basis = Matrices.span(powers);
    }

    /**
     * How far the degree of a series’ trend exceeds 1. BIC chooses it in the changes, with an autoregression, since in
     * the levels any walk seems to bend.
     */
    static int bends(double[] x) {
        double[] changes = Vectors.difference(x);
        int rows = changes.length;
        double[] bic = new double[1 + Math.min(MOST_BENDS, rows / ROWS_PER_BEND)];
        Arrays.setAll(bic, degree -> {
            Sieve rest = Sieve.byBic(0, MOST_LAGS, new PolynomialTrend(degree, rows).removeFrom(changes));
            return 2 * rows * FastMath.log(Vectors.norm(rest.shocks()[0]))
                    + (degree + rest.lags()) * FastMath.log(rows);
        });
        return Vectors.lowest(bic, 1).findFirst().orElseThrow();
    }

    double[] removeFrom(double[] x) {
        double[] rest = Vectors.demean(x);
        for (double[] term : basis) {
            Matrices.addTo(rest, -Vectors.dot(rest, term), term);
        }
        return rest;
    }

    double[][] removeFrom(double[][] x) {
        return Arrays.stream(x).map(this::removeFrom).toArray(double[][]::new);
    }
}
