package org.fracstudy.method.cointegration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.fracstudy.Fixtures;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

class NarrowBandTest {
    private static final double[] Y = Macro.CONSUMPTION;
    private static final double[][] X = {Macro.GDP, Macro.INVESTMENT};

    /** NumPy, from the formulas of Nielsen and Frederiksen (2011), with complex periodograms. */
    @Test
    void agreesWithTheFormulasForTwoRegressors() {
        NarrowBand method = NarrowBand.withDefaults();
        var plain = method.estimate(Y, X);
        var levels = method.withGamma(0).modify(plain, Y, X);

        assertThat(plain.slopes()).containsExactly(new double[] {1.12600737, -0.04042907}, within(1e-8));
        assertThat(levels.slopes()).containsExactly(new double[] {1.02874211, 0.07271122}, within(1e-5));
        assertThat(levels.standardErrors()).isEmpty();
        assertThat(method.modify(plain, Y, X).slopes())
                .containsExactly(new double[] {0.55772096, 0.14128842}, within(1e-5));
    }

    /** The same program, for a weak relation. */
    @Test
    void hasTheAsymptoticErrorOfBrentOnWti() {
        double[] brent = oil("Brent");
        double[] wti = oil("WTI");
        NarrowBand method = NarrowBand.withDefaults();

        assertThat(method.modify(method.estimate(brent, wti), brent, wti)
                        .standardErrors()
                        .orElseThrow()[0])
                .isCloseTo(0.01995433, within(1e-6));
    }

    private static double[] oil(String name) {
        return Arrays.stream(Fixtures.column(Path.of("data", "brent-wti.csv"), name))
                .map(StrictMath::log)
                .toArray();
    }

    @Test
    void overAllFrequenciesItIsLeastSquares() {
        assertThat(NarrowBand.withDefaults()
                        .with(Bandwidth.fixed(Y.length / 2))
                        .estimate(Y, X)
                        .slopes())
                .containsExactly(
                        LeastSquares.fit(Vectors.demean(Y), Vectors.demean(X[0]), Vectors.demean(X[1]))
                                .coefficients(),
                        within(1e-9));
    }

    @Test
    void regressorsThatAreRelatedToEachOtherGetNoInterval() {
        var random = new RandomStream(1, 0);
        double[] walk = FractionalFilter.difference(random.normals(200), -1);
        double[] y = Vectors.plus(walk, 1, random.normals(200));
        var alone = SlopeIntervals.of(y, walk).orElseThrow().get(0);

        assertThat(alone.lower()).isBetween(0.9, 1.0);
        assertThat(alone.upper()).isBetween(1.0, 1.1);
        assertThat(SlopeIntervals.of(y, walk, Vectors.plus(walk, 1, random.normals(200))))
                .isEmpty();
    }
}
