package org.fracstudy.study.expression;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.input.Frequency;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.expression.Expression.Call;
import org.fracstudy.study.expression.Expression.Constant;

/** The functions that a formula may call. */
final class Functions {
    private static final List<String> NAMES = List.of(
            "log ln exp sqrt abs diff fracdiff lag cumsum demean detrend standardise weekly monthly quarterly yearly"
                    .split(" "));

    /** The weights grow with the order, and beyond this their rounding error swamps the first rows. */
    private static final int LARGEST_ORDER = 3;

    private Functions() {}

    static Expression call(String name, List<Expression> arguments) {
        return switch (name) {
            case "log", "ln" -> Call.eachValue(only(name, arguments), FastMath::log);
            case "exp" -> Call.eachValue(only(name, arguments), FastMath::exp);
            case "sqrt" -> Call.eachValue(only(name, arguments), Math::sqrt);
            case "abs" -> Call.eachValue(only(name, arguments), Math::abs);
            case "lag" -> lag(name, arguments);
            case "diff" -> difference(name, arguments);
            case "fracdiff" -> fractionalDifference(arguments);
            case "cumsum" -> withinPeriod(only(name, arguments), Functions::cumulate);
            case "demean" -> withinPeriod(only(name, arguments), Vectors::demean);
            case "detrend" -> withinPeriod(only(name, arguments), x -> x.length < 2 ? x : Vectors.detrend(x));
            case "standardise", "standardize" -> withinPeriod(only(name, arguments), Functions::standardise);
            case "weekly" -> Aggregation.call(Frequency.WEEKLY, arguments);
            case "monthly" -> Aggregation.call(Frequency.MONTHLY, arguments);
            case "quarterly" -> Aggregation.call(Frequency.QUARTERLY, arguments);
            case "yearly" -> Aggregation.call(Frequency.YEARLY, arguments);
            default ->
                throw new ExpressionException("there is no function '" + name + "'. " + Mistakes.suggest(name, NAMES));
        };
    }

    private static Expression only(String name, List<Expression> arguments) {
        if (arguments.size() != 1) {
            throw new ExpressionException(name + " takes one argument. Write " + name + "(x)");
        }
        return arguments.get(0);
    }

    private static Expression lag(String name, List<Expression> arguments) {
        int rows = rowsBack(name, arguments);
        return new Call(arguments.get(0), rows, (series, scope) -> lagged(series, rows));
    }

    private static Expression difference(String name, List<Expression> arguments) {
        int rows = rowsBack(name, arguments);
        return new Call(arguments.get(0), rows, (series, scope) -> {
            DatedSeries before = lagged(series, rows);
            return before.with(Vectors.plus(series.on(before.days()).values(), -1, before.values()));
        });
    }

    /** Cut off at the period's first row, as in every estimator. It reaches back, so a gap in the period is warned of. */
    private static Expression fractionalDifference(List<Expression> arguments) {
        if (arguments.size() == 2 && arguments.get(1) instanceof Constant d && Math.abs(d.value()) <= LARGEST_ORDER) {
            return withinPeriod(arguments.get(0), 1, x -> x.length < 2 ? x : FractionalFilter.difference(x, d.value()));
        }
        throw new ExpressionException("write fracdiff(x, 0.4), with an order between -3 and 3");
    }

    private static int rowsBack(String name, List<Expression> arguments) {
        if (arguments.size() == 1) {
            return 1;
        }
        if (arguments.size() == 2
                && arguments.get(1) instanceof Constant rows
                && rows.value() >= 1
                && rows.value() == (int) rows.value()) {
            return (int) rows.value();
        }
        throw new ExpressionException("write " + name + "(x), or " + name + "(x, 12) with a whole number of rows"
                + (name.equals("diff") ? ". For a fractional difference, write fracdiff(x, 0.4)" : ""));
    }

    private static DatedSeries lagged(DatedSeries series, int rows) {
        int length = series.days().length;
        int lost = Math.min(rows, length);
        return new DatedSeries(
                series.frequency(),
                Arrays.copyOfRange(series.days(), lost, length),
                Arrays.copyOf(series.values(), length - lost));
    }

    private static Expression withinPeriod(Expression argument, UnaryOperator<double[]> function) {
        return withinPeriod(argument, 0, function);
    }

    private static Expression withinPeriod(Expression argument, int lag, UnaryOperator<double[]> function) {
        return new Call(argument, lag, (series, scope) -> {
            DatedSeries cut = scope.inPeriod(series);
            // A value that is not finite stays on its own day, where the error can name it.
            return Arrays.stream(cut.values()).allMatch(Double::isFinite)
                    ? cut.with(function.apply(cut.values()))
                    : cut;
        });
    }

    private static double[] cumulate(double[] x) {
        double[] sums = x.clone();
        for (int t = 1; t < sums.length; t++) {
            sums[t] += sums[t - 1];
        }
        return sums;
    }

    private static double[] standardise(double[] x) {
        double[] deviations = Vectors.demean(x);
        double scale = Vectors.isNegligible(deviations, x) ? 0 : Vectors.norm(deviations) / Math.sqrt(x.length - 1.0);
        return Arrays.stream(deviations).map(value -> value / scale).toArray();
    }
}
