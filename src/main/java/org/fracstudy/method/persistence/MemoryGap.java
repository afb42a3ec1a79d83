package org.fracstudy.method.persistence;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.RandomWalks;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.ExactLocalWhittle;
import org.fracstudy.method.memory.MemoryInference;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.method.memory.WhittleEstimate;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * Whether some combination of several series has less memory than each of them, whatever that memory is.
 *
 * <p>All is measured around a linear trend, or a polynomial if some series’ trend bends. The memory of the series and of
 * their {@link SteadiestCombination} is estimated by exact local Whittle with m = T^0.65, and the gap is the least memory
 * of a series less that of the combination. That estimate is imprecise, and short-run dynamics bias it, so the evidence
 * is a test: that of {@link BayerHanck}, on the series filtered alike to have unit roots. Immutable.
 */
public final class MemoryGap {
    /** A weight of 1 on a series with a smaller share of the combination would make the others huge. */
    private static final double SLIGHT_PART = 0.1;

    /** A relation with a shorter half-life, in rows, must be ruled out before none is said to exist. */
    private static final double SLOW = 24.5;

    private static final ExactLocalWhittle WHITTLE =
            ExactLocalWhittle.withDefaults().with(Bandwidth.power(0.65));

    private final int bends;
    private final double testedMemory;

    /** The shortest half-lives that the data allow, around the narrowest trend and around the widest. */
    private final double narrowHalfLife;

    private final double wideHalfLife;
    private final double[] weights;
    private final MemoryInterval ofSeries;
    private final MemoryInterval ofCombination;

    private final TestResult test;

    private MemoryGap(double[][] x, Bootstrap bootstrap) {
        int rows = x[0].length;
        bends = Arrays.stream(x).mapToInt(PolynomialTrend::bends).max().orElseThrow();
        var trend = new PolynomialTrend(1 + bends, rows);
        double[][] detrended = trend.removeFrom(x);
        weights = normalised(SteadiestCombination.weights(detrended), detrended);
        double[] combination = Matrices.combine(weights, detrended, rows);
        ofCombination = MemoryInference.ofDetrended(combination).interval(WHITTLE.estimate(combination));
        List<WhittleEstimate> own =
                Arrays.stream(detrended).map(WHITTLE::estimate).toList();
        WhittleEstimate least = Collections.min(own, Comparator.comparingDouble(WhittleEstimate::d));
        ofSeries = MemoryInference.ofDetrended(detrended[own.indexOf(least)]).interval(least);
        // The estimate is noisy, and a relation lowers it, so it is moved towards 1: from below by a standard error,
        // and from above by its whole margin, since to difference too much makes any combination look steady.
        testedMemory =
                ofSeries.lower() > 1 ? ofSeries.lower() : Math.min(1, ofSeries.estimate() + ofSeries.standardError());
        // A needless trend costs much power, and a missing one all of it, so both are tried.
        List<PolynomialTrend> trends = bends > 0 ? List.of(trend) : List.of(new PolynomialTrend(0, rows), trend);
        test = BayerHanck.test(trends, each -> withUnitRoots(x, testedMemory, each), RandomWalks::like, bootstrap);
        narrowHalfLife = HalfLife.shortest(SteadiestCombination.of(trends.get(0).removeFrom(x)));
        wideHalfLife = HalfLife.shortest(combination);
    }

    private static double[][] withUnitRoots(double[][] x, double d, PolynomialTrend trend) {
        double[][] detrended = trend.removeFrom(x);
        return d == 1
                ? detrended
                : Arrays.stream(detrended)
                        .map(each -> FractionalFilter.difference(d > 1 ? Vectors.minus(each, each[0]) : each, d - 1))
                        .map(trend::removeFrom)
                        .toArray(double[][]::new);
    }

    /**
     * Estimates and tests the gap of two or more series {@code x[i][t]}.
     *
     * @throws EstimationException if the series are too short, or one is a combination of the others and a trend
     */
    public static MemoryGap of(double[][] x, Bootstrap bootstrap) {
        Arguments.require(x.length > 1, "a gap needs at least two series");
        Arguments.requireOneLength(x);
        EstimationException.requireRows(
                x[0].length, 10L * x.length, "a test of cointegration among " + x.length + " series");
        Arrays.stream(x).forEach(Vectors::requireVariation);
        return new MemoryGap(x, bootstrap);
    }

    private static double[] normalised(double[] weights, double[][] x) {
        double[] parts = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.abs(weights[i]) * Vectors.norm(x[i]))
                .toArray();
        int first = IntStream.range(0, x.length)
                .filter(i -> parts[i] >= SLIGHT_PART * Vectors.norm(parts))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(weights).map(weight -> weight / weights[first]).toArray();
    }

    /** The weight of each series in the combination. It is 1 for the first series that plays a real part in it. */
    public double[] weights() {
        return weights.clone();
    }

    /** The memory of the least persistent series. */
    public MemoryInterval ofSeries() {
        return ofSeries;
    }

    /** The memory of the combination. */
    public MemoryInterval ofCombination() {
        return ofCombination;
    }

    /** The first less the second. The two are taken to be independent, which errs towards a wide interval. */
    public MemoryInterval gap() {
        return ofSeries.minus(ofCombination);
    }

    /** The test that no combination has less memory. It has no published p-value. */
    public TestResult test() {
        return test;
    }

    /** How far the degree of the trend exceeds 1. */
    public int bends() {
        return bends;
    }

    /** The memory that the series have under the null hypothesis of the test. */
    public double testedMemory() {
        return testedMemory;
    }

    /** The shortest half-life that the data allow the combination, in rows. */
    public double shortestHalfLife() {
        return Math.min(narrowHalfLife, wideHalfLife);
    }

    /**
     * Whether the data allow that the combination is a slow autoregression, which so wide a bandwidth would take for a
     * trend. A fitted trend takes so much of a slow swing that half the half-life is asked around it.
     */
    public boolean mayRevertSlowly() {
        return narrowHalfLife < SLOW || wideHalfLife < SLOW / 2;
    }
}
