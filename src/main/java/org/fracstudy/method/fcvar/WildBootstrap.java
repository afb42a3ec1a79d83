package org.fracstudy.method.fcvar;

import java.util.OptionalDouble;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Bootstrap;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Steps;

/**
 * The wild bootstrap of likelihood-ratio tests (Boswijk, Cavaliere, Rahbek and Taylor 2016), which allows for
 * heteroskedasticity. Each replicate keeps the initial values, gives each row of the null model's centred residuals a
 * random sign, builds a sample from the null model, and repeats both global searches. Immutable. Replicates run in
 * parallel, each on its own random stream, so the result does not depend on the number of threads.
 */
public final class WildBootstrap {
    private final int replicates;
    private final long seed;
    private final Runnable progress;

    /**
     * The outcome of a test.
     *
     * @param statistic the likelihood ratio in the data
     * @param replicates its values in the replicates, rising
     * @param failures the number of replicates that gave no estimate, and are left out
     * @param stable whether the null model is stable; if not, its samples are explosive and the test is in doubt
     */
    public record Result(double statistic, double[] replicates, int failures, boolean stable) {
        /** (1 + the number of replicates at least as large as the statistic) / (1 + the number of replicates). */
        public double pValue() {
            return Bootstrap.pValue(replicates, statistic);
        }

        /** The value above which the p-value is at most the level; nothing if there are too few replicates for it. */
        public OptionalDouble criticalValue(double level) {
            Arguments.requireLevel(level);
            return Bootstrap.criticalValue(replicates, level);
        }
    }

    private WildBootstrap(int replicates, long seed, Runnable progress) {
        this.replicates = replicates;
        this.seed = seed;
        this.progress = progress;
    }

    /** 999 replicates under seed 1. */
    public static WildBootstrap withDefaults() {
        return new WildBootstrap(999, 1, () -> {});
    }

    /** Sets the number of replicates. */
    public WildBootstrap withReplicates(int count) {
        Arguments.require(count > 0, "the bootstrap needs at least one replicate");
        return new WildBootstrap(count, seed, progress);
    }

    /** Sets the seed. */
    public WildBootstrap withSeed(long newSeed) {
        return new WildBootstrap(replicates, newSeed, progress);
    }

    /** Sets a callback that runs after each replicate, on that replicate's thread. */
    public WildBootstrap withProgress(Runnable afterReplicate) {
        return new WildBootstrap(replicates, seed, afterReplicate);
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

    /** The same for models that are estimated already. */
    public Result test(NestedTest test) {
        var resampler = new Resampler(test.restricted());
        double[] sorted = Steps.inParallel(replicates, replicate -> {
                    try {
                        return test.replicate(resampler, new RandomStream(seed, replicate));
                    } catch (EstimationException e) {
                        return Double.NaN;
                    } finally {
                        progress.run();
                    }
                })
                .stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int failures = replicates - sorted.length;
        boolean stable = test.restricted().fit().roots().isStable();
        if (failures > replicates / 10) {
            throw new EstimationException(failures + " of " + replicates + " bootstrap samples gave no estimate"
                    + (stable ? "" : ", because the model under the null hypothesis is explosive"));
        }
        return new Result(test.statistic(), sorted, failures, stable);
    }
}
