package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.Optional;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;

/** The covariance matrices of an estimate, from its Hessian and the scores of its rows. */
final class Sandwich {
    private final Coordinates point;
    private final double[][] information;
    private final double[][] scoreProducts;

    Sandwich(Coordinates point, FcvarSample.Filtered data, WhitenedResiduals residuals, double[][][] derivatives) {
        this.point = point;
        information = Information.of(point, data.fast().near(point.b()), data.observations());
        double[][] scores = Arrays.stream(derivatives)
                .map(derivative -> residuals.scores(residuals.direction(derivative)))
                .toArray(double[][]::new);
        scoreProducts = Matrices.innerProducts(scores, scores);
    }

    /** Nothing unless the Hessian is negative definite. If it is so only with β fixed, β has no variance. */
    Optional<FcvarCovariance> covariance(FcvarCovariance.Kind kind) {
        boolean robust = kind != FcvarCovariance.Kind.HESSIAN;
        int size = information.length;
        int rest = size - point.betaDirections().length;
        Optional<double[][]> joint = leading(size, robust);
        if (kind == FcvarCovariance.Kind.JOINT) {
            return joint.map(matrix -> new FcvarCovariance(point, matrix));
        }
        return leading(rest, robust).map(own -> {
            if (joint.isEmpty()) {
                return new FcvarCovariance(point.withBetaFixed(), own);
            }
            double[][] blocks = new double[size][size];
            for (int i = 0; i < size; i++) {
                int from = i < rest ? 0 : rest;
                System.arraycopy(
                        i < rest ? own[i] : joint.get()[i], from, blocks[i], from, i < rest ? rest : size - rest);
            }
            return new FcvarCovariance(point, blocks);
        });
    }

    /** The covariance of the first so many coordinates, with the others held fixed. */
    private Optional<double[][]> leading(int size, boolean robust) {
        return Matrices.invertPositive(corner(information, size)).map(inverse -> {
            if (!robust) {
                return inverse;
            }
            double[][] sandwich =
                    Matrices.multiply(Matrices.multiply(inverse, corner(scoreProducts, size), size), inverse, size);
            // One row can decide μ or a dummy. Its residual is then zero, and the sandwich would miss that row's error.
            for (int i = point.orderDirections().length; i < size; i++) {
                if (point.isLevelOrRegressor(i - point.orderDirections().length)) {
                    sandwich[i][i] = Math.max(sandwich[i][i], inverse[i][i]);
                }
            }
            return sandwich;
        });
    }

    private static double[][] corner(double[][] matrix, int size) {
        return SeriesArrays.slice(Arrays.copyOf(matrix, size), 0, size);
    }
}
