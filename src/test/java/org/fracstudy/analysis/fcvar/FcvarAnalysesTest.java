package org.fracstudy.analysis.fcvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FcvarAnalysesTest {
    private static final String PRICES = """
            title: Test
            datasets: {sp500: sp500.csv}
            series: {high: log(high), low: log(low), range: log(high) - log(low)}
            periods: {p: {from: 2008-01-01, to: 2012-12-31}}
            analyses:
            """;

    @TempDir
    Path folder;

    private static double value(Results results, String key) {
        return Studies.value(results, "sp500,p," + key);
    }

    @Test
    void readsEquationsWithTermsOnBothSides() {
        List<SeriesName> series = List.of(new SeriesName("x"), new SeriesName("y"));

        Restriction restriction = Restriction.parse("2*beta.x.2 - 1 = -0.5 beta.2.1 + rho.1 + 3");

        assertThat(restriction.weights(series, 2)).containsExactly(0, 0.5, -1, 2, 0, 0);
        assertThat(restriction.value()).isEqualTo(4);
        assertThat(restriction.equation(series, 2)).hasToString("$2\\beta_{1,2} + 0.5\\beta_{2,1} - \\rho_{1} = 4$");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            restrictions: [beta.1.1]                      | is not a linear equation
            restrictions: [beta.1.1 * beta.2.1 = 1]       | is not a linear equation
            restrictions: [beta.3.1 = 0]                  | there is no series '3'
            restrictions: [beta.1.2 = 0]                  | the rank is 1
            restrictions: [alpha.1.1 = 1]                 | has a constant
            restrictions: [alpha.1.1 = beta.1.1]          | links alpha to beta
            restrictions: [beta.1.1 = 1, beta.high = 2]   | contradict
            restrictions: [alpha.high = 0, alpha.low = 0] | less than the cointegrating rank
            restrictions: [rho.1 = 0]                     | restricted-constant
            rank: tests, beta: [1, -1]                    | need a number
            bootstrap: 99                                 | there are none
            subtract-first-row: true                      | deterministic: none
            """)
    void checkRefusesWhatCannotBeEstimated(String keys, String message) {
        Path config = Cli.write(folder.resolve("study.yaml"), PRICES + "- fcvar: {series: [high, low], " + keys + "}");

        Cli.run("check", config, "--data-dir", "data").refuses("study.yaml", message);
    }

    /** NumPy 1.24 and SciPy's Nelder-Mead, with the direct filter. */
    @Test
    void theStandardErrorsOnABoundAreThoseOfTheModelThatImposesIt() {
        Results results = Studies.run(folder, PRICES + """
                - fcvar: {series: [high, low], name: free}
                - fcvar: {series: [high, low], name: equal, orders: equal}
                - fcvar: {series: [high, low], name: short, lags: 0}
                """);

        assertThat(value(results, "fcvar,,free,b")).isCloseTo(0.650275, within(1e-4));
        assertThat(value(results, "fcvar,,free,loglik")).isCloseTo(8086.809732, within(1e-4));
        assertThat(value(results, "fcvar,,short,d")).isCloseTo(1.096665, within(1e-4));
        for (String error : List.of("d.se", "b.se", "alpha.1.1.se")) {
            assertThat(value(results, "fcvar,,free," + error))
                    .isCloseTo(value(results, "fcvar,,equal," + error), within(1e-4));
        }
        assertThat(results.cautions().toString()).contains("lies on the bound b = d");
    }

    @Test
    void waysOfWritingOneModelAgree() {
        Results results = Studies.run(folder, PRICES + """
                - fcvar-lags: &model {series: [high, low], max-lags: 1, deterministic: none, initial-values: 60}
                - fcvar-rank: *model
                - fcvar: {<<: *model, name: chosen, rank: tests, lags: bic}
                - fcvar: {<<: *model, name: known, beta: [1, -1]}
                - fcvar: {<<: *model, name: written, restrictions: [beta.high = -beta.low]}
                - fcvar: {<<: *model, name: shifted, beta: [1, -1], subtract-first-row: true}
                - fcvar: {<<: *model, name: early, beta: [1, -1], initial-values: 10}
                - fcvar-robustness: {<<: *model, beta: [1, -1], other-initial-values: [10], window: 1258, windows: 2}
                """);

        assertThat(value(results, "fcvar,,chosen,lags")).isEqualTo(value(results, "fcvar-lags,,,lags.bic"));
        assertThat(value(results, "fcvar,,chosen,rank")).isEqualTo(value(results, "fcvar-rank,,,rank"));
        assertThat(value(results, "fcvar,,written,lr")).isCloseTo(value(results, "fcvar,,known,lr"), within(1e-6));
        assertThat(value(results, "fcvar-robustness,,first-row,lr")).isEqualTo(value(results, "fcvar,,shifted,lr"));
        assertThat(value(results, "fcvar-robustness,,N=10,lr")).isEqualTo(value(results, "fcvar,,early,lr"));
        assertThat(value(results, "fcvar-robustness,,window=1,end")).isEqualTo(20121228);
        assertThat(value(results, "fcvar-robustness,,window=1,d"))
                .isCloseTo(value(results, "fcvar,,known,d"), within(0.002));
    }

    /**
     * statsmodels 0.13.5: VECM(k_ar_diff=1, deterministic="ci") on the first 1,007 rows, iterated from each later row. The
     * HAR and ARFIMA errors are from NumPy and SciPy.
     */
    @Test
    void forecastsOutOfSampleAsAPeerDoes() {
        Results results = Studies.run(folder, PRICES + """
                - fcvar-out-of-sample: &model {series: [high, low], horizons: [5], combinations: {range: [1, -1]}}
                - fcvar-out-of-sample:
                    {<<: *model, name: same, d: 1, b: 1, deterministic: restricted-constant, initial-values: 2, refit-every: 100}
                """);

        assertThat(value(results, "fcvar-out-of-sample,range,h=5,n")).isEqualTo(248);
        assertThat(value(results, "fcvar-out-of-sample,range,h=5,vecm.rmse")).isCloseTo(0.0046751813, within(1e-8));
        assertThat(value(results, "fcvar-out-of-sample,range,h=5,random-walk.rmse"))
                .isCloseTo(0.0058938452, within(1e-8));
        assertThat(value(results, "fcvar-out-of-sample,range,h=5,har.rmse")).isCloseTo(0.0046800605, within(1e-9));
        assertThat(value(results, "fcvar-out-of-sample,range,h=5,arfima.rmse")).isCloseTo(0.0046516660, within(1e-8));
        assertThat(value(results, "fcvar-out-of-sample,high,same h=5,vecm.ratio"))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void theDefaultForPricesIgnoresTheirUnit() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("data/sp500.csv"));
        var estimates = IntStream.of(1, 1000)
                .mapToObj(unit -> defaultOrders(lines, unit))
                .toList();

        assertThat(estimates.get(0)).hasSize(8);
        assertThat(estimates.get(1)).containsExactly(estimates.get(0), within(1e-5));
    }

    private double[] defaultOrders(List<String> lines, int unit) {
        List<String> header = List.of(lines.get(0).split(",", -1));
        String rows = lines.subList(1, 1001).stream()
                .map(line -> line.split(",", -1))
                .map(cells -> cells[0] + "," + Double.parseDouble(cells[header.indexOf("high")]) / unit + ","
                        + Double.parseDouble(cells[header.indexOf("low")]) / unit)
                .collect(Collectors.joining("\n", "date,high,low\n", "\n"));
        Path out = folder.resolve("out" + unit);
        Cli.run("run", Cli.write(folder.resolve(unit + "/prices.csv"), rows), "--out", out, "--format", "csv")
                .succeeds();
        try {
            return Files.readAllLines(out.resolve("results.csv")).stream()
                    .filter(line -> line.matches(".*,fcvar,,[a-z-]+,[db],.*"))
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void everyAnalysisReportsOnGoodShortAndIdenticalSeries() throws IOException {
        Path config = Cli.write(folder.resolve("study.yaml"), """
                title: Test
                datasets:
                  sp500: sp500.csv
                  twins: {file: sp500.csv, series: {low: log(high) - 1}}
                series: {high: log(high), low: log(low)}
                periods: {year: {from: 2003-01-01, to: 2003-12-31}, weeks: {from: 2003-01-01, to: 2003-01-20}}
                analyses:
                - local-whittle: {series: [high]}
                - two-step-elw: {series: [high]}
                - memory-robustness: {series: [high], bandwidths: [0.5, 0.6]}
                - fcvar-lags: &model {series: [high, low], lags: 0, max-lags: 1}
                - fcvar-rank: {<<: *model, bootstrap: 19}
                - fcvar: {<<: *model, beta: [1, -1], bootstrap: 19, forecast: 3, show: [estimates, likelihood, roots]}
                - fcvar: {<<: *model, name: none, rank: 0, d: 1, show: [diagnostics, likelihood, roots]}
                - fcvar-comparison: {}
                - fcvar-residuals: *model
                - fcvar-responses: {<<: *model, horizon: 3, shocks: unit}
                - fcvar-simulation: {<<: *model, replicates: 10}
                - fcvar-out-of-sample: {<<: *model, horizons: [1]}
                - fcvar-robustness: {<<: *model, other-initial-values: [0, 5], window: 200, windows: 2}
                """);
        Path out = folder.resolve("out");

        Cli.run("run", config, "--data-dir", "data", "--out", out, "--format", "html")
                .succeeds();

        assertThat(Studies.text(out))
                .contains("identical or collinear", "FCVAR forecasts", "rolling windows", "Coverage")
                .doesNotContain("the program failed", "NaN");
        assertThat(Files.readAllLines(out.resolve("results.csv")))
                .contains(
                        "sp500,year,fcvar-responses,high,,response.0.1,1",
                        "sp500,year,fcvar-responses,high,,response.0.2,0");
    }
}
