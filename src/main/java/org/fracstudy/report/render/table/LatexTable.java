package org.fracstudy.report.render.table;

import static org.fracstudy.report.render.draw.Drawing.length;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.table.PrintedEntry.Kind;
import org.fracstudy.report.render.table.PrintedTable.Group;
import org.fracstudy.report.render.table.PrintedTable.Placed;
import org.fracstudy.report.render.text.Escape;

/** Writes a table for a paper to {@code \input}: a float, or a longtable if it would fill a page. */
public final class LatexTable {
    private static final int MOST_LINES_IN_FLOAT = 40;
    /** A wider table spans both columns of a class that has two. */
    private static final double MOST_EMS_IN_COLUMN = 28;

    private static final String SINGLE_SPACED = "\\linespread{1}\\selectfont";
    /** It leaves room for a caption and a heading. */
    private static final String TALLEST = "\\dimexpr\\textheight-7\\baselineskip\\relax";

    private static final String NEEDS =
            "% Needs report-preamble.tex, or for most tables \\usepackage{amsmath,amssymb,array,booktabs,graphicx,longtable}.";

    private final TableLayout layout;
    private final PrintedTable printed;
    private final Table table;
    private final Formulas formulas;
    private final StringBuilder out = new StringBuilder();

    private final String title;
    private final String notes;

    private LatexTable(TableLayout layout, Formulas formulas, String title, String notes) {
        this.title = title;
        this.notes = notes;
        this.layout = layout;
        this.formulas = formulas;
        printed = layout.printed();
        table = printed.table();
    }

    /**
     * The caption and the notes are in LaTeX. The lettered notes are added.
     *
     * @param abridged whether the report's body gives shorter notes in their place, as a command
     */
    public static String write(TableLayout layout, Formulas formulas, String caption, String notes, boolean abridged) {
        String all = abridged
                ? "\\ifdefined\\fracstudynotes\\fracstudynotes\\else" + labelled(notes) + "\\fi"
                : labelled(notes);
        var writer = new LatexTable(layout, formulas, caption, all);
        writer.line(NEEDS);
        layout.parts().forEach(writer::part);
        return writer.out.toString();
    }

    public static String labelled(String notes) {
        return notes.isEmpty() ? "" : "\\textit{Notes:} " + notes;
    }

    /** The tabular alone and in one piece, for an author's own float, caption and notes. */
    public static String bare(TableLayout layout, Formulas formulas) {
        var writer = new LatexTable(layout, formulas, "", "");
        return NEEDS + "\n" + writer.tabular(layout.printed().allColumns()) + "\n";
    }

    /** The content of a float, shrunk if it is too tall for a page. It would otherwise run off the foot, and its notes first. */
    public static String fitted(String content) {
        return "\\sbox0{\\begin{minipage}[b]{\\linewidth}" + SINGLE_SPACED + "\n" + content
                + "\\end{minipage}}%\n\\centerline{\\ifdim\\ht0>" + TALLEST + "\\resizebox{!}{" + TALLEST
                + "}{\\usebox0}\\else\\usebox0\\fi}";
    }

    private String tabular(List<Integer> columns) {
        return "\\begin{tabular}{" + format(columns) + "}\n" + header(columns) + "\n"
                + body(columns).stream().map(line -> line + "\n").collect(Collectors.joining())
                + "\\bottomrule\n\\end{tabular}";
    }

    private void line(String text) {
        out.append(text).append('\n');
    }

    private void part(List<Integer> columns) {
        boolean first = columns.equals(layout.parts().get(0));
        boolean last = columns.equals(layout.parts().get(layout.parts().size() - 1));

        String caption = first
                ? "\\caption{" + title + "}\\label{tab:" + table.id() + "}"
                : "\\caption[]{" + title + " (continued)}";
        String sameNumber = first ? "" : "\\addtocounter{table}{-1}";
        List<String> body = body(columns);
        if (body.size() <= MOST_LINES_IN_FLOAT) {
            // In one column the starred float is the plain one.
            String name = layout.least(columns) > MOST_EMS_IN_COLUMN ? "{table*}" : "{table}";
            line("\\begin" + name + "[htbp]" + sameNumber + SINGLE_SPACED + "\n\\centering\n" + caption
                    + "\n\\smallskip");
            line("\\sbox0{\\footnotesize\\setlength{\\tabcolsep}{4pt}%\n" + tabular(columns) + "}");
            line(fitted("\\centering\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\n"
                    + (last ? notes() : "")));
            line("\\end" + name);
        } else {
            // A longtable cannot be scaled, so its font is chosen from the paper's line width.
            long hundredthEms = Math.round(115 * layout.least(columns));
            line("\\begingroup" + sameNumber + SINGLE_SPACED + "\\dimen0=\\dimexpr\\linewidth*100/" + hundredthEms
                    + "\\relax\\ifdim\\dimen0>9pt \\dimen0=9pt \\fi");
            line("\\edef\\next{\\noexpand\\fontsize{\\the\\dimen0}{\\the\\dimexpr1.25\\dimen0}}\\next\\selectfont");
            line("\\setlength{\\tabcolsep}{.4em}\n\\begin{longtable}{" + format(columns) + "}");
            line(caption + "\\\\\n" + header(columns) + "\n\\endfirsthead\n" + header(columns) + "\n\\endhead");
            line("\\bottomrule\n\\endfoot");
            body.forEach(this::line);
            line("\\end{longtable}\n" + (last ? notes() : "") + "\\endgroup");
        }
    }

    private String format(List<Integer> columns) {
        double[] widths = layout.widths(columns);
        var format = new StringBuilder("@{}");
        for (int i = 0; i < widths.length; i++) {
            ColumnShape shape = layout.shape(columns.get(i));
            double ems = Math.min(shape.most(), widths[i] / layout.fontSize());
            boolean wrapped = !shape.isNumeric() && ems < shape.most();
            format.append(
                    wrapped
                            ? ">{\\raggedright\\arraybackslash}p{" + length(ems) + "em}"
                            : shape.isNumeric() ? "c" : "l");
        }
        return format + "@{}";
    }

    private String header(List<Integer> columns) {
        var cells = new ArrayList<String>();
        var rules = new StringBuilder();
        int start = 1;
        for (Group group : printed.groups(columns)) {
            int count = group.columns().size();
            if (group.header().isEmpty()) {
                cells.add("");
            } else {
                cells.add("\\multicolumn{" + count + "}{c}{" + Formulas.latex(group.header()) + "}");
                rules.append("\\cmidrule(lr){" + start + "-" + (start + count - 1) + "}");
            }
            start += count;
        }
        double[] widths = layout.widths(columns);
        var headers = new ArrayList<String>();
        for (int i = 0; i < widths.length; i++) {
            Text header = table.columns().get(columns.get(i)).header();
            double ems = widths[i] / layout.fontSize();
            boolean wrapped = layout.shape(columns.get(i)).isNumeric() && formulas.width(header) > ems;
            headers.add(
                    wrapped
                            ? "\\parbox[b]{" + length(ems) + "em}{\\centering " + Formulas.latex(header) + "\\strut}"
                            : Formulas.latex(header));
        }
        return "\\toprule\n" + (rules.isEmpty() ? "" : row(cells) + "\n" + rules + "\n") + row(headers) + "\n\\midrule";
    }

    private List<String> body(List<Integer> columns) {
        var lines = new ArrayList<String>();
        for (int row = 0; row < table.rows().size(); row++) {
            Text heading = printed.heading(row);
            if (!heading.isEmpty()) {
                lines.add((row > 0 ? "\\addlinespace" : "") + "\\multicolumn{" + columns.size() + "}{@{}l}{\\itshape "
                        + Formulas.latex(heading) + "} \\\\*");
            }
            List<Placed> cells = printed.row(row, columns);
            int further = cells.stream()
                    .mapToInt(placed -> placed.cell().beneath().size())
                    .max()
                    .orElse(0);
            lines.add(row(cells.stream().map(this::cell).toList()) + (further > 0 ? "*" : ""));
            for (int i = 0; i < further; i++) {
                int line = i;
                lines.add(row(cells.stream()
                                .map(placed -> aligned(
                                        placed,
                                        placed.cell().beneath().stream()
                                                .skip(line)
                                                .findFirst()
                                                .orElse(Text.EMPTY),
                                        "",
                                        0))
                                .toList())
                        + (line + 1 < further ? "*" : ""));
            }
        }
        return lines;
    }

    private String cell(Placed placed) {
        PrintedEntry cell = placed.cell();
        String raised = "*".repeat(cell.stars()) + (cell.letters().isEmpty() ? "" : "\\mathrm{" + cell.letters() + "}");
        String marks = raised.isEmpty() ? "" : "$^{" + raised + "}$";
        if (cell.kind() == Kind.NUMBER) {
            return aligned(
                    placed, cell.text(), marks, layout.shape(placed.column()).marks(cell));
        }
        String text = (cell.kind() == Kind.FAILURE ? "---" : Formulas.latex(cell.text())) + marks;
        return placed.span() > 1 ? "\\multicolumn{" + placed.span() + "}{c}{" + text + "}" : text;
    }

    /** Pads a number so that it is centred on its decimal point. */
    private String aligned(Placed placed, Text number, String marks, double marksWidth) {
        if (number.isEmpty()) {
            return "";
        }
        // TeX's minus sign is wider than that of the report's font.
        double minus = number.toString().matches("\\(?−.*") ? 0.21 : 0;
        double shift = layout.shape(placed.column()).shift(number, marksWidth) - minus;
        String space = Math.abs(shift) < 0.02 ? "" : "\\hspace*{" + length(Math.abs(shift)) + "em}";
        String text = Formulas.latex(number).replace("\\ensuremath{-}", "$-$") + marks;
        return shift > 0 ? space + text : text + space;
    }

    private static String row(List<String> cells) {
        return String.join(" & ", cells) + " \\\\";
    }

    private String notes() {
        var paragraphs = new ArrayList<String>();
        if (!notes.isEmpty()) {
            paragraphs.add(notes);
        }
        List<String> lettered = printed.letteredNotes();
        for (int i = 0; i < lettered.size(); i++) {
            paragraphs.add("\\textsuperscript{" + PrintedTable.letter(i) + "}~" + Escape.latex(lettered.get(i)));
        }
        return paragraphs.isEmpty()
                ? ""
                : "\\par\\smallskip{\\footnotesize\\leftskip0pt\\rightskip0pt\\parindent0pt\\parfillskip0pt plus1fil\n"
                        + String.join("\\par\n", paragraphs) + "\\par}\n";
    }
}
