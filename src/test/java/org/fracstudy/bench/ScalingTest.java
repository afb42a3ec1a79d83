package org.fracstudy.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.core.Analysis;
import org.junit.jupiter.api.Test;

class ScalingTest {
    @Test
    void theBenchmarkTimesEveryAnalysis() {
        assertThat(Scaling.cases().keySet())
                .containsAll(Analyses.ALL.stream().map(Analysis::name).toList());
    }
}
