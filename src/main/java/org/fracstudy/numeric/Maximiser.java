package org.fracstudy.numeric;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A local search of a smooth function of several variables, which returns −∞ where it is undefined. {@link Bfgs} takes
 * unbounded variables. {@link NewtonAscent} keeps to linear inequalities, but takes n² values and tries 3ⁿ faces of its
 * box at each step.
 */
public interface Maximiser {
    /**
     * The highest point of a climb, which may lie on the boundary.
     *
     * @param converged false if the climb reached its limit of steps while it was still rising
     */
    record Maximum(double[] point, double value, boolean converged) {
        Maximum(double[] point, double value) {
            this(point, value, true);
        }
    }

    /**
     * Climbs to the maximum above the start.
     *
     * @param arrived whether the climb has come so near a known maximum that it can stop
     */
    Maximum climb(ToDoubleFunction<double[]> function, double[] start, Predicate<Maximum> arrived);
}
