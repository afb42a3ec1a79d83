package org.fracstudy.method.memory;

/** The memories for which an estimator is centred on the truth. Outside them it is drawn towards the range. */
public enum MemoryRange {
    /** Hou and Perron's estimator, which takes the memory of a nonstationary series for level shifts. */
    STATIONARY(0.5),
    /** Estimators that use the periodogram of the levels. */
    LEVELS(0.75),
    /** Exact local Whittle with an unknown mean (Shimotsu 2010). */
    EXACT(2);

    private static final double LOWEST = -0.5;

    private final double highest;

    MemoryRange(double highest) {
        this.highest = highest;
    }

    /** Whether the memory of x over m frequencies lies outside the range by more than two standard errors. */
    public boolean excludes(double[] x, int m) {
        double pilot = PilotMemory.of(x, m);
        double twoErrors = 1 / Math.sqrt(m);
        return pilot > highest + twoErrors || pilot < LOWEST - twoErrors;
    }

    /** An estimate can lie within the range just because the series does not, so a {@link PilotMemory} is asked too. */
    boolean mayDistort(double d, double pilot, int m) {
        // As d passes ½ the level becomes the first observation. A noisy one holds the estimate back there.
        boolean heldBack =
                this == EXACT && d > STATIONARY.highest && d < LEVELS.highest && pilot > d + 1 / Math.sqrt(m);
        return heldBack || Math.max(d, pilot) >= highest || Math.min(d, pilot) <= LOWEST;
    }
}
