package org.fracstudy.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.DataTable;
import org.fracstudy.study.files.Csv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how a data file is read, or prints it clean. */
@Command(
        name = "inspect",
        description = "Shows how a data file is read: its dates, its columns, what was assumed and what looks wrong.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  fracstudy inspect prices.csv", "  fracstudy inspect indices.xlsx --ticker DAX --csv > dax.csv"})
final class InspectCommand implements Callable<Integer> {
    private static final List<String> PRICES = List.of("open", "high", "low", "close", "adjusted");

    private static final int MOST_SERIES = 40;
    /** Enough for the countries of the world. */
    private static final int MOST_VALUES = 300;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A text, Excel or Stata file, or a .gz or .zip of one.")
    private Path file = Path.of("");

    @Option(names = "--csv", description = "Print the rows that have prices as plain CSV, oldest first.")
    private boolean csv;

    @Option(names = "--ticker", paramLabel = "T", description = "The ticker to show, if the file has several.")
    private @Nullable String ticker;

    @Mixin
    private ReadFlags flags = new ReadFlags();

    @Override
    public Integer call() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        DataFile data = DataFile.read(file, flags.options());
        try {
            if (csv) {
                DataTable table = checked(data.table(ticker));
                remarks(table).forEach(err::println);
                printCsv(table, out);
            } else {
                describe(data, out);
            }
        } finally {
            out.flush();
            err.flush();
        }
        return 0;
    }

    private void describe(DataFile data, PrintWriter out) {
        out.println(file.getFileName());
        data.assumptions().forEach(assumption -> out.println("Assumed: " + assumption.sentence()));
        if (ticker != null || data.tickers().isEmpty()) {
            DataTable table = data.table(ticker);
            out.println(extent(table));
            describeColumns(table, out);
            remarks(checked(table)).forEach(out::println);
            return;
        }
        if (!data.keys().isEmpty()) {
            out.println("Keys; choose rows with --where KEY=VALUE.");
            data.keys()
                    .forEach(key ->
                            out.println("  " + key.name() + " (" + key.values().size() + "): " + some(key.values())));
        }
        List<String> tickers = data.tickers();
        int shown = data.keys().isEmpty() ? tickers.size() : Math.min(MOST_SERIES, tickers.size());
        out.println(tickers.size() + (data.keys().isEmpty() ? " tickers" : " series") + "; see one with --ticker.");
        for (String each : tickers.subList(0, shown)) {
            out.println("  " + each + ": " + extent(data.table(each)));
        }
        if (shown < tickers.size()) {
            out.println("  and " + (tickers.size() - shown) + " more");
        }
    }

    /** Values may have commas of their own. */
    private static String some(List<String> values) {
        return values.stream()
                        .limit(MOST_VALUES)
                        .map(value -> value.isEmpty() ? "\"\"" : value)
                        .collect(Collectors.joining(" | "))
                + (values.size() > MOST_VALUES ? " and " + (values.size() - MOST_VALUES) + " more" : "");
    }

    private static String extent(DataTable table) {
        int[] days = table.days();
        String rows = days.length + (days.length == 1 ? " row" : " rows");
        return !table.dated() || days.length == 0
                ? rows + " without dates"
                : rows + ", " + table.frequency().label() + ", from " + day(table, days[0]) + " to "
                        + day(table, days[days.length - 1]);
    }

    private static void describeColumns(DataTable table, PrintWriter out) {
        int width = Math.max(
                6, table.names().stream().mapToInt(String::length).max().orElse(0));
        String layout = "  %-" + width + "s %8s %8s %18s %18s%n";
        out.format(Locale.ROOT, layout, "column", "values", "missing", "first", "last");
        for (String name : table.names()) {
            double[] all = table.column(name);
            double[] values = Arrays.stream(all).filter(Double::isFinite).toArray();
            boolean none = values.length == 0;
            out.format(
                    Locale.ROOT,
                    layout,
                    name,
                    values.length,
                    all.length - values.length,
                    none ? "" : plain(values[0]),
                    none ? "" : plain(values[values.length - 1]));
        }
    }

    /**
     * The columns whose faults are errors: the prices that studies use, or else the first with numbers. Rows of one
     * date must agree in all.
     */
    private static List<String> essential(DataTable table) {
        List<String> prices =
                Stream.of("high", "low", "close").filter(table::has).toList();
        return prices.isEmpty()
                ? table.names().stream()
                        .filter(name -> hasNumbers(table, name))
                        .limit(table.repeatsDates() ? Long.MAX_VALUE : 1)
                        .toList()
                : prices;
    }

    private static boolean hasNumbers(DataTable table, String name) {
        return table.has(name) && Arrays.stream(table.column(name)).anyMatch(Double::isFinite);
    }

    private static DataTable checked(DataTable table) {
        return table.checked(Set.copyOf(essential(table)));
    }

    private static List<String> remarks(DataTable table) {
        List<String> remarks = new ArrayList<>(table.dropped());
        table.warnings(Integer.MIN_VALUE, Integer.MAX_VALUE).forEach(warning -> remarks.add("Warning: " + warning));
        List<String> essential = essential(table);
        for (String name : table.names()) {
            if (!essential.contains(name) && hasNumbers(table, name)) {
                table.firstFault(name)
                        .map(List::of)
                        .orElseGet(() -> table.possibleCodes(name, Integer.MIN_VALUE, Integer.MAX_VALUE))
                        .forEach(fault -> remarks.add("Warning, if you use " + name + ": " + fault));
            }
        }
        return remarks;
    }

    private static void printCsv(DataTable table, PrintWriter out) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String name : table.names()) {
            columns.put(name, table.column(name));
        }
        boolean quotes = table.has("high") && table.has("low");
        List<double[]> needed = columns.entrySet().stream()
                .filter(column -> !quotes || PRICES.contains(column.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        var header = new Csv();
        header.row(Stream.concat(Stream.of(table.dated() ? "date" : "row"), columns.keySet().stream())
                .toList());
        out.print(new String(header.bytes(), StandardCharsets.UTF_8));
        int[] days = table.days();
        IntStream.range(0, days.length)
                .filter(t -> needed.stream().anyMatch(values -> !Double.isNaN(values[t])))
                .forEach(t -> {
                    StringBuilder line = new StringBuilder(day(table, days[t]));
                    columns.values().forEach(values -> line.append(',').append(plain(values[t])));
                    out.print(line.append('\n'));
                });
    }

    private static String day(DataTable table, int day) {
        return table.dated() ? LocalDate.ofEpochDay(day).toString() : Integer.toString(day);
    }

    private static String plain(double value) {
        return Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
