package org.fracstudy.question;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fracstudy.analysis.cointegration.ComparableTests;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.fcvar.FcvarRankAnalysis;
import org.fracstudy.analysis.memory.MemoryAnalysis;
import org.fracstudy.question.Answer.Opinion;

/**
 * What a study's other analyses would answer. They rest on stronger assumptions, so a report reconciles them and they
 * decide nothing.
 */
final class OtherOpinions {
    private OtherOpinions() {}

    /** One opinion for each analysis of the same series among the runs of a sample. */
    static List<Opinion> on(Ask ask, List<Run<?>> runs) {
        var verdicts = new LinkedHashMap<String, Set<Verdict>>();
        for (Run<?> run : runs) {
            (ask.question() == Question.COINTEGRATED ? onSystem(Set.copyOf(ask.series()), run) : onSeries(ask, run))
                    .forEach(verdict -> verdicts.computeIfAbsent(
                                    run.analysis().name(), name -> EnumSet.noneOf(Verdict.class))
                            .add(verdict));
        }
        return verdicts.entrySet().stream()
                .map(each -> new Opinion(
                        each.getKey(),
                        each.getValue().size() == 1 ? each.getValue().iterator().next() : Verdict.UNCLEAR))
                .toList();
    }

    private static Stream<Verdict> onSeries(Ask ask, Run<?> run) {
        return run.cells().stream()
                .filter(cell -> run.analysis() instanceof MemoryAnalysis
                        && cell.series().equals(ask.series().get(0).name())
                        && cell.shows("lower"))
                .map(cell -> MemoryRules.verdict(ask.question(), cell.shown("lower"), cell.shown("upper")));
    }

    /** Here no means that a test finds no relation, which is less than to rule one out. */
    private static Stream<Verdict> onSystem(Set<SeriesName> system, Run<?> run) {
        if (run.options() instanceof ComparableTests options && system.equals(Set.copyOf(options.series()))) {
            return options.tests().stream()
                    .filter(test -> run.cell(test.spec()).shows(test.p()))
                    .map(test -> Verdict.of(run.cell(test.spec()).rejects(test.p()), true));
        }
        if (run.options() instanceof FcvarRankAnalysis.Options options
                && system.equals(Set.copyOf(options.model().series()))
                && run.cell().shows("rank")) {
            double rank = run.cell().shown("rank");
            return Stream.of(Verdict.of(rank > 0 && rank < system.size(), rank == 0));
        }
        return Stream.empty();
    }
}
