package org.fracstudy.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fracstudy.InputException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.ProgramError;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.question.Answer;
import org.fracstudy.question.AnswerGroup;
import org.fracstudy.question.Answers;
import org.fracstudy.question.GroupAnswer;
import org.fracstudy.question.Question;
import org.fracstudy.study.config.StudyConfig.Sampling;
import org.fracstudy.study.data.Dataset;
import org.fracstudy.study.data.PreparedDataset;
import org.fracstudy.study.data.PreparedSample;
import org.jspecify.annotations.Nullable;

/** Everything that a study found. Tables, prose and the replication check all read the cells behind these rows. */
public final class Results {
    public static final Statistics OF_SAMPLE = Statistics.of("n dropped first last");

    /** An extreme is a row of the data, and the forecast of a random walk is its last. */
    private static final Predicate<String> GIVES_A_ROW =
            Pattern.compile("min|max|forecast\\..*").asMatchPredicate();

    private final Study study;
    private final List<Findings<?>> findings;
    private final List<Run<?>> runs;
    private final List<Answer> answers;
    private final Map<Key, Double> rows = new LinkedHashMap<>();
    private final Map<Key, Cell> cells = new HashMap<>();
    private final Map<Key, String> times = new HashMap<>();
    private final List<Remark> failures = new ArrayList<>();
    private final List<Remark> faults = new ArrayList<>();
    private final List<Remark> cautions = new ArrayList<>();
    private final Map<Key, Throwable> programErrors = new LinkedHashMap<>();

    /**
     * Why a cell failed or is doubtful. The key has no statistic.
     *
     * @param whole whether it holds for every cell of the entry in that sample
     */
    public record Remark(Key key, boolean whole, String reason) {
        @Override
        public String toString() {
            return key.fields().stream().filter(field -> !field.isEmpty()).collect(Collectors.joining(", ")) + ": "
                    + reason;
        }
    }

    /** There is a run for each of the study's tasks, in their order. */
    Results(Study study, List<Findings<?>> findings, List<Run<?>> runs) {
        this.study = study;
        this.runs = runs;
        this.findings = findings;
        answers = Answers.of(study.asks(), runs);
        sampleCells(study)
                .forEach(each -> addCell(key(each.sample(), "sample", each.series(), each.spec(), ""), each.cell()));
        for (int i = 0; i < runs.size(); i++) {
            int before = failures.size();
            addRun(runs.get(i));
            if (study.tasks().get(i).prepared().withheld() == null) {
                faults.addAll(failures.subList(before, failures.size()));
            }
        }
    }

    /**
     * The results that an output folder may hold: none that gives away a row of data with `share: false`. Those leave the
     * cells, and stay only in this object's {@link #rows}.
     */
    public Results forPublication() {
        Set<Sample.Named> unshared =
                study.unshared().stream().map(Dataset::named).collect(Collectors.toSet());
        runs.stream()
                .filter(run -> unshared.contains(run.sample().dataset()))
                .flatMap(run -> run.cells().stream())
                .forEach(cell -> cell.remove(GIVES_A_ROW, Text.worded("report.data.no-rows")));
        return unshared.isEmpty() ? this : new Results(study, findings, runs);
    }

    /** What results.csv says of a sample, under the analysis "sample". */
    public record SampleCell(Sample sample, String series, String spec, Cell cell) {
        static SampleCell of(PreparedSample prepared, String series, String spec) {
            Sample sample = prepared.sample();
            return new SampleCell(sample, series, spec, Cell.unpublished(OF_SAMPLE, cell -> {
                cell.put("n", sample.size()).put("dropped", prepared.dropped());
                if (sample.size() > 0) {
                    cell.putTime("first", sample.timeline(), 0).putTime("last", sample.timeline(), sample.size() - 1);
                }
            }));
        }
    }

    /** That of a period, if it has one sample; and where analyses have their own, those of each entry's series. */
    public static List<SampleCell> sampleCells(Study study) {
        var cells = new ArrayList<SampleCell>();
        for (PreparedDataset dataset : study.datasets()) {
            for (PreparedSample prepared : dataset.samples()) {
                if (dataset.isAloneInPeriod(prepared)) {
                    cells.add(SampleCell.of(prepared, "", ""));
                }
                if (study.config().study().sample() == Sampling.OWN) {
                    prepared.uses().stream()
                            .filter(use -> !use.readsResults())
                            .forEach(use -> use.names()
                                    .forEach(series -> cells.add(SampleCell.of(prepared, series, use.user()))));
                }
            }
        }
        return cells;
    }

    private void addRun(Run<?> run) {
        if (run.failure() != null) {
            failures.add(new Remark(key(run.sample(), run.analysis().name(), "", run.name(), ""), true, run.failure()));
        }
        for (ProgramError error : run.errors()) {
            String spec = run.named(error.spec()).toString();
            programErrors.putIfAbsent(
                    key(run.sample(), run.analysis().name(), error.series(), spec, ""), error.cause());
        }
        run.cells()
                .forEach(cell ->
                        addCell(key(run.sample(), run.analysis().name(), cell.series(), run.specOf(cell), ""), cell));
    }

    private void addCell(Key ofCell, Cell cell) {
        String failure = cell.failure();
        if (failure != null) {
            failures.add(new Remark(ofCell, false, failure));
        }
        cell.cautions().forEach(reason -> cautions.add(new Remark(ofCell, false, reason)));
        cells.put(ofCell, cell);
        cell.values().forEach((statistic, value) -> {
            Key key = ofCell.withStatistic(statistic);
            if (cell.words().containsKey(statistic)) {
                times.put(key, cell.words(statistic));
            }
            if (rows.put(key, value) != null && !key.analysis().equals("sample")) {
                throw new InputException(
                        "Two entries of '" + key.analysis() + "' both give " + key + ". Change the 'name' of one.");
            }
        });
    }

    private static Key key(Sample sample, String analysis, String series, String spec, String statistic) {
        return new Key(sample.dataset().id(), sample.period().id(), analysis, series, spec, statistic);
    }

    public Study study() {
        return study;
    }

    /** One for each config entry. */
    public List<Findings<?>> findings() {
        return findings;
    }

    /** The rows of answers.csv. */
    public List<Answer> answers() {
        return answers;
    }

    /**
     * The answers as a reader gets them: without those for samples that were withheld, of which the reader is told
     * once.
     */
    public List<AnswerGroup> answerGroups() {
        List<Sample> withheld = study.samples().stream()
                .filter(each -> each.withheld() != null)
                .map(PreparedSample::sample)
                .toList();
        List<Answer> shown = answers.stream()
                .filter(each -> !each.estimates().isEmpty()
                        || withheld.stream()
                                .noneMatch(sample ->
                                        sample.dataset().equals(each.ask().dataset())
                                                && (each.question() == Question.MEMORY_CHANGED
                                                        || sample.period()
                                                                .id()
                                                                .equals(each.ask()
                                                                        .period()
                                                                        .id()))))
                .toList();
        return AnswerGroup.of(shown.isEmpty() ? answers : shown);
    }

    /** What each cross-section shows together. */
    public List<GroupAnswer> groupAnswers() {
        return GroupAnswer.of(runs);
    }

    /** The rows of results.csv. */
    public Map<Key, Double> rows() {
        return Collections.unmodifiableMap(rows);
    }

    public @Nullable Double value(Key key) {
        return rows.get(key);
    }

    /** The cell behind a row. */
    public Optional<Cell> cellOf(Key key) {
        return Optional.ofNullable(cells.get(key.withStatistic("")));
    }

    /** A row that holds a time, as a report prints it. */
    public Optional<String> timeOf(Key key) {
        return Optional.ofNullable(times.get(key));
    }

    public List<Remark> failures() {
        return Collections.unmodifiableList(failures);
    }

    /** The failures in samples that were not withheld. */
    public List<Remark> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** The failures that are the program's fault, by the cell that each struck. The keys have no statistic. */
    public Map<Key, Throwable> programErrors() {
        return Collections.unmodifiableMap(programErrors);
    }

    public List<Remark> cautions() {
        return Collections.unmodifiableList(cautions);
    }

    /** Why the cell of a key failed, if it did. */
    public Optional<String> failureOf(Key key) {
        return failures.stream()
                .filter(failure -> {
                    Key failed = failure.key();
                    return failed.fields().subList(0, 3).equals(key.fields().subList(0, 3))
                            && (failure.whole()
                                    ? key.mayBeOfEntry(failed.spec())
                                    : failed.series().equals(key.series())
                                            && failed.spec().equals(key.spec()));
                })
                .map(Remark::reason)
                .findFirst();
    }
}
