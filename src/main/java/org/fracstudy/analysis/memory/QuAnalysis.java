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
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.QuTest;
import org.fracstudy.option.Option;

/** Qu's test of true against spurious long memory. */
public final class QuAnalysis extends Analysis<QuAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of("statistic p cv{1,5,10} d m differences");

    public record Options(
            @Option(doc = "The series tested.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = Bandwidths.DOC, fallback = "[0.7]", minItems = 1)
            List<Double> bandwidths,

            @Option(
                    doc = "The share ε of the frequencies that the first partial sum covers: 0.02 or 0.05.",
                    fallback = "0.02")
            double trim) {
        public Options {
            Bandwidths.of(bandwidths);
            method(trim);
        }
    }

    public QuAnalysis() {
        super("qu", Options.class, STATISTICS, "Qu’s test of true long memory against level shifts or a smooth trend.");
    }

    private static QuTest method(double trim) {
        return QuTest.withDefaults().withTrim(trim);
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        for (SeriesName series : options.series()) {
            for (double bandwidth : options.bandwidths()) {
                out.cell(
                        series,
                        Bandwidths.spec(bandwidth),
                        cell -> fill(
                                cell, method(options.trim()).with(Bandwidths.of(bandwidth)), sample.values(series)));
            }
        }
    }

    private static void fill(Cell cell, QuTest test, double[] x) {
        var result = test.test(x);
        cell.putTest(
                        TestKeys.PLAIN,
                        result.test(),
                        Text.worded("memory.qu.calibration"),
                        bootstrap -> test.calibrate(x, bootstrap))
                .put("d", result.d())
                .put("m", result.m())
                .put("differences", result.differences());
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        boolean differenced = findings.runs().stream()
                .flatMap(run -> run.cells().stream())
                .anyMatch(cell -> cell.get("differences") > 0);
        var table = findings.table("", Text.of("Tests of true against spurious long memory"), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                var row = rows.get().stub("Series", run.sample().labelOf(series));
                for (double bandwidth : run.options().bandwidths()) {
                    Cell cell = run.cell(series, Bandwidths.spec(bandwidth));
                    row.group("%s", Bandwidths.title(bandwidth)).put("$m$", Entries.value(cell, "m", Style.COUNT));
                    if (differenced) {
                        row.put("Diff.", Entries.value(cell, "differences", Style.COUNT));
                    }
                    row.put("$\\hat d$", Entries.estimate(cell, "d"))
                            .put("$W$", Entries.flagged(cell, Entries.test(cell, "statistic", "p")))
                            .put("5%", Entries.value(cell, "cv5"))
                            .put("$p$", Entries.value(cell, "p"));
                }
            }
        });
        table.note("memory.qu.null-hypothesis", findings.setting(Options::trim));
        if (differenced) {
            table.note("memory.qu.differences");
        }
        return List.of(table.build());
    }
}
