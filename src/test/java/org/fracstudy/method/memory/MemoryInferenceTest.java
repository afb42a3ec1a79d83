package org.fracstudy.method.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryInferenceTest {
    @Test
    void theInflationEqualsItsDefinitionAsASumOverLags() {
        int n = 97;
        double[] e = new RandomStream(1, 0).normals(n);
        Arrays.setAll(e, t -> e[t] * (t < 70 ? 1 : 4));
        double[] weights = Vectors.demean(
                Arrays.stream(Vectors.trend(15)).map(FastMath::log).toArray());
        double meanSquare = Vectors.dot(e, e) / n;
        double weighted = 0;
        double total = 0;
        for (int k = 1; k < n; k++) {
            double c = 0;
            for (int j = 1; j <= weights.length; j++) {
                c += weights[j - 1] * FastMath.cos(2 * Math.PI * j * k / n);
            }
            for (int t = 0; t < n; t++) {
                weighted += FastMath.pow(c * e[t] * e[(t + k) % n] / meanSquare, 2) / n;
            }
            total += c * c;
        }

        assertThat(ChangingVariance.inflation(weights, e, e))
                .isGreaterThan(1.3)
                .isCloseTo(weighted / total, within(1e-9));
    }

    /** The logarithm of a χ²(n) variable has the variance 2/n, nearly. */
    @Test
    void theVarianceOfALogRatioOfNormalSamplesIsFourOverT() {
        double mean = IntStream.range(0, 500)
                .mapToObj(i -> new RandomStream(7, i))
                .mapToDouble(random -> ChangingVariance.varianceOfLogRatio(random.normals(400), random.normals(400)))
                .average()
                .orElseThrow();

        assertThat(mean).isCloseTo(4.0 / 400, within(0.001));
    }

    @Test
    void theDynamicsAreRecoveredWhateverTheLevelAndDrift() {
        double[] shocks = new RandomStream(2, 0).normals(4000);
        for (var truth :
                List.of(new ShortRunDynamics.Model(0.3, 0.5, 0, 0), new ShortRunDynamics.Model(1, 0, -0.4, 0))) {
            double[] x = Vectors.plus(
                    Vectors.minus(ShortRunDynamics.generate(truth, shocks), 50),
                    truth.d() == 1 ? 0.2 : 0,
                    Vectors.trend(4000));
            var found = ShortRunDynamics.of(x).chosen(ShortRunDynamics.Model::hasOneTermAtMost);

            assertThat(new double[] {found.d(), found.ar(), found.ma()})
                    .containsExactly(new double[] {truth.d(), truth.ar(), truth.ma()}, within(0.1));
        }
    }

    @Test
    void theIntervalReachesBackToTheTruthOnlyAtABandwidthThatTheDynamicsReach() {
        double[] x = ShortRunDynamics.generate(
                new ShortRunDynamics.Model(0.3, 0.5, 0, 0), new RandomStream(3, 0).normals(4000));
        var narrow = interval(x, 0.5);
        var wide = interval(x, 0.8);

        assertThat(narrow.coveringError() / narrow.standardError()).isBetween(1.0, 1.05);
        assertThat(wide.estimate() - 4 * wide.standardError()).isGreaterThan(0.3);
        assertThat(wide.lower()).isBetween(0.15, 0.3);
        assertThat(wide.test(wide.lower()).pValue()).isCloseTo(0.05, within(1e-9));
        assertThat(wide.test(wide.upper()).pValue()).isCloseTo(0.05, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1.4, 2.3})
    void theIntervalCoversAMemoryThatTheEstimatorCannotReach(double d) {
        var interval = interval(FractionalFilter.difference(new RandomStream(3, 0).normals(2000), -d), 0.6);

        assertThat(d).isBetween(interval.lower(), interval.upper());
    }

    private static MemoryInterval interval(double[] x, double exponent) {
        var estimate =
                LocalWhittle.withDefaults().with(Bandwidth.power(exponent)).estimate(x);
        return MemoryInference.of(x).interval(estimate, MemoryRange.LEVELS);
    }

    @Test
    void inALongSampleTheErrorsNearTheirLimits() {
        double[] x = new RandomStream(4, 0).normals(30_000);
        var inference = MemoryInference.of(x);
        var whittle = LocalWhittle.withDefaults().with(Bandwidth.fixed(2000)).estimate(x);
        var regression =
                LogPeriodogram.withDefaults().with(Bandwidth.fixed(2000)).estimate(x);

        assertThat(inference.interval(whittle).standardError() / whittle.standardError())
                .isBetween(1.0, 1.03);
        assertThat(inference.interval(regression).standardError() / regression.standardError())
                .isBetween(1.0, 1.03);
    }

    /** 2·pnorm(−2) in R is 0.0455003. */
    @Test
    void theDifferenceOfTwoPeriodsAddsTheirVariances() {
        var change = MemoryInterval.asymptotic(0.5, 0.03).minus(MemoryInterval.asymptotic(0.4, 0.04));

        assertThat(change.test(0).pValue()).isCloseTo(0.0455003, within(1e-6));
        assertThat(change.lower()).isCloseTo(0.1 - 0.0979982, within(1e-6));
    }

    @Test
    void rollingWindowsSpanTheSeriesAndLeaveAGapWhereItIsConstant() {
        double[] x = new RandomStream(5, 0).normals(300);
        Arrays.fill(x, 0, 100, 1);
        var windows = RollingMemory.windows(x, 100, 5, Bandwidth.DEFAULT);

        assertThat(windows).extracting(RollingMemory.Window::end).containsExactly(100, 150, 200, 250, 300);
        assertThat(windows.get(0).interval()).isEmpty();
        assertThat(windows.get(4).estimate())
                .contains(ExactLocalWhittle.withDefaults().estimate(Arrays.copyOfRange(x, 200, 300)));
    }

    @Test
    void theLineOfThePlotLeavesResidualsOfMeanZeroAndNoSlope() {
        double[] x = FractionalFilter.difference(new RandomStream(6, 0).normals(500), -0.4);
        var estimate = LogPeriodogram.withDefaults().estimate(x);
        var plot = PeriodogramPlot.of(x);
        double[][] points = plot.points();
        double[][] line = plot.line(estimate);
        double[] residuals = IntStream.range(0, estimate.m())
                .mapToDouble(j -> FastMath.log(points[1][j] / line[1][j]))
                .toArray();

        assertThat(points[0]).hasSize(250).startsWith(line[0]);
        assertThat(Vectors.sum(residuals)).isCloseTo(0, within(1e-9));
        assertThat(Vectors.dot(residuals, LogPeriodogram.regressor(line[0]))).isCloseTo(0, within(1e-9));
    }
}
