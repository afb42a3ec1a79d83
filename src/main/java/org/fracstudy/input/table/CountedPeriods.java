package org.fracstudy.input.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.DateText.Span;
import org.fracstudy.input.text.PeriodsOfYear;
import org.fracstudy.input.text.Role;
import org.jspecify.annotations.Nullable;

/**
 * Dates that are a year and a number, such as 1990:04, 199052 or 1990-91. No cell says what the number counts: the whole column does, by
 * where the count comes round.
 */
final class CountedPeriods {
    private static final Pattern SHAPE = Pattern.compile("(\\d{4})([-–/:., _]?)(\\d\\d?)");
    /** One in so many dates may be faulty. */
    private static final int ROWS_PER_FAULT = 20;
    /** 1990.1 to 1990.4 could be months, until the next year begins. */
    private static final int FEWEST_ROWS = 5;

    private static final int MONTHS = 12;
    /** Six digits that end in no more than this may be a day, as 200131 is. */
    private static final int DAYS = 31;

    private CountedPeriods() {}

    /** The notation of a column that counts quarters, half-years, weeks or fiscal years. Null for months and for all else. */
    static @Nullable DateNotation of(Block block, Column column) {
        String middle = block.grid().cell(block.rows()[block.rows().length / 2], column.index());
        if (!SHAPE.matcher(middle).matches() && PeriodsOfYear.fiscalYear(middle) != null) {
            return DateNotation.FISCAL_YEAR;
        }
        if (Arrays.stream(block.sample()).noneMatch(row -> isShaped(block.grid().cell(row, column.index())))) {
            return null;
        }
        int[] counts = new int[100];
        var years = new BitSet();
        int fiscal = 0;
        boolean joined = false;
        for (int row : block.rows()) {
            String cell = block.grid().cell(row, column.index());
            Matcher parts = SHAPE.matcher(cell);
            if (parts.matches()) {
                years.set(Integer.parseInt(parts.group(1)));
                counts[Integer.parseInt(parts.group(3))]++;
                fiscal += PeriodsOfYear.fiscalYear(cell) == null ? 0 : 1;
                joined |= parts.group(2).isEmpty();
            }
        }
        int total = Arrays.stream(counts).sum();
        int faults = total / ROWS_PER_FAULT;
        IntUnaryOperator above =
                count -> Arrays.stream(counts, count + 1, counts.length).sum();
        if (years.cardinality() > 1 && fiscal >= total - Math.max(total > 2 ? 1 : 0, faults)) {
            return DateNotation.FISCAL_YEAR;
        }
        if (column.is(Role.MONTH)) {
            return null;
        }
        if (column.is(Role.WEEK) || above.applyAsInt(joined ? DAYS : MONTHS) > Math.max(2, faults)) {
            return DateNotation.YEAR_WEEK;
        }
        IntPredicate comesRoundAt = last -> total >= FEWEST_ROWS
                && years.cardinality() > 1
                && above.applyAsInt(last) <= faults
                && Arrays.stream(counts, 1, last + 1).allMatch(count -> count > faults);
        return (column.is(Role.QUARTER) && above.applyAsInt(4) <= faults) || comesRoundAt.test(4)
                ? DateNotation.YEAR_QUARTER
                : comesRoundAt.test(2) ? DateNotation.YEAR_HALF : null;
    }

    private static boolean isShaped(String cell) {
        return SHAPE.matcher(cell).matches() && PeriodsOfYear.isYear(Integer.parseInt(cell.substring(0, 4)));
    }

    /** Null if the cell is no such period. */
    static @Nullable DateText read(String cell, Span span) {
        Matcher parts = SHAPE.matcher(cell);
        if (!parts.matches() || !isShaped(cell)) {
            return null;
        }
        // As a number, a week needs two digits: 1990.1 may be the tenth, and 21556 a count of days.
        boolean doubtful = span == Span.WEEK
                && parts.group(2).matches("[.,]?")
                && parts.group(3).length() == 1;
        return doubtful
                ? null
                : PeriodsOfYear.counted(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(3)), span);
    }
}
