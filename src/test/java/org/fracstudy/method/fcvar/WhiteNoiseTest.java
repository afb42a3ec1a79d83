package org.fracstudy.method.fcvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.fracstudy.Fixtures;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

class WhiteNoiseTest {
    private static final double[][] RETURNS =
            Arrays.stream(Fixtures.sp500(2008, 2009)).map(Vectors::difference).toArray(double[][]::new);

    /** statsmodels 0.13.5: VAR(x).fit(0).test_whiteness(5, adjusted=True), times (T + 2)/T. */
    @Test
    void thePortmanteauAgreesWithStatsmodels() {
        TestResult test = WhiteNoise.portmanteau(5, RETURNS);

        assertThat(test.statistic()).isCloseTo(174.24054196, within(1e-7));
        assertThat(test.degreesOfFreedom()).hasValue(20);
    }

    /** NumPy, from the formula. */
    @Test
    void theRobustTestAgreesWithItsFormula() {
        assertThat(WhiteNoise.robust(5, RETURNS).statistic()).isCloseTo(60.05888966, within(1e-7));
    }

    @Test
    void degenerateResidualsFailWithAReason() {
        assertThatThrownBy(() -> WhiteNoise.portmanteau(5, RETURNS[0], RETURNS[0]))
                .hasMessageContaining("collinear");
        assertThatThrownBy(() -> WhiteNoise.robust(100, RETURNS)).hasMessageContaining("too short");
    }
}
