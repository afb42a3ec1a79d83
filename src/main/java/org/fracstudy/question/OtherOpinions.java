package org.fracstudy.question;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.cointegration.NoCointegration;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Contribution;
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
    /** A run may have thousands of series, and each is asked about. */
    private final IdentityHashMap<Run<?>, Map<String, List<Cell>>> estimates = new IdentityHashMap<>();

    /** One opinion for each analysis of the same series among the runs of a sample. */
    List<Opinion> on(Ask ask, List<Run<?>> runs) {
        var verdicts = new LinkedHashMap<String, Verdict>();
        for (Run<?> run : runs) {
            (ask.question() == Question.COINTEGRATED ? onSystem(ask.series(), List.of(run)) : onSeries(ask, run))
                    .forEach(verdict -> verdicts.merge(
                            run.analysis().name(), verdict, (one, other) -> one == other ? one : Verdict.UNCLEAR));
        }
        return verdicts.entrySet().stream()
                .map(each -> new Opinion(each.getKey(), each.getValue()))
                .toList();
    }

    private Stream<Verdict> onSeries(Ask ask, Run<?> run) {
        return estimates
                .computeIfAbsent(
                        run,
                        key -> Contribution.gather(List.of(run), MemoryAnalysis.Semiparametric.class).stream()
                                .map(Contribution::cell)
                                .collect(Collectors.groupingBy(Cell::series)))
                .getOrDefault(ask.series().get(0).name(), List.of())
                .stream()
                .filter(cell -> cell.shows("lower"))
                .map(cell -> MemoryRules.verdict(ask.question(), cell.shown("lower"), cell.shown("upper")));
    }

    /** Here no means that a test finds no relation, which is less than to rule one out. */
    private static Stream<Verdict> onSystem(List<SeriesName> system, List<Run<?>> runs) {
        Stream<Verdict> tests = NoCointegration.testsOf(system, runs).stream()
                .filter(test -> test.cell().shows(test.what().keys().p()))
                .map(test -> Verdict.of(test.cell().rejects(test.what().keys().p()), true));
        Stream<Verdict> ranks = Contribution.gather(runs, FcvarRankAnalysis.Options.class).stream()
                .filter(choice -> Set.copyOf(choice.what().model().series()).equals(Set.copyOf(system))
                        && choice.cell().shows("rank"))
                .map(choice -> choice.cell().shown("rank"))
                .map(rank -> Verdict.of(rank > 0 && rank < system.size(), rank == 0));
        return Stream.concat(tests, ranks);
    }
}
