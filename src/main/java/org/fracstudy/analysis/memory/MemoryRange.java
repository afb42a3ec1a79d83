package org.fracstudy.analysis.memory;

import org.fracstudy.analysis.core.Cell;
import org.fracstudy.method.memory.PilotMemory;

/** The memories for which an estimator and its standard error hold, and the caution for a series outside them. */
public enum MemoryRange {
    /** Estimators that use the periodogram of the levels. */
    LEVELS(0.75, "memory.caution.range.above-levels"),
    /** Exact local Whittle with an unknown mean (Shimotsu 2010). */
    EXACT(2, "memory.caution.range.above-exact");

    private static final double LOWEST = -0.5;

    private final double highest;
    private final String aboveKey;

    MemoryRange(double highest, String aboveKey) {
        this.highest = highest;
        this.aboveKey = aboveKey;
    }

    /** An estimate can lie within the range just because the series does not, so a pilot estimate is asked too. */
    public void check(Cell cell, double[] x, double d, int m) {
        double pilot = PilotMemory.of(x, m);
        double twoErrors = 1 / Math.sqrt(m);
        check(cell, d);
        if (pilot > highest + twoErrors || pilot < LOWEST - twoErrors / 2) {
            check(cell, pilot);
        }
        // As d passes ½ the level becomes the first observation. A noisy one holds the estimate back there.
        if (this == EXACT && d > MemoryCells.STATIONARY_BELOW && d < LEVELS.highest && pilot > d + twoErrors) {
            cell.unreliable("memory.caution.noisy-first-observation");
        }
    }

    /** By the estimate alone. */
    void check(Cell cell, double d) {
        if (d >= highest || d <= LOWEST) {
            cell.unreliable(d >= highest ? aboveKey : "memory.caution.range.below");
        }
    }
}
