package org.fracstudy.analysis.panel;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fracstudy.analysis.core.Spec;
import org.jspecify.annotations.Nullable;

/** A paper's rejection rates, from one of the built-in files of printed numbers. */
final class PrintedRates {
    private final List<CSVRecord> rows;

    private PrintedRates(List<CSVRecord> rows) {
        this.rows = rows;
    }

    /** The rates in a file, or none if there is no name. */
    static PrintedRates of(@Nullable String name) {
        if (name == null) {
            return new PrintedRates(List.of());
        }
        try (InputStream packed = name.matches("[\\w-]+\\.csv")
                ? PrintedRates.class.getResourceAsStream("/org/fracstudy/config/" + name)
                : null) {
            if (packed == null) {
                throw new IllegalArgumentException("'beside' must name a built-in file of printed numbers, and '" + name
                        + "' is none. Hold results against a file of your own with 'published'");
            }
            var format = CSVFormat.DEFAULT.builder().setHeader().get();
            return new PrintedRates(
                    CSVParser.parse(packed, StandardCharsets.UTF_8, format).getRecords());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(Spec spec) {
        return rowsOf(spec).findAny().isPresent();
    }

    /** The printed value of a rate. The file lists it under the rate of one series, which it is held against. */
    OptionalDouble find(Spec spec, String statistic) {
        return rowsOf(spec)
                .filter(row -> row.get("statistic").equals(RateCell.SERIES + statistic))
                .mapToDouble(row -> Double.parseDouble(row.get("printed")))
                .findFirst();
    }

    /** The rows of a design, under whatever name its entry has. */
    private Stream<CSVRecord> rowsOf(Spec spec) {
        return rows.stream().filter(row -> (" " + row.get("spec")).endsWith(" " + spec));
    }
}
