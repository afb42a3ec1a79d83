package org.fracstudy.method.breaks;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.work.Steps;

/** The least value of a statistic over pairs of break dates. Dates are counted from the first candidate. */
final class PairSearch {
    /** The dates of a coarse grid, whose pairs are as many as an exhaustive search has in about 1,000 rows. */
    private static final int GRID = 800;
    /** The best pairs of that grid, around each of which every pair is tried. */
    private static final int BOXES = 200;
    /** The best pairs of those, from which each break in turn is moved over every date. */
    private static final int STARTS = 4;

    /** The statistic with breaks at two dates, the earlier first. */
    interface Statistic {
        double at(int first, int second);
    }

    record Pair(int first, int second, double value) {
        static final Comparator<Pair> ORDER = Comparator.comparingDouble(Pair::value)
                .thenComparingInt(Pair::first)
                .thenComparingInt(Pair::second);
    }

    private final Statistic statistic;
    private final int gap;
    private final double[] profile;

    /** Two breaks lie at least the gap apart. */
    PairSearch(int count, int gap, Statistic statistic) {
        this.statistic = statistic;
        this.gap = gap;
        profile = new double[count];
        Arrays.fill(profile, Double.POSITIVE_INFINITY);
    }

    /** Tries every pair. */
    Pair exhaustive() {
        return Collections.min(onGrid(1, 1), Pair.ORDER);
    }

    /**
     * Tries a grid, then the pairs around its best ones, and last moves one break at a time, to find a single odd row.
     */
    Pair coarse() {
        int step = (profile.length + GRID - 1) / GRID;
        List<Pair> grid = Steps.part(0.3, () -> onGrid(step, BOXES));
        List<Pair> near = Steps.part(0.5, () -> Steps.inParallel(grid, centre -> around(centre, step)));
        Pair best =
                Collections.min(Steps.inParallel(best(near.stream().distinct(), STARTS), this::descend), Pair.ORDER);
        // Dates between those of the grid met fewer partners, so each stretch shows the least of its dates.
        for (int from = 0; from < profile.length; from += step) {
            int to = Math.min(profile.length, from + step);
            Arrays.fill(
                    profile, from, to, Arrays.stream(profile, from, to).min().orElseThrow());
        }
        return best;
    }

    /** For each date, the least value that a search found with either break there. */
    double[] profile() {
        return profile;
    }

    /** The best so many pairs of the dates that are multiples of a step. */
    private List<Pair> onGrid(int step, int count) {
        int dates = (profile.length - 1) / step + 1;
        List<List<Pair>> rows = Steps.inParallel(dates, turn -> {
            // Early dates have many later partners and late ones few, so they take turns and the pace stays even.
            int i = turn % 2 == 0 ? turn / 2 : dates - 1 - turn / 2;
            return best(withPartners(i * step, IntStream.range(i, dates).map(j -> j * step)).stream(), count);
        });
        return best(rows.stream().flatMap(List::stream), count);
    }

    private Pair around(Pair centre, int reach) {
        return IntStream.range(centre.first() - reach + 1, centre.first() + reach)
                .mapToObj(date ->
                        withPartners(date, IntStream.range(centre.second() - reach + 1, centre.second() + reach)))
                .flatMap(List::stream)
                .min(Pair.ORDER)
                .orElse(centre);
    }

    /** Ends, since each round lowers the value and the pairs are finite. */
    private Pair descend(Pair start) {
        Pair best = Stream.of(start.first(), start.second())
                .flatMap(date -> withPartners(date, IntStream.range(0, profile.length)).stream())
                .min(Pair.ORDER)
                .orElse(start);
        return best.value() < start.value() ? descend(best) : start;
    }

    /** Evaluates one date with each of some others, where the pair is allowed, and adds the values to the profile. */
    private List<Pair> withPartners(int date, IntStream others) {
        List<Pair> pairs = others.filter(other -> Math.abs(other - date) >= gap
                        && Math.min(date, other) >= 0
                        && Math.max(date, other) < profile.length)
                .mapToObj(other -> pair(Math.min(date, other), Math.max(date, other)))
                .toList();
        // A minimum is the same in any order.
        synchronized (profile) {
            for (Pair pair : pairs) {
                profile[pair.first()] = Math.min(profile[pair.first()], pair.value());
                profile[pair.second()] = Math.min(profile[pair.second()], pair.value());
            }
        }
        return pairs;
    }

    private Pair pair(int first, int second) {
        return new Pair(first, second, statistic.at(first, second));
    }

    private static List<Pair> best(Stream<Pair> pairs, int count) {
        return count == 1
                ? pairs.min(Pair.ORDER).stream().toList()
                : pairs.sorted(Pair.ORDER).limit(count).toList();
    }
}
