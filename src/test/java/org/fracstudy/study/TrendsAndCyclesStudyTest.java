package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.Cli;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.report.OneVoice;
import org.fracstudy.report.render.Typesetter;
import org.fracstudy.report.tables.DescribedExhibits;
import org.fracstudy.study.replication.Comparison.Status;
import org.fracstudy.study.replication.Replication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrendsAndCyclesStudyTest {
    private static final Path CONFIG = Path.of("config/trends-and-cycles.yaml");
    private static final String FORECAST = """
            datasets: {own: {file: own.csv}}
            analyses:
              - robinson-forecast: {series: [y], ar: [0], terms: [trend, level-break], longest-cycle: 12, holdout: 9, horizon: 3, test-horizons: [2]}
            """;

    @TempDir
    Path folder;

    @Test
    void meetsTheIndependentResultsAndExplainsEveryDifference() throws IOException {
        Path out = folder.resolve("out");
        Results results = PrintedNumbers.run(quick(Files.readString(CONFIG)), out, Fixtures.data());

        // The table of break dates gives the year before the first of the new regime.
        assertThat(PrintedNumbers.coverTheReplicationIn(
                        out,
                        row -> Double.parseDouble(row.get("value"))
                                - (row.get("statistic").equals("first-year") ? 1 : 0)))
                .isGreaterThan(600);
        assertThat(Studies.value(results, "shiller,1871-2010,robinson-recursive,dividends,,outside.withheld"))
                .isEqualTo(1);
        assertThat(Studies.text(out)).contains("But for dividends in");
        assertThat(Studies.text(out).contains("The two bands hold jointly"))
                .isEqualTo(Files.readString(out.resolve("tables/robinson-cycle.csv"))
                        .contains("(lower)"));
        assertThat(Studies.meetsExpected(results, "trends-and-cycles")).isEqualTo(45);
        assertThat(results.faults()).extracting(fault -> fault.key().spec()).containsOnly("ar2 level-slope-break");
        assertThat(Replication.check(results))
                .filteredOn(each -> each.status() == Status.MATCHES)
                .hasSizeGreaterThanOrEqualTo(65);
        // The paper prints 1976; the old regime ends with 1975.
        assertThat(Studies.value(
                        results, "shiller,1871-2010,break-dates,dividends,bai-perron mean difference,first-year"))
                .isEqualTo(1976);
        assertThat(Replication.check(results))
                .noneMatch(
                        each -> each.status() == Status.DIFFERS && each.note().isEmpty());
    }

    @Test
    void readsShillersWorkbookAsDownloaded() throws IOException {
        Files.copy(Fixtures.forms().resolve("shiller_chapt26.xlsx"), folder.resolve("chapt26.xlsx"));
        Results results = Studies.run(quick(Files.readString(CONFIG)));

        assertThat(Studies.meetsExpected(results, "trends-and-cycles")).isEqualTo(45);
    }

    @Test
    void aLongSampleSaysHowItWasSearchedAndTheKeyOfOldConfigsIsPassedOver() throws IOException {
        double[] y = Vectors.cumulative(0, new RandomStream(5, 0).normals(3000));
        // A jump that dates the break, and outweighs every other change.
        Arrays.setAll(y, t -> y[t] + (t < 1500 ? 0 : 100));
        String analyses = """
                - robinson-choice: {series: y, ar: [], ma: 1, terms: intercept, cycle: false%1$s}
                - fractional-break: {series: y, trim: 0.45%1$s}
                inference: asymptotic""";
        for (String key : List.of("", ", exhaustive: true")) {
            Path out = folder.resolve("out" + key.length());
            Cli.run("run", Studies.config(folder, analyses.formatted(key), "y", y), "--out", out, "--format", "html")
                    .succeeds();

            assertThat(Files.readAllLines(out.resolve("results.csv")))
                    .contains("data,all,fractional-break,y,,break,1500");
            String text = Studies.text(out);
            assertThat(text).contains("MA(1)", "rest on a few rows");
            assertThat(List.of(text.contains("steps of 0.1"), text.contains("found at five dates")))
                    .containsOnly(true);
        }
    }

    @Test
    void aTableOfPublishedBandsHasNoCautionOnTheCalibratedOnes() {
        Results results = Studies.run(folder, """
                datasets: {np: {file: nelson-plosser.csv, periods: {p: {from: 1900, to: 1988}}}}
                analyses: [{robinson: {series: interest, ar: 2, terms: [none, intercept]}}]
                report:
                  tables:
                    published: {rows: [spec], columns: [{result: "p,robinson,interest,lower", show: published}]}
                    calibrated: {rows: [spec], columns: [{result: "p,robinson,interest,lower"}]}
                """);
        Map<String, String> tables = new HashMap<>();
        DescribedExhibits.of(results, Typesetter.formulas()).forEach(table -> tables.put(table.id(), table.toString()));

        assertThat(tables.get("calibrated")).containsPattern("end of the range|separate pieces");
        assertThat(tables.get("published")).doesNotContain("end of the range", "separate pieces");
    }

    /** The values are from an independent implementation of the formula. */
    @Test
    void bloomfieldErrorsMeetTheIndependentResultsOnInflation() {
        Path config = Cli.write(folder.resolve("study.yaml"), """
        datasets:
          inflation: {file: us-cpi-goods-services.csv, series: {x: 100 * diff(log(goods_sa))}}
        analyses:
          - robinson: {series: x, ar: [], bloomfield: 1, terms: intercept}
        """);
        Results results = Studies.run(config, Fixtures.data());

        assertThat(Stream.of("d", "lower", "upper")
                        .mapToDouble(
                                key -> Studies.value(results, "inflation,all,robinson,x,bloomfield1 intercept," + key))
                        .toArray())
                .containsExactly(new double[] {0.1660640733, 0.1111090708, 0.2376642675}, within(1e-6));
    }

    @Test
    void theChoiceFindsSeasonalErrorsAndTheReportNamesThem() throws IOException {
        double[] u = new RandomStream(4, 0).normals(600);
        for (int t = 4; t < u.length; t++) {
            u[t] += 0.7 * u[t - 4];
        }
        String model = "{series: y, ar: 0, bloomfield: 1, seasonal-ar: 1, seasons: 4, terms: intercept";
        Path config = Studies.config(
                folder,
                "- robinson: " + model + "}\n- robinson-choice: " + model + ", cycle: false}",
                "y",
                FractionalFilter.difference(u, -1));
        Results results = Studies.run(config);
        Cli.run("run", config, "--out", folder.resolve("out"), "--format", "html")
                .succeeds();

        assertThat(Studies.value(results, "data,all,robinson-choice,y,chosen,seasonal-ar-order"))
                .isEqualTo(1);
        assertThat(Studies.value(results, "data,all,robinson-choice,y,chosen,seasonal-ar.1"))
                .isCloseTo(0.7, within(0.09));
        assertThat(Studies.text(folder.resolve("out"))).contains("seasonal AR(1)", "Bloomfield(1)", "Robinson’s tests");
    }

    /** The study with one length of cycle, which spares most of its time. */
    private Path quick(String yaml) {
        return Cli.write(
                folder.resolve("study.yaml"),
                yaml.replace("longest-cycle: 15", "shortest-cycle: 8\n      longest-cycle: 8")
                        .replace("robinson-choice: *model", "robinson-choice: {<<: *model, ar: [0]}")
                        .replace("robinson-cycle: &model", "robinson-cycle: &model\n      ar: [0]")
                        .replace("holdout: 25", "holdout: 2, cycle: false")
                        .replace("horizon: 25", "horizon: 25\n      cycle: false"));
    }

    @Test
    void forecastsNeverSeeTheHoldout() {
        double[] y = Arrays.copyOf(Fixtures.column(Path.of("data", "sunspots.csv"), "\"SUNACTIVITY\""), 70);
        Results before = forecast(y);
        Arrays.fill(y, 61, 70, 500);
        Results after = forecast(y);

        for (String model :
                List.of("one-pole", "one-pole-break", "two-poles", "two-poles-break", "arima", "arima-break")) {
            String key = "own,all,robinson-forecast,y," + model;
            assertThat(Studies.value(after, key + ",forecast.3")).isEqualTo(Studies.value(before, key + ",forecast.3"));
            assertThat(Studies.value(after, key + ",rmse.3")).isGreaterThan(Studies.value(before, key + ",rmse.3"));
        }
    }

    /** A random walk with drift extends the chord from the first observation to the origin. */
    @Test
    void forecastErrorsAreAlignedWithTheirTargets() {
        double[] y = Arrays.copyOf(Fixtures.column(Path.of("data", "sunspots.csv"), "\"SUNACTIVITY\""), 70);
        write(y);
        Results results =
                Studies.run(folder, FORECAST.replace("longest-cycle: 12", "cycle: false, arima: {y: [0, 0]}"));

        double[] errors = IntStream.rangeClosed(60, 66)
                .mapToDouble(t -> y[t + 3] - y[t] - 3 * (y[t] - y[0]) / t)
                .toArray();
        assertThat(Studies.value(results, "own,all,robinson-forecast,y,arima,rmse.3"))
                .isCloseTo(Vectors.norm(errors) / Math.sqrt(7), within(1e-9));
    }

    @Test
    void reportsWhatItCanAndSaysWhyTheRestFailed() throws IOException {
        Path config = Cli.write(folder.resolve("study.yaml"), """
                datasets: {sun: {file: sunspots.csv}}
                series: {y: SUNACTIVITY, flat: 0 * SUNACTIVITY + 1}
                periods: {long: {to: 1799}, short: {to: 1709}}
                analyses:
                  - robinson: &model {series: [y, flat], ar: [0], terms: [intercept, level-break], break: 1750}
                  - robinson-cycle: &cycle {<<: *model, longest-cycle: 14}
                  - fractional-break: {series: [y, flat]}
                  - break-dates: {}
                  - robinson-choice: *cycle
                  - robinson-recursive: {<<: *cycle, holdout: 3}
                  - robinson-forecast: {<<: *cycle, holdout: 12, horizon: 2, test-horizons: [1], arima: {y: [1, 0]}}
                """);
        Cli.run("run", config, "--data-dir", "data", "--out", folder.resolve("out"), "--format", "html")
                .succeeds();

        OneVoice.holdsIn(folder.resolve("out"));
        assertThat(Studies.text(folder.resolve("out")))
                .contains(
                        "The best model of trend and cycle has a cycle for y",
                        "series is constant",
                        "sample is too short")
                .doesNotContain("NaN", "fault to report");
    }

    private Results forecast(double[] y) {
        write(y);
        return Studies.run(folder, FORECAST);
    }

    private void write(double[] y) {
        var rows = new StringBuilder("year,y\n");
        IntStream.range(0, y.length)
                .forEach(t -> rows.append(1900 + t).append(',').append(y[t]).append('\n'));
        Cli.write(folder.resolve("own.csv"), rows.toString());
    }
}
