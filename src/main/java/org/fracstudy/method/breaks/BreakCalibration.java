package org.fracstudy.method.breaks;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.CriticalValues;
import org.fracstudy.inference.RandomWalks;
import org.fracstudy.inference.TestResult;

/**
 * The wild bootstrap of tests that search over break dates, under the null hypothesis of random walks without breaks.
 */
final class BreakCalibration {
    private BreakCalibration() {}

    /**
     * A search costs too much to repeat on a long sample. Its replicates are then condensed to the longest length and
     * have no lags, which changes nothing in the limit, and are scaled by the tabulated 5% values at the two lengths.
     *
     * @param tests what the search found in x
     * @param search the tests of some series, given the lags
     * @param work the multiplications of one search, for each squared row
     */
    static List<TestResult> of(
            List<BreakTest> tests,
            double[][] x,
            LagChoice lags,
            BiFunction<double[][], LagChoice, List<BreakTest>> search,
            int longest,
            double work,
            Bootstrap bootstrap) {

        int length = x[0].length;
        BreakTest found = tests.get(0);
        double[][] shifts = found.breaks().stream()
                .map(date -> IntStream.range(0, length)
                        .mapToDouble(t -> t > date ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new);
        var full = x.length == 1
                ? RandomWalks.unlessReturning(found.lags(), x[0], shifts)
                : RandomWalks.beneathNoise(found.lags(), x);
        boolean condensed = length > longest;
        RandomWalks walks = condensed ? full.condensedTo(longest) : full;
        double rows = Math.min(length, longest);
        return bootstrap
                .forWork(work * rows * rows)
                .tests(tests.stream().map(BreakTest::test).toList(), walks.map(draw -> {
                    List<BreakTest> again = search.apply(draw, condensed ? LagChoice.fixed(0) : lags);
                    return IntStream.range(0, tests.size())
                            .mapToDouble(i ->
                                    again.get(i).statistic() * fivePercent(tests.get(i)) / fivePercent(again.get(i)))
                            .toArray();
                }));
    }

    private static double fivePercent(BreakTest test) {
        return test.test().criticalValues().map(CriticalValues::fivePercent).orElse(1.0);
    }
}
