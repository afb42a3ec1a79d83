package org.fracstudy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    private static final String SMALL = """
            datasets: {sp500: sp500.csv}
            series: {range: log(high) - log(low)}
            periods: {long: {from: 2019, to: 2019}, short: {from: 2019-01-02, to: 2019-01-04}}
            analyses:
              - gph: {series: range}
            """;

    @TempDir
    Path folder;

    private Cli run(String yaml, String... more) {
        var arguments = new ArrayList<Object>(List.of(
                "run",
                Cli.write(folder.resolve("study.yaml"), yaml),
                "--data-dir",
                "data",
                "--out",
                folder.resolve("out")));
        arguments.addAll(List.of(more));
        return Cli.run(arguments.toArray());
    }

    @Test
    void aFailedSampleLeavesTheRestWholeAndFailsOnlyAStrictRun() throws IOException {
        Cli cli = run(SMALL, "--format", "html").succeeds();

        assertThat(cli.err()).contains("No estimate for sp500, short, gph, range, m=T^0.5: ");
        assertThat(Files.readString(folder.resolve("out/results.csv")))
                .contains("sp500,long,gph,range,m=T^0.5,d,")
                .doesNotContain("sp500,short,gph");
        assertThat(Studies.text(folder.resolve("out"))).contains("two estimates failed", "too short");
        assertThat(Files.readString(folder.resolve("out/README.md")))
                .containsPattern(
                        "## Failed estimates[^#]*\\| sp500 \\| short \\| gph \\| range \\| m=T\\^0.5 \\| .*too short")
                .contains("## To get the program", "java -jar fracstudy.jar", "Java 17")
                .doesNotContain("http");
        assertThat(run(SMALL, "--format", "csv", "--strict").status()).isEqualTo(1);
        assertThat(folder.resolve("out/report.html")).doesNotExist();
    }

    @Test
    void aMistakeLeavesEarlierOutputUntouched() throws IOException {
        run(SMALL, "--format", "csv").succeeds();
        byte[] before = Files.readAllBytes(folder.resolve("out/manifest.json"));

        run(SMALL.replace("gph", "gpg")).refuses("study.yaml, line 5", "Did you mean 'gph'?");
        Cli.write(folder.resolve("bad.csv"), "date,high,low\n2019-01-02,2,1\n2019-01-03,1,2\n");
        run(SMALL.replace("sp500.csv", "bad.csv")).refuses("bad.csv", "line 3", "bad-rows");

        assertThat(folder.resolve("out/manifest.json")).hasBinaryContent(before);
    }

    @Test
    void neverReplacesFilesThatItDidNotWrite() throws IOException {
        run(SMALL, "--format", "csv").succeeds();
        Path notes = Cli.write(folder.resolve("out/inputs/notes.txt"), "mine");
        run(SMALL, "--format", "csv").refuses("inputs/notes.txt");
        assertThat(notes).hasContent("mine");

        Files.delete(notes);
        Cli.write(folder.resolve("out/README.md"), "my edit");
        run(SMALL, "--format", "csv").refuses("README.md (edited)");
    }

    @Test
    void recoversFromAKillAtAnyPointOfTheSwap() throws IOException {
        run(SMALL, "--format", "csv").succeeds();
        Files.move(folder.resolve("out"), folder.resolve(".out.fracstudy-old"));
        Cli.write(folder.resolve(".out.fracstudy-new-999999999/results.csv"), "half a fi");

        run(SMALL.replace("gph", "gpg")).refuses("gpg");
        assertThat(folder.resolve("out/results.csv")).exists();
        run(SMALL, "--format", "csv").succeeds();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out", "study.yaml");
    }

    @Test
    void explainsBadUsage() {
        Cli.run().refuses("Usage");
        Cli.run("run").refuses("FILE");
        Cli.run("run", "absent.yaml").refuses("absent.yaml");
        run(SMALL, "--format", "word").refuses("html, pdf, tex, docx, md, csv");
        run(SMALL, "--threads", "0").refuses("--threads");
        run(SMALL, "--data-dir", "nowhere").refuses("nowhere");
        assertThat(Cli.run("--version").succeeds().out()).matches("fracstudy \\d+\\.\\d+\\.\\d+\\s+");
    }
}
