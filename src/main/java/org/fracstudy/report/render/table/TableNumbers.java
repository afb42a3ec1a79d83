package org.fracstudy.report.render.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;

/** Prints the numbers of a table with the report's decimals. */
public record TableNumbers(int decimals) {

    public Text of(double value, Style style) {
        if (!Double.isFinite(value)) {
            return Text.plain(Double.isNaN(value) ? "n/a" : value > 0 ? "∞" : "−∞");
        }
        // With fewer, a p-value could not be held against 5%.
        int ofPValue = Math.max(2, decimals);
        double smallest = BigDecimal.ONE.movePointLeft(ofPValue).doubleValue();
        boolean scientific = Numbers.needsPowerOfTen(value, decimals);
        return switch (style) {
            case ESTIMATE -> scientific ? scientific(value) : fixed(value, decimals);
            // A test statistic that rounds to zero is as good as zero.
            case STATISTIC ->
                scientific && Math.abs(value) > 1
                        ? scientific(value)
                        : fixed(value, decimals == 1 ? 1 : Math.max(0, decimals - 1));
            case RATE -> fixed(value, decimals);
            case COUNT -> fixed(value, 0);
            case P_VALUE -> value < smallest ? Text.of("<\u202f%s", fixed(smallest, ofPValue)) : fixed(value, ofPValue);
            case SCIENTIFIC -> scientific(value);
            case EXACT -> Text.of("%s", value);
            case BELOW -> Text.of("<\u202f%s", bound(value, RoundingMode.CEILING));
            case ABOVE -> Text.of(">\u202f%s", bound(value, RoundingMode.FLOOR));
        };
    }

    /** A bound on a probability keeps its digits. One on a statistic is rounded so that it stays true. */
    private double bound(double value, RoundingMode outwards) {
        return Math.abs(value) <= 1
                ? value
                : BigDecimal.valueOf(value)
                        .setScale(Math.max(0, decimals - 1), outwards)
                        .doubleValue();
    }

    /** A standard error in round brackets with any calibrated one in braces, an interval in square ones, or nothing. */
    List<Text> beneath(TableEntry.Value entry) {
        List<Double> values = entry.beneath();
        Style style =
                entry.style() == Style.SCIENTIFIC || entry.style() == Style.STATISTIC ? entry.style() : Style.ESTIMATE;
        return switch (values.size()) {
            case 0 -> List.of();
            case 1 ->
                Stream.of(Text.of("(%s)", of(values.get(0), style)), Text.of("{%s}", of(entry.calibrated(), style)))
                        .limit(Double.isNaN(entry.calibrated()) ? 1 : 2)
                        .toList();
            default -> List.of(Text.of("[%s,\u00a0%s]", of(values.get(0), style), of(values.get(1), style)));
        };
    }

    private static Text fixed(double value, int decimals) {
        return Text.plain(Numbers.rounded(value, decimals));
    }

    private static Text scientific(double value) {
        if (value == 0) {
            return Text.plain("0");
        }
        var number = Numbers.Scientific.of(value);
        Text digits = Text.plain(number.digits());
        return number.exponent() == 0 ? digits : Text.of("%s\u202f×\u202f$10^{%s}$", digits, number.exponent());
    }
}
