package org.fracstudy.method.fcvar;

import java.util.Optional;
import org.fracstudy.numeric.Bfgs;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Maximises the likelihood over μ at one (d, b), by BFGS. The other coefficients are at their maximum, so the gradient
 * is that of a generalised least-squares problem in μ, whose information matrix also starts the iteration.
 */
final class LevelSearch {
    private final Likelihood likelihood;
    private final DesignColumns layout;
    private final double[][] triangle;
    private final int p;

    /** The gradient in μ, and each equation's weights on the columns, scaled to give orthonormal residuals. */
    private record Slope(double[] gradient, double[][] weights) {}

    LevelSearch(Likelihood likelihood, double[][] triangle) {
        this.likelihood = likelihood;
        this.triangle = triangle;
        layout = likelihood.layout;
        p = layout.variables();
    }

    /** Climbs until a step promises less than the tolerance in log-likelihood. */
    Likelihood.Point climb(Likelihood.Point start, double tolerance) {
        if (!Double.isFinite(start.value())) {
            return start;
        }
        var end = new Bfgs(tolerance, Double.POSITIVE_INFINITY).climb(new AtLevel(start, tolerance));
        Likelihood.Point top = end.evaluation().point;
        return end.converged() ? top : top.unconverged();
    }

    private final class AtLevel implements Bfgs.Evaluation<AtLevel> {
        private final Likelihood.Point point;
        private final double tolerance;
        private @Nullable Slope slope;

        AtLevel(Likelihood.Point point, double tolerance) {
            this.point = point;
            this.tolerance = tolerance;
        }

        @Override
        public double value() {
            return point.value();
        }

        @Override
        public AtLevel movedBy(double[] step) {
            return new AtLevel(
                    likelihood.at(triangle, Vectors.plus(point.level(), 1, step), tolerance, point), tolerance);
        }

        @Override
        public double[] gradient() {
            return slope().gradient();
        }

        @Override
        public Optional<double[][]> information() {
            return Optional.of(informationAt(slope()));
        }

        private Slope slope() {
            if (slope == null) {
                slope = slopeAt(point);
            }
            return slope;
        }
    }

    private Slope slopeAt(Likelihood.Point point) {
        double[][] weights = point.coefficients().weights(layout);
        double[][] residuals = Matrices.multiply(weights, triangle, triangle.length);
        double[][] spread = Matrices.copy(residuals);
        Matrices.triangularise(spread);
        weights = Matrices.divide(weights, spread, 0);
        residuals = Matrices.divide(residuals, spread, 0);
        double[] gradient = new double[p];
        for (int i = 0; i < p; i++) {
            for (int term = 0; term < layout.terms(); term++) {
                double product = likelihood.observations * Vectors.dot(residuals[i], triangle[layout.column(p, term)]);
                for (int s = 0; s < p; s++) {
                    gradient[s] += product * weights[i][layout.column(s, term)];
                }
            }
        }
        return new Slope(gradient, weights);
    }

    private double[][] informationAt(Slope slope) {
        double[][] information = new double[p][p];
        for (double[] equation : slope.weights()) {
            double[][] effects = new double[p][triangle.length];
            for (int s = 0; s < p; s++) {
                for (int term = 0; term < layout.terms(); term++) {
                    Matrices.addTo(effects[s], equation[layout.column(s, term)], triangle[layout.column(p, term)]);
                }
                // A slight ridge, because at whole d and b some directions of μ have no effect after the initial
                // values.
                double own = equation[layout.column(s, DesignColumns.DIFFERENCE)];
                information[s][s] +=
                        1e-12 * likelihood.observations * (own * own + Vectors.dot(effects[s], effects[s]));
            }
            for (int s = 0; s < p; s++) {
                Matrices.addTo(information[s], likelihood.observations, Matrices.apply(effects, effects[s]));
            }
        }
        return information;
    }
}
