package org.fracstudy.study.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.input.Frequency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final int[] DAYS = Stream.of("2020-01-30", "2020-01-31", "2020-02-03", "2020-02-04")
            .mapToInt(day -> (int) LocalDate.parse(day).toEpochDay())
            .toArray();

    private static final Expression.Scope SCOPE = new Expression.Scope() {
        @Override
        public DatedSeries valueOf(String name) {
            return new DatedSeries(
                    Frequency.DAILY, DAYS, name.equals("x") ? new double[] {3, 4, 5, 12} : new double[] {1, 1, 2, 2});
        }

        @Override
        public DatedSeries inPeriod(DatedSeries series) {
            return series;
        }
    };

    /** The expected values are worked by hand from x = 3, 4, 5, 12 and y = 1, 1, 2, 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * x - y / 2       | 6.5 8.5 10 24
            -x^2                    | -9 -16 -25 -144
            2^y^2                   | 2 2 16 16
            x - y - 1               | 1 2 2 9
            12 / x / 2              | 2 1.5 1.2 0.5
            "Mkt-RF" + x            | 4 5 7 14
            exp(log(x)) + abs(-y)   | 4 5 7 14
            diff(x)                 | 1 1 7
            diff(x, 2)              | 2 8
            x - lag(y)              | 3 4 10
            cumsum(demean(x))       | -3 -5 -6 0
            fracdiff(x, 0.5)        | 3 2.5 2.625 8.8125
            fracdiff(x, -1)         | 3 7 12 24
            fracdiff(diff(x), 1)    | 1 0 6
            detrend(x)              | 1.2 -0.6 -2.4 1.8
            sqrt(3) * standardise(y)| -1.5 -1.5 1.5 1.5
            monthly(x, volatility)  | 5 13
            monthly(x, last)        | 4 12
            weekly(x, mean)         | 3.5 8.5
            yearly(x, sum)          | 24
            quarterly(x, max)       | 12
            """)
    void evaluates(String formula, String expected) {
        assertThat(Expression.parse(formula).evaluate(SCOPE).values())
                .containsExactly(
                        Stream.of(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lg(x)                           | Did you mean 'log'?
            java.lang.System.exit(1)        | there is no function
            Adj Close                       | goes in quotes
            diff(x, 0.5)                    | whole number
            diff(x, 0.5)                    | write fracdiff(x, 0.4)
            fracdiff(x, y)                  | between -3 and 3
            fracdiff(x, 40)                 | between -3 and 3
            monthly(x)                      | volatility
            2 + 2                           | not a series
            monthly(x, sum) - x             | a monthly series meets a daily one
            monthly(yearly(x, sum), sum)    | yearly data cannot be made monthly
            """)
    void refuses(String formula, String message) {
        assertThatThrownBy(() -> Expression.parse(formula).evaluate(SCOPE))
                .isInstanceOf(ExpressionException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesDeepNestingAndTakesLongChains() {
        assertThatThrownBy(() -> Expression.parse("(".repeat(900) + "x")).hasMessageContaining("nested");
        assertThat(Expression.parse("x" + "+y".repeat(990)).evaluate(SCOPE).values())
                .startsWith(993);
    }

    @Test
    void randomFormulasEndInASeriesOrAClearError() {
        List<String> tokens = List.of(
                "x y x y + - * / ^ ( ) ) ) , 2 0 1e999 . ' log( diff( fracdiff( lag( detrend( standardise( monthly( ,sum) ,9) $ é"
                        .split(" "));
        var random = new Random(1);
        int evaluated = 0;
        for (int trial = 0; trial < 50_000; trial++) {
            String formula = random.ints(1 + random.nextInt(7), 0, tokens.size())
                    .mapToObj(tokens::get)
                    .collect(Collectors.joining());
            try {
                DatedSeries series = Expression.parse(formula).evaluate(SCOPE);
                assertThat(series.values().length).as(formula).isEqualTo(series.days().length);
                evaluated++;
            } catch (ExpressionException e) {
                assertThat(e.getMessage()).as(formula).isNotBlank();
            }
        }
        assertThat(evaluated).isGreaterThan(1000);
    }
}
