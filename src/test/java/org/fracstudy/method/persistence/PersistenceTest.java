package org.fracstudy.method.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.audit.Worlds;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PersistenceTest {
    private static final int DRAWS = 20;

    /** Series of which a rival is the true account. */
    record World(Rival rival, double d, Function<RandomStream, double[]> series) {}

    static Stream<World> worlds() {
        return Stream.of(
                new World(
                        Rival.SHIFTS,
                        0,
                        random ->
                                Vectors.plus(random.normals(800), 1.5, new ShiftSearch.Shift(300, false).column(800))),
                new World(
                        Rival.DRIFTING_LEVEL,
                        0,
                        random -> Vectors.plus(random.normals(1500), 0.05, integrated(1, random, 1500))),
                new World(Rival.SLOW_DECAY, 0, random -> Worlds.autoregression(0.97, Shocks.NORMAL, random, 2500)),
                new World(
                        Rival.NOISE,
                        0.6,
                        random -> Vectors.plus(integrated(0.6, random, 2500), 2, random.normals(2500))),
                new World(Rival.SEASONAL_ROOT, 1, random -> {
                    double[][] x = {random.normals(400)};
                    Autoregression.run(new double[][] {{0, 0, 0, 1}}, x, 0);
                    return x[0];
                }));
    }

    private static double[] integrated(double d, RandomStream random, int rows) {
        return FractionalFilter.difference(random.normals(rows), -d);
    }

    @ParameterizedTest
    @MethodSource("worlds")
    void aTrueRivalIsNamedAndBringsTheTrueMemoryIntoTheInterval(World world) {
        List<Persistence> found = IntStream.range(0, DRAWS)
                .mapToObj(draw -> world.series.apply(new RandomStream(24, draw)))
                .map(x -> Persistence.of(x, Seasons.guesses(x.length)))
                .toList();
        assertThat(found)
                .filteredOn(each -> each.rivals().contains(world.rival))
                .hasSizeGreaterThan(DRAWS / 2);
        assertThat(found)
                .filteredOn(each -> each.lower() <= world.d && world.d <= each.upper())
                .hasSizeGreaterThanOrEqualTo(DRAWS * 4 / 5);
        assertThat(found)
                .filteredOn(each -> !each.aroundShifts())
                .allMatch(each -> each.interval().holds(each.plain()));
    }
}
