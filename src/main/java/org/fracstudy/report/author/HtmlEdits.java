package org.fracstudy.report.author;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Rearranges the elements of an author's text. */
final class HtmlEdits {
    private static final Pattern LAST_SIGN = Pattern.compile("([=<>])[\\s\u00a0]*+$");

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

    /** Notes 1 and 2 in a row would read as note 12. */
    static void partNotes(Element text) {
        text.select("x-note + x-note").stream()
                .filter(note -> !(before(note) instanceof TextNode))
                .forEach(note -> note.before(new Element("sup").text(",")));
    }

    /** Whether words stand on both sides of an element, and those before it end no sentence. */
    static boolean splitsSentence(Element place) {
        return before(place) instanceof TextNode words
                && !words.getWholeText().matches("(?s).*[.:!?][)”’]*\\s*")
                && place.nextSibling() instanceof TextNode after
                && !after.isBlank();
    }

    /** Takes a last sign off the words or the formula before an element, and says whether there was one. */
    static boolean removeSignBefore(Element place, Predicate<String> signs) {
        Node last = before(place);
        if (last instanceof Element formula && formula.nameIs("x-math")) {
            last = formula.lastChild();
        }
        if (last instanceof TextNode words) {
            Matcher sign = LAST_SIGN.matcher(words.getWholeText());
            if (sign.find() && signs.test(sign.group(1))) {
                words.text(words.getWholeText().substring(0, sign.start()));
                return true;
            }
        }
        return false;
    }

    /** The nearest node before an element that is more than space. */
    static @Nullable Node before(Element place) {
        Node node = place.previousSibling();
        while (node instanceof TextNode words && words.isBlank()) {
            node = node.previousSibling();
        }
        return node;
    }

    /** What an element holds, with no line break added. */
    static String html(Element element) {
        var page = new Document("");
        page.outputSettings().prettyPrint(false);
        return page.appendChild(element.clone()).child(0).html().strip();
    }
}
