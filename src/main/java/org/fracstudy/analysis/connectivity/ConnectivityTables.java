package org.fracstudy.analysis.connectivity;

import java.util.List;
import org.fracstudy.analysis.connectivity.ConnectivityAnalysis.Options;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.exhibit.Entry;
import org.fracstudy.analysis.exhibit.Entry.Style;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableBuilder;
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
        memory.note("The first and second series are %s.", pairs(findings));
        memory.note("In the cointegrated model, $d_1$ is the memory of the first less $\\beta$ times the second.");
        var spectrum = estimates(
                findings,
                "spectrum",
                "The spectral matrix near frequency zero, in both parametrisations",
                List.of(Parameter.OMEGA11, Parameter.OMEGA22, Parameter.OMEGA12, Parameter.R1, Parameter.R2));
        spectrum.note("$r_1 + ir_2 = \\omega_{12}e^{-i\\phi}$. The periodogram is divided by $T$, not by $2\\pi T$.");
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
        return table.note("Standard errors are in brackets.");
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
                                .put("Wald", Entries.value(cointegrated, "beta.p", Style.P_VALUE))
                                .put(
                                        "LR",
                                        Entries.flagged(
                                                cointegrated, Entries.value(cointegrated, "lr.p", Style.P_VALUE)))
                                .group("No connectivity")
                                .put("(1)", Entries.value(run.cell(spec), "p", Style.P_VALUE))
                                .put("(2)", Entries.value(cointegrated, "adjusted.p", Style.P_VALUE))
                                .put("(3)", Entries.value(cointegrated, "p", Style.P_VALUE))
                                .group("")
                                .put(
                                        "Verdict",
                                        Entries.words(run.cell(spec.and(ConnectivityAnalysis.VERDICT)), "verdict"));
                    }
                });
        table.note("Test (1) is $2m\\hat\\rho^2$ in the model with $\\beta = 0$, and (2) the adjusted test in the "
                + "cointegrated model. Test (3) is $2m\\hat\\rho^2$ in the cointegrated model, which "
                + "rejects too often.");
        table.note("The Wald test rejects too often when the memories are equal.");
        return table.note(
                "The verdict follows the %s test, and then (2) if it rejects and (1) if not, all at 5%.",
                findings.calibrated() ? "LR" : "Wald");
    }

    private static TableBuilder shares(Findings<Options> findings) {
        var table = findings.table("shares", Text.of("How the verdict depends on the bandwidth"), (run, rows) -> {
            Cell cell = run.cell(ConnectivityAnalysis.SCAN);
            var row = rows.get()
                    .group("Bandwidths $m$")
                    .put("Number", Entries.value(cell, "count", Style.COUNT))
                    .put("From", Entries.value(cell, "from", Style.COUNT))
                    .put("To", Entries.value(cell, "to", Style.COUNT));
            for (Case verdict : Case.values()) {
                Entry share = Entries.value(cell, VerdictNames.share(verdict), Style.STATISTIC);
                row.group(VerdictNames.cointegrated(verdict) ? "Cointegrated" : "Not cointegrated")
                        .put(VerdictNames.connected(verdict) ? "Connected" : "Not", share);
            }
            row.group("").put("LR rejects", Entries.value(cell, "share.lr", Style.STATISTIC));
        });
        return table.note(
                "Shares of the bandwidths, which are evenly spaced in $\\ln m$ from %s, with at least 8 frequencies "
                        + "and fewer than $T/2$.",
                findings.setting(options -> Text.of(
                        "$T^{%s}$ to $T^{%s}$",
                        options.scan().get(0), options.scan().get(1))));
    }
}
