package org.fracstudy.analysis.describe;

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
import org.fracstudy.method.diagnostics.Moments;
import org.fracstudy.option.Option;

/** Moments and extremes. */
public final class DescriptiveAnalysis extends Analysis<DescriptiveAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of("mean sd min max skewness kurtosis");

    public record Options(
            @Option(doc = "The series to describe.", minItems = 1, oneAtATime = true)
            List<SeriesName> series) {}

    public DescriptiveAnalysis() {
        super("descriptive", Options.class, STATISTICS, "Mean, standard deviation, extremes, skewness and kurtosis.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        for (SeriesName series : options.series()) {
            out.cell(series, cell -> {
                Moments moments = Moments.of(sample.values(series));
                cell.put("mean", moments.mean())
                        .put("sd", moments.standardDeviation())
                        .put("min", moments.minimum())
                        .put("max", moments.maximum())
                        .put("skewness", moments.skewness())
                        .put("kurtosis", moments.kurtosis());
            });
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Descriptive statistics"), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                Cell cell = run.cell(series);
                rows.get()
                        .stub("Series", run.sample().labelOf(series))
                        .put("Mean", Entries.estimate(cell, "mean"))
                        .put("Std. dev.", Entries.estimate(cell, "sd"))
                        .put("Minimum", Entries.estimate(cell, "min"))
                        .put("Maximum", Entries.estimate(cell, "max"))
                        .put("Skewness", Entries.value(cell, "skewness"))
                        .put("Kurtosis", Entries.value(cell, "kurtosis"));
            }
        });
        return List.of(table.note("describe.moments").build());
    }
}
