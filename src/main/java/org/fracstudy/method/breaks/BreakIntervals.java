package org.fracstudy.method.breaks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.cointegration.LongRunCovariance;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/**
 * Confidence intervals for the dates of breaks in a mean, from the limit distribution of Bai (1997). Each regime has a
 * long-run variance of its own.
 */
public final class BreakIntervals {
    private static final int MOST_EVALUATIONS = 200;

    private BreakIntervals() {}

    /** The indices of the earliest and the latest row that may end a regime. They stay within the sample. */
    public record Rows(int first, int last) {}

    /** One interval for each break, given as the index of the last row of a regime. */
    public static List<Rows> of(double[] x, List<Integer> breaks, LongRunCovariance covariance, double confidence) {
        Arguments.requireLevel(confidence);
        double[] means = new double[breaks.size() + 1];
        double[] variances = new double[means.length];
        for (int i = 0; i < means.length && !breaks.isEmpty(); i++) {
            double[] regime = Arrays.copyOfRange(
                    x, i == 0 ? 0 : breaks.get(i - 1) + 1, i == breaks.size() ? x.length : breaks.get(i) + 1);
            double[] residuals = Vectors.demean(regime);
            means[i] = regime[0] - residuals[0];
            variances[i] = Vectors.isNegligible(residuals, regime)
                    ? 0
                    : covariance.estimate(residuals).longRun()[0][0];
        }
        double tail = (1 - confidence) / 2;
        return IntStream.range(0, breaks.size())
                .mapToObj(i -> {
                    double squaredShift = (means[i + 1] - means[i]) * (means[i + 1] - means[i]);
                    double late = reach(variances[i + 1], variances[i], tail) / squaredShift;
                    double early = reach(variances[i], variances[i + 1], tail) / squaredShift;
                    return new Rows((int) Math.max(0, breaks.get(i) - Math.ceil(late)), (int)
                            Math.min(x.length - 2, breaks.get(i) + Math.ceil(early)));
                })
                .toList();
    }

    /** How far, for a unit shift, the estimate strays into one regime with a given chance. */
    private static double reach(double ownVariance, double otherVariance, double chance) {
        // Beyond these ratios the distribution hardly moves, while its terms cancel.
        double ratio = Math.max(1e-3, Math.min(1e3, otherVariance / ownVariance));
        if (ownVariance == 0 || tail(0, ratio) <= chance) {
            return 0;
        }
        return ownVariance
                * new BrentSolver(1e-9).solve(MOST_EVALUATIONS, distance -> tail(distance, ratio) - chance, 0, 500);
    }

    /**
     * The chance of straying further than a distance into a regime of unit variance, when the other has the variance
     * given.
     */
    static double tail(double distance, double other) {
        double root = Math.sqrt(distance);
        double beyond = (0.5 + 1 / other) * root;
        // The exponential overflows where the normal tail underflows, so far out their product is taken from Mills'
        // ratio.
        double product = beyond < 30
                ? FastMath.exp(beyond * beyond / 2) * Tails.normal(beyond)
                : (1 - 1 / (beyond * beyond)) / (beyond * Math.sqrt(2 * Math.PI));
        return (distance / 2 - 2 + (other + 2) * (other + 2) / (other + 1)) * Tails.normal(root / 2)
                - FastMath.exp(-distance / 8)
                        * (root / Math.sqrt(2 * Math.PI) + other * (other + 2) / (other + 1) * product);
    }
}
