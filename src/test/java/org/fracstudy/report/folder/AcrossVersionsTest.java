package org.fracstudy.report.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fracstudy.BrokenAnalysis;
import org.fracstudy.BrokenAnalysis.Fault;
import org.fracstudy.Cli;
import org.fracstudy.Folders;
import org.fracstudy.study.Key;
import org.fracstudy.study.Progress;
import org.fracstudy.study.files.Resources;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The old folder is today's, relabelled as 0.1.0's and then changed, so that no real change bears on it. */
class AcrossVersionsTest {
    private static final String STUDY = """
            datasets: {sunspots: sunspots.csv}
            series: {x: sqrt(SUNACTIVITY)}
            periods: {early: {to: 1849}, late: {from: 1850}}
            analyses:
              - gph: {series: x, bandwidths: 0.5}
              - adf: {series: x, lags: 1}
              - adf: {series: x, lags: 3, name: long}
            overrides: [{period: late, adf: {name: long, lags: 2}}]
            """;
    private static final String D = "sunspots,early,gph,x,m=T^0.5,d";
    private static final String M = "sunspots,early,gph,x,m=T^0.5,m";

    @TempDir
    Path folder;

    private Path old;

    @BeforeEach
    void writeAnOldFolder() throws IOException {
        old = run("old", STUDY);
        relabel(old);
    }

    private static void relabel(Path out) throws IOException {
        Folders.edit(
                out.resolve("manifest.json"), "\"version\": \"" + Resources.version() + "\"", "\"version\": \"0.1.0\"");
    }

    private Path run(String name, String yaml) {
        Path config = Cli.write(folder.resolve("study.yaml"), yaml);
        Cli.run("run", config, "--data-dir", "data", "--out", folder.resolve(name), "--format", "csv")
                .succeeds();
        return folder.resolve(name);
    }

    private String row(String key) throws IOException {
        return Files.readAllLines(old.resolve("results.csv")).stream()
                        .filter(line -> line.startsWith(key + ","))
                        .findFirst()
                        .orElseThrow()
                + "\n";
    }

    private String moved(String key, double by) throws IOException {
        return key + "," + (Double.parseDouble(row(key).substring(key.length() + 1)) + by) + "\n";
    }

    private Verification verify() {
        return Verification.of(old, List.of(), Progress.SILENT);
    }

    @Test
    void aSmallMoveAndAnAddedRowAreNoDifferences() throws IOException {
        Folders.restate(old, row(D), moved(D, 5e-5));
        Folders.restate(old, row(M), "");
        String note = "1 number within the tolerance between versions, and 1 that only the later version gives";

        assertThat(Cli.run("verify", old).succeeds().out()).contains(note);
        Path today = run("today", STUDY);
        assertThat(Cli.run("diff", old, today).succeeds().out()).contains(note, "fracstudy 0.1.0 wrote");
        assertThat(Cli.run("diff", today, old).succeeds().out()).contains(note);

        Folders.restate(old, row(D), moved(D, 2e-4));
        assertThat(verify().differences().lines()).anyMatch(line -> line.contains(D + ": "));
        assertThat(Cli.run("diff", old, today).status()).isEqualTo(1);
    }

    @Test
    void aVerdictThatIsNowWithheldIsADifference() {
        var p = Key.of(List.of("a", "all", "adf", "x", "level", "p"));
        var withheld = Key.of(List.of("a", "all", "adf", "x", "level", "p.withheld"));
        assertThat(NumberComparison.acrossVersions(Map.of(p, "0.01"), Map.of(p, "0.01", withheld, "1"))
                        .differing())
                .containsExactly(withheld);
    }

    @Test
    void withinOneVersionEveryDigitAndRowCounts() throws IOException {
        Path changed = run("changed", STUDY);
        Folders.restate(changed, row(D), moved(D, 1e-9));
        Folders.restate(changed, row(M), "");

        assertThat(Cli.run("verify", changed).out()).contains(D + ": ", M + ": (absent)", "does NOT verify");
        assertThat(Cli.run("diff", changed, run("today", STUDY)).out()).contains("Numbers: 2");
    }

    @Test
    void aSettingThatTheOlderVersionLackedIsNoDifferenceButTheUsersChangesAre() throws IOException {
        Folders.edit(old.resolve("manifest.json"), "\"decimals\": 3,", "");
        Folders.edit(old.resolve("manifest.json"), "\"deterministic\": \"constant\",", "");
        Path today = run("today", STUDY);
        Cli.run("diff", old, today).succeeds();
        Cli.run("diff", today, old).succeeds();

        String more = STUDY.replace("{from: 1850}", "{from: 1850, to: 2008}")
                        .replace("analyses:", "analyses:\n  - gph: {series: x, name: again}")
                + "report: {decimals: 4}";
        assertThat(Cli.run("diff", old, run("more", more)).out())
                .contains("periods.late.to: (absent) -> 2008", "[gph again]", "report.decimals: (absent) -> 4")
                .doesNotContain("deterministic");
    }

    @Test
    void aChangedOrWithdrawnResultFailsAndPointsToTheChangelog() throws IOException {
        assertThat(Cli.run("verify", old).succeeds().out())
                .contains("Another version wrote this folder: fracstudy 0.1.0")
                .doesNotContain("CHANGELOG");

        Folders.restate(old, row(D), moved(D, 0.1) + D + ".old,1.5\n");
        Cli verify = Cli.run("verify", old);
        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.out())
                .contains("Numbers changed (stored -> computed): 2", D + ": ", D + ".old: 1.5 -> (absent)")
                .contains("Another version wrote this folder: fracstudy 0.1.0", "CHANGELOG.md", "does NOT verify");
        assertThat(Cli.run("diff", old, run("today", STUDY)).out()).contains("Numbers: 2", "CHANGELOG.md");
    }

    @Test
    void aStudyThatThisVersionRefusesIsADifferenceAndItsFilesAreStillChecked() throws IOException {
        Folders.restate(old, "inputs/study.yaml", "lags: 1", "lags: -1");
        Files.delete(old.resolve("README.md"));

        Cli verify = Cli.run("verify", old);
        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.out())
                .contains("The study no longer runs", "lags", "README.md is missing", "0.1.0", "CHANGELOG.md")
                .doesNotContain("Inputs changed");
    }

    @Test
    void theToleranceExcusesNoTampering() throws IOException {
        Path results = old.resolve("results.csv");
        String original = Files.readString(results);
        for (String forged : List.of(moved(D, 0.1), moved(D, 1e-9), "")) {
            Folders.edit(results, row(D), forged);
            assertThat(verify().differences().lines()).contains("  " + results + " is not what the manifest lists");
            Files.writeString(results, original);
        }
        Folders.edit(old.resolve("manifest.json"), "\"results.csv\"", "\"other.csv\"");
        Cli.run("verify", old).refuses("no SHA-256 of results.csv");
    }

    @Test
    void aProgramErrorFailsVerifyThoughEveryStoredNumberAgrees() {
        Verification verification = new Verifier(old, BrokenAnalysis.loader(Fault.CELL, "gph"::equals))
                .verify(List.of(), null, Progress.SILENT);

        assertThat(verification.passes()).isFalse();
        assertThat(verification.differences().lines())
                .containsExactly(
                        "Errors in fracstudy itself: 2",
                        "  sunspots, early, gph, broken (IllegalArgumentException)",
                        "  sunspots, late, gph, broken (IllegalArgumentException)");
    }
}
