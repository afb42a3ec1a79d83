package org.fracstudy.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.DateText.Span;
import org.fracstudy.input.text.HeaderRole;
import org.fracstudy.input.text.PeriodsOfYear;
import org.fracstudy.input.text.Role;
import org.fracstudy.input.text.TimeZones;
import org.jspecify.annotations.Nullable;

/** The columns that complete a date: the time after a day, or the month, day and so on after a year. */
final class DateParts {
    /** What a column counts, with the headers that may say so where years repeat. */
    private enum Unit {
        QUARTER(4, "q"),
        MONTH(12, "m", "mm", "mn", "mo", "mon", "mth"),
        WEEK(53, "w"),
        DAY_OF_YEAR(366, "day", "doy", "dayofyear", "yday", "jday", "julianday"),
        DAY(31, "d", "dd", "dy", "da"),
        HOUR(24, "h", "hh", "hr", "hour"),
        /** A name or a code, such as Jan or M01. */
        NAMED_PERIOD(0),
        TIME(0);

        final int last;
        final String headers;

        Unit(int last, String... headers) {
            this.last = last;
            this.headers = " " + String.join(" ", headers) + " ";
        }
    }

    private record Part(Unit unit, Column column) {}

    /** So many rows from the top are examined: several years of days. */
    private static final int WINDOW = 2000;
    /** In a table of quarters, three rows in four have the year of the row above. */
    private static final double REPEATING = 0.4;
    /** The share of rows that must fit, so that a damaged one is reported and does not change the reading. */
    private static final double NEARLY_ALL = 0.9;

    private static final int ANY_YEAR = 2004;

    private final Block block;
    private final List<Column> columns;
    private final Column first;
    private final int[] rows;
    private final List<Part> parts = new ArrayList<>();
    private final boolean mergedYears;

    DateParts(Block block, List<Column> columns, Column first, boolean years) {
        this.block = block;
        this.columns = columns;
        this.first = first;
        rows = Arrays.copyOf(block.rows(), Math.min(WINDOW, block.rows().length));
        if (years) {
            completeYears();
        }
        mergedYears = dividesYears()
                && Arrays.stream(rows).filter(row -> cell(row, first).isEmpty()).count() >= REPEATING * rows.length;
        addNamed(Role.TIME, Unit.TIME);
        Column next = next();
        if (next != null
                && parts.isEmpty()
                && DateText.time(block.grid().cell(block.rows()[block.rows().length / 2], next.index())) >= 0) {
            parts.add(new Part(Unit.TIME, next));
        }
    }

    List<Column> columns() {
        return parts.stream().map(Part::column).toList();
    }

    boolean uses(Column column) {
        return columns().contains(column);
    }

    boolean hasMergedYears() {
        return mergedYears;
    }

    boolean dividesYears() {
        return parts.stream().anyMatch(part -> part.unit() != Unit.TIME);
    }

    /** Such as "year, month, day". */
    String describe() {
        return parts.stream()
                .map(part -> part.unit() == Unit.NAMED_PERIOD
                        ? "period"
                        : CellText.key(part.unit()).replace('-', ' '))
                .collect(Collectors.joining(", ", "year, ", ""));
    }

    private void completeYears() {
        addNamed(Role.QUARTER, Unit.QUARTER);
        addNamed(Role.MONTH, Unit.MONTH);
        if (!has(Unit.MONTH)) {
            addByHeader(Unit.MONTH);
        }
        if (parts.isEmpty()) {
            addNamedPeriod();
        }
        // Beside a column for each month, a day is that of the month.
        if (parts.isEmpty()
                && !PeriodsOfYear.fillYear(columns.stream().map(Column::name).toList())
                        .isEmpty()) {
            return;
        }
        for (Unit unit : List.of(Unit.QUARTER, Unit.DAY_OF_YEAR, Unit.WEEK)) {
            if (parts.isEmpty()) {
                addByHeader(unit);
            }
        }
        boolean guessed = parts.isEmpty();
        if (guessed) {
            addByValues(Unit.QUARTER, Unit.MONTH, Unit.WEEK, Unit.DAY_OF_YEAR);
        }
        if (has(Unit.MONTH) || has(Unit.NAMED_PERIOD)) {
            addNamed(Role.DAY, Unit.DAY);
            addFiner(Unit.DAY);
        }
        if (has(Unit.DAY) || has(Unit.DAY_OF_YEAR)) {
            addFiner(Unit.HOUR);
        }
        // Without a header to vouch for them, the columns must tell the rows apart.
        if (guessed
                && repeats()
                && parts.stream().allMatch(part -> part.column().name().isEmpty())) {
            parts.clear();
        }
    }

    private void addFiner(Unit unit) {
        if (!has(unit)) {
            addByHeader(unit);
        }
        if (!has(unit)) {
            addByValues(unit);
        }
    }

    private boolean has(Unit unit) {
        return parts.stream().anyMatch(part -> part.unit() == unit);
    }

    private void addNamed(Role role, Unit unit) {
        Column column = Header.best(columns, role);
        if (column != null && !column.equals(first)) {
            parts.add(new Part(unit, column));
        }
    }

    /** M may be money and D dividends, so these count only where they fit and the date is still incomplete. */
    private void addByHeader(Unit unit) {
        for (Column column : columns) {
            boolean named = unit.headers.contains(" " + CellText.fold(column.name()) + " ")
                    || (unit == Unit.DAY_OF_YEAR && column.is(Role.DAY))
                    || (unit == Unit.WEEK && column.is(Role.WEEK));
            if (named && !column.equals(first) && repeats() && isWithin(column, unit)) {
                parts.add(new Part(unit, column));
                return;
            }
        }
    }

    private void addNamedPeriod() {
        for (Column column : columns) {
            if (mayBePeriod(column)
                    && nearlyAll(row ->
                            PeriodsOfYear.within(ANY_YEAR, block.grid().cell(row, column.index())) != null)) {
                parts.add(new Part(Unit.NAMED_PERIOD, column));
                return;
            }
        }
    }

    private boolean mayBePeriod(Column column) {
        HeaderRole heading = column.heading();
        return column.name().isEmpty()
                ? column.equals(next())
                : !column.equals(first) && heading != null && heading.role().isCalendar();
    }

    /** The next column, as the first of some units that it counts through. */
    private void addByValues(Unit... units) {
        Column next = next();
        if (next == null || !mayBePeriod(next) || !repeats()) {
            return;
        }
        for (Unit unit : units) {
            if (isWithin(next, unit) && countsOn(next, unit)) {
                parts.add(new Part(unit, next));
                return;
            }
        }
    }

    private @Nullable Column next() {
        int place = columns.indexOf(
                        parts.isEmpty() ? first : parts.get(parts.size() - 1).column())
                + 1;
        return place < columns.size() ? columns.get(place) : null;
    }

    private boolean isWithin(Column column, Unit unit) {
        return nearlyAll(row -> number(row, column) >= (unit == Unit.HOUR ? 0 : 1) && number(row, column) <= unit.last);
    }

    /**
     * Whether the numbers go one way in small steps until the date so far changes. Quarters and weeks must come round.
     */
    private boolean countsOn(Column column, Unit unit) {
        int longestStep = unit == Unit.QUARTER || unit == Unit.WEEK ? 1 : unit == Unit.MONTH ? 3 : 7;
        int pairs = 0;
        int[] steps = new int[3];
        int highest = number(rows[0], column);
        for (int i = 1; i < rows.length; i++) {
            int step = number(rows[i], column) - number(rows[i - 1], column);
            highest = Math.max(highest, number(rows[i], column));
            if (isSameSoFar(i)) {
                pairs++;
                steps[Integer.signum(step) + 1] += Math.abs(step) <= longestStep ? 1 : 0;
            }
        }
        boolean round =
                pairs < rows.length - 1 && highest <= unit.last && highest >= unit.last - (unit == Unit.WEEK ? 1 : 0);
        return steps[1] + Math.max(steps[0], steps[2]) >= NEARLY_ALL * pairs && (round || longestStep > 1);
    }

    /** Whether many rows have the date of the row above, as far as it is known. */
    private boolean repeats() {
        return rows.length > 2
                && IntStream.range(1, rows.length).filter(this::isSameSoFar).count() >= REPEATING * (rows.length - 1);
    }

    private boolean isSameSoFar(int i) {
        return (number(rows[i], first) == number(rows[i - 1], first)
                        || cell(rows[i], first).isEmpty())
                && parts.stream()
                        .allMatch(part -> cell(rows[i], part.column()).equals(cell(rows[i - 1], part.column())));
    }

    private boolean nearlyAll(IntPredicate fits) {
        return Arrays.stream(rows).filter(fits).count() >= NEARLY_ALL * rows.length;
    }

    private String cell(int row, Column column) {
        return block.grid().cell(row, column.index());
    }

    /** A table of decimals may write its quarter as 1.0. */
    private int number(int row, Column column) {
        String cell = cell(row, column);
        return CellText.wholeNumber(
                cell.endsWith(".0") || cell.endsWith(",0") ? cell.substring(0, cell.length() - 2) : cell);
    }

    /** The date of a row, from what its first column gives; null if a part does not fit. */
    @Nullable
    DateText complete(DateText start, int row) {
        DateText date = start;
        for (int i = 0; i < parts.size() && date != null; i++) {
            Part part = parts.get(i);
            String cell = cell(row, part.column());
            int number = number(row, part.column());
            int year = start.a();
            date = switch (part.unit()) {
                case QUARTER ->
                    number < 0 ? PeriodsOfYear.within(year, cell) : PeriodsOfYear.counted(year, number, Span.QUARTER);
                case MONTH, NAMED_PERIOD ->
                    number < 0 ? PeriodsOfYear.within(year, cell) : PeriodsOfYear.counted(year, number, Span.MONTH);
                case WEEK -> PeriodsOfYear.counted(year, number, Span.WEEK);
                case DAY_OF_YEAR -> PeriodsOfYear.dayOfYear(year, number);
                case DAY -> DateText.of(year, date.b(), number);
                case HOUR -> date.at(DateText.clock(10_000 * Math.max(0, Math.min(Unit.HOUR.last, number))));
                case TIME -> timed(date, cell);
            };
        }
        return date;
    }

    private static DateText timed(DateText date, String cell) {
        int digits = CellText.wholeNumber(cell);
        return digits >= 0
                ? date.at(DateText.clock(digits))
                : date.at(Math.max(
                                0,
                                DateText.time(cell.substring(Math.max(0, cell.indexOf(':') - 2))
                                        .trim())))
                        .inZone(TimeZones.offset(cell));
    }
}
