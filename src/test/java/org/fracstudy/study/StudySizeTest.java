package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.Cli;
import org.fracstudy.cli.Main;
import org.fracstudy.input.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudySizeTest {
    @TempDir
    Path folder;

    @Test
    void theDatasetsOfARunShareItsLimits() {
        var size = new StudySize();
        size.add("a", StudySize.ANALYSES * Limits.heaps(), StudySize.VALUES * Limits.heaps());
        assertThatThrownBy(() -> size.add("b", 0, 1))
                .hasMessageContainingAll("b takes the run over", "values", "5,000,000 for each 512 MiB");
        assertThatThrownBy(() -> size.add("c", 1, 0)).hasMessageContaining("4,000 for each 512 MiB");
    }

    /** The limits follow the heap, so these need a Java of their own. */
    @ParameterizedTest
    @CsvSource({"1001,9,4000", "5,16001,16000"})
    void aRunBeyondThemIsRefusedInTheHeapThatTheManualStates(int columns, int rows, int limit) throws Exception {
        var random = new Random(1);
        Path data = Cli.write(
                folder.resolve("x.csv"),
                IntStream.rangeClosed(0, rows)
                        .mapToObj(t -> IntStream.range(0, columns)
                                .mapToObj(i -> t == 0 ? "s" + i : random.nextInt(999) + ".25")
                                .collect(Collectors.joining(",")))
                        .collect(Collectors.joining("\n", "", "\n")));
        refuses(data, "csv", String.format(Locale.ROOT, "limit of %,d", limit));
    }

    @Test
    void resultsThatFitAreRefusedOnlyAsAReport() throws Exception {
        var random = new Random(1);
        var text = new StringBuilder("ticker,date,high,low\n");
        for (int row = 0; row < 120 * 20; row++) {
            text.append("T" + row / 20 + ",2020-03-" + (10 + row % 20) + "," + (105 + random.nextInt(5)) + ","
                    + (100 + random.nextInt(5)) + "\n");
        }
        refuses(
                Cli.write(folder.resolve("x.csv"), text.toString()),
                "pdf",
                "A report takes the run over its limit of 4,000");
    }

    private void refuses(Path data, String format, String message) throws Exception {
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        data.toString(),
                        "--format",
                        format,
                        "--out",
                        folder.resolve("out").toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(message);
        assertThat(run.waitFor()).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
