package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * The invertible moving average that minimises Σ I/g, by Newton's method on the partial autocorrelations of 1/θ(L),
 * which fill a box. The problem is convex in the autocovariances, so a minimum inside the box is the only one.
 */
final class MovingAverageFit {
    /** Keeps g away from zero at every frequency. */
    private static final double LIMIT = 0.99;

    private static final int MOST_STEPS = 200;
    private static final double LONG_STEP = 0.2;

    /** A Newton step this short leaves an error of about its square. */
    private static final double CONVERGED = 1e-7;

    private final ErrorSpectrum spectrum;
    private final double[] power;
    private final int order;

    private MovingAverageFit(ErrorSpectrum spectrum, double[] power) {
        this.spectrum = spectrum;
        this.power = power;
        order = spectrum.model().order();
    }

    /** θ₁, θ₂, ..., or NaN if the periodogram cannot settle them. */
    static double[] of(ErrorSpectrum spectrum, double[] power) {
        return new MovingAverageFit(spectrum, power).minimise();
    }

    /** Whether these coefficients lie on a side of the box. */
    static boolean atLimit(double[] theta) {
        return Arrays.stream(Autoregression.partials(Matrices.scale(theta, -1)))
                .anyMatch(partial -> Math.abs(partial) > LIMIT - CONVERGED);
    }

    private double[] minimise() {
        double[] partials = new double[order];
        double least = Vectors.sum(power);
        double[] step = step(partials);
        for (int count = 0; count < MOST_STEPS; count++) {
            double[] trial = Arrays.stream(Vectors.plus(partials, 1, step))
                    .map(partial -> Math.max(-LIMIT, Math.min(LIMIT, partial)))
                    .toArray();
            if (!(Vectors.norm(step) > CONVERGED)) {
                return theta(trial);
            }
            double sum = Vectors.dot(power, spectrum.gain(theta(trial)));
            if (sum < least) {
                partials = trial;
                least = sum;
                step = step(partials);
            } else {
                step = Matrices.scale(step, 0.5);
            }
        }
        // This happens at orders far from any estimate, which a search should pass over and not fail at.
        return Matrices.scale(partials, Double.NaN);
    }

    /** Newton's step in the partials that no side of the box holds, or Fisher's where the Hessian is not positive. */
    private double[] step(double[] partials) {
        double[] theta = theta(partials);
        double[] gain = spectrum.gain(theta);
        double[] whitened = Score.product(power, gain);
        double[][] epsilon = new double[order][];
        Arrays.setAll(epsilon, k -> spectrum.derivative(k + 1, theta, gain));
        double[] descent = Matrices.scale(Matrices.apply(epsilon, whitened), 2);
        double[][] weighted = new double[order][];
        Arrays.setAll(weighted, k -> Score.product(epsilon[k], whitened));
        double[][] information = Matrices.scale(Matrices.innerProducts(weighted, epsilon), 4);
        double[] bends = spectrum.cosineSums(Score.product(whitened, gain));
        double[][] hessian = Matrices.scale(information, 2);
        for (int k = 0; k < order * order; k++) {
            hessian[k / order][k % order] -= 2 * bends[Math.abs(k / order - k % order)];
        }
        // θ is linear in each partial, so a unit difference is its derivative.
        double[][] slopes = Matrices.identity(order);
        Arrays.setAll(slopes, k -> Vectors.plus(theta(Vectors.plus(partials, 1, slopes[k])), -1, theta));
        int[] free = IntStream.range(0, order)
                .filter(k -> Math.abs(partials[k]) < LIMIT || partials[k] * Vectors.dot(slopes[k], descent) < 0)
                .toArray();
        double[][] along = Arrays.stream(free).mapToObj(k -> slopes[k]).toArray(double[][]::new);
        double[] moves = solve(hessian, along, descent)
                .or(() -> solve(information, along, descent).map(MovingAverageFit::stretched))
                .orElseGet(() -> Matrices.scale(partials, Double.NaN));
        double[] step = new double[order];
        IntStream.range(0, free.length).forEach(i -> step[free[i]] = moves[i]);
        return step;
    }

    /** Where the sum is concave, Fisher's steps crawl. A long one that overshoots is halved. */
    private static double[] stretched(double[] step) {
        double length = Vectors.norm(step);
        return length > 0 && length < LONG_STEP ? Matrices.scale(step, LONG_STEP / length) : step;
    }

    private Optional<double[]> solve(double[][] curvature, double[][] along, double[] descent) {
        return Matrices.invertPositive(Matrices.innerProducts(Matrices.multiply(along, curvature, order), along))
                .map(inverse -> Matrices.apply(inverse, Matrices.apply(along, descent)));
    }

    private static double[] theta(double[] partials) {
        return Matrices.scale(Autoregression.fromPartials(partials), -1);
    }
}
