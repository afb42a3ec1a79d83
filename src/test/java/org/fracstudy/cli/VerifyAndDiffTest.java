package org.fracstudy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fracstudy.Folders.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fracstudy.Cli;
import org.fracstudy.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyAndDiffTest {
    private static final String STUDY = """
            datasets: {sp500: {file: sp500.csv, share: true}}
            series: {range: log(high) - log(low)}
            periods: {p: {from: 2018}}
            analyses:
              - plot: {series: range}
              - gph: {series: range, bandwidths: 0.5}
            """;

    @TempDir
    Path folder;

    private Path run(String name, String yaml, String formats) {
        Path config = Cli.write(folder.resolve("study.yaml"), yaml);
        Cli.run("run", config, "--data-dir", "data", "--out", folder.resolve(name), "--format", formats)
                .succeeds();
        return folder.resolve(name);
    }

    private static String fails(Object... arguments) {
        Cli cli = Cli.run(arguments);
        assertThat(cli.status()).as(cli.out() + cli.err()).isEqualTo(1);
        return cli.out();
    }

    @Test
    void aFolderVerifiesAfterItIsMovedAndItsSourcesAreGone() throws IOException {
        Path moved = Files.move(run("out", STUDY, "html,tex"), folder.resolve("moved"));
        Files.delete(folder.resolve("study.yaml"));

        Cli.write(moved.resolve("tables/mine.csv"), "1");
        assertThat(Cli.run("verify", moved, "--threads", 1).succeeds().out()).contains("verifies", "tables/mine.csv");
        edit(moved.resolve("report.html"), "Findings", "Claims");
        assertThat(fails("verify", moved)).contains("report.html");
    }

    @Test
    void namesAChangedInputAndTheNumbersThatItMoves() throws IOException {
        Path out = run("out", STUDY, "csv");
        edit(out.resolve("inputs/data/sp500.csv"), "2879.219971", "2889.219971");

        assertThat(fails("verify", out)).contains("sp500.csv has the SHA-256", "sp500,p,gph,range,m=T^0.5,d: ");
        assertThat(fails("diff", run("intact", STUDY, "csv"), out)).contains("sp500.csv: ");
        Files.delete(out.resolve("inputs/data/sp500.csv"));
        assertThat(fails("verify", out)).contains("sp500.csv is missing");
    }

    @Test
    void namesAChangedNumberEvenIfTheManifestWasMadeToFit() throws IOException {
        Path out = run("out", STUDY, "csv");
        Folders.restate(out, "m=T^0.5,m,24", "m=T^0.5,m,25");

        assertThat(fails("verify", out)).contains("sp500,p,gph,range,m=T^0.5,m: 25 -> 24");
    }

    @Test
    void dataThatMayNotBeSharedStaysOutAndIsAskedFor() throws IOException {
        Path out = run("out", STUDY.replace("true", "false"), "html");

        assertThat(out.resolve("inputs/data")).doesNotExist();
        assertThat(out.resolve("figures").toFile().list()).containsExactly("plot-series1.svg");
        Cli.run("verify", out).refuses("sp500.csv", "--data-dir");
        Cli.run("verify", out, "--data-dir", "data").succeeds();
    }

    @Test
    void refusesAManifestThatIsAbsentNewerOrPointsOutside() throws IOException {
        Cli.run("verify", folder).refuses("manifest.json");
        Path out = run("out", STUDY, "csv");
        edit(out.resolve("manifest.json"), "\"inputs/study.yaml\"", "\"../study.yaml\"");
        Cli.run("verify", out).refuses("leaves the folder");
        edit(out.resolve("manifest.json"), "\"format\": 2", "\"format\": 99");
        Cli.run("verify", out).refuses("Upgrade");
        for (String damaged : new String[] {"", "null", "[]", "{\"program\": \"fracstudy\", \"format\": ["}) {
            Cli.write(out.resolve("manifest.json"), damaged);
            Cli.run("verify", out).refuses("manifest.json cannot be read", "Restore it");
        }
    }

    @Test
    void diffShowsSettingsAndNumbersButNotComments() {
        Path first = run("first", STUDY, "csv");
        Cli.run("diff", first, run("commented", "# A remark.\n" + STUDY, "csv")).succeeds();

        assertThat(fails("diff", "--all", first, run("second", STUDY.replace("2018", "2017"), "csv")))
                .contains("periods.p.from: 2018 -> 2017", "sp500,p,sample,,,n: 577 -> 828")
                .doesNotContain("Inputs");
        assertThat(fails("diff", "--all", first, run("third", STUDY.replace("0.5", "0.6"), "csv")))
                .contains("analyses[gph].gph.bandwidths: [0.5] -> [0.6]", "m=T^0.6,d: (absent) -> ");
    }
}
