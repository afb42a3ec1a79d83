package org.fracstudy.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.ReadOptions.Decimal;
import org.fracstudy.input.cells.Delimited;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Block;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.table.SeriesKeys;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.NumberParser;

/** The decimal mark of each column and the marks of missing values, decided from the whole table. */
public final class NumberStyle {
    /** So many cells that can be read in only one way settle a column. */
    private static final int ENOUGH = 100;

    /** One style must have so many times the cells of the other. */
    private static final int CLEAR_MAJORITY = 4;
    /** Among so many cells that fit either way, a stray one is more likely a slip than a style. */
    private static final int MANY = 50;

    private static final Pattern ABOUT_MISSING =
            Pattern.compile("(?i)missing|no data|not available|undef|fill.?value|fehlend|fehlwert|manquant");
    private static final Pattern RUNS_ON = Pattern.compile("(?i)\\b(by|as|with|to|are|is|of)\\W{0,9}$");
    /** -99, -99.99, -9.99, -999.0 and 9999, but not 99 or 999, which may count something. */
    private static final Pattern CODE =
            Pattern.compile("(?<![\\w.-])(-99+(\\.9*0+|\\.9+)?|-9\\.99+|9999+(\\.9+)?|999\\.9+|99\\.99+)(?!\\.?\\d|%)");

    private final Grid grid;
    private final char[] marks;
    private final Set<String> missingText = new HashSet<>();
    private final Set<Double> missingNumbers = new HashSet<>();

    NumberStyle(Block block, List<Column> values, ReadOptions options, boolean dayFirst, List<Assumption> assumptions) {
        grid = block.grid();
        marks = new char[block.right()];
        List<String> missing = new ArrayList<>(options.missing());
        missing.addAll(declaredMissing(assumptions));
        for (String mark : missing) {
            missingText.add(CellText.trim(mark).toLowerCase(Locale.ROOT));
            if (!Double.isNaN(NumberParser.parse(mark, '.'))) {
                missingNumbers.add(NumberParser.parse(mark, '.'));
            }
        }
        if (options.decimal() == null) {
            decide(block, values, dayFirst, assumptions);
        } else {
            Arrays.fill(marks, options.decimal() == Decimal.POINT ? '.' : ',');
        }
    }

    /**
     * Codes that the file announces, as in "Missing data are indicated by -99.99". A sentence may run on into the next
     * line.
     */
    private List<String> declaredMissing(List<Assumption> assumptions) {
        Set<String> codes = new LinkedHashSet<>();
        String above = "";
        for (String line : grid.notes()) {
            if (ABOUT_MISSING.matcher(line).find()
                    || (ABOUT_MISSING.matcher(above).find()
                            && RUNS_ON.matcher(above).find())) {
                CODE.matcher(line).results().forEach(code -> codes.add(code.group()));
            }
            above = line;
        }
        if (!codes.isEmpty()) {
            assumptions.add(new Assumption(
                    "As the file says, " + String.join(" and ", codes) + (codes.size() == 1 ? " marks" : " mark")
                            + " missing values",
                    ReadKey.MISSING));
        }
        return List.copyOf(codes);
    }

    /** Cells of a column that need a decimal point, that need a comma, and that fit either. */
    private static final class Evidence {
        int point;
        int comma;
        int either;
        int example;
    }

    private Evidence weigh(Block block, int column) {
        Evidence evidence = new Evidence();
        for (int row : block.rows()) {
            String cell = grid.cell(row, column);
            if ((cell.indexOf('.') < 0 && cell.indexOf(',') < 0) || grid.isTyped(row, column) || isMissing(cell)) {
                continue;
            }
            boolean point = !Double.isNaN(NumberParser.parse(cell, '.'));
            boolean comma = !Double.isNaN(NumberParser.parse(cell, ','));
            if (point && comma) {
                evidence.example = evidence.either++ == 0 ? row : evidence.example;
            } else if ((point && ++evidence.point == ENOUGH) || (comma && ++evidence.comma == ENOUGH)) {
                break;
            }
        }
        return evidence;
    }

    private void decide(Block block, List<Column> values, boolean dayFirst, List<Assumption> assumptions) {
        List<Evidence> all = new ArrayList<>();
        int point = 0;
        int comma = 0;
        int either = 0;
        for (Column column : values) {
            Evidence evidence = weigh(block, column.index());
            all.add(evidence);
            point += evidence.point;
            comma += evidence.comma;
            either += evidence.either;
        }
        char usual = comma > point ? ',' : '.';
        boolean settled = Math.max(point, comma) > CLEAR_MAJORITY * Math.min(point, comma)
                && (Math.max(point, comma) > 2 || either < MANY);
        List<String> commas = new ArrayList<>();
        boolean points = false;
        for (int i = 0; i < values.size(); i++) {
            Evidence evidence = all.get(i);
            Column column = values.get(i);
            int own = Math.max(evidence.point, evidence.comma);
            char mark = own > 2 && own > evidence.either / CLEAR_MAJORITY
                    ? (evidence.comma > evidence.point ? ',' : '.')
                    : 0;
            if (mark == 0 && !settled && evidence.either > 0) {
                String cell = grid.cell(evidence.example, column.index());
                // Chinese and Japanese have no decimal comma.
                boolean eastAsian = column.name().chars().anyMatch(Character::isIdeographic);
                if (!(eastAsian || isPlain(cell, column, dayFirst)) || comma > 2) {
                    throw grid.error(
                            evidence.example,
                            "the number " + CellText.quote(cell)
                                    + " is ambiguous, and no other number settles it. Set `decimal` to point or "
                                    + "comma.");
                }
                mark = '.';
                if (!points) {
                    assumptions.add(new Assumption(
                                    "In numbers such as " + cell + ", the decimal mark is the point", ReadKey.DECIMAL)
                            .publishedAs("The decimal mark is the point"));
                }
            }
            marks[column.index()] = mark == 0 ? usual : mark;
            if (own + evidence.either > 0 && marks[column.index()] == ',') {
                commas.add(column.label());
            }
            points |= own + evidence.either > 0 && marks[column.index()] == '.';
        }
        if (!commas.isEmpty()) {
            assumptions.add(new Assumption(
                            "Numbers" + (points ? " in " + CellText.list(commas) : "") + " have a decimal comma",
                            ReadKey.DECIMAL)
                    .publishedAs("Numbers" + (points ? " in some columns" : "") + " have a decimal comma"));
        }
    }

    /** Whether 1.234 is in a file of the kind that programs write, and they do not group digits. */
    private boolean isPlain(String cell, Column column, boolean dayFirst) {
        Delimited.Dialect dialect = grid.dialect;
        if (dialect == null || cell.indexOf(',') >= 0) {
            return false;
        }
        return switch (dialect.separator()) {
            case ',' -> !(dialect.quoted() && dayFirst);
            case ' ' -> !(dialect.quoted() || dayFirst) || column.name().startsWith("<");
            // Agencies write for programs.
            case '\t', '|' ->
                (!dayFirst && SeriesKeys.isValue(column)) || column.name().startsWith("<");
            default -> column.name().startsWith("<");
        };
    }

    private boolean isMissing(String cell) {
        return NumberParser.isMissing(cell)
                || (!missingText.isEmpty() && missingText.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** NaN if the cell is missing or is text. */
    public double value(int row, int column) {
        String cell = grid.cell(row, column);
        double value = NumberParser.parse(cell, mark(row, column));
        return !missingText.isEmpty() && (missingNumbers.contains(value) || isMissing(cell)) ? Double.NaN : value;
    }

    /** Whether a cell without a value holds text, as opposed to a mark of missing. */
    public boolean isText(int row, int column) {
        String cell = grid.cell(row, column);
        return !isMissing(cell) && !missingNumbers.contains(NumberParser.parse(cell, marks[column] == ',' ? ',' : '.'));
    }

    /** The decimal mark of a cell. */
    public char mark(int row, int column) {
        return grid.isTyped(row, column) || marks[column] == 0 ? '.' : marks[column];
    }
}
