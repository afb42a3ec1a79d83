package org.fracstudy.study.replication;

import org.fracstudy.option.ConfigNames;
import org.fracstudy.study.PrintedNumber;
import org.jspecify.annotations.Nullable;

/**
 * One printed number beside ours.
 *
 * @param note the config's explanation, or why there is no value; may be empty
 */
public record Comparison(PrintedNumber printed, @Nullable Double value, Status status, String note) {
    /**
     * The gap between the two as a share of the larger, which ranks numbers of any scale. It is 0 if there is no value.
     */
    public double relativeGap() {
        double target = printed.number().doubleValue();
        return value == null || value == target
                ? 0
                : Math.abs(value - target) / Math.max(Math.abs(value), Math.abs(target));
    }

    /** How the two agree. */
    public enum Status {
        /** Within one unit of the last printed digit, or on the right side of a printed bound. */
        MATCHES,
        /** Within a tolerance that the config states. */
        CLOSE,
        DIFFERS,
        NOT_RUN;

        /** As replication.csv spells it. */
        public String word() {
            return ConfigNames.of(this);
        }
    }
}
