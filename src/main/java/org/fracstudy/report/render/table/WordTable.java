package org.fracstudy.report.render.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.table.PrintedEntry.Kind;
import org.fracstudy.report.render.table.PrintedTable.Group;
import org.fracstudy.report.render.table.PrintedTable.Placed;
import org.fracstudy.report.render.word.WordRuns;
import org.jsoup.nodes.Element;

/** Writes a table that Word can edit, with the rules that it has on the page. */
public final class WordTable {
    private static final int TWIPS_PER_POINT = 20;
    /** A table of more rows may break over pages. */
    private static final int MOST_KEPT_WHOLE = 25;

    private enum RowKind {
        HEADER,
        PANEL_HEADING,
        BODY
    }

    private record Row(RowKind kind, List<Box> boxes) {}

    /** One cell, over some columns and perhaps above a rule. */
    private record Box(String runs, int span, boolean centred, boolean ruled) {}

    private WordTable() {}

    /** An exhibit, as one table for each of its parts. */
    public static String of(TableLayout layout, WordRuns runs) {
        return layout.parts().stream()
                .map(columns -> xml(rows(layout, columns, runs), layout.widths(columns)))
                // Word would join two tables that nothing parts.
                .collect(Collectors.joining(WordRuns.paragraph("TableText", "", "")));
    }

    /** A table that a user's template writes in HTML. Its columns share a width in points. */
    public static String of(Element table, WordRuns runs, double width) {
        var rows = new ArrayList<Row>();
        for (Element row : table.select("tr")) {
            boolean header = row.closest("thead") != null;
            rows.add(new Row(
                    header ? RowKind.HEADER : RowKind.BODY,
                    row.children().stream()
                            .map(cell -> new Box(
                                    runs.of(cell), span(cell), !cell.hasClass("words"), header && cell.nameIs("th")))
                            .toList()));
        }
        double[] widths = new double
                [rows.stream()
                        .mapToInt(
                                row -> row.boxes().stream().mapToInt(Box::span).sum())
                        .reduce(1, Math::max)];
        Arrays.fill(widths, width / widths.length);
        return rows.isEmpty() ? "" : xml(rows, widths);
    }

    private static int span(Element cell) {
        return cell.attr("colspan").matches("[1-9]\\d{0,2}") ? Integer.parseInt(cell.attr("colspan")) : 1;
    }

    private static List<Row> rows(TableLayout layout, List<Integer> columns, WordRuns runs) {
        PrintedTable printed = layout.printed();
        Table table = printed.table();
        var rows = new ArrayList<Row>();
        List<Group> groups = printed.groups(columns);
        if (groups.stream().anyMatch(group -> !group.header().isEmpty())) {
            rows.add(new Row(
                    RowKind.HEADER,
                    groups.stream()
                            .map(group -> new Box(
                                    runs.of(group.header()),
                                    group.columns().size(),
                                    true,
                                    !group.header().isEmpty()))
                            .toList()));
        }
        rows.add(new Row(
                RowKind.HEADER,
                columns.stream()
                        .map(column -> new Box(
                                runs.of(table.columns().get(column).header()),
                                1,
                                layout.shape(column).isNumeric(),
                                true))
                        .toList()));
        for (int row = 0; row < table.rows().size(); row++) {
            Text heading = printed.heading(row);
            if (!heading.isEmpty()) {
                rows.add(new Row(
                        RowKind.PANEL_HEADING, List.of(new Box(runs.italic(heading), columns.size(), false, false))));
            }
            rows.add(new Row(
                    RowKind.BODY,
                    printed.row(row, columns).stream()
                            .map(placed -> box(placed, layout, runs))
                            .toList()));
        }
        return rows;
    }

    private static Box box(Placed placed, TableLayout layout, WordRuns runs) {
        PrintedEntry entry = placed.cell();
        String content = runs.of(entry.text())
                + WordRuns.plain("*".repeat(entry.stars()))
                + WordRuns.raised(entry.letters())
                + entry.beneath().stream()
                        .map(line -> WordRuns.LINE_BREAK + runs.of(line))
                        .collect(Collectors.joining());
        boolean centred = entry.kind() == Kind.NUMBER
                || placed.span() > 1
                || layout.shape(placed.column()).isNumeric();
        return new Box(content, placed.span(), centred, false);
    }

    private static String xml(List<Row> rows, double[] points) {
        long[] widths = Arrays.stream(points)
                .mapToLong(width -> Math.round(TWIPS_PER_POINT * width))
                .toArray();
        var out = new StringBuilder("<w:tbl><w:tblPr><w:tblW w:w=\""
                + Arrays.stream(widths).sum()
                + "\" w:type=\"dxa\"/><w:jc w:val=\"center\"/><w:tblBorders>" + rule("top", 8)
                + rule("bottom", 8)
                + "</w:tblBorders><w:tblLayout w:type=\"fixed\"/><w:tblCellMar><w:left w:w=\"10\" "
                + "w:type=\"dxa\"/><w:right w:w=\"10\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr><w:tblGrid>");
        Arrays.stream(widths).forEach(width -> out.append("<w:gridCol w:w=\"" + width + "\"/>"));
        out.append("</w:tblGrid>");
        for (Row row : rows) {
            boolean header = row.kind() == RowKind.HEADER;
            String keep = row.kind() != RowKind.BODY || rows.size() <= MOST_KEPT_WHOLE ? "<w:keepNext/>" : "";
            out.append("<w:tr><w:trPr><w:cantSplit/>" + (header ? "<w:tblHeader/>" : "") + "</w:trPr>");
            int column = 0;
            for (Box box : row.boxes()) {
                out.append("<w:tc><w:tcPr><w:tcW w:w=\""
                        + Arrays.stream(widths, column, column + box.span()).sum() + "\" w:type=\"dxa\"/>"
                        + (box.span() > 1 ? "<w:gridSpan w:val=\"" + box.span() + "\"/>" : "")
                        + (box.ruled() ? "<w:tcBorders>" + rule("bottom", 4) + "</w:tcBorders>" : "")
                        + (header ? "<w:vAlign w:val=\"bottom\"/>" : "") + "</w:tcPr>"
                        + WordRuns.paragraph(
                                "TableText", keep + (box.centred() ? "<w:jc w:val=\"center\"/>" : ""), box.runs())
                        + "</w:tc>");
                column += box.span();
            }
            out.append("</w:tr>");
        }
        return out + "</w:tbl>";
    }

    private static String rule(String side, int eighths) {
        return "<w:" + side + " w:val=\"single\" w:sz=\"" + eighths + "\" w:space=\"0\" w:color=\"000000\"/>";
    }
}
