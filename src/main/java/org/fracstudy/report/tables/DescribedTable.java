package org.fracstudy.report.tables;

import static org.fracstudy.report.tables.KeyedResult.ANY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.CalibratedCautions;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellStatistic;
import org.fracstudy.analysis.core.CellStatistic.Beneath;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.question.Doubts;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.config.TableConfig;
import org.fracstudy.study.config.TableConfig.Field;
import org.fracstudy.study.config.TableConfig.Show;
import org.fracstudy.study.files.Wildcards;
import org.fracstudy.words.Words;

/** Lays out the results that a description finds: a row for each value of its rows, and its columns for each value of across. */
final class DescribedTable {
    private static final int MOST_CELLS = 100_000;

    private final String id;
    private final TableConfig config;
    private final boolean figure;
    private final Consumer<Flaw> flaws;
    private final Set<Text> notes = new LinkedHashSet<>();

    private final Set<Map.Entry<Cell, String>> noted = new HashSet<>();
    private final Set<Text> quantities = new HashSet<>();
    private final CalibrationNote marks =
            new CalibrationNote("report.tables.calibrated-stars.all", "report.tables.calibrated-stars.some");
    private final CalibrationNote intervals =
            new CalibrationNote("report.tables.calibrated-intervals.all", "report.tables.calibrated-intervals.some");

    /** A column of the description, with its results. */
    private record Source(TableConfig.Column column, ColumnSearch search, List<KeyedResult> found) {}

    /**
     * A column of the table.
     *
     * @param whole the results whose row is known in full
     * @param open those that fit several rows
     * @param counts the statistics that are whole throughout
     */
    private record Placed(
            Source source,
            Table.Column heading,
            Map<List<String>, List<KeyedResult>> whole,
            List<KeyedResult> open,
            Set<String> counts) {}

    DescribedTable(String id, TableConfig config, boolean figure, Consumer<Flaw> flaws) {
        this.id = id;
        this.config = config;
        this.figure = figure;
        this.flaws = flaws;
    }

    /**
     * Every row has all its labels, and is not yet sorted.
     *
     * @param absent whether a pattern means a dataset that was left out
     * @param rehearsed whether cells that have no numbers would get them in a run
     */
    Table of(List<KeyedResult> all, Predicate<String> absent, boolean rehearsed) {
        var sources = new ArrayList<Source>();
        for (TableConfig.Column column : config.columns()) {
            var search = new ColumnSearch(config, column);
            sources.add(new Source(column, search, search.in(all, absent, flaws)));
        }
        List<KeyedResult> found =
                sources.stream().flatMap(each -> each.found.stream()).toList();
        if (found.isEmpty()) {
            sources.forEach(source -> source.search.unfilled().ifPresent(flaws));
            var empty = new TableBuilder(id, Text.plain(KeyLabels.words(id)));
            empty.row(Text.EMPTY).fail(Words.of("report.tables.absent"));
            return empty.build();
        }
        sources.forEach(this::checkShown);
        checkNames(all, sources, found, absent);
        var down = new KeyAxis(config, config.rows(), all, found);
        List<Placed> columns = columns(sources, down, new KeyAxis(config, config.across(), all, found));
        List<List<String>> places = down.places(found);
        if ((long) places.size() * columns.size() > MOST_CELLS) {
            flaws.accept(
                    new Flaw(config, "'" + id + "' is over the limit of 100,000 cells. Narrow it with 'where'", true));
            places = List.of();
        }
        var rows = new ArrayList<Table.Row>();
        for (List<String> place : places) {
            // A cell's cautions stand once in each row, or once in all if its statistics run down the page.
            if (!config.rows().contains(Field.STATISTIC)) {

                noted.clear();
            }
            var entries = new ArrayList<TableEntry>();
            down.labelsOf(place).forEach(label -> entries.add(new TableEntry.Words(label)));
            columns.forEach(column -> entries.add(at(column, down, place, rehearsed)
                    .map(result -> entry(column, result))
                    .orElse(TableEntry.BLANK)));
            rows.add(new Table.Row(Text.EMPTY, entries));
        }
        intervals.text().ifPresent(notes::add);
        marks.text().ifPresent(notes::add);
        Stream<Table.Column> stubs = config.rows().stream()
                .map(field -> new Table.Column(
                        Text.EMPTY,
                        KeyLabels.typed(config.labels()
                                .getOrDefault(field.toString(), Words.of("report.tables.heading." + field)))));
        return new Table(
                id,
                Text.plain(KeyLabels.words(id)),
                config.rows().size(),
                Stream.concat(stubs, columns.stream().map(Placed::heading)).toList(),
                rows,
                List.copyOf(notes));
    }

    /** What all the estimates are, if they are of one statistic. */
    Text quantity() {
        return quantities.size() == 1 ? quantities.iterator().next() : Text.EMPTY;
    }

    /** Each name in {@code where} must mean something, though another has kept the table from being empty. */
    private void checkNames(
            List<KeyedResult> all, List<Source> sources, List<KeyedResult> found, Predicate<String> absent) {
        for (Field field : Field.values()) {
            List<KeyedResult> known = field == Field.STATISTIC ? found : all;
            // A column without numbers may yet have any value in a field that is open.
            boolean open = sources.stream()
                    .map(Source::found)
                    .anyMatch(own -> own.stream().noneMatch(each -> each.cell().ok())
                            && own.stream().anyMatch(each -> each.get(field).equals(ANY)));
            for (String pattern : config.wanted(field)) {
                boolean unknowable = open && (field != Field.STATISTIC || Wildcards.isPattern(pattern));
                if (!unknowable
                        && known.stream()
                                .noneMatch(each -> each.goesBy(field, pattern)
                                        || (field == Field.STATISTIC && each.couldHave(pattern)))
                        && !(field == Field.DATASET && absent.test(pattern))) {
                    List<String> choices = field == Field.STATISTIC
                            ? found.stream()
                                    .flatMap(each -> each.cell().ok()
                                            ? each.cell().values().keySet().stream()
                                            : each.declared().names().stream())
                                    .distinct()
                                    .toList()
                            : known.stream()
                                    .flatMap(each -> each.names(field))
                                    .distinct()
                                    .filter(each -> !each.isEmpty() && !each.equals(ANY))
                                    .toList();
                    flaws.accept(new Flaw(
                            pattern,
                            "'where' asks for the " + field + " '" + pattern + "', which is not there. "
                                    + Mistakes.suggest(pattern, choices),
                            field.compareTo(Field.ANALYSIS) <= 0));
                }
            }
        }
    }

    /** A cell in doubt may have lost its standard error through the data, which is no mistake. */
    private void checkShown(Source source) {
        Map<Show, Predicate<CellStatistic>> has = Map.of(
                Show.SE,
                CellStatistic::hasError,
                Show.INTERVAL,
                CellStatistic::hasInterval,
                Show.STARS,
                CellStatistic::hasTest);
        for (Show show : source.column.show()) {
            if (has.containsKey(show)
                    && !source.found.isEmpty()
                    && source.found.stream()
                            .allMatch(each -> each.isEstimated()
                                    && each.cell().cautions().isEmpty()
                                    && !has.get(show).test(each.statistic()))) {
                String word = ConfigNames.of(show);
                flaws.accept(new Flaw(
                        source.column,
                        "'" + source.column.result() + "' has no "
                                + (show == Show.SE ? "standard error" : show == Show.STARS ? "test" : word)
                                + ". Remove '" + word + "' from 'show'",
                        true));
            }
        }
    }

    /** A column that does not vary across stands once: in front if it is listed there, and otherwise at the end. */
    private List<Placed> columns(List<Source> sources, KeyAxis down, KeyAxis across) {
        List<String> nowhere = Collections.nCopies(config.across().size(), ANY);
        Predicate<Source> once =
                source -> source.found.stream().map(across::placeOf).allMatch(nowhere::equals);
        List<Source> repeated = sources.stream().filter(once.negate()).toList();
        var columns = new ArrayList<Placed>();
        sources.stream()
                .takeWhile(once)
                .forEach(source -> columns.add(placed(source, down, source.found, List.of(), false)));
        for (List<String> place : across.places(
                repeated.stream().flatMap(each -> each.found.stream()).toList())) {
            for (Source source : repeated) {
                List<KeyedResult> here = source.found.stream()
                        .filter(each -> KeyAxis.fits(across.placeOf(each), place))
                        .toList();
                if (here.stream().map(across::placeOf).anyMatch(place::equals)) {
                    columns.add(placed(source, down, here, across.labelsOf(place), repeated.size() == 1));
                }
            }
        }
        sources.stream()
                .dropWhile(once)
                .filter(once)
                .forEach(source -> columns.add(placed(source, down, source.found, List.of(), false)));
        return columns.stream().filter(each -> !each.source.found.isEmpty()).toList();
    }

    private Placed placed(Source source, KeyAxis down, List<KeyedResult> results, List<Text> labels, boolean alone) {
        var above = new ArrayList<>(labels);
        above.add(KeyLabels.typed(source.column.group()));
        String typed = source.column.heading();
        Text heading = typed != null
                ? KeyLabels.typed(typed)
                : alone || (!labels.isEmpty() && config.across().indexOf(Field.STATISTIC) == labels.size() - 1)
                        ? above.remove(labels.size() - 1)
                        : defaultHeading(source);
        Text group = above.stream()
                .filter(each -> !each.isEmpty())
                .reduce((some, next) -> Text.of("%s, %s", some, next))
                .orElse(Text.EMPTY);
        Map<Boolean, List<KeyedResult>> byOpen = results.stream()
                .collect(Collectors.partitioningBy(each -> down.placeOf(each).contains(ANY)));
        var counts = new HashSet<String>();
        source.found.forEach(each -> counts.add(each.get(Field.STATISTIC)));
        source.found.stream()
                .filter(each -> each.isEstimated() && !each.statistic().isWhole())
                .forEach(each -> counts.remove(each.get(Field.STATISTIC)));
        return new Placed(
                source,
                new Table.Column(group, heading),
                byOpen.getOrDefault(false, List.of()).stream().collect(Collectors.groupingBy(down::placeOf)),
                byOpen.getOrDefault(true, List.of()),
                counts);
    }

    /** The last field that the column names, and that tells it from the others. */
    private Text defaultHeading(Source source) {
        List<Field> named = Stream.of(
                        Field.STATISTIC, Field.ANALYSIS, Field.SPEC, Field.SERIES, Field.PERIOD, Field.DATASET)
                .filter(field ->
                        !config.rows().contains(field) && !config.across().contains(field))
                .filter(field -> source.found.stream()
                        .anyMatch(each ->
                                !each.get(field).isEmpty() && !each.get(field).equals(ANY)))
                .toList();
        return named.stream()
                .filter(field -> config.columns().stream()
                                .map(column -> new ColumnSearch(config, column).patterns(field))
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .or(() -> named.stream().findFirst())
                .flatMap(field -> source.found.stream()
                        .filter(each -> !each.get(field).equals(ANY))
                        .findFirst()
                        .map(each -> each.label(field)))
                .orElse(Text.EMPTY);
    }

    /** A failure gives way to a result, since a cell that failed might not have had this statistic. */
    private Optional<KeyedResult> at(Placed column, KeyAxis down, List<String> place, boolean rehearsed) {
        List<KeyedResult> here = Stream.concat(
                        column.whole.getOrDefault(place, List.of()).stream(),
                        column.open.stream().filter(each -> KeyAxis.fits(down.placeOf(each), place)))
                .toList();
        List<KeyedResult> rivals = here.stream()
                .filter(each -> each.cell().ok()
                        || (rehearsed && !each.get(Field.SERIES).equals(ANY)))
                .toList();
        if (rivals.size() > 1) {
            flaws.accept(column.source.search.several(rivals, "'" + String.join(",", place) + "'"));
        }
        return Stream.concat(rivals.stream(), here.stream()).findFirst();
    }

    private TableEntry entry(Placed column, KeyedResult result) {
        if (result.answer() != null || !result.cell().ok()) {
            return Objects.requireNonNullElseGet(
                    result.answer(),
                    () -> new TableEntry.Failure(String.valueOf(result.cell().failure())));
        }
        List<Show> show = column.source.column.show();
        CellStatistic statistic = result.statistic();
        boolean count = column.counts.contains(statistic.name()) && column.source.column.times() % 1 == 0;
        Beneath beneath = figure || show.contains(Show.INTERVAL)
                ? Beneath.INTERVAL
                : show.contains(Show.SE) ? Beneath.ERROR : Beneath.NOTHING;
        TableEntry entry = show.contains(Show.PUBLISHED)
                ? statistic.published(beneath == Beneath.ERROR, count)
                : statistic.entry(beneath, show.contains(Show.STARS) && !figure, count);
        if (entry instanceof TableEntry.Value value) {
            explain(value, statistic, () -> nameOf(column, result));
            entry = value.times(column.source.column.times());
        }
        Stream.of(Cell.ORIGIN, Cell.UNITS)
                .map(Text::worded)
                .filter(result.cell().notes()::contains)
                .forEach(notes::add);
        return entry.equals(TableEntry.BLANK) || entry instanceof TableEntry.Failure
                ? entry
                : withDoubts(entry, result.cell(), statistic.name(), show.contains(Show.PUBLISHED));
    }

    /** A cell's doubts stand at the first of its entries that they concern. A figure leaves out some columns, so it repeats them. */
    private TableEntry withDoubts(TableEntry entry, Cell cell, String statistic, boolean published) {
        Predicate<String> fresh = doubt -> noted.add(Map.entry(cell, doubt)) || figure;
        TableEntry own = entry;
        // A published value is no verdict, so the reason for giving none need not stand at each.
        if (published && entry instanceof TableEntry.Value v) {
            own = new TableEntry.Value(
                    v.value(),
                    v.style(),
                    v.beneath(),
                    v.calibrated(),
                    v.p(),
                    v.cautions().stream().filter(fresh).toList());
        }
        return Entries.noted(
                own,
                Doubts.of(cell, statistic).stream()
                        .filter(doubt ->
                                !(published && CalibratedCautions.of(cell).contains(doubt)))
                        .filter(fresh)
                        .toList());
    }

    /** What a note calls an entry: its row's statistic, or else its column. */
    private Text nameOf(Placed column, KeyedResult result) {
        if (config.rows().contains(Field.STATISTIC)) {
            String own = config.labels().get(result.get(Field.STATISTIC));
            return own == null ? result.label(Field.STATISTIC) : KeyLabels.typed(own);
        }
        Text group = KeyLabels.typed(column.source.column.group());
        Text heading = column.heading.header();
        return group.isEmpty() ? heading : Text.of("%s (%s)", group, heading);
    }

    private void explain(TableEntry.Value value, CellStatistic statistic, Supplier<Text> name) {
        if (value.style() == TableEntry.Style.ESTIMATE) {
            quantities.add(KeyLabels.statistic(statistic.name()));
        }
        if (value.beneath().size() == 1) {
            notes.add(Text.worded("report.tables.errors"));
        } else if (value.beneath().size() == 2) {
            notes.add(Text.worded(
                    figure ? "report.tables.whiskers" : "report.tables.intervals",
                    Math.rint(1000 * statistic.confidence()) / 10));
            intervals.add(name.get(), statistic.hasCalibratedInterval());
        }
        if (!Double.isNaN(value.p())) {
            marks.add(name.get(), statistic.hasCalibratedTest());
        }
        if (!Double.isNaN(value.p()) && statistic.isEstimate()) {
            notes.add(Text.worded("report.tables.stars"));
        }
    }
}
