package org.fracstudy.study.data;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.input.Frequency;
import org.fracstudy.input.Gap;
import org.fracstudy.study.data.Dataset.Column;
import org.fracstudy.study.expression.DatedSeries;
import org.jspecify.annotations.Nullable;

/**
 * The columns that one sample uses, on the dates where all have a value. Files are joined before any formula, so that
 * two markets' returns span the same days. Files of different frequencies meet only after aggregation.
 */
final class JoinedColumns {
    private final Dataset dataset;
    private final DatasetTables tables;
    private final Set<Column> columns;
    private final PeriodRange window;
    private final Map<Column, DatedSeries> values = new LinkedHashMap<>();
    private final Map<Frequency, int[]> complete;
    /** By part, once a lag has asked. */
    private @Nullable Map<Integer, List<Gap>> gaps;

    JoinedColumns(Dataset dataset, DatasetTables tables, Set<Column> columns, PeriodRange window) {
        this.dataset = dataset;
        this.tables = tables;
        this.columns = columns;
        this.window = window;
        complete = complete(columns);
    }

    private Map<Frequency, int[]> complete(Set<Column> some) {
        Map<Frequency, int[]> days = new EnumMap<>(Frequency.class);
        for (Column column : some) {
            DatedSeries whole = valuesOf(column);
            days.merge(whole.frequency(), whole.present(), DatedSeries::common);
        }
        return days;
    }

    /** By frequency, the days of the period on which some of the columns all have a value. */
    Map<Frequency, int[]> completeIn(Set<Column> some) {
        Map<Frequency, int[]> days = complete(some);
        days.replaceAll(
                (frequency, all) -> Arrays.stream(all).filter(window::holds).toArray());
        return days;
    }

    Set<Column> columns() {
        return columns;
    }

    boolean joinsTables() {
        return columns.stream().mapToInt(Column::part).distinct().count() > 1;
    }

    /** Whether no column can have cost another a row. */
    boolean isWhole() {
        return complete.size() < 2 && dropped() == 0;
    }

    static Timeline.Unit unitOf(Frequency frequency) {
        return switch (frequency) {
            case UNDATED -> Timeline.Unit.ROW;
            case YEARLY -> Timeline.Unit.YEAR;
            case QUARTERLY -> Timeline.Unit.QUARTER;
            case MONTHLY -> Timeline.Unit.MONTH;
            default -> Timeline.Unit.DAY;
        };
    }

    /** Nothing after the period may reach an aggregate within it. */
    DatedSeries valuesOf(Column column) {
        return values.computeIfAbsent(column, key -> {
            DatedSeries known = tables.whole(key).between(Integer.MIN_VALUE, window.to());
            return dataset.parts().size() > 1 ? known.byCalendar() : known;
        });
    }

    /** Whether series of this frequency have been moved to the first days of their weeks, months or years. */
    boolean isByCalendar(Frequency frequency) {
        return dataset.parts().size() > 1 || !complete.containsKey(frequency);
    }

    DatedSeries column(Column column) {
        DatedSeries whole = valuesOf(column);
        return whole.on(Objects.requireNonNull(complete.get(whole.frequency())));
    }

    /** Dates in the window that some file has, but that are not complete. */
    int dropped() {
        return (int) columns.stream()
                .map(this::valuesOf)
                .flatMapToInt(column -> {
                    int[] kept = Objects.requireNonNull(complete.get(column.frequency()));
                    return Arrays.stream(column.days())
                            .filter(day -> window.holds(day) && Arrays.binarySearch(kept, day) < 0);
                })
                .distinct()
                .count();
    }

    List<String> warnings() {
        return dataset.sentences(part -> {
            Set<String> names = Column.namesIn(columns, part);
            return names.isEmpty() ? List.of() : tables.get(part).warnings(names, window.from(), window.to());
        });
    }

    /** The gaps that a lag of some rows crosses, from a day on. One just before the period counts too. */
    List<Gap> gapsCrossed(long lag, int firstDay) {
        if (gaps == null) {
            gaps = new LinkedHashMap<>();
            for (Column column : columns) {
                gaps.computeIfAbsent(
                        column.part(), part -> tables.get(part).gaps(Column.namesIn(columns, part), window.to()));
            }
        }
        var crossed = new LinkedHashSet<Gap>();
        gaps.forEach((part, own) -> {
            var rows = new Timeline(
                    Objects.requireNonNull(complete.get(tables.get(part).frequency())), Timeline.Unit.ROW);
            for (Gap gap : own) {
                int after = rows.rowFrom(gap.before() + 1);
                if (after > 0 && after < rows.days().length && after + lag > rows.rowFrom(firstDay)) {
                    crossed.add(gap);
                }
            }
        });
        return List.copyOf(crossed);
    }

    /**
     * Why the sample is unusable, if it uses highs and lows that are too often equal: vendors fill both with the close.
     */
    @Nullable
    String flatness(double limit) {
        for (int part = 0; part < dataset.parts().size(); part++) {
            if (!uses(part, "high") || !uses(part, "low")) {
                continue;
            }
            DatedSeries high = window.cut(column(new Column(part, "high")));
            double[] low = window.cut(column(new Column(part, "low"))).values();
            int[] flat = IntStream.range(0, low.length)
                    .filter(row -> high.values()[row] == low[row])
                    .toArray();
            if (flat.length > limit * low.length) {
                var timeline = new Timeline(high.days(), unitOf(high.frequency()));
                return "there is no range to study in " + flat.length + " rows between " + timeline.label(flat[0])
                        + " and " + timeline.label(flat[flat.length - 1]) + ", where high equals low";
            }
        }
        return null;
    }

    /** A formula may call a price by its role or by its header, so the values decide. */
    private boolean uses(int part, String role) {
        return tables.get(part).holds(role)
                && columns.stream()
                        .anyMatch(column -> column.part() == part
                                && Arrays.equals(
                                        tables.whole(column).values(),
                                        tables.whole(new Column(part, role)).values()));
    }
}
