package org.fracstudy.input.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fracstudy.InputException;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.ReadOptions.DateOrder;
import org.fracstudy.input.ReadOptions.RowOrder;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Block.Position;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.HeaderRole;
import org.fracstudy.input.text.NumberParser;
import org.fracstudy.input.text.PeriodsOfYear;
import org.fracstudy.input.text.Role;
import org.fracstudy.input.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Stops where a table seems to have dates that were not understood, since numbering its rows could reverse time or mix two series. */
final class UnreadDates {
    /** 1990 Winter, Q3 FY21, 5 Jan, 31/12. */
    private static final Pattern YEAR_OR_PAIR = Pattern.compile(
            "(?<![\\d.])(1[6-9]|20)\\d\\d(?!\\d)|^\\d\\d?[-/.]\\d\\d?\\.?$|\\b(Q[1-4]|FY)\\W?\\d\\d\\b");

    /** A year of this era, alone or before the number of a period. */
    private static final Pattern BEGINS_WITH_YEAR = Pattern.compile("(1[7-9]|20)\\d{2,6}([.,]\\d*)?");

    /** So many rows from the top show how a column steps. */
    private static final int WINDOW = 2000;
    /** The share of steps that are about the usual one. In a panel or a count of weeks, the others start anew. */
    private static final double REGULAR = 0.65;
    /** A month is up to a tenth longer than another. */
    private static final double SLACK = 0.15;
    /** Fewer steps are regular by chance. */
    private static final int FEWEST_STEPS = 4;

    private final Block block;
    private final Grid grid;

    private UnreadDates(Block block) {
        this.block = block;
        grid = block.grid();
    }

    static void refuse(Block block, List<Column> columns, ReadOptions options) {
        var dates = new UnreadDates(block);
        String chosen = options.dateColumn();
        if (chosen != null) {
            throw dates.notUnderstood(Header.resolve(dates.grid, columns, "date-column", chosen));
        }
        Column named = Header.best(columns, Role.DATE);
        if (options.dateNumbers() != null
                || (named != null && !dates.first(named).matches("[01]"))) {
            throw dates.notUnderstood(named == null ? columns.get(0) : named);
        }
        // To state that time runs backwards is to know that the rows are numbered.
        if (options.rowOrder() == RowOrder.OLDEST_FIRST) {
            for (Column column : columns) {
                if (dates.looksLikeDates(column)) {
                    throw dates.notUnderstood(column);
                }
            }
        }
    }

    /** Whether a cell that is no number has the parts of a date. */
    static boolean resemblesDate(String cell) {
        return YEAR_OR_PAIR.matcher(cell).find()
                || (CellText.digits(cell) > 0
                        && Arrays.stream(cell.split("\\P{L}+", -1))
                                .anyMatch(word -> Vocabulary.month(CellText.fold(word)) > 0));
    }

    private boolean looksLikeDates(Column column) {
        HeaderRole heading = column.heading();
        boolean calendar = heading != null && heading.role().isCalendar();
        if (block.share(column.index(), Position.NUMBER) < Block.MOST) {
            boolean expected = calendar || column.index() == block.left();
            return !block.isConstant(column.index())
                    && mostly(
                            column,
                            cell -> resemblesDate(cell)
                                    || (expected
                                            && 2 * CellText.digits(cell) > cell.length()
                                            && cell.split("\\D+").length > 2));
        }
        double step = regularStep(column);
        return column.is(Role.YEAR)
                || (calendar && step < 0)
                || (step != 0 && mostly(column, BEGINS_WITH_YEAR.asMatchPredicate()))
                || ((calendar || column.index() == block.left())
                        && Math.abs(step) == 1
                        && mostly(column, cell -> cell.matches("\\d{4,8}"))
                        && !countsRows(column));
    }

    /** Months and weekdays in a notation of their own also step by one, but not throughout. */
    private boolean countsRows(Column column) {
        int[] rows = block.rows();
        return NumberParser.parse(grid.cell(rows[rows.length - 1], column.index()), '.')
                        - NumberParser.parse(first(column), '.')
                == rows.length - 1;
    }

    /** Stops where a second calendar dates the columns to its right, since rows of other days would be paired. */
    static void refuseSecond(Block block, List<Column> columns, DateSource used) {
        Grid grid = block.grid();
        int first = used.column.index();
        for (Column column : columns) {
            int index = column.index();
            if (index > first + 1
                    && block.share(index - 1, Position.NUMBER) > Block.MOST
                    && block.share(index, Position.NUMBER) < Block.MOST
                    && columns.stream()
                            .anyMatch(next -> next.index() == index + 1 && block.share(index + 1, Position.NUMBER) > 0)
                    && new UnreadDates(block).mostly(column, cell -> DateText.parse(cell) != null)
                    && Arrays.stream(block.sample())
                                    .mapToObj(row -> grid.cell(row, index))
                                    .distinct()
                                    .count()
                            > Block.MOST * block.sample().length) {
                for (int row : block.rows()) {
                    DateText own = DateText.parse(grid.cell(row, index));
                    if (own != null && !mayBeOneDay(own, DateText.parse(grid.cell(row, first)))) {
                        throw grid.error(
                                row,
                                "column " + column.describe() + " has other dates than column " + used.column.describe()
                                        + ". If it dates the columns to its right, give both the same header, such as Date. If one column dates the whole row, name it in `date-column`.");
                    }
                }
            }
        }
    }

    /** A vendor may repeat its dates in another notation, whose order of day and month is not known. */
    private static boolean mayBeOneDay(DateText one, @Nullable DateText other) {
        return other != null
                && (one.second() == other.second() || one.second() == 0 || other.second() == 0)
                && !Collections.disjoint(days(one), days(other));
    }

    private static List<Integer> days(DateText text) {
        return Arrays.stream(DateOrder.values())
                .map(order -> text.day(order, DateText.USUAL_EARLIEST_YEAR))
                .filter(day -> day != DateText.INVALID)
                .toList();
    }

    private boolean mostly(Column column, Predicate<String> fits) {
        int[] sample = block.sample();
        return Arrays.stream(sample)
                        .filter(row -> fits.test(grid.cell(row, column.index())))
                        .count()
                > Block.MOST * sample.length;
    }

    /** The step by which a column of numbers usually moves when it does, or 0 if it has none. */
    private double regularStep(Column column) {
        double[] values = Arrays.stream(block.rows())
                .limit(WINDOW)
                .mapToDouble(
                        row -> NumberParser.parse(grid.cell(row, column.index()).replace(',', '.'), '.'))
                .filter(Double::isFinite)
                .toArray();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .filter(step -> step != 0)
                .sorted()
                .toArray();
        double usual = steps.length < FEWEST_STEPS ? 0 : steps[steps.length / 2];
        return Arrays.stream(steps)
                                .filter(step -> Math.abs(step - usual) <= SLACK * Math.abs(usual))
                                .count()
                        > REGULAR * steps.length
                ? usual
                : 0;
    }

    private String first(Column column) {
        return grid.cell(block.rows()[0], column.index());
    }

    private InputException notUnderstood(Column column) {
        int[] rows = block.rows();
        String cell = first(column);
        boolean year = PeriodsOfYear.isYear(CellText.wholeNumber(cell));
        long alike = Arrays.stream(rows)
                .filter(row -> grid.cell(row, column.index()).equals(cell))
                .count();
        String place = column.name().isEmpty() ? column.describe() : "column " + column.describe();
        if (year && alike > 1) {
            return grid.error(
                    rows[0],
                    place + " looks like years, but " + cell + " has " + alike
                            + " rows. If the rows are of several kinds, keep one."
                            + " If a column tells them apart, set `date-column` to " + (column.index() + 1) + ".");
        }
        return grid.error(
                rows[0],
                CellText.quote(cell) + " in " + place
                        + " is not a date that is understood. Write dates like 2020-01-31, 2020Q1 or 2020-W01"
                        + (year
                                ? ", or set `date-column` to " + (column.index() + 1) + " if these are years."
                                : ", or set `date-column` to another column.")
                        + (cell.matches("-?\\d{1,5}") && !year
                                ? " If it is an early year or one of Stata's numbers, set `date-numbers`."
                                : "")
                        + " To number the rows of a single series instead, set `date-column: none`, and `row-order: newest-first` if the last row is the oldest.");
    }
}
