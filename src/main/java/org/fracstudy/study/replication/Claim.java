package org.fracstudy.study.replication;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.persistence.MemoryGapAnalysis;
import org.fracstudy.question.Answer;
import org.fracstudy.question.Estimate;
import org.fracstudy.question.Question;
import org.fracstudy.question.Reason;
import org.fracstudy.question.Verdict;
import org.fracstudy.study.Results;
import org.fracstudy.study.config.ClaimConfig;
import org.fracstudy.study.config.Config;

/** A claim of the config, with how it fares in each case that it is about. */
public record Claim(ClaimConfig config, List<Case> cases) {
    /** How a claim fares. A test that does not reject shows nothing either way. */
    public enum Outcome {
        HOLDS,
        DOUBTFULLY_HOLDS,
        NOT_REJECTED,
        NOT_SHOWN,
        NO_VERDICT,
        DOUBTFULLY_CONTRADICTED,
        CONTRADICTED
    }

    /**
     * One answer or one row of results.csv.
     *
     * @param doubts why the result that decides it is not to be relied on
     */
    public record Case(String sample, String series, Outcome outcome, List<String> doubts) {}

    /** The claims of a study, in its order. */
    public static List<Claim> check(Results results) {
        return results.study().config().study().claims().stream()
                .map(claim -> new Claim(
                        claim,
                        (claim.question() != null ? ofAnswers(claim, results) : ofRows(claim, results)).toList()))
                .toList();
    }

    private static Stream<Case> ofAnswers(ClaimConfig claim, Results results) {
        return results.answers().stream()
                .filter(answer -> answer.question() == claim.question()
                        && !answer.estimates().isEmpty())
                .filter(answer -> claim.rows()
                                .include(List.of(
                                        answer.ask().dataset().id(),
                                        answer.ask().period().id()))
                        && isAbout(claim, names(answer.ask().series())))
                .map(answer -> new Case(
                        answer.question() == Question.MEMORY_DIFFERS
                                ? answer.ask().period().label()
                                : answer.sample(),
                        answer.label(),
                        outcome(claim, answer),
                        List.of()));
    }

    /** One name means every system that has that series. Several mean the systems that have no other. */
    static boolean isAbout(ClaimConfig claim, List<String> system) {
        return claim.rows().series().size() == 1
                ? system.stream().anyMatch(claim.rows()::includeSeries)
                : system.stream().allMatch(claim.rows()::includeSeries);
    }

    private static List<String> names(List<SeriesName> series) {
        return series.stream().map(SeriesName::name).toList();
    }

    /** A relation among three series may leave any one out, so only that of a pair shows that a series takes part. */
    private static boolean leavesPartOpen(ClaimConfig claim, Answer answer) {
        if (answer.question() != Question.COINTEGRATED || answer.verdict() != Verdict.YES) {
            return false;
        }
        List<String> related =
                names(MemoryGapAnalysis.seriesOf(answer.estimates().get(0).cell()));
        return !related.stream().allMatch(claim.rows()::includeSeries)
                && !(related.size() == 2 && related.stream().anyMatch(claim.rows()::includeSeries));
    }

    private static Outcome outcome(ClaimConfig claim, Answer answer) {
        if (leavesPartOpen(claim, answer)) {
            return Outcome.NOT_SHOWN;
        }
        if (answer.verdict() != claim.answer()) {
            // A difference that is small may still be there.
            return answer.verdict() == Verdict.UNCLEAR || answer.reason() == Reason.SMALL_DIFFERENCE
                    ? Outcome.NOT_SHOWN
                    : Outcome.CONTRADICTED;
        }
        if (claim.higher().isEmpty()) {
            return Outcome.HOLDS;
        }
        List<Boolean> named = answer.estimates().stream()
                .sorted(Comparator.comparingDouble(Estimate::value))
                .map(estimate -> estimate.run().sample())
                .map(sample -> claim.higher()
                        .contains(
                                answer.question() == Question.MEMORY_CHANGED
                                        ? sample.period().id()
                                        : sample.dataset().id()))
                .toList();
        boolean lowest = named.get(0);
        boolean highest = named.get(named.size() - 1);
        return lowest == highest ? Outcome.NOT_SHOWN : highest ? Outcome.HOLDS : Outcome.CONTRADICTED;
    }

    private static Stream<Case> ofRows(ClaimConfig claim, Results results) {
        return results.findings().stream()
                .<Run<?>>flatMap(findings -> findings.runs().stream())
                .filter(run -> claim.rows()
                        .include(List.of(
                                run.sample().dataset().id(),
                                run.sample().period().id(),
                                run.analysis().name())))
                .flatMap(run -> run.cells().stream()
                        .filter(cell ->
                                claim.rows().series().contains(cell.series()) || isAbout(claim, seriesOf(run, cell)))
                        .filter(cell -> Stream.of(run.specOf(cell), run.name()).anyMatch(claim.rows()::includeSpec))
                        .flatMap(cell -> cell.values().keySet().stream()
                                .map(name -> name.replace(Cell.CALIBRATED, ""))
                                .distinct()
                                .filter(name -> !name.endsWith(Cell.WITHHELD))
                                .filter(claim.rows()::includeStatistic)
                                .map(name -> ofCell(claim, run.sample(), cell, name))));
    }

    /** The key of a system's result names no series, so they are those of its entry. */
    static List<String> seriesOf(Run<?> run, Cell cell) {
        return cell.series().isEmpty() && Config.plain(run.options()).get("series") instanceof List<?> system
                ? system.stream().map(String::valueOf).toList()
                : List.of(cell.series());
    }

    private static Case ofCell(ClaimConfig claim, Sample sample, Cell cell, String statistic) {
        String series = sample.labels().getOrDefault(cell.series(), cell.series());
        if (cell.isWithheld(statistic)) {
            return new Case(sample.label(), series, Outcome.NO_VERDICT, List.of());
        }
        Double value = claim.value();
        boolean positive = !Boolean.FALSE.equals(claim.rejects());
        boolean found = value != null ? cell.shown(statistic) == value : cell.rejects(statistic);
        List<String> doubts = found ? List.copyOf(cell.unreliable()) : List.of();
        Outcome decided = doubts.isEmpty()
                ? (positive ? Outcome.HOLDS : Outcome.CONTRADICTED)
                : positive ? Outcome.DOUBTFULLY_HOLDS : Outcome.DOUBTFULLY_CONTRADICTED;
        Outcome outcome = found ? decided : positive ? Outcome.NOT_SHOWN : Outcome.NOT_REJECTED;
        return new Case(sample.label(), series, outcome, doubts);
    }
}
