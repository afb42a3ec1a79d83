package org.fracstudy.analysis.persistence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.method.persistence.Persistence;
import org.fracstudy.method.persistence.Rival;
import org.fracstudy.method.persistence.UnitRootAroundBends;
import org.fracstudy.method.unitroot.DickeyFullerGls;
import org.fracstudy.option.Option;
import org.fracstudy.words.Words;

/** The interval for d on which the answers about one series rest. */
public final class PersistenceAnalysis extends Analysis<PersistenceAnalysis.Options> {
    public static final String NAME = "persistence";

    private static final Statistics STATISTICS = Statistics.of(
            "n set-aside all-rows.d d lower upper plain.{lower,upper} ar-order ma-order seasons weighted around-shifts shifts shift.# "
                    + "rival.{shifts,drifting-level,slow-decay,noise,seasonal-root} unit-root.p unit-root.bends.p");

    public record Options(
            @Option(doc = "The series whose memory is estimated.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = "The seasons.", inline = true) SeasonOptions seasons) {}

    public PersistenceAnalysis() {
        super(
                NAME,
                Options.class,
                STATISTICS,
                "An interval for d that allows for short-run dynamics, a trend, seasons, level shifts and "
                        + "changing variance. The questions about one series bring it.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        out.expect(options.series().size());
        for (SeriesName series : new LinkedHashSet<>(options.series())) {
            out.cell(series, cell -> {
                Influence<Persistence> checked = options.seasons().persistence(sample, series);
                checked.record(cell, sample, sample.labelOf(series));
                checked.withAll().ifPresent(all -> cell.put("all-rows.d", all.d()));
                Persistence found = checked.found();
                List<Integer> shifts = found.shifts();
                cell.keep(found)
                        .put("d", found.d())
                        .put("lower", found.lower())
                        .put("upper", found.upper())
                        .put("plain.lower", found.plain().lower())
                        .put("plain.upper", found.plain().upper())
                        .put("ar-order", found.model().arOrder())
                        .put("ma-order", found.model().maOrder())
                        .put(
                                "seasons",
                                found.seasons()
                                        .map(seasons -> Math.rint(seasons.period()))
                                        .orElse(0.0))
                        .put("weighted", found.weighted())
                        .put("around-shifts", found.aroundShifts())
                        .put("shifts", shifts.size());
                IntStream.range(0, shifts.size())
                        .forEach(i -> cell.putTime("shift." + (i + 1), checked.timeline(), shifts.get(i)));
                Arrays.stream(Rival.values())
                        .forEach(rival ->
                                cell.put("rival." + rival.key(), found.rivals().contains(rival)));
                if (found.isAtLimit(found.d())) {
                    cell.caution("persistence.caution.on-bound");
                }
                if (found.lower() <= 0 && found.upper() >= 0.25) {
                    testUnitRoot(found, Bootstrap.withDefaults().withSeed(out.seed()), cell);
                }
            });
        }
    }

    /** Only where d = 0 fits is there a doubt whether the series is persistent at all. */
    private static void testUnitRoot(Persistence found, Bootstrap bootstrap, Cell cell) {
        cell.put(
                "unit-root.p",
                DickeyFullerGls.withDefaults()
                        .calibrate(found.adjusted(), bootstrap)
                        .pValue());
        if (found.rivals().contains(Rival.SHIFTS)) {
            cell.put(
                    "unit-root.bends.p",
                    UnitRootAroundBends.test(found.adjusted(), bootstrap).pValue());
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("The memory $d$, with its 95% interval"), (run, rows) -> {
            for (SeriesName series : new LinkedHashSet<>(run.options().series())) {
                Cell cell = run.cell(series);
                var row = rows.get()
                        .stub("Series", run.sample().labelOf(series))
                        .put("$\\hat d$", Entries.flagged(cell, Entries.estimate(cell, "d")))
                        .group("Interval")
                        .put("From", end(cell, "lower"))
                        .put("To", end(cell, "upper"))
                        .group("");
                cell.kept(Persistence.class)
                        .ifPresent(found -> row.put(
                                        "ARMA",
                                        TableEntry.words(
                                                "(%s, %s)",
                                                found.model().arOrder(),
                                                found.model().maOrder()))
                                .put("Allows for", TableEntry.words("%s", allowances(found)))
                                .put("Widened by", TableEntry.words("%s", widenings(found))));
            }
        });
        table.note("persistence.memory");
        return List.of(table.build());
    }

    /** An end of the interval of a cell, "lower" or "upper", with a note if the search stopped there. */
    public static TableEntry end(Cell cell, String name) {
        TableEntry entry = Entries.estimate(cell, name);
        return entry instanceof TableEntry.Value end
                        && cell.kept(Persistence.class)
                                .filter(found -> found.isAtLimit(end.value()))
                                .isPresent()
                ? end.noted(List.of(Words.of("persistence.at-limit")))
                : entry;
    }

    private static String allowances(Persistence found) {
        var parts = new ArrayList<String>();
        found.seasons().ifPresent(seasons -> parts.add("a season of " + (int) Math.rint(seasons.period()) + " rows"));
        if (found.aroundShifts()) {
            parts.add(found.shifts().size() + (found.shifts().size() == 1 ? " shift" : " shifts"));
        }
        if (found.weighted()) {
            parts.add("changing variance");
        }
        return String.join(", ", parts);
    }

    private static String widenings(Persistence found) {
        return found.rivals().stream()
                .filter(rival -> rival != Rival.SHIFTS || !found.aroundShifts())
                .map(rival -> rival.key().replace('-', ' '))
                .collect(Collectors.joining(", "));
    }
}
