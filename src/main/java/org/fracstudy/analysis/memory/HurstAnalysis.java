package org.fracstudy.analysis.memory;

import java.util.ArrayList;
import java.util.List;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.memory.ExactLocalWhittle;
import org.fracstudy.method.memory.Hurst;
import org.fracstudy.method.memory.LoTest;
import org.fracstudy.method.memory.MemoryInference;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.method.memory.MemoryRange;
import org.fracstudy.method.memory.WhittleEstimate;
import org.fracstudy.option.Option;
import org.fracstudy.work.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * Hurst exponents and Lo's test. All three take short-run dynamics for memory, so the interval for H and the verdict on
 * short memory are those of exact local Whittle.
 */
public final class HurstAnalysis extends Analysis<HurstAnalysis.Options> {
    private static final Statistics STATISTICS =
            Statistics.of("h h.{lower,upper} white-noise windows shortest longest statistic p lags m");

    private static final Setting<String> METHOD = Setting.bare("method", String.class);
    private static final Spec LO = METHOD.is("lo");
    private static final Spec ELW = METHOD.is("elw");

    /** H less d. */
    private static final double HALF = 0.5;

    public record Options(
            @Option(doc = "The series. For a price, give its changes.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(
                    doc = "The lengths of the blocks, in rows. By default up to ten, evenly spaced in logarithms "
                            + "from 16 to T/4, or below 256 rows from 8 to T/2.",
                    fallback = "[]",
                    min = Hurst.SHORTEST_WINDOW)
            List<Integer> windows,

            @Option(doc = "The lags q of Lo's test. By default Andrews's rule for an AR(1), as in Lo (1991).", min = 0)
            @Nullable
            Integer lags) {
        public Options {
            if (windows.stream().distinct().count() == 1) {
                throw new IllegalArgumentException("a slope needs two or more 'windows', as in [16, 32, 64]");
            }
        }

        int[] windowsFor(int rows) {
            return windows.isEmpty()
                    ? Hurst.usualWindows(rows)
                    : windows.stream().mapToInt(n -> n).sorted().distinct().toArray();
        }
    }

    public HurstAnalysis() {
        super(
                "hurst",
                Options.class,
                STATISTICS,
                "Hurst exponents by the rescaled range and by detrended fluctuation analysis, with their log-log "
                        + "plot, Lo's test, and an interval that allows for short-run dynamics.");
    }

    private static Spec spec(Hurst method) {
        return METHOD.is(Setting.spell(method));
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        for (SeriesName series : options.series()) {
            double[] x = sample.values(series);
            Lazy<WhittleEstimate> memory = Lazy.of(() -> memory(x));
            Lazy<MemoryInterval> interval =
                    Lazy.of(() -> MemoryInference.of(x).interval(memory.get(), MemoryRange.EXACT));
            for (Hurst method : Hurst.values()) {
                out.cell(series, spec(method), cell -> {
                    slope(cell, method, x, options.windowsFor(x.length));
                    if (method == Hurst.RS && memory.succeeds() && memory.get().d() > MemoryCells.STATIONARY_BELOW) {
                        cell.caution("memory.caution.hurst-of-levels");
                    }
                });
            }
            out.cell(series, LO, cell -> {
                int lags = options.lags() == null ? LoTest.usualLags(x) : options.lags();
                TestResult published = LoTest.test(x, lags);
                cell.put("lags", lags)
                        .putTest(
                                TestKeys.PLAIN,
                                published,
                                Text.EMPTY,
                                unused -> published.calibratedBy(interval.get().test(0)));
            });
            out.cell(series, ELW, cell -> {
                WhittleEstimate estimate = memory.get();
                cell.put("h", estimate.d() + HALF).put("m", estimate.m());
                put(cell, "", MemoryInterval.asymptotic(estimate.d(), estimate.standardError()));
                cell.calibrate(
                        Text.worded("memory.hurst.calibration"),
                        List.of("h.lower", "h.upper", "p"),
                        unused -> put(cell, Cell.CALIBRATED, interval.get()));
            });
        }
    }

    private static WhittleEstimate memory(double[] x) {
        return MemoryCells.exactWithinBounds(x, ExactLocalWhittle.withDefaults());
    }

    private static void slope(Cell cell, Hurst method, double[] x, int[] windows) {
        Hurst.Scaling scaling = method.estimate(x, windows);
        cell.put("h", scaling.h())
                .put("windows", windows.length)
                .put("shortest", windows[0])
                .put("longest", windows[windows.length - 1])
                .keep(scaling);
        if (method == Hurst.RS) {
            cell.put("white-noise", Hurst.rescaledRangeOfNoise(windows));
        }
    }

    private static void put(Cell cell, String twin, MemoryInterval d) {
        cell.put("h.lower" + twin, d.lower() + HALF)
                .put("h.upper" + twin, d.upper() + HALF)
                .put("p" + twin, d.test(0).pValue());
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Hurst exponents, and tests of short memory"), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                Cell range = run.cell(series, spec(Hurst.RS));
                Cell lo = run.cell(series, LO);
                Cell whittle = run.cell(series, ELW);
                rows.get()
                        .stub("Series", run.sample().labelOf(series))
                        .put("Windows", windows(range))
                        .group("Rescaled range")
                        .put("$\\hat H$", Entries.flagged(range, Entries.value(range, "h")))
                        .put("Noise", Entries.value(range, "white-noise"))
                        .group("DFA")
                        .put("$\\hat H$", Entries.value(run.cell(series, spec(Hurst.DFA)), "h"))
                        .group("Lo’s test")
                        .put("$q$", Entries.value(lo, "lags", Style.COUNT))
                        .put("$V$", Entries.value(lo, "statistic"))
                        .put("$p$", Entries.asPublished(lo, "p", Style.P_VALUE))
                        .group("Local Whittle")
                        .put("$\\hat H$", Entries.estimate(whittle, "h", "h.lower", "h.upper"))
                        .put("$p$", Entries.value(whittle, "p"));
            }
        });
        table.note(
                "memory.hurst.columns",
                findings.setting(options -> options.windows().isEmpty()
                        ? Text.worded("memory.hurst.usual-windows")
                        : Text.list(options.windows(), "and")),
                findings.setting(options ->
                        Text.worded(options.lags() == null ? "memory.hurst.usual-lags" : "core.setting.given")));
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(SeriesPanels.figures(
                findings,
                Options::series,
                spec(Hurst.RS),
                "figure",
                Text.of("How the fluctuations of %s grow with the window", findings.labels(Options::series)),
                Scales.FREE,
                HurstAnalysis::panel,
                Text.worded("memory.hurst.figure")));
        return exhibits;
    }

    private static TableEntry windows(Cell cell) {
        return cell.ok()
                ? TableEntry.words("%s–%s", (int) cell.get("shortest"), (int) cell.get("longest"))
                : TableEntry.BLANK;
    }

    private static Panel panel(String title, Run<Options> run, Cell range) {
        var layers = new ArrayList<Layer>();
        for (Hurst method : Hurst.values()) {
            String label = method == Hurst.RS ? "Rescaled range" : "Detrended fluctuation";
            run.cell(new SeriesName(range.series()), spec(method))
                    .kept(Hurst.Scaling.class)
                    .ifPresent(scaling -> {
                        layers.add(new Layer.Line(label, scaling.windows(), scaling.fitted()));
                        layers.add(new Layer.Points(label, scaling.windows(), scaling.fluctuations()));
                    });
        }
        return new Panel(
                title,
                Axis.of("Rows in the window (log scale)", Axis.Kind.LOGARITHMIC),
                Axis.of("Fluctuation (log scale)", Axis.Kind.LOGARITHMIC),
                layers);
    }
}
