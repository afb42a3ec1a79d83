package org.fracstudy.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Analysis.Scope;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Sample.Named;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.question.Ask;
import org.fracstudy.study.config.AnalysisEntry;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.config.PeriodConfig;
import org.fracstudy.study.config.QuestionEntry;
import org.fracstudy.study.config.SeriesLists;
import org.fracstudy.study.data.Dataset;
import org.fracstudy.study.data.DatasetLoader;
import org.fracstudy.study.data.DatasetLoader.Absent;
import org.fracstudy.study.data.PreparedDataset;
import org.fracstudy.study.data.PreparedSample;
import org.fracstudy.study.data.Sampler;
import org.fracstudy.study.data.SeriesUse;
import org.jspecify.annotations.Nullable;

/** Decides which entry runs on which sample with which options, and has those samples cut. */
final class Planner {
    /** Merely planning more would take long. */
    private static final int MOST_RUNS = 100_000;

    private final Config config;
    private final Mistakes mistakes;
    private final List<PreparedDataset> datasets = new ArrayList<>();
    private final List<Task<?>> tasks = new ArrayList<>();
    private final List<Dataset> unused = new ArrayList<>();
    private final List<Ask> asks = new ArrayList<>();
    private final StudySize size = new StudySize(StudySize.UNPRINTED_ANALYSES);

    /** An entry in one period, which waits for its samples. */
    private record Pending<O extends Record>(
            AnalysisEntry<O> entry, O options, @Nullable O against, List<SeriesUse> uses) {
        static <O extends Record> Pending<O> of(
                AnalysisEntry<O> entry,
                AnalysisEntry.Resolved<O> resolved,
                AnalysisEntry.@Nullable Resolved<O> against) {
            Map<SeriesName, Integer> all = new LinkedHashMap<>(resolved.series());
            if (against != null) {
                against.series().forEach(all::putIfAbsent);
            }
            boolean apart =
                    !all.isEmpty() && SeriesLists.oneAtATime(resolved.options()).containsAll(all.keySet());
            Stream<Map<SeriesName, Integer>> together = apart
                    ? all.entrySet().stream().map(each -> Map.of(each.getKey(), each.getValue()))
                    : Stream.of(all);
            boolean reads = entry.analysis().scope() == Scope.RESULTS;
            return new Pending<>(
                    entry,
                    resolved.options(),
                    against == null ? null : against.options(),
                    together.map(series -> new SeriesUse(
                                    entry.analysis().name(), entry.common().name(), series, reads))
                            .toList());
        }

        /** The task on a sample, if any of the entry's series were put there. */
        Optional<Task<O>> on(PreparedSample prepared) {
            List<SeriesUse> here = uses.stream()
                    .filter(new HashSet<>(prepared.uses())::contains)
                    .toList();
            if (here.isEmpty()) {
                return Optional.empty();
            }
            Set<SeriesName> series =
                    here.stream().flatMap(use -> use.series().keySet().stream()).collect(Collectors.toSet());
            O inSample = here.size() == uses.size()
                    ? options
                    : entry.analysis().options().cast(SeriesLists.keep(options, series));
            return Optional.of(new Task<>(entry, prepared, options, inSample, against));
        }
    }

    Planner(Config config, DatasetLoader loader, Mistakes mistakes) {
        this.config = config;
        this.mistakes = mistakes;
        checkSelections(loader);
        checkSize(loader.datasets());
        loader.datasets().forEach(this::plan);
        var simulation = new Named("simulation", "Simulation");
        planWithoutRows(
                simulation, new Named(PeriodConfig.ALL, PeriodConfig.ALL), List.of(simulation.id()), Scope.NOTHING);
        planGroups();
        if (mistakes.count() == 0) {
            checkSomethingRuns(loader.absent());
        }
    }

    /** A group's entry runs once in each period, if it applies to some dataset that has the period. */
    private void planGroups() {
        var periods = new LinkedHashMap<String, Named>();
        var names = new HashMap<String, List<String>>();
        for (PreparedDataset dataset : datasets) {
            for (PreparedSample prepared : dataset.samples()) {
                Named period = prepared.sample().period();
                periods.putIfAbsent(period.id(), period);
                names.computeIfAbsent(period.id(), key -> new ArrayList<>())
                        .addAll(dataset.dataset().names());
            }
        }
        periods.forEach((id, period) -> planWithoutRows(
                new Named("group", "The group"), period, names.getOrDefault(id, List.of()), Scope.GROUP));
    }

    private void planWithoutRows(Named dataset, Named period, List<String> datasetNames, Scope scope) {
        var sample =
                new Sample(dataset, period, dataset.label(), new Timeline(new int[0], Timeline.Unit.ROW), Map.of());
        for (Pending<?> each : pending(datasetNames, period.id(), Set.of(scope), List::of)) {
            each.on(new PreparedSample(sample, each.uses(), 0, List.of(), null)).ifPresent(tasks::add);
        }
    }

    private void checkSize(List<Dataset> all) {

        long runs = 0;
        for (Dataset dataset : all) {
            for (String period : config.periodsOf(dataset.config()).keySet()) {
                runs += config.entries().stream()
                        .filter(entry -> config.changesFor(entry, dataset.names(), period)
                                .isPresent())
                        .count();

                if (runs > MOST_RUNS) {
                    mistakes.add(
                            1,
                            "the study is over the limit of 100,000 for datasets times periods times analyses. Split it");
                    mistakes.throwIfAny();
                }
            }
        }
    }

    List<PreparedDataset> datasets() {
        return datasets;
    }

    List<Dataset> unused() {
        return unused;
    }

    List<Task<?>> tasks() {
        return tasks;
    }

    private void plan(Dataset dataset) {
        var sampler = new Sampler(dataset, config, mistakes);
        var waiting = new HashMap<String, List<Pending<?>>>();
        var wanted = new LinkedHashMap<String, List<SeriesUse>>();
        for (String period : config.periodsOf(dataset.config()).keySet()) {
            List<Pending<?>> pending =
                    pending(dataset.names(), period, Set.of(Scope.SAMPLE, Scope.RESULTS), sampler::matching);
            waiting.put(period, pending);
            ask(dataset, period, sampler);
            pending.forEach(each ->
                    wanted.computeIfAbsent(period, key -> new ArrayList<>()).addAll(each.uses()));
        }
        if (wanted.isEmpty()) {
            unused.add(dataset);
            return;
        }
        List<String> analysed = wanted.values().stream()
                .flatMap(List::stream)
                .flatMap(use -> use.names().stream())
                .toList();
        size.add(
                dataset.named().label(),
                analysed.size(),
                analysed.stream().distinct().count() * dataset.rows());
        sampler.prepare(wanted).ifPresent(data -> {
            data.samples().forEach(StudySize::requireRows);
            datasets.add(data);
            Stream.concat(data.samples().stream(), data.overviews().stream())
                    .forEach(prepared -> Objects.requireNonNull(
                                    waiting.get(prepared.sample().period().id()))
                            .forEach(each -> each.on(prepared).ifPresent(tasks::add)));
        });
    }

    private void ask(Dataset dataset, String period, Sampler sampler) {
        String label = Objects.requireNonNull(config.periodsOf(dataset.config()).get(period))
                .label();
        var named = new Named(period, Objects.requireNonNullElse(label, period));
        for (QuestionEntry entry : config.questions()) {
            if (entry.appliesTo(dataset.names(), period)) {
                entry.subjects(mistakes, sampler::matching)
                        .ifPresent(subjects ->
                                asks.add(new Ask(entry.question(), dataset.named(), named, subjects.series())));
            }
        }
    }

    List<Ask> asks() {
        return asks;
    }

    private List<Pending<?>> pending(
            List<String> datasetNames, String period, Set<Scope> scopes, Function<String, List<String>> patterns) {
        var pending = new ArrayList<Pending<?>>();
        var seen = new HashSet<List<String>>();
        for (AnalysisEntry<?> entry : config.entries()) {
            Optional<List<AnalysisEntry.Change>> changes = config.changesFor(entry, datasetNames, period);
            if (!scopes.contains(entry.analysis().scope()) || changes.isEmpty()) {
                continue;
            }
            String analysis = entry.analysis().name();
            if (!seen.add(List.of(analysis, entry.common().name()))) {
                mistakes.add(
                        entry.written().line(),
                        "an earlier '" + analysis + "' runs on the same sample. Give this one a 'name' of its own");
            }
            resolve(entry, changes.get(), datasetNames, period, patterns).ifPresent(pending::add);
        }
        return pending;
    }

    private <O extends Record> Optional<Pending<O>> resolve(
            AnalysisEntry<O> entry,
            List<AnalysisEntry.Change> changes,
            List<String> datasetNames,
            String period,
            Function<String, List<String>> patterns) {
        var references = new EntryReferences(config.entries(), mistakes, datasetNames, period, patterns);
        return entry.resolve(changes, mistakes, patterns)
                .map(resolved -> Pending.of(
                        entry,
                        resolved,
                        references.against(entry, resolved.options()).orElse(null)));
    }

    /** A misspelt dataset or period would otherwise select nothing, silently. */
    private void checkSelections(DatasetLoader loader) {
        Set<String> datasetNames = new LinkedHashSet<>(config.study().datasets().keySet());
        loader.datasets().forEach(dataset -> datasetNames.addAll(dataset.names()));
        Set<String> periods = new LinkedHashSet<>();
        config.study()
                .datasets()
                .values()
                .forEach(each -> periods.addAll(config.periodsOf(each).keySet()));
        for (QuestionEntry entry : config.questions()) {
            requireKnown(
                    "dataset",
                    entry.subjects().datasets(),
                    datasetNames,
                    name -> entry.written().line());
            requireKnown(
                    "period",
                    entry.subjects().periods(),
                    periods,
                    name -> entry.written().line());
        }
        for (AnalysisEntry<?> entry : config.entries()) {
            requireKnown("dataset", entry.common().datasets(), datasetNames);
            requireKnown("period", entry.common().periods(), periods);
            for (AnalysisEntry.Change change : entry.changes()) {
                requireKnown("dataset", change.where().dataset(), datasetNames);
                requireKnown("period", change.where().period(), periods);
            }
        }
    }

    private void requireKnown(String kind, List<String> names, Set<String> known) {
        requireKnown(kind, names, known, config::lineOf);
    }

    private void requireKnown(String kind, List<String> names, Set<String> known, ToIntFunction<String> line) {
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> mistakes.add(
                        line.applyAsInt(name),
                        "there is no " + kind + " '" + name + "'. " + Mistakes.suggest(name, known)));
    }

    private void checkSomethingRuns(List<Absent> absent) {
        if (tasks.isEmpty()) {
            mistakes.add(
                    1,
                    absent.isEmpty()
                            ? "no analysis has data to run on. List a file under 'datasets', and name its series"
                            : "there are no data. "
                                    + absent.stream().map(Absent::sentence).collect(Collectors.joining(" "))
                                    + " Name their folder with --data-dir (DATA=dir with make)");
        } else if (tasks.stream()
                .allMatch(task -> task.entry().analysis().scope() != Scope.NOTHING
                        && task.prepared().sample().size() == 0)) {
            Dataset dataset = datasets.get(0).dataset();
            mistakes.add(
                    config.lineOf(config.periodsOf(dataset.config())
                            .values()
                            .iterator()
                            .next()),
                    "no period holds a complete row of " + String.join(" and ", dataset.fileNames())
                            + ". 'fracstudy inspect FILE' shows a file's dates: any 'periods', and any files "
                            + "joined, must overlap them");
        }
    }
}
