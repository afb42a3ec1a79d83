package org.fracstudy.analysis.persistence;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.method.persistence.GroupMemory;
import org.fracstudy.method.persistence.Persistence;
import org.fracstudy.option.Option;

/** What a cross-section shows together: its mean memory, and whether its series share one. */
public final class GroupMemoryAnalysis extends Analysis<GroupMemoryAnalysis.Options> {
    public static final String NAME = "group-memory";

    private static final double WIDEST = 0.5;

    private static final Setting<String> DATASET = Setting.bare("dataset", String.class);

    private static final Statistics STATISTICS = Statistics.of(
            "members aggregates too-short effective-members largest-root d lower upper plain.{lower,upper} statistic p");

    public record Options(
            @Option(doc = "What the report calls the members of the group, such as countries.", fallback = "series")
            String members,

            @Option(
                    doc = "Whether sums of countries, such as World or Euro area, are members too. They are known by "
                            + "their names.",
                    fallback = "false")
            boolean aggregates) {}

    /**
     * Whom a cell is about.
     *
     * @param label the series that the datasets share, or else the dataset whose series they are
     * @param estimates the cells of its series, with those that the mean leaves out
     * @param noun what its members are
     */
    public record Group(String label, boolean acrossDatasets, Set<Cell> estimates, String noun) {}

    private record Candidate(Sample sample, Cell cell) {
        String label() {
            return sample.labelOf(new SeriesName(cell.series()));
        }

        /** Undated rows have only their numbers in the file, so different datasets are taken to end together. */
        GroupMemory.Member member(boolean acrossDatasets) {
            Timeline kept = cell.kept(Influence.class).orElseThrow().timeline();
            int origin = acrossDatasets && !kept.dated() ? sample.timeline().days()[sample.size() - 1] : 0;
            return new GroupMemory.Member(
                    cell.kept(Persistence.class).orElseThrow(),
                    Arrays.stream(kept.days())
                            .map(day -> startOfPeriod(day, kept.unit()) - origin)
                            .toArray());
        }

        /** One file dates a month by its first day, and another by its last. */
        private static int startOfPeriod(int day, Timeline.Unit unit) {
            LocalDate date = LocalDate.ofEpochDay(day);
            return (int)
                    switch (unit) {
                        case MONTH -> date.withDayOfMonth(1).toEpochDay();
                        case QUARTER -> date.with(IsoFields.DAY_OF_QUARTER, 1).toEpochDay();
                        case YEAR -> date.withDayOfYear(1).toEpochDay();
                        case DAY, ROW -> day;
                    };
        }
    }

    public GroupMemoryAnalysis() {
        super(
                NAME,
                Options.class,
                STATISTICS,
                "The mean d of a group, with an interval that allows for dependence between its members, and a test "
                        + "that they share one d. It pools the series of `persistence`, which the questions bring: "
                        + "each across three or more datasets, or else those of each dataset.");
    }

    @Override
    public Scope scope() {
        return Scope.GROUP;
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        List<Candidate> all = out.earlier().stream()
                .filter(run -> run.analysis() instanceof PersistenceAnalysis
                        && run.name().isEmpty())
                .flatMap(run -> run.cells().stream().map(cell -> new Candidate(run.sample(), cell)))
                .toList();
        Bootstrap bootstrap = Bootstrap.withDefaults().withSeed(out.seed());
        var alone = new ArrayList<>(all);
        for (List<Candidate> some : groups(all, each -> each.cell.series())) {
            alone.removeIf(each -> each.cell.series().equals(some.get(0).cell.series()));
            out.cell(new SeriesName(some.get(0).cell.series()), cell -> fill(cell, true, some, options, bootstrap));
        }
        for (List<Candidate> some : groups(alone, each -> each.sample.dataset().id())) {
            Sample.Named dataset = some.get(0).sample.dataset();
            out.cell(DATASET.is(dataset.id()), cell -> fill(cell, false, some, options, bootstrap));
        }
        if (out.cells().isEmpty()) {
            throw new EstimationException("a group needs the memory of " + GroupMemory.FEWEST_SERIES
                    + " series; set 'questions' to ask about so many in one dataset, or about one in so many datasets");
        }
    }

    private static Set<Cell> cells(List<Candidate> some) {
        return some.stream().map(Candidate::cell).collect(Collectors.toSet());
    }

    /** Those that are large enough. */
    private static Collection<List<Candidate>> groups(List<Candidate> all, Function<Candidate, String> key) {
        return all.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(some -> some.size() >= GroupMemory.FEWEST_SERIES)
                .toList();
    }

    private static void fill(
            Cell cell, boolean acrossDatasets, List<Candidate> all, Options options, Bootstrap bootstrap) {
        List<Candidate> single = all.stream()
                .filter(each ->
                        !Aggregates.isOne(acrossDatasets ? each.sample.dataset().label() : each.label()))
                .toList();
        // A file of regions or of income classes is a group of aggregates.
        List<Candidate> members = options.aggregates() || single.size() < GroupMemory.FEWEST_SERIES ? all : single;
        GroupMemory found = GroupMemory.of(
                members.stream()
                        .filter(each -> each.cell.ok())
                        .map(each -> each.member(acrossDatasets))
                        .toList(),
                bootstrap);
        Candidate first = all.get(0);
        cell.keep(new Group(
                        acrossDatasets ? first.label() : first.sample.dataset().label(),
                        acrossDatasets,
                        cells(all),
                        noun(options.members(), members, single)))
                .put("members", found.size())
                .put("aggregates", all.size() - members.size())
                .put("too-short", members.size() - found.size())
                .put("effective-members", found.effectiveSize())
                .put("largest-root", found.largestRoot())
                .put("d", found.mean())
                .put("lower", found.interval().lower())
                .put("upper", found.interval().upper())
                .putOwnTest(TestKeys.PLAIN, found.equality());
        found.plain().ifPresent(mild -> cell.put("plain.lower", mild.lower()).put("plain.upper", mild.upper()));
    }

    /** The config's word, unless it calls them countries and the file says otherwise. */
    private static String noun(String wanted, List<Candidate> members, List<Candidate> single) {
        if (!wanted.matches("(?i)countries|economies")) {
            return wanted;
        }
        if (members.stream().anyMatch(each -> each.sample.dataset().measure())) {
            return "series";
        }
        return single.isEmpty() ? "aggregates" : single.size() < members.size() ? wanted + " and aggregates" : wanted;
    }

    /** Whether the mean says enough, beside its interval, to be quoted. The limits have two decimals. */
    public static boolean isPrecise(Cell cell) {
        return cell.get("upper") - cell.get("lower") < WIDEST + 0.005;
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = new TableBuilder(findings.id(), findings.titled(Text.of("The mean memory of the group")));
        for (Run<Options> run : findings.runs()) {
            if (run.failure() != null) {
                row(table, findings, run, "").fail(run.failure());
            }
            for (Cell cell : run.cells()) {
                var row = row(
                                table,
                                findings,
                                run,
                                cell.kept(Group.class).map(Group::label).orElse(cell.series() + cell.spec()))
                        .put("$N$", Entries.value(cell, "members", TableEntry.Style.COUNT));
                if (isPrecise(cell)) {
                    row.put("Mean $d$", Entries.estimate(cell, "d"));
                }
                row.group("95% interval")
                        .put("From", Entries.estimate(cell, "lower"))
                        .put("To", Entries.estimate(cell, "upper"));
                if (cell.has("plain.lower")) {
                    row.group("If dynamics are mild")
                            .put("From", Entries.estimate(cell, "plain.lower"))
                            .put("To", Entries.estimate(cell, "plain.upper"));
                }
                row.group("Test of one $d$")
                        .put("$Q$", Entries.test(cell, "statistic", "p"))
                        .put("$p$", Entries.value(cell, "p"));
            }
        }
        List<Cell> cells = findings.runs().stream()
                .flatMap(run -> run.cells().stream())
                .filter(Cell::ok)
                .toList();
        table.note("persistence.group");
        if (cells.stream().anyMatch(cell -> cell.has("plain.lower"))) {
            table.note("persistence.group-mild");
        }
        if (!cells.stream().allMatch(GroupMemoryAnalysis::isPrecise)) {
            table.note("questions.table.vague");
        }
        return List.of(table.build());
    }

    private static TableBuilder.Row row(
            TableBuilder table, Findings<Options> findings, Run<Options> run, String label) {
        var row = table.row(Text.EMPTY).stub("Group", label);
        return findings.runs().size() == 1
                ? row
                : row.stub("Period", run.sample().period().label());
    }
}
