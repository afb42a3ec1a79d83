package org.fracstudy.analysis.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.Sweep;
import org.fracstudy.analysis.cycles.BySeries.Item;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.method.cycles.ConfidenceRegion;
import org.fracstudy.method.cycles.ConfidenceRegion.Band;
import org.fracstudy.method.cycles.ModelChoice.Candidate;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.option.Option;
import org.fracstudy.work.Lazy;
import org.fracstudy.work.Steps;

/** The chosen model, estimated again as the last observations are added one by one. */
public final class RobinsonRecursiveAnalysis extends Analysis<RobinsonRecursiveAnalysis.Options> {
    private static final Statistics STATISTICS = RobinsonCells.CHOICE.and("from d# d#.{min,max} samples outside");

    private static final List<String> LABELS = List.of("d₁, at frequency zero", "d₂, at the cycle");

    public record Options(
            @Option(doc = "How the model is chosen, on the whole sample.", inline = true)
            ChoiceOptions choice,

            @Option(doc = "How many observations are left out at first.", fallback = "25", min = 1, max = 5000)
            int holdout) {}

    /** A sweep for each order: d₁, and with a cycle d₂. */
    private record Orders(List<Sweep> sweeps) {}

    public RobinsonRecursiveAnalysis() {
        super(
                "robinson-recursive",
                Options.class,
                STATISTICS,
                "Recursive estimates, with bands, of the orders of the model that `robinson-choice` chooses.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        out.expect(options.choice().model().series().size());
        for (SeriesName series : options.choice().model().series()) {
            out.cell(series, cell -> {
                EstimationException.requireRows(
                        sample.size(),
                        options.holdout() + (long) ChosenModels.FEWEST_ROWS,
                        "leaving out " + options.holdout(),
                        "lower 'holdout'");
                var selection = new ChosenModels(sample, series, sample.size(), options.choice(), out.bootstrap());
                Candidate chosen = selection.best();
                selection.describe(cell, chosen);
                int first = sample.size() - options.holdout();
                double confidence = options.choice().model().confidence();
                List<Lazy<List<Sweep.Step>>> samples = Steps.inParallel(
                        options.holdout() + 1,
                        more -> Lazy.now(() -> orders(
                                chosen.fit().refit(Arrays.copyOf(sample.values(series), first + more)), confidence)));
                cell.putTime("from", sample.timeline(), first - 1);
                put(cell, Arrays.copyOfRange(sample.timeline().coordinates(), first - 1, sample.size()), samples);
                cell.calibrate(
                        Text.EMPTY,
                        List.of("outside"),
                        bootstrap -> againstWholeSample(cell, wholeBands(chosen.fit(), confidence, bootstrap)));
            });
        }
    }

    private static List<Band> wholeBands(RobinsonFit fit, double confidence, Bootstrap bootstrap) {
        if (!fit.poles().cyclical()) {
            return List.of(RobinsonCells.span(
                    fit.calibrate(bootstrap).confidenceSet(confidence),
                    fit.poles().d1()));
        }
        List<ConfidenceRegion> set = fit.calibratedSet(confidence, bootstrap);
        return List.of(RobinsonCells.extent(set, 0), RobinsonCells.extent(set, 1));
    }

    /** The samples' own bands are too dear to calibrate, so their estimates are held against the whole sample's. */
    private static void againstWholeSample(Cell cell, List<Band> bands) {
        List<Sweep> own = cell.kept(Orders.class).orElseThrow().sweeps();
        List<Sweep> sweeps = IntStream.range(0, own.size())
                .mapToObj(i -> Sweep.of(
                        own.get(i).at(),
                        own.get(i).steps(),
                        step -> new Sweep.Step(
                                step.estimate(),
                                bands.get(i).lower(),
                                bands.get(i).upper())))
                .toList();
        long outside = IntStream.range(0, own.get(0).at().length)
                .filter(t -> sweeps.stream()
                        .flatMap(sweep -> sweep.steps().get(t).stream())
                        .anyMatch(step -> step.excludes(step.estimate())))
                .count();
        cell.put("outside" + Cell.CALIBRATED, (double) outside).keep(new Orders(sweeps));
    }

    private static List<Sweep.Step> orders(RobinsonFit fit, double confidence) {
        double[] orders = {fit.poles().d1(), fit.poles().d2()};
        List<Band> bands = fit.region(confidence).bands();
        return IntStream.range(0, bands.size())
                .mapToObj(i -> new Sweep.Step(
                        orders[i], bands.get(i).lower(), bands.get(i).upper()))
                .toList();
    }

    private static void put(Cell cell, double[] dates, List<Lazy<List<Sweep.Step>>> samples) {
        List<Sweep.Step> last = samples.get(samples.size() - 1).get();
        List<Optional<List<Sweep.Step>>> results = samples.stream()
                .map(each -> Optional.of(each).filter(Lazy::succeeds).map(Lazy::get))
                .toList();
        List<Sweep> sweeps = IntStream.range(0, last.size())
                .mapToObj(i -> Sweep.of(dates, results, orders -> orders.get(i)))
                .toList();
        for (int i = 0; i < sweeps.size(); i++) {
            String name = "d" + (i + 1);
            var range = sweeps.get(i).estimates();
            cell.put(name, last.get(i).estimate())
                    .put(name + ".min", range.getMin())
                    .put(name + ".max", range.getMax());
        }
        List<List<Sweep.Step>> made = results.stream().flatMap(Optional::stream).toList();
        long outside = made.stream()
                .filter(orders -> IntStream.range(0, last.size())
                        .anyMatch(i -> orders.get(i).excludes(last.get(i).estimate())))
                .count();
        cell.put("samples", made.size()).put("outside", (double) outside).keep(new Orders(sweeps));
        if (made.size() < samples.size()) {
            cell.caution("cycles.caution.recursive.missing-estimates");
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var layout =
                new BySeries<>(findings, options -> options.choice().model().series());
        var table = layout.table("", Text.of("Recursive estimates of the orders"), (item, into) -> {
            Cell cell = item.cell();
            var row = item.onlyRowIn(into)
                    .put("Samples", Entries.flagged(cell, Entries.value(cell, "samples", Style.COUNT)))
                    .put(
                            "Outside",
                            cell.isWithheld("outside")
                                    ? TableEntry.BLANK
                                    : Entries.value(cell, "outside", Style.COUNT));
            for (int i = 1; cell.has("d" + i); i++) {
                row.group("$d_%s$", i)
                        .put("Lowest", Entries.estimate(cell, "d" + i + ".min"))
                        .put("Highest", Entries.estimate(cell, "d" + i + ".max"))
                        .put("Last", Entries.estimate(cell, "d" + i));
            }
        });
        Text level = findings.setting(
                options -> EstimateTables.percent(options.choice().model().confidence()));
        table.note("cycles.recursive.columns", findings.setting(Options::holdout));
        table.note(findings.calibrated() ? "cycles.recursive.outside-whole" : "cycles.recursive.outside-own", level);
        if (layout.items().stream().anyMatch(item -> item.cell().isWithheld("outside"))) {
            table.note("cycles.recursive.withheld");
        }
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(layout.figures(
                "figure",
                Text.of("Recursive estimates of the orders, with %s bands", level),
                item -> Optional.of(item.cell()).filter(Cell::ok).map(cell -> panel(item, cell)),
                Text.worded(findings.calibrated() ? "cycles.recursive.figure-whole" : "cycles.recursive.figure")));
        return exhibits;
    }

    private static Panel panel(Item<Options> item, Cell cell) {
        var layers = new ArrayList<Layer>();
        List<Sweep> sweeps = cell.kept(Orders.class).orElseThrow().sweeps();
        for (int i = 0; i < sweeps.size(); i++) {
            if (cell.shows("outside")) {
                layers.add(sweeps.get(i).band(LABELS.get(i)));
            }
            layers.add(sweeps.get(i).line(LABELS.get(i)));
        }
        return new Panel(item.title(), item.timeline().axis(), Axis.linear("Order"), layers);
    }
}
