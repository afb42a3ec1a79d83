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
import org.fracstudy.analysis.unitroot.DickeyFullerLags;
import org.fracstudy.method.persistence.BayerHanck;
import org.fracstudy.option.Option;

/** The combined test of Bayer and Hanck as published, with a verdict from the form that answers {@code cointegrated}. */
public final class BayerHanckAnalysis extends Analysis<BayerHanckAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of(
            "statistic p cv1 cv5 cv10 table-length lags engle-granger engle-granger.p johansen johansen.p");

    public record Options(
            @Option(doc = "The regression.", inline = true) RegressionOptions relation,
            @Option(doc = "The lags.", inline = true) DickeyFullerLags lagChoice) {}

    public BayerHanckAnalysis() {
        super(
                "bayer-hanck",
                Options.class,
                STATISTICS,
                "Bayer and Hanck's combination of the Engle–Granger and Johansen tests. The question `cointegrated` "
                        + "adapts it to any memory.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        RegressionOptions relation = options.relation();
        out.cell(SettingNames.lags(options.lagChoice().lags()), cell -> {
            double[][] x = sample.values(relation.series());
            var found = BayerHanck.published(
                    x, relation.deterministic(), options.lagChoice().method());
            relation.noted(cell)
                    .putTest(
                            TestKeys.PLAIN,
                            found.test(),
                            Text.worded("cointegration.bayer-hanck.calibration"),
                            bootstrap -> found.test()
                                    .calibratedBy(BayerHanck.calibrate(x, relation.deterministic(), bootstrap)))
                    .put("lags", found.lags())
                    .putTest(TestKeys.named("engle-granger"), found.engleGranger())
                    .putTest(TestKeys.named("johansen"), found.johansen());
            if (found.isCapped()) {
                cell.put("statistic.bound", 1);
            }
        });
    }

    private static Cell cellOf(Run<Options> run) {
        return run.cell(SettingNames.lags(run.options().lagChoice().lags()));
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        RegressionOptions relation = run.options().relation();
        var test = new NoCointegration(relation.series(), TestKeys.PLAIN, "Bayer–Hanck", "EG–J", relation.model());
        return List.of(new Contribution<>(run, cellOf(run), test));
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        Text caption = RegressionOptions.caption(
                "Bayer–Hanck tests of", findings, options -> options.relation().series());
        var table = findings.table("", caption, (run, rows) -> {
            Cell cell = cellOf(run);
            var row = rows.get()
                    .put("$k$", Entries.value(cell, "lags", Style.COUNT))
                    .group("Engle–Granger")
                    .put("$\\tau$", Entries.value(cell, "engle-granger", Style.STATISTIC))
                    .put("$p$", Entries.value(cell, "engle-granger.p"))
                    .group("Johansen")
                    .put("$\\lambda_{\\max}$", Entries.value(cell, "johansen", Style.STATISTIC))
                    .put("$p$", Entries.value(cell, "johansen.p"))
                    .group("Combined");
            TabulatedTest.put(row, "EG–J", cell, "statistic", "");
        });
        table.note("core.null-hypothesis.no-cointegration")
                .note(
                        "core.regression-terms",
                        findings.setting(options -> options.relation().terms()))
                .note("cointegration.bayer-hanck.parts");
        if (!findings.calibrated()) {
            table.note("cointegration.bayer-hanck.p-values");
        }
        return List.of(table.build());
    }
}
