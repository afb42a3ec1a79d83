package org.fracstudy.study.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.InputException;
import org.fracstudy.analysis.core.Inference;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Sample.Named;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.input.Gap;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.config.PeriodConfig;
import org.fracstudy.study.config.StudyConfig;
import org.fracstudy.study.config.StudyConfig.Sampling;
import org.fracstudy.study.data.Dataset.Column;
import org.fracstudy.study.expression.DatedSeries;
import org.fracstudy.study.expression.ExpressionException;
import org.fracstudy.study.files.Wildcards;

/** Cuts the samples of one dataset. Formulas see the rows before a period, so a difference loses no observation. */
public final class Sampler {
    private final Dataset dataset;
    private final Config config;
    private final Mistakes mistakes;
    private final SeriesNames book;

    /** A period, which messages and labels name if the dataset has others. */
    private record Period(String id, PeriodConfig config, boolean oneOfSeveral) {
        Named named() {
            return new Named(id, Objects.requireNonNullElse(config.label(), id));
        }

        String after(String prefix) {
            return oneOfSeveral ? prefix + named().label() : "";
        }
    }

    public Sampler(Dataset dataset, Config config, Mistakes mistakes) {
        this.dataset = dataset;
        this.config = config;
        this.mistakes = mistakes;
        book = new SeriesNames(dataset, config, mistakes);
    }

    /** Notes the formulas of a config that do not parse. */
    public static void checkFormulas(Config config, Mistakes mistakes) {
        SeriesNames.checkSyntax(config.study().series(), config, mistakes);
        config.study().datasets().values().forEach(each -> SeriesNames.checkSyntax(each.series(), config, mistakes));
    }

    /** The series that a pattern stands for; failing that the columns; failing that the pattern, as an unknown name. */
    public List<String> matching(String pattern) {
        return Stream.of(book.names(), dataset.columnNames(), dataset.yearlyNames())
                .map(names -> names.stream()
                        .filter(name -> Wildcards.matches(pattern, name))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of(pattern));
    }

    /**
     * Cuts the samples of each period; empty after a mistake.
     *
     * @param wanted by period, what the analyses need
     */
    public Optional<PreparedDataset> prepare(Map<String, List<SeriesUse>> wanted) {
        int before = mistakes.count();
        var inUse = new LinkedHashSet<Column>();
        wanted.values().forEach(uses -> inUse.addAll(columnsOf(seriesOf(uses))));
        if (mistakes.count() > before) {
            return Optional.empty();
        }
        try {
            var tables = new DatasetTables(dataset, inUse);
            var samples = new ArrayList<PreparedSample>();
            var overviews = new ArrayList<PreparedSample>();
            wanted.forEach((id, uses) -> {
                var period = new Period(
                        id,
                        Objects.requireNonNull(
                                config.periodsOf(dataset.config()).get(id)),
                        wanted.size() > 1);
                if (config.study().sample() == Sampling.OWN && !uses.stream().allMatch(SeriesUse::readsResults)) {
                    cutEach(tables, period, uses, samples, overviews);
                } else {
                    cut(tables, period, uses).ifPresent(samples::add);
                }
            });
            var formulas = new LinkedHashMap<String, String>();
            samples.forEach(
                    each -> each.sample().series().keySet().forEach(name -> formulas.put(name, book.formula(name))));
            return Optional.of(new PreparedDataset(
                    dataset,
                    samples,
                    overviews,
                    formulas,
                    dataset.sentences(part -> tables.get(part).notes),
                    dataset.sentences(part -> tables.get(part).dropped),
                    tables));
        } catch (InputException e) {
            mistakes.add(e);
            return Optional.empty();
        }
    }

    private Set<Column> columnsOf(Map<SeriesName, Integer> series) {
        var columns = new LinkedHashSet<Column>();
        series.forEach((name, line) -> columns.addAll(book.columnsOf(name.name(), line)));
        return columns;
    }

    /** Each series with the line that first names it. */
    private static Map<SeriesName, Integer> seriesOf(List<SeriesUse> uses) {
        var series = new LinkedHashMap<SeriesName, Integer>();
        uses.forEach(use -> use.series().forEach(series::putIfAbsent));
        return series;
    }

    /** Cuts the rows of each use as if the study had no other. */
    private void cutEach(
            DatasetTables tables,
            Period period,
            List<SeriesUse> uses,
            List<PreparedSample> samples,
            List<PreparedSample> overviews) {
        int before = mistakes.count();
        var own = new OwnSamples();
        uses.stream()
                .filter(use -> !use.readsResults())
                .collect(Collectors.groupingBy(use -> use.series().keySet(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> cut(tables, period, alike).ifPresent(own::add));
        if (mistakes.count() == before) {
            samples.addAll(own.samples());
            var labels = new LinkedHashMap<String, String>();
            seriesOf(uses).keySet().forEach(series -> labels.put(series.name(), labelOf(series.name())));
            overviews.add(
                    own.overview(uses.stream().filter(SeriesUse::readsResults).toList(), labels));
        }
    }

    /** The rows that the series of some uses share. */
    private Optional<PreparedSample> cut(DatasetTables tables, Period period, List<SeriesUse> uses) {
        Map<SeriesName, Integer> wanted = seriesOf(uses);
        int line = config.lineOf(period.config());
        try {
            PeriodRange window = PeriodRange.of(period.config(), tables.get(0).dated());
            var frame = new JoinedColumns(dataset, tables, columnsOf(wanted), window);
            Function<String, DatedSeries> evaluator = book.evaluator(frame::column, window::cut);
            var series = new LinkedHashMap<String, DatedSeries>();
            for (SeriesName name : wanted.keySet()) {
                line = book.lineOf(name.name());
                DatedSeries values = requireFinite(name.name(), window.cut(evaluator.apply(name.name())));
                series.values().forEach(values::requireFrequencyOf);
                series.put(name.name(), values);
            }
            Sample sample = sample(period, series);
            String withheld = sample.size() == 0
                    ? "the data have no complete row in this period"
                    : frame.flatness(dataset.config().maxFlatShare());
            var warnings = new ArrayList<>(withheld == null ? frame.warnings() : List.of());
            if (withheld == null) {
                warnings.addAll(
                        lagsAcrossGaps(frame, series.keySet(), sample.timeline().days()[0]));
            }
            warnings.addAll(window.shortfalls(sample.timeline()));
            series.values().stream()
                    .map(DatedSeries::frequency)
                    .distinct()
                    .filter(frame::isByCalendar)
                    .forEach(frequency -> warnings.addAll(
                            window.splits(frequency, period.named().label())));
            int dropped = frame.dropped();
            if (frame.joinsTables() && dropped > 0) {
                warnings.add("Only the dates that all the joined data share are kept, and " + dropped
                        + (dropped == 1 ? " is" : " are") + " dropped" + period.after(" in ") + ".");
            }
            if (!frame.isWhole()) {
                warnings.addAll(new LostRows(dataset, frame, uses, use -> columnsOf(use.series()))
                        .warnings(period.after(" in ")));
            }
            return Optional.of(new PreparedSample(sample, uses, dropped, warnings, withheld));
        } catch (ExpressionException e) {
            mistakes.add(line, "in " + String.join(" and ", dataset.fileNames()) + ", " + e.getMessage());
            return Optional.empty();
        }
    }

    /** A change over a gap can dwarf all the others. */
    private List<String> lagsAcrossGaps(JoinedColumns frame, Set<String> series, int firstDay) {
        var byGaps = new LinkedHashMap<List<Gap>, List<String>>();
        for (String name : series) {
            long lag = book.rowsBack(name);
            List<Gap> crossed = lag == 0 ? List.of() : frame.gapsCrossed(lag, firstDay);
            if (!crossed.isEmpty()) {
                byGaps.computeIfAbsent(crossed, key -> new ArrayList<>()).add("'" + name + "'");
            }
        }
        var warnings = new ArrayList<String>();
        byGaps.forEach((gaps, names) -> warnings.add("In " + Listing.of(names) + ", a difference or lag spans "
                + (gaps.size() == 1 ? "the gap of " : gaps.size() + " gaps, the first of ")
                + gaps.get(0).describe()
                + ". Add the true values, or choose `periods` that leave out the rows just after."));
        return warnings;
    }

    private Sample sample(Period period, Map<String, DatedSeries> series) {
        int[] days = series.values().stream()
                .map(DatedSeries::days)
                .reduce(DatedSeries::common)
                .orElse(new int[0]);
        var aligned = new LinkedHashMap<String, Sample.Series>();
        series.forEach((name, dated) -> aligned.put(
                name,
                new Sample.Series(
                        labelOf(name), book.formula(name), dated.on(days).values())));
        Timeline.Unit unit = series.values().stream()
                .map(each -> JoinedColumns.unitOf(each.frequency()))
                .findFirst()
                .orElse(Timeline.Unit.ROW);
        String label = dataset.named().label() + period.after(" ");
        return new Sample(
                dataset.named(),
                period.named(),
                label,
                new Timeline(days, unit),
                aligned,
                new Inference(config.study().seed(), config.study().inference() == StudyConfig.Inference.CALIBRATED));
    }

    private String labelOf(String series) {
        return config.study().labels().getOrDefault(series, series);
    }

    private static DatedSeries requireFinite(String name, DatedSeries series) {
        for (int row = 0; row < series.days().length; row++) {
            if (!Double.isFinite(series.values()[row])) {
                throw new ExpressionException("the series '" + name + "' has no finite value at "
                        + new Timeline(series.days(), JoinedColumns.unitOf(series.frequency())).label(row)
                        + ". Look there for the logarithm or root of a value that is not positive, or a division by 0");
            }
        }
        return series;
    }
}
