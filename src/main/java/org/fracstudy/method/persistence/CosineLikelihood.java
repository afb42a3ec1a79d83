package org.fracstudy.method.persistence;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.arfima.ArfimaData;
import org.fracstudy.method.arfima.ArfimaDynamics;
import org.fracstudy.method.arfima.ArfimaLikelihood;
import org.fracstudy.method.arfima.WhitenedMoments;
import org.fracstudy.numeric.Autoregression;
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

    /** A product of this size can be squared, and take two more factors, without overflow. */
    private static final double LARGE = 1e60;

    private static final double LOG_TWO = FastMath.log(2);

    private final ArfimaData data;

    /** The coefficients of the seasonal factor, by lag. */
    final double[] seasonal;

    /** For each lag k, cos kλ in each band. */
    private final double[][] cosines;

    private final double[] logs;
    private final double sumOfLogs;
    private final double seasonalDeterminant;

    /** For each binary digit, the bands whose size has it. */
    private final int[][] bandsByDigit;

    /** For each band, the sum of products of each pair of columns other than the constant. */
    private final double[][] products;

    /** A search changes d less often than the ARMA coefficients. */
    private volatile @Nullable Weights latest;

    private record Weights(double d, double[] values) {}

    /** The first regressor must be the constant. The errors have the known factor 1/(1 − ΦLˢ), where Φ may be zero. */
    CosineLikelihood(ArfimaData data, int period, double phi) {
        this.data = data;
        int rows = data.rows();
        seasonal = new double[period];
        seasonal[period - 1] = phi;
        double[] gains = Vectors.ones(rows - 1);
        double logGains = 0;
        for (int j = 0; phi != 0 && j < gains.length; j++) {
            gains[j] = Math.sqrt(1 + phi * phi - 2 * phi * FastMath.cos(period * frequency(j)));
            logGains += FastMath.log(gains[j]);
        }
        seasonalDeterminant = -2 * logGains;
        int widest = (int) (WIDEST * rows / Math.PI);
        int[] starts = IntStream.concat(
                        IntStream.iterate(
                                0, j -> j < rows - 1, j -> j + Math.max(1, Math.min(widest, j / BANDS_PER_E_FOLD))),
                        IntStream.of(rows - 1))
                .toArray();
        int bands = starts.length - 1;
        double[] sizes = new double[bands];
        cosines = new double[MemoryModels.LONGEST_AUTOREGRESSION + 1][bands];
        logs = new double[bands];
        for (int b = 0; b < bands; b++) {
            sizes[b] = starts[b + 1] - starts[b];
            double middle = frequency((starts[b] + starts[b + 1] - 1) / 2.0);
            for (int k = 0; k < cosines.length; k++) {
                cosines[k][b] = FastMath.cos(k * middle);
            }
            logs[b] = 2 * FastMath.log(2 * FastMath.sin(middle / 2));
        }
        sumOfLogs = Vectors.dot(sizes, logs);
        bandsByDigit = IntStream.iterate(1, place -> place <= Math.max(1, widest), place -> 2 * place)
                .mapToObj(place -> IntStream.range(0, bands)
                        .filter(b -> ((starts[b + 1] - starts[b]) & place) != 0)
                        .toArray())
                .toArray(int[][]::new);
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
        return Math.PI * (index + 1) / data.rows();
    }

    /** The cosine transform of each column but the constant, times the gains. */
    private double[][] transforms(double[] gains) {
        var cosine = CosineTransform.ofLength(data.rows());
        double[][] transforms = new double[data.columns().length - 1][];
        for (int i = 0; i < transforms.length; i++) {
            double[] transform = cosine.of(data.columns()[i + 1]);
            for (int j = 0; j < transform.length; j++) {
                transform[j] *= gains[j];
            }
            transforms[i] = transform;
        }
        return transforms;
    }

    @Override
    public WhitenedMoments moments(ArfimaDynamics model) {
        double[] ratios = squaredGains(model.ar(), -1);
        if (model.ma().length > 0) {
            double[] below = squaredGains(model.ma(), 1);
            for (int b = 0; b < ratios.length; b++) {
                ratios[b] /= below[b];
            }
        }
        double logDeterminant = seasonalDeterminant - model.d() * sumOfLogs - logProduct(ratios);
        double[] fractional = fractional(model.d());
        for (int b = 0; b < ratios.length; b++) {
            ratios[b] *= fractional[b];
        }
        return moments(ratios, logDeterminant);
    }

    /** The restricted log-likelihood of any spectrum, given in each band. */
    double restricted(double[] spectrum) {
        double[] weights = new double[spectrum.length];
        for (int b = 0; b < weights.length; b++) {
            weights[b] = 1 / spectrum[b];
        }
        return moments(weights, seasonalDeterminant - logProduct(weights)).logLikelihood(true);
    }

    /**
     * The logarithm of the product over all frequencies of a factor for each band. Logarithms would be most of the
     * cost, so the powers come by squaring, from the highest binary digit of the bands' sizes down.
     */
    private double logProduct(double[] factors) {
        double product = 1;
        long exponent = 0;
        for (int digit = bandsByDigit.length - 1; digit >= 0; digit--) {
            product *= product;
            exponent *= 2;
            int[] bands = bandsByDigit[digit];
            // Two factors at a time, since each multiplication of the product waits for the one before.
            for (int i = 0; i < bands.length; i += 2) {
                product *= i + 1 < bands.length ? factors[bands[i]] * factors[bands[i + 1]] : factors[bands[i]];
                if (product > LARGE || product < 1 / LARGE) {
                    exponent += Math.getExponent(product);
                    product = Math.scalb(product, -Math.getExponent(product));
                }
            }
        }
        return FastMath.log(product) + exponent * LOG_TWO;
    }

    private WhitenedMoments moments(double[] weights, double logDeterminant) {
        // The constant has frequency zero to itself, and fits it exactly.
        double[][] all = new double[data.columns().length][data.columns().length];
        all[0][0] = 1;
        double[] sums = weighted(weights);
        for (int i = 0, pair = 0; i + 1 < all.length; i++) {
            for (int k = 0; k <= i; k++, pair++) {
                all[i + 1][k + 1] = sums[pair];
                all[k + 1][i + 1] = all[i + 1][k + 1];
            }
        }
        return new WhitenedMoments(all, logDeterminant, data.rows());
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

    /** |1 − z|²ᵈ at z = exp(iλ) in each band. */
    double[] gains(double d) {
        double[] values = new double[logs.length];
        for (int b = 0; b < values.length; b++) {
            values[b] = FastMath.exp(d * logs[b]);
        }
        return values;
    }

    private double[] fractional(double d) {
        Weights known = latest;
        if (known == null || known.d != d) {
            known = new Weights(d, gains(d));
            latest = known;
        }
        return known.values;
    }

    /** |1 ± c₁z ± c₂z² ± ...|² at z = exp(iλ) in each band. */
    private double[] squaredGains(double[] c, int sign) {
        double[] covariances = new double[c.length + 1];
        for (int k = 0; k <= c.length; k++) {
            double lagged = k == 0 ? 1 : sign * c[k - 1];
            covariances[k] = (k == 0 ? 1 : 2) * (lagged + Vectors.lagProduct(c, k));
        }
        return Matrices.combine(covariances, cosines, logs.length);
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
