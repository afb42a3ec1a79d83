package org.fracstudy.analysis.exhibit;

import java.util.List;
import java.util.stream.Stream;

/** What stands in one cell of a table. */
public sealed interface TableEntry {
    TableEntry BLANK = new Words(Text.EMPTY);

    /** Words from a pattern, as in {@link Text#of}. */
    static TableEntry words(String pattern, Object... arguments) {
        return new Words(Text.of(pattern, arguments));
    }

    /** A label, a date or a verdict. */
    record Words(Text text, List<String> cautions) implements TableEntry {
        public Words(Text text) {
            this(text, List.of());
        }
    }

    /** A number as an author typed it. */
    record Typed(Text text) implements TableEntry {}

    /** No estimate: a dash, with the reason in a lettered note. The reason is a clause without a full stop. */
    record Failure(String reason) implements TableEntry {}

    /**
     * A number.
     *
     * @param beneath nothing, a standard error or t-value for round brackets, or an interval for square brackets
     * @param calibrated a calibrated standard error, which stands beneath the published one in braces, or NaN
     * @param p the p-value that decides the significance marks, or NaN for none
     * @param cautions reasons for doubt, each a clause that becomes a lettered note
     */
    record Value(double value, Style style, List<Double> beneath, double calibrated, double p, List<String> cautions)
            implements TableEntry {
        public Value(double value, Style style) {
            this(value, style, List.of(), Double.NaN, List.of());
        }

        public Value(double value, Style style, List<Double> beneath, double p, List<String> cautions) {
            this(value, style, beneath, Double.NaN, p, cautions);
        }

        /** In another unit, which leaves the marks as they are. */
        public Value times(double factor) {
            return new Value(
                    factor * value,
                    style,
                    beneath.stream().map(each -> factor * each).toList(),
                    factor * calibrated,
                    p,
                    cautions);
        }

        /** With further lettered notes. */
        public Value noted(List<String> reasons) {
            return new Value(
                    value,
                    style,
                    beneath,
                    calibrated,
                    p,
                    Stream.concat(cautions.stream(), reasons.stream())
                            .distinct()
                            .toList());
        }
    }

    /** How a number is printed. */
    enum Style {
        /** With the report's decimals, or in powers of ten where those would hide or swamp it. */
        ESTIMATE,
        /** With one decimal fewer, for test statistics and log-likelihoods. */
        STATISTIC,
        /** With the report's decimals however small, for shares and rejection rates. */
        RATE,
        /** A whole number. */
        COUNT,
        /** With the report's decimals, and as "&lt; 0.001" below the last of them. */
        P_VALUE,
        /** Three significant digits and a power of ten. */
        SCIENTIFIC,
        /** With all its digits, for settings. */
        EXACT,
        /** Known only to be below the value. */
        BELOW,
        /** Known only to be above the value. */
        ABOVE
    }
}
