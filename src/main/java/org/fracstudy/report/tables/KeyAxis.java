package org.fracstudy.report.tables;

import static org.fracstudy.report.tables.KeyedResult.ANY;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.study.config.TableConfig;
import org.fracstudy.study.config.TableConfig.Field;

/** The fields that run down a table, or across it: the places that results take there, their order and their labels. */
final class KeyAxis {
    private final TableConfig table;
    private final List<Field> fields;
    private final Map<List<Object>, Rank> order = new HashMap<>();
    /** For a place cut off after one of its fields, the labels of that field. */
    private final Map<List<String>, Set<Text>> labels = new HashMap<>();

    /** The place of a value in {@code where}, and among the results. */
    private record Rank(long listed, int met) {}

    /** Datasets and periods keep the config's order, whichever column has them. */
    KeyAxis(TableConfig table, List<Field> fields, List<KeyedResult> all, List<KeyedResult> found) {
        this.table = table;
        this.fields = fields;
        for (Field field : fields) {
            (field.compareTo(Field.PERIOD) <= 0 ? all : found)
                    .forEach(each -> order.computeIfAbsent(
                            List.of(field, each.get(field)),
                            first -> new Rank(
                                    table.wanted(field).stream()
                                            .takeWhile(pattern -> !each.goesBy(field, pattern))
                                            .count(),
                                    order.size())));
        }
        for (KeyedResult each : found) {
            for (int i = 0; i < fields.size(); i++) {
                labels.computeIfAbsent(placeOf(each).subList(0, i + 1), same -> new HashSet<>())
                        .add(each.label(fields.get(i)));
            }
        }
    }

    List<String> placeOf(KeyedResult result) {
        return fields.stream().map(result::get).toList();
    }

    /** In order. A result with an open field gets a place of its own only if it fits no other. */
    List<List<String>> places(List<KeyedResult> found) {
        List<List<String>> all = found.stream().map(this::placeOf).distinct().toList();
        return all.stream()
                .filter(place -> !place.contains(ANY)
                        || all.stream().noneMatch(other -> !other.equals(place) && fits(place, other)))
                .sorted(this::compare)
                .toList();
    }

    static boolean fits(List<String> open, List<String> place) {
        return IntStream.range(0, open.size())
                .allMatch(i -> open.get(i).equals(ANY) || open.get(i).equals(place.get(i)));
    }

    private int compare(List<String> one, List<String> other) {
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            var open = new Rank(table.wanted(field).size(), 0);
            int sign = Comparator.comparingLong(Rank::listed)
                    .thenComparingInt(Rank::met)
                    .compare(
                            order.getOrDefault(List.of(field, one.get(i)), open),
                            order.getOrDefault(List.of(field, other.get(i)), open));
            if (sign != 0) {
                return sign;
            }
        }
        return 0;
    }

    /** The author's label, or else the study's. If datasets give one period or series different labels, it goes by its id. */
    List<Text> labelsOf(List<String> place) {
        return IntStream.range(0, fields.size())
                .mapToObj(i -> {
                    String value = place.get(i);
                    Set<Text> known = labels.getOrDefault(place.subList(0, i + 1), Set.of());
                    Text usual = value.equals(ANY)
                            ? Text.EMPTY
                            : known.size() == 1 ? known.iterator().next() : Text.plain(value);
                    String own = table.labels().get(value);
                    return own != null
                            ? KeyLabels.typed(own)
                            : value.isEmpty() && usual.isEmpty() ? Text.worded("report.tables.unnamed") : usual;
                })
                .toList();
    }
}
