package org.fracstudy.method.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.method.cycles.Score.Point;
import org.fracstudy.numeric.LongSample;
import org.fracstudy.work.Steps;

/**
 * The search for the period in a long sample. A {@link RoughScore} ranks the periods that the sample can tell apart.
 * The exact score is solved at the most promising and on a ladder of periods, and then around the best.
 */
final class CoarsePeriodSearch {
    /** The troughs of the rough profile that are solved exactly. */
    private static final int TROUGHS = 6;

    /** The rough zeros at one period from which the exact search starts. */
    private static final int STARTS = 3;

    /** The starts from the exact mesh that are tried at the best period. */
    private static final int MESH_STARTS = 4;

    /** The rough plane is scanned anew when the period has grown by this factor. */
    private static final double RESCAN = 1.2;

    /**
     * Each rung of the ladder is this many times the last. The rough score is least reliable at the longest periods.
     */
    private static final int RUNG = 3;

    private final Score onePole;
    private final ScoreZeros zeros;
    private final int shortest;
    private final int longest;
    private final NavigableMap<Integer, List<Point>> found = new TreeMap<>();

    private CoarsePeriodSearch(Score onePole, ScoreZeros zeros, int shortest, int longest) {
        this.onePole = onePole;
        this.zeros = zeros;
        this.shortest = shortest;
        this.longest = longest;
    }

    /** As {@link PeriodSearch#run}, for the periods that were solved exactly. */
    static SortedMap<Integer, List<Point>> run(Score onePole, ScoreZeros zeros, int shortest, int longest) {
        var search = new CoarsePeriodSearch(onePole, zeros, shortest, longest);
        search.solvePromising();
        if (onePole.length() <= LongSample.ABOVE_ROWS) {
            search.scanExactly();
        }
        search.descend();
        // The rough score may have missed a better zero altogether.
        int best = search.best();
        double before = search.variance(best);
        var score = new Score(onePole, best);
        List<Point> starts = zeros.starts(score).stream().limit(MESH_STARTS).toList();
        search.found.put(best, zeros.inPlane(score, starts, search.zerosAt(best)));
        if (search.variance(best) < before) {
            search.descend();
            search.solve(search.best(), search.zerosAt(best));
        }
        return search.found;
    }

    private void solvePromising() {
        int[] periods = PeriodSearch.distinguishable(shortest, longest, onePole.length());
        var rough = new RoughScore(onePole, zeros.mesh());
        SortedMap<Integer, List<Point>> guesses = Steps.part(
                0.2, () -> PeriodSearch.follow(rough::at, zeros, periods, (last, r) -> r >= RESCAN * last, List.of()));
        double[] profile = Arrays.stream(periods)
                .mapToDouble(r -> least(guesses.getOrDefault(r, List.of())))
                .toArray();
        var chosen = new ArrayList<>(IntStream.range(0, periods.length)
                .filter(i -> profile[i]
                        <= Math.min(profile[Math.max(0, i - 1)], profile[Math.min(periods.length - 1, i + 1)]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> profile[i]))
                .limit(TROUGHS)
                .map(i -> periods[i])
                .toList());
        long rung = shortest;
        for (int period : periods) {
            if (period >= rung || period == longest) {
                chosen.add(period);
                rung = (long) RUNG * period;
            }
        }
        Steps.inTurn(
                chosen.stream().distinct().toList(),
                period -> solve(
                        period,
                        guesses.getOrDefault(period, List.of()).stream()
                                .limit(STARTS)
                                .toList()));
    }

    /** The rough score cannot see a trend that the model leaves out. Up to 3,000 rows the exact one can be scanned too, on a finer ladder. */
    private void scanExactly() {
        int[] rungs = IntStream.concat(
                        IntStream.iterate(shortest, r -> r < longest, r -> r + r / 2), IntStream.of(longest, best()))
                .distinct()
                .sorted()
                .toArray();
        PeriodSearch.follow(r -> new Score(onePole, r), zeros, rungs, (last, r) -> r >= RUNG * last, List.of())
                .forEach(this::solve);
        closeGaps();
    }

    /** Halves the gaps beside the two best periods until none is left. */
    private void closeGaps() {
        int before;
        do {
            before = found.size();
            for (int leader : found.keySet().stream()
                    .sorted(Comparator.comparingDouble(this::variance))
                    .limit(2)
                    .toList()) {
                Stream.of(found.lowerKey(leader), found.higherKey(leader))
                        .filter(Objects::nonNull)
                        .map(other -> (leader + other) / 2)
                        .filter(period -> !found.containsKey(period))
                        .forEach(period -> solve(period, zerosAt(leader)));
            }
        } while (found.size() > before);
    }

    /** Moves to a better period nearby while there is one, in steps that halve. Each move lowers the variance. */
    private void descend() {
        int step = PeriodSearch.gap(best(), onePole.length());
        while (step > 0) {
            int centre = best();
            List<Point> start = zerosAt(centre).stream().limit(1).toList();
            for (int period : new int[] {centre - step, centre + step}) {
                if (period >= shortest && period <= longest && best() == centre) {
                    solve(period, start);
                }
            }
            step = best() == centre ? step / 2 : step;
        }
    }

    private void solve(int period, List<Point> starts) {
        found.put(period, zeros.inPlane(new Score(onePole, period), starts, zerosAt(period)));
    }

    private int best() {
        return found.keySet().stream()
                .min(Comparator.comparingDouble(this::variance))
                .orElseThrow();
    }

    private List<Point> zerosAt(int period) {
        return found.getOrDefault(period, List.of());
    }

    private double variance(int period) {
        return least(zerosAt(period));
    }

    private static double least(List<Point> zeros) {
        return zeros.isEmpty() ? Double.POSITIVE_INFINITY : zeros.get(0).variance();
    }
}
