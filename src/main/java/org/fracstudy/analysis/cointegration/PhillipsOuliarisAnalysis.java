package org.fracstudy.analysis.cointegration;

import java.util.List;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cointegration.PhillipsOuliaris;
import org.fracstudy.option.Option;

/** The Zt and Zα tests of Phillips and Ouliaris. */
public final class PhillipsOuliarisAnalysis extends Analysis<PhillipsOuliarisAnalysis.Options> {
    private static final Statistics STATISTICS =
            Statistics.of("bandwidth {zt,za} {zt,za}.p za.cv{1,5,10} table-length");

    public record Options(
            @Option(doc = "The regression.", inline = true) RegressionOptions relation,

            @Option(doc = "The long-run variance.", inline = true)
            KernelOptions smoothing) {}

    public PhillipsOuliarisAnalysis() {
        super(
                "phillips-ouliaris",
                Options.class,
                STATISTICS,
                "The Phillips–Ouliaris Zt and Zα tests of cointegration, with p-values for the number of regressors.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        RegressionOptions relation = options.relation();
        out.cell(options.smoothing().spec(), cell -> {
            var method = PhillipsOuliaris.withDefaults()
                    .with(relation.deterministic())
                    .with(options.smoothing().estimator());
            var result = method.test(relation.y(sample), relation.x(sample));
            relation.noted(cell)
                    .put("bandwidth", result.bandwidth())
                    .putTests(
                            List.of(TestKeys.named("zt"), TestKeys.named("za")),
                            List.of(result.zt(), result.za()),
                            Text.worded("core.calibration.random-walks"),
                            bootstrap -> method.calibrate(relation.y(sample), relation.x(sample), bootstrap));
            TabulatedTest.explainMissing(cell, "za.p", "cointegration.caution.outside-table");
        });
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        return List.of(contribution(run, "zt", "$Z_t$"), contribution(run, "za", "$Z_\\alpha$"));
    }

    private static Contribution<?> contribution(Run<Options> run, String name, String symbol) {
        RegressionOptions relation = run.options().relation();
        var test = new NoCointegration(
                relation.series(), TestKeys.named(name), "Phillips–Ouliaris", symbol, relation.model());
        return new Contribution<>(run, run.cell(run.options().smoothing().spec()), test);
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        Text caption = RegressionOptions.caption(
                "Phillips–Ouliaris tests of",
                findings,
                options -> options.relation().series());
        var table = findings.table("", caption, (run, rows) -> {
            Cell cell = run.cell(run.options().smoothing().spec());
            rows.get()
                    .put("Bandwidth", Entries.value(cell, "bandwidth", Style.STATISTIC))
                    .group("$Z_t$")
                    .put("Statistic", Entries.test(cell, "zt", "zt.p"))
                    .put("$p$", Entries.value(cell, "zt.p"))
                    .group("$Z_\\alpha$")
                    .put("Statistic", Entries.flagged(cell, Entries.test(cell, "za", "za.p")))
                    .put("$p$", Entries.value(cell, "za.p"));
        });
        table.note("core.null-hypothesis.no-cointegration")
                .note(
                        "core.regression-terms",
                        findings.setting(options -> options.relation().terms()));
        table.note(
                "core.long-run-variance",
                findings.setting(options -> options.smoothing().words()));
        if (!findings.calibrated()) {
            TabulatedTest.note(table, findings, "cointegration.simulated.phillips-ouliaris");
        }
        return List.of(table.build());
    }
}
