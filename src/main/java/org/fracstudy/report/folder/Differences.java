package org.fracstudy.report.folder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What differs between two runs, as lines under headings. */
public final class Differences {
    static final String ABSENT = "(absent)";

    private final Map<String, List<String>> sections = new LinkedHashMap<>();

    void compare(String heading, Map<String, String> before, Map<String, String> after) {
        before.forEach((key, was) -> {
            if (!was.equals(after.get(key))) {
                add(heading, key + ": " + was + " -> " + after.getOrDefault(key, ABSENT));
            }
        });
        after.forEach((key, now) -> {
            if (!before.containsKey(key)) {
                add(heading, key + ": " + ABSENT + " -> " + now);
            }
        });
    }

    void add(String heading, String line) {
        sections.computeIfAbsent(heading, key -> new ArrayList<>()).add(line);
    }

    void addAll(Differences others) {
        others.sections.forEach((heading, lines) -> lines.forEach(line -> add(heading, line)));
    }

    public boolean isEmpty() {
        return sections.isEmpty();
    }

    public int count() {
        return sections.values().stream().mapToInt(List::size).sum();
    }

    public List<String> lines() {
        return lines(Integer.MAX_VALUE);
    }

    /** At most so many lines in all, as far as each heading can keep one. Short lists stay whole. */
    public List<String> within(int room) {
        int most = room;
        while (most > 1 && lines(most).size() > room) {
            most--;
        }
        return lines(most);
    }

    private List<String> lines(int most) {
        var lines = new ArrayList<String>();
        sections.forEach((heading, own) -> {
            lines.add(heading + ": " + own.size() + (own.size() > most ? ", of which the first " + most : ""));
            own.stream().limit(most).forEach(line -> lines.add("  " + line));
        });
        return lines;
    }
}
