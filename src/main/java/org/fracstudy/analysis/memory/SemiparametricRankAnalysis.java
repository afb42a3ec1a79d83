package org.fracstudy.analysis.memory;

import java.util.ArrayList;
import java.util.List;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.memory.SemiparametricRank;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** The cointegration rank by the model selection of Nielsen and Shimotsu. */
public final class SemiparametricRankAnalysis extends Analysis<SemiparametricRankAnalysis.Options> {
    private static final Statistics STATISTICS =
            Statistics.of("d-mean m m1 eigenvalue# correlation-eigenvalue# loss# rank confirmed");

    private static final Setting<Double> PENALTY =
            new Setting<>("penalty", Double.class, exponent -> "v=m1^" + Numbers.exact(exponent));

    public record Options(
            @Option(doc = "The series of the system.", minItems = 2, fixed = true)
            List<SeriesName> series,

            @Option(doc = "The bandwidth m of d: an exponent of T, or a whole number.", fallback = "0.6")
            double bandwidth,

            @Option(doc = "The bandwidth m₁ of the spectral matrix. By default, m·T^−0.05.") @Nullable
            Double spectrumBandwidth,

            @Option(
                    doc = "Exponents e of the penalty v = m₁^e.",
                    fallback = "[-0.45, -0.05]",
                    min = -0.499,
                    max = -0.001,
                    minItems = 1)
            List<Double> penalties) {
        public Options {
            method(bandwidth, spectrumBandwidth);
        }
    }

    public SemiparametricRankAnalysis() {
        super(
                "semiparametric-rank",
                Options.class,
                STATISTICS,
                "The cointegration rank by the method of Nielsen and Shimotsu.");
    }

    private static SemiparametricRank method(double bandwidth, @Nullable Double spectrum) {
        var method = SemiparametricRank.withDefaults().with(Bandwidths.of(bandwidth));
        return spectrum == null ? method : method.withSpectrumBandwidth(Bandwidths.of(spectrum));
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        var found = new ArrayList<SemiparametricRank.Result>();
        Cell matrix = out.cell(cell -> {
            // The usual bandwidths are asked for together, because elw and equality will have estimated just those.
            List<Double> asked =
                    Bandwidths.USUAL.contains(options.bandwidth()) ? Bandwidths.USUAL : List.of(options.bandwidth());
            double[] d = ElwAnalysis.memories(
                    sample, options.series(), Bandwidths.of(asked), asked.indexOf(options.bandwidth()), cell);
            var method = method(options.bandwidth(), options.spectrumBandwidth());
            double[][] x = sample.values(options.series());
            var result = method.estimate(x, d);
            cell.put("d-mean", result.meanD()).put("m", result.m()).put("m1", result.m1());
            for (int i = 0; i < d.length; i++) {
                cell.put("eigenvalue" + (i + 1), result.eigenvalues().get(i));
                cell.put(
                        "correlation-eigenvalue" + (i + 1),
                        result.correlationEigenvalues().get(i));
            }
            cell.calibrate(
                    Text.worded("memory.rank.calibration"),
                    List.of("confirmed"),
                    bootstrap -> cell.put("confirmed", SemiparametricRank.confirmedRelations(x, d, bootstrap)));
            found.add(result);
        });
        for (SemiparametricRank.Result result : found) {
            options.penalties()
                    .forEach(exponent -> out.cell(PENALTY.is(exponent), cell -> {
                        var selection = result.select(exponent);
                        for (int u = 0; u < selection.losses().size(); u++) {
                            cell.put("loss" + u, selection.losses().get(u));
                        }
                        cell.put("rank", selection.rank()).inherit(matrix);
                        if (matrix.has("confirmed")) {
                            cell.put("rank.calibrated", Math.min(selection.rank(), matrix.get("confirmed")));
                        } else if (matrix.isWithheld("confirmed")) {
                            cell.withhold("rank", Withheld.NO_MODEL);
                        }
                    }));
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Semiparametric estimates of the cointegration rank"), (run, rows) -> {
            Cell matrix = run.cell();
            var row = rows.get();
            if (matrix.failure() != null) {
                row.fail(matrix.failure());
                return;
            }
            int dimension = run.options().series().size();
            row.put("$m_1$", Entries.value(matrix, "m1", Style.COUNT));
            row.put("$\\bar d$", Entries.flagged(matrix, Entries.estimate(matrix, "d-mean")))
                    .group("Eigenvalues");
            for (int i = 1; i <= dimension; i++) {
                row.put(Text.of("$g_{%s}$", i), Entries.value(matrix, "eigenvalue" + i, Style.SCIENTIFIC));
            }
            for (double exponent : run.options().penalties()) {
                Cell cell = run.cell(PENALTY.is(exponent));
                row.group("$v = m_1^{%s}$", exponent);
                for (int u = 0; u < dimension; u++) {
                    row.put(Text.of("$L(%s)$", u), Entries.estimate(cell, "loss" + u));
                }
                row.put("$r$", Entries.value(cell, "rank", Style.COUNT));
            }
        });
        table.note(
                "memory.rank.series",
                findings.labels(Options::series),
                findings.setting(options -> Bandwidths.title(options.bandwidth())));
        table.note("memory.rank.eigenvalues");
        return List.of(table.build());
    }
}
