package org.fracstudy.method.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fracstudy.EstimationException;
import org.fracstudy.method.Samples;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.LocalWhittle;
import org.fracstudy.method.panel.PanelSimulation.Rate;
import org.fracstudy.method.panel.ResidualTest.Form;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

class ResidualTestTest {
    private static final ResidualTest TEST = ResidualTest.withDefaults();
    private static final PanelDesign COMMON = new PanelDesign(5, 100, 0.6, 0.6, 0.5, 5, 2.5, true);

    // Both: NumPy and SciPy from the formulas, with direct convolution and the taper applied in time.
    @Test
    void agreesWithTheFormulasForSeparateRegressors() {
        double[][] x = Samples.sp500("2003-2007");
        var result = TEST.test(halves(x[0]), halves(x[1]));

        assertThat(result.tapered()).isFalse();
        assertThat(result.d()).isCloseTo(0.9520416, within(1e-6));
        check(result.within(), 0.9812036, 0.3428461, 107.40562);
        check(result.printed(), 0.00017098, 0.9618761, 1.9096753);
        check(result.demeaned(), 0.9812036, 0.3428461, 10.398450);
    }

    @Test
    void agreesWithTheFormulasForACommonStationaryRegressor() {
        double[] range = Samples.sp500("2003-2007", "range");
        double[][] y = {
            Arrays.stream(range).map(StrictMath::log).toArray(),
            Arrays.stream(range).map(Math::sqrt).toArray()
        };
        var result = TEST.test(y, new double[][] {range});

        assertThat(result.tapered()).isTrue();
        check(result.printed(), 51.678458, 0.3721453, 8.6070833);
        check(result.demeaned(), 51.678458, 0.3721453, 0.1460948);
        check(TEST.pooled(y, new double[][] {range}), 44.419528, 0.8756291, 0.1158959);
    }

    @Property(tries = 60, seed = "8")
    void theSimulationsShortcutGivesTheLocalWhittleEstimate(
            @ForAll @IntRange(min = -9, max = 15) int tenths, @ForAll @IntRange(min = 30, max = 400) int length) {
        double[] x = Samples.integrated(tenths / 10.0, length, length);
        LowBand band = TEST.band(length);

        assertThat(band.memory(band.transform(x)))
                .isCloseTo(
                        LocalWhittle.withDefaults()
                                .with(Bandwidth.power(0.75))
                                .estimate(x)
                                .d(),
                        within(1e-6));
    }

    @Property(tries = 10, seed = "8")
    void noLevelOrUnitMovesTheBootstrap(@ForAll @IntRange(max = 1000) int seed) {
        var draw = COMMON.draw(new RandomStream(1, seed));
        double[][] x = {Vectors.minus(Matrices.scale(draw.x()[0], 1e6), 1e9)};
        double[][] y = Arrays.stream(draw.y())
                .map(each -> Vectors.plus(each, 3, draw.x()[0]))
                .toArray(double[][]::new);

        assertThat(TEST.bootstrapPValue(y, x, 99, 1)).isEqualTo(TEST.bootstrapPValue(draw.y(), draw.x(), 99, 1));
    }

    @Test
    void theBootstrapKeepsItsSizeWhereThePrintedStatisticDoesNot() {
        long rejections = IntStream.range(0, 500)
                .filter(replicate -> {
                    var draw = COMMON.draw(new RandomStream(2, replicate));
                    return TEST.bootstrapPValue(draw.y(), draw.x(), 9, replicate) <= 0.1;
                })
                .count();
        var simulation = PanelSimulation.run(TEST, COMMON, 1000, 3);
        Rate bootstrap = simulation.rate(PanelSimulation.Test.BOOTSTRAP, 0.1);

        assertThat(rejections).isBetween(33L, 67L);
        assertThat(bootstrap.value()).isCloseTo(0.1, within(0.035));
        assertThat(bootstrap.standardError()).isBetween(0.0095, 0.02);
        assertThat(simulation.rate(PanelSimulation.Test.MW, 0.05).value()).isGreaterThan(0.5);
    }

    @Test
    void simulatedPowerAgreesWithNumPyOnAnyNumberOfThreads() {
        var design = new PanelDesign(5, 100, 1, 0.6, 0, 5, 0, false);
        var simulation = PanelSimulation.run(TEST, design, 500, 4);
        var pool = new ForkJoinPool(1);
        var alone = pool.submit(() -> PanelSimulation.run(TEST, design, 500, 4)).join();
        pool.shutdown();

        // NumPy, 500 replicates of its own: three standard errors of the difference are 0.09.
        assertThat(simulation.rate(PanelSimulation.Test.MW, 0.05).value()).isCloseTo(0.422, within(0.09));
        assertThat(simulation.rate(PanelSimulation.Test.WITHIN, 0.05).value()).isCloseTo(0.702, within(0.09));
        assertThat(simulation.rate(PanelSimulation.Test.BOOTSTRAP, 0.05).value())
                .isGreaterThan(0.95);
        assertThat(alone.rate(PanelSimulation.Test.MW, 0.05)).isEqualTo(simulation.rate(PanelSimulation.Test.MW, 0.05));
    }

    /** NumPy, 20,000 replicates of its own. The tolerances are three standard errors of the difference. */
    @Test
    void oneLongSeriesAgreesWithNumPy() {
        var size = OneSeriesSimulation.run(TEST, new PanelDesign(5, 100, 0.8, 0.8, 0, 5, 0, false), 2000, 5);
        var power = OneSeriesSimulation.run(TEST, new PanelDesign(5, 100, 1, 0.6, 0, 5, 0, false), 2000, 6);

        assertThat(size.mw(0.05).value()).isCloseTo(0.1176, within(0.023));
        assertThat(size.fw(0.05).value()).isCloseTo(0.0866, within(0.02));
        assertThat(power.mw(0.05).value()).isCloseTo(0.8498, within(0.025));
        assertThat(power.fw(0.05).value()).isCloseTo(0.346, within(0.034));
    }

    /** The difference is two of its standard errors, and 1 − Φ(2) = 0.02275. */
    @Test
    void comparesTwoRates() {
        assertThat(new Rate(0.6, 0.03).pValueAbove(new Rate(0.5, 0.04))).isCloseTo(0.02275, within(1e-5));
        assertThat(Rate.of(1, 100).pValueAbove(Rate.of(0, 100))).isZero();
        assertThat(Rate.of(1, 100).pValueAbove(Rate.of(1, 100))).isOne();
    }

    @Test
    void namesWhatIsWrongWithADegeneratePanel() {
        double[][] x = {Samples.integrated(0.6, 200, 0)};

        assertThatThrownBy(() -> TEST.test(new double[][] {Vectors.minus(x[0], 2)}, x))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("exact linear function");
        assertThatThrownBy(() -> TEST.test(new double[1][200], x)).hasMessageContaining("constant");
        assertThatThrownBy(() -> TEST.test(new double[][] {Samples.integrated(0.6, 199, 1)}, x))
                .hasMessageContaining("unbalanced");
        var draw = COMMON.draw(new RandomStream(1, 0));
        assertThatThrownBy(() -> TEST.with(Bandwidth.fixed(14)).pooled(draw.y(), draw.x()))
                .hasMessageContaining("at least 15 frequencies");
    }

    private static double[][] halves(double[] x) {
        return Matrices.split(Arrays.copyOf(x, 1200), 2);
    }

    private static void check(Form form, double beta, double gamma, double statistic) {
        assertThat(form.beta()).isCloseTo(beta, within(1e-6));
        assertThat(form.gamma()).isCloseTo(gamma, within(1e-6));
        assertThat(form.statistic()).isCloseTo(statistic, within(1e-4));
    }
}
