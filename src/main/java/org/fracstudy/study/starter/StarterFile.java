package org.fracstudy.study.starter;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.DataTable;
import org.fracstudy.input.KeyValues;

/**
 * A data file, as far as choosing a study needs it.
 *
 * @param name what the config calls the file
 * @param id the name of its dataset, or its part in a joined one
 * @param tables by ticker, or under the empty name if it has none
 * @param indicator what an agency's table calls its values, or nothing
 * @param keys the columns that tell its series apart
 */
record StarterFile(String name, String id, Map<String, DataTable> tables, String indicator, List<KeyValues> keys) {
    /** The default of {@code max-flat-share}. */
    private static final double MOST_FLAT = 0.1;
    /** Five for four. Ordinary dividends move the factor of adjustment by less. */
    private static final double SMALLEST_SPLIT = 1.2;

    private static final double NEARLY_ALL = 0.9;

    static StarterFile of(String name, String id, DataFile data) {
        var tables = new LinkedHashMap<String, DataTable>();
        data.tickers().forEach(ticker -> tables.put(ticker, data.table(ticker)));
        return new StarterFile(
                name, id, tables.isEmpty() ? Map.of("", data.table(null)) : tables, data.indicator(), data.keys());
    }

    /** The names that the file spells out for those of its tables that go by codes. */
    Map<String, String> labels() {
        var labels = new LinkedHashMap<String, String>();
        tables.keySet().forEach(ticker -> labels.put(ticker, KeyValues.labelOf(ticker, keys)));
        labels.entrySet().removeIf(label -> label.getKey().equals(label.getValue()));
        return labels;
    }

    /** Whether each table is a country, or an aggregate of countries. */
    boolean isOfCountries() {
        return KeyValues.areCountries(tables.size(), keys);
    }

    /** Whether its tables measure the same things, as far as its keys tell. */
    boolean measuresAlike() {
        return !KeyValues.differInMeasure(tables.size(), keys);
    }

    /** A file that could not be read has none, and is taken for prices. */
    boolean hasRange() {
        return tables.values().stream().allMatch(table -> table.has("high") && table.has("low"));
    }

    boolean hasPositiveLows() {
        return tables.values().stream().allMatch(table -> Logarithms.arePositive(table.column("low")));
    }

    /** The columns that every table has, by header. The values of the tickers follow one another. */
    Map<String, double[]> columns() {
        var columns = new LinkedHashMap<String, double[]>();
        headers().forEach(header -> column(header).ifPresent(values -> columns.put(header, values)));
        return columns;
    }

    /**
     * The columns with a cell that cannot be read. If all have one, the fault is the file's, and reading it will say
     * so.
     */
    List<String> unreadable() {
        List<String> faulty = headers()
                .filter(header -> tables.values().stream()
                        .anyMatch(table ->
                                table.has(header) && table.firstFault(header).isPresent()))
                .toList();
        return faulty.size() < headers().count() ? faulty : List.of();
    }

    /** The columns that only say the date again: its year, with or without a fraction, its month or its day. */
    List<String> calendar() {
        return headers()
                .filter(header ->
                        tables.values().stream().allMatch(table -> table.has(header) && restatesDate(table, header)))
                .toList();
    }

    private static boolean restatesDate(DataTable table, String header) {
        int[] days = table.days();
        double[] values = table.column(header);
        return table.dated()
                && values.length == days.length
                && Arrays.stream(values).anyMatch(value -> value != values[0])
                && Stream.of(ChronoField.YEAR, ChronoField.MONTH_OF_YEAR, ChronoField.DAY_OF_MONTH)
                        .anyMatch(field -> IntStream.range(0, days.length)
                                .allMatch(t -> (field == ChronoField.YEAR ? Math.floor(values[t]) : values[t])
                                        == LocalDate.ofEpochDay(days[t]).get(field)));
    }

    /** The rows of all its tables. */
    long rows() {
        return tables.values().stream().mapToLong(DataTable::rows).sum();
    }

    /** Whether the adjusted close shows a split that the other prices have not been adjusted for. */
    boolean hasSplit() {
        return tables.values().stream().allMatch(table -> table.has("close") && hasAdjusted(table))
                && tables.values().stream().anyMatch(table -> {
                    double[] adjusted = table.column("adjusted");
                    double[] close = table.column("close");
                    double[] factors = IntStream.range(0, close.length)
                            .mapToDouble(t -> adjusted[t] / close[t])
                            .filter(Double::isFinite)
                            .toArray();
                    return IntStream.range(1, factors.length)
                            .anyMatch(t -> Math.max(factors[t] / factors[t - 1], factors[t - 1] / factors[t])
                                    > SMALLEST_SPLIT);
                });
    }

    /** Whether there is an adjusted close, and for nearly every close. */
    static boolean hasAdjusted(DataTable table) {
        ToLongFunction<String> count = name -> table.has(name)
                ? Arrays.stream(table.column(name)).filter(Double::isFinite).count()
                : 0;
        return count.applyAsLong("adjusted") > NEARLY_ALL * count.applyAsLong("close");
    }

    Stream<String> headers() {
        return tables.values().stream()
                .limit(1)
                .flatMap(first -> first.names().stream().map(first::header));
    }

    /** Whether high equals low so often that a sample of the whole file would be withheld. */
    boolean isOftenFlat() {
        return tables.values().stream().anyMatch(table -> {
            double[] high = table.column("high");
            double[] low = table.column("low");
            return IntStream.range(0, high.length)
                            .filter(t -> high[t] == low[t])
                            .count()
                    > MOST_FLAT * high.length;
        });
    }

    Optional<double[]> column(String name) {
        return tables.values().stream().allMatch(table -> table.has(name))
                ? Optional.of(tables.values().stream()
                        .flatMapToDouble(table -> Arrays.stream(table.column(name)))
                        .toArray())
                : Optional.empty();
    }
}
