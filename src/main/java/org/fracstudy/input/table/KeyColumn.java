package org.fracstudy.input.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.fracstudy.input.Limits;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.NumberParser;
import org.jspecify.annotations.Nullable;

/**
 * A column of labels, with each cell as the number of its value.
 *
 * @param column null if it is a piece of a column
 * @param codes for each row, a place in {@code values}
 */
public record KeyColumn(String name, @Nullable Column column, List<String> values, int[] codes) {
    /**
     * Null if there are too many values for a key. With {@code merged}, an empty cell has the value of the one above.
     */
    static @Nullable KeyColumn of(
            String name, @Nullable Column column, int[] rows, IntFunction<String> cells, boolean merged) {
        var numbers = new LinkedHashMap<String, Integer>();
        int[] codes = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            String cell = cells.apply(rows[i]);
            codes[i] = merged && i > 0 && cell.isEmpty()
                    ? codes[i - 1]
                    : numbers.computeIfAbsent(cell, value -> numbers.size());
            if (numbers.size() > Limits.TICKERS) {
                return null;
            }
        }
        return new KeyColumn(
                name, column, numbers.keySet().stream().map(CellText::oneLine).toList(), codes);
    }

    /** The same column in the rows at some places, with only the values that they have. */
    public KeyColumn keep(int[] places) {
        return Objects.requireNonNull(of(name, column, places, this::value, false));
    }

    public boolean isNumeric() {
        return values.stream().allMatch(value -> value.isEmpty() || NumberParser.isNumber(value));
    }

    public String value(int place) {
        return values.get(codes[place]);
    }

    /** Folds its values into those of other columns, so that rows which agree in all have equal numbers. */
    public long[] mixedInto(long[] others) {
        long[] mixed = new long[others.length];
        Arrays.setAll(mixed, i -> Long.rotateLeft(others[i] * 0x9E3779B97F4A7C15L, 29) + codes[i]);
        return mixed;
    }
}
