package org.fracstudy.report.author;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.SourceSpan;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.table.PrintedTable;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Makes an author's tables exhibits, so that they are numbered and set like the others. */
final class MarkdownTables {
    private static final Pattern NUMBER = Pattern.compile("([<>]\\h?)?[-−+]?\\d[\\d,]*(\\.\\d+)?%?");

    private static final int LONGEST_NUMBER = 24;

    private MarkdownTables() {}

    /** The paragraph beside a table that is its caption. */
    static Optional<Element> captionOf(Element table) {
        return Stream.of(table.nextElementSibling(), table.previousElementSibling())
                .filter(each -> each != null && each.hasClass("table-caption"))
                .findFirst();
    }

    /**
     * CommonMark would drop the cells beyond the last heading, and take a caption for a row. Passes on the place of each such row, with its flaw.
     */
    static void checkRows(org.commonmark.node.Node parent, String text, BiConsumer<Integer, String> mistake) {
        for (var child = parent.getFirstChild(); child != null; child = child.getNext()) {
            if (!(child instanceof TableRow)) {
                checkRows(child, text, mistake);
                continue;
            }
            SourceSpan span = child.getSourceSpans().get(0);
            String row = text.substring(span.getInputIndex(), span.getInputIndex() + span.getLength());
            int cells = row.strip().replaceAll("^\\||(?<!\\\\)[|\\s]+$", "").split("(?<!\\\\)\\|", -1).length;
            for (var cell = child.getFirstChild(); cell != null; cell = cell.getNext()) {
                cells--;
            }
            if (cells > 0) {
                mistake.accept(
                        span.getInputIndex(),
                        "this row has more cells than the table has headings. Add a heading, or write \\| for a bar");
            } else if (row.matches("(Table)?: .*")) {
                mistake.accept(span.getInputIndex(), "a caption needs a blank line between it and its table. Add one");
            }
        }
    }

    /** The footnotes of the cells as the table's notes. Each cell keeps the letter of its own. */
    static Element notes(Element table) {
        List<String> texts =
                table.select("x-note").stream().map(Element::html).distinct().toList();

        table.select("x-note")
                .forEach(note -> note.replaceWith(new Element("x-math")
                        .text("{}^{\\mathrm{" + PrintedTable.letter(texts.indexOf(note.html())) + "}}")));
        var notes = new Element("p");
        IntStream.range(0, texts.size())
                .forEach(place ->
                        notes.append("<sup>" + PrintedTable.letter(place) + "</sup>&nbsp;" + texts.get(place) + " "));
        return notes;
    }

    /** The first column names the rows. Emphasis within a cell is not kept. */
    static Table of(Element table, String id) {
        List<Table.Column> columns = table.select("thead th").stream()
                .map(cell -> new Table.Column(Text.EMPTY, text(cell)))
                .toList();
        int stubs = columns.size() > 1 ? 1 : 0;
        // A column of numbers does not wrap, so one with a long cell counts as words.
        Set<Integer> worded = table.select("tbody td").stream()
                .filter(cell -> cell.text().length() > LONGEST_NUMBER)
                .map(Element::elementSiblingIndex)
                .collect(Collectors.toSet());
        List<Table.Row> rows = table.select("tbody tr").stream()
                .map(row -> new Table.Row(
                        Text.EMPTY,
                        row.children().stream()
                                .map(cell -> entry(
                                        cell,
                                        worded.contains(cell.elementSiblingIndex())
                                                || cell.elementSiblingIndex() < stubs))
                                .toList()))
                .toList();
        return new Table(id, Text.EMPTY, stubs, columns, rows, List.of());
    }

    private static TableEntry entry(Element cell, boolean worded) {
        return !worded
                        && cell.selectFirst("x-math") == null
                        && NUMBER.matcher(cell.text()).matches()
                ? new TableEntry.Typed(Text.plain(Numbers.trueMinus(cell.text())))
                : new TableEntry.Words(text(cell));
    }

    /** The words and formulas of an element, without its notes. */
    static Text text(Element element) {
        Text text = Text.EMPTY;
        for (Node node : element.childNodes()) {
            if (node instanceof TextNode words) {
                text = Text.of("%s%s", text, words.text());
            } else if (node instanceof Element part && !part.nameIs("x-note")) {
                text = Text.of(
                        "%s%s",
                        text,
                        part.is("x-math, x-equation")
                                ? new Text(List.of(new Text.Span(part.text(), true)))
                                : part.is("sup, sub")
                                        ? new Text(List.of(new Text.Span(
                                                (part.nameIs("sup") ? "{}^" : "{}_") + "{\\text{" + part.text() + "}}",
                                                true)))
                                        : text(part));
            }
        }
        return text;
    }
}
