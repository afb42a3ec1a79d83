package org.fracstudy.analysis.breaks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.fracstudy.analysis.cointegration.TabulatedTest;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.breaks.BreakTest;
import org.fracstudy.method.breaks.Shift;
import org.fracstudy.option.ConfigNames;

/** A unit root test with breaks, run on several series in several variants. */
abstract class UnitRootBreakAnalysis<O extends Record & UnitRootBreakAnalysis.Settings> extends Analysis<O> {
    private static final Statistics STATISTICS = Statistics.of(
                    "statistic p cv{1,5,10} table-length break break.# lags max-lags")
            .andWords("model dates");
    private final String title;
    private final String outsideTable;

    /** What the tests' options share. */
    interface Settings {
        List<SeriesName> series();

        BreakSearchOptions search();

        double trim();
    }

    interface Calibrator {
        TestResult apply(BreakTest found, double[] x, Bootstrap bootstrap);
    }

    /** One test of each series. */
    record Variant(
            Spec spec,
            Shift shift,
            int breaks,
            Function<double[], BreakTest> test,
            Calibrator calibrated,
            IntPredicate isCoarse) {
        String words() {
            return (breaks == 1 ? "a break in " : "two breaks in ") + changed();
        }

        String changed() {
            return shift == Shift.BOTH ? "intercept and trend" : ConfigNames.of(shift);
        }
    }

    UnitRootBreakAnalysis(String name, Class<O> options, String description, String title, String outsideTable) {
        super(name, options, STATISTICS, description);
        this.title = title;
        this.outsideTable = outsideTable;
    }

    abstract List<Variant> variants(O options);

    @Override
    public final void run(Sample sample, O options, CellRecorder out) {
        out.expect(options.series().size() * variants(options).size());
        for (SeriesName series : options.series()) {
            for (Variant variant : variants(options)) {
                out.cell(series, variant.spec(), cell -> {
                    BreakTest test = variant.test().apply(sample.values(series));
                    cell.putTest(
                            TestKeys.PLAIN,
                            test.test(),
                            Text.worded("core.calibration.random-walks"),
                            bootstrap -> variant.calibrated().apply(test, sample.values(series), bootstrap));
                    BreakSearchOptions.record(cell, TestKeys.PLAIN, test, sample.timeline(), outsideTable);
                    cell.put("lags", test.lags())
                            .put("max-lags", test.maxLags())
                            .putWords("model", variant.words());
                });
            }
        }
    }

    @Override
    public final List<Exhibit> exhibits(Findings<O> findings) {
        var panels = new ArrayList<Panel>();
        var table = findings.table("", Text.of("%s tests of a unit root", title), (run, rows) -> {
            List<Variant> variants = variants(run.options());
            for (SeriesName series : run.options().series()) {
                String label = run.sample().labelOf(series);
                for (Variant variant : variants) {
                    Cell cell = run.cell(series, variant.spec());
                    var row = rows.get().stub("Series", label).stub("Break in", variant.changed());
                    row.put("Date", Entries.words(cell, "dates")).put("$k$", Entries.value(cell, "lags", Style.COUNT));
                    TabulatedTest.put(row, "$\\tau$", cell, "statistic", "");
                    if (cell.ok()) {
                        String name = variants.size() == 1 ? label : label + ", " + variant.words();
                        panels.add(BreakSearchOptions.panel(
                                BreakSearchOptions.title(findings, run.sample(), name),
                                run.sample(),
                                cell,
                                "cv5",
                                List.of("statistic"),
                                List.of("")));
                    }
                }
            }
        });
        BreakSearchOptions.note(
                table.note("core.null-hypothesis.unit-root"), findings, Settings::search, Settings::trim);
        if (findings.runs().stream()
                .anyMatch(run -> variants(run.options()).stream()
                        .anyMatch(
                                variant -> variant.isCoarse().test(run.sample().size())))) {
            table.note("breaks.unit-root.coarse");
        }
        boolean pairs = findings.runs().stream()
                .flatMap(run -> variants(run.options()).stream())
                .anyMatch(variant -> variant.breaks() > 1);
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(findings.figures(
                "dates",
                Text.of("The %s statistic at each candidate date", title),
                panels,
                BreakSearchOptions.columns(panels),
                Scales.SHARED_Y,
                Text.worded(pairs ? "breaks.unit-root.figure-two-breaks" : "breaks.unit-root.figure")));
        return exhibits;
    }
}
