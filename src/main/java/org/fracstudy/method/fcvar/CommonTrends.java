package org.fracstudy.method.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** The combinations α⊥′εₜ of the shocks that no relation corrects, and which so drive the common trends. Immutable. */
public final class CommonTrends {
    private static final double ROUNDING = 1e-9;
    private final FcvarParameters model;
    private final double[][] weights;

    private CommonTrends(FcvarParameters model) {
        this.model = model;
        weights = weights(model.alpha());
    }

    /** The trends of a model whose rank is neither zero nor full. */
    public static CommonTrends of(FcvarParameters model) {
        Arguments.require(
                model.rank() > 0 && model.rank() < model.variables(),
                "common trends need a rank between zero and full");
        return new CommonTrends(model);
    }

    /**
     * The weight {@code [i][j]} of series i in trend j. The weights of a trend sum to one (Gonzalo and Granger 1995).
     * If there are several trends, each holds one of the last series alone among them.
     */
    public double[][] weights() {
        return Matrices.copy(weights);
    }

    /**
     * The transitory component α(β′α)⁻¹zₜ of each series (Gonzalo and Granger 1995). The rest of a series is its
     * permanent component, which moves with the common trends α⊥′Xₜ alone.
     *
     * @param relations the path zₜ of each relation
     */
    public double[][] transitory(double[][] relations) {
        int rank = model.rank();
        double[][] alpha = Matrices.transpose(model.alpha(), rank);
        double[][] columns = Matrices.innerProducts(alpha, Matrices.transpose(model.beta(), rank));
        if (Matrices.span(columns).length < rank) {
            throw new EstimationException(
                    "the adjustment leaves a relation where it was, so no component is transitory");
        }
        double[][] inverse = Arrays.stream(Matrices.identity(rank))
                .map(unit -> LeastSquares.solve(unit, columns))
                .toArray(double[][]::new);
        return Matrices.multiply(Matrices.innerProducts(model.alpha(), inverse), relations, relations[0].length);
    }

    private double[][] weights(double[][] alpha) {
        int p = alpha.length;
        // Rows of equal length keep the choice of a basis free of the series' units.
        double[] units = IntStream.range(0, p)
                .mapToDouble(i -> Math.sqrt(model.omega()[i][i]))
                .toArray();
        double[][] scaled = IntStream.range(0, p)
                .mapToObj(i -> Matrices.scale(alpha[i], 1 / units[i]))
                .toArray(double[][]::new);
        double[][] rows = Matrices.transpose(Matrices.complement(Matrices.transpose(scaled, model.rank()), p), p);
        var last = new ArrayList<double[]>();
        for (int i = p - 1; i >= 0; i--) {
            last.add(0, rows[i]);
            if (Vectors.norm(rows[i]) < ROUNDING || Matrices.span(last.toArray(double[][]::new)).length < last.size()) {
                last.remove(0);
            }
        }
        double[][] block = last.toArray(double[][]::new);
        double[][] trends = Matrices.transpose(
                Arrays.stream(rows).map(row -> LeastSquares.solve(row, block)).toArray(double[][]::new), block.length);
        for (double[] trend : trends) {
            Arrays.setAll(trend, i -> Math.abs(trend[i]) < ROUNDING ? 0 : trend[i] / units[i]);
            double sum = Vectors.sum(trend);
            if (Math.abs(sum) < ROUNDING * Vectors.norm(trend)) {
                throw new EstimationException("the weights of a common trend sum to zero");
            }
            Arrays.setAll(trend, i -> trend[i] / sum + 0.0);
        }
        return Matrices.transpose(trends, p);
    }

    /** The standard errors of the weights by the delta method, or zero where restrictions on α fix a weight. */
    public double[][] standardErrors(FcvarCovariance covariance) {
        var names = new ArrayList<String>();
        var slopes = new ArrayList<double[]>();
        for (int i = 0; i < model.variables(); i++) {
            for (int j = 0; j < model.rank(); j++) {
                String name = ParameterNames.name("alpha", i, j);
                double step = 1e-4 * covariance.standardError(name);
                if (step > 0) {
                    names.add(name);
                    slopes.add(Matrices.scale(Vectors.plus(moved(i, j, step), -1, moved(i, j, -step)), 1 / (2 * step)));
                }
            }
        }
        double[][] matrix = names.stream()
                .map(row -> names.stream()
                        .mapToDouble(column -> covariance.covariance(row, column))
                        .toArray())
                .toArray(double[][]::new);
        double[] errors = Arrays.stream(
                        Matrices.transpose(slopes.toArray(double[][]::new), weights.length * weights[0].length))
                .mapToDouble(slope -> Math.sqrt(Math.max(0, Vectors.dot(slope, Matrices.apply(matrix, slope)))))
                .map(error -> error < 1e-7 ? 0 : error)
                .toArray();
        return Matrices.split(errors, weights.length);
    }

    private double[] moved(int i, int j, double step) {
        double[][] alpha = Matrices.copy(model.alpha());
        alpha[i][j] += step;
        return Matrices.flatten(weights(alpha));
    }

    /**
     * For a single trend, the share of each series in the variance of its shock (Hasbrouck 1995): {@code [0][i]} with
     * series i last in the Cholesky order, and {@code [1][i]} with it first. Nothing if there are several trends.
     */
    public Optional<double[][]> informationShares() {
        if (weights[0].length > 1) {
            return Optional.empty();
        }
        double[] w = Matrices.flatten(weights);
        double[] covariances = Matrices.apply(model.omega(), w);
        double variance = Vectors.dot(w, covariances);
        double[][] precision = Matrices.invertCovariance(model.omega());
        double[][] shares = new double[2][w.length];
        for (int i = 0; i < w.length; i++) {
            shares[0][i] = w[i] * w[i] / (precision[i][i] * variance);
            shares[1][i] = covariances[i] * covariances[i] / (model.omega()[i][i] * variance);
        }
        return Optional.of(shares);
    }
}
