package org.fracstudy.input.cells;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.fracstudy.InputException;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.NumberParser;
import org.jspecify.annotations.Nullable;

/** Splits a text file into cells. */
public final class Delimited {
    /**
     * How a text file is written.
     *
     * @param endsInLineBreak if not, the last line may have been cut short
     */
    public record Dialect(char separator, boolean quoted, boolean endsInLineBreak) {}

    private static final char NONE = '\uFFFF';
    private static final int SAMPLE_BYTES = 1 << 18;
    private static final int SAMPLE_LINES = 2000;
    /** About so many lines, spread over the sample, judge a separator. */
    private static final int JUDGED_LINES = 40;
    /** A space or colon also splits dates and times into harmless numbers, so it counts for less. */
    private static final double WEAK_SEPARATOR = 0.6;
    /** The lead that a separator needs over a more usual one. */
    private static final double CLEAR_LEAD = 1.05;

    private static final int MOST_UNWRAPPED_BYTES = 32 << 20;
    /** The cells that titles and notes may add to a file of one column. */
    private static final int STRAY_CELLS = 50;

    private Delimited() {}

    public static Grid read(String file, byte[] bytes, ReadOptions options, List<Assumption> assumptions) {
        return read(file, bytes, Encoding.of(file, bytes, options.encoding(), assumptions), options, assumptions);
    }

    private static Grid read(
            String file, byte[] bytes, Charset charset, ReadOptions options, List<Assumption> assumptions) {
        String head = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), charset);
        String start = CellText.trim(head);
        refuseOtherFormats(file, start);
        int declared = start.startsWith("\"") ? 1 : 0;
        boolean declares = start.regionMatches(true, declared, "sep=", 0, 4) && start.length() > declared + 4;
        int skip = Math.max(options.skipLines(), declares ? 1 : 0);
        List<String> sample = head.replace("\uFEFF", "")
                .lines()
                .skip(skip)
                .limit(SAMPLE_LINES)
                .toList();
        CommentLines comments = new CommentLines(sample);
        char separator;
        if (options.separator() != null) {
            separator = chosen(file, options.separator());
        } else if (declares && "\r\n\"".indexOf(start.charAt(declared + 4)) < 0) {
            separator = start.charAt(declared + 4);
        } else {
            separator = detect(sample.stream()
                    .filter(line -> !line.isBlank() && !comments.is(line))
                    .toList());
            if (separator != ',' && separator != NONE) {
                assumptions.add(new Assumption("Cells are separated by " + describe(separator), ReadKey.SEPARATOR));
            }
        }
        try {
            Grid grid = new Grid(file, survey(file, open(bytes, charset), separator));
            BufferedReader reader = open(bytes, charset);
            int skipped = skip(reader, skip, grid);
            split(new PlainLines(reader, skipped, sample, comments, grid), separator, skipped, grid);
            if (grid.comments() > 0) {
                assumptions.add(new Assumption("Passed over as comments: " + CellText.count(grid.comments(), "line")
                        + ", from line " + grid.firstComment()));
            }
            return grid;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + " cannot be split into cells. Check its quotation marks and `separator`.");
        }
    }

    /** The lines of a grid split afresh, if a spreadsheet has put each into a single cell; otherwise null. */
    public static @Nullable Grid unwrap(Grid grid, ReadOptions options, List<Assumption> assumptions) {
        if (grid.rows() < 2
                || grid.cells() > 2L * grid.rows() + STRAY_CELLS
                || grid.usedWidth(grid.rows() / 2) != 1
                || grid.bytes() + grid.line(grid.rows() - 1) > MOST_UNWRAPPED_BYTES) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        grid.skipped().forEach(line -> text.append(line).append('\n'));
        // Empty lines are put back, so that messages give the lines of the file.
        int line = grid.skipped().size() + 1;
        for (int row = 0; row < grid.rows(); row++) {
            text.append("\n".repeat(Math.max(0, grid.line(row) - line)));
            text.append(String.join(",", grid.row(row)));
            line = grid.line(row);
        }
        byte[] bytes = text.append('\n').toString().getBytes(StandardCharsets.UTF_8);
        return read(grid.name, bytes, StandardCharsets.UTF_8, options, assumptions);
    }

    private static BufferedReader open(byte[] bytes, Charset charset) throws IOException {
        var reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    private static void refuseOtherFormats(String file, String start) {
        String head = start.substring(0, Math.min(start.length(), 400)).toLowerCase(Locale.ROOT);
        if (start.isEmpty()) {
            throw new InputException(file + " is empty. Download or export it again.");
        }
        if (head.startsWith("<")
                && (head.contains("<html")
                        || head.contains("<!doctype")
                        || head.contains("<table")
                        || head.contains("<?xml")
                        || head.contains("</"))) {
            throw new InputException(file + markup(start.toLowerCase(Locale.ROOT)));
        }
        if (head.startsWith("{") || head.startsWith("[{") || head.startsWith("[[") || head.startsWith("[\n")) {
            throw new InputException(
                    file + " is JSON, not a table. It begins " + CellText.quote(start) + ". Download it as CSV.");
        }
        if (head.startsWith("version https://git-lfs")) {
            throw new InputException(file + " is a Git LFS pointer, not the data. Run `git lfs pull`.");
        }
        if (start.indexOf(0) >= 0) {
            throw new InputException(
                    file
                            + " is not text, or is UTF-16 without a byte-order mark. For that, set `encoding` to UTF-16LE or UTF-16BE. Otherwise export it as CSV or .xlsx.");
        }
    }

    /** Many sites hand out a table in markup under the name of a workbook. */
    private static String markup(String text) {
        String resave = " Open it in a spreadsheet, and save it as .xlsx or CSV.";
        if (text.contains("<workbook") || text.contains("<office:document")) {
            return " is a workbook in XML, which is not read." + resave;
        }
        if (text.contains("<table")) {
            return " is a web page with a table, which is not read." + resave;
        }
        return text.contains("<html") || text.contains("<!doctype html")
                ? " is a web page without a table. The download may have failed: fetch it again."
                : " is XML, not a table. Download it as CSV.";
    }

    private static char chosen(String file, String separator) {
        char c = switch (separator) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "none" -> NONE;
            default -> separator.length() == 1 ? separator.charAt(0) : '"';
        };
        if (c == '"' || c == '\n' || c == '\r') {
            throw new InputException(file + ": `separator` must be one character, or tab, space or none, not "
                    + CellText.quote(separator) + ".");
        }
        return c;
    }

    private static String describe(char separator) {
        return switch (separator) {
            case '\t' -> "tabs";
            case ' ' -> "spaces";
            case ';' -> "semicolons";
            default -> CellText.quote(String.valueOf(separator));
        };
    }

    /** The separator that leaves most digits inside dates and numbers. */
    private static char detect(List<String> lines) {
        char best = NONE;
        double bestScore = 0;
        for (char separator : "\t;|, ~^:".toCharArray()) {
            double score = 0;
            for (int i = 0; i < lines.size(); i += 1 + lines.size() / JUDGED_LINES) {
                score += legibility(lines.get(i), separator);
            }
            score *= separator == ' ' || separator == ':' ? WEAK_SEPARATOR : 1;
            // Under the header "date,x", the spaces of "1990 Winter,3" part nothing.
            boolean headerDecides = separator == ' '
                    && bestScore > 1
                    && lines.get(0).indexOf(best) > 0
                    && lines.get(0).indexOf(' ') < 0;
            if (score > CLEAR_LEAD * bestScore && !headerDecides) {
                best = separator;
                bestScore = score;
            }
        }
        // One column of numbers such as 1,5 or 1 500, under a header of one cell.
        if ((best == ',' && lines.get(0).indexOf(best) < 0) || best == ' ') {
            if (lines.size() > 1
                    && lines.stream()
                            .skip(1)
                            .allMatch(line ->
                                    NumberParser.isNumber(line.strip()) || NumberParser.isMissing(line.strip()))) {
                return NONE;
            }
        }
        return best;
    }

    private static double legibility(String line, char separator) {
        if (line.indexOf(separator) < 0) {
            return 0;
        }
        List<String> cells = cellsOf(line, separator);
        int legible = 0;
        for (String cell : cells) {
            legible += NumberParser.isNumber(cell) || DateText.parse(cell) != null || DateText.time(cell) >= 0
                    ? CellText.digits(cell)
                    : 0;
        }
        return cells.size() < 2 ? 0 : 0.001 + legible / (CellText.digits(line) + 0.001);
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                // This makes null of the nothing between two spaces, and leaves "" an empty cell.
                .setQuoteMode(separator == ' ' ? QuoteMode.ALL_NON_NULL : QuoteMode.MINIMAL)
                .get();
    }

    static List<String> cellsOf(String line, char separator) {
        try (CSVParser parser = CSVParser.parse(separator == ' ' ? line.replace('\t', ' ') : line, format(separator))) {
            return parser.stream()
                    .flatMap(record -> cellsOf(record, separator).stream())
                    .map(CellText::trim)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Several spaces count as one separator, and the time of day stays with its date. */
    private static List<String> cellsOf(CSVRecord record, char separator) {
        if (separator != ' ') {
            return Arrays.asList(record.values());
        }
        List<String> cells = new ArrayList<>();
        for (String cell : record.values()) {
            if (cell == null || (!cell.isEmpty() && CellText.trim(cell).isEmpty())) {
                continue;
            }
            int last = cells.size() - 1;
            if (last >= 0 && DateText.time(cell) >= 0 && DateText.parse(cells.get(last)) != null) {
                cells.set(last, cells.get(last) + " " + cell);
            } else {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** Looks for quotes, and refuses a line or a quoted cell too long to hold. */
    private static Dialect survey(String file, Reader reader, char separator) throws IOException {
        char[] buffer = new char[1 << 14];
        boolean quoted = false;
        int length = 0;
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            for (int i = 0; i < count; i++) {
                quoted |= buffer[i] == '"';
                length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
                Limits.require(file, length, Limits.LINE_CHARACTERS, "characters in a line");
            }
        }
        return new Dialect(separator, quoted, length == 0);
    }

    /** Returns how many lines there were to skip. */
    private static int skip(BufferedReader reader, int skip, Grid grid) throws IOException {
        int skipped = 0;
        for (; skipped < skip; skipped++) {
            String line = reader.readLine();
            if (line == null) {
                break;
            }
            grid.skip(line);
        }
        return skipped;
    }

    private static void split(Reader reader, char separator, int skipped, Grid grid) throws IOException {
        RecordReader bounded = new RecordReader(reader, grid, skipped + 1, separator == ' ');
        try (CSVParser parser = format(separator).parse(bounded)) {
            for (CSVRecord record : parser) {
                List<String> cells = cellsOf(record, separator);
                for (String cell : cells) {
                    // A header may wrap, but a stray quote must not swallow rows.
                    if ((cell.contains("\n") || cell.contains("\r")) && swallowsRows(cell, separator)) {
                        throw bounded.unclosed();
                    }
                }
                add(cells, bounded.line, grid);
                bounded.startRecord(skipped + (int) parser.getCurrentLineNumber() + 1);
            }
        }
    }

    private static boolean swallowsRows(String cell, char separator) {
        return cell.lines()
                .skip(1)
                .anyMatch(line -> legibility(line, separator) > 0.5 && CellText.digits(line) > line.length() / 2);
    }

    /** Stops the parser from gathering the rest of a large file into one cell, and lets tabs pass for spaces. */
    private static final class RecordReader extends FilterReader {
        private final Grid grid;
        private final boolean tabsAreSpaces;
        private int line;
        private long length;

        RecordReader(Reader in, Grid grid, int line, boolean tabsAreSpaces) {
            super(in);
            this.tabsAreSpaces = tabsAreSpaces;
            this.grid = grid;
            this.line = line;
        }

        void startRecord(int firstLine) {
            line = firstLine;
            length = 0;
        }

        InputException unclosed() {
            return new InputException(grid.name + ", line " + line
                    + ": a quotation mark is not closed on this line. Close or remove it.");
        }

        @Override
        public int read(char[] buffer, int offset, int count) throws IOException {
            length += count;
            if (length > 2L * Limits.LINE_CHARACTERS) {
                throw unclosed();
            }
            int read = super.read(buffer, offset, count);
            for (int i = offset; tabsAreSpaces && i < offset + read; i++) {
                buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
            }
            return read;
        }
    }

    private static void add(List<String> cells, int line, Grid grid) {
        for (String any : cells) {
            if (!CellText.trim(any).isEmpty()) {
                for (String cell : cells) {
                    grid.add(cell);
                }
                grid.endRow(line);
                return;
            }
        }
        grid.addEmptyRow(line, cells.size());
    }
}
