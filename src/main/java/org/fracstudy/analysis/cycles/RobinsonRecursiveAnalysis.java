package org.fracstudy.analysis.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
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
import org.fracstudy.analysis.cycles.BySeries.Item;
import org.fracstudy.analysis.exhibit.Entry.Style;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cycles.ConfidenceRegion;
import org.fracstudy.method.cycles.ModelChoice.Candidate;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.option.Option;
import org.fracstudy.work.Lazy;
import org.fracstudy.work.Steps;

/** The chosen model, estimated again as the last observations are added one by one. */
public final class RobinsonRecursiveAnalysis extends Analysis<RobinsonRecursiveAnalysis.Options> {
    private static final Statistics STATISTICS = RobinsonCells.CHOICE.and("from d# d#.{min,max} samples outside");

    public record Options(
            @Option(doc = "How the model is chosen, on the whole sample.", inline = true)
            ChoiceOptions choice,

            @Option(doc = "How many observations are left out at first.", fallback = "25", min = 1, max = 5000)
            int holdout) {}

    /** The estimates on one sample, with a band for each order. */
    private record Step(double[] orders, List<ConfidenceRegion.Band> bands) {}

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
                var selection = new ChosenModels(sample, series, sample.size(), options.choice());
                Candidate chosen = selection.best();
                selection.describe(cell, chosen);
                int first = sample.size() - options.holdout();
                double confidence = options.choice().model().confidence();
                List<Lazy<Step>> steps = Steps.inParallel(
                        options.holdout() + 1,
                        more -> Lazy.now(() -> {
                            RobinsonFit fit = chosen.fit().refit(Arrays.copyOf(sample.values(series), first + more));
                            return new Step(
                                    new double[] {fit.poles().d1(), fit.poles().d2()},
                                    fit.region(confidence).bands());
                        }));
                cell.putTime("from", sample.timeline(), first - 1)
                        .putCurve(
                                "dates", Arrays.copyOfRange(sample.timeline().coordinates(), first - 1, sample.size()));
                put(cell, steps);
                cell.unreliable("the recursive bands are asymptotic and follow only the piece around each estimate, so "
                        + "they can be far too narrow");
            });
        }
    }

    private static void put(Cell cell, List<Lazy<Step>> steps) {
        List<Step> made = steps.stream().filter(Lazy::succeeds).map(Lazy::get).toList();
        Step last = steps.get(steps.size() - 1).get();
        for (int pole = 0; pole < last.bands.size(); pole++) {
            int i = pole;
            String name = "d" + (i + 1);
            var range = made.stream().mapToDouble(step -> step.orders[i]).summaryStatistics();
            cell.put(name, last.orders[i])
                    .put(name + ".min", range.getMin())
                    .put(name + ".max", range.getMax())
                    .putCurve(name, curve(steps, step -> step.orders[i]))
                    .putCurve(
                            name + ".lower",
                            curve(steps, step -> step.bands.get(i).lower()))
                    .putCurve(
                            name + ".upper",
                            curve(steps, step -> step.bands.get(i).upper()));
        }
        long outside = made.stream()
                .filter(step -> IntStream.range(0, last.bands.size())
                        .anyMatch(i -> last.orders[i] < step.bands.get(i).lower()
                                || last.orders[i] > step.bands.get(i).upper()))
                .count();
        cell.put("samples", made.size()).put("outside", (double) outside);
        if (made.size() < steps.size()) {
            cell.caution("some of the shorter samples give no estimate");
        }
    }

    private static double[] curve(List<Lazy<Step>> steps, ToDoubleFunction<Step> value) {
        return steps.stream()
                .mapToDouble(step -> step.succeeds() ? value.applyAsDouble(step.get()) : Double.NaN)
                .toArray();
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var layout =
                new BySeries<>(findings, options -> options.choice().model().series());
        var table = layout.table("", Text.of("Recursive estimates of the orders"), (item, into) -> {
            Cell cell = item.cell();
            var row = item.onlyRowIn(into)
                    .put("Samples", Entries.flagged(cell, Entries.value(cell, "samples", Style.COUNT)))
                    .put("Outside", Entries.value(cell, "outside", Style.COUNT));
            for (int i = 1; cell.has("d" + i); i++) {
                row.group("$d_%s$", i)
                        .put("Lowest", Entries.estimate(cell, "d" + i + ".min"))
                        .put("Highest", Entries.estimate(cell, "d" + i + ".max"))
                        .put("Last", Entries.estimate(cell, "d" + i));
            }
        });
        Text level = findings.setting(
                options -> EstimateTables.percent(options.choice().model().confidence()));
        table.note(
                "The first sample leaves out the last %s observations. “Samples” counts those that give an "
                        + "estimate, and " + "“Outside” those in which a %s band excludes the last estimate.",
                findings.setting(Options::holdout), level);
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(layout.figures(
                "figure",
                Text.of("Recursive estimates of the orders, with %s bands", level),
                item -> Optional.of(item.cell()).filter(Cell::ok).map(cell -> panel(item, cell)),
                Text.of("The date is the end of the sample. A gap is a sample that gives no estimate.")));
        return exhibits;
    }

    private static Panel panel(Item<Options> item, Cell cell) {
        var layers = new ArrayList<Layer>();
        for (String name : cell.has("d2") ? List.of("d1", "d2") : List.of("d1")) {
            String label = name.equals("d1") ? "d₁, at frequency zero" : "d₂, at the cycle";
            layers.add(new Layer.Band(
                    label, cell.curve("dates"), cell.curve(name + ".lower"), cell.curve(name + ".upper")));
            layers.add(new Layer.Line(label, cell.curve("dates"), cell.curve(name)));
        }
        return new Panel(item.title(), item.timeline().axis(), Axis.linear("Order"), layers);
    }
}
