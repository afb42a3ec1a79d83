package org.fracstudy.inference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.ReducedRank;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * A stable autoregression fitted to stationary series, from which the wild bootstrap draws others like them. Each date
 * keeps the size of its shocks, so the draws have the data's changing variance and correlation.
 */
public final class Sieve implements Scheme<double[][]> {
    /** Rows drawn and thrown away, so that a draw starts as the stationary series would. */
    private static final int RUN_IN = 40;

    private static final int FEW_LAGS = 4;

    private static final int LONGEST_SEASON = 24;

    /** In standard errors. */
    private static final double SEASON_STANDS_OUT = 3.5;

    /** {@code phi[i][lag * p + j]} is the effect on series i of series j, lag + 1 rows earlier. */
    private final double[][] phi;

    private final double[][] centred;
    private final double[][] shocks;

    private Sieve(double[][] centred, double[][] phi) {
        this.phi = phi;
        this.centred = centred;
        shocks = Matrices.copy(centred);
        int p = centred.length;
        for (int i = 0; i < p; i++) {
            for (int c = 0; c < phi[i].length; c++) {
                int lag = c / p + 1;
                for (int t = lag; t < shocks[i].length; t++) {
                    shocks[i][t] -= phi[i][c] * centred[c % p][t - lag];
                }
            }
        }
    }

    /** Of the series less their means, by the Yule–Walker equations, with the order of least BIC between two limits. */
    public static Sieve byBic(int fewestLags, int mostLags, double[]... x) {
        double[][] centred = Arrays.stream(x).map(Vectors::demean).toArray(double[][]::new);
        int p = x.length;
        int n = x[0].length;
        // A quarter of the rows at most go to the coefficients of an equation.
        int longest = Math.min(Math.max(fewestLags, mostLags), n / (4 * p));
        double[][] moments = moments(centred, longest);
        double[][] factor = Matrices.cholesky(moments)
                .orElseThrow(() -> new EstimationException("the series are collinear with their own lags"));
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int order = Math.min(fewestLags, longest); order <= longest; order++) {
            // In a block Toeplitz matrix the block after `order` others holds the errors of that order.
            double bic = n * ReducedRank.logDeterminant(factor, order * p, (order + 1) * p)
                    + order * p * p * FastMath.log(n);
            best = bic < least ? order : best;
            least = Math.min(least, bic);
        }
        return new Sieve(centred, coefficients(moments, p, best));
    }

    /**
     * Of one series, by BIC, with few lags unless it has a season. That shows as a later partial autocorrelation that stands far out from
     * the one before, as none does under long memory or a moving average.
     */
    public static Sieve withSeason(int mostLags, double[] x) {
        Sieve plain = byBic(1, mostLags, x);
        double[] partials = Autoregression.partials(byBic(LONGEST_SEASON + 1, LONGEST_SEASON + 1, x).phi[0]);
        return IntStream.range(mostLags + 1, partials.length)
                .filter(lag ->
                        partials[lag - 1] - Math.abs(partials[lag - 2]) / 2 > SEASON_STANDS_OUT / Math.sqrt(x.length))
                .max()
                .stream()
                .mapToObj(season -> byBic(season, season + 1, x))
                .findFirst()
                .orElse(plain);
    }

    /** For a null hypothesis of stationarity, with {@link #boundedRoot} as its first autocorrelation.
     *
     * @param fitted how many deterministic terms were taken out of the residuals
     */
    public static Sieve stationary(int mostLags, double[] residuals, int fitted) {
        EstimationException.requireRows(residuals.length, 4, "a bootstrap");
        double[] partials = Autoregression.partials(withSeason(mostLags, residuals).phi[0]);
        partials[0] = boundedRoot(residuals, fitted);
        double[][] centred = {Vectors.demean(residuals)};
        var sieve = new Sieve(centred, new double[][] {Autoregression.fromPartials(partials)});
        // The first rows lack their lags. What is left of them is a level, which in a slow series dwarfs any shock.
        System.arraycopy(sieve.shocks[0], partials.length, sieve.shocks[0], 0, partials.length);
        return sieve;
    }

    /**
     * The first autocorrelation of residuals, corrected for its bias and held to at most 1 − 1/√(2T), or a series with
     * a unit root would pass for stationary. Sul, Phillips and Choi (2005) stop at 1 − 1/√T, with which an AR(1) of
     * 0.98 in 1,000 rows is rejected one time in six.
     */
    public static double boundedRoot(double[] residuals, int fitted) {
        int n = residuals.length;
        double root = Vectors.lagProduct(residuals, 1) / Vectors.dot(residuals, residuals);
        double bound = 1 - 1 / Math.sqrt(2.0 * n);
        return Math.max(-bound, Math.min(bound, root + bias(root, fitted, n)));
    }

    /**
     * Makes the first series, a residual, as persistent as its errors may well have been. Fitting so many regressors has
     * taken some persistence away, and a standard error is added because intervals miss most where it was underestimated.
     * Only its own first lag changes, and its own lags sum to at most 1 − 1/T.
     */
    public Sieve morePersistent(int fitted) {
        int n = centred[0].length;
        double[][] changed = Matrices.copy(phi);
        double sum = IntStream.range(0, phi[0].length / phi.length)
                .mapToDouble(lag -> phi[0][lag * phi.length])
                .sum();
        if (phi[0].length > 0) {
            changed[0][0] += Math.max(
                    0, Math.min(1 - 1.0 / n - sum, bias(sum, fitted, n) + Math.sqrt(Math.max(0, 1 - sum * sum) / n)));
        }
        return new Sieve(centred, changed);
    }

    public int lags() {
        return phi[0].length / phi.length;
    }

    /**
     * How far Yule and Walker's AR(1) coefficient falls short, to first order, in the residuals from slow regressors.
     */
    private static double bias(double phi, int fitted, int n) {
        return (fitted + (fitted + 3) * phi) / n;
    }

    /** The second moments of (xₜ, xₜ₋₁, ..., xₜ₋ₖ), with zeros outside the sample. */
    private static double[][] moments(double[][] x, int lags) {
        int p = x.length;
        double[][] moments = new double[p * (lags + 1)][p * (lags + 1)];
        for (int lag = 0; lag <= lags; lag++) {
            for (int i = 0; i < p; i++) {

                for (int j = 0; j < p; j++) {
                    double product = Vectors.dot(x[i], lag, x[j], 0, x[i].length - lag);
                    for (int block = 0; block + lag <= lags; block++) {
                        moments[block * p + i][(block + lag) * p + j] = product;
                        moments[(block + lag) * p + j][block * p + i] = product;
                    }
                }
            }
        }
        return moments;
    }

    private static double[][] coefficients(double[][] moments, int p, int order) {
        double[][] inverse =
                Matrices.invertCovariance(SeriesArrays.slice(Arrays.copyOf(moments, order * p), 0, order * p));
        return Matrices.multiply(SeriesArrays.slice(Arrays.copyOf(moments, p), p, (order + 1) * p), inverse, order * p);
    }

    /** The shocks of each series. The caller must not change them. */
    public double[][] shocks() {
        return shocks;
    }

    /** Stationary series with mean zero, as long as the data. */
    @Override
    public double[][] draw(RandomStream random) {
        int p = shocks.length;
        int n = shocks[0].length;
        if (phi[0].length == 0) {
            return Resampling.withRandomSigns(shocks, random);
        }
        int runIn = Math.min(RUN_IN, n);
        return p == 1 && lags() <= FEW_LAGS ? new double[][] {drawOne(random, runIn)} : drawAny(random, runIn);
    }

    private double[][] drawAny(RandomStream random, int runIn) {
        int n = shocks[0].length;
        double[] signs = random.signs(runIn + n);
        double[][] x = new double[shocks.length][runIn + n];
        for (int i = 0; i < x.length; i++) {
            double[] e = shocks[i];
            double[] series = x[i];
            for (int t = 0; t < runIn; t++) {
                series[t] = e[runIn - 1 - t];
            }
            System.arraycopy(e, 0, series, runIn, n);
            for (int t = 0; t < signs.length; t++) {
                series[t] *= signs[t];
            }
        }
        Autoregression.run(phi, x, 0);
        return SeriesArrays.slice(x, runIn, runIn + n);
    }

    /** Most replicates are of one series with few lags, which can then stay in the processor's registers. */
    private double[] drawOne(RandomStream random, int runIn) {
        double[] e = shocks[0];
        double[] weights = Arrays.copyOf(phi[0], FEW_LAGS);
        double[] x = new double[e.length];
        double lag1 = 0;
        double lag2 = 0;
        double lag3 = 0;
        double lag4 = 0;
        for (int t = -runIn; t < e.length; t++) {
            double value = random.sign() * e[t < 0 ? -1 - t : t]
                    + weights[3] * lag4
                    + weights[2] * lag3
                    + weights[1] * lag2
                    + weights[0] * lag1;
            x[Math.max(0, t)] = value;
            lag4 = lag3;
            lag3 = lag2;
            lag2 = lag1;
            lag1 = value;
        }
        return x;
    }
}
