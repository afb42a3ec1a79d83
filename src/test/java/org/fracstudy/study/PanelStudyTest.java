package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fracstudy.Cli;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.fracstudy.method.Samples;
import org.fracstudy.report.Recount;
import org.fracstudy.study.replication.Claim;
import org.fracstudy.study.replication.Comparison.Status;
import org.fracstudy.study.replication.Replication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelStudyTest {
    @TempDir
    Path folder;

    @Test
    void theApplicationMeetsTheIndependentResults() throws IOException {
        String config = Files.readString(Path.of("config/panel-volatility.yaml"));
        Results results = Studies.run(
                Cli.write(folder.resolve("study.yaml"), config.replace("replicates: 2000", "replicates: 100")),
                Fixtures.data());

        assertThat(Studies.meetsExpected(results, "panel-volatility")).isEqualTo(16);
        // NumPy and SciPy, from the formulas.
        assertThat(Studies.value(results, "industries,2000-2019,residual-test,,pooled,statistic"))
                .isCloseTo(0.6687975, within(1e-6));
        assertThat(results.faults()).isEmpty();
        // The panel is no sixth industry, the tests of equal memory are not the older test's, and the stocks were not
        // needed.
        assertThat(Claim.check(results))
                .extracting(claim -> claim.cases().size() + " " + claim.fate())
                .containsExactly(
                        "1 NOT_REJECTED",
                        "5 PARTLY_CONTRADICTED",
                        "1 CONTRADICTED",
                        "5 PARTLY_CONTRADICTED",
                        "1 CONTRADICTED",
                        "4 HOLDS");
    }

    @Test
    void theSimulationComputesAndShowsEveryPrintedRate() throws IOException {
        String config = Files.readString(Path.of("config/panel-simulation.yaml"));
        Results results = PrintedNumbers.run(
                Cli.write(
                        folder.resolve("study.yaml"),
                        config.replace("replicates: 1000", "replicates: 100").replace("units: 5", "units: 1")),
                folder.resolve("out"),
                Path.of("data"));

        assertThat(PrintedNumbers.coverTheReplicationIn(
                        folder.resolve("out"), row -> Double.parseDouble(row.get("value"))))
                .isEqualTo(306);
        Recount.holdsIn(folder.resolve("out"));
        assertThat(Replication.check(results)).hasSize(306).noneMatch(each -> each.status() == Status.NOT_RUN);
        assertThat(Studies.value(
                        results, "simulation,all,panel-simulation,,power d=1 gamma=0.6 rho=0 T=250,mw.0.05.printed"))
                .isEqualTo(0.907);
        assertThat(Claim.check(results))
                .extracting(claim -> claim.cases().size())
                .containsExactly(27, 6, 24, 8, 9);
    }

    /** By NumPy, M_w as printed has the power 0.42 in the first cointegrated design. The pooled F_w hardly ever rejects. */
    @Test
    void thePValuesOfClaimsPointTheRightWay() {
        Results results = Studies.run(folder, """
                analyses:
                  - panel-simulation: {memories: [[1, 0.6], [0.3, 0.3]], lengths: 100, replicates: 200}
                  - panel-simulation: {name: level, memories: [[0.6, 0.6]], lengths: 40, mean: 9, replicates: 100}
                  - panel-simulation: {name: long, memories: [[0.4, 0]], lengths: [20, 400], units: 1, replicates: 200}
                """);
        ToDoubleFunction<String> p = key -> Studies.value(results, "simulation,all,panel-simulation,," + key);

        assertThat(p.applyAsDouble("d=1 gamma=0.6 rho=0 T=100,mw.stronger.p")).isLessThan(0.001);
        assertThat(p.applyAsDouble("d=0.3 gamma=0.3 rho=0 T=100,fw.undersized.p"))
                .isLessThan(0.01);
        assertThat(p.applyAsDouble("level d=0.6 gamma=0.6 rho=0 T=40,mw.size.p"))
                .isLessThan(0.001);
        assertThat(p.applyAsDouble("level d=0.6 gamma=0.6 rho=0 T=40,mw.nearer.p"))
                .isGreaterThan(0.5);
        assertThat(p.applyAsDouble("long d=0.4 gamma=0 rho=0 T=400,mw.rising.p"))
                .isLessThan(0.001);
    }

    @Test
    void aLongFileIsCutToCommonDatesAndItsRegressorIsNoUnit() throws IOException {
        double[] market = Samples.integrated(0.8, 300, 0);
        var rows = new StringBuilder("ticker,date,close\n");
        List<String> tickers = List.of("MKT", "A", "B");
        for (int i = 0; i < tickers.size(); i++) {
            double[] error = i == 0 ? new double[300] : Samples.integrated(0.1, 300, i);
            for (int t = 10 * i; t < 300; t++) {
                rows.append(tickers.get(i) + "," + LocalDate.of(2020, 1, 1).plusDays(t) + ","
                        + (500 + market[t] + error[t]) + "\n");
            }
        }
        Cli.write(folder.resolve("long.csv"), rows.toString());
        Path config = Cli.write(folder.resolve("study.yaml"), """
                datasets: {panel: {file: long.csv, join: true}}
                series: {"*": "*.close"}
                analyses:
                  - residual-test: {series: "*", regressor: MKT, replicates: 99}
                  - residual-test: {name: own, series: [A, B], regressor: [MKT, MKT], replicates: 99}
                """);
        Cli run = Cli.run("run", config, "--out", folder.resolve("out"), "--format", "html")
                .succeeds();

        assertThat(run.err()).contains("warning", "20");
        assertThat(Files.readString(folder.resolve("out/results.csv")))
                .contains("residual-test,,panel,units,2", "residual-test,,panel,bootstrap.p,0.01");
        assertThat(Studies.text(folder.resolve("out"))).contains("finds cointegration for every unit");
    }

    @Test
    void refusesRegressorsThatDoNotMatchTheUnits() {
        Path config = Cli.write(folder.resolve("study.yaml"), """
                datasets: {sp500: {file: sp500.csv}}
                analyses: [{residual-test: {series: [high, low, open], regressor: [close, volume]}}]
                """);

        Cli.run("check", config, "--data-dir", "data").refuses("one for each of the 3");
    }
}
