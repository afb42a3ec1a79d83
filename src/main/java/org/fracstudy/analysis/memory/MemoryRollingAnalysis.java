package org.fracstudy.analysis.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import org.fracstudy.analysis.core.Sweep;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.method.memory.RollingMemory;
import org.fracstudy.method.memory.RollingMemory.Window;
import org.fracstudy.method.memory.WhittleEstimate;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** The memory of a series in rolling windows. */
public final class MemoryRollingAnalysis extends Analysis<MemoryRollingAnalysis.Options> {
    private static final Statistics STATISTICS =
            Statistics.of("window windows m lowest highest {lowest,highest}.end {above,below}-half");
    private static final int LEAST_WINDOW = 25;

    public record Options(
            @Option(doc = "The series whose memory is estimated.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(
                    doc = "The rows in a window. By default, a third of the sample and at least 25.",
                    min = LEAST_WINDOW)
            @Nullable
            Integer window,

            @Option(
                    doc = "How many windows, evenly spaced from the first to the last.",
                    fallback = "60",
                    min = 2,
                    max = 10_000)
            int windows,

            @Option(doc = "The bandwidth m: an exponent of the window’s length, or a whole number.", fallback = "0.6")
            double bandwidth) {
        public Options {
            Bandwidths.of(bandwidth);
        }
    }

    public MemoryRollingAnalysis() {
        super(
                "memory-rolling",
                Options.class,
                STATISTICS,
                "Plots the exact local Whittle estimate of d in rolling windows, with its 95% band.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        int length = options.window() == null ? Math.max(LEAST_WINDOW, sample.size() / 3) : options.window();
        out.expect(options.series().size());
        for (SeriesName series : options.series()) {
            out.cell(series, cell -> {
                EstimationException.requireRows(sample.size(), LEAST_WINDOW + 1L, "the shortest windows");
                fill(
                        cell.put("window", length),
                        sample.timeline(),
                        RollingMemory.windows(
                                sample.values(series), length, options.windows(), Bandwidths.of(options.bandwidth())));
            });
        }
    }

    private static void fill(Cell cell, Timeline timeline, List<Window> windows) {
        List<Window> made = windows.stream()
                .filter(window -> window.estimate().isPresent())
                .sorted(Comparator.comparingDouble(window -> estimate(window).d()))
                .toList();
        if (made.isEmpty()) {
            throw new EstimationException("no window gives an estimate inside the range searched");
        }
        if (made.size() < windows.size()) {
            cell.caution("memory.caution.missing-windows");
        }
        Window lowest = made.get(0);
        Window highest = made.get(made.size() - 1);
        double[] times = timeline.coordinates();
        double[] dates =
                windows.stream().mapToDouble(window -> times[window.end() - 1]).toArray();
        cell.put("windows", made.size())
                .put("m", estimate(lowest).m())
                .put("lowest", estimate(lowest).d())
                .putTime("lowest.end", timeline, lowest.end() - 1)
                .put("highest", estimate(highest).d())
                .putTime("highest.end", timeline, highest.end() - 1);
        band(
                cell,
                "",
                dates,
                windows.stream()
                        .map(window -> window.estimate()
                                .map(each -> MemoryInterval.asymptotic(each.d(), each.standardError())))
                        .toList());
        cell.calibrate(
                Text.worded("memory.calibration"),
                List.of("above-half", "below-half"),
                unused -> band(
                        cell,
                        Cell.CALIBRATED,
                        dates,
                        windows.parallelStream().map(Window::interval).toList()));
    }

    private static WhittleEstimate estimate(Window window) {
        return window.estimate().orElseThrow();
    }

    /** The sweep of the last call is kept, so the figure follows the calibrated band where there is one. */
    private static void band(Cell cell, String twin, double[] dates, List<Optional<MemoryInterval>> intervals) {
        Sweep sweep = Sweep.of(dates, intervals, each -> new Sweep.Step(each.estimate(), each.lower(), each.upper()));
        cell.keep(sweep)
                .put("above-half" + twin, sweep.count(step -> step.lower() > MemoryCells.STATIONARY_BELOW))
                .put("below-half" + twin, sweep.count(step -> step.upper() < MemoryCells.STATIONARY_BELOW));
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Memory in rolling windows"), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                Cell cell = run.cell(series);
                rows.get()
                        .stub("Series", run.sample().labelOf(series))
                        .group("Windows")
                        .put("Number", Entries.value(cell, "windows", Style.COUNT))
                        .put("Rows", Entries.value(cell, "window", Style.COUNT))
                        .put("$m$", Entries.value(cell, "m", Style.COUNT))
                        .group("Lowest")
                        .put("$\\hat d$", Entries.flagged(cell, Entries.estimate(cell, "lowest")))
                        .put("Ending", Entries.words(cell, "lowest.end"))
                        .group("Highest")
                        .put("$\\hat d$", Entries.estimate(cell, "highest"))
                        .put("Ending", Entries.words(cell, "highest.end"))
                        .group("Against ½")
                        .put("Below", Entries.value(cell, "below-half", Style.COUNT))
                        .put("Above", Entries.value(cell, "above-half", Style.COUNT));
            }
        });
        table.note("memory.rolling.columns");
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(SeriesPanels.figures(
                findings,
                Options::series,
                Spec.NONE,
                "figure",
                Text.of("The memory of %s in rolling windows", findings.labels(Options::series)),
                Scales.SHARED_Y,
                MemoryRollingAnalysis::panel,
                Text.worded("memory.rolling.figure"),
                Text.worded("memory.limit-line")));
        return exhibits;
    }

    private static Panel panel(String title, Run<Options> run, Cell cell) {
        Sweep sweep = cell.kept(Sweep.class).orElseThrow();
        return new Panel(
                title,
                run.sample().timeline().axis(),
                Axis.linear("Memory"),
                List.of(Layer.Rule.horizontal("", MemoryCells.STATIONARY_BELOW), sweep.band(""), sweep.line("")));
    }
}
