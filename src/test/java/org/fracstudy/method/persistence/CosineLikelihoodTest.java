package org.fracstudy.method.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fracstudy.method.arfima.ArfimaData;
import org.fracstudy.method.arfima.ArfimaDynamics;
import org.fracstudy.method.arfima.WhitenedMoments;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CosineLikelihoodTest {
    /** In these samples no two frequencies share a band, so the definition gives the very same value. */
    @ParameterizedTest
    @ValueSource(ints = {20, 21, 24, 25})
    void agreesWithItsDefinition(int rows) {
        var data = new ArfimaData(new RandomStream(1, rows).normals(rows), Deterministic.TREND);
        var model = new ArfimaDynamics(0.3, new double[] {0.5, -0.2, 0.1}, new double[] {0.4});
        double logDeterminant = 0;
        double[][] products = new double[2][2];
        for (int j = 1; j < rows; j++) {
            double lambda = Math.PI * j / rows;
            double weight = StrictMath.pow(2 * StrictMath.sin(lambda / 2), 0.6)
                    * gain(lambda, 1, -0.5, 0.2, -0.1)
                    * gain(lambda, 1, 0, 0, 0, -0.3)
                    / gain(lambda, 1, 0.4);
            logDeterminant -= StrictMath.log(weight);
            double[] transforms = {transform(data.columns()[1], lambda), transform(data.columns()[2], lambda)};
            for (int i = 0; i < 2; i++) {
                Matrices.addTo(products[i], weight * transforms[i], transforms);
            }
        }
        WhitenedMoments moments = new CosineLikelihood(data, 4, 0.3).moments(model);
        assertThat(moments.logDeterminant()).isCloseTo(logDeterminant, within(1e-11));
        for (int i = 0; i < 2; i++) {
            assertThat(Arrays.copyOfRange(moments.products()[i + 1], 1, 3)).containsExactly(products[i], within(1e-11));
        }
    }

    /** A flat spectrum gives the likelihood of white noise at any height, even where a product of it would overflow. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-40, 0.7, 1e40})
    void countsEveryFrequencyOnceInALongSample(double height) {
        var data = new ArfimaData(new RandomStream(2, 0).normals(5001), Deterministic.TREND);
        var likelihood = new CosineLikelihood(data, 1, 0);
        double white = likelihood.restricted(likelihood.gains(0));
        assertThat(likelihood.moments(new ArfimaDynamics(0, new double[0], new double[0]))
                        .products()[2][2])
                .isCloseTo(5001, within(1e-8));
        assertThat(likelihood.restricted(Matrices.scale(likelihood.gains(0), height)))
                .isCloseTo(white, within(1e-7));
    }

    private static double gain(double lambda, double... polynomial) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < polynomial.length; k++) {
            re += polynomial[k] * StrictMath.cos(k * lambda);
            im += polynomial[k] * StrictMath.sin(k * lambda);
        }
        return re * re + im * im;
    }

    private static double transform(double[] x, double lambda) {
        return Math.sqrt(2.0 / x.length)
                * IntStream.range(0, x.length)
                        .mapToDouble(t -> x[t] * StrictMath.cos(lambda * (t + 0.5)))
                        .sum();
    }
}
