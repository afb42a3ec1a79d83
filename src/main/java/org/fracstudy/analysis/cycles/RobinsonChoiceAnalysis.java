package org.fracstudy.analysis.cycles;

import java.util.List;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cycles.ModelChoice.Candidate;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.work.Lazy;
import org.fracstudy.work.Steps;

/** Chooses among models with one or two poles, with and without a break. */
public final class RobinsonChoiceAnalysis extends Analysis<ChoiceOptions> {
    private static final Statistics STATISTICS = RobinsonCells.CHOICE
            .and("{box-pierce,ljung-box} {box-pierce,ljung-box}.p parameters aic sic lr lr.df lr.p")
            .and("candidates passed chosen cycle.{statistic,p}")
            .and(RobinsonCells.FIT)
            .andWords("equation");

    private static final String CHOSEN = "chosen";

    public RobinsonChoiceAnalysis() {
        super(
                "robinson-choice",
                ChoiceOptions.class,
                STATISTICS,
                "Chooses among the models of `robinson` and `robinson-cycle` by portmanteau tests, likelihood "
                        + "ratios and an information criterion, and typesets the winner.");
    }

    @Override
    public void run(Sample sample, ChoiceOptions options, CellRecorder out) {
        Steps.inTurn(options.model().series(), series -> {
            var selection = new ChosenModels(sample, series, sample.size(), options, out.bootstrap());
            Lazy<Candidate> chosen = Lazy.now(selection::best);
            for (ModelFamily family : options.families(series)) {
                Cell winner = out.cell(series, family.spec(), cell -> {
                    List<Candidate> all = selection.candidates(family);
                    Candidate best = options.rule().best(all);
                    selection.describe(cell, best);
                    putMarks(cell, best);
                    cell.put("candidates", all.size())
                            .put("passed", (double)
                                    all.stream().filter(Candidate::white).count())
                            .put(CHOSEN, RobinsonModel.of(chosen.get().fit()).family() == family);
                });
                for (Candidate each : winner.ok() ? selection.candidates(family) : List.<Candidate>of()) {
                    out.cell(
                            series,
                            family.spec().and(RobinsonModel.of(each.fit()).spec()),
                            cell -> putMarks(cell.dependsOnOrigin(winner.dependsOnOrigin()), each));
                }
            }
            if (chosen.succeeds()) {
                out.cell(series, Spec.flag(CHOSEN), cell -> {
                    RobinsonFit fit = chosen.get().fit();
                    selection.describe(cell, chosen.get());
                    if (!chosen.get().white()) {
                        cell.unreliable("cycles.caution.choice.none-passes");
                    }
                    RobinsonCells.put(
                            cell, fit, fit.confidenceSet(options.model().confidence()));
                    selection.cycleTest().ifPresent(test -> cell.putOwnTest(TestKeys.prefixed("cycle."), test));
                    RobinsonCells.calibrateSet(
                            cell, fit, options.model().confidence(), Text.worded("cycles.choice.calibration"));
                    RobinsonCells.doubtSet(cell);
                    RobinsonCells.doubtVariance(cell, sample.values(series));
                    cell.putWords("equation", Equation.of(fit));
                });
            }
        });
    }

    private static void putMarks(Cell cell, Candidate candidate) {
        cell.putTest(TestKeys.named("box-pierce"), candidate.boxPierce())
                .putTest(TestKeys.named("ljung-box"), candidate.ljungBox())
                .put("loglik", candidate.fit().logLikelihood())
                .put("parameters", candidate.fit().parameters())
                .put("aic", candidate.aic())
                .put("sic", candidate.sic());
        candidate.ratio().ifPresent(ratio -> cell.putTest(TestKeys.named("lr"), ratio));
    }

    @Override
    public List<Exhibit> exhibits(Findings<ChoiceOptions> findings) {
        var table = new BySeries<>(findings, options -> options.model().series())
                .table("", Text.of("The best model of each family"), (item, into) -> {
                    for (ModelFamily family : item.options().families(item.series())) {
                        Cell cell = item.cell(family.spec());
                        item.rowIn(into)
                                .stub("Family", family.label + (cell.get(CHOSEN) == 1 ? " †" : ""))
                                .put("Terms", Entries.words(cell, "terms"))
                                .put("Errors", Entries.words(cell, "errors"))
                                .put("Pass", Entries.flagged(cell, Entries.value(cell, "passed", Style.COUNT)))
                                .group("$p$-values")
                                .put("BP", Entries.value(cell, "box-pierce.p"))
                                .put("LB", Entries.value(cell, "ljung-box.p"))
                                .put("LR", Entries.value(cell, "lr.p"))
                                .group("")
                                .put("AIC", Entries.value(cell, "aic"))
                                .put("SIC", Entries.value(cell, "sic"));
                    }
                });
        table.note(
                "cycles.choice.columns",
                findings.setting(ChoiceOptions::portmanteauLags),
                findings.setting(options -> EstimateTables.percent(options.significance())),
                findings.setting(ChoiceOptions::criterion));
        return List.of(table.build());
    }
}
