package org.fracstudy.report.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.report.author.ExhibitChanges;
import org.fracstudy.study.config.TableConfig;
import org.fracstudy.study.config.TableConfig.Field;

/** Sorts and cuts the rows of a described table. */
final class RowOrder {
    private RowOrder() {}

    static Table sorted(Table table, TableConfig config, Consumer<String> mistake) {
        Comparator<Table.Row> order = Comparator.comparingInt(unused -> 0);
        for (String key : config.sort()) {
            boolean falling = key.startsWith("-");
            String name = key.substring(falling ? 1 : 0).strip();
            int stub = config.rows().stream().map(Field::toString).toList().indexOf(name);
            int column = stub >= 0
                    ? stub
                    : ExhibitChanges.columns(table, name, mistake).findFirst().orElse(0);
            Comparator<TableEntry> rising = Comparator.<TableEntry>comparingDouble(
                            entry -> entry instanceof TableEntry.Value value ? value.value() : 0)
                    .thenComparing(RowOrder::words);
            // Rows without a value come last either way.
            order = order.thenComparing(
                    row -> row.entries().get(column),
                    Comparator.comparing(RowOrder::isMissing).thenComparing(falling ? rising.reversed() : rising));
        }
        return withRows(
                table,
                table.rows().stream()
                        .sorted(order)
                        .limit(Objects.requireNonNullElse(config.limit(), Integer.MAX_VALUE))
                        .toList());
    }

    private static boolean isMissing(TableEntry entry) {
        return entry instanceof TableEntry.Failure || entry.equals(TableEntry.BLANK);
    }

    /** Without case and accents, so that Côte d'Ivoire comes before Croatia. */
    private static String words(TableEntry entry) {
        return entry instanceof TableEntry.Words words
                ? Normalizer.normalize(words.text().toString(), Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .toLowerCase(Locale.ROOT)
                : "";
    }

    /** Leaves out the leading labels that repeat those of the row above. */
    static Table withoutRepeats(Table table) {
        var rows = new ArrayList<Table.Row>();
        List<TableEntry> above = List.of();
        for (Table.Row row : table.rows()) {
            var entries = new ArrayList<>(row.entries());
            for (int i = 0;
                    i < Math.min(table.stubs() - 1, above.size())
                            && entries.get(i).equals(above.get(i));
                    i++) {
                entries.set(i, TableEntry.BLANK);
            }
            rows.add(new Table.Row(row.panel(), entries));
            above = row.entries();
        }
        return withRows(table, rows);
    }

    private static Table withRows(Table table, List<Table.Row> rows) {
        return new Table(table.id(), table.caption(), table.stubs(), table.columns(), rows, table.notes());
    }
}
