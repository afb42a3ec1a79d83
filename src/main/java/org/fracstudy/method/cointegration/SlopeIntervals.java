package org.fracstudy.method.cointegration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.ChangingVariance;
import org.fracstudy.method.memory.ExactLocalWhittle;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * 95% intervals for the slopes of yₜ = β′xₜ + μ + uₜ, whatever the memory of x and of u, and however they are correlated.
 *
 * <p>Some filter (1 − φL)Δᵈ turns u into shocks, and another each regressor. With y and x filtered like u, the error of the
 * regression is that shock, and adding the shocks of x removes its correlation with them. The interval holds each slope
 * at which Whittle’s likelihood over a band of frequencies, with all filters profiled out, is near enough to its maximum.
 */
public final class SlopeIntervals {
    private static final Bandwidth BAND = Bandwidth.power(0.7);
    private static final double CHI_SQUARED = 3.841;

    /** The likelihood ratio’s 95% point grows by this times the parameters for each row. Found by simulation. */
    private static final double SMALL_SAMPLE = 2;

    /** The price in deviance of a root or of a lagged shock. It is half of Akaike’s, since to miss one biases the slope. */
    private static final double PRICE = 1;

    /** No model of the regressors brings back a filter of u that trails by so much with the best of them. */
    private static final double HOPELESS = 25;

    private static final double LEAST_MEMORY = -0.3;

    /** How far the memories that are tried reach beyond the estimate for a regressor. */
    private static final double ABOVE_ESTIMATE = 0.4;

    private static final double[] ROOTS = {0, 0.3, 0.5, 0.65, 0.77, 0.86, 0.93};

    /** An interval for one slope. */
    public record Interval(double lower, double upper) {}

    /**
     * (1 − φL)Δᵈ, with some series so filtered, as ordinates in the band.
     *
     * @param charge its part in the deviance, apart from the sum of squares
     * @param steepness how much more it damps the first frequency than the last, which orders filters by persistence
     */
    private record Filter(double memory, double root, double charge, double steepness, double[][] columns) {}

    /** A filter for each regressor, and how far their deviance lies above the least. */
    private record Regressors(List<Filter> filters, double excess) {}

    /** One model of the errors and the regressors. It has no slopes if u is as persistent as a regressor. */
    private record Account(double deviance, Filter errors, double[] slopes, double[] standardErrors) {}

    private final double[] y;
    private final double[][] x;
    private final Fourier fourier;
    private final double[] cos;
    private final double[] sin;
    private final double reach;

    private SlopeIntervals(double[] y, double[][] x) {
        this.y = y;
        this.x = x;
        int m = BAND.frequencies(y.length);
        int parameters = 3 * x.length + 3;
        if (m < parameters) {
            throw new EstimationException("the sample has too few frequencies for an interval");
        }
        reach = CHI_SQUARED * (1 + SMALL_SAMPLE * parameters / (2.0 * m));
        fourier = Fourier.of(y.length, m);
        cos = Arrays.stream(fourier.frequencies()).map(FastMath::cos).toArray();
        sin = Arrays.stream(fourier.frequencies()).map(FastMath::sin).toArray();
    }

    /**
     * An interval for each series x[i]; nothing if u may be as persistent as some combination of them, since the
     * slopes are then not identified. That is no test of cointegration, which the caller must make.
     */
    public static Optional<List<Interval>> of(double[] y, double[]... x) {
        Independence.require(y, x);
        return new SlopeIntervals(
                        Vectors.demean(y), Arrays.stream(x).map(Vectors::demean).toArray(double[][]::new))
                .intervals();
    }

    private Optional<List<Interval>> intervals() {
        double[][] parts = parts();
        double[] highest = Arrays.stream(parts)
                .mapToDouble(part -> Math.max(
                                0,
                                ExactLocalWhittle.withDefaults().estimate(part).d())
                        + ABOVE_ESTIMATE)
                .toArray();
        List<Regressors> regressors = regressors(parts, highest);
        List<Account> accounts =
                accounts(regressors, Arrays.stream(highest).max().orElseThrow());
        Account best = best(accounts);
        if (best.slopes.length == 0) {
            return Optional.empty();
        }
        double limit = best.deviance + reach * inflation(best, parts, regressors.get(0));
        List<Account> near =
                accounts.stream().filter(each -> each.deviance < limit).toList();
        return near.stream().anyMatch(each -> each.slopes.length == 0)
                ? Optional.empty()
                : Optional.of(IntStream.range(0, x.length)
                        .mapToObj(i -> span(near, i, limit))
                        .toList());
    }

    private static Account best(List<Account> accounts) {
        return accounts.stream()
                .min(Comparator.comparingDouble(Account::deviance))
                .orElseThrow();
    }

    private static Interval span(List<Account> near, int i, double limit) {
        double lower = Double.POSITIVE_INFINITY;
        double upper = Double.NEGATIVE_INFINITY;
        for (Account each : near) {
            double margin = Math.sqrt(limit - each.deviance) * each.standardErrors[i];
            lower = Math.min(lower, each.slopes[i] - margin);
            upper = Math.max(upper, each.slopes[i] + margin);
        }
        return new Interval(lower, upper);
    }

    /** Each regressor less what the earlier ones and a trend explain, so that a relation among them shows as low memory. */
    private double[][] parts() {
        double[][] parts = Arrays.stream(x).map(Vectors::detrend).toArray(double[][]::new);
        for (int i = x.length - 1; i > 0; i--) {
            double[][] earlier = Arrays.copyOf(parts, i);
            int narrow = Math.max(i, (int) Math.sqrt(cos.length));
            parts[i] = NarrowBand.residuals(NarrowBand.slopes(narrow, parts[i], earlier), parts[i], earlier);
        }
        return parts;
    }

    /** The best filters first, and then each change of one of them that the data allow. */
    private List<Regressors> regressors(double[][] parts, double[] highest) {
        List<List<Filter>> ranked = IntStream.range(0, parts.length)
                .mapToObj(i -> memories(highest[i])
                        .flatMap(d -> filters(d, whitened(parts[i], d)))
                        .sorted(Comparator.comparingDouble(this::deviance))
                        .toList())
                .toList();
        List<Filter> best = ranked.stream().map(each -> each.get(0)).toList();
        var all = new ArrayList<>(List.of(new Regressors(best, 0)));
        for (int i = 0; i < parts.length; i++) {
            for (Filter other : ranked.get(i).subList(1, ranked.get(i).size())) {
                double excess = deviance(other) - deviance(best.get(i));
                if (excess < reach) {
                    var changed = new ArrayList<>(best);
                    changed.set(i, other);
                    all.add(new Regressors(changed, excess));
                }
            }
        }
        return all;
    }

    private double deviance(Filter ofOne) {
        return ofOne.charge + 4 * cos.length * FastMath.log(Vectors.norm(ofOne.columns[0]));
    }

    /** In steps of one standard error. Half a step keeps them off zero, where the level leaves the band. */
    private Stream<Double> memories(double highest) {
        double step = 0.5 / Math.sqrt(cos.length);
        return IntStream.rangeClosed((int) Math.floor(LEAST_MEMORY / step), (int) (highest / step))
                .mapToObj(k -> (k + 0.5) * step);
    }

    /** A filter for each root, from series to which Δᵈ has been applied. */
    private Stream<Filter> filters(double d, double[]... differenced) {
        double[][] band = Arrays.stream(differenced)
                .map(each -> NarrowBand.band(fourier, each))
                .toArray(double[][]::new);
        return Arrays.stream(ROOTS).mapToObj(root -> {
            double[] logGain = Arrays.stream(cos)
                    .map(c -> d * FastMath.log(2 - 2 * c) + FastMath.log(1 - 2 * root * c + root * root))
                    .toArray();
            return new Filter(
                    d,
                    root,
                    (root == 0 ? 0 : PRICE) - 2 * Vectors.sum(logGain),
                    logGain[cos.length - 1] - logGain[0],
                    Arrays.stream(band)
                            .map(column -> Vectors.plus(column, -root, lag(column)))
                            .toArray(double[][]::new));
        });
    }

    /** Δᵈ of a series, less the constant and the trend that fit it best after the filter. */
    private static double[] whitened(double[] series, double d) {
        return LeastSquares.fit(
                        FractionalFilter.difference(series, d),
                        Arrays.stream(SeriesArrays.polynomial(2, series.length))
                                .map(term -> FractionalFilter.difference(term, d))
                                .toArray(double[][]::new))
                .residuals();
    }

    private List<Account> accounts(List<Regressors> regressors, double highest) {
        List<FractionalFilter> series = Arrays.stream(SeriesArrays.join(x, new double[][] {Vectors.ones(y.length), y}))
                .map(FractionalFilter::new)
                .toList();
        List<Account> first = memories(highest)
                .flatMap(d -> filters(
                        d, series.stream().map(each -> each.difference(d)).toArray(double[][]::new)))
                .map(errors -> best(fits(errors, regressors.get(0))))
                .toList();
        double limit = best(first).deviance + HOPELESS;
        return first.stream()
                .filter(account -> account.deviance < limit)
                .flatMap(account -> regressors.stream().flatMap(each -> fits(account.errors, each).stream()))
                .toList();
    }

    /** The regression without and with the lagged shocks of x. The filter’s columns are those of x, the level and y. */
    private List<Account> fits(Filter errors, Regressors regressors) {
        int p = x.length;
        double[][] shocks =
                regressors.filters.stream().map(each -> each.columns[0]).toArray(double[][]::new);
        double[][] r = Matrices.copy(SeriesArrays.join(
                Arrays.copyOf(errors.columns, p + 1),
                shocks,
                Arrays.stream(shocks).map(this::lag).toArray(double[][]::new),
                new double[][] {errors.columns[p + 1]}));
        Matrices.triangularise(r);
        double[] target = r[r.length - 1];
        boolean identified = regressors.filters.stream().allMatch(each -> each.steepness > errors.steepness);
        var accounts = new ArrayList<Account>();
        for (int lags : new int[] {0, p}) {
            int used = 2 * p + 1 + lags;
            double squares = Vectors.dot(target, used, target, used, r.length - used);
            double sigma = Math.sqrt(squares / (2 * cos.length - used));
            double[][] inverse = !identified
                    ? new double[0][]
                    : Matrices.transpose(
                            Arrays.stream(Matrices.identity(used))
                                    .map(unit -> Matrices.backSubstitute(r, 0, unit))
                                    .toArray(double[][]::new),
                            p);
            accounts.add(new Account(
                    errors.charge + regressors.excess + lags * PRICE + 2 * cos.length * FastMath.log(squares),
                    errors,
                    Matrices.apply(inverse, Arrays.copyOf(target, used)),
                    Arrays.stream(inverse)
                            .mapToDouble(row -> sigma * Vectors.norm(row))
                            .toArray()));
        }
        return accounts;
    }

    /** The ordinates of a series one row earlier, but for its ends. */
    private double[] lag(double[] w) {
        double[] out = new double[w.length];
        for (int j = 0; j < cos.length; j++) {
            out[2 * j] = cos[j] * w[2 * j] + sin[j] * w[2 * j + 1];
            out[2 * j + 1] = cos[j] * w[2 * j + 1] - sin[j] * w[2 * j];
        }
        return out;
    }

    /** What a variance that changes in both u and x adds to that of a slope. */
    private double inflation(Account best, double[][] parts, Regressors regressors) {
        double[] e = shocks(NarrowBand.residuals(best.slopes, y, x), best.errors);
        return IntStream.range(0, parts.length)
                .mapToDouble(i -> {
                    Filter own = regressors.filters.get(i);
                    double[] weights = Arrays.stream(fourier.frequencies())
                            .map(frequency -> FastMath.pow(frequency, best.errors.memory - own.memory))
                            .toArray();
                    return ChangingVariance.inflation(weights, e, shocks(parts[i], own));
                })
                .max()
                .orElseThrow();
    }

    private static double[] shocks(double[] series, Filter filter) {
        double[] e = whitened(series, filter.memory);
        for (int t = e.length - 1; t > 0; t--) {
            e[t] -= filter.root * e[t - 1];
        }
        return e;
    }
}
