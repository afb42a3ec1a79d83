package org.fracstudy.method.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fracstudy.inference.PValue;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.cointegration.LongRunCovariance;
import org.fracstudy.method.cointegration.Macro;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriticalValuesTest {
    /**
     * Published 5% points: Zivot and Andrews (1992) as in urca's ur.za; Lee and Strazicich (2013, 2003) at T = 100, as in
     * the R function ur.ls; Gregory and Hansen (1996) as in GAUSS's tspdlib; and Bai and Perron (1998). They rest on a few
     * thousand draws, and those for Zα are extrapolated in T.
     */
    @ParameterizedTest
    @CsvSource({
        "zivot-andrews INTERCEPT, 0.15, 1000, -4.80",
        "zivot-andrews TREND, 0.15, 1000, -4.42",
        "zivot-andrews BOTH, 0.15, 1000, -5.08",
        "lee-strazicich INTERCEPT breaks=1, 0.1, 100, -3.566",
        "lee-strazicich BOTH breaks=1, 0.1, 100, -4.45",
        "lee-strazicich INTERCEPT breaks=2, 0.1, 100, -3.842",
        "gregory-hansen LEVEL m=1 t, 0.15, 1000, -4.61",
        "gregory-hansen TREND m=1 t, 0.15, 1000, -4.99",
        "gregory-hansen REGIME m=1 t, 0.15, 1000, -4.95",
        "gregory-hansen REGIME m=2 t, 0.15, 1000, -5.50",
        "gregory-hansen LEVEL m=4 t, 0.15, 1000, -5.56",
        "gregory-hansen REGIME m=4 t, 0.15, 1000, -6.41",
        "gregory-hansen LEVEL m=1 za, 0.15, 1000, -40.48",
        "gregory-hansen TREND m=1 za, 0.15, 1000, -47.96",
        "gregory-hansen REGIME m=1 za, 0.15, 1000, -47.04",
        "gregory-hansen REGIME m=4 za, 0.15, 1000, -78.52",
        "sup-f MEAN, 0.15, 1000, 8.58"
    })
    void publishedCriticalValuesHaveAboutTheirLevel(String name, double trim, int length, double published) {
        assertThat(judge(name, trim, length, published).pValue()).isBetween(0.035, 0.065);
    }

    /**
     * A separate program in C, from the closed form of the regression without lags: 20,000 walks of 100 rows. The
     * published 5% point, −5.286, is not that of this regression. The tolerances are three standard errors of the difference.
     */
    @ParameterizedTest
    @CsvSource({"-5.984, 0.01, 0.004", "-5.431, 0.05, 0.008", "-5.133, 0.1, 0.011"})
    void twoBreaksInTheTrendHaveTheQuantilesOfASeparateSimulation(double quantile, double level, double tolerance) {
        assertThat(judge("lee-strazicich BOTH breaks=2", 0.1, 100, quantile).pValue())
                .isCloseTo(level, within(tolerance));
    }

    /** Fresh draws at a length that the table interpolates. */
    @Test
    void everyCaseRejectsATrueNullAtItsLevel() {
        int draws = 600;
        List<CriticalValueGenerator.Draw> families = List.of(
                NullStatistics::oneBreak,
                NullStatistics::twoBreaks,
                NullStatistics::supF,
                NullStatistics::gregoryHansen);
        var rejections = new TreeMap<String, Integer>();
        for (int i = 0; i < draws; i++) {
            for (var family : families) {
                family.from(new RandomStream(7, i), 70).forEach((key, statistic) -> {
                    String[] parts = key.split(" trim=", -1);
                    double p = judge(parts[0], Double.parseDouble(parts[1]), 70, statistic)
                            .pValue();
                    rejections.merge(key, p < 0.1 ? 1 : 0, Integer::sum);
                });
            }
        }
        assertThat(rejections)
                .hasSize(99)
                .allSatisfy((key, count) -> assertThat(count).as(key).isBetween(33, 87));
    }

    @Test
    void theGeneratorsShortcutGivesTheStatisticsOfTheTest() {
        double[][] x = {Vectors.demean(Macro.GDP), Vectors.demean(Macro.INVESTMENT)};
        Map<String, Double> quick = NullStatistics.gregoryHansen(Vectors.demean(Macro.CONSUMPTION), x);
        var test = GregoryHansen.withDefaults()
                .with(LagChoice.fixed(0))
                .with(LongRunCovariance.withDefaults().withBandwidth(0));
        for (var model : GregoryHansen.Model.values()) {
            for (int m = 1; m <= 2; m++) {
                var result = test.with(model).test(Macro.CONSUMPTION, Arrays.copyOf(x, m));
                String name = "gregory-hansen " + model + " m=" + m;
                assertThat(quick.get(name + " t trim=0.15"))
                        .isCloseTo(result.adf().statistic(), within(1e-6));
                assertThat(quick.get(name + " za trim=0.15"))
                        .isCloseTo(result.za().statistic(), within(1e-5));
            }
        }
    }

    private static TestResult judge(String name, double trim, int length, double statistic) {
        return CandidateDates.judge(name, trim, length, TestResult.of(statistic, TestResult.Tail.LOWER));
    }

    @Test
    void saysWhenACaseOrAStatisticIsOutsideTheTable() {
        assertThat(ZivotAndrews.withDefaults()
                        .withTrim(0.12)
                        .test(Macro.GDP)
                        .test()
                        .published())
                .isEmpty();
        assertThat(ZivotAndrews.withDefaults()
                        .test(Arrays.copyOf(Macro.GDP, 29))
                        .test()
                        .published())
                .isEmpty();
        TestResult far = judge("zivot-andrews BOTH", 0.15, 5000, -20);
        assertThat(far.published()).hasValue(PValue.below(0.01));
        assertThat(far.criticalValues().orElseThrow().tableLength()).hasValue(1000);
        assertThat(judge("sup-f MEAN", 0.15, 100, 50).pValue()).isEqualTo(0.01);
    }
}
