package org.fracstudy.method.fcvar;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Resampling;
import org.fracstudy.inference.Scheme;
import org.fracstudy.inference.Sieve;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.fcvar.NestedTest.Memory;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.NormalEquations;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.ToeplitzForm;
import org.fracstudy.numeric.Vectors;

/**
 * Tests in the highs and lows of one price. Their relation is the range, which is also the size of the shocks, and it
 * rises after a fall in the price. Random signs for the residuals of an FCVAR break both ties, and reject true
 * hypotheses half the time. A replicate here keeps the range, and draws only the part of the midpoint's steps that the
 * range does not explain. One common trend and β = (1, −1) then hold by construction.
 *
 * <p>Each statistic is taken at fixed orders, since a search over d and b adds what no replicate repeats.
 * It is the same whatever model is being tested, so a hypothesis has one p-value in a sample.
 */
final class HighsAndLows {
    /** The steps of the midpoint and the range correlate by 0.3 or more in size, even at a constant volatility. */
    private static final double LEAST_LINK = 0.2;

    /** A step is typically a fifth of the two ranges that it spans. Two levels that grow together take far smaller ones. */
    private static final double LEAST_STEP = 0.08;

    /** A range below this percentile, as on a day without trade, counts as that percentile. */
    private static final double LEAST_RANGE = 1;

    private static final double RANGE_MEMORY = 0.5;
    private static final int MOST_LEADS = 10;
    private static final int ROWS_PER_LEAD = 25;
    private static final int LAGS = 2;
    private static final double WORK_PER_ROW = 1000;

    /** Averaging gives the midpoint's steps a moving average of about ¼, which these lags imitate. More would cost power. */
    private static final int SCORE_LAGS = 3;

    private static final Fcvar MODEL =
            Fcvar.withDefaults().with(Deterministics.RESTRICTED_CONSTANT).withInitialValues(2);

    private final double[] midpoint;
    private final double[] range;
    /** The range where it serves as a volatility, and so must be positive. */
    private final double[] scale;

    private HighsAndLows(double[] high, double[] low) {
        midpoint = Matrices.scale(Vectors.plus(high, 1, low), 0.5);
        range = Vectors.plus(high, -1, low);
        double least = StatUtils.percentile(
                Arrays.stream(range).filter(each -> each > 0).toArray(), LEAST_RANGE);
        scale = Arrays.stream(range).map(each -> Math.max(least, each)).toArray();
    }

    /** If in every row one series is the greatest and another the least, and their gap is the size of their steps. */
    static Optional<HighsAndLows> of(double[][] x) {
        return extreme(x, 1)
                .flatMap(high ->
                        extreme(x, -1).filter(low -> !Arrays.equals(low, high)).map(low -> new HighsAndLows(high, low)))
                .filter(HighsAndLows::rangeIsVolatility);
    }

    private static Optional<double[]> extreme(double[][] x, int sign) {
        return Arrays.stream(x)
                .filter(one -> Arrays.stream(x)
                        .allMatch(other ->
                                IntStream.range(0, one.length).allMatch(t -> sign * (one[t] - other[t]) >= 0)))
                .findFirst();
    }

    /** By ranks, so that no single jump decides. */
    private boolean rangeIsVolatility() {
        double[] sizes =
                Arrays.stream(Vectors.difference(midpoint)).map(Math::abs).toArray();
        double[] widths =
                IntStream.range(1, range.length).mapToDouble(this::width).toArray();
        return StatUtils.percentile(sizes, 50) > LEAST_STEP * StatUtils.percentile(widths, 50)
                && new SpearmansCorrelation().correlation(sizes, widths) > LEAST_LINK;
    }

    /** A step of the midpoint spans the second half of one row and the first half of the next. */
    private double width(int t) {
        return scale[t - 1] + scale[t];
    }

    /** Of one common trend against none. The statistic is the trace of the ordinary VECM. */
    TestResult testCommonTrend(Bootstrap bootstrap, Memory memory) {
        return memory.once(key("common trend"), () -> test(MODEL, MODEL.withRank(2), 1, bootstrap));
    }

    /** Of β = (1, −1), with a relation whose memory is that of a typical range. */
    TestResult testRangeIsRelation(Bootstrap bootstrap, Memory memory) {
        return memory.once(
                key("range"), () -> test(MODEL.withBeta(new double[] {1, 0}), MODEL, 1 - RANGE_MEMORY, bootstrap));
    }

    /**
     * Of d = 1, by the score of d in the steps of the midpoint: Σ ρⱼ/j over the autocorrelations of their shocks (Tanaka 1999).
     * The FCVAR has one b for the memory of the range and for the short run, so its d can miss 1 to suit the range.
     */
    TestResult testUnitRoot(Bootstrap bootstrap, Memory memory) {
        return memory.once(key("unit root"), () -> testScore(bootstrap));
    }

    /** Whether neither test rejects a random walk at 5%. That of the range assumes one, and under leverage rejects too often without. */
    boolean mayBeWalk(Bootstrap bootstrap, Memory memory) {
        return !testUnitRoot(bootstrap, memory).rejects(0.05)
                && !testCommonTrend(bootstrap, memory).rejects(0.05);
    }

    private List<Object> key(String hypothesis) {
        return List.of(hypothesis, DoubleBuffer.wrap(midpoint), DoubleBuffer.wrap(range));
    }

    private TestResult testScore(Bootstrap bootstrap) {
        // The drift goes first, since in units of the range it would have the range's memory.
        double[] steps = Vectors.demean(Vectors.difference(midpoint));
        Arrays.setAll(steps, t -> steps[t] / width(t + 1));
        double[] weights = new double[steps.length];
        Arrays.setAll(weights, lag -> lag == 0 ? 0 : 1.0 / lag);
        List<ToeplitzForm> harmonic = List.of(new ToeplitzForm(weights));
        ToDoubleFunction<double[][]> score = x -> {
            double[] shocks = Sieve.byBic(SCORE_LAGS, SCORE_LAGS, x).shocks()[0];
            return ToeplitzForm.of(harmonic, shocks)[0] / Vectors.dot(shocks, shocks);
        };
        return bootstrap
                .forWork(WORK_PER_ROW * steps.length)
                .test(
                        TestResult.of(score.applyAsDouble(new double[][] {steps}), Tail.BOTH),
                        Sieve.byBic(SCORE_LAGS, SCORE_LAGS, steps).statistic(score));
    }

    /**
     * The likelihood is the same for the range and the midpoint as for the high and the low, so a replicate filters only
     * its midpoint. Each is measured from its first value.
     */
    private TestResult test(Fcvar small, Fcvar large, double b, Bootstrap bootstrap) {
        int rows = range.length;
        DesignColumns layout = MODEL.layout(2, 0);
        var inner = new Likelihood(layout, rows - MODEL.initialValues(), small.restrictions(layout));
        var outer = new Likelihood(layout, rows - MODEL.initialValues(), large.restrictions(layout));
        double[][] ofRange = terms(Vectors.minus(range, range[0]), b);
        // Of the constant's terms only this one enters the model, so it can stand for all three.
        double[] constant = terms(Vectors.ones(rows), b)[DesignColumns.LONG_RUN];
        ToDoubleFunction<double[]> statistic = middle -> {
            double[][] r = NormalEquations.compress(SeriesArrays.join(
                    SeriesArrays.join(ofRange, terms(Vectors.minus(middle, middle[0]), b)), new double[][] {constant}));
            double[][] triangle = Arrays.copyOf(r, layout.columns());
            Arrays.fill(triangle, r.length, triangle.length, r[r.length - 1]);
            return 2
                    * (outer.at(triangle, new double[2], 1e-3, null).value()
                            - inner.at(triangle, new double[2], 1e-3, null).value());
        };
        return bootstrap
                .forWork(WORK_PER_ROW * rows)
                .test(
                        TestResult.of(statistic.applyAsDouble(midpoint), Tail.UPPER),
                        midpoints().statistic(statistic));
    }

    /** Δx, Δ¹⁻ᵇx − Δx and Δx − Δ¹⁺ᵇx after the two initial values. Only for b = 1, which needs no filter, and ½, which needs one. */
    private static double[][] terms(double[] x, double b) {
        double[] lower = b == 1 ? x : new FractionalFilter(x).convolve(FractionalFilter.ofOrder(1 - b, x.length));
        double[] change = Vectors.difference(x);
        double[] higher =
                b == 1 ? Vectors.difference(change) : Vectors.difference(Arrays.copyOfRange(lower, 1, x.length));
        double[] now = Arrays.copyOfRange(change, 1, change.length);
        return new double[][] {
            now, Vectors.plus(Arrays.copyOfRange(lower, 2, x.length), -1, now), Vectors.plus(now, -1, higher)
        };
    }

    /**
     * A step in units of the range is regressed on its own lags, and on the news in the range before and after it, as in
     * dynamic least squares. The residuals take random signs.
     */
    private Scheme<double[]> midpoints() {
        int rows = range.length;
        int leads = Math.max(1, Math.min(MOST_LEADS, rows / ROWS_PER_LEAD));
        double[] logRange =
                Vectors.demean(Arrays.stream(scale).map(FastMath::log).toArray());
        double[] news = Sieve.byBic(leads, leads, FractionalFilter.difference(logRange, RANGE_MEMORY))
                .shocks()[0];
        double[] steps = IntStream.range(0, rows)
                .mapToDouble(t -> t == 0 ? 0 : (midpoint[t] - midpoint[t - 1]) / width(t))
                .toArray();
        int own = Math.min(2 * LAGS, leads);
        var regression = LeastSquares.fit(
                steps,
                Stream.of(
                                IntStream.rangeClosed(1, own).mapToObj(lag -> lagged(steps, lag)),
                                IntStream.rangeClosed(-leads, Math.min(LAGS, leads))
                                        .mapToObj(lag -> lagged(news, lag)),
                                Stream.of(Vectors.ones(rows)))
                        .flatMap(columns -> columns)
                        .toArray(double[][]::new));
        double[] phi = Arrays.copyOf(regression.coefficients(), own);
        double[] explained = Vectors.plus(Autoregression.filter(phi, steps), -1, regression.residuals());
        return Resampling.randomSigns(regression.residuals()).map(errors -> {
            double[] path = Autoregression.unfilter(phi, Vectors.plus(explained, 1, errors), 0);
            path[0] = midpoint[0];
            for (int t = 1; t < rows; t++) {
                path[t] = path[t - 1] + path[t] * width(t);
            }
            return path;
        });
    }

    /** Zero beyond the sample. A negative lag is a lead. */
    private static double[] lagged(double[] x, int lag) {
        return IntStream.range(0, x.length)
                .mapToDouble(t -> t - lag >= 0 && t - lag < x.length ? x[t - lag] : 0)
                .toArray();
    }
}
