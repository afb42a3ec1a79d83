package org.fracstudy.study.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.persistence.PersistenceAnalysis;
import org.fracstudy.study.config.AnalysisEntry.Change;
import org.fracstudy.study.config.AnalysisEntry.Common;
import org.fracstudy.study.config.AnalysisEntry.Where;
import org.fracstudy.study.files.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * A config as read. Mistakes that leave it usable are only noted, so that those in the data are found in the same pass.
 */
public final class Config {
    static final String ANALYSES = "analyses";
    static final String OVERRIDES = "overrides";
    static final String ANALYSES_DOC =
            "The analyses to run, in the report's order. Each item is one analysis with its options.";
    static final String OVERRIDES_DOC =
            "Options that differ in some samples. Each item says where it applies, then names "
                    + "analyses with the options to replace. With `name`, only that entry changes. Later items "
                    + "win. The series of a system, such as an FCVAR, cannot be overridden.";

    private static final int MOST_ENTRIES = 1000;

    private final BindingContext reading;
    private final List<AnalysisEntry<?>> entries = new ArrayList<>();
    private final List<QuestionEntry> questions = new ArrayList<>();

    /** The names of the analyses that only questions ask for. */
    private final Set<String> brought = new HashSet<>();

    private final @Nullable StudyConfig study;

    private Config(YamlNode.Mapping root, Mistakes mistakes) {
        reading = new BindingContext(mistakes);
        study = (StudyConfig) RecordShape.of(StudyConfig.class)
                .read(root, "the config", reading, List.of(QuestionEntry.KEY, ANALYSES, OVERRIDES));
    }

    public static Config read(InputFile file, Mistakes mistakes) {
        YamlNode document = Yaml.parse(file, mistakes);
        if (!(document instanceof YamlNode.Mapping root)) {
            throw mistakes.fatal(
                    document.line(),
                    "a config needs keys such as 'datasets' and 'analyses'. 'fracstudy init FILE' prints one");
        }
        var config = new Config(root, mistakes);
        List<YamlNode> listed = items(root, ANALYSES);
        List<YamlNode> asked = items(root, QuestionEntry.KEY);
        if (listed.isEmpty() && asked.isEmpty()) {
            mistakes.add(
                    root.line(),
                    "the config lists no 'analyses' and no 'questions'. Add one, such as questions: "
                            + "[long-memory: close]");
        }
        for (List<YamlNode> entries : List.of(listed, asked, items(root, OVERRIDES))) {
            if (entries.size() > MOST_ENTRIES) {
                throw mistakes.fatal(
                        entries.get(MOST_ENTRIES).line(),
                        "this list is over the limit of " + MOST_ENTRIES
                                + " items. One item can name many series, datasets and periods");
            }
        }
        listed.forEach(config::readEntry);
        asked.forEach(item -> config.questions.addAll(QuestionEntry.read(item, mistakes)));
        config.questions.stream()
                .flatMap(question -> question.needs().stream())
                .distinct()
                .forEach(config::bring);
        config.checkGroups();
        items(root, OVERRIDES).forEach(config::readOverride);
        if (config.study == null) {
            mistakes.throwIfAny();
        }
        return config;
    }

    public StudyConfig study() {
        return Objects.requireNonNull(study);
    }

    public List<AnalysisEntry<?>> entries() {
        return entries;
    }

    public List<QuestionEntry> questions() {
        return questions;
    }

    /** The questions as maps, lists and scalars. */
    public List<Object> plainQuestions() {
        return questions.stream()
                .<Object>map(each -> Map.of(each.question().key(), plain(each.subjects())))
                .toList();
    }

    /**
     * What changes an entry's options in a sample: its overrides, and any series that questions add. Empty if it does
     * not run there.
     */
    public Optional<List<Change>> changesFor(AnalysisEntry<?> entry, List<String> datasetNames, String period) {
        String analysis = entry.analysis().name();
        boolean unnamed = entry.common().name().isEmpty();
        boolean listed = entry.appliesTo(datasetNames, period) && !(unnamed && brought.contains(analysis));
        var changes = new ArrayList<>(entry.changesFor(datasetNames, period));
        List<YamlNode.Mapping> needs = questions.stream()
                .filter(each -> unnamed && each.needs().contains(analysis) && each.appliesTo(datasetNames, period))
                .map(QuestionEntry::written)
                .toList();
        if (needs.isEmpty() || !answersIn(entry, datasetNames, period)) {
            return listed ? Optional.of(changes) : Optional.empty();
        }
        YamlNode.Mapping own = changes.stream().map(Change::options).reduce(entry.written(), YamlNode.Mapping::with);
        changes.add(new Change(
                new Where(List.of(), List.of()),
                QuestionEntry.series(
                        analysis, Stream.concat(listed ? Stream.of(own) : Stream.empty(), needs.stream()))));
        return Optional.of(changes);
    }

    /**
     * Of several unnamed entries of one analysis, the questions use that which runs on the sample, or else the first.
     */
    private boolean answersIn(AnalysisEntry<?> entry, List<String> datasetNames, String period) {
        List<AnalysisEntry<?>> unnamed = unnamed(entry.analysis().name());
        return entry.equals(unnamed.stream()
                .filter(each -> each.appliesTo(datasetNames, period))
                .findFirst()
                .orElse(unnamed.get(0)));
    }

    private List<AnalysisEntry<?>> unnamed(String analysis) {
        return entries.stream()
                .filter(each -> each.analysis().name().equals(analysis)
                        && each.common().name().isEmpty())
                .toList();
    }

    private void checkGroups() {
        entries.stream()
                .filter(entry -> entry.analysis().scope() == Analysis.Scope.GROUP
                        && unnamed(PersistenceAnalysis.NAME).isEmpty())
                .forEach(
                        entry -> mistake(
                                entry.written(),
                                "'" + entry.analysis().name()
                                        + "' pools the series that the study asks about. Add a question, such as questions: [long-memory]"));
    }

    private void bring(String name) {
        if (unnamed(name).isEmpty()) {
            brought.add(name);
            add(
                    Objects.requireNonNull(analysisNamed(name, 1, Set.of())),
                    QuestionEntry.series(
                            name,
                            questions.stream()
                                    .filter(each -> each.needs().contains(name))
                                    .map(QuestionEntry::written)));
        }
    }

    /** A dataset's own periods, or else the study's, or else the whole of it. */
    public Map<String, PeriodConfig> periodsOf(DatasetConfig dataset) {
        Map<String, PeriodConfig> periods = dataset.periods().isEmpty() ? study().periods() : dataset.periods();
        return periods.isEmpty() ? Map.of(PeriodConfig.ALL, new PeriodConfig(null, null, null)) : periods;
    }

    /** The line of a string or record that came from this config. */
    public int lineOf(Object value) {
        return reading.lineOf(value);
    }

    /** A record of options, and every record whose keys stand among its own. */
    public static Stream<Record> parts(Record options) {
        return Stream.concat(
                Stream.of(options),
                RecordShape.of(options.getClass()).components().stream()
                        .filter(each -> each.option().inline())
                        .flatMap(each -> parts((Record) Objects.requireNonNull(each.valueIn(options)))));
    }

    /** Any record of options as maps, lists and scalars, with its defaults filled in. */
    public static Map<String, Object> plain(Record options) {
        return RecordShape.of(options.getClass()).write(options);
    }

    private static List<YamlNode> items(YamlNode.Mapping root, String key) {
        YamlNode.Field field = root.fields().get(key);
        if (field == null || field.value() instanceof YamlNode.Empty) {
            return List.of();
        }
        return field.value() instanceof YamlNode.Sequence list ? list.items() : List.of(field.value());
    }

    private void readEntry(YamlNode node) {
        Map<String, YamlNode.Field> fields = node instanceof YamlNode.Scalar bare
                ? Map.of(bare.text(), new YamlNode.Field(node.line(), new YamlNode.Empty(node.line())))
                : node instanceof YamlNode.Mapping mapping ? mapping.fields() : Map.of();
        if (fields.size() != 1) {
            mistake(node, "each item of 'analyses' is a dash and one analysis, with its options indented beneath it");
            return;
        }
        fields.forEach((name, field) -> {
            Analysis<?> analysis = analysisNamed(name, field.line(), Set.of());
            YamlNode.Mapping options = optionsOf(name, field);
            if (analysis != null && options != null) {
                add(analysis, options);
            }
        });
    }

    private <O extends Record> void add(Analysis<O> analysis, YamlNode.Mapping options) {
        if (RecordShape.of(Common.class).build(options, analysis.name(), reading) instanceof Common common) {
            var entry = new AnalysisEntry<>(analysis, common, options, new ArrayList<>());
            entry.resolve(List.of(), reading.mistakes());
            entries.add(entry);
        }
    }

    private void readOverride(YamlNode node) {
        RecordShape shape = RecordShape.of(Where.class);
        if (!(node instanceof YamlNode.Mapping mapping)
                || shape.names().containsAll(mapping.fields().keySet())) {
            mistake(node, "an override looks like {dataset: dax, period: early, fcvar: {lags: 2}}");
            return;
        }
        if (shape.build(mapping, OVERRIDES, reading) instanceof Where where) {
            mapping.without(shape.names()).fields().forEach((name, field) -> {
                Analysis<?> analysis = analysisNamed(name, field.line(), shape.names());
                YamlNode.Mapping options = optionsOf(name, field);
                if (analysis != null && options != null) {
                    attach(analysis, new Change(where, options));
                }
            });
        }
    }

    private void attach(Analysis<?> kind, Change change) {
        String analysis = kind.name();
        YamlNode.Mapping options = change.options();
        if (options.fields().containsKey("datasets") || options.fields().containsKey("periods")) {
            mistake(options, "an override chooses samples with 'dataset' and 'period', outside '" + analysis + "'");
        }
        for (RecordShape.Property key : RecordShape.of(kind.options()).keys()) {
            if (key.option().fixed() && options.fields().containsKey(key.name())) {
                mistake(
                        options,
                        "an override cannot change '" + key.name() + "' in '" + analysis + "'. Give that dataset "
                                + "'series' of its own, or add an entry with its own 'datasets' or 'periods'");
            }
        }
        YamlNode.Field field = options.fields().get("name");
        String name = field != null && field.value() instanceof YamlNode.Scalar text ? text.text() : null;
        var ofKind = entries.stream()
                .filter(entry -> entry.analysis().name().equals(analysis))
                .toList();
        var meant = ofKind.stream()
                .filter(entry -> name == null || entry.common().name().equals(name))
                .toList();
        if (ofKind.isEmpty()) {
            mistake(options, "this overrides '" + analysis + "', which 'analyses' does not list. Add or remove it");
        } else if (name != null && meant.isEmpty()) {
            var names = ofKind.stream().map(entry -> entry.common().name()).toList();
            mistake(options, "no '" + analysis + "' has the name '" + name + "'. " + Mistakes.suggest(name, names));
        }
        for (AnalysisEntry<?> entry : meant) {
            entry.changes().add(change);
            entry.resolve(List.of(change), reading.mistakes());
        }
    }

    private @Nullable Analysis<?> analysisNamed(String name, int line, Set<String> otherKeys) {
        var known = new ArrayList<String>();
        for (Analysis<?> analysis : Analyses.ALL) {
            if (analysis.name().equals(name)) {
                return analysis;
            }
            known.add(analysis.name());
        }
        known.addAll(otherKeys);
        reading.mistakes().add(line, "there is no analysis '" + name + "'. " + Mistakes.suggest(name, known));
        return null;
    }

    private YamlNode.@Nullable Mapping optionsOf(String analysis, YamlNode.Field field) {
        if (field.value() instanceof YamlNode.Empty) {
            return new YamlNode.Mapping(field.line(), Map.of());
        }
        if (field.value() instanceof YamlNode.Mapping mapping) {
            return new YamlNode.Mapping(field.line(), mapping.fields());
        }
        mistake(field.value(), "'" + analysis + "' takes a set of keys, such as {series: [high, low]}");
        return null;
    }

    private void mistake(YamlNode node, String message) {
        reading.mistakes().add(node.line(), message);
    }
}
