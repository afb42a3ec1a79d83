package org.fracstudy.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fracstudy.InputException;
import org.fracstudy.input.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A flag for each key of {@link ReadOptions}, so that a reading can be tried before it goes into a config. */
final class ReadFlags {
    @Option(names = "--encoding", paramLabel = "NAME", description = "Character set, such as windows-1250.")
    private @Nullable String encoding;

    @Option(names = "--separator", paramLabel = "CHAR", description = "One character, tab, space or none.")
    private @Nullable String separator;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    private @Nullable String decimal;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "day-first, month-first or year-first.")
    private @Nullable String dateOrder;

    @Option(
            names = "--date-numbers",
            paramLabel = "COUNT",
            description = "years, spreadsheet-days, stata-days, stata-weeks, stata-months or stata-quarters.")
    private @Nullable String dateNumbers;

    @Option(names = "--date-column", paramLabel = "COL", description = "A header, number or letter, or none.")
    private @Nullable String dateColumn;

    @Option(names = "--ticker-column", paramLabel = "COL", description = "A header, number or letter, or none.")
    private @Nullable String tickerColumn;

    @Option(
            names = "--where",
            paramLabel = "COL=VALUE",
            description = "Keep only such rows, as in geo=France or geo=France,Spain. May be repeated.")
    private List<String> where = new ArrayList<>();

    @Option(names = "--member", paramLabel = "NAME", description = "The file to read from a zip archive.")
    private @Nullable String member;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet, by name or number.")
    private @Nullable String sheet;

    @Option(names = "--table", paramLabel = "N", description = "Which of several tables, from 1.")
    private @Nullable Integer table;

    @Option(names = "--skip-lines", paramLabel = "N", description = "Lines to ignore at the top.")
    private int skipLines;

    @Option(names = "--header-rows", paramLabel = "N", description = "Rows of header above the data.")
    private @Nullable Integer headerRows;

    @Option(
            names = "--columns",
            paramLabel = "NAME=COL",
            description = "Name a column, as in high=Max. May be repeated.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--missing", paramLabel = "MARK", description = "A mark of missing values. May be repeated.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--bad-rows", paramLabel = "POLICY", description = "stop (the default) or drop.")
    private String badRows = "stop";

    @Option(
            names = "--row-order",
            paramLabel = "ORDER",
            description = "Without dates: oldest-first (the default) or newest-first.")
    private String rowOrder = "oldest-first";

    @Option(names = "--earliest-year", paramLabel = "YEAR", description = "The earliest meaning of a two-digit year.")
    private @Nullable Integer earliestYear;

    @Option(names = "--time-zone", paramLabel = "ZONE", description = "The zone in which times become dates.")
    private String timeZone = ReadOptions.DEFAULTS.timeZone();

    @Option(
            names = "--intraday",
            paramLabel = "POLICY",
            description = "stop (the default), or daily to combine the rows of a day.")
    private String intraday = "stop";

    ReadOptions options() {
        return new ReadOptions(
                encoding,
                separator,
                decimal == null ? null : choice("--decimal", decimal, ReadOptions.Decimal.values()),
                dateOrder == null ? null : choice("--date-order", dateOrder, ReadOptions.DateOrder.values()),
                dateNumbers == null ? null : choice("--date-numbers", dateNumbers, ReadOptions.DateNumbers.values()),
                dateColumn,
                tickerColumn,
                conditions(),
                member,
                sheet,
                table,
                skipLines,
                headerRows,
                columns,
                missing,
                choice("--bad-rows", badRows, ReadOptions.BadRows.values()),
                choice("--row-order", rowOrder, ReadOptions.RowOrder.values()),
                earliestYear,
                timeZone,
                choice("--intraday", intraday, ReadOptions.Intraday.values()));
    }

    /** A column that is named twice may have either value. */
    private Map<String, List<String>> conditions() {
        var conditions = new LinkedHashMap<String, List<String>>();
        for (String condition : where) {
            int sign = condition.indexOf('=');
            if (sign < 1) {
                throw new InputException(
                        "--where takes a column and a value, as in geo=France, not \"" + condition + "\".");
            }
            conditions
                    .computeIfAbsent(condition.substring(0, sign), column -> new ArrayList<>())
                    .add(condition.substring(sign + 1));
        }
        return conditions;
    }

    private static <E extends Enum<E>> E choice(String flag, String value, E[] choices) {
        List<String> names = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        if (!names.contains(value)) {
            throw new InputException(flag + " must be " + String.join(" or ", names) + ", not \"" + value + "\".");
        }
        return choices[names.indexOf(value)];
    }
}
