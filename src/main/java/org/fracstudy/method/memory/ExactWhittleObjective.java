package org.fracstudy.method.memory;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Vectors;

/** The objective of {@link ExactLocalWhittle} for one series, at every bandwidth up to a greatest. */
final class ExactWhittleObjective {
    private final LowFrequencies raw;
    private final DifferencedTransform transform;
    private final double firstLessMean;
    private final double[] meanLogFrequency;
    private final double[] grid;
    /** By grid point, Ĝ at each bandwidth. */
    private final double[][] onGrid;

    ExactWhittleObjective(double[] x, int greatestM, SearchRange range) {
        var fourier = Fourier.of(x.length, Fourier.capacity(x.length, greatestM));
        double[] centred = Vectors.demean(x);
        raw = LowFrequencies.of(x, fourier);
        transform = new DifferencedTransform(centred, fourier, greatestM, range);
        firstLessMean = centred[0];
        meanLogFrequency = runningMeans(Arrays.stream(fourier.frequencies(), 0, greatestM)
                .map(FastMath::log)
                .toArray());
        grid = range.grid();
        onGrid = new double[grid.length][];
        Arrays.setAll(onGrid, i -> runningMeans(periodogram(grid[i], greatestM)));
    }

    /** R(d) with m frequencies. */
    double value(double d, int m) {
        return value(d, m, Vectors.mean(periodogram(d, m)));
    }

    /** The local minima of R with m frequencies, lowest first. */
    List<ScalarSearch.Minimum> minima(int m) {
        raw.requirePower(m);
        double[] values = new double[grid.length];
        Arrays.setAll(values, i -> value(grid[i], m, onGrid[i][m - 1]));
        return ScalarSearch.minima(d -> value(d, m), grid, values);
    }

    private double value(double d, int m, double g) {
        return FastMath.log(g) - 2 * d * meanLogFrequency[m - 1];
    }

    private double[] periodogram(double d, int m) {
        double weightOfMean = d <= 0.5 ? 1 : d >= 0.75 ? 0 : (1 + FastMath.cos(4 * Math.PI * d)) / 2;
        return transform.periodogram(d, (1 - weightOfMean) * firstLessMean, m);
    }

    private static double[] runningMeans(double[] x) {
        double[] means = new double[x.length];
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += x[j];
            means[j] = sum / (j + 1);
        }
        return means;
    }
}
