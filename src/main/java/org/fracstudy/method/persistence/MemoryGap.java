package org.fracstudy.method.persistence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.RandomWalks;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.ExactLocalWhittle;
import org.fracstudy.method.memory.MemoryInference;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/**
 * Whether some combination of several series has less memory than each of them, whatever that memory is.
 *
 * <p>The combination is the one whose variance around a linear trend is least, relative to that of its changes. Its
 * memory and that of the series are estimated by exact local Whittle with m = T^0.65, and the gap is the least memory
 * of a series less that of the combination. Short-run dynamics can bias that gap, so there is a test as well. It
 * integrates or differences all the series alike until the least persistent has a unit root, and refers the
 * Dickey–Fuller statistic of their combination to a wild bootstrap of independent trends. Immutable.
 */
public final class MemoryGap {
    /** A weight of 1 on a series with a smaller share of the combination would make the others huge. */
    private static final double SLIGHT_PART = 0.1;

    /** A series that the others explain but for this share differs from them by rounding alone. */
    private static final double COLLINEAR = 1e-9;

    private static final double Z = Tails.normalQuantile(0.975);

    private final double[] weights;
    private final double[] combination;
    private final MemoryInterval ofSeries;
    private final MemoryInterval ofCombination;

    private final TestResult test;

    private MemoryGap(double[][] x, Bootstrap bootstrap) {
        int rows = x[0].length;
        double[][] detrended = detrended(x);
        weights = normalised(steadiest(detrended), detrended);
        combination = Matrices.combine(weights, detrended, rows);
        ofCombination = memory(combination);
        ofSeries = Arrays.stream(detrended)
                .map(MemoryGap::memory)
                .min(Comparator.comparingDouble(MemoryInterval::estimate))
                .orElseThrow();
        boolean unitRoot = ofSeries.lower() < 1 && ofSeries.upper() > 1;
        double[][] walks = unitRoot
                ? x
                : Arrays.stream(detrended)
                        .map(each -> FractionalFilter.difference(
                                ofSeries.estimate() > 1 ? Vectors.minus(each, each[0]) : each, ofSeries.estimate() - 1))
                        .toArray(double[][]::new);
        var dickeyFuller = AugmentedDickeyFuller.withDefaults().with(Deterministic.NONE);
        var result = dickeyFuller.test(steadiestOf(walks));

        var independent = RandomWalks.like(result.lags(), walks);
        var repeated = dickeyFuller.forReplicates(rows, result.lags());
        test = bootstrap
                .forWork(100.0 * rows * x.length)
                .test(
                        TestResult.of(result.statistic(), Tail.LOWER),
                        independent.statistic(draw -> repeated.statistic(steadiestOf(draw))));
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

    private static double[][] detrended(double[][] x) {
        return Arrays.stream(x).map(Vectors::detrend).toArray(double[][]::new);
    }

    private static double[] steadiestOf(double[][] x) {
        double[][] detrended = detrended(x);
        return Matrices.combine(steadiest(detrended), detrended, x[0].length);
    }

    /** With X = QR, the first singular vector v of the changes of Q gives the weights R⁻¹v. */
    private static double[] steadiest(double[][] x) {
        double[][] r = Matrices.copy(x);
        Matrices.triangularise(r);
        for (int i = 0; i < x.length; i++) {
            if (!(Math.abs(r[i][i]) > COLLINEAR * Vectors.norm(x[i]))) {
                throw new EstimationException("the series are identical or collinear");
            }
        }
        double[][] changes =
                Matrices.divide(Arrays.stream(x).map(Vectors::difference).toArray(double[][]::new), r, 0);
        double[][] moments = Matrices.innerProducts(changes, changes);
        Matrices.orthogonalise(moments);
        return Matrices.backSubstitute(r, 0, moments[0]);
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

    private static MemoryInterval memory(double[] detrended) {
        return MemoryInference.ofDetrended(detrended)
                .interval(ExactLocalWhittle.withDefaults()
                        .with(Bandwidth.power(0.65))
                        .estimate(detrended));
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

    /** The Dickey–Fuller test that no combination has less memory. It has no published p-value. */
    public TestResult test() {
        return test;
    }

    /**
     * Whether the data allow that the combination is a slow autoregression, which so wide a bandwidth would take for a
     * trend.
     */
    public boolean mayRevertSlowly() {
        double[] changes = Vectors.difference(combination);
        double[] lagged = Arrays.copyOfRange(combination, 1, combination.length - 1);
        var fit = LeastSquares.fit(
                Arrays.copyOfRange(changes, 1, changes.length), lagged, Arrays.copyOf(changes, changes.length - 1));
        return 1 + fit.coefficients()[0] - Z * fit.standardError(0) < MemoryModels.AR_ROOT;
    }
}
