package org.fracstudy.analysis.memory;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.MemoryRange;
import org.fracstudy.method.memory.TwoStepExactLocalWhittle;
import org.fracstudy.method.memory.WhittleEstimate;

/** Shimotsu's two-step exact local Whittle estimator. */
public final class TwoStepElwAnalysis extends MemoryAnalysis {
    public TwoStepElwAnalysis() {
        super(
                "two-step-elw",
                "Two-step exact local Whittle",
                "2ELW",
                "Shimotsu's two-step exact local Whittle estimate of d, which starts from a tapered estimate.");
    }

    @Override
    void estimate(Cell cell, Subject subject, List<Bandwidth> bandwidths, int index) {
        WhittleEstimate estimate = TwoStepExactLocalWhittle.withDefaults()
                .with(bandwidths.get(index))
                .estimate(subject.values());
        boolean lowest = estimate.otherMinima().stream().allMatch(other -> other.excess() >= 0);
        record(cell, subject, estimate, MemoryRange.EXACT);
        if (lowest) {
            recordRivals(cell, estimate);
        } else {
            // The table of other minima would call this estimate the global one.

            cell.caution("memory.caution.local-minimum");
        }
    }

    @Override
    List<Text> notes() {
        return List.of(Text.worded("memory.estimator.two-step-elw"));
    }
}
