package org.fracstudy.study.expression;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** A formula that gives a series. */
public sealed interface Expression {
    /** Parses a formula such as {@code log(high) - log(low)}. */
    static Expression parse(String text) {
        return new Parser(text).formula();
    }

    /** The functions, columns and series that a formula uses. */
    static Set<String> wordsOf(String text) {
        return new Parser(text).words();
    }

    DatedSeries evaluate(Scope scope);

    /** The columns and series that it names. */
    List<String> names();

    /** How many rows back its lags and differences reach, given the same for each name. */
    long rowsBack(ToLongFunction<String> ofName);

    /** What names stand for, and the period that demeaning and detrending keep to. */
    interface Scope {
        DatedSeries valueOf(String name);

        DatedSeries inPeriod(DatedSeries series);
    }

    /** A column, or another series. */
    record Name(String name) implements Expression {
        @Override
        public DatedSeries evaluate(Scope scope) {
            return scope.valueOf(name);
        }

        @Override
        public List<String> names() {
            return List.of(name);
        }

        @Override
        public long rowsBack(ToLongFunction<String> ofName) {
            return ofName.applyAsLong(name);
        }
    }

    /** A number. The parser folds it into its neighbour, so only a mistake such as diff(2) evaluates one. */
    record Constant(double value) implements Expression {
        static ExpressionException alone() {
            return new ExpressionException(
                    "a number alone is not a series. Name a column, in quotes if it is a number");
        }

        @Override
        public DatedSeries evaluate(Scope scope) {
            throw alone();
        }

        @Override
        public List<String> names() {
            return List.of();
        }

        @Override
        public long rowsBack(ToLongFunction<String> ofName) {
            return 0;
        }
    }

    /** A function of one series, which reads it {@code lag} rows back. */
    record Call(Expression argument, int lag, BiFunction<DatedSeries, Scope, DatedSeries> function)
            implements Expression {
        Call(Expression argument, BiFunction<DatedSeries, Scope, DatedSeries> function) {
            this(argument, 0, function);
        }

        static Expression eachValue(Expression argument, DoubleUnaryOperator function) {
            return argument instanceof Constant constant
                    ? new Constant(function.applyAsDouble(constant.value()))
                    : new Call(argument, (series, scope) -> series.map(function));
        }

        @Override
        public DatedSeries evaluate(Scope scope) {
            return function.apply(argument.evaluate(scope), scope);
        }

        @Override
        public List<String> names() {
            return argument.names();
        }

        @Override
        public long rowsBack(ToLongFunction<String> ofName) {
            return lag + argument.rowsBack(ofName);
        }
    }

    /** Arithmetic on the days that two series share. */
    record Operation(Expression left, Expression right, DoubleBinaryOperator operator) implements Expression {
        static Expression of(Expression left, Expression right, DoubleBinaryOperator operator) {
            if (right instanceof Constant constant) {
                return Call.eachValue(left, value -> operator.applyAsDouble(value, constant.value()));
            }
            if (left instanceof Constant constant) {
                return Call.eachValue(right, value -> operator.applyAsDouble(constant.value(), value));
            }
            return new Operation(left, right, operator);
        }

        @Override
        public DatedSeries evaluate(Scope scope) {
            DatedSeries first = left.evaluate(scope);
            DatedSeries second = right.evaluate(scope);
            first.requireFrequencyOf(second);
            int[] days = DatedSeries.common(first.days(), second.days());
            double[] result = first.on(days).values().clone();
            double[] other = second.on(days).values();
            for (int row = 0; row < result.length; row++) {
                result[row] = operator.applyAsDouble(result[row], other[row]);
            }
            return new DatedSeries(first.frequency(), days, result);
        }

        @Override
        public List<String> names() {
            return Stream.concat(left.names().stream(), right.names().stream())
                    .distinct()
                    .toList();
        }

        @Override
        public long rowsBack(ToLongFunction<String> ofName) {
            return Math.max(left.rowsBack(ofName), right.rowsBack(ofName));
        }
    }
}
