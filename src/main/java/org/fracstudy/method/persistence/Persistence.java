package org.fracstudy.method.persistence;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.method.arfima.Arfima;
import org.fracstudy.method.arfima.ArfimaProfile;
import org.fracstudy.method.unitroot.DickeyFullerGls;
import org.fracstudy.numeric.Vectors;

/**
 * A 95% interval for the memory d of a series, whatever its short-run dynamics, trend, seasons and level shifts.
 *
 * <p>It starts from the interval of {@link ArfimaProfile} over small ARMA models, around a linear trend. Seasons get
 * dummies and an autoregressive factor where the residuals show them. Each {@link Rival} that fits about as well then
 * widens it. Immutable.
 */
public final class Persistence {
    /** Fewer rows than this leave the models no degrees of freedom to speak of. */
    public static final int FEWEST_ROWS = 20;

    private static final double COVERAGE = 0.95;

    private static final double SLIGHT = 0.25;

    /** Degrees of freedom, as of daily returns. */
    private static final double TAILS = 8;

    /** The lead in log-likelihood, after their penalty, at which shifts are taken to be there. */
    private static final double DECISIVE = 5;

    /** Shifts that trail by this much in a quick fit do not come to lead in the full search. */
    static final double HOPELESS = -20;

    /** Another account of a series, which a plain model of memory would misread. */
    public enum Rival {
        /** A few shifts in the level or the slope. */
        SHIFTS,
        /** Short memory around a level that moves slowly, by small shifts or as a smooth trend. */
        DRIFTING_LEVEL,
        /** Short memory with a slow decay, or with an autoregressive root just below 1. */
        SLOW_DECAY,
        /** A longer memory, seen through noise. */
        NOISE,
        /** A seasonal unit root, which adds 1 to d. */
        SEASONAL_ROOT
    }

    private final MemoryModels original;
    private final MemoryModels models;
    private final double[] plain;
    private final double[] interval;
    private final EnumSet<Rival> rivals = EnumSet.noneOf(Rival.class);
    private List<ShiftSearch.Shift> shifts = List.of();
    private ArfimaProfile chosen;
    private boolean aroundShifts;

    private Persistence(MemoryModels original) {
        this.original = original;
        models = original.steadied();
        chosen = models.profile();
        plain = chosen.interval(COVERAGE);
        interval = plain.clone();
        // An interval that holds 0 and little else has nothing to be explained away.
        if (plain[0] > 0 || plain[1] > SLIGHT) {
            allowForShifts();
        }
        if (plain[0] > 0 && !aroundShifts) {
            allowForOtherSpectra();
        }
        if (models.seasonalRoot() == MemoryModels.SEASONAL_ROOT) {
            widen(Rival.SEASONAL_ROOT, interval[0], interval[1] + 1);
        }
    }

    /**
     * Estimates the memory of x.
     *
     * @param candidates the seasonal patterns that x may have, of which the one that it shows most clearly is allowed
     *     for
     * @throws EstimationException if x is too short, constant or a straight line
     */
    public static Persistence of(double[] x, List<Seasons> candidates) {
        EstimationException.requireRows(x.length, FEWEST_ROWS, "an interval for d that allows for short-run dynamics");
        return new Persistence(MemoryModels.of(x.clone(), candidates));
    }

    /**
     * Shifts were picked to make the memory look short, so they replace the plain model only if they do and clearly fit
     * better.
     */
    private void allowForShifts() {
        int rows = models.x().length;
        double penalty = FastMath.log(rows);
        List<ShiftSearch.Shift> found = ShiftSearch.in(models.adjusted(), penalty);
        if (found.isEmpty()) {
            return;
        }
        double[] before = chosen.state().residuals();
        ToDoubleFunction<double[]> leadOf = after -> gain(before, after) - penalty * found.size();
        models.with(ShiftSearch.columns(found, rows), quick -> leadOf.applyAsDouble(quick) > HOPELESS)
                .ifPresent(shifted -> weigh(
                        found, shifted, leadOf.applyAsDouble(shifted.state().residuals())));
    }

    private void weigh(List<ShiftSearch.Shift> found, ArfimaProfile shifted, double lead) {
        if (lead > 0) {
            double[] ends = shifted.interval(COVERAGE);
            // Several bends can follow any smooth path, such as growth at a wandering rate.
            aroundShifts = lead > DECISIVE
                    && ends[1] < 0.5
                    && found.stream().filter(ShiftSearch.Shift::inSlope).count() <= 1;
            shifts = found;
            if (aroundShifts) {
                chosen = shifted;
                System.arraycopy(ends, 0, interval, 0, 2);
                rivals.add(Rival.SHIFTS);
            } else {
                widen(Rival.SHIFTS, ends[0], ends[1]);
            }
        }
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
        double sum = 0;
        for (int t = 0; t < before.length; t++) {
            int from = Math.max(0, t - reach);
            int to = Math.min(before.length, t + reach + 1);
            double variance = (running[to] - running[from]) / (to - from);
            // Student’s t in place of the normal, so that no single row decides.
            double scale = TAILS * Math.max(variance, Double.MIN_NORMAL);
            sum += (TAILS + 1) / 2 * FastMath.log((scale + before[t] * before[t]) / (scale + after[t] * after[t]));
        }
        return sum;
    }

    private void allowForOtherSpectra() {
        var spectra = new RivalSpectra(chosen, COVERAGE);
        if (spectra.driftingLevelFits()) {
            widen(Rival.DRIFTING_LEVEL, 0, 0);
        }
        if (interval[0] > 0 && (spectra.shortMemoryFits() || (spectra.nearUnitRootFits() && rejectsUnitRoot()))) {
            widen(Rival.SLOW_DECAY, 0, 0);
        }
        // Where stationarity is ruled out already, five lags would only imitate the memory.
        if (interval[0] > 0 && interval[0] < 0.5 && spectra.longAutoregressionFits()) {
            widen(Rival.SLOW_DECAY, 0, 0);
        }
        widen(Rival.NOISE, interval[0], spectra.mostBehindNoise(interval[1]));
        if (interval[1] < 1 && (spectra.hiddenWalkFits() || spectra.walkBeneathMemoryFits())) {
            widen(Rival.NOISE, interval[0], 1);
        }
    }

    /** A root just below 1 fits every random walk, so it counts only where a unit root is rejected. */
    private boolean rejectsUnitRoot() {
        return DickeyFullerGls.withDefaults().test(models.adjusted()).pValue() < 1 - COVERAGE;
    }

    private void widen(Rival rival, double lower, double upper) {
        if (lower < interval[0] || upper > interval[1]) {
            rivals.add(rival);
            interval[0] = Math.min(interval[0], lower);
            interval[1] = Math.max(interval[1], upper);
        }
    }

    /** The d of the model that fits best. */
    public double d() {
        return chosen.d();
    }

    /** The least d that the data allow. */
    public double lower() {
        return interval[0];
    }

    /** The greatest d that the data allow. */
    public double upper() {
        return interval[1];
    }

    /** The two ends of the interval before any rival is allowed for. */
    public double[] plainInterval() {
        return plain.clone();
    }

    /** The model that fits best. */
    public Arfima model() {
        return chosen.model();
    }

    /** The rivals that changed the interval. */
    public Set<Rival> rivals() {
        return Collections.unmodifiableSet(rivals);
    }

    /** Whether the estimate and the interval are those of the series around its shifts. */
    public boolean aroundShifts() {
        return aroundShifts;
    }

    /** The first row after each shift, in rising order, if shifts are among the rivals. */
    public int[] shifts() {
        return rivals.contains(Rival.SHIFTS)
                ? shifts.stream().mapToInt(ShiftSearch.Shift::row).sorted().toArray()
                : new int[0];
    }

    /** Whether the rows were weighed by the variance around them. */
    public boolean weighted() {
        return original.isUnsteady();
    }

    /** The seasons that were allowed for. */
    public Optional<Seasons> seasons() {
        return Optional.ofNullable(models.seasons());
    }

    /** The series less its seasonal means. */
    public double[] adjusted() {
        return original.adjusted();
    }
}
