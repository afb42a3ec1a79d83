package org.fracstudy.method.memory;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.CriticalValues;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.PValue;
import org.fracstudy.inference.Resampling;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.Vectors;

/**
 * Qu's (2011) test of true long memory against level shifts or a smooth trend, which raise only the lowest frequencies.
 *
 * <p>With d̂ and Ĝ from local Whittle and νⱼ = ln λⱼ − mean(ln λⱼ), W is the greatest size of Σ νⱼ(I(λⱼ)λⱼ^(2d̂)/Ĝ − 1)
 * over j = 1..k, divided by √Σνⱼ², for k from ⌊εm⌋ to m. The periodogram of the levels says little about a memory near
 * 1 or above, so the series is differenced while d̂ exceeds ¾, twice at most.
 */
public final class QuTest {
    private static final double DIFFERENCE_ABOVE = 0.75;
    private static final int MOST_DIFFERENCES = 2;
    private static final int LEAST_FREQUENCIES = 6;
    private static final double[] LEVELS = {0.10, 0.05, 0.025, 0.01};
    /** Qu's critical values at those levels, by ε. */
    private static final Map<Double, double[]> CRITICAL =
            Map.of(0.02, new double[] {1.118, 1.252, 1.374, 1.517}, 0.05, new double[] {1.022, 1.155, 1.277, 1.426});

    private final Bandwidth bandwidth;
    private final double trim;

    private QuTest(Bandwidth bandwidth, double trim) {
        this.bandwidth = bandwidth;
        this.trim = trim;
    }

    /** m = T^0.7 and ε = 0.02. */
    public static QuTest withDefaults() {
        return new QuTest(Bandwidth.power(0.7), 0.02);
    }

    /** Sets the bandwidth, which must give at least six frequencies. */
    public QuTest with(Bandwidth newBandwidth) {
        return new QuTest(newBandwidth, trim);
    }

    /** Sets ε to 0.02 or 0.05, for which there are critical values. */
    public QuTest withTrim(double newTrim) {
        Arguments.require(
                CRITICAL.containsKey(newTrim),
                "the trim of Qu’s test must be 0.02 or 0.05, for which it has critical values");
        return new QuTest(bandwidth, newTrim);
    }

    /**
     * The outcome of the test. A large W rejects true long memory.
     *
     * @param d the local Whittle estimate for the series tested, plus the number of differences
     * @param m the number of frequencies used
     * @param differences how often the series was differenced
     */
    public record Result(TestResult test, double d, int m, int differences) implements DetailedTest {}

    /** Tests x. */
    public Result test(double[] x) {
        Vectors.requireVariation(x);
        int m = bandwidth.frequencies(x.length, LEAST_FREQUENCIES);
        double[] series = x;
        Result result = test(series, Fourier.of(x.length, m), 0);
        while (result.d - result.differences > DIFFERENCE_ABOVE && result.differences < MOST_DIFFERENCES) {
            series = Vectors.difference(series);
            result = test(series, Fourier.of(series.length, Math.min(m, series.length / 2)), result.differences + 1);
        }
        return result;
    }

    /**
     * The p-value from a wild bootstrap of fractional noise, with an autoregressive or moving-average term if AIC asks
     * for one. Each replicate is differenced as often as the data were.
     */
    public TestResult calibrate(double[] x, Bootstrap bootstrap) {
        Result observed = test(x);
        var dynamics = ShortRunDynamics.of(x);
        var model = dynamics.nearestToShifts();

        var fourier = Fourier.of(x.length - observed.differences, observed.m);
        return bootstrap
                .forWork(20 * x.length * FastMath.log(x.length))
                .test(
                        observed.test,
                        Resampling.randomSigns(dynamics.shocks(model)).statistic(shocks -> {
                            double[] draw = ShortRunDynamics.generate(model, shocks);
                            for (int i = 0; i < observed.differences; i++) {
                                draw = Vectors.difference(draw);
                            }
                            return test(draw, fourier, observed.differences).statistic();
                        }));
    }

    private Result test(double[] x, Fourier fourier, int differences) {
        double[] frequencies = fourier.frequencies();
        int m = frequencies.length;
        var low = LowFrequencies.of(x, fourier);
        low.requirePower(m);
        var search = new LocalWhittleSearch(frequencies, SearchRange.DEFAULT.lower(), SearchRange.DEFAULT.upper());
        double d = search.minimum(low.periodogram());
        if (search.isBound(d)) {
            throw new EstimationException("the memory lies outside the range searched, from −1.5 to 3");
        }
        double[] nu =
                Vectors.demean(Arrays.stream(frequencies).map(FastMath::log).toArray());
        double[] whitened = new double[m];
        Arrays.setAll(whitened, j -> low.periodogram()[j] * FastMath.exp(2 * d * nu[j]));
        double g = Vectors.mean(whitened);
        double sum = 0;
        double greatest = 0;
        for (int j = 0; j < m; j++) {
            sum += nu[j] * (whitened[j] / g - 1);
            greatest = j + 1 >= Vectors.share(m, trim) ? Math.max(greatest, Math.abs(sum)) : greatest;
        }
        return new Result(judged(greatest / Vectors.norm(nu)), d + differences, m, differences);
    }

    TestResult judged(double w) {
        double[] critical = Objects.requireNonNull(CRITICAL.get(trim));
        return TestResult.of(w, Tail.UPPER)
                .with(interpolated(w, critical))
                .with(CriticalValues.of(critical[3], critical[1], critical[0]));
    }

    /** The asymptotic p-value, linear in its logarithm between the critical values, and so from 0.01 to 0.10. */
    private static PValue interpolated(double w, double[] critical) {
        if (w < critical[0]) {
            return PValue.above(LEVELS[0]);
        }
        for (int i = 1; i < critical.length; i++) {
            if (w <= critical[i]) {
                double share = (w - critical[i - 1]) / (critical[i] - critical[i - 1]);
                return PValue.of(LEVELS[i - 1] * FastMath.pow(LEVELS[i] / LEVELS[i - 1], share));
            }
        }
        return PValue.below(LEVELS[LEVELS.length - 1]);
    }
}
