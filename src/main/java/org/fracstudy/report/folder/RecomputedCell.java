package org.fracstudy.report.folder;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;
import org.fracstudy.study.config.Config;

/**
 * What this version computes for the cell of a stored row. Every correction asks first whether the fault could reach
 * this cell, so that nothing written into results.csv can make one apply. The stored rows only narrow it further.
 *
 * @param key the stored row's key
 * @param stored all the rows that the earlier version wrote
 */
record RecomputedCell(Key key, Results results, Map<Key, String> stored) {
    /** Whether the cell now has a row for a statistic. */
    boolean has(String statistic) {
        return !Double.isNaN(get(statistic));
    }

    /** A statistic of the cell, or NaN. */
    double get(String statistic) {
        Double value = results.value(keyOf(statistic));
        return value == null ? Double.NaN : value;
    }

    /** How far a statistic lies above its stored value, or NaN if either is absent. */
    double rise(String statistic) {
        return get(statistic) - Tolerance.number(stored.getOrDefault(keyOf(statistic), ""));
    }

    private Key keyOf(String statistic) {
        return new Key(key.dataset(), key.period(), key.analysis(), key.series(), key.spec(), statistic);
    }

    /** Another cell of the same sample. */
    RecomputedCell other(String analysis, String series, String spec) {
        return new RecomputedCell(new Key(key.dataset(), key.period(), analysis, series, spec, ""), results, stored);
    }

    /** The cells of a run in the same sample. */
    Stream<RecomputedCell> cellsOf(Run<?> run) {
        return run.cells().stream().map(cell -> other(run.analysis().name(), cell.series(), run.specOf(cell)));
    }

    /** The cells of an analysis in the same sample. */
    Stream<RecomputedCell> cellsOf(String analysis) {
        return runs(analysis).flatMap(this::cellsOf);
    }

    /** Whether the cell now fails, with a reason. */
    boolean failed() {
        return results.failureOf(key).isPresent();
    }

    /** Whether the entry's options in this sample, after overrides, have a part of this type that passes a test. */
    <O extends Record> boolean options(Class<O> type, Predicate<O> test) {
        return options(type).filter(test).isPresent();
    }

    <O extends Record> Optional<O> options(Class<O> type) {
        return run().flatMap(run -> Config.parts(run.options())
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst());
    }

    /** The entry's run in this sample, with its data and its other cells. The analysis "sample" has none. */
    Optional<Run<?>> run() {
        // A spec starts with its entry's name, and one name may start another.
        return runs(key.analysis())
                .filter(run -> run.name().isEmpty() || (key.spec() + " ").startsWith(run.name() + " "))
                .max(Comparator.comparing(this::hasThisCell)
                        .thenComparingInt(run -> run.name().length()));
    }

    /** The runs of an analysis in the same sample. */
    Stream<Run<?>> runs(String analysis) {
        return results.findings().stream()
                .filter(findings -> findings.analysis().name().equals(analysis))
                .<Run<?>>flatMap(findings -> findings.runs().stream())
                .filter(run -> run.sample().dataset().id().equals(key.dataset())
                        && run.sample().period().id().equals(key.period()));
    }

    private boolean hasThisCell(Run<?> run) {
        return run.cells().stream()
                .anyMatch(cell ->
                        cell.series().equals(key.series()) && run.specOf(cell).equals(key.spec()));
    }
}
