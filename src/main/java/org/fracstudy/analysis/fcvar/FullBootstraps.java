package org.fracstudy.analysis.fcvar;

import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.method.fcvar.NestedTest;
import org.fracstudy.method.fcvar.WildBootstrap;
import org.jspecify.annotations.Nullable;

/** The bootstraps that an entry's key {@code bootstrap} asks for, each with both searches, on one sample. */
final class FullBootstraps {
    static final Statistics STATISTICS = Statistics.of("bootstrap.{p,replicates,cv5}");
    private final WildBootstrap bootstrap;

    /** Nothing if no replicates are asked for. */
    static @Nullable FullBootstraps of(int replicates, int tests, CellRecorder out) {
        return replicates == 0 ? null : new FullBootstraps(replicates, tests, out);
    }

    private FullBootstraps(int replicates, int tests, CellRecorder out) {
        out.expect(tests);
        bootstrap = WildBootstrap.withDefaults().withReplicates(replicates).withSeed(out.seed());
    }

    /** Records a test. A bootstrap that fails leaves the cell's other statistics standing. */
    void record(Cell cell, NestedTest test) {
        try {
            WildBootstrap.Result result = bootstrap.test(test);
            cell.putTest(TestKeys.withoutStatistic("bootstrap."), result.test())
                    .put("bootstrap.replicates", result.replicates().length);
            result.criticalValue(0.05).ifPresent(value -> cell.put("bootstrap.cv5", value));
            if (result.failures() > 0) {
                cell.caution("fcvar.caution.bootstrap.samples-left-out", result.failures());
            }
            if (!result.stable()) {
                cell.caution("fcvar.caution.bootstrap.unstable");
            }
        } catch (EstimationException e) {
            cell.caution("fcvar.caution.bootstrap.failed", e.getMessage());
        }
    }

    /** Whether there is a bootstrap p-value that the calibrated one does not repeat. */
    static boolean addsToCalibration(Cell cell) {
        return cell.has("bootstrap.p") && cell.get("bootstrap.p") != cell.get("lr.p" + Cell.CALIBRATED);
    }
}
