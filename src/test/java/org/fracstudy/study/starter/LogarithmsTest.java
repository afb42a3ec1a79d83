package org.fracstudy.study.starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogarithmsTest {
    private static double[] walk(int seed, double start, double drift, double step) {
        return Vectors.cumulative(
                start,
                Arrays.stream(new RandomStream(seed, 0).normals(200))
                        .map(shock -> drift + step * shock)
                        .toArray());
    }

    private static double[] compounded(int seed, double start, double drift, double step) {
        return Arrays.stream(walk(seed, 0, drift, step))
                .map(log -> start * FastMath.exp(log))
                .toArray();
    }

    /** It rises from 2 by the given factor and falls back, with changes in proportion to its level. */
    private static double[] hump(int seed, double factor) {
        double[] x = compounded(seed, 2, 0, 0.01);
        Arrays.setAll(x, t -> x[t] * FastMath.pow(factor, FastMath.sin(Math.PI * t / x.length)));
        return x;
    }

    private static List<String> taken(Map<String, double[]> columns) {
        return Logarithms.among(columns).taken();
    }

    @ParameterizedTest
    @CsvSource({
        "Adj Close, true",
        "exchange_rate, true",
        "ExchangeRate, true",
        "realgdp, true",
        "x, false",
        "forward rate, false",
        "GDP growth, false",
        "log_price, false"
    })
    void aNameDecidesWhereTheValuesDoNot(String name, boolean logged) {
        assertThat(taken(Map.of(name, walk(1, 100, 1, 1))).contains(name)).isEqualTo(logged);
    }

    @Test
    void growthThatCompoundsIsLoggedAndGrowthAlongALineIsNot() {
        for (int seed = 0; seed < 20; seed++) {
            assertThat(taken(Map.of("x", compounded(seed, 100, 0.006, 0.008)))).containsExactly("x");
            assertThat(taken(Map.of("x", walk(seed, 100, 1.2, 1.5)))).isEmpty();
        }
    }

    @Test
    void yieldsStayAsTheyAreBesideAnAmount() {
        var found = Logarithms.among(Map.of("a", hump(1, 7), "b", hump(2, 2), "c", compounded(3, 5, 0.01, 0.01)));
        assertThat(found.taken()).containsExactly("c");
        assertThat(found.percentages()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aVolatilityIsNoRate() {
        double[] x = Arrays.stream(new RandomStream(1, 0).normals(500))
                .map(shock -> 0.01 * FastMath.exp(shock))
                .toArray();
        assertThat(taken(Map.of("x", x))).containsExactly("x");
    }

    @Test
    void theAmountsOfASystemAreTreatedAlike() {
        double[] other = walk(2, 100, 0, 2);
        assertThat(taken(Map.of("price", compounded(1, 50, 0, 0.05), "x", other)))
                .containsExactlyInAnyOrder("price", "x");
        other[150] = -30;
        assertThat(taken(Map.of("price", compounded(1, 50, 0, 0.05), "x", other)))
                .isEmpty();
    }
}
