package org.fracstudy.method.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Steps;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/**
 * Refers a statistic to its own simulated distribution. A method supplies one replicate: it draws a sample under the
 * null hypothesis, as long as the data and with their variances, and computes the statistic with the same settings.
 *
 * <p>A test stops once enough replicates have reached the statistic (Besag and Clifford 1991), so a large p-value costs
 * little. The dearer a replicate, the fewer are drawn. The rule depends on the size of the problem and never on the
 * clock, and replicates are read in order, so no result depends on the machine or the number of threads. Immutable.
 */
public final class Calibration {
    /** Rough counts of the multiplications in one replicate, above which fewer are drawn. */
    private static final double CHEAP = 1e5;

    private static final double DEAR = 3e6;

    private static final int BATCH = 20;

    /** The weakest level that a table marks. */
    private static final double NEARLY_REJECTS = 0.1;

    /** A statistic that would still have this p-value at so many times the scale needs no exact replicates. */
    private static final double OVERWHELMING = 0.01;

    private static final double WORST_SCALE = 2.5;
    private static final int SHAPE_REPLICATES = 100;

    /** A calibration fails when more than this share of its replicates give no statistic. */
    private static final double MOST_FAILURES = 0.1;

    /**
     * @param enough the replicates at or above the statistic after which a test stops
     * @param convincing the replicates after which it stops if none has reached the statistic
     * @param most the replicates after which it stops in any case
     */
    private record Effort(int enough, int convincing, int most) {}

    private final long seed;
    private final Effort effort;

    private Calibration(long seed, Effort effort) {
        this.seed = seed;
        this.effort = effort;
    }

    /** Seed 1, and up to 999 replicates. */
    public static Calibration withDefaults() {
        return new Calibration(1, effortFor(0));
    }

    /** Sets the seed. */
    public Calibration withSeed(long newSeed) {
        return new Calibration(newSeed, effort);
    }

    /** Up to 999, 399 or 199 replicates, by a rough count of the multiplications in one. */
    public Calibration forWork(double multiplications) {
        return new Calibration(seed, effortFor(multiplications));
    }

    /** Draws this many replicates at most, whatever they cost. */
    public Calibration withReplicates(int count) {
        Arguments.require(count > 0, "a bootstrap needs at least one replicate");
        return new Calibration(seed, new Effort(count, count, count));
    }

    private static Effort effortFor(double work) {
        return work <= CHEAP
                ? new Effort(50, 199, 999)
                : work <= DEAR ? new Effort(20, 99, 399) : new Effort(10, 99, 199);
    }

    /**
     * A test that rejects for large values.
     *
     * @param replicate the statistic in the sample that a seed gives. It may throw {@link EstimationException}
     * @throws EstimationException if more than a tenth of the replicates fail
     */
    public CalibratedTest test(double statistic, LongToDoubleFunction replicate) {
        return tests(new double[] {statistic}, each -> new double[] {replicate.applyAsDouble(each)})
                .get(0);
    }

    /**
     * A test of a statistic shaped like χ², whose exact replicates are too dear to draw in numbers. It is referred to a
     * large-sample form of them. If that nearly rejects, but not overwhelmingly, a few exact replicates measure the
     * statistic's true scale (a Bartlett correction; Rocke 1989), and the larger p-value stands.
     */
    public CalibratedTest test(double statistic, LongToDoubleFunction approximate, LongToDoubleFunction exact) {
        CalibratedTest first = test(statistic, approximate);
        if (first.pValue() > NEARLY_REJECTS) {
            return first;
        }

        double[] rough = draw(SHAPE_REPLICATES, approximate);
        double mean = Vectors.mean(rough);
        double df = 2 * mean * mean / StatUtils.variance(rough);
        if (!(df > 0) || Tails.chiSquared(df * statistic / (WORST_SCALE * mean), df) < OVERWHELMING) {
            return first;
        }
        double exactMean = Vectors.mean(draw(BATCH, exact));
        // A search over weakly identified parameters raises the mean partly as more degrees of freedom would.
        double shape = df * Math.sqrt(Math.max(1, exactMean / mean));
        // The ratio of two scaled χ² variables is F, which allows for the noise in so few replicates.
        double p = Beta.regularizedBeta(BATCH / (BATCH + statistic / exactMean), BATCH * shape / 2, shape / 2);
        return p > first.pValue() ? new CalibratedTest(p, false, BATCH) : first;
    }

    private double[] draw(int count, LongToDoubleFunction replicate) {
        var drawn = new Replicates(each -> new double[] {replicate.applyAsDouble(each)});
        return IntStream.range(0, count).mapToDouble(n -> drawn.get(n)[0]).toArray();
    }

    /** Several tests that share their replicates. Each stops by its own count. */
    public List<CalibratedTest> tests(double[] statistics, LongFunction<double[]> replicate) {
        var drawn = new Replicates(replicate);
        var tests = new ArrayList<CalibratedTest>();
        for (int i = 0; i < statistics.length; i++) {
            // A replicate that repeats the statistic but for rounding has reached it.
            double threshold = statistics[i] - 1e-9 * Math.max(1, Math.abs(statistics[i]));
            int count = 0;
            int reached = 0;
            while (reached < effort.enough && count < (reached == 0 ? effort.convincing : effort.most)) {
                reached += drawn.get(count++)[i] >= threshold ? 1 : 0;
            }
            double p = reached == effort.enough ? (double) reached / count : (reached + 1.0) / (count + 1);
            tests.add(new CalibratedTest(p, reached == 0, count));
        }
        return List.copyOf(tests);
    }

    /**
     * For each element of the replicates, the value that it stays below with the given probability, as an interval
     * needs. This takes all the replicates that the work allows.
     */
    public double[] quantiles(double probability, LongFunction<double[]> replicate) {
        Arguments.requireLevel(probability);
        var drawn = new Replicates(replicate);
        int place = Math.max(0, effort.most - Math.max(1, Vectors.share(effort.most + 1, 1 - probability)));
        return IntStream.range(0, drawn.get(0).length)
                .mapToDouble(i -> IntStream.range(0, effort.most)
                        .mapToDouble(n -> drawn.get(n)[i])
                        .sorted()
                        .toArray()[place])
                .toArray();
    }

    /**
     * The factors by which standard errors must grow for ±1.96 of them to be a 95% interval.
     *
     * @param tRatios each estimate less its value in the simulated model, over its standard error
     */
    public double[] standardErrorFactors(LongFunction<double[]> tRatios) {
        double[] critical = quantiles(
                0.95, each -> Arrays.stream(tRatios.apply(each)).map(Math::abs).toArray());
        return Matrices.scale(critical, 1 / Tails.normalQuantile(0.975));
    }

    private long seedOf(long replicate) {
        return seed * 0x9E3779B97F4A7C15L + replicate;
    }

    /** The replicates that gave statistics, in order, drawn in parallel batches as they are asked for. */
    private final class Replicates {
        private final LongFunction<double[]> replicate;
        private final List<double[]> good = new ArrayList<>();
        private int tried;

        Replicates(LongFunction<double[]> replicate) {
            this.replicate = replicate;
        }

        double[] get(int index) {
            while (good.size() <= index) {
                double share = (double) BATCH / Math.max(2 * BATCH, effort.most - tried);
                Steps.part(share, () -> Steps.inParallel(BATCH, i -> attempt(tried + i)))
                        .forEach(each -> each.ifPresent(good::add));
                tried += BATCH;
                if (tried - good.size() > BATCH / 4.0 + MOST_FAILURES * tried) {
                    throw new EstimationException("too many simulated samples gave no estimate");
                }
            }
            return good.get(index);
        }

        private Optional<double[]> attempt(int number) {
            try {
                return Optional.of(replicate.apply(seedOf(number)))
                        .filter(values -> Arrays.stream(values).noneMatch(Double::isNaN));
            } catch (EstimationException e) {
                return Optional.empty();
            }
        }
    }
}
