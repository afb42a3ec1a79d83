package org.fracstudy.analysis.unitroot;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.method.unitroot.PhillipsPerron;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** The Phillips–Perron test on levels and differences. */
public final class PhillipsPerronAnalysis extends UnitRootAnalysis<PhillipsPerronAnalysis.Options> {
    public record Options(
            @Option(doc = "The series to test.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = "The deterministic terms.", inline = true)
            DeterministicOptions terms,

            @Option(doc = "The lags of the long-run variance. By default ⌊4(T/100)^(2/9)⌋.", min = 0, max = 100_000)
            @Nullable
            Integer lags,

            @Option(doc = DIFFERENCES, fallback = "true") boolean differences)
            implements Subjects {}

    public PhillipsPerronAnalysis() {
        super(
                "phillips-perron",
                Options.class,
                STATISTICS,
                "The Phillips–Perron test of a unit root, which corrects for serial correlation by a long-run "
                        + "variance.",
                new Names("Phillips–Perron tests", "$Z_t$", "$\\ell$"));
    }

    @Override
    void fill(Cell cell, double[] x, Deterministic terms, Options options) {
        var base = PhillipsPerron.withDefaults().with(terms);
        Integer lags = options.lags();
        PhillipsPerron method = lags == null ? base : base.withLags(lags);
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
        table.note("unitroot.bartlett-kernel").note("unitroot.mackinnon");
    }
}
