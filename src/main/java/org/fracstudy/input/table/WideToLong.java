package org.fracstudy.input.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.HeaderRole;
import org.fracstudy.input.text.NumberParser;

/** Turns a table whose dates run across into one column of dates and one of values. */
final class WideToLong {
    /** Gives the date of a cell, as text. */
    interface CellDates {
        /** Takes the place of the row among the selected ones, and that of the column among those with values. */
        String of(int place, int period);
    }

    private final Block block;
    private final int[] periods;
    private final SeriesKeys series;
    private final boolean downward;

    /**
     * @param periods the columns with values
     * @param downward whether time runs down each column before it goes on to the next
     */
    WideToLong(Block block, int[] periods, SeriesKeys series, boolean downward) {
        this.downward = downward;
        this.block = block;
        this.periods = periods;
        this.series = series;
    }

    /** The series of the rows: by {@code ticker-column}, or else by the keys that tell apart rows of one time. */
    static SeriesKeys seriesOf(
            SelectedRows rows, List<Column> columns, List<KeyColumn> keys, long[] times, ReadOptions options) {
        Grid grid = rows.block().grid();
        List<KeyColumn> varying = keys.stream()
                .filter(key -> key.values().size() > 1)
                .limit(SeriesKeys.MOST_KEYS)
                .toList();
        String chosen = options.tickerColumn();
        List<KeyColumn> telling = chosen == null
                ? SeriesKeys.choose(varying, times)
                : chosen.equals("none")
                        ? List.of()
                        : Stream.ofNullable(rows.tickers(Header.resolve(grid, columns, "ticker-column", chosen)))
                                .toList();
        return SeriesKeys.of(grid, times.length, telling, varying);
    }

    /** Each series runs from its first value to its last. */
    TidyTable stack(
            CellDates dates, TidyTable.Raggedness raggedness, ReadOptions options, List<Assumption> assumptions) {
        Grid source = block.grid();
        Limits.requireArea(source.name, (long) block.rows().length * periods.length);
        int[] first = new int[series.labels().size()];
        int[] last = new int[first.length];
        Arrays.fill(first, Integer.MAX_VALUE);
        int cells = block.rows().length * periods.length;
        for (int cell = 0; cell < cells; cell++) {
            int owner = series.owners()[place(cell)];
            if (!NumberParser.isMissing(source.cell(block.rows()[place(cell)], periods[period(cell)]))) {
                first[owner] = Math.min(first[owner], cell);
                last[owner] = cell;
            }
        }
        int[] kept = IntStream.range(0, cells)
                .filter(cell ->
                        cell >= first[series.owners()[place(cell)]] && cell <= last[series.owners()[place(cell)]])
                .limit(Limits.ROWS + 1L)
                .toArray();
        if (kept.length == 0 || kept.length > Limits.ROWS) {
            throw source.error(
                    kept.length == 0
                            ? "the rows that are read have no value. Check `where`."
                            : String.format(
                                    Locale.ROOT,
                                    "the table has more than %,d values. Choose some series with `where`.",
                                    Limits.ROWS));
        }
        Grid grid = source.emptyCopy();
        for (int cell : kept) {
            int row = block.rows()[place(cell)];
            int column = periods[period(cell)];
            grid.add(dates.of(place(cell), period(cell)), false);
            grid.add(source.cell(row, column), source.isTyped(row, column));
            grid.endRow(source.line(row));
        }
        if (options.tickerColumn() == null) {
            series.explain(assumptions);
        }
        List<String> empty = IntStream.range(0, first.length)
                .filter(owner -> first[owner] == Integer.MAX_VALUE)
                .mapToObj(series.labels()::get)
                .toList();
        if (!empty.isEmpty()) {
            assumptions.add(new Assumption("Left out, as they have no value: " + CellText.list(empty))
                    .publishedAs("Series without a value are left out"));
        }
        return table(grid, Arrays.stream(kept).map(this::place).toArray(), raggedness);
    }

    private int place(int cell) {
        return downward ? cell % block.rows().length : cell / periods.length;
    }

    private int period(int cell) {
        return downward ? cell / block.rows().length : cell % periods.length;
    }

    /** @param places for each row of the grid, the place of the row that it came from */
    private TidyTable table(Grid grid, int[] places, TidyTable.Raggedness raggedness) {
        var stacked = new Block(grid, 0, IntStream.range(0, grid.rows()).toArray(), 0, 2);
        List<Column> columns = List.of(
                new Column(0, "date", List.of(), HeaderRole.of("date"), ""),
                new Column(1, TidyTable.VALUE, List.of(), null, ""));
        DateSource dates = DateSource.find(stacked, columns.subList(0, 1), ReadOptions.DEFAULTS);
        if (dates == null) {
            throw grid.error(
                    0,
                    CellText.quote(grid.cell(0, 0)) + " is not a date. Write the dates in the header like 2020-01-31.");
        }
        String[] faults = Arrays.stream(block.rows()).mapToObj(raggedness::of).toArray(String[]::new);
        int[] owners =
                Arrays.stream(places).map(place -> series.owners()[place]).toArray();
        return new TidyTable(
                new SelectedRows(stacked, columns, List.of(), 0, ReadOptions.DEFAULTS),
                columns,
                true,
                dates,
                row -> faults[places[row]],
                new SeriesKeys(series.labels(), owners, List.of(), series.listed()));
    }
}
