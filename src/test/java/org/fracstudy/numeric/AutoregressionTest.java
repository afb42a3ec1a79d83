package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AutoregressionTest {
    @Test
    void runningUndoesTheFilter() {
        double[] phi = {0.5, -0.3, 0.2, 0.1, -0.1};
        double[] shocks = new RandomStream(1, 0).normals(50);
        double[][] x = {shocks.clone()};
        Autoregression.run(new double[][] {phi}, x, 0);
        assertThat(Autoregression.filter(phi, x[0])).containsExactly(shocks, within(1e-13));
    }

    @Test
    void aSystemKeepsItsFirstRowsAndTakesEachLagOfEachSeries() {
        double[][] x = {{1, 2, 0.5, 0}, {3, 4, 0, 0}};
        Autoregression.run(new double[][] {{1, 10, 100, 1000}, {0, 1, -1, 0}}, x, 2);
        assertThat(x[0]).containsExactly(1, 2, 0.5 + 2 + 40 + 100 + 3000, 3142.5 + 30 + 200 + 4000);
        assertThat(x[1]).containsExactly(3, 4, 4 - 1, 3 - 2);
    }

    @Test
    void aThirdSeriesThatHasNoEffectLeavesAPairAsItIs() {
        var random = new RandomStream(1, 0);
        double[][] three = {random.normals(30), random.normals(30), random.normals(30)};
        double[][] pair = {three[0].clone(), three[1].clone()};
        Autoregression.run(new double[][] {{0.5, 0.1, -0.2, 0.3}, {0.2, 0.4, 0.1, -0.1}}, pair, 0);
        Autoregression.run(
                new double[][] {{0.5, 0.1, 0, -0.2, 0.3, 0}, {0.2, 0.4, 0, 0.1, -0.1, 0}, {1, 1, 0.5, 0, 0, 0}},
                three,
                0);
        assertThat(three[0]).containsExactly(pair[0], within(1e-13));
        assertThat(three[1]).containsExactly(pair[1], within(1e-13));
    }
}
