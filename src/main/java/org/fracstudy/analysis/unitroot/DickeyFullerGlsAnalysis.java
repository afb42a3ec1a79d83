package org.fracstudy.analysis.unitroot;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.method.unitroot.DickeyFullerGls;
import org.fracstudy.option.Option;

/** The DF-GLS test on levels and differences. */
public final class DickeyFullerGlsAnalysis extends UnitRootAnalysis<DickeyFullerGlsAnalysis.Options> {
    public record Options(
            @Option(doc = "The series to test.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = "The deterministic terms.", inline = true)
            DeterministicOptions terms,

            @Option(doc = "The lags.", inline = true) DickeyFullerLags lagChoice,
            @Option(doc = DIFFERENCES, fallback = "true") boolean differences)
            implements Subjects {
        public Options {
            terms.requireConstant();
        }
    }

    public DickeyFullerGlsAnalysis() {
        super(
                "df-gls",
                Options.class,
                STATISTICS,
                "The DF-GLS test of Elliott, Rothenberg and Stock, which has more power than `adf` near a unit root.",
                new Names("DF-GLS tests", "$\\tau$", "$k$"));
    }

    @Override
    void fill(Cell cell, double[] x, Deterministic terms, Options options) {
        var method = DickeyFullerGls.withDefaults()
                .with(terms)
                .with(options.lagChoice().method());
        var result = method.test(x);
        cell.putTest(
                        TestKeys.PLAIN,
                        result.test(),
                        Text.worded("core.calibration.random-walks"),
                        bootstrap -> method.calibrate(x, bootstrap))
                .put("lags", result.lags());
    }

    @Override
    void note(TableBuilder table, Findings<Options> findings) {
        table.note(
                "core.lags.note",
                findings.setting(options -> options.lagChoice().describe()));
        table.note("unitroot.dickey-fuller-gls.critical-values");
    }
}
