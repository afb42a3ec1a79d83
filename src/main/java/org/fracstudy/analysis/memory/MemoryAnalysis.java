package org.fracstudy.analysis.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.MemoryInference;
import org.fracstudy.method.memory.MemoryRange;
import org.fracstudy.method.memory.WhittleEstimate;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.option.Option;

/** What the semiparametric estimators of d share: their options, their cells and their tables. */
public abstract class MemoryAnalysis extends Analysis<MemoryAnalysis.Options> {
    static final Statistics STATISTICS = MemoryCells.STATISTICS.and("regression-se other-minima other.#.{d,excess}");
    private static final Spec DETRENDED = Spec.flag("detrended");

    private final String title;
    private final String abbreviation;

    public record Options(
            @Option(doc = "The series whose memory is estimated.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = Bandwidths.DOC, fallback = "[0.5, 0.6]", minItems = 1)
            List<Double> bandwidths,

            @Option(doc = "Series estimated again after a linear trend is removed.", fallback = "[]")
            List<SeriesName> detrended) {
        public Options {
            Bandwidths.of(bandwidths);
        }
    }

    /** Describes a cell's estimate of d, for comparisons. */
    public record Semiparametric(String estimator, double bandwidth, boolean detrended) {}

    /** One series of a sample, as it is or detrended. */
    record Subject(Sample sample, SeriesName series, boolean detrended) {
        double[] values() {
            double[] x = sample.values(series);
            Vectors.requireVariation(x);
            return detrended ? Vectors.detrend(x) : x;
        }

        /** One study of the series' dynamics and variance serves every estimator and bandwidth. */
        MemoryInference inference() {
            return sample.shared(
                    MemoryInference.class,
                    this,
                    () -> detrended ? MemoryInference.ofDetrended(values()) : MemoryInference.of(values()));
        }
    }

    MemoryAnalysis(String name, String title, String abbreviation, String description) {
        super(name, Options.class, STATISTICS, description);
        this.title = title;
        this.abbreviation = abbreviation;
    }

    /** Fills in d, its standard error and its tests for one of the bandwidths. */
    abstract void estimate(Cell cell, Subject subject, List<Bandwidth> bandwidths, int index);

    /** The table's notes on this estimator. */
    abstract List<Text> notes();

    final String abbreviation() {
        return abbreviation;
    }

    @Override
    public final void run(Sample sample, Options options, CellRecorder out) {
        options.series().forEach(series -> run(new Subject(sample, series, false), options, out));
        options.detrended().forEach(series -> run(new Subject(sample, series, true), options, out));
    }

    private void run(Subject subject, Options options, CellRecorder out) {
        List<Bandwidth> bandwidths = Bandwidths.of(options.bandwidths());
        IntStream.range(0, bandwidths.size())
                .forEach(i -> out.cell(
                        subject.series(),
                        spec(options.bandwidths().get(i), subject.detrended()),
                        cell -> estimate(cell, subject, bandwidths, i)));
    }

    private static Spec spec(double bandwidth, boolean detrended) {
        return Bandwidths.spec(bandwidth).andIf(detrended, DETRENDED);
    }

    @Override
    public final List<Contribution<?>> contributions(Run<Options> run) {
        var estimates = new ArrayList<Contribution<?>>();
        for (boolean detrended : List.of(false, true)) {
            for (SeriesName series :
                    detrended ? run.options().detrended() : run.options().series()) {
                for (double bandwidth : run.options().bandwidths()) {
                    Cell cell = run.cell(series, spec(bandwidth, detrended));
                    estimates.add(
                            new Contribution<>(run, cell, new Semiparametric(abbreviation, bandwidth, detrended)));
                }
            }
        }
        return estimates;
    }

    /** The estimates that any of these analyses made of one series. */
    public static List<Contribution<Semiparametric>> estimatesOf(SeriesName series, List<Run<?>> runs) {
        return Contribution.gather(runs, Semiparametric.class).stream()
                .filter(estimate -> estimate.cell().series().equals(series.name()))
                .toList();
    }

    /** Records a Whittle estimate. */
    static void record(Cell cell, Subject subject, WhittleEstimate estimate, MemoryRange range) {
        cell.put("d", estimate.d()).put("se", estimate.standardError()).put("m", estimate.m());
        if (estimate.atBound()) {
            cell.caution("memory.caution.estimate-at-end");
        } else {
            MemoryCells.infer(cell, () -> subject.inference().interval(estimate, range));
        }
    }

    /** Records the other minima of an estimate at the global one. */
    static void recordRivals(Cell cell, WhittleEstimate estimate) {
        cell.put("other-minima", estimate.otherMinima().size());
        int number = 1;
        for (WhittleEstimate.Minimum other : estimate.otherMinima()) {
            cell.put("other." + number + ".d", other.d()).put("other." + number + ".excess", other.excess());
            number++;
        }
    }

    @Override
    public final List<Exhibit> exhibits(Findings<Options> findings) {
        var exhibits = new ArrayList<Exhibit>();
        exhibits.add(estimates(findings, false));
        var detrended = findings.where(run -> !run.options().detrended().isEmpty());
        if (!detrended.runs().isEmpty()) {
            exhibits.add(estimates(detrended, true));
        }
        var rivalled = findings.where(run -> run.cells().stream().anyMatch(cell -> cell.has("other.1.d")));
        if (!rivalled.runs().isEmpty()) {
            exhibits.add(otherMinima(rivalled));
        }
        return exhibits;
    }

    private Table estimates(Findings<Options> findings, boolean detrended) {
        Text caption = Text.of("%s estimates of $d$" + (detrended ? ", after removing a linear trend" : ""), title);
        var table = findings.table(detrended ? "detrended" : "", caption, (run, rows) -> {
            for (SeriesName series :
                    detrended ? run.options().detrended() : run.options().series()) {
                var row = rows.get()
                        .stub("Series", run.sample().labelOf(series))
                        .put("$T$", new TableEntry.Value(run.sample().size(), Style.COUNT));
                for (double bandwidth : run.options().bandwidths()) {
                    MemoryCells.show(
                            row.group("%s", Bandwidths.title(bandwidth)), run.cell(series, spec(bandwidth, detrended)));
                }
            }
        });

        notes().forEach(table::note);
        return table.note("memory.rejects").build();
    }

    private Table otherMinima(Findings<Options> findings) {
        var table = findings.table(
                "minima", Text.of("Other local minima of the %s objective", abbreviation), (run, rows) -> {
                    for (boolean detrended : new boolean[] {false, true}) {
                        for (SeriesName series : detrended
                                ? run.options().detrended()
                                : run.options().series()) {
                            for (double bandwidth : run.options().bandwidths()) {
                                Cell cell = run.cell(series, spec(bandwidth, detrended));
                                for (int i = 1; cell.has("other." + i + ".d"); i++) {
                                    rows.get()
                                            .stub(
                                                    "Series",
                                                    run.sample().labelOf(series) + (detrended ? ", detrended" : ""))
                                            .stub("Bandwidth", Bandwidths.title(bandwidth))
                                            .put("Global", Entries.estimate(cell, "d"))
                                            .put("Local", Entries.estimate(cell, "other." + i + ".d"))
                                            .put("Excess", Entries.estimate(cell, "other." + i + ".excess"));
                                }
                            }
                        }
                    }
                });
        return table.note("memory.other-minima").build();
    }
}
