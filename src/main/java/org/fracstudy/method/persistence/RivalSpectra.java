package org.fracstudy.method.persistence;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.arfima.ArfimaProfile;
import org.fracstudy.method.arfima.ArfimaSearch;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Vectors;

/**
 * Models outside the ARFIMA family that imitate its memory, and whether they fit well enough to be in its interval for
 * d.
 */
final class RivalSpectra {
    /**
     * The variance of a level’s steps over that of the noise, at which the sum is a walk with the largest MA root
     * allowed.
     */
    private static final double FASTEST_DRIFT =
            (1 - MemoryModels.MA_ROOT) * (1 - MemoryModels.MA_ROOT) / MemoryModels.MA_ROOT;

    /** Beyond this ratio the noise hides nothing. */
    private static final double FASTEST_WALK = 10;

    /** Nearer to 1, the autoregression and the level together would be a plain random walk. */
    private static final double LARGEST_ROOT = 0.9;

    /** With white noise, which has a test of its own, these span the stationary memories. */
    private static final List<Double> MEMORIES_OF_NOISE = List.of(0.25, 0.4);

    private static final double NEARLY_ONE = 0.999;
    private static final double D_STEP = 0.01;
    private static final int GRID = 10;

    private final ArfimaProfile profile;
    private final CosineLikelihood likelihood;
    private final double floor;

    RivalSpectra(ArfimaProfile profile, double coverage) {
        this.profile = profile;
        likelihood = (CosineLikelihood) profile.state().likelihood();
        floor = profile.floor(coverage);
    }

    /** White noise or an AR(1), around a level that moves by many small shifts or smoothly. */
    boolean driftingLevelFits() {
        return levelFits(FASTEST_DRIFT, profile.penalty());
    }

    /**
     * The same around a level that moves at any pace: a unit root beneath noise. It pays half the penalty, as short
     * memory does.
     */
    boolean hiddenWalkFits() {
        return levelFits(FASTEST_WALK, profile.penalty() / 2);
    }

    /**
     * A walk beneath stationary long memory, as in a series that is fractionally cointegrated with a walk. A faint walk
     * beneath its own memory fits any stationary series, so it counts only for one that seems not to be.
     */
    boolean walkBeneathMemoryFits() {
        return profile.d() > 0.5
                && MEMORIES_OF_NOISE.stream()
                        .mapToDouble(d -> highest(drift -> walkBeneath(d, drift), drifts(FASTEST_WALK)))
                        .anyMatch(value -> value - profile.penalty() > floor);
    }

    private double walkBeneath(double d, double logDrift) {
        return likelihood.restricted(d, gain -> 1 / gain + FastMath.exp(logDrift - FastMath.log(gain) / d));
    }

    /** A grid of logarithms, from a drift too slow for the sample to show. */
    private double[] drifts(double fastest) {
        return Vectors.grid(-2 * FastMath.log(profile.state().data().rows()), FastMath.log(fastest), GRID);
    }

    private boolean levelFits(double fastest, double penalty) {
        double[] drifts = drifts(fastest);
        double alone = highest(drift -> drifting(0, drift), drifts) - penalty;
        double withRoot = highest(
                        phi -> highest(drift -> drifting(phi, drift), drifts),
                        Vectors.grid(-LARGEST_ROOT, LARGEST_ROOT, GRID))
                - 2 * penalty;
        return Math.max(alone, withRoot) > floor;
    }

    private double drifting(double phi, double logDrift) {
        double drift = FastMath.exp(logDrift);
        return likelihood.restricted(1, gain -> 1 / ((1 - phi) * (1 - phi) + phi * gain) + drift / gain);
    }

    /** An ARMA model at d = 0. It pays half the penalty, since long memory is claimed only where it clearly fails. */
    boolean shortMemoryFits() {
        return armaFits(MemoryModels.AR_ROOT);
    }

    /** The long autoregression at d = 0. BIC has vouched for its lags, so it pays what the largest of those does. */
    boolean longAutoregressionFits() {
        return profile.withoutMemory(model -> model.arOrder() > MemoryModels.MOST_TERMS)
                        - profile.penalty() / 2 * MemoryModels.MOST_TERMS
                > floor;
    }

    /**
     * An ARMA model with no limit on its AR root, which an MA root may nearly cancel, as in the volatility of a GARCH
     * process.
     */
    boolean nearUnitRootFits() {
        return armaFits(NEARLY_ONE);
    }

    private boolean armaFits(double largestRoot) {
        return MemoryModels.small(largestRoot).stream()
                .filter(model -> model.arOrder() > 0)
                .map(model -> new ArfimaSearch(
                                model,
                                profile.state().data(),
                                likelihood,
                                true,
                                Math.min(largestRoot, MemoryModels.AR_ROOT))
                        .at(0, List.of()))
                .anyMatch(peak -> peak.value() - profile.penalty() / 2 * peak.arma().length > floor);
    }

    /**
     * The greatest d, from a given one up to 1, at which fractional noise plus white noise fits. The white noise hides
     * part of the memory.
     */
    double mostBehindNoise(double from) {
        double[] ratios = Vectors.grid(-4, 8, GRID);
        double most = from;
        double previous = Double.NEGATIVE_INFINITY;
        for (int step = 1; from + (step - 1) * D_STEP < 1; step++) {
            double d = from + step * D_STEP;
            double value = highest(ratio -> noisy(d, FastMath.exp(ratio)), ratios) - profile.penalty();
            if (value > floor) {
                most = d;
            } else if (value < previous) {
                break;
            }
            previous = value;
        }
        return most;
    }

    private double noisy(double d, double ratio) {
        return likelihood.restricted(d, gain -> 1 / gain + ratio);
    }

    private static double highest(DoubleUnaryOperator f, double[] grid) {
        return ScalarSearch.minima(x -> -f.applyAsDouble(x), grid).stream()
                .mapToDouble(minimum -> -minimum.value())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
