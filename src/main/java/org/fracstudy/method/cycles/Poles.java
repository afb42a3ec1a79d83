package org.fracstudy.method.cycles;

import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.FractionalFilter;

/**
 * The filter (1 − L)^d₁ (1 − 2 cos(2π/r) L + L²)^d₂, cut off at the first observation.
 *
 * @param period r, the observations in one cycle; 0 if there is no cyclical pole, and d₂ is then 0 too
 */
public record Poles(double d1, double d2, int period) {
    /** Checks the orders and the period. */
    public Poles {
        if (!Double.isFinite(d1 + d2) || (period < 2 && (period != 0 || d2 != 0))) {
            throw new IllegalArgumentException("the orders must be finite, and a cycle at least 2 observations long");
        }
    }

    /** A pole at frequency zero alone. */
    public static Poles atZero(double d) {
        return new Poles(d, 0, 0);
    }

    /** Whether there is a second pole. */
    public boolean cyclical() {
        return period > 0;
    }

    /**
     * The filter's first coefficients. The product W satisfies PW′ = QW for a cubic P and a quadratic Q, so each
     * follows from the three before it and the two factors need no convolution.
     */
    public double[] weights(int count) {
        if (d2 == 0) {
            return FractionalFilter.weights(d1, count);
        }
        double mu = FastMath.cos(2 * Math.PI / period);
        double c = 1 + 2 * mu;
        double q0 = -d1 - 2 * mu * d2;
        double q1 = 2 * mu * d1 + 2 * (1 + mu) * d2;
        double q2 = -d1 - 2 * d2;
        double[] weights = new double[count];
        double last = 1;
        double second = 0;
        double third = 0;
        for (int n = 0; n < count; n++) {
            weights[n] = last;
            double next =
                    ((q0 + c * n) * last + ((q1 - c * (n - 1)) * second + (q2 + n - 2) * third)) * (1.0 / (n + 1));
            third = second;
            second = last;
            last = next;
        }
        return weights;
    }
}
