package org.fracstudy.method.arfima;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.TDistribution;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Iterations;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Tests and intervals for d that hold their level in short samples, from the profile of the restricted likelihood.
 *
 * <p>Estimating a mean or trend biases d downwards. The restricted likelihood, that of the contrasts which are free of
 * those terms, removes most of the bias. At each d it is maximised over the ARMA coefficients, and over the models
 * after Akaike's penalty of one for each coefficient, so that a doubtful order widens the interval. Twice its fall from
 * the top, divided by {@link #varianceRatio}, is referred to the square of Student's t. Immutable.
 */
public final class ArfimaProfile {
    /**
     * The maxima of a model that are this close to its highest, and no more than so many, guide the search at a given
     * d.
     */
    private static final double GUIDE_DEPTH = 10;

    private static final int MOST_GUIDES = 3;
    /** Maxima whose d differ by less tell the same story. */
    private static final double DISTANT = 0.25;

    private static final double ACCURACY = 1e-6;
    private static final int MOST_EVALUATIONS = 200;

    private final List<Branch> branches;
    private final Point top;
    private final ArfimaState state;
    private final TDistribution student;
    private final double varianceRatio;

    /** One model, its maxima, and the penalty of each of the coefficients that it pays for. */
    private record Branch(ArfimaSearch search, List<ArfimaSearch.Peak> maxima, double penalty, int paid) {
        Point at(double d) {
            double least = maxima.get(0).value() - GUIDE_DEPTH;
            return new Point(
                    this,
                    search.at(
                            d,
                            maxima.stream()
                                    .filter(peak -> peak.value() > least)
                                    .limit(MOST_GUIDES)
                                    .toList()));
        }

        Stream<Point> tops() {
            return maxima.stream().map(peak -> new Point(this, peak));
        }
    }

    private record Point(Branch branch, ArfimaSearch.Peak peak) {
        double value() {
            return peak.value() - branch.penalty * branch.paid;
        }

        double d() {
            return peak.dynamics().d();
        }

        ArfimaState state() {
            return new ArfimaState(branch.search, peak.dynamics());
        }
    }

    /** @param earlier a profile of the same series, whose top is often the same */
    private ArfimaProfile(List<Branch> branches, @Nullable ArfimaProfile earlier) {
        this.branches = branches;
        top = highest(branches.stream().flatMap(Branch::tops));
        ArfimaProfile same = earlier != null && earlier.top.peak.equals(top.peak) ? earlier : null;
        state = same == null ? top.state() : same.state;
        student = new TDistribution(null, state.degreesOfFreedom());
        varianceRatio = same == null ? Math.max(1, sandwich(state)) : same.varianceRatio;
    }

    private ArfimaProfile(ArfimaProfile same, double varianceRatio) {
        branches = same.branches;
        top = same.top;
        state = same.state;
        student = same.student;
        this.varianceRatio = varianceRatio;
    }

    /**
     * An AR root can stand in for memory, so the top's model often has maxima at other values of d. Each is one more chance
     * to beat the true d, which Bonferroni's bound at 5% allows for. The variance is the greatest at any of them.
     */
    ArfimaProfile allowingForRivals() {
        List<Point> rivals = top.branch
                .tops()
                .filter(point -> Math.abs(point.d() - top.d()) > DISTANT
                        && point.value() > top.value() - GUIDE_DEPTH * varianceRatio)
                .limit(MOST_GUIDES - 1)
                .toList();
        if (rivals.isEmpty()) {
            return this;
        }
        double greatest =
                rivals.stream().mapToDouble(point -> sandwich(point.state())).reduce(varianceRatio, Math::max);
        return new ArfimaProfile(
                this,
                greatest
                        * Tails.chiSquaredQuantile(1 - 0.05 / (1 + rivals.size()), 1)
                        / Tails.chiSquaredQuantile(0.95, 1));
    }

    /**
     * The profile over some models, which may differ in their orders alone. For AR orders up to 2, pass
     * {@code Arfima.of(2, 0).withLargestRoot(0.95).andLowerOrders()}.
     */
    public static ArfimaProfile of(List<Arfima> models, double[] x, double[]... exogenous) {
        requireAlike(models);
        return with(
                models.stream()
                        .map(model -> ArfimaSearch.of(model, x, true, exogenous))
                        .toList(),
                1);
    }

    /**
     * Each ARMA coefficient costs a penalty in log-likelihood, which grows with the variance ratio as the depth of an
     * interval does.
     */
    public static ArfimaProfile over(List<ArfimaSearch> searches, double penalty) {
        ArfimaProfile first = with(searches, penalty);
        return new ArfimaProfile(
                first.branches.stream()
                        .map(branch ->
                                new Branch(branch.search, branch.maxima, penalty * first.varianceRatio, branch.paid))
                        .toList(),
                first);
    }

    private static ArfimaProfile with(List<ArfimaSearch> searches, double penalty) {
        return new ArfimaProfile(
                Steps.inParallel(
                        searches,
                        search -> new Branch(
                                search, search.maxima(), penalty, search.model.arOrder() + search.model.maOrder())),
                null);
    }

    /** The model and the parameters at the top. */
    public ArfimaState state() {
        return state;
    }

    /** The least penalised likelihood of a model in an interval. */
    public double floor(double coverage) {
        return top.value() - depth(coverage);
    }

    /** The highest likelihood at d = 0 among some of the models, before any penalty. */
    public double withoutMemory(Predicate<Arfima> among) {
        return branches.stream()
                .filter(branch -> among.test(branch.search.model))
                .mapToDouble(branch -> branch.at(0).peak.value())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** What one coefficient costs. */
    public double penalty() {
        return top.branch.penalty;
    }

    static void requireAlike(List<Arfima> models) {
        long kinds = models.stream()
                .map(each -> List.of(each.method(), each.deterministic(), each.lowerBound(), each.upperBound()))
                .distinct()
                .count();
        Arguments.require(kinds == 1, "give one or more models with the same method, deterministic terms and bounds");
    }

    private static Point highest(Stream<Point> points) {
        return points.max(Comparator.comparingDouble(Point::value)).orElseThrow();
    }

    /** Σ eₜ²sₜ² / (σ² Σ sₜ²), where s is the part of the errors' slope in d that the ARMA terms cannot take up. */
    private static double sandwich(ArfimaState state) {
        double[] e = state.residuals();
        e = Matrices.scale(e, Math.sqrt(e.length) / Vectors.norm(e));
        double[][] slopes = state.dynamics.sensitivities(e);
        double[][] arma = Arrays.copyOfRange(slopes, 1, slopes.length);
        double[] own =
                Vectors.plus(slopes[0], -1, Matrices.combine(LeastSquares.solve(slopes[0], arma), arma, e.length));
        double sum = 0;
        for (int t = 0; t < e.length; t++) {
            sum += e[t] * e[t] * own[t] * own[t];
        }
        return sum / Vectors.dot(own, own);
    }

    /** The d at the top of the profile. */
    public double d() {
        return top.d();
    }

    /** The model at the top of the profile. */
    public Arfima model() {
        return top.branch.search.model;
    }

    /** The variance of the estimate of d over that which errors of constant variance would give, but at least 1, with any allowance for rival maxima. */
    public double varianceRatio() {
        return varianceRatio;
    }

    /** Twice the fall of the profile from its top to a d within the bounds, over {@link #varianceRatio}. */
    public double statistic(double d) {
        Arguments.require(
                d >= model().lowerBound() && d <= model().upperBound(), "d must lie within the model's bounds");
        return Math.max(0, 2 * (top.value() - at(d).value()) / varianceRatio);
    }

    /** The two-sided p-value of a d within the bounds. */
    public double pValue(double d) {
        return 2 * student.cumulativeProbability(-Math.sqrt(statistic(d)));
    }

    private Point at(double d) {
        return highest(Steps.part(0.15, () -> Steps.inParallel(branches, branch -> branch.at(d))).stream());
    }

    /**
     * The least and the greatest d that are not rejected. An end may be a bound of d, and values between may be
     * rejected.
     */
    public double[] interval(double coverage) {
        return new double[] {end(floor(coverage), -1), end(floor(coverage), 1)};
    }

    /** How far below the top the profile is at the ends of an interval. */
    private double depth(double coverage) {
        Arguments.requireLevel(coverage);
        double critical = student.inverseCumulativeProbability((1 + coverage) / 2);
        return critical * critical * varianceRatio / 2;
    }

    /** Each stretch of the set holds a maximum, so the end lies beyond some model's outermost maximum in the set. */
    private double end(double least, int side) {
        double end = top.d();
        for (Branch branch : branches) {
            Steps.done(0.3 / branches.size());
            OptionalDouble outermost = branch.tops()
                    .filter(point -> point.value() > least)
                    .mapToDouble(point -> side * point.d())
                    .max();
            if (outermost.isPresent()) {
                double from = side * Math.max(outermost.getAsDouble(), side * end);
                end = crossing(d -> branch.at(d).value() - least, from, side);
            }
        }
        return end;
    }

    /**
     * Where the margin first turns negative, going outwards in doubling steps: the start if it is, the bound if never.
     */
    private double crossing(DoubleUnaryOperator margin, double from, int side) {
        double bound = side < 0 ? model().lowerBound() : model().upperBound();
        if (!(margin.applyAsDouble(from) > 0)) {
            return from;
        }
        double inside = from;
        for (double step = 2 / Math.sqrt(state.data.rows); inside != bound; step *= 2) {
            double next = side * Math.min(side * inside + step, side * bound);
            if (margin.applyAsDouble(next) < 0) {
                double low = Math.min(inside, next);
                double high = Math.max(inside, next);
                return Iterations.of(
                        "the search for the interval of d",
                        () -> new BrentSolver(ACCURACY).solve(MOST_EVALUATIONS, margin::applyAsDouble, low, high));
            }
            inside = next;
        }
        return bound;
    }

    /**
     * A fit's forecasts of the same series, with errors that allow for estimation. Their mean square is averaged over
     * the top of the profile and the ends of its 95% interval, with the weights that give a normal d its variance.
     */
    public ArfimaForecast forecast(ArfimaFit fit, int steps) {
        Arguments.require(fit.state.data.rows == state.data.rows, "the fit must be of the profile's series");
        double[] mean = fit.state.forecast(fit.state.predictors(state.data.rows, steps));
        return new ArfimaForecast(
                mean, averaged(truth -> meanSquaredErrors(truth, mean)), student::inverseCumulativeProbability);
    }

    /** The coefficients of a fit's exogenous series, with errors that allow in the same way for the estimation of d. None is below the fit's robust one. */
    public List<ArfimaEffect> effects(ArfimaFit fit) {
        int first = state.data.deterministicCount();
        double[] estimates = fit.state.data.coefficients(fit.state.beta);
        double[] squares = averaged(truth -> truth.meanSquaredErrors(estimates));
        double[] robust =
                fit.standardErrors().map(ArfimaErrors::robust).orElseGet(() -> new double[fit.parameters().length]);
        int before = robust.length - estimates.length;
        return IntStream.range(first, estimates.length)
                .mapToObj(i -> new ArfimaEffect(
                        estimates[i], Math.max(robust[before + i], Math.sqrt(squares[i])), state.degreesOfFreedom()))
                .toList();
    }

    private double[] averaged(Function<ArfimaState, double[]> squares) {
        double critical = Tails.normalQuantile(0.975);
        double ofEnds = 1 / (critical * critical);
        double[] average = Matrices.scale(squares.apply(state), 1 - ofEnds);
        for (double end : interval(0.95)) {
            Matrices.addTo(average, ofEnds / 2, squares.apply(at(end).state()));
        }
        return average;
    }

    /** If this were the true model. Each ARMA coefficient adds 1/T, as in Akaike's final prediction error. */
    private static double[] meanSquaredErrors(ArfimaState truth, double[] forecasts) {
        int rows = truth.data.rows;
        double[][] predictors = truth.predictors(rows, forecasts.length);
        double[] bias = Vectors.plus(forecasts, -1, truth.forecast(predictors));
        double inflation = 1 + (truth.dynamics.values().length - 1.0) / rows;
        double[] unit =
                Vectors.plus(truth.coefficientVariances(predictors), inflation, ArfimaState.shockVariances(predictors));
        double variance = turbulence(truth.residuals()) * truth.sumOfSquares() / truth.degreesOfFreedom();
        return IntStream.range(0, unit.length)
                .mapToDouble(h -> variance * unit[h] + bias[h] * bias[h])
                .toArray();
    }

    /** The variance of the last 2√T errors over that of all, but at least 1, since a calm spell can end. */
    private static double turbulence(double[] e) {
        int recent = (int) Math.min(e.length, 2 * Math.sqrt(e.length));
        int from = e.length - recent;
        return Math.max(1, Vectors.dot(e, from, e, from, recent) / recent / (Vectors.dot(e, e) / e.length));
    }

    /** With one more model, which pays for so many coefficients. */
    public ArfimaProfile and(ArfimaSearch search, int paid) {
        return new ArfimaProfile(
                Stream.concat(
                                branches.stream(),
                                Stream.of(new Branch(search, search.maxima(), top.branch.penalty, paid)))
                        .toList(),
                this);
    }
}
