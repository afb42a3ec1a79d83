package org.fracstudy.report.folder;

import static org.fracstudy.report.folder.StoredRun.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The stars in one of the author's tables, among them those on estimates, which no row of results.csv holds. */
final class TableStars {
    private static final String P_COLUMN = " (p-value)";
    private static final String BESIDE = ".* \\((in brackets|in braces|lower|upper|p-value|note)\\)";

    private final StoredRun run;
    private final List<String> fields;
    private final List<String> header;
    private final List<String> columns;
    private final List<List<String>> rows = new ArrayList<>();
    private final Map<List<String>, List<String>> records = new HashMap<>();

    private TableStars(StoredRun run, String id) {
        this.run = run;
        fields = run.listed("report.tables." + id + ".rows");
        List<List<String>> csv = run.csv("tables/" + id + ".csv");
        header = csv.isEmpty() ? List.of() : csv.get(0);
        // A column whose verdicts are all withheld has no p-values, so every column counts.
        columns = header.stream()
                .skip(fields.size())
                .filter(name -> !name.matches(BESIDE))
                .toList();
        csv.stream()
                .skip(1)
                .filter(row -> row.size() == header.size() && row.size() > fields.size())
                .forEach(row -> {
                    rows.add(row.subList(0, fields.size()));
                    records.put(row.subList(0, fields.size()), row);
                });
    }

    /** A revision often renames a period or a setting, so rows and columns are followed through a change of label. */
    static List<String> flipped(StoredRun before, StoredRun after, String id) {
        var was = new TableStars(before, id);
        var now = new TableStars(after, id);
        Map<List<String>, List<String>> rows = partners(was.rows, now.rows);
        rows.entrySet().removeIf(pair -> !now.isSameRow(pair.getKey(), was, pair.getValue()));
        Map<String, String> columns = partners(was.columns, now.columns);
        var lines = new ArrayList<String>();
        for (List<String> row : now.rows) {
            for (String column : now.columns) {
                List<String> oldRow = rows.get(row);
                String oldColumn = columns.get(column);
                if (oldRow != null
                        && oldColumn != null
                        && !was.stars(oldRow, oldColumn).equals(now.stars(row, column))) {
                    lines.add(
                            id + ", " + renamed(Flips.name(oldRow), Flips.name(row)) + ", " + renamed(oldColumn, column)
                                    + ": " + was.stars(oldRow, oldColumn) + " -> " + now.stars(row, column));
                }
            }
        }
        return lines;
    }

    /** For each new name the same old one. Those that are left go by their order, if they are as many. */
    private static <T> Map<T, T> partners(List<T> was, List<T> now) {
        var partners = new HashMap<T, T>();
        was.forEach(name -> partners.put(name, name));
        List<T> added = now.stream().filter(name -> !partners.containsKey(name)).toList();
        partners.keySet().retainAll(new HashSet<>(now));
        List<T> gone = was.stream().filter(name -> !partners.containsKey(name)).toList();
        if (gone.size() == added.size()) {
            IntStream.range(0, gone.size()).forEach(i -> partners.put(added.get(i), gone.get(i)));
        }
        return partners;
    }

    /** A country that takes another's place in a ranking is not that one renamed. */
    private boolean isSameRow(List<String> row, TableStars earlier, List<String> old) {
        return fields.equals(earlier.fields)
                && IntStream.range(0, row.size())
                        .allMatch(i -> row.get(i).equals(old.get(i))
                                || List.of("period", "spec").contains(fields.get(i))
                                || run.settings().entrySet().stream()
                                        .anyMatch(setting -> setting.getKey().contains("label")
                                                && setting.getValue().equals(row.get(i))
                                                && old.get(i)
                                                        .equals(earlier.run
                                                                .settings()
                                                                .get(setting.getKey()))));
    }

    private String stars(List<String> row, String column) {
        int p = header.indexOf(column + P_COLUMN);
        return Flips.stars(
                run,
                p < 0
                        ? Double.NaN
                        : number(Objects.requireNonNull(records.get(row)).get(p)));
    }

    private static String renamed(String was, String now) {
        return was.equals(now) ? now : now + " (was " + was + ")";
    }
}
