package org.fracstudy.method.unitroot;

import java.util.function.IntUnaryOperator;
import org.fracstudy.EstimationException;
import org.fracstudy.method.calibration.CalibratedTest;
import org.fracstudy.method.calibration.Calibration;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Sieve;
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

    /** How the true p-value relates to the one reported. */
    public enum Bound {
        /** The statistic is within the table. */
        NONE,
        /** The p-value is below the 0.01 reported. */
        BELOW,
        /** The p-value is above the 0.10 reported. */
        ABOVE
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

    /** The outcome of the test. A small p-value rejects stationarity; {@code bound} says if it is only a bound. */
    public record Result(double statistic, double pValue, Bound bound, int lags) {}

    /** Tests x for stationarity. */
    public Result test(double[] x) {
        Vectors.requireVariation(x);
        int n = x.length;
        int lags = lagsForLength.applyAsInt(n);
        EstimationException.requireRows(
                n, lags + 2L + terms.count(), "the KPSS test with " + lags + " lags", lags > 0 ? "lower 'lags'" : "");
        return result(statistic(terms.residuals(x), lags), lags);
    }

    private static double statistic(double[] e, int lags) {
        double sum = 0;
        double squares = 0;
        for (double each : e) {
            sum += each;
            squares += sum * sum;
        }
        return squares / (e.length * Vectors.bartlettSum(e, lags));
    }

    private Result result(double eta, int lags) {
        double[] critical = terms == Deterministic.TREND ? TREND : CONSTANT;
        if (eta < critical[0]) {
            return new Result(eta, LEVELS[0], Bound.ABOVE, lags);
        }
        for (int i = 1; i < critical.length; i++) {
            if (eta <= critical[i]) {
                double share = (eta - critical[i - 1]) / (critical[i] - critical[i - 1]);
                return new Result(eta, LEVELS[i - 1] + share * (LEVELS[i] - LEVELS[i - 1]), Bound.NONE, lags);
            }
        }
        return new Result(eta, LEVELS[LEVELS.length - 1], Bound.BELOW, lags);
    }

    /**
     * The p-value from a wild bootstrap of a stationary autoregression fitted to x. Its first autocorrelation is held
     * to at most 1 − 1/√T, so a series nearer than that to a unit root is still rejected too often.
     */
    public CalibratedTest calibrate(double[] x, Calibration calibration) {
        Result result = test(x);
        var sieve = Sieve.stationary(MOST_SIEVE_LAGS, terms.residuals(x), terms.count());
        return calibration
                .forWork(100.0 * x.length)
                .test(
                        result.statistic(),
                        seed -> statistic(terms.residuals(sieve.draw(new RandomStream(seed, 0))[0]), result.lags()));
    }

    /** The asymptotic critical values, from the paper's Table 1. */
    public CriticalValues criticalValues() {
        double[] critical = terms == Deterministic.TREND ? TREND : CONSTANT;
        return new CriticalValues(critical[3], critical[1], critical[0]);
    }
}
