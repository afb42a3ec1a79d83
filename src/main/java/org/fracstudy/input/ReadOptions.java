package org.fracstudy.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.InputException;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** Settles the guesses of the reader. What is null is decided from the file. */
public record ReadOptions(
        @Option(doc = "Character set of a text file, such as UTF-8, windows-1250, Shift_JIS or GBK.") @Nullable
        String encoding,

        @Option(doc = "What separates cells: one character, or `tab`, `space` or `none`.") @Nullable
        String separator,

        @Option(doc = "The decimal mark. The other mark may group thousands.") @Nullable
        Decimal decimal,

        @Option(doc = "Order of day, month and year in dates such as 01/02/03.") @Nullable
        DateOrder dateOrder,

        @Option(doc = "What dates written as plain numbers count.") @Nullable
        DateNumbers dateNumbers,

        @Option(doc = "The column of dates, by header, number or letter; `none` reads the file without dates.")
        @Nullable
        String dateColumn,

        @Option(doc = "The column of tickers, by header, number or letter; `none` reads the file as one table.")
        @Nullable
        String tickerColumn,

        @Option(
                doc = "Keeps the rows that have these values: from a header, number or letter to a value or "
                        + "a list of values.",
                fallback = "{}")
        Map<String, List<String>> where,

        @Option(doc = "The file to read from a zip archive that holds several.") @Nullable
        String member,

        @Option(doc = "The sheet of a workbook, by name or number.") @Nullable
        String sheet,

        @Option(doc = "Which table to read if there are several, from 1.", min = 1) @Nullable
        Integer table,

        @Option(doc = "Lines to ignore at the top of the file or sheet.", fallback = "0", min = 0)
        int skipLines,

        @Option(doc = "How many rows just above the data make up the header; 0 for none.", min = 0, max = 100) @Nullable
        Integer headerRows,

        @Option(
                doc = "Names for columns: from a role (open, high, low, close, adjusted, volume) or a name of your own"
                        + " to a header, a column number or a column letter.",
                fallback = "{}")
        Map<String, String> columns,

        @Option(doc = "Marks of a missing value besides the usual ones, such as -99.99.", fallback = "[]")
        List<String> missing,

        @Option(doc = "Whether a faulty row stops the run, or is dropped and listed.", fallback = "stop")
        BadRows badRows,

        @Option(doc = "Order of the rows in a file without dates.", fallback = "oldest-first")
        RowOrder rowOrder,

        @Option(
                doc = "The earliest year that a two-digit year can mean: with 1920, 25 is 1925 and 19 is 2019.",
                min = 1000,
                max = 9900)
        @Nullable
        Integer earliestYear,

        @Option(
                doc = "The zone in which Unix times and times with a zone become dates, such as Asia/Tokyo. "
                        + "With UTC, written dates stay as they are.",
                fallback = "UTC")
        String timeZone,

        @Option(
                doc = "Whether several times on one day stop the run, or are combined into daily bars.",
                fallback = "stop")
        Intraday intraday) {

    public static final ReadOptions DEFAULTS = new ReadOptions(
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            Map.of(),
            null,
            null,
            null,
            0,
            null,
            Map.of(),
            List.of(),
            BadRows.STOP,
            RowOrder.OLDEST_FIRST,
            null,
            "UTC",
            Intraday.STOP);

    public ReadOptions {
        if (skipLines < 0 || (headerRows != null && (headerRows < 0 || headerRows > 100))) {
            throw new InputException("`skip-lines` cannot be negative, and `header-rows` must be from 0 to 100.");
        }
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        missing = List.copyOf(missing);
        where = Collections.unmodifiableMap(new LinkedHashMap<>(where));
    }

    public ReadOptions withEncoding(String name) {
        return new ReadOptions(
                name,
                separator,
                decimal,
                dateOrder,
                dateNumbers,
                dateColumn,
                tickerColumn,
                where,
                member,
                sheet,
                table,
                skipLines,
                headerRows,
                columns,
                missing,
                badRows,
                rowOrder,
                earliestYear,
                timeZone,
                intraday);
    }

    public enum Decimal {
        POINT,
        COMMA
    }

    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    /** Spreadsheets count days from 1900, and Stata counts periods from 1960. */
    public enum DateNumbers {
        YEARS,
        SPREADSHEET_DAYS,
        STATA_DAYS,
        STATA_WEEKS,
        STATA_MONTHS,
        STATA_QUARTERS
    }

    public enum BadRows {
        STOP,
        DROP
    }

    public enum RowOrder {
        OLDEST_FIRST,
        NEWEST_FIRST
    }

    public enum Intraday {
        STOP,
        DAILY
    }
}
