package org.fracstudy.method.persistence;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.QuantileTable;
import org.fracstudy.inference.RandomWalks;
import org.fracstudy.inference.Replicates;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.cointegration.EngleGranger;
import org.fracstudy.method.cointegration.Johansen;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.NormalEquations;
import org.fracstudy.numeric.ReducedRank;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/**
 * The test of no cointegration of Bayer and Hanck (2013): Fisher’s −2 Σ ln p over a residual Dickey–Fuller test and
 * Johansen’s maximum-eigenvalue test.
 *
 * <p>The published form takes both p-values from their limits. In the form that gives verdicts, one wild bootstrap of
 * walks that are not cointegrated gives each p and the distribution of their combination, around one trend or several.
 */
public final class BayerHanck {
    /** The length of the walks that stand for the limit in the table of critical values. */
    public static final int TABLE_LENGTH = 500;

    /** Further out, the approximations behind the two p-values mean nothing. */
    private static final double LEAST_P = 1e-12;

    /** The replicates that give the mean and the spread of each statistic. */
    private static final int SCALE_REPLICATES = 60;

    /** With the first few replicates, the statistic may be so many times too large. */
    private static final double ROUGH_SCALE = 3;

    /** A normal tail underflows soon after so many standard deviations. */
    private static final double FARTHEST = 30;

    private static final QuantileTable TABLE = new QuantileTable(BayerHanck.class, "critical-values.csv");

    private BayerHanck() {}

    /** The published test, and the two that it combines. */
    public record Result(TestResult test, int lags, TestResult engleGranger, TestResult johansen)
            implements DetailedTest {
        /** Whether a p-value is too small to be known, so that the statistic is only a lower bound. */
        public boolean isCapped() {
            return Math.min(engleGranger.pValue(), johansen.pValue()) < LEAST_P;
        }
    }

    /**
     * The EG–J statistic for x[0] on the other series, at most five. Both tests have the lags that the Dickey–Fuller
     * regression takes, and Johansen’s has the last deterministic term within the relation.
     */
    public static Result published(double[][] x, Deterministic terms, AugmentedDickeyFuller dickeyFuller) {
        var residual = EngleGranger.withDefaults()
                .with(terms)
                .with(dickeyFuller)
                .test(x[0], Arrays.copyOfRange(x, 1, x.length));
        TestResult system = Johansen.withDefaults()
                .with(
                        switch (terms) {
                            case NONE -> Johansen.Case.NONE;
                            case CONSTANT -> Johansen.Case.RESTRICTED_CONSTANT;
                            case TREND -> Johansen.Case.RESTRICTED_TREND;
                        })
                .withLags(residual.lags())
                .test(x)
                .tests()
                .get(0)
                .maxEigenvalue();
        double statistic = DoubleStream.of(residual.test().pValue(), system.pValue())
                .map(p -> -2 * FastMath.log(Math.max(LEAST_P, p)))
                .sum();
        return new Result(
                TABLE.judge(caseOf(terms, x.length), TABLE_LENGTH, TestResult.of(statistic, Tail.UPPER)),
                residual.lags(),
                residual.test(),
                system);
    }

    /** The name of a case in the table. */
    public static String caseOf(Deterministic terms, int series) {
        return "fisher " + terms + " m=" + (series - 1);
    }

    /** The test behind {@link MemoryGap}, for series with unit roots around a constant or a linear trend. No filter takes noise out of them here, so the walks may have it. */
    public static TestResult calibrate(double[][] x, Deterministic terms, Bootstrap bootstrap) {
        var trend = new PolynomialTrend(terms == Deterministic.TREND ? 1 : 0, x[0].length);
        return test(List.of(trend), each -> each.removeFrom(x), RandomWalks::beneathNoise, bootstrap);
    }

    /**
     * @param trends from the narrowest to the widest, around which the lags are chosen
     * @param walks the series around a trend, with unit roots under the null hypothesis
     * @param scheme walks like those series, given the lags
     */
    static TestResult test(
            List<PolynomialTrend> trends,
            Function<PolynomialTrend, double[][]> walks,
            BiFunction<Integer, double[][], RandomWalks> scheme,
            Bootstrap bootstrap) {
        double[][] widest = walks.apply(trends.get(trends.size() - 1));
        var chooser = AugmentedDickeyFuller.withDefaults().with(Deterministic.NONE);
        int lags = chooser.test(SteadiestCombination.of(widest)).lags();
        AugmentedDickeyFuller dickeyFuller = chooser.withLags(lags);

        double[] observed = statistics(trends, walks, dickeyFuller);
        Replicates drawn = bootstrap
                .forWork(200.0 * widest[0].length * widest.length)
                .replicates(scheme.apply(lags, widest)
                        .map(draw -> statistics(trends, trend -> trend.removeFrom(draw), dickeyFuller)));
        ToDoubleFunction<double[]> rough = fisher(drawn, observed.length, Replicates.BATCH);
        // Overwhelming evidence needs no finer scale.
        ToDoubleFunction<double[]> fisher = drawn.isOverwhelming(rough.applyAsDouble(observed) / ROUGH_SCALE, rough)
                ? rough
                : fisher(drawn, observed.length, SCALE_REPLICATES);
        double statistic = fisher.applyAsDouble(observed);
        return TestResult.of(statistic, Tail.UPPER).calibrated(drawn.pValue(statistic, fisher));
    }

    /** Large values reject. Both statistics are then near enough to normal. */
    private static double[] statistics(
            List<PolynomialTrend> trends,
            Function<PolynomialTrend, double[][]> walks,
            AugmentedDickeyFuller dickeyFuller) {
        return trends.stream()
                .map(walks)
                .flatMapToDouble(x ->
                        DoubleStream.of(-dickeyFuller.statistic(SteadiestCombination.of(x)), canonicalCorrelation(x)))
                .toArray();
    }

    /** The root of Johansen’s largest eigenvalue, with one lagged change. The replicates have any further dynamics. */
    static double canonicalCorrelation(double[][] x) {
        int rows = x[0].length - 2;
        double[][] changes = Arrays.stream(x).map(Vectors::difference).toArray(double[][]::new);
        double[][] others =
                SeriesArrays.join(new double[][] {Vectors.ones(rows)}, SeriesArrays.slice(changes, 0, rows));
        double[][] columns = SeriesArrays.join(
                SeriesArrays.join(others, SeriesArrays.slice(x, 1, rows + 1)),
                SeriesArrays.slice(changes, 1, rows + 1));
        return Math.sqrt(new ReducedRank(NormalEquations.compress(columns), others.length, x.length).eigenvalues()[0]);
    }

    /** Each p is a normal tail. A rank among the replicates would make no more of overwhelming evidence than of good. */
    private static ToDoubleFunction<double[]> fisher(Replicates drawn, int count, int replicates) {
        double[] means = new double[count];
        double[] spreads = new double[count];
        for (int i = 0; i < count; i++) {
            int place = i;
            double[] values = drawn.first(replicates, each -> each[place]);
            means[i] = Vectors.mean(values);
            spreads[i] = Math.sqrt(StatUtils.variance(values));
        }
        return statistics -> {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum -= 2 * FastMath.log(Tails.normal(Math.min(FARTHEST, (statistics[i] - means[i]) / spreads[i])));
            }
            return sum;
        };
    }
}
