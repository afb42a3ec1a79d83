package org.fracstudy.analysis.core;

import java.util.List;
import org.fracstudy.EstimationException;

/**
 * A cell that its analysis offers to comparisons and to the questions. They gather by the type of the description, and
 * so need not know which analyses there are.
 *
 * @param cell which may have failed
 * @param what what the cell holds, such as a test of cointegration
 */
public record Contribution<T>(Run<?> run, Cell cell, T what) {
    /** The contributions of one type, in the order of the runs. */
    public static <T> List<Contribution<T>> gather(List<Run<?>> runs, Class<T> type) {
        return runs.stream()
                .flatMap(run -> run.contributions().stream())
                .filter(each -> type.isInstance(each.what))
                .map(each -> new Contribution<>(each.run, each.cell, type.cast(each.what)))
                .toList();
    }

    /** Every cell of a run, under one description. */
    public static List<Contribution<?>> ofEachCell(Run<?> run, Object what) {
        return run.cells().stream()
                .<Contribution<?>>map(cell -> new Contribution<>(run, cell, what))
                .toList();
    }

    /** The spec under which a comparison repeats the cell: the analysis, the entry, and the cell's own. */
    public Spec origin() {
        return Setting.ANALYSIS.is(run.analysis().name()).and(run.named(cell.spec()));
    }

    /** Starts the cell that repeats this one: it fails if this one did, and otherwise takes over its doubts. */
    public Cell repeatIn(Cell copy) {
        if (cell.failure() != null) {
            throw new EstimationException(cell.failure());
        }
        return copy.inherit(cell);
    }
}
