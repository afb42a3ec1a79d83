package org.fracstudy.report.folder;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.input.DataFile;
import org.fracstudy.study.Key;
import org.fracstudy.study.KeyedCsv;

/**
 * The rows of one results.csv held against another's.
 *
 * @param differing the keys of the rows that differ
 * @param moved how many rows agree only within the tolerance between versions
 * @param added how many rows only the later version has
 */
record NumberComparison(List<Key> differing, int moved, int added) {
    /** Within one version every digit and every row counts. */
    static NumberComparison exact(Map<Key, String> before, Map<Key, String> after) {
        List<Key> differing = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(key -> !shown(before, key).equals(shown(after, key)))
                .toList();
        return new NumberComparison(differing, 0, 0);
    }

    /** A later version may add rows, and move others within the {@link Tolerance}. To withhold a verdict is a difference. */
    static NumberComparison acrossVersions(Map<Key, String> earlier, Map<Key, String> later) {
        List<Key> unequal = earlier.keySet().stream()
                .filter(key -> !shown(earlier, key).equals(shown(later, key)))
                .toList();
        List<Key> differing = unequal.stream()
                .filter(key -> !Tolerance.agrees(key, shown(earlier, key), later))
                .toList();
        Map<Boolean, List<Key>> added = later.keySet().stream()
                .filter(key -> !earlier.containsKey(key))
                .collect(Collectors.partitioningBy(key -> key.statistic().endsWith(Cell.WITHHELD)));
        return new NumberComparison(
                Stream.concat(differing.stream(), added.getOrDefault(true, List.of()).stream())
                        .toList(),
                unequal.size() - differing.size(),
                added.getOrDefault(false, List.of()).size());
    }

    static Map<Key, String> rows(Path folder) {
        Path file = folder.resolve(Manifest.RESULTS);
        return rows(file.toString(), DataFile.bytes(file));
    }

    static Map<Key, String> rows(String file, byte[] bytes) {
        var rows = new LinkedHashMap<Key, String>();
        KeyedCsv.read(file, bytes, "value").forEach(row -> rows.put(row.key(), row.value()));
        return rows;
    }

    static String line(Key key, Map<Key, String> before, Map<Key, String> after) {
        return key + ": " + shown(before, key) + " -> " + shown(after, key);
    }

    private static String shown(Map<Key, String> rows, Key key) {
        return rows.getOrDefault(key, Differences.ABSENT);
    }

    /** What was let pass, in a line if there is any. */
    List<String> notes() {
        return moved + added == 0
                ? List.of()
                : List.of("Not counted as differences: " + moved + (moved == 1 ? " number" : " numbers")
                        + " within the tolerance between versions, and " + added
                        + " that only the later version gives.");
    }
}
