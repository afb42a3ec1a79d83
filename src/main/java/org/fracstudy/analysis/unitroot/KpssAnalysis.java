package org.fracstudy.analysis.unitroot;

import java.util.List;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.unitroot.Kpss;
import org.fracstudy.option.Option;

/** The KPSS test of stationarity. */
public final class KpssAnalysis extends Analysis<KpssAnalysis.Options> {

    private static final Setting<Integer> LAGS = Setting.withSymbol("lags", Integer.class, "lags");
    private static final Setting<Kpss.Lags> RULE = Setting.bare("lags", Kpss.Lags.class);

    public record Options(
            @Option(doc = "The series to test.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = "The deterministic terms.", inline = true)
            DeterministicOptions terms,

            @Option(
                    doc = "Lags of the Bartlett kernel: `short` is 3√T/13 and `long` 10√T/14, rounded.",
                    fallback = "[short, long]",
                    min = 0,
                    minItems = 1)
            List<ValueOrRule<Integer, Kpss.Lags>> lags) {
        public Options {
            terms.requireConstant();
        }
    }

    public KpssAnalysis() {
        super(
                "kpss",
                Options.class,
                UnitRootAnalysis.STATISTICS,
                "The test of stationarity by Kwiatkowski, Phillips, Schmidt and Shin.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        for (SeriesName series : options.series()) {
            Kpss base = Kpss.withDefaults().with(options.terms().of(series));
            for (ValueOrRule<Integer, Kpss.Lags> lags : options.lags()) {
                out.cell(series, spec(lags), cell -> {
                    Kpss method = lags.map(base::withLags, base::with);
                    double[] x = sample.values(series);
                    var result = method.test(x);
                    cell.putTest(
                                    TestKeys.PLAIN,
                                    result.test(),
                                    Text.worded("unitroot.kpss.calibration"),
                                    bootstrap -> result.test()
                                            .calibratedBy(sample.shared(
                                                    TestResult.class,
                                                    List.of(
                                                            Kpss.class,
                                                            series,
                                                            options.terms().of(series)),
                                                    () -> method.calibrate(x, bootstrap))))
                            .put("lags", result.lags());
                    DeterministicOptions.record(cell, options.terms().of(series));
                });
            }
        }
    }

    private static Spec spec(ValueOrRule<Integer, Kpss.Lags> lags) {
        return lags.map(LAGS::is, RULE::is);
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("KPSS tests"), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                var row = rows.get().stub("Series", run.sample().labelOf(series));
                row.put(
                        "Terms",
                        DeterministicOptions.entry(run.options().terms().of(series)));
                row.put(
                        "5%",
                        Entries.value(run.cell(series, spec(run.options().lags().get(0))), "cv5", Style.ESTIMATE));
                for (ValueOrRule<Integer, Kpss.Lags> lags : run.options().lags()) {
                    Cell cell = run.cell(series, spec(lags));
                    row.group(
                                    "%s",
                                    lags.<String>map(
                                            count -> "Lag " + count,
                                            rule -> rule == Kpss.Lags.SHORT ? "Short lag" : "Long lag"))
                            .put("$\\ell$", Entries.value(cell, "lags", Style.COUNT))
                            .put("$\\eta$", Entries.flagged(cell, Entries.test(cell, "statistic", "p")))
                            .put("$p$", Entries.asPublished(cell, "p", Style.P_VALUE));
                }
                if (findings.calibrated()) {
                    Cell first = run.cell(series, spec(run.options().lags().get(0)));
                    row.group("Prewhitened").put("$p$", Entries.value(first, "p" + Cell.CALIBRATED, Style.P_VALUE));
                }
            }
        });
        table.note("unitroot.kpss.null-hypothesis").note("unitroot.terms");
        table.note("unitroot.bartlett-kernel");
        table.note("unitroot.kpss.critical-values");
        table.note("unitroot.kpss.interpolated");
        return List.of(table.build());
    }
}
