package org.fracstudy.analysis.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.LogPeriodogram;
import org.fracstudy.method.memory.PeriodogramPlot;
import org.fracstudy.option.Option;

/** The periodogram on logarithmic axes, with the line that the log-periodogram regression fits at each bandwidth. */
public final class PeriodogramAnalysis extends Analysis<PeriodogramAnalysis.Options> {
    private static final Statistics STATISTICS = MemoryAnalysis.STATISTICS.and("frequencies");
    private static final MemoryAnalysis GPH = new GphAnalysis();

    public record Options(
            @Option(doc = "The series plotted.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = Bandwidths.DOC, fallback = "[0.5, 0.6]", minItems = 1)
            List<Double> bandwidths) {
        public Options {
            Bandwidths.of(bandwidths);
        }
    }

    public PeriodogramAnalysis() {
        super(
                "periodogram",
                Options.class,
                STATISTICS,
                "Plots the periodogram on log-log axes, with the fitted slope at each bandwidth.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        List<Bandwidth> bandwidths = Bandwidths.of(options.bandwidths());
        for (SeriesName series : options.series()) {
            double[] x = sample.values(series);
            Supplier<PeriodogramPlot> plot =
                    () -> sample.shared(PeriodogramPlot.class, List.of(name(), series), () -> PeriodogramPlot.of(x));
            out.cell(
                    series,
                    cell -> putCurve(
                            cell.put("frequencies", Math.floorDiv(x.length, 2)),
                            plot.get().points()));
            IntStream.range(0, bandwidths.size())
                    .forEach(i -> out.cell(
                            series, Bandwidths.spec(options.bandwidths().get(i)), cell -> {
                                GPH.estimate(cell, new MemoryAnalysis.Subject(sample, series, false), bandwidths, i);
                                putCurve(
                                        cell,
                                        plot.get()
                                                .line(LogPeriodogram.withDefaults()
                                                        .with(bandwidths.get(i))
                                                        .estimate(x)));
                            }));
        }
    }

    private static void putCurve(Cell cell, double[][] curve) {
        cell.putCurve("x", curve[0]).putCurve("y", curve[1]);
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("The memory that the slope of the periodogram implies"), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                var row = rows.get().stub("Series", run.sample().labelOf(series));
                for (double bandwidth : run.options().bandwidths()) {
                    MemoryCells.show(
                            row.group("%s", Bandwidths.title(bandwidth)), run.cell(series, Bandwidths.spec(bandwidth)));
                }
            }
        });
        var exhibits = new ArrayList<Exhibit>(SeriesPanels.figures(
                findings,
                Options::series,
                Spec.NONE,
                "figure",
                Text.of("The periodogram of %s", findings.labels(Options::series)),
                Scales.FREE,
                PeriodogramAnalysis::panel,
                Text.worded("memory.periodogram")));
        GPH.notes().forEach(table::note);
        exhibits.add(table.note("memory.rejects").build());
        return exhibits;
    }

    private static Panel panel(String title, Run<Options> run, Cell points) {
        var layers = new ArrayList<Layer>(List.of(new Layer.Points("", points.curve("x"), points.curve("y"))));
        for (double bandwidth : run.options().bandwidths()) {
            Cell fit = run.cell(new SeriesName(points.series()), Bandwidths.spec(bandwidth));
            if (fit.ok()) {
                double[] x = fit.curve("x");
                layers.add(Layer.Rule.vertical("", x[x.length - 1]));
                layers.add(new Layer.Line(
                        bandwidth < 1
                                ? "Fit at the exponent " + Numbers.exact(bandwidth)
                                : "Fit with m = " + Numbers.exact(bandwidth),
                        x,
                        fit.curve("y")));
            }
        }
        return new Panel(
                title,
                Axis.of("Frequency in radians (log scale)", Axis.Kind.LOGARITHMIC),
                Axis.of("Periodogram (log scale)", Axis.Kind.LOGARITHMIC),
                layers);
    }
}
