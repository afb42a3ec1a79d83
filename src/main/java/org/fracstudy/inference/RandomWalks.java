package org.fracstudy.inference;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.SeriesArrays;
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

    /** The likelihood ratio at which a return to a trend counts as the better account; each break that was searched for adds as much. */
    private static final double CLEARLY_BETTER = 8;

    private final double[] start;
    private final Sieve steps;

    /** The moving average that each series adds to the steps of the sieve. */
    private final double[] theta;

    private RandomWalks(double[] start, Sieve steps, double[] theta) {
        this.theta = theta;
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
                Sieve.byBic(lagged ? 1 : 0, Math.max(1, mostLags), changes),
                new double[x.length]);
    }

    /**
     * The same for one series. Its steps also have a negative moving average if it is stationary, and walks with such steps would leave a
     * test little power. So where a return to a trend fits clearly better, the steps are taken without that pull (Paparoditis and Politis 2003).
     *
     * @param shifts regressors for any breaks of the trend, which were searched for
     */
    public static RandomWalks unlessReturning(int mostLags, double[] x, double[]... shifts) {
        int n = x.length - 1;
        double[] steps = Vectors.difference(x);
        double[] deviations = LeastSquares.fit(x, SeriesArrays.join(SeriesArrays.polynomial(2, n + 1), shifts))
                .residuals();
        double[] pulled = LeastSquares.fit(
                        Vectors.difference(deviations), Vectors.ones(n), Arrays.copyOf(deviations, n))
                .residuals();
        MovingAverage average = MovingAverage.of(steps);
        boolean returns = average.theta() < 0
                && average.deviance() - n * FastMath.log(Vectors.dot(pulled, pulled))
                        > CLEARLY_BETTER * (1 + shifts.length);
        return returns ? like(mostLags, Vectors.cumulative(x[0], pulled)) : beneathNoise(mostLags, x);
    }

    /** The same, where the steps of a series may also have a negative moving average. */
    public static RandomWalks beneathNoise(int mostLags, double[]... x) {
        List<MovingAverage> averages = Arrays.stream(x)
                .map(Vectors::difference)
                .map(steps -> MovingAverage.of(steps, x.length))
                .toList();
        if (averages.stream().allMatch(each -> each.theta() == 0)) {
            return like(mostLags, x);
        }
        return new RandomWalks(
                Arrays.stream(x).mapToDouble(series -> series[0]).toArray(),
                Sieve.byBic(
                        0,
                        Math.max(1, mostLags),
                        averages.stream().map(MovingAverage::shocks).toArray(double[][]::new)),
                averages.stream().mapToDouble(MovingAverage::theta).toArray());
    }

    /**
     * Shorter walks with the same limit, for a statistic too dear to repeat at full length. Each step sums a stretch of
     * the shocks, which keeps the path of their variance.
     */
    public RandomWalks condensedTo(int length) {
        return new RandomWalks(
                new double[start.length],
                Sieve.byBic(0, 0, Resampling.condensed(steps.shocks(), length - 1)),
                new double[start.length]);
    }

    @Override
    public double[][] draw(RandomStream random) {
        double[][] walks = steps.draw(random);
        for (int i = 0; i < walks.length; i++) {
            double[] u = walks[i];
            for (int t = u.length - 1; t > 0 && theta[i] != 0; t--) {
                u[t] += theta[i] * u[t - 1];
            }
            walks[i] = Vectors.cumulative(start[i], u);
        }
        return walks;
    }
}
