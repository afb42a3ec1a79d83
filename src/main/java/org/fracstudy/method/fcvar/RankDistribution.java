package org.fracstudy.method.fcvar;

import java.util.Arrays;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.CriticalValues;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Tails;
import org.fracstudy.work.Cache;

/**
 * The asymptotic null distribution of the likelihood ratio test of rank r against rank p, with q = p − r (Johansen and
 * Nielsen 2012).
 *
 * <p>For b below ½ it is χ², with a degree of freedom for each parameter restricted: q², or q(q + 1) with a restricted
 * constant. A level parameter is estimated under both hypotheses, so it counts as a restricted constant only from b =
 * ½.
 *
 * <p>From b = ½ to 2 it is a functional of fractional Brownian motion, interpolated in a simulated table for q up to
 * 12. P-values below 0.001 are extrapolated, and give only an order of magnitude.
 */
public final class RankDistribution {
    /** By degrees of freedom, the χ² quantiles at the table’s levels. Each takes a search. */
    private static final Cache<Double, double[]> QUANTILES = new Cache<>();

    private RankDistribution() {}

    /**
     * Returns the probability that the statistic is exceeded under the null.
     *
     * @param restrictedConstant true for a model with ρ, and from b = ½ for one with a level parameter
     */
    public static double pValue(double statistic, int q, double b, boolean restrictedConstant) {
        if (Double.isNaN(statistic)) {
            throw new IllegalArgumentException("the statistic is not a number");
        }
        double df = degreesOfFreedom(q, b, restrictedConstant);
        if (statistic == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double equivalent = b < 0.5
                ? statistic
                : interpolate(statistic, RankTable.criticalValues(q, b, restrictedConstant), chiSquared(df));
        return Tails.chiSquared(equivalent, df);
    }

    /** The statistic with its p-value and critical values. */
    public static TestResult test(double statistic, int q, double b, boolean restrictedConstant) {
        return TestResult.of(statistic, Tail.UPPER, pValue(statistic, q, b, restrictedConstant))
                .with(CriticalValues.of(level -> criticalValue(level, q, b, restrictedConstant)));
    }

    /** Returns the critical value at a level such as 0.05. It is the inverse of {@link #pValue}. */
    public static double criticalValue(double level, int q, double b, boolean restrictedConstant) {
        Arguments.requireLevel(level);
        double df = degreesOfFreedom(q, b, restrictedConstant);
        double equivalent = Tails.chiSquaredQuantile(1 - level, df);
        return b < 0.5
                ? equivalent
                : interpolate(equivalent, chiSquared(df), RankTable.criticalValues(q, b, restrictedConstant));
    }

    private static double degreesOfFreedom(int q, double b, boolean restrictedConstant) {
        if (q < 1 || !(b > 0)) {
            throw new IllegalArgumentException("q and b must be positive, but are " + q + " and " + b);
        }
        if (b > 2 || (b >= 0.5 && q > 12)) {
            throw new EstimationException("the rank test is tabulated only for b up to 2 and 12 common trends");
        }
        return q * (q + (restrictedConstant ? 1.0 : 0.0));
    }

    private static double[] chiSquared(double df) {
        return QUANTILES.get(
                df,
                () -> Arrays.stream(RankTable.levels())
                        .map(level -> Tails.chiSquaredQuantile(1 - level, df))
                        .toArray());
    }

    /** Against χ² quantiles the table's are almost a straight line, which starts at the origin. */
    private static double interpolate(double x, double[] from, double[] to) {
        if (x <= from[0]) {
            return x * to[0] / from[0];
        }
        int upper = 1;
        while (upper < from.length - 1 && x > from[upper]) {
            upper++;
        }
        // Beyond the table, a longer chord gives a steadier slope.
        int lower = x > from[upper] ? upper - 4 : upper - 1;
        return to[upper] + (x - from[upper]) * (to[upper] - to[lower]) / (from[upper] - from[lower]);
    }
}
