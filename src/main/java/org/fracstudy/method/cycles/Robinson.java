package org.fracstudy.method.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.cycles.RobinsonFit.Solution;
import org.fracstudy.method.cycles.Score.Point;
import org.fracstudy.method.cycles.ScoreZeros.Zero;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.LongSample;
import org.fracstudy.numeric.Vectors;

/**
 * Robinson's (1994) score test of the orders d₁ and d₂ in yₜ = f(t) + xₜ, (1 − L)^d₁ (1 − 2 cos(2π/r) L + L²)^d₂ xₜ =
 * uₜ, with the uₜ of an {@link ErrorModel}, and the estimates at which it rejects least.
 *
 * <p>The series and the regressors of f are filtered, and I is the periodogram of the least-squares residuals. With g
 * the spectral shape of uₜ and ψ the derivative of the log of the filter's gain, R̂ = T â′Â⁻¹â/σ̂⁴, where â = −(2π/T) Σ
 * ψI/g, σ̂² = (2π/T) Σ I/g, and Â is (2/T) Σ ψψ′ net of the errors' scores. Sums run over j = 1..T − 1, and those with
 * ψ leave out a pole. R̂ is χ² with one degree of freedom for each pole, whether or not the series is stationary.
 */
public final class Robinson {

    /** More rows times periods than this get a coarse pass too, since each period is a search of its own. */
    private static final long LONG_SEARCH = 500_000;

    private final Trend trend;
    private final ErrorModel errors;
    private final ScoreZeros zeros;
    private final boolean exhaustive;

    /**
     * A test of given orders.
     *
     * @param score â/σ̂², an element for each pole: positive where the data ask for a higher order
     */
    public record Result(TestResult test, double[] score) implements DetailedTest {
        /** For one pole, the same test by the signed root of its statistic. */
        public TestResult signedRoot() {
            return TestResult.of(Math.copySign(Math.sqrt(statistic()), score[0]), Tail.BOTH, pValue());
        }
    }

    private Robinson(Trend trend, ErrorModel errors, ScoreZeros zeros, boolean exhaustive) {
        this.trend = trend;
        this.errors = errors;
        this.zeros = zeros;
        this.exhaustive = exhaustive;
    }

    /** An intercept, white-noise errors, and orders between −1 and 3. */
    public static Robinson withDefaults() {
        return new Robinson(
                Trend.of(Terms.INTERCEPT), ErrorModel.autoregressive(0), new ScoreZeros(-1, 3, false), false);
    }

    /** Sets the deterministic part f(t). */
    public Robinson with(Trend trend) {
        return new Robinson(trend, errors, zeros, exhaustive);
    }

    /** AR(p) errors; p = 0 is white noise. */
    public Robinson withArOrder(int p) {
        return with(ErrorModel.autoregressive(p));
    }

    /** Sets the dynamics of uₜ. */
    public Robinson with(ErrorModel errors) {
        return new Robinson(trend, errors, zeros, exhaustive);
    }

    /** The interval in which each order is sought. */
    public Robinson withBounds(double from, double to) {
        if (!(-5 <= from && from < to && to <= 5)) {
            throw new IllegalArgumentException("the range of the orders must rise, and lie between -5 and 5");
        }
        return new Robinson(trend, errors, new ScoreZeros(from, to, false), exhaustive);
    }

    /**
     * Whether long samples are searched as thoroughly as short ones, which can take hours. By default they get a coarse
     * pass and a refinement: above 3,000 rows, or above 500,000 rows times periods searched.
     */
    Robinson withExhaustiveSearch(boolean wanted) {
        return new Robinson(trend, errors, zeros, wanted);
    }

    /** Tests that y has these orders. */
    public Result test(double[] y, Poles hypothesis) {
        Score score = scoreOf(y, hypothesis);
        Point point = score.at(hypothesis.d1(), hypothesis.d2());
        double statistic = score.statistic(point);
        if (!Double.isFinite(statistic)) {
            throw new EstimationException("the statistic is not defined at these orders");
        }
        return new Result(TestResult.chiSquared(statistic, point.score().length), point.score());
    }

    /** Estimates d₁ with no cycle: of the points where the signed statistic falls through zero, that of least σ̂². */
    public RobinsonFit estimate(double[] y) {
        Score score = scoreOf(y);
        ScoreZeros search = searchOf(y.length, 1);
        return onLine(y, score, search, search.onLine(score)).orElseThrow(() -> {
            // Where a polynomial leaves only rounding error, chance decides whether the score has a zero.
            for (double d = Math.ceil(search.from()); d <= search.to(); d++) {
                RobinsonFit.requireNoise(score.regression(d), y);
            }
            return new EstimationException(
                    "the statistic does not fall through zero in the range searched; widen that range, take "
                            + "simpler errors or use a longer period");
        });
    }

    private Optional<RobinsonFit> onLine(double[] y, Score score, ScoreZeros search, List<Zero> all) {
        return all.stream()
                .filter(zero -> zero.downward() && !zero.point().atLimit())
                .findFirst()
                .map(best -> {
                    List<Zero> others = all.stream()
                            .filter(zero -> zero.point().d()[0] != best.point().d()[0])
                            .toList();
                    return new RobinsonFit(this, search, y, score, best.point(), others, List.of());
                });
    }

    /** Estimates d₁, d₂ and a period between 2 and T/2. */
    public RobinsonFit estimateWithCycle(double[] y) {
        return estimateWithCycle(y, 2, Integer.MAX_VALUE);
    }

    /**
     * Estimates d₁, d₂ and a period between two limits, and at most T/2. The statistic reaches zero at most
     * periods, so its size cannot choose among them: the zero of least σ̂² does.
     */
    public RobinsonFit estimateWithCycle(double[] y, int shortest, int longest) {
        return estimateWithCycle(y, shortest, longest, List.of());
    }

    RobinsonFit estimateWithCycle(double[] y, int shortest, int longest, List<Point> hints) {
        if (shortest < 2 || longest < shortest) {
            throw new IllegalArgumentException("the shortest period must be at least 2, and no more than the longest");
        }
        Score onePole = scoreOf(y);
        EstimationException.requireRows(y.length, 2L * shortest, "a cycle of " + shortest);
        int last = Math.min(longest, y.length / 2);
        ScoreZeros search = searchOf(y.length, last - shortest + 1);
        Map<Integer, List<Point>> found = search.coarse() && last > shortest
                ? CoarsePeriodSearch.run(onePole, search, shortest, last)
                : PeriodSearch.run(onePole, search, shortest, last, hints);
        return inPlane(y, onePole, search, found);
    }

    private RobinsonFit inPlane(double[] y, Score onePole, ScoreZeros search, Map<Integer, List<Point>> found) {
        var profile = new ArrayList<Solution>();
        found.forEach((period, points) -> points.stream()
                .limit(1)
                .forEach(point -> profile.add(
                        new Solution(new Poles(point.d()[0], point.d()[1], period), point.variance(), true))));
        Solution least = profile.stream()
                .min(Comparator.comparingDouble(Solution::variance))
                .orElseThrow(() -> new EstimationException(
                        "the statistic does not fall through zero at any period searched; search more "
                                + "periods, or take simpler errors"));
        var score = new Score(onePole, least.poles().period());
        List<Point> best = found.getOrDefault(score.period(), List.of());
        List<Zero> others =
                best.stream().skip(1).map(point -> new Zero(point, true)).toList();
        return new RobinsonFit(this, search, y, score, ScoreZeros.polish(score, best.get(0)), others, profile);
    }

    /** Follows the zeros of a fit to nearly the same long series, and seeks others only if all are lost. */
    RobinsonFit follow(double[] y, int period, List<Point> known) {
        Score onePole = scoreOf(y);
        ScoreZeros search = zeros.withCoarsePass(true);
        if (period == 0) {
            return onLine(y, onePole, search, search.onLine(onePole, known)).orElseGet(() -> estimate(y));
        }
        var score = new Score(onePole, period);
        List<Point> found = search.inPlane(score, known, List.of());
        if (found.isEmpty()) {
            ScoreFunction rough = new RoughScore(onePole, search.mesh()).at(period);
            found = search.inPlane(score, search.inPlane(rough, search.starts(rough), List.of()), List.of());
        }
        return inPlane(y, onePole, search, Map.of(period, found));
    }

    private ScoreZeros searchOf(int rows, int periods) {
        return zeros.withCoarsePass(
                !exhaustive && (rows > LongSample.ABOVE_ROWS || (long) rows * periods > LONG_SEARCH));
    }

    Trend trend() {
        return trend;
    }

    ErrorModel errors() {
        return errors;
    }

    Score scoreOf(double[] y, Poles poles) {
        return poles.cyclical() ? new Score(scoreOf(y), poles.period()) : scoreOf(y);
    }

    private Score scoreOf(double[] y) {
        int regressors = trend.size();
        EstimationException.requireRows(
                y.length,
                16 + 4L * errors.order() * errors.spacing() + regressors,
                "Robinson’s test",
                errors.order() > 0 ? "take errors of a lower order" : "");
        Vectors.requireVariation(y);
        trend.requireRegimes(y.length);
        if (Vectors.isNegligible(LeastSquares.fit(y, trend.regressors(y.length)).residuals(), y)) {
            throw new EstimationException("the deterministic terms fit the series exactly");
        }
        return new Score(y.clone(), trend, errors);
    }
}
