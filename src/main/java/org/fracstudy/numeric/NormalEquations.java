package org.fracstudy.numeric;

import java.util.Arrays;
import org.fracstudy.EstimationException;

/**
 * Least squares from the moments [X y]′[X y], by their Cholesky factor. It loses twice as many digits as
 * {@link LeastSquares}, and is for searches that can update the moments at a cost that is free of T.
 */
public final class NormalEquations {
    private static final double HALF_THE_DIGITS = 1e-8;

    /** The lower triangle, which is the R′ of [X y]. */
    private final double[][] factor;

    private final int regressors;
    private final boolean collinear;

    private NormalEquations(double[][] moments, double tolerance) {
        factor = moments;
        regressors = moments.length - 1;
        collinear = Matrices.choleskyInPlace(moments, tolerance) < regressors;
    }

    /** Reads and overwrites the lower triangle of the moments, in which y comes last. */
    public static NormalEquations of(double[][] moments) {
        return of(moments, Matrices.SINGULAR);
    }

    /** The same, where a column with at most this share of its sum of squares unexplained counts as fitted exactly. */
    public static NormalEquations of(double[][] moments, double tolerance) {
        return new NormalEquations(moments, tolerance);
    }

    /**
     * The columns of the R of some long columns, as {@link LeastSquares#compress} gives them but for signs, and with
     * fewer operations. Where the moments would lose over half the digits, it is that method's.
     */
    public static double[][] compress(double[]... columns) {
        double[][] moments = new double[columns.length][columns.length];
        for (int i = 0; i < columns.length; i += 2) {
            for (int j = 0; j <= i; j += 2) {
                fillBlock(moments, columns, i, j);
            }
            Arrays.fill(moments[i], i + 1, columns.length, 0);
        }
        return Matrices.choleskyInPlace(moments, HALF_THE_DIGITS) == columns.length
                ? moments
                : LeastSquares.compress(columns);
    }

    /** Four inner products at once, which share their loads. An odd last column stands in for the one after it. */
    private static void fillBlock(double[][] moments, double[][] columns, int i, int j) {
        int nextI = Math.min(i + 1, columns.length - 1);
        int nextJ = Math.min(j + 1, columns.length - 1);
        double[] a = columns[i];
        double[] b = columns[nextI];
        double[] c = columns[j];
        double[] d = columns[nextJ];
        double ac = 0;
        double ad = 0;
        double bc = 0;
        double bd = 0;
        for (int t = 0; t < a.length; t++) {
            ac += a[t] * c[t];
            ad += a[t] * d[t];
            bc += b[t] * c[t];
            bd += b[t] * d[t];
        }
        moments[i][j] = ac;
        moments[i][nextJ] = ad;
        moments[nextI][j] = bc;
        moments[nextI][nextJ] = bd;
    }

    /** If the regressors are collinear, every other method fails. */
    public boolean collinear() {
        return collinear;
    }

    public double[] coefficients() {
        return Matrices.backSubstitute(factor, 0, Arrays.copyOf(rotated(), regressors));
    }

    /** The residual sum of squares, which is zero for an exact fit. */
    public double sumOfSquares() {
        return sumOfSquares(regressors);
    }

    /** The same on the first so many regressors. */
    public double sumOfSquares(int count) {
        double[] rotated = rotated();
        double sum = 0;
        for (int j = regressors; j >= count; j--) {
            sum += rotated[j] * rotated[j];
        }
        return sum;
    }

    /** The t statistic of the last regressor, for moments of so many rows. */
    public double lastTValue(int rows) {
        double[] rotated = rotated();
        return rotated[regressors - 1] / rotated[regressors] * Math.sqrt((double) rows - regressors);
    }

    /** ln |X′X|. */
    public double logDeterminant() {
        requireIndependent();
        return ReducedRank.logDeterminant(factor, 0, regressors);
    }

    /** Q′y, with the length of the residuals last. */
    private double[] rotated() {
        requireIndependent();
        return factor[regressors];
    }

    private void requireIndependent() {
        if (collinear) {
            throw new EstimationException("the regressors are collinear");
        }
    }
}
