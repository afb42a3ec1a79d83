package org.fracstudy.analysis.core;

import java.util.List;
import java.util.Optional;
import org.fracstudy.analysis.exhibit.Exhibit;

/**
 * Something that a config can list under {@code analyses}. Its prose is the template {@code analyses/<name>.ftl}.
 *
 * @param <O> its options. The keys name, datasets and periods belong to every entry, and cannot be options. A compact
 *     constructor refuses a combination by throwing IllegalArgumentException with the cure.
 */
public abstract class Analysis<O extends Record> {
    private final String name;
    private final Class<O> options;
    private final Statistics statistics;
    private final String description;

    protected Analysis(String name, Class<O> options, Statistics statistics, String description) {
        this.statistics = statistics;
        this.name = name;
        this.options = options;
        this.description = description;
    }

    /** What an analysis works on. */
    public enum Scope {
        /** The series of each sample. */
        SAMPLE,
        /** The cells that the other analyses found in each sample. */
        RESULTS,
        /** The cells that the other analyses found in all the datasets, once for each period. */
        GROUP,
        /** No data: it runs once, as a simulation does. */
        NOTHING;

        /** Whether it waits for the other analyses, so that its cells cannot be known before a run. */
        public boolean readsResults() {
            return this == RESULTS || this == GROUP;
        }
    }

    /** The key in a config, and the analysis column of results.csv. */
    public final String name() {
        return name;
    }

    public final Class<O> options() {
        return options;
    }

    public final Statistics statistics() {
        return statistics;
    }

    /** A sentence or two for the reference page. */
    public final String description() {
        return description;
    }

    public Scope scope() {
        return Scope.SAMPLE;
    }

    /** Estimates on one sample. It is called from several threads at once. */
    public abstract void run(Sample sample, O options, CellRecorder out);

    /** The tables and figures of one config entry. It is not called when nothing is rendered. */
    public abstract List<Exhibit> exhibits(Findings<O> findings);

    /** The cells of one run that comparisons and questions may set beside those of other analyses. */
    public List<Contribution<?>> contributions(Run<O> run) {
        return List.of();
    }

    /** What one run saves for other programs. */
    public List<SavedTable> savedTables(Run<O> run) {
        return List.of();
    }

    /** The name of another entry of this analysis that these options refer to, under the key {@code against}. */
    public Optional<String> against(O options) {
        return Optional.empty();
    }

    /** Throws IllegalArgumentException with the cure, if the options cannot be held against those of that entry. */
    public void checkAgainst(O options, O other) {}
}
