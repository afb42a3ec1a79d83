package org.fracstudy.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fracstudy.InputException;
import org.fracstudy.input.ReadOptions.Intraday;
import org.fracstudy.input.checks.DataWarnings;
import org.fracstudy.input.checks.DateDoubts;
import org.fracstudy.input.checks.FaultyRows;
import org.fracstudy.input.checks.MissingCodes;
import org.fracstudy.input.columns.ParsedTable;
import org.fracstudy.input.columns.ValueColumns;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.Role;
import org.jspecify.annotations.Nullable;

/** Columns of numbers by day, oldest first. Immutable. Call {@link #checked} before relying on the values. */
public final class DataTable {
    private final ParsedTable source;
    private final String name;
    private final ValueColumns columns;
    /** By day, time and place in the file. Those without a valid date come first, and belong to no day. */
    private final int[] entries;

    private final int[] emptyRows;
    private final int[] days;
    private final Set<String> inUse;
    private final List<String> dropped;
    private final List<String> doubts;
    /** Of a table of years by months, the reading in which each column is a yearly series. */
    private final @Nullable DataTable yearly;
    /** The table of each column that has values only for longer periods than the others. */
    private final Map<Column, DataTable> coarser = new HashMap<>();

    private DataTable(
            ParsedTable source,
            String name,
            ValueColumns columns,
            int[] entries,
            int[] emptyRows,
            Set<String> inUse,
            List<String> dropped,
            List<String> doubts,
            @Nullable DataTable yearly) {
        this.yearly = yearly;
        this.source = source;
        this.name = name;
        this.columns = columns;
        this.entries = entries;
        this.emptyRows = emptyRows;
        this.inUse = inUse;
        this.dropped = List.copyOf(dropped);
        this.doubts = List.copyOf(doubts);
        int[] distinct = new int[entries.length + emptyRows.length];
        int count = 0;
        for (int entry : entries) {
            int day = source.dates.days()[entry];
            if (day != DateText.INVALID && (count == 0 || day != distinct[count - 1])) {
                distinct[count++] = day;
            }
        }
        System.arraycopy(emptyRows, 0, distinct, count, emptyRows.length);
        days = Arrays.copyOf(distinct, count + emptyRows.length);
        Arrays.sort(days);
    }

    static DataTable of(ParsedTable source, ParsedTable.Part part, String name, @Nullable DataTable yearly) {
        int[] entries = part.entries().clone();
        long[] keys = new long[entries.length];

        for (int i = 0; i < keys.length; i++) {
            int day = source.dates.days()[entries[i]];
            long time = day == DateText.INVALID
                    ? -(1L << 40)
                    : 86_400L * day + source.dates.seconds()[entries[i]];
            keys[i] = (time << 22) + entries[i];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            entries[i] = (int) (keys[i] & ((1 << 22) - 1));
        }
        ValueColumns columns = new ValueColumns(source, part.columns());
        var table = new DataTable(
                source,
                name,
                columns,
                entries,
                part.emptyRows(),
                Set.of(),
                List.of(),
                DateDoubts.of(source, part.entries()),
                yearly);
        var bySpan = new IdentityHashMap<int[], DataTable>();
        part.coarser()
                .forEach((column, own) -> table.coarser.put(
                        column,
                        bySpan.computeIfAbsent(
                                own,
                                key -> of(
                                        source,
                                        new ParsedTable.Part(own, part.columns(), new int[0], Map.of()),
                                        name,
                                        null))));
        return table;
    }

    /** Epoch days, ascending and unique. A year or month is its first day. Without dates, row numbers from 1. */
    public int[] days() {
        return days.clone();
    }

    public int rows() {
        return days.length;
    }

    /** Whether there are more rows than dates. */
    public boolean repeatsDates() {
        return entries.length > days.length - emptyRows.length;
    }

    public boolean dated() {
        return source.dateSource != null;
    }

    public Frequency frequency() {
        return dated() ? Frequency.of(days) : Frequency.UNDATED;
    }

    /** One name for each column: its role, its name in {@code columns}, or else its header. */
    public List<String> names() {
        return columns.names();
    }

    /** Whether a role, a name of the user's own or a header picks out one column. */
    public boolean has(String column) {
        return readerOf(column).columns.find(column) != null;
    }

    /** The names that give one value a year, in a table of years by months or quarters. */
    public List<String> yearlyNames() {
        return yearly == null ? List.of() : yearly.names();
    }

    private DataTable readerOf(String column) {
        if (yearly != null && yearly.has(column)) {
            return yearly;
        }
        Column found = columns.find(column);
        return found == null ? this : coarser.getOrDefault(found, this);
    }

    /** The header of a column, if that alone picks it out; or else its name. */
    public String header(String column) {
        DataTable reader = readerOf(column);
        Column found = reader.require(column);
        return found.equals(reader.columns.find(found.label())) ? found.label() : column;
    }

    /**
     * The values of a column for each of {@link #days}, NaN where there is none. One of longer periods has its own days.
     */
    public double[] column(String column) {
        return readerOf(column).values(column);
    }

    private double[] values(String column) {
        Column found = require(column);
        int index = found.index();
        Role role = found.is(Role.VOLUME) && columns.roleOf(column) == null ? Role.VOLUME : columns.roleOf(column);
        boolean combine = source.options.intraday() == Intraday.DAILY;
        double[] values = new double[days.length];
        Arrays.fill(values, Double.NaN);
        int at = 0;
        for (int entry : entries) {
            int day = source.dates.days()[entry];
            if (day == DateText.INVALID) {
                continue;
            }
            while (days[at] < day) {
                at++;
            }
            double value = source.numbers.value(source.row(entry), index);
            double sofar = values[at];
            if (Double.isNaN(sofar)) {
                values[at] = value;
            } else if (combine && !Double.isNaN(value) && role != Role.OPEN) {
                values[at] = role == Role.HIGH
                        ? Math.max(sofar, value)
                        : role == Role.LOW ? Math.min(sofar, value) : role == Role.VOLUME ? sofar + value : value;
            }
        }
        return values;
    }

    private Column require(String column) {
        Column found = columns.find(column);
        if (found == null) {
            boolean several = columns.named(column).size() > 1;
            throw new InputException(name + (several ? " has several columns " : " has no column ")
                    + CellText.quote(column) + ". It has " + CellText.list(names())
                    + ". Say which is meant with `columns`, by header or number."
                    + (names().stream().noneMatch(source.grid::mayBeGarbled)
                            ? ""
                            : " If these look garbled, set `encoding`."));
        }
        return found;
    }

    /**
     * Applies the quality rules to some columns. Rows with missing values stay.
     *
     * @throws InputException if a column is absent, or if a row is faulty and {@code bad-rows} is {@code stop}
     */
    public DataTable checked(Set<String> columnsInUse) {
        Set<String> sorted = new TreeSet<>(columnsInUse);
        Map<DataTable, String> readers = new LinkedHashMap<>();
        sorted.stream().filter(this::has).forEach(column -> readers.putIfAbsent(readerOf(column), column));
        if (readers.size() > 1) {
            throw new InputException(
                    name + ": "
                            + readers.entrySet().stream()
                                    .map(each -> CellText.quote(each.getValue()) + " is "
                                            + each.getKey().frequency().label())
                                    .collect(Collectors.joining(" and "))
                            + ". Study one frequency at a time, with --series or as two datasets. To combine them, list the file twice under `files`.");
        }
        DataTable reader = readers.keySet().stream().findFirst().orElse(this);
        if (!reader.equals(this)) {
            return reader.checked(sorted);
        }
        List<FaultyRows.Checked> checks = new ArrayList<>();
        for (String column : sorted) {
            checks.add(new FaultyRows.Checked(require(column), columns.roleOf(column)));
        }
        FaultyRows quality = new FaultyRows(source, name, checks);
        int[] kept = quality.keep(entries);
        List<String> all = new ArrayList<>(dropped);
        all.addAll(quality.dropped());
        return new DataTable(source, name, columns, kept, emptyRows, sorted, all, doubts, null);
    }

    /** The first fault of a column on its own, whatever the policy. */
    public Optional<String> firstFault(String column) {
        if (!readerOf(column).equals(this)) {
            return readerOf(column).firstFault(column);
        }
        FaultyRows.Checked check = new FaultyRows.Checked(require(column), columns.roleOf(column));
        return new FaultyRows(source, name, List.of(check)).first(entries);
    }

    /** What {@link #checked} dropped, as sentences. */
    public List<String> dropped() {
        return dropped;
    }

    /** What looks wrong in the checked columns between two days, both included, as sentences. */
    public List<String> warnings(int fromDay, int toDay) {
        return warnings(inUse, fromDay, toDay);
    }

    /** The same for some of the checked columns. */
    public List<String> warnings(Set<String> some, int fromDay, int toDay) {
        List<String> all = new ArrayList<>(doubts);
        all.addAll(survey(some, fromDay, toDay).list());
        new TreeSet<>(some).forEach(column -> all.addAll(possibleCodes(column, fromDay, toDay)));
        return all;
    }

    /** Warnings of numbers in a column that may stand for a missing value, between two days. */
    public List<String> possibleCodes(String column, int fromDay, int toDay) {
        int index = require(column).index();
        int[] dated = source.dates.days();
        return new MissingCodes(Arrays.stream(entries)
                        .filter(entry -> dated[entry] >= fromDay && dated[entry] <= toDay)
                        .mapToDouble(entry -> source.numbers.value(source.row(entry), index)))
                .doubts(require(column).label());
    }

    /** The gaps, up to a day, in the rows where all of some columns have a value. */
    public List<Gap> gaps(Set<String> some, int toDay) {
        return survey(some, Integer.MIN_VALUE, toDay).gaps();
    }

    private DataWarnings survey(Set<String> some, int fromDay, int toDay) {
        DataWarnings warnings = new DataWarnings(days, dated(), fromDay, toDay);
        for (String column : new TreeSet<>(some)) {
            warnings.add(columns.roleOf(column), column(column));
        }
        return warnings;
    }
}
