package org.fracstudy.numeric;

import java.util.Arrays;
import org.fracstudy.EstimationException;

/**
 * Least squares by Householder QR. One decomposition serves any number of dependent variables. {@link NormalEquations}
 * serves a caller who has only the moments.
 *
 * <p>Commons Math's QRDecomposition is not used because it gives Q′y only by forming the T × T matrix Q, and judges
 * rank by an absolute threshold, which depends on the units of the data. {@link Matrices#triangularise} takes the
 * same steps in place and keeps only R, which is all that a likelihood needs.
 */
public final class LeastSquares {
    /** A regressor whose own part is below this fraction of its length counts as collinear. */
    private static final double COLLINEAR = 1e-11;

    private final double[][] reflectors;
    private final double[] diagonal;

    /** The place among the given columns of each that is kept. */
    private final int[] kept;

    private final int rank;

    /** Leaves out each column that depends on those before it. */
    private LeastSquares(double[][] columns) {
        reflectors = new double[columns.length][];
        diagonal = new double[columns.length];
        kept = new int[columns.length];
        int count = 0;
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j].clone();
            for (int i = 0; i < count; i++) {
                reflect(i, column);
            }
            double length = Math.sqrt(Matrices.tailProduct(column, column, count));
            if (length > COLLINEAR * Vectors.norm(columns[j])) {
                diagonal[count] = Matrices.toReflector(column, count, length);
                reflectors[count] = column;
                kept[count++] = j;
            }
        }
        rank = count;
    }

    /** Decomposes the regressors, failing if they are collinear or outnumber the rows. */
    public static LeastSquares on(double[]... regressors) {
        if (regressors.length > 0) {
            EstimationException.requireRows(regressors[0].length, regressors.length, "the regression");
        }
        var decomposition = new LeastSquares(regressors);
        if (decomposition.rank < regressors.length) {
            throw new EstimationException("the regressors are collinear");
        }
        return decomposition;
    }

    /** The coefficients of y on columns that may be collinear. One that depends on those before it gets a zero. */
    public static double[] solve(double[] y, double[][] columns) {
        var decomposition = new LeastSquares(columns);
        double[] solution = decomposition.backSubstitute(decomposition.rotate(y));
        double[] coefficients = new double[columns.length];
        for (int i = 0; i < solution.length; i++) {
            coefficients[decomposition.kept[i]] = solution[i];
        }
        return coefficients;
    }

    /** Regresses y on the regressors. No constant is added. */
    public static Fit fit(double[] y, double[]... regressors) {
        return on(regressors).fit(y);
    }

    /** Regresses y on this decomposition's regressors. */
    public Fit fit(double[] y) {
        double[] rotated = rotate(y);
        double[] coefficients = backSubstitute(rotated);
        Arrays.fill(rotated, 0, rank, 0);
        for (int j = rank - 1; j >= 0; j--) {
            reflect(j, rotated);
        }
        return new Fit(this, coefficients, rotated);
    }

    /**
     * Returns the columns of R, which have the same inner products as the given columns but no more rows than there are
     * columns. The columns may be collinear.
     */
    public static double[][] compress(double[]... columns) {
        double[][] r = Matrices.copy(columns);
        Matrices.triangularise(r);
        return SeriesArrays.slice(r, 0, Math.min(r.length, r[0].length));
    }

    /**
     * Returns Q′y. The squares of its entries from j on sum to the residual sum of squares on the first j regressors.
     */
    public double[] rotate(double[] y) {
        double[] rotated = y.clone();
        for (int j = 0; j < rank; j++) {
            reflect(j, rotated);
        }
        return rotated;
    }

    /** Returns (X′X)⁻¹, from R. */
    public double[][] unscaledCovariance() {
        double[][] covariance = new double[rank][rank];
        for (int c = 0; c < rank; c++) {
            double[] unit = new double[rank];
            unit[c] = 1;
            double[] column = backSubstitute(unit);
            for (int i = 0; i <= c; i++) {
                for (int j = 0; j <= c; j++) {
                    covariance[i][j] += column[i] * column[j];
                }
            }
        }
        return covariance;
    }

    private double[] backSubstitute(double[] rotated) {
        double[] x = Arrays.copyOf(rotated, rank);
        for (int j = x.length - 1; j >= 0; j--) {
            x[j] /= diagonal[j];
            for (int i = 0; i < j; i++) {
                x[i] -= x[j] * reflectors[j][i];
            }
        }
        return x;
    }

    private void reflect(int j, double[] y) {
        Matrices.reflect(reflectors[j], j, diagonal[j], y);
    }

    /** One fitted regression. */
    public record Fit(LeastSquares regressors, double[] coefficients, double[] residuals) {
        public double sumOfSquares() {
            return Vectors.dot(residuals, residuals);
        }

        /** The residual variance, corrected for degrees of freedom. */
        public double variance() {
            EstimationException.requireRows(residuals.length, coefficients.length + 1L, "the regression");
            return sumOfSquares() / (residuals.length - coefficients.length);
        }

        public double standardError(int j) {
            return Math.sqrt(variance() * regressors.unscaledCovariance()[j][j]);
        }

        public double tValue(int j) {
            return coefficients[j] / standardError(j);
        }
    }
}
