package org.fracstudy.input.cells;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A text file line for line, with comments blanked, a header taken out of its comment, and aligned cells put in quotes.
 */
final class PlainLines extends Reader {
    private final BufferedReader in;
    private final Grid grid;
    private final char separator;
    private final CommentLines comments;
    private final @Nullable FixedWidths widths;
    private final Map<Integer, List<String>> headers;
    private final int skipped;
    private int lines;
    private boolean inQuotes;
    private @Nullable String ahead;
    private String current = "";
    private int at;

    /**
     * @param in stands after the skipped lines
     * @param sample the first lines from there
     */
    PlainLines(BufferedReader in, int skipped, List<String> sample, CommentLines comments, Grid grid)
            throws IOException {
        this.in = in;
        this.skipped = skipped;
        this.comments = comments;
        this.grid = grid;
        separator = Objects.requireNonNull(grid.dialect).separator();
        widths = separator == ' '
                ? FixedWidths.of(
                        sample.stream().filter(line -> !comments.is(line)).toList())
                : null;
        headers = comments.headers(sample, separator, widths);
        ahead = in.readLine();
    }

    @Override
    public int read(char[] buffer, int offset, int count) throws IOException {
        int filled = 0;
        while (filled < count && (at < current.length() || advance())) {
            int length = Math.min(count - filled, current.length() - at);
            current.getChars(at, at + length, buffer, offset + filled);
            at += length;
            filled += length;
        }
        return filled == 0 && count > 0 ? -1 : filled;
    }

    private boolean advance() throws IOException {
        String line = ahead;
        if (line == null) {
            return false;
        }
        ahead = in.readLine();
        current = plain(line, headers.get(lines++)) + "\n";
        at = 0;
        return true;
    }

    private String plain(String line, @Nullable List<String> header) {
        if (header != null) {
            return quoted(header);
        }
        if (!inQuotes && comments.is(line)) {
            grid.addComment(skipped + lines, line);
            return "";
        }
        // Blank cells must not hide that the file was cut short.
        boolean cut = ahead == null && !Objects.requireNonNull(grid.dialect).endsInLineBreak();
        List<String> cells = widths == null || inQuotes || line.isBlank() ? null : widths.split(line);
        if (cells != null && !(cut && cells.get(cells.size() - 1).isEmpty())) {
            return quoted(cells);
        }
        for (int i = line.indexOf('"'); i >= 0; i = line.indexOf('"', i + 1)) {
            inQuotes = !inQuotes;
        }
        return line;
    }

    private String quoted(List<String> cells) {
        return cells.stream()
                .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(String.valueOf(separator)));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
