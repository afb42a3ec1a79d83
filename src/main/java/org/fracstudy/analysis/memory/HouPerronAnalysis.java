package org.fracstudy.analysis.memory;

import java.util.List;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.HouPerron;
import org.fracstudy.method.memory.LocalWhittle;
import org.fracstudy.option.Option;

/** Hou and Perron's estimate of d, which allows for level shifts, beside the plain local Whittle one. */
public final class HouPerronAnalysis extends Analysis<HouPerronAnalysis.Options> {
    private static final Statistics STATISTICS = MemoryCells.STATISTICS.and("theta local-whittle");

    public record Options(
            @Option(doc = "The series whose memory is estimated.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = Bandwidths.DOC, fallback = "[0.8]", minItems = 1)
            List<Double> bandwidths) {
        public Options {
            Bandwidths.of(bandwidths);
        }
    }

    public HouPerronAnalysis() {
        super(
                "hou-perron",
                Options.class,
                STATISTICS,
                "Hou and Perron’s local Whittle estimate of d, which level shifts and trends do not bias.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        for (SeriesName series : options.series()) {
            var subject = new MemoryAnalysis.Subject(sample, series, false);
            for (double bandwidth : options.bandwidths()) {
                out.cell(series, Bandwidths.spec(bandwidth), cell -> fill(cell, subject, Bandwidths.of(bandwidth)));
            }
        }
    }

    private static void fill(Cell cell, MemoryAnalysis.Subject subject, Bandwidth bandwidth) {
        double[] x = subject.values();
        var result = HouPerron.withDefaults().with(bandwidth).estimate(x);
        cell.put("d", result.d())
                .put("m", result.m())
                .put("theta", result.theta())
                .put(
                        "local-whittle",
                        LocalWhittle.withDefaults().with(bandwidth).estimate(x).d());
        if (result.atBound()) {
            cell.caution("memory.caution.hou-perron.on-edge");
            return;
        }
        MemoryCells.infer(
                cell.put("se", result.standardError()),
                () -> subject.inference().interval(result));
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Estimates of $d$ that allow for level shifts"), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                var row = rows.get().stub("Series", run.sample().labelOf(series));
                for (double bandwidth : run.options().bandwidths()) {
                    Cell cell = run.cell(series, Bandwidths.spec(bandwidth));
                    MemoryCells.show(row.group("%s", Bandwidths.title(bandwidth)), cell)
                            .put("$\\hat\\theta$", Entries.estimate(cell, "theta"))
                            .put("Plain", Entries.estimate(cell, "local-whittle"));
                }
            }
        });
        table.note("memory.estimator.hou-perron");
        return List.of(table.note("memory.rejects").build());
    }
}
