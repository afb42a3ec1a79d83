package org.fracstudy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.audit.Worlds;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.study.files.Resources;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Renders the sentences that the example studies never need, on series that call for them. */
class WordingTest {
    private static final int ROWS = 600;
    /** What a slip in a template leaves behind. */
    private static final Pattern SLIP = Pattern.compile(
            " [,;]|(?<!\\.) \\.( |$)|\\.\\.( |$)|\\(\\)|\\b(in|for|the|and|of) (\\.|\\1\\b)|\\bone [a-z]+s\\.");

    @TempDir
    Path folder;

    static Stream<Arguments> cases() {
        return Stream.of(Resources.text("/wording/cases.txt").split("(?m)^== ", -1))
                .skip(1)
                .map(text -> {
                    List<String> lines = text.lines().toList();
                    Map<Boolean, List<String>> parts =
                            lines.stream().skip(1).collect(Collectors.partitioningBy(line -> line.startsWith("> ")));
                    return Arguments.of(
                            lines.get(0),
                            String.join("\n", parts.get(false)),
                            parts.get(true).stream()
                                    .map(line -> line.substring(2))
                                    .toList());
                });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theReportSaysWhatTheDataCallFor(String name, String yaml, List<String> words) throws IOException {
        Map<String, double[]> series = series();
        Studies.writeColumns(
                folder.resolve("data.csv"),
                String.join(",", series.keySet()),
                series.values().toArray(double[][]::new));
        Cli.write(
                folder.resolve("printed.csv"),
                "dataset,period,analysis,series,spec,statistic,printed,source\ndata,all,descriptive,noise,,mean,5.0,Table 1\n");
        assertThat(report("datasets: {data: data.csv}\n" + yaml)).contains(words);
    }

    @Test
    void aPriceThatRevertsFailsOnItsMemoryWhateverTheLags() throws IOException {
        double[][] x = Worlds.highsAndLows(new RandomStream(3, 0), 1500, 0, 0.45);
        double[] sum = Vectors.minus(Vectors.plus(x[0], 1, x[1]), x[0][0] + x[1][0]);
        double[] pull = Vectors.plus(FractionalFilter.difference(sum, 0.3), -1, sum);
        Studies.writeColumns(
                folder.resolve("data.csv"), "h,l", Vectors.plus(x[0], 0.5, pull), Vectors.plus(x[1], 0.5, pull));

        assertThat(report("""
                datasets: {data: data.csv}
                analyses:
                  - fcvar: &range {series: [h, l], name: range, rank: 1, beta: [1, -1], lags: 1}
                  - fcvar: {<<: *range, name: walk, d: 1}
                  - fcvar: {<<: *range, name: longer, d: 1, lags: 2}
                  - fcvar-comparison: {}
                """))
                .contains("A bootstrap test rejects", "that fails; the weights of the relation are not rejected")
                .doesNotContain("Their lags differ", "A likelihood-ratio test rejects");
    }

    @Test
    void seriesWithoutMemoryAreNotSaidToDriftApart() throws IOException {
        var random = new RandomStream(1, 0);
        Studies.writeColumns(folder.resolve("data.csv"), "x,y", random.normals(ROWS), random.normals(ROWS));

        assertThat(report("datasets: {data: data.csv}\nquestions: [cointegrated: [x, y], long-memory: x]"))
                .contains("no memory to share", "cointegrated weakly or not at all")
                .doesNotContain("drift far apart", "A no rules out a strong relation");
    }

    @Test
    void manyDatasetsAreComparedAndTheirFaultsNamed() throws IOException {
        for (int i = 0; i < 13; i++) {
            double[] range = Arrays.stream(integrated(i == 0 ? 1.6 : 0, i))
                    .limit(200)
                    .map(x -> FastMath.exp(x / 300))
                    .toArray();
            double[] low = Vectors.minus(Arrays.copyOf(integrated(1, 20 + i), 200), -500);
            if (i == 1) {
                Arrays.fill(range, 50, 58, 0);
            }
            Studies.writeColumns(
                    folder.resolve("markets/m" + i + ".csv"),
                    "high,low",
                    Vectors.plus(low, i == 2 ? 0 : 1, range),
                    low);
        }
        String study = "datasets: {all: {file: 'markets/*.csv'}}\nseries: {range: high - low}\n";
        assertThat(report(study + "questions: [memory-differs: range]"))
                .contains(
                        "differ between the datasets? Yes",
                        "There are no estimates for m2, because there is no range",
                        "m1: High equals low in 8 of 200 rows",
                        "more are in manifest.json");
        assertThat(
                        report(
                                study
                                        + "periods: {a: {to: 100}, b: {from: 101}}\ninference: asymptotic\nanalyses: [elw: {series: range}, memory-comparison: {series: range}]"))
                .contains("the memory d of range has a median of", "in samples 1 to 18 of");
        assertThat(report(study + """
    periods: {a: {to: 100}, b: {from: 101}}
    questions: [long-memory: range, stationary: range, mean-reverting: range, memory-changed: range, memory-differs: range]
    claims: [{says: It is not stationary., question: stationary, answer: no}]
    """))
                .contains(
                        "The estimate is higher in the period “b” than before",
                        "In the period “a” the memory is",
                        "The hypothesis is rejected",
                        "has a median of",
                        "There are warnings about the data (m1");
    }

    private String report(String yaml) throws IOException {
        Studies.writeHtml(folder, yaml);
        assertThat(Jsoup.parse(folder.resolve("out/report.html")).select("section > p, section > ul > li").stream()
                        .filter(each -> each.selectFirst("svg") == null)
                        .map(each -> each.text()))
                .noneMatch(text -> SLIP.matcher(text).find());
        OneVoice.holdsIn(folder.resolve("out"));
        return Studies.text(folder.resolve("out"));
    }

    private static double[] integrated(double d, int seed) {
        return FractionalFilter.difference(new RandomStream(seed, 0).normals(ROWS), -d);
    }

    private static double[] of(IntToDoubleFunction value) {
        return IntStream.range(0, ROWS).mapToDouble(value).toArray();
    }

    private static Map<String, double[]> series() {
        double[] walk = integrated(1, 1);
        double[] noise = integrated(0, 2);
        double[] half = integrated(1, 3);
        double[] d3 = integrated(0.3, 4);
        var series = new LinkedHashMap<String, double[]>();
        series.put("walk", walk);
        series.put("other", integrated(1, 5));
        series.put("third", integrated(1, 6));
        series.put("noise", noise);
        series.put("d3", d3);
        series.put("d45", integrated(0.48, 7));
        series.put("d7", integrated(0.7, 8));
        series.put("d15", integrated(1.5, 9));
        series.put("twin", Vectors.plus(integrated(0.3, 10), 1, d3));
        series.put("ar", Worlds.autoregression(0.7, Worlds.Shocks.NORMAL, new RandomStream(11, 0), ROWS));
        series.put("tied", Vectors.plus(walk, 1, integrated(0, 12)));
        series.put("slow", Vectors.plus(walk, 1, integrated(0.45, 13)));
        series.put("wild", of(t -> walk[t] + noise[t] * (t / 50 % 2 == 0 ? 0.3 : 3)));
        series.put("broken", of(t -> walk[t] + noise[t] + (t < 150 ? 0 : 60)));
        series.put("shifted", of(t -> noise[t] + (t < 300 ? 0 : 2)));
        series.put("late", of(t -> noise[t] + (t < 450 ? 0 : 2)));
        series.put("rising", of(t -> t < 300 ? noise[t] : half[t] - half[299]));
        series.put("falling", of(t -> t < 300 ? half[t] - half[299] : noise[t]));
        series.put("cycle", of(t -> noise[t] + 3 * FastMath.sin(2 * Math.PI * t / 5)));
        series.put("longer", of(t -> noise[t] + 3 * FastMath.sin(2 * Math.PI * t / 14)));
        return series;
    }
}
