package org.fracstudy.study;

import java.util.List;
import java.util.stream.Stream;

/** The first six columns of results.csv, which name one number. */
public record Key(String dataset, String period, String analysis, String series, String spec, String statistic) {
    public static final List<String> COLUMNS = List.of("dataset", "period", "analysis", "series", "spec", "statistic");

    public static Key of(List<String> fields) {
        return new Key(fields.get(0), fields.get(1), fields.get(2), fields.get(3), fields.get(4), fields.get(5));
    }

    /** The fields of a key as typed. One with a comma stands in double quotes, as in the file. */
    public static List<String> split(String key) {
        return Stream.of(key.split(",(?=[^\"]*(?:\"[^\"]*\"[^\"]*)*$)", -1))
                .map(field -> field.strip().replaceFirst("^\"(.*)\"$", "$1"))
                .toList();
    }

    public List<String> fields() {
        return List.of(dataset, period, analysis, series, spec, statistic);
    }

    /** Another statistic of the same cell. */
    public Key withStatistic(String other) {
        return new Key(dataset, period, analysis, series, spec, other);
    }

    @Override
    public String toString() {
        return String.join(",", fields());
    }

    /** Whether the spec starts with an entry's name, as those of all its cells do. */
    boolean mayBeOfEntry(String name) {
        return name.isEmpty() || (spec + " ").startsWith(name + " ");
    }
}
