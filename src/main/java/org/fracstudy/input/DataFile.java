package org.fracstudy.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fracstudy.InputException;
import org.fracstudy.input.cells.RawFile;
import org.fracstudy.input.columns.ParsedTable;
import org.fracstudy.input.columns.ValueColumns;
import org.fracstudy.input.table.FoundTable;
import org.fracstudy.input.table.TableChoice;
import org.fracstudy.input.table.TidyTable;
import org.fracstudy.input.table.YearsByPeriods;
import org.fracstudy.input.text.CellText;
import org.jspecify.annotations.Nullable;

/** A data file as read: one table, or one for each ticker. Immutable. Every failure is an {@link InputException}. */
public final class DataFile {
    private final ParsedTable source;
    /** Of a table of years by months, the reading in which each column is a yearly series. */
    private final @Nullable ParsedTable yearly;

    private final List<Assumption> assumptions;
    private final List<String> unread;
    private final String indicator;

    private DataFile(TableChoice choice, ReadOptions options, List<Assumption> assumptions) {
        unread = choice.unread();
        FoundTable table = choice.table();
        table.block().grid().requireCalculated(table.block().rows());
        boolean onlyValue = options.columns().values().stream().allMatch(TidyTable.VALUE::equalsIgnoreCase);
        YearsByPeriods periods = onlyValue ? YearsByPeriods.of(table) : null;
        source = new ParsedTable(
                periods == null ? table.tidy(options, assumptions) : periods.tidy(options, assumptions),
                options,
                assumptions);
        yearly = periods == null || !options.columns().isEmpty()
                ? null
                : new ParsedTable(table.tidy(options, new ArrayList<>()), options, new ArrayList<>());
        ParsedTable.Part first = source.parts.values().iterator().next();
        if (source.parts.size() == 1
                || (first.columns().get(0).group().isEmpty() && first.entries().length < source.size())) {
            new ValueColumns(source, first.columns()).explain(assumptions);
        }
        if (options.intraday() == ReadOptions.Intraday.DAILY) {
            assumptions.add(new Assumption(
                    "Rows of one day are combined: first open, highest high, lowest low, total volume, and the "
                            + "last of the rest",
                    ReadKey.INTRADAY));
        }
        indicator = table.indicator(options);
        this.assumptions = List.copyOf(assumptions);
    }

    /** Reads a file. Messages call it by its name, without the folder. */
    public static DataFile read(Path file, ReadOptions options) {
        return read(String.valueOf(file.getFileName()), bytes(file), options);
    }

    /** The content of a file, unless it is over the limit. */
    public static byte[] bytes(Path file) {
        if (Files.isDirectory(file) || !Files.exists(file)) {
            throw new InputException(file
                    + (Files.exists(file) ? " is a folder. Name a file in it." : " does not exist. Check the path."));
        }
        try {
            Limits.requireMebibytes(file.toString(), Files.size(file), Limits.FILE_MIB, "MiB");
            if (Files.isRegularFile(file)) {
                return Files.readAllBytes(file);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes((Limits.FILE_MIB << 20) + 1);
            }
        } catch (IOException e) {
            throw new InputException(
                    file + " cannot be read. Check its permissions, and close any program that has it open.");
        }
    }

    /** Reads the content of a file, which messages call {@code displayName}. */
    public static DataFile read(String displayName, byte[] content, ReadOptions options) {
        List<Assumption> assumptions = new ArrayList<>();
        RawFile file = RawFile.of(displayName, content, options, assumptions);
        return new DataFile(TableChoice.of(file, options, assumptions), options, assumptions);
    }

    /** The columns by which {@code where} can choose among the series of an agency's table. */
    public List<KeyValues> keys() {
        return source.keys;
    }

    /** What an agency's table calls the one quantity that all its series measure, or nothing. */
    public String indicator() {
        return indicator;
    }

    /** A warning if the file has another table that the reader could as well have chosen. */
    public List<String> unread() {
        return unread;
    }

    /** The tickers in the order of the file; empty if it holds one table. */
    public List<String> tickers() {
        return source.parts.size() == 1 ? List.of() : List.copyOf(source.parts.keySet());
    }

    /** The table of a ticker, in any case, or with null the only table. */
    public DataTable table(@Nullable String ticker) {
        if (ticker == null && source.parts.size() > 1) {
            throw source.grid.error("there are " + source.parts.size()
                    + (keys().isEmpty()
                            ? " tickers. Choose one with `ticker`: "
                            : " series. Choose one with `where` or `ticker`: ")
                    + CellText.list(tickers()) + ".");
        }
        if (ticker == null
                || (source.parts.size() == 1
                        && (source.parts.containsKey(ticker) || (yearly == null ? source : yearly).mentions(ticker)))) {
            return table(source.parts.keySet().iterator().next(), source.grid.name);
        }
        List<String> alike = source.parts.containsKey(ticker)
                ? List.of(ticker)
                : tickers().stream().filter(ticker::equalsIgnoreCase).toList();
        if (alike.size() != 1) {
            throw source.grid.error("there is no ticker " + CellText.quote(ticker)
                    + (tickers().isEmpty()
                            ? ". Remove `ticker`, or set `ticker-column`."
                            : ". The tickers are " + CellText.list(tickers()) + "."));
        }
        return table(alike.get(0), source.grid.name + " (" + CellText.oneLine(ticker) + ")");
    }

    private DataTable table(String key, String name) {
        ParsedTable.Part years = yearly == null ? null : yearly.parts.get(key);
        return DataTable.of(
                source,
                Objects.requireNonNull(source.parts.get(key)),
                name,
                yearly == null || years == null ? null : DataTable.of(yearly, years, name, null));
    }

    /** What was guessed. */
    public List<Assumption> assumptions() {
        return assumptions;
    }
}
