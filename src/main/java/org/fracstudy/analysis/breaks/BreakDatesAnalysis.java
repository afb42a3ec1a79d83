package org.fracstudy.analysis.breaks;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.option.Option;

/** The dates that the study's break tests found, side by side. */
public final class BreakDatesAnalysis extends Analysis<BreakDatesAnalysis.Options> {
    private static final Statistics STATISTICS =
            Statistics.of("breaks break break.# first-year").andWords("dates model");
    private static final String DATES = "dates";

    /** An analysis that dates breaks in single series. */
    public enum Method {
        BAI_PERRON("Bai–Perron"),
        ZIVOT_ANDREWS("Zivot–Andrews"),
        LEE_STRAZICICH("Lee–Strazicich"),
        FRACTIONAL_BREAK("Fractional");

        private final String label;

        Method(String label) {
            this.label = label;
        }

        private String key() {
            return ConfigNames.of(this);
        }
    }

    public record Options(
            @Option(
                    doc = "The analyses whose dates are shown, as far as the study runs them.",
                    fallback = "[bai-perron, zivot-andrews, lee-strazicich, fractional-break]",
                    minItems = 1)
            List<Method> methods,

            @Option(
                    doc = "Whether a single break is also recorded as `first-year`, the year in which the "
                            + "new regime begins. Papers often print that.",
                    fallback = "false")
            boolean firstYear) {}

    public BreakDatesAnalysis() {
        super(
                "break-dates",
                Options.class,
                STATISTICS,
                "Sets the dates from the study's other analyses of breaks side by side.");
    }

    @Override
    public Scope scope() {
        return Scope.RESULTS;
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        List<Contribution<Method>> found = Contribution.gather(out.earlier(), Method.class);
        for (Method method : options.methods()) {
            found.stream()
                    .filter(source -> source.what() == method)
                    .forEach(source -> out.cell(
                            new SeriesName(source.cell().series()),
                            source.origin(),
                            cell -> copy(source, cell, options.firstYear())));
        }
        if (out.cells().isEmpty()) {
            throw new EstimationException("none of the methods has results for this sample");
        }
    }

    private static void copy(Contribution<?> source, Cell cell, boolean firstYear) {
        source.repeatIn(cell);
        // A series can have rows of its own.
        Timeline timeline = source.run().sample().timeline();
        BreakRows breaks = source.cell().kept(BreakRows.class).orElseThrow();
        List<Integer> rows = breaks.rows();
        breaks.putIn(cell, "", "", timeline)
                .putWords("model", source.cell().words().getOrDefault("model", ""))
                .put("breaks", rows.size())
                .putWords(
                        DATES,
                        rows.isEmpty()
                                ? "none"
                                : rows.stream().map(timeline::label).collect(Collectors.joining(", ")));
        if (firstYear && rows.size() == 1 && timeline.dated()) {
            cell.put(
                    "first-year",
                    LocalDate.ofEpochDay(timeline.days()[rows.get(0) + 1]).getYear());
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table("", Text.of("Dates of breaks, by method"), (run, rows) -> {
            for (String series :
                    run.cells().stream().map(Cell::series).distinct().toList()) {
                var row = rows.get().stub("Series", run.sample().labelOf(new SeriesName(series)));
                for (Method method : run.options().methods()) {
                    boolean several = findings.runs().stream()
                                    .flatMap(each -> cellsOf(each, method))
                                    .map(Cell::spec)
                                    .distinct()
                                    .count()
                            > 1;
                    cellsOf(run, method)
                            .filter(cell -> cell.series().equals(series))
                            .forEach(cell -> row.group(several ? method.label : "")
                                    .put(
                                            Text.plain(several ? variant(run, method, cell) : method.label),
                                            Entries.words(cell, DATES)));
                }
            }
        });
        table.note("breaks.dates-by-method");
        return List.of(table.build());
    }

    /** The model in words, where that tells it from the method's others. */
    private static String variant(Run<Options> run, Method method, Cell cell) {
        String model = cell.words("model");
        boolean distinct = !model.isEmpty()
                && cellsOf(run, method)
                        .noneMatch(other -> other.words("model").equals(model)
                                && !other.spec().equals(cell.spec()));
        return distinct ? model : cell.spec().without(Setting.ANALYSIS).toString();
    }

    private static Stream<Cell> cellsOf(Run<Options> run, Method method) {
        return run.cells().stream().filter(cell -> cell.spec().includes(Setting.ANALYSIS.is(method.key())));
    }
}
