package org.fracstudy.report.author;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.words.Advice;
import org.fracstudy.words.Words;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Gives each paragraph one footnote on the reasons to doubt the results that it quotes. */
final class QuoteNotes {
    /** For each paragraph, the numbers that share their reasons. */
    private final Map<Element, Map<List<String>, Set<String>>> doubted = new LinkedHashMap<>();

    void add(Element place, Quote quote) {
        add(place, quote.signedText(), quote.cautions());
    }

    void add(Element place, String name, List<String> cautions) {
        Element paragraph = place.parents().stream()
                .filter(outer -> !outer.is("em, strong, a"))
                .findFirst()
                .orElseThrow();
        if (!cautions.isEmpty()) {
            doubted.computeIfAbsent(paragraph, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(cautions, unused -> new LinkedHashSet<>())
                    .add(name);
        }
    }

    /** A mark straight after a number would read as its power, so it waits for the last words of the paragraph. */
    void write() {
        doubted.forEach((paragraph, byReasons) -> {
            String words = byReasons.entrySet().stream()
                    .map(each -> Words.of(
                            "report.quote.caution",
                            Text.list(List.copyOf(each.getValue()), "and").toString(),
                            String.join(
                                    "; ",
                                    each.getKey().stream().map(Advice::fact).toList())))
                    .collect(Collectors.joining(" "));
            int end = paragraph.childNodeSize();
            while (end > 0 && isNoWords(paragraph.childNode(end - 1))) {
                end--;
            }
            paragraph.insertChildren(
                    end,
                    paragraph.closest("x-note") == null
                            ? new Element("x-note").text(words)
                            : new TextNode(" " + words));
        });
    }

    private static boolean isNoWords(Node node) {
        return node instanceof TextNode words
                ? words.isBlank()
                : node instanceof Element block && block.is("x-equation, x-exhibit, ul, ol");
    }
}
