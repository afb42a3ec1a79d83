package org.fracstudy.analysis.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.persistence.Influence;
import org.fracstudy.method.memory.ExactLocalWhittle;
import org.fracstudy.method.memory.MemoryBreak;
import org.fracstudy.method.memory.MemoryInference;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.method.memory.MemoryRange;
import org.fracstudy.method.memory.WhittleEstimate;
import org.fracstudy.option.Option;

/** A test for one change in d at an unknown date. Only a rejection brings the date and the memory on each side of it. */
public final class MemoryBreakAnalysis extends Analysis<MemoryBreakAnalysis.Options> {
    private static final Statistics STATISTICS =
            Statistics.of("statistic p d lags break rises in-d {before,after}.{n,m,d} {before,after}.d.{lower,upper}");

    public record Options(
            @Option(doc = "The series tested.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = "The least share of the sample in each regime.", fallback = "0.15", min = 0.05, max = 0.4)
            double trim,

            @Option(
                    doc = "The bandwidth m of each regime's estimate: a number below 1 is an exponent of its length, "
                            + "and a whole number is m itself. The test does not use it.",
                    fallback = "0.6")
            double bandwidth) {
        public Options {
            Bandwidths.of(bandwidth);
        }
    }

    public MemoryBreakAnalysis() {
        super(
                "memory-break",
                Options.class,
                STATISTICS,
                "Tests for a change in d at an unknown date. If it finds one, it gives the date and both memories.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        out.expect(options.series().size());
        for (SeriesName series : options.series()) {
            out.cell(series, cell -> fill(cell, sample, series, options));
        }
    }

    private static void fill(Cell cell, Sample sample, SeriesName series, Options options) {
        double[] x = sample.values(series);
        Timeline time = sample.timeline();
        var method = new MemoryBreak(x, options.trim());
        int shortest = method.shortestRegime();
        cell.put("d", method.d())
                .put("lags", method.lags())
                .putTest(TestKeys.PLAIN, method.test(), Text.worded("memory.break.calibration"), method::calibrate)
                .putCurve("dates", Arrays.copyOfRange(time.coordinates(), shortest - 1, x.length - shortest))
                .putCurve("path", method.path());
        // Suspect rows withhold the verdict, and with it all that only a rejection brings.
        Influence.doubt(cell, sample, List.of(series));
        cell.put("in-d", cell.rejects("p") && method.isClearlyInD());
        if (cell.rejects("p")) {
            int split = method.breakAfter();
            cell.putTime("break", time, split - 1)
                    .put("rises", method.rises())
                    .putCurve("break", new double[] {time.coordinates()[split - 1]});
            regime(cell, "before.", Arrays.copyOf(x, split), options);
            regime(cell, "after.", Arrays.copyOfRange(x, split, x.length), options);
        }
    }

    /** The test stands even if a regime, such as a peg, has no estimate. */
    private static void regime(Cell cell, String prefix, double[] x, Options options) {
        cell.put(prefix + "n", x.length);
        try {
            WhittleEstimate estimate = MemoryCells.exactWithinBounds(
                    x, ExactLocalWhittle.withDefaults().with(Bandwidths.of(options.bandwidth())));
            MemoryInterval calibrated = MemoryInference.of(x).interval(estimate, MemoryRange.EXACT);
            String name = prefix + "d";
            cell.put(name, estimate.d()).put(prefix + "m", estimate.m());
            put(cell, name, "", MemoryInterval.asymptotic(estimate.d(), estimate.standardError()));
            cell.calibrate(
                    Text.worded("memory.break.intervals"),
                    List.of(),
                    unused -> put(cell, name, Cell.CALIBRATED, calibrated));
        } catch (EstimationException e) {
            cell.caution("memory.caution.regime-not-estimated", e.getMessage());
        }
    }

    private static void put(Cell cell, String name, String twin, MemoryInterval interval) {
        cell.put(name + ".lower" + twin, interval.lower()).put(name + ".upper" + twin, interval.upper());
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Tests for a change of memory at an unknown date"), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                Cell cell = run.cell(series);
                var row = rows.get()
                        .stub("Series", run.sample().labelOf(series))
                        .put("Lags", Entries.value(cell, "lags", Style.COUNT))
                        .put("sup LM", Entries.flagged(cell, Entries.test(cell, "statistic", "p")))
                        .put("$p$", Entries.value(cell, "p"));
                if (cell.rejects("p")) {
                    row.put("Date", Entries.words(cell, "break"))
                            .put("In $d$", TableEntry.words("%s", cell.get("in-d") == 1 ? "yes" : "unclear"))
                            .group("Memory $\\hat d$")
                            .put("Before", Entries.estimate(cell, "before.d", "before.d.lower", "before.d.upper"))
                            .put("After", Entries.estimate(cell, "after.d", "after.d.lower", "after.d.upper"));
                }
            }
        });
        table.note("memory.break.null-hypothesis", findings.setting(Options::trim));
        if (findings.runs().stream().flatMap(run -> run.cells().stream()).anyMatch(cell -> cell.rejects("p"))) {
            table.note("memory.break.regimes", findings.setting(options -> Bandwidths.title(options.bandwidth())));
        }
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(SeriesPanels.figures(
                findings,
                Options::series,
                Spec.NONE,
                "figure",
                Text.of("The evidence for a change in the memory of %s, by date", findings.labels(Options::series)),
                Scales.FREE,
                MemoryBreakAnalysis::panel,
                Text.worded("memory.break.figure")));
        return exhibits;
    }

    private static Panel panel(String title, Run<Options> run, Cell cell) {
        var layers = new ArrayList<Layer>(List.of(new Layer.Line("", cell.curve("dates"), cell.curve("path"))));
        if (cell.rejects("p")) {
            layers.add(Layer.Rule.vertical("", cell.curve("break")[0]));
        }
        return new Panel(title, run.sample().timeline().axis(), Axis.linear("LM statistic"), layers);
    }
}
