package org.fracstudy.method.breaks;

import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.unitroot.DetrendedSeries;
import org.fracstudy.method.unitroot.DickeyFullerRegression;
import org.fracstudy.method.unitroot.LineSegment;
import org.fracstudy.method.unitroot.RunningSums;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LongSample;
import org.fracstudy.numeric.Vectors;

/**
 * The minimum LM unit root tests of Lee and Strazicich (2003, 2013). The broken trend Zₜ is estimated from Δxₜ, and S̃ₜ
 * is x less that trend, starting from zero. The statistic is the least t statistic of φ, over one or two break dates,
 * in Δxₜ = δ′ΔZₜ + φS̃ₜ₋₁ + lags of ΔS̃ + εₜ.
 *
 * <p>P-values are simulated from a random walk without breaks, from 30 rows. They cover 10%, 15% and 20% trimming with
 * one break, and 10% with two.
 */
public final class LeeStrazicich {
    private static final int DEFAULT_MAX_LAGS = 8;

    private final Shift shift;
    private final int breaks;
    private final LagChoice lags;
    private final double trim;
    private final boolean exhaustive;

    private LeeStrazicich(Shift shift, int breaks, LagChoice lags, double trim, boolean exhaustive) {
        if (shift == Shift.TREND || breaks < 1 || breaks > 2) {
            throw new IllegalArgumentException(
                    "the Lee-Strazicich test takes one or two breaks, in the intercept or in both");
        }
        this.shift = shift;
        this.breaks = breaks;
        this.lags = lags;
        Arguments.requireTrim(trim);
        this.trim = trim;
        this.exhaustive = exhaustive;
    }

    /** One break in intercept and trend, 10% trimming, and lags by BIC up to 8 or as many as that allows. */
    public static LeeStrazicich withDefaults() {
        return new LeeStrazicich(Shift.BOTH, 1, LagChoice.by(LagChoice.Rule.BIC), 0.1, false);
    }

    /** Sets what changes at a break: the intercept, or both. */
    public LeeStrazicich with(Shift shift) {
        return new LeeStrazicich(shift, breaks, lags, trim, exhaustive);
    }

    /** Sets the lags. */
    public LeeStrazicich with(LagChoice lags) {
        return new LeeStrazicich(shift, breaks, lags, trim, exhaustive);
    }

    /** Sets the number of breaks. Two lie at least 2 rows apart, or 3 if the trend changes too. */
    public LeeStrazicich withBreaks(int breaks) {
        return new LeeStrazicich(shift, breaks, lags, trim, exhaustive);
    }

    /** Sets the fraction of the sample at each end in which no break is tried. */
    public LeeStrazicich withTrim(double trim) {
        return new LeeStrazicich(shift, breaks, lags, trim, exhaustive);
    }

    /** Whether every pair of dates is tried, however long the sample. The time then grows as T². */
    LeeStrazicich withExhaustiveSearch(boolean exhaustive) {
        return new LeeStrazicich(shift, breaks, lags, trim, exhaustive);
    }

    /** Whether a sample of this length gets a grid of pairs of dates, and every pair only around the best of them. */
    public boolean isCoarse(int length) {
        return breaks == 2 && !exhaustive && length > LongSample.ABOVE_ROWS;
    }

    /** Tests x for a unit root. */
    public BreakTest test(double[] x) {
        Vectors.requireVariation(x);
        var dates = CandidateDates.of(x.length, trim, lags, DEFAULT_MAX_LAGS);
        var sums = new RunningSums(Vectors.detrend(x), dates.maxLags());
        String name = "lee-strazicich " + shift + " breaks=" + breaks;
        return breaks == 1
                ? dates.least(name, dates.each(date -> fit(sums, dates.maxLags(), date)))
                : searchPairs(name, sums, dates);
    }

    private BreakTest searchPairs(String name, RunningSums sums, CandidateDates dates) {
        int gap = shift == Shift.BOTH ? 3 : 2;
        int count = dates.last() - dates.first() + 1;
        if (count < 2 * gap) {
            throw new EstimationException("the trimming leaves too few dates for two breaks");
        }
        int offset = dates.first();
        var search = new PairSearch(
                count,
                gap,
                (i, j) -> fit(sums, dates.maxLags(), offset + i, offset + j).statistic());
        PairSearch.Pair best = isCoarse(sums.length()) ? search.coarse() : search.exhaustive();
        int first = offset + best.first();
        int second = offset + best.second();
        return dates.result(name, fit(sums, dates.maxLags(), first, second), List.of(first, second), search.profile());
    }

    /** The first change of each new regime has a dummy of its own, so it enters no slope and leaves S̃ where it was. */
    private DickeyFullerRegression.Fit fit(RunningSums y, int maxLags, int... dates) {
        int n = y.length();
        double drift = y.change(0, n);
        for (int date : dates) {
            drift -= y.change(date + 1, date + 2);
        }
        drift /= n - 1 - dates.length;
        var line = new LineSegment[dates.length + 1];
        var terms = new LineSegment[dates.length + (shift == Shift.BOTH ? line.length : 1)];
        terms[dates.length] = LineSegment.step(1, n);
        double reached = 0;
        for (int i = 0; i < line.length; i++) {
            int start = i == 0 ? 0 : dates[i - 1] + 1;
            int end = i == dates.length ? n : dates[i] + 1;
            double slope = shift == Shift.BOTH ? y.change(start + 1, end) / (end - start - 1) : drift;
            line[i] = new LineSegment(start, end, y.at(start) - reached - slope * start, slope);
            reached = y.at(end - 1) - line[i].at(end - 1);
            if (i > 0) {
                terms[i - 1] = LineSegment.step(start, start + 1);
            }
            if (shift == Shift.BOTH) {
                terms[dates.length + i] = LineSegment.step(start + 1, end);
            }
        }
        return DickeyFullerRegression.fit(new DetrendedSeries(y, line), terms, lags.chooser(), maxLags);
    }

    /**
     * The p-value of the test found in x, from a wild bootstrap of a random walk without breaks, whose steps have the
     * dynamics of Δx. Beyond 400 rows, or 120 with two breaks, the replicates are condensed to that length.
     */
    public TestResult calibrate(BreakTest found, double[] x, Bootstrap bootstrap) {
        return BreakCalibration.of(
                        List.of(found),
                        new double[][] {x},
                        lags,
                        (series, choice) -> List.of(with(choice).test(series[0])),
                        breaks == 1 ? 400 : 120,
                        breaks == 1 ? 100 : 3000,
                        bootstrap)
                .get(0);
    }
}
