package org.fracstudy.analysis.connectivity;

import java.util.List;
import org.fracstudy.analysis.connectivity.ConnectivityAnalysis.Options;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.memory.Bandwidths;
import org.fracstudy.method.connectivity.Connectivity.Case;

/** The tables of the connectivity analysis. */
final class ConnectivityTables {
    private ConnectivityTables() {}

    static List<Exhibit> of(Findings<Options> findings) {
        var memory = estimates(
                findings,
                "",
                "Bivariate local Whittle estimates",
                List.of(Parameter.BETA, Parameter.D1, Parameter.D2, Parameter.GAP, Parameter.PHASE, Parameter.RHO2));
        memory.note("connectivity.estimates.series", pairs(findings));
        memory.note("connectivity.estimates.cointegrated-memory");
        memory.note("connectivity.estimates.coherence");
        var spectrum = estimates(
                findings,
                "spectrum",
                "The spectral matrix near frequency zero, in both parametrisations",
                List.of(Parameter.OMEGA11, Parameter.OMEGA22, Parameter.OMEGA12, Parameter.R1, Parameter.R2));
        spectrum.note("connectivity.estimates.spectrum");
        return List.of(
                memory.build(),
                spectrum.build(),
                tests(findings).build(),
                shares(findings).build());
    }

    private static Text pairs(Findings<Options> findings) {
        return Text.list(
                findings.runs().stream()
                        .map(run -> run.sample().labelsOf(run.options().series()))
                        .distinct()
                        .toList(),
                "or");
    }

    private static TableBuilder estimates(
            Findings<Options> findings, String part, String caption, List<Parameter> parameters) {
        var table = findings.table(part, Text.of(caption), (run, rows) -> {
            for (double bandwidth : run.options().bandwidths()) {
                for (Spec model : List.of(Spec.NONE, ConnectivityAnalysis.COINTEGRATED)) {
                    Cell cell = run.cell(Bandwidths.spec(bandwidth).and(model));
                    var row = rows.get()
                            .stub("Bandwidth", model.isEmpty() ? Bandwidths.title(bandwidth) : "")
                            .stub("Model", model.isEmpty() ? Text.of("$\\beta = 0$") : "Cointegrated")
                            .put("$m$", Entries.flagged(cell, Entries.value(cell, "m", Style.COUNT)));
                    parameters.forEach(parameter -> row.put(parameter.symbol, parameter.entry(cell)));
                }
            }
        });
        return table.note("core.standard-errors");
    }

    private static TableBuilder tests(Findings<Options> findings) {
        var table =
                findings.table("tests", Text.of("Tests of connectivity and cointegration: $p$-values"), (run, rows) -> {
                    for (double bandwidth : run.options().bandwidths()) {
                        Spec spec = Bandwidths.spec(bandwidth);
                        Cell cointegrated = run.cell(spec.and(ConnectivityAnalysis.COINTEGRATED));
                        rows.get()
                                .stub("Bandwidth", Bandwidths.title(bandwidth))
                                .group("$\\beta = 0$")
                                .put("Wald", Entries.value(cointegrated, "beta.p"))
                                .put("LR", Entries.flagged(cointegrated, Entries.value(cointegrated, "lr.p")))
                                .group("No connectivity")
                                .put("(1)", Entries.value(run.cell(spec), "p", Style.P_VALUE))
                                .put("(2)", Entries.value(cointegrated, "adjusted.p"))
                                .put("(3)", Entries.value(cointegrated, "p"))
                                .group("")
                                .put(
                                        "Verdict",
                                        Entries.words(run.cell(spec.and(ConnectivityAnalysis.VERDICT)), "verdict"));
                    }
                });
        table.note("connectivity.tests.statistics");
        return table.note(
                findings.calibrated() ? "connectivity.tests.verdict-by-lr" : "connectivity.tests.verdict-by-wald");
    }

    private static TableBuilder shares(Findings<Options> findings) {
        var table = findings.table("shares", Text.of("How the verdict depends on the bandwidth"), (run, rows) -> {
            Cell cell = run.cell(ConnectivityAnalysis.SCAN);
            var row = rows.get()
                    .group("Bandwidths $m$")
                    .put("Number", Entries.value(cell, "count", Style.COUNT))
                    .put("From", Entries.value(cell, "from", Style.COUNT))
                    .put("To", Entries.value(cell, "to", Style.COUNT));
            row.group("Verdict");
            for (Case verdict : Case.values()) {
                row.put(VerdictNames.label(verdict), Entries.value(cell, VerdictNames.share(verdict), Style.STATISTIC));
            }
            row.group("Rejects $\\beta = 0$")
                    .put("Wald", Entries.value(cell, "share.wald", Style.STATISTIC))
                    .put("LR", Entries.value(cell, "share.lr", Style.STATISTIC));
        });
        return table.note(
                "connectivity.scan.shares",
                findings.setting(options -> Text.worded(
                        "connectivity.scan.range",
                        options.scan().get(0),
                        options.scan().get(1))));
    }
}
