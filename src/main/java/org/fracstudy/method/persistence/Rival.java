package org.fracstudy.method.persistence;

import java.util.Locale;

/** Another account of a series, which a plain model of memory would misread. */
public enum Rival {
    /** A few shifts in the level or the slope. */
    SHIFTS,
    /** Short memory around a level that moves slowly, by small shifts or as a smooth trend. */
    DRIFTING_LEVEL,
    /** Short memory with a slow decay, or with an autoregressive root just below 1. */
    SLOW_DECAY,
    /** A longer memory, seen through noise. */
    NOISE,
    /** A seasonal unit root, which adds 1 to d. */
    SEASONAL_ROOT;

    /** Its name in results.csv. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
