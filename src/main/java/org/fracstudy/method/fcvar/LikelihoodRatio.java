package org.fracstudy.method.fcvar;

import org.fracstudy.EstimationException;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Arguments;

/** The test 2(ℓ₁ − ℓ₀) of a restriction, against χ² with as many degrees of freedom as it removes parameters. */
public final class LikelihoodRatio {
    /** Two searches that end at the same maximum can differ by this much. */
    private static final double SEARCH_ERROR = 1e-4;

    private LikelihoodRatio() {}

    /**
     * Tests nested fits of the same rank on the same rows. For ranks, see {@link #trace}.
     *
     * @throws EstimationException if the restriction removes no parameter, or raises the likelihood
     */
    public static TestResult of(FcvarFit restricted, FcvarFit unrestricted) {
        Arguments.require(
                restricted.parameters().rank() == unrestricted.parameters().rank(),
                "a chi-squared test needs models of the same rank");
        requireFewerParameters(restricted, unrestricted);
        return TestResult.chiSquared(
                trace(restricted, unrestricted), unrestricted.freeParameters() - restricted.freeParameters());
    }

    static void requireFewerParameters(FcvarFit restricted, FcvarFit unrestricted) {
        if (restricted.freeParameters() >= unrestricted.freeParameters()) {
            throw new EstimationException("the restrictions remove no free parameter, so there is nothing to test");
        }
    }

    /** The statistic alone. For rank r against full rank it is the trace statistic of Johansen and Nielsen (2012). */
    public static double trace(FcvarFit restricted, FcvarFit unrestricted) {
        Arguments.require(
                restricted.observations() == unrestricted.observations(),
                "a likelihood ratio needs models with the same sample and initial values");
        return statistic(restricted.logLikelihood(), unrestricted.logLikelihood());
    }

    static double statistic(double restricted, double unrestricted) {
        if (restricted > unrestricted + SEARCH_ERROR) {
            throw new EstimationException("the restricted model has the higher likelihood, so it is not nested in"
                    + " the other at the maxima chosen");
        }
        return Math.max(0, 2 * (unrestricted - restricted));
    }
}
