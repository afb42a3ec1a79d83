package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.ImpulseResponses;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.option.Option;

/** Impulse responses. The statistic response.h.j of a series is its response h rows after a shock to series j. */
public final class FcvarResponsesAnalysis extends Analysis<FcvarResponsesAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of("response.#.# response.#.#.{lower,upper}");
    /** What a shock is. */
    public enum Shocks {
        ORTHOGONAL,
        UNIT
    }

    public record Options(
            @Option(doc = "The model.", inline = true) FitOptions fit,

            @Option(doc = "How many rows the responses are followed for.", fallback = "40", min = 1, max = 5000)
            int horizon,

            @Option(
                    doc = "Orthogonal shocks of one standard deviation, in the order of the series, or a "
                            + "unit error in one equation.",
                    fallback = "orthogonal")
            Shocks shocks,

            @Option(
                    doc = "Replicates of the bootstrap that gives the bands. With 0 there are none.",
                    fallback = "199",
                    min = 0,
                    max = 99_999)
            int bootstrap,

            @Option(doc = "The coverage of the bands.", fallback = "0.95", min = 0.5, max = 0.999)
            double coverage) {
        public Options {
            if (bootstrap > 0 && (bootstrap + 1) * (1 - coverage) < 0.999) {
                throw new IllegalArgumentException(
                        "so few replicates cannot give bands of this 'coverage'. Try 'bootstrap: 999'");
            }
        }
    }

    public FcvarResponsesAnalysis() {
        super("fcvar-responses", Options.class, STATISTICS, "The impulse responses of an FCVAR, with bootstrap bands.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        FcvarEstimate estimate = options.fit().estimate(sample);
        var method = ImpulseResponses.of(estimate, options.shocks() == Shocks.ORTHOGONAL, options.horizon());
        double[][][] responses = method.values();
        var cells = new ArrayList<Cell>();
        for (int i = 0; i < responses.length; i++) {
            double[][] own = responses[i];
            cells.add(out.cell(options.fit().model().series().get(i), cell -> {
                FcvarCells.stability(
                        FcvarCells.distortions(cell, estimate), estimate.fit().roots());
                for (int shock = 0; shock < own.length; shock++) {
                    for (int step = 0; step <= options.horizon(); step++) {
                        cell.put(name(step, shock), own[shock][step]);
                    }
                }
            }));
        }
        if (options.bootstrap() > 0
                && estimate.hasFewRows()
                && sample.inference().calibrated()) {
            cells.forEach(cell -> cell.caution("fcvar.caution.responses.few-rows"));
        } else if (options.bootstrap() > 0) {
            try {
                double[][][] margins = method.margins(
                        options.coverage(),
                        Bootstrap.withDefaults().withSeed(out.seed()).withReplicates(options.bootstrap()));
                IntStream.range(0, cells.size())
                        .filter(i -> cells.get(i).ok())
                        .forEach(i -> bands(cells.get(i), responses[i], margins[i]));
            } catch (EstimationException e) {
                cells.forEach(cell -> cell.caution("fcvar.caution.responses.no-bands", e.getMessage()));
            }
        }
    }

    private static void bands(Cell cell, double[][] responses, double[][] margins) {
        for (int shock = 0; shock < responses.length; shock++) {
            for (int step = 0; step < responses[shock].length; step++) {
                cell.put(name(step, shock) + ".lower", responses[shock][step] - margins[shock][step])
                        .put(name(step, shock) + ".upper", responses[shock][step] + margins[shock][step]);
            }
        }
    }

    private static String name(int step, int shock) {
        return "response." + step + "." + (shock + 1);
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var panels = new ArrayList<Panel>();
        var table =
                ModelNotes.table(findings, Options::fit, "", Text.of("Impulse responses of the FCVAR"), (run, rows) -> {
                    List<SeriesName> series = run.options().fit().model().series();
                    for (int shock = 0; shock < series.size(); shock++) {
                        for (int i = 0; i < series.size(); i++) {
                            Cell cell = run.cell(series.get(i));
                            var row = rows.get()
                                    .stub("Shock", i == 0 ? run.sample().labelOf(series.get(shock)) : "")
                                    .stub("Response", run.sample().labelOf(series.get(i)))
                                    .group("Steps after the shock")
                                    .put("0", Entries.flagged(cell, withBand(cell, name(0, shock))));
                            for (int step : Forecasts.steps(run.options().horizon())) {
                                row.put(Text.of("%s", step), withBand(cell, name(step, shock)));
                            }
                        }
                    }
                    series.forEach(each -> IntStream.range(0, series.size())
                            .forEach(shock -> panels.add(panel(findings, run, each, shock))));
                });
        ModelNotes.add(table, findings, Options::fit);
        findings.runs()
                .forEach(run -> table.note(
                        run.options().shocks() == Shocks.UNIT
                                ? "fcvar.responses.unit-shocks"
                                : "fcvar.responses.orthogonal-shocks"));
        var banded = findings.where(run -> run.options().bootstrap() > 0);
        Text[] bands = banded.runs().isEmpty()
                ? new Text[0]
                : new Text[] {
                    Text.worded(
                            "fcvar.responses.bands",
                            banded.setting(Options::coverage),
                            banded.setting(Options::bootstrap))
                };
        Arrays.stream(bands).forEach(table::note);
        int columns = findings.runs().get(0).options().fit().model().series().size();
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(findings.figures(
                "figure",
                Text.of("The response of each series to each shock"),
                panels,
                Math.min(4, columns),
                Scales.SHARED_X,
                bands));
        return exhibits;
    }

    private static TableEntry withBand(Cell cell, String name) {
        boolean fixed = cell.get(name + ".lower") == cell.get(name + ".upper");
        return fixed ? Entries.estimate(cell, name) : Entries.estimate(cell, name, name + ".lower", name + ".upper");
    }

    private static Panel panel(Findings<Options> findings, Run<Options> run, SeriesName responding, int shock) {
        Cell cell = run.cell(responding);
        double[] steps = Vectors.minus(Vectors.trend(run.options().horizon() + 1), 1);
        Function<String, double[]> path = end -> Arrays.stream(steps)
                .map(step -> cell.get(name((int) step, shock) + end))
                .toArray();
        var layers =
                new ArrayList<Layer>(List.of(Layer.Rule.horizontal("", 0), new Layer.Line("", steps, path.apply(""))));
        if (cell.has(name(0, shock) + ".lower")) {
            layers.add(0, new Layer.Band("", steps, path.apply(".lower"), path.apply(".upper")));
        }
        String title = run.sample().labelOf(responding) + ", after a shock to "
                + run.sample().labelOf(run.options().fit().model().series().get(shock));
        return new Panel(
                ModelNotes.title(findings, run, title),
                Axis.count("Steps after the shock"),
                Axis.linear("Response"),
                layers);
    }
}
