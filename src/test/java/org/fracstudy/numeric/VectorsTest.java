package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

class VectorsTest {
    @Test
    void sumsTakeEveryValueWhateverTheLength() {
        for (int n = 0; n < 10; n++) {
            assertThat(Vectors.sum(Vectors.trend(n))).isEqualTo(n * (n + 1) / 2.0);
            assertThat(Vectors.dot(Vectors.trend(n), Vectors.trend(n))).isEqualTo(n * (n + 1) * (2 * n + 1) / 6.0);
        }
    }

    @Test
    void theSumOfLogsIsThatOfAFactorialFarBeyondADoublesRange() {
        assertThat(Vectors.sumOfLogs(Vectors.trend(5000))).isCloseTo(Gamma.logGamma(5001), within(1e-8));
    }
}
