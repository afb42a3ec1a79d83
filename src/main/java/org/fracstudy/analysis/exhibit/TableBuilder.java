package org.fracstudy.analysis.exhibit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.analysis.exhibit.Table.Column;
import org.jspecify.annotations.Nullable;

/**
 * Builds a table row by row. A column appears when a row has something in it, so rows need not all have the same ones.
 */
public final class TableBuilder {
    private final String id;
    private final Text caption;
    private final List<Column> stubs = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();

    public TableBuilder(String id, Text caption) {
        this.id = id;
        this.caption = caption;
    }

    /** Starts a row under a panel heading, which may be empty. */
    public Row row(Text panel) {
        var row = new Row(panel);
        rows.add(row);
        return row;
    }

    /** Adds the words of a key to the note, as in {@link Text#worded}. */
    public TableBuilder note(String key, Object... arguments) {
        return note(Text.worded(key, arguments));
    }

    /** Adds to the note. A sentence that is there already is not repeated. */
    public TableBuilder note(Text note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
        return this;
    }

    public Table build() {
        var all = new ArrayList<>(stubs);
        columns.stream()
                .filter(column -> rows.stream()
                        .anyMatch(row -> !row.entries
                                .getOrDefault(column, TableEntry.BLANK)
                                .equals(TableEntry.BLANK)))
                .forEach(all::add);
        if (all.size() == stubs.size()) {
            all.add(new Column(Text.EMPTY, Text.plain("Result")));
        }
        var built = rows.stream().map(row -> row.build(all)).toList();
        return new Table(id, caption, stubs.size(), List.copyOf(all), built, List.copyOf(notes));
    }

    /** One row. Headers given as strings are patterns, so a label from a user must come as a Text. */
    public final class Row {
        private final Text panel;
        private final Map<Column, TableEntry> entries = new HashMap<>();
        private Text group = Text.EMPTY;
        private TableEntry elsewhere = TableEntry.BLANK;
        private @Nullable Column previous;

        private Row(Text panel) {
            this.panel = panel;
        }

        /** Names the row. The label is a Text, a number or plain words. */
        public Row stub(String header, Object label) {
            var column = new Column(Text.EMPTY, Text.of(header));
            if (!stubs.contains(column)) {
                stubs.add(column);
            }
            entries.put(column, TableEntry.words("%s", label));
            return this;
        }

        /**
         * Puts the entries that follow under a group header, as in {@link Text#of}. An empty pattern ends the group.
         */
        public Row group(String pattern, Object... arguments) {
            group = Text.of(pattern, arguments);
            return this;
        }

        public Row put(String header, TableEntry entry) {
            return put(Text.of(header), entry);
        }

        public Row put(Text header, TableEntry entry) {
            var column = new Column(group, header);
            if (!columns.contains(column)) {
                columns.add(placeFor(column), column);
            }
            entries.put(column, entry);
            previous = column;
            return this;
        }

        /** Shows a failure in every column that this row leaves empty. */
        public Row fail(String reason) {
            elsewhere = new TableEntry.Failure(reason);
            return this;
        }

        /** After this row's previous column, but never inside another group. */
        private int placeFor(Column column) {
            if (previous == null) {
                return columns.size();
            }
            int place = columns.indexOf(previous) + 1;
            Text before = previous.group();
            while (!before.equals(column.group())
                    && place < columns.size()
                    && columns.get(place).group().equals(before)) {
                place++;
            }
            return place;
        }

        private Table.Row build(List<Column> all) {
            return new Table.Row(
                    panel,
                    all.stream()
                            .map(column ->
                                    entries.getOrDefault(column, stubs.contains(column) ? TableEntry.BLANK : elsewhere))
                            .toList());
        }
    }
}
