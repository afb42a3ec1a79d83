package org.fracstudy.method.unitroot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fracstudy.inference.PValue;
import org.fracstudy.method.Samples;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KpssTest {
    private static final Kpss KPSS = Kpss.withDefaults();

    @Test
    void pValuesAgreeWithStatsmodels() {
        // statsmodels 0.13.5: kpss(x, regression, nlags).
        double[] changes = Vectors.difference(Samples.sp500("2003-2012", "high"));
        var trend = KPSS.with(Deterministic.TREND);
        check(
                KPSS.with(Kpss.Lags.LONG).test(Samples.sp500("2003-2012", "range")),
                0.7047976754,
                0.0131093022,
                PValue.Bound.NONE);
        check(trend.withLags(100).test(Samples.sp500("2003-2007", "range")), 0.2409416795, 0.01, PValue.Bound.BELOW);
        check(KPSS.test(changes), 0.1238332098, 0.1, PValue.Bound.ABOVE);
        check(trend.withLags(0).test(changes), 0.1213572051, 0.0956348055, PValue.Bound.NONE);
    }

    @ParameterizedTest
    @EnumSource(names = {"CONSTANT", "TREND"})
    void rejectsWhiteNoiseAtEachTabulatedLevel(Deterministic terms) {
        int draws = 20_000;
        var test = KPSS.with(terms).withLags(0);
        double[] p = IntStream.range(0, draws)
                .mapToDouble(draw ->
                        test.test(new RandomStream(1992, draw).normals(300)).pValue())
                .toArray();
        for (double level : new double[] {0.0101, 0.025, 0.05, 0.0999}) {
            double share = Arrays.stream(p).filter(value -> value < level).count() / (double) draws;
            assertThat(share).isCloseTo(level, within(4 * Math.sqrt(level / draws)));
        }
    }

    @Test
    void namesWhatCannotBeTested() {
        assertThatThrownBy(() -> KPSS.test(Vectors.ones(40))).hasMessage("the series is constant");
        assertThatThrownBy(() -> KPSS.withLags(40).test(Samples.integrated(0, 40, 0)))
                .hasMessageContaining("too short");
        assertThatThrownBy(() -> KPSS.with(Deterministic.NONE)).isInstanceOf(IllegalArgumentException.class);
    }

    private static void check(UnitRootTest result, double statistic, double p, PValue.Bound bound) {
        assertThat(result.statistic()).isCloseTo(statistic, within(1e-9));
        assertThat(result.pValue()).isCloseTo(p, within(1e-9));
        assertThat(result.test().published().orElseThrow().bound()).isEqualTo(bound);
    }
}
