package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fracstudy.Cli;
import org.fracstudy.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real series on which the field has a firm finding, answered as a run without a config answers them. */
class CanonTest {
    @TempDir
    Path folder;

    @Test
    void mostFirmFindingsAreReachedAndNoneIsContradicted() {
        Path canon = Fixtures.data().toAbsolutePath().resolveSibling("canon");
        var answers = new HashMap<String, List<CSVRecord>>();
        var outcomes = new TreeMap<String, String>();
        for (CSVRecord finding : rows(canon.resolve("canon.csv"))) {
            if (finding.get("firmness").equals("firm")) {
                String question = finding.get("question");
                String answer =
                        answers.computeIfAbsent(finding.get("file"), file -> answers(canon.resolve(file))).stream()
                                .filter(row -> row.get("question").equals(question))
                                .filter(row -> question.equals("cointegrated")
                                        || row.get("series").equals(finding.get("series")))
                                .findFirst()
                                .orElseThrow()
                                .get("answer");
                outcomes.put(
                        finding.get("file") + " " + question,
                        answer.equals(finding.get("accepted")) ? "reached" : answer);
            }
        }
        assertThat(outcomes).hasSize(33).doesNotContainValue("yes").doesNotContainValue("no");
        assertThat(Collections.frequency(outcomes.values(), "reached"))
                .as(outcomes.toString())
                .isGreaterThanOrEqualTo(24);
    }

    private List<CSVRecord> answers(Path file) {
        String config = Cli.run("init", file).succeeds().out();
        Path questions = Cli.write(folder.resolve("study.yaml"), config.substring(0, config.indexOf("\nanalyses:")));
        Path out = folder.resolve(file.getFileName());
        Cli.run("run", questions, "--format", "csv", "--out", out).succeeds();
        return rows(out.resolve("answers.csv"));
    }

    private static List<CSVRecord> rows(Path file) {
        try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
