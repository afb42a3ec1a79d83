package org.fracstudy.analysis.fcvar;

import java.util.List;
import java.util.Objects;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.option.Option;

/** One table for many {@code fcvar} entries. */
public final class FcvarComparisonAnalysis extends Analysis<FcvarComparisonAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of(
                    "d b d-b {alpha,beta}.#.1 {mu,xi}.# rho.1 rank lags loglik bic n bootstrap.p")
            .and(TestCells.STATISTICS)
            .andWords("imposes model against series.#");
    private static final List<String> COPIED =
            List.of("rank", "lags", "loglik", "bic", "n", "lr", "lr.df", "lr.p", "bootstrap.p");

    public record Options(
            @Option(doc = "Names of the `fcvar` entries to compare. By default, all.", fallback = "[]")
            List<String> fcvar) {}

    public FcvarComparisonAnalysis() {
        super(
                "fcvar-comparison",
                Options.class,
                STATISTICS,
                "The `fcvar` entries side by side: their orders, their likelihoods and the tests of their "
                        + "restrictions. With one sample, their coefficients too.");
    }

    @Override
    public Scope scope() {
        return Scope.RESULTS;
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        List<String> entries = Contribution.gather(out.earlier(), FcvarAnalysis.Options.class).stream()
                .map(fit -> fit.run().name())
                .toList();
        if (entries.isEmpty()) {
            throw new EstimationException("no FCVAR was estimated on this sample");
        }
        for (String name : options.fcvar().isEmpty() ? entries : options.fcvar()) {
            out.cell(Setting.ENTRY.is(name), cell -> {
                var entry = FcvarAnalysis.fitNamed(name, out.earlier());
                Cell source = entry.cell();
                entry.repeatIn(cell)
                        .asEstimate()
                        .copyEstimate("d", source, "d")
                        .copyEstimate("b", source, "b")
                        .copyEstimate("d-b", source, "d-b");
                COPIED.forEach(statistic -> cell.copy(statistic, source, statistic));
                cell.putWords("against", Objects.requireNonNullElse(entry.what().against(), ""));
                FitOptions fit = entry.what().fit();
                copyCoefficients(
                        cell,
                        source,
                        fit.model().series().stream().map(sample::labelOf).toList());
                // These are patterns again. They hold no words of the user's.
                cell.putWords("imposes", Text.list(fit.equations(), "and").toString());
                int initial = fit.model().initialValues();
                Text model = initial == 0
                        ? Text.worded("fcvar.comparison.without-initial-values", fit.describe())
                        : Text.worded("fcvar.comparison.with-initial-values", fit.describe(), initial);
                cell.putWords("model", model.toString());
            });
        }
    }

    /** Those of a single relation. With more, the columns of two models need not mean the same. */
    private static void copyCoefficients(Cell cell, Cell source, List<String> labels) {
        for (int i = 1; i <= labels.size() && source.get("rank") == 1; i++) {
            cell.putWords("series." + i, labels.get(i - 1));
            List.of("beta." + i + ".1", "alpha." + i + ".1", "mu." + i, "xi." + i, "rho.1")
                    .forEach(name -> cell.copyEstimate(name, source, name));
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        return List.of(new ModelComparisonTable(findings).build());
    }
}
