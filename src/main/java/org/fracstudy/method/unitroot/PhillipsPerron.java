package org.fracstudy.method.unitroot;

import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.RandomWalks;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * The unit root test Zₜ of Phillips and Perron (1988). With t and σ̂ the t-ratio and standard error of γ in
 * Δxₜ = deterministic terms + γxₜ₋₁ + uₜ on n rows, s² the regression's variance, and γ₀ and λ² the variance and the
 * long-run variance of û, Zₜ = √(γ₀/λ²)·t − (λ² − γ₀)nσ̂/(2λs). The weights of λ² are Bartlett's. Immutable.
 */
public final class PhillipsPerron {
    private final Deterministic terms;
    private final OptionalInt lags;

    private PhillipsPerron(Deterministic terms, OptionalInt lags) {
        this.terms = terms;
        this.lags = lags;
    }

    /** A constant, and ⌊4(T/100)^(2/9)⌋ lags (Newey and West 1994). */
    public static PhillipsPerron withDefaults() {
        return new PhillipsPerron(Deterministic.CONSTANT, OptionalInt.empty());
    }

    /** Sets the deterministic terms. */
    public PhillipsPerron with(Deterministic newTerms) {
        return new PhillipsPerron(newTerms, lags);
    }

    /** Fixes the lags of the long-run variance. */
    public PhillipsPerron withLags(int count) {
        Arguments.requireLags(count);
        return new PhillipsPerron(terms, OptionalInt.of(count));
    }

    /** Tests x for a unit root. The statistic has the limit of Dickey and Fuller's. */
    public UnitRootTest test(double[] x) {
        Vectors.requireVariation(x);
        int count = lags.orElse((int) (4 * FastMath.pow(x.length / 100.0, 2.0 / 9)));
        EstimationException.requireRows(
                x.length,
                2L * count + terms.count() + 3,
                "the Phillips–Perron test with " + count + " lags",
                count > 0 ? "lower 'lags'" : "");
        return new UnitRootTest(MacKinnon.test(statistic(x, count), terms, x.length - 1), count, count);
    }

    /** The p-value from a wild bootstrap of a random walk whose steps have the dynamics of Δx. */
    public TestResult calibrate(double[] x, Bootstrap bootstrap) {
        UnitRootTest found = test(x);
        // The steps of a stationary series look like a long moving average, so their order is chosen with the level in
        // the regression.
        var walks = RandomWalks.unlessReturning(
                AugmentedDickeyFuller.withDefaults().with(terms).fromMoments(x).lags(), x);
        return bootstrap
                .forWork(100.0 * x.length)
                .test(found.test(), walks.statistic(walk -> statistic(walk[0], found.lags())));
    }

    private double statistic(double[] x, int count) {
        int n = x.length - 1;
        double[][] level = {Arrays.copyOf(terms == Deterministic.NONE ? x : Vectors.demean(x), n)};
        var fit = LeastSquares.fit(
                Vectors.difference(x), SeriesArrays.join(level, SeriesArrays.polynomial(terms.count(), n)));
        if (Vectors.isNegligible(fit.residuals(), x)) {
            throw new EstimationException("the series follows its own lag exactly");
        }
        double variance = fit.sumOfSquares() / n;
        double longRun = Vectors.bartlettSum(fit.residuals(), count) / n;
        return Math.sqrt(variance / longRun) * fit.tValue(0)
                - (longRun - variance) * n * fit.standardError(0) / (2 * Math.sqrt(longRun * fit.variance()));
    }
}
