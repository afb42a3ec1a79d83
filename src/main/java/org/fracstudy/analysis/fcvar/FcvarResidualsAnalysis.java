package org.fracstudy.analysis.fcvar;

import java.util.Arrays;
import java.util.List;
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
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.ResidualBootstrap;
import org.fracstudy.method.fcvar.WhiteNoise;
import org.fracstudy.option.Option;
import org.fracstudy.work.Lazy;

/** White-noise tests of an FCVAR's residuals, for each equation and for the system. */
public final class FcvarResidualsAnalysis extends Analysis<FcvarResidualsAnalysis.Options> {
    static final Statistics WHITE_NOISE = Statistics.of("q q.df q.p robust robust.p");

    public record Options(
            @Option(doc = "The model.", inline = true) FitOptions fit,

            @Option(doc = "The lags of the residual tests.", fallback = "12", min = 1, max = 1000)
            int residualLags) {}

    public FcvarResidualsAnalysis() {
        super(
                "fcvar-residuals",
                Options.class,
                WHITE_NOISE,
                "Portmanteau and heteroskedasticity-robust tests of an FCVAR's residuals, for each equation "
                        + "and for all at once.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        FcvarEstimate estimate = options.fit().estimate(sample);
        List<SeriesName> series = options.fit().model().series();
        int[] all = IntStream.range(0, series.size()).toArray();
        for (int i : all) {
            out.cell(
                    series.get(i),
                    cell -> whiteNoise(FcvarCells.dependence(cell, estimate), options.residualLags(), estimate, i));
        }
        out.cell(cell -> whiteNoise(FcvarCells.distortions(cell, estimate), options.residualLags(), estimate, all));
    }

    /** Both tests, or as many as the rows allow. */
    static void whiteNoise(Cell cell, int lags, FcvarEstimate estimate, int... equations) {
        double[][] residuals = Arrays.stream(equations)
                .mapToObj(i -> estimate.fit().residuals()[i])
                .toArray(double[][]::new);
        Lazy<ResidualBootstrap> scores = Lazy.of(() -> ResidualBootstrap.of(estimate));
        try {
            cell.putTest(
                    TestKeys.named("q"),
                    WhiteNoise.portmanteau(lags, residuals),
                    Text.worded("fcvar.residuals.calibration"),
                    bootstrap -> scores.get().portmanteau(lags, bootstrap, equations));
            cell.putTest(
                    TestKeys.named("robust"),
                    WhiteNoise.robust(lags, residuals),
                    Text.worded("fcvar.residuals.calibration"),
                    bootstrap -> scores.get().robust(lags, bootstrap, equations));
        } catch (EstimationException e) {
            cell.caution("fcvar.caution.test.residuals-untested", e.getMessage());
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = ModelNotes.table(
                findings, Options::fit, "", Text.of("White-noise tests of the FCVAR residuals"), (run, rows) -> {
                    for (Cell cell : run.cells()) {
                        rows.get()
                                .stub("Equation", run.sample().labels().getOrDefault(cell.series(), "All at once"))
                                .put("df", Entries.flagged(cell, Entries.value(cell, "q.df", Style.COUNT)))
                                .group("Portmanteau")
                                .put("$Q$", Entries.test(cell, "q", "q.p"))
                                .put("$p$", Entries.value(cell, "q.p"))
                                .group("Robust")
                                .put("LM", Entries.test(cell, "robust", "robust.p"))
                                .put("$p$", Entries.value(cell, "robust.p"));
                    }
                });
        return List.of(ModelNotes.add(table, findings, Options::fit)
                .note(
                        findings.calibrated() ? "fcvar.residuals.lags" : "fcvar.residuals.lags-asymptotic",
                        findings.setting(Options::residualLags))
                .build());
    }
}
