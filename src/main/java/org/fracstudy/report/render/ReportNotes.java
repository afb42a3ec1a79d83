package org.fracstudy.report.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.table.PrintedTable;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.words.Words;
import org.jsoup.nodes.Element;

/**
 * The notes of a report's tables, with what holds for several said once. The first table gives the key to the marks for
 * all, and a later one refers to an earlier for the notes that they share. A table's own files keep all its notes.
 */
final class ReportNotes {
    /** Notes of fewer characters are repeated, since a reference would save the reader nothing. */
    private static final int WORTH_REFERRING = 70;
    /** Two notes that open with so many of the same words give the same setting. */
    private static final int OPENING = 3;

    /** These hold wherever their case arises, so that they are said once, like the key to the marks. */
    private static final List<Text> GENERAL = List.of(Text.worded(Cell.ORIGIN), Text.worded(Cell.UNITS));

    private final Map<String, String> numbers;
    private final Map<Text, NoteTopic> known = new HashMap<>();
    /** The notes that each table prints in full, without the keys. */
    private final Map<String, List<Text>> printed = new LinkedHashMap<>();

    private final Map<String, Shown> shown = new LinkedHashMap<>();

    /**
     * What stands under one table.
     *
     * @param references sentences with links, which follow the notes
     */
    record Shown(List<Text> notes, Element references) {}

    private ReportNotes(Map<String, String> numbers) {
        this.numbers = numbers;
    }

    /** By the id of each table that the report shows. */
    static Map<String, Shown> of(NumberedBody body, ReportOptions options) {
        var tables = new LinkedHashMap<Table, List<Text>>();
        var uses = new HashMap<Text, Integer>();
        for (String id : body.numbers().keySet()) {
            if (body.exhibit(id) instanceof Table table) {
                List<Text> keys = Stream.concat(
                                table.notes().stream().filter(GENERAL::contains),
                                new PrintedTable(table, options.decimalsOf(id), options.significanceMarks())
                                        .keys().stream())
                        .toList();
                tables.put(table, keys);
                keys.forEach(key -> uses.merge(key, 1, Integer::sum));
            }
        }
        var notes = new ReportNotes(body.numbers());
        tables.forEach((table, keys) -> {
            var first = new ArrayList<Text>();
            for (Text key : keys) {
                Integer count = uses.remove(key);
                if (count != null) {
                    first.add(
                            count == 1
                                    ? key
                                    : Text.worded(
                                            "report.notes.throughout",
                                            key.toString().replaceFirst("\\.$", "")));
                }
            }
            notes.add(table, first);
        });
        return notes.shown;
    }

    private void add(Table table, List<Text> keys) {
        List<Text> all =
                table.notes().stream().filter(note -> !GENERAL.contains(note)).toList();
        var notes = new ArrayList<>(all);
        var topics = new LinkedHashMap<String, List<String>>();
        for (NoteTopic topic : NoteTopic.values()) {
            List<Text> own = about(topic, all);
            String source = "";
            List<Text> most = List.of();
            for (Map.Entry<String, List<Text>> earlier : printed.entrySet()) {
                List<Text> shared = shared(topic, own, about(topic, earlier.getValue()));
                if (length(shared) > length(most)) {
                    source = earlier.getKey();
                    most = shared;
                }
            }
            if (length(most) >= WORTH_REFERRING || (!most.isEmpty() && topics.containsKey(source))) {
                notes.removeAll(most);
                topics.computeIfAbsent(source, id -> new ArrayList<>())
                        .add(most.size() < own.size() ? Words.of("report.notes.rest", topic.words()) : topic.words());
            }
        }
        // A table that refers onward for its settings would be half a source.
        printed.put(
                table.id(),
                notes.containsAll(about(NoteTopic.SETTINGS, all))
                        ? List.copyOf(notes)
                        : notes.stream()
                                .filter(note -> NoteTopic.of(note) != NoteTopic.SETTINGS)
                                .toList());
        notes.addAll(keys);
        String sources = topics.entrySet().stream()
                .map(each -> Words.of("report.notes.source", link(each.getKey()), Text.list(each.getValue(), "and")))
                .collect(Collectors.joining(", and "));
        String references = sources.isEmpty() ? "" : Words.of("report.notes.see", sources);
        shown.put(table.id(), new Shown(notes, new Element("span").html(references)));
    }

    private List<Text> about(NoteTopic topic, List<Text> notes) {
        return notes.stream()
                .filter(note ->
                        known.computeIfAbsent(note, NoteTopic::of) == topic && !NoteTopic.isAlwaysRepeated(note))
                .toList();
    }

    /** The notes for which a reader can be sent to an earlier table, without finding one there that is false here. */
    private static List<Text> shared(NoteTopic topic, List<Text> own, List<Text> earlier) {
        List<String> openings = own.stream().map(ReportNotes::opening).toList();
        boolean safe = topic == NoteTopic.MODEL
                ? own.equals(earlier)
                : topic.isSeparable() || earlier.stream().allMatch(note -> openings.contains(opening(note)));
        return safe ? own.stream().filter(earlier::contains).toList() : List.of();
    }

    private static String opening(Text note) {
        List<String> words = List.of(note.toString().split(" ", OPENING + 1));
        return String.join(" ", words.subList(0, Math.min(OPENING, words.size())));
    }

    private static int length(List<Text> notes) {
        return notes.stream().mapToInt(note -> note.toString().length()).sum();
    }

    private String link(String id) {
        return "<a href=\"#" + NumberedBody.anchor(id) + "\">"
                + Escape.html(Objects.requireNonNull(numbers.get(id)).replace(' ', '\u00a0')) + "</a>";
    }
}
