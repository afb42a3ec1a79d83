package org.fracstudy.report.author;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fracstudy.analysis.exhibit.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What may follow the key of a quote, as in "| negate | percent | 1".
 *
 * @param published whether to give the value of the method's source, even if a table would not
 */
record QuoteStyle(@Nullable Integer decimals, BigDecimal factor, boolean percent, boolean published) {
    static final QuoteStyle PLAIN = new QuoteStyle(null, BigDecimal.ONE, false, false);
    static final QuoteStyle PUBLISHED = new QuoteStyle(null, BigDecimal.ONE, false, true);

    private static final Pattern TIMES = Pattern.compile("times +(-?\\d{1,12}(?:\\.\\d{1,12})?(?:e-?\\d{1,2})?)");

    static QuoteStyle of(List<String> options, Consumer<String> mistake) {
        Integer decimals = null;
        BigDecimal factor = BigDecimal.ONE;
        for (String option : options) {
            Matcher times = TIMES.matcher(option);
            if (option.matches("\\d")) {
                decimals = Integer.valueOf(option);
            } else if (option.equals("negate")) {
                factor = factor.negate();
            } else if (times.matches() && new BigDecimal(times.group(1)).signum() != 0) {
                factor = factor.multiply(new BigDecimal(times.group(1)));
            } else if (!option.matches("percent|published")) {
                mistake.accept("'" + option + "' cannot follow a bar in a quote. Write a digit for the decimals, "
                        + "negate, percent, published, or times and a number, each after a bar of its own");
            }
        }
        boolean percent = options.contains("percent");
        return new QuoteStyle(
                decimals, percent ? factor.movePointRight(2) : factor, percent, options.contains("published"));
    }

    boolean scales() {
        return factor.abs().compareTo(BigDecimal.ONE) != 0;
    }

    /** In decimal arithmetic, so that a bound of 0.07 is 7%. */
    double applied(double value) {
        return new BigDecimal(Numbers.exact(value))
                .multiply(factor, MathContext.DECIMAL128)
                .doubleValue();
    }
}
