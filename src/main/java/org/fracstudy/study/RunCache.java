package org.fracstudy.study;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.StudyConfig;
import org.fracstudy.work.Cache;

/** The runs of the latest study, so that the next computes only what has changed. */
public final class RunCache {
    private Cache<List<Object>, Run<?>> earlier = new Cache<>();
    private Cache<List<Object>, Run<?>> latest = new Cache<>();
    private final AtomicInteger computed = new AtomicInteger();

    /** Forgets whatever the latest study did not use. */
    void begin() {
        earlier = latest;
        latest = new Cache<>();
        computed.set(0);
    }

    /** How many runs of the latest study had to be computed. */
    public int computed() {
        return computed.get();
    }

    @SuppressWarnings("unchecked") // The key holds the options, and so their type.
    <O extends Record> Run<O> run(Task<O> task, StudyConfig study, Supplier<Run<O>> work) {
        List<Object> key = key(task, study);
        var known = (Run<O>) earlier.find(key).orElse(null);
        computed.addAndGet(known == null ? 1 : 0);
        Run<O> run = known == null
                ? work.get()
                : new Run<>(
                        known.analysis(),
                        known.name(),
                        task.prepared().sample(),
                        task.inSample(),
                        known.cells(),
                        known.failure(),
                        known.errors());
        latest.get(key, () -> run);
        return run;
    }

    /** All that a run depends on. Of the sample's series, that is those whose names occur in the options. */
    private static List<Object> key(Task<?> task, StudyConfig study) {
        Sample sample = task.prepared().sample();
        String options =
                Config.plain(task.inSample()) + " " + (task.against() == null ? "" : Config.plain(task.against()));
        var key = new ArrayList<Object>(List.of(
                task.entry().analysis().name(),
                task.entry().common().name(),
                options,
                study.seed(),
                study.inference(),
                study.datasets().values().stream().anyMatch(dataset -> !dataset.share()) ? study.datasets() : Map.of(),
                sample.dataset(),
                sample.period(),
                sample.label(),
                sample.timeline().unit(),
                IntBuffer.wrap(sample.timeline().days()),
                String.valueOf(task.prepared().withheld())));
        new TreeMap<>(sample.series()).forEach((name, series) -> {
            if (options.contains(name)) {
                key.addAll(List.of(name, series.label(), DoubleBuffer.wrap(series.values())));
            }
        });
        return key;
    }
}
