package org.fracstudy.method.arfima;

import java.util.Arrays;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;

/** One way to take the covariance matrix σ²Σ of an ARFIMA series. Thread-safe. */
public interface ArfimaLikelihood {
    WhitenedMoments moments(ArfimaDynamics model);

    /**
     * The errors of predicting each row from those before it.
     *
     * @param errors each scaled to the variance σ²
     * @param variances those of the errors before that scaling, over σ²
     */
    record Innovations(double[] errors, double[] variances) {}

    Innovations innovations(ArfimaDynamics model, double[] u);

    /**
     * The best predictors of the rows after the first {@code known}, each from all rows before it. Element j of a
     * predictor is the weight of lag j, and element 0 the variance of its error over σ².
     */
    default double[][] predictors(ArfimaDynamics model, int known, int steps) {
        // Those of a series that is zero before the sample.
        double[] predictor = Matrices.scale(model.removeArma(FractionalFilter.weights(model.d(), known + steps)), -1);
        predictor[0] = 1;
        double[][] all = new double[steps][];
        Arrays.fill(all, predictor);
        return all;
    }
}
