package org.fracstudy.study.replication;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.study.Key;
import org.fracstudy.study.PrintedNumber;
import org.fracstudy.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplicationTest {
    @ParameterizedTest
    @CsvSource({
        "0.302, 0.303, 0, true",
        "0.302, 0.30301, 0, false",
        "9.490, 9.4877, 0, false",
        "0.3169e-4, 3.16893e-5, 0, true",
        "0.3169e-4, 3.171e-5, 0, false",
        "1, 0, 0, false",
        "2517, 2517, 0, true",
        "<0.001, 0.0009, 0, true",
        "<0.001, 0.001, 0, false",
        "<0.01, 0.01, -1, true",
        "<0.001, 0.01, -1, false",
        ">0.10, 0.1, 1, true",
        ">0.10, 0.01, -1, false"
    })
    void matchesToTheLastPrintedDigit(String printed, double value, int bound, boolean matches) {
        var number = new PrintedNumber(new Key("", "", "", "", "", ""), printed, "");
        assertThat(Replication.matches(number, value, bound)).isEqualTo(matches);
    }

    @ParameterizedTest
    @CsvSource({
        "49.98, within: 0.02, close",
        "50.02, within: 0.02, close",
        "50.021, within: 0.02, differs",
        "49.3, within: 0.7, close",
        "78.125, percent: 36, close",
        "78.126, percent: 36, differs"
    })
    void aGapOfExactlyTheToleranceIsClose(String printed, String rule, String status, @TempDir Path folder) {
        Cli.write(
                folder.resolve("paper.csv"),
                "dataset,period,analysis,series,spec,statistic,printed\nsp500,p,gph,high,m=50,m," + printed);
        Results results = Studies.run(folder, """
                datasets: {sp500: sp500.csv}
                periods: {p: {from: 2003, to: 2003}}
                inference: asymptotic
                analyses: [{gph: {series: high, bandwidths: 50}}]
                published: {file: paper.csv, close: {%s}}
                """.formatted(rule));

        assertThat(Replication.check(results)).map(each -> each.status().word()).containsExactly(status);
    }

    @Test
    void givesEachStatusWithItsNote(@TempDir Path folder) {
        Cli.write(folder.resolve("paper.csv"), """
                dataset;period;analysis;series;spec;statistic;printed;source
                sp500;p;gph;high;m=50;m;50;Table 1
                sp500;p;sample;;;n;2520;Table 1
                sp500;p;gph;high;m=50;se;0,0256;Table 1
                sp500;p;elw;high;m=50;d;1,0;Table 2
                """);
        Results results = Studies.run(folder, """
                datasets: {sp500: sp500.csv}
                periods: {p: {from: 2003, to: 2012}}
                analyses: [{gph: {series: high, bandwidths: 50}}]
                published:
                  file: paper.csv
                  close: {statistic: n, percent: 1}
                  notes: {spec: "m=*", note: Another formula.}
                """);

        assertThat(Replication.check(results))
                .map(each -> each.status().word() + " " + each.note())
                .containsExactly(
                        "matches ", "close ", "differs Another formula.", "not-run This study does not compute it.");
    }

    @Test
    void theReportCountsByCauseAndListsOnlyWhatHasNone(@TempDir Path folder) throws IOException {
        Cli.write(folder.resolve("paper.csv"), """
                dataset,period,analysis,series,spec,statistic,printed,source
                sp500,p,gph,high,m=50,m,50,Table 1
                sp500,p,gph,high,m=50,se,0.0256,Table 1
                sp500,p,gph,high,m=50,d,7.5,Table 3
                sp500,p,gph,low,m=50,d,7.5,Table 3
                sp500,p,sample,,,n,1234,Table 2
                """);
        Path config = Cli.write(folder.resolve("study.yaml"), """
                datasets: {sp500: sp500.csv}
                periods: {p: {from: 2003, to: 2012}}
                analyses: [{gph: {series: high, bandwidths: 50}}]
                published:
                  file: paper.csv
                  notes:
                    - {analysis: elw, note: Never needed.}
                    - {statistic: se, note: Another formula.}
                    - {analysis: gph, note: Another formula.}
                """);
        Path out = folder.resolve("out");
        Cli.run("run", config, "--data-dir", "data", "--out", out, "--format", "html,tex")
                .succeeds();

        assertThat(Files.readAllLines(out.resolve("tables/replication-unexplained.csv")))
                .hasSize(2)
                .last()
                .asString()
                .endsWith("Table 2,n,1234,2517");
        assertThat(Studies.text(out))
                .containsOnlyOnce("Another formula. (2 differ, 1 matches)")
                .doesNotContain("Never needed.");
    }
}
