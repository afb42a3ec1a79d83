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
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.cycles.BySeries.Item;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.cycles.ConfidenceRegion;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.option.Option;
import org.fracstudy.work.Lazy;
import org.fracstudy.work.Steps;

/** Robinson's estimates with a second pole at a cycle of unknown length. */
public final class RobinsonCycleAnalysis extends Analysis<RobinsonCycleAnalysis.Options> {
    private static final Statistics STATISTICS = RobinsonCells.FIT
            .and("periods-searched periods-solved statistic p cycle")
            .andWords("errors terms");

    private static final Spec TEST = Spec.flag("test");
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
                "A test for a cycle of unknown length, and the orders of integration at frequency zero and at that cycle, with their joint confidence region.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        List<SeriesName> all = options.model().series();
        Steps.inTurn(all, series -> {
            List<RobinsonModel> specs = options.model().specs(series, true);
            var models = new FittedModels(sample, series, sample.size(), options.model(), options.periods());
            List<Lazy<RobinsonFit>> fits = models.estimate(specs);
            Optional<Cell> test = out.bootstrap()
                    .map(bootstrap -> out.cell(series, TEST, cell -> test(cell, models, fits, bootstrap)));
            boolean found = test.filter(cell -> cell.rejects("p")).isPresent();
            double level = options.model().confidence();
            List<Lazy<List<ConfidenceRegion>>> regions =
                    Steps.inParallel(fits, fit -> Lazy.now(() -> fit.get().confidenceSet(level)));
            IntStream.range(0, specs.size())
                    .forEach(i -> out.cell(series, specs.get(i).spec(), cell -> {
                        RobinsonFit fit = fits.get(i).get();
                        RobinsonCells.put(cell, fit, regions.get(i).get());
                        outline(cell, regions.get(i).get());
                        if (found) {
                            cell.calibrate(Text.worded("cycles.cycle.calibration"), RobinsonCells.BANDS, bootstrap -> {
                                List<ConfidenceRegion> set = fit.calibratedSet(level, bootstrap);
                                RobinsonCells.putCalibratedRegions(cell, set);
                                outline(cell, set);
                            });
                        } else if (test.isPresent()) {
                            Withheld reason = test.get().shows("p") ? Withheld.NO_CYCLE : Withheld.NO_MODEL;
                            RobinsonCells.BANDS.forEach(end -> cell.withhold(end, reason));
                            cell.withhold("period", reason);
                        }
                        putSearch(cell, fit, sample, options.periods());
                        if (cell.shows("period")) {
                            RobinsonCells.doubtSet(cell);
                        }
                        RobinsonCells.doubtVariance(cell, sample.values(series));
                    }));
        });
    }

    /** The period that it names is that of the best model with a peak. */
    private static void test(Cell cell, FittedModels models, List<Lazy<RobinsonFit>> fits, Bootstrap bootstrap) {
        RobinsonModel tested = RobinsonModel.of(models.withoutCycle());
        cell.putOwnTest(TestKeys.PLAIN, models.testForCycle(bootstrap))
                .put("cycle", cell.rejects("p"))
                .putWords("errors", tested.errorsLabel())
                .putWords("terms", tested.termsLabel())
                .dependsOnOrigin(models.options().terms().contains(Terms.NONE));
        fits.stream()
                .filter(Lazy::succeeds)
                .map(Lazy::get)
                .filter(fit -> cell.rejects("p") && fit.poles().d2() > 0)
                .min(Comparator.comparingDouble(RobinsonFit::sic))
                .ifPresent(best -> cell.put("period", best.poles().period()));
    }

    private static void outline(Cell cell, List<ConfidenceRegion> set) {
        for (int i = 0; i < set.size(); i++) {
            cell.putCurve("d1." + i, set.get(i).outline()[0])
                    .putCurve("d2." + i, set.get(i).outline()[1]);
        }
    }

    private static void putSearch(Cell cell, RobinsonFit fit, Sample sample, PeriodOptions periods) {
        RobinsonCells.putSettings(cell, fit, sample.timeline());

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
        if (cell.shows("period") && longest > shortest && (period == longest || (period == shortest && shortest > 2))) {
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
                                .put(
                                        "$r$",
                                        cell.isWithheld("period")
                                                ? TableEntry.BLANK
                                                : Entries.value(cell, "period", Style.COUNT))
                                .put("$d_2$", Entries.estimate(cell, "d2", "set.d2.lower", "set.d2.upper")),
                        table -> withNotes(table, findings)));
        var layout = new BySeries<>(findings, options -> options.model().series());
        if (findings.runs().stream()
                .flatMap(run -> run.cells().stream())
                .anyMatch(cell -> cell.spec().equals(TEST))) {
            exhibits.add(0, tests(layout, EstimateTables.anyShows(findings, "period")));
        }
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

    private static TableBuilder withNotes(TableBuilder table, Findings<Options> findings) {
        table.note(
                "cycles.cycle.periods",
                findings.setting(options -> options.periods().describe()));
        return EstimateTables.showsBands(findings, true) ? table.note("cycles.cycle.joint-bands") : table;
    }

    private static Exhibit tests(BySeries<Options> layout, boolean anyPeriod) {
        var table = layout.table("test", Text.of("Tests for a cycle"), (item, into) -> {
                    Cell cell = item.cell(TEST);
                    item.onlyRowIn(into)
                            .put("Terms", Entries.words(cell, "terms"))
                            .put("Errors", Entries.words(cell, "errors"))
                            .put("$\\sup z$", Entries.flagged(cell, Entries.test(cell, "statistic", "p")))
                            .put("$p$", Entries.value(cell, "p"))
                            .put("$r$", Entries.value(cell, "period", Style.COUNT));
                })
                .note("cycles.cycle.test");
        return (anyPeriod ? table.note("cycles.cycle.tested-period") : table).build();
    }

    /** The model that the figures are built around. */
    private static Optional<RobinsonModel> shown(Item<Options> item) {
        return item.options().model().specs(item.series(), true).stream()
                .filter(candidate -> item.cell(candidate.spec()).shows("period"))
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
        return shown(item)
                .map(candidate -> item.cell(candidate.spec()))
                .filter(cell -> cell.shows("d2.lower"))
                .map(cell -> {
                    var layers = new ArrayList<Layer>();
                    for (int i = 0; i < cell.shown("pieces"); i++) {
                        layers.add(new Layer.Region("Not rejected", cell.curve("d1." + i), cell.curve("d2." + i)));
                    }
                    layers.add(Layer.Rule.vertical("", 1));
                    layers.add(Layer.Rule.horizontal("", 0));
                    layers.add(
                            new Layer.Points("Estimate", new double[] {cell.get("d1")}, new double[] {cell.get("d2")}));
                    return new Panel(
                            item.title() + ", r = " + Numbers.exact(cell.get("period")),
                            Axis.linear("d₁"),
                            Axis.linear("d₂"),
                            layers);
                });
    }
}
