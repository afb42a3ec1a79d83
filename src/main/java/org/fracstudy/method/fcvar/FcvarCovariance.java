package org.fracstudy.method.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * A covariance matrix of an FCVAR's estimates. The parameters are named as in results.csv: d, b, d-b, beta.i.j, rho.j,
 * alpha.i.j, mu.i, xi.i and gamma1.i.j, and regressor.m.i for the effect of regressor m on series i. Those that are
 * fixed are left out. At an active bound on (d, b) the matrix is conditional on that bound. Immutable.
 */
public final class FcvarCovariance {
    /**
     * How the matrix is estimated. H is minus the Hessian of the concentrated likelihood, and sₜ the score of row t.
     */
    public enum Kind {
        /** H⁻¹, with β held fixed. The block of β and ρ alone is from the Hessian in all parameters. */
        HESSIAN,
        /** The same for H⁻¹(Σsₜsₜ′)H⁻¹, which allows for heteroskedasticity. */
        ROBUST,
        /** That sandwich in all parameters at once, so that the uncertainty of β reaches the others. */
        JOINT
    }

    private final List<String> names = new ArrayList<>();

    /** The derivative of each named parameter in the coordinates. */
    private final List<double[]> loadings = new ArrayList<>();

    private final double[][] covariance;

    FcvarCovariance(Coordinates point, double[][] covariance) {
        this.covariance = covariance;
        int free = point.orderDirections().length;
        Coefficients none = point.unpack(new double[point.linear()]);
        List<Map<String, Double>> steps = IntStream.range(0, covariance.length)
                .mapToObj(i -> i < free
                        ? ParameterNames.of(
                                point.orderDirections()[i][0], point.orderDirections()[i][1], none, point.layout())
                        : ParameterNames.of(0, 0, point.step(i - free), point.layout()))
                .toList();
        for (String name : ParameterNames.of(0, 0, none, point.layout()).keySet()) {
            double[] loading = steps.stream()
                    .mapToDouble(step -> step.getOrDefault(name, 0.0))
                    .toArray();
            if (Vectors.norm(loading) >= 1e-12) {
                names.add(name);
                loadings.add(loading);
            }
        }
    }

    /** The parameters that have a variance. */
    public List<String> names() {
        return List.copyOf(names);
    }

    /** The covariance of two parameters, or zero if either has no variance. */
    public double covariance(String first, String second) {
        int i = names.indexOf(first);
        int j = names.indexOf(second);
        return i < 0 || j < 0 ? 0 : Vectors.dot(loadings.get(i), Matrices.apply(covariance, loadings.get(j)));
    }

    /** The whole matrix, in the order of the names. */
    public double[][] matrix() {
        double[][] all = loadings.toArray(double[][]::new);
        return Matrices.innerProducts(Matrices.multiply(all, covariance, covariance.length), all);
    }

    /** The standard error of a parameter, or zero if it has no variance. */
    public double standardError(String name) {
        return Math.sqrt(covariance(name, name));
    }

    /** As matrices shaped like the parameters. These hold β fixed, so it has none. */
    StandardErrors laidOut(DesignColumns layout, int rank) {
        int p = layout.variables();
        double[][][] gamma = new double[layout.lags()][][];
        Arrays.setAll(gamma, lag -> errors("gamma" + (lag + 1), p, p));
        return new StandardErrors(
                standardError("d"),
                standardError("b"),
                standardError("d-b"),
                errors("alpha", p, rank),
                gamma,
                errors("mu", p),
                errors("xi", p));
    }

    private double[][] errors(String matrix, int rows, int columns) {
        return IntStream.range(0, rows)
                .mapToObj(i -> errors(ParameterNames.name(matrix, i), columns))
                .toArray(double[][]::new);
    }

    private double[] errors(String vector, int length) {
        return IntStream.range(0, length)
                .mapToDouble(i -> standardError(ParameterNames.name(vector, i)))
                .toArray();
    }
}
