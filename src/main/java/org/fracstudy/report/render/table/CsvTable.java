package org.fracstudy.report.render.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.study.files.Csv;

/** Writes a table as CSV at full precision. What the page prints beneath or beside a number gets its own column. */
public final class CsvTable {
    private final Table table;
    private final List<List<String>> columns = new ArrayList<>();

    private CsvTable(Table table) {
        this.table = table;
    }

    public static byte[] write(Table table, Formulas formulas) {
        var writer = new CsvTable(withStubsRepeated(table));
        writer.addIfUsed("Panel", row -> formulas.plain(row.panel()));
        for (int i = 0; i < table.columns().size(); i++) {
            writer.addColumn(i, formulas);
        }
        var csv = new Csv();
        for (int row = 0; row <= table.rows().size(); row++) {
            int line = row;
            csv.row(writer.columns.stream().map(column -> column.get(line)).toList());
        }
        return csv.bytes();
    }

    /** The page leaves out leading stubs that repeat those of the row above, but a row of a file must stand alone. */
    private static Table withStubsRepeated(Table table) {
        var rows = new ArrayList<Table.Row>();
        for (Table.Row row : table.rows()) {
            var entries = new ArrayList<>(row.entries());
            Table.Row above = rows.isEmpty() ? row : rows.get(rows.size() - 1);
            for (int i = 0;
                    i < table.stubs()
                            && above.panel().equals(row.panel())
                            && entries.get(i).equals(TableEntry.BLANK);
                    i++) {
                entries.set(i, above.entries().get(i));
            }
            rows.add(new Table.Row(row.panel(), entries));
        }
        return new Table(table.id(), table.caption(), table.stubs(), table.columns(), rows, table.notes());
    }

    private void addColumn(int index, Formulas formulas) {
        Table.Column column = table.columns().get(index);
        String name = (column.group().isEmpty() ? "" : formulas.plain(column.group()) + ": ")
                + formulas.plain(column.header());
        Function<Table.Row, TableEntry> entry = row -> row.entries().get(index);
        columns.add(fields(name, entry.andThen(cell -> main(cell, formulas))));
        addIfUsed(name + " (in brackets)", entry.andThen(cell -> beneath(cell, 1, 0)));
        addIfUsed(
                name + " (in braces)",
                entry.andThen(cell -> cell instanceof TableEntry.Value value ? number(value.calibrated()) : ""));
        addIfUsed(name + " (lower)", entry.andThen(cell -> beneath(cell, 2, 0)));
        addIfUsed(name + " (upper)", entry.andThen(cell -> beneath(cell, 2, 1)));
        addIfUsed(
                name + " (p-value)",
                entry.andThen(cell -> cell instanceof TableEntry.Value value ? number(value.p()) : ""));
        addIfUsed(name + " (note)", entry.andThen(CsvTable::note));
    }

    private void addIfUsed(String header, Function<Table.Row, String> field) {
        List<String> fields = fields(header, field);
        if (fields.stream().skip(1).anyMatch(text -> !text.isEmpty())) {
            columns.add(fields);
        }
    }

    private List<String> fields(String header, Function<Table.Row, String> field) {
        var fields = new ArrayList<>(List.of(header));
        table.rows().forEach(row -> fields.add(field.apply(row)));
        return fields;
    }

    private static String main(TableEntry entry, Formulas formulas) {
        if (entry instanceof TableEntry.Value value) {
            String bound =
                    value.style() == TableEntry.Style.BELOW ? "<" : value.style() == TableEntry.Style.ABOVE ? ">" : "";
            return bound + number(value.value());
        }
        if (entry instanceof TableEntry.Typed typed) {
            return typed.text().toString().replace('−', '-');
        }
        return entry instanceof TableEntry.Words words ? formulas.plain(words.text()) : "";
    }

    private static String beneath(TableEntry entry, int count, int index) {
        return entry instanceof TableEntry.Value value && value.beneath().size() == count
                ? number(value.beneath().get(index))
                : "";
    }

    private static String note(TableEntry entry) {
        if (entry instanceof TableEntry.Value value) {
            return String.join("; ", value.cautions());
        }
        if (entry instanceof TableEntry.Words words) {
            return String.join("; ", words.cautions());
        }
        return entry instanceof TableEntry.Failure failure ? failure.reason() : "";
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Numbers.exact(value);
    }
}
