package org.fracstudy.method.arfima;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.NormalEquations;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * What a Gaussian likelihood needs of the regressors Z and the series x, whose errors have the covariance matrix σ²Σ.
 *
 * @param products [Z x]′Σ⁻¹[Z x]
 * @param logDeterminant ln |Σ|
 */
public record WhitenedMoments(double[][] products, double logDeterminant, int rows) {
    private int regressors() {
        return products.length - 1;
    }

    /**
     * The log-likelihood at the best β and σ², or −∞ where rounding leaves none.
     *
     * @param restricted whether it is that of the contrasts of x that do not depend on β, up to a constant
     */
    public double logLikelihood(boolean restricted) {
        NormalEquations regression = regression();
        if (regression.collinear()) {
            return Double.NEGATIVE_INFINITY;
        }
        double value = restricted
                ? concentrated(regression.sumOfSquares(), rows - regressors()) - regression.logDeterminant() / 2
                : concentrated(regression.sumOfSquares(), rows);
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }

    private NormalEquations regression() {
        return NormalEquations.of(Matrices.copy(products));
    }

    /** The log-likelihood at a given β and the best σ². */
    double logLikelihood(double[] beta) {
        return concentrated(sumOfSquares(beta), rows);
    }

    private double concentrated(double sumOfSquares, int count) {
        return -0.5 * (count * (FastMath.log(2 * Math.PI * sumOfSquares / count) + 1) + logDeterminant);
    }

    double sumOfSquares(double[] beta) {
        double[] weights = Arrays.copyOf(Matrices.scale(beta, -1), products.length);
        weights[beta.length] = 1;
        return Vectors.dot(weights, Matrices.apply(products, weights));
    }

    /** The generalised least-squares β. */
    double[] coefficients() {
        return regression().coefficients();
    }

    /** (Z′Σ⁻¹Z)⁻¹. */
    double[][] coefficientCovariance() {
        return Matrices.invertCovariance(SeriesArrays.slice(Arrays.copyOf(products, regressors()), 0, regressors()));
    }
}
