package org.fracstudy.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.fracstudy.input.table.Block;
import org.fracstudy.input.table.Block.Position;
import org.fracstudy.input.table.Header;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.HeaderRole;
import org.fracstudy.input.text.Role;

/** Holds each guess of a role against the numbers. A header that spells out its role is no guess, so its misfits are faults. */
final class FittedRoles {
    /** One row in so many may not fit. */
    private static final int ROWS_PER_MISFIT = 10;

    private static final List<Role> BAR = List.of(Role.OPEN, Role.HIGH, Role.LOW, Role.CLOSE, Role.VOLUME);

    private final Block block;
    private final NumberStyle numbers;

    private final boolean summed;

    /** With {@code summed}, the volumes of a day will be added up. */
    FittedRoles(Block block, NumberStyle numbers, boolean summed) {
        this.summed = summed;
        this.block = block;
        this.numbers = numbers;
    }

    /** Without a header, four numbers are open, high, low and close if the second and third enclose the others. */
    List<Column> byPosition(List<Column> columns) {
        List<Column> bar = columns.stream()
                .filter(column -> block.share(column.index(), Position.NUMBER) > Block.MOST)
                .toList();
        boolean fits = bar.size() >= 4
                && Arrays.stream(block.sample()).anyMatch(row -> room(row, bar.get(3), bar.get(1), bar.get(2)) >= 0)
                && mostly(row -> Math.min(
                        room(row, bar.get(0), bar.get(1), bar.get(2)), room(row, bar.get(3), bar.get(1), bar.get(2))));
        List<Column> roles = new ArrayList<>(columns);
        for (int i = 0; fits && i < (bar.size() == BAR.size() ? BAR.size() : 4); i++) {
            roles.set(columns.indexOf(bar.get(i)), bar.get(i).withHeading(new HeaderRole(BAR.get(i), 0, "", false)));
        }
        return roles;
    }

    /** The columns, without the roles that do not fit. Each is judged beside the others of its ticker. */
    List<Column> byHeader(List<Column> columns) {
        Map<List<String>, List<Column>> tickers = columns.stream()
                .filter(column -> column.heading() != null)
                .collect(Collectors.groupingBy(FittedRoles::ticker));
        return columns.stream()
                .map(column -> fits(column, tickers.getOrDefault(ticker(column), List.of()))
                        ? column
                        : column.withHeading(null))
                .toList();
    }

    private static List<String> ticker(Column column) {
        HeaderRole heading = column.heading();
        // A header may say its role in two languages.
        return List.of(
                column.group(),
                heading == null || HeaderRole.of(heading.affix()) != null ? "" : CellText.fold(heading.affix()));
    }

    private boolean fits(Column column, List<Column> fellows) {
        HeaderRole heading = column.heading();
        if (heading == null
                || !heading.role().isQuote()
                || heading.role().name().equalsIgnoreCase(column.name())) {
            return true;
        }
        if (heading.role() == Role.VOLUME) {
            // "vol" is as often a volatility, which must not be summed. A count is whole, or at least no mere fraction.
            return mostly(row -> {
                double count = value(row, column);
                return heading.weak() && (summed || count < 1) ? -Math.abs(count % 1) : count;
            });
        }
        Column high = Header.best(fellows, Role.HIGH);
        Column low = Header.best(fellows, Role.LOW);
        boolean extreme = heading.role() == Role.HIGH || heading.role() == Role.LOW;
        if (high == null || low == null) {
            boolean needsCompany = extreme
                    ? heading.weak() || !heading.affix().isEmpty()
                    : heading.weak() && heading.role() == Role.OPEN;
            return !needsCompany && mostly(row -> value(row, column));
        }
        return mostly(row -> Math.min(
                value(row, column),
                extreme
                        ? Math.min(value(row, low), value(row, high) - value(row, low))
                        : heading.weak() ? room(row, column, high, low) : 0));
    }

    /** Negative if a price lies outside its row's range. */
    private double room(int row, Column price, Column high, Column low) {
        return Math.min(value(row, high) - value(row, price), value(row, price) - value(row, low));
    }

    /** Whether a margin is seldom negative. A row without values says nothing. */
    private boolean mostly(IntToDoubleFunction margin) {
        double[] margins = Arrays.stream(block.sample())
                .mapToDouble(margin)
                .filter(Double::isFinite)
                .toArray();
        long misfits = Arrays.stream(margins).filter(each -> each < 0).count();
        return misfits <= (margins.length - misfits + ROWS_PER_MISFIT / 2) / ROWS_PER_MISFIT;
    }

    private double value(int row, Column column) {
        return numbers.value(row, column.index());
    }
}
