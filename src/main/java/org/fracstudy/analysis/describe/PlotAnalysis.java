package org.fracstudy.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.option.Option;

/** The series against time. It plots even a sample that gets no estimates, because the plot shows why. */
public final class PlotAnalysis extends Analysis<PlotAnalysis.Options> {
    /** More lines than this cannot be told apart. */
    private static final int MOST_COMPARED = 6;

    public record Options(
            @Option(doc = "The series of one figure, or a list of such lists for several figures.", minItems = 1)
            List<List<SeriesName>> series,

            @Option(
                    doc = "Series to compare across datasets: each is scaled to run from 0 to 1, on common dates.",
                    fallback = "[]")
            List<SeriesName> compare) {}

    public PlotAnalysis() {
        super(
                "plot",
                Options.class,
                Statistics.NONE,
                "Plots series against time, a panel for each dataset, marking where periods begin.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        // The figures draw the sample itself.
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> all) {
        var findings = all.where(run -> run.sample().size() > 0);
        var exhibits = new ArrayList<Exhibit>();
        var groups = findings.runs().stream()
                .flatMap(run -> run.options().series().stream())
                .distinct()
                .toList();
        for (List<SeriesName> group : groups) {
            var some = findings.where(run -> run.options().series().contains(group));
            List<Panel> panels = some.byDataset().stream()
                    .flatMap(runs -> panels(runs, group))
                    .toList();
            boolean split =
                    some.byDataset().stream().anyMatch(runs -> !splits(runs).isEmpty());
            exhibits.addAll(some.figures(
                    "series" + (groups.indexOf(group) + 1),
                    Text.of("Time plot of %s", some.labels(options -> group)),
                    panels,
                    panels.size() <= 2 ? 1 : 2,
                    scales(panels),
                    split ? new Text[] {Text.worded("describe.plot.later-period")} : new Text[0]));
        }
        var compared = findings.runs().stream()
                .flatMap(run -> run.options().compare().stream())
                .distinct()
                .toList();
        for (SeriesName series : compared) {
            var some = findings.where(run -> run.options().compare().contains(series));
            exhibits.addAll(comparison(some, series, "compared" + (compared.indexOf(series) + 1)));
        }
        return exhibits;
    }

    /** Series share a panel only if they can share a scale. */
    private static Stream<Panel> panels(List<Run<Options>> runs, List<SeriesName> group) {
        List<Panel> apart =
                group.stream().map(series -> panel(runs, List.of(series))).toList();
        return group.size() > MOST_COMPARED || (group.size() > 1 && scales(apart) == Scales.FREE)
                ? apart.stream()
                : Stream.of(panel(runs, group));
    }

    private static Panel panel(List<Run<Options>> runs, List<SeriesName> group) {
        Sample first = runs.get(0).sample();
        var layers = new ArrayList<Layer>();
        for (SeriesName series : group) {
            layers.add(line(group.size() == 1 ? "" : first.labelOf(series), merged(runs, series)));
        }
        splits(runs).forEach(day -> layers.add(Layer.Rule.vertical("", day)));
        return new Panel(first.dataset().label(), first.timeline().axis(), Axis.linear(first.axisOf(group)), layers);
    }

    /** Panels share a vertical scale unless that would flatten one of them to under half its height. */
    private static Scales scales(List<Panel> panels) {
        var all = new DoubleSummaryStatistics();
        double narrowest = Double.POSITIVE_INFINITY;
        for (Panel panel : panels) {
            var own = panel.layers().stream()
                    .flatMapToDouble(
                            layer -> layer instanceof Layer.Line line ? Arrays.stream(line.y()) : DoubleStream.empty())
                    .summaryStatistics();
            all.combine(own);
            narrowest = Math.min(narrowest, own.getMax() - own.getMin());
        }
        return 2 * narrowest >= all.getMax() - all.getMin() ? Scales.SHARED_Y : Scales.FREE;
    }

    private static List<Integer> splits(List<Run<Options>> runs) {
        return runs.stream()
                .map(run -> run.sample().timeline().days()[0])
                .distinct()
                .sorted()
                .skip(1)
                .toList();
    }

    /** One series over all periods of a dataset. */
    private static SortedMap<Integer, Double> merged(List<Run<Options>> runs, SeriesName series) {
        var byDay = new TreeMap<Integer, Double>();
        for (Run<Options> run : runs) {
            int[] days = run.sample().timeline().days();
            double[] values = run.sample().values(series);
            IntStream.range(0, days.length).forEach(t -> byDay.putIfAbsent(days[t], values[t]));
        }
        return byDay;
    }

    private static Layer line(String label, SortedMap<Integer, Double> byDay) {
        return new Layer.Line(
                label,
                byDay.keySet().stream().mapToDouble(day -> day).toArray(),
                byDay.values().stream().mapToDouble(value -> value).toArray());
    }

    private static List<Exhibit> comparison(Findings<Options> findings, SeriesName series, String part) {
        List<List<Run<Options>>> datasets = List.copyOf(findings.byDataset());
        var merged = datasets.stream().map(runs -> merged(runs, series)).toList();
        var common = new TreeSet<>(merged.get(0).keySet());
        merged.forEach(byDay -> common.retainAll(byDay.keySet()));
        var lines = new ArrayList<Layer>();
        for (int i = 0; i < merged.size(); i++) {
            SortedMap<Integer, Double> byDay = merged.get(i);
            if (common.size() > 1) {
                byDay.keySet().retainAll(common);
            }
            double least = Collections.min(byDay.values());
            double width = Collections.max(byDay.values()) - least;
            byDay.replaceAll((day, value) -> width > 0 ? (value - least) / width : 0);
            lines.add(line(datasets.get(i).get(0).sample().dataset().label(), byDay));
        }
        Sample first = datasets.get(0).get(0).sample();
        var figures = new ArrayList<Exhibit>();
        for (int from = 0; from < lines.size(); from += MOST_COMPARED) {
            var layers = new ArrayList<>(lines.subList(from, Math.min(lines.size(), from + MOST_COMPARED)));
            splits(datasets.get(0)).forEach(day -> layers.add(Layer.Rule.vertical("", day)));
            figures.addAll(findings.figures(
                    from == 0 ? part : part + "-" + (from / MOST_COMPARED + 1),
                    Text.of("Time plot of %s, standardised", first.labelOf(series)),
                    List.of(new Panel("", first.timeline().axis(), Axis.linear("Share of own span"), layers)),
                    1,
                    Scales.SHARED,
                    Text.worded("describe.plot.standardised"),
                    datasets.size() == 1
                            ? Text.worded("describe.plot.one-dataset")
                            : common.size() > 1
                                    ? Text.worded("describe.plot.shared-dates", common.size())
                                    : Text.worded("describe.plot.own-dates")));
        }
        return figures;
    }
}
