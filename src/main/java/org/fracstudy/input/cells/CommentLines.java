package org.fracstudy.input.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.RunningText;
import org.jspecify.annotations.Nullable;

/** The comment lines of a text file, which begin with # or %, and the header that the last of them may hold. */
final class CommentLines {
    /** Names, units and a row that groups them. */
    private static final int MOST_HEADER_LINES = 3;

    /** Errors of a spreadsheet, such as #N/A and #DIV/0!. */
    private static final Pattern ERROR = Pattern.compile("#(N/?[ABDV]\\b|[A-Z/0]+[!?])");

    /** The mark with which the file opens, or 0. */
    private final char opening;

    /** @param lines the first lines of the file */
    CommentLines(List<String> lines) {
        List<String> first = lines.stream()
                .filter(line -> !line.isBlank())
                .limit(2)
                .map(String::strip)
                .toList();
        char mark = first.isEmpty() ? 0 : first.get(0).charAt(0);
        // A lone "% change,..." is a header.
        boolean percent = mark == '%'
                && (first.get(first.size() - 1).startsWith("%") || !first.get(0).matches(".*[,;\\t].*"));
        opening = percent || (mark == '#' && !ERROR.matcher(first.get(0)).lookingAt()) ? mark : 0;
    }

    /** In a file that does not open with a comment, "# of firms,12,14" is a row. */
    boolean is(String line) {
        String text = line.stripLeading();
        if (text.isEmpty()
                || (text.charAt(0) != '#' && (text.charAt(0) != '%' || opening != '%'))
                || ERROR.matcher(text).lookingAt()) {
            return false;
        }
        return opening != 0
                || Arrays.stream(text.split("[,;\\t|]", -1))
                        .skip(1)
                        .noneMatch(cell -> CellText.isValue(CellText.trim(cell)));
    }

    /** The cells of the comments that name the columns, by their place among the lines. */
    Map<Integer, List<String>> headers(List<String> lines, char separator, @Nullable FixedWidths widths) {
        var headers = new HashMap<Integer, List<String>>();
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            List<String> cells = line.isBlank() || is(line) ? List.of() : Delimited.cellsOf(line, separator);
            long values = cells.stream().filter(CellText::isValue).count();
            if (values > 0) {
                List<String> aligned = widths == null ? null : widths.split(line);
                collect(lines, at, (aligned == null ? cells : aligned).size(), separator, widths, headers);
                break;
            }
        }
        return headers;
    }

    private void collect(
            List<String> lines,
            int firstRow,
            int width,
            char separator,
            @Nullable FixedWidths widths,
            Map<Integer, List<String>> headers) {
        List<String> below = List.of();
        for (int at = firstRow - 1; at >= 0 && headers.size() < MOST_HEADER_LINES; at--) {
            if (!lines.get(at).isBlank() && !is(lines.get(at))) {
                return;
            }
            String text = withoutMark(lines.get(at));
            if (text.chars().noneMatch(Character::isLetterOrDigit)) {
                if (headers.isEmpty()) {
                    continue;
                }
                return;
            }
            List<String> grouped = grouped(text, below);
            if (grouped != null) {
                headers.put(at + 1, grouped);
                return;
            }
            List<String> names = names(text, width, separator, widths);
            if (names == null
                    || (!headers.isEmpty() && separator == ' ' && !text.strip().contains("  "))) {
                return;
            }
            headers.put(at, names);
            below = names;
        }
    }

    /** Spaces take the place of the mark, so that the words stay above their columns. */
    private static String withoutMark(String line) {
        char[] text = line.toCharArray();
        for (int i = 0; i < text.length && "#% ".indexOf(text[i]) >= 0; i++) {
            text[i] = ' ';
        }
        return new String(text);
    }

    private static @Nullable List<String> names(String text, int width, char separator, @Nullable FixedWidths widths) {
        List<String> cells = Delimited.cellsOf(text, separator);
        if (separator != ' ') {
            // R leaves the row names without a header, and a header may end in a separator.
            boolean fits = cells.size() == width || (cells.size() > 1 && Math.abs(cells.size() - width) == 1);
            return fits
                            && !RunningText.isSentence(cells.get(0))
                            && !cells.get(0).contains(": ")
                            && !CellText.isValue(cells.get(0))
                    ? cells
                    : null;
        }
        if (cells.isEmpty() || CellText.isValue(cells.get(0))) {
            return null;
        }
        List<String> listed = Delimited.cellsOf(text, ',');
        if (listed.size() == width && !RunningText.isSentence(listed.get(0))) {
            return listed;
        }
        if (cells.size() == width && !RunningText.isSentence(text)) {
            return cells;
        }
        return widths == null || !text.strip().contains("  ") ? null : widths.headings(text);
    }

    /** Names that recur once for each phrase of the line above, with those phrases before them; otherwise null. */
    private static @Nullable List<String> grouped(String text, List<String> names) {
        String[] groups = text.strip().split(" {2,}", -1);
        var counts = new HashMap<String, Integer>();
        names.forEach(name -> counts.merge(name, 1, Integer::sum));
        counts.remove("");
        counts.values().removeIf(count -> count != groups.length);
        if (groups.length < 2 || counts.isEmpty()) {
            return null;
        }
        var seen = new HashMap<String, Integer>();
        List<String> grouped = new ArrayList<>();
        for (String name : names) {
            grouped.add(counts.containsKey(name) ? groups[seen.merge(name, 1, Integer::sum) - 1] + " " + name : name);
        }
        return grouped;
    }
}
