package org.fracstudy.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.question.Question;
import org.fracstudy.question.Verdict;

/**
 * A world whose answers are known.
 *
 * @param header the columns of its file, which has no dates
 * @param truth the right answer to each question that has one
 * @param settled the questions that must mostly get that answer
 */
record AnswerWorld(
        String name,
        int rows,
        String header,
        BiFunction<RandomStream, Integer, double[][]> sample,
        Map<Question, Verdict> truth,
        Set<Question> settled) {
    private static final int DRAWS = 100;

    /** How often a question got the right answer and the wrong one. The rest were unclear. */
    record Score(Question question, double right, double wrong) {}

    List<Tally.Claim> claims() {
        return truth.keySet().stream().sorted().map(this::claim).toList();
    }

    private Tally.Claim claim(Question question) {
        return new Tally.Claim(
                question.key(), "the answer is " + truth.get(question).key(), name, rows);
    }

    List<Tally> tallies(int most) {
        int draws = Math.min(most, DRAWS);
        return scores(draws).stream()
                .map(score -> new Tally(
                        claim(score.question()),
                        Check.Kind.ANSWER,
                        draws,
                        Double.NaN,
                        score.wrong(),
                        Math.max(0, 1 - score.right() - score.wrong()),
                        settled.contains(score.question()) ? Tally.SETTLED : "",
                        Double.NaN,
                        score.right()))
                .toList();
    }

    /** Each draw goes through the command line: as the study without a config, less the analyses that decide nothing. */
    List<Score> scores(int draws) {
        List<Map<String, String>> answers = IntStream.range(0, draws)
                .parallel()
                .mapToObj(draw -> answers(draw))
                .toList();
        return new TreeMap<>(truth)
                .entrySet().stream()
                        .map(each -> {
                            List<String> given = answers.stream()
                                    .map(one -> Objects.requireNonNull(
                                            one.get(each.getKey().key())))
                                    .toList();
                            int right =
                                    Collections.frequency(given, each.getValue().key());
                            return new Score(
                                    each.getKey(),
                                    (double) right / draws,
                                    (double) (draws - right - Collections.frequency(given, "unclear")) / draws);
                        })
                        .toList();
    }

    /** For each question, its last answer. */
    private Map<String, String> answers(int draw) {
        try {
            Path folder = Files.createTempDirectory("answers");
            try {
                Path file = Studies.writeColumns(
                        folder.resolve("data.csv"),
                        header,
                        sample.apply(new RandomStream(31L * name.hashCode() + rows, draw), rows));
                Cli.run(
                                "run",
                                Cli.write(folder.resolve("study.yaml"), config(file)),
                                "--format",
                                "csv",
                                "--threads",
                                "1",
                                "--out",
                                folder.resolve("out"))
                        .succeeds();
                return Files.readAllLines(folder.resolve("out/answers.csv")).stream()
                        .map(line -> line.split(",", -1))
                        .collect(Collectors.toMap(fields -> fields[2], fields -> fields[4], (first, last) -> last));
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String config(Path file) {
        String whole = Cli.run("init", file).succeeds().out();
        return whole.substring(0, whole.indexOf("\nanalyses:"));
    }
}
