package org.fracstudy.analysis.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableBuilder.Row;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.memory.Bandwidths;
import org.fracstudy.analysis.panel.ResidualTestAnalysis.Options;
import org.fracstudy.numeric.Vectors;

/** The tables and the figure of the residual-based tests. */
final class ResidualTestExhibits {
    private ResidualTestExhibits() {}

    /** What one row shows: a unit or the panel, and its test of equal memory. */
    private record Line(Cell test, Cell equality) {}

    static List<Exhibit> of(Findings<Options> findings) {
        var exhibits = new ArrayList<Exhibit>(
                List.of(bootstrap(findings).build(), printed(findings).build()));
        var shown = findings.where(run -> run.cells().stream().anyMatch(cell -> cell.has("gap")));
        exhibits.addAll(findings.figures(
                "figure",
                Text.of("Memory before and after the regression"),
                shown.runs().stream()
                        .map(run -> panel(run, findings.runs().size() > 1))
                        .toList(),
                shown.gridColumns(),
                Scales.SHARED_X,
                Text.worded("panel.test.figure")));
        return exhibits;
    }

    private static TableBuilder bootstrap(Findings<Options> findings) {
        var table = findings.table(
                "",
                Text.of("Bootstrap tests of no fractional cointegration"),
                lines((row, line) -> row.group("Memory")
                        .put("Own", Entries.value(line.test, "d", Style.ESTIMATE))
                        .put("Regressor", Entries.value(line.test, "regressor.d", Style.ESTIMATE))
                        .put("Equal, $p$", Entries.value(line.equality, "p", Style.P_VALUE))
                        .group("Regression")
                        .put("$\\hat\\beta$", Entries.estimate(line.test, "beta"))
                        .put("$\\hat\\gamma$", Entries.estimate(line.test, "gamma"))
                        .group("Test")
                        .put("$\\hat d - \\hat\\gamma$", Entries.flagged(line.test, Entries.estimate(line.test, "gap")))
                        .put("$p$", Entries.value(line.test, "bootstrap.p", Style.P_VALUE))));
        if (findings.runs().stream().allMatch(run -> run.options().regressor().size() == 1)) {
            table.note("panel.test.regressor", findings.labels(Options::regressor));
        }
        table.note("panel.test.memories", findings.setting(options -> Bandwidths.title(options.bandwidth())));
        table.note("panel.test.slope", findings.setting(Options::narrowBand));
        table.note("panel.test.bootstrap", findings.setting(Options::replicates));
        table.note("panel.test.equal-memory");
        if (hasPanel(findings)) {
            table.note("panel.test.panel");
        }
        return table;
    }

    private static TableBuilder printed(Findings<Options> findings) {
        var units = lines((row, line) -> plain(row, line.test)
                .group("$M_w$ as printed")
                .put("$\\hat\\beta$", Entries.estimate(line.test, "mw.beta"))
                .put("$\\hat\\gamma$", Entries.estimate(line.test, "mw.gamma"))
                .put("Statistic", Entries.value(line.test, "mw.statistic", Style.STATISTIC))
                .put("$p$", Entries.value(line.test, "mw.p", Style.P_VALUE))
                .group("Demeaned")
                .put("Statistic", Entries.value(line.test, "demeaned.statistic", Style.STATISTIC))
                .put("$p$", Entries.value(line.test, "demeaned.p", Style.P_VALUE)));
        var table = findings.table(
                "printed", Text.of("The published statistics, against the normal distribution"), (run, rows) -> {
                    units.accept(run, rows);
                    if (run.options().series().size() > 1) {
                        plain(rows.get().stub("Unit", "Pooled"), run.cell(ResidualTestAnalysis.POOLED));
                    }
                });
        table.note("panel.published.one-unit");
        if (hasPanel(findings)) {
            table.note("panel.published.panel");
        }
        return table.note("panel.published.forms").note(Cell.ORIGIN);
    }

    private static Row plain(Row row, Cell test) {
        return row.group("With an intercept")
                .put("$\\hat\\beta$", Entries.estimate(test, "beta"))
                .put("$\\hat\\gamma$", Entries.estimate(test, "gamma"))
                .put("Statistic", Entries.value(test, "statistic"))
                .put("$p$", Entries.value(test, "p"));
    }

    private static boolean hasPanel(Findings<Options> findings) {
        return findings.runs().stream().anyMatch(run -> run.options().series().size() > 1);
    }

    private static BiConsumer<Run<Options>, Supplier<Row>> lines(BiConsumer<Row, Line> fill) {
        return (run, rows) -> {
            List<SeriesName> units = run.options().series();
            for (int i = 0; i < units.size(); i++) {
                Row row = rows.get().stub("Unit", run.sample().labelOf(units.get(i)));
                if (run.options().regressor().size() > 1) {
                    row.stub("Regressor", run.sample().labelOf(run.options().regressorOf(i)));
                }
                fill.accept(
                        row, new Line(run.cell(units.get(i)), run.cell(units.get(i), ResidualTestAnalysis.EQUALITY)));
            }
            if (units.size() > 1) {
                fill.accept(
                        rows.get().stub("Unit", "Panel"),
                        new Line(run.cell(ResidualTestAnalysis.PANEL), run.cell(ResidualTestAnalysis.EQUALITY)));
            }
        };
    }

    private static Panel panel(Run<Options> run, boolean titled) {
        List<SeriesName> units = run.options().series();
        double[] places = Vectors.minus(Vectors.trend(units.size()), 1);
        return new Panel(
                titled ? run.sample().label() : "",
                Axis.linear("Memory"),
                Axis.categories(units.stream().map(run.sample()::labelOf).toList()),
                List.of(
                        new Layer.Points("Regressor", across(run, "regressor.d"), places),
                        new Layer.Points("Unit", across(run, "d"), places),
                        new Layer.Points("Residual", across(run, "gamma"), places)));
    }

    private static double[] across(Run<Options> run, String statistic) {
        return run.options().series().stream()
                .mapToDouble(unit -> run.cell(unit).get(statistic))
                .toArray();
    }
}
