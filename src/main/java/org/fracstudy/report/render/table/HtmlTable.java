package org.fracstudy.report.render.table;

import static org.fracstudy.report.render.draw.Drawing.length;

import java.util.List;
import java.util.stream.Collectors;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.table.PrintedEntry.Kind;
import org.fracstudy.report.render.table.PrintedTable.Group;
import org.fracstudy.report.render.table.PrintedTable.Placed;
import org.fracstudy.report.render.text.Escape;

/** Writes a table as HTML: whole for the screen, and in parts of fixed width for the page. */
public final class HtmlTable {
    private final TableLayout layout;
    private final PrintedTable printed;
    private final Table table;
    private final Formulas formulas;

    public HtmlTable(TableLayout layout, Formulas formulas) {
        this.layout = layout;
        this.formulas = formulas;
        printed = layout.printed();
        table = printed.table();
    }

    public String forScreen() {
        return "<table>" + content(printed.allColumns()) + "</table>";
    }

    /** One table element for each part. */
    public List<String> forPage() {
        return layout.parts().stream().map(this::part).toList();
    }

    /** The width in points on the page. */
    public double width() {
        return TableLayout.sum(layout.widths(layout.parts().get(0)));
    }

    /** The lettered notes, one paragraph each. */
    public String letteredNotes() {
        var out = new StringBuilder();
        List<String> notes = printed.letteredNotes();
        for (int i = 0; i < notes.size(); i++) {
            out.append("<p class=\"lettered\"><sup>" + PrintedTable.letter(i) + "</sup>\u00a0"
                    + Escape.html(notes.get(i)) + "</p>");
        }
        return out.toString();
    }

    private String part(List<Integer> columns) {
        double[] widths = layout.widths(columns);
        var out = new StringBuilder("<table style=\"font-size:" + length(layout.fontSize()) + "pt;width:"
                + length(TableLayout.sum(widths)) + "pt\"><colgroup>");
        for (double width : widths) {
            out.append("<col style=\"width:").append(length(width)).append("pt\">");
        }
        return out + "</colgroup>" + content(columns) + "</table>";
    }

    private String content(List<Integer> columns) {
        var out = new StringBuilder("<thead>");
        List<Group> groups = printed.groups(columns);
        boolean grouped = groups.stream().anyMatch(group -> !group.header().isEmpty());
        if (grouped) {
            out.append("<tr class=\"groups top\">");
            for (Group group : groups) {
                out.append(
                        group.header().isEmpty()
                                ? "<td></td>"
                                : "<th scope=\"colgroup\" colspan=\""
                                        + group.columns().size() + "\"><div>" + formulas.html(group.header())
                                        + "</div></th>");
            }
            out.append("</tr>");
        }
        out.append(grouped ? "<tr class=\"headers\">" : "<tr class=\"headers top\">");
        for (int column : columns) {
            Text header = table.columns().get(column).header();
            String html = formulas.html(header);
            out.append("<th scope=\"col\"" + alignment(column) + ">"
                    + line(
                            header.toString().contains(" ") ? html : "<span class=\"short\">" + html + "</span>",
                            layout.shape(column).headerShift())
                    + "</th>");
        }
        out.append("</tr></thead><tbody>");
        for (int row = 0; row < table.rows().size(); row++) {
            Text heading = printed.heading(row);
            if (!heading.isEmpty()) {
                out.append("<tr class=\"panel\"><th colspan=\"" + columns.size() + "\"><span>" + formulas.html(heading)
                        + "</span></th></tr>");
            }
            out.append("<tr>");
            printed.row(row, columns).forEach(placed -> out.append(cell(placed)));
            out.append("</tr>");
        }
        return out.append("</tbody>").toString();
    }

    private String alignment(int column) {
        ColumnShape shape = layout.shape(column);
        return shape.isNumeric() ? "" : shape.wraps() ? " class=\"words long\"" : " class=\"words\"";
    }

    private String cell(Placed placed) {
        PrintedEntry cell = placed.cell();
        String text = formulas.html(cell.text())
                + "*".repeat(cell.stars())
                + (cell.letters().isEmpty() ? "" : "<sup>" + cell.letters() + "</sup>");
        if (cell.kind() == Kind.NUMBER) {
            ColumnShape shape = layout.shape(placed.column());
            String beneath = cell.beneath().stream()
                    .map(each -> line(formulas.html(each), shape.shift(each, 0)))
                    .collect(Collectors.joining());
            return "<td class=\"number\">" + line(text, shape.shift(cell.text(), shape.marks(cell))) + beneath
                    + "</td>";
        }
        if (placed.span() > 1) {
            return "<td colspan=\"" + placed.span() + "\">" + text + "</td>";
        }
        return placed.column() < table.stubs()
                ? "<th scope=\"row\"" + alignment(placed.column()) + ">" + text + "</th>"
                : "<td" + alignment(placed.column()) + ">" + text + "</td>";
    }

    private static String line(String html, double shift) {
        String padding = length(Math.abs(shift));
        return padding.equals("0")
                ? "<div>" + html + "</div>"
                : "<div style=\"padding-" + (shift > 0 ? "left:" : "right:") + padding + "em\">" + html + "</div>";
    }
}
