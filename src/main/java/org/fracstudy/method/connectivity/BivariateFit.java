package org.fracstudy.method.connectivity;

import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;

/**
 * A bivariate local Whittle fit. Near frequency zero the spectrum of (x₁ − βx₂, x₂) has ω₁₁λ^(−2d₁) and ω₂₂λ^(−2d₂) on
 * its diagonal, and ω₁₂e^(−iφ)λ^(−d₁−d₂) above it. The second parametrisation is r₁ + ir₂ = ω₁₂e^(−iφ).
 *
 * @param m the number of frequencies used
 * @param gap d₂ − d₁
 * @param beta zero, with no error, in the model without cointegration
 * @param phase φ, between −π/2 and π/2
 * @param coherence ρ² = ω₁₂²/(ω₁₁ω₂₂)
 * @param adjustedStatistic m(κr̂₁² + r̂₂²)/(ω̂₁₁ω̂₂₂), which is χ²(2)/2 when the series are not connected. κ is 1
 *     without cointegration. With it, κ = 1 − (mean λⱼ^(d₁−d₂))²/mean λⱼ^(2d₁−2d₂) allows for the error that β̂ passes
 *     to r̂₁
 * @param logLikelihood the Whittle log-likelihood, −Σⱼ(ln det f(λⱼ) + tr f(λⱼ)⁻¹I(λⱼ))
 * @param atBound whether the memories lie on an edge of the range searched, where standard errors do not apply
 */
public record BivariateFit(
        int m,
        Estimate d1,
        Estimate d2,
        Estimate gap,
        Estimate beta,
        Estimate phase,
        Estimate omega11,
        Estimate omega22,
        Estimate omega12,
        Estimate r1,
        Estimate r2,
        Estimate coherence,
        double adjustedStatistic,
        double logLikelihood,
        boolean atBound) {

    /** A parameter and its standard error. */
    public record Estimate(double value, double standardError) {
        /** The two-sided normal test that the parameter is zero. */
        public TestResult test() {
            return TestResult.normal(value == 0 ? 0 : value / standardError);
        }
    }

    /**
     * The test of ω₁₂ = 0 by mρ̂², which is χ²(2)/2 when β is not estimated. With cointegration it rejects too often: see
     * {@link #adjustedTest}.
     */
    public TestResult connectivityTest() {
        return exponential(m * coherence.value());
    }

    /** The test of ω₁₂ = 0 that holds in both models. */
    public TestResult adjustedTest() {
        return exponential(adjustedStatistic);
    }

    /** The p-value of {@link #adjustedTest}. */
    public double adjustedPValue() {
        return adjustedTest().pValue();
    }

    static TestResult exponential(double statistic) {
        return TestResult.of(statistic, Tail.UPPER, FastMath.exp(-statistic));
    }

    /** Whether both memories lie in [0, ½), where the limit theory is proved. */
    public boolean withinTheory() {
        return Math.min(d1.value(), d2.value()) >= 0 && Math.max(d1.value(), d2.value()) < 0.5;
    }
}
