package org.fracstudy.study.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.io.output.ByteArrayOutputStream;
import org.fracstudy.analysis.exhibit.Numbers;

/** A CSV file in UTF-8, none of whose fields is a formula to a spreadsheet. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@＝＋－＠]");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** Not shared, since a format locks itself to print, and files are written in parallel. */
    private final CSVFormat format =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private final StringBuilder out = new StringBuilder();

    /** The earlier rows. A builder that held a long file would need several times its room. */
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();

    /** Some fields of text, and then numbers, which need no quotes and no guard. */
    public void row(List<String> fields, double... numbers) {
        try {
            for (int i = 0; i < fields.size(); i++) {
                String field = fields.get(i);
                if (field.isEmpty() && fields.size() + numbers.length > 1) {
                    out.append(i == 0 ? "" : ",");
                } else {
                    format.print(guarded(field), out, i == 0);
                }
            }
            for (double number : numbers) {
                out.append(',').append(Numbers.exact(number));
            }
            format.println(out);
            written.write(out.toString().getBytes(StandardCharsets.UTF_8));
            out.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An apostrophe goes before anything that a spreadsheet would take for a formula. */
    public static String guarded(String text) {
        if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0))) {
            return text;
        }
        return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    /** The text that a field stands for. */
    public static String unguarded(String field) {
        return field.startsWith("'") && guarded(field.substring(1)).equals(field) ? field.substring(1) : field;
    }

    public byte[] bytes() {
        return written.toByteArray();
    }
}
