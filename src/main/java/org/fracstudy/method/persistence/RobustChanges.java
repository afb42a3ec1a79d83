package org.fracstudy.method.persistence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fracstudy.numeric.Selection;
import org.fracstudy.numeric.Vectors;

/** The changes of a series less its drift and seasons, judged by medians so that a few rows cannot hide themselves. */
final class RobustChanges {
    /** A change is extreme beyond so many standard deviations. */
    private static final double EXTREME = 5;

    /** A change over several rows is ordinary within so many standard deviations of such changes. */
    private static final double ORDINARY = 3;

    /** An excursion has ended when no more than this share of its height is left. */
    private static final double LEFT = 1.0 / 3;

    /** A longer excursion is a pair of level shifts, which the models allow for. */
    private static final int LONGEST_EXCURSION = 24;

    /** Nor may it last over z² rows divided by this: chance undoes a jump of z standard deviations in about z². */
    private static final int QUICK = 16;

    /** Nor may it take more than one row in so many. */
    private static final int ROWS_PER_EXCURSION = 15;

    /** So many rows are never too long. */
    private static final int BRIEF = 3;

    /** The rows on either side that show how turbulent the times are. */
    private static final int NEARBY = 15;

    /** Medians of fewer rounds of the seasons would fit the noise. */
    private static final int FEWEST_ROUNDS = 8;

    private static final int LONGEST_ROUND = 52;

    /** Seasons are taken out if that leaves this share of the changes’ size. */
    private static final double SEASONAL_GAIN = 0.7;

    /** So many changes are enough to choose the seasons and to measure a spread. */
    private static final int ENOUGH = 3000;

    /** The first autocorrelation of second differences: 0 even for d = 2, and −½ for a walk. */
    private static final double TOO_SMOOTH = 0.4;

    private static final double ROUGH = -0.4;

    /** Days from years. */
    private static final int LONGEST_STEP = 366;

    /** In fewer rows that autocorrelation is too uncertain. */
    private static final int FEWEST_SMOOTH = 60;

    /** The median and the ninth decile of the size of a standard normal value. */
    private static final double NORMAL_MEDIAN = 0.6745;

    private static final double NORMAL_DECILE = 1.645;

    /** Swings so many times the size of those on the other side of a jump are in another unit. */
    private static final double OTHER_UNIT = 30;

    private final double[] changes;

    /** The rows with the commonest value, which may stand for a missing one, and be so many that they hide each other. */
    private final BitSet commonest = new BitSet();

    private final double[] values;
    private final double[] level;
    private final Map<Integer, Double> spreads = new HashMap<>();

    RobustChanges(double[] x) {
        values = x;
        double[] raw = Vectors.difference(x);
        double[] first = Arrays.copyOf(raw, Math.min(ENOUGH, raw.length));
        int round = 1;
        double[] plain = centred(first, 1);
        double cap = 2 * EXTREME * spread(plain);
        double least = size(plain, cap);
        for (int period = 2; period <= Math.min(LONGEST_ROUND, first.length / FEWEST_ROUNDS); period++) {
            double left = mayHaveSeasons(plain, period, cap) ? size(centred(first, period), cap) : least;
            if (left < SEASONAL_GAIN * least) {
                round = period;
                least = left;
            }
        }
        changes = centred(raw, round);
        level = Vectors.cumulative(0, changes);
        double mode = mode(x);
        IntStream.range(0, x.length).filter(t -> x[t] == mode).forEach(commonest::set);
    }

    /** The least of the commonest values. */
    private static double mode(double[] x) {
        double[] sorted = x.clone();
        Arrays.sort(sorted);
        double mode = sorted[0];
        for (int t = 1, longest = 1; t < sorted.length; t++) {
            if (sorted[t] == sorted[t - longest]) {
                mode = sorted[t];
                longest++;
            }
        }
        return mode;
    }

    /** Medians are dear, so the means of the seasons must first explain half of what is asked of those. */
    private static boolean mayHaveSeasons(double[] changes, int period, double cap) {
        double explained = 0;
        double squares = 0;
        for (int season = 0; season < period; season++) {
            double sum = 0;
            for (int t = season; t < changes.length; t += period) {
                double change = changes[t] > cap ? cap : changes[t] < -cap ? -cap : changes[t];
                sum += change;
                squares += change * change;
            }
            explained += sum * sum * period / changes.length;
        }
        return explained > (1 - SEASONAL_GAIN * SEASONAL_GAIN) / 2 * squares;
    }

    /** A peak in every round adds much to this, and a single one little. */
    private static double size(double[] changes, double cap) {
        double squares = 0;
        for (double change : changes) {
            squares += change * change < cap * cap ? change * change : cap * cap;
        }
        return Math.sqrt(squares);
    }

    private static double[] centred(double[] changes, int period) {
        double[] centred = new double[changes.length];
        for (int season = 0; season < period; season++) {
            double[] own = new double[(changes.length - season + period - 1) / period];
            for (int i = 0; i < own.length; i++) {
                own[i] = changes[season + i * period];
            }
            double median = Selection.quantile(own, 0.5);
            for (int t = season; t < changes.length; t += period) {
                centred[t] = changes[t] - median;
            }
        }
        return centred;
    }

    /** A standard deviation, from the ninth decile of the sizes that are not zero, unless extremes reach down to that. */
    private static double spread(double[] values) {
        double[] sizes = Vectors.sizes(values);
        return Math.min(
                Selection.quantile(sizes, 0.9) / NORMAL_DECILE,
                EXTREME * Selection.quantile(sizes, 0.5) / NORMAL_MEDIAN);
    }

    /** That of changes over so many rows. */
    private double spreadOver(int rows) {
        return spreads.computeIfAbsent(rows, key -> {
            double all = spreadOver(rows, t -> true);
            int count = commonest.cardinality();
            double others = count > 1 && count < level.length / 4
                    ? spreadOver(rows, t -> !commonest.get(t) && !commonest.get(t - rows))
                    : all;
            return others > 0 && others < all / 2 ? others : all;
        });
    }

    private double spreadOver(int rows, IntPredicate ending) {
        return spread(IntStream.iterate(rows, t -> t < level.length, t -> t + 1 + level.length / ENOUGH)
                .filter(ending)
                .mapToDouble(t -> level[t] - level[t - rows])
                .toArray());
    }

    /** The shorter side of the greatest jump, if the swings change with it as they do with the unit. */
    private BitSet inOtherUnit() {
        int jump = IntStream.range(0, changes.length)
                .reduce(0, (first, later) -> Math.abs(changes[later]) > Math.abs(changes[first]) ? later : first);
        double before = spread(Vectors.difference(Arrays.copyOf(values, jump + 1)));
        double after = spread(Vectors.difference(Arrays.copyOfRange(values, jump + 1, values.length)));
        double wider = Math.max(before, after);
        var rows = new BitSet();
        if (Math.min(jump, changes.length - jump) > BRIEF
                && Math.min(before, after) > 0
                && wider > OTHER_UNIT * Math.min(before, after)
                && Math.abs(changes[jump]) > EXTREME * wider) {
            rows.set(2 * jump < changes.length ? 0 : jump + 1, 2 * jump < changes.length ? jump + 1 : level.length);
        }
        return rows;
    }

    /** How many times the usual size the changes around one are, and at least 1. */
    private double turbulence(int t) {
        double median = Selection.quantile(
                Arrays.stream(changes, Math.max(0, t - NEARBY), Math.min(changes.length, t + NEARBY + 1))
                        .map(Math::abs)
                        .toArray(),
                0.5);
        return Math.max(1, median / NORMAL_MEDIAN / spreadOver(1));
    }

    /** The rows of each excursion: an extreme change, into it or out of it, that is soon undone. */
    private BitSet excursions() {
        var rows = new BitSet();
        double limit = EXTREME * spreadOver(1);
        for (int t = 0; t < changes.length; t++) {
            if (Math.abs(changes[t]) <= limit || rows.get(t) || Math.abs(changes[t]) <= limit * turbulence(t)) {
                continue;
            }
            int after = length(t, 1, rows);
            int before = length(t + 1, -1, rows);
            if (after > 0 && (before == 0 || after <= before)) {
                rows.set(t + 1, t + 1 + after);
            } else if (before > 0) {
                rows.set(t + 1 - before, t + 1);
            }
        }
        return rows;
    }

    /**
     * The rows for which the level stays away from that of one row, going one way: until it is back, or the series ends, or
     * else until it is nearest. Zero if it does not come even half way back.
     */
    private int length(int from, int way, BitSet taken) {
        double height = Math.abs(level[from + way] - level[from]);
        double z = height / spreadOver(1);
        double longest = Math.max(
                BRIEF, Math.min(z * z / QUICK, Math.min(LONGEST_EXCURSION, level.length / ROWS_PER_EXCURSION)));
        double ordinary = ORDINARY * turbulence(from);
        int nearest = 0;
        // Chance brings a lesser jump half way back too often.
        double least = z > 2 * EXTREME ? height / 2 : 0;
        for (int rows = 1; rows <= longest; rows++) {
            int next = from + way * (rows + 1);
            if (next < 0 || next >= level.length) {
                return rows;
            }
            double left = Math.abs(level[next] - level[from]);
            // One row is an excursion as soon as its neighbours are nearer to each other than to it.
            double share = rows == 1 ? 2 * LEFT : LEFT;
            if (!taken.get(next) && left <= share * height && left <= ordinary * spreadOver(rows + 1)) {
                return rows;
            }
            if (!taken.get(next) && left < least) {
                nearest = rows;
                least = left;
            }
            height = Math.max(height, left);
        }
        return nearest;
    }

    /** For each row, its share of the squared changes if it belongs to an excursion, and otherwise zero. */
    double[] sharesOfExcursions() {
        BitSet otherUnit = inOtherUnit();
        BitSet rows = otherUnit.isEmpty() ? excursions() : otherUnit;
        double total = Vectors.dot(changes, changes);
        double[] shares = new double[level.length];
        rows.stream().forEach(t -> {
            double into = t > 0 ? changes[t - 1] : 0;
            double out = t < changes.length && !rows.get(t + 1) ? changes[t] : 0;
            shares[t] = Math.max(Double.MIN_NORMAL, (into * into + out * out) / total);
        });
        return shares;
    }

    /** For a curve such as a spline, the step at which its rows are as rough as measurements. Otherwise 1. */
    int roughStep() {
        if (level.length < FEWEST_SMOOTH || !(smoothness(1) > TOO_SMOOTH)) {
            return 1;
        }
        // Growth that persists is never as rough as a walk, and a series of very high order is smooth at every step.
        return DoubleStream.of(ROUGH, 0)
                .boxed()
                .flatMap(limit -> IntStream.rangeClosed(
                                2, Math.min(LONGEST_STEP, level.length / Persistence.FEWEST_ROWS))
                        .filter(step -> smoothness(step) < limit)
                        .limit(1)
                        .boxed())
                .findFirst()
                .orElse(1);
    }

    private double smoothness(int step) {
        double[] bends = IntStream.range(2 * step, level.length)
                .mapToDouble(t -> level[t] - 2 * level[t - step] + level[t - 2 * step])
                .toArray();
        return Vectors.lagProduct(bends, step) / Vectors.dot(bends, bends);
    }
}
