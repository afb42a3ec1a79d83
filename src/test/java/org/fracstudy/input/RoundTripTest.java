package org.fracstudy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fracstudy.input.Samples.options;
import static org.fracstudy.input.Samples.row;
import static org.fracstudy.input.Samples.workbook;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fracstudy.InputException;
import org.fracstudy.input.ReadOptions.BadRows;
import org.fracstudy.input.ReadOptions.Intraday;
import org.fracstudy.input.text.NumberParser;

/** Generated tables survive every dialect, and damaged ones end in nothing worse than a message. */
class RoundTripTest {
    /** Headers, and a code page that can hold them. */
    private static final String[][] LANGUAGES = {
        {"Date,High,Low", "windows-1252"},
        {"Datum,Höchstkurs,Tiefstkurs", "windows-1252"},
        {"Séance,Plus Haut,Plus Bas", "windows-1252"},
        {"Fecha,Máximo,Mínimo", "windows-1252"},
        {"Data,Massimo,Minimo", "windows-1252"},
        {"Data,Najwyższy,Najniższy", "windows-1250"},
        {"Datum,Nejvyšší,Nejnižší", "windows-1250"},
        {"日期,最高价,最低价", "GBK"},
        {"日付,高値,安値", "Shift_JIS"},
        {"Дата,Макс.,Мин.", "windows-1251"}
    };

    private static final String[] DATES = {
        "yyyy-MM-dd",
        "dd.MM.yyyy",
        "M/d/yyyy",
        "d/M/yy",
        "MM/dd/yy",
        "yy/MM/dd",
        "yyyyMMdd",
        "MMM d, yyyy",
        "dd-MMM-yy",
        "yyyy/M/d",
        "EEEE, d MMMM yyyy",
        "yyyy-MM-dd'T23:00:00-05:00'",
        "M/d/yyyy '4:00 PM'"
    };

    private record Sample(byte[] bytes, ReadOptions options, int[] days, double[] high, double[] low) {}

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Sample generate(Random random) {
        int size = 70 + random.nextInt(30);
        int[] days = new int[size];
        double[] high = new double[size];
        double[] low = new double[size];
        String[] language = pick(random, LANGUAGES);
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(pick(random, DATES), Locale.US);
        String marks = pick(random, ".,", ",.", ", ", ".'");
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
        symbols.setDecimalSeparator(marks.charAt(0));
        symbols.setGroupingSeparator(marks.charAt(1));
        DecimalFormat numbers = new DecimalFormat(pick(random, "0.00", "#,##0.00", "$#,##0.##", "0.0000"), symbols);
        String missing = pick(random, "", "null", "NA", "-", ".", "#N/A");
        int cents = pick(random, 500, 100_000, 12_000_000);
        int day = random.nextInt(20_000) - 3000;
        List<Object[]> rows = new ArrayList<>();
        for (int t = 0; t < size; t++) {
            day += pick(random, 1, 1, 1, 1, 3);
            days[t] = day;
            int bottom = cents + random.nextInt(cents / 10);
            boolean holiday = random.nextInt(20) == 0;
            low[t] = holiday ? Double.NaN : bottom / 100.0;
            high[t] = holiday ? Double.NaN : (bottom + random.nextInt(cents / 10)) / 100.0;
            rows.add(new Object[] {LocalDate.ofEpochDay(day), holiday ? missing : high[t], holiday ? missing : low[t]});
        }
        if (random.nextBoolean()) {
            Collections.reverse(rows);
        }
        rows.add(0, language[0].split(","));
        if (random.nextBoolean()) {
            rows.add(0, new Object[] {"Daily prices, as of 2024"});
            rows.add(new Object[] {"Source: an exchange"});
        }
        if (random.nextInt(10) == 0) {
            String sheet = IntStream.range(0, rows.size())
                    .mapToObj(i -> row(i + 1, rows.get(i)))
                    .collect(Collectors.joining());
            return new Sample(workbook(false, sheet), ReadOptions.DEFAULTS, days, high, low);
        }
        String separator = pick(random, ",", ";", "\t", "|");
        String end = pick(random, "\n", "\r\n", "\r", "\n\n");
        boolean quoteAll = random.nextBoolean();
        StringBuilder text = new StringBuilder(random.nextInt(8) == 0 ? "sep=" + separator + end : "");
        for (Object[] row : rows) {
            text.append(Arrays.stream(row)
                            .map(cell -> cell instanceof LocalDate date
                                    ? dates.format(date)
                                    : cell instanceof Double ? numbers.format(cell) : cell.toString())
                            .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                            .collect(Collectors.joining(separator)))
                    .append(end);
        }
        String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", language[1], language[1]);
        String mark = charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
        boolean untold = charset.equals("windows-1250") || (charset.startsWith("UTF-16") && mark.isEmpty());
        return new Sample(
                (mark + text).getBytes(Charset.forName(charset)),
                untold ? Samples.options("encoding", charset) : ReadOptions.DEFAULTS,
                days,
                high,
                low);
    }

    @Property(tries = 400, seed = "1")
    void tablesSurviveEveryDialect(@ForAll long seed) {
        Sample sample = generate(new Random(seed));
        DataTable table =
                DataFile.read("x", sample.bytes(), sample.options()).table(null).checked(Set.of("high", "low"));
        assertThat(table.days()).isEqualTo(sample.days());
        assertThat(table.column("high")).isEqualTo(sample.high());
        assertThat(table.column("low")).isEqualTo(sample.low());
        assertThat(table.dropped()).isEmpty();
    }

    @Property(tries = 2000, seed = "2")
    void numbersAreRoundedAsTheJdkRoundsThem(@ForAll long seed) {
        Random random = new Random(seed);
        String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(20))
                .toPlainString();
        assertThat(NumberParser.parse(text.replace('.', ','), ',')).isEqualTo(Double.parseDouble(text));
    }

    @Property(tries = 1200, seed = "3")
    void damageEndsInATableOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = generate(random).bytes();
        bytes = Arrays.copyOf(bytes, random.nextBoolean() ? bytes.length : 1 + random.nextInt(200));
        byte[] awkward = "\n\n\r\t\"\",,;;..::--/ eE0019QTM(%'".getBytes(StandardCharsets.US_ASCII);
        for (int edits = pick(random, 1, 3, 10, 100); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(20) == 0 ? (byte) random.nextInt() : awkward[random.nextInt(awkward.length)];
        }
        Object[] key = pick(
                random,
                new Object[] {"skipLines", random.nextInt(4)},
                new Object[] {"headerRows", random.nextInt(4)},
                new Object[] {"dateColumn", pick(random, "none", "1", "2")},
                new Object[] {"tickerColumn", pick(random, "1", "3")},
                new Object[] {"separator", pick(random, "space", "none", ",")},
                new Object[] {"intraday", Intraday.DAILY});
        try {
            DataFile file =
                    DataFile.read("damaged", bytes, options("badRows", pick(random, BadRows.values()), key[0], key[1]));
            DataTable table =
                    file.table(file.tickers().isEmpty() ? null : file.tickers().get(0));
            table = table.checked(Set.copyOf(table.names()));
            assertThat(table.days()).isSorted().doesNotHaveDuplicates();
            assertThat(table.warnings(Integer.MIN_VALUE, Integer.MAX_VALUE)).allMatch(warning -> warning.endsWith("."));
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith("damaged").doesNotContain("Exception");
        }
    }
}
