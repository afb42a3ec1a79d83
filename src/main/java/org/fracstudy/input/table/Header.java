package org.fracstudy.input.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Block.Position;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.HeaderRole;
import org.fracstudy.input.text.NumberParser;
import org.fracstudy.input.text.PeriodsOfYear;
import org.fracstudy.input.text.Role;
import org.fracstudy.input.text.RunningText;
import org.jspecify.annotations.Nullable;

/** Names the columns of a block from the rows above it. */
public final class Header {
    /**
     * One column.
     *
     * @param name empty if it has no header
     * @param aliases its cells in the other rows of the header
     * @param group the ticker that the header gives it, or empty
     */
    public record Column(
            int index,
            String name,
            List<String> aliases,
            @Nullable HeaderRole heading,
            String group) {
        public boolean is(Role role) {
            return heading != null && heading.role() == role;
        }

        public Column withHeading(@Nullable HeaderRole other) {
            return new Column(index, name, aliases, other, group);
        }

        public int rank() {
            return heading == null ? Integer.MAX_VALUE : heading.rank();
        }

        public String label() {
            return name.isEmpty() ? numbered() : name;
        }

        /** As a sentence names it. */
        public String describe() {
            return name.isEmpty() ? "column " + (index + 1) : CellText.quote(name);
        }

        public String numbered() {
            return "column" + (index + 1);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Column column && column.index == index;
        }

        @Override
        public int hashCode() {
            return index;
        }
    }

    private static final int MOST_ROWS = 12;
    /** A header may leave one in so many columns of numbers without a name. */
    private static final int NAMED_PER_UNNAMED = 8;
    /** Labels of the row that gives each series its code, in a header of several rows. */
    private static final Set<String> CODE_ROWS = Set.of("cdid", "seriesid", "seriescode", "mnemonic");

    private final Block block;
    private final Grid grid;
    private final List<Integer> candidates = new ArrayList<>();
    private final List<Integer> used = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();

    Header(Block block, @Nullable Integer chosenRows) {
        this.block = block;
        this.grid = block.grid();
        int first = block.rows()[0];
        int most = chosenRows == null ? MOST_ROWS : chosenRows;
        for (int row = first - 1; row >= (chosenRows == null ? block.top() : 0) && first - row <= most; row--) {
            if (chosenRows == null
                    && row < first - 1
                    && grid.followsEmptyLine(row + 1)
                    && block.count(row + 1, Position.FILLED) > 1) {
                break;
            }
            if (chosenRows != null || !isSentence(row)) {
                candidates.add(0, row);
            }
        }
        if (chosenRows == null) {
            choose();
        } else {
            used.addAll(candidates);
        }
        name();
    }

    public List<Column> columns() {
        return columns;
    }

    /** The grid rows that give the names, from the top. */
    public List<Integer> rows() {
        return used;
    }

    /** The best column for a role, or null. */
    public static @Nullable Column best(List<Column> columns, Role role) {
        Column best = null;
        for (Column column : columns) {
            if (column.is(role) && (best == null || column.rank() < best.rank())) {
                best = column;
            }
        }
        return best;
    }

    private void choose() {
        int usual = block.usual(Position.NUMBER);
        List<Integer> full = new ArrayList<>();
        int bestRoles = 1;
        for (int row : candidates) {
            int filled = block.count(row, Position.FILLED);
            boolean title = filled == 1 && !grid.cell(row, block.left()).isEmpty() && block.usual(Position.FILLED) > 1;
            if (!title && 2 * filled >= usual && filled > 0 && !isRule(row)) {
                full.add(row);
                int roles = namesRoles(row);
                if (roles >= Math.max(2, bestRoles)) {
                    bestRoles = roles;
                    used.clear();
                    used.add(row);
                }
            }
        }
        if (used.size() == 1 && isFootOfNames(used.get(0))) {
            for (int row = used.get(0) - 1;
                    candidates.contains(row) && grid.cell(row, block.left()).isEmpty();
                    row--) {
                used.add(0, row);
            }
        }
        if (!used.isEmpty() || full.isEmpty()) {
            return;
        }
        // One row that tells all columns apart is the header; otherwise the names run over several.
        int best = -1;
        int bestClaim = 0;
        for (int row : full) {
            int claim = isDistinct(row) ? claim(row) : 0;
            if (claim > bestClaim || (claim == bestClaim && claim % 2 == 1)) {
                best = row;
                bestClaim = claim;
            }
        }
        // The names of a year's months need no help from a title above them.
        List<Integer> calendar = full.stream()
                .filter(row -> !PeriodsOfYear.fillYear(grid.row(row)).isEmpty())
                .limit(1)
                .toList();
        used.addAll(best >= 0 ? List.of(best) : calendar.isEmpty() ? full : calendar);
    }

    /**
     * Whether a row has only the last words of the names, so that "Price" stands both under "Real" and under "Return".
     */
    private boolean isFootOfNames(int row) {
        return namesRoles(row) <= 2 && !isDistinct(row) && groups().isEmpty();
    }

    /** Whether the cells of a row are the pieces of a title or a note that the separator has cut up. */
    private boolean isSentence(int row) {
        List<String> cells = grid.row(row);
        HeaderRole first = HeaderRole.of(grid.cell(row, 0));
        if (grid.dialect == null
                || cells.size() < 2
                || (first != null && first.role().isCalendar())) {
            return false;
        }
        if (grid.dialect.separator() == ' ') {
            return cells.stream().noneMatch(cell -> cell.isEmpty() || cell.contains(" "))
                    && (RunningText.isSentence(String.join(" ", cells))
                            || (cells.size() > block.usual(null) && namesRoles(row) < 2));
        }
        return RunningText.isSentence(cells.get(0))
                && block.share(0, Position.DATE) > Block.MOST
                && cells.stream().skip(1).allMatch(cell -> cell.contains(" ") && Character.isLowerCase(cell.charAt(0)));
    }

    /**
     * By its first cell: one that names the date, an empty one, or a label such as "Unit". Odd claims favour the lower
     * row.
     */
    private int claim(int row) {
        String first = grid.cell(row, block.left());
        HeaderRole heading = HeaderRole.of(first);
        // "Release date" beside a date is a note on the series.
        if (heading != null
                && heading.role().isCalendar()
                && (heading.affix().isEmpty() || block.count(row, Position.DATE) == 0)) {
            return 3;
        }
        return first.isEmpty() || CODE_ROWS.contains(CellText.fold(first)) ? 2 : 1;
    }

    private boolean isRule(int row) {
        return grid.row(row).stream().allMatch(cell -> cell.chars().allMatch(c -> c == '-' || c == '='));
    }

    /** How many of the date and the prices a row names outright. */
    private int namesRoles(int row) {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        for (int column = block.left(); column < block.right(); column++) {
            HeaderRole heading = HeaderRole.of(grid.cell(row, column));
            if (heading != null
                    && (heading.role().isQuote() || heading.role() == Role.DATE)
                    && !isLetter(grid.cell(row, column))) {
                roles.add(heading.role());
            }
        }
        return roles.size();
    }

    private static boolean isLetter(String name) {
        return name.length() == 1 && CellText.isAscii(name);
    }

    private boolean isDistinct(int row) {
        Set<String> seen = new HashSet<>();
        int unnamed = 0;
        for (int column = block.left(); column < block.right(); column++) {
            String cell = grid.cell(row, column);
            if (cell.isEmpty()) {
                unnamed += column > block.left() && block.share(column, Position.NUMBER) > Block.MOST ? 1 : 0;
            } else if (!seen.add(cell)) {
                return false;
            }
        }
        return unnamed <= seen.size() / NAMED_PER_UNNAMED;
    }

    private void name() {
        int shift = rowNames() ? 1 : 0;
        List<String> groups = groups();
        List<Integer> telling = new ArrayList<>();
        for (int row : candidates) {
            if (used.contains(row) || block.count(row, Position.FILLED) > 1 || (!used.isEmpty() && row > used.get(0))) {
                telling.add(row);
            }
        }
        for (int column = block.left(); column < block.right(); column++) {
            List<String> parts = new ArrayList<>();
            List<String> aliases = new ArrayList<>();
            HeaderRole heading = null;
            for (int row : telling) {
                String cell = CellText.oneLine(grid.cell(row, column - shift));
                cell = column == 0 && cell.startsWith("#") ? CellText.trim(cell.substring(1)) : cell;
                if (!cell.isEmpty()) {
                    (used.contains(row) ? parts : aliases).add(cell);
                }
            }
            String name = String.join(" ", parts);
            // Under yfinance's "Price" and "Ticker" stands the true name of the first column.
            for (int i = aliases.size() - 1; i >= 0 && column == block.left() && heading == null; i--) {
                HeaderRole other = HeaderRole.of(aliases.get(i));
                if (other != null && other.role() == Role.DATE && other.affix().isEmpty()) {
                    heading = other;
                    name = aliases.get(i);
                }
            }
            if (parts.size() > 1) {
                aliases.addAll(0, parts);
            }
            // SDMX may write "geo: Geopolitical entity".
            if (name.indexOf(": ") > 0) {
                aliases.add(name.substring(0, name.indexOf(": ")));
            }
            heading = heading == null ? HeaderRole.of(name) : heading;
            String group = groups.isEmpty() ? "" : groups.get(column - block.left());
            columns.add(new Column(column, name, aliases, heading, group));
        }
        dropFalseRoles();
    }

    private void dropFalseRoles() {
        boolean bars = best(columns, Role.HIGH) != null && best(columns, Role.LOW) != null;
        boolean prices = best(columns, Role.OPEN) != null || best(columns, Role.CLOSE) != null;
        // A lone C is consumption; it is the close only among O, H and L.
        columns.replaceAll(
                c -> (isLetter(c.name()) && !bars) || isOtherQuantity(c, bars && prices) ? c.withHeading(null) : c);
    }

    /** Whether a header only contains the word for a price: over text, or before a noun, as "High yield" does. */
    private boolean isOtherQuantity(Column column, boolean amongBars) {
        HeaderRole heading = column.heading();
        if (heading == null || heading.affix().isEmpty() || !heading.role().isPrice()) {
            return false;
        }
        boolean beforeNoun =
                (column.name().endsWith(" " + heading.affix()) || column.name().endsWith("-" + heading.affix()))
                        && heading.affix().chars().anyMatch(Character::isLowerCase);
        return (beforeNoun && !amongBars) || block.isText(column.index());
    }

    /** R's write.table gives the column of row names no header cell. */
    private boolean rowNames() {
        if (used.size() != 1
                || grid.dialect == null
                || grid.width(used.get(0)) != block.usual(null) - 1
                || block.share(block.usual(null) - 1, Position.FILLED) == 0) {
            return false;
        }
        HeaderRole first = HeaderRole.of(grid.cell(used.get(0), 0));
        boolean dateFirst = first != null && first.role().isCalendar();
        return block.share(dateFirst ? 1 : 0, Position.DATE) > Block.MOST
                || (grid.cell(block.rows()[0], 0).equals("1")
                        && block.rows().length > 1
                        && grid.cell(block.rows()[1], 0).equals("2"));
    }

    /**
     * Tickers in a row of their own, where the row of names repeats itself. A merged cell covers those to its right.
     */
    private List<String> groups() {
        if (used.size() != 1 || isDistinct(used.get(0))) {
            return List.of();
        }
        for (int i = candidates.size() - 1; i >= 0; i--) {
            int row = candidates.get(i);
            List<String> groups = new ArrayList<>();
            Set<List<String>> seen = new HashSet<>();
            String group = "";
            boolean separates = row != used.get(0);
            for (int column = block.left(); column < block.right() && separates; column++) {
                String name = grid.cell(used.get(0), column);
                group = grid.cell(row, column).isEmpty() ? group : CellText.oneLine(grid.cell(row, column));
                groups.add(group);
                separates = name.isEmpty() || seen.add(List.of(group, name));
            }
            if (separates && areTickers(groups)) {
                return groups;
            }
        }
        return List.of();
    }

    /** Tickers have much the same columns each, and a number with decimals is none. */
    private boolean areTickers(List<String> groups) {
        long names = grid.row(used.get(0)).stream()
                .skip(block.left() + 1L)
                .limit(groups.size() - 1L)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        Set<String> tickers = new HashSet<>(groups.subList(1, groups.size()));
        // With one price alone among the names, as in a table of macroeconomic series, they must have all the same.
        boolean onePrice = namesRoles(used.get(0)) == 2;
        return (onePrice
                        ? names * tickers.size() <= groups.size() && !tickers.contains("")
                        : names * tickers.size() <= 2L * groups.size())
                && tickers.stream().noneMatch(ticker -> NumberParser.parse(ticker, '.') % 1 > 0);
    }

    /** The columns that a header names: exactly, else in any case, else by another row of the header. */
    public static List<Column> named(List<Column> columns, String name) {
        List<Predicate<Column>> ways = List.of(
                column -> column.label().equals(name),
                column -> column.label().equalsIgnoreCase(name),
                column -> column.aliases().contains(name) || column.numbered().equals(name),
                column -> column.aliases().stream().anyMatch(name::equalsIgnoreCase));
        for (Predicate<Column> way : ways) {
            List<Column> found = columns.stream().filter(way).toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** The column that a key gives by header, number or letter. */
    public static Column resolve(Grid grid, List<Column> columns, String key, String reference) {
        List<Column> found = named(columns, reference);
        if (found.size() == 1) {
            return found.get(0);
        }
        int number = CellText.wholeNumber(reference);
        if (reference.matches("[A-Z]{1,3}")) {
            number = reference.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
        }
        for (Column column : columns) {
            if (column.index() + 1 == number && found.isEmpty()) {
                return column;
            }
        }
        throw grid.error("`" + key + "` names " + CellText.quote(reference)
                + (found.isEmpty()
                        ? ", which is not a column. Choose from "
                                + CellText.list(
                                        columns.stream().map(Column::label).toList()) + "."
                        : ", which heads several columns. Give its number instead."));
    }
}
