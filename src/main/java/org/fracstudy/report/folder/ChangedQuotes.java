package org.fracstudy.report.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.report.folder.Manifest.Quoted;
import org.fracstudy.study.Key;

/** The quotes that read differently in two runs, whether the result moved or the author edited the key. */
final class ChangedQuotes {
    private static final String HEADING = "Quotes affected";
    private static final int MOST_PLACES = 3;
    /** A quote with more of its key edited is another quote. */
    private static final int MOST_EDITED = 2;

    private final List<Change> changes = new ArrayList<>();

    private record Change(Quoted was, Quoted now) {
        String words() {
            List<String> edited = edited(was, now);
            return "{{ " + now.request() + " }}: " + was.printed() + " -> " + now.printed()
                    + (edited.isEmpty() ? "" : " (its key had " + String.join(" and ", edited) + ")");
        }
    }

    /** Where only one run recorded its quotes, those count whose numbers differ. */
    ChangedQuotes(List<Quoted> before, List<Quoted> after, List<Key> differing) {
        if (before.isEmpty() || after.isEmpty()) {
            for (Quoted quote : after.isEmpty() ? before : after) {
                List<String> key = keyOf(quote);
                var unknown = new Quoted(quote.source(), quote.line(), quote.request(), "?");
                if (key.size() == Key.COLUMNS.size()
                        && (differing.contains(Key.of(key))
                                || differing.contains(Key.of(key).withStatistic(key.get(5) + Cell.CALIBRATED)))) {
                    changes.add(after.isEmpty() ? new Change(quote, unknown) : new Change(unknown, quote));
                }
            }
        } else {
            pair(before, after);
        }
        changes.removeIf(change -> change.was.printed().equals(change.now.printed()));
        Map<Quoted, Integer> order = new LinkedHashMap<>();
        (after.isEmpty() ? before : after).forEach(quote -> order.putIfAbsent(quote, order.size()));
        changes.sort(
                Comparator.comparing((Change change) -> !change.now.source().equals("abstract"))
                        .thenComparing(change -> order.getOrDefault(change.now, 0)));
    }

    /** Quotes go by their order if a text has kept them all. Otherwise the same ones are paired first, and then those alike. */
    private void pair(List<Quoted> before, List<Quoted> after) {
        var old = new ArrayList<Quoted>();
        var left = new ArrayList<Quoted>();
        Map<String, List<Quoted>> was = bySource(before);
        bySource(after).forEach((source, now) -> {
            List<Quoted> earlier = was.getOrDefault(source, List.of());
            if (earlier.size() == now.size()
                    && IntStream.range(0, now.size()).allMatch(i -> alike(earlier.get(i), now.get(i)))) {
                IntStream.range(0, now.size()).forEach(i -> changes.add(new Change(earlier.get(i), now.get(i))));
                was.remove(source);
            } else {
                left.addAll(now);
            }
        });
        was.values().forEach(old::addAll);
        List<BiPredicate<Quoted, Quoted>> passes = List.of(
                (one, other) ->
                        one.source().equals(other.source()) && one.request().equals(other.request()),
                (one, other) -> one.request().equals(other.request()),
                (one, other) -> one.source().equals(other.source()) && alike(one, other));
        for (BiPredicate<Quoted, Quoted> same : passes) {
            for (Quoted now : List.copyOf(left)) {
                Optional<Quoted> partner = old.stream()
                        .filter(each -> same.test(each, now))
                        .min(Comparator.comparingInt(each -> edited(each, now).size()));
                if (partner.isPresent()) {
                    changes.add(new Change(partner.get(), now));
                    old.remove(partner.get());
                    left.remove(now);
                }
            }
        }
    }

    private static Map<String, List<Quoted>> bySource(List<Quoted> quotes) {
        return quotes.stream().collect(Collectors.groupingBy(Quoted::source, LinkedHashMap::new, Collectors.toList()));
    }

    /** They end in the same statistic, or series. */
    private static boolean alike(Quoted was, Quoted now) {
        List<String> one = keyOf(was);
        List<String> other = keyOf(now);
        return one.size() == other.size()
                && one.get(one.size() - 1).equals(other.get(one.size() - 1))
                && edited(was, now).size() <= MOST_EDITED;
    }

    /** The fields of the earlier key that the later one has changed. */
    private static List<String> edited(Quoted was, Quoted now) {
        List<String> one = keyOf(was);
        List<String> other = keyOf(now);
        return IntStream.range(0, one.size())
                .filter(i -> !one.get(i).equals(other.get(i)))
                .mapToObj(i -> "'" + one.get(i) + "'")
                .toList();
    }

    static List<String> keyOf(Quoted quote) {
        return Key.split(
                quote.request().replaceFirst("^(answer|reason)\\s*:", "").replaceFirst("\\s*\\\\?\\|[^,]*$", ""));
    }

    void addAll(Differences found) {
        changes.forEach(change -> found.add(HEADING, change.now.place() + ": " + change.words()));
    }

    /** One line for each result, however often and in whatever form it is quoted. */
    void addInBrief(Differences found) {
        changes.stream()
                .collect(Collectors.groupingBy(change -> keyOf(change.now), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(same -> {
                    List<String> places = same.stream()
                            .map(change -> change.now.place())
                            .distinct()
                            .toList();
                    found.add(
                            HEADING,
                            places.stream().limit(MOST_PLACES).collect(Collectors.joining(", "))
                                    + (places.size() > MOST_PLACES
                                            ? " and " + (places.size() - MOST_PLACES) + " more"
                                            : "")
                                    + ": " + same.get(0).words());
                });
    }
}
