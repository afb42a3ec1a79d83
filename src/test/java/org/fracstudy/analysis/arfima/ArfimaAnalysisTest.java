package org.fracstudy.analysis.arfima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fracstudy.Studies.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.fracstudy.Cli;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArfimaAnalysisTest {
    private static final double[] NOISE = new RandomStream(4, 0).normals(300);
    private static final double[] WALK = FractionalFilter.difference(NOISE, -1);

    @TempDir
    Path folder;

    /** From NumPy. The exact fit agrees with the R package arfima. */
    @Test
    void meetsThePeersOnInflationAndRealizedVariance() {
        Results results = Studies.run(Cli.write(folder.resolve("study.yaml"), """
                datasets:
                  inflation: {file: us-cpi-goods-services.csv, series: {x: 100 * diff(log(goods_sa))}}
                  variance: {file: realized-variance.csv, series: {x: log(spx_rv5)}}
                analyses:
                  - arfima: {name: exact, datasets: inflation, series: x, ar: 1, ma: 1, method: exact}
                  - arfima: {name: css, series: x, ar: 1, ma: 0, method: css}
                """), Fixtures.data());

        Map.of(
                        "inflation,all,arfima,x,exact,d", 0.19332611,
                        "inflation,all,arfima,x,exact,ar.1", -0.07619007,
                        "inflation,all,arfima,x,exact,ma.1", 0.33035004,
                        "inflation,all,arfima,x,exact,loglik", -509.89487335,
                        "inflation,all,arfima,x,css,d", 0.17779436,
                        "inflation,all,arfima,x,css,ar.1", 0.24273252,
                        "variance,all,arfima,x,css,d", 0.57563450,
                        "variance,all,arfima,x,css,ar.1", -0.13383665)
                .forEach((key, expected) ->
                        assertThat(value(results, key)).as(key).isCloseTo(expected, within(5e-5)));
    }

    @Test
    void aModelThatCannotFitTheSeriesSaysSo() {
        Results results = Studies.on(folder, """
                - arfima: {name: exact, series: walk, method: exact, ar: 0}
                - arfima: {name: narrow, series: walk, ar: 0, d-bounds: [0, 0.7]}
                - arfima: {name: root, series: walk, ar: 1, d-bounds: [-0.4, 0.4]}
                - arfima: {name: right, series: walk, ar: 0}
                """, "walk", WALK);

        assertThat(Studies.cautions(results, "data,all,arfima,walk,exact"))
                .contains("do not rule out a d of 1/2 or more");
        assertThat(value(results, "data,all,arfima,walk,exact,d.upper.withheld"))
                .isEqualTo(1);
        assertThat(Studies.cautions(results, "data,all,arfima,walk,narrow")).contains("lies on a bound");
        assertThat(Studies.cautions(results, "data,all,arfima,walk,root")).contains("acts like a whole difference");
        assertThat(Studies.cautions(results, "data,all,arfima,walk,right")).isEmpty();
        assertThat(value(results, "data,all,arfima,walk,right,half.p.calibrated"))
                .isLessThan(1e-6);
        assertThat(value(results, "data,all,arfima,walk,right,one.p.calibrated"))
                .isGreaterThan(0.05);
    }

    @Test
    void settingsThatContradictEachOtherAreRefused() {
        assertThatThrownBy(() ->
                        Studies.on(folder, "- arfima: {series: x, exogenous: z, forecast: 1}", "x,z", NOISE, WALK))
                .hasMessageContaining("future of the exogenous series");
        assertThatThrownBy(() -> Studies.on(folder, "- arfima: {series: [x, z], exogenous: z}", "x,z", NOISE, WALK))
                .hasMessageContaining("its own regressor");
        assertThatThrownBy(() -> Studies.on(folder, "- arfima: {series: x, ar: aic, ma: bic}", "x", NOISE))
                .hasMessageContaining("different criteria");
        assertThatThrownBy(() ->
                        Studies.on(folder, "- arfima: {series: x, method: exact, d-bounds: [0.5, 1]}", "x", NOISE))
                .hasMessageContaining("set 'method' to css");
    }

    @Test
    void theReportReadsTheIntervalDatesTheForecastsAndKeepsAFailure() throws IOException {
        Path config = Cli.write(folder.resolve("study.yaml"), """
                datasets:
                  macro: {file: us-macro.csv, series: {output: log(realgdp), flat: 0 * realgdp}}
                analyses:
                  - arfima: {series: [output, flat], deterministic: trend, max-ar: 1, max-ma: 0, forecast: 6}
                """);
        Path out = folder.resolve("out");

        Cli.run("run", config, "--data-dir", "data", "--out", out, "--format", "html")
                .succeeds();

        assertThat(Studies.text(out))
                .contains("the series has long memory", "chosen by BIC", "2011 Q1", "The series is constant")
                .doesNotContain("the program failed", "NaN");
    }
}
