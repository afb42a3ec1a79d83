package org.fracstudy.inference;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A p-value, which may be known only as a bound: at the end of a table, or where no replicate reached the statistic. */
public record PValue(double value, Bound bound) {
    /** Where the true p-value lies. */
    public enum Bound {
        NONE,
        BELOW,
        ABOVE
    }

    public static PValue of(double value) {
        return new PValue(value, Bound.NONE);
    }

    public static PValue below(double value) {
        return new PValue(value, Bound.BELOW);
    }

    public static PValue above(double value) {
        return new PValue(value, Bound.ABOVE);
    }

    /** For the hypothesis that several others all hold, from their p-values, by Bonferroni's inequality. */
    public static PValue joint(List<PValue> parts) {
        PValue least = Collections.min(parts, Comparator.comparingDouble(PValue::comparable));
        double value = least.value * parts.size();
        return value < 1 ? new PValue(value, least.bound) : of(1);
    }

    /** A number that compares with a level as the true p-value does. */
    public double comparable() {
        return switch (bound) {
            case NONE -> value;
            case BELOW -> Math.nextDown(value);
            case ABOVE -> Math.nextUp(value);
        };
    }

    /** Whether the test rejects at a level such as 0.05. */
    public boolean rejects(double level) {
        return comparable() < level;
    }
}
