package org.fracstudy.analysis.cycles;

import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** The lengths of cycle that are searched, as keys of a config. */
public record PeriodOptions(
        @Option(doc = "The shortest cycle, in observations.", fallback = "2", min = 2)
        int shortestCycle,

        @Option(doc = "The longest cycle, in observations. By default, and at most, half the sample.", min = 2)
        @Nullable
        Integer longestCycle) {
    static final PeriodOptions ALL = new PeriodOptions(2, null);

    public PeriodOptions {
        if (longestCycle != null && longestCycle < shortestCycle) {
            throw new IllegalArgumentException("'shortest-cycle' is above 'longest-cycle'. Swap them");
        }
    }

    int longest() {
        return longestCycle == null ? Integer.MAX_VALUE : longestCycle;
    }

    Text describe() {
        return longestCycle == null
                ? Text.worded("cycles.cycle.up-to-half", shortestCycle)
                : Text.worded("cycles.cycle.up-to-longest", shortestCycle, longestCycle);
    }
}
