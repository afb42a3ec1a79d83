package org.fracstudy.method.persistence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Replicates;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.persistence.LogSpectrum.Dynamics;
import org.fracstudy.method.persistence.Persistence.Span;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/**
 * The mean memory of a group of series that may move together, and a test that they share it. Averaging removes noise
 * but not bias, so the interval holds each mean that fits the group's log spectrum with some mix of short-run dynamics
 * and level shifts. docs/methods/persistence.md specifies it.
 *
 * @param size the series that take part
 * @param plain the interval if no series has level shifts, or other dynamics than an AR(1) with a root from 0 to 1/2;
 *     nothing if the data speak against that, or the series' own intervals stand
 * @param effectiveSize as many independent series would give a mean as precise
 * @param largestRoot the autoregressive root up to which the interval allows for a slow decay in every series
 */
public record GroupMemory(
        int size,
        double mean,
        Span interval,
        Optional<Span> plain,
        double effectiveSize,
        double largestRoot,
        TestResult equality) {
    public static final int FEWEST_SERIES = 3;

    /** The spectrum of a longer series is used only up to this cosine, which bounds the work. */
    private static final int MOST_COSINES = 256;

    private static final int VARIANCE_REPLICATES = 99;
    /** The fall in χ² that the best of some twenty needless curves gives one time in twenty. */
    private static final double CLEARLY_BETTER = 8;

    private static final Span SEARCHED = new Span(-0.5, 2.5);

    /** One series, with the day of each row that its estimate kept. */
    public record Member(Persistence memory, int[] days) {}

    /**
     * Estimates the mean. A series is left out if it is too short beside the others.
     *
     * @throws EstimationException if too few remain
     */
    public static GroupMemory of(List<Member> members, Bootstrap bootstrap) {
        requireSize(members.size());
        int[] calendar = members.stream()
                .flatMapToInt(member -> Arrays.stream(member.days))
                .distinct()
                .sorted()
                .toArray();
        double usualRows = StatUtils.percentile(
                members.stream().mapToDouble(member -> member.days.length).toArray(), 50);
        int block = (int) Math.ceil(usualRows / MOST_COSINES);
        var designs = new HashMap<List<Integer>, PooledSeries.Design>();
        List<PooledSeries> series = members.stream()
                .flatMap(member -> PooledSeries.of(
                        member,
                        Arrays.stream(member.days)
                                .map(day -> Arrays.binarySearch(calendar, day) / block)
                                .toArray(),
                        (rows, cosines) -> designs.computeIfAbsent(
                                List.of(rows, cosines), key -> PooledSeries.Design.of(rows, cosines, members.size())))
                        .stream())
                .toList();
        requireSize(series.size());
        return of(series, calendar.length / block + 1, bootstrap);
    }

    private static void requireSize(int size) {
        if (size < FEWEST_SERIES) {
            throw new EstimationException(
                    "a group needs " + FEWEST_SERIES + " series that have an estimate of d, and this one has " + size);
        }
    }

    private static GroupMemory of(List<PooledSeries> series, int blocks, Bootstrap bootstrap) {
        int size = series.size();
        double[] weights = series.stream()
                .mapToDouble(each -> 1 / each.variances().forTest())
                .toArray();
        double[] observed =
                statistics(series.stream().map(PooledSeries::estimates).toList(), weights);
        Replicates drawn = bootstrap
                .forWork(200.0 * size * blocks)
                .replicates(random -> statistics(errors(series, blocks, random), weights));
        double independent = mean(series, each -> each.variances().forMean()) / size;
        double inflation =
                Math.max(1, StatUtils.variance(drawn.first(VARIANCE_REPLICATES, each -> each[0])) / independent);
        double z = Tails.normalQuantile((1 + Persistence.COVERAGE) / 2);
        MixtureProfile usual = profile(series, inflation, Dynamics.USUAL);
        MixtureProfile cyclical = profile(series, inflation, Dynamics.CYCLICAL);
        MixtureProfile mild = profile(series, inflation, Dynamics.MILD);
        boolean cycles = cyclical.least(SEARCHED) < usual.least(SEARCHED) - CLEARLY_BETTER;
        Span pooled = (cycles ? cyclical : usual).interval(SEARCHED, z * z);
        var own = new Span(
                cautiousMean(series, each -> each.memory().lower()),
                -cautiousMean(series, each -> -each.memory().upper()));

        // Long series settle more one by one than their slowest cosines do together.
        boolean together = pooled.upper() - pooled.lower() < own.upper() - own.lower();
        double found =
                together ? observed[0] : mean(series, each -> each.memory().d());
        double mean = Math.max(SEARCHED.lower(), Math.min(SEARCHED.upper(), found));
        Optional<Span> plain = together && !cycles && mild.least(SEARCHED) < usual.least(SEARCHED) + CLEARLY_BETTER
                ? Optional.of(rounded(mild.interval(SEARCHED, z * z)))
                : Optional.empty();
        Span held = rounded((together ? pooled : own).with(new Span(mean, mean)));
        Span interval = plain.map(held::with).orElse(held);
        double spread = observed[1];
        return new GroupMemory(
                size,
                mean,
                interval,
                plain,
                size / inflation,
                together
                        ? series.stream()
                                .mapToDouble(each -> each.design().spectrum().largestRoot())
                                .min()
                                .orElseThrow()
                        : MemoryModels.AR_ROOT,
                TestResult.of(spread, TestResult.Tail.UPPER).calibrated(drawn.pValue(spread, each -> each[1])));
    }

    /** All series get the same sign at the same time, which keeps their dependence and the size of each shock. */
    private static List<PooledSeries.Pair> errors(List<PooledSeries> series, int blocks, RandomStream random) {
        double[] signs = new double[blocks];
        Arrays.setAll(signs, t -> random.sign());
        return series.stream().map(each -> each.errors(signs, random)).toList();
    }

    /** The mean, and Cochran's Q. */
    private static double[] statistics(List<PooledSeries.Pair> estimates, double[] weights) {
        double[] tested =
                estimates.stream().mapToDouble(PooledSeries.Pair::forTest).toArray();
        double[] gaps = Vectors.minus(tested, Vectors.dot(weights, tested) / Vectors.sum(weights));
        return new double[] {
            Vectors.mean(
                    estimates.stream().mapToDouble(PooledSeries.Pair::forMean).toArray()),
            Vectors.dot(weights, Arrays.stream(gaps).map(gap -> gap * gap).toArray())
        };
    }

    /** Each series is weighed so that it has the same say in d, whatever its length. */
    private static MixtureProfile profile(List<PooledSeries> series, double inflation, Dynamics dynamics) {
        double noise = inflation * LogSpectrum.VARIANCE * mean(series, each -> 1 / each.information());
        int width = series.get(0).columns(dynamics).length;
        double[][] products = new double[width][width];
        for (PooledSeries each : series) {
            double[][] columns = each.columns(dynamics);
            double[][] own = Matrices.innerProducts(columns, columns);
            for (int k = 0; k < width; k++) {
                Matrices.addTo(products[k], 1 / (each.information() * noise), own[k]);
            }
        }
        return new MixtureProfile(
                products, series.get(0).design().spectrum().slowCurves(dynamics).size());
    }

    /** The mean of some lower limits without the highest fifth, since among many a few lie above the truth. */
    private static double cautiousMean(List<PooledSeries> series, ToDoubleFunction<PooledSeries> limit) {
        return Vectors.mean(series.stream()
                .mapToDouble(limit)
                .sorted()
                .limit(4L * series.size() / 5)
                .toArray());
    }

    /** Outwards to two decimals, so that the limits that are printed decide. */
    private static Span rounded(Span span) {
        return new Span(Math.floor(100 * span.lower() + 1e-9) / 100, Math.ceil(100 * span.upper() - 1e-9) / 100 + 0.0);
    }

    private static double mean(List<PooledSeries> series, ToDoubleFunction<PooledSeries> value) {
        return Vectors.mean(series.stream().mapToDouble(value).toArray());
    }
}
