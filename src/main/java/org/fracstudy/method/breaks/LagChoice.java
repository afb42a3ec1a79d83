package org.fracstudy.method.breaks;

import java.util.OptionalInt;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.unitroot.LagOrders;
import org.fracstudy.numeric.Arguments;
import org.jspecify.annotations.Nullable;

/** The lagged differences of a test regression: a number, or a rule that chooses one at each candidate date. */
public final class LagChoice {
    /** The square of the normal's two-sided 10% point. */
    private static final double SIGNIFICANT = 2.705543454095404;

    /** How the order k is chosen. */
    public enum Rule {
        /** Least n ln(SSR) + 2k. */
        AIC,
        /** Least n ln(SSR) + k ln n. */
        BIC,
        /** The longest order whose last lag is significant at 10%. */
        T_TEST
    }

    private final @Nullable Rule rule;
    private final OptionalInt longest;

    private LagChoice(@Nullable Rule rule, OptionalInt longest) {
        Arguments.requireLags(longest.orElse(0));
        this.rule = rule;
        this.longest = longest;
    }

    /** A fixed number of lags. */
    public static LagChoice fixed(int lags) {
        return new LagChoice(null, OptionalInt.of(lags));
    }

    /** A rule, up to the test's default maximum. */
    public static LagChoice by(Rule rule) {
        return new LagChoice(rule, OptionalInt.empty());
    }

    /** A rule, up to the given maximum. */
    public static LagChoice by(Rule rule, int maxLags) {
        return new LagChoice(rule, OptionalInt.of(maxLags));
    }

    /** Null for a fixed order. */
    LagOrders.@Nullable Chooser chooser() {
        return rule == null ? null : this::choose;
    }

    /** The longest order: the one given, or else ⌈12(T/100)^¼⌉ up to a cap. */
    int longest(int length, int cap) {
        return longest.orElse(Math.min(cap, LagOrders.schwert(length)));
    }

    private int choose(double[] squares, int rows, int others) {
        if (rule != Rule.T_TEST) {
            return LagOrders.byCriterion(squares, rows, rule == Rule.AIC ? 2 : FastMath.log(rows));
        }
        int best = squares.length - 1;
        while (best > 0 && (squares[best - 1] / squares[best] - 1) * (rows - others - best) < SIGNIFICANT) {
            best--;
        }
        return best;
    }
}
