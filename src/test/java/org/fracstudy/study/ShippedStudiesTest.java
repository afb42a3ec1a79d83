package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.report.OneVoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShippedStudiesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "stock-market-cointegration, UK and US is left out, Are FTSE 100 and DAX cointegrated?",
        "political-support, Canada is left out, 'Are inflation, interest rate and unemployment cointegrated?'",
        "trends-and-cycles, Shiller’s US series is left out, Do shocks to each series fade?",
        "fractal-connectivity, Realized variance and US inflation are left out, The series DAX and FTSE 100 are classed as",
        "panel-volatility, US industries is left out, The residual-based bootstrap test does not find cointegration for any unit"
    })
    void aStudyRunsWithoutItsPapersData(String name, String absence, String finding) throws IOException {
        // Calibration and long simulations have tests of their own, and would take most of the time.
        String config =
                Files.readString(Path.of("config", name + ".yaml")).replace("replicates: 2000", "replicates: 100")
                        + "inference: asymptotic\n";
        Cli.run(
                        "run",
                        Cli.write(folder.resolve("study.yaml"), config),
                        "--data-dir",
                        "data",
                        "--out",
                        folder.resolve("out"),
                        "--format",
                        "html")
                .succeeds();
        OneVoice.holdsIn(folder.resolve("out"));
        assertThat(Studies.text(folder.resolve("out")))
                .doesNotContain(
                        "not shown here",
                        "The data are theirs",
                        "months are theirs",
                        "the S&P 500, in log",
                        "the paper’s series, which")
                .contains(absence, finding, "The results are not about the data that this study was designed for")
                .doesNotContain("Selected results", "only the replication uses", "Agreement with the printed");
    }

    @Test
    void aStandInIsReadOnlyWhenItIsNeeded() {
        String config = """
        datasets:
          wanted: {file: sunspots.csv, optional: true}
          other: {file: nowhere.csv, instead-of: wanted}
        analyses: [elw: {series: SUNACTIVITY}]
        """;
        assertThat(Studies.run(folder, config).study().absent()).isEmpty();
        Cli.run(
                        "check",
                        Cli.write(folder.resolve("study.yaml"), config.replace("of: wanted", "of: wantd")),
                        "--data-dir",
                        "data")
                .refuses("line 3", "Did you mean 'wanted'?");
    }

    @Test
    void readsTheFirstOfADatasetsFilesThatIsFound() {
        Results results = Studies.run(folder, """
        datasets:
          sun:
            file: nowhere.csv
            otherwise: [neither.csv, {file: sunspots.csv, columns: {y: SUNACTIVITY}}, sp500.csv]
        analyses: [elw: {series: y}]
        """);

        assertThat(results.study().absent()).isEmpty();
        assertThat(Studies.value(results, "sun,all,sample,,,n")).isEqualTo(309);
    }

    @Test
    void otherFilesMustHaveHashesTooAndAreNamedWhenAllAreMissing(@TempDir Path own) {
        String study = "datasets: {sun: {file: nowhere.csv, otherwise: [neither.csv]%s}}\nanalyses: [elw: {series: y}]";
        Cli.run("check", Cli.write(own.resolve("a.yaml"), study.formatted(""))).refuses("nowhere.csv or neither.csv");
        Cli.run("check", Cli.write(own.resolve("b.yaml"), study.formatted(", sha256: " + "a".repeat(64))))
                .refuses("each item of 'otherwise' needs its own");
    }
}
