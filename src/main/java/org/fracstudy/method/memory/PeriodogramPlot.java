package org.fracstudy.method.memory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.Vectors;

/** The coordinates of a log-log plot of the periodogram, and of the regression of {@link LogPeriodogram} on it. */
public final class PeriodogramPlot {
    /** Beyond twice this many frequencies the points run together, so only some are kept. */
    private static final int POINTS_PER_E_FOLD = 200;

    private final double[] frequencies;
    private final double[] periodogram;
    private final double floor;

    private PeriodogramPlot(double[] x) {
        var fourier = Fourier.of(x.length, x.length / 2);
        var all = LowFrequencies.of(x, fourier);
        frequencies = fourier.frequencies();
        periodogram = all.periodogram();
        floor = all.floor();
    }

    /** Of x at every Fourier frequency up to π. */
    public static PeriodogramPlot of(double[] x) {
        Vectors.requireVariation(x);
        return new PeriodogramPlot(x);
    }

    /** The frequencies and their ordinates: each of the first 400 that is not zero, then evenly in ln λ. */
    public double[][] points() {
        int[] kept =
                kept(frequencies.length).filter(j -> periodogram[j] > floor).toArray();
        return new double[][] {at(kept, frequencies), at(kept, periodogram)};
    }

    /** The frequencies up to λₘ and the fitted ordinates, for an estimate of this series. */
    public double[][] line(LogPeriodogram.Result estimate) {
        int m = estimate.m();
        Arguments.require(m <= frequencies.length, "the estimate is that of a longer series");
        double mean =
                Vectors.mean(Arrays.stream(periodogram, 0, m).map(FastMath::log).toArray());
        double[] fitted = Arrays.stream(Vectors.demean(LogPeriodogram.regressor(Arrays.copyOf(frequencies, m))))
                .map(each -> FastMath.exp(mean + estimate.d() * each))
                .toArray();
        int[] kept = IntStream.concat(kept(m - 1), IntStream.of(m - 1)).toArray();
        return new double[][] {at(kept, frequencies), at(kept, fitted)};
    }

    private static IntStream kept(int count) {
        return IntStream.iterate(0, j -> j < count, j -> j + Math.max(1, j / POINTS_PER_E_FOLD));
    }

    private static double[] at(int[] places, double[] values) {
        return Arrays.stream(places).mapToDouble(j -> values[j]).toArray();
    }
}
