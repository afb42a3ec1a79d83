package org.fracstudy.method.cointegration;

import java.util.Arrays;
import org.fracstudy.EstimationException;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.SeriesArrays;

/**
 * Least squares of y on x and deterministic terms, in that order: the first step of the single-equation methods.
 *
 * @param time the deterministic regressors; the trend is 1 in the first row
 */
record StaticRegression(double[][] time, LeastSquares.Fit fit) {
    static StaticRegression of(double[] y, double[][] x, Deterministic terms) {
        Independence.require(y, x);
        return unchecked(y, x, terms);
    }

    /** The residuals of the first of some simulated series on the others. */
    static double[] residuals(double[][] series, Deterministic terms) {
        return unchecked(series[0], Arrays.copyOfRange(series, 1, series.length), terms)
                .fit
                .residuals();
    }

    static StaticRegression unchecked(double[] y, double[][] x, Deterministic terms) {
        int count = switch (terms) {
            case NONE -> 0;
            case CONSTANT -> 1;
            case TREND -> 2;
        };
        EstimationException.requireRows(y.length, 2L * (x.length + count) + 4, "the cointegrating regression");
        double[][] time = SeriesArrays.polynomial(count, y.length);
        return new StaticRegression(time, LeastSquares.fit(y, SeriesArrays.join(x, time)));
    }
}
