package org.fracstudy.method.cycles;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fracstudy.method.cycles.Score.Point;
import org.fracstudy.work.Steps;

/**
 * The downward zeros of the two-pole score at each period. They move little between periods whose frequencies are
 * close, so the whole plane is scanned once for each Fourier frequency passed, and zeros are carried up and down in
 * between. Errors with dynamics can mimic a pole, which makes zeros come and go faster, so they get more scans.
 */
final class PeriodSearch {
    private static final int SCANS_WITH_DYNAMICS = 4;

    private PeriodSearch() {}

    /** For each period from the shortest to the longest, its zeros, least variance first. Hints are extra starts. */
    static SortedMap<Integer, List<Point>> run(
            Score onePole, ScoreZeros zeros, int shortest, int longest, List<Point> hints) {
        var scanned = new HashSet<>(spaced(shortest, longest, onePole.length()));
        if (onePole.errors().order() > 0) {
            scanned.addAll(spaced(shortest, longest, SCANS_WITH_DYNAMICS * (double) onePole.length()));
        }
        return follow(
                period -> new Score(onePole, period),
                zeros,
                IntStream.rangeClosed(shortest, longest).toArray(),
                (last, period) -> scanned.contains(period),
                hints);
    }

    /** The periods that a sample of this length can tell apart, and both ends. */
    static int[] distinguishable(int shortest, int longest, int length) {
        return IntStream.concat(
                        IntStream.iterate(shortest, r -> r < longest, r -> r + gap(r, length)), IntStream.of(longest))
                .toArray();
    }

    /** The change of period that moves the pole by half a Fourier frequency, and at least 1. */
    static int gap(int period, int length) {
        return (int) Math.max(1, (long) period * period / (2L * length));
    }

    /** Periods from the shortest on, each at least one Fourier frequency of so long a sample from the one before. */
    private static List<Integer> spaced(int shortest, int longest, double length) {
        var periods = new ArrayList<>(List.of(shortest));
        for (int period = shortest + 1; period <= longest; period++) {
            if (length / periods.get(periods.size() - 1) - length / period >= 1) {
                periods.add(period);
            }
        }
        return periods;
    }

    /**
     * The same for any score and rising periods.
     *
     * @param due whether the plane is scanned, given the period of the last scan and this one. It always is at both
     *     ends
     */
    static SortedMap<Integer, List<Point>> follow(
            IntFunction<ScoreFunction> scores,
            ScoreZeros zeros,
            int[] periods,
            BiPredicate<Integer, Integer> due,
            List<Point> hints) {
        var found = new TreeMap<Integer, List<Point>>();
        List<Point> carried = hints;
        int scanned = periods[0];
        for (int i = 0; i < periods.length; i++) {
            ScoreFunction score = scores.apply(periods[i]);
            var starts = new ArrayList<>(carried);
            if (i == 0 || i == periods.length - 1 || due.test(scanned, periods[i])) {
                scanned = periods[i];
                starts.addAll(zeros.starts(score));
            }
            carried = zeros.inPlane(score, starts, List.of());
            found.put(periods[i], carried);
            Steps.done(1.0 / (2 * periods.length - i));
        }
        for (int i = periods.length - 2; i >= 0; i--) {
            carried = zeros.inPlane(scores.apply(periods[i]), carried, found.getOrDefault(periods[i], List.of()));
            found.put(periods[i], carried);
            Steps.done(1.0 / (i + 1));
        }
        return found;
    }
}
