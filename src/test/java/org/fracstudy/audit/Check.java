package org.fracstudy.audit;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Run;

/**
 * One thing that a report claims, and how to tell in one draw whether the claim is wrong.
 *
 * @param spec the end of the spec of the cell that makes the claim
 * @param key the statistic that carries the verdict; where it is withheld, the claim is not made
 * @param evidence how strongly the published numbers speak against the claim's truth, or NaN if they cannot be ranked
 */
public record Check(
        String label,
        String spec,
        Kind kind,
        String key,
        Predicate<Cell> wrongAsPublished,
        Predicate<Cell> wrongAsShown,
        ToDoubleFunction<Cell> evidence) {
    private static final double Z = 1.959963984540054;

    /** What sort of verdict is scored. */
    public enum Kind {
        /** A 5% test of a true hypothesis. */
        TEST,
        /** A 95% interval. */
        INTERVAL,
        /** A rank, a lag, a number of breaks or a cycle. */
        CHOICE,
        ANSWER
    }

    /** A test of a true hypothesis, by the name of its p-value. */
    public static Check size(String label, String spec, String p) {
        return new Check(
                label,
                spec,
                Kind.TEST,
                p,
                cell -> cell.rejectsAsPublished(p),
                cell -> cell.rejects(p),
                cell -> evidence(cell, p));
    }

    /** A table's p-values stop at its ends, and there the size of the statistic breaks the tie. */
    private static double evidence(Cell cell, String p) {
        double size = Stream.of(p.replaceFirst("p$", "statistic"), p.replaceFirst("\\.p$", ""))
                .filter(name -> !name.equals(p) && cell.values().containsKey(name))
                .mapToDouble(name -> Math.abs(cell.get(name)))
                .findFirst()
                .orElse(0);
        return size * 1e-12 - cell.values().getOrDefault(p, 0.0);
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
                Kind.INTERVAL,
                shown,
                cell -> !(Math.abs(cell.get(estimate) - truth) <= Z * cell.get(published)),
                cell -> Math.abs(cell.shown(estimate) - truth) > Z * cell.shown(shown),
                cell -> Math.abs(cell.get(estimate) - truth) / cell.get(published));
    }

    /** An interval given by its ends. */
    public static Check band(String label, String spec, String lower, String upper, double truth) {
        return new Check(
                label,
                spec,
                Kind.INTERVAL,
                lower,
                cell -> cell.get(lower) > truth || cell.get(upper) < truth,
                cell -> cell.shown(lower) > truth || cell.shown(upper) < truth,
                cell -> Math.abs(cell.get(lower) + cell.get(upper) - 2 * truth) / (cell.get(upper) - cell.get(lower)));
    }

    /** A choice that is wrong if it asserts more than there is: a relation, a lag, a break or a cycle. */
    public static Check atMost(String label, String spec, String choice, double truth) {
        return new Check(
                label,
                spec,
                Kind.CHOICE,
                choice,
                cell -> cell.get(choice) > truth,
                cell -> cell.shown(choice) > truth,
                cell -> Double.NaN);
    }

    /** Whether the published method gives a verdict. A test needs a p-value or else a 5% critical value. */
    boolean madeAsPublished(Cell cell) {
        return cell.has(key) || cell.values().keySet().stream().anyMatch(name -> name.endsWith("cv5"));
    }

    /** The first cell that bears on the claim, whether or not it gives a verdict. */
    Optional<Cell> in(Run<?> run) {
        return run.cells().stream()
                .filter(cell -> cell.ok() && cell.spec().toString().endsWith(spec))
                .filter(cell -> madeAsPublished(cell) || cell.shows(key))
                .findFirst();
    }

    boolean printed(Cell cell) {
        return cell.shows(key);
    }

    boolean printedWrong(Cell cell) {
        return printed(cell) && wrongAsShown.test(cell);
    }
}
