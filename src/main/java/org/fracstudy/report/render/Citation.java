package org.fracstudy.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fracstudy.report.render.text.Escape;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** The links to works that a template or an author wrote, read back as what natbib and Pandoc take. */
record Citation(List<Item> items, boolean bracketed) {
    private static final Pattern OPENING = Pattern.compile("\\(([^()]{0,200})\\z");

    /** "Lee (2001)", "Lee 2001" and "2001". */
    enum Form {
        TEXTUAL,
        LOOSE,
        YEAR
    }

    /** The suffix keeps its comma, as in ", p. 3". */
    record Item(String prefix, String key, Form form, String suffix) {}

    /** A copy in which each citation is a data node with its spelling. */
    static Element spelt(Element original, Map<String, PaperDetails.Work> works, Function<Citation, String> spelling) {
        Element copy = original.clone();
        for (Element link : copy.select("a[href^=#source-]")) {
            Item item = link.parent() == null ? null : item("", link, works);
            if (item != null && (item.form == Form.TEXTUAL || !replaceBracket(link, works, spelling))) {
                link.replaceWith(new DataNode(spelling.apply(new Citation(List.of(item), false))));
            }
        }
        return copy;
    }

    /** False unless the link opens a bracket that holds only citations, between semicolons. */
    private static boolean replaceBracket(
            Element first, Map<String, PaperDetails.Work> works, Function<Citation, String> spelling) {
        if (!(first.previousSibling() instanceof TextNode before)) {
            return false;
        }
        Matcher opening = OPENING.matcher(before.getWholeText());
        String prefix = opening.find() ? opening.group(1) : null;
        var items = new ArrayList<Item>();
        var taken = new ArrayList<Node>();
        for (Node node = first;
                prefix != null && node instanceof Element link && link.nextSibling() instanceof TextNode after;
                node = after.nextSibling()) {
            Item item = item(prefix, link, works);
            if (item == null || item.form == Form.TEXTUAL) {
                return false;
            }
            items.add(item);
            taken.add(link);
            String rest = after.getWholeText();
            if (rest.startsWith(")")) {
                before.text(before.getWholeText().substring(0, opening.start()));
                after.text(rest.substring(1)).before(new DataNode(spelling.apply(new Citation(items, true))));
                taken.forEach(Node::remove);
                return true;
            }
            taken.add(after);
            prefix = rest.matches(";[^()]*") ? rest.substring(1).stripLeading() : null;
        }
        return false;
    }

    private static @Nullable Item item(String prefix, Element link, Map<String, PaperDetails.Work> works) {
        PaperDetails.Work work = works.get(link.attr("href").replaceFirst("^#source-", ""));
        if (work == null) {
            return null;
        }
        String text = link.wholeText();
        String textual = work.authors() + " (" + work.year();
        String loose = work.authors() + " " + work.year();
        if (text.startsWith(textual) && text.endsWith(")")) {
            return new Item(prefix, work.key(), Form.TEXTUAL, text.substring(textual.length(), text.length() - 1));
        }
        return text.startsWith(loose)
                ? new Item(prefix, work.key(), Form.LOOSE, text.substring(loose.length()))
                : text.startsWith(work.year())
                        ? new Item(
                                prefix,
                                work.key(),
                                Form.YEAR,
                                text.substring(work.year().length()))
                        : null;
    }

    String natbib() {
        Item first = items.get(0);
        Item last = items.get(items.size() - 1);
        if (!bracketed) {
            return natbib(first);
        }
        boolean plain = items.stream()
                        .skip(1)
                        .allMatch(item -> item.prefix.isEmpty() && item.form == Form.LOOSE && first.form == Form.LOOSE)
                && items.stream().limit(items.size() - 1L).allMatch(item -> item.suffix.isEmpty());
        return plain
                ? (first.form == Form.YEAR ? "\\citeyearpar" : "\\citep")
                        + notes(first.prefix, last.suffix)
                        + items.stream().map(Item::key).collect(Collectors.joining(",", "{", "}"))
                : items.stream().map(Citation::natbib).collect(Collectors.joining("; ", "\\citetext{", "}"));
    }

    private static String natbib(Item item) {
        return Escape.latex(item.prefix)
                + switch (item.form) {
                    case TEXTUAL -> "\\citet";
                    case LOOSE -> "\\citealp";
                    case YEAR -> "\\citeyear";
                }
                + notes("", item.suffix) + "{" + item.key + "}";
    }

    private static String notes(String prefix, String suffix) {
        return (prefix.isBlank() ? "" : "[" + Escape.latex(prefix.strip()) + "]")
                + (prefix.isBlank() && suffix.isBlank() ? "" : "[" + Escape.latex(locator(suffix)) + "]");
    }

    private static String locator(String suffix) {
        return suffix.replaceFirst("^,", "").strip();
    }

    String pandoc() {
        Item first = items.get(0);
        if (!bracketed && first.form != Form.YEAR) {
            return "@" + first.key
                    + (first.suffix.isBlank() ? "" : " [" + Escape.markdown(locator(first.suffix)) + "]");
        }
        return items.stream()
                .map(item -> Escape.markdown(item.prefix)
                        + (item.form == Form.YEAR ? "-@" : "@")
                        + item.key
                        + Escape.markdown(item.suffix))
                .collect(Collectors.joining("; ", "[", "]"));
    }
}
