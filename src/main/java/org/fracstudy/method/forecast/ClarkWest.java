package org.fracstudy.method.forecast;

import java.util.Arrays;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.PValue;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/**
 * The test of Clark and West (2007) that a model forecasts no better than a smaller one nested in it.
 *
 * <p>If the smaller model is true, the larger adds only the noise of its needless estimates, and so has the greater
 * squared error. The test takes that noise out: with errors e₀ of the smaller and e₁ of the larger, fₜ = e₀² − e₁² + (e₀ −
 * e₁)². The statistic is the t ratio of the mean of fₜ, with Bartlett weights on h − 1 lags. It is referred to the upper
 * tail of the normal distribution.
 */
public final class ClarkWest {
    private final int horizon;
    private final double reuse;
    private final DieboldMariano comparison;

    private ClarkWest(int horizon, double reuse) {
        this.horizon = horizon;
        this.reuse = reuse;
        comparison = DieboldMariano.atHorizon(horizon)
                .with(DieboldMariano.Window.BARTLETT)
                .withReuse(reuse);
    }

    /** The test for forecasts made this many steps ahead. */
    public static ClarkWest atHorizon(int horizon) {
        return new ClarkWest(horizon, 0);
    }

    /** As {@link DieboldMariano#withReuse}. Leave it at 0 if the smaller model estimates nothing. */
    public ClarkWest withReuse(double ratio) {
        return new ClarkWest(horizon, ratio);
    }

    /** The published test, from the errors for the same targets. It needs at least 2h + 1 of each. */
    public TestResult test(double[] largerErrors, double[] nestedErrors) {
        double[] f = adjusted(largerErrors, nestedErrors);
        double variance = comparison.longRunVariance(Vectors.demean(f));
        if (!(variance > 0)) {
            throw new EstimationException("the long-run variance of the loss differential is not positive");
        }
        double statistic = Vectors.mean(f) * Math.sqrt((f.length - 1) / variance);
        return TestResult.of(statistic, Tail.UPPER, Tails.normal(statistic));
    }

    /**
     * The same, with a verdict that allows for the reuse of estimates. Beyond one step the errors overlap and Bartlett’s
     * weights understate the variance, so a one-sided {@link DieboldMariano#cosineTest} of fₜ must reject too.
     */
    public TestResult calibrate(double[] largerErrors, double[] nestedErrors) {
        TestResult published = test(largerErrors, nestedErrors);
        double p = upperTail(
                DieboldMariano.student(published.statistic() / Math.sqrt(1 + reuse), largerErrors.length - 1));
        if (horizon > 1) {
            p = Math.max(p, upperTail(comparison.cosineTest(adjusted(largerErrors, nestedErrors))));
        }
        return published.calibrated(PValue.of(p));
    }

    private static double upperTail(TestResult twoSided) {
        return twoSided.statistic() > 0 ? twoSided.pValue() / 2 : 1 - twoSided.pValue() / 2;
    }

    private double[] adjusted(double[] larger, double[] nested) {
        double[] f = comparison.differential(nested, larger);
        Arrays.setAll(f, t -> f[t] + (nested[t] - larger[t]) * (nested[t] - larger[t]));
        return f;
    }
}
