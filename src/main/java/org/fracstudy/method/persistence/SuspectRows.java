package org.fracstudy.method.persistence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a series or system that could decide an answer though they say little about its memory. Immutable.
 * docs/methods/persistence.md specifies how they are found.
 */
public final class SuspectRows {
    /** Rows of less weight move d by about 0.01 at most. */
    private static final double SLIGHT = 0.02;

    /** A stretch adds to the long-run variance by the square of its length, so that too must be a small share of the rows. */
    private static final double SHORT = 0.1;

    /** What is odd about a row. */
    public enum Kind {
        REPEATED(0.08),
        INTERPOLATED(0.08),
        EXTREME(0.4);

        /** The weight from which such rows distort every estimator. */
        private final double gross;

        Kind(double gross) {
            this.gross = gross;
        }
    }

    /** Suspect rows of one kind, from the first to the last. */
    public record Stretch(int first, int last, double weight) {
        public int rows() {
            return last - first + 1;
        }
    }

    private final @Nullable Kind[] kinds;

    /** A row that is filled in weighs its share of the rows, and an extreme one its share of the squared changes. */
    private final double[] weights;

    private SuspectRows(int size) {
        kinds = new Kind[size];
        weights = new double[size];
    }

    /**
     * Those of any of some series, and for several also the extremes of their steadiest combination.
     *
     * @param days the time of each row
     * @throws EstimationException if the series are collinear
     */
    public static SuspectRows in(int[] days, double[]... x) {
        return joined(Arrays.stream(x).map(series -> ofSeries(series, days)).toList(), x);
    }

    /** The same from those of each series. */
    public static SuspectRows joined(List<SuspectRows> ofEach, double[][] x) {
        var all = new SuspectRows(x[0].length);
        for (SuspectRows own : ofEach) {
            if (!own.isSlight()) {
                IntStream.range(0, x[0].length)
                        .filter(t -> own.weights[t] > all.weights[t])
                        .forEach(t -> {
                            all.kinds[t] = own.kinds[t];
                            all.weights[t] = own.weights[t];
                        });
            }
        }
        if (x.length > 1 && all.kept().length >= Math.max(Persistence.FEWEST_ROWS, 10 * x.length)) {
            all.markExtremes(new RobustChanges(SteadiestCombination.of(
                    Arrays.stream(x).map(all::keptOf).map(Vectors::detrend).toArray(double[][]::new))));
        }
        return all;
    }

    /** Those of one series, however slight. Each search sees only the rows that those before it have kept. */
    public static SuspectRows ofSeries(double[] x, int[] days) {
        var found = new SuspectRows(x.length);
        // A constant or a straight line is refused for what it is.
        if (x.length < Persistence.FEWEST_ROWS || Vectors.isNegligible(Vectors.demean(Vectors.difference(x)), x)) {
            return found;
        }
        found.markFilled(Kind.REPEATED, FilledRows.repeated(x)::get);
        int[] keptDays = Arrays.stream(found.kept()).map(t -> days[t]).toArray();
        found.markFilled(Kind.INTERPOLATED, FilledRows.interpolated(found.keptOf(x), keptDays)::get);
        if (found.kept().length >= Persistence.FEWEST_ROWS) {
            double[] before = found.keptOf(x);
            var changes = new RobustChanges(before);
            found.markExtremes(changes);
            double[] after = found.keptOf(x);
            int step = (after.length == before.length ? changes : new RobustChanges(after)).roughStep();
            found.markFilled(Kind.INTERPOLATED, i -> i % step > 0);
        }
        return found;
    }

    private void markFilled(Kind kind, IntPredicate amongKept) {
        mark(kind, i -> amongKept.test(i) ? 1.0 / kinds.length : 0);
    }

    private void markExtremes(RobustChanges ofKept) {
        double[] shares = ofKept.sharesOfExcursions();
        mark(Kind.EXTREME, i -> shares[i]);
    }

    private void mark(Kind kind, IntToDoubleFunction weightAmongKept) {
        int[] kept = kept();
        for (int i = 0; i < kept.length; i++) {
            weights[kept[i]] = weightAmongKept.applyAsDouble(i);
            kinds[kept[i]] = weights[kept[i]] > 0 ? kind : null;
        }
    }

    /** The values of a series in the other rows. */
    public double[] keptOf(double[] x) {
        int[] kept = kept();
        double[] values = new double[kept.length];
        Arrays.setAll(values, i -> x[kept[i]]);
        return values;
    }

    /** The other rows, in order. */
    public int[] kept() {
        int[] kept = new int[kinds.length];
        int count = 0;
        for (int t = 0; t < kinds.length; t++) {
            if (kinds[t] == null) {
                kept[count++] = t;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** Those of one kind, in order. */
    public List<Stretch> stretches(Kind kind) {
        var stretches = new ArrayList<Stretch>();
        for (int from = 0, to; from < kinds.length; from = to + 1) {
            to = from;
            while (to < kinds.length && kinds[to] == kind) {
                to++;
            }
            if (to > from) {
                stretches.add(new Stretch(from, to - 1, Vectors.sum(Arrays.copyOfRange(weights, from, to))));
            }
        }
        return stretches;
    }

    /** Whether they are too slight to be worth a second estimate. */
    public boolean isSlight() {
        return Vectors.sum(weights) < SLIGHT
                && Stream.of(Kind.REPEATED, Kind.INTERPOLATED)
                        .flatMap(kind -> stretches(kind).stream())
                        .allMatch(each -> each.weight() * each.rows() < SHORT);
    }

    /** Whether they distort any estimate that keeps them. */
    public boolean isGross() {
        return Arrays.stream(Kind.values())
                .anyMatch(kind -> Vectors.sum(stretches(kind).stream()
                                .mapToDouble(Stretch::weight)
                                .toArray())
                        > kind.gross);
    }
}
