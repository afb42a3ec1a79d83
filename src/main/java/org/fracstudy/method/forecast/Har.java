package org.fracstudy.method.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * The heterogeneous autoregression of Corsi (2009): a least-squares regression of xₜ on a constant and on the means of
 * the rows before it over several windows. Forecasts further ahead iterate that equation. Immutable.
 */
public final class Har {
    /** Rows of the regression for each coefficient, below which it is not estimated. */
    private static final int ROWS_PER_COEFFICIENT = 3;

    private final int[] windows;

    private Har(int[] windows) {
        this.windows = windows;
    }

    /** The model with these rising windows. For daily data 1, 5 and 22 stand for a day, a week and a month. */
    public static Har of(int... windows) {
        Arguments.require(
                windows.length > 0
                        && IntStream.range(0, windows.length).allMatch(i -> windows[i] > (i == 0 ? 0 : windows[i - 1])),
                "the windows must be positive and rise");
        return new Har(windows.clone());
    }

    /** Fits x on the rows after the longest window. */
    public Fit fit(double[] x) {
        EstimationException.requireRows(
                x.length,
                longest() + ROWS_PER_COEFFICIENT * (windows.length + 1L),
                "the HAR model",
                "shorten its windows");
        Vectors.requireVariation(x);
        double[][] rows = IntStream.range(longest(), x.length)
                .mapToObj(t -> regressors(x, t))
                .toArray(double[][]::new);
        return new Fit(
                this,
                LeastSquares.fit(
                                Arrays.copyOfRange(x, longest(), x.length),
                                Matrices.transpose(rows, windows.length + 1))
                        .coefficients());
    }

    private int longest() {
        return windows[windows.length - 1];
    }

    private double[] regressors(double[] x, int t) {
        double[] row = Vectors.ones(windows.length + 1);
        for (int i = 0; i < windows.length; i++) {
            row[i + 1] = Vectors.mean(Arrays.copyOfRange(x, t - windows[i], t));
        }
        return row;
    }

    /** A fitted model. */
    public static final class Fit {
        private final Har model;
        private final double[] coefficients;

        private Fit(Har model, double[] coefficients) {
            this.model = model;
            this.coefficients = coefficients;
        }

        /** The constant, and then the coefficient of each window. */
        public double[] coefficients() {
            return coefficients.clone();
        }

        /** The forecasts 1 to {@code steps} rows beyond the end of x, which need not be the sample's. */
        public double[] forecast(double[] x, int steps) {
            int known = model.longest();
            Arguments.require(
                    steps > 0 && x.length >= known,
                    "the steps must be at least 1, and the series must fill the longest window");
            double[] path = Arrays.copyOfRange(x, x.length - known, x.length + steps);
            Vectors.requireFinite(path);
            for (int t = known; t < path.length; t++) {
                path[t] = Vectors.dot(coefficients, model.regressors(path, t));
            }
            return Arrays.copyOfRange(path, known, path.length);
        }
    }
}
