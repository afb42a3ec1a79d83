package org.fracstudy.inference;

import java.util.Arrays;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/**
 * The null hypothesis of unit roots without cointegration: walks whose steps have the dynamics and variances of the
 * data's.
 */
public final class RandomWalks implements Scheme<double[][]> {
    /** In fewer rows the estimate of a needless lag moves with the statistic, so that a 5% test rejects 1%. */
    private static final int FEWEST_ROWS_FOR_A_LAG = 36;

    /** With p series a lag has p² coefficients, and each needs so many rows for the same reason. */
    private static final int ROWS_PER_COEFFICIENT = 9;

    private final double[] start;
    private final Sieve steps;

    private RandomWalks(double[] start, Sieve steps) {
        this.start = start;
        this.steps = steps;
    }

    /**
     * The steps are an autoregression without drift, with up to so many lags by BIC. It has at least one, since BIC
     * often misses a lag that moves the tests. A sample that is short for its number of series has it only if some
     * series alone asks for it.
     */
    public static RandomWalks like(int mostLags, double[]... x) {
        double[][] changes = Arrays.stream(x).map(Vectors::difference).toArray(double[][]::new);
        boolean lagged = x[0].length >= Math.max(FEWEST_ROWS_FOR_A_LAG, ROWS_PER_COEFFICIENT * x.length * x.length)
                || Arrays.stream(changes)
                        .anyMatch(each -> Sieve.byBic(0, 1, each).lags() > 0);
        return new RandomWalks(
                Arrays.stream(x).mapToDouble(series -> series[0]).toArray(),
                Sieve.byBic(lagged ? 1 : 0, Math.max(1, mostLags), changes));
    }

    /**
     * Shorter walks with the same limit, for a statistic too dear to repeat at full length. Each step sums a stretch of
     * the shocks, which keeps the path of their variance.
     */
    public RandomWalks condensedTo(int length) {
        return new RandomWalks(
                new double[start.length], Sieve.byBic(0, 0, Resampling.condensed(steps.shocks(), length - 1)));
    }

    @Override
    public double[][] draw(RandomStream random) {
        double[][] walks = steps.draw(random);
        Arrays.setAll(walks, i -> Vectors.cumulative(start[i], walks[i]));
        return walks;
    }
}
