package org.fracstudy;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.study.Study;
import org.fracstudy.study.Task;
import org.fracstudy.study.config.AnalysisEntry;
import org.fracstudy.study.files.Inputs;

/** A real analysis with a programming error put into it. */
public final class BrokenAnalysis<O extends Record> extends Analysis<O> {
    public static final String MESSAGE = "a deliberate slip";

    /** A study for it: the fault goes into gph, and adf is the bystander. */
    public static final String STUDY = """
            datasets: {sunspots: sunspots.csv}
            series: {x: sqrt(SUNACTIVITY)}
            analyses:
              - gph: {series: x, bandwidths: 0.5}
              - adf: {series: x}
            """;

    /** Where the error strikes. */
    public enum Fault {
        /** In a further cell, "broken", after the good ones. */
        CELL,
        EXHIBITS
    }

    private final Analysis<O> sound;
    private final Fault fault;

    private BrokenAnalysis(Analysis<O> sound, Fault fault) {
        super(sound.name(), sound.options(), sound.statistics(), sound.description());
        this.sound = sound;
        this.fault = fault;
    }

    /** Loads a study, and breaks the analyses whose names pass a test. */
    public static Function<Inputs, Study> loader(Fault fault, Predicate<String> names) {
        return inputs -> {
            Study study = Study.load(inputs);
            study.config()
                    .entries()
                    .replaceAll(entry -> names.test(entry.analysis().name()) ? broken(entry, fault, study) : entry);
            return study;
        };
    }

    @SuppressWarnings("ReferenceEquality") // Tasks belong to an entry by identity.
    private static <O extends Record> AnalysisEntry<O> broken(AnalysisEntry<O> entry, Fault fault, Study study) {
        var analysis = new BrokenAnalysis<>(entry.analysis(), fault);
        var broken = new AnalysisEntry<>(analysis, entry.common(), entry.written(), entry.changes());
        study.tasks()
                .replaceAll(task -> task.entry() == entry
                        ? new Task<>(
                                broken,
                                task.prepared(),
                                analysis.options().cast(task.options()),
                                analysis.options().cast(task.inSample()),
                                null)
                        : task);
        return broken;
    }

    @Override
    public Scope scope() {
        return sound.scope();
    }

    @Override
    public void run(Sample sample, O options, CellRecorder out) {
        sound.run(sample, options, out);
        if (fault == Fault.CELL) {
            out.cell(Spec.flag("broken"), cell -> {
                throw new IllegalArgumentException(MESSAGE);
            });
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<O> findings) {
        if (fault == Fault.EXHIBITS) {
            throw new IndexOutOfBoundsException(MESSAGE);
        }
        return sound.exhibits(findings);
    }
}
