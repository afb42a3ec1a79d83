package org.fracstudy.method.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fracstudy.audit.Worlds;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.method.cointegration.Johansen;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

class MemoryGapTest {
    private static final int DRAWS = 40;

    private static double[][] walks(long seed, int rows) {
        return Worlds.integrated(2, 1, Shocks.NORMAL, new RandomStream(seed, 0), rows);
    }

    private static double[][] tied(long seed, double root, int rows) {
        double[][] x = walks(seed, rows);
        x[0] = Vectors.plus(Worlds.autoregression(root, Shocks.NORMAL, new RandomStream(seed, 1), rows), 0.8, x[1]);
        return x;
    }

    private static MemoryGap gap(double[][] x) {
        return MemoryGap.of(x, Bootstrap.withDefaults().withReplicates(59));
    }

    private static long count(LongPredicate holds) {
        return LongStream.range(0, DRAWS).filter(holds).count();
    }

    @Test
    void theCanonicalCorrelationIsJohansens() {
        double[][] x = tied(1, 0.5, 120);
        double eigenvalue = Johansen.withDefaults()
                .with(Johansen.Case.CONSTANT)
                .withLags(1)
                .test(x)
                .tests()
                .get(0)
                .eigenvalue();
        assertThat(BayerHanck.canonicalCorrelation(x)).isCloseTo(Math.sqrt(eigenvalue), within(1e-10));
    }

    @Test
    void neitherTheOrderNorTheUnitsOfTheSeriesMatter() {
        double[][] x = tied(2, 0.9, 200);
        assertThat(gap(new double[][] {Matrices.scale(x[1], -1000), Vectors.minus(x[0], 50)})
                        .test()
                        .statistic())
                .isCloseTo(gap(x).test().statistic(), within(1e-4));
    }

    @Test
    void aRelationInMonthlyDataIsMostlyFound() {
        assertThat(count(seed -> gap(tied(seed, 0.8, 250)).test().rejects(0.05)))
                .isGreaterThanOrEqualTo(DRAWS * 3 / 4);
    }

    @Test
    void walksWhoseTrendsBendTogetherAreNotTied() {
        assertThat(count(seed -> {
                    double[][] x = walks(seed, 200);
                    Arrays.stream(x).forEach(each -> Arrays.setAll(each, t -> each[t] + 1.5 * Math.max(0, t - 90)));
                    MemoryGap found = gap(x);
                    assertThat(found.bends()).isPositive();
                    return found.test().rejects(0.05);
                }))
                .isLessThanOrEqualTo(DRAWS / 10);
    }

    /** An AR(1) of 0.95 has a half-life of 13.5 rows. */
    @Test
    void theShortestHalfLifeLiesBelowTheTrueOneButNotFar() {
        assertThat(count(seed -> {
                    double bound = HalfLife.shortest(Vectors.demean(
                            Worlds.autoregression(0.95, Shocks.NORMAL, new RandomStream(seed, 0), 2000)));
                    return bound > 6 && bound < 13.5;
                }))
                .isGreaterThanOrEqualTo(DRAWS * 9 / 10);
    }

    @Test
    void takingAYearlyWaveOutOfWeekdaysAddsNoneToNoise() {
        double[] noise = new RandomStream(8, 0).normals(800);
        var year = Seasons.of(
                261,
                IntStream.range(0, 800)
                        .mapToDouble(t -> (t + t / 5 * 2) / 365.25 % 1)
                        .toArray());
        assertThat(Vectors.norm(Vectors.plus(year.removeFrom(noise), -1, noise)))
                .isLessThan(0.2 * Vectors.norm(noise));
    }
}
