package org.fracstudy.analysis.fcvar;

import java.util.function.Supplier;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.NestedTest;
import org.jspecify.annotations.Nullable;

/** Writes likelihood-ratio tests between FCVARs into cells. */
final class TestCells {
    static final Statistics STATISTICS = Statistics.of("lr lr.df lr.p");
    static final TestKeys LR = TestKeys.named("lr");

    private TestCells() {}

    /**
     * The test of an estimate against a larger one. Where there can be none, the estimate still stands.
     *
     * @param bootstraps the bootstrap that the entry asks for. It never decides, since other entries may test the same
     */
    static void test(
            Cell cell,
            Sample sample,
            FcvarEstimate estimate,
            Supplier<FcvarEstimate> alternative,
            @Nullable FullBootstraps bootstraps) {
        try {
            record(cell, sample, NestedTest.of(estimate, alternative.get()), bootstraps);
        } catch (EstimationException e) {
            cell.caution("fcvar.caution.test.failed", e.getMessage());
        }
    }

    static void record(Cell cell, Sample sample, NestedTest test, @Nullable FullBootstraps bootstraps) {
        FcvarEstimate estimate = test.restricted();
        FcvarEstimate free = test.unrestricted();
        put(cell, LR, test.test(), sample, test, bootstraps);
        if (!cell.shows("lr.p") && !cell.isWithheld("lr.p") && !cell.has("bootstrap.p")) {
            cell.caution("fcvar.caution.test.ranks-differ");
        }

        cell.dependsOnOrigin(free.dependsOnOrigin());
        free.fit().activeBounds().stream()
                .filter(bound -> !estimate.fit().activeBounds().contains(bound))
                .forEach(bound -> cell.caution("fcvar.caution.test.larger-model-on-bound", FcvarCells.words(bound)));
        if (!free.converged()) {
            cell.caution("fcvar.caution.fit.not-converged");
        }
    }

    /** Records the published test of two models with its verdict, and any bootstrap that the entry asks for. */
    static void put(
            Cell cell,
            TestKeys keys,
            TestResult published,
            Sample sample,
            NestedTest test,
            @Nullable FullBootstraps bootstraps) {
        if (bootstraps != null) {
            bootstraps.record(cell, test);
        }
        cell.putTest(keys, published, how(test, sample), bootstrap -> {
            test.onlyRejected(bootstrap, memory(sample)).ifPresent(cell::keep);
            return published.calibratedBy(calibrated(sample, test, bootstrap));
        });
    }

    private static Text how(NestedTest test, Sample sample) {
        if (!sample.inference().calibrated()) {
            return Text.EMPTY;
        }
        if (test.inHighsAndLows()) {
            return Text.worded("fcvar.tests.highs-and-lows");
        }
        return test.missesTerms() ? Text.worded("fcvar.tests.with-level") : Text.EMPTY;
    }

    /** Whether the calibrated test rejects. One that gives no verdict does not, so a choice asserts nothing on it. */
    static boolean rejects(Sample sample, NestedTest test, double level) {
        return calibrated(sample, test, sample.inference().bootstrap()).rejects(level);
    }

    /** Entries share the work of a test through the sample. */
    static TestResult calibrated(Sample sample, NestedTest test, Bootstrap bootstrap) {
        return test.calibrate(bootstrap, memory(sample));
    }

    static NestedTest.Memory memory(Sample sample) {
        return (key, work) -> sample.shared(TestResult.class, key, work);
    }

    /** Says beneath a table of likelihood ratios how they were calibrated, if they were. */
    static TableBuilder note(TableBuilder table, Findings<?> findings) {
        boolean calibrated = findings.runs().stream()
                .flatMap(run -> run.cells().stream())
                .anyMatch(cell -> cell.values().containsKey("lr.p" + Cell.CALIBRATED)
                        || cell.values().containsKey("p" + Cell.CALIBRATED));
        return calibrated ? table.note("fcvar.tests.calibration") : table;
    }
}
