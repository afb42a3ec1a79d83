package org.fracstudy.method.memory;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Vectors;

/**
 * Hurst's exponent H, as the slope of a log fluctuation on the log length of a window. Each window cuts the series into
 * whole blocks from its start. Short-run dynamics raise either slope, so neither comes with an interval.
 */
public enum Hurst {
    /** The mean over the blocks of R/S: the range of the summed deviations, over a standard deviation that divides by n. */
    RS,

    /**
     * Detrended fluctuation analysis (Peng et al. 1994): the root mean square of the summed deviations around each
     * block's line, here in standard deviations of the series.
     */
    DFA;

    /** Three points leave a line one degree of freedom, and a range almost none. */
    public static final int SHORTEST_WINDOW = 4;

    private static final int USUAL_COUNT = 10;

    /** From this many rows the windows can leave out the shortest, which bias R/S most, and those with under four blocks. */
    private static final int LONG_SAMPLE = 256;

    private static final int FEWEST_ROWS = 32;

    /** The line through the log fluctuations, whose slope is h. */
    public record Scaling(double h, double[] windows, double[] fluctuations, double[] fitted) {}

    /** Up to ten windows, evenly spaced in logarithms: from 16 to T/4, or below 256 rows from 8 to T/2. */
    public static int[] usualWindows(int rows) {
        EstimationException.requireRows(rows, FEWEST_ROWS, "a Hurst exponent");
        boolean isLong = rows >= LONG_SAMPLE;
        int longest = rows / (isLong ? 4 : 2);
        return Arrays.stream(Vectors.grid(FastMath.log(isLong ? 16 : 8), FastMath.log(longest), USUAL_COUNT))
                .mapToInt(log -> (int) Math.round(FastMath.exp(log)))
                .distinct()
                .toArray();
    }

    /** Estimates H from two or more windows, which must differ. */
    public Scaling estimate(double[] x, int[] windows) {
        int[] rising = Arrays.stream(windows).sorted().distinct().toArray();
        Arguments.require(
                rising.length > 1 && rising[0] >= SHORTEST_WINDOW, "give two or more windows of at least 4 rows");
        int longest = rising[rising.length - 1];
        EstimationException.requireRows(x.length, longest, "a window of " + longest, "shorten 'windows'");
        Vectors.requireVariation(x);
        return line(rising, n -> this == RS ? rescaledRange(x, n) : detrendedFluctuation(x, n));
    }

    /** The slope of the R/S that Gaussian white noise has in expectation (Anis and Lloyd 1976). It is well above ½. */
    public static double rescaledRangeOfNoise(int[] windows) {
        return line(windows, Hurst::expectedRange).h();
    }

    private static double expectedRange(int n) {
        double sum = 0;
        for (int i = 1; i < n; i++) {
            sum += Math.sqrt((double) (n - i) / i);
        }
        return sum * FastMath.exp(Gamma.logGamma((n - 1) / 2.0) - Gamma.logGamma(n / 2.0)) / Math.sqrt(Math.PI);
    }

    private static Scaling line(int[] windows, IntToDoubleFunction fluctuation) {
        double[] lengths = Arrays.stream(windows).asDoubleStream().toArray();
        double[] values = Arrays.stream(windows).mapToDouble(fluctuation).toArray();
        double[] logs = Arrays.stream(values).map(FastMath::log).toArray();
        var fit = LeastSquares.fit(
                logs,
                Vectors.ones(logs.length),
                Arrays.stream(lengths).map(FastMath::log).toArray());
        return new Scaling(
                fit.coefficients()[1],
                lengths,
                values,
                Arrays.stream(Vectors.plus(logs, -1, fit.residuals()))
                        .map(FastMath::exp)
                        .toArray());
    }

    /** A constant block has no ratio, and is left out. */
    private static double rescaledRange(double[] x, int n) {
        return Vectors.mean(varyingBlocks(x, n).stream()
                .map(Vectors::demean)
                .mapToDouble(deviations -> range(deviations) * Math.sqrt(n) / Vectors.norm(deviations))
                .toArray());
    }

    /** What was summed before a block, and the mean of the series, only move that block's line. */
    private static double detrendedFluctuation(double[] x, int n) {
        double squares = 0;
        for (double[] block : varyingBlocks(x, n)) {
            double[] sums = Arrays.copyOfRange(Vectors.cumulative(0, Vectors.demean(block)), 1, n + 1);
            double[] residuals = Vectors.detrend(sums);
            squares += Vectors.dot(residuals, residuals);
        }
        return Math.sqrt(squares / (x.length - x.length % n) * x.length) / Vectors.norm(Vectors.demean(x));
    }

    private static List<double[]> varyingBlocks(double[] x, int n) {
        List<double[]> blocks = IntStream.range(0, x.length / n)
                .mapToObj(i -> Arrays.copyOfRange(x, i * n, (i + 1) * n))
                .filter(block -> !Vectors.isNegligible(Vectors.demean(block), block))
                .toList();
        if (blocks.isEmpty()) {
            throw new EstimationException("the series is constant within every block of " + n + " rows");
        }
        return blocks;
    }

    /** The range of the partial sums of some deviations from their mean. */
    static double range(double[] deviations) {
        double[] sums = Vectors.cumulative(0, deviations);
        return StatUtils.max(sums) - StatUtils.min(sums);
    }
}
