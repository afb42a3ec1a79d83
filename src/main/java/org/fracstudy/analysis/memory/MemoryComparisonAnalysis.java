package org.fracstudy.analysis.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.fcvar.FcvarAnalysis;
import org.fracstudy.analysis.memory.MemoryAnalysis.Semiparametric;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.option.Option;

/** Sets side by side what the other analyses found for the memory of one series. */
public final class MemoryComparisonAnalysis extends Analysis<MemoryComparisonAnalysis.Options> {
    private static final Statistics STATISTICS = MemoryCells.STATISTICS
            .and("bandwidth lowest highest estimates above-half below-half")
            .andWords("method model");
    private static final int SAMPLES_PER_FIGURE = 18;

    public record Options(
            @Option(doc = "The series whose estimates of d are compared.", fixed = true)
            SeriesName series,

            @Option(doc = "Names of `fcvar` entries whose d − b is the memory of this series.", fallback = "[]")
            List<String> fcvar) {}

    public MemoryComparisonAnalysis() {
        super(
                "memory-comparison",
                Options.class,
                STATISTICS,
                "Compares the estimates of one series' memory that the other analyses made.");
    }

    @Override
    public Scope scope() {
        return Scope.RESULTS;
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        SeriesName series = options.series();
        MemoryAnalysis.estimatesOf(series, out.earlier()).stream()
                .filter(source -> !source.what().detrended())
                .forEach(source -> out.cell(series, source.origin(), cell -> semiparametric(source, cell)));
        for (String name : options.fcvar()) {
            out.cell(
                    series,
                    Setting.ANALYSIS.is("fcvar").and(Setting.ENTRY.is(name)),
                    cell -> parametric(FcvarAnalysis.fitNamed(name, out.earlier()), cell)
                            .putWords("method", "FCVAR")
                            .putWords("model", name));
        }
        var estimates = out.cells().stream()
                .filter(Cell::ok)
                .mapToDouble(cell -> cell.get("d"))
                .summaryStatistics();
        List<Cell> settled =
                out.cells().stream().filter(cell -> cell.rejects("half.p")).toList();
        long above = settled.stream()
                .filter(cell -> cell.get("d") > MemoryCells.STATIONARY_BELOW)
                .count();
        out.cell(series, cell -> {
            if (estimates.getCount() == 0) {
                throw new EstimationException("no other analysis has estimated the memory of this series");
            }
            cell.put("lowest", estimates.getMin())
                    .put("highest", estimates.getMax())
                    .put("estimates", (double) estimates.getCount())
                    .put("above-half", (double) above)
                    .put("below-half", (double) (settled.size() - above));
        });
    }

    private static void semiparametric(Contribution<Semiparametric> source, Cell cell) {
        MemoryCells.copy(source.repeatIn(cell).put("d", source.cell().get("d")), source.cell());
        cell.put("bandwidth", source.what().bandwidth())
                .putWords(
                        "method",
                        (source.what().estimator() + " " + source.run().name()).strip());
    }

    /** A fit on a bound has no standard error, and so no test. */
    private static Cell parametric(Contribution<?> source, Cell cell) {
        Cell fit = source.cell();
        source.repeatIn(cell).put("d", fit.get("d-b"));
        double error = fit.shown(fit.errorOf("d-b"));
        if (error > 0) {
            MemoryCells.put(cell, "", MemoryInterval.asymptotic(cell.get("d"), error));
        }
        return cell;
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        Text series = findings.labels(options -> List.of(options.series()));
        var table = findings.table("", Text.of("The memory of %s by each method", series), (run, rows) -> {
            var row = rows.get();
            run.cells().stream()
                    .filter(cell -> cell.has("d"))
                    .forEach(cell -> row.group("%s", method(cell))
                            .put(
                                    cell.has("bandwidth")
                                            ? Bandwidths.title(cell.get("bandwidth"))
                                            : Text.plain(variant(cell)),
                                    Entries.flagged(cell, tested(cell))));
            run.cells().stream()
                    .map(Cell::failure)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(row::fail);
        });
        table.note("memory.comparison.marks");
        if (findings.runs().stream().anyMatch(run -> !run.options().fcvar().isEmpty())) {
            table.note("memory.comparison.fcvar");
        }
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        var shown =
                findings.where(run -> run.cells().stream().anyMatch(Cell::ok)).runs();
        if (shown.size() == 1) {
            exhibits.addAll(findings.figures(
                    "figure",
                    Text.of("Estimates of the memory of %s", series),
                    List.of(intervals(shown.get(0))),
                    1,
                    Scales.SHARED,
                    Text.worded("memory.comparison.bars"),
                    Text.worded("memory.comparison.line")));
            return exhibits;
        }
        for (int from = 0; from < shown.size(); from += SAMPLES_PER_FIGURE) {
            exhibits.addAll(findings.figures(
                    from == 0 ? "figure" : "figure-" + (from / SAMPLES_PER_FIGURE + 1),
                    Text.of(
                            "Estimates of the memory of %s"
                                    + (shown.size() > SAMPLES_PER_FIGURE ? ", in samples %s to %s of %s" : ""),
                            series,
                            from + 1,
                            Math.min(shown.size(), from + SAMPLES_PER_FIGURE),
                            shown.size()),
                    List.of(panel(shown.subList(from, Math.min(shown.size(), from + SAMPLES_PER_FIGURE)))),
                    1,
                    Scales.SHARED,
                    Text.worded("memory.comparison.markers"),
                    Text.worded("memory.comparison.line")));
        }
        return exhibits;
    }

    private static TableEntry tested(Cell cell) {
        return new TableEntry.Value(
                cell.get("d"), TableEntry.Style.ESTIMATE, List.of(), cell.significance("half.p"), List.of());
    }

    private static String method(Cell cell) {
        return cell.words("method");
    }

    private static String variant(Cell cell) {
        return cell.words("model");
    }

    /** A row for each estimate of one sample, with its interval. */
    private static Panel intervals(Run<Options> run) {
        List<Cell> cells = run.cells().stream().filter(cell -> cell.has("d")).toList();
        double[] rows = Vectors.minus(Vectors.trend(cells.size()), 1);
        double[] ends = cells.stream()
                .flatMapToDouble(cell -> DoubleStream.of(cell.shown("lower"), cell.shown("upper"), Double.NaN))
                .toArray();
        var layers = List.<Layer>of(
                Layer.Rule.vertical("", MemoryCells.STATIONARY_BELOW),
                new Layer.Line(
                        "",
                        ends,
                        Arrays.stream(rows)
                                .flatMap(row -> DoubleStream.of(row, row, row))
                                .toArray()),
                new Layer.Points(
                        "", cells.stream().mapToDouble(cell -> cell.get("d")).toArray(), rows));
        List<String> labels = cells.stream()
                .map(cell -> (method(cell) + " "
                                + (cell.has("bandwidth") ? "with m = " + (int) cell.get("m") : variant(cell)))
                        .strip())
                .toList();
        return new Panel("", Axis.linear("Memory"), Axis.categories(labels), layers);
    }

    /** A row for each sample, and a marker for each method. */
    private static Panel panel(List<Run<Options>> runs) {
        var points = new LinkedHashMap<String, List<double[]>>();
        for (int i = 0; i < runs.size(); i++) {
            for (Cell cell : runs.get(i).cells()) {
                if (cell.has("d")) {
                    points.computeIfAbsent((method(cell) + " " + variant(cell)).strip(), key -> new ArrayList<>())
                            .add(new double[] {cell.get("d"), i});
                }
            }
        }
        var layers = new ArrayList<Layer>(List.of(Layer.Rule.vertical("", MemoryCells.STATIONARY_BELOW)));
        points.forEach((label, xy) -> layers.add(new Layer.Points(
                label,
                xy.stream().mapToDouble(point -> point[0]).toArray(),
                xy.stream().mapToDouble(point -> point[1]).toArray())));
        List<String> samples = runs.stream().map(run -> run.sample().label()).toList();
        return new Panel("", Axis.linear("Memory"), Axis.categories(samples), layers);
    }
}
