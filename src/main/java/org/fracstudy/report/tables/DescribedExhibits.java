package org.fracstudy.report.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.InputException;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.author.ExhibitChanges;
import org.fracstudy.report.author.ExhibitIndex;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.study.Results;
import org.fracstudy.study.Slugs;
import org.fracstudy.study.Study;
import org.fracstudy.study.Task;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.config.TableConfig;
import org.fracstudy.study.config.TableConfig.Field;
import org.fracstudy.study.files.InputFile.Kind;
import org.fracstudy.study.files.Wildcards;
import org.fracstudy.work.Steps;

/** Makes what {@code report.tables} and {@code report.figures} describe, and checks the descriptions before a run. */
public final class DescribedExhibits {
    /** The section of a report that holds them, unless they are placed elsewhere. */
    public static final String SECTION = "tables";

    /** A rehearsal fits some models. Those of so many samples are kept for the run, and more would fill the heap. */
    private static final int SAMPLES_KEPT = 16;

    private final Study study;
    private final ReportOptions options;
    private final Formulas formulas;
    private final List<Flaw> flaws = new ArrayList<>();

    private DescribedExhibits(Study study, Formulas formulas) {
        this.study = study;
        this.formulas = formulas;
        options = study.config().study().report();
    }

    /** The tables and then the figures. Mistakes are thrown together. */
    public static List<Exhibit> of(Results results, Formulas formulas) {
        var maker = new DescribedExhibits(results.study(), formulas);
        if (maker.options.described().isEmpty()) {
            return List.of();
        }
        List<Exhibit> made = maker.make(
                results.findings().stream().flatMap(findings -> findings.runs().stream()),
                results.answers().stream().map(KeyedResult::of),
                false);
        maker.refuse(maker.flaws);
        return made;
    }

    /**
     * Throws the mistakes that show in a rehearsal. Some cells exist only once an estimate does, so a series or spec may stay in
     * doubt.
     *
     * @param settle whether to run the analyses that the tables name then, which is needless before a run of them all
     */
    public static void check(Study study, Formulas formulas, boolean settle) {
        var maker = new DescribedExhibits(study, formulas);
        if (maker.options.described().isEmpty()) {
            return;
        }
        maker.checkWords();
        maker.refuse(maker.flaws);
        maker.beforeRun(true);
        maker.refuse(maker.flaws.stream().filter(Flaw::certain).toList());
        if (settle && !maker.flaws.isEmpty()) {
            maker.flaws.clear();
            maker.beforeRun(false);
            maker.refuse(maker.flaws);
        }
    }

    /** Leaves out those that ask only for datasets which others stand in for, since they would be empty. */
    public static List<Exhibit> worthPlacing(Study study, List<Exhibit> exhibits) {
        var config = study.config().study();
        List<String> replaced = study.absent().stream()
                .map(each -> each.named().id())
                .filter(id -> config.datasets().values().stream()
                        .anyMatch(each -> each.insteadOf().contains(id)))
                .toList();
        return exhibits.stream()
                .filter(exhibit -> {
                    TableConfig table = config.report().described().get(exhibit.id());
                    List<String> wanted = table == null ? List.of() : table.wanted(Field.DATASET);
                    return wanted.isEmpty() || !replaced.containsAll(wanted);
                })
                .toList();
    }

    private void checkWords() {
        var taken = new HashSet<>(ExhibitIndex.builtIn(study));
        Stream.of(options.tables(), options.figures())
                .flatMap(each -> each.entrySet().stream())
                .forEach(named -> {
                    String id = named.getKey();
                    TableConfig table = named.getValue();
                    String slug = new Slugs().unique(id);
                    if (!slug.equals(id)) {
                        flaws.add(new Flaw(
                                table,
                                "the id '" + id
                                        + "' names a file, so it takes only small letters, digits and hyphens. Call it '"
                                        + slug + "'",
                                true));
                    } else if (!taken.add(id)) {
                        flaws.add(new Flaw(
                                table, "another table or figure is called '" + id + "'. Rename this one", true));
                    }
                    if (options.figures().containsKey(id)
                            && table.columns().stream()
                                    .allMatch(column -> column.show().contains(TableConfig.Show.ANSWER))) {
                        flaws.add(new Flaw(
                                table,
                                "an answer cannot be drawn as a dot. Give '" + id + "' a column of estimates",
                                true));
                    }
                    Stream.concat(
                                    table.labels().values().stream(),
                                    table.columns().stream()
                                            .flatMap(column -> Stream.of(
                                                    Objects.requireNonNullElse(column.heading(), ""), column.group())))
                            .forEach(this::checkFormulas);
                });
    }

    private void checkFormulas(String words) {
        try {
            KeyLabels.typed(words).spans().stream()
                    .filter(Text.Span::math)
                    .forEach(span -> formulas.drawing(span.content(), false));
        } catch (InputException e) {
            flaws.add(new Flaw(words, String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), true));
        }
    }

    private void beforeRun(boolean rehearsal) {
        List<String> named = options.described().values().stream()
                .flatMap(table -> table.columns().stream()
                        .flatMap(column -> new ColumnSearch(table, column).patterns(Field.ANALYSIS).stream()))
                .toList();
        Function<Task<?>, Run<?>> alone =
                task -> ColumnSearch.matches(named, task.entry().analysis().name())
                                && !task.entry().analysis().scope().readsResults()
                        ? task.alone(study.config().study(), rehearsal)
                        : task.skipped();
        List<List<Task<?>>> bySample = List.copyOf(study.tasks().stream()
                .collect(Collectors.groupingBy(
                        task -> task.prepared().sample(), LinkedHashMap::new, Collectors.toList()))
                .values());
        Stream<Run<?>> runs = Steps.inParallel(bySample.size(), i -> {
                    List<Run<?>> own = bySample.get(i).stream().map(alone).toList();
                    if (i >= SAMPLES_KEPT) {
                        bySample.get(i).get(0).prepared().sample().release();
                    }
                    return own;
                })
                .stream()
                .flatMap(List::stream);
        make(runs, study.asks().stream().flatMap(KeyedResult::of).distinct(), rehearsal);
    }

    private List<Exhibit> make(Stream<Run<?>> runs, Stream<KeyedResult> answers, boolean rehearsed) {
        var entries = new HashMap<String, String>();
        study.datasets()
                .forEach(each ->
                        entries.put(each.dataset().named().id(), each.dataset().entry()));
        List<KeyedResult> all = Stream.of(KeyedResult.ofSamples(study), runs.flatMap(KeyedResult::of), answers)
                .flatMap(each -> each)
                .map(each -> each.ofEntry(entries.getOrDefault(each.get(Field.DATASET), "")))
                .toList();
        Predicate<String> absent = pattern -> study.absent().stream()
                .anyMatch(each -> Wildcards.matches(pattern, each.named().id()));
        var made = new ArrayList<Exhibit>();
        options.described().forEach((id, config) -> {
            boolean figure = options.figures().containsKey(id);
            int before = flaws.size();
            var layout = new DescribedTable(id, config, figure, flaws::add);
            Table table = layout.of(
                    withSeries(config.usableOnly() ? usable(all) : all, config.wanted(Field.SERIES)),
                    absent,
                    rehearsed);
            if (flaws.size() == before && table.stubs() > 0) {
                Consumer<String> mistake = message ->
                        flaws.add(new Flaw(config, message, config.across().isEmpty()));
                table = ExhibitChanges.ofColumns(RowOrder.sorted(table, config, mistake), config.look(), mistake);
            }
            made.add(
                    figure
                            ? DotPlot.of(table, formulas.plain(layout.quantity()), config.rules(), formulas)
                            : RowOrder.withoutRepeats(table));
        });
        return made;
    }

    /** A result that names no series, as a sample's size, would otherwise bring in the samples that lack the series wanted. */
    private List<KeyedResult> withSeries(List<KeyedResult> all, List<String> wanted) {
        Set<List<String>> lacking = study.samples().stream()
                .map(each -> each.sample())
                .filter(sample ->
                        sample.series().keySet().stream().noneMatch(name -> ColumnSearch.matches(wanted, name)))
                .map(sample -> List.of(sample.dataset().id(), sample.period().id()))
                .collect(Collectors.toSet());
        return lacking.size() == study.samples().size()
                ? all
                : all.stream()
                        .filter(each -> !lacking.contains(each.key().subList(0, 2))
                                || !List.of("", KeyedResult.ANY).contains(each.get(Field.SERIES)))
                        .toList();
    }

    /** If no sample is usable, the table says why. */
    private List<KeyedResult> usable(List<KeyedResult> all) {
        List<List<String>> withheld = study.samples().stream()
                .filter(each -> each.withheld() != null)
                .map(each -> List.of(
                        each.sample().dataset().id(), each.sample().period().id()))
                .toList();
        return withheld.size() == study.samples().size()
                ? all
                : all.stream()
                        .filter(each -> !withheld.contains(each.key().subList(0, 2)))
                        .toList();
    }

    /** One mistake for each place, since a column that is wrong is so in every row. */
    private void refuse(List<Flaw> found) {
        Mistakes mistakes = Mistakes.in(study.inputs(Kind.CONFIG).get(0));
        Set<Object> told = Collections.newSetFromMap(new IdentityHashMap<>());
        found.stream()
                .filter(flaw -> told.add(flaw.place()))
                .forEach(flaw -> mistakes.add(study.config().lineOf(flaw.place()), flaw.message()));
        mistakes.throwIfAny();
    }
}
