package org.fracstudy.report.render.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.math.LatexFormula;
import org.fracstudy.report.render.text.Escape;

/** Writes a table as one of Pandoc's pipe tables. These have one header row, so a group stands before each of its headings. */
public final class MarkdownTable {
    /** The width of a Word page in ems of Pandoc's 12 points, and the margins of a cell. */
    private static final double PAGE = 39;
    /** Word's fonts are wider than ours. */
    private static final double WIDER = 1.15;

    private static final double MARGINS = 1.2;
    /** Up to this width, words get the room to stay on one line. */
    private static final double WORDS = 10;
    /** Pandoc takes the widths of the columns from the dashes under the header. */
    private static final double DASHES_PER_EM = 3;

    private MarkdownTable() {}

    /**
     * The caption and the notes are in Markdown. The lettered notes are added. A wide table is cut into the parts that fit a page.
     *
     * @param numbered whether the caption has our number. Otherwise Quarto numbers it, and would count each part that repeats it
     */
    public static String write(TableLayout layout, String caption, String notes, boolean numbered) {
        var out = new StringBuilder();
        for (List<Integer> columns : parts(layout)) {
            String continued = out.isEmpty() ? "" : " (continued)";
            out.append(
                    numbered || out.isEmpty()
                            ? rows(layout, columns) + "\n: " + caption + continued + "\n\n"
                            : "*(continued)*\n\n" + rows(layout, columns) + "\n");
        }
        out.append(notes.isEmpty() ? "" : "*Notes:* " + notes + "\n\n");
        List<String> lettered = layout.printed().letteredNotes();
        for (int i = 0; i < lettered.size(); i++) {
            out.append("^" + PrintedTable.letter(i) + "^ " + Escape.markdown(lettered.get(i)) + "\n\n");
        }
        String signs = numbered ? "" : signs(out.toString());
        return (signs.isEmpty() ? "" : "```{=latex}\n" + signs + "```\n\n")
                + out.toString().stripTrailing() + "\n";
    }

    /** Lines that teach pdfLaTeX the minus signs, Greek letters and the like of a text, which Pandoc passes on as they are. */
    public static String signs(String text) {
        return text.codePoints()
                .filter(code -> code > 0xFF)
                .distinct()
                .sorted()
                .mapToObj(Character::toString)
                .filter(sign -> Escape.latex(sign).startsWith("\\"))
                // What \DeclareUnicodeCharacter does, which is allowed only in a preamble.
                .map(sign -> "\\expandafter\\gdef\\csname u8:\\detokenize{" + sign + "}\\endcsname{"
                        + Escape.latex(sign) + "}\n")
                .collect(Collectors.joining());
    }

    /** Each starts with the stubs, and keeps a group whole if it fits. */
    private static List<List<Integer>> parts(TableLayout layout) {
        List<Integer> all = layout.printed().allColumns();
        List<Integer> stubs = all.subList(0, layout.printed().table().stubs());
        double room = Math.max(PAGE / 2, PAGE - width(layout, stubs));
        var parts = new ArrayList<List<Integer>>();
        var part = new ArrayList<Integer>();
        for (PrintedTable.Group group : layout.printed().groups(all.subList(stubs.size(), all.size()))) {
            for (int column : group.columns()) {
                List<Integer> next = column == group.columns().get(0) && width(layout, group.columns()) <= room
                        ? group.columns()
                        : List.of(column);
                if (width(layout, part) + width(layout, next) > room && part.size() > 1) {
                    parts.add(Stream.concat(stubs.stream(), part.stream()).toList());
                    part.clear();
                }
                part.add(column);
            }
        }
        parts.add(Stream.concat(stubs.stream(), part.stream()).toList());
        return parts;
    }

    private static double width(TableLayout layout, List<Integer> columns) {
        double sum = 0;
        for (int column : columns) {
            ColumnShape shape = layout.shape(column);
            double group = layout.formulas()
                    .longestWord(layout.printed().table().columns().get(column).group());
            sum += MARGINS
                    + WIDER
                            * Math.max(
                                    Math.max(shape.least(), group),
                                    shape.isNumeric() ? 0 : Math.min(shape.most(), WORDS));
        }
        return sum;
    }

    private static String rows(TableLayout layout, List<Integer> columns) {
        PrintedTable printed = layout.printed();
        int count = columns.size();
        var out = new StringBuilder(
                row(count, columns.stream().map(printed.table().columns()::get).map(MarkdownTable::heading)));
        out.append(row(
                count,
                columns.stream()
                        .map(column -> ":" + "-".repeat((int) (DASHES_PER_EM * width(layout, List.of(column))))
                                + (layout.shape(column).isNumeric() ? ":" : "-"))));
        for (int row = 0; row < printed.table().rows().size(); row++) {
            Text heading = printed.heading(row);
            out.append(
                    heading.isEmpty()
                            ? ""
                            : row(count, Stream.of("*" + text(heading).strip() + "*")));
            List<PrintedEntry> cells = printed.row(row, columns).stream()
                    .map(PrintedTable.Placed::cell)
                    .toList();
            out.append(row(count, cells.stream().map(MarkdownTable::cell)));
        }
        return out.toString();
    }

    /** What stands beneath a number elsewhere shares its cell, since a page may break between any two rows. */
    private static String cell(PrintedEntry cell) {
        return text(cell.text())
                + "\\*".repeat(cell.stars())
                + (cell.letters().isEmpty() ? "" : "^" + cell.letters() + "^")
                + cell.beneath().stream()
                        .map(line -> " " + text(line).replace(", ", ",\u00a0"))
                        .collect(Collectors.joining());
    }

    private static String heading(Table.Column column) {
        return Stream.of(column.group(), column.header())
                .filter(part -> !part.isEmpty())
                .map(MarkdownTable::text)
                .collect(Collectors.joining(": "));
    }

    private static String row(int count, Stream<String> cells) {
        return Stream.concat(cells, Stream.generate(() -> ""))
                .limit(count)
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    /** A line of words and mathematics. */
    public static String text(Text text) {
        return joined(text.spans().stream()
                .map(span -> span.math() ? formula(span.content()) : Escape.markdown(span.content()))
                .toList());
    }

    public static String formula(String latex) {
        String line = LatexFormula.oneLine(latex);
        return line.isEmpty() ? "" : "$" + line + (line.endsWith("\\") ? " {}" : "") + "$";
    }

    /** Pandoc takes no formula that a digit follows, and a citation's key would run on into a word. */
    public static String joined(List<String> pieces) {
        var out = new StringBuilder();
        String last = "";
        for (String piece : pieces) {
            boolean clash = last.startsWith("$")
                    ? piece.matches("(?s)[\\d$].*")
                    : last.startsWith("@")
                            ? piece.matches("(?s)[-:./+?%]?[\\p{L}\\p{N}].*| ?\\[.*")
                            : last.endsWith("]")
                                    ? piece.matches("(?s)[(\\[:].*")
                                    : piece.startsWith("@") && last.matches("(?s).*[\\p{L}\\p{N}.]");
            out.append(clash ? "<!-- -->" : "").append(piece);
            last = piece.isEmpty() ? last : piece;
        }
        return out.toString();
    }
}
