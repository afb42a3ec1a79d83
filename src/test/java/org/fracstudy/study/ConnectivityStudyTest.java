package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.fracstudy.Cli;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.fracstudy.report.OneVoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectivityStudyTest {
    @Test
    void meetsTheIndependentResultsAndTheAuthorsConclusions() throws IOException {
        Results results = Studies.run(Path.of("config/fractal-connectivity.yaml"), Fixtures.data());

        assertThat(Studies.meetsExpected(results, "fractal-connectivity")).isEqualTo(28);
        String volatility = "realized-variance,all,connectivity,,m=T^0.5 ";
        assertThat(Studies.value(results, volatility + "cointegrated,p")).isCloseTo(0.43, within(0.005));
        assertThat(Studies.value(results, volatility + "verdict,cointegrated")).isEqualTo(1);
        assertThat(Studies.value(results, volatility + "verdict,connected")).isZero();
        assertThat(Studies.value(results, "realized-variance,all,connectivity,,scan,share.wald"))
                .isEqualTo(51.0 / 60);
        assertThat(Studies.value(results, "inflation,1956-2008,connectivity,,scan,share.both"))
                .isEqualTo(1);
    }

    @Test
    void reportsAVerdictBesideSamplesThatFail(@TempDir Path folder) throws IOException {
        Path config = Cli.write(folder.resolve("study.yaml"), """
                datasets: {sp500: {file: sp500.csv}}
                series: {high: log(high), low: log(low), twice: 2 * log(high), range: log(high / low), size: log(volume)}
                periods: {long: {from: 2003, to: 2005}, short: {from: 2003-01-01, to: 2003-01-20}}
                analyses:
                  - connectivity: {series: [high, low], bandwidths: [0.6]}
                  - connectivity: {name: volume, series: [range, size], bandwidths: [0.6]}
                  - connectivity: {name: same, series: [high, twice]}
                """);
        Cli.run("run", config, "--data-dir", "data", "--out", folder.resolve("out"), "--format", "html")
                .succeeds();

        OneVoice.holdsIn(folder.resolve("out"));
        assertThat(Studies.text(folder.resolve("out")))
                .contains("are classed as", "identical or collinear", "too short", "lies outside the range for which");
    }
}
