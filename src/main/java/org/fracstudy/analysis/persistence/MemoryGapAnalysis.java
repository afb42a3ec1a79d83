package org.fracstudy.analysis.persistence;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.method.persistence.MemoryGap;
import org.fracstudy.method.persistence.Persistence;
import org.fracstudy.method.persistence.Seasons;
import org.fracstudy.option.Option;

/** The estimate and the test on which the answer about cointegration rests. */
public final class MemoryGapAnalysis extends Analysis<MemoryGapAnalysis.Options> {
    public static final String NAME = "memory-gap";

    /** With more series the search for a combination leaves the test no power. */
    public static final int MOST_SERIES = 8;

    /** A test that comes nearer than this to rejecting leaves the question open. */
    public static final double SUGGESTIVE = 0.1;

    private static final Setting<String> SYSTEM = Setting.bare("system", String.class);
    private static final double LEAST_GAP = 0.25;

    private static final Statistics STATISTICS = Statistics.of(
                    "n set-aside gap lower upper series.d combination.d tested.d bends statistic p may-revert half-life.lower weight.#")
            .andWords("system labels series.#");

    public record Options(
            @Option(doc = "The series of one system, or a list of such lists for several.", minItems = 1)
            List<List<SeriesName>> series,

            @Option(doc = "The seasons.", inline = true) SeasonOptions seasons) {
        public Options {
            if (series.stream()
                    .anyMatch(system -> system.size() < 2
                            || system.size() > MOST_SERIES
                            || Set.copyOf(system).size() < system.size())) {
                throw new IllegalArgumentException("cointegration is asked of 2 to " + MOST_SERIES
                        + " different series. List them, as in [high, low]");
            }
        }
    }

    public MemoryGapAnalysis() {
        super(
                NAME,
                Options.class,
                STATISTICS,
                "Whether some combination of the series has less memory than each of them, with no model of "
                        + "the system. The question `cointegrated` brings it.");
    }

    /** The spec of the cell of some series. */
    public static Spec spec(List<SeriesName> system) {
        return SYSTEM.is(system.stream().map(SeriesName::name).collect(Collectors.joining(" ")));
    }

    /** The series of a system or of a part of it, and their gap. */
    public record Tested(List<SeriesName> series, MemoryGap gap) {}

    /** What a cell that did not fail has found. */
    public static Tested tested(Cell cell) {
        return cell.kept(Tested.class).orElseThrow();
    }

    /** The series of a cell that did not fail. */
    public static List<SeriesName> seriesOf(Cell cell) {
        return tested(cell).series();
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        for (List<SeriesName> system : new LinkedHashSet<>(options.series())) {
            Function<SeriesName, Persistence> memory =
                    series -> options.seasons().persistence(sample, series).found();
            if (test(sample, system, system, options.seasons(), out).ok()) {
                parts(system, memory)
                        .filter(part -> part.size() > 1 && !options.series().contains(part))
                        .distinct()
                        .forEach(part -> test(sample, system, part, options.seasons(), out));
            }
        }
    }

    /**
     * A series of less memory than the rest would hide a relation among them. So those of like memory are tested apart
     * too, as are all that may have long memory and all that may not be stationary, since intervals can be too wide
     * to part.
     */
    private static Stream<List<SeriesName>> parts(List<SeriesName> system, Function<SeriesName, Persistence> memory) {
        double highest = system.stream()
                .mapToDouble(series -> memory.apply(series).lower())
                .max()
                .orElseThrow();
        Collection<List<SeriesName>> alike = system.stream()
                .collect(
                        Collectors.partitioningBy(series -> memory.apply(series).upper() < highest))
                .values();
        List<SeriesName> persistent = system.stream()
                .filter(series -> !hasNoMemoryToShare(
                        memory.apply(series).lower(), memory.apply(series).upper()))
                .toList();
        List<SeriesName> wandering = system.stream()
                .filter(series -> memory.apply(series).upper() > 0.5)
                .toList();
        return Stream.concat(alike.stream(), Stream.of(persistent, wandering));
    }

    /** Whether an interval for d fits short memory, and rules out a gap of any consequence. */
    public static boolean hasNoMemoryToShare(double lower, double upper) {
        return lower <= 0 && upper < LEAST_GAP;
    }

    private static Cell test(
            Sample sample, List<SeriesName> system, List<SeriesName> part, SeasonOptions seasons, CellRecorder out) {
        return out.cell(spec(part), cell -> {
            Influence<MemoryGap> checked = Influence.check(
                    sample,
                    part,
                    (x, rows) -> MemoryGap.of(
                            adjusted(x, patterns(sample, part, seasons, rows)),
                            Bootstrap.withDefaults().withSeed(out.seed())),
                    MemoryGapAnalysis::alike);
            checked.record(cell, sample, sample.labelsOf(part).toString());
            MemoryGap found = checked.found();
            cell.keep(new Tested(part, found))
                    .put("gap", found.gap().estimate())
                    .put("lower", found.gap().lower())
                    .put("upper", found.gap().upper())
                    .put("series.d", found.ofSeries().estimate())
                    .put("combination.d", found.ofCombination().estimate())
                    .put("tested.d", found.testedMemory())
                    .put("bends", found.bends())
                    .put("half-life.lower", found.shortestHalfLife())
                    .putOwnTest(TestKeys.PLAIN, found.test())
                    .put("may-revert", found.mayRevertSlowly())
                    .putWords("system", spec(system).toString())
                    .putWords("labels", sample.labelsOf(part).toString());

            for (int i = 0; i < part.size(); i++) {
                cell.put("weight." + (i + 1), found.weights()[i])
                        .putWords("series." + (i + 1), part.get(i).name());
            }
        });
    }

    private static boolean alike(MemoryGap all, MemoryGap without) {
        return Influence.staysPut(
                        all.gap().estimate() - without.gap().estimate(),
                        without.gap().upper() - without.gap().lower())
                && (Math.min(pOf(all), pOf(without)) > Cell.LEVEL || Math.max(pOf(all), pOf(without)) < SUGGESTIVE);
    }

    private static double pOf(MemoryGap gap) {
        return gap.test().decisive().orElseThrow().value();
    }

    /**
     * Seasons that one series shows are removed from all alike, or the error in removing them would enter the
     * combination.
     */
    private static List<Seasons> patterns(Sample sample, List<SeriesName> part, SeasonOptions options, int[] rows) {
        return part.stream()
                .flatMap(series -> options.persistence(sample, series).found().seasons().stream())
                .map(Seasons::period)
                .distinct()
                .sorted()
                .flatMap(period -> options.candidates(sample.timeline(), rows).stream()
                        .filter(each -> each.period() == period)
                        .limit(1))
                .toList();
    }

    private static double[][] adjusted(double[][] series, List<Seasons> patterns) {
        double[][] x = series.clone();
        patterns.forEach(seasons -> Arrays.setAll(x, i -> seasons.removeFrom(x[i])));
        return x;
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table(
                "", Text.of("The gap in memory between the series and their steadiest combination"), (run, rows) -> {
                    for (Cell cell : run.cells()) {
                        var row = rows.get()
                                .stub("Combination", cell.ok() ? combination(cell, run.sample()) : cell.spec())
                                .group("Memory")
                                .put("Series", Entries.estimate(cell, "series.d"))
                                .put("Combination", Entries.estimate(cell, "combination.d"))
                                .group("Gap $b$")
                                .put("$\\hat b$", Entries.flagged(cell, Entries.estimate(cell, "gap")))
                                .put("From", Entries.estimate(cell, "lower"))
                                .put("To", Entries.estimate(cell, "upper"))
                                .group("Test")
                                .put("Fisher", Entries.test(cell, "statistic", "p"))
                                .put("$p$", Entries.value(cell, "p"));
                        if (boundsHalfLife(cell)) {
                            row.group("")
                                    .put(
                                            "Least half-life",
                                            TableEntry.words(
                                                    "%s",
                                                    run.sample().timeline().duration((int)
                                                            cell.get("half-life.lower"))));
                        }
                    }
                });
        table.note("persistence.gap");
        if (findings.runs().stream().flatMap(run -> run.cells().stream()).anyMatch(MemoryGapAnalysis::boundsHalfLife)) {
            table.note("persistence.half-life");
        }
        return List.of(table.build());
    }

    private static boolean boundsHalfLife(Cell cell) {
        return cell.ok() && !cell.rejects("p") && cell.get("half-life.lower") >= 1;
    }

    /** The combination of a cell written out, such as "high − 0.998 low". */
    public static String combination(Cell cell, Sample sample) {
        return Numbers.combination(
                tested(cell).gap().weights(),
                seriesOf(cell).stream().map(sample::labelOf).toList());
    }
}
