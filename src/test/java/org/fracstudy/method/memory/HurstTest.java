package org.fracstudy.method.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.Fixtures;
import org.fracstudy.numeric.RandomStream;
import org.junit.jupiter.api.Test;

/** The stored values are from NumPy, with polyfit in each block and the autocovariances summed one by one. */
class HurstTest {
    private static final double[] SUNSPOTS = Fixtures.column(Path.of("data", "sunspots.csv"), "\"SUNACTIVITY\"");
    private static final int[] WINDOWS = {8, 16, 32, 64};

    @Test
    void theEstimatesAreThoseOfTheDefinitions() {
        assertThat(Hurst.RS.estimate(SUNSPOTS, WINDOWS).h()).isCloseTo(0.6735329016723486, within(1e-12));
        assertThat(Hurst.DFA.estimate(SUNSPOTS, WINDOWS).h()).isCloseTo(0.6500756389484385, within(1e-12));
        assertThat(LoTest.usualLags(SUNSPOTS)).isEqualTo(22);
        assertThat(LoTest.test(SUNSPOTS, 22).statistic()).isCloseTo(1.2882851429405557, within(1e-12));
    }

    /** The quantiles are from Table II of Lo (1991). */
    @Test
    void theLimitHasLosQuantiles() {
        assertThat(Stream.of(0.809, 1.747, 1.862)
                        .map(LoTest::upperTail)
                        .mapToDouble(p -> p)
                        .toArray())
                .containsExactly(new double[] {0.975, 0.05, 0.025}, within(3e-4));
    }

    @Test
    void whiteNoiseHasTheSlopeOfAnisAndLloyd() {
        assertThat(Hurst.RS
                        .estimate(new RandomStream(1, 0).normals(128_000), WINDOWS)
                        .h())
                .isCloseTo(Hurst.rescaledRangeOfNoise(WINDOWS), within(0.006))
                .isGreaterThan(0.57);
    }

    @Test
    void theWindowsFitTheSampleAndConstantBlocksAreLeftOut() {
        assertThat(Hurst.usualWindows(2500)).hasSize(10).startsWith(16).endsWith(625);
        assertThat(Hurst.usualWindows(32)).startsWith(8).endsWith(16).doesNotHaveDuplicates();
        assertThat(Hurst.RS
                        .estimate(Arrays.copyOf(Arrays.copyOf(SUNSPOTS, 256), 320), WINDOWS)
                        .h())
                .isEqualTo(
                        Hurst.RS.estimate(Arrays.copyOf(SUNSPOTS, 256), WINDOWS).h());
        assertThatThrownBy(() -> Hurst.DFA.estimate(SUNSPOTS, new int[] {16, 512}))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("a window of 512");
    }
}
