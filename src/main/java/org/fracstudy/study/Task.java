package org.fracstudy.study;

import java.util.List;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.persistence.Influence;
import org.fracstudy.study.config.AnalysisEntry;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.StudyConfig;
import org.fracstudy.study.data.PreparedSample;
import org.jspecify.annotations.Nullable;

/**
 * One config entry on one sample.
 *
 * @param options after overrides
 * @param inSample the same, less any series that the entry takes on other rows
 * @param against the options of the entry that this one is tested against
 */
public record Task<O extends Record>(
        AnalysisEntry<O> entry,
        PreparedSample prepared,
        O options,
        O inSample,
        @Nullable O against) {
    /** Never throws: whatever goes wrong here must leave the rest of the study whole. */
    Run<O> run(StudyConfig study, List<Run<?>> earlier) {
        return run(study, earlier, false);
    }

    /** A run on its own, which shows what cells there are. A rehearsal is quick, but lacks those that depend on an estimate. */
    public Run<O> alone(StudyConfig study, boolean rehearsal) {
        return run(study, List.of(), rehearsal);
    }

    /** A run that has no cells, and says nothing of which there would be. */
    public Run<O> skipped() {
        return new Run<>(
                entry.analysis(), entry.common().name(), prepared.sample(), inSample, List.of(), null, List.of());
    }

    private Run<O> run(StudyConfig study, List<Run<?>> earlier, boolean rehearsal) {
        Analysis<O> analysis = entry.analysis();
        String name = entry.common().name();
        Sample sample = prepared.sample();
        if (prepared.withheld() != null) {
            return new Run<>(analysis, name, sample, inSample, List.of(), prepared.withheld(), List.of());
        }
        int place = List.of(sample.dataset().id(), sample.period().id(), analysis.name(), name)
                .hashCode();
        Run<O> run = new CellRecorder(analysis.statistics(), study.seed() * 0x9E3779B97F4A7C15L + place, earlier)
                .with(sample.inference().calibrated() ? sample.inference().bootstrap() : null)
                .against(against)
                .rehearsing(rehearsal)
                .run(analysis, name, sample, inSample);
        if (!analysis.scope().readsResults()) {
            run.cells().stream()
                    .filter(cell -> cell.ok()
                            && !cell.values().isEmpty()
                            && cell.kept(Influence.class).isEmpty())
                    .forEach(cell -> Influence.doubt(cell, sample, seriesOf(cell)));
        }
        return run;
    }

    /** The cell of a system names no series, so they are those of its entry. */
    private List<SeriesName> seriesOf(Cell cell) {
        List<?> names = cell.series().isEmpty() && Config.plain(inSample).get("series") instanceof List<?> system
                ? system
                : List.of(cell.series());
        return names.stream()
                .map(String::valueOf)
                .filter(prepared.sample().series()::containsKey)
                .map(SeriesName::new)
                .toList();
    }
}
