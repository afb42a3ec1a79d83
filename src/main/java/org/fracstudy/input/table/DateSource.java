package org.fracstudy.input.table;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.ReadOptions.DateOrder;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.DateText.Span;
import org.fracstudy.input.text.NumberParser;
import org.fracstudy.input.text.Role;
import org.jspecify.annotations.Nullable;

/** Where a table keeps its dates, and in what notation. */
public final class DateSource {
    /** The last month of a year in quarterly data dated by their first months. */
    private static final int OCTOBER = 10;
    /** So many rows in the middle show whether the dates step evenly, as this share of them must. */
    private static final int STEADY_ROWS = 30;

    private static final double STEADY_SHARE = 0.7;

    /** One in so many dates may be faulty. */
    private static final int ROWS_PER_FAULT = 10;
    /** Stata's number for a day of 2044, and a spreadsheet's for one of 1984. A larger one is a spreadsheet's. */
    private static final int LAST_STATA_DAY = 31_000;

    /** The weeks of a long year. */
    private static final int MOST_ROWS_OF_YEAR = 53;

    public final Column column;
    public final DateNotation notation;
    /** That of {@code time-zone}. */
    public final ZoneId zone;

    private final Block block;
    private final Grid grid;
    private final List<Column> columns;
    private final ReadOptions options;
    /** Whether plain years may stand among months or quarters. */
    private final boolean withYears;

    private @Nullable DateParts parts;

    private DateSource(Block block, List<Column> columns, Column column, DateNotation notation, ReadOptions options) {
        this.block = block;
        this.grid = block.grid();
        this.columns = columns;
        this.column = column;
        this.notation = notation;
        this.options = options;
        try {
            zone = options.timeZone().equals(ReadOptions.DEFAULTS.timeZone())
                    ? ZoneOffset.UTC
                    : ZoneId.of(options.timeZone());
        } catch (DateTimeException e) {
            throw grid.error("`time-zone` " + CellText.quote(options.timeZone())
                    + " is unknown. Use a name such as UTC or Asia/Tokyo.");
        }
        withYears = notation == DateNotation.TEXT && hasPeriods();
    }

    private boolean hasPeriods() {
        int periods = 0;
        int days = 0;
        for (int row : block.sample()) {
            DateText date = DateText.parse(text(row));
            periods += date != null && date.span() != Span.DAY ? 1 : 0;
            days += date != null && date.span() == Span.DAY ? 1 : 0;
        }
        return periods > Math.max(1, days);
    }

    /** Null if the table has no dates. */
    static @Nullable DateSource find(Block block, List<Column> columns, ReadOptions options) {
        String chosen = options.dateColumn();
        if ("none".equals(chosen)) {
            return null;
        }
        List<Column> order = new ArrayList<>();
        if (chosen != null) {
            order.add(Header.resolve(block.grid(), columns, "date-column", chosen));
        } else {
            for (Role role : List.of(Role.DATE, Role.TIME, Role.DAY, Role.WEEK, Role.MONTH, Role.QUARTER, Role.YEAR)) {
                List<Column> named = new ArrayList<>();
                for (Column column : columns) {
                    if (column.is(role)) {
                        named.add(
                                named.isEmpty() || column.rank() >= named.get(0).rank() ? named.size() : 0, column);
                    }
                }
                order.addAll(named);
            }
        }
        int named = order.size();
        if (chosen == null) {
            order.addAll(columns);
        }

        // Any five digits pass for a serial day and any three for a year, "Data" may be English, and one date
        // throughout is that of the release.
        DateSource lastResort = null;
        for (int i = 0; i < order.size(); i++) {
            Column column = order.get(i);
            boolean leading = column.index() <= block.left() + (column.name().isEmpty() ? 1 : 0)
                    && (column.heading() == null
                            || !column.heading().role().isQuote()
                            || column.name().equals("Price"));
            for (DateNotation notation : notations(block, column, i < named || leading, options)) {
                var source = new DateSource(block, columns, column, notation, options);
                if (source.fits(block, i < named || options.dateNumbers() != null)) {
                    boolean weak = notation == DateNotation.SERIAL || notation == DateNotation.ANY_YEAR;
                    if ((!weak || options.dateNumbers() != null) && !source.isConstant()) {
                        return source;
                    }
                    lastResort = lastResort == null ? source.orStata() : lastResort;
                    if (notation != DateNotation.SERIAL) {
                        break;
                    }
                }
            }
        }
        return lastResort;
    }

    /** Those to try for a column, in turn. Only where dates are expected can they be numbers. */
    private static List<DateNotation> notations(Block block, Column column, boolean expected, ReadOptions options) {
        List<DateNotation> notations = new ArrayList<>();
        boolean numbers = block.share(column.index(), Block.Position.NUMBER) > Block.MOST;
        if (!numbers || (expected && options.dateNumbers() == null && options.dateOrder() == null)) {
            Optional.ofNullable(CountedPeriods.of(block, column)).ifPresent(notations::add);
        }
        notations.addAll(expected ? DateNotation.candidates(options.dateNumbers()) : List.of(DateNotation.TEXT));
        if (column.is(Role.YEAR) && options.dateNumbers() == null) {
            notations.add(
                    notations.contains(DateNotation.SERIAL) ? notations.indexOf(DateNotation.SERIAL) : 0,
                    DateNotation.ANY_YEAR);
        }
        return notations;
    }

    /**
     * Whether years before 1000 are meant as they are written. Two digits throughout are short for a recent year, and among recent days
     * an early one is a slip.
     */
    public boolean hasEarlyYears() {
        int[] rows = block.rows();
        if (notation == DateNotation.ANY_YEAR) {
            Set<String> years = Arrays.stream(rows)
                    .mapToObj(this::text)
                    .filter(year -> !year.isEmpty())
                    .collect(Collectors.toSet());
            boolean twoDigits = years.stream().allMatch(year -> year.length() == 2)
                    || (years.containsAll(List.of("99", "0")) && !years.contains("100"));
            return !twoDigits || options.dateNumbers() != null;
        }
        long early = Arrays.stream(rows)
                .mapToObj(this::text)
                .filter(date -> date.startsWith("0") && date.matches("\\d{4}-.*"))
                .count();
        return 2 * early > rows.length
                || (early > 0 && Arrays.stream(rows).allMatch(row -> text(row).endsWith("-01-01")));
    }

    /** Whether all rows seem to have one date. */
    boolean isConstant() {
        return block.isConstant(column.index())
                && parts().columns().stream().allMatch(part -> block.isConstant(part.index()));
    }

    /** The two counts are a weekday apart, so only one of them keeps trading days off the weekend. */
    private DateSource orStata() {
        var stata = new DateSource(block, columns, column, DateNotation.STATA_DAYS, options);
        return mayBeStata() && stata.hasOnlyWorkingDays() ? stata : this;
    }

    /** Whether days that are read as a spreadsheet's could as well be Stata's. */
    public boolean mayBeStata() {
        return notation == DateNotation.SERIAL
                && options.dateNumbers() == null
                && Arrays.stream(block.sample()).noneMatch(row -> NumberParser.parse(text(row), '.') > LAST_STATA_DAY)
                && !hasOnlyWorkingDays();
    }

    private boolean hasOnlyWorkingDays() {
        Set<DayOfWeek> seen = EnumSet.noneOf(DayOfWeek.class);
        for (int row : block.rows()) {
            DateText date = read(text(row));
            int day = date == null ? DateText.INVALID : date.day(DateOrder.DAY_FIRST, DateText.USUAL_EARLIEST_YEAR);
            if (day != DateText.INVALID) {
                seen.add(LocalDate.ofEpochDay(day).getDayOfWeek());
            }
        }
        return seen.equals(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    }

    private boolean fits(Block block, boolean named) {
        if (!named
                && (notation == DateNotation.SERIAL
                        || notation == DateNotation.COMPACT_SHORT
                        || notation == DateNotation.COMPACT_YEAR_LAST)) {
            return false;
        }
        if (notation == DateNotation.YEAR_MONTH && options.dateOrder() != null && !isYearsAndMonths(block)) {
            return false;
        }
        int valid = 0;
        int present = 0;
        int rises = 0;
        int falls = 0;
        int previous = DateText.INVALID;
        for (int row : block.sample()) {
            String cell = grid.cell(row, column.index());
            present += CellText.digits(CellText.narrow(cell)) == 0 ? 0 : 1;
            DateText dateText = read(cell);
            int day = dateText == null
                    ? DateText.INVALID
                    : Math.max(
                            dateText.day(DateOrder.DAY_FIRST, DateText.ANY_YEAR),
                            Math.max(
                                    dateText.day(DateOrder.MONTH_FIRST, DateText.ANY_YEAR),
                                    dateText.day(DateOrder.YEAR_FIRST, DateText.ANY_YEAR)));
            boolean onTheMinute = dateText != null && (dateText.second() + 1) % 60 < 2;
            if (day != DateText.INVALID && (named || notation != DateNotation.UNIX || onTheMinute)) {
                rises += valid > 0 && day > previous ? 1 : 0;
                falls += valid > 0 && day < previous ? 1 : 0;
                valid++;
                previous = day;
            }
        }
        if (notation == DateNotation.TEXT) {
            return 2 * valid > present;
        }

        boolean most = valid > 0 && valid >= present - Math.max(present > 3 ? 1 : 0, present / ROWS_PER_FAULT);
        if (named || !most || block.share(column.index(), Block.Position.NUMBER) < Block.MOST) {
            boolean doubtful = notation == DateNotation.YEAR_POINT_MONTH || notation == DateNotation.YEAR_FRACTION;
            return most && (!doubtful || isSteady(block));
        }
        // Prices can pass for years, but do not step evenly.
        boolean ordered = rises + falls == valid - 1 && (rises == 0 || falls == 0) && valid > 2;
        return notation == DateNotation.COMPACT
                ? valid > 2 || column.name().isEmpty()
                : notation == DateNotation.UNIX
                        ? ordered
                        : isSteady(block) || (notation == DateNotation.YEAR && parts().dividesYears());
    }

    /**
     * An order of dates makes days of six digits, unless it is year-first and they pass the end of a year as 200112 and
     * 200201 do. As days those would be the first twelve of each month and no others.
     */
    private boolean isYearsAndMonths(Block block) {
        int[] numbers = Arrays.stream(block.rows())
                .map(row -> CellText.wholeNumber(text(row)))
                .filter(number -> number > 0)
                .toArray();
        int lastYear = Arrays.stream(numbers).max().orElse(0) / 100;
        return options.dateOrder() == DateOrder.YEAR_FIRST
                && Arrays.stream(numbers).anyMatch(number -> number % 100 >= OCTOBER && number / 100 < lastYear);
    }

    /** Whether most neighbours in the middle of the block are one period apart. */
    private boolean isSteady(Block block) {
        int from = Math.max(0, (block.rows().length - STEADY_ROWS) / 2);
        int to = Math.min(block.rows().length, from + STEADY_ROWS);
        int steady = 0;
        for (int i = from + 1; i < to; i++) {
            DateText one = read(grid.cell(block.rows()[i - 1], column.index()));
            DateText next = read(grid.cell(block.rows()[i], column.index()));
            int months = one == null || next == null ? 0 : Math.abs(12 * (next.a() - one.a()) + next.b() - one.b());
            boolean week = one != null
                    && next != null
                    && notation == DateNotation.YEAR_WEEK
                    && Math.abs(next.day(DateOrder.YEAR_FIRST, DateText.ANY_YEAR)
                                    - one.day(DateOrder.YEAR_FIRST, DateText.ANY_YEAR))
                            == Span.WEEK.mostDays;
            boolean period = months == 1
                    || (months == 3 && notation != DateNotation.YEAR_POINT_MONTH)
                    || (months == 6 && notation == DateNotation.YEAR_HALF)
                    || (months == 12 && notation == DateNotation.YEAR);
            steady += (notation == DateNotation.YEAR_WEEK ? week : period) ? 1 : 0;
        }
        return steady > 0 && steady >= STEADY_SHARE * (to - from - 1);
    }

    private DateParts parts() {
        if (parts == null) {
            parts = new DateParts(block, columns, column, notation.isYear());
        }
        return parts;
    }

    /** Whether each row is a whole year. */
    boolean isYearly() {
        return (notation.isYear() || notation == DateNotation.FISCAL_YEAR)
                && parts().columns().isEmpty();
    }

    public boolean uses(Column other) {
        return other.equals(column) || parts().uses(other);
    }

    /** Says where the dates are, unless that is plain. */
    public void explain(List<Assumption> assumptions) {
        List<Column> all = new ArrayList<>(List.of(column));
        all.addAll(notation.isYear() ? parts().columns() : List.of());
        String place = "Dates are in " + all.stream().map(Column::describe).collect(Collectors.joining(", "));
        if (notation == DateNotation.UNIX) {
            assumptions.add(new Assumption(
                    "Dates are the Unix times in " + column.describe() + ", taken in "
                            + CellText.oneLine(options.timeZone()),
                    ReadKey.DATE_COLUMN,
                    ReadKey.TIME_ZONE));
        } else if (notation == DateNotation.STATA_DAYS && options.dateNumbers() == null) {
            assumptions.add(new Assumption(
                    place + ", as " + notation.description
                            + ". Counted as spreadsheets do, they would fall on weekends",
                    ReadKey.DATE_NUMBERS));
        } else if (options.dateColumn() == null
                && options.dateNumbers() == null
                && (!column.is(Role.DATE) || !notation.description.isEmpty())) {
            String how = all.size() > 1
                    ? ", as " + parts().describe()
                    : notation.description.isEmpty() ? "" : ", as " + notation.description;
            assumptions.add(new Assumption(place + how, ReadKey.DATE_COLUMN));
        }
    }

    public String text(int row) {
        return grid.cell(row, column.index());
    }

    /** The date of a row as written, in all its columns. */
    public String written(int row) {
        return !notation.isYear()
                ? text(row)
                : Stream.concat(Stream.of(column), parts().columns().stream())
                        .map(each -> grid.cell(row, each.index()))
                        .collect(Collectors.joining(" "))
                        .strip();
    }

    public @Nullable DateText dateText(int row) {
        DateText start = read(text(rowOfYear(row)));
        return start == null ? null : parts().complete(start, row);
    }

    /** A table of months may write each year only in its first row. */
    private int rowOfYear(int row) {
        if (!notation.isYear() || !text(row).isEmpty() || !parts().hasMergedYears()) {
            return row;
        }
        int above = row;
        while (above > Math.max(block.rows()[0], row - MOST_ROWS_OF_YEAR)
                && text(above).isEmpty()) {
            above--;
        }
        return above;
    }

    private @Nullable DateText read(String cell) {
        DateText date = notation.read(cell, zone);
        return date == null && withYears ? DateNotation.YEAR.read(cell, zone) : date;
    }
}
