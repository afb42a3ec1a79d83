package org.fracstudy.analysis.fcvar;

import java.util.List;
import java.util.function.Supplier;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.calibration.CalibratedTest;
import org.fracstudy.method.calibration.Calibration;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.NestedTest;
import org.jspecify.annotations.Nullable;

/** Writes likelihood-ratio tests between FCVARs into cells. */
final class TestCells {
    static final Statistics STATISTICS = Statistics.of("lr lr.df lr.p");
    static final String VOLATILE_RELATION =
            "the shocks grow with the relation itself, as they do with a price range, so the model is only an "
                    + "approximation and inference on β overstates the evidence";

    private TestCells() {}

    /**
     * The test of an estimate against a larger one. Where there can be none, the estimate still stands.
     *
     * @param bootstraps the bootstrap that the entry asks for, which then serves as the calibration
     */
    static void test(
            Cell cell,
            Sample sample,
            FcvarEstimate estimate,
            Supplier<FcvarEstimate> alternative,
            @Nullable Bootstraps bootstraps) {
        try {
            record(cell, sample, NestedTest.of(estimate, alternative.get()), bootstraps);
        } catch (EstimationException e) {
            cell.caution("the restrictions are not tested, because " + e.getMessage());
        }
    }

    static void record(Cell cell, Sample sample, NestedTest test, @Nullable Bootstraps bootstraps) {
        FcvarEstimate estimate = test.restricted();
        FcvarEstimate free = test.unrestricted();
        cell.put("lr", test.statistic());
        test.pValue().ifPresent(p -> cell.put("lr.df", test.degreesOfFreedom()).put("lr.p", p));
        calibrate(cell, "lr.p", sample, test, bootstraps);
        if (!cell.shows("lr.p") && !cell.has("bootstrap.p")) {
            cell.caution("the ranks differ, so only 'bootstrap' can give a p-value");
        }
        if (test.pValue().isPresent()
                && test.concernsBeta()
                && (estimate.relationDrivesVariance() || free.relationDrivesVariance())) {
            cell.unreliable(VOLATILE_RELATION);
        }
        cell.dependsOnOrigin(free.dependsOnOrigin());
        free.fit().activeBounds().stream()
                .filter(bound -> !estimate.fit().activeBounds().contains(bound))
                .forEach(bound -> cell.caution("the model that the restrictions are tested against has its maximum on "
                        + FcvarCells.words(bound) + ", so the test is only a guide"));
        if (!free.converged()) {
            cell.caution("the search of the model that the restrictions are tested against reached its limit, so "
                    + "the statistic may be too small");
        }
    }

    /** Puts the calibrated twin beside the named p-value. */
    static void calibrate(Cell cell, String p, Sample sample, NestedTest test, @Nullable Bootstraps bootstraps) {
        if (bootstraps != null) {
            bootstraps.record(cell, test);
        }
        cell.calibrate(Text.EMPTY, calibration -> {
            if (bootstraps != null && bootstraps.suffice() && cell.has("bootstrap.p")) {
                cell.put(p + Cell.CALIBRATED, cell.get("bootstrap.p"));
            } else {
                cell.putCalibrated(p, calibrated(sample, test, calibration));
            }
        });
    }

    /** Entries share their estimates through the sample, and so can share this too. */
    static CalibratedTest calibrated(Sample sample, NestedTest test, Calibration calibration) {
        return sample.shared(
                CalibratedTest.class,
                List.of(test.restricted(), test.unrestricted()),
                () -> test.calibrate(calibration));
    }

    /** Says beneath a table of likelihood ratios how they were calibrated, if they were. */
    static TableBuilder note(TableBuilder table, Findings<?> findings) {
        boolean calibrated = findings.runs().stream()
                .flatMap(run -> run.cells().stream())
                .anyMatch(cell -> cell.values().containsKey("lr.p" + Cell.CALIBRATED)
                        || cell.values().containsKey("p" + Cell.CALIBRATED));
        return calibrated
                ? table.note("The marks of LR, and any $p$-values not called asymptotic, are calibrated by a wild "
                        + "bootstrap of the smaller model.")
                : table;
    }
}
