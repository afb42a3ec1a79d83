package org.fracstudy.analysis.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.cycles.BySeries.Item;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cycles.ConfidenceRegion;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.option.Option;
import org.fracstudy.work.Lazy;
import org.fracstudy.work.Steps;

/** Robinson's estimates with a second pole at a cycle of unknown length. */
public final class RobinsonCycleAnalysis extends Analysis<RobinsonCycleAnalysis.Options> {
    private static final Statistics STATISTICS = RobinsonCells.FIT.and("periods-searched periods-solved");
    /** A variance this many times the least would flatten the rest of the figure. */
    private static final double OFF_SCALE = 2;

    public record Options(
            @Option(doc = "The models.", inline = true) RobinsonOptions model,

            @Option(doc = "The lengths of cycle.", inline = true)
            PeriodOptions periods) {}

    public RobinsonCycleAnalysis() {
        super(
                "robinson-cycle",
                Options.class,
                STATISTICS,
                "Orders of integration at frequency zero and at a cycle whose length is estimated, with their "
                        + "joint confidence region.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        List<SeriesName> all = options.model().series();
        Steps.inTurn(all, series -> {
            List<RobinsonModel> specs = options.model().specs(series, true);
            List<Lazy<RobinsonFit>> fits =
                    new FittedModels(sample, series, sample.size(), options.model(), options.periods()).estimate(specs);
            List<Lazy<List<ConfidenceRegion>>> regions = Steps.inParallel(
                    fits,
                    fit -> Lazy.now(
                            () -> fit.get().confidenceSet(options.model().confidence())));
            IntStream.range(0, specs.size())
                    .forEach(i -> out.cell(series, specs.get(i).spec(), cell -> {
                        fill(cell, fits.get(i).get(), regions.get(i).get(), sample, options.periods());
                        RobinsonCells.doubtVariance(cell, sample.values(series));
                    }));
        });
    }

    private static void fill(
            Cell cell, RobinsonFit fit, List<ConfidenceRegion> set, Sample sample, PeriodOptions periods) {
        RobinsonCells.put(cell, fit, set);
        RobinsonCells.doubtSet(cell);
        for (int i = 0; i < set.size(); i++) {
            cell.putCurve("d1." + i, set.get(i).outline()[0])
                    .putCurve("d2." + i, set.get(i).outline()[1]);
        }
        RobinsonCells.putSettings(cell, fit, sample.timeline());
        RobinsonCells.doubtTwoPoles(cell, periods);
        int shortest = periods.shortestCycle();
        int longest = Math.min(periods.longest(), sample.size() / 2);
        var variances = new TreeMap<Integer, Double>();
        // A gap in the figure is a period that has no zero, and not one that a coarse pass left out.
        if (!fit.coarse()) {
            IntStream.rangeClosed(shortest, longest).forEach(length -> variances.put(length, Double.NaN));
        }
        fit.profile()
                .forEach(each -> variances.put(
                        each.poles().period(),
                        each.variance() > OFF_SCALE * fit.variance() ? Double.NaN : each.variance()));
        cell.put("periods-searched", longest - shortest + 1)
                .put("periods-solved", fit.profile().size())
                .putCurve(
                        "lengths",
                        variances.keySet().stream()
                                .mapToDouble(length -> length)
                                .toArray())
                .putCurve(
                        "profile",
                        variances.values().stream()
                                .mapToDouble(variance -> variance)
                                .toArray());
        int period = fit.poles().period();
        if (longest > shortest && (period == longest || (period == shortest && shortest > 2))) {
            cell.caution("cycles.caution.cycle.period-at-end");
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var exhibits = new ArrayList<>(new EstimateTables<>(findings, Options::model, true)
                .build(
                        "Orders of integration with two poles",
                        (row, cell) -> row.put(
                                        "$d_1$",
                                        Entries.flagged(
                                                cell, Entries.estimate(cell, "d1", "set.d1.lower", "set.d1.upper")))
                                .put("$r$", Entries.value(cell, "period", Style.COUNT))
                                .put("$d_2$", Entries.estimate(cell, "d2", "set.d2.lower", "set.d2.upper")),
                        table -> table.note(
                                "cycles.cycle.periods",
                                findings.setting(options -> options.periods().describe()))));
        var layout = new BySeries<>(findings, options -> options.model().series());
        Text terms = Text.worded("cycles.cycle.panels");
        exhibits.addAll(layout.figures(
                "profile",
                Text.of("Whittle variance by length of cycle"),
                RobinsonCycleAnalysis::profile,
                terms,
                Text.worded("cycles.cycle.profile")));
        exhibits.addAll(layout.figures(
                "region",
                Text.of(
                        "Joint %s confidence regions for $d_1$ and $d_2$",
                        findings.setting(options ->
                                EstimateTables.percent(options.model().confidence()))),
                RobinsonCycleAnalysis::region,
                terms,
                Text.worded("cycles.cycle.region")));
        return exhibits;
    }

    /** The model that the figures are built around. */
    private static Optional<RobinsonModel> shown(Item<Options> item) {
        return item.options().model().specs(item.series(), true).stream()
                .filter(candidate -> item.cell(candidate.spec()).ok())
                .min(Comparator.comparingInt(
                                (RobinsonModel candidate) -> candidate.errors().order())
                        .thenComparingDouble(
                                candidate -> -item.cell(candidate.spec()).get("loglik")));
    }

    private static Optional<Panel> profile(Item<Options> item) {
        return shown(item).map(first -> {
            var layers = new ArrayList<Layer>();
            List<RobinsonModel> specs = item.options().model().specs(item.series(), true).stream()
                    .filter(candidate -> candidate.terms() == first.terms()
                            && item.cell(candidate.spec()).ok())
                    .toList();
            List<Cell> cells =
                    specs.stream().map(candidate -> item.cell(candidate.spec())).toList();
            for (RobinsonModel candidate : specs) {
                Cell cell = item.cell(candidate.spec());
                layers.add(new Layer.Line(candidate.errorsLabel(), cell.curve("lengths"), cell.curve("profile")));
            }
            layers.add(new Layer.Points(
                    "Estimate",
                    cells.stream().mapToDouble(cell -> cell.get("period")).toArray(),
                    cells.stream().mapToDouble(cell -> cell.get("variance")).toArray()));
            return new Panel(
                    item.title(), Axis.of("Period r", Axis.Kind.LOGARITHMIC), Axis.linear("Whittle variance"), layers);
        });
    }

    private static Optional<Panel> region(Item<Options> item) {
        return shown(item).map(candidate -> item.cell(candidate.spec())).map(cell -> {
            var layers = new ArrayList<Layer>();
            for (int i = 0; i < cell.get("pieces"); i++) {
                layers.add(new Layer.Region("Not rejected", cell.curve("d1." + i), cell.curve("d2." + i)));
            }
            layers.add(Layer.Rule.vertical("", 1));
            layers.add(Layer.Rule.horizontal("", 0));
            layers.add(new Layer.Points("Estimate", new double[] {cell.get("d1")}, new double[] {cell.get("d2")}));
            return new Panel(
                    item.title() + ", r = " + Numbers.exact(cell.get("period")),
                    Axis.linear("d₁"),
                    Axis.linear("d₂"),
                    layers);
        });
    }
}
