package org.fracstudy.method.memory;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * Intervals for the memory of one series that hold their level in short samples and under a changing variance.
 *
 * <p>To first order each estimator errs by Σ aⱼ(I(λⱼ)/f(λⱼ) − 1) over j = 1..m. The variance is that of this sum at the
 * m in use, and not its limit, when the shocks keep their sizes and take random signs. The same weights give the bias
 * from any short-run dynamics that the data allow. One instance serves every estimator and bandwidth. Immutable.
 */
public final class MemoryInference {
    /**
     * Beyond first order, a Whittle estimate's 95% range grows by this over m. Found by simulating fractional noise.
     */
    private static final double WHITTLE_TAILS = 1.3;
    /**
     * Removing a trend takes power from the lowest frequencies. That widens the range by this over √m, also by
     * simulation.
     */
    private static final double TREND_TAILS = 0.55;

    private final ShortRunDynamics dynamics;
    private final int length;
    private final boolean detrended;

    private MemoryInference(double[] x, boolean detrended) {
        Vectors.requireVariation(x);
        this.detrended = detrended;
        dynamics = ShortRunDynamics.of(x);
        length = x.length;
    }

    /** Studies the dynamics and the variance of x. */
    public static MemoryInference of(double[] x) {
        return new MemoryInference(x, false);
    }

    /** The same for the residuals from a linear trend. */
    public static MemoryInference ofDetrended(double[] residuals) {
        return new MemoryInference(residuals, true);
    }

    /** For a local Whittle estimate of this series: plain, exact or in two steps. */
    public MemoryInterval interval(WhittleEstimate estimate) {
        return whittle(estimate.d(), estimate.m());
    }

    /** For a log-periodogram estimate of this series. */
    public MemoryInterval interval(LogPeriodogram.Result estimate) {
        double[] weights =
                weights(LogPeriodogram.regressor(Matrices.scale(Vectors.trend(estimate.m()), 2 * Math.PI / length)));
        // The logarithm of an ordinate has the variance π²/6, and weak correlations pass through it unchanged.
        return interval(estimate.d(), weights, Math.PI * Math.PI / 6 - 1 + inflation(weights));
    }

    /** For an estimate of this series by Hou and Perron's method. It allows for the error in θ. */
    public MemoryInterval interval(HouPerron.Result estimate) {
        // Level shifts, which do not bias this estimate, can look like a moving average. So no bias is ever evident.
        return whittle(estimate.d(), weights(estimate.efficientScores())).withoutEvidentBias();
    }

    MemoryInterval whittle(double d, int m) {
        return whittle(
                d,
                weights(Arrays.stream(Vectors.trend(m))
                        .map(j -> -2 * FastMath.log(j))
                        .toArray()));
    }

    private MemoryInterval whittle(double d, double[] weights) {
        double tails = 1 + WHITTLE_TAILS / weights.length;
        return interval(d, weights, tails * tails * inflation(weights));
    }

    private MemoryInterval interval(double d, double[] weights, double variance) {
        double trend = detrended ? 1 + TREND_TAILS / Math.sqrt(weights.length) : 1;
        return new MemoryInterval(
                d,
                trend * Math.sqrt(variance) * Vectors.norm(weights),
                dynamics.possibleBias(weights),
                dynamics.evidentBias(weights));
    }

    private double inflation(double[] weights) {
        return ChangingVariance.inflation(weights, dynamics.shocks(), dynamics.shocks());
    }

    /** The weights of least squares on a constant and the derivatives of ln f(λⱼ) by d. */
    private double[] weights(double[] scores) {
        Arguments.require(scores.length <= length / 2, "the estimate is that of a longer series");
        double[] centred = Vectors.demean(scores);
        return Matrices.scale(centred, 1 / Vectors.dot(centred, centred));
    }
}
