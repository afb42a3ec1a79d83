package org.fracstudy.report.render.table;

import java.util.ArrayList;
import java.util.List;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.table.PrintedTable.Group;

/** Fits a table to the page: it wraps words, then shrinks a little, then splits between column groups. */
public final class TableLayout {
    static final double FONT_SIZE = 9;
    private static final double SMALLEST_FONT = 7.75;
    /** The space between columns in ems: at least, and where there is room. */
    private static final double TIGHT_GAP = 0.8;

    private static final double EASY_GAP = 1.4;
    /** A table that would be narrower than this share of the page is not stretched all the way. */
    private static final double NARROWEST = 0.62;

    private final PrintedTable printed;
    private final Formulas formulas;
    private final double pageWidth;
    private final List<ColumnShape> shapes = new ArrayList<>();
    private final List<List<Integer>> parts;
    private final double fontSize;

    /** Lays out a table for a text width in points. */
    public TableLayout(PrintedTable printed, Formulas formulas, double pageWidth) {
        this.printed = printed;
        this.formulas = formulas;
        this.pageWidth = pageWidth;
        for (int column : printed.allColumns()) {
            shapes.add(
                    new ColumnShape(printed.table().columns().get(column).header(), printed.column(column), formulas));
        }
        parts = split();
        double widest = parts.stream().mapToDouble(this::least).max().orElse(1);
        fontSize = Math.min(FONT_SIZE, Math.floor(20 * pageWidth / widest) / 20);
    }

    /** As few parts as fit, and those as even as can be. */
    private List<List<Integer>> split() {
        double limit = pageWidth / SMALLEST_FONT;
        List<List<Integer>> best = pack(limit, limit);
        for (double target = limit - 1; best.size() > 1 && target > limit / 3; target--) {
            List<List<Integer>> tighter = pack(target, limit);
            if (tighter.size() > best.size()) {
                break;
            }
            best = tighter;
        }
        return best;
    }

    private List<List<Integer>> pack(double target, double limit) {
        List<Integer> all = printed.allColumns();
        List<Integer> stubs = all.subList(0, printed.table().stubs());
        var packed = new ArrayList<List<Integer>>();
        List<Integer> part = stubs;
        for (Group group : printed.groups(all.subList(stubs.size(), all.size()))) {
            boolean whole = least(joined(stubs, group.columns())) <= limit;
            for (List<Integer> unit : whole
                    ? List.of(group.columns())
                    : group.columns().stream().map(List::of).toList()) {
                if (part.size() > stubs.size() && least(joined(part, unit)) > target) {
                    packed.add(part);
                    part = stubs;
                }
                part = joined(part, unit);
            }
        }
        packed.add(part);
        return packed;
    }

    private static List<Integer> joined(List<Integer> first, List<Integer> second) {
        var both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    double least(List<Integer> columns) {
        return sum(ems(columns, false));
    }

    /** Column widths with the gaps between them, either fully wrapped or not at all. */
    private double[] ems(List<Integer> columns, boolean easy) {
        double[] widths = new double[columns.size()];
        int start = 0;
        for (Group group : printed.groups(columns)) {
            int count = group.columns().size();
            double header = easy ? formulas.width(group.header()) : formulas.longestWord(group.header());
            double lack = header + TIGHT_GAP;
            for (int i = start; i < start + count; i++) {
                ColumnShape shape = shapes.get(columns.get(i));
                widths[i] = easy ? shape.most() + EASY_GAP : shape.least() + TIGHT_GAP;
                lack -= widths[i];
            }
            for (int i = start; i < start + count; i++) {
                widths[i] += Math.max(0, lack) / count;
            }
            start += count;
        }
        return widths;
    }

    /** The widths in points of the columns of one part. */
    double[] widths(List<Integer> columns) {
        double[] least = ems(columns, false);
        double[] most = ems(columns, true);
        double room = pageWidth / fontSize;
        double natural = sum(most);
        double[] widths = new double[least.length];
        if (natural <= room) {
            double total = parts.size() > 1 || natural > room / 2 ? room : Math.max(NARROWEST * room, 1.4 * natural);
            for (int i = 0; i < widths.length; i++) {
                widths[i] = fontSize * (most[i] + (total - natural) / widths.length);
            }
            return widths;
        }
        // Columns that lack little get all of it, so that only the wordiest wrap.
        double low = 0;
        double high = natural;
        for (int step = 0; step < 40; step++) {
            double allowance = (low + high) / 2;
            for (int i = 0; i < widths.length; i++) {
                double share = shapes.get(columns.get(i)).isNumeric() ? allowance / 3 : allowance;
                widths[i] = fontSize * Math.min(Math.max(most[i], least[i]), least[i] + share);
            }
            if (sum(widths) > pageWidth) {
                high = allowance;
            } else {
                low = allowance;
            }
        }
        return widths;
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public PrintedTable printed() {
        return printed;
    }

    Formulas formulas() {
        return formulas;
    }

    ColumnShape shape(int column) {
        return shapes.get(column);
    }

    /** The columns of each part. Every part starts with the stubs. */
    List<List<Integer>> parts() {
        return parts;
    }

    double fontSize() {
        return fontSize;
    }
}
