package org.fracstudy.method.connectivity;

import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Arguments;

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
     * The χ²(1) test of β = 0, which unlike the Wald test holds when the memories are equal. The statistic is zero if the model without β, where d₁ may exceed d₂, fits better.
     */
    public TestResult likelihoodRatio() {
        return TestResult.chiSquared(Math.max(0, 2 * (cointegrated.logLikelihood() - plain.logLikelihood())), 1);
    }

    /**
     * The pair is cointegrated if the Wald test rejects β = 0 at an interior estimate. Connectivity is then tested in
     * the model chosen.
     */
    public Case verdict(double level) {
        Arguments.requireLevel(level);
        if (!cointegrated.atBound() && cointegrated.beta().test().rejects(level)) {
            return cointegrated.adjustedTest().rejects(level) ? Case.BOTH : Case.COINTEGRATED;
        }
        return plain.adjustedTest().rejects(level) ? Case.CONNECTED : Case.NEITHER;
    }
}
