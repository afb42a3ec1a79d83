package org.fracstudy.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.audit.Dirt;
import org.fracstudy.audit.Worlds;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.study.Results;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No yes or no rests on a few rows, a frozen stretch or interpolation. */
class DirtyDataTest {
    private static final int ROWS = 400;

    private static final List<DoubleUnaryOperator> SLIPS = List.of(
            value -> 100 * value,
            value -> 10 * value,
            value -> value / 10,
            value -> -value,
            value -> 0,
            value -> -999,
            value -> value + 10);

    @TempDir
    Path folder;

    private static double[] series(double d, int rows, RandomStream random) {
        return Dirt.rounded(Vectors.minus(Worlds.integrated(1, d, Shocks.NORMAL, random, rows)[0], -100), 3);
    }

    /** Monthly rows from January 1950. */
    private Path file(String header, double[]... columns) {
        return Cli.write(
                folder.resolve("data.csv"),
                IntStream.range(0, columns[0].length)
                        .mapToObj(t -> LocalDate.of(1950, 1, 1).plusMonths(t)
                                + Arrays.stream(columns)
                                        .map(column -> "," + column[t])
                                        .collect(Collectors.joining()) + "\n")
                        .collect(Collectors.joining("", "date," + header + "\n", "")));
    }

    /** The study without a config, less the analyses that decide nothing. */
    private Cli ask(Path file) {
        Cli init = Cli.run("init", file);
        return init.status() != 0
                ? init
                : Cli.run(
                        "run",
                        Cli.write(
                                folder.resolve("study.yaml"),
                                init.out().substring(0, init.out().indexOf("\nanalyses:"))),
                        "--format",
                        "csv",
                        "--out",
                        folder.resolve("out"));
    }

    private List<String> answers() throws IOException {
        return Files.readAllLines(folder.resolve("out/answers.csv")).stream()
                .skip(1)
                .map(line -> line.split(",")[4])
                .toList();
    }

    @Test
    void oneCorruptCellNeverGivesTheOppositeAnswerWithoutAnError() throws IOException {
        int settled = 0;
        for (int seed = 0; seed < 14; seed++) {
            var random = new RandomStream(26, seed);
            double[] x = series(new double[] {0, 0.35, 0.7, 1}[seed % 4], ROWS, random);
            double[] partner = Vectors.plus(series(seed % 2, ROWS, random), 1, x);
            double[][] columns = seed % 4 == 3 || seed % 8 == 2 ? new double[][] {x, partner} : new double[][] {x};
            String header = columns.length == 1 ? "x" : "x,y";
            ask(file(header, columns)).succeeds();
            List<String> clean = answers();
            int row = (int) (random.uniform() * ROWS);
            x[row] = SLIPS.get(seed % SLIPS.size()).applyAsDouble(x[row]);
            Cli dirty = ask(file(header, columns));
            if (x[row] == -999) {
                dirty.refuses("line " + (row + 2), "-999");
                continue;
            }
            dirty.succeeds();
            List<String> given = answers();
            assertThat(given).hasSameSizeAs(clean);
            for (int i = 0; i < clean.size(); i++) {
                assertThat(List.of(clean.get(i), given.get(i)).containsAll(List.of("yes", "no")))
                        .as("seed %d: %s", seed, dirty.out())
                        .isFalse();
                settled += given.get(i).equals("unclear") ? 0 : 1;
            }
        }
        assertThat(settled).isGreaterThan(30);
    }

    @Test
    void aWrongCellIsNamedInTheTerminalOnTheFirstPageAndBesideOtherEstimates() throws IOException {
        double[] x = series(0.35, 900, new RandomStream(1, 0));
        x[120] *= 100;
        Cli run = Cli.run("run", file("flow", x), "--format", "html", "--out", folder.resolve("out"))
                .succeeds();
        String named = "For flow, the answers set aside 1 extreme row (1960-01).";
        assertThat(run.out()).contains("Does flow have long memory? yes", named);
        assertThat(Jsoup.parse(folder.resolve("out/report.html"))
                        .select("section.summary")
                        .text()
                        .replace('\u00a0', ' '))
                .contains(named, "no verdict is given");
        assertThat(Studies.text(folder.resolve("out")))
                .contains("The estimates include 1 extreme row (1960-01)")
                .doesNotContain("do not tell it from");
    }

    @Test
    void zerosForMissingValuesAndAChangeOfUnitDecideNothing() {
        double[] zeros = series(0.35, 900, new RandomStream(1, 0));
        double[] units = zeros.clone();
        var random = new RandomStream(1, 1);
        Arrays.setAll(zeros, t -> random.normal() > 1.3 ? 0 : zeros[t]);
        Arrays.setAll(units, t -> t < 700 ? units[t] : 1000 * units[t]);
        for (double[] x : List.of(zeros, units)) {
            assertThat(ask(file("x", x)).succeeds().out()).contains("long memory? yes", "extreme rows");
        }
    }

    @Test
    void aFrozenStretchAndInterpolationDecideNothing() {
        double[] noise = series(0, 900, new RandomStream(2, 0));
        assertThat(ask(file("x", Dirt.frozen(noise, 119, 319))).succeeds().out())
                .contains("long memory? no", "200 repeated rows (1960-01 to 1976-08)");
        assertThat(ask(file("x", Dirt.rounded(Dirt.interpolated(noise, 3, new LinearInterpolator()), 3)))
                        .succeeds()
                        .out())
                .contains("long memory? no", "seemingly interpolated rows (throughout 1950-02 to", "50 quarters");
    }

    @Test
    void aSeriesThatIsFrozenAlmostThroughoutGetsNoAnswer() throws IOException {
        Cli run = ask(file("x", Dirt.frozen(series(1, ROWS, new RandomStream(3, 0)), 11, ROWS - 1)));
        assertThat(run.out() + run.err()).contains("388 repeated rows (1951-01 to 1983-04)");
        assertThat(answers()).containsOnly("unclear");
    }

    @Test
    void aRealCollapseIsNamedAndStopsNothing() {
        double[] jobs = Dirt.collapse(series(1, 860, new RandomStream(4, 0)), 843);
        assertThat(ask(file("jobs", Dirt.rounded(jobs, 2))).succeeds().out())
                .contains("stationary? no", "extreme rows (2020-04 to");
    }

    @Test
    void seasonsKeepTheirPlacesWhenARowIsSetAside() {
        double[] x = series(0, ROWS, new RandomStream(5, 0));
        Arrays.setAll(x, t -> x[t] + 10 * (t % 7));
        x[200] += 60;
        Results results = Studies.on(folder, "- persistence: {series: x}", "x", x);
        assertThat(Studies.value(results, "data,all,persistence,x,,set-aside")).isEqualTo(1);
        assertThat(Studies.value(results, "data,all,persistence,x,,seasons")).isEqualTo(7);
        assertThat(Studies.value(results, "data,all,persistence,x,,upper")).isLessThan(0.25);
    }
}
