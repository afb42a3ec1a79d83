package org.fracstudy.method.fcvar;

import java.util.Arrays;
import org.fracstudy.numeric.Matrices;

/**
 * Residuals in the coordinates where their covariance matrix is the identity. A direction is a change in all the
 * residuals, in those coordinates, with the series joined end to end. The log-likelihood changes along it by minus its
 * inner product with the residuals.
 */
final class WhitenedResiduals {
    private final double[][] spread;
    private final double[][] residuals;
    private final double scale;

    WhitenedResiduals(double[][] raw) {
        spread = Matrices.copy(raw);
        Matrices.triangularise(spread);
        scale = Math.sqrt(raw[0].length);
        residuals = Matrices.split(direction(raw), raw.length);
    }

    double[][] residuals() {
        return residuals;
    }

    double[] direction(double[][] change) {
        return Matrices.scale(Matrices.flatten(Matrices.divide(change, spread, 0)), scale);
    }

    /** An orthonormal basis of the directions of some changes. */
    double[][] span(double[][][] changes) {
        return Matrices.span(Arrays.stream(changes).map(this::direction).toArray(double[][]::new));
    }

    /** What each row adds to the inner product of a direction with the residuals. */
    double[] scores(double[] direction) {
        double[] scores = new double[residuals[0].length];
        for (int i = 0; i < residuals.length; i++) {
            for (int t = 0; t < scores.length; t++) {
                scores[t] += residuals[i][t] * direction[i * scores.length + t];
            }
        }
        return scores;
    }
}
