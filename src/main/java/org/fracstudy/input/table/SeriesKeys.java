package org.fracstudy.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.KeyValues;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;

/**
 * The series to which each row of a table belongs.
 *
 * @param labels the name of each series
 * @param owners for each row, a place in {@code labels}
 * @param telling the keys whose values make up the names
 * @param listed all keys by which a user could choose
 */
public record SeriesKeys(List<String> labels, int[] owners, List<KeyColumn> telling, List<KeyValues> listed) {
    /** No agency has more keys that vary, and each is tried against all the others. */
    public static final int MOST_KEYS = 24;

    /** Headers of remarks on single values, which vary within a series. */
    private static final Pattern REMARK =
            Pattern.compile("(?i).*(flag|status|footnote|comment|obs_conf|obs_com).*|notes?|symbol");

    /** Headers of the one column of values in an agency's table, where all others are keys or remarks. */
    private static final Set<String> VALUE_HEADERS =
            Set.of("value", "obsvalue", "obsvalueobservationvalue", "valeur", "valor", "wert");

    /** The series that the values of some keys make, named as in AUT.RENT. */
    public static SeriesKeys of(Grid grid, int rows, List<KeyColumn> telling, List<KeyColumn> listed) {
        var labels = new LinkedHashMap<String, Integer>();
        int[] owners = new int[rows];
        for (int place = 0; place < rows; place++) {
            List<String> values = new ArrayList<>();
            for (KeyColumn key : telling) {
                values.add(key.value(place).isEmpty() ? "_" : key.value(place));
            }
            owners[place] = labels.computeIfAbsent(String.join(".", values), label -> labels.size());
            if (labels.size() > Limits.TICKERS) {
                throw grid.error(String.format(
                        Locale.ROOT, "there are more than %,d series. Choose some with `where`.", Limits.TICKERS));
            }
        }
        return new SeriesKeys(List.copyOf(labels.keySet()), owners, telling, list(listed));
    }

    public static List<KeyValues> list(List<KeyColumn> keys) {
        return keys.stream().map(key -> new KeyValues(key.name(), key.values())).toList();
    }

    public static boolean isValue(Column column) {
        return isValue(column.name());
    }

    public static boolean isValue(String header) {
        return VALUE_HEADERS.contains(CellText.fold(header));
    }

    public static boolean isRemark(Column column) {
        return isRemark(column.name());
    }

    public static boolean isRemark(String header) {
        return REMARK.matcher(header).matches();
    }

    /**
     * Few keys that tell apart the rows of each time as well as all do. Numbers serve only where words are not enough.
     */
    public static List<KeyColumn> choose(List<KeyColumn> candidates, long[] times) {
        List<KeyColumn> words =
                fewest(candidates.stream().filter(key -> !key.isNumeric()).toList(), times);
        List<KeyColumn> numbers =
                fewest(candidates.stream().filter(KeyColumn::isNumeric).toList(), mixed(words, times));
        return Stream.concat(words.stream(), numbers.stream()).toList();
    }

    /** Takes the most telling key until no other tells more. Of a code and its name, the first is taken. */
    private static List<KeyColumn> fewest(List<KeyColumn> candidates, long[] times) {
        List<KeyColumn> chosen = new ArrayList<>();
        List<KeyColumn> open = new ArrayList<>(candidates);
        long[] mixed = times;
        int left = repeats(times);
        while (left > 0 && !open.isEmpty()) {
            KeyColumn best = null;
            int before = left;
            for (Iterator<KeyColumn> keys = open.iterator(); keys.hasNext() && left > 0; ) {
                KeyColumn key = keys.next();
                int repeats = repeats(key.mixedInto(mixed));
                if (repeats == before) {
                    keys.remove();
                } else if (repeats < left) {
                    best = key;
                    left = repeats;
                }
            }
            if (best != null) {
                chosen.add(best);
                mixed = best.mixedInto(mixed);
            }
        }
        // Later keys may have made an earlier one needless.
        for (KeyColumn key : List.copyOf(chosen)) {
            chosen.remove(key);
            if (repeats(chosen, times) > left) {
                chosen.add(key);
            }
        }
        return candidates.stream().filter(chosen::contains).toList();
    }

    /** How many rows agree with another in their time and in some keys. */
    public static int repeats(List<KeyColumn> keys, long[] times) {
        return repeats(mixed(keys, times));
    }

    private static long[] mixed(List<KeyColumn> keys, long[] times) {
        long[] mixed = times;
        for (KeyColumn key : keys) {
            mixed = key.mixedInto(mixed);
        }
        return mixed;
    }

    private static int repeats(long[] numbers) {
        long[] sorted = numbers.clone();
        Arrays.sort(sorted);
        return (int) IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] == sorted[i - 1])
                .count();
    }

    /** Says which keys name the series, if there are several. */
    public void explain(List<Assumption> assumptions) {
        if (labels.size() > 1) {
            assumptions.add(new Assumption(
                    "Series are told apart by "
                            + telling.stream()
                                    .map(key -> CellText.quote(key.name()))
                                    .collect(Collectors.joining(" and ")),
                    ReadKey.WHERE,
                    ReadKey.TICKER_COLUMN));
        }
    }
}
