package org.fracstudy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.numeric.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    private static final String STUDY = """
  datasets: {data: data.csv}
  questions: [stationary: x]
  analyses: [elw: {series: x}, gph: {series: y}]
  report: {sections: [summary, text.md, elw, gph]}
  """;

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();
    private int passes;

    /** The limit only turns a hang into a failure. */
    @Test
    @Timeout(120)
    void computesOnlyWhatChangedAndWritesWhatAFreshRunWould() throws Exception {
        double[] x = new RandomStream(1, 0).normals(200);
        Studies.writeColumns(folder.resolve("data.csv"), "x,y", x, new RandomStream(2, 0).normals(200));
        Path config = Cli.write(folder.resolve("study.yaml"), STUDY);
        var watching = new Thread(() -> Main.run(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                "run",
                config.toString(),
                "--watch",
                "--format=html",
                "--out=" + folder.resolve("out")));
        watching.start();
        try {
            assertThat(nextPass()).contains("cannot find text.md");
            assertThat(after("text.md", "First words.")).contains("note: 3 of");
            assertThat(after("text.md", "Other words.")).contains("note: 0 of");
            assertThat(after("text.md", "@nobody")).contains("text.md, line 1", "output is kept");
            assertThat(Studies.text(folder.resolve("out"))).contains("Other words.");
            Path foreign = Cli.write(folder.resolve("out/report.aux"), "");
            assertThat(after("text.md", "Refused words.")).contains("report.aux");
            assertThat(after("text.md", "Refused again.")).contains("report.aux");
            Files.delete(foreign);
            assertThat(nextPass()).contains("note: 0 of");
            assertThat(after("text.md", "Last words.")).contains("note: 0 of");
            assertThat(after("study.yaml", STUDY.replace("{series: y}", "{series: y, bandwidths: 0.7}")))
                    .contains("note: 1 of");
            assertThat(after(
                            "data.csv",
                            Files.readString(Studies.writeColumns(
                                    folder.resolve("new.csv"), "x,y", x, new RandomStream(3, 0).normals(200)))))
                    .contains("note: 1 of");
        } finally {
            watching.interrupt();
            watching.join();
        }
        Cli.run("run", config, "--format=html", "--out", folder.resolve("fresh"))
                .succeeds();
        assertThat(folder.resolve("out/manifest.json")).hasSameBinaryContentAs(folder.resolve("fresh/manifest.json"));
    }

    private String after(String file, String text) throws IOException, InterruptedException {
        Files.move(Cli.write(folder.resolve("next"), text), folder.resolve(file), StandardCopyOption.ATOMIC_MOVE);
        return nextPass();
    }

    private String nextPass() throws InterruptedException {
        String[] parts;
        while ((parts = err.toString().split("Watching for changes", -1)).length < passes + 2) {
            Thread.sleep(20);
        }
        return parts[passes++];
    }
}
