package org.fracstudy.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Analysis.Scope;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.study.config.AnalysisEntry;
import org.fracstudy.study.data.PreparedDataset;
import org.fracstudy.work.Steps;
import org.jspecify.annotations.Nullable;

/** Runs a study's tasks on the caller's fork-join pool. The order of the results is the config's. */
public final class Runner {
    private final Study study;
    private final Progress progress;
    private final Map<Task<?>, Run<?>> runs = Collections.synchronizedMap(new IdentityHashMap<>());
    /** The tasks of each sample that estimate, as opposed to reading the results of others. */
    private final IdentityHashMap<Sample, List<Task<?>>> bySample = new IdentityHashMap<>();

    /** The same by dataset and period, which hold several samples where analyses have rows of their own. */
    private final Map<List<String>, List<Task<?>>> byPeriod = new HashMap<>();

    private final DoubleAdder done = new DoubleAdder();

    private final @Nullable RunCache cache;

    private Runner(Study study, Progress progress, @Nullable RunCache cache) {
        this.cache = cache;
        this.study = study;
        this.progress = progress;
        for (Task<?> task : study.tasks()) {
            if (!readsResults(task)) {
                Sample sample = task.prepared().sample();
                bySample.computeIfAbsent(sample, key -> new ArrayList<>()).add(task);
                byPeriod.computeIfAbsent(periodOf(sample), key -> new ArrayList<>())
                        .add(task);
            }
        }
    }

    private static List<String> periodOf(Sample sample) {
        return List.of(sample.dataset().id(), sample.period().id());
    }

    public static Results run(Study study, Progress progress) {
        return run(study, progress, null);
    }

    /** The same, taking from a cache what an earlier study has computed. */
    public static Results run(Study study, Progress progress, @Nullable RunCache cache) {
        int workers = ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool().getParallelism() : 1;
        if (workers > StudySize.threads(study)) {
            return new Workers(StudySize.threads(study)).call(() -> run(study, progress, cache));
        }
        if (cache != null) {
            cache.begin();
        }
        var runner = new Runner(study, progress, cache);
        runner.estimate(workers);
        study.tasks().stream().filter(Runner::readsResults).forEach(runner::run);
        var ids = new Slugs();
        var findings = new ArrayList<Findings<?>>();
        study.config().entries().forEach(entry -> findings.add(runner.findings(entry, ids)));
        return new Results(
                study,
                findings,
                study.tasks().stream().<Run<?>>map(runner::runOf).toList());
    }

    /**
     * Each worker takes a whole sample, so that no shared work is done twice, and few samples hold it in memory. When none
     * is left, it helps with those of others.
     */
    private void estimate(int workers) {
        List<Queue<Task<?>>> queues = study.tasks().stream()
                .map(task -> task.prepared().sample())
                .distinct()
                .<Queue<Task<?>>>map(sample -> new ConcurrentLinkedQueue<>(bySample.getOrDefault(sample, List.of())))
                .toList();
        var next = new AtomicInteger();
        IntStream.range(0, workers).parallel().forEach(worker -> {
            for (int i = next.getAndIncrement(); i < queues.size(); i = next.getAndIncrement()) {
                empty(queues.get(i));
            }
            for (int i = 0; i < queues.size(); i++) {
                empty(queues.get((worker + i) % queues.size()));
            }
        });
    }

    private void empty(Queue<Task<?>> queue) {
        for (Task<?> task = queue.poll(); task != null; task = queue.poll()) {
            run(task);
        }
    }

    private <O extends Record> void run(Task<O> task) {
        Sample sample = task.prepared().sample();
        List<Task<?>> estimating = bySample.getOrDefault(sample, List.of());
        List<Run<?>> earlier = sources(task).<Run<?>>map(this::runOf).toList();
        String activity = sample.label() + ": " + task.entry().analysis().name();
        DoubleConsumer advance = fraction -> {
            done.add(fraction);
            progress.report(done.sum() / study.tasks().size(), activity);
        };
        advance.accept(0);
        Supplier<Run<O>> work = () -> task.run(study.config().study(), earlier);
        runs.put(
                task,
                Steps.watched(
                        advance,
                        cache == null || readsResults(task)
                                ? work
                                : () -> cache.run(task, study.config().study(), work)));
        if (estimating.stream().allMatch(runs::containsKey)) {
            sample.release();
        }
    }

    /** The tasks whose results a task reads. */
    private Stream<Task<?>> sources(Task<?> task) {
        Sample sample = task.prepared().sample();
        if (task.entry().analysis().scope() == Scope.GROUP) {
            String period = sample.period().id();
            return study.datasets().stream()
                    .map(PreparedDataset::dataset)
                    .filter(dataset -> task.entry().appliesTo(dataset.names(), period))
                    .flatMap(dataset ->
                            byPeriod.getOrDefault(List.of(dataset.named().id(), period), List.of()).stream());
        }
        return readsResults(task) ? byPeriod.getOrDefault(periodOf(sample), List.of()).stream() : Stream.empty();
    }

    private static boolean readsResults(Task<?> task) {
        return task.entry().analysis().scope().readsResults();
    }

    private Run<?> runOf(Task<?> task) {
        return Objects.requireNonNull(runs.get(task));
    }

    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // A task of this very entry has its type of options.
    private <O extends Record> Findings<O> findings(AnalysisEntry<O> entry, Slugs ids) {
        String name = entry.common().name();
        List<Run<O>> own = study.tasks().stream()
                .filter(task -> task.entry() == entry)
                .map(task -> (Run<O>) runOf(task))
                .toList();
        return new Findings<>(entry.analysis(), ids.unique(entry.analysis().name() + " " + name), name, own);
    }
}
