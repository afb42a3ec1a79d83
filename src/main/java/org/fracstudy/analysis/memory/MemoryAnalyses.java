package org.fracstudy.analysis.memory;

import java.util.List;
import org.fracstudy.analysis.core.Analysis;

/** The semiparametric analyses of memory, in the order of the reference page. */
public final class MemoryAnalyses {
    public static final List<Analysis<?>> ALL = List.of(
            new ElwAnalysis(),
            new GphAnalysis(),
            new LocalWhittleAnalysis(),
            new TwoStepElwAnalysis(),
            new HouPerronAnalysis(),
            new QuAnalysis(),
            new HurstAnalysis(),
            new PeriodogramAnalysis(),
            new MemoryRollingAnalysis(),
            new MemoryChangeAnalysis(),
            new MemoryBreakAnalysis(),
            new EqualityAnalysis(),
            new SemiparametricRankAnalysis(),
            new MemoryComparisonAnalysis(),
            new MemoryRobustnessAnalysis());

    private MemoryAnalyses() {}
}
