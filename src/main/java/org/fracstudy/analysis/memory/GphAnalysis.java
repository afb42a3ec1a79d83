package org.fracstudy.analysis.memory;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.LogPeriodogram;

/** The log-periodogram regression. */
public final class GphAnalysis extends MemoryAnalysis {
    public GphAnalysis() {
        super("gph", "Log-periodogram (GPH)", "GPH", "The log-periodogram estimate of d by Geweke and Porter-Hudak.");
    }

    @Override
    void estimate(Cell cell, Subject subject, List<Bandwidth> bandwidths, int index) {
        var result = LogPeriodogram.withDefaults().with(bandwidths.get(index)).estimate(subject.values());
        cell.put("d", result.d())
                .put("se", result.standardError())
                .put("regression-se", result.regressionStandardError())
                .put("m", result.m());
        MemoryCells.infer(cell, () -> subject.inference().interval(result));
    }

    @Override
    List<Text> notes() {
        return List.of(Text.worded("memory.estimator.gph"));
    }
}
