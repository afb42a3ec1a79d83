package org.fracstudy.method.unitroot;

import org.fracstudy.EstimationException;
import org.fracstudy.inference.CriticalValues;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.numeric.Tails;

/**
 * Asymptotic p-values of Dickey-Fuller and Engle-Granger t statistics: Φ of a polynomial in τ, a quadratic in the left
 * tail and a cubic elsewhere. The coefficients are from MacKinnon (1994), <i>Journal of Business and Economic
 * Statistics</i> 12(2), 167-176, as distributed with statsmodels.
 */
public final class MacKinnon {
    // One row for each number of variables: least τ, the τ where the polynomials meet, greatest τ, quadratic, cubic.
    private static final double[][] NONE = {
        {-19.04, -1.04, Double.POSITIVE_INFINITY, 0.6344, 1.2378, 0.032496, 0.4797, 0.93557, -0.06999, 0.033066},
        {-19.62, -1.53, 1.51, 1.9129, 1.3857, 0.035322, 1.5578, 0.8558, -0.2083, -0.033549},
        {-21.21, -2.68, 0.86, 2.7648, 1.4502, 0.034186, 2.2268, 0.68093, -0.32362, -0.054448},
        {-23.25, -3.09, 0.88, 3.4336, 1.4835, 0.0319, 2.7654, 0.64502, -0.30811, -0.044946},
        {-21.63, -3.07, 1.05, 4.0999, 1.5533, 0.0359, 3.2684, 0.68051, -0.26778, -0.034972},
        {-25.74, -3.77, 1.24, 4.5388, 1.5344, 0.029807, 3.7268, 0.7167, -0.23648, -0.028288},
    };
    private static final double[][] CONSTANT = {
        {-18.83, -1.61, 2.74, 2.1659, 1.4412, 0.038269, 1.7339, 0.93202, -0.12745, -0.010368},
        {-18.86, -2.62, 0.92, 2.92, 1.5012, 0.039796, 2.1945, 0.64695, -0.29198, -0.042377},
        {-23.48, -3.13, 0.55, 3.4699, 1.4856, 0.03164, 2.5893, 0.45168, -0.36529, -0.050074},
        {-28.07, -3.47, 0.61, 3.9673, 1.4777, 0.026315, 3.0387, 0.45452, -0.33666, -0.041921},
        {-25.96, -3.78, 0.79, 4.5509, 1.5338, 0.029545, 3.5049, 0.52098, -0.29158, -0.033468},
        {-23.27, -3.93, 1, 5.1399, 1.6036, 0.034445, 3.9489, 0.58933, -0.25359, -0.02721},
    };
    private static final double[][] TREND = {
        {-16.18, -2.89, 0.7, 3.2512, 1.6047, 0.049588, 2.5261, 0.61654, -0.37956, -0.060285},
        {-21.15, -3.19, 0.63, 3.6646, 1.5419, 0.036448, 2.85, 0.5272, -0.36622, -0.051695},
        {-25.37, -3.5, 0.71, 4.0983, 1.5173, 0.029898, 3.221, 0.5255, -0.32685, -0.041501},
        {-26.63, -3.65, 0.93, 4.5844, 1.5338, 0.028796, 3.652, 0.59758, -0.27483, -0.032081},
        {-26.53, -3.8, 1.19, 5.0722, 1.5634, 0.029472, 4.0712, 0.66428, -0.23464, -0.02546},
        {-26.18, -4.36, 1.42, 5.53, 1.5914, 0.030392, 4.4735, 0.71757, -0.20681, -0.021196},
    };

    private MacKinnon() {}

    /**
     * Returns the probability of a statistic below τ: 0 or 1 beyond the range of the approximation.
     *
     * @param variables 1 for a unit root test; for a cointegration test, the number of I(1) variables, at most 6
     */
    public static double pValue(double tau, Deterministic terms, int variables) {
        if (variables < 1 || Double.isNaN(tau)) {
            throw new IllegalArgumentException("a p-value needs a statistic and at least one variable");
        }
        double[][] table = switch (terms) {
            case NONE -> NONE;
            case CONSTANT -> CONSTANT;
            case TREND -> TREND;
        };
        if (variables > table.length) {
            throw new EstimationException("MacKinnon's p-values cover at most " + table.length + " variables");
        }
        return fromPolynomials(tau, table[variables - 1]);
    }

    /** The test of one series, whose regression has so many rows. */
    static TestResult test(double tau, Deterministic terms, int observations) {
        return TestResult.of(tau, Tail.LOWER, pValue(tau, terms, 1)).with(criticalValues(terms, observations));
    }

    /** The coefficients are laid out as in the rows of the tables here. */
    static double fromPolynomials(double tau, double[] c) {
        if (tau < c[0]) {
            return 0;
        }
        if (tau > c[2]) {
            return 1;
        }
        double z = tau <= c[1] ? c[3] + tau * (c[4] + tau * c[5]) : c[6] + tau * (c[7] + tau * (c[8] + tau * c[9]));
        return Tails.normal(-z);
    }

    /**
     * The response surfaces of MacKinnon (2010), Queen's Economics Department Working Paper 1227, as in statsmodels.
     */
    static CriticalValues criticalValues(Deterministic terms, int observations) {
        return CriticalValues.at(
                observations,
                switch (terms) {
                    case NONE ->
                        new double[][] {
                            {-2.56574, -2.2358, -3.627},
                            {-1.941, -0.2686, -3.365, 31.223},
                            {-1.61682, 0.2656, -2.714, 25.364}
                        };
                    case CONSTANT ->
                        new double[][] {
                            {-3.43035, -6.5393, -16.786, -79.433},
                            {-2.86154, -2.8903, -4.234, -40.04},
                            {-2.56677, -1.5384, -2.809}
                        };
                    case TREND ->
                        new double[][] {
                            {-3.95877, -9.0531, -28.428, -134.155},
                            {-3.41049, -4.3904, -9.036, -45.374},
                            {-3.12705, -2.5856, -3.925, -22.38}
                        };
                });
    }
}
