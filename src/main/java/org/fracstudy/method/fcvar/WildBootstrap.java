package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.Replicates;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.numeric.Arguments;

/**
 * The wild bootstrap of likelihood-ratio tests as Boswijk, Cavaliere, Rahbek and Taylor (2016) publish it, with a fixed
 * number of replicates. Each keeps the initial values, gives each row of the null model's centred residuals a random
 * sign, builds a sample from the null model, and repeats both global searches. Immutable.
 */
public final class WildBootstrap {
    private final int replicates;
    private final long seed;

    /**
     * The outcome of a test.
     *
     * @param test with the p-value (1 + the replicates at least as large as the statistic)/(1 + the replicates)
     * @param replicates the statistic in each replicate, rising
     * @param failures the number of further replicates that gave no estimate
     * @param stable whether the null model is stable; if not, its samples are explosive and the test is in doubt
     */
    public record Result(TestResult test, double[] replicates, int failures, boolean stable) implements DetailedTest {
        /** The value above which the p-value is at most the level; nothing if there are too few replicates for it. */
        public OptionalDouble criticalValue(double level) {
            Arguments.requireLevel(level);
            return Replicates.criticalValue(replicates, level);
        }
    }

    private WildBootstrap(int replicates, long seed) {
        this.replicates = replicates;
        this.seed = seed;
    }

    /** 999 replicates under seed 1. */
    public static WildBootstrap withDefaults() {
        return new WildBootstrap(999, 1);
    }

    /** Sets the number of replicates. */
    public WildBootstrap withReplicates(int count) {
        Arguments.require(count > 0, "the bootstrap needs at least one replicate");
        return new WildBootstrap(count, seed);
    }

    /** Sets the seed. */
    public WildBootstrap withSeed(long newSeed) {
        return new WildBootstrap(replicates, newSeed);
    }

    /** Tests the model's rank against full rank, without restrictions on α and β. */
    public Result testRank(Fcvar model, FcvarSample sample) {
        int p = sample.series().length;
        Arguments.require(model.rank() < p, "the rank to test must be below the number of series, which is " + p);
        return test(model.unrestricted(model.rank()), model.unrestricted(p), sample);
    }

    /** Tests a model against one in which it is nested. */
    public Result test(Fcvar restricted, Fcvar unrestricted, FcvarSample sample) {
        FcvarEstimate small = restricted.fit(sample);
        small.convergedFit();
        FcvarEstimate large = unrestricted.fit(sample);
        large.convergedFit();
        return test(NestedTest.of(small, large));
    }

    /** The same for models that are estimated already. It fails if over a tenth of the replicates do. */
    public Result test(NestedTest test) {
        Replicates drawn = Bootstrap.withDefaults()
                .withSeed(seed)
                .withReplicates(replicates)
                .replicates(test.bothSearches());
        double[] sorted = drawn.first(replicates, each -> each[0]);
        Arrays.sort(sorted);
        return new Result(
                TestResult.of(test.statistic(), Tail.UPPER).with(drawn.pValue(test.statistic(), each -> each[0])),
                sorted,
                drawn.failures(),
                test.restricted().fit().roots().isStable());
    }
}
