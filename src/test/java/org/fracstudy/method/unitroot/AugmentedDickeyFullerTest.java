package org.fracstudy.method.unitroot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fracstudy.method.Samples;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AugmentedDickeyFullerTest {
    private static final AugmentedDickeyFuller ADF = AugmentedDickeyFuller.withDefaults();
    private static final double[] HIGH = Samples.sp500("2003-2012", "high");

    /** statsmodels 0.13.5: adfuller(x, regression=..., autolag="AIC"), then with maxlag=3 and autolag=None. */
    @ParameterizedTest
    @CsvSource({
        "NONE, 0.9102092668, 0.9028930747, 0.8080665342",
        "CONSTANT, -2.2603934320, 0.1850601064, -1.8442008990",
        "TREND, -2.1972888871, 0.4913765426, -1.8453673008"
    })
    void agreesWithStatsmodels(Deterministic terms, double statistic, double p, double withThreeLags) {
        var chosen = ADF.with(terms).with(AugmentedDickeyFuller.Criterion.AIC).test(HIGH);
        assertThat(chosen.statistic()).isCloseTo(statistic, within(1e-8));
        assertThat(chosen.pValue()).isCloseTo(p, within(1e-8));
        assertThat(List.of(chosen.lags(), chosen.maxLags())).containsExactly(22, 27);
        assertThat(ADF.with(terms).withLags(3).test(HIGH).statistic()).isCloseTo(withThreeLags, within(1e-8));
    }

    @Test
    void shortensTheDefaultMaximumLagOnly() {
        // statsmodels 0.13.5: adfuller(x[:20], maxlag=3, regression="ct", autolag="BIC").
        double[] x = Arrays.copyOf(HIGH, 20);
        assertThat(ADF.with(Deterministic.TREND).test(x).statistic()).isCloseTo(-1.6349955780, within(1e-8));
        assertThatThrownBy(
                        () -> ADF.with(AugmentedDickeyFuller.Criterion.BIC, 9).test(x))
                .hasMessageContaining("too short");
    }

    @Property(tries = 20, seed = "1")
    void ignoresUnitsLevelAndTrend(
            @ForAll @IntRange(max = 999) int seed, @ForAll @DoubleRange(min = -50, max = 50) double slope) {
        double[] x = Samples.integrated(0.8, 120, seed);
        double[] moved = Vectors.plus(Vectors.minus(Vectors.plus(x, 99, x), 1e6), slope, Vectors.trend(x.length));
        var test = ADF.with(Deterministic.TREND);
        assertThat(test.test(moved).statistic()).isCloseTo(test.test(x).statistic(), within(1e-8));
    }

    @Test
    void namesDegenerateSeries() {
        double[] doubling = IntStream.range(0, 25).mapToDouble(t -> 1 << t).toArray();
        assertThatThrownBy(() -> ADF.test(Vectors.trend(50))).hasMessageContaining("straight line");
        assertThatThrownBy(() -> ADF.withLags(0).test(doubling)).hasMessageContaining("its own lags exactly");
        assertThatThrownBy(() -> ADF.test(doubling)).hasMessageContaining("follows its lags");
    }

    @Property(tries = 20, seed = "2")
    void theStatisticFromMomentsIsTheSame(@ForAll @IntRange(max = 999) int seed, @ForAll Deterministic terms) {
        double[] x = Samples.integrated(0.6, 90, seed);

        assertThat(ADF.with(terms).statistic(x))
                .isCloseTo(ADF.with(terms).test(x).statistic(), within(1e-8));
    }

    /** The lags are chosen from moments, which a steep drift could leave without digits. */
    @Test
    void withATrendTermNoDriftMovesTheLags() {
        var test = AugmentedDickeyFuller.withDefaults()
                .with(Deterministic.TREND)
                .with(AugmentedDickeyFuller.Criterion.AIC);
        for (int seed = 0; seed < 10; seed++) {
            double[] x = FractionalFilter.difference(new RandomStream(seed, 0).normals(800), -0.6);
            var plain = test.test(x);
            var steep = test.test(Vectors.plus(x, 1e4, Vectors.trend(x.length)));
            assertThat(plain.lags()).isPositive().isEqualTo(steep.lags());
            assertThat(plain.statistic()).isCloseTo(steep.statistic(), within(1e-6));
        }
    }
}
