package org.fracstudy.audit;

import java.util.Optional;
import java.util.function.Predicate;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Run;

/**
 * One thing that a report claims, and how to tell in one draw whether the claim is wrong.
 *
 * @param spec the end of the spec of the cell that makes the claim
 * @param interval whether the claim is a 95% interval, and not a 5% test
 */
public record Check(
        String label,
        String spec,
        boolean interval,
        String key,
        Predicate<Cell> wrongAsPublished,
        Predicate<Cell> wrongAsShown) {
    private static final double Z = 1.959963984540054;

    /** A test of a true hypothesis, by the name of its p-value. */
    public static Check size(String label, String spec, String p) {
        return new Check(label, spec, false, p, cell -> cell.rejectsAsPublished(p), cell -> cell.rejects(p));
    }

    /** An estimate ± 1.96 standard errors. */
    public static Check coverage(String label, String spec, String estimate, String error, double truth) {
        return coverage(label, spec, estimate, error, error, truth);
    }

    /** The same where the report shows another kind of standard error than the published one. */
    public static Check coverage(
            String label, String spec, String estimate, String published, String shown, double truth) {
        return new Check(
                label,
                spec,
                true,
                shown,
                cell -> !(Math.abs(cell.get(estimate) - truth) <= Z * cell.get(published)),
                cell -> Math.abs(cell.shown(estimate) - truth) > Z * cell.shown(shown));
    }

    /** An interval given by its ends. */
    public static Check band(String label, String spec, String lower, String upper, double truth) {
        return new Check(
                label,
                spec,
                true,
                lower,
                cell -> cell.get(lower) > truth || cell.get(upper) < truth,
                cell -> cell.shown(lower) > truth || cell.shown(upper) < truth);
    }

    /** Whether the published method gives a verdict: it has an interval, a p-value or else a 5% critical value. */
    boolean madeAsPublished(Cell cell) {
        return interval || cell.has(key) || cell.values().keySet().stream().anyMatch(name -> name.endsWith("cv5"));
    }

    /** The first cell that makes the claim. */
    Optional<Cell> in(Run<?> run) {
        return run.cells().stream()
                .filter(cell -> cell.ok() && cell.spec().toString().endsWith(spec) && !Double.isNaN(cell.shown(key)))
                .findFirst();
    }
}
