package org.fracstudy.report.author;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.SourceSpan;
import org.fracstudy.report.render.table.PrintedTable;
import org.jsoup.nodes.Element;

/** The rows, caption and notes of a table in an author's Markdown. */
final class MarkdownTables {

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
}
