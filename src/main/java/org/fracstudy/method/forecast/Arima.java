package org.fracstudy.method.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.GlobalSearch;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.LongSample;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Maximiser.Maximum;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Regression with ARIMA(p, d, q) errors, φ(L)(1 − L)ᵈ(yₜ − β′zₜ) = θ(L)εₜ with θ(L) = 1 + θ₁L + ..., by the exact
 * Gaussian likelihood of the differences. No constant is added: with d = 1, the regressor t gives a drift.
 *
 * <p>The likelihood often has several maxima, so the search starts from a grid over all stationary and invertible
 * models.
 */
public final class Arima {
    /** The most that p + q may be, since the grid grows fivefold with each. */
    private static final int MOST_TERMS = 6;

    private static final double LIMIT = 0.9999;
    private static final double[] AXIS = {-LIMIT, -0.6, 0, 0.6, LIMIT};

    /**
     * After a coarse pass, a model or a maximum is dropped if its approximate −2ℓ, with any penalty, is this far behind the best.
     */
    private static final double BEHIND = 4;

    /** The most maxima of one model that are then climbed exactly. */
    private static final int CLIMBS = 2;

    /** A series that shares this much of its rows with another has its maximum in the same place. */
    private static final double NEARLY_ALL = 0.95;

    private final int p;
    private final int d;
    private final int q;
    private final boolean coarse;

    private Arima(int p, int d, int q, boolean coarse) {
        this.p = p;
        this.d = d;
        this.q = q;
        this.coarse = coarse;
    }

    /** The model of these orders, where d is at most 2 and p + q at most 6. */
    public static Arima of(int p, int d, int q) {
        if (p < 0 || q < 0 || d < 0 || d > 2 || (long) p + q > MOST_TERMS) {
            throw new IllegalArgumentException(
                    "no order may be negative, d may be at most 2, and p + q at most " + MOST_TERMS);
        }
        return new Arima(p, d, q, false);
    }

    /**
     * Whether more than 3,000 rows are first searched by Whittle's approximation, so that the exact likelihood is
     * climbed only from its best maxima. By default they are not.
     */
    public Arima withCoarsePass(boolean wanted) {
        return new Arima(p, d, q, wanted);
    }

    /**
     * The model with d differences, and p and q up to {@code most} each, for which −2ℓ plus a penalty on each parameter
     * is least.
     */
    public static Arima chosen(int d, int most, double penalty, double[] y, double[]... regressors) {
        return of(most, d, most).bestNested(penalty, y, regressors);
    }

    /** As {@link #chosen}, among the models whose p and q are at most this one's. */
    public Arima bestNested(double penalty, double[] y, double[]... regressors) {
        List<Arima> models = IntStream.range(0, (p + 1) * (q + 1))
                .mapToObj(i -> new Arima(i / (q + 1), d, i % (q + 1), coarse))
                .toList();
        if (isCoarse(y)) {
            WhittleArmaLikelihood rough = rough(differences(y, regressors));
            double[] criteria = models.stream()
                    .mapToDouble(model -> -2 * model.roughMaxima(rough).get(0).value() + penalty * (model.p + model.q))
                    .toArray();
            double least = Arrays.stream(criteria).min().orElseThrow();
            models = IntStream.range(0, criteria.length)
                    .filter(i -> criteria[i] <= least + BEHIND)
                    .mapToObj(models::get)
                    .toList();
        }
        return models.stream()
                .map(model -> model.fit(y, regressors))
                .min(Comparator.comparingDouble(fit -> -2 * fit.logLikelihood() + penalty * fit.parameters()))
                .orElseThrow()
                .model;
    }

    /** p. */
    public int arOrder() {
        return p;
    }

    /** q. */
    public int maOrder() {
        return q;
    }

    /** Fits y. The regressors are columns in levels; rows beyond the end of y serve the forecasts. */
    public Fit fit(double[] y, double[]... regressors) {
        return fit(y, regressors, null);
    }

    /** Climbs from the start alone, if there is one. */
    private Fit fit(double[] y, double[][] regressors, double @Nullable [] start) {
        Differences data = differences(y, regressors);
        double[] partials = {};
        if (p + q > 0) {
            ToDoubleFunction<double[]> exact = point -> concentrate(point, data.w, data.z).logLikelihood;
            List<Maximum> maxima = start != null
                    ? GlobalSearch.distinct(List.of(search().climb(exact, start)))
                    : isCoarse(y) ? refine(roughMaxima(rough(data)), exact) : search().maxima(exact);
            Maximum best = maxima.stream()
                    .findFirst()
                    .orElseThrow(() -> new EstimationException("the ARIMA likelihood is nowhere finite"));
            if (!best.converged()) {
                throw new EstimationException(
                        "the search of the ARIMA likelihood was still rising at its limit of steps");
            }
            partials = best.point();
        }
        return new Fit(y.clone(), Matrices.copy(regressors), concentrate(partials, data.w, data.z), this);
    }

    private boolean isCoarse(double[] y) {
        return coarse && y.length > LongSample.ABOVE_ROWS;
    }

    private GlobalSearch search() {
        double[][] axes = new double[p + q][];
        Arrays.fill(axes, AXIS);
        return new GlobalSearch(axes, List.of());
    }

    private WhittleArmaLikelihood rough(Differences data) {
        return new WhittleArmaLikelihood(LeastSquares.fit(data.w, data.z).residuals(), Math.max(p, q));
    }

    private List<Maximum> roughMaxima(WhittleArmaLikelihood rough) {
        return search().maxima(point -> rough.logLikelihood(point, p));
    }

    private List<Maximum> refine(List<Maximum> rough, ToDoubleFunction<double[]> exact) {
        return GlobalSearch.distinct(rough.stream()
                .filter(each -> 2 * (rough.get(0).value() - each.value()) <= BEHIND)
                .limit(CLIMBS)
                .map(each -> search().climb(exact, each.point()))
                .toList());
    }

    /** The series and the regressors, differenced d times. */
    private record Differences(double[] w, double[][] z) {}

    private Differences differences(double[] y, double[][] regressors) {
        EstimationException.requireRows(y.length, 8 + d + 2L * (p + q) + regressors.length, "the ARIMA model");
        Vectors.requireVariation(y);
        double[][] z = new double[regressors.length][];
        for (int i = 0; i < z.length; i++) {
            if (regressors[i].length < y.length) {
                throw new IllegalArgumentException("regressor " + i + " is shorter than the series");
            }
            double[] used = Arrays.copyOf(regressors[i], y.length);
            Vectors.requireFinite(used);
            z[i] = difference(used);
        }
        double[] w = difference(y);
        if (Vectors.isNegligible(LeastSquares.fit(w, z).residuals(), y)) {
            throw new EstimationException("the deterministic terms fit the series exactly");
        }
        return new Differences(w, z);
    }

    /** The best coefficients and variance at given partial autocorrelations. */
    private record Concentrated(
            double[] partials, ArmaInnovations arma, double[] beta, double[] innovations, double logLikelihood) {}

    private Concentrated concentrate(double[] partials, double[] w, double[][] z) {
        var arma = new ArmaInnovations(partials, p, w.length);
        double scale = arma.logScale();
        if (!Double.isFinite(scale)) {
            return new Concentrated(partials, arma, new double[0], w, Double.NEGATIVE_INFINITY);
        }
        double[][] whitened = arma.whiten(SeriesArrays.join(z, new double[][] {w}));
        var fit = LeastSquares.fit(whitened[z.length], Arrays.copyOf(whitened, z.length));
        double value = -0.5 * w.length * (FastMath.log(2 * Math.PI * fit.sumOfSquares() / w.length) + 1) - scale;
        return new Concentrated(partials, arma, fit.coefficients(), fit.residuals(), value);
    }

    private double[] difference(double[] x) {
        double[] out = x;
        for (int i = 0; i < d; i++) {
            out = Vectors.difference(out);
        }
        return out;
    }

    /** A fitted model. */
    public static final class Fit {
        private final double[] y;
        private final double[][] regressors;
        private final Concentrated best;
        private final Arima model;

        private Fit(double[] y, double[][] regressors, Concentrated best, Arima model) {
            this.y = y;
            this.regressors = regressors;
            this.best = best;
            this.model = model;
        }

        /** φ₁..φₚ. */
        public double[] ar() {
            return best.arma.phi.clone();
        }

        /** The q coefficients of θ(L), from the first lag. */
        public double[] ma() {
            return best.arma.theta.clone();
        }

        /** β, in the order of the regressors. */
        public double[] coefficients() {
            return best.beta.clone();
        }

        /** The maximum-likelihood variance of εₜ. */
        public double variance() {
            return Vectors.dot(best.innovations, best.innovations) / best.innovations.length;
        }

        /** The Gaussian log-likelihood of the differences, constants included. */
        public double logLikelihood() {
            return best.logLikelihood;
        }

        /** The count of coefficients, with one for the variance. */
        public int parameters() {
            return best.partials.length + best.beta.length + 1;
        }

        /** Whether a root lies on the unit circle, as it does when a series is differenced too often or too seldom. */
        public boolean atBound() {
            return Arrays.stream(best.partials).anyMatch(partial -> Math.abs(partial) >= LIMIT);
        }

        /** Whether the search began with a coarse pass; see {@link #withCoarsePass}. */
        public boolean coarse() {
            return model.isCoarse(y);
        }

        /**
         * The same model and regressors, fitted to another series. After a coarse pass, one that only adds a few rows
         * is climbed from this estimate alone.
         */
        public Fit refit(double[] series) {
            boolean near = coarse()
                    && series.length >= y.length
                    && y.length >= NEARLY_ALL * series.length
                    && Arrays.equals(y, 0, y.length, series, 0, y.length);
            return model.fit(series, regressors, near ? best.partials : null);
        }

        /** The best linear forecasts 1 to {@code steps} ahead. */
        public double[] forecast(int steps) {
            int total = y.length + steps;
            if (steps < 1 || Arrays.stream(regressors).anyMatch(z -> z.length < total)) {
                throw new IllegalArgumentException(
                        "the steps must be at least 1, and the regressors must reach that far");
            }
            double[][] z = Arrays.stream(regressors)
                    .map(each -> Arrays.copyOf(each, total))
                    .toArray(double[][]::new);
            Arrays.stream(z).forEach(Vectors::requireFinite);
            double[] f = Matrices.combine(best.beta, z, total);
            int d = model.d;
            double[] w = new ArmaInnovations(best.partials, model.p, total - d)
                    .colour(Arrays.copyOf(best.innovations, total - d));
            double[] x = Arrays.copyOf(Vectors.plus(y, -1, f), total);
            for (int t = y.length; t < total; t++) {
                x[t] = w[t - d] + (d == 0 ? 0 : d == 1 ? x[t - 1] : 2 * x[t - 1] - x[t - 2]);
            }
            return Arrays.copyOfRange(Vectors.plus(x, 1, f), y.length, total);
        }
    }
}
