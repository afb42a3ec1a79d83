package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Cache;
import org.fracstudy.work.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * Data prepared for FCVAR estimation. Models that have the same lags, initial values, deterministic terms and bounds
 * share their filtering through it, whatever their rank and restrictions. Thread-safe; sharing changes no result.
 */
public final class FcvarSample {
    private final double[][] x;
    private final double[][] regressors;
    private final boolean compressed;
    private final @Nullable Replicate replicate;
    private final Cache<List<Object>, Filtered> filtered = new Cache<>();
    private final Lazy<Optional<HighsAndLows>> highsAndLows;

    /**
     * The data less {@code origin}, with one design for the search and one to check it.
     *
     * @param components the principal components of the standardised series, in the units of the data
     */
    record Filtered(
            DesignColumns layout,
            int initialValues,
            int observations,
            double[] origin,
            double[] mean,
            double[][] components,
            Design fast,
            DirectDesign direct,
            @Nullable Replicate replicate) {}

    private FcvarSample(double[][] x, double[][] regressors, boolean compressed, @Nullable Replicate replicate) {
        this.replicate = replicate;
        this.regressors = regressors;
        this.x = x;
        this.compressed = compressed;
        highsAndLows = Lazy.of(() -> HighsAndLows.of(x));
    }

    /**
     * Copies and checks the series {@code x[i][t]}.
     *
     * @throws EstimationException if a series is constant, a straight line or not finite
     */
    public static FcvarSample of(double[]... x) {
        Arguments.requireOneLength(x);
        Arrays.stream(x).forEach(Vectors::requireVariation);
        return new FcvarSample(Matrices.copy(x), new double[0][], true, null);
    }

    /** The same series with dummies or exogenous series, which enter each equation unfiltered, as ξ does. */
    public FcvarSample withRegressors(double[]... columns) {
        Arguments.requireOneLength(SeriesArrays.join(x, columns));
        Arrays.stream(columns).forEach(Vectors::requireFinite);
        return new FcvarSample(x, Matrices.copy(columns), compressed, replicate);
    }

    /** Other series with the same regressors. */
    FcvarSample withSeries(double[][] series) {
        return of(series).withRegressors(regressors);
    }

    /** The same for series that are drawn from a model, and serve only for a likelihood ratio. */
    FcvarSample withReplicate(double[][] series, Replicate known) {
        Arrays.stream(series).forEach(Vectors::requireVariation);
        return new FcvarSample(series, regressors, compressed, known);
    }

    double[][] regressors() {
        return regressors;
    }

    /** The same data, filtered afresh at each evaluation of the likelihood. */
    FcvarSample uncompressed() {
        return new FcvarSample(x, regressors, false, replicate);
    }

    double[][] series() {
        return x;
    }

    /** The series as the highs and lows of one price, if they are that. */
    Optional<HighsAndLows> highsAndLows() {
        return highsAndLows.get();
    }

    Filtered filtered(DesignColumns layout, int initialValues, boolean subtractFirstRow, OrderSpace space) {
        long columns = layout.unfiltered() + (layout.lags() + 2L) * layout.series();
        EstimationException.requireRows(
                x[0].length,
                initialValues + columns + 10,
                "this FCVAR model",
                (layout.lags() > 0 ? "take fewer lags" : "take fewer series")
                        + (initialValues > 0 ? " or initial values" : ""));
        OrderSpace span =
                replicate == null ? space : new OrderSpace(replicate.widest().orders(), true);
        int lowest = span.lowestOrder();
        int highest = span.highestOrder(layout.lags());
        // With a level parameter the origin is arbitrary, so a shift of the data need not reach the search at all.
        boolean shifted = subtractFirstRow || layout.deterministics().hasLevel();
        return filtered.get(
                List.of(layout.lags(), layout.deterministics(), initialValues, shifted, lowest, highest),
                () -> filter(layout, initialValues, shifted, lowest, highest));
    }

    private Filtered filter(DesignColumns layout, int initialValues, boolean shifted, int lowest, int highest) {
        if (replicate == null) {
            requireIndependence(initialValues, layout.lags());
        }
        int length = x[0].length;
        double[] origin = new double[x.length];
        double[] mean = new double[x.length];
        double[][] centred = new double[x.length][];
        for (int i = 0; i < x.length; i++) {
            origin[i] = shifted ? x[i][0] : 0;
            centred[i] = Vectors.minus(x[i], origin[i]);
            mean[i] = Vectors.mean(centred[i]);
        }
        double[][] unfiltered = layout.unfilteredColumns(regressors, length);
        if (Matrices.span(SeriesArrays.slice(unfiltered, initialValues, length)).length < unfiltered.length) {
            throw new EstimationException(
                    "a dummy or exogenous series is zero after the initial values, or repeats the others: "
                            + "leave it out");
        }
        var direct = new DirectDesign(centred, unfiltered, layout, initialValues);
        Design fast = compressed
                ? new CompressedDesign(
                        centred,
                        unfiltered,
                        layout,
                        initialValues,
                        FilterBasis.covering(
                                length,
                                lowest,
                                highest,
                                replicate == null
                                        ? FilterBasis.EXACT
                                        : FilterBasis.rough(
                                                layout.lags(),
                                                replicate.origin().d(),
                                                replicate.widest().orders().minB)),
                        direct)
                : direct;
        return new Filtered(
                layout, initialValues, length - initialValues, origin, mean, components(), fast, direct, replicate);
    }

    private double[][] components() {
        double[][] r = new double[x.length][];
        Arrays.setAll(r, i -> Vectors.demean(x[i]));
        Matrices.triangularise(r);
        double[] lengths = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            lengths[i] = Vectors.norm(r[i]);
            r[i] = Matrices.scale(Arrays.copyOf(r[i], x.length), 1 / lengths[i]);
        }
        double[][] components = Matrices.transpose(r, x.length);
        Matrices.orthogonalise(components);
        for (double[] component : components) {
            Arrays.setAll(component, i -> component[i] * lengths[i] / Math.sqrt(x[0].length));
        }
        return components;
    }

    private void requireIndependence(int initialValues, int lags) {
        double[][] changes = new double[x.length][];
        for (int i = 0; i < x.length; i++) {
            double[] used = Arrays.copyOfRange(x[i], initialValues, x[i].length);
            Vectors.requireVariation(used);
            changes[i] = Vectors.demean(Vectors.difference(used));
        }
        if (Matrices.span(changes).length < x.length) {
            throw new EstimationException("the series are identical or collinear");
        }
        double[][] lagged = new double[x.length * (lags + 2)][];
        int rows = changes[0].length - lags - 1;
        Arrays.setAll(lagged, j -> Arrays.copyOfRange(changes[j % x.length], j / x.length, j / x.length + rows));
        Arrays.setAll(lagged, j -> Vectors.demean(lagged[j]));
        if (rows > lagged.length && Matrices.span(lagged).length < lagged.length) {
            throw new EstimationException(
                    "a series is an exact function of earlier values, so the likelihood has no maximum");
        }
    }
}
