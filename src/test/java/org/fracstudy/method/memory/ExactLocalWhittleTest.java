package org.fracstudy.method.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fracstudy.method.Samples;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactLocalWhittleTest {
    private static final ExactLocalWhittle ELW = ExactLocalWhittle.withDefaults();
    private static final double[] RANGE = Samples.sp500("2003-2012", "range");

    @Test
    void passesOverTheLocalMinimumThatTheThesisPrints() {
        var fit = ELW.with(Bandwidth.power(0.5)).estimate(RANGE);
        assertThat(fit.d()).isCloseTo(0.62869895, within(1e-6));
        assertThat(fit.standardError()).isCloseTo(0.0707107, within(1e-7));
        assertThat(fit.atBound()).isFalse();
        assertThat(fit.otherMinima()).hasSize(1);
        assertThat(fit.otherMinima().get(0).d()).isCloseTo(0.7626, within(5e-5));
        assertThat(fit.otherMinima().get(0).excess())
                .isCloseTo(direct(RANGE, 0.76263, 50) - direct(RANGE, 0.6287, 50), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 2517, 109",
        "0, 7, 3",
        "0.6, 64, 32",
        "1, 1000, 5",
        "2, 2517, 1258",
        "0.4, 30000, 400",
        "2, 30000, 400"
    })
    void interpolatedObjectiveIsTheExactOne(double memory, int length, int m) {
        double[] x = Vectors.minus(Samples.integrated(memory, length, 0), -100);
        var objective = new ExactWhittleObjective(x, m, SearchRange.DEFAULT);
        for (double d : new double[] {-1.5, -1, -0.37, 0, 0.5, 0.61, 0.75, 0.999, 1, 1.42, 2, 2.7, 3}) {
            assertThat(objective.value(d, m)).as("d = %s", d).isCloseTo(direct(x, d, m), within(1e-6));
        }
    }

    @Property(tries = 12, seed = "1")
    void noPointIsLowerThanTheEstimate(
            @ForAll @DoubleRange(min = -1, max = 2.4) double memory,
            @ForAll @DoubleRange(min = -20, max = 20) double outlier) {
        double[] x = Samples.integrated(memory, 200, 1);
        x[0] += outlier;
        var fit = ELW.estimate(x);
        double least = Arrays.stream(Vectors.grid(-1.5, 3, 1201))
                .map(d -> direct(x, d, fit.m()))
                .min()
                .orElseThrow();
        assertThat(direct(x, fit.d(), fit.m())).isLessThan(least + 1e-9);
    }

    @Property(tries = 20, seed = "1")
    void ignoresUnitsAndLevel(
            @ForAll @DoubleRange(min = -0.4, max = 2) double memory,
            @ForAll @IntRange(min = -12, max = 12) int digits) {
        double[] x = Samples.integrated(memory, 300, 2);
        double[] moved = Arrays.stream(x)
                .map(value -> -(value + 1000) * StrictMath.pow(10, digits))
                .toArray();
        assertThat(ELW.estimate(moved).d()).isCloseTo(ELW.estimate(x).d(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.4, 0.3, 0.7, 1, 2})
    void recoversTheMemoryOfSimulatedSeries(double d) {
        double[] estimates = IntStream.range(0, 40)
                .mapToDouble(
                        draw -> ELW.estimate(Samples.integrated(d, 512, draw)).d())
                .toArray();
        assertThat(Vectors.mean(estimates)).isCloseTo(d, within(0.04));
    }

    @Test
    void sharesWorkBetweenBandwidthsWithoutChangingResults() {
        var bandwidths = List.of(Bandwidth.fixed(700), Bandwidth.power(0.5), Bandwidth.power(0.6), Bandwidth.fixed(10));
        var together = ELW.estimate(RANGE, bandwidths);
        for (int i = 0; i < bandwidths.size(); i++) {
            assertThat(together.get(i).d())
                    .isEqualTo(ELW.with(bandwidths.get(i)).estimate(RANGE).d());
        }
    }

    @Test
    void doesNotDependOnEarlierCalls() {
        var first = ELW.estimate(RANGE);
        assertThat(ELW.estimate(RANGE)).isEqualTo(first);
        assertThat(ELW.withBounds(0.2, 0.9).estimate(RANGE).d()).isCloseTo(first.d(), within(1e-7));
        assertThat(ELW.estimate(RANGE)).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({"-3, -2, -2", "-0.5, 0.4, 0.4", "1, 4, 1"})
    void flagsAnEstimateOnABound(double lower, double upper, double expected) {
        var fit = ELW.withBounds(lower, upper).estimate(RANGE);
        assertThat(fit.d()).isEqualTo(expected);
        assertThat(fit.atBound()).isTrue();
    }

    /** The objective as its definition reads. */
    private static double direct(double[] x, double d, int m) {
        double w = d <= 0.5 ? 1 : d >= 0.75 ? 0 : (1 + StrictMath.cos(4 * Math.PI * d)) / 2;
        double[] u = FractionalFilter.difference(Vectors.minus(x, w * Vectors.mean(x) + (1 - w) * x[0]), d);
        var fourier = Fourier.of(x.length, m);
        double meanLog = Vectors.mean(
                Arrays.stream(fourier.frequencies()).map(StrictMath::log).toArray());
        return StrictMath.log(Vectors.mean(fourier.transform(u).periodogram())) - 2 * d * meanLog;
    }
}
