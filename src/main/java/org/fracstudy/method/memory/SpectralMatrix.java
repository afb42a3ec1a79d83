package org.fracstudy.method.memory;

import java.util.Arrays;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Vectors;

/**
 * Nielsen and Shimotsu's Ĝ: the mean real cross-periodogram, over m₁ frequencies, of the series less their first
 * values, each differenced by its own d.
 */
record SpectralMatrix(double[][] g, int m1) {
    static SpectralMatrix of(double[][] x, double[] d, Bandwidth bandwidth) {
        requireDistinct(x);
        int p = x.length;
        if (d.length != p || !Arrays.stream(d).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("each series needs one finite estimate of d");
        }
        int m1 = bandwidth.frequencies(x[0].length);
        if (2 * m1 < p) {
            throw new EstimationException(
                    m1 + " frequencies are too few for " + p + " series; widen the bandwidth, or use a longer period");
        }
        var fourier = Fourier.of(x[0].length, m1);
        var w = new Fourier.Transform[p];
        double[][] g = new double[p][p];
        for (int a = 0; a < p; a++) {
            LowFrequencies.of(x[a], fourier).requirePower(m1);
            w[a] = fourier.transform(FractionalFilter.difference(Vectors.minus(x[a], x[a][0]), d[a]));
            for (int b = 0; b <= a; b++) {
                g[a][b] = Vectors.mean(w[a].cospectrum(w[b]));
                g[b][a] = g[a][b];
            }
        }
        return new SpectralMatrix(g, m1);
    }

    /** The exact local Whittle estimate of each series, none of which may lie on a bound. */
    static double[] memories(double[][] x, Bandwidth bandwidth) {
        var estimator = ExactLocalWhittle.withDefaults().with(bandwidth);
        double[] d = new double[x.length];
        for (int a = 0; a < x.length; a++) {
            var estimate = estimator.estimate(x[a]);
            if (estimate.atBound()) {
                throw new EstimationException("the memory of series " + (a + 1) + " is outside the range searched");
            }
            d[a] = estimate.d();
        }
        return d;
    }

    double[][] correlation() {
        double[][] r = new double[g.length][g.length];
        for (int a = 0; a < g.length; a++) {
            for (int b = 0; b < g.length; b++) {
                r[a][b] = g[a][b] / (Math.sqrt(g[a][a]) * Math.sqrt(g[b][b]));
            }
        }
        return r;
    }

    private static void requireDistinct(double[][] x) {
        if (x.length < 2 || Arrays.stream(x).anyMatch(series -> series.length != x[0].length)) {
            throw new IllegalArgumentException("two or more series of one length are needed");
        }
        Arrays.stream(x).forEach(Vectors::requireVariation);
        EstimationException.requireRows(x[0].length, x.length + 1L, x.length + " series");
        double[][] r =
                LeastSquares.compress(Arrays.stream(x).map(Vectors::demean).toArray(double[][]::new));
        for (int a = 1; a < x.length; a++) {
            if (Vectors.isNegligible(new double[] {r[a][a]}, x[a])) {
                throw new EstimationException("the series are identical or exactly collinear");
            }
        }
    }
}
