package org.fracstudy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fracstudy.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Cli check(String yaml) {
        return Cli.run(
                "check",
                Cli.write(folder.resolve("study.yaml"), "datasets: {m: {file: us-macro.csv}}\n" + yaml),
                "--data-dir",
                "data");
    }

    @Test
    void warnsOfWhatWasProbablyNotMeant() {
        Cli cli = check("""
   series: {c: log(realcons), growth: diff(c), idle: log(realgpd), cpi: log(cpi), infl2: diff(cpi), infl3: diff(log(cpi))}
   analyses:
   - johansen: {series: [growth, unemp], impulses: 1930}
   """).succeeds();

        assertThat(cli.err())
                .contains(
                        "No analysis uses the series 'idle'",
                        "names 'realgpd', which is not a column. Did you mean 'realgdp'?",
                        "In the formula of 'infl2', 'cpi' is the file's column, and not the series log(cpi)",
                        "no row in 1930")
                .doesNotContain("formula of 'infl3'", "'c'", "'growth'");
    }

    @Test
    void warnsWhereAColumnHidesASeriesMadeOfOtherColumns() {
        Cli cli = check("""
                series:
                  realgdp: realgdp / pop
                  realcons: realcons / pop
                  growth: diff(log(realgdp))
                  per-head: diff(log(realgdp / pop))
                  share: realcons / realgdp
                analyses: [{descriptive: {series: [realgdp, growth, per-head, share]}}]
                """).succeeds();

        assertThat(cli.err())
                .contains("formula of 'growth', 'realgdp' is the file's column, and not the series realgdp / pop")
                .doesNotContain("formula of 'per-head'", "formula of 'realgdp'", "formula of 'share'");
    }

    @Test
    void anUnknownAnalysisGetsTheNearestNames() {
        assertThat(check("analyses: [rank-test]")
                        .refuses("fcvar-rank", "semiparametric-rank")
                        .err())
                .doesNotContain("zivot-andrews");
    }
}
