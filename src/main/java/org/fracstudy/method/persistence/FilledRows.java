package org.fracstudy.method.persistence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Selection;
import org.fracstudy.numeric.Vectors;

/**
 * Finds the rows that were not measured but filled in: copies of the row before, and points on a line between their
 * neighbours. Rounded data have such rows by chance, so they count only where the near misses cannot account for them.
 */
final class FilledRows {
    /** A stretch is filled in if a series of this length would have one so long less often than this. */
    private static final double CHANCE = 0.001;

    /** All the hits count if they are so many times as frequent as near misses. */
    private static final double EXCESS = 4;

    /** Not if most moves are of one step, as those of a central bank's rate are. */
    private static final double EVEN = 0.5;

    /** Nor if they are under this share of the rows: holidays are harmless. */
    private static final double MANY = 0.15;

    /** The quantile of the moves that stands for the smallest step of a rounded series. */
    private static final double TICK = 0.02;

    /** Rounding matters more in some years than in others, so near misses are also counted in so many rows nearby. */
    private static final int NEARBY = 10;

    /** Where so many rows nearly lie on a line, as in a coarsely rounded index, no length of line is surprising. */
    private static final double COARSE = 0.7;

    /** A least value that is reached so often is a floor, as zero is for rainfall. */
    private static final int VISITS_TO_FLOOR = 5;

    private static final int MOST_DECIMALS = 9;

    /** What arithmetic, such as a logarithm and its inverse, may do to a value. */
    private static final double NOISE = 1e-13;

    private FilledRows() {}

    /** The rows that repeat the one before. */
    static BitSet repeated(double[] x) {
        double[] misses = IntStream.range(0, x.length)
                .mapToDouble(t -> t == 0 ? Double.POSITIVE_INFINITY : Math.abs(x[t] - x[t - 1]))
                .toArray();
        double floor = Arrays.stream(x).min().orElseThrow();
        int[] visits = IntStream.range(0, x.length - 1)
                .filter(t -> x[t] == floor && misses[t] > 0)
                .toArray();
        double stays = visits.length < VISITS_TO_FLOOR
                ? 0
                : Arrays.stream(visits).filter(t -> misses[t + 1] == 0).count() / (double) visits.length;
        double[] written = written(x);
        double[] steps = steps(written);
        double tick = tick(written);
        return beyondChance(
                x.length,
                t -> misses[t] == 0,
                t -> t > 0 && Math.abs(written[t] - written[t - 1]) <= 1.5 * Math.max(tick, steps[t]),
                t -> x[t] == floor ? stays : 0,
                1);
    }

    /** The rows on a line, by rows or by days, or on a path of steady growth. */
    static BitSet interpolated(double[] series, int[] days) {
        double[] x = written(series);
        double[] misses = new double[x.length];
        Arrays.fill(misses, Double.POSITIVE_INFINITY);
        for (int t = 1; t < x.length - 1; t++) {
            double part = (double) (days[t] - days[t - 1]) / (days[t + 1] - days[t - 1]);
            double rise = x[t + 1] - x[t - 1];
            misses[t] = Math.min(Math.abs(x[t] - x[t - 1] - rise / 2), Math.abs(x[t] - x[t - 1] - part * rise));
            if (x[t - 1] > 0 && x[t + 1] > 0) {
                misses[t] = Math.min(misses[t], Math.abs(x[t] - Math.sqrt(x[t - 1] * x[t + 1])));
            }
        }
        double floor = Arrays.stream(x).min().orElseThrow();
        double[] steps = steps(x);
        double tick = tick(x);
        return beyondChance(
                x.length,
                t -> misses[t] < 0.99 * steps[t],
                t -> misses[t] <= Math.max(tick, 3 * steps[t]),
                t -> x[t] == floor ? 1 : 0,
                COARSE);
    }

    /** The values as a file had them: a logarithm is undone if that gives round numbers. */
    private static double[] written(double[] x) {
        return Arrays.stream(x).anyMatch(value -> step(value) == 0)
                        && Arrays.stream(x).allMatch(value -> step(FastMath.exp(value)) > 0)
                ? Arrays.stream(x).map(FastMath::exp).toArray()
                : x;
    }

    /** The last decimal place in use around each row, or the error of arithmetic if that is more. */
    private static double[] steps(double[] x) {
        double[] own = new double[x.length];
        Arrays.setAll(own, t -> step(x[t]));
        double[] steps = new double[x.length];
        for (int t = 0; t < x.length; t++) {
            double least = own[t];
            for (int near = Math.max(0, t - NEARBY); least > 0 && near < Math.min(x.length, t + NEARBY); near++) {
                least = own[near] < least ? own[near] : least;
            }
            steps[t] = Math.max(NOISE * Math.abs(x[t]), least);
        }
        return steps;
    }

    /** The last decimal place of a value, or zero if it is not rounded. */
    private static double step(double value) {
        double scale = 1;
        for (int decimals = 0;
                decimals <= MOST_DECIMALS && Math.abs(value * scale) < 0.01 / NOISE;
                decimals++, scale *= 10) {
            if (Math.abs(value * scale - Math.rint(value * scale)) <= NOISE * Math.abs(value * scale)) {
                return 1 / scale;
            }
        }
        return 0;
    }

    private static double tick(double[] x) {
        return Selection.quantile(Vectors.sizes(Vectors.difference(x)), TICK);
    }

    /**
     * @param hit whether a row has the value that filling would give it
     * @param near whether it misses that by no more than rounding would
     * @param natural the chance of a hit at a row, if more is known of it than the near misses tell
     * @param mostChance the chance beyond which no stretch counts
     */
    private static BitSet beyondChance(
            int n, IntPredicate hit, IntPredicate near, IntToDoubleFunction natural, double mostChance) {
        int[] others = IntStream.range(0, n)
                .filter(hit.negate())
                .map(t -> near.test(t) ? 1 : 0)
                .toArray();
        double usual = share(others, 0, others.length);
        var filled = new BitSet();
        var brief = new BitSet();
        int passed = 0;
        for (int from = 0, to; from < n; from = to + 1, passed++) {
            to = from;
            while (to < n && hit.test(to)) {
                to++;
            }
            if (to > from) {

                double chance = Math.max(
                        Math.max(usual, natural.applyAsDouble(from)),
                        Math.max(share(others, passed - NEARBY, passed), share(others, passed, passed + NEARBY)));
                (chance < mostChance && n * FastMath.pow(chance, to - from) < CHANCE ? filled : brief).set(from, to);
            }
        }
        int count = brief.cardinality();
        if (count > MANY * (n - filled.cardinality())) {
            double most = Math.min(EVEN, count / EXCESS / others.length);
            brief.stream()
                    .filter(t -> Math.max(usual, natural.applyAsDouble(t)) < most)
                    .forEach(filled::set);
        }
        return filled;
    }

    /** It is never 0 or 1, since it stands for a chance. */
    private static double share(int[] values, int from, int to) {
        int first = Math.max(0, from);
        int end = Math.min(values.length, to);
        return (0.5 + Arrays.stream(values, first, end).sum()) / (end - first + 2);
    }
}
