package org.fracstudy.analysis.fcvar;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.fcvar.FcvarOptions.LagRule;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.FcvarFit;
import org.fracstudy.method.fcvar.LagSelection;
import org.fracstudy.method.fcvar.NestedTest;
import org.fracstudy.option.Option;

/** The evidence on the number of lags. */
public final class FcvarLagsAnalysis extends Analysis<FcvarLagsAnalysis.Options> {
    private static final Setting<Integer> LAGS = Setting.withSymbol("lags", Integer.class, "k");
    private static final Statistics STATISTICS = FcvarCells.SEARCH
            .and("aic bic lags.{aic,bic,lr}")
            .and(TestCells.STATISTICS)
            .and(FcvarResidualsAnalysis.WHITE_NOISE);

    public record Options(
            @Option(doc = "The model.", inline = true) FcvarOptions model,

            @Option(doc = "The lags of the residual tests.", fallback = "12", min = 1, max = 1000)
            int residualLags) {
        public Options {
            model.validate();
        }
    }

    public FcvarLagsAnalysis() {
        super(
                "fcvar-lags",
                Options.class,
                STATISTICS,
                "The FCVAR at full rank with each number of lags up to `max-lags`, whatever `lags` says: likelihood "
                        + "ratios, AIC, BIC and white-noise tests.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        FcvarOptions model = options.model();
        LagSelection selection = model.lagSelection(sample);
        for (FcvarEstimate estimate : model.allLags(sample)) {
            FcvarFit fit = estimate.fit();
            int lags = fit.parameters().gamma().length;
            out.cell(LAGS.is(lags), cell -> {
                FcvarCells.search(cell, estimate).put("aic", fit.aic()).put("bic", fit.bic());
                selection
                        .lastLagTest(lags)
                        .ifPresent(test -> TestCells.put(
                                cell,
                                TestCells.LR,
                                test,
                                sample,
                                NestedTest.of(model.allLags(sample).get(lags - 1), estimate),
                                null));
                FcvarResidualsAnalysis.whiteNoise(
                        cell,
                        options.residualLags(),
                        estimate,
                        IntStream.range(0, model.series().size()).toArray());
            });
        }
        out.cell(cell -> {
            FcvarCells.dependence(cell, model.allLags(sample).get(0));
            for (LagRule rule : LagRule.values()) {
                cell.put(statistic(rule), model.choose(selection, rule));
            }
            cell.calibrate(
                    Text.EMPTY,
                    List.of(statistic(LagRule.LR)),
                    unused -> cell.put(statistic(LagRule.LR) + Cell.CALIBRATED, model.calibratedLags(sample)));
        });
    }

    private static String statistic(LagRule rule) {
        return "lags." + rule.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table(
                "",
                Text.of("The choice of lags in the FCVAR"),
                (run, rows) -> IntStream.rangeClosed(0, run.options().model().maxLags())
                        .forEach(lags -> {
                            Cell cell = run.cell(LAGS.is(lags));
                            String rules = Arrays.stream(LagRule.values())
                                    .filter(rule -> run.cell().shown(statistic(rule)) == lags)
                                    .map(LagRule::name)
                                    .collect(Collectors.joining(", "));
                            rows.get()
                                    .stub("$k$", lags)
                                    .put("$d$", Entries.flagged(cell, Entries.estimate(cell, "d")))
                                    .put("$b$", Entries.estimate(cell, "b"))
                                    .put("$\\ln L$", Entries.value(cell, "loglik"))
                                    .put("LR", Entries.test(cell, "lr", "lr.p"))
                                    .put("AIC", Entries.value(cell, "aic"))
                                    .put("BIC", Entries.value(cell, "bic"))
                                    .group("White noise, $p$")
                                    .put("$Q$", Entries.value(cell, "q.p"))
                                    .put("Robust", Entries.value(cell, "robust.p"))
                                    .group("")
                                    .put("Choice", TableEntry.words("%s", rules));
                        }));
        ModelNotes.add(
                table,
                findings,
                Options::model,
                model -> model.describe(
                        model.initialValues() == 0
                                ? Text.worded("fcvar.setting.full-rank-no-initial-values")
                                : Text.worded("fcvar.setting.full-rank", model.initialValues())));
        table.note(
                "fcvar.lags.tests",
                findings.setting(options -> options.model().level()),
                findings.setting(Options::residualLags));
        return List.of(TestCells.note(table, findings).build());
    }
}
