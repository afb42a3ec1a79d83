package org.fracstudy.method.memory;

import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Vectors;

/**
 * A rough estimate of d that holds far outside the range of any one estimator. Local Whittle is right between −½ and 1,
 * and drifts towards that range from outside, so the series is differenced or summed until it falls well inside.
 */
public final class PilotMemory {
    private static final double DIFFERENCE_ABOVE = 0.75;
    private static final double SUM_BELOW = 0.25;
    private static final int MOST_DIFFERENCES = 3;

    private PilotMemory() {}

    /** From the first m frequencies, with a standard error of about 1/(2√m). */
    public static double of(double[] x, int m) {
        double d = localWhittle(x, m);
        if (d < SUM_BELOW) {
            // A line fitted to the sums finds the mean of an overdifferenced series far better than its average does.
            return localWhittle(Vectors.detrend(FractionalFilter.difference(Vectors.demean(x), -1)), m) - 1;
        }
        double[] series = x;
        int differences = 0;
        while (d > DIFFERENCE_ABOVE && differences < MOST_DIFFERENCES) {
            series = Vectors.difference(series);
            if (Vectors.isNegligible(Vectors.demean(series), x)) {
                break;
            }
            differences++;
            d = localWhittle(series, m);
        }
        return d + differences;
    }

    private static double localWhittle(double[] x, int m) {
        var fourier = Fourier.of(x.length, Math.min(m, x.length / 2));
        return new LocalWhittleSearch(fourier.frequencies(), -1.5, 3)
                .minimum(fourier.transform(Vectors.demean(x)).periodogram());
    }
}
