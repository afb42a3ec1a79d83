package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.Samples;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.study.files.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs every analysis on rescaled, shifted and degenerate series. */
class InvarianceTest {
    private static final int ROWS = 110;

    /** P-values, orders of integration, and whatever is chosen or decided. */
    private static final Pattern VERDICT = Pattern.compile(
            "(.*\\.)?(p|d|b|d1|d2|rank|lags|break|breaks|stable|period|poles|rejects|rejections|chosen|connected|cointegrated)(\\.calibrated)?");

    /** The searches agree to about this much along the flattest ridges. */
    private static final double SEARCH = 2e-3;

    @TempDir
    Path folder;

    @Test
    void theConfigListsEveryAnalysisOfData() {
        assertThat(run(series(1)).findings())
                .<Analysis<?>>map(Findings::analysis)
                .containsAll(Analyses.ALL.stream()
                        .filter(each -> each.scope() != Analysis.Scope.NOTHING)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void noVerdictMovesWithAUnitUnlessItsTableSaysSo(int seed) {
        double[][] x = series(seed);
        Results base = run(x);
        var random = new RandomStream(seed, 99);
        double scale = FastMath.pow(10, seed % 2 == 0 ? 9 + random.normal() : -9 + random.normal());

        assertThat(base.failures()).isEmpty();
        assertThat(moved(base, run(Matrices.scale(x, scale)), null)).isEmpty();
        double[][] apart = {Matrices.scale(x[0], 1e3), Matrices.scale(x[1], Math.sqrt(scale)), x[2]};
        assertThat(moved(base, run(apart), Text.worded(Cell.UNITS))).isEmpty();
        double[][] shifted = {
            Vectors.minus(x[0], 700 * random.normal()), Vectors.minus(x[1], -4e4), Vectors.minus(x[2], 9)
        };
        Results afterShift = run(shifted);
        assertThat(moved(base, afterShift, Text.worded(Cell.ORIGIN))).isEmpty();
        assertThat(moved(base, afterShift, null))
                .as("models without a level do move")
                .isNotEmpty();
    }

    static Stream<Arguments> degenerate() {
        double[][] x = series(3);
        Map<String, IntToDoubleFunction> shapes = new TreeMap<>(Map.of(
                "constant", t -> 5,
                "line", t -> 2 * t,
                "square", t -> t * t,
                "step", t -> t < 40 ? 0 : 1,
                "spike", t -> t == 50 ? 1 : 0,
                "alternating", t -> t % 2,
                "sine", t -> FastMath.sin(2 * Math.PI * t / 5),
                "exponential", t -> FastMath.pow(1.2, t),
                "copy", t -> x[1][t],
                "outlier", t -> t == 70 ? 1e12 : x[0][t]));
        shapes.put("frozen", t -> x[0][Math.min(t, 20)]);
        shapes.put("lagged copy", t -> x[1][Math.max(0, t - 1)]);
        shapes.put("huge", t -> 1e200 * x[0][t]);
        shapes.put("tiny", t -> 1e-200 * x[0][t]);
        return Stream.concat(
                shapes.entrySet().stream()
                        .map(shape -> Arguments.of(shape.getKey(), new double[][] {
                            IntStream.range(0, ROWS)
                                    .mapToDouble(shape.getValue())
                                    .toArray(),
                            x[1],
                            x[2]
                        })),
                IntStream.of(3, 9, 17, 26)
                        .mapToObj(rows -> Arguments.of(rows + " rows", SeriesArrays.slice(x, 0, rows))));
    }

    /** The limit only turns a hang into a failure. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("degenerate")
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void degenerateSeriesEndInNumbersOrReasonsAndAReport(String shape, double[][] x) throws IOException {
        Path out = folder.resolve("out");
        Cli.run("run", write(x), "--format", "html", "--out", out).succeeds();

        assertThat(Studies.text(out)).doesNotContain("NaN", "the program failed");
    }

    /** Two series that are fractionally cointegrated, and a stationary one. */
    private static double[][] series(int seed) {
        double[] x = Vectors.minus(Samples.integrated(1, ROWS, 3L * seed), -3);
        return new double[][] {
            Vectors.plus(Samples.integrated(0.2, ROWS, 3L * seed + 1), 0.8, x),
            x,
            Samples.integrated(0.3, ROWS, 3L * seed + 2)
        };
    }

    private Results run(double[][] x) {
        return Studies.run(write(x));
    }

    private Path write(double[][] x) {
        Studies.writeColumns(folder.resolve("data.csv"), "y,x,z", x);
        return Cli.write(folder.resolve("study.yaml"), Resources.text("/every-analysis.yaml"));
    }

    /** The verdicts that differ, apart from those of cells whose entry prints the excuse. */
    private static List<String> moved(Results before, Results after, Text excuse) {
        var moved = new ArrayList<String>();
        for (int i = 0; i < before.findings().size(); i++) {
            Findings<?> findings = before.findings().get(i);
            Run<?> later = after.findings().get(i).runs().get(0);
            for (Cell cell : findings.runs().get(0).cells()) {
                if (cell.notes().contains(excuse)) {
                    assertThat(findings.exhibits())
                            .anySatisfy(exhibit -> assertThat(exhibit.notes()).contains(excuse));
                    continue;
                }
                Cell other = later.cell(new SeriesName(cell.series()), cell.spec());
                cell.values().forEach((name, value) -> {
                    if (VERDICT.matcher(name).matches() && !(Math.abs(other.get(name) - value) <= SEARCH)) {
                        moved.add(findings.id() + " " + cell.series() + " " + cell.spec() + " " + name + ": " + value
                                + " to " + (other.ok() ? other.get(name) : other.failure()));
                    }
                });
            }
        }
        return moved;
    }
}
