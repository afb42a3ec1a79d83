package org.fracstudy.method.cointegration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.fracstudy.method.cointegration.Johansen.Case;
import org.fracstudy.method.cointegration.Johansen.Criterion;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class JohansenTest {
    private static final double[][] X = {Macro.CONSUMPTION, Macro.GDP, Macro.INVESTMENT};

    /** statsmodels 0.13: VECM(k_ar_diff, coint_rank, deterministic = n, ci, co, coli, colo).fit().llf at ranks 1 to 3. */
    @ParameterizedTest
    @CsvSource({
        "NONE, 0, 1937.8588063, 1942.6259657, 1942.6897064",
        "NONE, 2, 1967.1801667, 1974.0178149, 1974.0323798",
        "RESTRICTED_CONSTANT, 0, 1940.9745901, 1947.7562576, 1949.0433023",
        "RESTRICTED_CONSTANT, 2, 1968.0478717, 1974.9823237, 1977.8913572",
        "CONSTANT, 0, 1942.5452313, 1948.0550809, 1949.0433023",
        "CONSTANT, 2, 1972.6159617, 1976.4124428, 1977.8913572",
        "RESTRICTED_TREND, 0, 1942.6576921, 1950.3156193, 1951.3046632",
        "RESTRICTED_TREND, 2, 1972.714374, 1977.2677174, 1979.6414514",
        "TREND, 0, 1946.283931, 1951.1998014, 1951.3046632",
        "TREND, 2, 1974.5313429, 1977.9322339, 1979.6414514"
    })
    void eachCaseIsTheOneNamedWithAndWithoutLags(Case terms, int lags, double one, double two, double three) {
        var result = Johansen.withDefaults().with(terms).withLags(lags).test(X);

        assertThat(result.fit(1).logLikelihood()).isCloseTo(one, within(1e-5));
        assertThat(result.fit(3).logLikelihood()).isCloseTo(three, within(1e-5));
        assertThat(result.tests().get(1).trace().statistic()).isCloseTo(2 * (three - one), within(1e-5));
        assertThat(result.tests().get(1).maxEigenvalue().statistic()).isCloseTo(2 * (two - one), within(1e-5));
        assertThat(result.tests().get(0).trace().statistic())
                .isCloseTo(2 * (three - result.fit(0).logLikelihood()), within(1e-5));
    }

    /** urca: ca.jo(type = "trace", K = 3, ecdet = "const", "none", "trend"). */
    @ParameterizedTest
    @CsvSource({"RESTRICTED_CONSTANT, 88.149519973", "CONSTANT, 30.641066272", "RESTRICTED_TREND, 34.14125476"})
    void agreesWithUrca(Case terms, double trace) {
        assertThat(Johansen.withDefaults()
                        .with(terms)
                        .withLags(2)
                        .test(X)
                        .tests()
                        .get(0)
                        .trace()
                        .statistic())
                .isCloseTo(trace, within(1e-5));
    }

    /** statsmodels 0.13: VECM(k_ar_diff=2, coint_rank=2, deterministic="ci") and select_order(X, 8, "co"). */
    @Test
    void fitsTheModelAndChoosesLagsAsStatsmodelsDoes() {
        Vecm model = Johansen.withDefaults().withLags(2).test(X).fit(2);

        assertThat(model.beta().values()[2]).containsExactly(new double[] {-0.778640035, -0.692440395}, within(1e-6));
        assertThat(model.beta().values()[3]).containsExactly(new double[] {-3.508015988, -4.589005184}, within(1e-5));
        // statsmodels has these four transposed. A constant's error must be about the mean level, 7, times its slope's.
        assertThat(model.beta().standardErrors()[2])
                .containsExactly(new double[] {0.036247984, 0.044992377}, within(1e-6));
        assertThat(model.beta().standardErrors()[3])
                .containsExactly(new double[] {0.256127502, 0.317915201}, within(1e-6));
        assertThat(model.alpha().values()[0]).containsExactly(new double[] {0.031745301, -0.038386512}, within(1e-6));
        assertThat(model.alpha().standardErrors()[0])
                .containsExactly(new double[] {0.018880346, 0.016013449}, within(1e-6));
        assertThat(model.gamma().get(1).values()[0])
                .containsExactly(new double[] {0.219655453, -0.127689981, 0.024631132}, within(1e-6));
        assertThat(Stream.of(Criterion.AIC, Criterion.BIC, Criterion.HQ)
                        .map(rule -> Johansen.withDefaults()
                                .with(Case.CONSTANT)
                                .with(rule, 8)
                                .test(X)
                                .lags()))
                .containsExactly(4, 1, 1);
    }

    /** 5% points of MacKinnon, Haug and Michelis (1999); those without a restricted term as in statsmodels. */
    @ParameterizedTest
    @CsvSource({
        "RESTRICTED_CONSTANT, 1, 9.16, 9.16",
        "RESTRICTED_CONSTANT, 2, 20.26, 15.89",
        "RESTRICTED_CONSTANT, 5, 76.97, 34.81",
        "RESTRICTED_CONSTANT, 12, 348.98, 77.38",
        "RESTRICTED_TREND, 1, 12.52, 12.52",
        "RESTRICTED_TREND, 2, 25.87, 19.39",
        "RESTRICTED_TREND, 5, 88.80, 38.33",
        "RESTRICTED_TREND, 12, 374.91, 80.87",
        "NONE, 1, 4.13, 4.13",
        "NONE, 2, 12.32, 11.22",
        "NONE, 5, 60.06, 30.44",
        "NONE, 12, 311.13, 73.09",
        "CONSTANT, 1, 3.84, 3.84",
        "CONSTANT, 2, 15.49, 14.26",
        "CONSTANT, 5, 69.82, 33.88",
        "CONSTANT, 12, 334.98, 76.57",
        "TREND, 1, 3.84, 3.84",
        "TREND, 2, 18.40, 17.15",
        "TREND, 5, 79.34, 37.16",
        "TREND, 12, 358.72, 79.99"
    })
    void pValuesAgreeWithAnotherTable(Case terms, int trends, double trace, double maximum) {
        assertThat(Doornik.trace(trace, terms, trends).pValue()).isCloseTo(0.05, within(0.008));
        assertThat(Doornik.maxEigenvalue(maximum, terms, trends).pValue()).isCloseTo(0.05, within(0.008));
    }

    @ParameterizedTest
    @EnumSource
    void pValuesAreUniformUnderTheNull(Case terms) {
        int draws = 1500;
        for (int series : new int[] {2, 4}) {
            var tests = IntStream.range(0, draws)
                    .mapToObj(i -> Johansen.withDefaults()
                            .with(terms)
                            .withLags(0)
                            .test(walks(terms, series, i))
                            .tests()
                            .get(0))
                    .toList();
            for (double level : new double[] {0.05, 0.5}) {
                var margin = within(4 * Math.sqrt(level * (1 - level) * draws));
                assertThat((double) tests.stream()
                                .filter(each -> each.trace().pValue() < level)
                                .count())
                        .isCloseTo(level * draws, margin);
                assertThat((double) tests.stream()
                                .filter(each -> each.maxEigenvalue().pValue() < level)
                                .count())
                        .isCloseTo(level * draws, margin);
            }
        }
    }

    /** The limits of the unrestricted cases assume that the trend which they allow is there. */
    private static double[][] walks(Case terms, int series, int replicate) {
        double[][] x = new double[series][];
        Arrays.setAll(x, i -> new RandomStream(1995, 100L * replicate + i).normals(400));
        for (double[] walk : x) {
            for (int t = 1; t < walk.length; t++) {
                walk[t] += walk[t - 1] + (terms == Case.CONSTANT ? 1 : terms == Case.TREND ? 0.1 * t : 0);
            }
        }
        return x;
    }

    @Property(seed = "1995", tries = 20)
    void unitsOriginsAndOrderDoNotMatter(@ForAll @DoubleRange(min = 0.01, max = 1e6) double scale) {
        double[][] moved = {X[2], Vectors.minus(Matrices.scale(X[0], scale), 7 * scale), X[1]};
        var test = Johansen.withDefaults();

        assertThat(test.test(moved).tests().get(0).trace().statistic())
                .isCloseTo(test.test(X).tests().get(0).trace().statistic(), within(1e-6));
    }
}
