package org.fracstudy.report.render.word;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** Turns a table in the report's HTML into one that Word can edit, with the same rules. */
public final class WordTable {
    private static final int TWIPS_PER_POINT = 20;
    /** A table of more rows may break over pages. */
    private static final int MOST_KEPT_WHOLE = 25;

    private static final Pattern LENGTH = Pattern.compile("width:([\\d.]+)pt");

    private WordTable() {}

    /** Its columns have the widths of its col elements, or else share a text width in points. */
    public static String of(Element table, WordRuns runs, double textWidth) {
        List<Element> rows = table.select("tr");
        int columns = Math.max(
                1,
                rows.stream()
                        .mapToInt(row -> row.children().stream()
                                .mapToInt(WordTable::span)
                                .sum())
                        .max()
                        .orElse(1));
        List<Element> given = table.select("col");
        long[] widths = IntStream.range(0, columns)
                .mapToLong(i -> {
                    Matcher width =
                            LENGTH.matcher(i < given.size() ? given.get(i).attr("style") : "");
                    return Math.round(TWIPS_PER_POINT
                            * (width.find() ? Double.parseDouble(width.group(1)) : textWidth / columns));
                })
                .toArray();
        var out = new StringBuilder("<w:tbl><w:tblPr><w:tblW w:w=\""
                + Arrays.stream(widths).sum()
                + "\" w:type=\"dxa\"/><w:jc w:val=\"center\"/><w:tblBorders>" + rule("top", 8)
                + rule("bottom", 8)
                + "</w:tblBorders><w:tblLayout w:type=\"fixed\"/><w:tblCellMar><w:left w:w=\"10\" "
                + "w:type=\"dxa\"/><w:right w:w=\"10\" " + "w:type=\"dxa\"/></w:tblCellMar></w:tblPr><w:tblGrid>");
        Arrays.stream(widths).forEach(width -> out.append("<w:gridCol w:w=\"" + width + "\"/>"));
        out.append("</w:tblGrid>");
        for (Element row : rows) {
            boolean header = row.closest("thead") != null;
            out.append("<w:tr><w:trPr><w:cantSplit/>" + (header ? "<w:tblHeader/>" : "") + "</w:trPr>");
            int column = 0;
            for (Element cell : row.children()) {
                boolean ruled = row.hasClass("headers") || (header && cell.nameIs("th"));
                String properties =
                        (header || row.hasClass("panel") || rows.size() <= MOST_KEPT_WHOLE ? "<w:keepNext/>" : "")
                                + (cell.hasClass("words") || row.hasClass("panel") ? "" : "<w:jc w:val=\"center\"/>");
                out.append("<w:tc><w:tcPr><w:tcW w:w=\""
                        + Arrays.stream(widths, column, column + span(cell)).sum() + "\" w:type=\"dxa\"/>"
                        + (span(cell) > 1 ? "<w:gridSpan w:val=\"" + span(cell) + "\"/>" : "")
                        + (ruled ? "<w:tcBorders>" + rule("bottom", 4) + "</w:tcBorders>" : "")
                        + (header ? "<w:vAlign w:val=\"bottom\"/>" : "") + "</w:tcPr>"
                        + WordRuns.paragraph(
                                "TableText",
                                properties,
                                runs.of(
                                        row.hasClass("panel")
                                                ? new Element("td")
                                                        .appendChild(
                                                                cell.clone().tagName("em"))
                                                : cell))
                        + "</w:tc>");
                column += span(cell);
            }
            out.append("</w:tr>");
        }
        return rows.isEmpty() ? "" : out + "</w:tbl>";
    }

    private static int span(Element cell) {
        return cell.attr("colspan").matches("[1-9]\\d{0,2}") ? Integer.parseInt(cell.attr("colspan")) : 1;
    }

    private static String rule(String side, int eighths) {
        return "<w:" + side + " w:val=\"single\" w:sz=\"" + eighths + "\" w:space=\"0\" w:color=\"000000\"/>";
    }
}
