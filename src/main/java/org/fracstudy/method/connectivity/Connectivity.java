package org.fracstudy.method.connectivity;

import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Tails;

/** The two models of one pair of series at one bandwidth, and the choice between them. */
public record Connectivity(BivariateFit plain, BivariateFit cointegrated) {
    /** Whether a pair is cointegrated, and whether it is connected once any cointegration is taken out. */
    public enum Case {
        /** Neither cointegrated nor connected. */
        NEITHER,
        /** Connected, but not cointegrated. */
        CONNECTED,
        /** Cointegrated, but not connected. */
        COINTEGRATED,
        /** Cointegrated and connected. */
        BOTH
    }

    /** Fits both models. */
    public static Connectivity of(BivariateLocalWhittle estimator, double[] first, double[] second) {
        return new Connectivity(estimator.estimate(first, second), estimator.estimateCointegrated(first, second));
    }

    /**
     * Twice the gain in log-likelihood from β. There is none if the model without it, where d₁ may exceed d₂, fits
     * better.
     */
    public double likelihoodRatio() {
        return Math.max(0, 2 * (cointegrated.logLikelihood() - plain.logLikelihood()));
    }

    /** The χ²(1) p-value of β = 0. Unlike the Wald test's, it is not too small when the memories are equal. */
    public double likelihoodRatioPValue() {
        return Tails.chiSquared(likelihoodRatio(), 1);
    }

    /**
     * The pair is cointegrated if the Wald test rejects β = 0 at an interior estimate. Connectivity is then tested in
     * the model chosen.
     */
    public Case verdict(double level) {
        Arguments.requireLevel(level);
        if (!cointegrated.atBound() && cointegrated.beta().pValue() < level) {
            return cointegrated.adjustedPValue() < level ? Case.BOTH : Case.COINTEGRATED;
        }
        return plain.adjustedPValue() < level ? Case.CONNECTED : Case.NEITHER;
    }
}
