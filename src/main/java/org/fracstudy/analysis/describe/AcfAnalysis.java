package org.fracstudy.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.diagnostics.Autocorrelation;
import org.fracstudy.method.diagnostics.Portmanteau;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.option.Option;

/** Sample autocorrelations. */
public final class AcfAnalysis extends Analysis<AcfAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of("acf.# lags band all-above-band q p");
    private static final Spec DETRENDED = Spec.flag("detrended");
    private static final int[] TABULATED = {1, 2, 5, 10, 20, 50, 100};

    public record Options(
            @Option(doc = "The series whose autocorrelations are shown.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = "Series shown after a linear trend is removed.", fallback = "[]")
            List<SeriesName> detrended,

            @Option(doc = "The last lag.", fallback = "40", min = 1, max = 5000)
            int lags) {}

    public AcfAnalysis() {
        super(
                "acf",
                Options.class,
                STATISTICS,
                "Autocorrelations with the Ljung–Box test, as a table and as correlograms.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        options.series().forEach(series -> out.cell(series, cell -> fill(cell, sample.values(series), options)));
        options.detrended()
                .forEach(series -> out.cell(series, DETRENDED, cell -> {
                    Vectors.requireVariation(sample.values(series));
                    fill(cell, Vectors.detrend(sample.values(series)), options);
                }));
    }

    private static void fill(Cell cell, double[] x, Options options) {
        double[] acf = Autocorrelation.of(x, options.lags());
        double band = Tails.normalQuantile(0.975) / Math.sqrt(x.length);
        for (int lag = 1; lag < acf.length; lag++) {
            cell.put("acf." + lag, acf[lag]);
        }
        var method = Portmanteau.ljungBox(options.lags());
        cell.put("lags", options.lags())
                .put("band", band)
                .put("all-above-band", Arrays.stream(acf).allMatch(r -> r > band))
                .putTest(
                        new TestKeys("q", ""),
                        method.test(x),
                        Text.worded("describe.acf.calibration"),
                        bootstrap -> method.calibrate(x, bootstrap));
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Autocorrelations"), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                Cell cell = run.cell(series);
                int last = run.options().lags();
                var row =
                        rows.get().stub("Series", run.sample().labelOf(series)).group("Lag");
                IntStream.concat(Arrays.stream(TABULATED).filter(lag -> lag < last), IntStream.of(last))
                        .forEach(lag -> row.put(Text.of("%s", lag), Entries.estimate(cell, "acf." + lag)));
                row.group("").put("$Q$", Entries.flagged(cell, Entries.test(cell, "q", "p")));
            }
        });
        table.note("describe.acf.ljung-box", findings.setting(Options::lags));
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(correlograms(findings, Options::series, Spec.NONE, "Autocorrelations of %s"));
        exhibits.addAll(correlograms(findings, Options::detrended, DETRENDED, "Autocorrelations of %s, detrended"));
        return exhibits;
    }

    private static List<Exhibit> correlograms(
            Findings<Options> all, Function<Options, List<SeriesName>> shown, Spec spec, String caption) {
        var findings = all.where(run -> shown.apply(run.options()).stream()
                .anyMatch(s -> run.cell(s, spec).ok()));
        List<Panel> panels = findings.runs().stream()
                .map(run -> panel(run, shown.apply(run.options()), spec))
                .toList();
        return findings.figures(
                spec.isEmpty() ? "figure" : spec.toString(),
                Text.of(caption, findings.labels(shown)),
                panels,
                findings.gridColumns(),
                Scales.SHARED,
                Text.worded("describe.acf.band"));
    }

    private static Panel panel(Run<Options> run, List<SeriesName> shown, Spec spec) {
        double[] lags = Vectors.trend(run.options().lags());
        var layers = new ArrayList<Layer>();
        for (SeriesName series : shown) {
            Cell cell = run.cell(series, spec);
            if (!cell.ok()) {
                continue;
            }
            if (layers.isEmpty()) {
                double band = cell.get("band");
                layers.add(new Layer.Band(
                        "", new double[] {0, lags.length}, new double[] {-band, -band}, new double[] {band, band}));
            }
            double[] acf =
                    Arrays.stream(lags).map(lag -> cell.get("acf." + (int) lag)).toArray();
            layers.add(
                    shown.size() == 1
                            ? new Layer.Stems("", lags, acf)
                            : new Layer.Line(run.sample().labelOf(series), lags, acf));
        }
        return new Panel(run.sample().label(), Axis.count("Lag"), Axis.linear("Autocorrelation"), layers);
    }
}
