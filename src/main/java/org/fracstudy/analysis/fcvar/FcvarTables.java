package org.fracstudy.analysis.fcvar;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.fcvar.FcvarAnalysis.Options;
import org.fracstudy.analysis.fcvar.FcvarAnalysis.Part;
import org.fracstudy.method.fcvar.Deterministics;

/** The tables of one {@code fcvar} entry. */
record FcvarTables(Findings<Options> findings) {
    List<Exhibit> estimates() {
        boolean small = findings.runs().stream()
                .allMatch(run -> fitsOneRow(run.options().fit(), run.cell()));
        return small || findings.successes().isEmpty()
                ? List.of(estimates(small))
                : List.of(estimates(false), equations());
    }

    List<Exhibit> otherMaxima() {
        var rivalled = findings.where(run -> run.cell().has("other.1.d"));
        return rivalled.runs().isEmpty()
                ? List.of()
                : List.of(rivalled.table(
                                "maxima",
                                Text.of("Other local maxima of the FCVAR likelihood"),
                                (run, rows) -> FcvarCells.otherMaxima(run.cell(), rows))
                        .note("fcvar.estimates.other-maxima")
                        .build());
    }

    private static boolean fitsOneRow(FitOptions fit, Cell cell) {
        FcvarOptions model = fit.model();
        return model.series().size() == 2
                && model.lags().map(lags -> lags <= 1, rule -> false)
                && fit.rank().map(rank -> rank == 1, rule -> cell.get("rank") == 1)
                && fit.restrictions().isEmpty()
                && model.dummies().names().isEmpty()
                && (model.deterministic() == Deterministics.NONE || model.deterministic() == Deterministics.LEVEL);
    }

    private Table estimates(boolean small) {
        var table = ModelNotes.table(findings, Options::fit, "", Text.of("FCVAR estimates"), (run, rows) -> {
            Cell cell = run.cell();
            var row = rows.get()
                    .put("$d$", Entries.flagged(cell, Entries.estimate(cell, "d")))
                    .put("$b$", Entries.estimate(cell, "b"));
            row.put("$d - b$", Entries.estimate(cell, "d-b"));
            if (!small) {
                row.put("$r$", Entries.value(cell, "rank", Style.COUNT))
                        .put("$k$", Entries.value(cell, "lags", Style.COUNT));
                row.put("$\\ln L$", Entries.value(cell, "loglik"));
                row.put("AIC", Entries.value(cell, "aic")).put("BIC", Entries.value(cell, "bic"));
                return;
            }
            if (run.options().fit().beta().isEmpty()) {
                row.put("$\\beta_2$", Entries.estimate(cell, "beta.2.1"));
            }
            row.put("$\\alpha_1$", Entries.estimate(cell, "alpha.1.1"))
                    .put("$\\alpha_2$", Entries.estimate(cell, "alpha.2.1"));
            for (int k = 0; k < 4 && cell.has("gamma1.1.1"); k++) {
                int i = k / 2 + 1;
                int j = k % 2 + 1;
                row.put(Text.of("$\\gamma_{%s%s}$", i, j), Entries.estimate(cell, "gamma1." + i + "." + j));
            }
            for (int i = 1; cell.has("mu." + i); i++) {
                row.put(Text.of("$\\mu_%s$", i), Entries.estimate(cell, "mu." + i));
            }
        });
        ModelNotes.add(table, findings, Options::fit);
        if (small) {
            if (findings.runs().stream().anyMatch(run -> run.cell().has("gamma1.1.1"))) {
                table.note("fcvar.estimates.gamma");
            }
            if (findings.runs().stream()
                    .anyMatch(run -> run.options().fit().beta().isEmpty())) {
                table.note("fcvar.estimates.beta");
            }
        }
        return noteErrors(table).build();
    }

    private TableBuilder noteErrors(TableBuilder table) {
        return table.note(
                "fcvar.errors.note",
                findings.setting(options -> Text.worded(
                        switch (options.fit().model().standardErrors()) {
                            case HESSIAN -> "fcvar.errors.hessian";
                            case ROBUST -> "fcvar.errors.robust";
                            case JOINT -> "fcvar.errors.joint";
                        })));
    }

    /** A row for each equation, which serves any dimension, lag and rank. */
    private Table equations() {
        var table = findings.table("equations", Text.of("FCVAR coefficients by equation"), (run, rows) -> {
            Cell cell = run.cell();
            List<SeriesName> series = run.options().fit().model().series();
            for (int i = 1; i <= series.size(); i++) {
                var row = rows.get().stub("Equation", run.sample().labelOf(series.get(i - 1)));
                if (cell.failure() != null) {
                    row.fail(cell.failure());
                }
                for (String matrix : List.of("beta", "alpha")) {
                    for (int j = 1; cell.has(matrix + "." + i + "." + j); j++) {
                        String symbol = "$\\" + matrix + (cell.get("rank") == 1 ? "$" : "_{" + j + "}$");
                        row.put(symbol, Entries.estimate(cell, matrix + "." + i + "." + j));
                    }
                }
                for (String term : List.of("mu", "xi")) {
                    if (cell.has(term + "." + i)) {
                        row.put("$\\" + term + "$", Entries.estimate(cell, term + "." + i));
                    }
                }
                for (var dummy : run.options()
                        .fit()
                        .model()
                        .dummies()
                        .labels(run.sample())
                        .entrySet()) {
                    row.put(Text.plain(dummy.getValue()), Entries.estimate(cell, dummy.getKey() + "." + i));
                }
                for (int lag = 1; cell.has("gamma" + lag + ".1.1"); lag++) {
                    row.group("$\\Gamma_{%s}$", lag);
                    for (int j = 1; j <= series.size(); j++) {
                        row.put(
                                run.sample().titleOf(series.get(j - 1)),
                                Entries.estimate(cell, "gamma" + lag + "." + i + "." + j));
                    }
                }
            }
            if (cell.has("rho.1")) {
                var row = rows.get().stub("Equation", Text.of("Constant $\\rho$"));
                for (int j = 1; cell.has("rho." + j); j++) {
                    row.put(
                            "$\\beta" + (cell.get("rank") == 1 ? "$" : "_{" + j + "}$"),
                            Entries.estimate(cell, "rho." + j));
                }
            }
        });
        if (findings.runs().stream()
                .anyMatch(run -> run.options().fit().model().dummies().seasons() != null)) {
            table.note("fcvar.estimates.seasons");
        }
        noteErrors(table);
        if (findings.runs().stream().anyMatch(run -> run.cell().has("beta.1.1"))) {
            table.note("fcvar.estimates.fixed-parameter");
        }
        return table.build();
    }

    Table diagnostics() {
        boolean alone =
                findings.runs().stream().anyMatch(run -> !run.options().show().contains(Part.ESTIMATES));
        var table =
                ModelNotes.table(findings, Options::fit, "diagnostics", Text.of("FCVAR diagnostics"), (run, rows) -> {
                    Cell cell = run.cell();
                    TableEntry likelihood = Entries.value(cell, "loglik");
                    var row = rows.get().put("$\\ln L$", alone ? Entries.flagged(cell, likelihood) : likelihood);
                    if (run.options().tested()) {
                        row.group("Restrictions")
                                .put("LR", Entries.test(cell, "lr", "lr.p"))
                                .put("df", Entries.value(cell, "lr.df", Style.COUNT))
                                .put("$p$", Entries.value(cell, "lr.p"));
                        if (cell.has("lr.p" + Cell.CALIBRATED)) {
                            row.put("Asymptotic $p$", Entries.asPublished(cell, "lr.p", Style.P_VALUE));
                        }
                    }
                    if (FullBootstraps.addsToCalibration(cell)) {
                        row.put("Bootstrap $p$", Entries.value(cell, "bootstrap.p"));
                    }
                    row.group("Roots").put("Least", Entries.estimate(cell, "least-modulus"));
                    row.put(
                            "Stable",
                            cell.ok()
                                    ? TableEntry.words(cell.get("stable") == 1 ? "yes" : "no")
                                    : Entries.estimate(cell, "stable"));
                    for (String statistic : List.of("q.p", "q-squares.p")) {
                        row.group(statistic.equals("q.p") ? "Residuals" : "Squares");
                        for (SeriesName series : run.options().fit().model().series()) {
                            row.put(
                                    run.sample().titleOf(series),
                                    Entries.value(run.cell(series, FcvarAnalysis.RESIDUALS), statistic, Style.P_VALUE));
                        }
                    }
                });
        if (alone) {
            ModelNotes.add(table, findings, Options::fit);
        } else {
            table.note(ModelNotes.initialValuesOf(findings, Options::fit));
        }
        findings.runs().stream()
                .filter(run -> run.options().bootstrap() > 0)
                .forEach(run ->
                        table.note("fcvar.tests.replicates", run.options().bootstrap()));
        for (Run<Options> run : findings.runs()) {
            String larger = run.options().against();
            if (larger != null) {
                table.note("fcvar.tests.against-model", larger);
            }
        }
        TestCells.note(table, findings);
        if (findings.runs().stream()
                .anyMatch(
                        run -> run.options().fit().restricted() && run.options().against() == null)) {
            table.note("fcvar.tests.all-restrictions");
            ModelNotes.addWidening(table, findings, Options::fit);
        }
        table.note("fcvar.diagnostics.least-root");
        table.note("fcvar.diagnostics.ljung-box", findings.setting(Options::residualLags));
        if (findings.calibrated()) {
            table.note("fcvar.diagnostics.calibration");
        }
        return table.build();
    }
}
