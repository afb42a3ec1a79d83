package org.fracstudy.analysis.core;

import java.util.List;

/** A choice, such as a rank, that counts the tests of a sequence up to the first that does not reject. */
public final class SequentialChoice {
    private SequentialChoice() {}

    /**
     * Records the calibrated twin of the choice, if the tests are calibrated. It is withheld if the sequence ends at a
     * test that has no verdict.
     */
    public static void calibrate(Cell cell, String choice, List<Cell> tests, String p, double level) {
        int rejected = (int)
                tests.stream().takeWhile(test -> test.significance(p) < level).count();
        Cell last = tests.get(Math.min(rejected, tests.size() - 1));
        last.whyWithheld(p).ifPresent(reason -> cell.withhold(choice, reason));
        if (last.has(p + Cell.CALIBRATED)) {
            cell.put(choice + Cell.CALIBRATED, rejected);
        }
    }
}
