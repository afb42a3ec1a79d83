package org.fracstudy.analysis.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TimePoint;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.memory.ExactLocalWhittle;
import org.fracstudy.method.memory.MemoryInference;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.method.memory.MemoryRange;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** A test that a series has the same memory before and after a given date. */
public final class MemoryChangeAnalysis extends Analysis<MemoryChangeAnalysis.Options> {
    private static final Statistics STATISTICS = MemoryCells.STATISTICS.and("n at change change.{lower,upper} p");
    private static final Spec BEFORE = Spec.flag("before");
    private static final Spec AFTER = Spec.flag("after");

    public record Options(
            @Option(doc = "The series whose memory is compared.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(
                    doc = "The start of the second period, chosen without looking at the estimates. By "
                            + "default, the middle of the sample.")
            @Nullable
            TimePoint at,

            @Option(doc = Bandwidths.DOC + " T is the length of each period.", fallback = "[0.6]", minItems = 1)
            List<Double> bandwidths) {
        public Options {
            Bandwidths.of(bandwidths);
        }
    }

    public MemoryChangeAnalysis() {
        super(
                "memory-change",
                Options.class,
                STATISTICS,
                "Tests whether d is the same before and after a date, by exact local Whittle.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        int split = split(sample, options.at());
        for (SeriesName series : options.series()) {
            double[] x = sample.values(series);
            for (double bandwidth : options.bandwidths()) {
                Spec spec = Bandwidths.spec(bandwidth);
                var intervals = new ArrayList<MemoryInterval>();
                Cell before = out.cell(
                        series,
                        spec.and(BEFORE),
                        cell -> estimate(cell, Arrays.copyOf(x, split), bandwidth, intervals));
                Cell after = out.cell(
                        series,
                        spec.and(AFTER),
                        cell -> estimate(cell, Arrays.copyOfRange(x, split, x.length), bandwidth, intervals));
                out.cell(
                        series,
                        spec,
                        cell -> compare(cell.putTime("at", sample.timeline(), split), before, after, intervals));
            }
        }
    }

    private static int split(Sample sample, @Nullable TimePoint at) {
        if (at == null) {
            return sample.size() / 2;
        }
        Timeline timeline = sample.timeline();
        if (!timeline.dated() && !at.isWholeNumber()) {
            throw new EstimationException("the data have no dates: give 'at' as a row number");
        }
        int row = timeline.rowFrom(at.first(timeline.dated()));
        if (row == 0 || row == sample.size()) {
            throw new EstimationException(at + " does not divide the sample, which runs from " + timeline.label(0)
                    + " to " + timeline.label(sample.size() - 1)
                    + ": change 'at', or leave this sample out with 'periods'");
        }
        return row;
    }

    private static void estimate(Cell cell, double[] x, double bandwidth, List<MemoryInterval> intervals) {
        var estimate = MemoryCells.exactWithinBounds(
                x, ExactLocalWhittle.withDefaults().with(Bandwidths.of(bandwidth)));
        cell.put("n", x.length)
                .put("d", estimate.d())
                .put("se", estimate.standardError())
                .put("m", estimate.m());
        MemoryCells.infer(cell, () -> {
            MemoryInterval interval = MemoryInference.of(x).interval(estimate, MemoryRange.EXACT);
            intervals.add(interval);
            return interval;
        });
    }

    private static void compare(Cell cell, Cell before, Cell after, List<MemoryInterval> calibrated) {
        for (Cell period : List.of(before, after)) {
            if (!period.ok()) {
                throw new EstimationException("in one of the two periods, " + period.failure());
            }
            cell.inherit(period);
        }
        MemoryInterval change = asymptotic(after).minus(asymptotic(before));
        put(cell.put("change", change.estimate()), "", change);
        if (before.isWithheld("se") || after.isWithheld("se")) {
            Stream.of("change.se", "change.lower", "change.upper", "p")
                    .forEach(name -> cell.withhold(name, Withheld.NO_MODEL));
        } else if (!calibrated.isEmpty()) {
            put(cell, Cell.CALIBRATED, calibrated.get(1).minus(calibrated.get(0)));
        }
    }

    private static MemoryInterval asymptotic(Cell cell) {
        return MemoryInterval.asymptotic(cell.get("d"), cell.get("se"));
    }

    private static void put(Cell cell, String twin, MemoryInterval change) {
        cell.put("change.se" + twin, change.coveringError())
                .put("change.lower" + twin, change.lower())
                .put("change.upper" + twin, change.upper())
                .put("p" + twin, change.test(0).pValue());
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Tests of equal memory in two periods"), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                for (double bandwidth : run.options().bandwidths()) {
                    Spec spec = Bandwidths.spec(bandwidth);
                    Cell test = run.cell(series, spec);
                    var row = rows.get().stub("Series", run.sample().labelOf(series));
                    if (run.options().bandwidths().size() > 1) {
                        row.stub("Bandwidth", Bandwidths.title(bandwidth));
                    }
                    row.put("From", Entries.words(test, "at"));
                    MemoryCells.show(row.group("Before"), run.cell(series, spec.and(BEFORE)));
                    MemoryCells.show(row.group("After"), run.cell(series, spec.and(AFTER)));
                    row.group("")
                            .put("Change", Entries.flagged(test, Entries.estimate(test, "change")))
                            .put("$p$", Entries.value(test, "p"));
                }
            }
        });
        table.note(
                "memory.change",
                findings.setting(options -> Text.list(
                        options.bandwidths().stream().map(Bandwidths::title).toList(), "and")));
        return List.of(table.note("memory.rejects").build());
    }
}
