package org.fracstudy.method.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.fracstudy.method.breaks.LagChoice.Rule;
import org.fracstudy.method.cointegration.LongRunCovariance;
import org.fracstudy.method.cointegration.Macro;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BreakSearchTest {
    private static final double[] Y = Macro.CONSUMPTION;
    private static final double[][] X = {Macro.GDP, Macro.INVESTMENT};

    /** urca: the least of ur.za(y, model, lag = 2)@tstats[30:173]. */
    @ParameterizedTest
    @CsvSource({"INTERCEPT, -2.4230695962, 32", "TREND, -3.373336224, 33", "BOTH, -3.4262911568, 56"})
    void zivotAndrewsAgreesWithUrca(Shift shift, double statistic, int date) {
        BreakTest test =
                ZivotAndrews.withDefaults().with(shift).with(LagChoice.fixed(2)).test(Y);

        assertThat(test.statistic()).isCloseTo(statistic, within(1e-7));
        assertThat(test.breaks()).containsExactly(date);
    }

    /** statsmodels 0.13 adfuller(maxlag=6, autolag="AIC") and NumPy, with a fresh regression at each date. */
    @ParameterizedTest
    @CsvSource({
        "LEVEL, -3.795789253, -3.809621771, -25.98185551, 168, 168",
        "TREND, -4.047013577, -3.923024339, -28.064851083, 39, 36",
        "REGIME, -3.854787756, -3.796475376, -25.786532747, 119, 168"
    })
    void gregoryHansenAgreesWithDirectRegressions(
            GregoryHansen.Model model, double adf, double zt, double za, int adfDate, int zDate) {
        var result = GregoryHansen.withDefaults()
                .with(model)
                .with(LagChoice.by(Rule.AIC, 6))
                .with(LongRunCovariance.withDefaults().withBandwidth(6))
                .test(Y, X);

        assertThat(new double[] {
                    result.adf().statistic(),
                    result.zt().statistic(),
                    result.za().statistic()
                })
                .containsExactly(new double[] {adf, zt, za}, within(1e-6));
        assertThat(result.adf().breaks()).containsExactly(adfDate);
        assertThat(result.za().breaks()).containsExactly(zDate);
    }

    /** strucchange: breakpoints(h = 0.15), its summary, and sctest(Fstats(from = 0.15)). */
    @Test
    void baiPerronAgreesWithStrucchange() {
        var mean = BaiPerron.withDefaults().estimate(Macro.REAL_RATE);
        var trend = BaiPerron.withDefaults().with(BaiPerron.Model.TREND).estimate(Y);
        var growth = BaiPerron.withDefaults().estimate(Vectors.difference(Macro.GDP));

        assertThat(mean.best().breaks()).containsExactly(55, 86, 116, 171);
        assertThat(mean.partitions().stream()
                        .mapToDouble(BaiPerron.Partition::bic)
                        .toArray())
                .containsExactly(
                        new double[] {984.2541264, 971.3852326, 937.3892032, 912.8092712, 899.2510318, 936.091547},
                        within(1e-6));
        assertThat(mean.statistic()).isCloseTo(24.663585485, within(1e-7));
        assertThat(trend.best().breaks()).containsExactly(36, 84, 126, 162);
        assertThat(trend.best().bic()).isCloseTo(-1060.1726078, within(1e-6));
        assertThat(trend.statistic()).isCloseTo(289.22560627, within(1e-6));
        assertThat(growth.pValue()).isCloseTo(0.038, within(0.005));
    }

    @ParameterizedTest
    @EnumSource
    void leeStrazicichAgreesWithRegressionsOnTheRows(Rule rule) {
        double[] x = Arrays.copyOf(Macro.INVESTMENT, 45);
        for (Shift shift : List.of(Shift.INTERCEPT, Shift.BOTH)) {
            var test = LeeStrazicich.withDefaults()
                    .with(shift)
                    .with(LagChoice.by(rule, 4))
                    .withTrim(0.2);
            BreakTest one = test.test(x);
            BreakTest two = test.withBreaks(2).test(x);
            double[] least = new double[two.profile().length];
            for (int a = 8; a <= 35; a++) {
                assertThat(one.profile()[a - 8]).isCloseTo(direct(x, shift, rule, a), within(1e-7));
                for (int b = a + (shift == Shift.BOTH ? 3 : 2); b <= 35; b++) {
                    double statistic = direct(x, shift, rule, a, b);
                    least[a - 8] = Math.min(least[a - 8], statistic);
                    least[b - 8] = Math.min(least[b - 8], statistic);
                }
            }
            assertThat(two.profile()).containsExactly(least, within(1e-7));
            assertThat(two.statistic()).isCloseTo(Arrays.stream(least).min().orElseThrow(), within(1e-7));
            assertThat(direct(x, shift, rule, two.breaks().get(0), two.breaks().get(1)))
                    .isCloseTo(two.statistic(), within(1e-7));
        }
    }

    /** The statistic as the paper defines it, by QR, with up to four lags. */
    private static double direct(double[] x, Shift shift, Rule rule, int... dates) {
        double[] dx = Vectors.difference(x);
        var dz = new ArrayList<double[]>(List.of(Vectors.ones(dx.length)));
        for (int date : dates) {
            dz.add(IntStream.range(0, dx.length)
                    .mapToDouble(t -> t == date ? 1 : 0)
                    .toArray());
            if (shift == Shift.BOTH) {
                dz.add(IntStream.range(0, dx.length)
                        .mapToDouble(t -> t >= date ? 1 : 0)
                        .toArray());
            }
        }
        double[] ds = LeastSquares.fit(dx, dz.toArray(double[][]::new)).residuals();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        int n = dx.length - 4;
        for (int k = 0; k <= 4; k++) {
            var fit = regression(dx, dz, ds, k, 4);
            double score = n * StrictMath.log(fit.sumOfSquares()) + k * (rule == Rule.AIC ? 2 : StrictMath.log(n));
            if (rule == Rule.T_TEST ? k > 0 && Math.abs(fit.tValue(k)) > 1.644853627 : score < least) {
                least = score;
                best = k;
            }
        }
        return regression(dx, dz, ds, best, best).tValue(0);
    }

    private static LeastSquares.Fit regression(double[] dx, List<double[]> dz, double[] ds, int lags, int from) {
        var columns = new ArrayList<double[]>();
        columns.add(IntStream.range(from, dx.length)
                .mapToDouble(t -> Vectors.sum(Arrays.copyOf(ds, t)))
                .toArray());
        for (int j = 1; j <= lags; j++) {
            columns.add(Arrays.copyOfRange(ds, from - j, dx.length - j));
        }
        dz.forEach(column -> columns.add(Arrays.copyOfRange(column, from, dx.length)));
        return LeastSquares.fit(Arrays.copyOfRange(dx, from, dx.length), columns.toArray(double[][]::new));
    }

    @Property(seed = "1992", tries = 15)
    void unitsAndTrendsDoNotMatter(@ForAll @DoubleRange(min = 0.01, max = 1e6) double scale) {
        double[] moved =
                Vectors.plus(Vectors.minus(Matrices.scale(Y, -scale), 1000 * scale), scale, Vectors.trend(Y.length));

        assertThat(ZivotAndrews.withDefaults().test(moved).profile())
                .containsExactly(ZivotAndrews.withDefaults().test(Y).profile(), within(1e-6));
        assertThat(LeeStrazicich.withDefaults().test(moved).profile())
                .containsExactly(LeeStrazicich.withDefaults().test(Y).profile(), within(1e-6));
    }

    @Test
    void theThreadsChangeNothing() {
        Callable<double[]> search =
                () -> LeeStrazicich.withDefaults().withBreaks(2).test(Y).profile();
        List<double[]> profiles = Stream.of(1, 3)
                .map(threads -> {
                    var pool = new ForkJoinPool(threads);
                    double[] profile = pool.submit(search).join();
                    pool.shutdown();
                    return profile;
                })
                .toList();

        assertThat(profiles.get(0)).containsExactly(profiles.get(1));
    }

    @Test
    void anExactBrokenLineGetsAReason() {
        double[] x = IntStream.range(0, 100)
                .mapToDouble(t -> t < 40 ? 0.1 * t : 9 - 0.3 * t)
                .toArray();

        assertThatThrownBy(() ->
                        ZivotAndrews.withDefaults().with(LagChoice.fixed(0)).test(x))
                .hasMessageContaining("exact");
        assertThatThrownBy(() ->
                        LeeStrazicich.withDefaults().with(LagChoice.fixed(0)).test(x))
                .hasMessageContaining("exact");
        assertThatThrownBy(() ->
                        BaiPerron.withDefaults().with(BaiPerron.Model.TREND).estimate(x))
                .hasMessageContaining("exact");
    }
}
