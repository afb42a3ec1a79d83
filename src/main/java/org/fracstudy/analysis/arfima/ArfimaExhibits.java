package org.fracstudy.analysis.arfima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.arfima.ArfimaAnalysis.Options;
import org.fracstudy.analysis.arfima.ArfimaCell.Hypothesis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.arfima.Arfima;

/** The tables and the figure of {@link ArfimaAnalysis}. */
final class ArfimaExhibits {
    private static final int[] TABULATED_STEPS = {1, 3, 6, 12, 24, 60, 120};
    private static final int PAST_PER_STEP = 5;

    /** A shorter forecast is still drawn after as much of the sample as this one. */
    private static final int FEWEST_STEPS = 10;

    private ArfimaExhibits() {}

    /** The model of one series in one sample. */
    private record Item(Run<Options> run, SeriesName series) {
        Cell cell() {
            return run.cell(series);
        }

        String label() {
            return run.sample().labelOf(series);
        }

        Timeline ahead() {
            return run.sample().timeline().ahead(run.options().forecast());
        }
    }

    static List<Exhibit> of(Findings<Options> findings) {
        var exhibits = new ArrayList<Exhibit>(List.of(memory(findings)));
        part(findings, item -> item.cell().has("exogenous.1"), ArfimaExhibits::regressors, exhibits);
        part(findings, item -> true, ArfimaExhibits::estimates, exhibits);
        part(findings, item -> item.run.options().models().size() > 1, ArfimaExhibits::orders, exhibits);
        part(findings, item -> item.cell().has("maximum.2.d"), ArfimaExhibits::maxima, exhibits);
        part(findings, item -> item.cell().has("forecast.1"), ArfimaExhibits::forecasts, exhibits);
        return exhibits;
    }

    /** Adds the exhibits of the samples that have something to show in them, if there are any. */
    private static void part(
            Findings<Options> findings,
            Predicate<Item> wanted,
            Function<Findings<Options>, List<Exhibit>> make,
            List<Exhibit> exhibits) {
        Findings<Options> some = findings.where(run -> run.ok() && fitted(run).anyMatch(wanted));
        if (!some.runs().isEmpty()) {
            exhibits.addAll(make.apply(some));
        }
    }

    private static Stream<Item> items(Run<Options> run) {
        return run.options().series().stream().map(series -> new Item(run, series));
    }

    private static Stream<Item> fitted(Run<Options> run) {
        return items(run).filter(item -> item.cell().ok());
    }

    private static TableEntry model(double p, double q) {
        return TableEntry.words("$(%s, d, %s)$", (int) p, (int) q);
    }

    private static Exhibit memory(Findings<Options> findings) {
        var table = findings.table(
                "",
                Text.of("Memory in ARFIMA models"),
                (run, rows) -> items(run).forEach(item -> {
                    Cell cell = item.cell();
                    var row = rows.get()
                            .stub("Series", item.label())
                            .put(
                                    "Model",
                                    cell.ok()
                                            ? model(cell.get("ar-order"), cell.get("ma-order"))
                                            : Entries.estimate(cell, "d"))
                            .put("$\\hat d$", Entries.flagged(cell, Entries.estimate(cell, "d", "d.robust-se")))
                            .group("95% interval")
                            .put("From", end(cell, "d.lower"))
                            .put("To", end(cell, "d.upper"))
                            .group("$p$-value of");
                    Arrays.stream(Hypothesis.values())
                            .filter(each -> cell.has(each.key) || cell.shows(each.key))
                            .forEach(each -> row.put(each.header, Entries.value(cell, each.key, Style.P_VALUE)));
                }));
        table.note(
                        "arfima.model.note",
                        findings.setting(options -> options.method() == Arfima.Method.EXACT
                                ? Text.worded("arfima.model.exact")
                                : Text.worded("arfima.model.conditional")),
                        findings.setting(options -> switch (options.deterministic()) {
                            case NONE -> Text.worded("arfima.model.no-mean");
                            case CONSTANT -> Text.worded("arfima.model.mean");
                            case TREND -> Text.worded("arfima.model.trend");
                        }),
                        findings.setting(options -> Text.worded(
                                "arfima.model.range",
                                options.largest().lowerBound(),
                                options.largest().upperBound())),
                        findings.setting(options -> options.models().size() == 1
                                ? Text.worded("core.setting.given")
                                : Text.worded(
                                        "arfima.model.chosen-orders",
                                        options.criterion(),
                                        options.largest().arOrder(),
                                        options.largest().maOrder())))
                .note("arfima.robust-errors");
        if (!findings.calibrated()) {
            table.note("arfima.asymptotic");
        }
        if (findings.runs().stream().anyMatch(run -> !run.options().exogenous().isEmpty())) {
            table.note("arfima.regression.errors", findings.labels(Options::exogenous));
        }
        return table.build();
    }

    private static List<Exhibit> regressors(Findings<Options> findings) {
        var table = findings.table(
                "regressors",
                Text.of("Regressions with ARFIMA errors"),
                (run, rows) -> fitted(run).forEach(item -> {
                    Cell cell = item.cell();
                    List<SeriesName> exogenous = run.options().exogenous();
                    for (int i = 0; i < exogenous.size(); i++) {
                        String name = "exogenous." + (i + 1);
                        rows.get()
                                .stub("Series", i == 0 ? item.label() : "")
                                .stub("Regressor", run.sample().labelOf(exogenous.get(i)))
                                .put("$\\hat\\beta$", Entries.marked(cell, Entries.value(cell, name), name + ".p"))
                                .put("s.e.", Entries.asPublished(cell, name + Cell.ROBUST, Style.ESTIMATE))
                                .group("95% interval")
                                .put("From", end(cell, name + ".lower"))
                                .put("To", end(cell, name + ".upper"));
                    }
                }));
        return List.of(
                table.note(findings.calibrated() ? "arfima.regression.calibrated" : "arfima.regression.asymptotic")
                        .build());
    }

    private static List<Exhibit> estimates(Findings<Options> findings) {
        var table = findings.table(
                "estimates",
                Text.of("The other ARFIMA parameters, and tests of the residuals"),
                (run, rows) -> fitted(run).forEach(item -> {
                    Cell cell = item.cell();
                    var row = rows.get().stub("Series", item.label());
                    coefficients(row, cell, "", findings);
                    if (cell.has("mean")) {
                        row.put("$\\mu$", Entries.estimate(cell, "mean", "mean.robust-se"));
                    }
                    if (cell.has("trend")) {
                        row.put("$\\tau$", Entries.estimate(cell, "trend", "trend.robust-se"));
                    }
                    row.put("$\\sigma^2$", Entries.value(cell, "variance"))
                            .put("$\\ell$", Entries.value(cell, "loglik"))
                            .group("Ljung–Box")
                            .put("Lags", Entries.value(cell, "residual-lags", Style.COUNT))
                            .put("Residuals", Entries.test(cell, "ljung-box", "ljung-box.p"))
                            .put("Squares", Entries.test(cell, "squares", "squares.p"));
                }));
        table.note("arfima.robust-errors").note("arfima.parameters");
        if (findings.calibrated()) {
            table.note("arfima.residual-tests");
        }
        return List.of(table.build());
    }

    /** Every row names the columns of the largest model, so that they stand in order. */
    private static void coefficients(TableBuilder.Row row, Cell cell, String prefix, Findings<Options> findings) {
        for (String part : List.of("ar", "ma")) {
            double most = findings.runs().stream()
                    .flatMap(ArfimaExhibits::fitted)
                    .filter(item -> item.cell().has(prefix + "d"))
                    .mapToDouble(item -> item.cell().get(part + "-order"))
                    .max()
                    .orElse(0);
            for (int i = 1; i <= most; i++) {
                String name = prefix + part + "." + i;
                row.put(
                        Text.of(part.equals("ar") ? "$\\phi_{%s}$" : "$\\theta_{%s}$", i),
                        Entries.estimate(cell, name, name + ".robust-se"));
            }
        }
    }

    private static List<Exhibit> orders(Findings<Options> findings) {
        var table = findings.table(
                "orders",
                Text.of("The choice of ARFIMA orders"),
                (run, rows) -> fitted(run).forEach(item -> {
                    Cell cell = item.cell();
                    List<Arfima> models = run.options().models();
                    for (int i = 0; i < models.size(); i++) {
                        Arfima each = models.get(i);
                        String key = ArfimaCell.orderKey(each);
                        boolean chosen =
                                each.arOrder() == cell.get("ar-order") && each.maOrder() == cell.get("ma-order");
                        rows.get()
                                .stub("Series", i == 0 ? item.label() : "")
                                .stub(
                                        "Model",
                                        Text.of("$(%s, d, %s)$%s", each.arOrder(), each.maOrder(), chosen ? " †" : ""))
                                .put("$\\hat d$", Entries.estimate(cell, key + "d"))
                                .put("$\\ell$", Entries.value(cell, key + "loglik", Style.STATISTIC))
                                .put("AIC", Entries.value(cell, key + "aic", Style.STATISTIC))
                                .put("BIC", Entries.value(cell, key + "bic", Style.STATISTIC));
                    }
                }));
        return List.of(table.note("arfima.orders", findings.setting(Options::criterion))
                .build());
    }

    private static List<Exhibit> maxima(Findings<Options> findings) {
        var table = findings.table(
                "maxima",
                Text.of("Maxima of the ARFIMA likelihood"),
                (run, rows) -> fitted(run).forEach(item -> {
                    Cell cell = item.cell();
                    for (int i = 1; cell.has("maximum." + i + ".d"); i++) {
                        String prefix = "maximum." + i + ".";
                        var row = rows.get()
                                .stub("Series", i == 1 ? item.label() : "")
                                .put("$d$", Entries.estimate(cell, prefix + "d"));
                        coefficients(row, cell, prefix, findings);
                        row.put("$\\ell$", Entries.value(cell, prefix + "loglik", Style.STATISTIC))
                                .put("On a bound", TableEntry.words(cell.get(prefix + "on-bound") == 1 ? "yes" : "no"));
                    }
                }));
        return List.of(table.note("arfima.maxima", ArfimaCell.MOST_MAXIMA).build());
    }

    private static TableEntry end(Cell cell, String name) {
        return cell.isWithheld(name) ? TableEntry.BLANK : Entries.value(cell, name, Style.ESTIMATE);
    }

    private static List<Exhibit> forecasts(Findings<Options> findings) {
        Text intervals = Text.worded(
                findings.calibrated() ? "arfima.calibrated-forecast-intervals" : "core.forecast-intervals",
                findings.setting(Options::coverage));
        var table = findings.table(
                "forecasts",
                Text.of("ARFIMA forecasts"),
                (run, rows) -> fitted(run).forEach(item -> {
                    int last = run.options().forecast();
                    Timeline ahead = item.ahead();
                    IntStream.concat(Arrays.stream(TABULATED_STEPS).filter(step -> step < last), IntStream.of(last))
                            .forEach(step -> {
                                String name = "forecast." + step;
                                rows.get()
                                        .stub("Series", step == 1 ? item.label() : "")
                                        .stub("Steps ahead", step)
                                        .stub("Time", ahead.label(run.sample().size() + step - 1))
                                        .put("Forecast", Entries.value(item.cell(), name, Style.ESTIMATE))
                                        .group("Interval")
                                        .put("From", end(item.cell(), name + ".lower"))
                                        .put("To", end(item.cell(), name + ".upper"));
                            });
                }));
        List<Panel> panels = findings.runs().stream()
                .flatMap(ArfimaExhibits::fitted)
                .map(item -> panel(item, findings.runs().size() > 1))
                .toList();
        var exhibits = new ArrayList<Exhibit>(List.of(table.note(intervals).build()));
        exhibits.addAll(findings.figures(
                "paths", Text.of("The end of the sample, and ARFIMA forecasts"), panels, 2, Scales.FREE, intervals));
        return exhibits;
    }

    private static Panel panel(Item item, boolean namesSample) {
        double[] x = item.run.sample().values(item.series);
        int steps = item.run.options().forecast();
        int from = Math.max(0, x.length - PAST_PER_STEP * Math.max(steps, FEWEST_STEPS));
        Timeline ahead = item.ahead();
        double[] times = ahead.coordinates();
        double[] future = Arrays.copyOfRange(times, x.length - 1, times.length);
        Function<String, double[]> path = end -> IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> step == 0 ? x[x.length - 1] : item.cell().shown("forecast." + step + end))
                .toArray();
        return new Panel(
                namesSample ? item.run.sample().label() + ": " + item.label() : item.label(),
                ahead.axis(),
                Axis.linear("Value"),
                List.of(
                        new Layer.Band("Interval", future, path.apply(".lower"), path.apply(".upper")),
                        new Layer.Line(
                                "Data",
                                Arrays.copyOfRange(times, from, x.length),
                                Arrays.copyOfRange(x, from, x.length)),
                        new Layer.Line("Forecast", future, path.apply(""))));
    }
}
