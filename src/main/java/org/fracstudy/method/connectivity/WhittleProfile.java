package org.fracstudy.method.connectivity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * The bivariate local Whittle objective with Ω, the phase and β concentrated out. Frequencies are divided by their
 * geometric mean, which makes the objective ln det Ĝ alone. Not for use by several threads.
 */
final class WhittleProfile {
    /** Series whose squared coherence is this near 1 leave too few digits in the determinant. */
    private static final double COLLINEAR = 1e-9;

    private final double[] logs;
    private final double meanLog;
    private final double start;
    private final Hermitian[] periodogram;
    private final boolean cointegrated;
    /** The points of a grid share most of their exponents. */
    private final Map<Double, Hermitian> means = new HashMap<>();

    /** Ĝ and β at given memories. */
    record Solution(Hermitian g, double beta) {}

    WhittleProfile(double[] first, double[] second, int m, boolean cointegrated) {
        this.cointegrated = cointegrated;
        var fourier = Fourier.of(first.length, m);
        double[] raw = Arrays.stream(fourier.frequencies()).map(FastMath::log).toArray();
        meanLog = Vectors.mean(raw);
        logs = Vectors.demean(raw);
        var w1 = transform(fourier, first);
        var w2 = transform(fourier, second);
        double slope = Vectors.sum(w1.cospectrum(w2)) / Vectors.sum(w2.periodogram());
        var residual = w1.plus(-slope, w2);
        if (Vectors.sum(residual.periodogram()) <= COLLINEAR * Vectors.sum(w1.periodogram())) {
            throw new EstimationException("the series are identical or collinear at the frequencies used");
        }
        // Measuring β from the narrow-band slope keeps the digits of closely cointegrated series.
        start = cointegrated ? slope : 0;
        periodogram = products(cointegrated ? residual : w1, w2);
    }

    private static Fourier.Transform transform(Fourier fourier, double[] x) {
        var w = fourier.transform(Vectors.demean(x));
        if (Vectors.isNegligible(Matrices.flatten(new double[][] {w.re(), w.im()}), x)) {
            throw new EstimationException("a series does not vary at the frequencies used");
        }
        return w;
    }

    private static Hermitian[] products(Fourier.Transform a, Fourier.Transform b) {
        var out = new Hermitian[a.re().length];
        double length = a.length();
        Arrays.setAll(
                out,
                j -> new Hermitian(
                        (a.re()[j] * a.re()[j] + a.im()[j] * a.im()[j]) / length,
                        (b.re()[j] * b.re()[j] + b.im()[j] * b.im()[j]) / length,
                        (a.re()[j] * b.re()[j] + a.im()[j] * b.im()[j]) / length,
                        (a.im()[j] * b.re()[j] - a.re()[j] * b.im()[j]) / length));
        return out;
    }

    /** ln λⱼ less its mean. */
    double[] logs() {
        return logs;
    }

    double meanLog() {
        return meanLog;
    }

    /** Minus the objective, or −∞ where it is undefined. */
    double height(double d1, double d2) {
        double determinant = solve(d1, d2).g().determinant();
        return determinant > 0 ? -FastMath.log(determinant) : Double.NEGATIVE_INFINITY;
    }

    /** The determinant is quadratic in β, which therefore has a closed form. */
    Solution solve(double d1, double d2) {
        Hermitian own = mean(2 * d1);
        Hermitian cross = mean(d1 + d2);
        double second = mean(2 * d2).second();
        double beta = cointegrated
                ? (own.re() * second - cross.re() * cross.second())
                        / (own.second() * second - cross.second() * cross.second())
                : 0;
        return new Solution(
                new Hermitian(own.less(beta).first(), second, cross.less(beta).re(), cross.im()), start + beta);
    }

    /** The mean of λⱼ^exponent·I(λⱼ). */
    private Hermitian mean(double exponent) {
        return means.computeIfAbsent(exponent, a -> {
            double first = 0;
            double second = 0;
            double re = 0;
            double im = 0;
            for (int j = 0; j < logs.length; j++) {
                double weight = FastMath.exp(a * logs[j]) / logs.length;
                first += weight * periodogram[j].first();
                second += weight * periodogram[j].second();
                re += weight * periodogram[j].re();
                im += weight * periodogram[j].im();
            }
            return new Hermitian(first, second, re, im);
        });
    }
}
