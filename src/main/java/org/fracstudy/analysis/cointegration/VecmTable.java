package org.fracstudy.analysis.cointegration;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ObjDoubleConsumer;
import org.fracstudy.analysis.cointegration.JohansenAnalysis.Options;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cointegration.Johansen;
import org.fracstudy.method.cointegration.Johansen.Case;
import org.fracstudy.method.cointegration.Vecm;
import org.fracstudy.method.cointegration.Vecm.Estimates;

/** The cells and the table of a fitted error-correction model. */
final class VecmTable {
    private static final Spec SPEC = Spec.flag("vecm");
    private static final Spec CALIBRATED_SPEC = SPEC.and(Spec.flag("calibrated"));

    private VecmTable() {}

    /** The model at the rank given or chosen, and again at the calibrated choice if that is another. */
    static void record(Johansen.Result result, Cell choice, Case terms, Options options, CellRecorder out) {
        int published = Objects.requireNonNullElse(options.rank(), (int) choice.get("rank"));
        int shown = Objects.requireNonNullElse(
                options.rank(), choice.shows("rank") ? (int) choice.shown("rank") : published);
        for (int rank : new LinkedHashSet<>(List.of(published, shown))) {
            out.cell(JohansenAnalysis.spec(terms).and(rank == published ? SPEC : CALIBRATED_SPEC), cell -> {
                record(
                        cell.inherit(choice),
                        result.fit(rank),
                        terms,
                        options.dummies().names());
                if (rank == shown && rank > 0 && (rank < options.series().size() || options.rank() != null)) {
                    cell.calibrate(
                            Text.worded("cointegration.johansen.calibration"),
                            cell.values().keySet().stream()
                                    .filter(name -> name.matches("(alpha|beta)\\..*\\.se"))
                                    .toList(),
                            bootstrap -> calibrated(cell, result.calibratedFit(rank, bootstrap), terms));
                }
            });
        }
    }

    private static void calibrated(Cell cell, Vecm model, Case terms) {
        ObjDoubleConsumer<String> put = (name, error) -> {
            if (error > 0) {
                cell.put(name + ".se" + Cell.CALIBRATED, error);
            }
        };
        each(model.beta().standardErrors(), betaNames(model, terms), put);
        each(model.alpha().standardErrors(), (i, j) -> "alpha." + i + "." + j, put);
    }

    private static BiFunction<Integer, Integer, String> betaNames(Vecm model, Case terms) {
        return (i, j) -> (i <= model.covariance().length ? "beta." + i : "beta." + restricted(terms)) + "." + j;
    }

    private static void each(
            double[][] values, BiFunction<Integer, Integer, String> name, ObjDoubleConsumer<String> use) {
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values[i].length; j++) {
                use.accept(name.apply(i + 1, j + 1), values[i][j]);
            }
        }
    }

    private static void record(Cell cell, Vecm model, Case terms, List<String> dummies) {
        int free = model.deterministic().values()[0].length - dummies.size();
        int series = model.covariance().length;
        cell.put("rank", model.alpha().values()[0].length)
                .put("loglik", model.logLikelihood())
                .putWords("case", JohansenAnalysis.words(terms));
        record(cell, model.beta(), betaNames(model, terms));
        record(cell, model.alpha(), (i, j) -> "alpha." + i + "." + j);
        record(
                cell,
                model.deterministic(),
                (i, j) -> (j > free ? dummies.get(j - free - 1) : j == 1 ? "constant" : "trend") + "." + i);
        for (int k = 0; k < model.gamma().size(); k++) {
            String name = "gamma" + (k + 1) + ".";
            record(cell, model.gamma().get(k), (i, j) -> name + i + "." + j);
        }
        record(cell, new Estimates(model.covariance(), new double[series][series]), (i, j) -> "omega." + i + "." + j);
    }

    private static void record(Cell cell, Estimates estimates, BiFunction<Integer, Integer, String> name) {
        for (int i = 0; i < estimates.values().length; i++) {
            for (int j = 0; j < estimates.values()[i].length; j++) {
                String key = name.apply(i + 1, j + 1);
                cell.put(key, estimates.values()[i][j]);
                if (estimates.standardErrors()[i][j] > 0) {
                    cell.put(key + ".se", estimates.standardErrors()[i][j]);
                }
            }
        }
    }

    private static String restricted(Case terms) {
        return terms == Case.RESTRICTED_TREND ? "trend" : "constant";
    }

    /** The long-run part of each model that has one: no table if none has. */
    static List<Exhibit> of(Findings<Options> all) {
        var findings = all.where(run -> !cases(run).isEmpty());
        if (findings.runs().isEmpty()) {
            return List.of();
        }
        var table = findings.table("vecm", Text.of("Long-run relations and adjustment in the VECM"), (run, rows) -> {
            for (Case terms : cases(run)) {
                Cell cell = model(run, terms);
                for (int j = 1; j <= (cell.ok() ? cell.get("rank") : 1); j++) {
                    var row = rows.get().stub("Case", j == 1 ? JohansenAnalysis.words(terms) : "");
                    relation(row, run, cell, terms, j);
                }
            }
        });
        table.note("cointegration.vecm.rows")
                .note(findings.calibrated() ? "cointegration.vecm.calibrated-errors" : "core.standard-errors");
        table.note(
                "cointegration.vecm.rank",
                findings.setting(options -> options.rank() == null
                        ? Text.worded("cointegration.vecm.chosen-rank")
                        : Text.worded("cointegration.vecm.fixed-rank", options.rank())));
        return List.of(table.build());
    }

    private static void relation(TableBuilder.Row row, Run<Options> run, Cell cell, Case terms, int j) {
        List<SeriesName> series = run.options().series();
        for (String name : List.of("beta", "alpha")) {
            row.group(name.equals("beta") ? "Relation $\\beta$" : "Adjustment $\\alpha$");
            for (int i = 1; i <= series.size(); i++) {
                row.put(
                        run.sample().titleOf(series.get(i - 1)),
                        name.equals("beta") && i == 1
                                ? Entries.flagged(cell, Entries.estimate(cell, "beta.1." + j))
                                : Entries.estimate(cell, name + "." + i + "." + j));
            }
            String extra = name + "." + restricted(terms) + "." + j;
            if (name.equals("beta") && cell.has(extra)) {
                row.put(terms == Case.RESTRICTED_TREND ? "Trend" : "Constant", Entries.estimate(cell, extra));
            }
        }
    }

    /** The cases whose model failed, or has a relation that was asked for or is not the trivial one of full rank. */
    private static List<Case> cases(Run<Options> run) {
        Options options = run.options();
        return options.deterministic().stream()
                .filter(terms ->
                        options.vecm() && run.cell(JohansenAnalysis.spec(terms)).ok())
                .filter(terms -> {
                    double rank = model(run, terms).get("rank");
                    return rank != 0
                            && (options.rank() != null
                                    || rank != options.series().size());
                })
                .toList();
    }

    private static Cell model(Run<Options> run, Case terms) {
        Cell choice = run.cell(JohansenAnalysis.spec(terms));
        boolean moved =
                run.options().rank() == null && choice.shows("rank") && choice.shown("rank") != choice.get("rank");
        return run.cell(JohansenAnalysis.spec(terms).and(moved ? CALIBRATED_SPEC : SPEC));
    }
}
