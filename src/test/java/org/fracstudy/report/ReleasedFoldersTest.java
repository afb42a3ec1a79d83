package org.fracstudy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fracstudy.Cli;
import org.fracstudy.Folders;
import org.fracstudy.Studies;
import org.fracstudy.report.folder.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users stored with earlier releases still opens whole. Never write such a folder again. A release may move a
 * calibrated value or a verdict on purpose, and then verify must list it; the published statistics below stay.
 */
class ReleasedFoldersTest {
    /** For each folder, patterns of the keys that a paper's formula fixes. */
    private static final Map<String, List<String>> PUBLISHED = Map.of(
            "0.1.0", List.of(",adf,.*,(statistic|p|lags)", ",elw,.*,(d|se|m)"),
            "0.1.0-arima", List.of(",robinson-forecast,x,simple (one-pole|arima),(forecast|rmse)\\.1"),
            "0.1.0-corrected", List.of(",adf,y,stated level,(statistic|p)", ",fmols,,stated .*,beta"),
            "0.1.0-cycles", List.of(",robinson-cycle,.*,white-noise none,(d1|d2|variance)"),
            "0.1.0-fcvar", List.of(",fcvar-rank,.*,(loglik|lr)", ",fcvar,.*,(d|b|loglik|alpha\\.\\d\\.1)"),
            "0.1.0-long", List.of(",sample,,,(n|first|last)"),
            "0.2.0",
                    List.of(
                            ",(adf|kpss),.*,(statistic|p)",
                            ",(gph|elw),.*,(d|se|m)",
                            ",fcvar-rank,.*,(loglik|lr)",
                            ",fcvar,.*,(d|b|loglik|alpha\\.\\d\\.1)"));

    private static final Pattern LISTED_NUMBER = Pattern.compile("(?m)^  ((?:[^,\\n]*,){5}[^,\\n]*): \\S+ -> \\S+$");

    /** Far beyond the tolerance between versions, whatever the statistic. */
    private static final double PLAINLY_DIFFERENT = 0.01;

    @TempDir
    Path today;

    static List<String> folders() throws IOException {
        try (Stream<Path> all = Files.list(Folders.RELEASED)) {
            return all.map(folder -> folder.getFileName().toString()).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("folders")
    void opensWholeKeepsItsPublishedNumbersAndListsWhatDiffers(String name) throws IOException {
        Path folder = Folders.RELEASED.resolve(name);
        Cli verify = Cli.run("verify", folder);
        List<String> listed = listed(verify);

        assertThat(verify.status()).as(verify.out() + verify.err()).isEqualTo(listed.isEmpty() ? 0 : 1);
        assertThat(verify.out().lines().filter(line -> line.startsWith("  ")))
                .as("nothing but numbers differs")
                .hasSameSizeAs(listed);
        assertThat(verify.out()).contains("Another version wrote this folder: fracstudy " + name.split("-")[0]);
        assertThat(verify.out().contains("CHANGELOG.md")).isEqualTo(!listed.isEmpty());

        Map<String, Double> stored = rows(folder);
        for (String pattern : PUBLISHED.get(name)) {
            assertThat(stored.keySet())
                    .filteredOn(key -> key.matches(".*" + pattern))
                    .as(pattern)
                    .isNotEmpty()
                    .noneMatch(listed::contains);
        }
        // Its bootstraps take half a minute, and the other folders show the rest.
        if (name.equals("0.1.0-corrected")) {
            return;
        }

        runAgain(folder, "csv");
        Map<String, Double> computed = rows(today);
        assertThat(stored.keySet())
                .filteredOn(key -> plainlyDiffer(stored.get(key), computed.getOrDefault(key, Double.NaN)))
                .allMatch(listed::contains);
        assertThat(listed).noneMatch(key -> Objects.equals(stored.get(key), computed.get(key)));

        assertThat(Cli.run("diff", folder, today).out().lines()).hasSizeBetween(1, 24);
        Cli diff = Cli.run("diff", "--all", folder, today);
        assertThat(diff.status()).as(diff.err()).isIn(0, 1);
        assertThat(diff.out()).doesNotContain("Inputs (SHA-256)");
        assertThat(listed(diff)).isEqualTo(listed);
    }

    @Test
    void aStoredPaperIsTypesetWithItsMarkdownBibliographyAndTemplate() throws IOException {
        Path folder = Folders.RELEASED.resolve("0.2.0");
        // The new report also replaces the old folder, of which it must know every file.
        Folders.released("0.2.0", today);
        runAgain(folder, "html");

        for (Path each : List.of(folder, today)) {
            assertThat(Studies.text(each))
                    .contains("The range measures volatility (Parkinson", "The extreme value method")
                    .contains("A second opinion", "By our own account, the memory is 0.");
        }
        assertThat(Manifest.read(today).version()).isNotEqualTo("0.2.0");
    }

    /** Earlier releases told such a file's code page by its words, and recorded it nowhere. */
    @Test
    void aDataFileThatNowNeedsAnEncodingIsVerifiedWithIt() throws IOException {
        Path folder = Folders.released("0.1.0-long", today);
        String pounds = Files.readString(folder.resolve("inputs/data/walk.csv")).replaceAll("(?m)^(-?)(\\d)", "$1£$2");
        Folders.restate(folder, "inputs/data/walk.csv", pounds.getBytes(Charset.forName("windows-1252")));

        assertThat(Cli.run("verify", folder).out()).contains("no longer runs", "add --encoding");
        assertThat(Cli.run("verify", folder, "--encoding", "windows-1252").out())
                .doesNotContain("no longer runs")
                .containsPattern("verifies|Numbers changed");
    }

    private void runAgain(Path folder, String format) {
        Path config = folder.resolve(Manifest.read(folder).inputs().get(0).path());
        Cli.run("run", config, "--data-dir", folder.resolve("inputs/data"), "--format", format, "--out", today)
                .succeeds();
    }

    private static List<String> listed(Cli command) {
        return LISTED_NUMBER
                .matcher(command.out())
                .results()
                .map(line -> line.group(1))
                .toList();
    }

    private static Map<String, Double> rows(Path folder) throws IOException {
        var rows = new HashMap<String, Double>();
        Files.readAllLines(folder.resolve("results.csv")).stream().skip(1).forEach(line -> {
            int comma = line.lastIndexOf(',');
            rows.put(line.substring(0, comma), Double.valueOf(line.substring(comma + 1)));
        });
        return rows;
    }

    private static boolean plainlyDiffer(double stored, double computed) {
        return Double.isNaN(computed) || Math.abs(stored - computed) > PLAINLY_DIFFERENT * (1 + Math.abs(stored));
    }
}
