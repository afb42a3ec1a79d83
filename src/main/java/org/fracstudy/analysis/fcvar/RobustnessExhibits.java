package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.fcvar.FcvarRobustnessAnalysis.Alternative;
import org.fracstudy.analysis.fcvar.FcvarRobustnessAnalysis.Options;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.words.Advice;

/** The table and the figures of one {@code fcvar-robustness} entry. */
record RobustnessExhibits(Findings<Options> findings) {
    private static final double Z = Tails.normalQuantile(0.975);

    List<Exhibit> all() {
        var exhibits = new ArrayList<Exhibit>(List.of(alternatives()));
        exhibits.addAll(figure(
                FcvarRobustnessAnalysis.INITIAL_VALUES,
                "initial-values",
                Text.of("The FCVAR against the number of initial values"),
                Text.EMPTY,
                RobustnessExhibits::againstInitialValues));
        exhibits.addAll(figure(
                FcvarRobustnessAnalysis.WINDOW,
                "windows",
                Text.of("The FCVAR in rolling windows"),
                Text.worded(
                        "fcvar.robustness.windows",
                        findings.where(run -> run.options().window() != null)
                                .setting(options -> String.valueOf(options.window()))),
                (run, cells) -> List.of(inWindows(run, cells))));
        return exhibits;
    }

    private Table alternatives() {
        var table = ModelNotes.table(
                findings, Options::fit, "", Text.of("The FCVAR beside its alternatives"), (run, rows) -> {
                    var row = rows.get();
                    orders(row.group("As given"), run.cell());
                    for (Alternative each : run.options().alternatives()) {
                        if (each.changes(run.options().fit().model())) {
                            orders(row.group(each.title), run.cell(each.spec()));
                        }
                    }
                });
        ModelNotes.add(table, findings, Options::fit);
        for (Run<Options> run : findings.runs()) {
            run.options().alternatives().stream()
                    .filter(each -> each.changes(run.options().fit().model()))
                    .forEach(each -> table.note(each.noteKey));
        }
        if (findings.runs().stream().anyMatch(run -> run.options().fit().restricted())) {
            table.note("fcvar.robustness.tests");
            ModelNotes.addWidening(table, findings, Options::fit);
        }
        return TestCells.note(table, findings).build();
    }

    private static void orders(TableBuilder.Row row, Cell cell) {
        row.put("$d$", Entries.flagged(cell, Entries.value(cell, "d"))).put("$b$", Entries.value(cell, "b"));
        if (cell.has("lr")) {
            row.put("LR", Entries.test(cell, "lr", "lr.p"));
        }
    }

    /** A figure of the cells that have a setting. Those that failed are named beneath it. */
    private List<Exhibit> figure(
            Setting<?> varied,
            String part,
            Text caption,
            Text note,
            BiFunction<Run<Options>, List<Cell>, List<Panel>> draw) {
        var panels = new ArrayList<Panel>();
        var notes = new LinkedHashSet<>(note.isEmpty() ? List.<Text>of() : List.of(note));
        for (Run<Options> run : findings.runs()) {
            List<Cell> cells =
                    run.cells().stream().filter(cell -> cell.spec().has(varied)).toList();
            if (cells.stream().anyMatch(Cell::ok)) {
                panels.addAll(draw.apply(run, cells.stream().filter(Cell::ok).toList()));
            }
            cells.stream()
                    .map(Cell::failure)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(reason -> notes.add(
                            Text.worded("core.missing-estimates", run.sample().label(), Advice.fact(reason))));
        }
        return findings.figures(part, caption, panels, 2, Scales.FREE, notes.toArray(Text[]::new));
    }

    private static List<Panel> againstInitialValues(Run<Options> run, List<Cell> cells) {
        double[] counts = column(cells, "initial-values");
        Axis axis = Axis.count("Initial values");
        var orders = new ArrayList<Layer>(List.of(
                new Layer.Line("d", counts, column(cells, "d")), new Layer.Line("b", counts, column(cells, "b"))));
        var panels = new ArrayList<>(List.of(new Panel(run.sample().label(), axis, Axis.linear("Order"), orders)));
        cells.stream().filter(cell -> cell.has("lr")).findFirst().ifPresent(tested -> {
            orders.add(new Layer.Line("d, unrestricted", counts, column(cells, "unrestricted.d")));
            orders.add(new Layer.Line("b, unrestricted", counts, column(cells, "unrestricted.b")));
            panels.add(new Panel(
                    run.sample().label(),
                    axis,
                    Axis.linear("LR of the restrictions"),
                    List.of(
                            Layer.Rule.horizontal(
                                    "Asymptotic 5% value", Tails.chiSquaredQuantile(0.95, tested.get("lr.df"))),
                            new Layer.Points("LR", counts, column(cells, "lr")))));
        });
        return panels;
    }

    private static Panel inWindows(Run<Options> run, List<Cell> cells) {
        Timeline timeline = run.sample().timeline();
        double[] ends = Arrays.stream(column(cells, "rows"))
                .map(rows -> timeline.days()[(int) rows - 1])
                .toArray();
        var layers = new ArrayList<Layer>(List.of(Layer.Rule.horizontal("", 0.5)));
        for (String order : cells.get(0).has("d-b") ? List.of("d", "d-b") : List.of("d")) {
            double[] values = column(cells, order);
            double[] errors = cells.stream()
                    .mapToDouble(cell -> cell.cautions().isEmpty() && cell.get("reliable") == 1
                            ? cell.shown(cell.errorOf(order))
                            : Double.NaN)
                    .toArray();
            layers.add(new Layer.Band("", ends, Vectors.plus(values, -Z, errors), Vectors.plus(values, Z, errors)));
            layers.add(new Layer.Line(order.replace("-", " − "), ends, values));
        }
        return new Panel(
                run.sample().label(),
                Axis.of("End of the window", timeline.axis().kind()),
                Axis.linear("Memory"),
                layers);
    }

    private static double[] column(List<Cell> cells, String statistic) {
        return cells.stream().mapToDouble(cell -> cell.get(statistic)).toArray();
    }
}
