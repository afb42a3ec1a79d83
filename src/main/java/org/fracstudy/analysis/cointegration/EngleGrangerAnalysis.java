package org.fracstudy.analysis.cointegration;

import java.util.ArrayList;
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
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.unitroot.DickeyFullerLags;
import org.fracstudy.method.cointegration.EngleGranger;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller.Criterion;
import org.fracstudy.option.Option;

/** The Engle–Granger test, with the residuals that it judges. */
public final class EngleGrangerAnalysis extends Analysis<EngleGrangerAnalysis.Options> {
    private static final Statistics STATISTICS =
            Statistics.of("statistic p lags max-lags").and(RegressionOptions.STATISTICS);

    public record Options(
            @Option(doc = "The regression.", inline = true) RegressionOptions relation,

            @Option(doc = "The lags.", inline = true) DickeyFullerLags lagChoice) {
        ValueOrRule<Integer, Criterion> lags() {
            return lagChoice.lags();
        }
    }

    public EngleGrangerAnalysis() {
        super(
                "engle-granger",
                Options.class,
                STATISTICS,
                "The Engle–Granger test of cointegration, with MacKinnon's p-values for the number of regressors.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {

        RegressionOptions relation = options.relation();
        out.cell(SettingNames.lags(options.lags()), cell -> {
            var method = EngleGranger.withDefaults()
                    .with(relation.deterministic())
                    .with(options.lagChoice().method());
            var result = method.test(relation.y(sample), relation.x(sample));
            relation.noted(cell)
                    .putTest(
                            TestKeys.PLAIN,
                            result.test(),
                            Text.worded("core.calibration.random-walks"),
                            bootstrap -> method.calibrate(relation.y(sample), relation.x(sample), bootstrap))
                    .put("lags", result.lags())
                    .put("max-lags", result.maxLags())
                    .putCurve("residuals", result.residuals());
            for (int i = 0; i < result.coefficients().length; i++) {
                cell.put(relation.coefficients().get(i), result.coefficients()[i]);
            }
        });
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        RegressionOptions relation = run.options().relation();
        var test = new NoCointegration(relation.series(), TestKeys.PLAIN, "Engle–Granger", "ADF", relation.model());
        return List.of(
                new Contribution<>(run, run.cell(SettingNames.lags(run.options().lags())), test));
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var panels = new ArrayList<Panel>();
        var table = findings.table(
                "",
                RegressionOptions.caption(
                        "Engle–Granger tests of",
                        findings,
                        options -> options.relation().series()),
                (run, rows) -> {
                    Cell cell = run.cell(SettingNames.lags(run.options().lags()));
                    var row = rows.get();
                    run.options().relation().put(row, run.sample(), cell);
                    row.put("$k$", Entries.value(cell, "lags", Style.COUNT))
                            .put("$\\tau$", Entries.test(cell, "statistic", "p"))
                            .put("$p$", Entries.value(cell, "p"));
                    if (cell.ok()) {
                        Timeline time = run.sample().timeline();
                        panels.add(new Panel(
                                run.sample().label(),
                                time.axis(),
                                Axis.linear("Residual"),
                                List.of(
                                        Layer.Rule.horizontal("", 0),
                                        new Layer.Line("", time.coordinates(), cell.curve("residuals")))));
                    }
                });
        table.note("core.null-hypothesis.no-cointegration")
                .note(
                        "core.regression-terms",
                        findings.setting(options -> options.relation().terms()));
        SettingNames.noteLags(table, findings, Options::lags);
        if (!findings.calibrated()) {
            table.note("cointegration.engle-granger.p-values");
        }
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(findings.figures(
                "residuals",
                RegressionOptions.caption(
                        "Residuals from the regression of",
                        findings,
                        options -> options.relation().series()),
                panels,
                findings.gridColumns(),
                Scales.SHARED_Y));
        return exhibits;
    }
}
