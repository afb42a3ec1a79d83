package org.fracstudy.method.persistence;

import java.util.Arrays;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.NormalEquations;
import org.fracstudy.numeric.Vectors;

/**
 * The combination of some detrended series whose variance is least, relative to that of its changes. Unlike the
 * residual of a regression, it does not depend on their order.
 */
final class SteadiestCombination {
    /** A series that the others explain but for this share differs from them by rounding alone. */
    private static final double COLLINEAR = 1e-9;

    private SteadiestCombination() {}

    static double[] of(double[][] x) {
        return Matrices.combine(weights(x), x, x[0].length);
    }

    /** With X = QR, the first singular vector v of the changes of Q gives the weights R⁻¹v. */
    static double[] weights(double[][] x) {
        double[][] r = NormalEquations.compress(x);
        for (int i = 0; i < x.length; i++) {
            if (!(Math.abs(r[i][i]) > COLLINEAR * Vectors.norm(r[i]))) {
                throw new EstimationException("the series are identical or collinear");
            }
        }
        double[][] changes = Matrices.divide(
                NormalEquations.compress(
                        Arrays.stream(x).map(Vectors::difference).toArray(double[][]::new)),
                r,
                0);
        double[][] moments = Matrices.innerProducts(changes, changes);
        Matrices.orthogonalise(moments);
        return Matrices.backSubstitute(r, 0, moments[0]);
    }
}
