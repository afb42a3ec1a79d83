package org.fracstudy.method.memory;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Vectors;

/**
 * The estimator of Geweke and Porter-Hudak (1983): the slope of ln I(λⱼ) on −ln(4 sin²(λⱼ/2)) over j = 1..m. The series
 * is not differenced or tapered, so the estimate tends to 1 when d exceeds 1, and is normal only for d below ¾.
 */
public final class LogPeriodogram {
    private final Bandwidth bandwidth;

    private LogPeriodogram(Bandwidth bandwidth) {
        this.bandwidth = bandwidth;
    }

    /** m = T^0.6. */
    public static LogPeriodogram withDefaults() {
        return new LogPeriodogram(Bandwidth.DEFAULT);
    }

    /** Sets the bandwidth. */
    public LogPeriodogram with(Bandwidth bandwidth) {
        return new LogPeriodogram(bandwidth);
    }

    /**
     * An estimate of d.
     *
     * @param standardError the asymptotic one, π/√(24m)
     * @param regressionStandardError the usual one of least squares
     */
    public record Result(double d, double standardError, double regressionStandardError, int m) {}

    /** Estimates the memory of x. */
    public Result estimate(double[] x) {
        Vectors.requireVariation(x);
        int m = bandwidth.frequencies(x.length);
        var fourier = Fourier.of(x.length, m);
        var low = LowFrequencies.of(x, fourier);
        if (Arrays.stream(low.periodogram()).anyMatch(ordinate -> ordinate <= low.floor())) {
            throw new EstimationException("the periodogram is zero at one of the frequencies used");
        }
        double[] regressor = regressor(fourier.frequencies());
        double[] y = Arrays.stream(low.periodogram()).map(FastMath::log).toArray();
        var fit = LeastSquares.fit(y, Vectors.ones(m), regressor);
        return new Result(fit.coefficients()[1], Math.PI / Math.sqrt(24.0 * m), fit.standardError(1), m);
    }

    /** −ln(4 sin²(λ/2)) at each frequency. */
    static double[] regressor(double[] frequencies) {
        return Arrays.stream(frequencies)
                .map(lambda -> -2 * FastMath.log(2 * FastMath.sin(lambda / 2)))
                .toArray();
    }
}
