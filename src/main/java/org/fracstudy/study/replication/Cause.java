package org.fracstudy.study.replication;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.study.config.PublishedConfig;
import org.fracstudy.study.replication.Comparison.Status;

/**
 * One reason why numbers do not match, with every compared number that it could touch, so that those that match all the
 * same are counted too.
 *
 * @param note the config's explanation; empty for the numbers that no note is about
 */
public record Cause(String note, List<Comparison> comparisons) {
    /**
     * The causes behind at least one mismatch, in the config's order, and last that of no note. Notes of one text are
     * one cause.
     */
    public static List<Cause> of(PublishedConfig published, List<Comparison> comparisons) {
        Map<String, List<Comparison>> byNote = comparisons.stream()
                .filter(each -> each.status() != Status.NOT_RUN)
                .collect(Collectors.groupingBy(
                        each -> published.noteOn(each.printed().key().fields())));
        return Stream.concat(published.notes().stream().map(each -> each.note().strip()), Stream.of(""))
                .distinct()
                .map(note -> new Cause(note, byNote.getOrDefault(note, List.of())))
                .filter(cause -> !cause.mismatches().isEmpty())
                .toList();
    }

    /** Whether the config explains these numbers. */
    public boolean known() {
        return !note.isEmpty();
    }

    /** The numbers that are only close, or differ. */
    public List<Comparison> mismatches() {
        return comparisons.stream()
                .filter(each -> each.status() != Status.MATCHES)
                .toList();
    }
}
