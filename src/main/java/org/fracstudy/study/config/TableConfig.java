package org.fracstudy.study.config;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** A table, or a dot-and-whisker figure, that an author describes by the keys of results. */
public record TableConfig(
        @Option(doc = "Its caption, notes and look.", inline = true)
        ExhibitConfig look,

        @Option(doc = "The fields of the key that tell the rows apart.", minItems = 1)
        List<Field> rows,

        @Option(doc = "The columns. In a figure each is a set of dots.", minItems = 1)
        List<Column> columns,

        @Option(doc = "Fields of the key for each of whose values the columns are repeated.", fallback = "[]")
        List<Field> across,

        @Option(doc = "Keeps only these results, in the order listed. A star stands for any text.", fallback = "{}")
        PublishedConfig.Rows where,

        @Option(
                doc =
                        "Fields of `rows`, or headings of columns, to sort by. A minus sign in front puts the greatest first.",
                fallback = "[]")
        List<String> sort,

        @Option(doc = "Leaves out the samples whose data allow no estimates.", fallback = "false")
        boolean usableOnly,

        @Option(doc = "Keeps only so many rows, after sorting.", min = 1) @Nullable
        Integer limit,

        @Option(doc = "What to print for a field of `rows`, or for a value of `rows` or `across`.", fallback = "{}")
        Map<String, String> labels,

        @Option(doc = "In a figure, the values at which a line is drawn across each panel.", fallback = "[]")
        List<Double> rules) {
    public TableConfig {
        if (Stream.concat(rows.stream(), across.stream()).distinct().count() < rows.size() + across.size()) {
            throw new IllegalArgumentException("a field stands twice in 'rows' and 'across'. Remove one");
        }
    }

    /** The fields of a key, in its order. */
    public enum Field {
        DATASET,
        PERIOD,
        ANALYSIS,
        SERIES,
        SPEC,
        STATISTIC;

        private static final List<Field> ORDER = List.of(values());

        /** Its place in a key. */
        public int place() {
            return ORDER.indexOf(this);
        }

        @Override
        public String toString() {
            return ConfigNames.of(this);
        }
    }

    /** What a cell shows. */
    public enum Show {
        ESTIMATE,
        SE,
        INTERVAL,
        STARS,
        PUBLISHED,
        ANSWER
    }

    /** One column, or one for each value of {@code across}. */
    public record Column(
            @Option(doc = "Its heading, with any LaTeX between dollar signs. By default the statistic's.") @Nullable
            String heading,

            @Option(doc = "A heading that it shares with its neighbours.", fallback = "''")
            String group,

            @Option(
                    doc =
                            "The key's fields that `rows` and `across` leave. Those in front may be left out where they have one value.",
                    fallback = "'*'")
            String result,

            @Option(
                    doc =
                            "What goes with the value. `published` takes it as the method's source gives it, and `answer` reads `answers.csv`.",
                    fallback = "[estimate]")
            List<Show> show,

            @Option(
                    doc = "Multiplies the values, as 100 does for percentages.",
                    fallback = "1",
                    min = 1e-12,
                    max = 1e12)
            double times) {
        public Column {
            if (show.contains(Show.ANSWER) && show.size() > 1) {
                throw new IllegalArgumentException("'answer' goes with nothing else. Give it a column of its own");
            }
            if (show.contains(Show.SE) && show.contains(Show.INTERVAL)) {
                throw new IllegalArgumentException(
                        "either 'se' or 'interval' fits beneath a value. Give the other a column of its own");
            }
            if (show.contains(Show.PUBLISHED) && (show.contains(Show.INTERVAL) || show.contains(Show.STARS))) {
                throw new IllegalArgumentException(
                        "intervals and stars are verdicts, so they cannot be 'published'. To turn calibration off, write 'inference: asymptotic'");
            }
        }
    }

    /** The patterns that {@code where} has for a field. */
    public List<String> wanted(Field field) {
        return List.of(
                        where.dataset(),
                        where.period(),
                        where.analysis(),
                        where.series(),
                        where.spec(),
                        where.statistic())
                .get(field.place());
    }
}
