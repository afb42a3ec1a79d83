package org.fracstudy.method.persistence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.arfima.ArfimaProfile;
import org.fracstudy.method.persistence.Persistence.Span;
import org.fracstudy.method.persistence.ShiftSearch.Shift;
import org.fracstudy.numeric.Vectors;

/**
 * The models of a series around the shifts that best account for it.
 *
 * @param lead how much better they fit than the models without shifts, in log-likelihood less ln T for each shift
 */
record ShiftedFit(List<Shift> shifts, ArfimaProfile profile, Span interval, double lead) {
    /** Odds of 150 to 1. The shifts were picked to make the memory look short, so they must win by far. */
    private static final double DECISIVE = 5;

    /** Shifts that trail by this much in a quick fit do not come to lead in the full search. */
    static final double HOPELESS = -20;

    /** Degrees of freedom, as of daily returns. */
    private static final double TAILS = 8;

    /** Nothing unless some shifts lead. */
    static Optional<ShiftedFit> of(MemoryModels models) {
        int rows = models.x().length;
        double penalty = FastMath.log(rows);
        List<Shift> shifts = ShiftSearch.in(models.adjusted(), penalty);
        if (shifts.isEmpty()) {
            return Optional.empty();
        }
        double[] before = models.profile().state().residuals();
        ToDoubleFunction<double[]> leadOf = after -> gain(before, after) - penalty * shifts.size();
        return models.with(ShiftSearch.columns(shifts, rows), quick -> leadOf.applyAsDouble(quick) > HOPELESS)
                .flatMap(profile -> {
                    double lead = leadOf.applyAsDouble(profile.state().residuals());
                    return lead > 0
                            ? Optional.of(new ShiftedFit(shifts, profile, Span.of(profile), lead))
                            : Optional.empty();
                });
    }

    /**
     * Whether the shifts are taken to be there. They must leave a stationary series, or they are just its large shocks.
     * And several bends can follow any smooth path, such as growth at a wandering rate.
     */
    boolean isClear() {
        return lead > DECISIVE
                && interval.upper() < 0.5
                && shifts.stream().filter(Shift::inSlope).count() <= 1;
    }

    /** The first row after each shift, in rising order. */
    List<Integer> rows() {
        return shifts.stream().map(Shift::row).sorted().toList();
    }

    /**
     * In log-likelihood, with each row weighed by the variance around it, lest the shocks of turbulent times pass for
     * shifts.
     */
    static double gain(double[] before, double[] after) {
        int reach = (int) Math.sqrt(before.length);
        double[] squares = new double[before.length];
        Arrays.setAll(squares, t -> before[t] * before[t]);
        double[] running = Vectors.cumulative(0, squares);
        double[] ratios = new double[before.length];
        for (int t = 0; t < before.length; t++) {
            int from = Math.max(0, t - reach);
            int to = Math.min(before.length, t + reach + 1);
            double variance = (running[to] - running[from]) / (to - from);
            // Student’s t in place of the normal, so that no single row decides.
            double scale = TAILS * Math.max(variance, Double.MIN_NORMAL);
            ratios[t] = (scale + before[t] * before[t]) / (scale + after[t] * after[t]);
        }
        return (TAILS + 1) / 2 * Vectors.sumOfLogs(ratios);
    }
}
