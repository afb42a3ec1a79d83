package org.fracstudy.method.cointegration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Scheme;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Johansen's (1995) likelihood analysis of ΔXₜ = αβ′Xₜ₋₁ + Γ₁ΔXₜ₋₁ + ... + ΓₖΔXₜ₋ₖ + deterministic terms + εₜ. With
 * the squared canonical correlations λ₁ ≥ ... ≥ λₚ of ΔXₜ and Xₜ₋₁, given the rest, the trace statistic of rank r is
 * −n Σ ln(1 − λᵢ) over i &gt; r, and the maximum-eigenvalue statistic is its first term.
 *
 * <p>k counts lagged differences, so the VAR in levels has k + 1 lags. Lag orders are compared at full rank on the
 * sample that the longest leaves, and the chosen one is fitted again on all the rows that it can use.
 */
public final class Johansen {
    /** The most series that the p-values cover. */
    public static final int MAX_SERIES = 12;

    private static final int DEFAULT_MAX_LAGS = 10;

    /** The five deterministic cases. A restricted term enters the cointegrating relations alone. */
    public enum Case {
        /** No constant and no trend. */
        NONE(0, 0),
        /** A constant in the relations: the series do not drift. */
        RESTRICTED_CONSTANT(0, 1),
        /** A constant in each equation: the series drift, and the relations do not. */
        CONSTANT(1, 0),
        /** A constant in each equation, and a trend in the relations. */
        RESTRICTED_TREND(1, 1),
        /** A constant and a trend in each equation: the series have quadratic trends. */
        TREND(2, 0);

        /** How many of a constant and a trend are unrestricted, and whether the next is restricted. */
        final int free;

        final int restricted;

        Case(int free, int restricted) {
            this.free = free;
            this.restricted = restricted;
        }
    }

    /** How k is chosen: by the least ln det Ω̂ + c·(parameters)/n. */
    public enum Criterion {
        /** c = 2. */
        AIC,
        /** c = ln n. */
        BIC,
        /** c = 2 ln ln n. */
        HQ;

        private double penalty(int rows) {
            return switch (this) {
                case AIC -> 2;
                case BIC -> FastMath.log(rows);
                case HQ -> 2 * FastMath.log(FastMath.log(rows));
            };
        }
    }

    /**
     * The tests of one rank r: against full rank by the trace, and against r + 1 by the maximum eigenvalue. Their p-values and critical values are asymptotic, from Doornik (1998).
     *
     * @param eigenvalue λᵣ₊₁
     */
    public record RankTest(int rank, double eigenvalue, TestResult trace, TestResult maxEigenvalue) {}

    /** The criteria of one lag order. */
    public record LagOrder(int lags, double aic, double bic, double hq) {}

    private final Case terms;
    /** Null if the lag order is fixed. */
    private final @Nullable Criterion criterion;

    private final OptionalInt longestLag;
    private final double[][] exogenous;

    private Johansen(Case terms, @Nullable Criterion criterion, OptionalInt longestLag, double[][] exogenous) {
        this.exogenous = exogenous;
        Arguments.requireLags(longestLag.orElse(0));
        this.terms = terms;
        this.criterion = criterion;
        this.longestLag = longestLag;
    }

    /** A restricted constant, and lags by BIC up to 10, or fewer where they would use over a quarter of the rows. */
    public static Johansen withDefaults() {
        return new Johansen(Case.RESTRICTED_CONSTANT, Criterion.BIC, OptionalInt.empty(), new double[0][]);
    }

    /** Sets the deterministic case. */
    public Johansen with(Case terms) {
        return new Johansen(terms, criterion, longestLag, exogenous);
    }

    /** Chooses the lags by this criterion, up to the default maximum. */
    public Johansen with(Criterion criterion) {
        return new Johansen(terms, criterion, OptionalInt.empty(), exogenous);
    }

    /** Chooses the lags by this criterion, up to the given maximum. */
    public Johansen with(Criterion criterion, int maxLags) {
        return new Johansen(terms, criterion, OptionalInt.of(maxLags), exogenous);
    }

    /** Fixes the number of lagged differences, which may be zero. */
    public Johansen withLags(int lags) {
        return new Johansen(terms, null, OptionalInt.of(lags), exogenous);
    }

    /**
     * Adds regressors to each equation, such as dummies, each as long as the series. Centred seasonal dummies and
     * impulses leave the asymptotic p-values as they are; for any others, see {@link Result#calibrate}.
     */
    public Johansen withExogenous(double[]... columns) {
        Arrays.stream(columns).forEach(Vectors::requireFinite);
        return new Johansen(terms, criterion, longestLag, Matrices.copy(columns));
    }

    /** Tests every rank of the series x[i]. */
    public Result test(double[][] x) {
        if (x.length < 2 || x.length > MAX_SERIES) {
            throw new IllegalArgumentException("the Johansen test takes from 2 to " + MAX_SERIES + " series");
        }
        Independence.require(x);
        Arguments.requireOneLength(SeriesArrays.join(x, exogenous));

        var orders = new ArrayList<LagOrder>();
        return new Result(withChosenLags(x, orders), this, List.copyOf(orders));
    }

    /** Adds the orders compared, if any, to the list. */
    private ErrorCorrection withChosenLags(double[][] x, List<LagOrder> orders) {
        int longest =
                longestLag.orElse(Math.min(DEFAULT_MAX_LAGS, (x[0].length - exogenous.length) / (4 * (x.length + 1))));
        var design = new ErrorCorrection(x, exogenous, terms, longest);
        if (criterion == null) {
            return design;
        }
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k <= longest; k++) {
            double fit = design.logDeterminant(k);
            int parameters = design.parameters(k);
            ToDoubleFunction<Criterion> score = rule -> fit + rule.penalty(design.rows()) * parameters / design.rows();
            orders.add(new LagOrder(
                    k,
                    score.applyAsDouble(Criterion.AIC),
                    score.applyAsDouble(Criterion.BIC),
                    score.applyAsDouble(Criterion.HQ)));
            best = score.applyAsDouble(criterion) < least ? k : best;
            least = Math.min(least, score.applyAsDouble(criterion));
        }
        return new ErrorCorrection(x, exogenous, terms, best);
    }

    /** The rank tests, and the model at any rank. */
    public static final class Result {
        /** In a longer sample the choice of lags hardly moves the statistics, and replicates keep the data's. */
        private static final int SHORT_SAMPLE = 150;

        private static final int FURTHER_LAGS = 3;
        private static final double DRIFT_LEVEL = 0.1;

        /** With fewer rows for each coefficient of a lag, further ones would only leave the test blind. */
        private static final int ROWS_PER_COEFFICIENT = 15;

        private final Johansen method;
        private final ErrorCorrection design;
        private final List<LagOrder> lagOrders;
        private final List<RankTest> tests;

        private Result(ErrorCorrection design, Johansen method, List<LagOrder> lagOrders) {
            this.method = method;
            Case terms = method.terms;
            this.design = design;
            this.lagOrders = lagOrders;
            double[] eigenvalues = design.eigenvalues();
            var all = new RankTest[eigenvalues.length];
            double trace = 0;
            for (int r = all.length - 1; r >= 0; r--) {
                double term = -design.rows() * FastMath.log1p(-eigenvalues[r]);
                trace += term;
                int trends = all.length - r;
                all[r] = new RankTest(
                        r,
                        eigenvalues[r],
                        Doornik.trace(trace, terms, trends),
                        Doornik.maxEigenvalue(term, terms, trends));
            }
            tests = List.of(all);
        }

        /** The tests of ranks 0 to p − 1. */
        public List<RankTest> tests() {
            return tests;
        }

        /**
         * The first rank that a test, such as {@code RankTest::trace}, does not reject at a level; p if there is none.
         */
        public int rank(Function<RankTest, TestResult> test, double level) {
            Arguments.requireLevel(level);
            return (int) tests.stream()
                    .takeWhile(each -> test.apply(each).rejects(level))
                    .count();
        }

        /** The number of lagged differences. */
        public int lags() {
            return design.lags();
        }

        /** The orders compared: none if the order was fixed. */
        public List<LagOrder> lagOrders() {
            return lagOrders;
        }

        /** The rows of the regression, n = T − k − 1. */
        public int observations() {
            return design.rows();
        }

        /**
         * The p-values of the trace and of the maximum-eigenvalue test of one rank, in that order, from a wild
         * bootstrap of the model fitted at that rank (Cavaliere, Rahbek and Taylor 2014).
         */
        public List<TestResult> calibrate(int rank, Bootstrap bootstrap) {
            Arguments.require(rank >= 0 && rank < tests.size(), "the rank to test must be below the number of series");
            if (missesDrift(rank)) {
                List<TestResult> valid = withDrift().calibrate(rank, bootstrap);
                return List.of(
                        tests.get(rank).trace().calibratedBy(valid.get(0)),
                        tests.get(rank).maxEigenvalue().calibratedBy(valid.get(1)));
            }
            ErrorCorrection model = lagOrders.size() > 1 ? withEnoughLags(rank) : design;
            Scheme<ErrorCorrection> replicate = replicates(model.replicates(model.fit(rank)));
            return bootstrap
                    .forWork(design.work())
                    .tests(
                            List.of(tests.get(rank).trace(), tests.get(rank).maxEigenvalue()),
                            replicate.map(each -> each.statistics(rank)));
        }

        /**
         * The model at a rank, with standard errors of α and β so scaled that ±1.96 of them is a 95% interval in a wild
         * bootstrap of that model.
         */
        public Vecm calibratedFit(int rank, Bootstrap bootstrap) {
            Vecm fit = fit(rank);
            double speed = rank == 0 ? 1 : design.slowerAdjustment(rank);
            Scheme<ErrorCorrection> replicate = replicates(design.replicates(fit, speed));
            double[][] truth = SeriesArrays.join(
                    Matrices.scale(fit.alpha().values(), speed), fit.beta().values());
            double[][] factors = Matrices.split(
                    bootstrap.forWork(10 * design.work()).standardErrorFactors(replicate.map(each -> {
                        Vecm again = each.fit(rank);
                        double[] gaps = Vectors.plus(
                                Matrices.flatten(SeriesArrays.join(
                                        again.alpha().values(), again.beta().values())),
                                -1,
                                Matrices.flatten(truth));
                        double[] errors = Matrices.flatten(SeriesArrays.join(
                                again.alpha().standardErrors(), again.beta().standardErrors()));
                        Arrays.setAll(gaps, i -> errors[i] > 0 ? gaps[i] / errors[i] : 0);
                        return gaps;
                    })),
                    truth.length);
            return new Vecm(
                    fit.beta().withErrorsTimes(factors, tests.size()),
                    fit.alpha().withErrorsTimes(factors, 0),
                    fit.gamma(),
                    fit.deterministic(),
                    fit.covariance(),
                    fit.residuals(),
                    fit.logLikelihood());
        }

        /**
         * Whether the case allows no drift, and a likelihood ratio at 10% finds one at this rank. A relation then stands in for the drift,
         * and the calibrated tests are those of the case with a constant in each equation.
         */
        public boolean missesDrift(int rank) {
            if (method.terms.free > 0) {
                return false;
            }
            var drifting = new ErrorCorrection(design.series(), method.exogenous, Case.CONSTANT, lags());
            double ratio = design.rows()
                    * (logDeterminant(design.fit(rank).residuals())
                            - logDeterminant(drifting.fit(rank).residuals()));
            return Tails.chiSquared(Math.max(0, ratio), tests.size() - rank * method.terms.restricted) < DRIFT_LEVEL;
        }

        private Result withDrift() {
            return method.with(Case.CONSTANT).test(design.series());
        }

        private static double logDeterminant(double[][] errors) {
            double[][] factor = Matrices.cholesky(Matrices.innerProducts(errors, errors))
                    .orElseThrow(() -> new EstimationException("the residuals are collinear"));
            return 2
                    * IntStream.range(0, factor.length)
                            .mapToDouble(i -> FastMath.log(factor[i][i]))
                            .sum();
        }

        /** The model of least AIC at this rank, with at least one lag. At full rank, where the test's own lags are chosen, a relation
         * can stand in for a lag or a moving average, and the statistic is then too large.
         */
        private ErrorCorrection withEnoughLags(int rank) {
            int p = tests.size();
            int fewest = Math.max(1, lags());
            int longest = design.rows() < ROWS_PER_COEFFICIENT * p * p ? fewest : fewest + FURTHER_LAGS;
            int rows = design.rows() + lags() - longest;
            IntFunction<ErrorCorrection> withLags =
                    k -> new ErrorCorrection(design.series(), method.exogenous, method.terms, k);
            IntToDoubleFunction aic = k -> {
                double[][] errors =
                        SeriesArrays.slice(withLags.apply(k).fit(rank).residuals(), longest - k, longest - k + rows);
                return rows * logDeterminant(errors) + 2 * p * p * k;
            };
            int best = fewest
                    + Vectors.lowest(
                                    IntStream.rangeClosed(fewest, longest)
                                            .mapToDouble(aic)
                                            .toArray(),
                                    1)
                            .findFirst()
                            .orElseThrow();
            // Lags that were missed once seldom end there.
            return withLags.apply(best > lags() && best < longest && best > 1 ? best + 1 : best);
        }

        private Scheme<ErrorCorrection> replicates(Scheme<double[][]> paths) {
            return method.criterion != null && design.rows() <= SHORT_SAMPLE
                    ? paths.map(x -> method.withChosenLags(x, new ArrayList<>()))
                    : paths.map(x -> new ErrorCorrection(x, method.exogenous, method.terms, lags()));
        }

        /** The maximum likelihood estimates at a rank from 0 to p. */
        public Vecm fit(int rank) {
            if (rank < 0 || rank > tests.size()) {
                throw new IllegalArgumentException("the rank must lie between 0 and the number of series");
            }
            return design.fit(rank);
        }
    }
}
