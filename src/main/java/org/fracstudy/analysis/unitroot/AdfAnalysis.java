package org.fracstudy.analysis.unitroot;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.option.Option;

/** The augmented Dickey–Fuller test on levels and differences. */
public final class AdfAnalysis extends UnitRootAnalysis<AdfAnalysis.Options> {
    public record Options(
            @Option(doc = "The series to test.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = "The deterministic terms.", inline = true)
            DeterministicOptions terms,

            @Option(doc = "The lags.", inline = true) DickeyFullerLags lagChoice,
            @Option(doc = DIFFERENCES, fallback = "true") boolean differences)
            implements Subjects {}

    public AdfAnalysis() {
        super(
                "adf",
                Options.class,
                STATISTICS.and("max-lags"),
                "The augmented Dickey–Fuller test of a unit root.",
                new Names("Augmented Dickey–Fuller tests", "$\\tau$", "$k$"));
    }

    @Override
    void fill(Cell cell, double[] x, Deterministic terms, Options options) {
        var method = options.lagChoice().method().with(terms);
        var result = method.test(x);
        cell.putTest(
                        TestKeys.PLAIN,
                        result.test(),
                        Text.worded("core.calibration.random-walks"),
                        bootstrap ->
                                method.forReplicates(x.length, result.lags()).calibrate(x, bootstrap))
                .put("lags", result.lags())
                .put("max-lags", result.maxLags());
    }

    @Override
    void note(TableBuilder table, Findings<Options> findings) {
        table.note(
                "core.lags.note",
                findings.setting(options -> options.lagChoice().describe()));
        table.note("unitroot.mackinnon");
    }
}
