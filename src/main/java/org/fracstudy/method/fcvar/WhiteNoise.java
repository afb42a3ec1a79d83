package org.fracstudy.method.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * A test that p residual series have no auto- or cross-correlation up to lag h, against χ²(p²h). Pass one series for
 * the univariate test. No degrees of freedom are taken off for estimated parameters, as in Nielsen and Popiel's
 * program, so on residuals the tests are conservative.
 */
public final class WhiteNoise {
    private WhiteNoise() {}

    /**
     * The multivariate Ljung-Box test T(T + 2) Σⱼ tr(Cⱼ′C₀⁻¹CⱼC₀⁻¹)/(T − j) (Hosking 1980). Under conditional
     * heteroskedasticity it rejects too often.
     */
    public static TestResult portmanteau(int lags, double[]... residuals) {
        double[][] u = standardise(lags, residuals);
        int n = u[0].length;
        double sum = 0;
        for (int lag = 1; lag <= lags; lag++) {
            for (double[] score : scores(u, lag, lag)) {
                double correlation = Vectors.sum(score);
                sum += correlation * correlation / (n - lag);
            }
        }
        return of(n * (n + 2.0) * sum, lags, u.length);
    }

    /**
     * The heteroskedasticity-robust score test (Σsₜ)′(Σsₜsₜ′)⁻¹(Σsₜ), where sₜ holds the product of each residual with
     * each lag of each (Wooldridge 1991; Lobato, Nankervis and Savin 2002). It needs twice as many rows as products.
     */
    public static TestResult robust(int lags, double[]... residuals) {
        double[][] u = standardise(lags, residuals);
        EstimationException.requireRows(u[0].length, lags + 2L * lags * u.length * u.length, "the robust test");
        var scores = new ArrayList<double[]>();
        for (int lag = 1; lag <= lags; lag++) {
            scores.addAll(scores(u, lag, lags));
        }
        double[] rotated = LeastSquares.on(scores.toArray(new double[0][])).rotate(Vectors.ones(u[0].length - lags));
        double[] explained = Arrays.copyOf(rotated, scores.size());
        return of(Vectors.dot(explained, explained), lags, u.length);
    }

    private static TestResult of(double statistic, int lags, int series) {
        return TestResult.chiSquared(statistic, lags * series * series);
    }

    /** Centred and orthonormal. Neither statistic changes under a linear transformation of the series. */
    static double[][] standardise(int lags, double[][] residuals) {
        Arguments.require(lags > 0, "a test for serial correlation needs at least one lag");
        double[][] centred = FcvarSample.of(residuals).series();
        EstimationException.requireRows(centred[0].length, lags + 2L, "a test for serial correlation");
        Arrays.setAll(centred, i -> Vectors.demean(centred[i]));
        double[][] orthonormal = Matrices.span(centred);
        if (orthonormal.length < centred.length) {
            throw new EstimationException("the series are identical or collinear");
        }
        return orthonormal;
    }

    private static List<double[]> scores(double[][] u, int lag, int firstRow) {
        var scores = new ArrayList<double[]>();
        for (double[] now : u) {
            for (double[] before : u) {
                double[] score = new double[now.length - firstRow];
                Arrays.setAll(score, t -> now[firstRow + t] * before[firstRow + t - lag]);
                scores.add(score);
            }
        }
        return scores;
    }
}
