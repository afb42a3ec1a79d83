package org.fracstudy.analysis.exhibit;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private static final double LARGEST_PLAIN = 1e15;
    private static final double SMALLEST_PLAIN = 1e-5;

    private static final double SWAMPING = 1e7;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numbers() {}

    /** The shortest text that reads back as the same double. Double.toString changed its digits in JDK 19. */
    public static String exact(double value) {
        double size = Math.abs(value);
        if (size < LARGEST_PLAIN && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        String shortest = NumberOutput.toString(value, true);
        if (shortest.indexOf('E') < 0) {
            return shortest;
        }
        return size >= SMALLEST_PLAIN && size < LARGEST_PLAIN
                ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
                : shortest.replace('E', 'e');
    }

    /** Whether two numbers differ by at most a tolerance as they are written, so that binary rounding decides no tie. */
    public static boolean within(double value, double target, BigDecimal tolerance) {
        return decimal(value).subtract(decimal(target)).abs().compareTo(tolerance) <= 0;
    }

    /** The value as {@link #exact} writes it. */
    public static BigDecimal decimal(double value) {
        return new BigDecimal(exact(value));
    }

    /** The value rounded to a number of decimals, with a hyphen for minus and none on zero. */
    public static String fixed(double value, int decimals) {
        return new BigDecimal(exact(value))
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** The value rounded to a number of decimals, with a true minus. */
    public static String rounded(double value, int decimals) {
        return trueMinus(fixed(value, decimals));
    }

    /** Whether so many decimals would hide the value as zero, or swamp it in digits. */
    public static boolean needsPowerOfTen(double value, int decimals) {
        double size = Math.abs(value);
        return size >= SWAMPING
                || (size > 0 && size < BigDecimal.ONE.movePointLeft(decimals).doubleValue() / 2);
    }

    /** Three significant digits, with a true minus, and the power of ten that they are multiplied by. */
    public record Scientific(String digits, int exponent) {
        public static Scientific of(double value) {
            BigDecimal rounded = new BigDecimal(exact(value)).round(new MathContext(3, RoundingMode.HALF_UP));
            int exponent = rounded.precision() - rounded.scale() - 1;
            return new Scientific(rounded(rounded.movePointLeft(exponent).doubleValue(), 2), exponent);
        }
    }

    /**
     * The value as a sentence prints it, with the decimals asked for. One that they would hide or swamp is printed as
     * a table with its own decimals would print it.
     */
    public static String inSentence(double value, int decimals, int tableDecimals) {
        if (!needsPowerOfTen(value, decimals)) {
            return rounded(value, decimals);
        }
        if (!needsPowerOfTen(value, tableDecimals)) {
            return rounded(value, tableDecimals);
        }
        var scientific = Scientific.of(value);
        return scientific.digits + "\u202f×\u202f10" + raised(Integer.toString(scientific.exponent));
    }

    /** A whole number in raised digits. */
    public static String raised(String number) {
        var text = new StringBuilder();
        number.chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    /** Replaces the hyphens of a number by minus signs. */
    public static String trueMinus(String number) {
        return number.replace('-', '−');
    }

    /**
     * A weighted sum written out, with three or four significant digits, such as "high − 0.998 low". Terms of weight
     * zero are left out.
     */
    public static String combination(double[] weights, List<String> names) {
        var text = new StringBuilder();
        for (int i = 0; i < weights.length; i++) {
            double size = Math.abs(weights[i]);
            if (size > 0) {
                String factor = size == 1 && !names.get(i).isEmpty()
                        ? ""
                        : needsPowerOfTen(size, 3)
                                ? inSentence(size, 3, 3)
                                : new BigDecimal(exact(size))
                                        .round(new MathContext(size < 1 || size >= 10 ? 3 : 4, RoundingMode.HALF_UP))
                                        .toPlainString();
                text.append(text.isEmpty() ? (weights[i] < 0 ? "−" : "") : weights[i] < 0 ? " − " : " + ")
                        .append((factor + " " + names.get(i)).strip());
            }
        }
        return text.toString();
    }
}
