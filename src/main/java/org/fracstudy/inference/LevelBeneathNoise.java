package org.fracstudy.inference;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/**
 * A slow autoregression or a walk, seen through noise: xₜ = φxₜ₋₁ + eₜ + θeₜ₋₁ with θ below zero. It wanders as a series with
 * shifts in its level does, and a short autoregression cannot imitate it.
 */
public final class LevelBeneathNoise implements Scheme<double[]> {
    private static final double[] ROOTS = {0.7, 0.8, 0.87, 0.92, 0.95, 0.98, 1};

    private final double root;
    private final MovingAverage errors;

    private LevelBeneathNoise(double root, MovingAverage errors) {
        this.root = root;
        this.errors = errors;
    }

    /** By maximum likelihood, with the root a step nearer to 1, since it is underestimated; nothing if there is no such noise. */
    public static Optional<LevelBeneathNoise> of(double[] x) {
        List<MovingAverage> fits = Arrays.stream(ROOTS)
                .mapToObj(root -> MovingAverage.of(Vectors.difference(x, root)))
                .toList();
        int best = fits.indexOf(Collections.min(fits, Comparator.comparingDouble(MovingAverage::deviance)));
        int slower = Math.min(best + 1, ROOTS.length - 1);
        return fits.get(best).theta() < 0
                ? Optional.of(new LevelBeneathNoise(ROOTS[slower], fits.get(slower)))
                : Optional.empty();
    }

    public double root() {
        return root;
    }

    /** The log of the variance of the errors, which compares with that of a regression. */
    public double logVariance() {
        int n = errors.shocks().length;
        return errors.deviance() / n - FastMath.log(n);
    }

    @Override
    public double[] draw(RandomStream random) {
        double[] e = Resampling.randomSigns(errors.shocks()).draw(random);
        double[] x = new double[e.length + 1];
        double level = 0;
        for (int t = 0; t < e.length; t++) {
            level = root * level + (e[t] + (t == 0 ? 0 : errors.theta() * e[t - 1]));
            x[t + 1] = level;
        }
        return x;
    }
}
