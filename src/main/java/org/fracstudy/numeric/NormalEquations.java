package org.fracstudy.numeric;

import java.util.Arrays;
import org.fracstudy.EstimationException;

/**
 * Least squares from the moments [X y]′[X y], by their Cholesky factor. It loses twice as many digits as
 * {@link LeastSquares}, and is for searches that can update the moments at a cost that is free of T.
 */
public final class NormalEquations {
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
