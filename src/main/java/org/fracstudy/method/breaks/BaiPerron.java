package org.fracstudy.method.breaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.Sieve;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.unitroot.RunningSums;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/**
 * The least-squares dates of breaks in a mean or a linear trend, by the dynamic programme of Bai and Perron (2003). It
 * finds the global minimum for each number of breaks m. The criterion is that of the R package strucchange:
 * BIC = T(ln(2π SSR/T) + 1) + (q + 1)(m + 1) ln T, with q coefficients in each regime.
 *
 * <p>BIC and the sup F test take the errors to be serially uncorrelated. In a persistent series both find breaks that
 * are not there, which {@link #sequentialTests} do not.
 */
public final class BaiPerron {
    /** What each regime has of its own. */
    public enum Model {
        /** A mean. */
        MEAN,
        /** An intercept and a slope. */
        TREND;

        double[] residuals(double[] x) {
            return this == TREND ? Vectors.detrend(x) : Vectors.demean(x);
        }

        int coefficients() {
            return this == TREND ? 2 : 1;
        }

        /** The sum of squared residuals of one regime. */
        double squares(RunningSums sums, int start, int end) {
            double count = end - start;
            double sum = sums.weighted(start, end, 1, 0);
            double squares = sums.squares(start, end) - sum * sum / count;
            if (this == MEAN) {
                return squares;
            }
            double moment = sums.weighted(start, end, -(start + end - 1) / 2.0, 1);
            return squares - 12 * moment * moment / (count * (count * count - 1));
        }
    }

    private static final int MOST_LAGS = 4;

    private final Model model;
    private final int maxBreaks;
    private final double trim;

    private BaiPerron(Model model, int maxBreaks, double trim) {
        if (maxBreaks < 1) {
            throw new IllegalArgumentException("the search needs at least one break");
        }
        this.model = model;
        this.maxBreaks = maxBreaks;
        Arguments.requireTrim(trim);
        this.trim = trim;
    }

    /** Up to five breaks in the mean, with at least 15% of the sample in each regime. */
    public static BaiPerron withDefaults() {
        return new BaiPerron(Model.MEAN, 5, 0.15);
    }

    /** Sets what changes at a break. */
    public BaiPerron with(Model model) {
        return new BaiPerron(model, maxBreaks, trim);
    }

    /** Sets the most breaks. The search stops sooner if the trimming allows no more. */
    public BaiPerron withMaxBreaks(int maxBreaks) {
        return new BaiPerron(model, maxBreaks, trim);
    }

    /** Sets the least fraction of the sample in a regime. */
    public BaiPerron withTrim(double trim) {
        return new BaiPerron(model, maxBreaks, trim);
    }

    /**
     * The best division with one number of breaks.
     *
     * @param breaks the index of the last row of each regime but the last
     * @param fitted the mean or trend at each row
     * @param autocorrelation that of the residuals, at the first lag
     */
    public record Partition(
            List<Integer> breaks, double sumOfSquares, double bic, double[] fitted, double autocorrelation) {
        /** The rows of x in each regime. */
        List<double[]> regimes(double[] x) {
            return IntStream.rangeClosed(0, breaks.size())
                    .mapToObj(i -> Arrays.copyOfRange(
                            x, i == 0 ? 0 : breaks.get(i - 1) + 1, i == breaks.size() ? x.length : breaks.get(i) + 1))
                    .toList();
        }
    }

    /**
     * The best partitions, and the test of no break against one.
     *
     * @param partitions those with 0, 1, 2, ... breaks
     * @param test sup F, the greatest Wald statistic (T − 2q)(SSR₀ − SSR₁)/SSR₁. The table covers trimming of 5% to 25% in steps of 5%, from 60 rows
     */
    public record Result(List<Partition> partitions, TestResult test) implements DetailedTest {
        /** The partition of least BIC. */
        public Partition best() {
            return Collections.min(partitions, Comparator.comparingDouble(Partition::bic));
        }
    }

    /** Dates the breaks of x. */
    public Result estimate(double[] x) {
        Vectors.requireVariation(x);
        int n = x.length;
        EstimationException.requireRows(
                n,
                (long) Math.ceil((model.coefficients() + 1) / trim - 1e-9),
                "dating breaks with this trimming",
                "raise 'trim'");
        int shortest = Vectors.share(n, trim);
        var sums = new RunningSums(model.residuals(x), 0);
        int most = Math.min(maxBreaks, n / shortest - 1);
        // starts[m][end] is where the last regime begins in the best division of the rows before end by m breaks.
        int[][] starts = new int[most + 1][n + 1];
        double[] least = new double[n + 1];
        Arrays.setAll(least, end -> end < shortest ? 0 : model.squares(sums, 0, end));
        var partitions = new ArrayList<>(List.of(partition(x, starts, 0)));
        for (int m = 1; m <= most; m++) {
            int breaks = m;
            double[] before = least;
            int firstEnd = m == most ? n : (m + 1) * shortest;
            // Each further break leaves fewer pairs of dates, so about half of the work is always next.
            least = Steps.part(0.5, () -> withOneMore(sums, before, breaks, shortest, firstEnd, starts[breaks]));
            partitions.add(partition(x, starts, m));
        }
        double supF = (n - 2 * model.coefficients())
                * (partitions.get(0).sumOfSquares() / partitions.get(1).sumOfSquares() - 1);
        return new Result(
                List.copyOf(partitions),
                CandidateDates.judge("sup-f " + model, trim, n, TestResult.of(supF, Tail.UPPER)));
    }

    /** The least sum of squares up to each end, from those with one break fewer. It fills in the last regime's start. */
    private double[] withOneMore(
            RunningSums sums, double[] fewer, int breaks, int shortest, int firstEnd, int[] starts) {
        double[] least = new double[fewer.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Steps.inTurn(least.length - firstEnd, i -> {
            int end = firstEnd + i;
            for (int start = breaks * shortest; start <= end - shortest; start++) {
                double total = fewer[start] + model.squares(sums, start, end);
                if (total < least[end]) {
                    least[end] = total;
                    starts[end] = start;
                }
            }
        });
        return least;
    }

    /**
     * The tests of no break against one, of one against two, and so on, up to the first that does not reject at a level.
     * They allow for changing variance, and for serial correlation up to a unit root. The number that reject is the
     * number of breaks that the data support.
     */
    public List<TestResult> sequentialTests(double[] x, Result found, double level, Bootstrap bootstrap) {
        var tests = new ArrayList<TestResult>();
        for (int m = 0;
                m + 1 < found.partitions().size() && (m == 0 || tests.get(m - 1).rejects(level));
                m++) {
            // A break that was left out would pass for further lags.
            double[] residuals =
                    Vectors.plus(x, -1, found.partitions().get(m + 1).fitted());
            var further = new FurtherBreak(
                    model,
                    Vectors.share(x.length, trim),
                    Sieve.withSeason(MOST_LAGS, residuals).lags());
            List<double[]> regimes = found.partitions().get(m).regimes(x).stream()
                    .filter(further::fitsIn)
                    .toList();
            if (regimes.isEmpty()) {
                break;
            }
            tests.add(further.test(regimes, bootstrap));
        }
        if (tests.isEmpty()) {
            throw new EstimationException("the sample is too short to test for a break");
        }
        return List.copyOf(tests);
    }

    private Partition partition(double[] x, int[][] starts, int breaks) {
        int n = x.length;
        var dates = new ArrayList<Integer>();
        double[] residuals = new double[n];
        int end = n;
        for (int m = breaks; m >= 0; m--) {
            int start = starts[m][end];
            double[] regime = Arrays.copyOfRange(x, start, end);
            System.arraycopy(model.residuals(regime), 0, residuals, start, regime.length);
            if (m > 0) {
                dates.add(0, start - 1);
            }
            end = start;
        }
        if (Vectors.isNegligible(residuals, x)) {
            throw new EstimationException("the series is an exact broken line");
        }
        double squares = Vectors.dot(residuals, residuals);
        double bic = n * (FastMath.log(2 * Math.PI * squares / n) + 1)
                + (model.coefficients() + 1) * (breaks + 1) * FastMath.log(n);
        double autocorrelation = Vectors.lagProduct(residuals, 1) / squares;
        return new Partition(List.copyOf(dates), squares, bic, Vectors.plus(x, -1, residuals), autocorrelation);
    }
}
