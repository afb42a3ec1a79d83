package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.fcvar.Fcvar;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.FcvarFit;
import org.fracstudy.method.fcvar.FcvarParameters;
import org.fracstudy.method.fcvar.FcvarSample;
import org.fracstudy.method.fcvar.FcvarSimulation;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.option.Option;

/** Draws samples from a fitted FCVAR, and estimates the model again on each. */
public final class FcvarSimulationAnalysis extends Analysis<FcvarSimulationAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of("true mean median sd coverage replicates failures");
    private static final Statistics OF_ONE_FIT = FcvarCells.SEARCH.and(ParameterCells.STATISTICS);
    private static final double NORMAL_95 = 1.959963984540054;
    private static final Setting<Parameter> PARAMETER = Setting.bare("parameter", Parameter.class);

    /** A parameter by its name in results.csv. */
    private record Parameter(String name, Text symbol) {
        @Override
        public String toString() {
            return name;
        }
    }

    public record Options(
            @Option(doc = "The model.", inline = true) FitOptions fit,

            @Option(doc = "The samples drawn and estimated.", fallback = "200", min = 2, max = 99_999)
            int replicates,

            @Option(doc = "How many of them the figure shows.", fallback = "2", min = 0, max = 6)
            int paths) {}

    public FcvarSimulationAnalysis() {
        super(
                "fcvar-simulation",
                Options.class,
                STATISTICS,
                "Simulates a fitted FCVAR with normal errors, and shows how well estimation recovers it at "
                        + "this sample size.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        FcvarOptions model = options.fit().model();
        FcvarEstimate truth = options.fit().estimate(sample);
        Fcvar method = options.fit().method(sample);
        double[][] regressors = model.dummies().columns(sample);
        var simulation = FcvarSimulation.of(
                truth.process(regressors), sample.values(model.series()), model.initialValues(), out.seed());
        List<Cell> successes = simulation.estimates(
                options.replicates(),
                x -> parameters(method.fit(FcvarSample.of(x).withRegressors(regressors)), model));
        Cell actual = parameters(truth, model);
        for (Parameter parameter : shown(truth.fit().parameters())) {
            String name = parameter.name();
            if (successes.stream().anyMatch(each -> Math.abs(each.get(name) - actual.get(name)) > 1e-12)) {
                out.cell(PARAMETER.is(parameter), cell -> summarise(cell, name, actual.get(name), successes));
            }
        }
        out.cell(cell -> {
            cell.put("replicates", successes.size()).put("failures", options.replicates() - successes.size());
            FcvarCells.stability(
                    FcvarCells.distortions(cell, truth), truth.fit().roots());
            for (int path = 0; path < options.paths(); path++) {
                double[][] drawn = simulation.sample(path);
                for (int i = 0; i < drawn.length; i++) {
                    cell.putCurve(path + "." + i, drawn[i]);
                }
            }
        });
    }

    /** The orders, then α and β. */
    private static List<Parameter> shown(FcvarParameters values) {
        var shown = new ArrayList<>(List.of(new Parameter("d", Text.of("$d$")), new Parameter("b", Text.of("$b$"))));
        for (String matrix : List.of("alpha", "beta")) {
            for (int i = 1; i <= values.variables(); i++) {
                for (int j = 1; j <= values.rank(); j++) {
                    shown.add(new Parameter(matrix + "." + i + "." + j, Text.of("$\\" + matrix + "_{%s,%s}$", i, j)));
                }
            }
        }
        return shown;
    }

    /** A fit's parameters by name, in a cell that is not published. */
    private static Cell parameters(FcvarEstimate estimate, FcvarOptions model) {
        FcvarFit fit = estimate.fit();
        Cell named = Cell.unpublished(
                OF_ONE_FIT,
                cell -> ParameterCells.parameters(cell.put("d", fit.d()).put("b", fit.b()), estimate, model));
        String failure = named.failure();
        if (failure != null) {
            throw new EstimationException(failure);
        }
        return named;
    }

    private static void summarise(Cell cell, String name, double truth, List<Cell> estimates) {
        double[] values =
                estimates.stream().mapToDouble(each -> each.get(name)).sorted().toArray();
        cell.put("true", truth)
                .put("mean", Vectors.mean(values))
                .put("median", (values[values.length / 2] + values[(values.length - 1) / 2]) / 2)
                .put("sd", new StandardDeviation().evaluate(values));
        if (estimates.stream().anyMatch(each -> each.has(name + ".se"))) {
            long covered = estimates.stream()
                    .filter(each -> Math.abs(each.get(name) - truth) <= NORMAL_95 * each.get(name + ".se"))
                    .count();
            cell.put("coverage", (double) covered / values.length);
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var panels = new ArrayList<Panel>();
        var table = ModelNotes.table(
                findings,
                Options::fit,
                "",
                Text.of("FCVAR estimates in samples drawn from the fitted model"),
                (run, rows) -> {
                    run.cells().stream()
                            .filter(cell -> cell.has("true"))
                            .forEach(cell -> rows.get()
                                    .stub(
                                            "Parameter",
                                            cell.spec()
                                                    .get(PARAMETER)
                                                    .orElseThrow()
                                                    .symbol())
                                    .put("True", Entries.flagged(run.cell(), Entries.estimate(cell, "true")))
                                    .put("Mean", Entries.estimate(cell, "mean"))
                                    .put("Median", Entries.estimate(cell, "median"))
                                    .put("Std. dev.", Entries.estimate(cell, "sd"))
                                    .put("Coverage", Entries.value(cell, "coverage", Style.STATISTIC)));
                    if (run.options().paths() > 0 && run.cell().ok()) {
                        IntStream.range(0, run.options().fit().model().series().size())
                                .forEach(i -> panels.add(panel(findings, run, i)));
                    }
                });
        ModelNotes.add(table, findings, Options::fit)
                .note("fcvar.simulation.coverage", findings.setting(Options::replicates));
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(findings.figures(
                "paths",
                Text.of("The data, and samples drawn from the fitted FCVAR"),
                panels,
                ModelNotes.columns(panels),
                Scales.FREE));
        return exhibits;
    }

    private static Panel panel(Findings<Options> findings, Run<Options> run, int i) {
        Sample sample = run.sample();
        SeriesName series = run.options().fit().model().series().get(i);
        double[] times = sample.timeline().coordinates();
        var layers = new ArrayList<Layer>(List.of(new Layer.Line("Data", times, sample.values(series))));
        for (int path = 0; path < run.options().paths(); path++) {
            layers.add(new Layer.Line("Sample " + (path + 1), times, run.cell().curve(path + "." + i)));
        }
        return new Panel(
                ModelNotes.title(findings, run, sample.labelOf(series)),
                sample.timeline().axis(),
                Axis.linear("Value"),
                layers);
    }
}
