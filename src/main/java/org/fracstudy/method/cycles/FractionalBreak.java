package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.LongSample;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/**
 * Dates one break under fractional integration, after Gil-Alana (2008). In regime i, yₜ = αᵢ + βᵢt + xₜ and
 * (1 − L)^dᵢ xₜ = uₜ. The date, the two orders and the coefficients minimise the sum of squares of uₜ. Each regime's
 * filter and time count start at its own first observation.
 *
 * <p>This is an estimate, not a test: it returns a date whether or not the series has a break.
 */
public final class FractionalBreak {
    private static final int SHORTEST_REGIME = 8;

    /** The dates, best first by their interpolated sums of squares, that are fitted directly. */
    private static final int FINALISTS = 4;

    /** The dates at which a coarse pass searches all orders of the new regime. */
    private static final int PROBES = 5;

    private final Trend trend;
    private final double trimming;
    private final boolean exhaustive;

    /**
     * The fit of one regime.
     *
     * @param atBound whether d is −1 or 3, the limits of the search
     * @param coefficients α and β, as far as the terms have them
     */
    public record Regime(double d, boolean atBound, double[] coefficients, double sumOfSquares) {}

    /**
     * The best split.
     *
     * @param breakAfter the number of observations in the old regime
     * @param earliest the least such number that was tried
     * @param profile the sum of squares for each one tried, from the earliest
     */
    public record Result(int breakAfter, Regime before, Regime after, int earliest, double[] profile) {}

    private FractionalBreak(Trend trend, double trimming, boolean exhaustive) {
        this.trend = trend;
        this.trimming = trimming;
        this.exhaustive = exhaustive;
    }

    /** A linear trend in each regime, and 15% trimming. */
    public static FractionalBreak withDefaults() {
        return new FractionalBreak(Trend.of(Terms.TREND), 0.15, false);
    }

    /** The terms of each regime, which cannot have a break of their own. */
    public FractionalBreak with(Terms terms) {
        Arguments.require(!terms.hasBreak(), "the terms of a regime cannot have a break of their own");
        return new FractionalBreak(Trend.of(terms), trimming, exhaustive);
    }

    /** Each regime holds at least this share of the sample, rounded down, and at least eight observations. */
    public FractionalBreak withTrim(double share) {
        Arguments.requireTrim(share);
        return new FractionalBreak(trend, share, exhaustive);
    }

    /**
     * Whether every order is tried at every date, however long the sample. By default, above 3,000 rows, a coarse pass
     * over a few dates narrows the orders of the new regime. Every date is tried in either case.
     */
    FractionalBreak withExhaustiveSearch(boolean wanted) {
        return new FractionalBreak(trend, trimming, wanted);
    }

    /** Whether a series of this length gets the coarse pass. */
    public boolean isCoarse(int length) {
        return !exhaustive && length > LongSample.ABOVE_ROWS;
    }

    /** Dates the break of y. */
    public Result estimate(double[] y) {
        int n = y.length;
        EstimationException.requireRows(n, 2 * SHORTEST_REGIME + 1, "dating a break");
        Vectors.requireVariation(y);
        int earliest = Math.max(SHORTEST_REGIME, Vectors.share(n, trimming));
        double[] profile = BreakProfile.of(y, trend, earliest, isCoarse(n) ? probe(y, earliest) : BreakProfile.ORDERS);
        List<Result> finalists = Steps.inParallel(
                Vectors.lowest(profile, FINALISTS)
                        .map(i -> earliest + i)
                        .sorted()
                        .boxed()
                        .toList(),
                b -> new Result(b, fit(Arrays.copyOf(y, b)), fit(Arrays.copyOfRange(y, b, n)), earliest, profile));
        finalists.forEach(
                each -> profile[each.breakAfter - earliest] = each.before.sumOfSquares + each.after.sumOfSquares);
        Result best =
                Collections.min(finalists, Comparator.comparingDouble(each -> profile[each.breakAfter - earliest]));
        requireNoise(Arrays.copyOf(y, best.breakAfter));
        requireNoise(Arrays.copyOfRange(y, best.breakAfter, n));
        return best;
    }

    /** The order of the new regime at a few evenly spaced dates. */
    private double[] probe(double[] y, int earliest) {
        return IntStream.range(0, PROBES)
                .parallel()
                .map(i -> earliest + (int) ((y.length - 2L * earliest) * i / (PROBES - 1)))
                .mapToDouble(b -> fit(Arrays.copyOfRange(y, b, y.length)).d)
                .toArray();
    }

    private Regime fit(double[] y) {
        UnaryOperator<double[]> filter = Transforms.filterOf(y);
        DoubleFunction<LeastSquares.Fit> regression = d -> {
            double[] weights = FractionalFilter.weights(d, y.length);
            return LeastSquares.fit(filter.apply(weights), trend.filtered(weights));
        };
        var best = ScalarSearch.minima(d -> regression.apply(d).sumOfSquares(), BreakProfile.ORDERS)
                .get(0);
        return new Regime(best.x(), best.atBound(), regression.apply(best.x()).coefficients(), best.value());
    }

    private void requireNoise(double[] y) {
        if (Vectors.isNegligible(LeastSquares.fit(y, trend.regressors(y.length)).residuals(), y)) {
            throw new EstimationException("the deterministic terms fit one regime exactly, so it has no order");
        }
    }
}
