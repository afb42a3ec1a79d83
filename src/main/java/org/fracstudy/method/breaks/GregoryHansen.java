package org.fracstudy.method.breaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.cointegration.Independence;
import org.fracstudy.method.cointegration.LongRunCovariance;
import org.fracstudy.method.cointegration.PhillipsOuliaris;
import org.fracstudy.method.unitroot.DetrendedSeries;
import org.fracstudy.method.unitroot.DickeyFullerRegression;
import org.fracstudy.method.unitroot.LineSegment;
import org.fracstudy.method.unitroot.RunningSums;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.LongSample;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/**
 * The tests of Gregory and Hansen (1996) for cointegration with one break at an unknown date: the least ADF, Zt and Zα
 * statistics, over break dates, of the residuals of y on x. The null is no cointegration. P-values cover up to four
 * regressors, with 10%, 15% and 20% trimming, from 60 rows.
 */
public final class GregoryHansen {
    /** The lags of the kernel in the first pass over a long sample. */
    private static final int KERNEL_LAGS = 100;
    /** The best dates of each statistic, which are then computed exactly. */
    private static final int REFINED = 20;

    /** What changes at the break. */
    public enum Model {
        /** The constant (model C). */
        LEVEL,
        /** The constant, in a regression with a trend (model C/T). */
        TREND,
        /** The constant and the slopes (model C/S). */
        REGIME
    }

    private final Model model;
    private final LagChoice lags;
    private final LongRunCovariance covariance;
    private final double trim;
    private final boolean exhaustive;

    private GregoryHansen(Model model, LagChoice lags, LongRunCovariance covariance, double trim, boolean exhaustive) {
        this.model = model;
        this.lags = lags;
        this.covariance = covariance;
        Arguments.requireTrim(trim);
        this.trim = trim;
        this.exhaustive = exhaustive;
    }

    /** A regime shift, 15% trimming, the lags of {@link ZivotAndrews}, and the default {@link LongRunCovariance}. */
    public static GregoryHansen withDefaults() {
        return new GregoryHansen(
                Model.REGIME, LagChoice.by(LagChoice.Rule.BIC), LongRunCovariance.withDefaults(), 0.15, false);
    }

    /** Sets what changes at the break. */
    public GregoryHansen with(Model model) {
        return new GregoryHansen(model, lags, covariance, trim, exhaustive);
    }

    /** Sets the lags of the ADF statistic. */
    public GregoryHansen with(LagChoice lags) {
        return new GregoryHansen(model, lags, covariance, trim, exhaustive);
    }

    /** Sets the long-run variance of Zt and Zα. An automatic bandwidth is chosen at each date. */
    public GregoryHansen with(LongRunCovariance covariance) {
        return new GregoryHansen(model, lags, covariance, trim, exhaustive);
    }

    /** Sets the fraction of the sample at each end in which no break is tried. */
    public GregoryHansen withTrim(double trim) {
        return new GregoryHansen(model, lags, covariance, trim, exhaustive);
    }

    /** Whether every date is computed exactly, however long the sample. The time then grows as T². */
    GregoryHansen withExhaustiveSearch(boolean exhaustive) {
        return new GregoryHansen(model, lags, covariance, trim, exhaustive);
    }

    /**
     * Whether a sample of this length gets a first pass with a shortened kernel, and exact statistics only at the best
     * dates.
     */
    public boolean isCoarse(int length) {
        return !exhaustive && length > LongSample.ABOVE_ROWS;
    }

    /**
     * The three tests, each with its own date.
     *
     * @param bandwidth the bandwidth at the date of Zt
     */
    public record Result(BreakTest adf, BreakTest zt, BreakTest za, double bandwidth) {}

    private record AtDate(DickeyFullerRegression.Fit adf, PhillipsOuliaris.Statistics z) {}

    /** Tests y against the series x[i]. */
    public Result test(double[] y, double[]... x) {
        Independence.require(y, x);
        var dates = CandidateDates.of(y.length, trim, lags, Integer.MAX_VALUE);
        double[][] centred = Arrays.stream(x).map(Vectors::demean).toArray(double[][]::new);
        double[] target = Vectors.demean(y);
        IntFunction<AtDate> exact = date -> {
            double[] e = LeastSquares.fit(target, regressors(centred, date + 1)).residuals();
            if (Vectors.isNegligible(e, y)) {
                throw new EstimationException("at some break date the relation holds exactly");
            }
            var series = new DetrendedSeries(new RunningSums(e, dates.maxLags()));
            return new AtDate(
                    DickeyFullerRegression.fit(series, new LineSegment[0], lags.chooser(), dates.maxLags()),
                    PhillipsOuliaris.Statistics.of(e, covariance));
        };
        List<AtDate> all =
                isCoarse(y.length) ? refine(firstPass(target, centred, dates, exact), dates, exact) : dates.each(exact);
        String name = "gregory-hansen " + model + " m=" + x.length;
        BreakTest zt = dates.least(
                name + " t",
                all.stream()
                        .map(each -> new DickeyFullerRegression.Fit(each.z().zt(), 0))
                        .toList());
        return new Result(
                dates.least(name + " t", all.stream().map(AtDate::adf).toList()),
                zt,
                dates.least(
                        name + " za",
                        all.stream()
                                .map(each ->
                                        new DickeyFullerRegression.Fit(each.z().za(), 0))
                                .toList()),
                all.get(zt.breaks().get(0) - dates.first()).z().bandwidth());
    }

    /** Every date from moments, or exactly where they have no digits left. */
    private List<AtDate> firstPass(double[] y, double[][] x, CandidateDates dates, IntFunction<AtDate> exact) {
        double[][] regressors = SeriesArrays.join(new double[][] {Vectors.ones(y.length)}, x);
        if (model == Model.TREND) {
            regressors = SeriesArrays.join(regressors, new double[][] {Vectors.demean(Vectors.trend(y.length))});
        }
        var residuals = new ShiftingRegression(y, regressors, shifting(x), Math.max(KERNEL_LAGS, dates.maxLags()));
        var all = new ArrayList<AtDate>();
        Steps.inTurn(dates.last() - dates.first() + 1, i -> {
            int date = dates.first() + i;
            try {
                residuals.moveTo(date);
                all.add(new AtDate(
                        DickeyFullerRegression.fit(residuals, new LineSegment[0], lags.chooser(), dates.maxLags()),
                        residuals.phillips(covariance)));
            } catch (EstimationException e) {
                all.add(exact.apply(date));
            }
        });
        return all;
    }

    /** Computes the best dates exactly, until no other date is among the best. */
    private static List<AtDate> refine(List<AtDate> rough, CandidateDates dates, IntFunction<AtDate> exact) {
        var all = new ArrayList<>(rough);
        var done = new HashSet<Integer>();
        while (true) {
            int[] next = Stream.<ToDoubleFunction<AtDate>>of(
                            each -> each.adf().statistic(),
                            each -> each.z().zt(),
                            each -> each.z().za())
                    .flatMapToInt(statistic ->
                            Vectors.lowest(all.stream().mapToDouble(statistic).toArray(), REFINED))
                    .filter(done::add)
                    .toArray();
            if (next.length == 0) {
                return all;
            }
            List<AtDate> refined = Steps.inParallel(next.length, i -> exact.apply(dates.first() + next[i]));
            IntStream.range(0, next.length).forEach(i -> all.set(next[i], refined.get(i)));
        }
    }

    /** How many coefficients shift, counted from the constant. */
    private int shifting(double[][] x) {
        return model == Model.REGIME ? x.length + 1 : 1;
    }

    /**
     * The p-values of the ADF, Zt and Zα tests found in these data, in that order, from a wild bootstrap of random
     * walks whose steps have the dynamics of the data's changes. Beyond 250 rows the replicates are condensed to that
     * length.
     */
    public List<TestResult> calibrate(Result found, double[] y, double[][] x, Bootstrap bootstrap) {
        return BreakCalibration.of(
                List.of(found.adf(), found.zt(), found.za()),
                SeriesArrays.join(new double[][] {y}, x),
                lags,
                (series, choice) -> {
                    // Condensed steps have no serial correlation, and a fixed bandwidth might not fit in them.
                    var test = series[0].length < y.length ? with(covariance.withBandwidth(0)) : this;
                    Result result = test.with(choice).test(series[0], Arrays.copyOfRange(series, 1, series.length));
                    return List.of(result.adf(), result.zt(), result.za());
                },
                250,
                2000,
                bootstrap);
    }

    /**
     * The least-squares relation on each side of a break.
     *
     * @param before the constant, then the slopes on the series x[i]
     * @param trend the coefficient of time, which is the same on both sides, or 0 if the model has none
     */
    public record Relation(double[] before, double[] after, double trend) {}

    /** The relation of y to the series x[i], with a break after the row of the given index. */
    public Relation relation(int date, double[] y, double[]... x) {
        Independence.require(y, x);
        Arguments.require(date >= 0 && date < y.length - 1, "the break must leave rows on both sides");
        double[] all = LeastSquares.fit(y, regressors(x, date + 1)).coefficients();
        double[] before = Arrays.copyOf(all, x.length + 1);
        double[] after = before.clone();
        for (int i = 0; i < shifting(x); i++) {
            after[i] += all[before.length + i];
        }
        return new Relation(before, after, model == Model.TREND ? all[all.length - 1] : 0);
    }

    private double[][] regressors(double[][] x, int start) {
        int n = x[0].length;
        var columns = new ArrayList<double[]>();
        columns.add(Vectors.ones(n));
        columns.addAll(List.of(x));
        for (int i = 0; i < shifting(x); i++) {
            double[] later = columns.get(i).clone();
            Arrays.fill(later, 0, start, 0);
            columns.add(later);
        }
        if (model == Model.TREND) {
            columns.add(Vectors.trend(n));
        }
        return columns.toArray(double[][]::new);
    }
}
