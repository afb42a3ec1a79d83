package org.fracstudy.method.memory;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.memory.MemoryInterval.Bias;
import org.fracstudy.method.memory.ShortRunDynamics.Model;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Cache;

/**
 * Intervals for the memory of one series that hold their level in short samples, under a changing variance and
 * beside short-run dynamics.
 *
 * <p>To first order each estimator errs by Σ aⱼ(I(λⱼ)/f(λⱼ) − 1) over j = 1..m. The variance is that of this sum at the
 * m in use, and not its limit, when the shocks keep their sizes and take random signs. The same weights give the bias
 * from each model of {@link ShortRunDynamics}. Where the series may lie outside the estimator's {@link MemoryRange}, the
 * interval also covers that of {@link PilotMemory}. One instance serves every estimator and bandwidth. Immutable.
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
    private final double[] x;
    private final boolean detrended;
    private final Cache<Integer, Double> pilots = new Cache<>();
    private final Cache<DoubleBuffer, Double> inflations = new Cache<>();

    private MemoryInference(double[] x, boolean detrended) {
        Vectors.requireVariation(x);
        this.detrended = detrended;
        dynamics = ShortRunDynamics.of(x);
        this.x = x.clone();
    }

    /** Studies the dynamics and the variance of x. */
    public static MemoryInference of(double[] x) {
        return new MemoryInference(x, false);
    }

    /** The same for the residuals from a linear trend. */
    public static MemoryInference ofDetrended(double[] residuals) {
        return new MemoryInference(residuals, true);
    }

    /** The shocks of the series. The caller must not change them. */
    public double[] shocks() {
        return dynamics.shocks();
    }

    /** For a local Whittle estimate of this series, with no allowance for bias. */
    public MemoryInterval interval(WhittleEstimate estimate) {
        double[] weights = whittleWeights(estimate.m());
        return MemoryInterval.asymptotic(
                estimate.d(), error(weights, whittleVariance(estimate.m(), inflation(weights))));
    }

    /** For a local Whittle estimate of this series, by an estimator with this range. */
    public MemoryInterval interval(WhittleEstimate estimate, MemoryRange range) {
        double[] weights = whittleWeights(estimate.m());
        return withBiases(
                estimate.d(), weights, MemoryInference::whittleVariance, dynamics.whittleBias(estimate.m()), range);
    }

    /** For a log-periodogram estimate of this series. */
    public MemoryInterval interval(LogPeriodogram.Result estimate) {
        double[] weights =
                weights(LogPeriodogram.regressor(Matrices.scale(Vectors.trend(estimate.m()), 2 * Math.PI / x.length)));
        // The logarithm of an ordinate has the variance π²/6, and weak correlations pass through it unchanged.
        return withBiases(
                estimate.d(),
                weights,
                (m, inflation) -> Math.PI * Math.PI / 6 - 1 + inflation,
                dynamics.regressionBias(weights),
                MemoryRange.LEVELS);
    }

    /** For an estimate of this series by Hou and Perron's method. It allows for the error in θ. */
    public MemoryInterval interval(HouPerron.Result estimate) {
        double[] weights = weights(estimate.efficientScores());
        return withBiases(
                estimate.d(),
                weights,
                MemoryInference::whittleVariance,
                dynamics.regressionBias(weights),
                MemoryRange.STATIONARY);
    }

    /** The variance is that of one term of the sum, given m and the inflation from a changing variance. */
    private MemoryInterval withBiases(
            double d,
            double[] weights,
            DoubleBinaryOperator variance,
            ToDoubleFunction<Model> biasOf,
            MemoryRange range) {
        double inflation = inflation(weights);
        Predicate<Model> among = range == MemoryRange.STATIONARY ? Model::isUnlikeShifts : model -> true;
        var biases = new ArrayList<>(dynamics.biases(biasOf, inflation, among));
        biases.add(Bias.NONE);
        double likeliest = biasOf.applyAsDouble(dynamics.likeliest(among.and(Model::hasOneTermAtMost)));
        double pilot = pilots.get(weights.length, () -> PilotMemory.of(x, weights.length));
        if (range.mayDistort(d, pilot, weights.length)) {
            biases.addAll(biases.stream()
                    .map(bias -> new Bias(bias.size() + d - pilot, bias.evidence()))
                    .toList());
            likeliest += d - pilot;
        }
        return new MemoryInterval(
                d, error(weights, variance.applyAsDouble(weights.length, inflation)), biases, likeliest);
    }

    private static double whittleVariance(double m, double inflation) {
        double tails = 1 + WHITTLE_TAILS / m;
        return tails * tails * inflation;
    }

    private double error(double[] weights, double variance) {
        double trend = detrended ? 1 + TREND_TAILS / Math.sqrt(weights.length) : 1;
        return trend * Math.sqrt(variance) * Vectors.norm(weights);
    }

    private double[] whittleWeights(int m) {
        return weights(
                Arrays.stream(Vectors.trend(m)).map(j -> -2 * FastMath.log(j)).toArray());
    }

    private double inflation(double[] weights) {
        return inflations.get(
                DoubleBuffer.wrap(weights),
                () -> ChangingVariance.inflation(weights, dynamics.shocks(), dynamics.shocks()));
    }

    /** The weights of least squares on a constant and the derivatives of ln f(λⱼ) by d. */
    private double[] weights(double[] scores) {
        Arguments.require(scores.length <= x.length / 2, "the estimate is that of a longer series");
        double[] centred = Vectors.demean(scores);
        return Matrices.scale(centred, 1 / Vectors.dot(centred, centred));
    }
}
