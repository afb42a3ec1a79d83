package org.fracstudy.study.replication;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.persistence.MemoryGapAnalysis;
import org.fracstudy.inference.Withheld;
import org.fracstudy.question.Answer;
import org.fracstudy.question.Estimate;
import org.fracstudy.question.Question;
import org.fracstudy.question.Reason;
import org.fracstudy.question.Verdict;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.ClaimConfig;
import org.fracstudy.study.config.Config;
import org.jspecify.annotations.Nullable;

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
     * @param doubts why the result that decides it is not to be relied on, or why it gives no verdict
     * @param answer the answer that decides it, if one does
     * @param row the row that decides it, if one does
     */
    public record Case(
            String sample,
            String series,
            Outcome outcome,
            List<String> doubts,
            @Nullable Verdict answer,
            @Nullable Evidence row) {}

    /** A row of results.csv, with its cell and the id of the entry that made it. */
    public record Evidence(String entry, Key key, Cell cell) {}

    /** How a claim fares over all its cases, from the best to the worst. */
    public enum Fate {
        HOLDS,
        MOSTLY_HOLDS,
        PARTLY_HOLDS,
        NOT_REJECTED,
        SELDOM_HOLDS,
        NOT_SHOWN,
        PARTLY_CONTRADICTED,
        CONTRADICTED,
        DOUBTFUL,
        NO_VERDICT,
        NOT_EXAMINED
    }

    /** Judged by the cases that have a verdict. No more rejections than the level of the tests would give count as none. */
    public Fate fate() {
        long decided = cases.size() - count(Outcome.NO_VERDICT);
        if (decided == 0) {
            return cases.isEmpty() ? Fate.NOT_EXAMINED : Fate.NO_VERDICT;
        }
        long against = count(Outcome.CONTRADICTED);
        if (against > 0 && !byChance()) {
            return against + count(Outcome.DOUBTFULLY_CONTRADICTED) == decided
                    ? Fate.CONTRADICTED
                    : Fate.PARTLY_CONTRADICTED;
        }
        long support = count(Outcome.HOLDS, Outcome.DOUBTFULLY_HOLDS);
        if (byChance() || support + count(Outcome.DOUBTFULLY_CONTRADICTED) == 0) {
            return count(Outcome.NOT_REJECTED) > 0 ? Fate.NOT_REJECTED : Fate.NOT_SHOWN;
        }
        if (count(Outcome.HOLDS) == 0) {
            return Fate.DOUBTFUL;
        }
        if (2 * support > decided) {
            return support == decided ? Fate.HOLDS : Fate.MOSTLY_HOLDS;
        }
        return 4 * support >= decided ? Fate.PARTLY_HOLDS : Fate.SELDOM_HOLDS;
    }

    /** Whether some cases decide it, all one way, but no more of them than chance would give. */
    public boolean byChance() {
        long support = count(Outcome.HOLDS, Outcome.DOUBTFULLY_HOLDS);
        long against = count(Outcome.CONTRADICTED, Outcome.DOUBTFULLY_CONTRADICTED);
        return (support == 0) != (against == 0)
                && support + against <= Cell.LEVEL * (cases.size() - count(Outcome.NO_VERDICT));
    }

    private long count(Outcome... outcomes) {
        return cases.stream()
                .filter(each -> List.of(outcomes).contains(each.outcome()))
                .count();
    }

    /** The claims of a study, in its order. */
    public static List<Claim> check(Results results) {
        return results.study().config().study().claims().stream()
                .filter(claim -> !awaitsStandIn(claim, results.study()))
                .map(claim -> new Claim(
                        claim,
                        (claim.question() != null ? ofAnswers(claim, results) : ofRows(claim, results)).toList()))
                .toList();
    }

    /** A claim about nothing but stand-ins that were not needed is no part of the report. */
    private static boolean awaitsStandIn(ClaimConfig claim, Study study) {
        var named = study.config().study().datasets().entrySet().stream()
                .filter(each -> claim.rows().include(List.of(each.getKey())))
                .toList();
        return !named.isEmpty()
                && named.stream()
                        .allMatch(each -> !each.getValue().insteadOf().isEmpty()
                                && study.datasets().stream()
                                        .noneMatch(
                                                read -> read.dataset().entry().equals(each.getKey())));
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
                        List.of(),
                        answer.verdict(),
                        null));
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
                .flatMap(findings -> findings.runs().stream()
                        .filter(run -> claim.rows()
                                .include(List.of(
                                        run.sample().dataset().id(),
                                        run.sample().period().id(),
                                        run.analysis().name())))
                        .flatMap(run -> ofRun(claim, findings.id(), run)));
    }

    private static Stream<Case> ofRun(ClaimConfig claim, String entry, Run<?> run) {
        List<Evidence> rows = run.cells().stream()
                .filter(cell -> claim.rows().series().contains(cell.series()) || isAbout(claim, seriesOf(run, cell)))
                .filter(cell -> claim.rows().includeSpec(run.specOf(cell))
                        || (!run.name().isEmpty() && claim.rows().includeSpec(run.name())))
                .flatMap(cell -> cell.values().keySet().stream()
                        .map(name -> name.replace(Cell.CALIBRATED, ""))
                        .distinct()
                        .filter(name -> !name.endsWith(Cell.WITHHELD))
                        .filter(claim.rows()::includeStatistic)
                        .map(name -> new Evidence(entry, keyOf(run, cell, name), cell)))
                .toList();
        // Named series that have results of their own are the cases, and their panel is not one more.
        boolean oneByOne = !claim.rows().series().isEmpty()
                && !claim.rows().series().contains("")
                && rows.stream().anyMatch(row -> !row.cell().series().isEmpty());
        return rows.stream()
                .filter(row -> !oneByOne || !row.cell().series().isEmpty())
                .map(row -> ofCell(claim, run.sample(), row));
    }

    private static Key keyOf(Run<?> run, Cell cell, String statistic) {
        return Key.of(List.of(
                run.sample().dataset().id(),
                run.sample().period().id(),
                run.analysis().name(),
                cell.series(),
                run.specOf(cell),
                statistic));
    }

    /** The key of a system's result names no series, so they are those of its entry. */
    static List<String> seriesOf(Run<?> run, Cell cell) {
        return cell.series().isEmpty() && Config.plain(run.options()).get("series") instanceof List<?> system
                ? system.stream().map(String::valueOf).toList()
                : List.of(cell.series());
    }

    private static Case ofCell(ClaimConfig claim, Sample sample, Evidence row) {
        Cell cell = row.cell();
        String statistic = row.key().statistic();
        String series = sample.labels().getOrDefault(cell.series(), cell.series());
        Double value = claim.value();
        // A value may follow from a test or an interval of its cell, and is left out wherever the prose leaves that
        // out.
        Optional<Withheld> withheld = cell.whyWithheld(statistic)
                .or(() -> cell.withheldReasons().stream()
                        .findFirst()
                        .filter(unused -> value != null && cell.isUndecided()));
        if (withheld.isPresent()) {
            return new Case(
                    sample.label(), series, Outcome.NO_VERDICT, List.of(Entries.words(withheld.get())), null, row);
        }
        boolean positive = !Boolean.FALSE.equals(claim.rejects());
        boolean found = value != null ? cell.shown(statistic) == value : cell.rejects(statistic);
        List<String> doubts = found ? List.copyOf(cell.unreliable()) : List.of();
        Outcome decided = doubts.isEmpty()
                ? (positive ? Outcome.HOLDS : Outcome.CONTRADICTED)
                : positive ? Outcome.DOUBTFULLY_HOLDS : Outcome.DOUBTFULLY_CONTRADICTED;
        Outcome outcome = found ? decided : positive ? Outcome.NOT_SHOWN : Outcome.NOT_REJECTED;
        return new Case(sample.label(), series, outcome, doubts, null, row);
    }
}
