package org.fracstudy.method.unitroot;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.CriticalValues;
import org.fracstudy.inference.LevelBeneathNoise;
import org.fracstudy.inference.PValue;
import org.fracstudy.inference.Scheme;
import org.fracstudy.inference.Sieve;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Vectors;

/**
 * The test of stationarity of Kwiatkowski, Phillips, Schmidt and Shin (1992): η = ΣSₜ²/(T²s²), where Sₜ sums the
 * residuals from a constant or a trend, and s² is their long-run variance with Bartlett weights 1 − k/(lags + 1).
 * P-values are interpolated linearly in the paper's Table 1.
 */
public final class Kpss {
    private static final double[] LEVELS = {0.10, 0.05, 0.025, 0.01};
    private static final double[] CONSTANT = {0.347, 0.463, 0.574, 0.739};
    private static final double[] TREND = {0.119, 0.146, 0.176, 0.216};

    /** More lags would let the null model mimic the long memory that the test should detect. */
    private static final int MOST_SIEVE_LAGS = 4;

    /** A slower level beneath noise would do the same. */
    private static final double SLOWEST_BENEATH_NOISE = 0.95;

    /** Rules for the number of lags in the long-run variance. */
    public enum Lags {
        /** 3√T/13, rounded. */
        SHORT,
        /** 10√T/14, rounded. */
        LONG;

        private int count(int length) {
            return (int) Math.round(this == SHORT ? 3 * Math.sqrt(length) / 13 : 10 * Math.sqrt(length) / 14);
        }
    }

    private final Deterministic terms;
    private final IntUnaryOperator lagsForLength;

    private Kpss(Deterministic terms, IntUnaryOperator lagsForLength) {
        this.terms = terms;
        this.lagsForLength = lagsForLength;
    }

    /** Stationarity around a constant, with the short lag. */
    public static Kpss withDefaults() {
        return new Kpss(Deterministic.CONSTANT, Lags.SHORT::count);
    }

    /** Sets the null: stationarity around a constant or around a trend. */
    public Kpss with(Deterministic terms) {
        if (terms == Deterministic.NONE) {
            throw new IllegalArgumentException("the KPSS test needs a constant or a trend");
        }
        return new Kpss(terms, lagsForLength);
    }

    /** Takes the number of lags from a rule. */
    public Kpss with(Lags rule) {
        return new Kpss(terms, rule::count);
    }

    /** Fixes the number of lags. */
    public Kpss withLags(int lags) {
        Arguments.requireLags(lags);
        return new Kpss(terms, length -> lags);
    }

    /** Tests x. A small p-value rejects stationarity. */
    public UnitRootTest test(double[] x) {
        Vectors.requireVariation(x);
        int n = x.length;
        int lags = lagsForLength.applyAsInt(n);
        EstimationException.requireRows(
                n, lags + 2L + terms.count(), "the KPSS test with " + lags + " lags", lags > 0 ? "lower 'lags'" : "");
        double[] e = terms.residuals(x);
        double eta = squaredSums(e) / Vectors.bartlettSum(e, lags);
        double[] critical = terms == Deterministic.TREND ? TREND : CONSTANT;
        return new UnitRootTest(
                TestResult.of(eta, Tail.UPPER)
                        .with(interpolated(eta, critical))
                        .with(CriticalValues.of(critical[3], critical[1], critical[0])),
                lags,
                lags);
    }

    /** ΣSₜ²/T. */
    private static double squaredSums(double[] e) {
        double sum = 0;
        double squares = 0;
        for (double each : e) {
            sum += each;
            squares += sum * sum;
        }
        return squares / e.length;
    }

    private static PValue interpolated(double eta, double[] critical) {
        if (eta < critical[0]) {
            return PValue.above(LEVELS[0]);
        }
        for (int i = 1; i < critical.length; i++) {
            if (eta <= critical[i]) {
                double share = (eta - critical[i - 1]) / (critical[i] - critical[i - 1]);
                return PValue.of(LEVELS[i - 1] + share * (LEVELS[i] - LEVELS[i - 1]));
            }
        }
        return PValue.below(LEVELS[LEVELS.length - 1]);
    }

    /**
     * The verdict of the prewhitened test of Sul, Phillips and Choi (2005), from a wild bootstrap of a stationary
     * autoregression fitted to x. It is the same whatever the lags. A stationary series whose root is beyond
     * {@link Sieve#boundedRoot} is rejected too often.
     */
    public TestResult calibrate(double[] x, Bootstrap bootstrap) {
        TestResult published = test(x).test();

        return published.calibratedBy(bootstrap
                .forWork(100.0 * x.length)
                .test(
                        TestResult.of(prewhitened(x), Tail.UPPER),
                        stationaryLike(terms.residuals(x)).statistic(this::prewhitened)));
    }

    private Scheme<double[]> stationaryLike(double[] e) {
        var sieve = Sieve.stationary(MOST_SIEVE_LAGS, e, terms.count());
        double[] shocks = sieve.shocks()[0];
        double logVariance = FastMath.log(Vectors.dot(shocks, shocks) / e.length) + 2.0 * (sieve.lags() - 2) / e.length;
        Optional<LevelBeneathNoise> noisy = LevelBeneathNoise.of(e)
                .filter(level -> level.root() <= SLOWEST_BENEATH_NOISE && level.logVariance() < logVariance);
        return noisy.isPresent() ? noisy.get() : sieve.map(draw -> draw[0]);
    }

    /** The kernel's variance grows with the swings of a walk, and hides them. That of its shocks does not. */
    private double prewhitened(double[] x) {
        double[] e = terms.residuals(x);
        double root = Sieve.boundedRoot(e, terms.count());
        double[] shocks = Vectors.difference(e, root);
        return squaredSums(e)
                * (1 - root)
                * (1 - root)
                / Vectors.bartlettSum(terms.residuals(shocks), Lags.SHORT.count(e.length));
    }
}
