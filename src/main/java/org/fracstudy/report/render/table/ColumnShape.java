package org.fracstudy.report.render.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.table.PrintedEntry.Kind;

/** The widths of one column's content, in ems, and the shifts that align its decimal points. */
final class ColumnShape {
    private static final Pattern WHOLE_PART = Pattern.compile("\\D*[\\d,]*");
    private static final double STAR = 0.5;
    private static final double SCRIPT_SIZE = 0.72;
    /** Words up to this width stay on one line. */
    private static final double SHORT = 8;
    /** A longer word is broken. */
    private static final double LONGEST_WORD = 13;

    private final Formulas formulas;
    private final boolean numeric;
    private double before;
    private double after;
    private double afterDigits;
    private final double headerWidth;
    private double least;
    private double most;

    ColumnShape(Text header, List<PrintedEntry> cells, Formulas formulas) {
        this.formulas = formulas;
        numeric = cells.stream().anyMatch(cell -> cell.kind() == Kind.NUMBER)
                || cells.stream().allMatch(cell -> cell.kind() == Kind.FAILURE);
        least = Math.min(formulas.longestWord(header), LONGEST_WORD);
        headerWidth = formulas.width(header);
        most = headerWidth;
        for (PrintedEntry cell : cells) {
            double width = formulas.width(cell.text()) + marks(cell);
            if (cell.kind() == Kind.NUMBER) {
                align(cell.text(), marks(cell));
                cell.beneath().forEach(line -> align(line, 0));
            } else {
                double word = Math.min(formulas.longestWord(cell.text()), LONGEST_WORD);
                least = Math.max(least, width <= SHORT ? width : Math.max(word, SHORT));
                most = Math.max(most, width);
            }
        }
        least = Math.max(least, before + after);
        most = Math.max(most, least);
    }

    private void align(Text number, double marks) {
        if (isInterval(number)) {
            least = Math.max(least, formulas.width(number));
        } else if (!number.isEmpty()) {
            double whole = wholePart(number);
            before = Math.max(before, whole);
            afterDigits = Math.max(afterDigits, formulas.width(number) - whole);
            after = Math.max(after, formulas.width(number) + marks - whole);
        }
    }

    private static boolean isInterval(Text number) {
        return number.toString().startsWith("[");
    }

    private double wholePart(Text number) {
        Matcher whole = WHOLE_PART.matcher(number.spans().get(0).content());
        return whole.lookingAt() ? formulas.width(Text.plain(whole.group())) : 0;
    }

    /** The width of the asterisks and letters that follow a cell's text. */
    double marks(PrintedEntry cell) {
        return STAR * cell.stars() + SCRIPT_SIZE * formulas.width(Text.plain(cell.letters()));
    }

    /** The space to add on the left of a centred number, or if negative on its right, to align its decimal point. */
    double shift(Text number, double marks) {
        if (isInterval(number)) {
            return 0;
        }
        double whole = wholePart(number);
        return (before - whole) - (after - (formulas.width(number) + marks - whole));
    }

    /** The shift that centres the header over the digits, leaving aside the marks that hang to their right. */
    double headerShift() {
        return -Math.max(0, Math.min(after - afterDigits, before + after - headerWidth - 1));
    }

    boolean isNumeric() {
        return numeric;
    }

    /** The width with every line wrapped that may be. */
    double least() {
        return least;
    }

    /** The width with nothing wrapped. */
    double most() {
        return most;
    }

    boolean wraps() {
        return !numeric && most > 2 * SHORT;
    }
}
