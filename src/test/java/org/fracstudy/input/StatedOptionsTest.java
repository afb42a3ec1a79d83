package org.fracstudy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fracstudy.input.Samples.dates;
import static org.fracstudy.input.Samples.options;
import static org.fracstudy.input.Samples.row;
import static org.fracstudy.input.Samples.table;
import static org.fracstudy.input.Samples.workbook;

import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fracstudy.InputException;
import org.fracstudy.input.ReadOptions.BadRows;
import org.fracstudy.input.ReadOptions.DateNumbers;
import org.fracstudy.input.ReadOptions.DateOrder;
import org.fracstudy.input.ReadOptions.Decimal;
import org.fracstudy.input.ReadOptions.Intraday;
import org.fracstudy.input.ReadOptions.RowOrder;
import org.junit.jupiter.api.Test;

/** Stating what the reader would have guessed changes neither a table nor a refusal. */
class StatedOptionsTest {
    private static final String UNIX = "unix";
    private static final String SERIAL = "serial";
    private static final String UNDATED = "none";
    private static final Map<String, DateOrder> ORDERS = Map.of(
            "dd.MM.yyyy",
            DateOrder.DAY_FIRST,
            "d/M/yy",
            DateOrder.DAY_FIRST,
            "dd-MMM-yy",
            DateOrder.DAY_FIRST,
            "M/d/yyyy",
            DateOrder.MONTH_FIRST,
            "yy/MM/dd",
            DateOrder.YEAR_FIRST,
            "yyyy-MM-dd",
            DateOrder.YEAR_FIRST,
            "yyyyMMdd",
            DateOrder.YEAR_FIRST,
            "yyyyMM",
            DateOrder.YEAR_FIRST,
            UNIX,
            DateOrder.YEAR_FIRST,
            UNDATED,
            DateOrder.DAY_FIRST);

    /** A file, and the true value of each option, by the name of its component. */
    private record Written(byte[] bytes, Map<String, Object> truth) {}

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Written generate(Random random) {
        String pattern =
                random.nextInt(10) == 0 ? SERIAL : pick(random, new TreeSet<>(ORDERS.keySet()).toArray(String[]::new));
        boolean dated = !pattern.equals(UNDATED);
        boolean header = random.nextInt(6) > 0 || !dated || pattern.equals(SERIAL);
        boolean tickers = header && dated && random.nextInt(3) == 0;
        boolean preamble = header && random.nextBoolean();
        Decimal decimal = pick(random, Decimal.values());
        // Three decimals can pass for a group of thousands.
        String digits = pick(random, "%.2f", "%.3f");
        String missing = preamble ? "-999" : "NA";
        String[] prices =
                pick(random, new String[] {"High", "Low"}, new String[] {"Höchstkurs", "Tiefstkurs"}, new String[] {
                    "<HIGH>", "<LOW>"
                });
        int high = 1 + (dated ? 1 : 0) + (tickers ? 1 : 0);

        List<List<String>> rows = new ArrayList<>();
        if (preamble) {
            rows.add(List.of("Prices from an exchange"));
            rows.add(List.of("Missing values are shown as -999"));
        }
        if (header) {
            rows.add(cells(dated ? "Date" : "", tickers ? "Ticker" : "", prices[0], prices[1]));
        }
        LocalDate start = LocalDate.of(2001, 1, 1).plusDays(random.nextInt(5000));
        for (int t = 0; t < 70; t++) {
            for (String ticker : tickers ? List.of("AA", "BB") : List.of("")) {
                double low = 12 + random.nextDouble();
                char mark = decimal == Decimal.POINT ? '.' : ',';
                rows.add(cells(
                        date(pattern, start, t),
                        ticker,
                        t == 30
                                ? missing
                                : String.format(Locale.ROOT, digits, low + 1).replace('.', mark),
                        String.format(Locale.ROOT, digits, low).replace('.', mark)));
            }
        }

        Map<String, Object> truth = new LinkedHashMap<>();
        truth.put("decimal", decimal);
        truth.put("dateOrder", ORDERS.getOrDefault(pattern, DateOrder.YEAR_FIRST));
        truth.put("dateColumn", dated ? pick(random, "1", "A", header ? "Date" : "column1") : "none");
        truth.put("tickerColumn", tickers ? pick(random, "2", "Ticker") : "none");
        truth.put("table", 1);
        truth.put("where", Map.of());
        if (pattern.equals(SERIAL)) {
            truth.put("dateNumbers", DateNumbers.SPREADSHEET_DAYS);
        }
        truth.put("skipLines", preamble ? 2 : 0);
        truth.put("headerRows", header ? 1 : 0);
        truth.put("columns", header ? Map.of("high", prices[0], "low", "" + (high + 1)) : Map.of());
        truth.put("missing", List.of(missing));
        truth.put("badRows", BadRows.STOP);
        truth.put("rowOrder", RowOrder.OLDEST_FIRST);
        truth.put("earliestYear", 1940);
        truth.put("timeZone", pick(random, "UTC", "Etc/UTC"));
        truth.put("intraday", Intraday.STOP);
        return new Written(random.nextInt(8) == 0 ? book(rows, truth) : text(rows, truth, random), truth);
    }

    private static List<String> cells(String... cells) {
        return Stream.of(cells).filter(cell -> !cell.isEmpty()).toList();
    }

    private static String date(String pattern, LocalDate start, int t) {
        return switch (pattern) {
            case UNDATED -> "";
            case SERIAL -> Long.toString(start.toEpochDay() + t + 25_569);
            case UNIX -> Long.toString(86_400 * (start.toEpochDay() + t));
            default ->
                DateTimeFormatter.ofPattern(pattern, Locale.US)
                        .format(pattern.equals("yyyyMM") ? start.plusMonths(t) : start.plusDays(t));
        };
    }

    private static byte[] book(List<List<String>> rows, Map<String, Object> truth) {
        truth.put("sheet", "S2");
        String sheet = IntStream.range(0, rows.size())
                .mapToObj(i -> row(
                        i + 1,
                        rows.get(i).stream()
                                .map(cell -> cell.replace("<", "&lt;"))
                                .toArray()))
                .collect(Collectors.joining());
        return workbook(false, row(1, "Notes"), sheet);
    }

    private static byte[] text(List<List<String>> rows, Map<String, Object> truth, Random random) {
        String separator = pick(random, ",", ",", ";", "\t", " ");
        boolean quoteAll = random.nextBoolean();
        String text = rows.stream()
                .map(row -> row.stream()
                                .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                                .collect(Collectors.joining(separator))
                        + "\n")
                .collect(Collectors.joining());
        String encoding = pick(random, "UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252");
        truth.put("separator", separator);
        truth.put("encoding", encoding);
        byte[] bytes = text.getBytes(Charset.forName(encoding));
        if (random.nextInt(8) > 0) {
            return bytes;
        }
        truth.put("member", "prices.csv");
        return Samples.archive(Map.of("prices.csv", bytes, "readme.txt", new byte[1]));
    }

    /** Everything that a study could see of a file, or the refusal. */
    private static String outcome(byte[] bytes, Map<String, Object> stated) {
        Object[] pairs = stated.entrySet().stream()
                .flatMap(each -> Stream.of(each.getKey(), each.getValue()))
                .toArray();
        try {
            DataFile file = DataFile.read("x", bytes, options(pairs));
            var seen = new StringBuilder(file.tickers().toString());
            DataTable table =
                    file.table(file.tickers().isEmpty() ? null : file.tickers().get(0));
            table = table.checked(Set.copyOf(table.names()));
            for (String name : table.names()) {
                seen.append(name).append(Arrays.toString(table.column(name)));
            }
            return seen
                    + Arrays.toString(table.days())
                    + table.dropped()
                    + table.warnings(Integer.MIN_VALUE, Integer.MAX_VALUE);
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    @Property(tries = 120, seed = "4")
    void anyOfTheTrueOptionsChangeNothing(@ForAll long seed) {
        var random = new Random(seed);
        Written file = generate(random);
        String guessed = outcome(file.bytes(), Map.of());
        // What a refusal asks for was not guessed, and is all that can cure it.
        if (guessed.contains("Set `decimal`")) {
            assertThat(outcome(file.bytes(), file.truth())).startsWith("[");
            file.truth().remove("decimal");
        } else {
            assertThat(guessed).startsWith("[");
        }
        Map<String, Object> some = new LinkedHashMap<>();
        file.truth().forEach((key, value) -> {
            assertThat(outcome(file.bytes(), Map.of(key, value)))
                    .as(key + " of " + file.truth())
                    .isEqualTo(guessed);
            if (random.nextBoolean()) {
                some.put(key, value);
            }
        });
        assertThat(outcome(file.bytes(), some)).as(some.toString()).isEqualTo(guessed);
        assertThat(outcome(file.bytes(), file.truth()))
                .as(file.truth().toString())
                .isEqualTo(guessed);
    }

    @Test
    void thePropertyStatesEveryOption() {
        var random = new Random(1);
        assertThat(Stream.generate(() -> generate(random))
                        .limit(50)
                        .flatMap(file -> file.truth().keySet().stream())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Stream.of(ReadOptions.class.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList());
    }

    @Test
    void aStatedOrderOfDatesDoesNotSettleTheDecimalMark() {
        String text = "Date,High,Low\n\"13.01.2020\",\"12.346\",\"12.264\"\n\"14.01.2020\",\"12.353\",\"12.269\"\n";
        assertThatThrownBy(() -> table(text, "dateOrder", DateOrder.DAY_FIRST)).hasMessageContaining("Set `decimal`");
        // Nor does it raise a doubt where the dates have no order to choose.
        assertThat(table(text.replaceAll("(\\d\\d).01.2020", "2020-01-$1"), "dateOrder", DateOrder.DAY_FIRST)
                        .column("high"))
                .containsExactly(12.346, 12.353);
    }

    @Test
    void anOrderOfDatesStillMakesDaysOfAFewSixDigitNumbers() {
        assertThat(dates(table("date,x\n200106,1\n200107,2\n200108,3\n", "dateOrder", DateOrder.YEAR_FIRST)))
                .containsExactly("2020-01-06", "2020-01-07", "2020-01-08");
    }
}
