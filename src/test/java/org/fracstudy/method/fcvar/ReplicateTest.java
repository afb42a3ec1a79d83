package org.fracstudy.method.fcvar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A replicate's quicker filter and search against those that data get, on the same draws. */
class ReplicateTest {
    private static final int DRAWS = 12;

    static Stream<Arguments> hypotheses() {
        Fcvar plain = Fcvar.withDefaults().withInitialValues(20);
        Fcvar level = Fcvar.withDefaults().with(Deterministics.LEVEL);
        return Stream.of(
                Arguments.of(1.0, 1250, plain.withRank(0), plain.withRank(2)),
                Arguments.of(1.8, 1250, level, level.withRank(2)),
                Arguments.of(0.3, 600, level.withBeta(new double[] {1, -1}), level),
                Arguments.of(1.0, 90, plain, plain.withLags(3)));
    }

    @ParameterizedTest
    @MethodSource("hypotheses")
    void givesTheLikelihoodRatioOfAFullSearch(double d, int rows, Fcvar small, Fcvar large) {
        var random = new RandomStream(5, rows);
        double[] trend = FractionalFilter.difference(random.normals(rows), -d);
        var sample = FcvarSample.of(
                trend, Vectors.plus(trend, 1, FractionalFilter.difference(random.normals(rows), -d / 2)));
        var test = NestedTest.of(small.fit(sample), large.fit(sample));
        var draws = new Resampler(test.restricted()).withRandomSigns();
        double[] errors = IntStream.range(0, DRAWS)
                .mapToObj(i -> draws.draw(new RandomStream(i, 0)))
                .mapToDouble(x -> Math.abs(test.statisticIn(x)
                        - 2
                                * (large.fit(FcvarSample.of(x)).fit().logLikelihood()
                                        - small.fit(FcvarSample.of(x)).fit().logLikelihood())))
                .sorted()
                .toArray();
        // About one search in a hundred ends at another maximum.
        assertThat(errors[DRAWS - 2]).isLessThan(0.01);
    }
}
