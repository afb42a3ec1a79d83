package org.fracstudy.method.breaks;

import java.util.List;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.unitroot.DetrendedSeries;
import org.fracstudy.method.unitroot.DickeyFullerRegression;
import org.fracstudy.method.unitroot.LineSegment;
import org.fracstudy.method.unitroot.RunningSums;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Vectors;

/**
 * The unit root test of Zivot and Andrews (1992): the least t statistic of π, over break dates b, in
 * Δxₜ = c + δt + θ·1(t &gt; b) + γ·max(0, t − b) + πxₜ₋₁ + lagged differences + εₜ. The null is a unit root without a
 * break. P-values cover 10%, 15% and 20% trimming from 30 rows.
 */
public final class ZivotAndrews {
    private final Shift shift;
    private final LagChoice lags;
    private final double trim;

    private ZivotAndrews(Shift shift, LagChoice lags, double trim) {
        this.shift = shift;
        this.lags = lags;
        Arguments.requireTrim(trim);
        this.trim = trim;
    }

    /** A break in intercept and trend, 15% trimming, and lags by BIC up to ⌈12(T/100)^¼⌉ or as many as that allows. */
    public static ZivotAndrews withDefaults() {
        return new ZivotAndrews(Shift.BOTH, LagChoice.by(LagChoice.Rule.BIC), 0.15);
    }

    /** Sets what changes at the break. */
    public ZivotAndrews with(Shift shift) {
        return new ZivotAndrews(shift, lags, trim);
    }

    /** Sets the lags. */
    public ZivotAndrews with(LagChoice lags) {
        return new ZivotAndrews(shift, lags, trim);
    }

    /** Sets the fraction of the sample at each end in which no break is tried. */
    public ZivotAndrews withTrim(double trim) {
        return new ZivotAndrews(shift, lags, trim);
    }

    /** Tests x for a unit root. */
    public BreakTest test(double[] x) {
        Vectors.requireVariation(x);
        var dates = CandidateDates.of(x.length, trim, lags, Integer.MAX_VALUE);
        // The regression has a trend, so removing one changes nothing and saves digits.
        var series = new DetrendedSeries(new RunningSums(Vectors.detrend(x), dates.maxLags()));
        return dates.least(
                "zivot-andrews " + shift,
                dates.each(date -> DickeyFullerRegression.fit(
                        series, terms(date + 1, x.length), lags.chooser(), dates.maxLags())));
    }

    private LineSegment[] terms(int start, int end) {
        LineSegment constant = LineSegment.step(0, end);
        LineSegment trend = LineSegment.ramp(0, end);
        return switch (shift) {
            case INTERCEPT -> new LineSegment[] {constant, trend, LineSegment.step(start, end)};
            case TREND -> new LineSegment[] {constant, trend, LineSegment.ramp(start, end)};
            case BOTH ->
                new LineSegment[] {constant, trend, LineSegment.step(start, end), LineSegment.ramp(start, end)};
        };
    }

    /**
     * The p-value of the test found in x, from a wild bootstrap of a random walk without breaks, whose steps have the
     * dynamics of Δx. Beyond 400 rows the replicates are condensed to that length.
     */
    public TestResult calibrate(BreakTest found, double[] x, Bootstrap bootstrap) {
        return BreakCalibration.of(
                        List.of(found),
                        new double[][] {x},
                        lags,
                        (series, choice) -> List.of(with(choice).test(series[0])),
                        400,
                        100,
                        bootstrap)
                .get(0);
    }
}
