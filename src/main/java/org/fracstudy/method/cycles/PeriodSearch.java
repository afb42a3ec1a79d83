package org.fracstudy.method.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fracstudy.method.cycles.Score.Point;
import org.fracstudy.numeric.Steps;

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
        int scans = onePole.errors().order() == 0 ? 1 : SCANS_WITH_DYNAMICS;
        double length = onePole.length();
        return follow(
                period -> new Score(onePole, period),
                zeros,
                IntStream.rangeClosed(shortest, longest).toArray(),
                (last, period) -> scans * (length / last - length / period) >= 1,
                hints);
    }

    /**
     * The same for any surface and rising periods.
     *
     * @param due whether the plane is scanned, given the period of the last scan and this one. It always is at both
     *     ends
     */
    static SortedMap<Integer, List<Point>> follow(
            IntFunction<Surface> surfaces,
            ScoreZeros zeros,
            int[] periods,
            BiPredicate<Integer, Integer> due,
            List<Point> hints) {
        var found = new TreeMap<Integer, List<Point>>();
        List<Point> carried = hints;
        int scanned = periods[0];
        for (int i = 0; i < periods.length; i++) {
            Surface surface = surfaces.apply(periods[i]);
            var starts = new ArrayList<>(carried);
            if (i == 0 || i == periods.length - 1 || due.test(scanned, periods[i])) {
                scanned = periods[i];
                starts.addAll(zeros.starts(surface));
            }
            carried = zeros.inPlane(surface, starts, List.of());
            found.put(periods[i], carried);
            Steps.done(1.0 / (2 * periods.length - i));
        }
        for (int i = periods.length - 2; i >= 0; i--) {
            carried = zeros.inPlane(surfaces.apply(periods[i]), carried, found.getOrDefault(periods[i], List.of()));
            found.put(periods[i], carried);
            Steps.done(1.0 / (i + 1));
        }
        return found;
    }
}
