package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.fcvar.FcvarAnalysis.Options;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.Forecast;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** The forecasts of an {@code fcvar} entry. The statistic forecast.h.i is series i, h rows beyond the sample. */
final class Forecasts {
    private static final int PAST_PER_STEP = 5;

    private Forecasts() {}

    static void record(Cell cell, FcvarEstimate estimate, Sample sample, Options options) {
        FcvarOptions model = options.fit().model();
        double[][] x = sample.values(model.series());
        double[][] regressors = model.dummies().columns(sample, options.forecast());
        Function<FcvarEstimate, Forecast> ahead =
                fitted -> fitted.process(regressors).forecast(x, options.forecast());
        Forecast forecast;
        try {
            forecast = ahead.apply(estimate);
        } catch (EstimationException e) {
            cell.caution("fcvar.caution.forecast.failed", e.getMessage());
            return;
        }
        for (int i = 0; i < x.length; i++) {
            double[] errors = forecast.standardErrors(i);
            double[][] interval = forecast.interval(i, options.coverage());
            for (int h = 0; h < errors.length; h++) {
                String name = name(h + 1, i);
                cell.put(name, forecast.mean()[i][h], errors[h]);
                cell.put(name + ".lower", interval[0][h]).put(name + ".upper", interval[1][h]);
            }
        }
        if (estimate.hasFewRows()) {
            widen(cell, estimate, ahead, options.coverage());
        }
    }

    /** In a short sample the error in the parameters matters beside the shocks to come, and Ω is too small. */
    private static void widen(
            Cell cell, FcvarEstimate estimate, Function<FcvarEstimate, Forecast> ahead, double coverage) {
        double[][] mean = ahead.apply(estimate).mean();
        double[] centre = Matrices.flatten(mean);
        List<String> names = IntStream.range(0, centre.length)
                .mapToObj(k -> name(k % mean[0].length + 1, k / mean[0].length))
                .toList();
        double rows = estimate.fit().observations();
        double inflation = rows / Math.max(1, rows - (double) estimate.fit().freeParameters() / mean.length);
        cell.calibrate(
                Text.worded("fcvar.errors.short-forecasts"),
                names.stream()
                        .flatMap(name -> Stream.of(name + ".lower", name + ".upper"))
                        .toList(),
                bootstrap -> {
                    double[] margins = bootstrap
                            .forWork(ParameterIntervals.FIT_WORK)
                            .margins(
                                    coverage,
                                    estimate.replicates()
                                            .map(ahead)
                                            .map(each -> Vectors.plus(Matrices.flatten(each.mean()), -1, centre)));
                    for (int k = 0; k < centre.length; k++) {
                        double shocks = cell.get(names.get(k) + ".upper") - centre[k];
                        double margin = Math.sqrt(inflation * shocks * shocks + margins[k] * margins[k]);
                        cell.put(names.get(k) + ".lower" + Cell.CALIBRATED, centre[k] - margin)
                                .put(names.get(k) + ".upper" + Cell.CALIBRATED, centre[k] + margin);
                    }
                });
    }

    private static String name(int step, int series) {
        return "forecast." + step + "." + (series + 1);
    }

    /** A few round steps up to the last, for the rows of a table. */
    static int[] steps(int last) {
        return IntStream.concat(IntStream.of(1, 3, 6, 12, 24, 60, 120).filter(step -> step < last), IntStream.of(last))
                .toArray();
    }

    static List<Exhibit> exhibits(Findings<Options> findings) {
        if (findings.runs().isEmpty()) {
            return List.of();
        }
        Text intervals = Text.worded("core.forecast-intervals", findings.setting(Options::coverage));
        var table = findings.table("forecasts", Text.of("FCVAR forecasts"), (run, rows) -> {
            List<SeriesName> series = run.options().fit().model().series();
            for (int step : steps(run.options().forecast())) {
                var row = rows.get().stub("Steps ahead", step);
                Cell cell = run.cell();
                Timeline time = run.sample().timeline().ahead(step);
                if (time.dated()) {
                    row.stub("Date", time.label(time.days().length - 1));
                }
                for (int i = 0; i < series.size(); i++) {
                    String name = name(step, i);
                    TableEntry entry = Entries.estimate(cell, name, name + ".lower", name + ".upper");
                    row.put(
                            run.sample().titleOf(series.get(i)),
                            step == 1 && i == 0 ? Entries.flagged(cell, entry) : entry);
                }
            }
        });
        var panels = new ArrayList<Panel>();
        for (Run<Options> run : findings.runs()) {
            for (int i = 0; i < run.options().fit().model().series().size(); i++) {
                panels.add(panel(findings, run, i));
            }
        }
        var exhibits = new ArrayList<Exhibit>(List.of(table.note(intervals).build()));
        exhibits.addAll(findings.figures(
                "forecast-paths",
                Text.of("The end of the sample, and FCVAR forecasts"),
                panels,
                ModelNotes.columns(panels),
                Scales.FREE,
                intervals));
        return exhibits;
    }

    private static Panel panel(Findings<Options> findings, Run<Options> run, int i) {
        SeriesName series = run.options().fit().model().series().get(i);
        double[] x = run.sample().values(series);
        int horizon = run.options().forecast();
        int past = Math.min(x.length, PAST_PER_STEP * horizon);
        double[] steps = Vectors.grid(0, horizon, horizon + 1);
        Timeline time = run.sample().timeline().ahead(horizon);
        double[] future = Arrays.copyOfRange(time.coordinates(), x.length - 1, x.length + horizon);
        Function<String, double[]> path = end -> Arrays.stream(steps)
                .map(step -> step == 0 ? x[x.length - 1] : run.cell().shown(name((int) step, i) + end))
                .toArray();
        return new Panel(
                ModelNotes.title(findings, run, run.sample().labelOf(series)),
                time.axis(),
                Axis.linear("Value"),
                List.of(
                        new Layer.Band("Interval", future, path.apply(".lower"), path.apply(".upper")),
                        new Layer.Line(
                                "Data",
                                Arrays.copyOfRange(time.coordinates(), x.length - past, x.length),
                                Arrays.copyOfRange(x, x.length - past, x.length)),
                        new Layer.Line("Forecast", future, path.apply(""))));
    }
}
