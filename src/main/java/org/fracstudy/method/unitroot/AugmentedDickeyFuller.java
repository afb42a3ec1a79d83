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
import org.jspecify.annotations.Nullable;

/**
 * The augmented Dickey-Fuller test of a unit root (Dickey and Fuller 1979; Said and Dickey 1984): the t statistic of γ
 * in Δxₜ = deterministic terms + γxₜ₋₁ + δ₁Δxₜ₋₁ + ... + δₖΔxₜ₋ₖ + εₜ.
 *
 * <p>Lag orders are compared on the sample that the longest leaves, and the chosen one is fitted again on all the rows
 * that it can use.
 */
public final class AugmentedDickeyFuller {
    /** How the lag order k is chosen. */
    public enum Criterion {
        /** Least n ln(SSR) + 2k. */
        AIC,
        /** Least n ln(SSR) + k ln n. */
        BIC
    }

    private static final int LONG_SAMPLE = 500;

    private final Deterministic terms;
    /** Null if the lag order is fixed. */
    private final @Nullable Criterion criterion;

    private final OptionalInt longestLag;

    private AugmentedDickeyFuller(Deterministic terms, @Nullable Criterion criterion, OptionalInt longestLag) {
        Arguments.requireLags(longestLag.orElse(0));
        this.terms = terms;
        this.criterion = criterion;
        this.longestLag = longestLag;
    }

    /** A constant, and lags by BIC up to ⌈12(T/100)^¼⌉, or as many as leave half the rows as degrees of freedom. */
    public static AugmentedDickeyFuller withDefaults() {
        return new AugmentedDickeyFuller(Deterministic.CONSTANT, Criterion.BIC, OptionalInt.empty());
    }

    /** Sets the deterministic terms. */
    public AugmentedDickeyFuller with(Deterministic terms) {
        return new AugmentedDickeyFuller(terms, criterion, longestLag);
    }

    /** Chooses the lags by this criterion, up to the default maximum. */
    public AugmentedDickeyFuller with(Criterion criterion) {
        return new AugmentedDickeyFuller(terms, criterion, OptionalInt.empty());
    }

    /** Chooses the lags by this criterion, up to the given maximum. */
    public AugmentedDickeyFuller with(Criterion criterion, int maxLags) {
        return new AugmentedDickeyFuller(terms, criterion, OptionalInt.of(maxLags));
    }

    /** Fixes the number of lagged differences. */
    public AugmentedDickeyFuller withLags(int lags) {
        return new AugmentedDickeyFuller(terms, null, OptionalInt.of(lags));
    }

    /** Tests x for a unit root. The p-value is MacKinnon's asymptotic one, and the critical values his (2010). */
    public UnitRootTest test(double[] x) {
        Vectors.requireVariation(x);
        int maxLags = maxLags(x.length);
        // With a constant the level is irrelevant, and a large one would cost digits.
        double[] level = terms == Deterministic.NONE ? x : Vectors.demean(x);
        double[] changes = Vectors.difference(x);
        // A trend term absorbs any line, and a steep one would cost the moments their digits.
        int lags = criterion == null
                ? maxLags
                : fromMoments(terms == Deterministic.TREND ? Vectors.detrend(x) : x)
                        .lags();
        double[] y = Arrays.copyOfRange(changes, lags, changes.length);
        var fit = regressors(level, changes, lags).fit(y);
        if (Vectors.isNegligible(fit.residuals(), x)) {
            throw new EstimationException("the series follows its own lags exactly");
        }
        double tau = fit.tValue(terms.count());
        return new UnitRootTest(MacKinnon.test(tau, terms, y.length), lags, maxLags);
    }

    /** With more lags than this in a short sample, a criterion picks a regression that fits all but exactly. */
    private int defaultMaxLags(int length) {
        return Math.max(0, Math.min(LagOrders.schwert(length), (length / 2 - 2 - Math.max(1, terms.count())) / 2));
    }

    /**
     * The p-value from a wild bootstrap of a random walk whose steps have the dynamics of Δx (Cavaliere and Taylor
     * 2008). Each replicate chooses its own lags, unless the sample is long.
     */
    public TestResult calibrate(double[] x, Bootstrap bootstrap) {
        UnitRootTest result = test(x);
        var walks = RandomWalks.unlessReturning(result.lags(), x);
        AugmentedDickeyFuller repeated = forReplicates(x.length, result.lags());
        return bootstrap
                .forWork(100.0 * x.length)
                .test(result.test(), walks.statistic(walk -> repeated.statistic(walk[0])));
    }

    /**
     * The test to repeat in a simulation: this one, or in a long sample, where the choice hardly matters, that with the
     * lags chosen.
     */
    public AugmentedDickeyFuller forReplicates(int length, int chosenLags) {
        return length > LONG_SAMPLE ? withLags(chosenLags) : this;
    }

    /** With the most lags that a search would try in so many rows. */
    public AugmentedDickeyFuller withMostLags(int length) {
        return withLags(maxLags(length));
    }

    /** The statistic alone, from moments. That is many times faster than {@link #test}, and loses a few digits. */
    public double statistic(double[] x) {
        return fromMoments(x).statistic();
    }

    DickeyFullerRegression.Fit fromMoments(double[] x) {
        int maxLags = maxLags(x.length);
        LineSegment[] pieces = Arrays.copyOf(
                new LineSegment[] {LineSegment.step(0, x.length), LineSegment.ramp(0, x.length)}, terms.count());
        return DickeyFullerRegression.fit(
                new DetrendedSeries(new RunningSums(terms == Deterministic.NONE ? x : Vectors.demean(x), maxLags)),
                pieces,
                criterion == null ? null : (squares, rows, others) -> choose(squares, rows),
                maxLags);
    }

    private int maxLags(int length) {
        int maxLags = longestLag.orElseGet(() -> defaultMaxLags(length));
        EstimationException.requireRows(
                length,
                2L * maxLags + terms.count() + 3,
                "the ADF test with " + maxLags + " lags",
                maxLags > 0 ? "lower 'lags' or 'max-lags'" : "");
        return maxLags;
    }

    private int choose(double[] squares, int rows) {
        return LagOrders.byCriterion(squares, rows, criterion == Criterion.AIC ? 2 : FastMath.log(rows));
    }

    private LeastSquares regressors(double[] level, double[] changes, int lags) {
        int end = changes.length;
        double[][] lagged = new double[lags + 1][];
        Arrays.setAll(lagged, k -> Arrays.copyOfRange(k == 0 ? level : changes, lags - k, end - k));
        return LeastSquares.on(SeriesArrays.join(SeriesArrays.polynomial(terms.count(), end - lags), lagged));
    }
}
