package org.fracstudy.method.cointegration;

import java.util.List;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;

/**
 * A fitted vector error-correction model. Standard errors are asymptotic, with no correction for degrees of freedom.
 *
 * @param beta {@code beta[i][j]} is the weight of series i in relation j. The first r rows are the identity, with
 *     standard errors of zero. A restricted constant or trend is the last row
 * @param alpha {@code alpha[i][j]} is the adjustment of series i to relation j
 * @param gamma for each lag, {@code [i][j]} is the effect of the change in series j on series i
 * @param deterministic {@code [i][0]} is the unrestricted constant of equation i, and {@code [i][1]} its trend, where
 *     the case has them. The trend is 1 in the first row of the data. The coefficients of any exogenous series follow
 * @param covariance Ω̂, the covariance of the residuals
 */
public record Vecm(
        Estimates beta,
        Estimates alpha,
        List<Estimates> gamma,
        Estimates deterministic,
        double[][] covariance,
        double[][] residuals,
        double logLikelihood) {
    /** A matrix of coefficients in rows, and their standard errors. */
    public record Estimates(double[][] values, double[][] standardErrors) {
        /** The factors are those from one row on. */
        Estimates withErrorsTimes(double[][] factors, int firstRow) {
            double[][] scaled = Matrices.copy(standardErrors);
            for (int i = 0; i < scaled.length; i++) {
                for (int j = 0; j < scaled[i].length; j++) {
                    scaled[i][j] *= factors[firstRow + i][j];
                }
            }
            return new Estimates(values, scaled);
        }

        Estimates columns(int from, int count) {
            return new Estimates(
                    SeriesArrays.slice(values, from, from + count),
                    SeriesArrays.slice(standardErrors, from, from + count));
        }
    }
}
