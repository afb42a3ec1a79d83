package org.fracstudy.analysis.memory;

import java.util.List;
import java.util.stream.IntStream;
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
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.MemoryEquality;
import org.fracstudy.method.memory.MemoryEquality.Tuning;
import org.fracstudy.option.Option;

/** The test of Nielsen and Shimotsu that several series have the same memory. */
public final class EqualityAnalysis extends Analysis<EqualityAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of("statistic df p other-tuning.{statistic,p} m m1");

    public record Options(
            @Option(doc = "The series compared.", minItems = 2, fixed = true)
            List<SeriesName> series,

            @Option(doc = Bandwidths.DOC, fallback = "[0.5, 0.6]", minItems = 1)
            List<Double> bandwidths,

            @Option(
                    doc = "The term h: `inverse-root-log` is 1/√(ln T), and `inverse-log` 1/ln T.",
                    fallback = "inverse-root-log")
            Tuning tuning) {
        public Options {
            Bandwidths.of(bandwidths);
        }
    }

    public EqualityAnalysis() {
        super(
                "equality",
                Options.class,
                STATISTICS,
                "The test of Nielsen and Shimotsu that all series have the same d.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        List<Bandwidth> bandwidths = Bandwidths.of(options.bandwidths());
        IntStream.range(0, bandwidths.size())
                .forEach(i -> out.cell(Bandwidths.spec(options.bandwidths().get(i)), cell -> {
                    double[][] x = sample.values(options.series());
                    double[] d = ElwAnalysis.memories(sample, options.series(), bandwidths, i, cell);
                    var comparison = MemoryEquality.withDefaults()
                            .with(bandwidths.get(i))
                            .compare(x, d);
                    List<Tuning> tunings = List.of(options.tuning(), other(options.tuning()));
                    var result = comparison.test(options.tuning());
                    cell.putTests(
                            List.of(TestKeys.PLAIN, TestKeys.prefixed("other-tuning.")),
                            tunings.stream().map(h -> comparison.test(h).test()).toList(),
                            Text.worded("memory.equality.calibration"),
                            unused -> {
                                var intervals = ElwAnalysis.intervals(sample, options.series(), bandwidths, i);
                                return tunings.stream()
                                        .map(h -> comparison.calibrate(h, intervals))
                                        .toList();
                            });
                    cell.put("m", result.m()).put("m1", result.m1());
                }));
    }

    private static Tuning other(Tuning tuning) {
        return tuning == Tuning.INVERSE_ROOT_LOG ? Tuning.INVERSE_LOG : Tuning.INVERSE_ROOT_LOG;
    }

    private static Text formula(Tuning tuning) {
        return Text.of(tuning == Tuning.INVERSE_ROOT_LOG ? "$h^2 = 1/\\ln T$" : "$h = 1/\\ln T$");
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Tests of equal memory"), (run, rows) -> {
            var row = rows.get();
            for (double bandwidth : run.options().bandwidths()) {
                Cell cell = run.cell(Bandwidths.spec(bandwidth));
                row.group("%s", Bandwidths.title(bandwidth))
                        .put("$m$", Entries.value(cell, "m", Style.COUNT))
                        .put("$m_1$", Entries.value(cell, "m1", Style.COUNT))
                        .put("$T_0$", Entries.flagged(cell, Entries.test(cell, "statistic", "p")))
                        .put("$p$", Entries.value(cell, "p"))
                        .put("$p'$", Entries.value(cell, "other-tuning.p"));
            }
        });
        table.note("memory.equality.null-hypothesis", findings.labels(Options::series));
        table.note(
                "memory.equality.tunings",
                findings.setting(options -> formula(options.tuning())),
                findings.setting(options -> formula(other(options.tuning()))));
        table.note("memory.equality.frequencies");
        return List.of(table.build());
    }
}
