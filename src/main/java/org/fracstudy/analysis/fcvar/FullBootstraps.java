package org.fracstudy.analysis.fcvar;

import java.util.Optional;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.fcvar.NestedTest;
import org.fracstudy.method.fcvar.WildBootstrap;
import org.jspecify.annotations.Nullable;

/** The bootstraps that an entry's key {@code bootstrap} asks for, each with both searches, on one sample. */
final class FullBootstraps {
    static final Statistics STATISTICS = Statistics.of("bootstrap.{p,replicates,cv5}");
    /** Fewer replicates cannot tell the levels that a table marks apart. */
    private static final int SUFFICIENT = 199;

    private final WildBootstrap bootstrap;
    private final int replicates;

    /** Nothing if no replicates are asked for. */
    static @Nullable FullBootstraps of(int replicates, int tests, CellRecorder out) {
        return replicates == 0 ? null : new FullBootstraps(replicates, tests, out);
    }

    private FullBootstraps(int replicates, int tests, CellRecorder out) {
        this.replicates = replicates;
        out.expect(tests);
        bootstrap = WildBootstrap.withDefaults().withReplicates(replicates).withSeed(out.seed());
    }

    /** Records a test, and returns it. A bootstrap that fails leaves the cell's other statistics standing. */
    Optional<TestResult> record(Cell cell, NestedTest test) {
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
            return Optional.of(result.test());
        } catch (EstimationException e) {
            cell.caution("fcvar.caution.bootstrap.failed", e.getMessage());
            return Optional.empty();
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
