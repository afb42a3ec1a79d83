package org.fracstudy.method.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.method.Samples;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NielsenShimotsuTest {
    private static final double[][] PRICES = Samples.sp500("2003-2012");

    @Test
    void threeSeriesAgreeWithNumPy() {
        double[][] x = {
            PRICES[0],
            PRICES[1],
            Arrays.stream(Samples.sp500("2003-2012", "range")).map(Math::sqrt).toArray()
        };
        double[] d = {1.04, 1, 0.65};
        var equality = MemoryEquality.withDefaults().test(x, d);
        assertThat(equality.statistic()).isCloseTo(56.59365437, within(1e-7));
        assertThat(equality.pValue()).isCloseTo(StrictMath.exp(-56.59365437 / 2), withinPercentage(1e-4));
        var rank = SemiparametricRank.withDefaults().estimate(x, d);
        assertThat(rank.correlationEigenvalues().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {2.69602425, 0.30070672, 0.00326902}, within(1e-8));
        assertThat(List.of(rank.select(-0.45).rank(), rank.select(-0.05).rank()))
                .containsExactly(1, 2);
    }

    @Test
    void theSmallerTuningRejectsForHighsAndLows() {
        var result = MemoryEquality.withDefaults()
                .with(MemoryEquality.Tuning.INVERSE_LOG)
                .test(PRICES);
        assertThat(result.statistic()).isCloseTo(7.8, within(0.05));
        assertThat(List.of(result.m(), result.m1())).containsExactly(109, 74);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void findsTheRankOfSimulatedSeriesInAnyUnit(int rank) {
        double[][] x = new double[4][];
        for (int i = 0; i < 4; i++) {
            x[i] = i < 4 - rank
                    ? Samples.integrated(0.9, 1000, i)
                    : Vectors.plus(Samples.integrated(0.1, 1000, i), 1, x[0]);
        }
        x[1] = Arrays.stream(x[1]).map(value -> value * 1e-9).toArray();
        assertThat(SemiparametricRank.withDefaults().estimate(x).select(-0.3).rank())
                .isEqualTo(rank);
        assertThat(SemiparametricRank.confirmedRelations(
                        x, new double[] {0.9, 0.9, 0.9, 0.9}, Bootstrap.withDefaults()))
                .isEqualTo(rank);
    }

    @Test
    void namesDegenerateSystems() {
        double[][] collinear = {PRICES[0], PRICES[1], Samples.sp500("2003-2012", "range")};
        assertThatThrownBy(() -> MemoryEquality.withDefaults().test(new double[][] {PRICES[0], PRICES[0]}))
                .hasMessageContaining("identical");
        assertThatThrownBy(() -> SemiparametricRank.withDefaults().estimate(collinear))
                .hasMessageContaining("collinear");
    }
}
