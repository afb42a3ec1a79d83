package org.fracstudy.analysis.panel;

import static org.fracstudy.analysis.panel.RateCell.PRINTED;
import static org.fracstudy.analysis.panel.RateCell.SERIES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.memory.Bandwidths;
import org.fracstudy.analysis.panel.PanelSimulationAnalysis.Options;
import org.fracstudy.analysis.panel.PanelSimulationAnalysis.Regressor;
import org.fracstudy.method.panel.PanelSimulation.Test;
import org.fracstudy.numeric.Vectors;

/** The tables and the figure of one simulation. */
final class SimulationExhibits {
    private final Findings<Options> findings;
    private final Options options;
    private final List<Line> lines = new ArrayList<>();

    /** A design at every length. */
    private record Line(double d, double gamma, double correlation, IntFunction<Cell> at) {}

    private SimulationExhibits(Findings<Options> findings) {
        this.findings = findings;
        Run<Options> run = findings.runs().get(0);
        options = run.options();
        for (double correlation : options.correlations()) {
            for (List<Double> memory : options.memories()) {
                lines.add(new Line(
                        memory.get(0),
                        memory.get(1),
                        correlation,
                        length -> run.cell(
                                PanelSimulationAnalysis.spec(run.options().design(memory, correlation, length)))));
            }
        }
    }

    static List<Exhibit> of(Findings<Options> findings) {
        var simulation = new SimulationExhibits(findings);
        var exhibits = new ArrayList<Exhibit>();
        if (simulation.hasPrinted()) {
            exhibits.add(simulation.comparison().build());
        }
        exhibits.add(simulation.table().build());
        exhibits.addAll(simulation.figures());
        return exhibits;
    }

    private static Text title(Test test) {
        return Text.of(
                switch (test) {
                    case BOOTSTRAP -> "Bootstrap of $\\hat d - \\hat\\gamma$";
                    case DEMEANED -> "$M_w$ with $x$ demeaned and summed over the units";
                    case WITHIN -> "$M_w$ with intercepts in the regression";
                    case MW -> "$M_w$ as printed";
                    case FW -> "Pooled $F_w$, on the units laid end to end with one intercept";
                    case PAIR -> "$F_w$ for one unit alone";
                });
    }

    private TableBuilder table() {
        var table = new TableBuilder(findings.idOf(""), findings.titled(Text.of("Simulated rejection rates")));
        for (Test test : Test.values()) {
            for (Line line : lines) {
                rates(stubs(table.row(title(test)), line), line, test);
            }
        }
        table.note("panel.simulation.layout");
        table.note("panel.simulation.replicates", options.replicates());
        Text regressors = Text.worded(
                options.regressor() == Regressor.COMMON
                        ? "panel.simulation.common-regressor"
                        : "panel.simulation.own-regressors");
        table.note(
                options.units() == 1
                        ? Text.worded("panel.simulation.one-unit", options.effect(), regressors, options.mean())
                        : Text.worded(
                                "panel.simulation.units",
                                options.units(),
                                options.effect(),
                                regressors,
                                options.mean()));
        return table.note("panel.simulation.bandwidths", Bandwidths.title(options.bandwidth()), options.narrowBand());
    }

    private static TableBuilder.Row stubs(TableBuilder.Row row, Line line) {
        return row.stub("$d$", line.d).stub("$\\gamma$", line.gamma).stub("$\\rho$", line.correlation);
    }

    private void rates(TableBuilder.Row row, Line line, Test test) {
        double error = -1;
        for (double level : options.levels()) {
            String statistic = PanelSimulationAnalysis.statistic(test, level);
            error = Math.max(error, acrossLengths(row.group("Level %s", level), line, statistic, 1));
        }
        row.group("").put("Error", error < 0 ? TableEntry.BLANK : new TableEntry.Value(error, Style.RATE));
    }

    /**
     * Fills a column for each length, headed by a multiple of it. Returns the largest standard error, or −1 if none.
     */
    private double acrossLengths(TableBuilder.Row row, Line line, String statistic, int multiple) {
        double error = -1;
        for (int length : options.lengths()) {
            Cell cell = line.at.apply(length);
            row.put(Text.of("%s", multiple * length), Entries.value(cell, statistic, Style.RATE));
            error = cell.has(statistic + ".se") ? Math.max(error, cell.get(statistic + ".se")) : error;
        }
        return error;
    }

    private boolean hasPrinted() {
        return hasPrinted(options.mainLevel());
    }

    private boolean hasPrinted(double level) {
        String statistic = PanelSimulationAnalysis.statistic(Test.MW, level) + PRINTED;
        return lines.stream()
                .anyMatch(line -> options.lengths().stream()
                        .anyMatch(length -> line.at.apply(length).has(statistic)));
    }

    /** It has every level that the paper prints, because the replication counts them all. */
    private TableBuilder comparison() {
        var table = new TableBuilder(
                findings.idOf("printed"), findings.titled(Text.of("Printed and simulated rejection rates")));
        List<Double> levels = options.levels().stream().filter(this::hasPrinted).toList();
        double error = 0;
        for (Test test : List.of(Test.MW, Test.FW)) {
            for (double level : levels) {
                String statistic = PanelSimulationAnalysis.statistic(test, level);
                Text title = Text.of(test == Test.MW ? "$M_w$ at the level %s" : "Pooled $F_w$ at the level %s", level);
                for (Line line : lines) {
                    var row = stubs(table.row(title), line);
                    int units = options.units();
                    acrossLengths(row.group("Paper"), line, statistic + PRINTED, units);
                    error = Math.max(error, acrossLengths(row.group("One series"), line, SERIES + statistic, units));
                    error = Math.max(error, acrossLengths(row.group("Panel"), line, statistic, units));
                }
            }
        }
        return table.note(
                "panel.simulation.printed", options.units(), options.replicates(), Math.ceil(1000 * error) / 1000);
    }

    private List<Exhibit> figures() {
        List<Panel> panels = options.lengths().stream()
                .filter(length ->
                        lines.stream().anyMatch(line -> line.at.apply(length).ok()))
                .map(this::panel)
                .toList();
        return findings.figures(
                "figure",
                Text.of("Rejection rates at the level %s", options.mainLevel()),
                panels,
                3,
                Scales.SHARED,
                Text.worded("panel.simulation.figure"));
    }

    private Panel panel(int length) {
        String mw = PanelSimulationAnalysis.statistic(Test.MW, options.mainLevel());
        var layers = new ArrayList<Layer>(List.of(
                points("Bootstrap", length, PanelSimulationAnalysis.statistic(Test.BOOTSTRAP, options.mainLevel())),
                points(hasPrinted() ? "Mw in the panel" : "Mw as printed", length, mw)));
        if (hasPrinted()) {
            layers.add(points("Mw in one series", length, SERIES + mw));
            layers.add(points("Mw in the paper", length, mw + PRINTED));
        }
        layers.add(Layer.Rule.vertical("", options.mainLevel()));
        List<String> names = lines.stream()
                .map(line -> Numbers.trueMinus("d = " + Numbers.exact(line.d) + ", γ = " + Numbers.exact(line.gamma)
                        + (options.correlations().size() == 1 ? "" : ", ρ = " + Numbers.exact(line.correlation))))
                .toList();
        return new Panel("T = " + length, Axis.linear("Rejection rate"), Axis.categories(names), layers);
    }

    private Layer points(String label, int length, String statistic) {
        return new Layer.Points(
                label,
                lines.stream()
                        .mapToDouble(line -> line.at.apply(length).get(statistic))
                        .toArray(),
                Vectors.minus(Vectors.trend(lines.size()), 1));
    }
}
