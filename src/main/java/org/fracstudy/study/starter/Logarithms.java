package org.fracstudy.study.starter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.persistence.Persistence;
import org.fracstudy.method.persistence.SuspectRows;
import org.fracstudy.numeric.Vectors;

/**
 * Which columns are studied in logarithms. Rates and changes never are. The other positive columns are amounts, and
 * all or none of them are, since a relation between two amounts is lost if only one is.
 *
 * @param taken the columns in logarithms
 * @param percentages those that only their values mark as rates
 */
record Logarithms(List<String> taken, List<String> percentages) {
    /** The lead in log-likelihood at which the data alone decide for logarithms. */
    private static final double DECISIVE = 10;

    /** Rates of interest and of unemployment seldom pass this many per cent. */
    private static final double HIGHEST_RATE = 25;

    /** Such rates move by a larger factor than this, and exchange rates by a smaller. */
    private static final double RANGE_OF_RATE = 3;

    /** Their first autocorrelation is above this, and that of a volatility below it. */
    private static final double SMOOTH = 0.9;

    /** An amount that moves by a smaller factor may be a logarithm already, and gains little from one. */
    private static final double RANGE_OF_AMOUNT = 1.5;

    /** The t-ratio of a mean growth rate that chance does not give. */
    private static final double STEADY_GROWTH = 3;

    /** An amount may dip to zero in this share of its rows, as the price of oil has. */
    private static final double RARE = 0.02;

    private static final Pattern PRICE =
            words("open|high|low|close|adjusted|price|last|settle|spot|forward|future|fx|exchange");
    private static final Pattern AMOUNT = words("(real|nom|r|n)?(gdp|gnp|cons|inv|div|wage)|consumption|investment"
            + "|income|output|production|dividend|earning|sales|export|import|money|cpi|ppi|deflator|oil|gas|gold");
    private static final Pattern NO_AMOUNT = words("log|ln|return|change|growth|infl(ation)?|interest|ir|yield|spread"
            + "|(?<!(exchange|fx).)rate|unemp\\p{L}*|percent|pct|temp(erature)?");

    private static Pattern words(String words) {
        return Pattern.compile("(?i)(?<!\\p{L})(" + words + ")s?(?!\\p{L})");
    }

    static Logarithms among(Map<String, double[]> columns) {
        List<Column> open = columns.entrySet().stream()
                .map(each -> new Column(
                        each.getKey(),
                        typical(Arrays.stream(each.getValue())
                                .filter(Double::isFinite)
                                .toArray())))
                .filter(each -> each.x.length > 2 && !each.isNamed(NO_AMOUNT))
                .toList();
        List<Column> positive =
                open.stream().filter(each -> arePositive(each.x)).toList();
        // One yield of several may move too little to be known for a rate.
        boolean anyRate = positive.stream().anyMatch(each -> each.mayBeRate() && each.range() > RANGE_OF_RATE);
        Predicate<Column> isRate = each -> anyRate && each.mayBeRate();
        List<Column> amounts = positive.stream().filter(isRate.negate()).toList();
        boolean barred =
                columns.size() <= StarterDataset.MOST_IN_SYSTEM && open.stream().anyMatch(Column::dipsToZero);
        return new Logarithms(
                !barred && suit(amounts) ? names(amounts) : List.of(),
                names(positive.stream().filter(isRate).toList()));
    }

    /** One wrong cell would make any positive column look as if it moved in proportion to its level. */
    private static double[] typical(double[] x) {
        SuspectRows suspects = SuspectRows.in(IntStream.range(0, x.length).toArray(), x);
        return arePositive(x) && suspects.isGross() && suspects.kept().length >= Persistence.FEWEST_ROWS
                ? suspects.keptOf(x)
                : x;
    }

    /** Growth compounds, so an amount that grows needs no more than the better fit. */
    private static boolean suit(List<Column> amounts) {
        return amounts.stream().anyMatch(Column::isNamedAmount)
                || Vectors.sum(amounts.stream().mapToDouble(Column::lead).toArray())
                        > (amounts.stream().anyMatch(Column::grows) ? 0 : DECISIVE);
    }

    private static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    static boolean arePositive(double[] values) {
        return Arrays.stream(values).noneMatch(value -> value <= 0);
    }

    private record Column(String name, double[] x) {
        boolean isNamed(Pattern words) {
            return words.matcher(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                    .find();
        }

        boolean isNamedAmount() {
            return isNamed(PRICE) || (isNamed(AMOUNT) && range() > RANGE_OF_AMOUNT);
        }

        boolean mayBeRate() {
            double[] centred = Vectors.demean(logs());
            return !isNamedAmount()
                    && !grows()
                    && highest() < HIGHEST_RATE
                    && Vectors.lagProduct(centred, 1) > SMOOTH * Vectors.dot(centred, centred);
        }

        boolean dipsToZero() {
            long dips = Arrays.stream(x).filter(value -> value <= 0).count();
            return dips > 0 && dips < RARE * x.length;
        }

        boolean grows() {
            double[] logs = logs();
            return range() > RANGE_OF_AMOUNT && logs[x.length - 1] - logs[0] > STEADY_GROWTH * spread(logs);
        }

        /** Box and Cox’s comparison of a random walk in the logarithms with one in the levels. */
        double lead() {
            double[] logs = logs();
            double lead = (x.length - 1) * FastMath.log(spread(x) / spread(logs)) - (Vectors.sum(logs) - logs[0]);
            return Double.isNaN(lead) ? 0 : lead;
        }

        double range() {
            return highest() / Arrays.stream(x).min().orElseThrow();
        }

        private double highest() {
            return Arrays.stream(x).max().orElseThrow();
        }

        private double[] logs() {
            return Arrays.stream(x).map(FastMath::log).toArray();
        }

        private static double spread(double[] x) {
            return Vectors.norm(Vectors.demean(Vectors.difference(x)));
        }
    }
}
