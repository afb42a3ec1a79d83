package org.fracstudy.analysis.fcvar;

import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.method.fcvar.NestedTest;
import org.fracstudy.method.fcvar.WildBootstrap;
import org.jspecify.annotations.Nullable;

/** Runs the wild bootstraps of one entry on one sample,  and writes them into cells. */
final class Bootstraps {
    static final Statistics STATISTICS = Statistics.of("bootstrap.{p,replicates,cv5}");
    /** Fewer replicates cannot tell the levels that a table marks apart. */
    private static final int SUFFICIENT = 199;

    private final WildBootstrap bootstrap;
    private final int replicates;

    /** Nothing if no replicates are asked for. */
    static @Nullable Bootstraps of(int replicates, int tests, CellRecorder out) {
        return replicates == 0 ? null : new Bootstraps(replicates, tests, out);
    }

    private Bootstraps(int replicates, int tests, CellRecorder out) {
        this.replicates = replicates;
        out.expect(tests);
        bootstrap = WildBootstrap.withDefaults().withReplicates(replicates).withSeed(out.seed());
    }

    /** A bootstrap that fails leaves the cell's other statistics standing. */
    void record(Cell cell, NestedTest test) {
        try {
            WildBootstrap.Result result = bootstrap.test(test);
            cell.put("bootstrap.p", result.pValue()).put("bootstrap.replicates", result.replicates().length);
            result.criticalValue(0.05).ifPresent(value -> cell.put("bootstrap.cv5", value));
            if (result.failures() > 0) {
                cell.caution("the bootstrap leaves out samples that gave no estimate (" + result.failures() + ")");
            }
            if (!result.stable()) {
                cell.caution("the model under the null hypothesis is unstable, so its bootstrap is in doubt");
            }
        } catch (EstimationException e) {
            cell.caution("there is no bootstrap test, because " + e.getMessage());
        }
    }

    /** Whether there are enough replicates to take the place of a calibration. */
    boolean suffice() {
        return suffice(replicates);
    }

    static boolean suffice(int replicates) {
        return replicates >= SUFFICIENT;
    }

    /** Whether there is a bootstrap p-value that the calibrated one does not repeat. */
    static boolean addsToCalibration(Cell cell) {
        return cell.has("bootstrap.p") && cell.get("bootstrap.p") != cell.get("lr.p" + Cell.CALIBRATED);
    }
}
