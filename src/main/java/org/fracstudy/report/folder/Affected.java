package org.fracstudy.report.folder;

import static org.fracstudy.report.folder.StoredRun.number;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Numbers;

/** The tables and figures that read differently in the reports of two runs. */
final class Affected {
    private final StoredRun before;
    private final StoredRun after;

    Affected(StoredRun before, StoredRun after) {
        this.before = before;
        this.after = after;
    }

    /** Those that a report places, and the author's own tables. What only one has counts if both have a report. */
    List<String> exhibits() {
        Map<String, String> was = before.manifest().exhibits();
        Map<String, String> now = after.manifest().exhibits();
        var lines = new ArrayList<String>();
        for (String id : Stream.of(now.keySet(), after.describedTables(), was.keySet())
                .flatMap(Collection::stream)
                .distinct()
                .toList()) {
            String name = now.containsKey(id) ? now.get(id) + " (" + id + ")" : id;
            if (!was.isEmpty() && !now.isEmpty() && was.containsKey(id) != now.containsKey(id)) {
                lines.add(name + (now.containsKey(id) ? " is new" : " is gone"));
            } else if (differs("tables/" + id + ".csv", id) || differs("figures/" + id + ".csv", id)) {
                lines.add(name);
            }
        }
        return lines;
    }

    /** A move beyond the last digit that is printed is none. */
    private boolean differs(String path, String id) {
        String was = before.manifest().outputs().get(path);
        String now = after.manifest().outputs().get(path);
        return was != null
                && now != null
                && !was.equals(now)
                && !rounded(before, path, id).equals(rounded(after, path, id));
    }

    private static List<String> rounded(StoredRun run, String path, String id) {
        // A table in the author's Markdown holds its numbers as they print.
        if (id.startsWith("own-") && !run.describedTables().contains(id)) {
            return run.csv(path).stream().flatMap(List::stream).toList();
        }
        int decimals = Stream.of(
                        "report.exhibits." + id + ".decimals", "report.tables." + id + ".decimals", "report.decimals")
                .map(setting -> run.settings().getOrDefault(setting, ""))
                .filter(value -> value.matches("\\d"))
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(3);
        return run.csv(path).stream()
                .flatMap(List::stream)
                .map(field ->
                        Double.isFinite(number(field)) ? Numbers.inSentence(number(field), decimals, decimals) : field)
                .toList();
    }
}
