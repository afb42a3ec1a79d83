package org.fracstudy.method.fcvar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ForkJoinPool;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

class WildBootstrapTest {
    private static final Fcvar MODEL = Fcvar.withDefaults().withLags(0).withInitialValues(5);
    private static final FcvarSample SAMPLE =
            FcvarSample.of(FcvarProcess.of(MonteCarlo.WEAK).simulate(250, 11, 0));

    @Test
    void rejectsAFalseRankAndCountsItsReplicates() {

        WildBootstrap.Result result =
                WildBootstrap.withDefaults().withReplicates(19).testRank(MODEL.withRank(0), SAMPLE);

        assertThat(result.pValue()).isEqualTo(0.05);
        assertThat(result.criticalValue(0.05)).hasValue(result.replicates()[18]);
        assertThat(result.criticalValue(0.01)).isEmpty();
        assertThat(result.replicates()).hasSize(19);
    }

    /** With even errors the replicates are χ²(1), of mean one, whether or not the restriction holds in the data. */
    @Test
    void replicatesFollowTheNullDistribution() {
        WildBootstrap.Result result = WildBootstrap.withDefaults()
                .withReplicates(199)
                .test(MODEL.with(MODEL.orders().withD(1.1)), MODEL, SAMPLE);

        assertThat(Vectors.mean(result.replicates())).isBetween(0.7, 1.4);
        assertThat(result.pValue()).isLessThan(0.02);
        assertThat(result.failures()).isZero();
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        assertThat(onThreads(3)).containsExactly(onThreads(1));
    }

    private static double[] onThreads(int threads) {
        var pool = new ForkJoinPool(threads);
        try {
            return pool.submit(
                            () -> WildBootstrap.withDefaults().withReplicates(9).testRank(MODEL, SAMPLE))
                    .join()
                    .replicates();
        } finally {
            pool.shutdown();
        }
    }
}
