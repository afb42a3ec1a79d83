package org.fracstudy.study.expression;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fracstudy.input.Frequency;

/** Values on rising days. */
public record DatedSeries(Frequency frequency, int[] days, double[] values) {
    /** The days on both lists. */
    public static int[] common(int[] first, int[] second) {
        return Arrays.equals(first, second)
                ? first
                : Arrays.stream(first)
                        .filter(day -> Arrays.binarySearch(second, day) >= 0)
                        .toArray();
    }

    /** The values on some of this series' days. */
    public DatedSeries on(int[] some) {
        if (some.length == days.length) {
            return this;
        }
        double[] kept = new double[some.length];
        int row = 0;
        for (int i = 0; i < some.length; i++) {
            while (days[row] < some[i]) {
                row++;
            }
            kept[i] = values[row];
        }
        return new DatedSeries(frequency, some, kept);
    }

    public DatedSeries between(int from, int to) {
        return on(Arrays.stream(days).filter(day -> day >= from && day <= to).toArray());
    }

    /** Dated by the first day of each week, month, quarter or year, since publishers date one month differently. */
    public DatedSeries byCalendar() {
        int[] starts = Arrays.stream(days).map(frequency::start).toArray();
        for (int row = 1; row < starts.length; row++) {
            if (starts[row] == starts[row - 1]) {
                throw new ExpressionException(LocalDate.ofEpochDay(days[row - 1]) + " and "
                        + LocalDate.ofEpochDay(days[row]) + " fall in one " + frequency.span()
                        + ", so they cannot be joined to the other data. Remove one");
            }
        }
        return new DatedSeries(frequency, starts, values);
    }

    /** The days that have a value. */
    public int[] present() {
        return IntStream.range(0, days.length)
                .filter(row -> !Double.isNaN(values[row]))
                .map(row -> days[row])
                .toArray();
    }

    /**
     * Fails unless the two can stand side by side: matching a daily series to a monthly one would thin it unnoticed.
     */
    public void requireFrequencyOf(DatedSeries other) {
        boolean irregular = frequency == Frequency.IRREGULAR || other.frequency == Frequency.IRREGULAR;
        if ((frequency == Frequency.UNDATED) != (other.frequency == Frequency.UNDATED)) {
            throw new ExpressionException("a series with dates meets one without. Set 'date-column' for both files");
        }
        if (frequency != other.frequency && !irregular) {
            Frequency coarser = frequency.compareTo(other.frequency) > 0 ? frequency : other.frequency;
            throw new ExpressionException("a " + frequency.label() + " series meets a " + other.frequency.label()
                    + " one. Aggregate the finer one, as in " + coarser.label() + "(x, last)");
        }
    }

    DatedSeries map(DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        Arrays.setAll(mapped, row -> function.applyAsDouble(values[row]));
        return new DatedSeries(frequency, days, mapped);
    }

    DatedSeries with(double[] others) {
        return new DatedSeries(frequency, days, others);
    }
}
