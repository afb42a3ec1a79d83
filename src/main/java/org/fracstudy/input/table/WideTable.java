package org.fracstudy.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.DateText.Span;
import org.fracstudy.input.text.HeaderRole;
import org.fracstudy.input.text.NumberParser;
import org.fracstudy.input.text.PeriodsOfYear;
import org.fracstudy.input.text.Role;
import org.fracstudy.input.text.ValueFlags;
import org.jspecify.annotations.Nullable;

/**
 * A table whose header is a row of dates, with a series in each row.
 *
 * @param header the row of dates
 * @param dates by column
 */
record WideTable(Block block, int header, SortedMap<Integer, String> dates) implements FoundTable {
    private static final int FEWEST_DATES = 3;
    /** The first header stands within so many rows, and above all but a few rows of numbers. */
    private static final int LONGEST_PREAMBLE = 100;

    private static final int MOST_NUMERIC_ROWS_ABOVE = 5;
    /** Censuses are ten years apart. */
    private static final int LONGEST_STEP = 10;

    private static final int ANY_YEAR = 2000;

    /** 1960, 196001, X1960 from R, Y1960 from the FAO, "1960 [YR1960]" from the World Bank. */
    private static final Pattern NUMERIC = Pattern.compile("(?:X|Y|YR|F|FY ?)?(\\d{4}|\\d{6}|\\d{8})(?:\\.0)?");

    private static final Pattern CODE_AFTER = Pattern.compile(" ?\\[\\w+\\]$");
    private static final int LONGEST_DATE = 40;

    /** The wide tables of a grid, unless it begins with a table of another kind. */
    static List<WideTable> find(Grid grid, ReadOptions options) {
        List<WideTable> tables = new ArrayList<>();
        int numeric = 0;
        for (int row = 0; options.dateColumn() == null && row < grid.rows(); row++) {
            WideTable table = at(grid, row, options);
            if (table != null) {
                tables.add(table);
                Limits.require(grid.name, tables.size(), Limits.TABLES, "tables");
                row = table.block.rows()[table.block.rows().length - 1];
            } else if (numbers(grid, row) > 1 && ++numeric > MOST_NUMERIC_ROWS_ABOVE) {
                break;
            } else if (tables.isEmpty() && row == LONGEST_PREAMBLE) {
                break;
            }
        }
        return tables;
    }

    private static long numbers(Grid grid, int row) {
        return grid.row(row).stream().filter(NumberParser::isNumber).count();
    }

    private static @Nullable WideTable at(Grid grid, int header, ReadOptions options) {
        SortedMap<Integer, String> dates = datesIn(grid, header);
        if (dates.isEmpty() || isUnderHeader(grid, header, dates)) {
            return null;
        }
        IntStream.Builder found = IntStream.builder();
        for (int row = header + 1; row < grid.rows() && !isNextHeader(grid, row, header, dates); row++) {
            if (isSeries(grid, row, dates.firstKey())) {
                found.add(row);
            }
        }
        int[] rows = found.build().toArray();
        if (rows.length == 0) {
            return null;
        }
        var table = new WideTable(new Block(grid, header, rows, 0, grid.width(header)), header, dates);
        // With dates down the side too, those across are vintages or maturities.
        DateSource down = DateSource.find(table.block, table.keyColumns(), options);
        return down == null
                        || down.notation == DateNotation.SERIAL
                        || (down.column.index() > 0 && !down.column.is(Role.DATE))
                        || down.isConstant()
                ? table
                : null;
    }

    /** Numbers that only happen to count like years have names or other numbers right above them. */
    private static boolean isUnderHeader(Grid grid, int row, SortedMap<Integer, String> dates) {
        return row > 0
                && !grid.followsEmptyLine(row)
                && (dates.firstKey() == 0 || numbers(grid, row - 1) >= dates.size())
                && dates.keySet().stream()
                        .allMatch(column -> NumberParser.isNumber(grid.cell(row, column))
                                && !grid.cell(row - 1, column).isEmpty());
    }

    /** Values may count like years, so a new header repeats the last or stands apart. */
    private static boolean isNextHeader(Grid grid, int row, int header, SortedMap<Integer, String> dates) {
        int first = dates.firstKey();
        boolean likely = grid.cell(row, first).equals(grid.cell(header, first))
                || grid.followsEmptyLine(row)
                || grid.filled(row - 1) < 2
                || !NumberParser.isNumber(grid.cell(row, first));
        return likely && !datesIn(grid, row).isEmpty();
    }

    /** Titles of sections, units and notes have neither numbers nor marks of missing values under the dates. */
    private static boolean isSeries(Grid grid, int row, int firstDate) {
        for (int column = firstDate; column < grid.width(row); column++) {
            String cell = grid.cell(row, column);
            if (!cell.isEmpty() && (NumberParser.isMissing(cell) || NumberParser.isNumber(cell))) {
                return true;
            }
        }
        return firstDate > 1
                && grid.width(row) > firstDate
                && grid.filled(row) >= firstDate
                && grid.usedWidth(row) <= firstDate;
    }

    /** The dates of a row by column, or none unless they are several, distinct, and follow labels alone. */
    private static SortedMap<Integer, String> datesIn(Grid grid, int row) {
        SortedMap<Integer, String> dates = candidates(grid, row);
        if (dates.size() < FEWEST_DATES || new HashSet<>(dates.values()).size() < dates.size()) {
            return new TreeMap<>();
        }
        int values = 0;
        int after = 0;
        for (int column = 0; column < grid.width(row); column++) {
            String cell = dates.containsKey(column) ? "" : grid.cell(row, column);
            values += CellText.isValue(cell) ? 1 : 0;
            after += column > dates.firstKey() && !cell.isEmpty() ? 1 : 0;
        }
        // The FAO has two columns of flags for each year.
        return values == 0 && after <= 2 * dates.size() && isOrdered(List.copyOf(dates.values()))
                ? dates
                : new TreeMap<>();
    }

    /** Whether a row is mostly dates, be they fit for a header or not. */
    static boolean mayHaveDates(Grid grid, int row) {
        List<String> dates = List.copyOf(candidates(grid, row).values());
        return dates.size() > FEWEST_DATES
                && 2 * dates.size() > grid.width(row)
                && isOrdered(dates.stream().distinct().toList())
                && new HashSet<>(dates).size() >= FEWEST_DATES
                && (row + 1 == grid.rows() || candidates(grid, row + 1).size() < dates.size());
    }

    /** Quarters or months may have their year in the row above, over the first of them. */
    private static SortedMap<Integer, String> candidates(Grid grid, int row) {
        SortedMap<Integer, String> dates = new TreeMap<>();
        int year = -1;
        for (int column = 0; column < grid.width(row); column++) {
            String cell = grid.cell(row, column);
            String above = row == 0 ? "" : grid.cell(row - 1, column);
            year = above.isEmpty() ? year : CellText.wholeNumber(above);
            DateText period = PeriodsOfYear.isYear(year) ? PeriodsOfYear.within(year, cell) : null;
            String date = period == null ? date(cell) : PeriodsOfYear.text(period);
            if (date != null) {
                dates.put(column, date);
            }
        }
        return dates;
    }

    private static @Nullable String date(String cell) {
        if (cell.length() < 4 || cell.length() > LONGEST_DATE) {
            return null;
        }
        String text =
                ValueFlags.strip(cell.endsWith("]") ? CODE_AFTER.matcher(cell).replaceFirst("") : cell);
        Matcher numeric = NUMERIC.matcher(text);
        if (numeric.matches()) {
            return PeriodsOfYear.isYear(Integer.parseInt(numeric.group(1).substring(0, 4))) ? numeric.group(1) : null;
        }
        return DateText.parse(text) == null ? null : text;
    }

    /** Dates that could be numbers must go one way, years in short steps. */
    private static boolean isOrdered(List<String> dates) {
        int[] numbers = dates.stream()
                .mapToInt(CellText::wholeNumber)
                .filter(number -> number > 0)
                .toArray();
        if (numbers.length < dates.size()) {
            return true;
        }
        return IntStream.range(1, numbers.length).allMatch(i -> {
            int step = numbers[i] - numbers[i - 1];
            boolean plausible = PeriodsOfYear.isYear(numbers[i])
                    ? Math.abs(step) <= LONGEST_STEP
                            || numbers[i] % LONGEST_STEP == 0
                            || numbers[i - 1] % LONGEST_STEP == 0
                    : (dates.get(i).length() == 6 ? numbers[i] : numbers[i] / 100) % 100 <= 12;
            return plausible && (step > 0) == (numbers[1] > numbers[0]);
        });
    }

    /** The columns before the dates are keys, and so are those of text after them. */
    private boolean isKey(int column) {
        return column < dates.firstKey()
                || (column > dates.lastKey()
                        && block.isText(column)
                        && !block.grid().cell(header, column).isEmpty()
                        && !SeriesKeys.isRemark(block.grid().cell(header, column)));
    }

    /** Under years and quarters, the names of the keys may stand beside the years. */
    private List<Column> keyColumns() {
        Grid grid = block.grid();
        boolean twoRows = PeriodsOfYear.within(ANY_YEAR, grid.cell(header, dates.firstKey())) != null;
        return IntStream.range(0, grid.width(header))
                .filter(this::isKey)
                .mapToObj(column -> {
                    String name = CellText.oneLine(
                            grid.cell(twoRows && grid.cell(header, column).isEmpty() ? header - 1 : header, column));
                    // Eurostat writes "geo\TIME_PERIOD" in the corner.
                    name = name.indexOf('\\') > 0 ? name.substring(0, name.indexOf('\\')) : name;
                    return new Column(column, name, List.of(), HeaderRole.of(name), "");
                })
                .toList();
    }

    /** Eurostat packs all keys into the first cell, as in "freq,unit,geo\TIME_PERIOD". */
    private List<KeyColumn> packedKeys(List<Column> columns) {
        if (columns.size() != 1
                || !block.grid().cell(header, 0).contains("\\")
                || !columns.get(0).name().contains(",")) {
            return List.of();
        }
        String[] names = columns.get(0).name().split(",", SeriesKeys.MOST_KEYS);
        return IntStream.range(0, names.length)
                .mapToObj(i -> KeyColumn.of(
                        names[i],
                        null,
                        block.rows(),
                        row -> {
                            String[] pieces = block.grid().cell(row, 0).split(",", names.length);
                            return i < pieces.length ? pieces[i] : "";
                        },
                        false))
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public Worth worth() {
        return Worth.DATED;
    }

    @Override
    public TidyTable tidy(ReadOptions options, List<Assumption> assumptions) {
        List<Column> columns = keyColumns();
        List<KeyColumn> packed = packedKeys(columns);
        var rows = new SelectedRows(block, columns, packed, dates.firstKey(), options);
        List<KeyColumn> keys = new ArrayList<>((packed.isEmpty()
                        ? columns.stream().map(rows::key)
                        : packed.stream().map(rows::kept))
                .filter(Objects::nonNull)
                .filter(key -> key.values().size() > 1)
                .limit(SeriesKeys.MOST_KEYS)
                .toList());
        List<String> texts = List.copyOf(dates.values());
        KeyColumn periods = periodsDown(keys, texts);
        long[] times = new long[rows.block().rows().length];
        explain(periods, assumptions);
        keys.remove(periods);
        SeriesKeys series =
                WideToLong.seriesOf(rows, columns, keys, periods == null ? times : periods.mixedInto(times), options);
        int firstMonth = firstMonth(periods, assumptions);
        return new WideToLong(
                        rows.block(),
                        dates.keySet().stream().mapToInt(column -> column).toArray(),
                        series,
                        periods != null)
                .stack(
                        (place, period) -> periods == null
                                ? texts.get(period)
                                : within(texts.get(period), periods.value(place), firstMonth),
                        new RowWidths(block, List.of(header)),
                        options,
                        assumptions);
    }

    @Override
    public String indicator(ReadOptions options) {
        List<Column> columns = keyColumns();
        return new SelectedRows(block, columns, packedKeys(columns), dates.firstKey(), options).indicator(columns);
    }

    /** The key that names months or quarters, under a header of years. */
    private static @Nullable KeyColumn periodsDown(List<KeyColumn> keys, List<String> dates) {
        if (!dates.stream().allMatch(date -> PeriodsOfYear.isYear(CellText.wholeNumber(date)))) {
            return null;
        }
        return keys.stream()
                .filter(key -> PeriodsOfYear.fillYear(key.values()).size()
                                >= key.values().size() - 1
                        && !PeriodsOfYear.fillYear(key.values()).isEmpty())
                .findFirst()
                .orElse(null);
    }

    /** A row that is no month or quarter is the total or mean of the year. */
    private static String within(String year, String name, int firstMonth) {
        DateText period = PeriodsOfYear.within(Integer.parseInt(year), name);
        if (period != null && period.span() != Span.YEAR && period.b() < firstMonth) {
            period = PeriodsOfYear.within(period.a() + 1, name);
        }
        return period == null ? year : PeriodsOfYear.text(period);
    }

    /** The month in which each year begins: January, unless the table is of fiscal years. */
    private static int firstMonth(@Nullable KeyColumn periods, List<Assumption> assumptions) {
        List<Integer> places = periods == null ? List.of() : PeriodsOfYear.fillYear(periods.values());
        int first = places.isEmpty() ? 0 : PeriodsOfYear.firstOfCycle(places);
        if (first == 0) {
            return 1;
        }
        assumptions.add(YearsByPeriods.FISCAL);
        return 1 + first * 12 / places.size();
    }

    private void explain(@Nullable KeyColumn periods, List<Assumption> assumptions) {
        Grid grid = block.grid();
        assumptions.add(new Assumption(
                "The dates run across " + grid.place(header)
                        + (periods == null ? "" : " and down " + CellText.quote(periods.name()))
                        + ", and the numbers below them are `" + TidyTable.VALUE + "`",
                ReadKey.DATE_COLUMN));
        List<String> others = IntStream.range(dates.firstKey(), grid.width(header))
                .filter(column -> !dates.containsKey(column) && !isKey(column))
                .mapToObj(column -> grid.cell(header, column))
                .filter(name -> !name.isEmpty())
                .toList();
        if (!others.isEmpty()) {
            assumptions.add(new Assumption("Columns that are headed by no date are left out: " + CellText.list(others))
                    .publishedAs("Columns that are headed by no date are left out"));
        }
    }
}
