package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SequentialChoice;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.option.Option;

/** The trace test of Johansen and Nielsen for each rank. */
public final class FcvarRankAnalysis extends Analysis<FcvarRankAnalysis.Options> {
    private static final Setting<Integer> RANK = Setting.withSymbol("rank", Integer.class, "r");
    private static final Statistics STATISTICS =
            FcvarCells.SEARCH.and("lr p cv{1,5,10} initial-values lags rank").and(FullBootstraps.STATISTICS);
    private static final TestKeys TRACE = new TestKeys("lr", "");

    public record Options(
            @Option(doc = "The model.", inline = true) FcvarOptions model,

            @Option(
                    doc =
                            "Replicates of a further wild bootstrap, such as 999. It decides only under asymptotic inference.",
                    fallback = "0",
                    min = 0,
                    max = 99_999)
            int bootstrap) {
        public Options {
            model.validate();
            if (bootstrap > 0 && 1.0 / (bootstrap + 1) > model.level()) {
                throw new IllegalArgumentException("so few replicates could never reject. Try 'bootstrap: 999'");
            }
        }
    }

    public FcvarRankAnalysis() {
        super(
                "fcvar-rank",
                Options.class,
                STATISTICS,
                "The likelihood-ratio test of Johansen and Nielsen for the rank of an FCVAR.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        FcvarOptions model = options.model();
        RankTests tests = RankTests.of(model, sample);
        int full = tests.full();
        var cells = new ArrayList<Cell>();
        FullBootstraps bootstraps = FullBootstraps.of(options.bootstrap(), full, out);
        for (FcvarEstimate estimate : tests.estimates()) {
            int rank = estimate.fit().parameters().rank();
            cells.add(out.cell(RANK.is(rank), cell -> {
                FcvarCells.search(cell, estimate);
                if (rank < full) {
                    TestCells.put(cell, TRACE, published(cell, tests, rank), sample, tests.test(rank), bootstraps);

                    if (bootstraps == null && !cell.has("p" + Cell.CALIBRATED) && !cell.isWithheld("p")) {
                        if (model.deterministic().hasUnrestrictedConstant()) {
                            cell.caution("fcvar.caution.rank.unrestricted-constant");
                        } else if (model.dummies().moveRankTests()) {
                            cell.unreliable("core.caution.dummies-ignored");
                        } else if (!tests.fit(rank).bIdentified()) {
                            cell.caution("fcvar.caution.rank.no-lags");
                        }
                    }
                }
            }));
        }
        out.cell(cell -> {
            FcvarCells.dependence(cell, tests.estimates().get(0))
                    .put("initial-values", model.initialValues())
                    .put("lags", model.model(sample).lags());
            String p = bootstraps == null ? "p" : "bootstrap.p";
            // A bootstrap p-value is a multiple of 1/(replicates + 1), and the test is exact if it rejects at the
            // level.
            double limit = bootstraps == null ? model.level() : Math.nextUp(model.level());
            int rank = 0;
            while (rank < full && cells.get(rank).get(p) < limit) {
                rank++;
            }
            if (rank == full || cells.get(rank).has(p)) {
                cell.put("rank", rank);
            }
            SequentialChoice.calibrate(cell, "rank", cells.subList(0, full), "p", limit);
            if (cell.shown("rank") == full) {
                tests.check(cell, sample, full);
                // The rejections that led there are no better.
                cell.whyWithheld("rank")
                        .ifPresent(reason -> cells.subList(0, full).forEach(test -> test.withhold("p", reason)));
            }
            // The choice rests on the fits up to its own rank.
            cells.subList(0, cell.shows("rank") ? (int) cell.shown("rank") + 1 : 0)
                    .forEach(cell::inheritUnreliable);
        });
    }

    /** The statistic, with its p-value wherever the limit is tabulated. */
    private static TestResult published(Cell cell, RankTests tests, int rank) {
        if (!tests.terms().hasUnrestrictedConstant()) {
            try {
                return tests.published(rank);
            } catch (EstimationException outsideTable) {
                cell.caution("fcvar.caution.rank.outside-table", outsideTable.getMessage());
            }
        }
        return tests.test(rank).test();
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        return List.of(new Contribution<>(run, run.cell(), run.options()));
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Likelihood-ratio tests of the cointegration rank"), (run, rows) -> {
            Cell choice = run.cell();
            for (int rank = 0; rank <= run.options().model().series().size(); rank++) {
                Cell cell = run.cell(RANK.is(rank));
                var row = rows.get().stub("$r$", rank);
                if (run.options().model().lags().value() == null) {
                    row.put("$k$", rank == 0 ? Entries.value(choice, "lags", Style.COUNT) : TableEntry.BLANK);
                }
                row.put("$N$", rank == 0 ? Entries.value(choice, "initial-values", Style.COUNT) : TableEntry.BLANK)
                        .put("$d$", Entries.estimate(cell, "d"))
                        .put("$b$", Entries.flagged(cell, Entries.estimate(cell, "b")))
                        .put(
                                "$\\ln L$",
                                cell.has("b")
                                        ? Entries.value(cell, "loglik")
                                        : Entries.flagged(cell, Entries.value(cell, "loglik")))
                        .put("LR", Entries.test(cell, "lr", "p"))
                        .group(findings.calibrated() ? "Asymptotic" : "")
                        .put("5% value", Entries.value(cell, "cv5"))
                        .put("$p$", Entries.asPublished(cell, "p", Style.P_VALUE));
                if (run.options().bootstrap() > 0) {
                    row.group("Bootstrap")
                            .put("5% value", Entries.value(cell, "bootstrap.cv5"))
                            .put("$p$", Entries.value(cell, "bootstrap.p"));
                }
                if (cell.has("p" + Cell.CALIBRATED) && cell.get("p" + Cell.CALIBRATED) != cell.get("bootstrap.p")) {
                    row.group("Calibrated").put("$p$", Entries.value(cell, "p"));
                }
                row.group("")
                        .put(
                                "Choice",
                                choice.shown("rank") == rank
                                        ? Entries.flagged(choice, Entries.value(choice, "rank", Style.COUNT))
                                        : TableEntry.BLANK);
            }
        });
        ModelNotes.add(table, findings, Options::model, FcvarOptions::describe);
        table.note("fcvar.model.initial-values-column")
                .note(
                        "fcvar.rank.tests",
                        findings.setting(options -> options.model().level()));
        var resampled = findings.where(run -> run.options().bootstrap() > 0);
        if (!resampled.runs().isEmpty()) {
            table.note(
                    findings.calibrated() ? "fcvar.tests.replicates" : "fcvar.rank.bootstrap-chooses",
                    resampled.setting(Options::bootstrap));
        }
        TestCells.note(table, findings);
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        var rivalled = findings.where(run -> run.cells().stream().anyMatch(cell -> cell.has("other.1.d")));
        if (!rivalled.runs().isEmpty()) {
            exhibits.add(rivalled.table(
                            "maxima",
                            Text.of("Other local maxima of the likelihood in the rank tests"),
                            (run, rows) -> {
                                for (int rank = 0;
                                        rank <= run.options().model().series().size();
                                        rank++) {
                                    int shown = rank;
                                    FcvarCells.otherMaxima(
                                            run.cell(RANK.is(rank)),
                                            () -> rows.get().stub("$r$", shown));
                                }
                            })
                    .note("fcvar.estimates.other-maxima")
                    .build());
        }
        return exhibits;
    }
}
