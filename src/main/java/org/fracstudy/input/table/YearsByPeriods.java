package org.fracstudy.input.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.DateText.Span;
import org.fracstudy.input.text.NumberParser;
import org.fracstudy.input.text.PeriodsOfYear;
import org.jspecify.annotations.Nullable;

/** A table with a row for each year and a column for each month or quarter, which is one series. */
public final class YearsByPeriods {
    static final Assumption FISCAL =
            new Assumption("The years are fiscal: each begins in the year that names it, and runs on into the next");

    private static final int MONTHS = 12;
    /** A share of the range of the months. */
    private static final double SUMMARY_SLACK = 0.03;

    private final TableRegion region;
    private final DateSource years;
    /** In the order of time. */
    private final List<Column> periods;
    /** How many periods of the calendar come before the first of a row, as in a fiscal year. */
    private final int offset;

    private YearsByPeriods(TableRegion region, DateSource years, List<Column> periods) {
        this.region = region;
        this.years = years;
        offset = PeriodsOfYear.firstOfCycle(periods.stream().map(Column::index).toList());
        this.periods = IntStream.range(0, periods.size())
                .mapToObj(i -> periods.get((i + offset) % periods.size()))
                .toList();
    }

    /** Null if the table is of another kind. */
    public static @Nullable YearsByPeriods of(FoundTable table) {
        if (!(table instanceof TableRegion region)
                || region.dates() == null
                || !region.dates().isYearly()) {
            return null;
        }
        DateSource years = region.dates();
        List<Column> columns = region.header().columns().stream()
                .filter(column -> !years.uses(column))
                .toList();
        // Months may be numbered, and climate indices often come as a year and twelve numbers with no header.
        boolean bare = region.header().rows().isEmpty()
                && (columns.size() == MONTHS || endsInSummary(region.block(), columns))
                && years.column.index() == 0
                && columns.stream().noneMatch(column -> region.block().isText(column.index()));
        boolean numbered = columns.stream()
                        .filter(column -> CellText.wholeNumber(column.name()) >= 0)
                        .count()
                == MONTHS;
        List<Integer> places = PeriodsOfYear.fillYear(columns.stream()
                .map(column -> bare && column.index() <= MONTHS
                        ? "M" + column.index()
                        : numbered && CellText.wholeNumber(column.name()) >= 0 ? "M" + column.name() : column.name())
                .toList());
        return places.isEmpty() || !Header.named(columns, TidyTable.VALUE).isEmpty()
                ? null
                : new YearsByPeriods(
                        region, years, places.stream().map(columns::get).toList());
    }

    /** Whether twelve numbers are followed by their mean or their sum in most rows, as far as rounding and weights allow. */
    private static boolean endsInSummary(Block block, List<Column> columns) {
        if (columns.size() != MONTHS + 1) {
            return false;
        }
        int fitting = 0;
        for (int row : block.sample()) {
            double[] x = columns.stream()
                    .mapToDouble(column -> NumberParser.parse(
                            block.grid().cell(row, column.index()).replace(',', '.'), '.'))
                    .toArray();
            DoubleSummaryStatistics months = Arrays.stream(x, 0, MONTHS).summaryStatistics();
            double miss = Math.min(Math.abs(x[MONTHS] - months.getAverage()), Math.abs(x[MONTHS] - months.getSum()));
            fitting += miss <= SUMMARY_SLACK * (months.getMax() - months.getMin()) ? 1 : 0;
        }
        return fitting > Block.MOST * block.sample().length;
    }

    public TidyTable tidy(ReadOptions options, List<Assumption> assumptions) {
        region.explain(options, assumptions);
        Span span = periods.size() == MONTHS ? Span.MONTH : Span.QUARTER;
        assumptions.add(new Assumption(
                "The " + CellText.key(span) + "s from " + periods.get(0).describe() + " to "
                        + periods.get(periods.size() - 1).describe() + " are one series, `" + TidyTable.VALUE
                        + "`. Any column that is named by itself has one value a year",
                ReadKey.COLUMNS));
        if (offset > 0) {
            assumptions.add(FISCAL);
        }
        List<Column> columns = region.header().columns();
        var rows = new SelectedRows(
                withoutRange(region.block()), columns, List.of(), periods.get(0).index(), options);
        Block block = rows.block();
        List<KeyColumn> keys = columns.stream()
                .filter(column -> !years.uses(column)
                        && !periods.contains(column)
                        && !SeriesKeys.isRemark(column)
                        && (column.index() < periods.get(0).index() || block.isText(column.index())))
                .limit(SeriesKeys.MOST_KEYS)
                .map(rows::key)
                .filter(Objects::nonNull)
                .toList();
        long[] times = Arrays.stream(block.rows()).mapToLong(this::year).toArray();
        var widths = new RowWidths(region.block(), region.header().rows());
        if (region.header().rows().size() == 1) {
            widths.requireHeaderFor(columns);
        }
        long latest = Arrays.stream(times).max().orElseThrow();
        Grid grid = block.grid();
        int usual = region.block().usual(null);
        return new WideToLong(
                        block,
                        periods.stream().mapToInt(Column::index).toArray(),
                        WideToLong.seriesOf(rows, columns, keys, times, options),
                        false)
                .stack(
                        (place, period) -> times[place] < 0
                                ? years.text(block.rows()[place])
                                : String.format(Locale.ROOT, "%04d", times[place] + (offset + period) / periods.size())
                                        + (span == Span.MONTH ? "-M" : "-Q")
                                        + ((offset + period) % periods.size() + 1),
                        // The latest year is not over yet.
                        row -> year(row) == latest && grid.width(row) < usual && !grid.mayBeCut(row)
                                ? null
                                : widths.of(row),
                        options,
                        assumptions);
    }

    /** NOAA puts the first and the last year above its tables. */
    private Block withoutRange(Block block) {
        int[] rows = block.rows();
        boolean range = rows.length > 2
                && block.grid().filled(rows[0]) == 2
                && year(rows[0]) == year(rows[1])
                && block.grid().row(rows[0]).stream()
                        .allMatch(cell -> cell.isEmpty() || PeriodsOfYear.isYear(CellText.wholeNumber(cell)));
        return range ? block.rows(1, rows.length) : block;
    }

    private long year(int row) {
        DateText date = years.dateText(row);
        return date == null ? -1 : date.a();
    }
}
