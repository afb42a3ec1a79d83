package org.fracstudy.report.folder;

import java.util.stream.Stream;

/** Which cells the faults of 0.1.0 in the searches for two poles and for ARIMA benchmarks could reach. */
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

    /** The cell is an ARIMA benchmark whose likelihood can have a ridge, or a test against one. */
    static boolean restsOnArimaRidge(RecomputedCell cell) {
        String spec = cell.key().spec();
        return cell.run().stream()
                .flatMap(cell::cellsOf)
                .filter(model -> model.key().series().equals(cell.key().series()) && canHaveRidge(model))
                .map(model -> model.key().spec())
                .anyMatch(benchmark -> spec.equals(benchmark)
                        || spec.contains(" against " + benchmark.substring(benchmark.lastIndexOf(' ') + 1) + " "));
    }

    /** A ridge needs two coefficients. The folder holds no likelihood, so all that can be asked is the same orders. */
    private static boolean canHaveRidge(RecomputedCell model) {
        return model.has("on-bound")
                && model.get("ar-order") + model.get("ma-order") >= 2
                && model.rise("ar-order") == 0
                && model.rise("ma-order") == 0;
    }

    private static boolean improved(RecomputedCell fit) {
        return wasScannedSparsely(fit) && fit.rise("variance") < -GAIN * fit.get("variance");
    }

    /** Only autoregressive errors now get more scans. */
    private static boolean wasScannedSparsely(RecomputedCell fit) {
        return fit.has("period") && fit.has("ar.1");
    }
}
