package org.fracstudy.report.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.table.PrintedTable;
import org.fracstudy.report.render.table.WrittenTable;
import org.fracstudy.report.render.text.FaultyMarkup;
import org.fracstudy.study.config.ReportOptions;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The body of a manuscript with everything numbered and every reference resolved: what all formats share. */
final class NumberedBody {
    private static final Set<String> BLOCKS =
            Set.of("section header div p h1 h2 h3 h4 ul ol dl table pre blockquote hr x-exhibit x-equation x-contents"
                    .split(" ", -1));

    private final Manuscript manuscript;
    private final Map<String, Exhibit> exhibits;
    private final Formulas formulas;
    private final Document document;
    private final Document source;
    private final String prefix;
    private final Map<List<String>, Element> wordings = new HashMap<>();
    private final List<SectionHeading> headings = new ArrayList<>();
    private final Map<String, String> numbers = new LinkedHashMap<>();
    private final Map<String, String> prefixes = new HashMap<>();
    /** What a reference to each id reads as. */
    private final Map<String, String> names = new HashMap<>();

    /** A heading. The number is empty if it has none. */
    record SectionHeading(String id, boolean major, String number, String html, String plain) {}

    NumberedBody(Manuscript manuscript, Formulas formulas, List<String> warnings) {
        this.manuscript = manuscript;
        this.formulas = formulas;
        exhibits = new HashMap<>(manuscript.exhibits());
        ReportOptions.Appendix appendix = manuscript.options().appendix();
        prefix = appendix == null ? "" : appendix.prefix();
        document = Jsoup.parseBodyFragment(manuscript.body());
        document.outputSettings().prettyPrint(false);
        OfflineFilter.clean(document.body(), warnings);
        document.select("p:not([id]):not(:has(*))").stream()
                .filter(paragraph -> !paragraph.hasText())
                .forEach(Element::remove);
        List<Element> worded = document.select("x-caption, x-notes");
        List<Element> tables = document.select("table.exhibit");
        tables.forEach(this::holdPlace);
        placeExhibits();
        numberSections();
        numberExhibits();
        numberEquations();
        document.select("x-ref").forEach(this::resolve);
        for (Element table : tables) {
            exhibits.put(table.id(), WrittenTable.of(table, table.id()));
            table.remove();
        }
        worded.forEach(words -> wordings.put(List.of(words.normalName(), words.attr("ref")), words));
        worded.forEach(Element::remove);
        source = document.clone();
        document.select("x-math").forEach(this::setMathematics);
    }

    /** A template's own table may refer to others, so it is read again once all have their numbers. */
    private void holdPlace(Element table) {
        if (!table.id().matches("[a-z0-9-]+") || exhibits.containsKey(table.id())) {
            throw FaultyMarkup.mistake(
                    table.id(),
                    "A template's table has the id `" + table.id()
                            + "`. Give it one of its own, in small letters, digits and hyphens.");
        }
        int columns = table.select("thead th").size();
        if (columns == 0 || table.select("tbody tr").stream().anyMatch(row -> row.childrenSize() != columns)) {
            throw FaultyMarkup.mistake(
                    table.id(), "The table `" + table.id() + "` needs a thead with one th for each cell of a row.");
        }
        exhibits.put(table.id(), WrittenTable.of(table, table.id()));
        table.before(new Element("x-exhibit").attr("ref", table.id()));
    }

    /** The body with every formula still in LaTeX. The caller must not change it. */
    Element source() {
        return source.body();
    }

    /** An author's x-caption or x-notes for an exhibit, with its formulas still in LaTeX. */
    Optional<Element> wording(String kind, String id) {
        return Optional.ofNullable(wordings.get(List.of(kind, id)));
    }

    /** The same as HTML. */
    synchronized Optional<String> wordingHtml(String kind, String id) {
        return wording(kind, id).map(words -> {
            Document page = Jsoup.parseBodyFragment("");
            page.outputSettings().prettyPrint(false);
            page.body()
                    .appendChildren(words.clone().childNodes())
                    .select("x-math")
                    .forEach(this::setMathematics);
            return page.body().html();
        });
    }

    /**
     * An author's choice of place overrules a template's. What an author mentions and nobody places follows its first
     * mention.
     */
    private void placeExhibits() {
        Set<String> chosen = Set.copyOf(document.select("x-exhibit.chosen").eachAttr("ref"));
        document.select("x-exhibit:not(.chosen)").stream()
                .filter(place -> chosen.contains(place.attr("ref")))
                .forEach(Element::remove);
        var placed =
                new HashSet<>(document.select("x-exhibit:not(.unplaced > *)").eachAttr("ref"));
        for (Element block : document.select("section.written > *")) {
            List<String> mentioned = block.select("x-ref").eachAttr("ref");
            Element last = mentioned.isEmpty() ? block : endOfPassage(block);
            for (String id : mentioned) {
                if (exhibits.containsKey(id) && placed.add(id)) {
                    last = Objects.requireNonNull(
                            last.after(new Element("x-exhibit").attr("ref", id)).nextElementSibling());
                }
            }
        }
        document.select(".unplaced > x-exhibit").stream()
                .filter(place -> placed.contains(place.attr("ref")))
                .forEach(Element::remove);
        document.select("x-exhibit").stream()
                .filter(place -> manuscript.options().omits(place.attr("ref")) || isTooLong(place.attr("ref")))
                .forEach(Element::remove);
        document.select("section.unplaced:not(:has(x-exhibit))").remove();
    }

    private boolean isTooLong(String id) {
        Integer most = manuscript.options().longestTable();
        return most != null
                && exhibits.get(id) instanceof Table table
                && table.rows().size() > most;
    }

    /** A sentence may run on through equations, lists and quotations. */
    private static Element endOfPassage(Element block) {
        Element last = block;
        for (Element next = last.nextElementSibling(); next != null; next = next.nextElementSibling()) {
            boolean continues =
                    next.nameIs("p") && !last.nameIs("p") && !next.text().matches("(?s)\\p{Lu}.*");
            if (!continues && !next.is("x-equation, ul, ol, blockquote, pre, x-exhibit:not(.chosen)")) {
                break;
            }
            last = next;
        }
        return last;
    }

    /** A copy of the body, in which exhibits, contents, equations and drawn formulas are still to be filled in. */
    Document copy() {
        return document.clone();
    }

    /** The works in the list of references, by their ids there. */
    Map<String, PaperDetails.Work> works() {
        return manuscript.details().works();
    }

    List<SectionHeading> headings() {
        return headings;
    }

    Map<String, String> numbers() {
        return Collections.unmodifiableMap(numbers);
    }

    /** What stands before the count in an exhibit's number, such as the letter of its appendix. */
    String prefixOf(String id) {
        return prefixes.getOrDefault(id, prefix);
    }

    /** The elements of a kind in their order, each with what stands before its count. Every appendix counts anew. */
    private void forEachCounted(String query, BiConsumer<Element, String> action) {
        String before = prefix;
        for (Element element : document.select("h2[letter], " + query)) {
            if (element.hasAttr("letter")) {
                before = element.attr("letter");
            } else {
                action.accept(element, before);
            }
        }
    }

    Exhibit exhibit(String id) {
        Exhibit exhibit = exhibits.get(id);
        if (exhibit == null) {
            throw FaultyMarkup.mistake(
                    id,
                    "A template places the table or figure `" + id + "`, but there is none of that name." + known());
        }
        return exhibit;
    }

    private String known() {
        List<String> ids = exhibits.keySet().stream().sorted().toList();
        return ids.isEmpty() ? "" : " The tables and figures are: " + String.join(", ", ids) + ".";
    }

    /** Passes on the blocks within an element, and as lines whatever stands between them. */
    static void forEachBlock(Element parent, Consumer<Element> line, Consumer<Element> block) {
        var loose = new Element("p");
        for (Node node : parent.childNodes()) {
            if (node instanceof Element element && BLOCKS.contains(element.normalName())) {
                line.accept(loose);
                loose = new Element("p");
                block.accept(element);
            } else {
                loose.appendChild(node.clone());
            }
        }
        line.accept(loose);
    }

    /** Tables and figures have anchors of their own, because one may share its id with a section. */
    static String anchor(String exhibit) {
        return "exhibit-" + exhibit;
    }

    private void numberExhibits() {
        var counts = new HashMap<String, Integer>();
        forEachCounted("x-exhibit", (place, before) -> {
            String id = place.attr("ref");
            String kind = exhibit(id) instanceof Table ? "Table" : "Figure";
            if (!id.matches("[a-z0-9-]+")) {
                throw new IllegalArgumentException("Not safe as a file name: " + id);
            }
            if (numbers.containsKey(id)) {
                place.remove(); // It stays where it first appears.
            } else {
                prefixes.put(id, before);
                numbers.put(id, kind + " " + before + counts.merge(kind + before, 1, Integer::sum));
            }
        });
    }

    private void numberEquations() {
        var counts = new HashMap<String, Integer>();
        forEachCounted("x-equation:not(.unnumbered)", (equation, before) -> {
            String number = "(" + before + counts.merge(before, 1, Integer::sum) + ")";
            equation.attr("number", number);
            names.putIfAbsent(equation.id(), number);
        });
        names.remove("");
    }

    private void numberSections() {
        int major = 0;
        int minor = 0;
        boolean inNumbered = false;
        boolean lettered = false;
        for (Element heading : document.select("h2, h3")) {
            boolean isMajor = heading.nameIs("h2");
            boolean numbered = heading.closest(".unnumbered, .summary") == null && (isMajor || inNumbered);
            inNumbered = isMajor ? numbered : inNumbered;
            if (isMajor && !lettered && heading.hasClass("appendix")) {
                lettered = true;
                major = 0;
            }
            String number = "";
            if (numbered) {
                major += isMajor ? 1 : 0;
                minor = isMajor ? 0 : minor + 1;
                number = prefix
                        + (lettered ? PrintedTable.letter(major - 1).toUpperCase(Locale.ROOT) : major)
                        + (isMajor ? "" : "." + minor);
            }
            if (numbered && lettered && isMajor) {
                heading.attr("letter", number);
            }
            Element section = heading.parent();
            if (heading.id().isEmpty()
                    && section != null
                    && heading.equals(section.selectFirst("section > :is(h2, h3)"))) {
                heading.id(section.id());
                section.removeAttr("id");
            }
            if (heading.id().isEmpty()) {
                heading.id("heading-" + (headings.size() + 1));
            }
            Element plain = heading.clone();
            plain.select("x-math").forEach(math -> math.text(formulas.plain(math.text())));
            Element styled = heading.clone();
            styled.select("x-math").forEach(this::setMathematics);
            styled.select("a").unwrap();
            headings.add(new SectionHeading(heading.id(), isMajor, number, styled.html(), plain.text()));
            names.put(
                    heading.id(), numbered ? (lettered ? "Appendix " : "Section ") + number : "“" + plain.text() + "”");
            if (numbered) {
                heading.prependText(" ")
                        .prependElement("span")
                        .addClass("section-number")
                        .text(heading.hasAttr("letter") ? "Appendix " + number : number);
            }
        }
    }

    private void resolve(Element reference) {
        String id = reference.attr("ref");
        String name = numbers.getOrDefault(id, names.get(id));
        Exhibit exhibit = exhibits.get(id);
        if (name != null) {
            String target = numbers.containsKey(id) ? anchor(id) : id;
            reference.tagName("a").removeAttr("ref").attr("href", "#" + target);
            reference.text(
                    name.startsWith("“")
                            ? name
                            : reference.hasClass("bare")
                                    ? name.substring(name.indexOf(' ') + 1)
                                    : name.replace(' ', '\u00a0'));
        } else if (exhibit != null) {
            boolean opens = startsSentence(reference);
            reference.text(
                    isTooLong(exhibit.id())
                            ? (opens ? "The" : "the") + " file tables/" + exhibit.id() + ".csv"
                            : (opens ? "A " : "a ") + (exhibit instanceof Table ? "table" : "figure")
                                    + " not shown here");
            reference.unwrap();
        } else if (document.getElementById(id.isEmpty() ? " " : id) != null) {
            reference.tagName("a").removeAttr("ref").attr("href", "#" + id).text("the " + id.replace('-', ' '));
        } else if (id.startsWith("section-")) {
            reference.text((startsSentence(reference) ? "A" : "a") + " section not shown here");
            reference.unwrap();
        } else {
            throw FaultyMarkup.mistake(
                    id,
                    "A template refers to `" + id + "`, but no section, equation, table or figure has that id."
                            + known());
        }
    }

    private static boolean startsSentence(Element reference) {
        return reference.previousSibling() == null
                || (reference.previousSibling() instanceof TextNode before
                        && before.getWholeText().matches("(?s)(.*[.!?])?\\s*"));
    }

    private void setMathematics(Element math) {
        math.after(formulas.html(math.wholeText().strip())).remove();
    }
}
