package org.fracstudy.method.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.PValue;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

/** Expected values are from NumPy implementations of the papers' formulas, minimised by scipy.optimize. */
class SpuriousMemoryTest {
    /** Uniform noise from a linear congruential generator, which any language can repeat. */
    private static double[] noise() {
        return LongStream.iterate(12345, s -> (s * 1103515245 + 12345) % (1L << 31))
                .skip(1)
                .limit(600)
                .mapToDouble(s -> s / 0x1p31 - 0.5)
                .toArray();
    }

    private static double[] shifted() {
        double[] x = noise();
        Arrays.setAll(x, t -> x[t] + (t >= 200 ? 0.4 : 0) - (t >= 450 ? 0.3 : 0));
        return x;
    }

    @Test
    void quAgreesWithNumPyAtBothTrims() {
        var result = QuTest.withDefaults().test(shifted());

        assertThat(result.statistic()).isCloseTo(1.782288, within(1e-5));
        assertThat(result.d()).isCloseTo(0.373243, within(1e-5));
        assertThat(result.test().published()).hasValue(PValue.below(0.01));
        assertThat(QuTest.withDefaults().withTrim(0.05).test(shifted()).statistic())
                .isCloseTo(1.480221, within(1e-5));
        assertThat(QuTest.withDefaults().test(noise()).statistic()).isCloseTo(1.025219, within(1e-5));
    }

    @Test
    void quTestsTheDifferencesOfANonstationarySeries() {
        var method = QuTest.withDefaults().with(Bandwidth.fixed(80));
        var levels = method.test(Vectors.cumulative(7, shifted()));

        assertThat(levels.differences()).isEqualTo(1);
        assertThat(levels.statistic()).isCloseTo(method.test(shifted()).statistic(), within(1e-9));
        assertThat(levels.d()).isCloseTo(1 + method.test(shifted()).d(), within(1e-9));
    }

    /** The statistic of m Gaussian ordinates, which has the limit that Qu tabulates. */
    @Test
    void quCriticalValuesAgreeWithTheSimulatedLimit() {
        int m = 1000;
        int draws = 4000;
        double[] nu = Vectors.demean(
                Arrays.stream(Vectors.trend(m)).map(FastMath::log).toArray());
        var regression = LeastSquares.on(Vectors.ones(m), nu);
        double[][] sums = new double[draws][];
        Arrays.setAll(sums, draw -> {
            double[] e = regression.fit(new RandomStream(1, draw).normals(m)).residuals();
            Arrays.setAll(e, j -> e[j] * nu[j]);
            return Matrices.scale(Vectors.cumulative(0, e), 1 / Vectors.norm(nu));
        });
        for (double trim : new double[] {0.02, 0.05}) {
            for (double level : new double[] {0.10, 0.05, 0.025, 0.01}) {
                QuTest test = QuTest.withDefaults().withTrim(trim);
                long beyond = Arrays.stream(sums)
                        .mapToDouble(sum -> Arrays.stream(sum, Vectors.share(m, trim), m)
                                .map(Math::abs)
                                .max()
                                .orElseThrow())
                        .filter(w -> test.judged(w).rejects(level))
                        .count();

                assertThat((double) beyond / draws).isCloseTo(level, within(4 * Math.sqrt(level / draws)));
            }
        }
    }

    @Test
    void houAndPerronAgreeWithNumPyAndSeeThroughTheShifts() {
        var result = HouPerron.withDefaults().estimate(shifted());

        assertThat(result.d()).isCloseTo(-0.039959, within(1e-5));
        assertThat(result.theta()).isCloseTo(5.00611, within(1e-3));
        assertThat(result.atBound()).isFalse();
        assertThat(LocalWhittle.withDefaults()
                        .with(Bandwidth.power(0.8))
                        .estimate(shifted())
                        .d())
                .isCloseTo(0.248738, within(1e-5));
    }

    @Test
    void withoutShiftsInTheFitHouAndPerronIsLocalWhittle() {
        int plain = 0;
        for (int seed = 0; seed < 10; seed++) {
            double[] x = FractionalFilter.difference(new RandomStream(seed, 0).normals(300), -0.2);
            var result = HouPerron.withDefaults().estimate(x);
            if (result.theta() == 0) {
                plain++;
                assertThat(result.d())
                        .isCloseTo(
                                LocalWhittle.withDefaults()
                                        .with(Bandwidth.power(0.8))
                                        .estimate(x)
                                        .d(),
                                within(1e-6));
            }
        }
        assertThat(plain).isBetween(2, 9);
    }

    @Test
    void refusalsSayWhatToChange() {
        assertThatThrownBy(() -> QuTest.withDefaults().test(Arrays.copyOf(noise(), 12)))
                .hasMessageContaining("at least 13 rows");
        assertThatThrownBy(() -> HouPerron.withDefaults().estimate(Arrays.copyOf(noise(), 25)))
                .hasMessageContaining("Narrow the bandwidth, or use at least 32 rows");
        assertThatThrownBy(() -> QuTest.withDefaults().withTrim(0.1)).hasMessageContaining("0.02 or 0.05");
    }
}
