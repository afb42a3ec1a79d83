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

    @Test
    void aRevisionIsFollowedThroughEditedKeysAndLabels() {
        var random = new Random(5);
        double[] x = random.doubles(600, -1, 1).toArray();
        Arrays.parallelPrefix(x, 0, 300, Double::sum);
        Studies.writeColumns(folder.resolve("a.csv"), "x", x);
        String study = """
                abstract: A long opening, which goes on for well over sixty letters, and then {{ a,p,elw,x,m=T^0.6,d | 1 }}.
                datasets: {a: a.csv}
                periods: {p: {from: 1, to: 300, label: Early}}
                inference: asymptotic
                analyses: [elw: {series: x, bandwidths: [0.6]}, adf: {series: x, lags: 0}]
                report:
                  sections: [text.md, tables]
                  tables:
                    mine: {rows: series, across: period, columns: {result: "elw,*,d", show: stars}}
                """;
        String text = """
                Twice: {{ a,p,elw,x,m=T^0.6,d }} and $d = {{ a,p,elw,x,m=T^0.6,d | 2 }}$.

                | Of | Bandwidth |
                |---|---|
                | x | {{ a,p,elw,x,m=T^0.6,m }} |
                """;
        Cli.write(folder.resolve("text.md"), text);
        Path before = run("before", study, "md");
        Cli.write(folder.resolve("text.md"), "New: {{ a,p,sample,,,n }}.\n\n" + text.replace("0.6", "0.7"));
        Path after = run(
                "after",
                study.replace("0.6", "0.7").replace("1, to: 300, label: Early", "301, to: 600, label: Late"),
                "md");

        assertThat(Cli.run("diff", before, after).out())
                .containsPattern("abstract: \\.\\.\\..*m=T\\^0.6.* -> \\.\\.\\..*m=T\\^0.7")
                .containsSubsequence(
                        "mine, x, Late (was Early): *** -> no star",
                        "Quotes affected: 2",
                        "abstract, text.md:3: {{ a,p,elw,x,m=T^0.7,d | 1 }}: ",
                        "(its key had 'm=T^0.6')",
                        "text.md:7: {{ a,p,elw,x,m=T^0.7,m }}: 30 -> 54",
                        "Flips in tests that no table or quote shows: 1",
                        "Table 1 (own-table)")
                .doesNotContain("adf x");
        assertThat(Cli.run("diff", "--all", before, after).out())
                .contains("a p adf x level p: does not reject", "Quotes affected: 4");
    }
}
