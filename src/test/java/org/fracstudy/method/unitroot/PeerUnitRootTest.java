package org.fracstudy.method.unitroot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.fracstudy.method.cointegration.Macro;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Phillips–Perron and DF-GLS against R's urca, on the log of US GDP and the real interest rate. */
class PeerUnitRootTest {
    private static double[] series(String name) {
        return name.equals("gdp") ? Macro.GDP : Macro.REAL_RATE;
    }

    /** Hamilton's form from statsmodels' OLS and S_hac_simple; then ur.pp(type = "Z-tau", use.lag = 6), whose correction is equal only in the limit. */
    @ParameterizedTest
    @CsvSource({
        "gdp, CONSTANT, -2.058108699, -2.0583911684, -2.8758593373",
        "gdp, TREND, -1.901436669, -1.8898450879, -3.4330320165",
        "rate, CONSTANT, -8.429324103, -8.4169040618, -2.8758593373",
        "rate, TREND, -8.410006140, -8.3974858264, -3.4330320165"
    })
    void phillipsPerronAgreesWithItsPeers(String name, Deterministic terms, double z, double urca, double fivePercent) {
        UnitRootTest test =
                PhillipsPerron.withDefaults().with(terms).withLags(6).test(series(name));

        assertThat(test.statistic()).isCloseTo(z, within(1e-8)).isCloseTo(urca, within(0.02));
        assertThat(test.test().criticalValues().orElseThrow().fivePercent()).isCloseTo(fivePercent, within(0.002));
    }

    /** ur.ers(type = "DF-GLS", lag.max = 3). */
    @ParameterizedTest
    @CsvSource({
        "gdp, CONSTANT, 2.2481319723",
        "gdp, TREND, -1.421683761",
        "rate, CONSTANT, -3.0466624612",
        "rate, TREND, -3.2413256024"
    })
    void dickeyFullerGlsAgreesWithUrca(String name, Deterministic terms, double tau) {
        var method = DickeyFullerGls.withDefaults()
                .with(terms)
                .with(AugmentedDickeyFuller.withDefaults().withLags(3));

        assertThat(method.test(series(name)).statistic()).isCloseTo(tau, within(1e-7));
    }

    /** Three standard errors of 4,000 draws are 0.010. */
    @ParameterizedTest
    @CsvSource({"CONSTANT", "TREND"})
    void theCriticalValuesOfDickeyFullerGlsHoldOnWalks(Deterministic terms) {
        var method = DickeyFullerGls.withDefaults()
                .with(terms)
                .with(AugmentedDickeyFuller.withDefaults().withLags(0));
        long rejected = IntStream.range(0, 4000)
                .mapToObj(i -> method.test(Vectors.cumulative(0, new RandomStream(1996, i).normals(99))))
                .filter(test -> test.statistic()
                        < test.test().criticalValues().orElseThrow().fivePercent())
                .count();

        assertThat(rejected / 4000.0).isCloseTo(0.05, within(0.01));
    }
}
