package org.fracstudy.method.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.fracstudy.inference.PValue;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryBreakTest {
    @TempDir
    Path folder;

    /** From NumPy: a dense filter, a regression for every date of the shift, and White's score test at every date. */
    @Test
    void theStatisticIsThatOfTheDirectRegressions() {
        double[] inflation = Arrays.copyOfRange(Fixtures.column(Path.of("data", "us-macro.csv"), "\"infl\""), 1, 203);
        var method = new MemoryBreak(inflation, 0.15);

        assertThat(method.d()).isCloseTo(1.1, within(1e-12));
        assertThat(method.lags()).isEqualTo(4);
        assertThat(method.test().statistic()).isCloseTo(4.53456932488128, within(1e-8));
        assertThat(method.breakAfter()).isEqualTo(45);
    }

    /** The 5% value for one parameter and a trim of 0.15 is 8.85 in Table I of Andrews (1993). */
    @Test
    void theAsymptoticPValueMeetsAndrewssTable() {
        assertThat(MemoryBreak.asymptotic(8.85, 0.15).value()).isCloseTo(0.05, within(0.002));
        assertThat(MemoryBreak.asymptotic(0.01, 0.05)).isEqualTo(PValue.above(0.2));
    }

    @Test
    void onlyAChangeOfMemoryGetsADate() {
        double[] e = new RandomStream(3, 0).normals(1200);
        double[] fallen = FractionalFilter.difference(e, -0.7);
        System.arraycopy(FractionalFilter.difference(e, -0.2), 600, fallen, 600, 600);
        double[] shifted = e.clone();
        Arrays.setAll(shifted, t -> e[t] + (t < 600 ? 0 : 3));
        double[] slower = Autoregression.unfilter(new double[] {0.5}, e.clone(), 600);
        Results results = Studies.on(
                folder,
                "- memory-break: {series: [fallen, shifted, slower]}",
                "fallen,shifted,slower",
                fallen,
                shifted,
                slower);

        String key = "data,all,memory-break,";
        assertThat(Studies.value(results, key + "fallen,,break")).isCloseTo(600, within(40.0));
        assertThat(Studies.value(results, key + "fallen,,rises")).isZero();
        assertThat(Studies.value(results, key + "fallen,,before.d")).isCloseTo(0.7, within(0.2));
        assertThat(Studies.value(results, key + "fallen,,after.d")).isCloseTo(0.2, within(0.2));
        assertThat(Studies.value(results, key + "shifted,,p.calibrated")).isGreaterThan(0.05);
        assertThat(Studies.value(results, key + "slower,,p")).isLessThan(0.001);
        assertThat(Studies.value(results, key + "slower,,p.withheld")).isOne();
        for (String series : List.of("shifted", "slower")) {
            assertThatThrownBy(() -> Studies.value(results, key + series + ",,break"))
                    .hasMessageContaining("break");
        }
    }
}
