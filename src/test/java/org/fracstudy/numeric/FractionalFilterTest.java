package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FractionalFilterTest {
    @Test
    void keepsTheMeanAndTheFirstObservation() {
        // Partial sums of the binomial series 1, -1/2, -1/8, -1/16.
        assertThat(FractionalFilter.difference(Vectors.ones(4), 0.5))
                .containsExactly(new double[] {1, 0.5, 0.375, 0.3125}, within(1e-14));
    }

    @Property(seed = "1")
    void integratingUndoesDifferencing(
            @ForAll @IntRange(min = 1, max = 300) int length, @ForAll @DoubleRange(min = 0, max = 1.5) double d) {
        double[] x = new RandomStream(1, length).normals(length);
        assertThat(FractionalFilter.difference(FractionalFilter.difference(x, d), -d))
                .containsExactly(x, within(1e-9));
    }

    @Property(seed = "2")
    void transformEqualsItsDefiningSum(@ForAll @IntRange(min = 4, max = 700) int length) {
        double[] x = new RandomStream(2, length).normals(length);
        double re = 0;
        double im = 0;
        for (int t = 0; t < length; t++) {
            re += x[t] * StrictMath.cos(2 * Math.PI * 3 * t / length);
            im -= x[t] * StrictMath.sin(2 * Math.PI * 3 * t / length);
        }
        var w = new Fourier(length, 3).transform(x);
        assertThat(new double[] {w.re()[2], w.im()[2]}).containsExactly(new double[] {re, im}, within(1e-10));
    }

    @Property(tries = 200, seed = "3")
    void theHalvesGiveTheDefiningSum(
            @ForAll @IntRange(min = 1, max = 200) int length, @ForAll @DoubleRange(min = -1.5, max = 1.5) double d) {
        double[] x = new RandomStream(3, length).normals(length);
        double[] weights = FractionalFilter.weights(d, length);
        double[] sums = new double[length];
        for (int t = 0; t < length; t++) {
            for (int j = 0; j <= t; j++) {
                sums[t] += weights[j] * x[t - j];
            }
        }
        assertThat(FractionalFilter.differenceByHalves(x, d)).containsExactly(sums, within(1e-10));
    }

    @Property(tries = 200, seed = "4")
    void aPairInAnyUnitsHasTheTransformsOfItsSeries(
            @ForAll @IntRange(min = 1, max = 150) int m, @ForAll @IntRange(max = 200) int more) {
        int length = 2 * m + more;
        double[] x = new RandomStream(4, length).normals(length);
        double[] y = Matrices.scale(new RandomStream(5, length).normals(length), 1e12);
        var both = new PairedFourier(length, m).transform(x, y);
        var alone = new Fourier(length, m);

        assertThat(both[0].re()).containsExactly(alone.transform(x).re(), within(1e-10));
        assertThat(both[0].im()).containsExactly(alone.transform(x).im(), within(1e-10));
        assertThat(both[1].re()).containsExactly(alone.transform(y).re(), within(1e2));
        assertThat(both[1].im()).containsExactly(alone.transform(y).im(), within(1e2));
    }
}
