package org.fracstudy.study.expression;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.study.expression.Expression.Call;
import org.fracstudy.study.expression.Expression.Constant;
import org.fracstudy.study.expression.Expression.Name;
import org.fracstudy.study.expression.Expression.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Recursive descent over + − * / ^, brackets, numbers, names and calls. Expression libraries can reach Java classes.
 */
final class Parser {
    static final int MAX_LENGTH = 2000;
    static final int MAX_DEPTH = 50;

    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*+");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]++\"|'[^']++'|`[^`]++`");

    private final String text;
    private final Set<String> functions = new HashSet<>();
    private int position;
    private int depth;

    Parser(String text) {
        this.text = text;
    }

    Expression formula() {
        if (text.length() > MAX_LENGTH) {
            throw new ExpressionException("the formula is over " + MAX_LENGTH + " characters. Split it into series");
        }
        Expression formula = sum();
        if (position < text.length()) {
            throw expected("an operator");
        }
        if (formula instanceof Constant) {
            throw Constant.alone();
        }
        return formula;
    }

    Set<String> words() {
        var words = new HashSet<>(formula().names());
        words.addAll(functions);
        return words;
    }

    private Expression sum() {
        Expression left = product();
        while (true) {
            if (take("+")) {
                left = Operation.of(left, product(), Double::sum);
            } else if (take("-") || take("−")) {
                left = Operation.of(left, product(), (a, b) -> a - b);
            } else {
                return left;
            }
        }
    }

    private Expression product() {
        Expression left = signed();
        while (true) {
            if (take("*")) {
                left = Operation.of(left, signed(), (a, b) -> a * b);
            } else if (take("/")) {
                left = Operation.of(left, signed(), (a, b) -> a / b);
            } else {
                return left;
            }
        }
    }

    private Expression signed() {
        if (++depth > MAX_DEPTH) {
            throw new ExpressionException("the formula is nested over " + MAX_DEPTH + " deep. Split it into series");
        }
        Expression result;
        if (take("-") || take("−")) {
            result = Call.eachValue(signed(), value -> -value);
        } else {
            Expression base = atom();
            result = take("^") || take("**") ? Operation.of(base, signed(), FastMath::pow) : base;
        }
        depth--;
        return result;
    }

    private Expression atom() {
        if (take("(")) {
            return closed(sum());
        }
        String number = take(NUMBER);
        if (number != null) {
            return new Constant(Double.parseDouble(number));
        }
        String quoted = take(QUOTED);
        if (quoted != null) {
            return new Name(quoted.substring(1, quoted.length() - 1));
        }
        String name = take(NAME);
        if (name == null) {
            throw expected("a column, a number or a function");
        }
        if (!take("(")) {
            return new Name(name);
        }
        functions.add(name);
        var arguments = new ArrayList<Expression>();
        do {
            arguments.add(sum());
        } while (take(","));
        return closed(Functions.call(name, arguments));
    }

    private Expression closed(Expression inner) {
        if (!take(")")) {
            throw expected("a closing bracket");
        }
        return inner;
    }

    private boolean take(String symbol) {
        skipSpaces();
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private @Nullable String take(Pattern token) {
        skipSpaces();
        Matcher matcher = token.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    private void skipSpaces() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private ExpressionException expected(String what) {
        String place = position < text.length() ? "at '" + text.substring(position) + "'" : "at the end";
        return new ExpressionException(
                what + " should stand " + place + ". A column whose name has spaces or signs goes in quotes");
    }
}
