package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.fracstudy.Cli;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.fracstudy.method.forecast.Backtest;
import org.fracstudy.numeric.Vectors;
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
    void thePriceDiscoveryRecipeSavesItsComponentsAndForecasts() throws IOException {
        String config = Files.readString(Path.of("config", "price-discovery.yaml"))
                        .replace("refit-every: 12", "refit-every: 100")
                        .replace("horizons: [1, 3, 12]", "horizons: [1, 3, 12, 500]")
                + "inference: asymptotic\n";
        Path out = folder.resolve("out");
        Cli.run(
                        "run",
                        Cli.write(folder.resolve("study.yaml"), config),
                        "--data-dir",
                        "data",
                        "--out",
                        out,
                        "--format",
                        "html")
                .succeeds();

        OneVoice.holdsIn(out);
        assertThat(Studies.text(out))
                .contains(
                        "Brent has the largest weight in the common trend",
                        "The largest weight is that of WTI in the model “one for one”",
                        "rejects a one-for-one relation",
                        "500 rows ahead need more than 1500 rows held out",
                        "Clark–West tests")
                .doesNotContain("not shown here");
        assertThat(out.resolve("manifest.json")).content().contains("all-components.csv", "all-forecasts-h12.csv");

        // Gonzalo and Granger's conditions: the parts add up, and the transitory ones leave the common trend alone.
        double[] brent = Arrays.stream(Fixtures.column(Path.of("data", "brent-wti.csv"), "Brent"))
                .skip(1)
                .map(StrictMath::log)
                .toArray();
        Function<String, double[]> part =
                name -> Fixtures.column(out.resolve("estimates/fcvar-main-oil-all-components.csv"), name);
        double weight = saved(out, "fcvar,,main,alpha-perp.1.1");
        assertThat(Vectors.plus(part.apply("brent.permanent"), 1, part.apply("brent.transitory")))
                .containsExactly(brent, within(1e-12));
        assertThat(Vectors.norm(Vectors.plus(
                        part.apply("brent.transitory"), (1 - weight) / weight, part.apply("wti.transitory"))))
                .isLessThan(1e-10);
        double[] relation = Vectors.plus(
                part.apply("brent.permanent"), saved(out, "fcvar,,main,beta.2.1"), part.apply("wti.permanent"));
        assertThat(Vectors.norm(Vectors.demean(relation))).isLessThan(1e-10);

        Function<String, double[]> ahead =
                name -> Fixtures.column(out.resolve("estimates/fcvar-out-of-sample-oil-all-forecasts-h3.csv"), name);
        double[] actual = ahead.apply("brent.actual");
        assertThat(ahead.apply("brent.random-walk"))
                .containsExactly(
                        Arrays.copyOfRange(brent, brent.length - 3 - actual.length, brent.length - 3), within(1e-12));
        assertThat(Backtest.rootMeanSquare(Vectors.plus(actual, -1, ahead.apply("brent.fcvar"))))
                .isCloseTo(saved(out, "fcvar-out-of-sample,brent,h=3,rmse"), within(1e-12));
    }

    private static double saved(Path out, String key) throws IOException {
        String start = "oil,all," + key + ",";
        return Files.readAllLines(out.resolve("results.csv")).stream()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(start.length())))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theRecipeForManyCountriesPrintsItsTablesAndKeepsALongOneInItsFile() throws IOException {
        String config = Files.readString(Path.of("config/many-countries.yaml"))
                        .replace(
                                "date-column: quarter",
                                "date-column: quarter\n    where: {country: [AUT, GER, JAP, NED]}")
                + "inference: asymptotic\n";
        Cli.write(
                folder.resolve("many-countries/results.ftl"),
                Files.readString(Path.of("config/many-countries/results.ftl")));
        Path out = folder.resolve("out");
        Path study = Cli.write(folder.resolve("study.yaml"), config);
        Cli.run("run", study, "--data-dir", "data", "--out", out, "--format", "html")
                .succeeds();

        OneVoice.holdsIn(out);
        assertThat(Studies.text(out))
                .contains("What do the 4 countries show together", "The mean memory of the group", "Netherlands")
                .containsPattern("The 4 countries tell as much about it as [12] independent")
                .doesNotContain("not shown here");

        Cli.write(study, config.replace("  templates:", "  longest-table: 3\n  templates:"));
        Cli.run("run", study, "--data-dir", "data", "--out", out, "--format", "html")
                .succeeds();

        assertThat(Studies.text(out))
                .contains("The file tables/orders.csv and")
                .doesNotContain("The order of integration d, with");
        assertThat(out.resolve("tables/orders.csv")).content().contains("Netherlands");

        Cli.write(study, config + "periods: {short: {to: 1974-12-31}}\n");
        assertThat(Cli.run("run", study, "--data-dir", "data", "--out", out, "--format", "html")
                        .err())
                .contains("it has 8 rows and needs 20")
                .doesNotContain("'hide'", "has no column");
        Cli.run("check", Cli.write(study, "datasets: {p: parity.csv}\nanalyses: [group-memory]"), "--data-dir", "data")
                .refuses("line 2", "Add a question");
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
