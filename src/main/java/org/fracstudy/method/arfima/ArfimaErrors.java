package org.fracstudy.method.arfima;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/** The standard errors of an ARFIMA fit, in the order of {@link ArfimaFit#parameters}. */
public final class ArfimaErrors {
    /** Small enough that a root of 0.999 stays within the unit circle, and d = 0.499 below 1/2. */
    private static final double STEP = 1e-4;

    private final double[] classical;
    private final double[] robust;
    private final double d;

    private ArfimaErrors(double[] classical, double[] robust, double d) {
        this.classical = classical;
        this.robust = robust;
        this.d = d;
    }

    static Optional<ArfimaErrors> at(ArfimaState state) {
        double[] estimate = ArfimaDynamics.join(state.dynamics.values(), state.beta);
        int first = estimate.length - state.beta.length;
        // The likelihood is far flatter in some β than in others, so each has a step of its own.
        double[] steps = new double[estimate.length];
        double variance = state.moments.sumOfSquares(state.beta);
        Arrays.setAll(
                steps,
                i -> i < first
                        ? STEP
                        : STEP * Math.sqrt(variance / state.moments.products()[i - first][i - first]));
        Function<double[], double[]> moved = offset -> IntStream.range(0, estimate.length)
                .mapToDouble(i -> estimate[i] + offset[i] * steps[i])
                .toArray();
        try {
            return Matrices.invertPositive(
                            information(offset -> logLikelihood(state, moved.apply(offset)), steps.length))
                    .map(inverse -> {
                        double[][] scores = scores(offset -> contributions(state, moved.apply(offset)), steps.length);
                        double[][] influence = Matrices.multiply(inverse, scores, state.data.rows);
                        double[] classical = new double[steps.length];
                        double[] robust = new double[steps.length];
                        for (int i = 0; i < steps.length; i++) {
                            double[] slopes = slopes(state, i, steps);
                            classical[i] = Math.sqrt(Vectors.dot(slopes, Matrices.apply(inverse, slopes)));
                            robust[i] = Vectors.norm(Matrices.combine(slopes, influence, state.data.rows));
                        }
                        return new ArfimaErrors(classical, robust, estimate[0]);
                    })
                    .filter(errors -> Double.isFinite(Vectors.sum(errors.robust)));
        } catch (EstimationException stepLeftTheStationaryModels) {
            return Optional.empty();
        }
    }

    /** What a step in each parameter of the likelihood adds to one parameter in the data's units. */
    private static double[] slopes(ArfimaState state, int i, double[] steps) {
        int first = steps.length - state.beta.length;
        double[] slopes = i < first
                ? Matrices.identity(steps.length)[i]
                : ArfimaDynamics.join(new double[first], state.data.slopes(i - first));
        Arrays.setAll(slopes, j -> slopes[j] * steps[j]);
        return slopes;
    }

    private static ArfimaDynamics dynamics(ArfimaState state, double[] parameters) {
        return ArfimaDynamics.of(parameters, state.dynamics.ar().length, state.dynamics.ma().length);
    }

    private static double[] beta(ArfimaState state, double[] parameters) {
        return Arrays.copyOfRange(parameters, parameters.length - state.beta.length, parameters.length);
    }

    private static double logLikelihood(ArfimaState state, double[] parameters) {
        return state.likelihood.moments(dynamics(state, parameters)).logLikelihood(beta(state, parameters));
    }

    /** Each row's part of the log-likelihood at the best σ², up to a constant. */
    private static double[] contributions(ArfimaState state, double[] parameters) {
        var innovations = state.likelihood.innovations(
                dynamics(state, parameters), state.data.deviations(beta(state, parameters)));
        double[] e = innovations.errors();
        double variance = Vectors.dot(e, e) / e.length;
        return IntStream.range(0, e.length)
                .mapToDouble(t -> -(FastMath.log(variance * innovations.variances()[t]) + e[t] * e[t] / variance) / 2)
                .toArray();
    }

    /** Minus the Hessian at zero, by central differences with unit steps. */
    private static double[][] information(ToDoubleFunction<double[]> function, int n) {
        double[][] axes = Matrices.identity(n);
        double centre = function.applyAsDouble(new double[n]);
        ToDoubleFunction<double[]> sag =
                step -> 2 * centre - function.applyAsDouble(step) - function.applyAsDouble(Matrices.scale(step, -1));
        double[][] information = new double[n][n];
        for (int i = 0; i < n; i++) {
            information[i][i] = sag.applyAsDouble(axes[i]);
            for (int j = 0; j < i; j++) {
                double both = sag.applyAsDouble(Vectors.plus(axes[i], 1, axes[j]));
                information[i][j] = (both - information[i][i] - information[j][j]) / 2;
                information[j][i] = information[i][j];
            }
        }
        return information;
    }

    /** The score of each parameter in each row, at zero. */
    private static double[][] scores(UnaryOperator<double[]> contributions, int n) {
        return Arrays.stream(Matrices.identity(n))
                .map(axis -> Matrices.scale(
                        Vectors.plus(contributions.apply(axis), -1, contributions.apply(Matrices.scale(axis, -1))),
                        0.5))
                .toArray(double[][]::new);
    }

    /** From the inverse Hessian H⁻¹ of the log-likelihood. */
    public double[] classical() {
        return classical.clone();
    }

    /** From the sandwich H⁻¹(Σ sₜsₜ′)H⁻¹, which allows the errors' variance to change. */
    public double[] robust() {
        return robust.clone();
    }

    /** The two-sided test of a value of d, from its robust t-ratio and the normal distribution. */
    public TestResult waldTest(double hypothesis) {
        return TestResult.normal((d - hypothesis) / robust[0]);
    }

    /** The ends of the interval of the values of d that the same test does not reject. */
    public double[] waldInterval(double coverage) {
        Arguments.requireLevel(coverage);
        double half = Tails.normalQuantile((1 + coverage) / 2) * robust[0];
        return new double[] {d - half, d + half};
    }
}
