package org.fracstudy.input.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.table.Block;
import org.fracstudy.input.table.Block.Position;
import org.fracstudy.input.table.DateSource;
import org.fracstudy.input.table.Header;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.table.KeyColumn;
import org.fracstudy.input.table.SeriesKeys;
import org.fracstudy.input.table.TidyTable;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.HeaderRole;
import org.fracstudy.input.text.NumberParser;
import org.fracstudy.input.text.Role;
import org.jspecify.annotations.Nullable;

/** Finds the columns that say to which series each row of a long table belongs. */
final class RowSeries {
    /** More than one row in so many must repeat a date, and a key must leave fewer than one in so many of those. */
    private static final int REPEAT_RATIO = 10;
    /** PERMNO, ticker and symbol head tickers whatever stands below them. */
    private static final int PLAIN_TICKER_RANKS = 4;

    private static final int MOST_TRIED = 8;

    private final TidyTable table;
    private final Block block;
    private final Dates dates;
    private final long[] times;
    /** The columns other than the dates. */
    private final List<Column> columns;
    /** The column of values, if a header says that there is only one. */
    private final @Nullable Column value;

    private RowSeries(TidyTable table, Dates dates) {
        this.table = table;
        this.dates = dates;
        block = table.block();
        times = new long[dates.days().length];
        Arrays.setAll(times, dates::time);
        DateSource source = table.dates();
        columns = table.columns().stream()
                .filter(column -> source == null || !source.uses(column))
                .toList();
        value = columns.stream()
                .filter(column -> SeriesKeys.isValue(column) && !block.isText(column.index()))
                .findFirst()
                .orElse(null);
    }

    /** Null if the rows are all of one series. */
    static @Nullable SeriesKeys find(TidyTable table, Dates dates, ReadOptions options, List<Assumption> assumptions) {
        String chosen = options.tickerColumn();
        if (table.series() != null || "none".equals(chosen)) {
            return table.series();
        }
        var finder = new RowSeries(table, dates);
        return chosen == null
                ? finder.guess(assumptions)
                : finder.byTicker(
                        finder.required(Header.resolve(finder.block.grid(), table.columns(), "ticker-column", chosen)));
    }

    private @Nullable SeriesKeys guess(List<Assumption> assumptions) {
        KeyColumn ticker = tickerColumn();
        int left = table.dates() == null
                ? 0
                : SeriesKeys.repeats(Stream.ofNullable(ticker).toList(), times);
        if (left > (value == null ? times.length / REPEAT_RATIO : 0)) {
            List<KeyColumn> keys = keys();
            List<KeyColumn> telling = SeriesKeys.choose(keys, times);
            if (REPEAT_RATIO * SeriesKeys.repeats(telling, times) < left) {
                SeriesKeys series = SeriesKeys.of(block.grid(), times.length, telling, keys);
                series.explain(assumptions);
                return series;
            }
        }
        if (ticker == null) {
            return null;
        }
        assumptions.add(new Assumption("Tickers are in " + CellText.quote(ticker.name()), ReadKey.TICKER_COLUMN));
        return byTicker(ticker);
    }

    /**
     * The columns of labels that vary and recur, which a row number or a comment does not. Those of text come first.
     */
    private List<KeyColumn> keys() {
        return columns.stream()
                .filter(column -> !column.equals(value)
                        && (!SeriesKeys.isRemark(column) || (value == null && column.is(Role.TICKER)))
                        && holdsLabels(column))
                .sorted(Comparator.comparing(column -> !block.isText(column.index())))
                .map(table.rows()::key)
                .filter(Objects::nonNull)
                .filter(key -> key.values().size() > 1 && recurs(key))
                // A code for the year tells no rows of one date apart.
                .filter(key -> !key.isNumeric()
                        || SeriesKeys.repeats(List.of(key), times) < SeriesKeys.repeats(List.of(), times))
                .limit(SeriesKeys.MOST_KEYS)
                .toList();
    }

    /** Text is a label. Whole numbers are under a header such as "Code", or where another column is the value. */
    private boolean holdsLabels(Column column) {
        int index = column.index();
        HeaderRole heading = column.heading();
        if (block.share(index, Position.DATE) > Block.MOST
                || (heading != null && heading.role().isCalendar())) {
            return false;
        }
        return block.share(index, Position.NUMBER) < Block.MOST
                || ((column.is(Role.TICKER) || (value != null && index < value.index()))
                        && Arrays.stream(block.sample())
                                .noneMatch(row -> Math.abs(NumberParser.parse(
                                                        block.grid()
                                                                .cell(row, index)
                                                                .replace(',', '.'),
                                                        '.'))
                                                % 1
                                        > 0));
    }

    private boolean recurs(KeyColumn key) {
        return key.values().stream().filter(label -> !label.isEmpty()).count() <= times.length / 2;
    }

    /** The one column that is headed as a ticker, or that tells apart the rows of a date. */
    private @Nullable KeyColumn tickerColumn() {
        List<Column> candidates = columns.stream()
                .filter(column -> isNamed(column)
                        || (table.dates() != null
                                && !SeriesKeys.isRemark(column)
                                && holdsLabels(column)
                                && (column.is(Role.TICKER)
                                        || block.share(column.index(), Position.NUMBER) < Block.MOST)))
                .sorted(Comparator.comparingInt(column -> column.is(Role.TICKER) ? column.rank() : Integer.MAX_VALUE))
                .limit(MOST_TRIED)
                .toList();
        int repeats = candidates.isEmpty() ? 0 : SeriesKeys.repeats(List.of(), times);
        boolean repeated = repeats > times.length / REPEAT_RATIO;
        for (Column column : candidates) {
            KeyColumn key =
                    isNamed(column) ? required(column) : repeated ? table.rows().tickers(column) : null;
            if (key != null
                    && (isNamed(column)
                            ? varies(key)
                            : recurs(key) && REPEAT_RATIO * SeriesKeys.repeats(List.of(key), times) < repeats)) {
                return key;
            }
            if (isNamed(column) && !repeated) {
                return null;
            }
        }
        return null;
    }

    /** After the value, Statistics Canada's SYMBOL is a flag. */
    private boolean isNamed(Column column) {
        return column.is(Role.TICKER)
                && column.rank() < PLAIN_TICKER_RANKS
                && !(value != null
                        && column.index() > value.index()
                        && block.grid().cell(block.rows()[0], column.index()).length() < 2);
    }

    private KeyColumn required(Column column) {
        KeyColumn key = table.rows().tickers(column);
        Limits.require(block.grid().name, key == null ? Integer.MAX_VALUE : 0, Limits.TICKERS, "tickers");
        return Objects.requireNonNull(key);
    }

    private boolean varies(KeyColumn key) {
        return IntStream.range(0, times.length)
                        .filter(entry -> !isBroken(entry) && !key.value(entry).isEmpty())
                        .map(entry -> key.codes()[entry])
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    private boolean isBroken(int entry) {
        return dates.days()[entry] == DateText.INVALID || table.raggedness().of(block.rows()[entry]) != null;
    }

    /** Whether a row has its cells in their places, be its date valid or not. */
    private boolean isWhole(int entry) {
        int row = block.rows()[entry];
        return table.raggedness().of(row) == null && (!isBroken(entry) || block.count(row, Position.NUMBER) > 0);
    }

    private SeriesKeys byTicker(KeyColumn key) {
        var labels = new LinkedHashMap<String, Integer>();
        int[] owners = new int[times.length];
        var sound = new BitSet();
        IntStream.range(0, owners.length).filter(this::isWhole).forEach(entry -> sound.set(key.codes()[entry]));
        for (int entry = 0; entry < owners.length; entry++) {
            String ticker = key.value(entry).startsWith("'") ? key.value(entry).substring(1) : key.value(entry);
            // A note or a row that was cut short may name anything.
            owners[entry] = entry > 0 && !sound.get(key.codes()[entry])
                    ? owners[entry - 1]
                    : labels.computeIfAbsent(ticker, label -> labels.size());
        }
        return new SeriesKeys(
                List.copyOf(labels.keySet()),
                owners,
                List.of(key),
                value == null ? List.of() : SeriesKeys.list(keys()));
    }
}
