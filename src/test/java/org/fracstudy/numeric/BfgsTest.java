package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class BfgsTest {
    private final Bfgs bfgs = new Bfgs(1e-14, 0.4);

    private static double minusRosenbrock(double[] x) {
        double across = x[1] - x[0] * x[0];
        return -100 * across * across - (1 - x[0]) * (1 - x[0]);
    }

    @Test
    void followsRosenbrocksValleyToItsEnd() {
        var top = bfgs.climb(BfgsTest::minusRosenbrock, new double[] {-1.2, 1}, here -> false);
        assertThat(top.converged()).isTrue();
        assertThat(top.point()).containsExactly(new double[] {1, 1}, within(1e-4));
    }

    @Test
    void stopsOnArrival() {
        var top = bfgs.climb(x -> x[0], new double[] {0}, here -> here.value() > 1);
        assertThat(top.point()[0]).isCloseTo(1.2, within(1e-9));
    }

    @Test
    void aClimbThatIsStillRisingAtItsLimitSaysSo() {
        assertThat(bfgs.climb(x -> Math.sqrt(x[0]), new double[] {1}, here -> false)
                        .converged())
                .isFalse();
    }

    /** −(x − 3·10⁹)²/10¹⁸, whose slope at zero is too slight for a climb that takes the curvature for one. */
    private record Wide(double x, int moves) implements Bfgs.Evaluation<Wide> {
        @Override
        public double value() {
            return -(x - 3e9) * (x - 3e9) / 1e18;
        }

        @Override
        public double[] gradient() {
            return new double[] {-2 * (x - 3e9) / 1e18};
        }

        @Override
        public Wide movedBy(double[] step) {
            return new Wide(x + step[0], moves + 1);
        }

        @Override
        public Optional<double[][]> information() {
            return Optional.of(new double[][] {{2e-18}});
        }
    }

    @Test
    void withItsInformationAQuadraticTakesOneStepInAnyUnit() {
        Wide top =
                new Bfgs(1e-14, Double.POSITIVE_INFINITY).climb(new Wide(0, 0)).evaluation();
        assertThat(top.x).isCloseTo(3e9, within(1e-3));
        assertThat(top.moves).isOne();
    }
}
