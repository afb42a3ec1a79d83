package org.fracstudy.analysis.memory;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.LocalWhittle;
import org.fracstudy.method.memory.MemoryRange;
import org.fracstudy.method.memory.WhittleEstimate;

/** The local Whittle estimator. */
public final class LocalWhittleAnalysis extends MemoryAnalysis {

    public LocalWhittleAnalysis() {
        super(
                "local-whittle",
                "Local Whittle",
                "LW",
                "The local Whittle estimate of d, which is normal for d below ¾.");
    }

    @Override
    void estimate(Cell cell, Subject subject, List<Bandwidth> bandwidths, int index) {
        WhittleEstimate estimate =
                LocalWhittle.withDefaults().with(bandwidths.get(index)).estimate(subject.values());
        record(cell, subject, estimate, MemoryRange.LEVELS);
        recordRivals(cell, estimate);
    }

    @Override
    List<Text> notes() {
        return List.of(Text.worded("memory.estimator.local-whittle"));
    }
}
