package org.fracstudy.analysis.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fracstudy.words.Words;

/** A line of words and mathematics. Only a pattern in the source can start mathematics: what users type stays words. */
public record Text(List<Span> spans) {
    public static final Text EMPTY = new Text(List.of());

    /** Words, or LaTeX mathematics. */
    public record Span(String content, boolean math) {}

    /** Words, exactly as given. */
    public static Text plain(String words) {
        return words.isEmpty() ? EMPTY : new Text(List.of(new Span(words, false)));
    }

    /**
     * Fills a pattern such as {@code "Estimates of $d$ for %s"}. Dollar signs enclose LaTeX, and each %s takes the next
     * argument: a Text, a number, or anything else as words. Within mathematics it takes only a number.
     */
    public static Text of(String pattern, Object... arguments) {
        var spans = new ArrayList<Span>();
        String[] parts = pattern.split("\\$", -1);
        int next = 0;
        for (int i = 0; i < parts.length; i++) {
            boolean math = i % 2 == 1;
            String[] pieces = parts[i].split("%s", -1);
            for (int j = 0; j < pieces.length; j++) {
                if (j > 0) {
                    spansOf(arguments[next++], math).forEach(span -> append(spans, span));
                }
                append(spans, new Span(pieces[j], math));
            }
        }
        return new Text(List.copyOf(spans));
    }

    /** Fills the pattern that {@link Words} has under a key. */
    public static Text worded(String key, Object... arguments) {
        return of(Words.pattern(key, arguments.length), arguments);
    }

    private static List<Span> spansOf(Object argument, boolean math) {
        if (math) {
            return List.of(new Span(Numbers.exact(((Number) argument).doubleValue()), true));
        }
        if (argument instanceof Number number) {
            return plain(Numbers.trueMinus(Numbers.exact(number.doubleValue()))).spans;
        }
        return argument instanceof Text text ? text.spans : plain(argument.toString()).spans;
    }

    private static void append(List<Span> spans, Span span) {
        int last = spans.size() - 1;
        if (last >= 0 && spans.get(last).math == span.math) {
            spans.set(last, new Span(spans.get(last).content + span.content, span.math));
        } else if (!span.content.isEmpty()) {
            spans.add(span);
        }
    }

    /** Joins items as a sentence does: "a", "a and b", "a, b and c". */
    public static Text list(List<?> items, String conjunction) {
        Text text = EMPTY;
        for (int i = 0; i < items.size(); i++) {
            String joint = i == 0 ? "" : i == items.size() - 1 ? " " + conjunction + " " : ", ";
            text = of("%s%s%s", text, joint, items.get(i));
        }
        return text;
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    /** The text with its mathematics between dollar signs. */
    @Override
    public String toString() {
        return spans.stream()
                .map(span -> span.math ? "$" + span.content + "$" : span.content)
                .collect(Collectors.joining());
    }
}
