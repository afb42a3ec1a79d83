package org.fracstudy.analysis.fcvar;

import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.fcvar.Fcvar;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.NestedTest;
import org.fracstudy.option.Option;

/** For each series, the tests that it is in no relation and that it adjusts to none. */
public final class FcvarHypothesesAnalysis extends Analysis<FcvarHypothesesAnalysis.Options> {
    private static final Setting<Hypothesis> HYPOTHESIS = Setting.bare("hypothesis", Hypothesis.class);

    public record Options(
            @Option(doc = "The model.", inline = true) FitOptions fit,

            @Option(
                    doc = "Replicates of a wild bootstrap of each test, such as 999.",
                    fallback = "0",
                    min = 0,
                    max = 99_999)
            int bootstrap) {
        public Options {
            if (fit.rank().map(rank -> rank == 0 || rank == fit.model().series().size(), rule -> false)) {
                throw new IllegalArgumentException("these tests need a 'rank' above 0 and below the number of series");
            }
        }
    }

    private enum Hypothesis {
        EXCLUSION("Excluded from the relations"),
        WEAK_EXOGENEITY("Weakly exogenous");

        final String title;

        Hypothesis(String title) {

            this.title = title;
        }

        Fcvar impose(Fcvar model, int index, int series) {
            Fcvar restricted =
                    this == EXCLUSION ? model.excluding(index, series) : model.withWeaklyExogenous(index, series);
            try {
                restricted.check(series);
            } catch (IllegalArgumentException e) {
                throw new EstimationException("the model’s own restrictions rule the hypothesis out");
            }
            return restricted;
        }
    }

    public FcvarHypothesesAnalysis() {
        super(
                "fcvar-hypotheses",
                Options.class,
                TestCells.STATISTICS.and(FullBootstraps.STATISTICS).and("rank"),
                "For each series of an FCVAR, the tests that it can be left out of the relations, and that it "
                        + "is weakly exogenous.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        FcvarOptions model = options.fit().model();
        List<SeriesName> series = model.series();
        Fcvar method = options.fit().method(sample);
        if (method.rank() == 0 || method.rank() == series.size()) {
            // That there is no relation to test is a finding, and no failure.
            out.cell(cell -> cell.put("rank", method.rank()));
            return;
        }
        FcvarEstimate free = options.fit().estimate(sample);
        FullBootstraps bootstraps = FullBootstraps.of(options.bootstrap(), 2 * series.size(), out);
        for (SeriesName name : series) {
            for (Hypothesis hypothesis : Hypothesis.values()) {
                out.cell(name, HYPOTHESIS.is(hypothesis), cell -> {
                    FcvarEstimate restricted =
                            model.estimate(sample, hypothesis.impose(method, series.indexOf(name), series.size()));
                    options.fit().checkChoices(FcvarCells.distortions(cell, restricted), sample);
                    FcvarCells.stability(cell, free.fit().roots());
                    TestCells.record(cell, sample, NestedTest.of(restricted, free), bootstraps);
                });
            }
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> all) {
        var findings = all.where(run -> !run.cell().has("rank"));
        if (findings.runs().isEmpty()) {
            return List.of();
        }
        var table = ModelNotes.table(
                findings, Options::fit, "", Text.of("Tests of exclusion and of weak exogeneity"), (run, rows) -> {
                    for (SeriesName name : run.options().fit().model().series()) {
                        var row = rows.get().stub("Series", run.sample().labelOf(name));
                        for (Hypothesis hypothesis : Hypothesis.values()) {
                            Cell cell = run.cell(name, HYPOTHESIS.is(hypothesis));
                            row.group(hypothesis.title)
                                    .put("LR", Entries.flagged(cell, Entries.test(cell, "lr", "lr.p")))
                                    .put("df", Entries.value(cell, "lr.df", Style.COUNT))
                                    .put("$p$", Entries.value(cell, "lr.p"));
                            if (FullBootstraps.addsToCalibration(cell)) {
                                row.put("Bootstrap $p$", Entries.value(cell, "bootstrap.p"));
                            }
                        }
                    }
                });
        ModelNotes.add(table, findings, Options::fit).note("fcvar.tests.hypotheses");
        return List.of(TestCells.note(table, findings).build());
    }
}
