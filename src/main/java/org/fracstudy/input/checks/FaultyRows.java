package org.fracstudy.input.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fracstudy.InputException;
import org.fracstudy.input.ReadOptions.BadRows;
import org.fracstudy.input.ReadOptions.Intraday;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.columns.ParsedTable;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.NumberParser;
import org.fracstudy.input.text.Role;
import org.fracstudy.input.text.ValueFlags;
import org.jspecify.annotations.Nullable;

/** Finds the faulty rows of a table, and stops or drops them. */
public final class FaultyRows {
    /** A column in use, and the role whose rules it must obey. */
    public record Checked(Column column, @Nullable Role role) {}

    private static final int SHOWN_IN_ERROR = 10;
    private static final int LISTED = 200;
    /** Up to so many faulty rows, or one in so many, may be slips. */
    private static final int FEW = 3;

    private static final int ROWS_PER_SLIP = 20;
    /** So many rows on either side show how large a number should be. */
    private static final int NEIGHBOURS = 5;
    /** A misread decimal mark makes a number 1,000 times too large, which leaves room for it to have moved. */
    private static final int MISREAD_FACTOR = 50;
    /** If more than one row in so many has a second time on its day, the data are intraday. */
    private static final int ROWS_PER_SECOND_TIME = 4;

    private static final String NOT_POSITIVE =
            ", but a price must be positive (if this one need not be, give the column a name of your own in `columns`)";

    private static final List<String> EVENTS = List.of("dividend", "split", "分割", "frazionamento", "capital gain");

    private final ParsedTable source;
    private final Grid grid;
    private final String name;
    private final List<Checked> checks;
    /** The first faults, by entry. */
    private final TreeMap<Integer, String> faults = new TreeMap<>();

    /** By column, once a cell has needed them. */
    private final Map<Integer, MissingCodes> codes = new HashMap<>();

    private final Map<Integer, double[]> prices = new HashMap<>();

    private int[] examined = new int[0];
    private int[] ascending = new int[0];
    private int flagged;
    private String flagExample = "";
    private int faulty;
    private int conflicts;
    private int repeated;
    private int events;

    public FaultyRows(ParsedTable source, String name, List<Checked> checks) {
        this.source = source;
        this.grid = source.grid;
        this.name = name;
        this.checks = checks;
    }

    /** The sound entries, of those given in order of time. */
    public int[] keep(int[] entries) {
        examined = entries;
        int[] kept = new int[entries.length];
        int count = 0;
        for (int place = 0; place < entries.length; place++) {
            int entry = entries[place];
            String fault = Optional.ofNullable(fault(entry)).orElse(impossible(place));
            if (fault == null) {
                kept[count++] = entry;
            } else if (isEvent(entry)) {
                events++;
            } else {
                record(entry, fault);
            }
        }
        prices.clear();
        kept = withoutRepeats(Arrays.copyOf(kept, count));
        boolean unreadDates =
                areMany(Arrays.stream(entries).filter(this::hasUnreadDate).count());
        if (faulty > 0 && (source.options.badRows() == BadRows.STOP || kept.length == 0 || unreadDates)) {
            List<String> lines = new ArrayList<>();
            for (Map.Entry<Integer, String> fault : faults.entrySet()) {
                if (lines.size() < SHOWN_IN_ERROR) {
                    lines.add(name + ", " + describe(fault.getKey(), fault.getValue()));
                }
            }
            lines.add((faulty > lines.size() ? "In all, " + faulty + " rows are faulty. " : "")
                    + (conflicts > entries.length / 2
                            ? "If a column tells the series apart, set `ticker-column` or `where`. "
                            : "")
                    + (unreadDates
                            ? "So many dates are not understood that none is dropped. Write them all like 2020-01-31, 2020Q1 or 2020-W01."
                            : kept.length == 0
                                    ? "No sound row is left: see how the file is read with `fracstudy inspect`."
                                    : areMany(faulty)
                                            ? "That is too many for slips: correct the file, or see how it is read with `fracstudy inspect`."
                                            : "Correct the file, or set `bad-rows: drop` to drop and list such rows."));
            throw new InputException(lines);
        }
        return kept;
    }

    /** So many faults have a common cause, and without those rows the series would be another. */
    private boolean areMany(long count) {
        return count > Math.max(FEW, examined.length / ROWS_PER_SLIP);
    }

    private boolean hasUnreadDate(int entry) {
        return source.dateSource != null
                && source.dates.days()[entry] == DateText.INVALID
                && CellText.digits(source.dateSource.written(source.row(entry))) > 0;
    }

    public Optional<String> first(int[] entries) {
        examined = entries;
        for (int entry : entries) {
            String fault = fault(entry);
            if (fault != null) {
                return Optional.of(describe(entry, fault));
            }
        }
        return Optional.empty();
    }

    private void record(int entry, String fault) {
        faulty++;
        faults.put(entry, fault);
        if (faults.size() > LISTED) {
            faults.pollLastEntry();
        }
    }

    private String describe(int entry, String fault) {
        int day = source.dates.days()[entry];
        return grid.place(source.row(entry))
                + (source.dateSource == null || day == DateText.INVALID ? "" : " (" + DateText.iso(day) + ")") + ": "
                + fault
                + ".";
    }

    private @Nullable String fault(int entry) {
        int row = source.row(entry);
        String ragged = source.raggedness(entry);
        if (ragged != null) {
            return ragged;
        }
        if (source.dateSource != null && source.dates.days()[entry] == DateText.INVALID) {
            String text = source.dateSource.written(row);
            return text.isEmpty() ? "the date is missing" : CellText.quote(text) + " is not a date";
        }
        double high = Double.NaN;
        double low = Double.NaN;
        String highText = "";
        String lowText = "";
        for (Checked check : checks) {
            int index = check.column().index();
            double value = source.numbers.value(row, index);
            String cell = grid.cell(row, index);
            boolean price = check.role() != null && check.role().isPrice();
            if (Double.isNaN(value) ? source.numbers.isText(row, index) : price && NumberParser.isAbbreviated(cell)) {
                return check.column().label() + " is " + CellText.quote(cell)
                        + ", not a number (if that marks a missing value, list it in `missing`"
                        + (grid.mayBeGarbled(cell) ? "; if it is garbled, set `encoding`)" : ")");
            }

            if (hasOtherMark(entry, index, cell, value)) {
                return check.column().label() + " is " + CellText.quote(cell)
                        + ", but the numbers around it have a decimal " + (cell.contains(".") ? "comma" : "point")
                        + " and are far smaller";
            }
            if (!Double.isNaN(value) && ValueFlags.strip(cell).length() < cell.length() && flagged++ == 0) {
                flagExample = cell;
            }
            if (price && source.endsInStump(entry, index)) {
                return "the file ends in " + CellText.quote(cell) + ", so it seems to have been cut short";
            }
            if (price && (value == 0 || (value < 0 && isOfBars()))) {
                return check.column().label() + " is " + cell + NOT_POSITIVE;
            }
            if (check.role() == Role.HIGH) {
                high = value;
                highText = cell;
            } else if (check.role() == Role.LOW) {
                low = value;
                lowText = cell;
            }
        }
        return high < low ? "the high " + highText + " is below the low " + lowText : null;
    }

    /** Why a number cannot be right, by the other rows. Its column stays readable, so {@link #first} ignores this. */
    private @Nullable String impossible(int place) {
        int row = source.row(examined[place]);
        for (Checked check : checks) {
            int index = check.column().index();
            double value = source.numbers.value(row, index);
            Supplier<String> what = () -> check.column().label() + " is " + grid.cell(row, index);
            if (MissingCodes.mayBeCode(value) && codesOf(index).isCertain(value)) {
                return what.get()
                        + ", which lies far from the other values (if it marks a missing value, list it in `missing`)";
            }
            if (check.role() != null && check.role().isPrice() && !StrayPrices.isInLine(pricesOf(index), place)) {
                double[] around = IntStream.rangeClosed(place - NEIGHBOURS, place + NEIGHBOURS)
                        .filter(near -> near != place && near >= 0 && near < examined.length)
                        .mapToDouble(near -> pricesOf(index)[near])
                        .filter(price -> price > 0)
                        .sorted()
                        .toArray();
                if (value < 0 && !StrayPrices.isCollapsing(around)) {
                    return what.get() + NOT_POSITIVE;
                }
                if (StrayPrices.isStray(value, around, isOfBars())) {
                    return what.get() + ", but in the rows around it about "
                            + BigDecimal.valueOf(around[around.length / 2])
                                    .round(new MathContext(3))
                                    .stripTrailingZeros()
                                    .toPlainString();
                }
            }
        }
        return null;
    }

    private boolean isOfBars() {
        return checks.stream().anyMatch(check -> check.role() == Role.HIGH || check.role() == Role.LOW);
    }

    private MissingCodes codesOf(int column) {
        return codes.computeIfAbsent(column, key -> new MissingCodes(valuesOf(column)));
    }

    private double[] pricesOf(int column) {
        return prices.computeIfAbsent(column, key -> valuesOf(column).toArray());
    }

    private DoubleStream valuesOf(int column) {
        return Arrays.stream(examined).mapToDouble(entry -> source.numbers.value(source.row(entry), column));
    }

    /** Whether a cell such as 2.260 among 2,25 and 2,27 was read as thousands. */
    private boolean hasOtherMark(int entry, int column, String cell, double value) {
        char mark = source.numbers.mark(source.row(entry), column);
        char other = mark == '.' ? ',' : '.';
        if (cell.indexOf(other) < 0 || cell.indexOf(mark) >= 0 || Double.isNaN(NumberParser.parse(cell, other))) {
            return false;
        }
        double largest = 0;
        for (int near = Math.max(0, entry - NEIGHBOURS);
                near < Math.min(source.size(), entry + NEIGHBOURS + 1);
                near++) {
            int row = source.row(near);
            double size = Math.abs(source.numbers.value(row, column));
            // Other tickers may have any size.
            if (size > largest
                    && (grid.cell(row, column).indexOf(mark) >= 0 || grid.isTyped(row, column))
                    && isExamined(near)) {
                largest = size;
            }
        }
        return Math.abs(value) > MISREAD_FACTOR * largest
                && Math.abs(NumberParser.parse(cell, other)) < MISREAD_FACTOR * largest;
    }

    private boolean isExamined(int entry) {
        if (ascending.length != examined.length) {
            ascending = Arrays.stream(examined).sorted().toArray();
        }
        return Arrays.binarySearch(ascending, entry) >= 0;
    }

    /** Tables copied from the web have rows such as "0.24 Dividend" among the prices. */
    private boolean isEvent(int entry) {
        int row = source.row(entry);
        int numbers = 0;
        boolean event = false;
        for (String cell : grid.row(row)) {
            numbers += NumberParser.isNumber(cell) ? 1 : 0;
            for (String word : EVENTS) {
                event |= cell.toLowerCase(Locale.ROOT).contains(word);
            }
        }
        return event && numbers < 2 && source.dates.days()[entry] != DateText.INVALID;
    }

    /** Keeps one of the rows that say the same of one time, and none of those that disagree. */
    private int[] withoutRepeats(int[] entries) {
        int[] days = source.dates.days();
        int[] seconds = source.dates.seconds();
        boolean byTime = source.options.intraday() == Intraday.DAILY;
        if (!byTime) {
            refuseIntraday(entries);
        }
        int count = 0;
        for (int from = 0, to; from < entries.length; from = to) {
            int first = entries[from];
            int rival = -1;
            for (to = from + 1;
                    to < entries.length
                            && days[entries[to]] == days[first]
                            && (!byTime || seconds[entries[to]] == seconds[first]);
                    to++) {
                if (isEmpty(first)) {
                    first = entries[to];
                } else if (!isEmpty(entries[to]) && !agree(first, entries[to])) {
                    rival = entries[to];
                }
            }
            if (rival < 0) {
                repeated += to - from - 1;
                entries[count++] = first;
            }
            for (int i = from; i < to && rival >= 0; i++) {
                conflicts++;
                int other = agree(entries[i], rival) ? first : rival;
                record(entries[i], grid.place(source.row(other)) + " has the same date and other values");
            }
        }
        return Arrays.copyOf(entries, count);
    }

    private void refuseIntraday(int[] entries) {
        int count = 0;
        int example = 0;
        for (int i = entries.length - 1; i > 0; i--) {
            if (source.dates.days()[entries[i]] == source.dates.days()[entries[i - 1]]
                    && source.dates.seconds()[entries[i]] != source.dates.seconds()[entries[i - 1]]) {
                count++;
                example = entries[i];
            }
        }
        if (count > entries.length / ROWS_PER_SECOND_TIME) {
            throw new InputException(
                    name + ", " + describe(example, "the file has several times a day, and studies need at most one")
                            + " Set `intraday: daily` to combine them into daily bars. A column that is no price or volume then keeps its last value, so sum any flows yourself.");
        }
    }

    private boolean isEmpty(int entry) {
        for (Checked check : checks) {
            if (!Double.isNaN(
                    source.numbers.value(source.row(entry), check.column().index()))) {
                return false;
            }
        }
        return true;
    }

    private boolean agree(int one, int other) {
        for (Checked check : checks) {
            int index = check.column().index();
            if (Double.compare(
                            source.numbers.value(source.row(one), index),
                            source.numbers.value(source.row(other), index))
                    != 0) {
                return false;
            }
        }
        return true;
    }

    public List<String> dropped() {
        List<String> lines = new ArrayList<>();
        if (flagged > 0) {
            lines.add("Dropped the flag of " + CellText.count(flagged, "value") + ", as in "
                    + CellText.quote(flagExample) + ", and kept the number.");
        }
        if (events > 0) {
            lines.add("Dropped " + CellText.count(events, "row") + " announcing a dividend or split.");
        }
        if (repeated > 0) {
            lines.add("Dropped " + CellText.count(repeated, "row") + " repeating another of the same date.");
        }
        if (faulty > 0) {
            lines.add("Dropped " + CellText.count(faulty, "faulty row")
                    + (faulty > LISTED ? ", of which the first " + LISTED + " follow" : "") + " (`bad-rows`).");
            faults.forEach((entry, fault) -> lines.add("Dropped " + describe(entry, fault)));
        }
        return lines;
    }
}
