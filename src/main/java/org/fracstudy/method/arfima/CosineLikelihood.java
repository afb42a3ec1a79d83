package org.fracstudy.method.arfima;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A quick approximation to the Gaussian likelihood, for any d. It takes the cosine transforms of the series at λⱼ =
 * πj/T to be independent, with the variances of the spectrum. That is exact for white noise and for a random walk.
 * Unlike the Fourier transform it does not join the end of the series to its start, so it needs no differencing or
 * taper.
 */
final class CosineLikelihood implements ArfimaLikelihood {
    /** Frequencies within a twelfth of each other are pooled, so the time of an evaluation hardly grows with T. */
    private static final int BANDS_PER_E_FOLD = 12;

    /** The widest band, in radians. It keeps the peak of a cycle. */
    private static final double WIDEST = 0.06;

    /** A product of so many ratios cannot overflow. */
    private static final int MOST_FACTORS = 12;

    private final ArfimaData data;
    private final double[] seasonal;
    private final double[] sizes;
    private final double[] cosines;
    private final double[] logs;
    private final double seasonalDeterminant;

    /** For each band, the sum of products of each pair of columns other than the constant. */
    private final double[][] products;

    /** A search changes d less often than the ARMA coefficients. */
    private volatile @Nullable Weights latest;

    private record Weights(double d, double[] values) {}

    /** The first regressor must be the constant. The errors have the known factor 1/(1 − ΦLˢ), where Φ may be zero. */
    CosineLikelihood(ArfimaData data, int period, double phi) {
        this.data = data;
        int rows = data.rows;
        seasonal = new double[period];
        seasonal[period - 1] = phi;
        double[] gains = new double[rows - 1];
        Arrays.setAll(gains, j -> Math.sqrt(1 + phi * phi - 2 * phi * FastMath.cos(period * frequency(j))));
        seasonalDeterminant = -2 * Arrays.stream(gains).map(FastMath::log).sum();
        int widest = (int) (WIDEST * rows / Math.PI);
        int[] starts = IntStream.concat(
                        IntStream.iterate(
                                0, j -> j < rows - 1, j -> j + Math.max(1, Math.min(widest, j / BANDS_PER_E_FOLD))),
                        IntStream.of(rows - 1))
                .toArray();
        int bands = starts.length - 1;
        sizes = new double[bands];
        cosines = new double[bands];
        logs = new double[bands];
        for (int b = 0; b < bands; b++) {
            sizes[b] = starts[b + 1] - starts[b];
            double middle = frequency((starts[b] + starts[b + 1] - 1) / 2.0);
            cosines[b] = FastMath.cos(middle);
            logs[b] = 2 * FastMath.log(2 * FastMath.sin(middle / 2));
        }
        double[][] transforms = transforms(gains);
        products = new double[bands][transforms.length * (transforms.length + 1) / 2];
        for (int i = 0, pair = 0; i < transforms.length; i++) {
            for (int k = 0; k <= i; k++, pair++) {
                for (int b = 0; b < bands; b++) {
                    double sum = 0;
                    for (int j = starts[b]; j < starts[b + 1]; j++) {
                        sum += transforms[i][j] * transforms[k][j];
                    }
                    products[b][pair] = sum;
                }
            }
        }
    }

    private double frequency(double index) {
        return Math.PI * (index + 1) / data.rows;
    }

    /** The orthonormal cosine transform of each column but the constant, times the gains. */
    private double[][] transforms(double[] gains) {
        int rows = data.rows;
        var fourier = Fourier.of(2 * rows, rows - 1);
        double[] cos = new double[rows - 1];
        double[] sin = new double[rows - 1];
        Arrays.setAll(cos, j -> gains[j] * Math.sqrt(2.0 / rows) * FastMath.cos(frequency(j) / 2));
        Arrays.setAll(sin, j -> gains[j] * Math.sqrt(2.0 / rows) * FastMath.sin(frequency(j) / 2));
        double[][] transforms = new double[data.columns.length - 1][rows - 1];
        for (int i = 0; i < transforms.length; i++) {
            Fourier.Transform w = fourier.transform(Arrays.copyOf(data.columns[i + 1], 2 * rows));
            for (int j = 0; j < rows - 1; j++) {
                transforms[i][j] = w.re()[j] * cos[j] + w.im()[j] * sin[j];
            }
        }
        return transforms;
    }

    @Override
    public WhitenedMoments moments(ArfimaDynamics model) {
        double[] above = squaredGains(model.ar(), -1);
        double[] below = squaredGains(model.ma(), 1);
        double[] weights = fractional(model.d()).clone();
        double logDeterminant = seasonalDeterminant - model.d() * Matrices.tailProduct(sizes, logs, 0);
        // Logarithms are most of the cost, so neighbouring bands of one size share one.
        double product = 1;
        for (int b = 0; model.ar().length + model.ma().length > 0 && b < weights.length; b++) {
            double ratio = above[b] / below[b];
            weights[b] *= ratio;
            product *= ratio;
            if (b + 1 == weights.length || sizes[b + 1] != sizes[b] || b % MOST_FACTORS == 0) {
                logDeterminant -= sizes[b] * FastMath.log(product);
                product = 1;
            }
        }
        return moments(weights, logDeterminant);
    }

    /** The restricted log-likelihood of any spectrum, given in terms of |1 − z|² at z = exp(iλ). */
    double restricted(DoubleUnaryOperator spectrum) {
        double[] weights = new double[cosines.length];
        double logDeterminant = seasonalDeterminant;
        for (int b = 0; b < weights.length; b++) {
            weights[b] = 1 / spectrum.applyAsDouble(2 - 2 * cosines[b]);
            logDeterminant -= sizes[b] * FastMath.log(weights[b]);
        }
        return moments(weights, logDeterminant).logLikelihood(true);
    }

    private WhitenedMoments moments(double[] weights, double logDeterminant) {
        // The constant has frequency zero to itself, and fits it exactly.
        double[][] all = new double[data.columns.length][data.columns.length];
        all[0][0] = 1;
        double[] sums = weighted(weights);
        for (int i = 0, pair = 0; i + 1 < all.length; i++) {
            for (int k = 0; k <= i; k++, pair++) {
                all[i + 1][k + 1] = sums[pair];
                all[k + 1][i + 1] = all[i + 1][k + 1];
            }
        }
        return new WhitenedMoments(all, logDeterminant, data.rows);
    }

    /** Four bands at a time, since so short a loop costs little more than entering it. */
    private double[] weighted(double[] weights) {
        double[] sums = new double[products[0].length];
        int b = 0;
        for (; b + 3 < weights.length; b += 4) {
            double[] p0 = products[b];
            double[] p1 = products[b + 1];
            double[] p2 = products[b + 2];
            double[] p3 = products[b + 3];
            double w0 = weights[b];
            double w1 = weights[b + 1];
            double w2 = weights[b + 2];
            double w3 = weights[b + 3];
            for (int pair = 0; pair < sums.length; pair++) {
                sums[pair] += (w0 * p0[pair] + w1 * p1[pair]) + (w2 * p2[pair] + w3 * p3[pair]);
            }
        }
        for (; b < weights.length; b++) {
            Matrices.addTo(sums, weights[b], products[b]);
        }
        return sums;
    }

    private double[] fractional(double d) {
        Weights known = latest;
        if (known == null || known.d != d) {
            double[] values = new double[logs.length];
            for (int b = 0; b < values.length; b++) {
                values[b] = FastMath.exp(d * logs[b]);
            }
            known = new Weights(d, values);
            latest = known;
        }
        return known.values;
    }

    /** |1 ± c₁z ± c₂z² ± ...|² at z = exp(iλ) in each band. */
    private double[] squaredGains(double[] c, int sign) {
        double[] polynomial = ArfimaDynamics.join(new double[] {1}, Matrices.scale(c, sign));
        double[] covariances = new double[polynomial.length];
        Arrays.setAll(covariances, k -> (k == 0 ? 1 : 2) * Vectors.lagProduct(polynomial, k));
        // Clenshaw's recurrence for the cosine series, lag by lag, so that the bands are done side by side.
        double[] gains = new double[cosines.length];
        double[] next = new double[cosines.length];
        for (int k = covariances.length - 1; k >= 0; k--) {
            double factor = k == 0 ? 1 : 2;
            double covariance = covariances[k];
            double[] current = gains;
            for (int b = 0; b < next.length; b++) {
                next[b] = covariance + factor * cosines[b] * current[b] - next[b];
            }
            gains = next;
            next = current;
        }
        return gains;
    }

    /** The level is fitted here, since the transforms say nothing of it. */
    @Override
    public Innovations innovations(ArfimaDynamics model, double[] u) {
        double[] e = whiten(model, u);
        double[] level = whiten(model, Vectors.ones(u.length));
        return new Innovations(
                Vectors.plus(e, -Vectors.dot(e, level) / Vectors.dot(level, level), level), Vectors.ones(u.length));
    }

    private double[] whiten(ArfimaDynamics model, double[] u) {
        return Autoregression.filter(seasonal, model.removeArma(FractionalFilter.difference(u, model.d())));
    }
}
