package org.fracstudy.method.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fracstudy.EstimationException;
import org.fracstudy.Fixtures;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

/**
 * Expected values are from NumPy 1.24 and SciPy 1.10: the filter as a product of complex binomial series, sums over all
 * T − 1 frequencies, brentq and fsolve for zeros, and SLSQP, bounded near the estimate, for the extent of a region.
 */
class RobinsonTest {
    static final double[] SUNSPOTS = Fixtures.column(Path.of("data", "sunspots.csv"), "\"SUNACTIVITY\"");
    private static final Robinson TREND = Robinson.withDefaults().with(Trend.of(Terms.TREND));

    /** An even length with the poles on Fourier frequencies, an odd one, and one that goes through the FFT. */
    @Test
    void theStatisticAgreesWithTheFormula() {
        statistics(140, 5.704913250986827, 25.25301885171065, 2.659752391653655, 86.83335801197386);
        statistics(141, 5.987800854664611, 36.94549176758468, 3.204458450681189, 87.22905311507667);
        statistics(440, 44.843536402415175, 140.12359262533107, 16.557277221154454, 324.54019741185414);
    }

    @Test
    void aChebyshevTrendIsFilteredAsAnySeriesIsAndHasNoFuture() {
        int rows = SUNSPOTS.length;
        double[][] filtered = Trend.chebyshev(3).filtered(FractionalFilter.weights(0.7, rows));
        for (int i = 0; i <= 3; i++) {
            double omega = i * Math.PI / rows;
            double[] cosine = Arrays.stream(Vectors.trend(rows))
                    .map(t -> StrictMath.cos(omega * (t - 0.5)))
                    .toArray();
            assertThat(filtered[i]).containsExactly(FractionalFilter.difference(cosine, 0.7), within(1e-12));
        }
        assertThat(Trend.chebyshev(3).nests(Trend.of(Terms.INTERCEPT))).isTrue();
        assertThat(Trend.of(Terms.TREND).nests(Trend.chebyshev(1))).isFalse();
        assertThatThrownBy(
                        () -> TREND.with(Trend.chebyshev(2)).estimate(SUNSPOTS).forecast(1))
                .hasMessageContaining("beyond the sample");
    }

    private static void statistics(int length, double... expected) {
        double[] y = new double[length];
        Arrays.setAll(y, t -> SUNSPOTS[Math.min(t, 2 * SUNSPOTS.length - 1 - t)]);
        var test = Robinson.withDefaults().with(new Trend(Terms.TREND_LEVEL_SLOPE_BREAK, 60));
        assertThat(new double[] {
                    test.withArOrder(2).test(y, Poles.atZero(0.4)).statistic(),
                    test.test(y, new Poles(0.4, 0.3, 10)).statistic(),
                    test.withArOrder(2).test(y, new Poles(0.4, 0.3, 11)).statistic(),
                    test.withArOrder(1).test(y, new Poles(0.4, 0.3, 2)).statistic()
                })
                .containsExactly(expected, within(1e-8));
    }

    @Test
    void estimatesOnePoleWithItsBand() {
        RobinsonFit fit = TREND.estimate(SUNSPOTS);
        var band = fit.region(0.95).bands().get(0);
        assertThat(new double[] {fit.poles().d1(), band.lower(), band.upper()})
                .containsExactly(new double[] {1.59177217, 1.31688379, 1.86470311}, within(1e-7));
        assertThat(TREND.withBounds(0, 1.7)
                        .estimate(SUNSPOTS)
                        .region(0.95)
                        .bands()
                        .get(0)
                        .cutAbove())
                .isTrue();
    }

    /** The errors' coefficients are from SciPy's minimize and root, and their moving-average weights from an FFT. */
    @Test
    void bloomfieldAndSeasonalErrorsAgreeWithTheFormula() {
        agrees(
                ErrorModel.bloomfield(2),
                20.372684256,
                -0.335285424,
                1.666103293,
                0.55030929,
                4.009377212,
                0.025510165,
                -1313.47144038);
        agrees(
                ErrorModel.seasonal(2, 11),
                41.683845074,
                1.246730385,
                0.376294194,
                0.154983311,
                19.687984982,
                7.992041991,
                -1362.35458996);
    }

    /** From NumPy 2.4 and SciPy 1.17: θ by Nelder–Mead and root on the complex polynomial, the errors' covariance as a matrix. */
    @Test
    void movingAverageErrorsAgreeWithTheFormula() {
        agrees(
                ErrorModel.movingAverage(2),
                0.000001142,
                0.399845142,
                0.963855967,
                0.540775355,
                21.73115987,
                0.136919365,
                -1341.43930396);
        assertThat(TREND.with(ErrorModel.movingAverage(2))
                        .test(SUNSPOTS, Poles.atZero(1))
                        .statistic())
                .isCloseTo(8.159174232120263, within(1e-6));
    }

    /** One difference too many and a root at 1 fit as well, and must not be taken. */
    @Test
    void movingAverageErrorsAreFoundWithOnePoleAndWithTwo() {
        Robinson method = TREND.with(ErrorModel.movingAverage(1));
        for (Poles truth : new Poles[] {Poles.atZero(0.7), new Poles(0.7, 0.3, 8)}) {
            double[] x = CycleSimulation.series(truth, 0, 800, 3);
            double[] y = Autoregression.filter(
                    new double[] {-0.5}, Vectors.plus(Vectors.minus(x, 10), -0.2, Vectors.trend(800)));
            RobinsonFit fit = truth.cyclical() ? method.estimateWithCycle(y, 7, 9) : method.estimate(y);

            assertThat(fit.poles().period()).isEqualTo(truth.period());
            assertThat(new double[] {fit.poles().d1(), fit.poles().d2(), fit.errorCoefficients()[0]})
                    .containsExactly(new double[] {truth.d1(), truth.d2(), 0.5}, within(0.12));
        }
    }

    private static void agrees(ErrorModel errors, double... expected) {
        RobinsonFit fit = TREND.with(errors).estimate(SUNSPOTS);
        assertThat(new double[] {
                    TREND.with(errors).test(SUNSPOTS, Poles.atZero(0.4)).statistic(),
                    fit.poles().d1(),
                    fit.errorCoefficients()[0],
                    fit.errorCoefficients()[1],
                    fit.standardErrors()[0],
                    fit.standardErrors()[1],
                    fit.logLikelihood()
                })
                .containsExactly(expected, within(1e-6));
    }

    @Test
    void theCalibratedSetHoldsJustTheOrdersThatTheCalibratedTestAccepts() {
        var verdicts = new ArrayList<Boolean>();
        for (int draw = 0; draw < 3; draw++) {
            CalibratedOrders orders = TREND.withArOrder(1)
                    .estimate(CycleSimulation.series(Poles.atZero(1), 0, 80, draw))
                    .calibrate(Bootstrap.withDefaults());
            var set = orders.confidenceSet(0.95);
            for (double d = -0.75; d <= 2; d += 0.25) {
                double order = d;
                verdicts.add(orders.test(d).rejects(0.05));
                assertThat(set.stream().noneMatch(piece -> piece.lower() <= order && order <= piece.upper()))
                        .as("d = " + d)
                        .isEqualTo(verdicts.get(verdicts.size() - 1));
            }
        }
        assertThat(verdicts).contains(true, false);
    }

    /** With Gaussian white noise in a long sample, the asymptotic band is right already. */
    @Test
    void calibrationLeavesASoundBandAlmostAlone() {
        RobinsonFit fit = TREND.estimate(CycleSimulation.series(Poles.atZero(0.6), 0, 1000, 0));
        var published = fit.region(0.95).bands().get(0);

        assertThat(fit.calibrate(Bootstrap.withDefaults()).confidenceSet(0.95))
                .singleElement()
                .satisfies(band -> assertThat(new double[] {band.lower(), band.upper()})
                        .containsExactly(new double[] {published.lower(), published.upper()}, within(0.02)));
    }

    @Test
    void findsTheSunspotCycle() {
        RobinsonFit fit = TREND.withArOrder(1).estimateWithCycle(SUNSPOTS, 2, 30);
        assertThat(fit.poles().period()).isEqualTo(11);
        assertThat(new double[] {fit.poles().d1(), fit.poles().d2(), fit.ar()[0], fit.variance(), fit.logLikelihood()})
                .containsExactly(
                        new double[] {0.201595011, 0.491856623, 0.166780513, 243.3319055, -1287.687507}, within(1e-6));
        assertThat(fit.coefficients()).containsExactly(new double[] {29.084333147, 0.123367205}, within(1e-6));
        assertThat(fit.standardErrors()).containsExactly(new double[] {8.017698444, 0.044502098}, within(1e-6));
        // From the moving-average form, with future innovations of zero.
        double[] path = fit.forecast(25);
        assertThat(new double[] {path[0], path[4], path[24]})
                .containsExactly(new double[] {25.170605507, 112.45739105, 89.83531607}, within(1e-5));
        assertThat(fit.region(0.9).bands().stream()
                        .flatMapToDouble(band -> Arrays.stream(new double[] {band.lower(), band.upper()}))
                        .toArray())
                .containsExactly(new double[] {0.076877, 0.367494, 0.401004, 0.644683}, within(5e-4));
    }

    @Test
    void theOutlineGoesRoundARingAndNotItsHole() {
        double[][] edge = RegionOutline.around(
                new double[] {-0.7, 0},
                Matrices.scale(Matrices.identity(2), 0.01),
                false,
                (x, y) -> Math.abs(Math.sqrt(x * x + y * y) - 0.75) - 0.25);
        assertThat(IntStream.range(0, edge[0].length).mapToDouble(i -> StrictMath.hypot(edge[0][i], edge[1][i])))
                .hasSizeGreaterThan(600)
                .allSatisfy(radius -> assertThat(radius).isCloseTo(1, within(1e-4)));
    }

    @Test
    void aStridingWalkFindsTheEndsOfALongRegion() {
        double[][] edge = RegionOutline.around(
                new double[] {0, 0},
                Matrices.scale(Matrices.identity(2), 0.001),
                true,
                (x, y) -> x < -0.3004 ? Double.NaN : StrictMath.pow(x / 0.77, 4) + StrictMath.pow(y / 0.005, 2) - 1);
        var across = Arrays.stream(edge[0]).summaryStatistics();

        assertThat(edge[0]).hasSizeLessThan(100);
        assertThat(new double[] {across.getMin(), across.getMax()})
                .containsExactly(new double[] {-0.3, 0.77}, within(1e-5));
    }

    @Property(tries = 50, seed = "1994")
    void oppositeOrdersUndoEachOther(
            @ForAll @DoubleRange(min = -1, max = 1) double d1,
            @ForAll @DoubleRange(min = -1, max = 1) double d2,
            @ForAll @IntRange(min = 2, max = 50) int period) {
        double[] product = new FractionalFilter(new Poles(d1, d2, period).weights(100))
                .convolve(new Poles(-d1, -d2, period).weights(100));
        assertThat(product).containsExactly(Arrays.copyOf(new double[] {1}, 100), within(1e-8));
    }

    @Property(tries = 10, seed = "1994")
    void unitsAndTheFittedTrendDoNotMatter(
            @ForAll @IntRange(min = -9, max = 9) int power, @ForAll @DoubleRange(min = -50, max = 50) double slope) {
        double[] y = Arrays.copyOf(SUNSPOTS, 100);
        double[] moved = Matrices.scale(Vectors.plus(y, slope, Vectors.trend(100)), StrictMath.pow(10, power));
        assertThat(TREND.estimateWithCycle(moved, 10, 12).poles().d2())
                .isCloseTo(TREND.estimateWithCycle(y, 10, 12).poles().d2(), within(1e-7));
    }

    @Test
    void namesWhatItCannotEstimate() {
        double[] step = new Trend(Terms.LEVEL_BREAK, 20).regressors(50)[1];
        refuses(TREND, Vectors.ones(50), "constant");
        refuses(TREND, Vectors.trend(50), "straight line");
        refuses(TREND, Arrays.copyOf(SUNSPOTS, 12), "too short");
        refuses(TREND.with(new Trend(Terms.LEVEL_BREAK, 20)), step, "exactly");
        refuses(TREND.with(new Trend(Terms.LEVEL_BREAK, 308)), SUNSPOTS, "one side");
        refuses(TREND.withBounds(-1, 1), SUNSPOTS, "does not fall through zero");
    }

    private static void refuses(Robinson method, double[] y, String reason) {
        assertThatThrownBy(() -> method.estimate(y))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining(reason);
    }

    /** The score is zero about 1 lower too, with an AR root near 1, where the fit is worse by hundreds in −2ℓ. */
    @Test
    void aLongSamplesCalibratedSetLeavesOutPiecesThatFitFarWorse() {
        double[] y = CycleSimulation.series(Poles.atZero(0.35), 0.3, 6000, 1);
        RobinsonFit fit = Robinson.withDefaults()
                .with(Trend.of(Trend.Terms.TREND))
                .withArOrder(1)
                .estimate(y);

        assertThat(fit.confidenceSet(0.95)).hasSizeGreaterThan(1);
        assertThat(fit.calibrate(Bootstrap.withDefaults()).confidenceSet(0.95))
                .singleElement()
                .satisfies(band -> assertThat(0.35).isBetween(band.lower(), band.upper()));
    }
}
