package org.fracstudy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Every analysis at its defaults, on 2,500 and 25,000 simulated rows, against the limits of docs/performance.md. */
final class Scaling {
    private static final int SHORT = 2_500;
    private static final int LONG = 25_000;
    private static final double MOST_RATIO = 15;
    private static final double MOST_SECONDS = 30;

    private static final String STUDY = """
            datasets: {prices: prices-%d.csv}
            series: {high: log(high), low: log(low), range: log(high) - log(low)}
            analyses: [%s]
            """;

    private Scaling() {}

    /** The entries of each case by its name. Most analyses need only their series. */
    static Map<String, String> cases() {
        var cases = new LinkedHashMap<String, String>();
        add(cases, "series: high", "plot descriptive acf adf df-gls phillips-perron kpss zivot-andrews lee-strazicich");
        add(cases, "series: range", "persistence elw gph local-whittle two-step-elw hou-perron qu hurst periodogram");
        add(
                cases,
                "series: range",
                "memory-rolling memory-change memory-break memory-robustness arfima bai-perron fractional-break");
        add(cases, "series: range", "robinson robinson-cycle robinson-choice robinson-recursive");
        // With equal weights a test can fail for a negative variance, which a strict run takes for an error.
        add(cases, "series: range, window: bartlett", "robinson-forecast");
        String pair = "series: [high, low]";
        add(cases, pair, "memory-gap bayer-hanck narrow-band equality semiparametric-rank connectivity");
        add(cases, pair, "engle-granger phillips-ouliaris fmols ccr johansen gregory-hansen");
        add(cases, pair, "fcvar-lags fcvar-rank fcvar fcvar-hypotheses fcvar-residuals fcvar-responses");
        add(cases, pair, "fcvar-simulation fcvar-out-of-sample fcvar-robustness");
        add(cases, "series: high, regressor: low", "residual-test");
        add(cases, "memories: [[0.6, 0.6]]", "panel-simulation");
        // These read the results of others.
        cases.put("group-memory", "persistence: {series: [high, low, range]}, group-memory: {}");
        cases.put(
                "memory-comparison",
                cases.get("elw") + ", " + cases.get("fcvar") + ", memory-comparison: {series: range}");
        cases.put("fcvar-comparison", cases.get("fcvar") + ", fcvar-comparison: {}");
        cases.put("cointegration-comparison", cases.get("johansen") + ", cointegration-comparison: {" + pair + "}");
        cases.put("break-dates", cases.get("fractional-break") + ", break-dates: {}");
        // Not defaults, but what users wait for.
        cases.put("lee-strazicich, two breaks", "lee-strazicich: {series: high, breaks: 2}");
        cases.put("fcvar-rank, 199 replicates", "fcvar-rank: {" + pair + ", bootstrap: 199}");
        return cases;
    }

    private static void add(Map<String, String> cases, String options, String analyses) {
        Stream.of(analyses.split(" ")).forEach(name -> cases.put(name, name + ": {" + options + "}"));
    }

    /** Prints a line for each case whose line would hold the given words. */
    static void measure(String only) throws IOException, InterruptedException {
        Prices.write(ColdRun.WORK.resolve("prices-" + SHORT + ".csv"), 1, SHORT);
        Prices.write(ColdRun.WORK.resolve("prices-" + LONG + ".csv"), 1, LONG);
        for (var each : cases().entrySet()) {
            String name = "scaling: " + each.getKey();
            if (name.contains(only)) {
                double few = seconds(each.getValue(), SHORT);
                double many = seconds(each.getValue(), LONG);
                boolean over = Math.max(few, many) > MOST_SECONDS || many > MOST_RATIO * few;
                System.out.printf(
                        Locale.ROOT,
                        "%-40s %6.1f s %6.1f s %5.1f times%s%n",
                        name,
                        few,
                        many,
                        many / few,
                        over ? "  OVER THE LIMIT" : "");
            }
        }
    }

    private static double seconds(String entries, int rows) throws IOException, InterruptedException {
        Path config = Files.writeString(ColdRun.WORK.resolve("scaling.yaml"), STUDY.formatted(rows, entries));
        return ColdRun.of("512m", config.toString(), "--format=csv", "--strict").seconds();
    }
}
