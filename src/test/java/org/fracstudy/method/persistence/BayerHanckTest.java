package org.fracstudy.method.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.fracstudy.audit.Worlds;
import org.fracstudy.method.cointegration.EngleGranger;
import org.fracstudy.method.cointegration.Johansen;
import org.fracstudy.method.cointegration.Macro;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

class BayerHanckTest {
    /** Both parts are held against statsmodels in their own tests. */
    @Test
    void isFishersSumOverTheTwoTests() {
        double[][] x = {Macro.CONSUMPTION, Macro.GDP};
        var twoLags = AugmentedDickeyFuller.withDefaults().withLags(2);
        double residual = EngleGranger.withDefaults()
                .with(Deterministic.TREND)
                .with(twoLags)
                .test(x[0], x[1])
                .pValue();
        double system = Johansen.withDefaults()
                .with(Johansen.Case.RESTRICTED_TREND)
                .withLags(2)
                .test(x)
                .tests()
                .get(0)
                .maxEigenvalue()
                .pValue();

        var test = BayerHanck.published(x, Deterministic.TREND, twoLags).test();

        assertThat(test.statistic()).isCloseTo(-2 * StrictMath.log(residual * system), within(1e-10));
        // The 5% point lies between those of two independent tests, χ²(4), and of one test taken twice.
        assertThat(test.criticalValues().orElseThrow().fivePercent()).isBetween(9.488, 2 * 5.991);
    }

    @Test
    void isOnlyABoundWhereAPValueIsTooSmallToKnow() {
        var noLags = AugmentedDickeyFuller.withDefaults().withLags(0);
        double[][] walks = Worlds.integrated(2, 1, Worlds.Shocks.NORMAL, new RandomStream(5, 0), 500);
        double[] noise = new RandomStream(6, 0).normals(500);
        double[][] tied = {walks[0], Vectors.plus(walks[0], 1, noise)};

        assertThat(BayerHanck.published(walks, Deterministic.CONSTANT, noLags).isCapped())
                .isFalse();
        assertThat(BayerHanck.published(tied, Deterministic.CONSTANT, noLags).isCapped())
                .isTrue();
    }

    @Test
    void theTableHoldsForFreshWalks() {
        var noLags = AugmentedDickeyFuller.withDefaults().withLags(0);
        long rejected = IntStream.range(0, 600)
                .mapToObj(i -> Worlds.integrated(3, 1, Worlds.Shocks.NORMAL, new RandomStream(5, i), 200))
                .filter(x -> BayerHanck.published(x, Deterministic.CONSTANT, noLags)
                        .test()
                        .rejects(0.1))
                .count();

        assertThat(rejected / 600.0).isCloseTo(0.1, within(0.035));
    }
}
