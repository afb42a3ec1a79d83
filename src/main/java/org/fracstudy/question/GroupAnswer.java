package org.fracstudy.question;

import java.util.ArrayList;
import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.persistence.GroupMemoryAnalysis;
import org.fracstudy.analysis.persistence.GroupMemoryAnalysis.Group;
import org.fracstudy.words.Words;

/**
 * What a cross-section shows together, in the words that the terminal and the report share. The rules for one series
 * read the interval of the mean.
 *
 * @param setting the period or the entry's name, where it takes that to tell the groups apart
 */
public record GroupAnswer(Run<?> run, Cell cell, String setting) {
    /** The interval under mild dynamics is worth a sentence if it is narrower by so much. */
    private static final double NARROWER = 0.1;

    public static List<GroupAnswer> of(List<Run<?>> runs) {
        List<Run<?>> own = runs.stream()
                .filter(run -> run.analysis() instanceof GroupMemoryAnalysis)
                .toList();
        boolean periods =
                own.stream().map(run -> run.sample().period()).distinct().count() > 1;
        return own.stream()
                .flatMap(run -> run.cells().stream()
                        .filter(Cell::ok)
                        .map(cell -> new GroupAnswer(
                                run,
                                cell,
                                (run.name() + " "
                                                + (periods
                                                        ? run.sample().period().label()
                                                        : ""))
                                        .strip())))
                .toList();
    }

    public Group group() {
        return cell.kept(Group.class).orElseThrow();
    }

    /** Whether an estimate is that of one of its series. */
    public boolean covers(Estimate estimate) {
        return group().estimates().contains(estimate.cell());
    }

    /** As in "the 15 countries". */
    public String members() {
        return Words.of("questions.group.members", count("members"), noun());
    }

    public String noun() {
        return group().noun();
    }

    /** The question, which names the series or the dataset. */
    public String asked() {
        String whom = members() + (setting.isEmpty() ? "" : " (" + setting + ")");
        return group().acrossDatasets()
                ? Words.of("questions.group.asks", whom, group().label())
                : Words.of("questions.group.asks-of-dataset", whom, group().label());
    }

    /** The mean with its interval, and what that settles. */
    private String mean() {
        String found = GroupMemoryAnalysis.isPrecise(cell)
                ? Words.of("questions.group.mean", number("d"), number("lower"), number("upper"))
                : Words.of("questions.group.range", number("lower"), number("upper"));
        return found + " "
                + (settled().isEmpty()
                        ? Words.of("questions.group.open")
                        : Words.of("questions.group.settled", settled()));
    }

    /** What the interval says of the average series, as clauses that can follow "on average", or nothing. */
    public String settled() {
        List<String> clauses = clauses();
        boolean leavesShort =
                MemoryRules.verdict(Question.LONG_MEMORY, cell.get("lower"), cell.get("upper")) == Verdict.UNCLEAR;
        boolean leavesRoot =
                MemoryRules.verdict(Question.MEAN_REVERTING, cell.get("lower"), cell.get("upper")) == Verdict.UNCLEAR;
        if (leavesShort == leavesRoot) {
            return String.join(", and ", clauses);
        }
        return leavesRoot
                ? Words.of("questions.group.or-unit-root", clauses.get(0))
                : Words.of("questions.group.or-short", clauses.get(0));
    }

    /** What a finding of long memory rests on, or nothing. */
    public String assumption() {
        return cell.get("lower") > 0 ? Words.of("questions.group.capped", number("largest-root")) : "";
    }

    /** The interval under an assumption that the data allow, or nothing. */
    private String ifMild() {
        return cell.has("plain.lower")
                        && cell.get("upper") - cell.get("lower") - cell.get("plain.upper") + cell.get("plain.lower")
                                >= NARROWER
                ? Words.of("questions.group.mild", number("plain.lower"), number("plain.upper"))
                : "";
    }

    /** Of long memory and stationarity only the answer that says more is given, and likewise of the other two. */
    private List<String> clauses() {
        Verdict memory = MemoryRules.verdict(Question.LONG_MEMORY, cell.get("lower"), cell.get("upper"));
        Verdict stationary = MemoryRules.verdict(Question.STATIONARY, cell.get("lower"), cell.get("upper"));
        Verdict fades = MemoryRules.verdict(Question.MEAN_REVERTING, cell.get("lower"), cell.get("upper"));
        if (memory == Verdict.NO) {
            return List.of(Words.of("questions.group.short"));
        }
        if (fades == Verdict.NO) {
            return List.of(Words.of("questions.group.lasting"));
        }
        var clauses = new ArrayList<String>();
        if (memory == Verdict.YES) {
            clauses.add(
                    stationary == Verdict.NO
                            ? Words.of("questions.group.above-half")
                            : Words.of("questions.group.long"));
        }
        if (fades == Verdict.YES) {
            clauses.add(
                    stationary == Verdict.YES
                            ? Words.of("questions.group.below-half")
                            : Words.of("questions.group.fading"));
        }
        return clauses;
    }

    /** The verdict of the test that the members share one d. */
    private String equality() {
        double p = cell.get("p");
        String value = p < 0.01 || cell.has("p.bound")
                ? "p < " + Numbers.fixed(Math.max(0.01, p), 2)
                : p > 0.99 ? "p > 0.99" : "p = " + number("p");
        return differs()
                ? Words.of("questions.group.differ", noun(), value)
                : Words.of("questions.group.alike", noun(), value);
    }

    public boolean differs() {
        return cell.rejects("p");
    }

    /** Who is not a member, or nothing. */
    private String leftOut() {
        var parts = new ArrayList<String>();
        if (count("aggregates") > 0) {
            parts.add(
                    count("aggregates") == 1
                            ? Words.of("questions.group.aggregate")
                            : Words.of("questions.group.aggregates", count("aggregates")));
        }
        if (count("too-short") > 0) {
            parts.add(Words.of("questions.group.too-short", count("too-short")));
        }
        return parts.isEmpty() ? "" : Words.of("questions.group.left-out", String.join(", and ", parts));
    }

    /** All that follows the question. */
    public List<String> sentences() {
        return List.of(mean(), assumption(), ifMild(), equality(), leftOut()).stream()
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private int count(String statistic) {
        return (int) cell.get(statistic);
    }

    private String number(String statistic) {
        return Numbers.fixed(cell.get(statistic), 2);
    }
}
