package org.fracstudy.report.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What diff opens with. */
class DiffSummaryTest {
    private static final String STUDY = """
            datasets: {a: a.csv}
            series: {x: walk, z: noise}
            questions: [mean-reverting: x]
            analyses:
              - elw: {series: [x, z], bandwidths: [0.6, 0.65, 0.7, 0.75, 0.8]}
              - adf: {series: x, lags: 0}
              - descriptive: {series: z}
            report:
              sections: [text.md, elw, descriptive, tables]
              tables:
                mine: {rows: series, columns: {heading: ELW, result: "elw,m=T^0.6,d", show: stars}}
            """;

    @TempDir
    Path folder;

    private Path run(String name, String study, String format) {
        Path out = folder.resolve(name);
        Cli.run("run", Cli.write(folder.resolve("study.yaml"), study), "--format", format, "--out", out)
                .succeeds();
        return out;
    }

    @Test
    void aWalkThatBecomesNoiseFlipsItsAnswerTestStarsTablesAndQuotes() {
        var random = new Random(5);
        double[] noise = random.doubles(400, -1, 1).toArray();
        double[] walk = random.doubles(400, -1, 1).toArray();
        Arrays.parallelPrefix(walk, Double::sum);
        Studies.writeColumns(folder.resolve("a.csv"), "walk,noise", walk, noise);
        Cli.write(
                folder.resolve("text.md"),
                "# Text\n\n{{ a,all,elw,x,m=T^0.6,d | 1 }} and {{ a,all,elw,z,m=T^0.6,d }}.\n");
        Path before = run("before", STUDY, "html");
        Path after = run(
                "after",
                STUDY.replace("x: walk", "x: 2 * noise").replace("report:", "  - gph: {series: z}\nreport:"),
                "html");

        Cli diff = Cli.run("diff", before, after);
        assertThat(diff.status()).isEqualTo(1);
        assertThat(diff.out().lines()).hasSizeLessThanOrEqualTo(24);
        assertThat(diff.out())
                .containsSubsequence(
                        "series.x: walk -> 2 * noise",
                        "analyses[gph]: added",
                        "a all mean-reverting x: no -> yes",
                        "mine, x, ELW: *** -> no star",
                        "of which the first",
                        "{{ a,all,elw,x,m=T^0.6,d | 1 }}: ",
                        "(elw)",
                        "(mine)",
                        "--all")
                .doesNotContain("descriptive", "elw,z", "elw z", "mine, z");
        assertThat(Cli.run("diff", "--all", before, after).out())
                .containsPattern("a all adf x level p: does not reject \\(0\\.\\d+\\) -> rejects \\(<0\\.0")
                .contains("gph.bandwidths: (absent)", "a,all,elw,x,m=T^0.6,d: ");
        assertThat(Cli.run("diff", before, run("plain", STUDY.replace("0.65, ", ""), "csv"))
                        .out())
                .contains("No answer, verdict or star flipped.", "0 moved, 0 new")
                .doesNotContain("affected");
    }
}
