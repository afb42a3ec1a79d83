package org.fracstudy.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fracstudy.InputException;
import org.fracstudy.input.cells.Encoding;
import org.fracstudy.study.files.Csv;

/** CSV files whose rows start with a {@link Key}: results, replication checks and printed numbers. */
public final class KeyedCsv {
    private static final int KEY = Key.COLUMNS.size();

    private final Csv csv = new Csv();

    /** A row read: its key, the next column, and any after that. */
    public record Row(long line, Key key, String value, List<String> rest) {}

    /** Starts a file with the key columns and then these. */
    public KeyedCsv(String... columns) {
        add(Key.of(Key.COLUMNS), columns);
    }

    public void add(Key key, String... rest) {
        csv.row(Stream.concat(key.fields().stream(), Stream.of(rest)).toList());
    }

    public void add(Key key, double value) {
        csv.row(key.fields(), value);
    }

    public byte[] bytes() {
        return csv.bytes();
    }

    /** Reads a file whose seventh column has the given name, however a spreadsheet saved it. */
    public static List<Row> read(String file, byte[] bytes, String seventh) {
        String text = Encoding.text(file, bytes);
        String header = String.join(",", Key.COLUMNS) + "," + seventh;
        String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        char separator = first.contains(";") ? ';' : first.contains("\t") ? '\t' : ',';
        var rows = new ArrayList<Row>();
        try (CSVParser parser = CSVParser.parse(
                text, CSVFormat.DEFAULT.builder().setDelimiter(separator).get())) {
            boolean headed = false;
            for (CSVRecord record : parser) {
                List<String> fields = record.stream().map(String::strip).toList();
                long line = parser.getCurrentLineNumber();
                if (fields.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                if (fields.size() <= KEY
                        || (!headed && !header.equalsIgnoreCase(String.join(",", fields.subList(0, KEY + 1))))) {
                    throw new InputException(file + ", line " + line + ": the columns must be " + header + ".");
                }
                if (headed) {
                    Key key = Key.of(fields.stream().map(Csv::unguarded).toList());
                    rows.add(new Row(line, key, fields.get(KEY), fields.subList(KEY + 1, fields.size())));
                }
                headed = true;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + " is not valid CSV (" + e.getMessage() + "). Close the open quote.");
        }
        return rows;
    }
}
