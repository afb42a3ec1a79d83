package org.fracstudy.report.folder;

import java.util.stream.Stream;

/** Which cells the sparse scans of the two-pole search of 0.1.0 could reach. Only autoregressive errors now get more. */
final class CycleFaults {
    /** Above the rounding error of a Whittle variance, as a share of it. */
    private static final double GAIN = 1e-6;

    private CycleFaults() {}

    /** More periods have a zero, or the best period has more zeros, and the estimate is no worse. */
    static boolean foundMoreZeros(RecomputedCell cell) {
        return wasScannedSparsely(cell)
                && cell.rise("variance") < GAIN * cell.get("variance")
                && !(cell.rise("periods-solved") < 0);
    }

    /** The cell is a fit that is now better, or a choice among the same series' models that may rest on one. */
    static boolean foundBetterZero(RecomputedCell cell) {
        if (cell.key().analysis().equals("robinson-cycle")) {
            return improved(cell);
        }
        return !cell.key().spec().contains("one-pole")
                && Stream.concat(cell.cellsOf("robinson-cycle"), cell.cellsOf("robinson-choice"))
                        .anyMatch(fit -> fit.key().series().equals(cell.key().series()) && improved(fit));
    }

    private static boolean improved(RecomputedCell fit) {
        return wasScannedSparsely(fit) && fit.rise("variance") < -GAIN * fit.get("variance");
    }

    private static boolean wasScannedSparsely(RecomputedCell fit) {
        return fit.has("period") && fit.has("ar.1");
    }
}
