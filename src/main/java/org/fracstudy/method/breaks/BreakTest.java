package org.fracstudy.method.breaks;

import java.util.List;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.TestResult;

/**
 * The least value of a statistic over candidate break dates. A date is the index of the last row of the old regime.
 *
 * @param test with no p-value for a case outside the simulated table
 * @param breaks the dates that give the least value
 * @param lags the lagged differences at those dates; zero for a statistic that has none
 * @param maxLags the longest order considered
 * @param firstCandidate the date of {@code profile[0]}
 * @param profile the statistic at each date. With two breaks, its least value with either of them there
 */
public record BreakTest(
        TestResult test, List<Integer> breaks, int lags, int maxLags, int firstCandidate, double[] profile)
        implements DetailedTest {
    /** Whether a break lies at an end of the search, so that the statistic may still be falling beyond it. */
    public boolean onEdge() {
        return breaks.contains(firstCandidate) || breaks.contains(firstCandidate + profile.length - 1);
    }
}
