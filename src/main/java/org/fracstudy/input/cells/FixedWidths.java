package org.fracstudy.input.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.NumberParser;
import org.fracstudy.input.text.RunningText;
import org.jspecify.annotations.Nullable;

/** The columns of a file whose cells are aligned with spaces, so that a cell may be blank or touch the next. */
final class FixedWidths {
    /** Fewer lines than this may line up by chance. */
    private static final int FEWEST_LINES = 3;

    private static final int LONGEST_HEADER = 10_000;

    /** Some characters of a line, from one place up to another. */
    private record Stretch(int from, int to) {
        int overlap(Stretch other) {
            return Math.min(to, other.to) - Math.max(from, other.from);
        }

        String in(String line) {
            return line.substring(from, to);
        }
    }

    private final List<Stretch> columns;
    /** Whether words that one space parts are one cell, as in "New Zealand". */
    private final boolean phrases;

    private FixedWidths(List<Stretch> columns, boolean phrases) {
        this.columns = columns;
        this.phrases = phrases;
    }

    /** The columns of some lines, or null if they are not aligned. */
    static @Nullable FixedWidths of(List<String> lines) {
        List<String> data = lines.stream().filter(FixedWidths::isData).toList();
        FixedWidths best = null;
        long bestFits = data.size() / 2;
        for (boolean phrases : new boolean[] {false, true}) {
            FixedWidths widths = measure(data, phrases);
            long fits = widths == null
                    ? 0
                    : data.stream().filter(line -> widths.cut(line) != null).count();
            if (fits > bestFits) {
                best = widths;
                bestFits = fits;
            }
        }
        return best;
    }

    private static boolean isData(String line) {
        List<Stretch> words = words(line);
        long values =
                words.stream().filter(word -> CellText.isValue(word.in(line))).count();
        // Where all cells touch, no word is a number.
        return values == 0
                ? 2 * CellText.digits(line) > line.strip().length()
                : 3 * values > words.size() || isFigure(words.get(0).in(line));
    }

    private static boolean isFigure(String word) {
        return NumberParser.isMissing(word) || CellText.isValue(word);
    }

    /** The stretches that the words of the fullest lines cover, if those never run into each other. */
    private static @Nullable FixedWidths measure(List<String> data, boolean phrases) {
        var byCount = new TreeMap<Integer, List<String>>();
        data.forEach(line -> byCount.computeIfAbsent(cells(line, phrases).size(), count -> new ArrayList<>())
                .add(line));
        byCount.values().removeIf(lines -> lines.size() < FEWEST_LINES);
        if (byCount.isEmpty() || byCount.lastKey() < 2) {
            return null;
        }
        List<String> full = byCount.lastEntry().getValue();
        List<Stretch> columns = cells(full.get(0), phrases);
        for (String line : full) {
            List<Stretch> cells = cells(line, phrases);
            if (line.indexOf('"') >= 0
                    || line.indexOf('\t') >= 0
                    || cells.stream().anyMatch(cell -> DateText.time(cell.in(line)) >= 0)) {
                return null;
            }
            for (int i = 0; i < cells.size(); i++) {
                columns.set(
                        i,
                        new Stretch(
                                Math.min(columns.get(i).from, cells.get(i).from),
                                Math.max(columns.get(i).to, cells.get(i).to)));
            }
        }
        boolean apart = IntStream.range(1, columns.size()).allMatch(i -> columns.get(i - 1).to <= columns.get(i).from);
        // Numbers of equal length line up without being padded, and then a short line says nothing of which is absent.
        return apart && full.stream().anyMatch(line -> line.strip().contains("  "))
                ? new FixedWidths(columns, phrases)
                : null;
    }

    /** The cells of a line of data or of headers, or null if it does not keep to the columns. */
    @Nullable
    List<String> split(String line) {
        if (line.indexOf('"') >= 0 || line.indexOf('\t') >= 0) {
            return null;
        }
        return isData(line) ? cut(line) : words(line).size() == columns.size() ? null : headings(line);
    }

    private @Nullable List<String> cut(String line) {
        String[] cells = new String[columns.size()];
        int column = 0;
        for (Stretch word : cells(line, phrases)) {
            while (column < cells.length && columns.get(column).to <= word.from) {
                cells[column++] = "";
            }
            if (column == cells.length || word.overlap(columns.get(column)) <= 0) {
                return null;
            }
            // A full field touches the one before: -99.99-99.99, or 67*****. Digits that touch may be one number.
            int from = word.from;
            while (column + 1 < cells.length && word.overlap(columns.get(column + 1)) > 0) {
                int to = columns.get(column).to;
                if ("-*".indexOf(line.charAt(to)) < 0 && line.charAt(to - 1) != '*') {
                    return null;
                }
                cells[column++] = line.substring(from, to);
                from = to;
            }
            cells[column++] = line.substring(from, word.to);
        }
        Arrays.fill(cells, column, cells.length, "");
        return List.of(cells);
    }

    /** The words of a line, each under the column that it is nearest to; null if the line is prose. */
    @Nullable
    List<String> headings(String line) {
        if (!line.contains("  ") || line.length() > LONGEST_HEADER || RunningText.isSentence(line)) {
            return null;
        }
        String[] cells = new String[columns.size()];
        Arrays.fill(cells, "");
        int column = 0;
        for (Stretch phrase : joined(line, (left, right) -> true)) {
            int first = nearest(phrase, column);
            boolean spansTwo = IntStream.rangeClosed(Math.max(0, first - 1), Math.min(cells.length - 1, first + 1))
                            .filter(i -> 2 * phrase.overlap(columns.get(i)) > columns.get(i).to - columns.get(i).from)
                            .count()
                    > 1;
            for (Stretch word : words(phrase.in(line))) {
                column =
                        spansTwo ? nearest(new Stretch(phrase.from + word.from, phrase.from + word.to), column) : first;
                cells[column] = (cells[column] + " " + word.in(phrase.in(line))).strip();
            }
        }
        return List.of(cells);
    }

    private int nearest(Stretch word, int from) {
        int best = from;
        for (int i = from + 1; i < columns.size() && columns.get(i - 1).to < word.to; i++) {
            best = word.overlap(columns.get(i)) > word.overlap(columns.get(best)) ? i : best;
        }
        return best;
    }

    private static List<Stretch> cells(String line, boolean phrases) {
        return phrases ? joined(line, (left, right) -> !isFigure(left) && !isFigure(right)) : words(line);
    }

    /** The words, with those that one space parts made one where they belong together. */
    private static List<Stretch> joined(String line, BiPredicate<String, String> belong) {
        List<Stretch> joined = new ArrayList<>();
        Stretch previous = null;
        for (Stretch word : words(line)) {
            if (previous != null && previous.to + 1 == word.from && belong.test(previous.in(line), word.in(line))) {
                joined.add(new Stretch(joined.remove(joined.size() - 1).from, word.to));
            } else {
                joined.add(word);
            }
            previous = word;
        }
        return joined;
    }

    private static List<Stretch> words(String line) {
        List<Stretch> words = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || line.charAt(i) == ' ') {
                if (i > from) {
                    words.add(new Stretch(from, i));
                }
                from = i + 1;
            }
        }
        return words;
    }
}
