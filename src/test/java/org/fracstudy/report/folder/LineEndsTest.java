package org.fracstudy.report.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fracstudy.BrokenAnalysis;
import org.fracstudy.Cli;
import org.fracstudy.Folders;
import org.fracstudy.Shell;
import org.fracstudy.study.files.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineEndsTest {
    @TempDir
    Path folder;

    /** The config has Unix line ends. The data have those of Windows, and are pinned by their hash. */
    private Cli run(Path out, String copies) throws IOException {
        String data = Files.readString(Path.of("data/sunspots.csv")).replace("\n", "\r\n");
        Cli.write(folder.resolve("sunspots.csv"), data);
        String pinned = "{file: sunspots.csv, sha256: " + InputFile.sha256(data.getBytes(StandardCharsets.UTF_8)) + "}";
        Path config = Cli.write(
                folder.resolve("study.yaml"),
                "copies: " + copies + "\n" + BrokenAnalysis.STUDY.replace("sunspots.csv", pinned));
        return Cli.run("run", config, "--out", out, "--format", "html,tex");
    }

    /** Commits repo/out as on Windows, and returns it from a clone. */
    private Path throughGit(String attributes, boolean autocrlfInClone) throws IOException, InterruptedException {
        Cli.write(folder.resolve("repo/.gitattributes"), attributes + "\n");
        new Shell(folder).needing("git").run("""
                export GIT_CONFIG_NOSYSTEM=1
                git init -q repo
                git -C repo -c core.autocrlf=true add .
                git -C repo -c user.name=Editor -c user.email=editor@example.org commit -q -m Results
                git clone -q -c core.autocrlf=%s repo clone
                """.formatted(autocrlfInClone)).succeeds();
        return folder.resolve("clone/out");
    }

    @ParameterizedTest
    @CsvSource({"'', true", "* text=auto, true", "* text=auto, false", "*.csv text eol=crlf, false"})
    void aFolderSurvivesGit(String attributes, boolean autocrlf) throws IOException, InterruptedException {
        run(folder.resolve("repo/out"), "originals").succeeds();
        Path clone = throughGit(attributes, autocrlf);

        assertThat(Cli.run("verify", clone).succeeds().out()).hasLineCount(1);
        assertThat(clone.resolve("inputs/data/sunspots.csv")).hasSameBinaryContentAs(folder.resolve("sunspots.csv"));
        assertThat(clone.resolve("results.csv")).hasSameBinaryContentAs(folder.resolve("repo/out/results.csv"));
    }

    /** With autocrlf the clone has CRLF in all that was written with LF; without, LF in the data. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lineEndsChangedAnywayAreOneLineAndBlockNothing(boolean autocrlf) throws IOException, InterruptedException {
        Path out = folder.resolve("repo/out");
        String copies = autocrlf ? "used" : "originals";
        run(out, copies).succeeds();
        Files.delete(out.resolve(".gitattributes"));
        Path clone = throughGit("", autocrlf);

        assertThat(Cli.run("verify", clone).succeeds().out())
                .containsOnlyOnce("The line ends of")
                .contains("The numbers agree.")
                .doesNotContain(".csv");
        Cli.run("diff", out, clone).succeeds();
        run(clone, copies).succeeds();
    }

    @Test
    void soAreThoseOfAReleasedFolder() throws IOException, InterruptedException {
        Folders.released("0.1.0-fcvar", folder.resolve("repo/out"));
        Path clone = throughGit("* text=auto", true);
        assertThat(Files.readString(clone.resolve("results.csv"))).contains("\r\n");

        assertThat(Cli.run("verify", clone).out())
                .containsOnlyOnce("The line ends of")
                .doesNotContain(".csv", "Files changed", "Inputs changed");
        run(clone, "originals").succeeds();
    }

    @Test
    void anEditDoesNotHideBehindThem() throws IOException {
        Path out = folder.resolve("out");
        run(out, "originals").succeeds();
        Folders.edit(out.resolve("results.csv"), "\n", "\r\n");
        Folders.edit(out.resolve("results.csv"), ",n,309", ",n,310");

        assertThat(Cli.run("verify", out).out())
                .contains("n: 310 -> 309", "does NOT verify")
                .doesNotContain("The numbers agree");
        run(out, "originals").refuses("results.csv (edited)");
    }

    @Test
    void aBinaryFileWithChangedLineEndsIsBroken() {
        String hash = InputFile.sha256(new byte[] {0, '\n'});

        assertThat(StoredFile.of(new byte[] {0, '\r', '\n'}, hash).state()).isEqualTo(StoredFile.State.CHANGED);
    }
}
