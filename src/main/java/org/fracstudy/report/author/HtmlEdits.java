package org.fracstudy.report.author;

import java.util.List;
import java.util.Objects;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Rearranges the elements of an author's text. */
final class HtmlEdits {
    private HtmlEdits() {}

    /** Equations and exhibits are typed within a paragraph, but stand between paragraphs. */
    static void lift(Element text) {
        for (Element block : text.select("x-exhibit, p > x-equation")) {
            Element paragraph = Objects.requireNonNull(block.parent());
            if (paragraph.nameIs("p") && (block.nameIs("x-equation") || text.equals(paragraph.parent()))) {
                var rest = new Element("p")
                        .appendChildren(List.copyOf(
                                paragraph.childNodes().subList(block.siblingIndex() + 1, paragraph.childNodeSize())));
                paragraph.after(rest).after(block);
            } else if (!paragraph.equals(text)) {
                block.parents().stream()
                        .filter(outer -> text.equals(outer.parent()))
                        .findFirst()
                        .ifPresent(outer -> outer.after(block));
            }
        }
    }

    /** Makes one line of some paragraphs, for a caption or a note, in which a footnote stands in brackets. */
    static void runIn(Element text) {
        text.select("x-exhibit").remove();
        text.select("x-equation").tagName("x-math");
        text.select("x-note")
                .forEach(note -> note.prependText(" (").appendText(")").unwrap());
        text.children().select("p, ul, ol, li, h2, h3, h4, blockquote, pre, hr").forEach(Element::unwrap);
    }

    /**
     * Follows a quoted number with a footnote on the reasons to doubt it, unless its paragraph has that note already.
     */
    static void caution(Element place, List<String> reasons) {
        String words = "Caution: " + String.join("; ", reasons) + ".";
        Element paragraph = Objects.requireNonNull(place.parent());
        if (!reasons.isEmpty()
                && paragraph.select("x-note").stream()
                        .noneMatch(note -> note.text().equals(words))) {
            // A mark straight after a number would read as its power, so it waits for the end of the paragraph.
            paragraph.appendChild(
                    place.closest("x-note") == null ? new Element("x-note").text(words) : new TextNode(" " + words));
        }
    }

    /** What an element holds, with no line break added. */
    static String html(Element element) {
        var page = new Document("");
        page.outputSettings().prettyPrint(false);
        return page.appendChild(element.clone()).child(0).html().strip();
    }
}
