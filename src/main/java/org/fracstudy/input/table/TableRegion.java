package org.fracstudy.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fracstudy.InputException;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Block.Position;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.HeaderRole;
import org.fracstudy.input.text.NumberParser;
import org.fracstudy.input.text.Role;
import org.jspecify.annotations.Nullable;

/** A table: a block without its preamble and footer, with its header and its column of dates. */
record TableRegion(Block block, Header header, @Nullable DateSource dates) implements FoundTable {
    /** Beside a larger table, a smaller one is a note. */
    private static final int FEWEST_UNDATED_ROWS = 10;

    private static final int FEWEST_DATED_ROWS = 3;
    private static final int LONGEST_PREAMBLE = 100;

    /** The dates in a list of a workbook's series. */
    private static final Pattern ABOUT_SERIES =
            Pattern.compile("(?i).*\\b(start|release|released|update|updated)\\b.*");

    /** Small blocks next to a large one are notes, unless they have dates and a header. */
    static List<TableRegion> find(Grid grid, ReadOptions options) {
        List<Block> blocks = Block.find(grid);
        int largest = 0;
        for (Block block : blocks) {
            largest = Math.max(largest, block.rows().length);
        }
        List<TableRegion> layouts = new ArrayList<>();
        InputException refusal = null;
        for (Block block : blocks) {
            try {
                TableRegion layout = block.rows().length == 0 ? null : of(block, options);
                if (layout != null && (block.rows().length == largest || layout.isSubstantial())) {
                    layouts.add(layout);
                }
            } catch (InputException e) {
                // A key may name a column that only one of the tables has.
                refusal = refusal == null || block.rows().length == largest ? e : refusal;
            }
        }
        if (layouts.isEmpty() && refusal != null) {
            throw refusal;
        }
        return layouts;
    }

    private boolean isSubstantial() {
        return dates == null
                ? block.rows().length >= FEWEST_UNDATED_ROWS
                : block.rows().length >= FEWEST_DATED_ROWS || worth() == Worth.PRICES;
    }

    @Override
    public Worth worth() {
        if (dates == null) {
            return Worth.NUMBERS;
        }
        if (Header.best(header.columns(), Role.HIGH) != null && Header.best(header.columns(), Role.LOW) != null) {
            return Worth.PRICES;
        }
        boolean listsSeries =
                dates.isConstant() || ABOUT_SERIES.matcher(dates.column.name()).matches();
        return listsSeries && hasLabels() ? Worth.CONTENTS : Worth.DATED;
    }

    boolean hasLabels() {
        return header.columns().stream()
                .anyMatch(column -> block.isText(column.index()) && block.share(column.index(), Position.DATE) == 0);
    }

    @Override
    public TidyTable tidy(ReadOptions options, List<Assumption> assumptions) {
        Limits.requireArea(block.grid().name, (long) block.rows().length * (block.right() - block.left()));
        explain(options, assumptions);
        List<Column> columns = header.columns();
        SelectedRows rows = select(options);
        // The kept rows may be all years, where the others were quarters.
        DateSource kept = options.where().isEmpty() || dates == null
                ? dates
                : DateSource.find(rows.block(), List.copyOf(columns), options);
        DateSource source = kept == null || (dates != null && !kept.column.equals(dates.column)) ? dates : kept;
        if (source == null) {
            requireNoDates(options);
        } else {
            source.explain(assumptions);
            if (options.dateColumn() == null && source.notation == DateNotation.TEXT) {
                UnreadDates.refuseSecond(rows.block(), List.copyOf(columns), source);
            }
        }
        var widths = new RowWidths(block, header.rows());
        if (header.rows().size() == 1) {
            widths.requireHeaderFor(columns.stream()
                    .filter(column -> source == null || !source.uses(column))
                    .toList());
        }
        return new TidyTable(rows, columns, !header.rows().isEmpty(), source, widths, null);
    }

    @Override
    public String indicator(ReadOptions options) {
        return header.columns().stream().anyMatch(SeriesKeys::isValue)
                ? select(options).indicator(header.columns())
                : "";
    }

    SelectedRows select(ReadOptions options) {
        return new SelectedRows(block, header.columns(), List.of(), dates == null ? 0 : dates.column.index(), options);
    }

    /** Says where the header and the data are, unless they are the whole grid. */
    void explain(ReadOptions options, List<Assumption> assumptions) {
        Grid grid = block.grid();
        List<Integer> names = header.rows();
        int first = block.rows()[0];
        int last = block.rows()[block.rows().length - 1];
        if (names.isEmpty() && options.headerRows() == null) {
            assumptions.add(new Assumption("The table has no header", ReadKey.HEADER_ROWS));
        } else if (!names.isEmpty()
                && options.headerRows() == null
                && (first > 1 || names.size() > 1 || grid.comments() > 0)) {
            assumptions.add(new Assumption(
                    "The header is on " + grid.place(names.get(0))
                            + (names.size() > 1 ? " and the " + (names.size() - 1) + " below" : "")
                            + ", and the data begin on " + grid.place(first),
                    ReadKey.HEADER_ROWS,
                    ReadKey.SKIP_LINES));
        }
        if (last < grid.rows() - 1) {
            assumptions.add(new Assumption(
                            "The data end on " + grid.place(last) + ", before "
                                    + CellText.quote(
                                            String.join(" ", grid.row(last + 1)).trim()),
                            ReadKey.TABLE)
                    .publishedAs("The data end on " + grid.place(last)));
        }
    }

    /** A column that should hold dates and does not is a mistake, and no reason to number the rows. */
    private void requireNoDates(ReadOptions options) {
        Grid grid = block.grid();
        int first = block.rows()[0];
        if ("none".equals(options.dateColumn())) {
            return;
        }
        UnreadDates.refuse(block, header.columns(), options);
        int top = header.rows().isEmpty() ? first : header.rows().get(0);
        if (WideTable.mayHaveDates(grid, top)) {
            throw grid.error(
                    top,
                    "the dates run across the columns, but repeat or have no table of numbers below them. Give "
                            + "each date one column. If they are no dates, set `date-column: none`.");
        }
    }

    private static @Nullable TableRegion of(Block block, ReadOptions options) {
        // A preamble or a header may hold numbers too, so the body is found before the header is read.
        Block body = block.rows(bodyStart(block), block.rows().length);
        Header header = new Header(body, options.headerRows());
        DateSource dates = DateSource.find(body, header.columns(), options);
        int[] rows = body.rows();
        int from = 0;
        int to = rows.length;
        int numbers = body.usual(Position.NUMBER);
        boolean prices = Header.best(header.columns(), Role.HIGH) != null;
        while (from < to
                && !isObservation(
                        body, rows[from], dates, numbers, header.rows().isEmpty())
                && !(prices
                        && body.count(rows[from], Position.NUMBER) >= numbers
                        && dates != null
                        && HeaderRole.of(dates.text(rows[from])) == null)) {
            from++;
        }
        // The footer begins with the first note after the last good date.
        while (from < to
                && !(isObservation(body, rows[to - 1], dates, numbers, false)
                        && (dates == null || dates.dateText(rows[to - 1]) != null))) {
            to--;
        }
        while (to < rows.length
                && (isObservation(body, rows[to], dates, numbers, false) || isCutShort(body, to, dates))) {
            to++;
        }
        if (from == to) {
            return null;
        }
        if (from > 0 || to < rows.length) {
            body = body.rows(from, to);
            header = new Header(body, options.headerRows());
            dates = DateSource.find(body, header.columns(), options);
        }
        for (Column column : header.columns()) {
            if ((dates == null || !dates.uses(column)) && body.share(column.index(), Position.NUMBER) > 0) {
                return new TableRegion(body, header, dates);
            }
        }
        return null;
    }

    /** Skips the lines of a preamble, and a header of numbers such as "Date, 1, 5, 10" or ",0,1". */
    private static int bodyStart(Block block) {
        int[] rows = block.rows();
        Grid grid = block.grid();
        int start = 0;
        boolean labelled = block.share(block.left(), Position.NUMBER) + block.share(block.left(), Position.DATE) < 0.5;
        while (!labelled && start < rows.length - 1 && start < LONGEST_PREAMBLE) {
            String first = grid.cell(rows[start], block.left());
            HeaderRole heading = HeaderRole.of(first);
            boolean belowHeader = rows[start] > 0
                    && (start == 0 || rows[start - 1] < rows[start] - 1)
                    && 2 * grid.filled(rows[start] - 1) > grid.filled(rows[start])
                    && grid.filled(rows[start] - 1) > 1;
            boolean named = heading != null && heading.role().isCalendar();
            if (CellText.isValue(first)
                    || (belowHeader && !named)
                    || (NumberParser.isMissing(first) && !first.isEmpty())) {
                break;
            }
            start++;
        }
        return start;
    }

    /** A row with a faulty date and a full set of numbers is an observation still, and will be reported as faulty. */
    private static boolean isObservation(
            Block block, int row, @Nullable DateSource dates, int usualNumbers, boolean mayBeHeader) {
        int numbers = block.count(row, Position.NUMBER);
        if (dates == null) {
            String first = block.grid().cell(row, block.left());
            boolean note = !CellText.isValue(first) && !NumberParser.isMissing(first) && 2 * numbers < usualNumbers;
            return !note;
        }
        if (dates.dateText(row) != null) {
            // A date alone above the header or after an empty line at the end says when the file was made.
            boolean apart = block.grid().followsEmptyLine(row)
                    && !block.grid().followsEmptyLine(block.rows()[block.rows().length / 2]);
            return block.count(row, Position.FILLED) > 1 || !(mayBeHeader || apart);
        }
        String text = dates.text(row);
        // "September 2019, revised" is a date gone wrong, and "Mean since 1990" a label.
        boolean dateLike = !block.grid().followsEmptyLine(row)
                && CellText.digits(text) > 0
                && UnreadDates.resemblesDate(text.split("[ ,]", 2)[0] + " 1");
        boolean label = (CellText.digits(text) * 3 < text.length() && !dateLike)
                || (text.isEmpty() && (mayBeHeader || block.grid().followsEmptyLine(row)));
        return !label && numbers > 0 && 2 * numbers >= usualNumbers;
    }

    /** Whether the file ends in the middle of a date. */
    private static boolean isCutShort(Block block, int index, @Nullable DateSource dates) {
        Grid grid = block.grid();
        int row = block.rows()[index];
        return dates != null
                && index > 0
                && grid.mayBeCut(row)
                && !grid.followsEmptyLine(row)
                && !dates.text(row).isEmpty()
                && CellText.digits(dates.text(row)) * 2 > dates.text(row).length();
    }
}
