package org.fracstudy.study.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fracstudy.InputException;
import org.fracstudy.input.Frequency;
import org.fracstudy.input.Gap;
import org.fracstudy.input.checks.DataWarnings;

/**
 * All that a study takes from one table, and so all that its output folder keeps: the checked columns in use, and what
 * the reader said of them. Whatever else a study comes to need of a file must be added here and in {@link Extract}.
 */
final class UsedTable implements PartTable {
    /** What looks wrong in some columns between two days, both included, as sentences. */
    interface Survey {
        List<String> warnings(Set<String> columns, int fromDay, int toDay);
    }

    /**
     * @param listed the columns in use that a pattern can match
     * @param yearly the same among the yearly ones
     * @param others further names that the table has, each with the column in use that it stands for, or ""
     */
    record Names(List<String> listed, List<String> yearly, Map<String, String> others) {
        static Names of(PartTable table, Set<String> columns, Map<String, String> others) {
            return new Names(
                    table.names().stream().filter(columns::contains).toList(),
                    table.yearlyNames().stream().filter(columns::contains).toList(),
                    others);
        }
    }

    final Frequency frequency;
    final int[] days;
    final Map<String, double[]> columns;
    final Names names;
    /** What reading the file assumed. */
    final List<String> notes;
    /** Sentences on what was left out. */
    final List<String> dropped;
    /** The warnings given so far, by {@link #key}. */
    final SortedMap<String, List<String>> warned = new TreeMap<>();

    private final Survey survey;

    UsedTable(
            Frequency frequency,
            int[] days,
            Map<String, double[]> columns,
            Names names,
            List<String> notes,
            List<String> dropped,
            Survey survey) {
        this.frequency = frequency;
        this.days = days;
        this.columns = columns;
        this.names = names;
        this.notes = notes;
        this.dropped = dropped;
        this.survey = survey;
    }

    static UsedTable unused(Frequency frequency, PartTable table, Set<String> asked) {
        var others = new TreeMap<String, String>();
        asked.stream().filter(table::has).forEach(name -> others.put(name, ""));
        return new UsedTable(
                frequency,
                new int[0],
                Map.of(),
                new Names(List.of(), List.of(), others),
                List.of(),
                List.of(),
                (some, from, to) -> List.of());
    }

    @Override
    public boolean has(String column) {
        return columns.containsKey(column) || names.others().containsKey(column);
    }

    @Override
    public List<String> names() {
        return names.listed();
    }

    @Override
    public int rows() {
        return days.length;
    }

    @Override
    public List<String> yearlyNames() {
        return names.yearly();
    }

    @Override
    public UsedTable use(Set<String> some, Set<String> asked) {
        if (some.isEmpty()) {
            return unused(frequency, this, asked);
        }
        var values = new LinkedHashMap<String, double[]>();
        for (String name : some) {
            if (!holds(name)) {
                throw new InputException(
                        "The output folder has no column '" + name + "', since its study did not use it."
                                + " Name the folder of the original data with --data-dir.");
            }
            values.put(name, column(name));
        }
        return new UsedTable(frequency, days, values, names, notes, dropped, survey);
    }

    /** Whether it has the values of a column, under that name or another. */
    boolean holds(String name) {
        return columns.containsKey(names.others().getOrDefault(name, name));
    }

    /** The values on each day, with NaN where there is none. Callers must not change them. */
    double[] column(String name) {
        return Objects.requireNonNull(
                columns.get(columns.containsKey(name) ? name : names.others().get(name)));
    }

    Frequency frequency() {
        return frequency;
    }

    boolean dated() {
        return frequency != Frequency.UNDATED;
    }

    List<String> warnings(Set<String> some, int fromDay, int toDay) {
        return warned.computeIfAbsent(key(some, fromDay, toDay), key -> survey.warnings(some, fromDay, toDay));
    }

    static String key(Set<String> some, int fromDay, int toDay) {
        return new TreeSet<>(some)
                + (fromDay == Integer.MIN_VALUE ? "" : " from " + fromDay)
                + (toDay == Integer.MAX_VALUE ? "" : " to " + toDay);
    }

    /** The gaps, up to a day, in the rows where all of some columns have a value. */
    List<Gap> gaps(Set<String> some, int toDay) {
        var rows = new DataWarnings(days, dated(), Integer.MIN_VALUE, toDay);
        some.forEach(name -> rows.add(null, column(name)));
        return rows.gaps();
    }
}
