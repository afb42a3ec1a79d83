package org.fracstudy.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.jspecify.annotations.Nullable;

/** The rows of a table that {@code where} keeps, and their labels. */
public final class SelectedRows {
    /** No agency has more in one name. */
    private static final int MOST_COMMAS = 20;

    private final Block all;
    /** Only labels to the left of the dates can be merged cells. */
    private final int firstDate;

    private final int[] places;
    private final Block block;

    /** @param pieces further keys in all rows, which have no column of their own */
    SelectedRows(Block all, List<Column> columns, List<KeyColumn> pieces, int firstDate, ReadOptions options) {
        this.all = all;
        this.firstDate = firstDate;
        int[] kept = IntStream.range(0, all.rows().length).toArray();
        List<String> met = new ArrayList<>();
        for (Map.Entry<String, List<String>> condition : options.where().entrySet()) {
            KeyColumn key = pieces.stream()
                    .filter(piece -> piece.name().equalsIgnoreCase(condition.getKey()))
                    .findFirst()
                    .orElseGet(() -> required(Header.resolve(all.grid(), columns, "where", condition.getKey())));
            kept = select(key, condition.getValue(), kept, met);
            met.add(key.name() + " is " + String.join(" or ", condition.getValue()));
        }
        places = kept;
        block = options.where().isEmpty() ? all : all.keep(kept);
    }

    private KeyColumn required(Column column) {
        KeyColumn key = whole(column, isMerged(column));
        Limits.require(all.grid().name, key == null ? Integer.MAX_VALUE : 0, Limits.TICKERS, "values of a key");
        return Objects.requireNonNull(key);
    }

    /** Every value that is asked for must occur, so that a mistyped one does not quietly lose a series. */
    private int[] select(KeyColumn key, List<String> wanted, int[] from, List<String> met) {
        if (wanted.isEmpty()) {
            throw all.grid().error("`where` gives no value for " + CellText.quote(key.name()) + ".");
        }
        BitSet present = new BitSet();
        Arrays.stream(from).forEach(place -> present.set(key.codes()[place]));
        BitSet accepted = new BitSet();
        for (String value : wanted.stream()
                .flatMap(text -> items(key, present, text).stream())
                .toList()) {
            int[] found = matching(key, present, value.strip());
            if (found.length == 0) {
                throw all.grid()
                        .error("no row has " + CellText.quote(value) + " in " + CellText.quote(key.name())
                                + (met.isEmpty() ? "" : " where " + CellText.oneLine(String.join(" and ", met)))
                                + ". Set `where` to one of "
                                + CellText.list(present.stream()
                                        .mapToObj(code ->
                                                CellText.quote(key.values().get(code)))
                                        .toList())
                                + ".");
            }
            Arrays.stream(found).forEach(accepted::set);
        }
        return Arrays.stream(from)
                .filter(place -> accepted.get(key.codes()[place]))
                .toArray();
    }

    /** A list split at its commas, except at those within a value that the key has, such as "Korea, Rep.". */
    private static List<String> items(KeyColumn key, BitSet present, String text) {
        List<String> pieces = List.of(text.split(",", -1));
        var items = new ArrayList<String>();
        int from = 0;
        while (from < pieces.size()) {
            int to = Math.min(pieces.size(), from + MOST_COMMAS + 1);
            while (to > from + 1
                    && matching(
                                            key,
                                            present,
                                            String.join(",", pieces.subList(from, to))
                                                    .strip())
                                    .length
                            == 0) {
                to--;
            }
            items.add(String.join(",", pieces.subList(from, to)).strip());
            from = to;
        }
        return items;
    }

    /** What the file calls the one quantity that all the kept rows measure, or nothing. */
    String indicator(List<Column> columns) {
        return Indicator.of(columns, this::key);
    }

    /** Exactly, else in any case, else as the code or the name in SDMX's "DE: Germany". */
    private static int[] matching(KeyColumn key, BitSet present, String value) {
        List<Predicate<String>> ways = List.of(
                value::equals,
                value::equalsIgnoreCase,
                cell -> cell.indexOf(':') == cell.lastIndexOf(':')
                        && Arrays.stream(cell.split(": ?", -1)).anyMatch(value::equalsIgnoreCase));
        return ways.stream()
                .map(way -> present.stream()
                        .filter(code -> way.test(key.values().get(code)))
                        .toArray())
                .filter(found -> found.length > 0)
                .findFirst()
                .orElse(new int[0]);
    }

    public Block block() {
        return block;
    }

    /** The labels of a column in the kept rows, or null if there are too many. */
    public @Nullable KeyColumn key(Column column) {
        return kept(whole(column, isMerged(column)));
    }

    /** The same for a column of tickers, where an empty cell always means the ticker above. */
    public @Nullable KeyColumn tickers(Column column) {
        return kept(whole(column, true));
    }

    @Nullable
    KeyColumn kept(@Nullable KeyColumn key) {
        return key == null || places.length == all.rows().length ? key : key.keep(places);
    }

    private @Nullable KeyColumn whole(Column column, boolean merged) {
        return KeyColumn.of(
                column.label(), column, all.rows(), row -> all.grid().cell(row, column.index()), merged);
    }

    /** Whether each label is written only in the first of its rows. */
    private boolean isMerged(Column column) {
        String above = all.grid().cell(all.rows()[0], column.index());
        if (column.index() >= firstDate || above.isEmpty()) {
            return false;
        }
        for (int i = 1; i < all.rows().length; i++) {
            String cell = all.grid().cell(all.rows()[i], column.index());
            if (!cell.isEmpty() && cell.equals(above)) {
                return false;
            }
            above = cell;
        }
        return true;
    }
}
