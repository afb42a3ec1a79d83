package org.fracstudy.method.fcvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fracstudy.audit.Worlds;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.numeric.RandomStream;
import org.junit.jupiter.api.Test;

/** The statistics of the bootstrap for highs and lows, against the general estimator at the same fixed orders. */
class HighsAndLowsTest {
    private static final Bootstrap FEW = Bootstrap.withDefaults().withReplicates(1);
    private static final NestedTest.Memory NONE = (key, work) -> work.get();

    private final double[][] x = Worlds.highsAndLows(new RandomStream(1, 0), 400);
    private final HighsAndLows prices = HighsAndLows.of(x).orElseThrow();

    private static Fcvar at(double b) {
        return Fcvar.withDefaults()
                .with(Deterministics.RESTRICTED_CONSTANT)
                .withInitialValues(2)
                .withFirstRowSubtracted(true)
                .with(FractionalOrders.withDefaults().withD(1).withB(b));
    }

    private double ratio(Fcvar small, Fcvar large) {
        return 2 * (large.estimate(x).logLikelihood() - small.estimate(x).logLikelihood());
    }

    @Test
    void theCommonTrendHasTheTraceOfTheVecm() {
        assertThat(prices.testCommonTrend(FEW, NONE).statistic())
                .isCloseTo(ratio(at(1), at(1).withRank(2)), within(1e-6));
    }

    @Test
    void theRangeHasTheLikelihoodRatioOfItsWeights() {
        assertThat(prices.testRangeIsRelation(FEW, NONE).statistic())
                .isCloseTo(ratio(at(0.5).withBeta(new double[] {1, -1}), at(0.5)), within(1e-6));
    }
}
