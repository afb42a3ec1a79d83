package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToeplitzFormTest {
    /** Against the sums themselves, at lengths around a power of two. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 31, 32, 33, 64})
    void givesTheConvolutionAndTheQuadraticForm(int length) {
        double[] x = new RandomStream(1, 0).normals(length);
        double[] kernel = new RandomStream(1, 1).normals(length);
        double[] filtered = new double[length];
        double form = 0;
        for (int t = 0; t < length; t++) {
            for (int s = 0; s < length; s++) {
                filtered[t] += s <= t ? kernel[t - s] * x[s] : 0;
                form += x[s] * x[t] * kernel[Math.abs(s - t)];
            }
        }

        assertThat(new FractionalFilter(x).convolve(kernel)).containsExactly(filtered, within(1e-11));
        assertThat(ToeplitzForm.of(List.of(new ToeplitzForm(kernel)), x)[0]).isCloseTo(form, within(1e-10));
    }
}
