package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Maximum likelihood for the fractionally cointegrated VAR of Johansen and Nielsen (2012),
 *
 * <pre>Δᵈ(Xₜ − μ) = αΔᵈ⁻ᵇL_b(β′(Xₜ − μ) + ρ) + Σᵢ ΓᵢΔᵈL_bⁱ(Xₜ − μ) + ξ + εₜ,  L_b = 1 − Δᵇ,</pre>
 *
 * <p>where Δᵈ is cut off at the first observation. The whole sample is filtered, and the initial values are then left
 * out of the likelihood. The search over (d, b) is global, and reports every local maximum that it finds.
 *
 * <p>Immutable. Settings that contradict one another or the number of series throw {@link IllegalArgumentException};
 * data that allow no estimate throw {@link org.fracstudy.EstimationException}.
 */
public final class Fcvar {
    /** Which local maximum is the estimate. */
    public enum Choice {
        /** The global maximum. */
        HIGHEST,
        /**
         * The one with the largest b below its upper bound. Too many lags give equivalent maxima at smaller b (Carlini
         * and Santucci de Magistris 2019).
         */
        LARGEST_B
    }

    /** Filled in before an instance is made, and never changed afterwards. */
    private static final class Settings {
        int lags = 1;
        int rank = 1;
        int initialValues;
        boolean subtractsFirstRow;
        Deterministics deterministics = Deterministics.NONE;
        FractionalOrders orders = FractionalOrders.withDefaults();
        Choice choice = Choice.HIGHEST;
        double[][] alphaRows = {};
        double[][] betaRows = {};
        double[] betaValues = {};
    }

    private final Settings settings;

    private Fcvar(Settings settings) {
        this.settings = settings;
    }

    /** One lag, rank one, no initial values, no deterministic terms, 0.01 ≤ b ≤ d ≤ 2, and the global maximum. */
    public static Fcvar withDefaults() {
        return new Fcvar(new Settings());
    }

    private Settings copy() {
        var copy = new Settings();
        copy.lags = settings.lags;
        copy.rank = settings.rank;
        copy.initialValues = settings.initialValues;
        copy.subtractsFirstRow = settings.subtractsFirstRow;
        copy.deterministics = settings.deterministics;
        copy.orders = settings.orders;
        copy.choice = settings.choice;
        copy.alphaRows = settings.alphaRows;
        copy.betaRows = settings.betaRows;
        copy.betaValues = settings.betaValues;
        return copy;
    }

    /** Sets the number k of matrices Γᵢ. */
    public Fcvar withLags(int lags) {
        Arguments.requireLags(lags);
        Settings next = copy();
        next.lags = lags;
        return new Fcvar(next);
    }

    /** Sets the cointegrating rank. */
    public Fcvar withRank(int rank) {
        Arguments.require(rank >= 0, "the rank cannot be negative");
        Settings next = copy();
        next.rank = rank;
        return new Fcvar(next);
    }

    /** Sets the number of first rows that enter the filters but not the likelihood. */
    public Fcvar withInitialValues(int count) {
        Arguments.require(count >= 0, "the number of initial values cannot be negative");
        Settings next = copy();
        next.initialValues = count;
        return new Fcvar(next);
    }

    /**
     * Measures each series from its first value, which fixes μ there. No shift of the data then moves an estimate. A
     * level parameter makes this redundant.
     */
    public Fcvar withFirstRowSubtracted(boolean subtract) {
        Settings next = copy();
        next.subtractsFirstRow = subtract;
        return new Fcvar(next);
    }

    /** Sets the deterministic terms. */
    public Fcvar with(Deterministics deterministics) {
        Settings next = copy();
        next.deterministics = deterministics;
        return new Fcvar(next);
    }

    /** Sets the bounds and restrictions on d and b. */
    public Fcvar with(FractionalOrders orders) {
        Settings next = copy();
        next.orders = new OrderSpace(orders, true).source();
        return new Fcvar(next);
    }

    /** Sets the choice among local maxima. */
    public Fcvar with(Choice choice) {
        Settings next = copy();
        next.choice = choice;
        return new Fcvar(next);
    }

    /**
     * Fixes the cointegrating vectors, and sets the rank to their number. This replaces other restrictions on β. A
     * restricted constant stays free unless each vector ends with its value.
     */
    public Fcvar withBeta(double[]... vectors) {
        Arguments.require(vectors.length > 0, "a known beta needs at least one vector");
        for (double[] vector : vectors) {
            Arguments.require(vector.length == vectors[0].length, "the vectors of beta must have the same length");
        }
        double[] values = Matrices.flatten(vectors);
        return withRank(vectors.length).withBetaRestrictions(Matrices.identity(values.length), values);
    }

    /**
     * Imposes R·vec(β) = values, where vec joins the cointegrating vectors end to end. With a restricted constant, a
     * row may give each vector one more weight, for ρ.
     */
    public Fcvar withBetaRestrictions(double[][] rows, double[] values) {
        Arguments.require(rows.length == values.length, "each restriction on beta needs one value");
        Settings next = copy();
        next.betaRows = finiteCopy(rows);
        next.betaValues = finiteCopy(values)[0];
        return new Fcvar(next);
    }

    /** Imposes R·vec(α) = 0, where vec joins the relations' adjustment vectors end to end. */
    public Fcvar withAlphaRestrictions(double[]... rows) {
        Settings next = copy();
        next.alphaRows = finiteCopy(rows);
        return new Fcvar(next);
    }

    private static double[][] finiteCopy(double[]... rows) {
        for (double[] row : rows) {
            Arguments.require(Double.isFinite(Vectors.sum(row)), "restrictions need finite numbers");
        }
        return Matrices.copy(rows);
    }

    /** The number of lags. */
    public int lags() {
        return settings.lags;
    }

    /** The cointegrating rank. */
    public int rank() {
        return settings.rank;
    }

    /** The number of initial values. */
    public int initialValues() {
        return settings.initialValues;
    }

    /** The deterministic terms. */
    public Deterministics deterministics() {
        return settings.deterministics;
    }

    /** The bounds and restrictions on d and b. */
    public FractionalOrders orders() {
        return settings.orders;
    }

    Choice choice() {
        return settings.choice;
    }

    boolean subtractsFirstRow() {
        return settings.subtractsFirstRow;
    }

    boolean dependsOnOrigin() {
        var space = new OrderSpace(settings.orders, true);
        boolean vecm =
                space.directions().length == 0 && Arrays.equals(space.orders(new double[0]), new double[] {1, 1});
        return !settings.subtractsFirstRow
                && !settings.deterministics.hasLevel()
                && !(vecm && settings.deterministics != Deterministics.NONE && settings.initialValues > settings.lags);
    }

    /** Whether the restrictions on α and β would change with the unit of one of so many series. */
    boolean linksSeries(int series) {
        long normalised =
                Arrays.stream(settings.betaValues).filter(value -> value != 0).count();
        return normalised > settings.rank
                || Arrays.stream(SeriesArrays.join(settings.alphaRows, settings.betaRows))
                        .anyMatch(row -> IntStream.range(0, row.length)
                                        .filter(i -> row[i] != 0)
                                        .map(i -> i % (row.length / settings.rank))
                                        .filter(i -> i < series)
                                        .distinct()
                                        .count()
                                > 1);
    }

    /** Throws the IllegalArgumentException that an estimate on so many series would, without any data. */
    public void check(int series) {
        restrictions(layout(series, 0));
    }

    /** Why this model of so many series is no special case of another, as a clause; nothing if it is one. */
    public Optional<String> whyNotNestedIn(Fcvar larger, int series) {
        return new Nesting(this, larger, series).obstacle();
    }

    DesignColumns layout(int series, int regressors) {
        return new DesignColumns(series, settings.lags, settings.deterministics, regressors);
    }

    /** The orders that a search can move. Without a relation or a lag, b does not enter the likelihood. */
    OrderSpace space() {
        return new OrderSpace(settings.orders, settings.rank > 0 || settings.lags > 0);
    }

    int freeParameters(FcvarSample sample) {
        DesignColumns layout = layout(sample.series().length, sample.regressors().length);
        return space().directions().length
                + restrictions(layout).freeParameters()
                + layout.variables() * (layout.shortRun() + (settings.deterministics.hasLevel() ? 1 : 0));
    }

    /** This model with one series left out of every relation, beside its other restrictions. */
    public Fcvar excluding(int index, int series) {
        double[][] rows = SeriesArrays.join(settings.betaRows, zeros(index, series));
        return withBetaRestrictions(rows, Arrays.copyOf(settings.betaValues, rows.length));
    }

    /** This model with one series that adjusts to no relation, beside its other restrictions. */
    public Fcvar withWeaklyExogenous(int index, int series) {
        return withAlphaRestrictions(SeriesArrays.join(settings.alphaRows, zeros(index, series)));
    }

    private double[][] zeros(int index, int series) {
        Arguments.require(index >= 0 && index < series, "there is no such series");
        double[][] rows = new double[settings.rank][series * settings.rank];
        for (int j = 0; j < rows.length; j++) {
            rows[j][j * series + index] = 1;
        }
        return rows;
    }

    Restrictions restrictions(DesignColumns layout) {
        Arguments.require(
                settings.rank <= layout.variables(),
                "the rank cannot exceed the number of series, which is " + layout.variables());
        return new Restrictions(layout, settings.rank, settings.alphaRows, settings.betaRows, settings.betaValues);
    }

    /** This model with a level parameter in place of any restricted constant, and perhaps a drift; nothing if that constant is restricted further. */
    Optional<Fcvar> withLevel(int series, boolean drift) {
        boolean restrictsConstant = Arrays.stream(settings.betaRows).anyMatch(row -> row.length > series * rank());
        return restrictsConstant
                ? Optional.empty()
                : Optional.of(withFirstRowSubtracted(false)
                        .with(
                                drift || deterministics().hasUnrestrictedConstant()
                                        ? Deterministics.LEVEL_AND_UNRESTRICTED_CONSTANT
                                        : Deterministics.LEVEL));
    }

    /** This model at the given rank, without its restrictions on α and β. */
    Fcvar unrestricted(int rank) {
        return withRank(rank).withAlphaRestrictions().withBetaRestrictions(new double[0][], new double[0]);
    }

    /** Estimates the model on the series {@code x[i][t]}. */
    public FcvarFit estimate(double[]... x) {
        return estimate(FcvarSample.of(x));
    }

    /** Estimates the model on prepared data. A search that reaches its limit fails: {@link #fit} reports it instead. */
    public FcvarFit estimate(FcvarSample sample) {
        return fit(sample).convergedFit();
    }

    /** As {@link #estimate}, with the reasons for doubt and the further inference that {@link FcvarEstimate} has. */
    public FcvarEstimate fit(FcvarSample sample) {
        var estimation = new Estimation(this, sample);
        return estimation.fit(estimation.maxima(null));
    }

    /**
     * Estimates every rank from zero to the number of series, without restrictions on α and β. The highest likelihood
     * never falls as the rank rises.
     */
    public List<FcvarFit> estimateAllRanks(FcvarSample sample) {
        return fitAllRanks(sample).stream().map(FcvarEstimate::convergedFit).toList();
    }

    /** As {@link #estimateAllRanks}, in the manner of {@link #fit}. */
    public List<FcvarEstimate> fitAllRanks(FcvarSample sample) {
        return Estimation.nested(sample.series().length, this::unrestricted, sample);
    }

    /** The fits behind {@link LagSelection#of}, in the manner of {@link #fit}. */
    public List<FcvarEstimate> fitAllLags(FcvarSample sample, int maxLags) {
        Arguments.requireLags(maxLags);
        return Estimation.nested(maxLags, unrestricted(sample.series().length)::withLags, sample);
    }

    /**
     * The log-likelihood {@code [i][j]} at {@code d[i]} and {@code b[j]}, maximised over all other parameters. It is
     * NaN outside the bounds and where the regressors are collinear. Linear restrictions on (d, b) are not applied.
     */
    public double[][] profileLikelihood(FcvarSample sample, double[] d, double[] b) {
        var estimation = new Estimation(this, sample);
        return Steps.inParallel(
                        d.length,
                        i -> Arrays.stream(b)
                                .map(each -> estimation.profile(d[i], each))
                                .toArray())
                .toArray(double[][]::new);
    }

    /** Models are equal if all their settings are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fcvar that && Arrays.deepEquals(key(), that.key());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(key());
    }

    private Object[] key() {
        Settings s = settings;
        return new Object[] {
            s.lags,
            s.rank,
            s.initialValues,
            s.subtractsFirstRow,
            s.deterministics,
            s.orders.key(),
            s.choice,
            s.alphaRows,
            s.betaRows,
            s.betaValues
        };
    }
}
