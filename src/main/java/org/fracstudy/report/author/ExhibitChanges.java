package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.study.config.ExhibitConfig;
import org.fracstudy.study.config.Mistakes;

/** Applies what {@code report.exhibits} says of a table's columns. */
public final class ExhibitChanges {
    private final Table table;
    private final Consumer<String> mistake;

    private ExhibitChanges(Table table, Consumer<String> mistake) {
        this.table = table;
        this.mistake = mistake;
    }

    static Exhibit applied(Exhibit exhibit, ExhibitConfig changes, Consumer<String> mistake) {
        Exhibit noted = changes.notes() == null ? exhibit : exhibit.withNotes(List.of());
        if (noted instanceof Table table) {
            // A failed estimate takes its columns with it, which is no fault of the config.
            boolean failed = table.rows().stream()
                    .allMatch(row -> row.entries().stream().anyMatch(TableEntry.Failure.class::isInstance));
            return ofColumns(table, changes, failed ? message -> {} : mistake);
        }
        if (!changes.hide().isEmpty() || !changes.order().isEmpty() || changes.decimals() != null) {
            mistake.accept("'" + exhibit.id() + "' is a figure, which has no columns or decimals. Remove those keys");
        }
        return noted;
    }

    /** Hides and orders columns. */
    public static Table ofColumns(Table table, ExhibitConfig changes, Consumer<String> mistake) {
        return new ExhibitChanges(table, mistake).with(changes);
    }

    /** The columns that a heading means, as an author types it. */
    public static Stream<Integer> columns(Table table, String heading, Consumer<String> mistake) {
        return new ExhibitChanges(table, mistake).columns(heading);
    }

    private Table with(ExhibitConfig changes) {
        Set<Integer> hidden = changes.hide().stream().flatMap(this::columns).collect(Collectors.toSet());
        // The columns that name a row stay in front.
        List<Integer> kept = Stream.concat(
                        changes.order().stream().flatMap(this::columns),
                        IntStream.range(0, table.columns().size()).boxed())
                .distinct()
                .filter(column -> !hidden.contains(column))
                .sorted(Comparator.comparing(column -> column >= table.stubs()))
                .toList();
        int stubs = (int) kept.stream().filter(column -> column < table.stubs()).count();
        if (stubs == kept.size()) {
            mistake.accept("'hide' leaves '" + table.id() + "' no results. To leave it out, write 'omit: true'");
            return table;
        }
        return new Table(
                table.id(),
                table.caption(),
                stubs,
                kept.stream().map(table.columns()::get).toList(),
                table.rows().stream().map(row -> row(row, kept, hidden)).toList(),
                table.notes());
    }

    /** The cautions of a hidden number pass to the first that is shown. */
    private static Table.Row row(Table.Row row, List<Integer> kept, Set<Integer> hidden) {
        var entries = new ArrayList<>(kept.stream().map(row.entries()::get).toList());
        List<String> cautions = hidden.stream()
                .sorted()
                .map(row.entries()::get)
                .flatMap(entry -> entry instanceof TableEntry.Value value ? value.cautions().stream() : Stream.empty())
                .toList();
        for (int i = 0; i < entries.size() && !cautions.isEmpty(); i++) {
            if (entries.get(i) instanceof TableEntry.Value v) {
                entries.set(i, v.noted(cautions));
                break;
            }
        }
        return new Table.Row(row.panel(), entries);
    }

    private Stream<Integer> columns(String heading) {
        String wanted = bare(
                heading.contains("$") || heading.contains("\\") ? Formulas.reading(heading.replace("$", "")) : heading);
        List<Integer> found = IntStream.range(0, table.columns().size())
                .filter(i ->
                        names(table.columns().get(i)).map(ExhibitChanges::bare).anyMatch(wanted::equals))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            mistake.accept("'" + table.id() + "' has no column '" + heading + "'. "
                    + Mistakes.suggest(
                            heading,
                            table.columns().stream()
                                    .flatMap(column -> names(column).limit(2))
                                    .distinct()
                                    .toList()));
        }
        return found.stream();
    }

    /** Its heading, its group's, and both, as the table's CSV file has them. */
    private static Stream<String> names(Table.Column column) {
        String header = plain(column.header());
        String group = plain(column.group());
        return Stream.of(header, group, group + ": " + header).filter(name -> !name.isEmpty());
    }

    private static String plain(Text text) {
        return text.spans().stream()
                .map(span -> span.math() ? Formulas.reading(span.content()) : span.content())
                .collect(Collectors.joining());
    }

    /** Without what is hard to type: a hat, a minus sign, or the very spaces. */
    private static String bare(String name) {
        return name.replace('−', '-').replaceAll("[\\s\u00a0\u202f\\p{M}_(){}]", "");
    }
}
