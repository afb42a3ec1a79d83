package org.fracstudy.question;

import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.persistence.Influence;
import org.fracstudy.analysis.persistence.MemoryGapAnalysis;
import org.fracstudy.method.persistence.Persistence;

/** A cell that an answer rests on, with the run that holds it. */
public record Estimate(Run<?> run, Cell cell) {
    /** A wider interval spans kinds of series that have nothing in common. */
    private static final double WIDEST = 0.5;

    /** The d of a series, or the gap of a system. */
    public double value() {
        return cell.get(isGap() ? "gap" : "d");
    }

    public double lower() {
        return cell.get("lower");
    }

    public double upper() {
        return cell.get("upper");
    }

    /** Whether the value means enough, beside its interval, to be quoted. */
    public boolean isPrecise() {
        return upper() - lower() <= WIDEST || (isGap() && lower() > 0);
    }

    /** Whether the interval stops at a limit of the search. */
    public boolean reachesLimit() {
        return !isGap() && (persistence().isAtLimit(lower()) || persistence().isAtLimit(upper()));
    }

    /** What was found of a series. A gap has none. */
    public Persistence persistence() {
        return cell.kept(Persistence.class).orElseThrow();
    }

    /** The rows that it was made from, and those that were set aside. */
    public Influence<?> rows() {
        return cell.kept(Influence.class).orElseThrow();
    }

    public boolean isGap() {
        return run.analysis().name().equals(MemoryGapAnalysis.NAME);
    }

    /** The label of its series, or those of its system. */
    public String label() {
        return isGap()
                ? run.sample().labelsOf(MemoryGapAnalysis.seriesOf(cell)).toString()
                : run.sample().labelOf(new SeriesName(cell.series()));
    }

    /** The keys of results.csv that decide, each as its six fields. */
    public List<List<String>> keys() {
        Stream<String> statistics =
                isGap() ? Stream.of("gap", "lower", "upper", "p", "may-revert") : Stream.of("d", "lower", "upper");
        return statistics.map(this::key).toList();
    }

    List<String> key(String statistic) {
        return List.of(
                run.sample().dataset().id(),
                run.sample().period().id(),
                run.analysis().name(),
                cell.series(),
                run.specOf(cell),
                statistic);
    }
}
