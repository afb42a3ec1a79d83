package org.fracstudy.analysis.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.method.memory.Bandwidth;
import org.junit.jupiter.api.Test;

class CellRecorderTest {
    record NoOptions() {}

    private static final Analysis<NoOptions> BROKEN =
            new Analysis<>("broken", NoOptions.class, Statistics.of("d"), "") {
                @Override
                public void run(Sample sample, NoOptions options, CellRecorder out) {
                    out.cell(Spec.flag("good"), cell -> cell.put("d", 1));
                    out.cell(Spec.flag("short"), cell -> EstimationException.requireRows(3, 9, "this"));
                    out.cell(Spec.flag("argument"), cell -> Bandwidth.power(7));
                    out.cell(Spec.flag("later"), cell -> cell.put("d", 2));
                    throw new ArrayIndexOutOfBoundsException();
                }

                @Override
                public List<Exhibit> exhibits(Findings<NoOptions> findings) {
                    return List.of();
                }
            };

    @Test
    void aProgrammingErrorIsKeptApartFromAFailedEstimateAndSparesTheGoodCells() {
        var named = new Sample.Named("x", "x");
        var sample = new Sample(named, named, "x", new Timeline(new int[0], Timeline.Unit.ROW), Map.of());

        Run<NoOptions> run =
                new CellRecorder(BROKEN.statistics(), 0, List.of()).run(BROKEN, "", sample, new NoOptions());

        assertThat(run.cell(Spec.flag("good")).get("d")).isEqualTo(1);
        assertThat(run.cell(Spec.flag("later")).get("d")).isEqualTo(2);
        assertThat(run.cell(Spec.flag("short")).failure()).contains("too short");
        assertThat(run.cell(Spec.flag("argument")).failure()).contains("the program failed");
        assertThat(run.errors())
                .<Class<?>>map(error -> error.cause().getClass())
                .containsExactly(IllegalArgumentException.class, ArrayIndexOutOfBoundsException.class);
    }
}
