package org.fracstudy.study.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.input.Frequency;
import org.fracstudy.study.data.Dataset.Column;
import org.fracstudy.study.expression.DatedSeries;

/** Finds the columns that take rows of a common sample from analyses that do not use them. */
final class LostRows {
    private static final int MOST_COLUMNS = 5;

    private final Dataset dataset;
    private final JoinedColumns frame;
    private final Function<SeriesUse, Set<Column>> columnsOf;
    /** The days that each use could have on its own. */
    private final Map<SeriesUse, Map<Frequency, int[]>> own = new LinkedHashMap<>();

    /** The days of one frequency that some use could have, and that a column lacks. */
    private record Loss(Column column, Frequency frequency, int[] days) {}

    LostRows(Dataset dataset, JoinedColumns frame, List<SeriesUse> uses, Function<SeriesUse, Set<Column>> columnsOf) {
        this.dataset = dataset;
        this.frame = frame;
        this.columnsOf = columnsOf;
        uses.stream()
                .filter(use -> !use.readsResults())
                .forEach(use -> own.put(use, frame.completeIn(columnsOf.apply(use))));
    }

    /** A warning for each of the columns that cost most. The place, such as " in 2008", may be empty. */
    List<String> warnings(String place) {
        Map<Frequency, int[]> wanted = new EnumMap<>(Frequency.class);
        own.values().forEach(each -> each.forEach((frequency, days) -> wanted.merge(frequency, days, LostRows::union)));
        var losses = new ArrayList<Loss>();
        for (Column column : frame.columns()) {
            wanted.forEach(
                    (frequency, days) -> losses.add(new Loss(column, frequency, lacking(column, frequency, days))));
        }
        losses.removeIf(loss -> loss.days().length == 0 || losers(loss).isEmpty());
        losses.sort(Comparator.comparingInt(loss -> -loss.days().length));
        var warnings = new ArrayList<>(losses.stream()
                .limit(MOST_COLUMNS)
                .map(loss -> describe(loss, place))
                .toList());
        if (losses.size() > MOST_COLUMNS) {
            warnings.add("Rows are also lost" + place + " to "
                    + Listing.of(
                            losses.stream().skip(MOST_COLUMNS).map(this::name).toList()) + ".");
        }
        return warnings;
    }

    private static int[] union(int[] first, int[] second) {
        return Arrays.equals(first, second)
                ? first
                : IntStream.concat(Arrays.stream(first), Arrays.stream(second))
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /**
     * Data of two frequencies meet at the coarser, where a daily column lacks a month only if it lacks all its days.
     */
    private int[] lacking(Column column, Frequency frequency, int[] days) {
        DatedSeries values = frame.valuesOf(column);
        Frequency other = values.frequency();
        Frequency coarser = other == frequency || other == Frequency.IRREGULAR || frequency == Frequency.IRREGULAR
                ? Frequency.IRREGULAR
                : other.compareTo(frequency) > 0 ? other : frequency;
        int[] present = Arrays.stream(values.present()).map(coarser::start).toArray();
        return Arrays.stream(days)
                .filter(day -> Arrays.binarySearch(present, coarser.start(day)) < 0)
                .toArray();
    }

    /** The uses that would have one of the days, and do not use the column. */
    private List<SeriesUse> losers(Loss loss) {
        return own.entrySet().stream()
                .filter(each ->
                        DatedSeries.common(loss.days(), each.getValue().getOrDefault(loss.frequency(), new int[0]))
                                        .length
                                > 0)
                .map(Map.Entry::getKey)
                .filter(use -> !columnsOf.apply(use).contains(loss.column()))
                .toList();
    }

    private String describe(Loss loss, String place) {
        int count = loss.days().length;
        var timeline = new Timeline(loss.days(), JoinedColumns.unitOf(loss.frequency()));
        var series = new LinkedHashMap<String, List<String>>();
        losers(loss)
                .forEach(use -> series.computeIfAbsent(use.user(), key -> new ArrayList<>())
                        .addAll(use.names()));
        var users = new ArrayList<String>();
        series.forEach((user, names) -> users.add(user + " (" + Listing.of(names) + ")"));
        return "The column " + name(loss) + " cuts "
                + (count == 1
                        ? "1 row, " + timeline.label(0) + ","
                        : count + " rows between " + timeline.label(0) + " and " + timeline.label(count - 1))
                + " from the sample" + place
                + ", also for estimates that do not use it. Add the line `sample: own` to the config, to give each analysis the rows of its own series: "
                + Listing.of(users) + ".";
    }

    private String name(Loss loss) {
        String alias = dataset.parts().get(loss.column().part()).alias();
        return "'" + (alias.isEmpty() ? "" : alias + ".") + loss.column().name() + "'";
    }
}
