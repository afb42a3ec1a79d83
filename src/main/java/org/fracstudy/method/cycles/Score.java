package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.Resampling;
import org.fracstudy.inference.Scheme;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Cache;
import org.jspecify.annotations.Nullable;

/**
 * Robinson's score for one series, trend, kind of errors and period, as a function of the orders d. Sums over
 * j = 1..T − 1 are symmetric, so they run to T/2 with each term counted twice.
 */
final class Score implements ScoreFunction {
    private final Trend trend;
    private final int length;
    private final int period;
    private final UnaryOperator<double[]> filter;
    private final UnaryOperator<double[]> periodogram;

    private final ErrorSpectrum spectrum;

    /** How often each frequency counts, and the same with a zero at the cyclical pole. */
    private final double[] counts;

    private final double[] countsOffPole;
    private final double[][] psi;

    /** A faster way to the same sums, in long samples with autoregressive errors. */
    private final @Nullable CircularSums circular;

    /** With one pole, several searches walk the same grid. */
    private final Cache<Double, Point> visited = new Cache<>();

    /** The score for a pole at frequency zero alone. */
    Score(double[] y, Trend trend, ErrorModel errors) {
        this.trend = trend;
        length = y.length;
        period = 0;
        filter = Transforms.filterOf(y);
        periodogram = Transforms.periodogram(length);
        int m = length / 2;
        double[] frequencies = new double[m];
        counts = new double[m];
        psi = new double[1][m];
        for (int j = 0; j < m; j++) {
            frequencies[j] = 2 * Math.PI * (j + 1) / length;
            counts[j] = 2 * (j + 1) == length ? 1 : 2;
            psi[0][j] = FastMath.log(2 * FastMath.sin(frequencies[j] / 2));
        }
        spectrum = new ErrorSpectrum(errors, frequencies);
        countsOffPole = counts;
        circular = length > Transforms.LONGEST_DIRECT && errors.isAutoregressive()
                ? new CircularSums(errors, length, product(psi[0], counts))
                : null;
    }

    /** The same score with a second pole. */
    Score(Score base, int period) {
        trend = base.trend;
        length = base.length;
        this.period = period;
        filter = base.filter;
        periodogram = base.periodogram;
        spectrum = base.spectrum;
        counts = base.counts;
        countsOffPole = counts.clone();
        psi = new double[][] {base.psi[0], new double[counts.length]};
        double pole = FastMath.cos(2 * Math.PI / period);
        for (int j = 0; j < counts.length; j++) {
            if ((j + 1L) * period == length) {
                countsOffPole[j] = 0;
            } else {
                psi[1][j] = FastMath.log(2 * Math.abs(FastMath.cos(2 * Math.PI * (j + 1) / length) - pole));
            }
        }
        circular = base.circular == null
                ? null
                : new CircularSums(base.circular, product(psi[0], countsOffPole), product(psi[1], countsOffPole));
    }

    int length() {
        return length;
    }

    ErrorModel errors() {
        return spectrum.model();
    }

    int period() {
        return period;
    }

    Poles poles(double[] d) {
        return new Poles(d[0], period == 0 ? 0 : d[1], period);
    }

    /**
     * The model at one value of d.
     *
     * @param shortRun the coefficients of the errors that minimise the Whittle variance
     * @param atLimit whether a moving average has a root at the unit circle. It then only cancels a pole, and gives no
     *     estimate
     * @param variance σ̂²
     * @param score â/σ̂², positive where d is too low
     */
    record Point(double[] d, double[] shortRun, boolean atLimit, double variance, double[] score) {}

    @Override
    public Point at(double... d) {
        return period == 0
                ? visited.get(d[0], () -> of(d, regression(d).residuals()))
                : of(d, regression(d).residuals());
    }

    /** The regression of the filtered series on the filtered trend. */
    LeastSquares.Fit regression(double... d) {
        double[] weights = poles(d).weights(length);
        return LeastSquares.fit(filter.apply(weights), trend.filtered(weights));
    }

    /** The periodogram of its residuals. */
    double[] periodogram(double... d) {
        return periodogram.apply(regression(d).residuals());
    }

    /** The signed root of R̂, for one pole. */
    double signedRoot(Point point) {
        return Math.copySign(Math.sqrt(statistic(point)), point.score[0]);
    }

    /** Draws of the point where its orders are true. */
    Scheme<Point> replicates(Point point) {
        return residualsLike(point).map(residuals -> of(point.d, residuals));
    }

    /**
     * The point's innovations get random signs and pass through its errors. The filter would only undo the integration,
     * so neither is done.
     */
    Scheme<double[]> residualsLike(Point point) {
        double[] lags = spectrum.model().expansion(point.shortRun, length);
        LeastSquares.Fit regression = regression(point.d);
        return Resampling.randomSigns(Autoregression.filter(lags, regression.residuals()))
                .map(u -> regression
                        .regressors()
                        .fit(Autoregression.unfilter(lags, u, 1))
                        .residuals());
    }

    /** The periodogram of some residuals over the spectrum of the errors that fits them. */
    double[] whitened(double[] residuals) {
        double[] power = periodogram.apply(residuals);
        return product(power, spectrum.gain(spectrum.fit(product(power, counts))));
    }

    private Point of(double[] d, double[] residuals) {
        if (circular != null) {
            return circular.at(d, residuals);
        }
        double[] power = periodogram.apply(residuals);
        double[] shortRun = spectrum.fit(product(power, counts));
        double[] gain = spectrum.gain(shortRun);
        double total = 0;
        for (int j = 0; j < power.length; j++) {
            total += counts[j] * gain[j] * power[j];
            power[j] *= countsOffPole[j] * gain[j];
        }
        double[] score = new double[psi.length];
        for (int i = 0; i < score.length; i++) {
            score[i] = -Matrices.tailProduct(psi[i], power, 0) / total;
        }
        return new Point(d, shortRun, spectrum.atLimit(shortRun), 2 * Math.PI * total / length, score);
    }

    /** R̂ = T â′Â⁻¹â/σ̂⁴, or NaN if Â is singular. */
    double statistic(Point point) {
        double[] padded = new double[point.shortRun.length + psi.length];
        System.arraycopy(point.score, 0, padded, point.shortRun.length, psi.length);
        // The last block of the inverse of all cross-products is the inverse of TÂ/2.
        return Matrices.invertPositive(crossProducts(point))
                .map(inverse -> Vectors.dot(padded, Matrices.apply(inverse, padded)) * length * length / 2)
                .orElse(Double.NaN);
    }

    /** The asymptotic covariance matrix of the orders, (TÂ)⁻¹. Â must not be singular. */
    double[][] covariance(Point point) {
        double[][] inverse = Matrices.invertPositive(crossProducts(point)).orElseThrow();
        int p = point.shortRun.length;
        double[][] block = new double[psi.length][];
        Arrays.setAll(block, i -> Arrays.copyOfRange(inverse[p + i], p, inverse.length));
        return Matrices.scale(block, 0.5);
    }

    /** At each frequency, the errors' scores and then ψ. */
    double[][] slopes(Point point) {
        int p = point.shortRun.length;
        double[] gain = spectrum.gain(point.shortRun);
        double[][] columns = new double[p + psi.length][];
        for (int k = 1; k <= p; k++) {
            columns[k - 1] = spectrum.derivative(k, point.shortRun, gain);
        }
        System.arraycopy(psi, 0, columns, p, psi.length);
        return columns;
    }

    private double[][] crossProducts(Point point) {
        double[][] columns = slopes(point);
        double[][] weighted = new double[columns.length][];
        Arrays.setAll(weighted, i -> product(columns[i], countsOffPole));
        return Matrices.innerProducts(weighted, columns);
    }

    static double[] product(double[] x, double[] y) {
        double[] out = new double[x.length];
        for (int j = 0; j < out.length; j++) {
            out[j] = x[j] * y[j];
        }
        return out;
    }
}
