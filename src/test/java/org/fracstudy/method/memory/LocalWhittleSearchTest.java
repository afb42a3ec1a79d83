package org.fracstudy.method.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

class LocalWhittleSearchTest {
    @Property(tries = 100, seed = "3")
    void agreesWithBrentsMethodInsideAndAtTheBounds(
            @ForAll @IntRange(min = -20, max = 35) int tenths, @ForAll @IntRange(min = 3, max = 300) int m) {
        double[] noise = new RandomStream(3, m).normals(m);
        double[] periodogram = new double[m];
        Arrays.setAll(periodogram, j -> noise[j] * noise[j] * StrictMath.pow(j + 1, -tenths / 5.0));
        var search = new LocalWhittleSearch(Vectors.trend(m), -1, 2);
        var expected = ScalarSearch.minima(d -> objective(periodogram, d), Vectors.grid(-1, 2, 10))
                .get(0);

        double d = search.minimum(periodogram);

        assertThat(d).isCloseTo(expected.x(), within(1e-6));
        assertThat(search.isBound(d)).isEqualTo(expected.atBound());
    }

    @Test
    void findsAnExactPowerLawInAnyInterval() {
        double[] periodogram = {1, 1 / 4.0, 1 / 9.0, 1 / 16.0};
        double[] frequencies = Vectors.trend(4);

        assertThat(new LocalWhittleSearch(frequencies, 0.7, 4).minimum(periodogram))
                .isCloseTo(1, within(1e-9));
        assertThat(new LocalWhittleSearch(frequencies, -3, 0.2).minimum(periodogram))
                .isEqualTo(0.2);
        assertThat(new LocalWhittleSearch(frequencies, 2, 3).minimum(periodogram))
                .isEqualTo(2);
        assertThatThrownBy(() -> new LocalWhittleSearch(frequencies, 0, 1).minimum(new double[4]))
                .isInstanceOf(EstimationException.class);
    }

    private static double objective(double[] periodogram, double d) {
        double sum = 0;
        double logs = 0;
        for (int j = 1; j <= periodogram.length; j++) {
            sum += StrictMath.pow(j, 2 * d) * periodogram[j - 1];
            logs += StrictMath.log(j);
        }
        return StrictMath.log(sum) - 2 * d * logs / periodogram.length;
    }
}
