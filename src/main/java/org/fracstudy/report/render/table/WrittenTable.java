package org.fracstudy.report.render.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Makes an HTML table an exhibit, so that it is numbered and set like the others. */
public final class WrittenTable {
    private static final Pattern NUMBER = Pattern.compile("([<>]\\h?)?[-−+]?\\d[\\d,]*(\\.\\d+)?%?");

    private static final int LONGEST_NUMBER = 24;

    private WrittenTable() {}

    /** The first column names the rows. Emphasis within a cell is not kept. */
    public static Table of(Element table, String id) {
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
        return new Table(
                id,
                table.select("caption").stream()
                        .map(WrittenTable::text)
                        .findFirst()
                        .orElse(Text.EMPTY),
                stubs,
                columns,
                rows,
                List.of());
    }

    private static TableEntry entry(Element cell, boolean worded) {
        return !worded
                        && cell.selectFirst("x-math") == null
                        && NUMBER.matcher(cell.text()).matches()
                ? new TableEntry.Typed(Text.plain(Numbers.trueMinus(cell.text())))
                : new TableEntry.Words(text(cell));
    }

    /** The words and formulas of an element, without its notes. */
    public static Text text(Element element) {
        Text text = Text.EMPTY;
        for (Node node : element.childNodes()) {
            if (node instanceof TextNode words) {
                text = Text.of("%s%s", text, words.getWholeText().replaceAll("\\s+", " "));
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
