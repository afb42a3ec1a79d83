package org.fracstudy.analysis.breaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.fracstudy.analysis.cointegration.SettingNames;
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
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.breaks.BaiPerron;
import org.fracstudy.method.breaks.BaiPerron.Partition;
import org.fracstudy.method.breaks.BreakIntervals;
import org.fracstudy.method.cointegration.LongRunCovariance;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** The Bai–Perron dates of breaks in a mean or a trend. */
public final class BaiPerronAnalysis extends Analysis<BaiPerronAnalysis.Options> {
    private static final double CONFIDENCE = 0.95;
    private static final Statistics STATISTICS = Statistics.of(
                    "statistic p cv{1,5,10} table-length breaks max-breaks break break.# autocorrelation")
            .and("ssr.# bic.# {earliest,latest}.# further.#.{statistic,p}")
            .andWords("model dates interval.#");

    public record Options(
            @Option(doc = "The series.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(
                    doc = "What each regime has of its own: a `mean`, or a `trend` with its intercept.",
                    fallback = "mean")
            BaiPerron.Model model,

            @Option(
                    doc = "Whether the first differences are dated, as suits a series with a unit root.",
                    fallback = "false")
            boolean differences,

            @Option(
                    doc =
                            "The number of breaks. By default sequential tests choose it, or BIC under `inference: asymptotic`.",
                    min = 1,
                    max = 20)
            @Nullable
            Integer breaks,

            @Option(doc = "The most breaks that may be chosen.", fallback = "5", min = 1, max = 20)
            int maxBreaks,

            @Option(doc = "The least fraction of the sample in a regime.", fallback = "0.15", min = 0.01, max = 0.45)
            double trim) {
        public Options {
            if (breaks != null && (breaks + 1) * trim > 1) {
                throw new IllegalArgumentException(
                        "so many breaks leave no room for regimes of this length. Lower 'breaks' or 'trim'");
            }
        }

        Spec spec() {
            return BreakSearchOptions.MODEL.is(model).andIf(differences, Spec.flag("difference"));
        }

        String words() {
            return "the " + ConfigNames.of(model) + (differences ? " of the differences" : "");
        }
    }

    public BaiPerronAnalysis() {
        super(
                "bai-perron",
                Options.class,
                STATISTICS,
                "Bai and Perron's least-squares dates of several breaks in a mean or a trend.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        Integer fixed = options.breaks();
        var method = BaiPerron.withDefaults()
                .with(options.model())
                .withTrim(options.trim())
                .withMaxBreaks(Objects.requireNonNullElse(fixed, options.maxBreaks()));
        int lost = options.differences() ? 1 : 0;
        for (SeriesName series : options.series()) {
            out.cell(series, options.spec(), cell -> {
                Vectors.requireVariation(sample.values(series));
                double[] x = options.differences() ? Vectors.difference(sample.values(series)) : sample.values(series);
                var result = method.estimate(x);
                Partition published =
                        fixed == null ? result.best() : result.partitions().get(fixed);
                cell.putTest(TestKeys.PLAIN, result.test())
                        .put("breaks", published.breaks().size())
                        .put("max-breaks", result.partitions().size() - 1)
                        .put("autocorrelation", published.autocorrelation())
                        .putWords("model", options.words())
                        .putCurve("dates", Arrays.copyOfRange(sample.timeline().coordinates(), lost, sample.size()))
                        .putCurve("series", x);
                for (Partition each : result.partitions()) {
                    cell.put("ssr." + each.breaks().size(), each.sumOfSquares())
                            .put("bic." + each.breaks().size(), each.bic());
                }
                cell.calibrate(
                        Text.worded("breaks.bai-perron.calibration"),
                        fixed == null ? List.of("p", "breaks") : List.of("p"),
                        bootstrap -> putTests(
                                cell, result, method.sequentialTests(x, result, Cell.LEVEL, bootstrap), fixed == null));
                TabulatedTest.explainMissing(cell, "p", "breaks.caution.outside-table.bai-perron");
                putPartition(cell, "", x, published, sample.timeline(), options);
                if (cell.has("breaks" + Cell.CALIBRATED) || cell.isWithheld("breaks")) {
                    Partition supported =
                            result.partitions().get(cell.shows("breaks") ? (int) cell.shown("breaks") : 0);
                    putPartition(cell, Cell.CALIBRATED, x, supported, sample.timeline(), options);
                } else if (!cell.has("p" + Cell.CALIBRATED) && published.autocorrelation() > 2 / Math.sqrt(x.length)) {
                    cell.caution("breaks.caution.autocorrelation-misleads-test");
                } else if (fixed != null
                        && out.bootstrap().isPresent()
                        && !cell.rejects(fixed == 1 ? "p" : "further." + (fixed - 1) + ".p")) {
                    // An interval takes its break to be real.
                    cell.putWords("interval.1", "");
                }
            });
        }
    }

    private static void putTests(Cell cell, BaiPerron.Result result, List<TestResult> tests, boolean choosing) {
        cell.putTest(TestKeys.PLAIN, result.test().calibratedBy(tests.get(0)));
        for (int m = 1; m < tests.size(); m++) {
            cell.putOwnTest(TestKeys.prefixed("further." + m + "."), tests.get(m));
        }
        if (choosing && tests.get(tests.size() - 1).verdict() instanceof TestResult.NoVerdict none) {
            cell.withhold("breaks", none.reason());
        } else if (choosing) {
            cell.put("breaks" + Cell.CALIBRATED, (double)
                    tests.stream().filter(test -> test.rejects(Cell.LEVEL)).count());
        }
    }

    /** Tables, figures and prose show the partition that was put last. */
    private static void putPartition(
            Cell cell, String twin, double[] x, Partition partition, Timeline time, Options options) {
        int lost = options.differences() ? 1 : 0;
        new BreakRows(partition.breaks().stream().map(row -> row + lost).toList()).putIn(cell, "", twin, time);
        cell.putCurve("fitted", partition.fitted());
        if (options.model() != BaiPerron.Model.MEAN) {
            return;
        }
        var intervals = BreakIntervals.of(x, partition.breaks(), LongRunCovariance.withDefaults(), CONFIDENCE);
        for (int i = 1; i <= intervals.size(); i++) {
            int first = intervals.get(i - 1).first() + lost;
            int last = intervals.get(i - 1).last() + lost;
            cell.putTime("earliest." + i + twin, time, first);
            cell.putTime("latest." + i + twin, time, last);
            cell.putWords("interval." + i, time.label(first) + " to " + time.label(last));
        }
    }

    private static List<Integer> shownRows(Cell cell) {
        return cell.kept(BreakRows.class).map(BreakRows::rows).orElse(List.of());
    }

    private static boolean showsIntervals(Cell cell) {
        return !shownRows(cell).isEmpty() && !cell.words("interval.1").isEmpty();
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        return Contribution.ofEachCell(run, BreakDatesAnalysis.Method.BAI_PERRON);
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var panels = new ArrayList<Panel>();
        Text subject = findings.setting(Options::words);
        var table = findings.table("", Text.of("Bai–Perron dates of breaks in %s", subject), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                Cell cell = run.cell(series, run.options().spec());
                String label = run.sample().labelOf(series);
                var row = TabulatedTest.put(rows.get().stub("Series", label), "$\\sup F$", cell, "statistic", "");
                row.put("$m$", Entries.asPublished(cell, "breaks", Style.COUNT));
                if (cell.has("breaks" + Cell.CALIBRATED)) {
                    row.put("By tests", Entries.value(cell, "breaks", Style.COUNT));
                }
                List<Integer> dates = shownRows(cell);
                for (int i = 1; i <= dates.size(); i++) {
                    row.group("Dates")
                            .put(
                                    Text.of("%s", i),
                                    TableEntry.words(
                                            "%s", run.sample().timeline().label(dates.get(i - 1))));
                }
                if (showsIntervals(cell)) {
                    var beneath = rows.get().stub("Series", "95% interval").group("Dates");
                    for (int i = 1; i <= dates.size(); i++) {
                        beneath.put(Text.of("%s", i), Entries.words(cell, "interval." + i));
                    }
                }
                if (cell.ok()) {
                    panels.add(new Panel(
                            BreakSearchOptions.title(findings, run.sample(), label),
                            run.sample().timeline().axis(),
                            Axis.linear(run.options().differences() ? "Change" : "Level"),
                            List.of(
                                    new Layer.Line("Series", cell.curve("dates"), cell.curve("series")),
                                    new Layer.Line("Fitted", cell.curve("dates"), cell.curve("fitted")))));
                }
            }
        });
        table.note(
                "breaks.bai-perron.test",
                findings.setting(options -> options.breaks() == null
                        ? Text.worded("breaks.bai-perron.chosen", SettingNames.used(findings, "max-breaks"))
                        : Text.worded("core.setting.fixed")));
        table.note("breaks.bai-perron.trim", findings.setting(Options::trim));
        if (findings.runs().stream().flatMap(run -> run.cells().stream()).anyMatch(BaiPerronAnalysis::showsIntervals)) {
            table.note("breaks.bai-perron.interval");
        }
        String source = findings.calibrated()
                ? "cointegration.simulated.noise-critical-values"
                : "cointegration.simulated.noise-p-values-too";
        var exhibits = new ArrayList<Exhibit>(
                List.of(TabulatedTest.note(table, findings, source).build()));
        exhibits.addAll(findings.figures(
                "regimes",
                Text.of("The fitted regimes of %s", subject),
                panels,
                BreakSearchOptions.columns(panels),
                Scales.FREE));
        return exhibits;
    }
}
