package org.fracstudy.input.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fracstudy.input.Frequency;
import org.fracstudy.input.Gap;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.Role;
import org.jspecify.annotations.Nullable;

/** Looks in a sample for what is not an error but would distort an estimate. */
public final class DataWarnings {
    /** Golden Week 2019 closed Tokyo for 11 days, and the New Year closes Shanghai and Taipei for up to 13. */
    private static final int LONGEST_HOLIDAY = 14;
    /** The steps over which a frequency is judged. */
    private static final int WINDOW = 12;

    private static final int FLAT_RUN = 5;
    /** High may equal low in one row of so many. */
    private static final int ROWS_PER_FLAT_ROW = 20;
    /** The ratio of steps at which a frequency is another. */
    private static final double OTHER_FREQUENCY = 1.5;
    /** A step is a gap beyond so many usual steps and a week, and where there is no frequency beyond more. */
    private static final double GAP_STEPS = 1.6;

    private static final double IRREGULAR_GAP_STEPS = 4;
    /** In rows further apart than a month, a price may double of its own accord. */
    private static final int LONGEST_STEP_FOR_SPLITS = 40;
    /** The ratios of a split of three for two, and of two or more for one. */
    private static final double THREE_FOR_TWO_FROM = 1.44;

    private static final double THREE_FOR_TWO_TO = 1.56;
    private static final double TWO_FOR_ONE_FROM = 1.8;
    /** A split is so many times the median move. */
    private static final int SPLIT_MOVES = 10;

    private static final int SHOWN = 3;

    private final int[] allDays;
    private final boolean dated;
    private final boolean[] usable;
    private final Map<Role, double[]> prices = new EnumMap<>(Role.class);

    public DataWarnings(int[] days, boolean dated, int fromDay, int toDay) {
        this.allDays = days;
        this.dated = dated;
        usable = new boolean[days.length];
        for (int i = 0; i < days.length; i++) {
            usable[i] = days[i] >= fromDay && days[i] <= toDay;
        }
    }

    /** Adds a column in use. Days on which it is missing count as gaps. */
    public void add(@Nullable Role role, double[] values) {
        for (int i = 0; i < values.length; i++) {
            usable[i] &= !Double.isNaN(values[i]);
        }
        if (role != null && role.isPrice()) {
            prices.put(role, values);
        }
    }

    public List<String> list() {
        int[] at = usableRows();
        int[] days = daysOf(at);
        List<String> warnings = new ArrayList<>();
        List<String> changes = new ArrayList<>();
        List<String> gaps = gaps(days, changes).stream().map(Gap::describe).toList();
        if (!changes.isEmpty()) {
            warnings.add("The frequency changes " + some(changes) + ". The methods assume even spacing.");
        }
        if (!gaps.isEmpty()) {
            String several = "There are " + gaps.size() + (dated ? " long gaps: " : " gaps: ");
            warnings.add((gaps.size() == 1 ? "There is a gap of " : several) + some(gaps)
                    + ". Filters and estimators take the rows on either side as neighbours.");
        }
        flat(at, warnings);
        if (dated && days.length > 2 && Frequency.medianStep(days, 0, days.length) < LONGEST_STEP_FOR_SPLITS) {
            splits(at, warnings);
        }
        return warnings;
    }

    public List<Gap> gaps() {
        return gaps(daysOf(usableRows()), new ArrayList<>());
    }

    private int[] usableRows() {
        return IntStream.range(0, usable.length).filter(i -> usable[i]).toArray();
    }

    private int[] daysOf(int[] at) {
        return Arrays.stream(at).map(i -> allDays[i]).toArray();
    }

    /** The gaps between days, with any changes of frequency added to a list. */
    private List<Gap> gaps(int[] days, List<String> changes) {
        if (!dated) {
            return missingRows(days);
        }
        return days.length > 2 ? longSteps(days, changes) : List.of();
    }

    /** Tickers that take turns down a file without dates have row numbers several apart. */
    private List<Gap> missingRows(int[] rows) {
        int usual = allDays.length < 2 ? 1 : Frequency.medianStep(allDays, 0, allDays.length);
        return IntStream.range(1, rows.length)
                .filter(i -> rows[i] - rows[i - 1] > usual)
                .mapToObj(i -> new Gap(rows[i - 1], rows[i], false))
                .toList();
    }

    private static List<Gap> longSteps(int[] days, List<String> changes) {
        List<Gap> gaps = new ArrayList<>();
        int steps = days.length - 1;
        int usual = Frequency.medianStep(days, 0, Math.min(steps, WINDOW) + 1);
        for (int i = 0; i < steps; i++) {
            int step = days[i + 1] - days[i];
            Frequency now = Frequency.ofStep(step);
            Frequency before = Frequency.ofStep(usual);
            if (now == before) {
                continue;
            }
            // A new frequency lasts; a gap does not.
            int ahead = Frequency.medianStep(days, i, Math.min(steps, i + WINDOW) + 1);
            boolean lasts = steps - i >= WINDOW / 2
                    && Frequency.ofStep(ahead) == now
                    && Frequency.ofStep(days[i + 2] - days[i + 1]) == now;
            if (lasts && (ahead > OTHER_FREQUENCY * usual || usual > OTHER_FREQUENCY * ahead)) {
                changes.add("from " + before.label() + " to " + now.label() + " at " + DateText.iso(days[i]));
                usual = ahead;
            } else if (step
                    > Math.max(
                            LONGEST_HOLIDAY,
                            (before == Frequency.IRREGULAR ? IRREGULAR_GAP_STEPS : GAP_STEPS) * usual + 7)) {
                gaps.add(new Gap(days[i], days[i + 1], true));
            }
        }
        return gaps;
    }

    private void flat(int[] at, List<String> warnings) {
        double[] high = prices.get(Role.HIGH);
        double[] low = prices.get(Role.LOW);
        if (high == null || low == null) {
            return;
        }
        List<String> stretches = new ArrayList<>();
        int total = 0;
        int run = 0;
        for (int i = 0; i <= at.length; i++) {
            if (i < at.length && high[at[i]] == low[at[i]]) {
                run++;
                total++;
                continue;
            }
            if (run >= FLAT_RUN) {
                stretches.add("from " + when(at[i - run]) + " to " + when(at[i - 1]));
            }
            run = 0;
        }
        if (!stretches.isEmpty() || total > Math.max(FLAT_RUN, at.length / ROWS_PER_FLAT_ROW)) {
            warnings.add("High equals low in " + total + " of " + at.length + " rows"
                    + (stretches.isEmpty() ? "" : ", and throughout " + some(stretches))
                    + ". The source may have only closing prices there.");
        }
    }

    /** A jump far outside the usual moves, by about three for two, or two for one and more. */
    private void splits(int[] at, List<String> warnings) {
        List<String> jumps = new ArrayList<>();
        double[] price = null;
        for (Role role : List.of(Role.OPEN, Role.LOW, Role.HIGH, Role.CLOSE, Role.ADJUSTED)) {
            price = prices.getOrDefault(role, price);
        }
        if (price == null) {
            return;
        }
        double[] ratios = new double[at.length - 1];
        for (int i = 0; i < ratios.length; i++) {
            ratios[i] = Math.max(price[at[i + 1]] / price[at[i]], price[at[i]] / price[at[i + 1]]);
        }
        double[] sorted = ratios.clone();
        Arrays.sort(sorted);
        double threshold = Math.max(THREE_FOR_TWO_FROM, 1 + SPLIT_MOVES * (sorted[(sorted.length - 1) / 2] - 1));
        for (int i = 0; i < ratios.length; i++) {
            if (ratios[i] > threshold && (ratios[i] > TWO_FOR_ONE_FROM || ratios[i] < THREE_FOR_TWO_TO)) {
                jumps.add(String.format(
                        Locale.ROOT,
                        "%s by a factor of %.2f at %s",
                        price[at[i + 1]] < price[at[i]] ? "falls" : "rises",
                        ratios[i],
                        when(at[i + 1])));
            }
        }
        if (!jumps.isEmpty()) {
            warnings.add("The price " + some(jumps)
                    + ", as it would in a split or a change of unit. Use adjusted prices if it was one.");
        }
    }

    private String when(int index) {
        return dated ? DateText.iso(allDays[index]) : "row " + allDays[index];
    }

    private static String some(List<String> items) {
        return String.join("; ", items.subList(0, Math.min(SHOWN, items.size())))
                + (items.size() > SHOWN ? "; and " + (items.size() - SHOWN) + " more" : "");
    }
}
