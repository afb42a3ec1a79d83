package org.fracstudy.analysis.memory;

import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.ExactLocalWhittle;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.method.memory.MemoryRange;
import org.fracstudy.method.memory.WhittleEstimate;

/** The exact local Whittle estimator. */
public final class ElwAnalysis extends MemoryAnalysis {
    public ElwAnalysis() {
        super(
                "elw",
                "Exact local Whittle",
                "ELW",
                "The exact local Whittle estimate of d, at the global minimum. Other minima are listed.");
    }

    @Override
    void estimate(Cell cell, Subject subject, List<Bandwidth> bandwidths, int index) {
        WhittleEstimate estimate = shared(subject, bandwidths, index);
        record(cell, subject, estimate, MemoryRange.EXACT);
        recordRivals(cell, estimate);
    }

    /** The estimates of d for several series, as the tests of Nielsen and Shimotsu take them. */
    static double[] memories(Sample sample, List<SeriesName> series, List<Bandwidth> bandwidths, int index, Cell user) {
        double[] d = new double[series.size()];
        for (int i = 0; i < d.length; i++) {
            WhittleEstimate estimate = shared(new Subject(sample, series.get(i), false), bandwidths, index);
            if (estimate.atBound()) {
                user.caution("memory.caution.input-estimate-at-end");
            }
            d[i] = estimate.d();
        }
        return d;
    }

    /** Bandwidths share their filtering, unless one of them fails. */
    private static WhittleEstimate shared(Subject subject, List<Bandwidth> bandwidths, int index) {
        var method = ExactLocalWhittle.withDefaults();
        try {
            return subject.sample()
                    .shared(
                            WhittleEstimate[].class,
                            List.of(subject, bandwidths),
                            () -> method.estimate(subject.values(), bandwidths).toArray(WhittleEstimate[]::new))[index];
        } catch (EstimationException e) {
            return method.with(bandwidths.get(index)).estimate(subject.values());
        }
    }

    @Override
    List<Text> notes() {
        return List.of(Text.worded("memory.estimator.elw"));
    }

    /** The calibrated intervals of the same estimates. */
    static List<MemoryInterval> intervals(
            Sample sample, List<SeriesName> series, List<Bandwidth> bandwidths, int index) {
        return series.stream()
                .map(each -> new Subject(sample, each, false))
                .map(subject -> subject.inference().interval(shared(subject, bandwidths, index), MemoryRange.EXACT))
                .toList();
    }
}
