package org.fracstudy.report.folder;

import static org.fracstudy.report.folder.StoredRun.number;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.study.Key;

/** The tables, figures and quotes that read differently in the reports of two runs. */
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

    /** Where only one run recorded its quotes, the numbers behind them are compared. */
    void addQuotes(Differences found, List<Key> differing) {
        Map<String, String> was = before.manifest().quotes();
        Map<String, String> now = after.manifest().quotes();
        for (String quote : (now.isEmpty() ? was : now).keySet()) {
            List<String> fields = Key.split(quote.replaceFirst("\\s*\\\\?\\|[^,]*$", ""));
            boolean numberMoved = fields.size() == Key.COLUMNS.size()
                    && Stream.of("", Cell.CALIBRATED)
                            .anyMatch(twin -> differing.contains(Key.of(fields).withStatistic(fields.get(5) + twin)));
            boolean textMoved = was.containsKey(quote) && !Objects.equals(was.get(quote), now.get(quote));
            boolean oneRecord = was.isEmpty() || now.isEmpty();
            if (oneRecord ? numberMoved : textMoved) {
                found.add(
                        "Quotes affected",
                        "{{ " + quote + " }}: " + was.getOrDefault(quote, "?") + " -> " + now.getOrDefault(quote, "?"));
            }
        }
    }
}
