package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.Cli;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.fracstudy.method.Samples;
import org.fracstudy.report.OneVoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockMarketStudyTest {
    private static final String ANALYSES = """
            analyses:
              - engle-granger: {series: [a, b]}
              - phillips-ouliaris: {series: [a, b]}
              - fmols: {series: [a, b]}
              - ccr: {series: [a, b]}
              - johansen: {series: [a, b], lags: 3}
              - gregory-hansen: {series: [a, b], models: [regime]}
              - cointegration-comparison: {series: [b, a]}
              - zivot-andrews: {series: [a]}
              - lee-strazicich: {series: [a], breaks: [1, 2]}
              - bai-perron: {series: [a]}
            """;

    @TempDir
    Path folder;

    @Test
    void meetsTheIndependentResultsAndSaysWhereTheTestsDisagree() throws IOException {
        String yaml = Files.readString(Path.of("config/stock-market-cointegration.yaml"));
        Path config = Cli.write(folder.resolve("study.yaml"), yaml + "inference: asymptotic\n");

        assertThat(Studies.meetsExpected(
                        Studies.run(config, Fixtures.data(), Path.of("data")), "stock-market-cointegration"))
                .isEqualTo(21);
        Cli.run(
                        "run",
                        Cli.write(config, yaml),
                        "--data-dir",
                        "data",
                        "--data-dir",
                        Fixtures.data(),
                        "--out",
                        folder.resolve("out"),
                        "--format",
                        "html")
                .succeeds();
        OneVoice.holdsIn(folder.resolve("out"));
        assertThat(Studies.text(folder.resolve("out")))
                .contains("Engle–Granger, Phillips–Ouliaris and Johansen do not reject; Gregory–Hansen rejects in")
                .doesNotContain("bootstrap of the cointegrated system");
    }

    @Test
    void findsAPlainRelationAndStatesTheDefaults() throws IOException {
        assertThat(report(120, "noise + walk", "walk"))
                .contains(
                        "Every classical test finds cointegration",
                        "chooses rank 1",
                        "chosen by BIC, up to 13",
                        "quadratic spectral kernel and Andrews’ automatic bandwidth");
    }

    @ParameterizedTest
    @CsvSource({
        "120, walk, walk, two of the series are identical",
        "120, 2 * walk + 1, walk, the series are collinear",
        "120, 0 * walk + 1, walk, the series is constant",
        "120, row, walk, the series is an exact straight line",
        "7, noise, walk, the sample is too short"
    })
    void degenerateSeriesGetAReasonAndNoNumber(int rows, String a, String b, String reason) throws IOException {
        assertThat(report(rows, a, b)).containsIgnoringCase(reason);
        assertThat(Files.readString(folder.resolve("out/results.csv")))
                .doesNotContain("engle-granger", "phillips", "fmols", "ccr", "johansen", "gregory");
    }

    private String report(int rows, String a, String b) throws IOException {
        double[] walk = Samples.integrated(1, rows, 3);
        double[] noise = Samples.integrated(0, rows, 2);
        Cli.write(
                folder.resolve("x.csv"),
                IntStream.range(0, rows)
                        .mapToObj(t -> (1900 + t) + "-01-01," + t + "," + walk[t] + "," + noise[t] + "\n")
                        .collect(Collectors.joining("", "date,row,walk,noise\n", "")));
        Path config = Cli.write(
                folder.resolve("study.yaml"),
                "title: Test\ndatasets: {x: {file: x.csv}}\nseries: {a: " + a + ", b: " + b + "}\n" + ANALYSES);
        Cli.run("run", config, "--out", folder.resolve("out"), "--format", "html")
                .succeeds();
        return Studies.text(folder.resolve("out"));
    }
}
