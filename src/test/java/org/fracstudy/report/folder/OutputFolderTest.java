package org.fracstudy.report.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fracstudy.BrokenAnalysis;
import org.fracstudy.Cli;
import org.fracstudy.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFolderTest {
    @TempDir
    Path folder;

    private Cli run(String formats) {
        Path config = Cli.write(folder.resolve("study.yaml"), BrokenAnalysis.STUDY);
        return Cli.run("run", config, "--data-dir", "data", "--out", folder.resolve("a/out"), "--format", formats);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a name there cannot hold a carriage return")
    void lockAndResourceFilesAreNotForeign() {
        Path out = folder.resolve("a/out");
        Cli.write(out.resolve(".DS_Store"), "x");
        run("csv").succeeds();
        List.of("~$results.csv", ".~lock.results.csv#", "._README.md", "inputs/.DS_Store", "Icon\r", "__MACOSX/x/y")
                .forEach(name -> Cli.write(out.resolve(name), "x"));

        assertThat(Cli.run("verify", out).succeeds().out()).hasLineCount(1);
        assertThat(run("csv").succeeds().err()).doesNotContain("Removed");
        List.of("Icon", "~notes.txt", ".notes").forEach(name -> Cli.write(out.resolve(name), "mine"));
        run("csv").refuses(".notes, Icon, ~notes.txt");
    }

    @Test
    void aRunWithFewerFormatsNamesWhatItRemoves() throws IOException {
        assertThat(run("html,tex").succeeds().err()).doesNotContain("Removed");

        assertThat(run("tex").succeeds().err()).contains("this one does not: report.html.");
        assertThat(run("csv").succeeds().err()).contains("macros.tex", "6 of tables/*.tex");
        assertThat(Files.readString(folder.resolve("a/out/run.log"))).contains("removed tables/gph.tex\n");
        assertThat(RemovedFiles.notes(List.of("a.pdf", "t/1.tex", "t/2.tex", "t/3.tex", "t/4.tex", "t/5.csv")))
                .singleElement()
                .asString()
                .contains("a.pdf, 4 of t/*.tex, t/5.csv.");
    }

    /** The config has a mistake, so the message shows that the folder was checked before the study was even read. */
    @ParameterizedTest
    @CsvSource({"a, a/new/out", "a, a/out", "a/out, a/out", "a/out/inputs, a/out"})
    void aFolderWithoutWritePermissionIsCalledThat(String locked, String out) throws IOException, InterruptedException {
        run("csv").succeeds();
        Cli.write(folder.resolve("study.yaml"), "analyses: [nonsense]");
        var shell = new Shell(folder).installed();
        String limited = "";
        if (shell.run("id -u").out().strip().equals("0")) {
            // Root may write anywhere, unless it gives up that right.
            limited = "setpriv --bounding-set=-dac_override --inh-caps=-dac_override ";
            assumeTrue(shell.run(limited + "true").status() == 0, "as root, needs setpriv");
        }
        shell.run("chmod a-w " + locked).succeeds();
        Cli cli = shell.run(limited + shell.javaJar() + " run study.yaml --threads 1 --out " + out);
        shell.run("chmod u+w " + locked).succeeds();

        assertThat(cli.status()).as(cli.err()).isEqualTo(1);
        assertThat(cli.err())
                .contains("no permission to write in " + folder.toRealPath().resolve(locked) + ".", "--out")
                .doesNotContain("Exception", "nonsense");
        Cli.run("verify", folder.resolve("a/out")).succeeds();
    }
}
