package org.fracstudy.study.config;

import java.util.List;
import java.util.stream.IntStream;
import org.fracstudy.option.Option;
import org.fracstudy.study.files.Wildcards;
import org.jspecify.annotations.Nullable;

/** A paper's printed numbers, and what is known about those that do not reproduce. */
public record PublishedConfig(
        @Option(
                doc = "A CSV file beside the config, with the six key columns of `results.csv`, then `printed` "
                        + "and `source`. The files of the example studies are built in.")
        String file,

        @Option(doc = "What the report calls the paper.", fallback = "the published study")
        String label,

        @Option(
                doc = "When a number that does not match counts as close. The first rule that fits decides.",
                fallback = "[]")
        List<Tolerance> close,

        @Option(doc = "Why numbers do not match. The first note that fits is printed.", fallback = "[]")
        List<Note> notes) {

    /** The first note that fits a key, by its six fields. It is empty if none does. */
    public String noteOn(List<String> key) {
        return notes.stream()
                .filter(each -> each.rows().include(key))
                .map(each -> each.note().strip())
                .findFirst()
                .orElse("");
    }

    /** Rows of results.csv. An empty list fits every row, and a star fits any text. */
    public record Rows(
            @Option(doc = "The datasets meant. `*` stands for any text.", fallback = "[]")
            List<String> dataset,

            @Option(doc = "The periods meant.", fallback = "[]")
            List<String> period,

            @Option(doc = "The analyses meant.", fallback = "[]")
            List<String> analysis,

            @Option(doc = "The series meant.", fallback = "[]")
            List<String> series,

            @Option(doc = "The specs meant.", fallback = "[]")
            List<String> spec,

            @Option(doc = "The statistics meant.", fallback = "[]")
            List<String> statistic) {
        /** Whether a key is meant, by its six fields or by the first few. */
        public boolean include(List<String> key) {
            var patterns = List.of(dataset, period, analysis, series, spec, statistic);
            return IntStream.range(0, key.size()).allMatch(i -> admit(patterns.get(i), key.get(i)));
        }

        public boolean includeSeries(String name) {
            return admit(series, name);
        }

        public boolean includeSpec(String text) {
            return admit(spec, text);
        }

        public boolean includeStatistic(String name) {
            return admit(statistic, name);
        }

        private static boolean admit(List<String> patterns, String text) {
            return patterns.isEmpty() || patterns.stream().anyMatch(pattern -> Wildcards.matches(pattern, text));
        }
    }

    /** A tolerance, absolute or relative. */
    public record Tolerance(
            @Option(doc = "The rows meant.", inline = true) Rows rows,

            @Option(doc = "The largest absolute difference.", min = 0) @Nullable
            Double within,

            @Option(doc = "The largest difference, in percent of the printed value.", min = 0) @Nullable
            Double percent,

            @Option(
                    doc = "What the report calls the rows meant. By default it names them as `replication.csv` does.",
                    fallback = "''")
            String label) {
        public Tolerance {
            if ((within == null) == (percent == null)) {
                throw new IllegalArgumentException("give either 'within' or 'percent'");
            }
        }
    }

    /** An explanation. */
    public record Note(
            @Option(doc = "The rows meant.", inline = true) Rows rows,

            @Option(doc = "The explanation, printed as typed.")
            String note) {}
}
