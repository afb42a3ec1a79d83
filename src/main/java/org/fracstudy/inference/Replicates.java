package org.fracstudy.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/**
 * The bootstrap loop: the statistics of one scheme's replicates, drawn in parallel as they are asked for, and kept.
 * Each replicate has its own random stream, and they are read in order, so no result depends on the number of threads.
 * One thread at a time may ask.
 *
 * <p>A replicate that gives no statistic is left out, and another drawn. Once over a tenth have failed, every method
 * throws {@link TooManyFailures}.
 */
public final class Replicates {
    /** The fewest that are drawn at first, and later. */
    public static final int BATCH = 20;

    private static final int LATER_BATCH = 4;

    /** The level of a verdict in words. A p-value within two simulation errors of it takes more replicates. */
    static final double LEVEL = 0.05;

    private static final double MOST_FAILURES = 0.1;

    /** So many may fail besides, since a tenth of the first few is nothing. */
    private static final int SPARE_FAILURES = 5;

    /**
     * How many replicates a test draws (Besag and Clifford 1991).
     *
     * @param enough the replicates at or beyond the statistic after which it stops
     * @param convincing the replicates after which it stops if none has reached the statistic
     * @param most the replicates after which it stops, unless the verdict is marginal
     * @param marginal the replicates after which it stops in any case
     */
    record Effort(int enough, int convincing, int most, int marginal) {}

    /** The replicates that are left would not be a fair sample. */
    public static final class TooManyFailures extends EstimationException {
        private TooManyFailures() {
            super("too many simulated samples gave no estimate");
        }
    }

    private final Scheme<double[]> scheme;
    private final long seed;
    private final Effort effort;
    private final List<double[]> drawn = new ArrayList<>();
    private int tried;

    Replicates(Scheme<double[]> scheme, long seed, Effort effort) {
        this.scheme = scheme;
        this.seed = seed;
        this.effort = effort;
    }

    /**
     * The share of replicates in which a value reaches the observed one. It stops as soon as enough have, so a large
     * p-value costs little, and goes on while chance could still turn the verdict.
     */
    public PValue pValue(double observed, ToDoubleFunction<double[]> value) {
        // A replicate that repeats the statistic but for rounding has reached it.
        double threshold = observed - 1e-9 * Math.max(1, Math.abs(observed));
        if (isOverwhelming(observed, value)) {
            return PValue.below(1.0 / (effort.convincing + 1));
        }
        int count = 0;
        int reached = 0;
        while ((reached < effort.enough && count < (reached == 0 ? effort.convincing : effort.most))
                || (count < effort.marginal && isMarginal(reached, count))) {
            if (count == drawn.size()) {
                // It cannot stop before so many more are drawn.
                int missing =
                        Math.min(effort.enough - reached, (reached == 0 ? effort.convincing : effort.most) - count);
                drawUpTo(count + (missing > 0 ? missing : BATCH));
            }
            reached += value.applyAsDouble(drawn.get(count++)) >= threshold ? 1 : 0;
        }
        if (reached >= effort.enough) {
            return PValue.of((double) reached / count);
        }
        return reached == 0 ? PValue.below(1.0 / (count + 1)) : PValue.of((reached + 1.0) / (count + 1));
    }

    /**
     * Whether a statistic lies so many standard deviations beyond the first replicates that, by Cantelli's inequality, no distribution
     * would reach it once in the convincing number. A fixed number of replicates is drawn regardless.
     */
    public boolean isOverwhelming(double observed, ToDoubleFunction<double[]> value) {
        double[] values = first(Math.min(BATCH, effort.most), value);
        double variance = StatUtils.variance(values);
        return effort.convincing < effort.most
                && variance > 0
                && observed - Vectors.mean(values) > Math.sqrt(effort.convincing * variance);
    }

    private static boolean isMarginal(int reached, int count) {
        return Math.abs(reached - LEVEL * count) < 2 * Math.sqrt(LEVEL * (1 - LEVEL) * count);
    }

    /**
     * What a value stays below with the given probability, or its greatest if the replicates are too few to tell. This
     * takes all the replicates that the effort allows.
     */
    public double quantile(double probability, ToDoubleFunction<double[]> value) {
        Arguments.requireLevel(probability);
        double[] sorted = first(effort.most, value);
        Arrays.sort(sorted);
        return criticalValue(sorted, 1 - probability).orElse(sorted[sorted.length - 1]);
    }

    /** The value above which the p-value is at most the level; nothing if the draws, which must rise, are too few. */
    public static OptionalDouble criticalValue(double[] draws, double level) {
        int fromTop = Math.min(draws.length, Vectors.share(draws.length + 1, level));
        return fromTop < 1 ? OptionalDouble.empty() : OptionalDouble.of(draws[draws.length - fromTop]);
    }

    /** A value in each of the first so many replicates. */
    public double[] first(int count, ToDoubleFunction<double[]> value) {
        drawUpTo(count);
        return drawn.stream().limit(count).mapToDouble(value).toArray();
    }

    /** How many statistics a replicate has. */
    int width() {
        drawUpTo(1);
        return drawn.get(0).length;
    }

    /** How many replicates have given no statistic so far. */
    public int failures() {
        return tried - drawn.size();
    }

    private void drawUpTo(int count) {
        while (drawn.size() < count) {
            // A scheme that mostly fails is found out by its first batch.
            int batch = tried == 0 ? Math.min(BATCH, effort.most) : Math.max(LATER_BATCH, count - drawn.size());
            int from = tried;
            double share = (double) batch / Math.max(batch + BATCH, effort.most - tried);
            Steps.part(share, () -> Steps.inParallel(batch, i -> attempt(from + i)))
                    .forEach(each -> each.ifPresent(drawn::add));
            tried += batch;
            if (drawn.isEmpty() || failures() > SPARE_FAILURES + MOST_FAILURES * tried) {
                throw new TooManyFailures();
            }
        }
    }

    private Optional<double[]> attempt(int number) {
        try {
            return Optional.of(scheme.draw(new RandomStream(seed * 0x9E3779B97F4A7C15L + number, 0)))
                    .filter(values -> Arrays.stream(values).noneMatch(Double::isNaN));
        } catch (EstimationException e) {
            return Optional.empty();
        }
    }
}
