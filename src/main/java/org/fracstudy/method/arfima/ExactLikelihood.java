package org.fracstudy.method.arfima;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.jspecify.annotations.Nullable;

/**
 * The Gaussian likelihood of a stationary ARFIMA series, in O(T log T).
 *
 * <p>Removing the ARMA part with zeros before the sample leaves u + Hz: fractional noise u, and the fading effect of m
 * = max(p, q) unknown starting terms z. With W the noise's whitener, G = WH, K = W Cov(u, z) and V = Var z, the
 * whitened series has the covariance matrix I + GK′ + KG′ + GVG′. That differs from I by rank 2m, so Woodbury's
 * identity gives its inverse and determinant.
 */
final class ExactLikelihood implements ArfimaLikelihood {
    private final ArfimaData data;

    /** A search changes d less often than the ARMA coefficients. */
    private volatile @Nullable NoiseWhitener latest;

    ExactLikelihood(ArfimaData data) {
        this.data = data;
    }

    @Override
    public WhitenedMoments moments(ArfimaDynamics model) {
        int m = Math.max(model.ar().length, model.ma().length);
        var covariances = new ArfimaCovariances(model, data.rows + m);
        double[][] columns = new double[2 * m + data.columns.length][];
        for (int i = 0; i < m; i++) {
            double[] impulse = new double[data.rows];
            impulse[i] = 1;
            columns[i] = model.removeMa(impulse);
            columns[m + i] = covarianceWithNoise(model, covariances, i);
        }
        for (int i = 0; i < data.columns.length; i++) {
            columns[2 * m + i] = model.removeArma(data.columns[i]);
        }
        NoiseWhitener whitener = whitener(model.d());
        whitener.whiten(columns);
        double[][] products = ConditionalLikelihood.products(columns);
        double[][] variance = startVariance(model, covariances, m);
        for (int i = 0; i < m; i++) {
            products[i][m + i] += 1;
            products[m + i][i] += 1;
            for (int j = 0; j < m; j++) {
                products[m + i][m + j] -= variance[i][j];
            }
        }
        double logDeterminant = whitener.logDeterminant;
        for (int i = 0; i < 2 * m; i++) {
            // The first m pivots are positive and the next m negative, or rounding has won and this is NaN.
            logDeterminant += FastMath.log(eliminate(products, i) * (i < m ? 1 : -1));
        }
        return new WhitenedMoments(
                SeriesArrays.slice(Arrays.copyOfRange(products, 2 * m, products.length), 2 * m, products.length),
                logDeterminant,
                data.rows);
    }

    /** One step of Gaussian elimination, in place, which unlike Cholesky's takes a negative pivot. Returns the pivot. */
    private static double eliminate(double[][] a, int i) {
        for (int row = i + 1; row < a.length; row++) {
            double factor = a[row][i] / a[i][i];
            for (int column = i + 1; column < a.length; column++) {
                a[row][column] -= factor * a[i][column];
            }
        }
        return a[i][i];
    }

    private NoiseWhitener whitener(double d) {
        NoiseWhitener known = latest;
        if (known == null || known.d != d) {
            known = new NoiseWhitener(d, data.rows);
            latest = known;
        }
        return known;
    }

    /** Cov(zᵢ, uₜ) for t = 1..T, where zᵢ = Σₐ φᵢ₊ₐ₊₁x₋ₐ + Σₐ θᵢ₊ₐ₊₁u₋ₐ. */
    private double[] covarianceWithNoise(ArfimaDynamics model, ArfimaCovariances covariances, int i) {
        double[] column = new double[data.rows];
        for (int a = 0; i + a < model.ar().length; a++) {
            for (int t = 0; t < column.length; t++) {
                column[t] += model.ar()[i + a] * covariances.cross(t + 1 + a);
            }
        }
        for (int a = 0; i + a < model.ma().length; a++) {
            for (int t = 0; t < column.length; t++) {
                column[t] += model.ma()[i + a] * covariances.noise(t + 1 + a);
            }
        }
        return column;
    }

    private static double[][] startVariance(ArfimaDynamics model, ArfimaCovariances covariances, int m) {
        int p = model.ar().length;
        int size = p + model.ma().length;
        double[] gamma = covariances.series(p);
        // The covariances of (x₀, ..., x₁₋ₚ, u₀, ..., u₁₋q), and the weights that make z of them.
        double[][] past = new double[size][size];
        double[][] weights = new double[m][size];
        for (int a = 0; a < size; a++) {
            for (int b = a; b < size; b++) {
                past[a][b] = b < p ? gamma[b - a] : a < p ? covariances.cross(a - (b - p)) : covariances.noise(b - a);
                past[b][a] = past[a][b];
            }
            for (int i = 0; i + a < (a < p ? p : size); i++) {
                weights[i][a] = a < p ? model.ar()[i + a] : model.ma()[i + a - p];
            }
        }
        return Matrices.innerProducts(Matrices.multiply(weights, past, size), weights);
    }

    @Override
    public Innovations innovations(ArfimaDynamics model, double[] u) {
        double[] e = new double[u.length];
        double[] variances = new double[u.length];
        durbinLevinson(model, u.length, (predictor, t) -> {
            double error = u[t];
            for (int j = 1; j <= t; j++) {
                error -= predictor[j] * u[t - j];
            }
            e[t] = error / Math.sqrt(predictor[0]);
            variances[t] = predictor[0];
        });
        return new Innovations(e, variances);
    }

    @Override
    public double[][] predictors(ArfimaDynamics model, int known, int steps) {
        double[][] all = new double[steps][];
        durbinLevinson(model, known + steps, (predictor, t) -> {
            if (t >= known) {
                all[t - known] = predictor.clone();
            }
        });
        return all;
    }

    /** Shows the predictor of each row in turn, in O(T²). */
    private static void durbinLevinson(ArfimaDynamics model, int rows, ObjIntConsumer<double[]> visitor) {
        double[] gamma = new ArfimaCovariances(model, rows).series(rows);
        double[] predictor = new double[rows];
        predictor[0] = gamma[0];
        visitor.accept(predictor, 0);
        for (int t = 1; t < rows; t++) {
            double rest = gamma[t];
            for (int j = 1; j < t; j++) {
                rest -= predictor[j] * gamma[t - j];
            }
            double partial = rest / predictor[0];
            for (int low = 1, high = t - 1; low <= high; low++, high--) {
                double first = predictor[low];
                double second = predictor[high];
                predictor[low] = first - partial * second;
                predictor[high] = second - partial * first;
            }
            predictor[t] = partial;
            predictor[0] *= 1 - partial * partial;
            visitor.accept(predictor, t);
        }
    }
}
