package org.fracstudy.analysis.core;

import java.util.Arrays;

/** The caution that the tests of unit roots, cointegration and breaks share. */
public final class ShortSamples {
    /**
     * Below this the bootstrap's own model is so loosely estimated that a 5% test can reject under 2% of true
     * hypotheses.
     */
    public static final int FEW_ROWS = 50;

    private ShortSamples() {}

    /** Cautions a cell of a short sample if none of its calibrated tests rejects. A rejection stands. */
    public static void doubtSilence(Cell cell, int rows, String... pValues) {
        if (rows < FEW_ROWS
                && Arrays.stream(pValues).allMatch(p -> cell.has(p + Cell.CALIBRATED) && !cell.rejects(p))) {
            cell.unreliable("core.caution.few-rows", FEW_ROWS);
        }
    }
}
