package org.fracstudy.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fracstudy.InputException;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.files.InputFile;

/**
 * A number as a paper prints it, such as "0.302", "0.3169e-4" or "&lt;0.001".
 *
 * @param source where the paper prints it
 */
public record PrintedNumber(Key key, String printed, String source) {
    private static final Pattern NUMBER =
            Pattern.compile("[<>]? ?[-+]?(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][-+]?\\d{1,2})?");

    static List<PrintedNumber> read(InputFile file, Mistakes mistakes) {
        var numbers = new ArrayList<PrintedNumber>();
        try {
            List<KeyedCsv.Row> rows = KeyedCsv.read(file.origin(), file.bytes(), "printed");
            if (rows.isEmpty()) {
                throw new InputException(file.origin() + " has no printed numbers. Add some, or remove 'published'.");
            }
            for (KeyedCsv.Row row : rows) {
                String printed = row.value().replace('−', '-').replace(',', '.');
                if (NUMBER.matcher(printed).matches()) {
                    numbers.add(new PrintedNumber(
                            row.key(),
                            printed,
                            row.rest().isEmpty() ? "" : row.rest().get(0)));
                } else {
                    mistakes.add(new InputException(file.origin() + ", line " + row.line() + ": '" + row.value()
                            + "' is not a printed number. Write it like 0.302, 3.2e-5 or <0.001."));
                }
            }
        } catch (InputException e) {
            mistakes.add(e);
        }
        return numbers;
    }

    /** A file of printed numbers without the columns after the source, which nothing reads. */
    public static byte[] withoutFurtherColumns(InputFile file) {
        List<KeyedCsv.Row> rows = KeyedCsv.read(file.origin(), file.bytes(), "printed");
        if (rows.stream().allMatch(row -> row.rest().size() <= 1)) {
            return file.bytes();
        }
        var csv = new KeyedCsv("printed", "source");
        rows.forEach(row -> csv.add(
                row.key(), row.value(), row.rest().isEmpty() ? "" : row.rest().get(0)));
        return csv.bytes();
    }

    /** −1 for "below", 1 for "above", 0 for a plain number. */
    public int side() {
        return printed.startsWith("<") ? -1 : printed.startsWith(">") ? 1 : 0;
    }

    /** The number, with the digits printed. */
    public BigDecimal number() {
        return new BigDecimal(printed.substring(Math.abs(side())).strip());
    }
}
