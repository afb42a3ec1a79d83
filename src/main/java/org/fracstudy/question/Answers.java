package org.fracstudy.question;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.persistence.MemoryGapAnalysis;
import org.fracstudy.analysis.persistence.PersistenceAnalysis;

/** Answers a study's questions from what its analyses found. */
public final class Answers {
    private final OtherOpinions opinions = new OtherOpinions();
    private final List<Ask> asks;
    private final Map<List<String>, List<Run<?>>> runs;

    private Answers(List<Ask> asks, List<Run<?>> runs) {
        this.asks = asks;
        this.runs = runs.stream()
                .collect(Collectors.groupingBy(run -> List.of(
                        run.sample().dataset().id(), run.sample().period().id())));
    }

    /** By question, and then in the order asked. */
    public static List<Answer> of(List<Ask> asks, List<Run<?>> runs) {
        List<Ask> single = asks.stream()
                .flatMap(ask -> ask.question() == Question.COINTEGRATED
                        ? Stream.of(ask)
                        : ask.series().stream()
                                .map(series -> new Ask(ask.question(), ask.dataset(), ask.period(), List.of(series))))
                .distinct()
                .sorted(Comparator.comparing(Ask::question))
                .toList();
        var answers = new Answers(single, runs);
        return single.stream().map(answers::answer).flatMap(Optional::stream).toList();
    }

    /** Nothing for an ask that only takes part in the comparison of another. */
    private Optional<Answer> answer(Ask ask) {
        return switch (ask.question()) {
            case COINTEGRATED -> Optional.of(ofSystem(ask).with(opinions.on(ask, runsOf(ask))));
            case MEMORY_CHANGED -> change(ask);
            case MEMORY_DIFFERS -> difference(ask);
            default ->
                Optional.of(memory(ask)
                        .map(found -> MemoryRules.answer(ask, found))
                        .orElseGet(() -> missing(ask, Reason.NOT_ESTIMATED))
                        .with(opinions.on(ask, runsOf(ask))));
        };
    }

    private Answer ofSystem(Ask ask) {
        Predicate<Estimate> whole =
                each -> MemoryGapAnalysis.seriesOf(each.cell()).equals(ask.series());
        // A part counts whichever question it was tested for, or two answers could contradict each other.
        List<Estimate> parts = estimates(ask, MemoryGapAnalysis.NAME)
                .filter(each -> ask.series().containsAll(MemoryGapAnalysis.seriesOf(each.cell())))
                .sorted(Comparator.comparing(whole.negate()::test))
                .toList();
        return parts.stream().noneMatch(whole)
                ? missing(ask, Reason.NOT_ESTIMATED)
                : CointegrationRules.answer(ask, parts, series -> memory(ask, series));
    }

    /** Each period is held against the latest one that ends before it starts. */
    private Optional<Answer> change(Ask ask) {
        List<Ask> periods = alike(ask, other -> other.dataset().equals(ask.dataset()));
        Optional<Answer> own = changeInto(ask, periods);
        if (own.isPresent()
                || !ask.equals(periods.get(periods.size() - 1))
                || periods.stream().anyMatch(each -> changeInto(each, periods).isPresent())) {
            return own;
        }
        return Optional.of(missing(
                ask,
                periods.stream().allMatch(each -> memory(each).isPresent())
                        ? Reason.NOTHING_TO_COMPARE
                        : Reason.NOT_ESTIMATED));
    }

    private Optional<Answer> changeInto(Ask ask, List<Ask> periods) {
        return memory(ask)
                .flatMap(later -> periods.stream()
                        .map(this::memory)
                        .flatMap(Optional::stream)
                        .filter(earlier -> lastDay(earlier)
                                < later.run().sample().timeline().days()[0])
                        .max(Comparator.comparingInt(Answers::lastDay))
                        .map(earlier -> ComparisonRules.change(ask, earlier, later)));
    }

    private static int lastDay(Estimate estimate) {
        Sample sample = estimate.run().sample();
        return sample.timeline().days()[sample.size() - 1];
    }

    private Optional<Answer> difference(Ask ask) {
        List<Ask> datasets =
                alike(ask, other -> other.period().id().equals(ask.period().id()));
        if (!ask.equals(datasets.get(0))) {
            return Optional.empty();
        }
        List<Estimate> all =
                datasets.stream().map(this::memory).flatMap(Optional::stream).toList();
        var across = new Ask(ask.question(), new Sample.Named("", ""), ask.period(), ask.series());
        return Optional.of(
                all.size() > 1
                        ? ComparisonRules.difference(across, all)
                        : Answer.missing(across, label(ask), Reason.NOTHING_TO_COMPARE));
    }

    private List<Ask> alike(Ask ask, Predicate<Ask> also) {
        return asks.stream()
                .filter(other ->
                        other.question() == ask.question() && other.series().equals(ask.series()) && also.test(other))
                .toList();
    }

    private Answer missing(Ask ask, Reason reason) {
        return Answer.missing(ask, label(ask), reason);
    }

    private String label(Ask ask) {
        var labels = new HashMap<String, String>();
        runsOf(ask).forEach(run -> labels.putAll(run.sample().labels()));
        return Text.list(
                        ask.series().stream()
                                .map(series -> labels.getOrDefault(series.name(), series.name()))
                                .toList(),
                        "and")
                .toString();
    }

    private Optional<Estimate> memory(Ask ask) {
        return memory(ask, ask.series().get(0));
    }

    private Optional<Estimate> memory(Ask ask, SeriesName series) {
        return estimates(ask, PersistenceAnalysis.NAME)
                .filter(each -> each.cell().series().equals(series.name()))
                .findFirst();
    }

    /** Answers rest on the entry without a name. */
    private Stream<Estimate> estimates(Ask ask, String analysis) {
        return runsOf(ask).stream()
                .filter(run ->
                        run.analysis().name().equals(analysis) && run.name().isEmpty())
                .flatMap(run -> run.cells().stream().filter(Cell::ok).map(cell -> new Estimate(run, cell)));
    }

    private List<Run<?>> runsOf(Ask ask) {
        return runs.getOrDefault(List.of(ask.dataset().id(), ask.period().id()), List.of());
    }
}
