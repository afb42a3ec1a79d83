package org.fracstudy.study.config;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fracstudy.option.Option;
import org.fracstudy.question.Question;
import org.fracstudy.question.Verdict;
import org.fracstudy.study.config.PublishedConfig.Rows;
import org.jspecify.annotations.Nullable;

/** A statement to hold against the answers or the results, such as a conclusion of a paper. */
public record ClaimConfig(
        @Option(doc = "The statement, as a clause that can follow “that”. It is printed as typed.")
        String says,

        @Option(doc = "Who makes it, such as a paper.", fallback = "''")
        String by,

        @Option(doc = "The answers or the rows of `results.csv` that it is about.", inline = true)
        Rows rows,

        @Option(doc = "The question that decides it, which the study must ask.") @Nullable
        Question question,

        @Option(doc = "The answer that it gives to that question.", fallback = "yes")
        Verdict answer,

        @Option(
                doc = "For `memory-changed` and `memory-differs`, the periods or datasets in which it puts "
                        + "the greater memory.",
                fallback = "[]")
        List<String> higher,

        @Option(doc = "Whether it says that the tests reject. Their p-values are the rows meant.") @Nullable
        Boolean rejects,

        @Option(doc = "The value that it gives the rows meant, such as a rank.") @Nullable
        Double value,

        @Option(
                doc = "Words for the table of claims. With `rejects`, the name of the test. With `value`, a clause "
                        + "that says what the value means.",
                fallback = "''")
        String evidence,

        @Option(doc = "What its cases are, in the plural, such as `industries`.", fallback = "''")
        String cases) {
    public ClaimConfig {
        if (Stream.of(question, rejects, value).filter(Objects::nonNull).count() != 1) {
            throw new IllegalArgumentException("give one of 'question', 'rejects' and 'value'");
        }
        if (question == null && (rows.analysis().isEmpty() || rows.statistic().isEmpty())) {
            throw new IllegalArgumentException("name the 'analysis' and the 'statistic' of results.csv that decide it");
        }
        if (question != null
                && Stream.of(rows.analysis(), rows.spec(), rows.statistic()).anyMatch(names -> !names.isEmpty())) {
            throw new IllegalArgumentException("a 'question' takes no 'analysis', 'spec' or 'statistic'. Remove them");
        }
        if (rejects != null && rows.statistic().stream().anyMatch(name -> !name.equals("p") && !name.endsWith(".p"))) {
            throw new IllegalArgumentException("with 'rejects', the 'statistic' is a p-value, such as p or lr.p");
        }
        if (answer == Verdict.UNCLEAR) {
            throw new IllegalArgumentException("'answer' is yes or no");
        }
        if (!higher.isEmpty()
                && (answer == Verdict.NO
                        || (question != Question.MEMORY_CHANGED && question != Question.MEMORY_DIFFERS))) {
            throw new IllegalArgumentException(
                    "'higher' belongs to a yes to memory-changed or memory-differs. Remove it");
        }
    }
}
