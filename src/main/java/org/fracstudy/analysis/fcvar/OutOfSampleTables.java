package org.fracstudy.analysis.fcvar;

import java.util.List;
import java.util.function.Supplier;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.fcvar.FcvarOutOfSampleAnalysis.Options;
import org.fracstudy.analysis.fcvar.FcvarOutOfSampleAnalysis.Rival;

/** The tables of an {@code fcvar-out-of-sample} entry. */
final class OutOfSampleTables {
    private OutOfSampleTables() {}

    static List<Exhibit> of(Findings<Options> findings) {
        var table = ModelNotes.table(
                findings,
                Options::fit,
                "",
                Text.of("Out-of-sample errors of the FCVAR, relative to those of its rivals"),
                (run, rows) -> {
                    run.options().targets().keySet().forEach(target -> rowsOf(run, target, rows));
                });
        table.note("fcvar.out-of-sample.ratios")
                .note(
                        findings.calibrated()
                                ? "fcvar.out-of-sample.calibrated-marks"
                                : "fcvar.out-of-sample.published-marks");
        ModelNotes.add(table, findings, Options::fit);
        table.note("fcvar.out-of-sample.holdout", findings.setting(Options::holdout));
        for (Run<Options> run : findings.runs()) {
            Integer every = run.options().refitEvery();
            table.note(
                    every == null
                            ? Text.worded("fcvar.out-of-sample.fitted-once")
                            : Text.worded("fcvar.out-of-sample.refitted", every));
            Integer lags = run.options().vecmLags();
            table.note(
                    "fcvar.out-of-sample.vecm",
                    lags == null ? Text.worded("fcvar.out-of-sample.same-lags") : Text.of("$k = %s$", lags));
        }
        Findings<Options> combined =
                findings.where(run -> !run.options().combinations().isEmpty());
        if (!combined.runs().isEmpty()) {
            table.note(
                    "fcvar.out-of-sample.univariate",
                    combined.setting(options -> Text.of(
                            "ARFIMA$(%s, d, %s)$",
                            options.arfima().get(0), options.arfima().get(1))),
                    combined.setting(options -> Text.list(options.har(), "and")));
        }
        Findings<Options> nested = findings.where(run -> run.options().clarkWest());
        return nested.successes().isEmpty() ? List.of(table.build()) : List.of(table.build(), clarkWest(nested));
    }

    private static Exhibit clarkWest(Findings<Options> findings) {
        var table = findings.table(
                "clark-west", Text.of("Clark–West tests of the FCVAR against nested rivals"), (run, rows) -> {
                    for (String target : run.options().targets().keySet()) {
                        for (Rival rival : List.of(Rival.VECM, Rival.WALK)) {
                            var row = named(rows.get(), run, target, rival);
                            for (int horizon : run.options().horizons()) {
                                Cell cell =
                                        run.cell(new SeriesName(target), FcvarOutOfSampleAnalysis.HORIZON.is(horizon));
                                row.group("$h = %s$", horizon)
                                        .put("CW", Entries.test(cell, rival.key + ".cw", rival.key + ".cw.p"))
                                        .put("$p$", Entries.value(cell, rival.key + ".cw.p"));
                            }
                        }
                    }
                });
        table.note("fcvar.out-of-sample.clark-west");
        if (findings.calibrated()) {
            table.note("fcvar.out-of-sample.clark-west-calibration");
        }
        if (findings.runs().stream()
                .flatMap(run -> run.cells().stream())
                .anyMatch(cell -> cell.ok() && !cell.has("vecm.cw"))) {
            table.note("fcvar.out-of-sample.not-nested");
        }
        return table.build();
    }

    private static TableBuilder.Row named(TableBuilder.Row row, Run<Options> run, String target, Rival rival) {
        return row.stub("Series", rival == Rival.VECM ? run.sample().labels().getOrDefault(target, target) : "")
                .stub("Rival", rival.label);
    }

    /** A row for each rival of one series or combination. */
    private static void rowsOf(Run<Options> run, String target, Supplier<TableBuilder.Row> rows) {
        boolean combination = run.options().combinations().containsKey(target);
        for (Rival rival : combination ? List.of(Rival.values()) : List.of(Rival.VECM, Rival.WALK)) {
            var row = named(rows.get(), run, target, rival);
            for (int horizon : run.options().horizons()) {
                Cell cell = run.cell(new SeriesName(target), FcvarOutOfSampleAnalysis.HORIZON.is(horizon));
                String ratio = rival.key + ".ratio";
                row.put(
                        Text.of("$h = %s$", horizon),
                        cell.has(ratio)
                                ? new TableEntry.Value(
                                        cell.get(ratio),
                                        Style.ESTIMATE,
                                        List.of(),
                                        cell.significance(rival.key + ".p"),
                                        rival == Rival.VECM ? cell.cautions() : List.of())
                                : Entries.estimate(cell, ratio));
            }
        }
    }
}
