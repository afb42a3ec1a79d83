package org.fracstudy.analysis.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Sweep;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.option.Option;
import org.fracstudy.words.Advice;

/** The memory of a series against the bandwidth. */
public final class MemoryRobustnessAnalysis extends Analysis<MemoryRobustnessAnalysis.Options> {
    private static final MemoryAnalysis ELW = new ElwAnalysis();
    private static final MemoryAnalysis GPH = new GphAnalysis();

    public record Options(
            @Option(doc = "The series whose memory is estimated.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = Bandwidths.DOC, fallback = "[0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8]", minItems = 2)
            List<Double> bandwidths) {
        public Options {
            Bandwidths.of(bandwidths);
        }
    }

    public MemoryRobustnessAnalysis() {
        super(
                "memory-robustness",
                Options.class,
                MemoryAnalysis.STATISTICS,
                "Plots the ELW and GPH estimates of d against the bandwidth.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        List<Bandwidth> bandwidths = Bandwidths.of(options.bandwidths());
        for (SeriesName series : options.series()) {
            var subject = new MemoryAnalysis.Subject(sample, series, false);
            for (MemoryAnalysis estimator : List.of(ELW, GPH)) {
                IntStream.range(0, bandwidths.size())
                        .forEach(i -> out.cell(
                                series,
                                spec(estimator, options.bandwidths().get(i)),
                                cell -> estimator.estimate(cell, subject, bandwidths, i)));
            }
        }
    }

    private static Spec spec(MemoryAnalysis estimator, double bandwidth) {
        return Setting.ANALYSIS.is(estimator.name()).and(Bandwidths.spec(bandwidth));
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var panels = new ArrayList<Panel>();
        var notes =
                new LinkedHashSet<>(List.of(Text.worded("memory.robustness-band"), Text.worded("memory.limit-line")));
        for (Run<Options> run : findings.runs()) {
            run.options().series().stream()
                    .filter(series -> !cells(run, series, ELW).isEmpty())
                    .forEach(series -> panels.add(panel(run, series)));
            Stream.concat(Stream.of(run.failure()), run.cells().stream().map(Cell::failure))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(reason -> notes.add(
                            Text.worded("core.missing-estimates", run.sample().label(), Advice.fact(reason))));
        }
        return findings.figures(
                "",
                Text.of("The memory of %s against the bandwidth", findings.labels(Options::series)),
                panels,
                panels.size() == 4 ? 2 : findings.gridColumns(),
                Scales.SHARED_Y,
                notes.toArray(Text[]::new));
    }

    private static List<Cell> cells(Run<Options> run, SeriesName series, MemoryAnalysis estimator) {
        return run.options().bandwidths().stream()
                .map(bandwidth -> run.cell(series, spec(estimator, bandwidth)))
                .filter(Cell::ok)
                .sorted(Comparator.comparingDouble(cell -> cell.get("m")))
                .toList();
    }

    private static Panel panel(Run<Options> run, SeriesName series) {
        var layers = new ArrayList<Layer>(List.of(Layer.Rule.horizontal("", MemoryCells.STATIONARY_BELOW)));
        for (MemoryAnalysis estimator : List.of(ELW, GPH)) {
            List<Cell> cells = cells(run, series, estimator);
            var sweep = Sweep.of(
                    cells.stream().mapToDouble(cell -> cell.get("m")).toArray(),
                    cells.stream().map(Optional::of).toList(),
                    cell -> new Sweep.Step(cell.shown("d"), cell.shown("lower"), cell.shown("upper")));
            if (estimator instanceof ElwAnalysis) {
                layers.add(sweep.band(""));
            }
            layers.add(sweep.line(estimator.abbreviation()));
        }
        String title = run.sample().label()
                + (run.options().series().size() == 1 ? "" : ": " + run.sample().labelOf(series));
        return new Panel(title, Axis.of("Bandwidth m", Axis.Kind.LOGARITHMIC), Axis.linear("Memory"), layers);
    }
}
