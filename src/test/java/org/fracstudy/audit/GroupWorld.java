package org.fracstudy.audit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.method.persistence.GroupMemory;
import org.fracstudy.method.persistence.Persistence;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/**
 * A group of series whose mean memory is known.
 *
 * @param spread the series' d are evenly spaced over a range so wide
 * @param leastRoot each series has AR(1) errors with a root of its own, from this to the largest
 * @param common the share of the shocks' variance that a common factor has
 */
record GroupWorld(
        int size,
        int rows,
        double d,
        double spread,
        double leastRoot,
        double largestRoot,
        double common,
        Trouble trouble) {
    private static final int DRAWS = 100;
    private static final int RUN_IN = 50;

    /** What else the series suffer from. */
    enum Trouble {
        NONE(""),
        HEAVY_TAILS(", t(3) shocks"),
        GARCH(", GARCH"),
        NOISE(", MA roots up to 0.5"),
        UNBALANCED(", spans of 25 rows and up"),
        SHIFTS(", a level shift of 1.5 in each"),
        OVERLAP(", summed over four rows"),
        CYCLE(", AR(2) errors of 1.3 and −0.6"),
        HYPERINFLATIONS(", shocks 20 times as large for five rows in every fifth");

        private final String label;

        Trouble(String label) {
            this.label = label;
        }
    }

    static List<GroupWorld> all() {
        return List.of(
                new GroupWorld(3, 60, 0.4, 0, 0, 0, 0, Trouble.NONE),
                new GroupWorld(3, 60, 1.4, 0, 0, 0.5, 0.3, Trouble.NONE),
                new GroupWorld(3, 60, 1.8, 0, 0, 0, 0, Trouble.NONE),
                new GroupWorld(3, 60, 0, 0, 0.9, 0.9, 0, Trouble.NONE),
                new GroupWorld(3, 60, 1, 0, 0.8, 0.8, 0.3, Trouble.NONE),
                new GroupWorld(3, 60, 0, 0, 0.5, 0.8, 0.3, Trouble.OVERLAP),
                new GroupWorld(3, 60, 0.7, 0, 0, 0, 0.3, Trouble.OVERLAP),
                new GroupWorld(3, 60, 0, 0, 0, 0, 0, Trouble.CYCLE),
                new GroupWorld(15, 60, 0, 0, 0.9, 0.9, 0, Trouble.NONE),
                new GroupWorld(15, 60, 1.4, 0, 0, 0.8, 0.3, Trouble.NONE),
                new GroupWorld(15, 60, 0.4, 0, 0, 0.5, 0.3, Trouble.OVERLAP),
                new GroupWorld(5, 60, 0.4, 0, 0, 0, 0, Trouble.NONE),
                new GroupWorld(15, 60, 0.4, 0, 0, 0, 0, Trouble.NONE),
                new GroupWorld(15, 60, 1, 0, 0, 0.5, 0.8, Trouble.NONE),
                new GroupWorld(15, 60, 0, 0, 0.8, 0.8, 0, Trouble.NONE),
                new GroupWorld(15, 60, 0.7, 0, 0, 0.6, 0.3, Trouble.HEAVY_TAILS),
                new GroupWorld(15, 60, 1, 0, 0, 0, 0.3, Trouble.NOISE),
                new GroupWorld(30, 60, 0, 0, 0, 0.5, 0, Trouble.SHIFTS),
                new GroupWorld(30, 60, 0.5, 0, 0, 0.6, 0.5, Trouble.UNBALANCED),
                new GroupWorld(30, 60, 0.5, 0, 0, 0.5, 0.3, Trouble.HYPERINFLATIONS),
                new GroupWorld(100, 60, 0.2, 0, 0, 0.8, 0, Trouble.NONE),
                new GroupWorld(15, 250, 0.4, 0, 0, 0.8, 0.5, Trouble.HEAVY_TAILS),
                new GroupWorld(20, 500, 0, 0, 0.8, 0.95, 0.3, Trouble.NONE),
                new GroupWorld(10, 1000, 0.4, 0, 0, 0.6, 0.5, Trouble.GARCH),
                new GroupWorld(15, 60, 0.5, 1, 0, 0.5, 0.3, Trouble.NONE),
                new GroupWorld(100, 60, 0.5, 1, 0, 0.5, 0.3, Trouble.NONE),
                new GroupWorld(15, 250, 0.5, 1, 0, 0.5, 0.3, Trouble.NONE));
    }

    String name() {
        return size + " series, d " + (spread == 0 ? "= " + Numbers.exact(d) : range(d - spread / 2, d + spread / 2))
                + (largestRoot == 0
                        ? ""
                        : ", φ " + (leastRoot == largestRoot ? "= " + leastRoot : range(leastRoot, largestRoot)))
                + (common == 0 ? "" : ", correlation " + common) + trouble.label;
    }

    private static String range(double from, double to) {
        return "from " + Numbers.exact(from) + " to " + Numbers.exact(to);
    }

    List<Tally.Claim> claims() {
        return List.of(
                new Tally.Claim("group-memory: {}", "interval for the mean d", name(), rows),
                new Tally.Claim(
                        "group-memory: {}",
                        spread == 0 ? "test of one d" : "power of the test of one d",
                        name(),
                        rows));
    }

    /** The power of the interval is how often it excludes 0 or 1, whichever is further from the truth. */
    List<Tally> tallies(int most) {
        List<GroupMemory> found = draw(Math.min(most, size * rows > 5000 ? DRAWS / 2 : DRAWS));
        double far = d < 0.5 ? 1 : 0;
        double rejected = share(found, group -> group.equality().rejects(Cell.LEVEL));
        return List.of(
                new Tally(
                        claims().get(0),
                        Check.Kind.INTERVAL,
                        found.size(),
                        Double.NaN,
                        share(found, group -> excludes(group, d)),
                        0,
                        "a mean of " + Numbers.exact(far),
                        Double.NaN,
                        share(found, group -> excludes(group, far))),
                new Tally(
                        claims().get(1),
                        Check.Kind.TEST,
                        found.size(),
                        Double.NaN,
                        spread == 0 ? rejected : Double.NaN,
                        0,
                        spread == 0 ? "" : name(),
                        Double.NaN,
                        spread == 0 ? Double.NaN : rejected));
    }

    static boolean excludes(GroupMemory group, double value) {
        return group.interval().lower() > value || group.interval().upper() < value;
    }

    static double share(List<GroupMemory> found, Predicate<GroupMemory> condition) {
        return (double) found.stream().filter(condition).count() / found.size();
    }

    List<GroupMemory> draw(int draws) {
        return IntStream.range(0, draws)
                .parallel()
                .mapToObj(draw -> {
                    var random = new RandomStream(31L * name().hashCode() + rows, draw);
                    double[] factor = shocks(random);
                    return GroupMemory.of(
                            IntStream.range(0, size)
                                    .mapToObj(i -> member(i, factor, random))
                                    .toList(),
                            Bootstrap.withDefaults().withSeed(draw));
                })
                .toList();
    }

    private double[] shocks(RandomStream random) {
        double[] e = (trouble == Trouble.GARCH ? Shocks.GARCH : Shocks.NORMAL).draw(random, RUN_IN + rows);
        if (trouble == Trouble.HEAVY_TAILS) {
            Arrays.setAll(e, t -> e[t] / Vectors.norm(random.normals(3)));
        }
        return e;
    }

    private GroupMemory.Member member(int place, double[] factor, RandomStream random) {
        double[] e = Vectors.plus(shocks(random), Math.sqrt(common / (1 - common)), factor);
        int event = (int) (rows * (0.2 + 0.6 * random.uniform()));
        for (int t = 0; trouble == Trouble.HYPERINFLATIONS && place % 5 == 0 && t < 5; t++) {
            e[RUN_IN + event + t] *= 20;
        }
        double[][] u = {Autoregression.filter(new double[] {trouble == Trouble.NOISE ? random.uniform() / 2 : 0}, e)};
        Autoregression.run(new double[][] {{leastRoot + (largestRoot - leastRoot) * random.uniform()}}, u, 0);
        if (trouble == Trouble.OVERLAP) {
            u[0] = Autoregression.filter(new double[] {-1, -1, -1}, u[0]);
        } else if (trouble == Trouble.CYCLE) {
            Autoregression.run(new double[][] {{1.3, -0.6}}, u, 0);
        }
        double[] x = FractionalFilter.difference(
                Arrays.copyOfRange(u[0], RUN_IN, e.length), -d - spread * (place / (size - 1.0) - 0.5));
        for (int t = event; trouble == Trouble.SHIFTS && t < rows; t++) {
            x[t] += 1.5;
        }
        int first = trouble == Trouble.UNBALANCED ? (int) (random.uniform() * (rows - 25)) : 0;
        return new GroupMemory.Member(
                Persistence.of(Arrays.copyOfRange(x, first, rows), List.of()),
                IntStream.range(first, rows).toArray());
    }
}
