package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Words citations and cross-references as Pandoc and Quarto do: @key, [see @key, p. 3; @other], [-@key] and @tbl-id.
 */
final class Citations {
    private static final Pattern ITEM = Pattern.compile("(?s)\\s*(.*?)(-?)@(" + Markdown.KEY + ")(.*?)\\s*");
    private static final Pattern NEXT_WORK =
            Pattern.compile("(@(?>" + Markdown.KEY + ")[^@;]*?)(?:,? and |,\\s*|\\s+)(?=-?@)");
    private static final Pattern MARKUP = Pattern.compile("[*$\\\\{`]|\\b_");
    private static final Pattern CROSS_REFERENCE = Pattern.compile("(?i)(tbl|fig|sec|eq)[-:].+");

    private Citations() {}

    /** The keys of the works that an x-cite names. */
    static List<String> keys(Element cite) {
        return items(cite)
                .map(Citations::key)
                .filter(key -> !CROSS_REFERENCE.matcher(key).matches())
                .toList();
    }

    private static Stream<Matcher> items(Element cite) {
        return pieces(cite).stream().map(ITEM::matcher).filter(Matcher::matches);
    }

    /** Works are parted by semicolons, but authors also write commas or "and". */
    private static List<String> pieces(Element cite) {
        String parted =
                NEXT_WORK.matcher(cite.wholeText().replace("\\ ", "\u00a0")).replaceAll("$1;");
        return List.of(parted.split(";", -1));
    }

    private static String key(Matcher item) {
        return item.group(3).replaceAll("^\\{|\\}$", "");
    }

    /** Whether the words beside the keys hold markup, which would print as it was typed. */
    static boolean hasMarkup(Element cite) {
        return MARKUP.matcher(String.join(" ", pieces(cite)).replaceAll("@(?:" + Markdown.KEY + ")", ""))
                .find();
    }

    /**
     * Replaces an x-cite.
     *
     * @param target the id that a cross-reference leads to
     */
    static void resolve(Element cite, Bibliography works, Function<String, String> target) {
        boolean bracketed = cite.hasClass("bracketed") && !keys(cite).isEmpty();
        var nodes = new ArrayList<Node>();
        for (String piece : pieces(cite)) {
            nodes.add(new TextNode(nodes.isEmpty() ? (bracketed ? "(" : "") : "; "));
            Matcher item = ITEM.matcher(piece);
            if (!item.matches()) {
                nodes.add(new TextNode(piece.strip()));
                continue;
            }
            String key = key(item);
            String after =
                    item.group(4).replaceFirst("(?<=\\bpp?\\.) ", "\u00a0").replace("--", "–");
            boolean bare = !item.group(2).isEmpty();
            nodes.add(new TextNode(item.group(1)));
            if (CROSS_REFERENCE.matcher(key).matches()) {
                nodes.add(new TextNode(key.toLowerCase(Locale.ROOT).startsWith("eq") && !bare ? "Equation\u00a0" : ""));
                Element reference = new Element("x-ref").attr("ref", target.apply(key));
                nodes.add(bare ? reference.addClass("bare") : reference);
                nodes.add(new TextNode(
                        after.isEmpty() || cite.hasClass("bracketed") ? after : " [" + after.substring(2) + "]"));
            } else {
                works.cite(key).ifPresent(work -> {
                    String year = work.field("year") + after;
                    nodes.add(new Element("a")
                            .attr("href", "#source-" + work.id())
                            .text(bare ? year : work.field("authors") + (bracketed ? " " + year : " (" + year + ")")));
                });
            }
        }
        nodes.add(new TextNode(bracketed ? ")" : ""));
        nodes.forEach(cite::before);
        cite.remove();
    }
}
