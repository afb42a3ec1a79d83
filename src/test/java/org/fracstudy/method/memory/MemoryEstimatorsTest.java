package org.fracstudy.method.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.method.Samples;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values were computed from the formulas with NumPy and SciPy's bounded minimize_scalar and linregress. */
class MemoryEstimatorsTest {
    private static final double[] RANGE = Samples.sp500("2003-2012", "range");

    @Test
    void bandwidthsRoundDownButKeepExactPowers() {
        assertThat(Bandwidth.power(0.6).frequencies(1024)).isEqualTo(64);
        assertThat(Bandwidth.power(0.6).frequencies(1023)).isEqualTo(63);
        assertThat(Bandwidth.power(1 / 3.0).frequencies(1000)).isEqualTo(10);
        assertThat(Bandwidth.power(0.6).narrower())
                .isEqualTo(Bandwidth.power(0.55))
                .hasToString("m=T^0.55");
        assertThat(Bandwidth.fixed(100).narrower().frequencies(1 << 20)).isEqualTo(50);
        assertThatThrownBy(() -> Bandwidth.fixed(51).frequencies(100)).isInstanceOf(EstimationException.class);
        assertThatThrownBy(() -> Bandwidth.power(1)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void localWhittle() {
        assertThat(LocalWhittle.withDefaults().estimate(RANGE).d()).isCloseTo(0.65527861, within(1e-6));
        assertThat(LocalWhittle.withDefaults()
                        .estimate(Samples.sp500("2003-2012", "high"))
                        .d())
                .isCloseTo(1.07632586, within(1e-6));
        assertThat(LocalWhittle.withDefaults()
                        .withBounds(-0.5, 0.5)
                        .estimate(RANGE)
                        .atBound())
                .isTrue();
    }

    @Test
    void logPeriodogramStandardErrors() {
        var fit = LogPeriodogram.withDefaults().estimate(RANGE);
        assertThat(fit.regressionStandardError()).isCloseTo(0.05205908, within(1e-8));
        assertThat(fit.standardError()).isCloseTo(0.061423, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"range, 50, 0, 0.62869894", "range, 109, 1, 0.62628055", "high, 109, 2, 1.04363495"})
    void twoStep(String series, int m, int order, double d) {
        double[] x = Samples.sp500("2003-2012", series);
        double[][] powers = IntStream.rangeClosed(0, order)
                .mapToObj(k -> Arrays.stream(Vectors.grid(-1, 1, x.length))
                        .map(t -> FastMath.pow(t, k))
                        .toArray())
                .toArray(double[][]::new);
        var estimator = TwoStepExactLocalWhittle.withDefaults().with(Bandwidth.fixed(m));
        assertThat(estimator.estimate(LeastSquares.fit(x, powers).residuals()).d())
                .isCloseTo(d, within(1e-6));
    }

    @Test
    void taperedFirstStep() {
        assertThat(TwoStepExactLocalWhittle.tapered(RANGE, 50)).isCloseTo(0.73248839, within(1e-6));
    }

    @Test
    void twoStepSaysWhenItsMinimumIsNotTheLowest() {
        var fits = IntStream.rangeClosed(30, 60)
                .mapToObj(m -> TwoStepExactLocalWhittle.withDefaults()
                        .with(Bandwidth.fixed(m))
                        .estimate(RANGE))
                .filter(fit -> fit.otherMinima().stream().anyMatch(other -> other.excess() < 0))
                .toList();
        assertThat(fits)
                .isNotEmpty()
                .allSatisfy(fit -> assertThat(fit.otherMinima().get(0).d())
                        .isEqualTo(
                                ExactLocalWhittle.withDefaults()
                                        .with(Bandwidth.fixed(fit.m()))
                                        .estimate(RANGE)
                                        .d(),
                                within(1e-6)));
    }

    @Test
    void everyEstimatorNamesDegenerateSeries() {
        double[] seasonal = IntStream.range(0, 200).mapToDouble(t -> 5 + t % 4).toArray();
        List<Consumer<double[]>> estimators = List.of(
                ExactLocalWhittle.withDefaults()::estimate, TwoStepExactLocalWhittle.withDefaults()::estimate,
                LocalWhittle.withDefaults()::estimate, LogPeriodogram.withDefaults()::estimate);
        for (var estimator : estimators) {
            assertThatThrownBy(() -> estimator.accept(new double[99])).hasMessage("the series is constant");
            assertThatThrownBy(() -> estimator.accept(Vectors.trend(99))).hasMessageContaining("straight line");
            assertThatThrownBy(() -> estimator.accept(Arrays.copyOf(RANGE, 5))).hasMessageContaining("too short");
            assertThatThrownBy(() -> estimator.accept(seasonal)).hasMessageContaining("frequencies used");
        }
    }
}
