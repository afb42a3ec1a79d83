package org.fracstudy.input.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fracstudy.input.text.CellText;

/** Finds numbers in one column that stand for a missing value, though the file does not say so. */
public final class MissingCodes {
    /** In ascending order. */
    private static final double[] CODES = {
        -9_999_999,
        -999_999,
        -99_999,
        -9999.99,
        -9999.9,
        -9999,
        -999.999,
        -999.99,
        -999.9,
        -999,
        -99.999,
        -99.99,
        -99.9,
        -99,
        -9.999,
        -9.99,
        -1,
        99.99,
        999,
        999.9,
        999.99,
        9999,
        9999.9,
        9999.99,
        99_999,
        999_999
    };
    /** It is a code only if it recurs among quantities that cannot be negative. */
    private static final double WEAK_CODE = -1;

    /** A positive code could be a real peak, so it must lie this many times as far from the data as they are wide. */
    private static final double WIDTHS = 3;

    /** Fewer values do not show how wide the data are. */
    private static final int FEWEST_OTHERS = 10;

    private final int[] counts = new int[CODES.length];
    /** Of the other values. */
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    public MissingCodes(DoubleStream values) {
        values.filter(Double::isFinite).forEach(value -> {
            int code = Arrays.binarySearch(CODES, value);
            if (code >= 0) {
                counts[code]++;
            } else {
                range.accept(value);
            }
        });
    }

    static boolean mayBeCode(double value) {
        return value != WEAK_CODE && Arrays.binarySearch(CODES, value) >= 0;
    }

    /** Whether a value is a code beyond doubt: negative and far from the data, or positive and very far. */
    boolean isCertain(double value) {
        return mayBeCode(value)
                && (value < 0
                        ? isFar(value)
                                && (counts[Arrays.binarySearch(CODES, value)] > 1 || range.getCount() >= FEWEST_OTHERS)
                        : range.getCount() >= FEWEST_OTHERS
                                && value > range.getMax() + WIDTHS * (range.getMax() - range.getMin()));
    }

    /** Further from the data than they are wide, or of another sign than all of them. */
    private boolean isFar(double code) {
        double width = range.getMax() - range.getMin();
        return range.getCount() > 1
                && (code < range.getMin() - width
                        || code > range.getMax() + width
                        || (code < 0 && range.getMin() >= 0));
    }

    /** Warnings of the values that may be codes. */
    public List<String> doubts(String column) {
        List<String> doubts = new ArrayList<>();
        for (int i = 0; i < CODES.length; i++) {
            double code = CODES[i];
            boolean doubtful = code == WEAK_CODE
                    ? counts[i] > 2 && range.getMin() >= 0 && range.getMax() > 1
                    : (counts[i] > 0 && isFar(code)) || (counts[i] > 1 && code < 0 && code < range.getMin());
            if (doubtful && range.getCount() > 1) {
                String text = BigDecimal.valueOf(code).stripTrailingZeros().toPlainString();
                doubts.add("The value " + text + " in " + CellText.count(counts[i], "row") + " of "
                        + CellText.quote(column)
                        + " lies beyond all the others. If that marks a missing value, list it in `missing`.");
            }
        }
        return doubts;
    }
}
