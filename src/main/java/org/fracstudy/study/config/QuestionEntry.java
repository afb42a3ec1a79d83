package org.fracstudy.study.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.persistence.MemoryGapAnalysis;
import org.fracstudy.analysis.persistence.PersistenceAnalysis;
import org.fracstudy.option.Option;
import org.fracstudy.question.Question;
import org.fracstudy.study.config.YamlNode.Field;
import org.fracstudy.study.config.YamlNode.Mapping;
import org.fracstudy.study.config.YamlNode.Sequence;

/** One of the questions that a config asks. */
public record QuestionEntry(Question question, Mapping written) {
    static final String KEY = "questions";
    static final String DOC = "The questions that the report answers. Each item is one question with its series, as in "
            + "`long-memory: [range]`, or with these keys. A question brings the analyses that it needs.";

    /** What a question is asked of. */
    public record Subjects(
            @Option(
                    doc = "The series. `cointegrated` takes them as one system, and the other questions one at a time.",
                    minItems = 1)
            List<SeriesName> series,

            @Option(doc = "The datasets to ask it of. By default, all.", fallback = "[]")
            List<String> datasets,

            @Option(doc = "The periods to ask it of. By default, all.", fallback = "[]")
            List<String> periods) {}

    /**
     * The questions of one item, which is a name, or names with their series or keys. Without series, all are meant.
     */
    static List<QuestionEntry> read(YamlNode item, Mistakes mistakes) {
        if (item instanceof Sequence || item instanceof YamlNode.Empty) {
            mistakes.add(
                    item.line(),
                    "each item of 'questions' is a dash and one question with its series, such as - "
                            + "long-memory: [range]");
            return List.of();
        }
        Map<String, Field> fields = item instanceof YamlNode.Scalar bare
                ? Map.of(bare.text(), new Field(item.line(), new YamlNode.Empty(item.line())))
                : ((Mapping) item).fields();
        List<String> known = Arrays.stream(Question.values()).map(Question::key).toList();
        var entries = new ArrayList<QuestionEntry>();
        fields.forEach((name, field) -> {
            if (!known.contains(name)) {
                mistakes.add(field.line(), "there is no question '" + name + "'. " + Mistakes.suggest(name, known));
                return;
            }
            YamlNode value = field.value();
            Mapping keys = value instanceof Mapping given
                    ? given
                    : value instanceof YamlNode.Empty ? new Mapping(field.line(), Map.of()) : withSeries(value);
            var entry = new QuestionEntry(
                    List.of(Question.values()).get(known.indexOf(name)),
                    withSeries(new YamlNode.Scalar(field.line(), "*")).with(new Mapping(field.line(), keys.fields())));
            entry.subjects(mistakes, List::of).ifPresent(sound -> entries.add(entry));
        });
        return entries;
    }

    private static Mapping withSeries(YamlNode series) {
        return new Mapping(series.line(), Map.of("series", new Field(series.line(), series)));
    }

    /** What it is asked of in a dataset, which expands patterns of series; empty after a mistake. */
    public Optional<Subjects> subjects(Mistakes mistakes, Function<String, List<String>> patterns) {
        return Optional.ofNullable((Subjects) RecordShape.of(Subjects.class)
                .read(
                        written,
                        question.key(),
                        new BindingContext(mistakes, patterns.andThen(Optional::of)),
                        List.of()));
    }

    /** What it is asked of, where a pattern of series stands for itself. */
    public Subjects subjects() {
        return subjects(new Mistakes(""), List::of).orElseThrow();
    }

    public boolean appliesTo(List<String> datasetNames, String period) {
        return AnalysisEntry.selects(subjects().datasets(), datasetNames)
                && AnalysisEntry.selects(subjects().periods(), List.of(period));
    }

    /** The analyses that answer it, by name. */
    List<String> needs() {
        return question == Question.COINTEGRATED
                ? List.of(PersistenceAnalysis.NAME, MemoryGapAnalysis.NAME)
                : List.of(PersistenceAnalysis.NAME);
    }

    /**
     * The key {@code series} for an entry of an analysis: those of some options, and those that some questions need of
     * it.
     */
    static Mapping series(String analysis, Stream<Mapping> options) {
        var items = new ArrayList<YamlNode>();
        options.map(each -> each.fields().get("series"))
                .filter(Objects::nonNull)
                .map(Field::value)
                .forEach(value -> {
                    List<YamlNode> own = value instanceof Sequence list ? list.items() : List.of(value);
                    boolean oneSystem = analysis.equals(MemoryGapAnalysis.NAME)
                            && own.stream().noneMatch(Sequence.class::isInstance);
                    items.addAll(oneSystem ? List.of(new Sequence(value.line(), own)) : own);
                });
        return withSeries(new Sequence(items.isEmpty() ? 1 : items.get(0).line(), items));
    }
}
