package org.fracstudy.analysis.memory;

import org.fracstudy.analysis.core.Cell;
import org.fracstudy.method.memory.PilotMemory;

/** The memories for which an estimator and its standard error hold, and the caution for a series outside them. */
public enum MemoryRange {
    /** Estimators that use the periodogram of the levels. */
    LEVELS(
            0.75,
            "the memory seems to exceed 0.75, where this estimator’s standard error fails and its estimate is "
                    + "drawn towards 1: use exact local Whittle, or differences"),
    /** Exact local Whittle with an unknown mean (Shimotsu 2010). */
    EXACT(2, "the memory seems to exceed 2, beyond this estimator’s range: use differences");

    private static final double LOWEST = -0.5;
    private static final String BELOW =
            "the memory seems to be below −0.5, where the estimate is drawn towards 0: the series may have "
                    + "been differenced too often";

    private final double highest;
    private final String above;

    MemoryRange(double highest, String above) {
        this.highest = highest;
        this.above = above;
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
            cell.unreliable("a noisy first observation seems to hold an exact local Whittle estimate below 0.75: "
                    + "compare the log-periodogram estimate");
        }
    }

    /** By the estimate alone. */
    void check(Cell cell, double d) {
        if (d >= highest || d <= LOWEST) {
            cell.unreliable(d >= highest ? above : BELOW);
        }
    }
}
