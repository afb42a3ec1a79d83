package org.fracstudy.numeric;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The BFGS method, with a line search that backtracks.
 *
 * @param tolerance the climb ends when a step promises a smaller gain
 * @param longestStep which may be infinite
 */
public record Bfgs(double tolerance, double longestStep) implements Maximiser {
    public static final int MOST_STEPS = 1000;

    /** From a distant start the curvature that has been gathered goes stale. */
    private static final int STEPS_PER_RESTART = 100;

    private static final double DIFFERENCE = 1e-7;

    /** The share of the promised gain that a step must deliver. One that does not is cut to {@link #CUT} of itself. */
    private static final double SUFFICIENT = 1e-4;

    private static final double CUT = 0.3;

    /** A step is given up once it is cut to this share of the tolerance. A narrow ridge needs short first steps. */
    private static final double HOPELESS = 1e-3;

    /** A function at one point. An evaluation may start from the work of that before it. */
    public interface Evaluation<E extends Evaluation<E>> {
        double value();

        double[] gradient();

        E movedBy(double[] step);

        /** An approximation to minus the Hessian. Without one, the curvature should be of order one. */
        default Optional<double[][]> information() {
            return Optional.empty();
        }
    }

    /** The last evaluation of a climb, which has not converged if it was still rising at its limit of steps. */
    public record End<E>(E evaluation, boolean converged) {}

    /** With forward differences. The first variable is moved last, so a function can remember its work for that one. */
    @Override
    public Maximum climb(ToDoubleFunction<double[]> function, double[] start, Predicate<Maximum> arrived) {
        End<Differenced> end = climb(
                new Differenced(function, start, function.applyAsDouble(start)),
                here -> arrived.test(new Maximum(here.point, here.value)));
        return new Maximum(end.evaluation.point, end.evaluation.value, end.converged);
    }

    /** For a function that knows its gradient. */
    public <E extends Evaluation<E>> End<E> climb(E start) {
        return climb(start, here -> false);
    }

    private <E extends Evaluation<E>> End<E> climb(E start, Predicate<E> arrived) {
        E here = start;
        double[] gradient = here.gradient();
        double[][] inverse = Matrices.identity(gradient.length);
        for (int count = 0; count < MOST_STEPS; count++) {
            if (count % STEPS_PER_RESTART == 0) {
                inverse = here.information().flatMap(Matrices::invertPositive).orElse(inverse);
            }
            double[] step = Matrices.apply(inverse, gradient);
            double length = Vectors.norm(step);
            if (!(Vectors.dot(gradient, step) > tolerance) || !Double.isFinite(length) || arrived.test(here)) {
                return new End<>(here, true);
            }
            step = Matrices.scale(step, Math.min(1, longestStep / length));
            E next = here.movedBy(step);
            while (!(next.value() - here.value() >= SUFFICIENT * Vectors.dot(gradient, step))) {
                step = Matrices.scale(step, CUT);
                if (!(Vectors.dot(gradient, step) > HOPELESS * tolerance)) {
                    return new End<>(here, true);
                }
                next = here.movedBy(step);
            }
            here = next;
            double[] previous = gradient;
            gradient = here.gradient();
            double[] fall = Vectors.plus(previous, -1, gradient);
            if (Vectors.dot(step, fall) > 0) {
                update(inverse, step, fall);
            } else {
                stretch(inverse, step);
            }
        }
        return new End<>(here, false);
    }

    private static void update(double[][] inverse, double[] step, double[] fall) {
        double curvature = Vectors.dot(step, fall);
        double[] image = Matrices.apply(inverse, fall);
        double factor = 1 + Vectors.dot(fall, image) / curvature;
        for (int i = 0; i < step.length; i++) {
            Matrices.addTo(inverse[i], (factor * step[i] - image[i]) / curvature, step);
            Matrices.addTo(inverse[i], -step[i] / curvature, image);
        }
    }

    /** Where the function is convex along a step, the next in that direction may be three times as long. */
    private static void stretch(double[][] inverse, double[] step) {
        double[] direction = Matrices.scale(step, 1 / Vectors.norm(step));
        double reach = 2 * Vectors.dot(direction, Matrices.apply(inverse, direction));
        for (int i = 0; i < step.length; i++) {
            Matrices.addTo(inverse[i], reach * direction[i], direction);
        }
    }

    private record Differenced(ToDoubleFunction<double[]> function, double[] point, double value)
            implements Evaluation<Differenced> {
        @Override
        public Differenced movedBy(double[] step) {
            double[] moved = Vectors.plus(point, 1, step);
            return new Differenced(function, moved, function.applyAsDouble(moved));
        }

        @Override
        public double[] gradient() {
            double[] gradient = new double[point.length];
            for (int i = point.length - 1; i >= 0; i--) {
                double[] moved = point.clone();
                moved[i] += DIFFERENCE;
                gradient[i] = (function.applyAsDouble(moved) - value) / DIFFERENCE;
            }
            return gradient;
        }
    }
}
