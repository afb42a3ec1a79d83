package org.fracstudy.method.memory;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Vectors;

/**
 * Hou and Perron's (2014) local Whittle estimator, which level shifts and trends do not bias. They add a term in λ⁻² to
 * the periodogram, so the spectrum fitted is G·gⱼ with gⱼ = λⱼ^(−2d) + θλⱼ⁻²/T and θ ≥ 0.
 *
 * <p>The estimate is the global minimum of ln mean(I(λⱼ)/gⱼ) + mean(ln gⱼ) over j = 1..m and −½ ≤ d ≤ 0.99. The theory
 * is for d below ½. At d = 1 the two terms are the same, and nothing tells them apart.
 */
public final class HouPerron {
    private static final double LOWEST = -0.5;
    private static final double HIGHEST = 0.99;
    private static final int LEAST_FREQUENCIES = 6;
    /** The least ratio searched of the second term to the first, at λ₁. Below it θ is as good as zero. */
    private static final double LEAST_LOG_RATIO = -8;

    private final Bandwidth bandwidth;

    private HouPerron(Bandwidth bandwidth) {
        this.bandwidth = bandwidth;
    }

    /** m = T^0.8. The bandwidth must be wide, since the shifts take up the lowest frequencies. */
    public static HouPerron withDefaults() {
        return new HouPerron(Bandwidth.power(0.8));
    }

    /** Sets the bandwidth, which must give at least six frequencies. */
    public HouPerron with(Bandwidth newBandwidth) {
        return new HouPerron(newBandwidth);
    }

    /** An estimate of d and θ. */
    public static final class Result {
        private final double d;
        private final double ratio;
        private final boolean atBound;
        private final int m;
        private final int length;

        private Result(double d, double ratio, boolean atBound, int m, int length) {
            this.d = d;
            this.ratio = ratio;
            this.atBound = atBound;
            this.m = m;
            this.length = length;
        }

        /** The memory that is left beside any shifts. */
        public double d() {
            return d;
        }

        /** The weight of the shifts, which is zero if the estimate is the plain local Whittle one. */
        public double theta() {
            return ratio * length * FastMath.pow(2 * Math.PI / length, 2 - 2 * d);
        }

        /** The asymptotic one, 1/(2√m). It leaves out the error in θ: see {@link MemoryInference}. */
        public double standardError() {
            return 0.5 / Math.sqrt(m);
        }

        /** The number of frequencies used. */
        public int m() {
            return m;
        }

        /**
         * Whether d is at an end of its range, or the shifts outweigh it at every frequency. No standard error then
         * applies.
         */
        public boolean atBound() {
            return atBound;
        }

        /** The derivatives of ln gⱼ by d, less the part that those by G and θ explain. */
        double[] efficientScores() {
            double[] byD = new double[m];
            double[] byTheta = new double[m];
            for (int j = 1; j <= m; j++) {
                double shifts = FastMath.pow(j, 2 * d - 2);
                byD[j - 1] = -2 * FastMath.log(j) / (1 + ratio * shifts);
                byTheta[j - 1] = shifts / (1 + ratio * shifts);
            }
            return LeastSquares.fit(byD, Vectors.ones(m), byTheta).residuals();
        }
    }

    /** Estimates the memory of x. */
    public Result estimate(double[] x) {
        Vectors.requireVariation(x);
        int m = bandwidth.frequencies(x.length, LEAST_FREQUENCIES);
        var low = LowFrequencies.of(x, Fourier.of(x.length, m));
        low.requirePower(m);
        double[] logs = Arrays.stream(Vectors.trend(m)).map(FastMath::log).toArray();
        var best = ScalarSearch.minima(
                        d -> new Profile(low.periodogram(), logs, d).best().value(), Vectors.grid(LOWEST, HIGHEST, 31))
                .get(0);
        var ratio = new Profile(low.periodogram(), logs, best.x()).best();
        return new Result(best.x(), FastMath.exp(ratio.x()), best.atBound() || ratio.atBound(), m, x.length);
    }

    /** The objective at one d, where gⱼ is proportional to j^(−2d)·(1 + ratio·j^(2d−2)). */
    private static final class Profile {
        private final double[] whitened;
        private final double[] shifts;

        Profile(double[] periodogram, double[] logs, double d) {
            double mean = Vectors.mean(logs);
            whitened = new double[logs.length];
            Arrays.setAll(whitened, j -> periodogram[j] * FastMath.exp(2 * d * (logs[j] - mean)));
            shifts = Arrays.stream(logs)
                    .map(log -> FastMath.exp((2 * d - 2) * log))
                    .toArray();
        }

        /** The best logarithm of the ratio, which is −∞ for θ = 0. */
        ScalarSearch.Minimum best() {
            // At the top of the grid the shifts are twenty times the memory even at λₘ.
            double top = 3 - FastMath.log(shifts[shifts.length - 1]);
            var inner = ScalarSearch.minima(log -> value(FastMath.exp(log)), Vectors.grid(LEAST_LOG_RATIO, top, 20))
                    .get(0);
            double none = value(0);
            return none <= inner.value()
                    ? new ScalarSearch.Minimum(Double.NEGATIVE_INFINITY, none, false)
                    : new ScalarSearch.Minimum(inner.x(), inner.value(), inner.x() >= top);
        }

        private double value(double ratio) {
            double total = 0;
            double logs = 0;
            double product = 1;
            for (int j = 0; j < shifts.length; j++) {
                double factor = 1 + ratio * shifts[j];
                total += whitened[j] / factor;
                // One logarithm serves many factors, as long as their product cannot overflow.
                product *= factor;
                if (product > 1e200) {
                    logs += FastMath.log(product);
                    product = 1;
                }
            }
            return FastMath.log(total) + (logs + FastMath.log(product)) / shifts.length;
        }
    }
}
