package org.fracstudy.study.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fracstudy.InputException;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.input.Frequency;
import org.fracstudy.study.files.Csv;
import org.fracstudy.study.files.ExtractIndex;
import org.fracstudy.study.files.InputFile;

/**
 * What a study used of one data file: a CSV file of the checked columns, and a description of its tables for
 * {@link ExtractIndex}. It stands in for the file, and is never read by guessing.
 */
public record Extract(byte[] csv, List<Map<String, Object>> tables) {
    private static final String UNSURVEYED =
            "The study that wrote this copy of the data had no such sample, so it was not checked for gaps and jumps. To have it checked, name the folder of the original data with --data-dir.";

    /** A table, by the config entry and the key under 'files' that ask for it, and by its alias among their tables. */
    record Stored(String entry, String key, String alias, UsedTable table, Dataset.Title title) {}

    /**
     * The extract of each data file, by its request and name. Of unused tickers only the fact remains that there are
     * some, unless the config names them.
     */
    public static Map<List<String>, Extract> of(List<PreparedDataset> used, List<Dataset> unused, String config) {
        var byFile = new HashMap<List<String>, Map<List<String>, Stored>>();
        BiConsumer<Dataset, IntFunction<UsedTable>> add = (dataset, tables) -> {
            for (int i = 0; i < dataset.parts().size(); i++) {
                Dataset.Part part = dataset.parts().get(i);
                UsedTable table = tables.apply(i);
                boolean secret = table.columns.isEmpty()
                        && !part.key().equals(part.address())
                        && !config.contains(part.address());
                String alias = secret
                        ? "(others of " + dataset.entry() + " in " + part.file().name() + ")"
                        : part.address();
                byFile.computeIfAbsent(
                                List.of(part.file().request(), part.file().name()), file -> new LinkedHashMap<>())
                        .putIfAbsent(
                                List.of(dataset.entry(), part.key(), alias),
                                new Stored(
                                        dataset.entry(),
                                        part.key(),
                                        alias,
                                        table,
                                        secret ? Dataset.Title.NONE : part.title()));
            }
        };
        used.forEach(data -> add.accept(data.dataset(), data.tables()::get));
        unused.forEach(dataset ->
                add.accept(dataset, i -> dataset.parts().get(i).table().use(Set.of(), Set.of())));
        var extracts = new HashMap<List<String>, Extract>();
        byFile.forEach((file, stored) -> {
            List<Stored> tables = List.copyOf(stored.values());
            extracts.put(
                    file,
                    new Extract(
                            csv(tables), tables.stream().map(Extract::describe).toList()));
        });
        return extracts;
    }

    private static byte[] csv(List<Stored> all) {
        List<Stored> used =
                all.stream().filter(each -> !each.table.columns.isEmpty()).toList();
        List<String> names = used.stream()
                .flatMap(each -> each.table.columns.keySet().stream())
                .distinct()
                .toList();
        var header = new ArrayList<>(used.size() > 1 ? List.of("table") : List.<String>of());
        header.add(used.stream().allMatch(each -> each.table.dated()) ? "date" : "row");
        header.addAll(names);
        var csv = new Csv();
        csv.row(header);
        for (Stored each : used) {
            UsedTable table = each.table;
            List<double[]> columns = names.stream()
                    .map(name -> table.columns.getOrDefault(name, new double[0]))
                    .toList();
            for (int t = 0; t < table.days.length; t++) {
                var row = new ArrayList<>(used.size() > 1 ? List.of(label(each.entry, each.alias)) : List.<String>of());
                row.add(
                        table.dated()
                                ? LocalDate.ofEpochDay(table.days[t]).toString()
                                : Integer.toString(table.days[t]));
                for (double[] column : columns) {
                    row.add(column.length == 0 ? "" : text(column[t]));
                }
                csv.row(row);
            }
        }
        return csv.bytes();
    }

    private static String text(double value) {
        return Double.isNaN(value) ? "" : Double.compare(value, -0.0) == 0 ? "-0" : Numbers.exact(value);
    }

    private static Map<String, Object> describe(Stored stored) {
        UsedTable table = stored.table;
        var plain = new LinkedHashMap<String, Object>();
        plain.put("dataset", stored.entry);
        plain.put("file", stored.key);
        plain.put("part", stored.alias);
        if (!stored.title.equals(Dataset.Title.NONE)) {
            plain.put("name", stored.title.name());
            plain.put("measure", stored.title.measure());
        }
        plain.put("frequency", table.frequency.label());
        plain.put("columns", List.copyOf(table.columns.keySet()));
        plain.put("names", table.names.listed());
        plain.put("yearly-names", table.names.yearly());
        plain.put("other-names", table.names.others());
        plain.put("assumed", table.notes);
        plain.put("dropped", table.dropped);
        plain.put("warnings", table.warned);
        return plain;
    }

    /** The tables of a file that is an extract. */
    static List<Stored> read(InputFile file) {
        var rows = new Rows(file.tables());
        var text = new InputStreamReader(new ByteArrayInputStream(file.bytes()), StandardCharsets.UTF_8);
        long line = 1;
        try (CSVParser parser = CSVFormat.DEFAULT.parse(text)) {
            for (CSVRecord record : parser) {
                line = record.getRecordNumber();
                if (line > 1) {
                    rows.add(record);
                }
            }
            return file.tables().stream().map(rows::stored).toList();
        } catch (IOException | RuntimeException e) {
            throw new InputException(file.origin() + ", line " + line + ": this no longer fits " + ExtractIndex.FILE
                    + ". Restore both files, or name the folder of the original data with --data-dir.");
        }
    }

    /** Gathers the days and values of each table. */
    @SuppressWarnings("unchecked") // A description of another shape fails in read, which says so.
    private static final class Rows {
        private final Map<String, Integer> places = new HashMap<>();
        private final Map<String, Map<String, Object>> byLabel = new LinkedHashMap<>();
        /** The days, then each column. */
        private final IdentityHashMap<Map<String, Object>, List<DoubleStream.Builder>> values = new IdentityHashMap<>();

        Rows(List<Map<String, Object>> tables) {
            for (Map<String, Object> table : tables) {
                List<String> columns = field(table, "columns");
                columns.forEach(name -> places.putIfAbsent(name, places.size()));
                values.put(
                        table,
                        Stream.generate(DoubleStream::builder)
                                .limit(columns.size() + 1L)
                                .toList());
                if (!columns.isEmpty()) {
                    byLabel.put(label(field(table, "dataset"), field(table, "part")), table);
                }
            }
        }

        void add(CSVRecord record) {
            int first = byLabel.size() > 1 ? 1 : 0;
            Map<String, Object> table = first == 0
                    ? byLabel.values().iterator().next()
                    : Objects.requireNonNull(byLabel.get(Csv.unguarded(record.get(0))));
            List<DoubleStream.Builder> own = Objects.requireNonNull(values.get(table));
            String day = Csv.unguarded(record.get(first));
            own.get(0)
                    .add(
                            frequency(table) == Frequency.UNDATED
                                    ? Integer.parseInt(day)
                                    : (int) LocalDate.parse(day).toEpochDay());
            List<String> columns = field(table, "columns");
            for (int i = 0; i < columns.size(); i++) {
                String cell = record.get(first + 1 + Objects.requireNonNull(places.get(columns.get(i))));
                own.get(i + 1).add(cell.isEmpty() ? Double.NaN : Double.parseDouble(cell));
            }
        }

        Stored stored(Map<String, Object> table) {
            List<DoubleStream.Builder> own = Objects.requireNonNull(values.get(table));
            int[] days = own.get(0).build().mapToInt(day -> (int) day).toArray();
            if (IntStream.range(1, days.length).anyMatch(t -> days[t] <= days[t - 1])) {
                throw new IllegalArgumentException("the days do not rise");
            }
            var columns = new LinkedHashMap<String, double[]>();
            Rows.<List<String>>field(table, "columns")
                    .forEach(name -> columns.put(
                            name, own.get(columns.size() + 1).build().toArray()));
            Map<String, List<String>> warnings = field(table, "warnings");
            return new Stored(
                    field(table, "dataset"),
                    field(table, "file"),
                    field(table, "part"),
                    new UsedTable(
                            frequency(table),
                            days,
                            columns,
                            new UsedTable.Names(
                                    field(table, "names"), field(table, "yearly-names"), field(table, "other-names")),
                            field(table, "assumed"),
                            field(table, "dropped"),
                            (some, from, to) -> Objects.requireNonNullElse(
                                    warnings.get(UsedTable.key(some, from, to)), List.of(UNSURVEYED))),
                    table.containsKey("name")
                            ? new Dataset.Title(field(table, "name"), Rows.<Boolean>field(table, "measure"))
                            : Dataset.Title.NONE);
        }

        private static Frequency frequency(Map<String, Object> table) {
            return Frequency.valueOf(Rows.<String>field(table, "frequency").toUpperCase(Locale.ROOT));
        }

        @SuppressWarnings("TypeParameterUnusedInFormals")
        private static <T> T field(Map<String, Object> table, String name) {
            return (T) Objects.requireNonNull(table.get(name));
        }
    }

    private static String label(String entry, String alias) {
        return alias.isEmpty() ? entry : entry + "." + alias;
    }
}
