package org.fracstudy.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.KeyValues;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Block;
import org.fracstudy.input.table.Block.Position;
import org.fracstudy.input.table.DateSource;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.table.KeyColumn;
import org.fracstudy.input.table.SeriesKeys;
import org.fracstudy.input.table.TidyTable;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.HeaderRole;
import org.jspecify.annotations.Nullable;

/** The chosen table of a file with every guess made. An entry is the index of one of its rows. */
public final class ParsedTable {

    /** A number that lost a digit is smaller than the one before by more than this factor. */
    private static final int STUMP_FACTOR = 5;

    /**
     * The entries and columns of one ticker, or of the whole table.
     *
     * @param emptyRows see {@link Dates#emptyRows}
     * @param coarser the entries of each column that has values only for longer periods than the others
     */
    public record Part(int[] entries, List<Column> columns, int[] emptyRows, Map<Column, int[]> coarser) {}

    public final Grid grid;
    public final ReadOptions options;
    public final Dates dates;
    public final NumberStyle numbers;
    public final @Nullable DateSource dateSource;
    /** By ticker; the key is empty if there are none. */
    public final Map<String, Part> parts = new LinkedHashMap<>();

    public final List<KeyValues> keys;
    /** Whether the dates are read as a spreadsheet's days, and nothing shows that they are not Stata's. */
    public final boolean mayHaveStataDays;

    private final TidyTable table;
    private final Block block;

    public ParsedTable(TidyTable table, ReadOptions options, List<Assumption> assumptions) {
        this.table = table;
        this.options = options;
        block = table.block();
        grid = block.grid();
        dateSource = table.dates();
        dates = dateSource == null ? numberRows(assumptions) : Dates.read(block, dateSource, options, assumptions);
        mayHaveStataDays = dateSource != null && dateSource.mayBeStata();
        SeriesKeys series = RowSeries.find(table, dates, options, assumptions);
        keys = series == null ? List.of() : series.listed();
        List<Column> values = valueColumns(series == null ? List.of() : series.telling());
        numbers = new NumberStyle(block, values, options, dates.dayFirst(), assumptions);
        var roles = new FittedRoles(block, numbers, options.intraday() == ReadOptions.Intraday.DAILY);
        values = !table.headed() && dateSource != null ? roles.byPosition(values) : roles.byHeader(values);
        var finest =
                new FinestPeriods(dates, (entry, column) -> !Double.isNaN(numbers.value(row(entry), column.index())));
        if (series == null) {
            splitColumns(finest.of(IntStream.range(0, size()).toArray(), values, dates.emptyRows()), assumptions);
        } else {
            splitRows(series, values, finest);
        }
        finest.explain(assumptions);
    }

    private List<Column> valueColumns(List<KeyColumn> telling) {
        int usualWidth = block.usual(null);
        List<Column> values = new ArrayList<>();
        for (Column column : table.columns()) {
            boolean empty = column.name().isEmpty()
                    && (block.share(column.index(), Position.FILLED) == 0
                            || (column.index() >= usualWidth && grid.dialect != null));
            if (!empty
                    && telling.stream().noneMatch(key -> column.equals(key.column()))
                    && (dateSource == null || !dateSource.uses(column))) {
                values.add(column);
            }
        }
        if (values.isEmpty()) {
            throw grid.error(
                    "no column is left besides the dates and tickers. Check `date-column` and `ticker-column`.");
        }
        return values;
    }

    private Dates numberRows(List<Assumption> assumptions) {
        if (options.dateColumn() == null) {
            assumptions.add(new Assumption(
                    "There are no dates, and rows are numbered "
                            + CellText.key(options.rowOrder()).replace('-', ' '),
                    ReadKey.DATE_COLUMN,
                    ReadKey.ROW_ORDER));
        }
        return Dates.numbered(emptyRows(assumptions), options.rowOrder());
    }

    /** How many empty rows stand just above each entry, not counting those that space out the whole table. */
    private int[] emptyRows(List<Assumption> assumptions) {
        int[] above = new int[size()];
        boolean oneColumn = block.usual(null) == 1;
        long total = size();
        int spacing = size() > 2 ? Integer.MAX_VALUE : 0;
        for (int entry = 1; entry < size(); entry++) {
            above[entry] = grid.emptyRowsBetween(row(entry - 1), row(entry), oneColumn);
            spacing = Math.min(spacing, above[entry]);
        }
        for (int entry = 1; entry < size(); entry++) {
            above[entry] = (above[entry] - spacing) / (spacing + 1);
            total += above[entry];
        }
        Limits.require(grid.name, total, Limits.ROWS, "rows");
        if (spacing > 0) {
            assumptions.add(new Assumption(
                    "The empty lines between all rows are spacing. If values are missing there, write NA"));
        }
        return above;
    }

    private void splitRows(SeriesKeys series, List<Column> values, FinestPeriods finest) {
        int[] counts = new int[series.labels().size()];
        Arrays.stream(series.owners()).forEach(owner -> counts[owner]++);
        int[][] entries = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int entry = size() - 1; entry >= 0; entry--) {
            int owner = series.owners()[entry];
            entries[owner][--counts[owner]] = entry;
        }
        for (int owner = 0; owner < entries.length; owner++) {
            // An empty row names no ticker. One within a ticker's rows still shows as a gap in their numbers.
            if (entries[owner].length > 0) {
                parts.put(series.labels().get(owner), finest.of(entries[owner], values, new int[0]));
            }
        }
    }

    /** Tickers across the columns: in a row of the header, or as in AAPL.High, MSFT.High. */
    private void splitColumns(Part whole, List<Assumption> assumptions) {
        Map<String, List<Column>> groups = new LinkedHashMap<>();
        int plain = 0;
        for (Column column : whole.columns()) {
            HeaderRole heading = column.heading();
            boolean quote = heading != null && heading.role().isQuote();
            String group = column.group().isEmpty() && heading != null && quote ? heading.affix() : column.group();
            plain += group.isEmpty() && quote ? 1 : 0;
            if (!group.isEmpty()) {
                groups.putIfAbsent(group, new ArrayList<>());
                groups.get(group).add(column);
            }
        }
        int full = 0;
        for (List<Column> group : groups.values()) {
            full += group.size() > 1 || !group.get(0).group().isEmpty() ? 1 : 0;
        }
        if (full < 2 || plain > 1 || "none".equals(options.tickerColumn())) {
            parts.put("", whole);
            return;
        }
        groups.forEach((ticker, columns) ->
                parts.put(ticker, new Part(whole.entries(), columns, whole.emptyRows(), whole.coarser())));
        assumptions.add(new Assumption("Tickers are in the header", ReadKey.TICKER_COLUMN));
    }

    /** Whether the header or the first row names a ticker, as the file of a single ticker may. */
    public boolean mentions(String ticker) {
        for (int row = block.top(); row <= row(0); row++) {
            for (String cell : grid.row(row)) {
                HeaderRole heading = HeaderRole.of(cell);
                if (ticker.equalsIgnoreCase(heading == null ? cell.replace("'", "") : heading.affix())) {
                    return true;
                }
            }
        }
        return false;
    }

    public int size() {
        return block.rows().length;
    }

    public int row(int entry) {
        return block.rows()[entry];
    }

    /** What is wrong with the length of a row, so that its cells may stand under the wrong headers; or null. */
    public @Nullable String raggedness(int entry) {
        return table.raggedness().of(row(entry));
    }

    /** Whether the rows were made from the cells of a wider table, and so are in no order of the file's. */
    public boolean isStacked() {
        return table.series() != null;
    }

    /** Whether the file ends, without a line break, in a price that has lost digits. */
    public boolean endsInStump(int entry, int column) {
        int row = row(entry);
        return grid.mayBeCut(row)
                && entry > 0
                && column == grid.width(row) - 1
                && STUMP_FACTOR * numbers.value(row, column) < numbers.value(row(entry - 1), column)
                && grid.cell(row, column).length()
                        < grid.cell(row(entry - 1), column).length();
    }

    /** Whether a column holds labels and not numbers, or is an empty one for an agency's flags. */
    public boolean isText(Column column) {
        return block.isText(column.index())
                || (SeriesKeys.isRemark(column) && block.share(column.index(), Position.FILLED) == 0);
    }
}
