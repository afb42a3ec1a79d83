package org.fracstudy.analysis.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.cycles.BySeries.Item;
import org.fracstudy.analysis.cycles.RobinsonForecastAnalysis.Options;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.forecast.DieboldMariano;

/** The tables and figures of {@link RobinsonForecastAnalysis}. */
final class RobinsonForecastExhibits {
    private static final int[] TABULATED = {1, 2, 5, 10, 15, 20};

    private RobinsonForecastExhibits() {}

    /** A forecasting model's cell, and its name. */
    private record Model(String label, Cell cell) {}

    static List<Exhibit> of(Findings<Options> findings) {
        var layout =
                new BySeries<>(findings, options -> options.choice().model().series());
        var exhibits = new ArrayList<Exhibit>(List.of(accuracy(layout)));
        if (layout.items().stream()
                .anyMatch(item -> !item.options().testHorizons().isEmpty())) {
            exhibits.add(tests(layout));
        }
        exhibits.addAll(layout.figures(
                "figure",
                Text.of("Forecasts from the first origin"),
                RobinsonForecastExhibits::paths,
                Text.worded("cycles.forecast.figure")));
        return exhibits;
    }

    private static String label(String benchmark) {
        return benchmark.equals(RobinsonForecastAnalysis.ARIMA) ? "ARIMA" : "ARIMA, break";
    }

    private static List<Model> models(Item<Options> item) {
        return Stream.concat(
                        item.options().choice().families(item.series()).stream()
                                .map(each -> new Model(each.label, item.cell(each.spec()))),
                        item.options().benchmarks(item.series()).stream()
                                .map(each ->
                                        new Model(label(each), item.cell(RobinsonForecastAnalysis.BENCHMARK.is(each)))))
                .toList();
    }

    private static Exhibit accuracy(BySeries<Options> layout) {
        var table = layout.table("", Text.of("Root mean squared forecast errors"), (item, into) -> {
            int last = item.options().horizon();
            for (Model model : models(item)) {
                Cell cell = model.cell;
                var row = item.rowIn(into)
                        .stub("Model", model.label + (cell.get("chosen") == 1 ? " †" : ""))
                        .put("Errors", Entries.words(cell, "errors"))
                        .put("$r$", Entries.value(cell, "period", Style.COUNT))
                        .group("Steps ahead");
                IntStream.concat(Arrays.stream(TABULATED).filter(h -> h < last), IntStream.of(last))
                        .forEach(h -> {
                            TableEntry entry = Entries.estimate(cell, "rmse." + h);
                            row.put(Text.of("%s", h), h == 1 ? Entries.flagged(cell, entry) : entry);
                        });
            }
        });
        return table.note(
                        "cycles.forecast.holdout",
                        layout.findings().setting(Options::holdout),
                        Text.list(
                                layout.items().stream()
                                        .map(RobinsonForecastExhibits::orderRule)
                                        .distinct()
                                        .toList(),
                                "or"))
                .build();
    }

    private static Text orderRule(Item<Options> item) {
        return item.options().arima().containsKey(item.series().name())
                ? Text.worded("cycles.forecast.given-orders")
                : Text.worded(
                        "cycles.forecast.chosen-orders", item.options().choice().criterion());
    }

    private static Exhibit tests(BySeries<Options> layout) {
        var table = layout.table("tests", Text.of("Modified Diebold–Mariano tests"), (item, into) -> {
            for (ModelFamily family : item.options().choice().families(item.series())) {
                var row = item.rowIn(into).stub("Model", family.label);
                for (String benchmark : item.options().benchmarks(item.series())) {
                    row.group("Against %s", label(benchmark));
                    for (int h : item.options().testHorizons()) {
                        Cell cell = item.cell(RobinsonForecastAnalysis.testSpec(family, benchmark, h));
                        row.put(Text.of("$h = %s$", h), Entries.test(cell, "statistic", "p"));
                    }
                }
            }
        });
        if (layout.findings().calibrated()) {
            table.note("cycles.forecast.calibration");
        }
        return table.note(
                        "cycles.forecast.comparison",
                        layout.findings()
                                .setting(options -> options.window() == DieboldMariano.Window.BARTLETT
                                        ? Text.worded("cycles.forecast.bartlett-weights")
                                        : Text.worded("cycles.forecast.equal-weights")))
                .build();
    }

    private static Optional<Panel> paths(Item<Options> item) {
        List<Model> shown = models(item).stream()
                .filter(model -> model.cell.has("forecast.1") && model.cell.get("chosen") != 0)
                .toList();
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        double[] dates = item.timeline().coordinates();
        int first = dates.length - item.options().holdout();
        int from = Math.max(0, first - item.options().holdout());
        var layers = new ArrayList<Layer>();
        layers.add(new Layer.Line(
                "Observed",
                Arrays.copyOfRange(dates, from, dates.length),
                Arrays.copyOfRange(item.run().sample().values(item.series()), from, dates.length)));
        layers.add(Layer.Rule.vertical("", dates[first - 1]));
        for (Model model : shown) {
            double[] path = IntStream.rangeClosed(1, item.options().horizon())
                    .mapToDouble(h -> model.cell.get("forecast." + h))
                    .toArray();
            layers.add(new Layer.Line(
                    model.cell.has("chosen") ? "Fractional" : model.label,
                    Arrays.copyOfRange(dates, first, first + path.length),
                    path));
        }
        return Optional.of(new Panel(item.title(), item.timeline().axis(), Axis.linear("Value"), layers));
    }
}
