package org.fracstudy.analysis.memory;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.ExactLocalWhittle;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.method.memory.WhittleEstimate;

/** The interval for d and the tests of d = 0, ½ and 1, as every estimator of memory records and prints them. */
final class MemoryCells {
    static final double STATIONARY_BELOW = 0.5;
    static final Statistics STATISTICS = Statistics.of("d se m lower upper {zero,half,one}.p");

    /** What a calibration corrects. */
    private static final List<String> CORRECTED = List.of("se", "lower", "upper", "zero.p", "half.p", "one.p");

    private enum Hypothesis {
        ZERO("zero.p", 0, "0"),
        HALF("half.p", 0.5, "½"),
        ONE("one.p", 1, "1");

        final String key;
        final double d;
        final String label;

        Hypothesis(String key, double d, String label) {
            this.key = key;
            this.d = d;
            this.label = label;
        }
    }

    private MemoryCells() {}

    /** An estimate by exact local Whittle, which fails on a bound, where no standard error applies. */
    static WhittleEstimate exactWithinBounds(double[] x, ExactLocalWhittle method) {
        WhittleEstimate estimate = method.estimate(x);
        if (estimate.atBound()) {
            throw new EstimationException("the memory lies outside the range searched, from −1.5 to 3");
        }
        return estimate;
    }

    /** Records the interval and tests of a cell that has d and its standard error, as they are and calibrated. */
    static void infer(Cell cell, Supplier<MemoryInterval> calibrated) {
        put(cell, "", MemoryInterval.asymptotic(cell.get("d"), cell.get("se")));
        cell.calibrate(
                Text.worded("memory.calibration"), CORRECTED, unused -> put(cell, Cell.CALIBRATED, calibrated.get()));
    }

    static void put(Cell cell, String twin, MemoryInterval interval) {
        cell.put("se" + twin, interval.coveringError())
                .put("lower" + twin, interval.lower())
                .put("upper" + twin, interval.upper());
        for (Hypothesis hypothesis : Hypothesis.values()) {
            cell.put(hypothesis.key + twin, interval.test(hypothesis.d).pValue());
        }
    }

    /** Repeats the bandwidth, the standard error, the interval and the tests of another cell. */
    static void copy(Cell cell, Cell source) {
        Stream.concat(
                        Stream.of("m", "se", "lower", "upper"),
                        Arrays.stream(Hypothesis.values()).map(hypothesis -> hypothesis.key))
                .forEach(key -> cell.copy(key, source, key));
    }

    /** Adds d with its interval, its published standard error and the hypotheses rejected to a row. */
    static TableBuilder.Row show(TableBuilder.Row row, Cell cell) {
        return row.put("$m$", Entries.value(cell, "m", Style.COUNT))
                .put("$\\hat d$", Entries.flagged(cell, Entries.estimate(cell, "d", "lower", "upper")))
                .put("s.e.", Entries.asPublished(cell, "se", Style.ESTIMATE))
                .put("Rejects", rejected(cell));
    }

    private static TableEntry rejected(Cell cell) {
        if (!cell.has("lower") || cell.isWithheld("lower")) {
            return TableEntry.BLANK;
        }
        String labels = Arrays.stream(Hypothesis.values())
                .filter(hypothesis -> cell.rejects(hypothesis.key))
                .map(hypothesis -> hypothesis.label)
                .collect(Collectors.joining(",\u00a0"));
        return TableEntry.words("%s", labels.isEmpty() ? "none" : labels);
    }
}
