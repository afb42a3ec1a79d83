package org.fracstudy.method.persistence;

import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.RandomWalks;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.method.unitroot.Deterministic;

/** The Dickey–Fuller test around a cubic trend, against short memory around a trend that bends. */
public final class UnitRootAroundBends {
    private static final int DEGREE = 3;

    private UnitRootAroundBends() {}

    /** Its p-value is from a wild bootstrap of a walk. */
    public static TestResult test(double[] x, Bootstrap bootstrap) {
        var trend = new PolynomialTrend(DEGREE, x.length);
        double[] deviations = trend.removeFrom(x);
        var dickeyFuller = AugmentedDickeyFuller.withDefaults().with(Deterministic.NONE);
        var found = dickeyFuller.test(deviations);
        var repeated = dickeyFuller.forReplicates(x.length, found.lags());
        return bootstrap
                .forWork(100.0 * x.length)
                .test(
                        TestResult.of(found.statistic(), Tail.LOWER),
                        RandomWalks.like(found.lags(), deviations)
                                .statistic(walk -> repeated.statistic(trend.removeFrom(walk[0]))));
    }
}
