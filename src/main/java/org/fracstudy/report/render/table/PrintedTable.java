package org.fracstudy.report.render.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.table.PrintedEntry.Kind;
import org.fracstudy.words.Advice;
import org.fracstudy.words.Words;

/** A table with its numbers rounded, its marks awarded and its notes lettered: what HTML, PDF and LaTeX share. */
public final class PrintedTable {
    private static final int ALPHABET = 26;

    private final Table table;
    private final TableNumbers digits;
    private final List<Double> levels;
    private final List<List<PrintedEntry>> cells = new ArrayList<>();
    /** What each letter stands for. An entry has one letter, however many its reasons. */
    private final List<List<String>> reasons = new ArrayList<>();

    private boolean marked;
    private boolean braced;

    /** Neighbouring columns under one group header, which may be empty. */
    record Group(Text header, List<Integer> columns) {}

    /** A cell and the number of columns that it covers. */
    record Placed(PrintedEntry cell, int column, int span) {}

    public PrintedTable(Table table, int decimals, List<Double> significanceMarks) {
        this.table = table;
        digits = new TableNumbers(decimals);
        levels = significanceMarks.stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        for (Table.Row row : table.rows()) {
            List<String> ofRow = sharedReasons(row.entries());
            var printed = new ArrayList<PrintedEntry>();
            String rowLetters = letters(ofRow);
            // A label that repeats the one above is left blank, and cannot carry a letter.
            int label = IntStream.range(0, table.stubs())
                    .filter(i -> row.entries().get(i) instanceof TableEntry.Words words
                            && !words.text().isEmpty()
                            && words.cautions().isEmpty())
                    .findFirst()
                    .orElse(0);
            for (TableEntry entry : row.entries()) {
                PrintedEntry each = cell(entry, ofRow);
                printed.add(
                        printed.size() == label && !ofRow.isEmpty()
                                ? new PrintedEntry(each.kind(), each.text(), each.beneath(), each.stars(), rowLetters)
                                : each);
            }
            cells.add(printed);
        }
    }

    /** A note on all the estimates of a row that have brackets stands once, at its label, if there are more than two. */
    private static List<String> sharedReasons(List<TableEntry> row) {
        List<List<String>> each = row.stream()
                .flatMap(entry -> entry instanceof TableEntry.Value value
                                && !value.beneath().isEmpty()
                        ? Stream.of(value.cautions())
                        : Stream.empty())
                .toList();
        return each.size() <= 2 || !(row.get(0) instanceof TableEntry.Words)
                ? List.of()
                : each.get(0).stream()
                        .filter(reason -> each.stream().allMatch(reasons -> reasons.contains(reason)))
                        .toList();
    }

    private PrintedEntry cell(TableEntry entry, List<String> ofRow) {
        if (entry instanceof TableEntry.Value value) {
            int stars = (int) levels.stream().filter(level -> value.p() < level).count();
            marked |= stars > 0;
            braced |= !Double.isNaN(value.calibrated());
            Text number = digits.of(value.value(), value.style());
            return new PrintedEntry(
                    Kind.NUMBER,
                    number,
                    digits.beneath(value),
                    stars,
                    letters(value.cautions().stream()
                            .filter(reason -> !ofRow.contains(reason))
                            .toList()));
        }
        if (entry instanceof TableEntry.Typed typed) {
            return new PrintedEntry(Kind.NUMBER, typed.text(), List.of(), 0, "");
        }
        if (entry instanceof TableEntry.Failure failure) {
            return new PrintedEntry(Kind.FAILURE, Text.plain("—"), List.of(), 0, letters(List.of(failure.reason())));
        }
        var words = (TableEntry.Words) entry;
        return new PrintedEntry(Kind.WORDS, words.text(), List.of(), 0, letters(words.cautions()));
    }

    private String letters(List<String> clauses) {
        List<String> facts = clauses.stream().map(Advice::fact).distinct().toList();
        if (facts.isEmpty()) {
            return "";
        }
        for (int i = 0; i < reasons.size(); i++) {
            if (reasons.get(i).size() == facts.size() && reasons.get(i).containsAll(facts)) {
                return letter(i);
            }
        }
        reasons.add(facts);
        return letter(reasons.size() - 1);
    }

    /** Counts a, b, ..., z, aa, ab from zero. */
    public static String letter(int index) {
        return (index < ALPHABET ? "" : letter(index / ALPHABET - 1)) + (char) ('a' + index % ALPHABET);
    }

    Table table() {
        return table;
    }

    List<Integer> allColumns() {
        return IntStream.range(0, table.columns().size()).boxed().toList();
    }

    List<PrintedEntry> column(int column) {
        return cells.stream().map(row -> row.get(column)).toList();
    }

    /** The heading that stands above a row: empty unless the row opens a panel. */
    Text heading(int row) {
        Text panel = table.rows().get(row).panel();
        return row > 0 && panel.equals(table.rows().get(row - 1).panel()) ? Text.EMPTY : panel;
    }

    /** The cells of a row in some columns. If all that follow the stubs fail for one reason, they become one. */
    List<Placed> row(int row, List<Integer> columns) {
        List<PrintedEntry> all = columns.stream().map(cells.get(row)::get).toList();
        List<PrintedEntry> results = all.subList(table.stubs(), all.size());
        boolean fails = !results.isEmpty()
                && results.stream().allMatch(cell -> cell.kind() == Kind.FAILURE && cell.equals(results.get(0)));
        return IntStream.range(0, fails ? table.stubs() + 1 : all.size())
                .mapToObj(i -> new Placed(all.get(i), columns.get(i), fails && i == table.stubs() ? results.size() : 1))
                .toList();
    }

    List<Group> groups(List<Integer> columns) {
        var groups = new ArrayList<Group>();
        int start = 0;
        for (int i = 1; i <= columns.size(); i++) {
            Text header = table.columns().get(columns.get(start)).group();
            if (i == columns.size()
                    || header.isEmpty()
                    || !header.equals(table.columns().get(columns.get(i)).group())) {
                groups.add(new Group(header, columns.subList(start, i)));
                start = i;
            }
        }
        return groups;
    }

    /** The table's own notes, then the meaning of the marks if any entry has one. */
    public List<Text> notes() {
        return Stream.concat(table.notes().stream(), keys().stream()).toList();
    }

    /** What the braces and the marks mean, as far as the table has any. */
    public List<Text> keys() {
        var notes = new ArrayList<Text>();
        if (braced) {
            notes.add(Text.worded("report.braces"));
        }
        if (marked) {
            List<String> marks = IntStream.rangeClosed(1, levels.size())
                    .mapToObj("*"::repeat)
                    .toList();
            List<String> percents = levels.stream()
                    .map(level -> new BigDecimal(Numbers.exact(level))
                                    .movePointRight(2)
                                    .toPlainString() + "%")
                    .toList();
            notes.add(Text.worded(
                    levels.size() == 1 ? "report.marks.one" : "report.marks.several",
                    Text.list(marks, "and"),
                    Text.list(percents, "and")));
        }
        return notes;
    }

    /** The lettered notes as sentences, from a on. */
    List<String> letteredNotes() {
        return reasons.stream().map(this::note).toList();
    }

    /** The clauses that no shorter note has. A note that only points to others is not pointed to in turn. */
    private List<String> ownClauses(List<String> clauses, Set<Integer> cited) {
        var left = new ArrayList<>(clauses);
        for (int size = clauses.size() - 1; size > 0; size--) {
            for (int i = 0; i < reasons.size(); i++) {
                List<String> other = reasons.get(i);
                if (other.size() == size
                        && clauses.containsAll(other)
                        && !ownClauses(other, new TreeSet<>()).isEmpty()
                        && left.removeAll(other)) {
                    cited.add(i);
                }
            }
        }
        return left;
    }

    /** Reasons that have a letter of their own are not spelt out again. */
    private String note(List<String> clauses) {
        var cited = new TreeSet<Integer>();
        List<String> left = ownClauses(clauses, cited);
        Stream<String> pointer = cited.isEmpty()
                ? Stream.empty()
                : Stream.of(Words.of(
                        left.isEmpty() ? "report.notes.letters-alone" : "report.notes.letters",
                        Text.list(cited.stream().map(i -> "(" + letter(i) + ")").toList(), "and")));
        return Stream.concat(left.stream().map(PrintedTable::sentence), pointer).collect(Collectors.joining(" "));
    }

    /** Only an ordinary word takes a capital: a clause may start with a symbol such as d or alpha.1. */
    private static String sentence(String clause) {
        boolean word = clause.matches("(?s)(a|[a-z][a-z-]+),? .*");
        return (word ? Character.toUpperCase(clause.charAt(0)) + clause.substring(1) : clause)
                + (clause.endsWith(".") ? "" : ".");
    }
}
