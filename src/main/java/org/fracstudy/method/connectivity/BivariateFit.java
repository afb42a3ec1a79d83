package org.fracstudy.method.connectivity;

import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Tails;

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
        /** The two-sided normal p-value of the hypothesis that the parameter is zero. */
        public double pValue() {
            return value == 0 ? 1 : 2 * Tails.normal(Math.abs(value) / standardError);
        }
    }

    /** mρ̂², which is χ²(2)/2 when the series are not connected and β is not estimated. */
    public double connectivityStatistic() {
        return m * coherence.value();
    }

    /** exp(−mρ̂²), the p-value of ω₁₂ = 0. With cointegration it is too small: see {@link #adjustedPValue}. */
    public double connectivityPValue() {
        return FastMath.exp(-connectivityStatistic());
    }

    /** The p-value of ω₁₂ = 0 that holds in both models. */
    public double adjustedPValue() {
        return FastMath.exp(-adjustedStatistic);
    }

    /** Whether both memories lie in [0, ½), where the limit theory is proved. */
    public boolean withinTheory() {
        return Math.min(d1.value(), d2.value()) >= 0 && Math.max(d1.value(), d2.value()) < 0.5;
    }
}
