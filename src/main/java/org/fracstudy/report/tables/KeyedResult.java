package org.fracstudy.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellStatistic;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.question.Answer;
import org.fracstudy.question.Ask;
import org.fracstudy.question.Doubts;
import org.fracstudy.question.Question;
import org.fracstudy.study.Results;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.TableConfig.Field;
import org.fracstudy.study.files.Wildcards;
import org.fracstudy.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * A cell or an answer under its key. In an answer's key the question stands for the analysis.
 *
 * @param entry the name in the config from which its dataset comes, which may be that of many
 * @param labels what a report calls each field but the statistic
 * @param confidence the level of its intervals
 */
record KeyedResult(
        List<String> key,
        String entry,
        List<Text> labels,
        Statistics declared,
        Cell cell,
        double confidence,
        @Nullable TableEntry answer) {
    /** A field that is not known, as the series of an analysis that failed whole, or that does not apply. */
    static final String ANY = "*";

    private static final double CONFIDENCE = 1 - Cell.LEVEL;
    private static final Cell EMPTY = Cell.unpublished(Statistics.NONE, cell -> {});

    String get(Field field) {
        return key.get(field.place());
    }

    KeyedResult with(Field field, String value) {
        var changed = new ArrayList<>(key);
        changed.set(field.place(), value);
        return new KeyedResult(changed, entry, labels, declared, cell, confidence, answer);
    }

    KeyedResult ofEntry(String name) {
        return new KeyedResult(key, name, labels, declared, cell, confidence, answer);
    }

    /** The names by which a description can ask for it. */
    Stream<String> names(Field field) {
        return field == Field.DATASET && !entry.isEmpty() ? Stream.of(get(field), entry) : Stream.of(get(field));
    }

    boolean goesBy(Field field, String pattern) {
        return field == Field.DATASET
                ? names(field).anyMatch(name -> Wildcards.matches(pattern, name))
                : Wildcards.matches(pattern, get(field));
    }

    /** Whether a wildcard fits statistics that its analysis gives on other data, as "ar.*" does where no AR term was chosen. */
    boolean couldHave(String pattern) {
        return Wildcards.isPattern(pattern)
                && declared.names().stream()
                        .flatMap(KeyedResult::spelt)
                        .anyMatch(name ->
                                Wildcards.matches(pattern.replaceAll("\\d+", "#"), name.replaceAll("\\d+", "#")));
    }

    /** Each of the names that one with braces declares. */
    private static Stream<String> spelt(String name) {
        int open = name.lastIndexOf('{');
        int close = name.indexOf('}', open);
        return open < 0
                ? Stream.of(name)
                : Stream.of(name.substring(open + 1, close).split(",", -1))
                        .flatMap(choice -> spelt(name.substring(0, open) + choice + name.substring(close + 1)));
    }

    Text label(Field field) {
        return field == Field.STATISTIC ? KeyLabels.statistic(get(field)) : labels.get(field.place());
    }

    CellStatistic statistic() {
        return new CellStatistic(declared, cell, get(Field.STATISTIC), confidence);
    }

    /** Whether it has a number. */
    boolean isEstimated() {
        return answer == null && cell.ok();
    }

    static Stream<KeyedResult> of(Run<?> run) {
        Object level = Config.plain(run.options()).get("confidence");
        double confidence = level instanceof Double given ? given : CONFIDENCE;
        Sample sample = run.sample();
        String analysis = run.analysis().name();
        Statistics declared = run.analysis().statistics();
        Stream<KeyedResult> cells = run.cells().stream()
                .map(cell -> of(sample, analysis, cell.series(), run.named(cell.spec()), declared, cell, confidence));
        Spec any = Spec.flag(ANY);
        return run.ok() && !run.cells().isEmpty()
                ? cells
                : Stream.concat(cells, Stream.of(of(sample, analysis, ANY, any, declared, run.cell(any), confidence)));
    }

    private static KeyedResult of(
            Sample sample,
            String analysis,
            String series,
            Spec spec,
            Statistics declared,
            Cell cell,
            double confidence) {
        Sample.Series named = sample.series().get(series);
        return new KeyedResult(
                List.of(sample.dataset().id(), sample.period().id(), analysis, series, spec.toString(), ANY),
                "",
                List.of(
                        Text.plain(sample.dataset().label()),
                        Text.plain(sample.period().label()),
                        KeyLabels.analysis(analysis),
                        Text.plain(named == null ? series : named.label()),
                        KeyLabels.spec(spec)),
                declared,
                cell,
                confidence,
                null);
    }

    /** The rows that results.csv has under the analysis "sample". */
    static Stream<KeyedResult> ofSamples(Study study) {
        return Results.sampleCells(study).stream()
                .map(each -> of(
                        each.sample(),
                        "sample",
                        each.series(),
                        Spec.flag(each.spec()),
                        Results.OF_SAMPLE,
                        each.cell(),
                        CONFIDENCE));
    }

    static KeyedResult of(Answer answer) {
        String reason = answer.reason().words();
        List<String> notes = Stream.concat(
                        reason.isEmpty() ? Stream.empty() : Stream.of(Words.of("report.tables.because", reason)),
                        Doubts.of(answer).stream())
                .distinct()
                .toList();
        return of(
                answer.ask(),
                answer.series(),
                answer.label(),
                new TableEntry.Words(Text.plain(answer.verdict().key()), notes));
    }

    /** The answers that a question will get. Which periods are compared shows only in the run. */
    static Stream<KeyedResult> of(Ask ask) {
        Question question = ask.question();
        return ask.series().stream()
                .map(series -> question == Question.COINTEGRATED ? "" : series.name())
                .map(series -> of(ask, series, series, TableEntry.words("?")))
                .map(each -> question == Question.MEMORY_DIFFERS
                        ? each.with(Field.DATASET, "")
                        : question == Question.MEMORY_CHANGED ? each.with(Field.PERIOD, ANY) : each);
    }

    private static KeyedResult of(Ask ask, String series, String label, TableEntry answer) {
        return new KeyedResult(
                List.of(ask.dataset().id(), ask.period().id(), ask.question().key(), series, "", ""),
                "",
                Stream.of(
                                ask.dataset().label(),
                                ask.period().label(),
                                KeyLabels.words(ask.question().key()),
                                label,
                                "")
                        .map(Text::plain)
                        .toList(),
                Statistics.NONE,
                EMPTY,
                CONFIDENCE,
                answer);
    }
}
