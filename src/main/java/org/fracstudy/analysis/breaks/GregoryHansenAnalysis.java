package org.fracstudy.analysis.breaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.analysis.cointegration.KernelOptions;
import org.fracstudy.analysis.cointegration.NoCointegration;
import org.fracstudy.analysis.cointegration.RegressionOptions;
import org.fracstudy.analysis.cointegration.TabulatedTest;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.breaks.BreakTest;
import org.fracstudy.method.breaks.GregoryHansen;
import org.fracstudy.method.breaks.GregoryHansen.Model;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.option.Option;

/** The Gregory–Hansen tests of cointegration with a break. */
public final class GregoryHansenAnalysis extends Analysis<GregoryHansenAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of(
                    "{adf,zt,za} {adf,zt,za}.{p,cv1,cv5,cv10,break} table-length lags max-lags bandwidth")
            .and("{before,after}.constant {before,after}.beta.# trend")
            .andWords("model {adf,zt,za}.dates");
    private static final List<String> TESTS = List.of("adf", "zt", "za");
    private static final List<String> SYMBOLS = List.of("$\\mathrm{ADF}^*$", "$Z_t^*$", "$Z_\\alpha^*$");

    public record Options(
            @Option(doc = "The dependent series, then its regressors.", minItems = 2, maxItems = 12, fixed = true)
            List<SeriesName> series,

            @Option(
                    doc = "A shift in the `level`, the same with a `trend`, or a `regime` shift in level and slopes.",
                    fallback = "[level, trend, regime]",
                    minItems = 1)
            List<Model> models,

            @Option(doc = "The lags of the ADF statistic.", inline = true)
            BreakSearchOptions search,

            @Option(doc = "The long-run variance of Zt and Zα.", inline = true)
            KernelOptions smoothing,

            @Option(doc = BreakSearchOptions.TRIM, fallback = "0.15", min = 0.01, max = 0.45)
            double trim) {
        GregoryHansen method() {
            return GregoryHansen.withDefaults()
                    .with(search.choice())
                    .with(smoothing.estimator())
                    .withTrim(trim);
        }
    }

    public GregoryHansenAnalysis() {
        super(
                "gregory-hansen",
                Options.class,
                STATISTICS,
                "The Gregory–Hansen tests of cointegration with one break at an unknown date.");
    }

    private static String words(Model model) {
        return model == Model.TREND ? "level shift and trend" : ConfigNames.of(model) + " shift";
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        double[][] x = sample.values(options.series());
        double[][] regressors = Arrays.copyOfRange(x, 1, x.length);
        out.expect(options.models().size());
        for (Model model : options.models()) {
            GregoryHansen test = options.method().with(model);
            out.cell(options.search().spec(model), cell -> {
                var result = test.test(x[0], regressors);
                List<TestKeys> keys = TESTS.stream().map(TestKeys::named).toList();
                List<BreakTest> tests = List.of(result.adf(), result.zt(), result.za());
                cell.putTests(
                        keys,
                        tests.stream().map(BreakTest::test).toList(),
                        Text.worded("core.calibration.random-walks"),
                        bootstrap -> test.calibrate(result, x[0], regressors, bootstrap));
                for (int i = 0; i < tests.size(); i++) {
                    BreakSearchOptions.record(
                            cell,
                            keys.get(i),
                            tests.get(i),
                            sample.timeline(),
                            "breaks.caution.outside-table.gregory-hansen");
                }
                cell.put("lags", result.adf().lags())
                        .put("max-lags", result.adf().maxLags())
                        .put("bandwidth", result.bandwidth())
                        .putWords("model", words(model));
                var relation = test.relation(result.adf().breaks().get(0), x[0], regressors);
                put(cell, "before", relation.before());
                put(cell, "after", relation.after());
                if (model == Model.TREND) {
                    cell.put("trend", relation.trend());
                }
            });
        }
    }

    private static void put(Cell cell, String regime, double[] coefficients) {
        for (int i = 0; i < coefficients.length; i++) {
            cell.put(regime + (i == 0 ? ".constant" : ".beta." + i), coefficients[i]);
        }
    }

    private static Exhibit relations(Findings<Options> findings) {
        return findings.table(
                        "relation",
                        RegressionOptions.caption(
                                "The Gregory–Hansen relation, before and after its shift, of",
                                findings,
                                Options::series),
                        (run, rows) -> {
                            List<SeriesName> series = run.options().series();
                            for (Model model : run.options().models()) {
                                Cell cell = run.cell(run.options().search().spec(model));
                                var row = rows.get()
                                        .stub("Model", words(model))
                                        .put("Date", Entries.words(cell, "adf.dates"));
                                for (int i = 0; i < series.size(); i++) {
                                    String name = i == 0 ? ".constant" : ".beta." + i;
                                    row.group(
                                                    "%s",
                                                    i == 0
                                                            ? "Constant"
                                                            : run.sample().labelOf(series.get(i)))
                                            .put("Before", Entries.value(cell, "before" + name, Style.ESTIMATE))
                                            .put("After", Entries.value(cell, "after" + name, Style.ESTIMATE));
                                }
                                if (model == Model.TREND) {
                                    row.group("").put("Trend", Entries.value(cell, "trend", Style.SCIENTIFIC));
                                }
                            }
                        })
                .note("breaks.gregory-hansen.relation")
                .build();
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        Options options = run.options();
        var tests = new ArrayList<Contribution<?>>();
        for (Model model : options.models()) {
            for (int i = 0; i < TESTS.size(); i++) {
                var test = new NoCointegration(
                        options.series(), TestKeys.named(TESTS.get(i)), "Gregory–Hansen", SYMBOLS.get(i), words(model));
                tests.add(new Contribution<>(run, run.cell(options.search().spec(model)), test));
            }
        }
        return tests;
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var panels = new ArrayList<Panel>();
        var table = findings.table(
                "", RegressionOptions.caption("Gregory–Hansen tests of", findings, Options::series), (run, rows) -> {
                    for (Model model : run.options().models()) {
                        Cell cell = run.cell(run.options().search().spec(model));
                        for (int i = 0; i < TESTS.size(); i++) {
                            String name = TESTS.get(i);
                            var row = rows.get()
                                    .stub("Model", i == 0 ? words(model) : "")
                                    .stub("Statistic", Text.of(SYMBOLS.get(i)));
                            row.put("Date", Entries.words(cell, name + ".dates"))
                                    .put("$k$", i == 0 ? Entries.value(cell, "lags", Style.COUNT) : TableEntry.BLANK)
                                    .put(
                                            "Bandwidth",
                                            i == 1
                                                    ? Entries.value(cell, "bandwidth", Style.STATISTIC)
                                                    : TableEntry.BLANK);
                            TabulatedTest.put(row, "Value", cell, name, name + ".");
                        }
                        if (cell.ok()) {
                            panels.add(BreakSearchOptions.panel(
                                    BreakSearchOptions.title(findings, run.sample(), words(model)),
                                    run.sample(),
                                    cell,
                                    "adf.cv5",
                                    TESTS.subList(0, 2),
                                    List.of("ADF", "Zt")));
                        }
                    }
                });
        table.note("core.null-hypothesis.no-cointegration")
                .note(
                        "core.long-run-variance",
                        findings.setting(options -> options.smoothing().words()));
        BreakSearchOptions.note(table, findings, Options::search, Options::trim);
        if (findings.runs().stream()
                .anyMatch(run -> run.options().method().isCoarse(run.sample().size()))) {
            table.note("breaks.gregory-hansen.coarse");
        }
        var exhibits = new ArrayList<Exhibit>(List.of(table.build(), relations(findings)));
        exhibits.addAll(findings.figures(
                "dates",
                Text.of("The Gregory–Hansen statistics at each candidate date"),
                panels,
                BreakSearchOptions.columns(panels),
                Scales.SHARED_Y,
                Text.worded("breaks.gregory-hansen.figure")));
        return exhibits;
    }
}
