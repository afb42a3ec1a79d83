package org.fracstudy.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What {@code make bench} runs: warm fits under JMH, then whole runs of the installed program from a cold start. */
public final class Benchmarks {
    private static final Path WORK = ColdRun.WORK;
    private static final String DATA = System.getProperty("fracstudy.data", "");
    private static final String AGAINST = System.getProperty("fracstudy.against", "");
    private static final String SAMPLE = """
            datasets: {sp500: sp500.csv}
            series: {high: log(high), low: log(low)}
            periods: {decade: {from: 2003, to: 2012}}
            analyses:
              - %s
            """;

    private final String only;

    private Benchmarks(String only) {
        this.only = only;
    }

    /** An argument keeps only the measurements whose names hold it. */
    public static void main(String[] arguments) throws Exception {
        Files.createDirectories(WORK);
        var benchmarks = new Benchmarks(String.join(" ", arguments));
        benchmarks.warm();
        benchmarks.cold();
        Scaling.measure(benchmarks.only);
    }

    private void warm() throws RunnerException {
        if (!"warm".contains(only)) {
            return;
        }
        var options = new OptionsBuilder()
                .include(FcvarBenchmark.class.getName())
                .include(BreakBenchmark.class.getName())
                .include(ArfimaBenchmark.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .verbosity(VerboseMode.SILENT);
        for (var result : new Runner(options.build()).run()) {
            var score = result.getPrimaryResult();
            System.out.printf(
                    Locale.ROOT,
                    "%-58s %8.1f ms (+/- %.1f)%n",
                    "warm " + score.getLabel(),
                    score.getScore(),
                    score.getScoreError());
        }
    }

    private void cold() throws IOException, InterruptedException {
        String csv = "--format=csv";
        time(
                "inspect, 2,500 rows",
                9,
                new ColdRun(
                        "512m",
                        List.of(
                                "inspect",
                                Prices.write(WORK.resolve("prices.csv"), 1, 2_500)
                                        .toString())));
        time("S&P 500 study, csv", 9, "512m", "config/high-low.yaml", csv);
        time("S&P 500 study, all formats", 3, "512m", "config/high-low.yaml");
        study("five markets, HTML and PDF", "high-low", "--format=html,pdf");
        watch("html");
        watch("html,pdf");
        analysis(
                "rank test, 999 bootstrap replicates",
                "fcvar-rank: {series: [high, low], deterministic: none, initial-values: 70, bootstrap: 999}");
        prices("one ticker, 2,500 rows", 3, 1, 2_500);
        prices("one ticker, 25,000 rows", 3, 1, 25_000);
        prices("one ticker, 1,000 rows", 3, 1, 1_000);
        prices("41 tickers of 1,000 rows", 1, 41, 1_000);
        time(
                "one ticker, 2,500 rows, no config, PDF",
                3,
                "512m",
                Prices.write(WORK.resolve("prices.csv"), 1, 2_500).toString(),
                "--format=pdf");
        prices("500 tickers of 2,500 rows", 1, 500, 2_500);
        for (String name : List.of(
                "political-support",
                "stock-market-cointegration",
                "trends-and-cycles",
                "fractal-connectivity",
                "panel-volatility")) {
            study(name + ", all formats", name);
        }
        time("tour, all formats", 1, "512m", "config/tour.yaml");
        time("panel-simulation, all formats", 1, "512m", "config/panel-simulation.yaml");
    }

    /** From saving a Markdown file of the five-market study to the new output. */
    private void watch(String formats) throws IOException, InterruptedException {
        String name = "five markets, watched, " + formats;
        if (DATA.isEmpty() || !name.contains(only)) {
            return;
        }
        String study = Files.readString(Path.of("config/high-low.yaml"));
        Path config = Files.writeString(
                WORK.resolve("watched.yaml"),
                study.replace("sections: [high-low/summary,", "sections: [high-low/summary, text.md,"));
        Path text = Files.writeString(WORK.resolve("text.md"), "Draft.");
        Process process = ColdRun.of(
                        "512m",
                        config.toString(),
                        "--data-dir",
                        DATA,
                        "--data-dir=data",
                        "--watch",
                        "--format=" + formats)
                .builder()
                .start();
        try (BufferedReader out = process.inputReader()) {
            double[] seconds = new double[8];
            for (int i = 0; i < seconds.length; i++) {
                long start = System.nanoTime();
                if (out.lines()
                        .filter(line -> line.startsWith("Watching") || line.startsWith("error"))
                        .findFirst()
                        .orElseThrow()
                        .startsWith("error")) {
                    throw new IllegalStateException(name + " failed");
                }
                seconds[i] = (System.nanoTime() - start) / 1e9;
                Files.writeString(text, "Draft " + i + ".");
            }
            Arrays.sort(seconds, 1, seconds.length);
            System.out.printf(
                    Locale.ROOT,
                    "%-58s %8.2f s  (median of %d edits)%n",
                    name,
                    seconds[seconds.length / 2],
                    seconds.length - 1);
        } finally {
            process.destroy();
        }
    }

    private void study(String name, String config, String... more) throws IOException, InterruptedException {
        if (DATA.isEmpty() && name.contains(only)) {
            System.out.println(name + ": skipped, needs make bench DATA=dir");
            return;
        }
        time(
                name,
                3,
                "512m",
                Stream.concat(Stream.of("config/" + config + ".yaml", "--data-dir", DATA), Stream.of(more))
                        .toArray(String[]::new));
    }

    private void analysis(String name, String entry) throws IOException, InterruptedException {
        Path config = Files.writeString(WORK.resolve("analysis.yaml"), SAMPLE.formatted(entry));
        time(name + ", T = 2,517", 3, "512m", config.toString(), "--data-dir=data", "--format=csv", "--strict");
    }

    private void prices(String name, int runs, int tickers, int days) throws IOException, InterruptedException {
        if (name.contains(only)) {
            time(
                    name + ", no config, csv",
                    runs,
                    "1g",
                    Prices.write(WORK.resolve("prices.csv"), tickers, days).toString(),
                    "--format=csv");
        }
    }

    private void time(String name, int runs, String heap, String... arguments)
            throws IOException, InterruptedException {
        time(name, runs, ColdRun.of(heap, arguments));
    }

    private void time(String name, int runs, ColdRun run) throws IOException, InterruptedException {
        if (!name.contains(only)) {
            return;
        }
        double[] seconds = new double[runs];
        double[] ratios = new double[runs];
        for (int i = 0; i < runs; i++) {
            seconds[i] = run.seconds();
            // In turn, since the machine's speed drifts.
            ratios[i] = AGAINST.isEmpty() ? 0 : seconds[i] / run.in(AGAINST).seconds();
        }
        Arrays.sort(seconds);
        Arrays.sort(ratios);
        System.out.printf(
                Locale.ROOT,
                "%-58s %8.2f s  (median of %d, heap %s)%s%n",
                name,
                seconds[runs / 2],
                runs,
                run.heap(),
                AGAINST.isEmpty() ? "" : String.format(Locale.ROOT, "  %.2f of the other's time", ratios[runs / 2]));
    }
}
