package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.cycles.Score.Point;
import org.fracstudy.method.cycles.ScoreZeros.Zero;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/** A model estimated by {@link Robinson}. */
public final class RobinsonFit {
    /** Series that share this much of their rows have their zeros in the same places. */
    private static final double NEARLY_ALL = 0.95;

    private final Robinson method;
    private final ScoreZeros search;
    private final double[] y;
    private final Poles poles;
    private final Point point;
    private final LeastSquares.Fit regression;
    private final List<Point> otherPoints;
    private final List<Solution> others;
    private final List<Solution> profile;

    /**
     * Orders at which the statistic is zero.
     *
     * @param variance the Whittle variance σ̂² there
     * @param downward whether the score points towards this zero, as it does towards a maximum of the likelihood
     */
    public record Solution(Poles poles, double variance, boolean downward) {}

    RobinsonFit(
            Robinson method,
            ScoreZeros search,
            double[] y,
            Score score,
            Point point,
            List<Zero> others,
            List<Solution> profile) {
        this.method = method;
        this.search = search;
        this.y = y.clone();
        this.point = point;
        poles = score.poles(point.d());
        regression = score.regression(point.d());
        otherPoints = others.stream().map(Zero::point).toList();
        this.others = others.stream()
                .map(zero ->
                        new Solution(score.poles(zero.point().d()), zero.point().variance(), zero.downward()))
                .toList();
        this.profile = List.copyOf(profile);
        requireNoise(regression, y);
    }

    static void requireNoise(LeastSquares.Fit regression, double[] y) {
        if (Vectors.isNegligible(regression.residuals(), y)) {
            throw new EstimationException("the model fits the series exactly");
        }
    }

    /** The estimated orders, and the period. */
    public Poles poles() {
        return poles;
    }

    /** The deterministic part that was fitted. */
    public Trend trend() {
        return method.trend();
    }

    /** The coefficients of the trend's regressors, by least squares on the filtered data. */
    public double[] coefficients() {
        return regression.coefficients().clone();
    }

    /**
     * Their standard errors, given the orders: from (Z′Z)⁻¹Z′ΩZ(Z′Z)⁻¹, where Z holds the filtered regressors and Ω is
     * the covariance matrix of the fitted errors. With white noise they are those of least squares.
     */
    public double[] standardErrors() {
        double[][] z = trend().filtered(poles().weights(y.length));
        double[][] loadings = Matrices.multiply(regression.regressors().unscaledCovariance(), z, y.length);
        double[] innovations = residuals();
        double variance = Vectors.dot(innovations, innovations) / (y.length - z.length - errors().order());
        double[] lags = expansion(y.length);
        double[] errors = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            // The transpose of 1/φ(L) runs backwards in time.
            double[] loading = loadings[i];
            for (int t = y.length - 1; t >= 0; t--) {
                for (int k = 1; k <= lags.length && t + k < y.length; k++) {
                    loading[t] += lags[k - 1] * loading[t + k];
                }
            }
            errors[i] = Math.sqrt(variance) * Vectors.norm(loading);
        }
        return errors;
    }

    /**
     * For each of the trend's coefficients, the two-sided p-value of zero that is greatest over some orders at frequency zero.
     * A smooth trend and a higher order are rivals, so over a confidence set this allows for an order that is not known.
     */
    public double[] greatestPValues(double[] orders) {
        Arguments.require(!poles.cyclical(), "only a model without a cycle has one order");
        Score score = method.scoreOf(y, poles);
        var student = new TDistribution(null, y.length - parameters());
        double[] greatest = new double[trend().size()];
        for (double d : orders) {
            var other = new RobinsonFit(method, search, y, score, score.at(d), List.of(), List.of());
            double[] coefficients = other.coefficients();
            double[] errors = other.standardErrors();
            Arrays.setAll(
                    greatest,
                    i -> Math.max(
                            greatest[i], 2 * student.cumulativeProbability(-Math.abs(coefficients[i]) / errors[i])));
        }
        return greatest;
    }

    /** The dynamics of uₜ that were fitted. */
    public ErrorModel errors() {
        return method.errors();
    }

    /** The coefficients of those: the φₖ of an autoregression, the θₖ of a moving average, or Bloomfield's τₖ. */
    public double[] errorCoefficients() {
        return point.shortRun().clone();
    }

    /** Whether the search began with a coarse pass, as it does in a long sample. */
    public boolean coarse() {
        return search.coarse();
    }

    /** φ₁..φₚ in uₜ = φ₁uₜ₋₁ + ... + εₜ. For other errors, the weights of their expansion in that form. */
    public double[] ar() {
        return expansion(y.length);
    }

    private double[] expansion(int length) {
        return errors().expansion(point.shortRun(), length);
    }

    /** The Whittle variance σ̂². */
    public double variance() {
        return point.variance();
    }

    /** The innovations ε̂ₜ, with zeros before the sample. */
    public double[] residuals() {
        return Autoregression.filter(ar(), regression.residuals());
    }

    /**
     * The Gaussian log-likelihood of {@link #residuals}. Every filter here starts with a weight of 1, so it is the
     * likelihood of the series itself and compares across models. The estimates do not exactly maximise it.
     */
    public double logLikelihood() {
        double[] e = residuals();
        return -0.5 * e.length * (FastMath.log(2 * Math.PI * Vectors.dot(e, e) / e.length) + 1);
    }

    /** The count of coefficients, orders, the period if there is one, and the variance. A break date is not counted. */
    public int parameters() {
        return trend().size() + errors().order() + (poles().cyclical() ? 3 : 1) + 1;
    }

    /** Schwarz's criterion. */
    public double sic() {
        return -2 * logLikelihood() + FastMath.log(y.length) * parameters();
    }

    /** The other zeros, least variance first. With a cycle they are the close downward rivals at the chosen period. */
    public List<Solution> otherZeros() {
        return others;
    }

    /**
     * The best zero at each period that has one, shortest period first. It is empty without a cycle, and after a coarse
     * pass has only the periods that were refined.
     */
    public List<Solution> profile() {
        return profile;
    }

    /** The orders around the estimate that the test does not reject, for a confidence level such as 0.9. */
    public ConfidenceRegion region(double level) {
        return ConfidenceRegion.around(point, method.scoreOf(y, poles), search, level);
    }

    /**
     * Every piece of the confidence set, with {@link #region} first. With autoregressive errors there are often two,
     * about one unit of d apart. With a cycle, the further pieces are those around the score's other zeros at the same
     * period. After a coarse pass they are those that hold one of {@link #otherZeros} or a node of a mesh of ⅓.
     */
    public List<ConfidenceRegion> confidenceSet(double level) {
        Score score = method.scoreOf(y, poles);
        List<Point> candidates = search.candidates(score, otherPoints);
        return ConfidenceRegion.all(point, candidates, score, search, level);
    }

    /**
     * Tests and confidence sets that hold their size in short samples and under changing variance.
     *
     * @throws IllegalArgumentException if the model has a cycle
     */
    public CalibratedOrders calibrate(Bootstrap bootstrap) {
        Arguments.require(!poles.cyclical(), "only a model without a cycle can be calibrated");
        return new CalibratedOrders(method.scoreOf(y, poles), search, poles.d1(), bootstrap);
    }

    /**
     * Tests for a cycle of any period between two limits, and at most T/2, allowing for the search.
     *
     * @throws IllegalArgumentException if the model has a cycle
     */
    public TestResult testForCycle(int shortest, int longest, Bootstrap bootstrap) {
        Arguments.require(!poles.cyclical(), "only a model without a cycle can be tested for one");
        EstimationException.requireRows(y.length, 2L * shortest, "a cycle of " + shortest);
        return new CycleTest(method.scoreOf(y, poles), point, shortest, Math.min(longest, y.length / 2))
                .calibrate(bootstrap);
    }

    /**
     * With a cycle, the {@link #confidenceSet} whose limit for R̂ is from a wild bootstrap at the estimate, where that is
     * above the asymptotic one. It takes the period as known.
     */
    public List<ConfidenceRegion> calibratedSet(double level, Bootstrap bootstrap) {
        Arguments.require(poles.cyclical(), "a model without a cycle is calibrated at every order");
        Score score = method.scoreOf(y, poles);
        double limit = bootstrap.forWork(8000.0 * y.length)
                .margins(level, score.replicates(point).statistic(score::statistic))[0];
        double nominal = 1 - Tails.chiSquared(limit, 2);
        if (!(nominal < 1)) {
            throw new EstimationException("the statistic varies too much for a confidence region");
        }
        return confidenceSet(Math.max(level, nominal));
    }

    /**
     * The same model, with the same period and break, estimated on another series. After a coarse pass, a series that
     * only adds or lacks a few rows at the end is searched from the zeros found here.
     */
    public RobinsonFit refit(double[] series) {
        int period = poles.period();
        int shared = Math.min(y.length, series.length);
        boolean near = coarse()
                && shared >= NEARLY_ALL * Math.max(y.length, series.length)
                && Arrays.equals(y, 0, shared, series, 0, shared);
        if (near) {
            return method.follow(
                    series,
                    period,
                    Stream.concat(Stream.of(point), otherPoints.stream()).toList());
        }
        return period == 0 ? method.estimate(series) : method.estimateWithCycle(series, period, period, List.of(point));
    }

    /** Forecasts 1 to {@code steps} ahead, from the model's autoregressive expansion over the whole sample. */
    public double[] forecast(int steps) {
        return forecast(y, steps);
    }

    /** Forecasts, with these estimates, from the end of another series that starts at the same time. */
    public double[] forecast(double[] series, int steps) {
        if (steps < 1) {
            throw new IllegalArgumentException("the steps must be at least 1, but are " + steps);
        }
        Arguments.require(trend().degree() == 0, "a Chebyshev trend does not go on beyond the sample");
        Vectors.requireFinite(series);
        int total = series.length + steps;
        double[] f = Matrices.combine(regression.coefficients(), trend().regressors(total), total);
        double[] weights = Autoregression.filter(expansion(total), poles().weights(total));
        double[] x = Arrays.copyOf(Vectors.plus(series, -1, f), total);
        for (int t = series.length; t < total; t++) {
            for (int j = 1; j <= t; j++) {
                x[t] -= weights[j] * x[t - j];
            }
        }
        return Arrays.copyOfRange(Vectors.plus(x, 1, f), series.length, total);
    }
}
