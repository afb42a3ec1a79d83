package org.fracstudy.method.breaks;

import java.util.List;
import java.util.function.IntFunction;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.QuantileTable;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.unitroot.DickeyFullerRegression;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/**
 * The dates that a search tries, from {@code first} to {@code last}: each outer regime keeps ⌊trim·T⌋ rows, and the
 * first outlasts the lags.
 *
 * @param maxLags the longest lag order of the regressions
 */
record CandidateDates(int length, double trim, int first, int last, int maxLags) {

    private static final QuantileTable TABLE = new QuantileTable(CandidateDates.class, "critical-values.csv");
    /** The rows that a regime needs beyond those lost to lags: one for a difference, and two for a line. */
    private static final int SHORTEST = 3;

    /**
     * The default order is kept low enough for the first regime to outlast the lags. More lags cost the earliest dates.
     */
    static CandidateDates of(int length, double trim, LagChoice lags, int cap) {
        int margin = Vectors.share(length, trim);
        int maxLags = lags.longest(length, Math.max(0, Math.min(cap, margin - SHORTEST)));
        double lost = maxLags + (double) SHORTEST;
        EstimationException.requireRows(
                length,
                (long) Math.max(
                        2.0 * maxLags + 16, Math.ceil(Math.max(SHORTEST / trim, (lost + 1) / (1 - trim)) - 1e-9)),
                "a search for breaks with " + maxLags + " lags and this trimming",
                maxLags > 0 ? "lower 'lags' or raise 'trim'" : SHORTEST / trim > length ? "raise 'trim'" : "");
        return new CandidateDates(length, trim, Math.max(margin, (int) lost) - 1, length - margin - 1, maxLags);
    }

    static TestResult judge(String name, double trim, int length, TestResult test) {
        return TABLE.judge(name + " trim=" + trim, length, test);
    }

    /** Works on each date, in parallel. A failure is that of the earliest date, whatever the threads. */
    <T> List<T> each(IntFunction<T> work) {
        return Steps.inParallel(last - first + 1, i -> work.apply(first + i));
    }

    /** The test of one break, from the fit at each date. The name is that of its rows in the table. */
    BreakTest least(String name, List<DickeyFullerRegression.Fit> fits) {
        double[] profile =
                fits.stream().mapToDouble(DickeyFullerRegression.Fit::statistic).toArray();
        int best = lowest(profile);
        return result(name, fits.get(best), List.of(first + best), profile);
    }

    BreakTest result(String name, DickeyFullerRegression.Fit fit, List<Integer> breaks, double[] profile) {
        return new BreakTest(
                judge(name, trim, length, TestResult.of(fit.statistic(), Tail.LOWER)),
                breaks,
                fit.lags(),
                maxLags,
                first,
                profile);
    }

    /** The place of the first least value. */
    static int lowest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] < values[best] ? i : best;
        }
        return best;
    }
}
