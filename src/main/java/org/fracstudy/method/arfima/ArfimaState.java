package org.fracstudy.method.arfima;

import java.util.Arrays;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Lazy;

/** A model at given d, φ and θ, with the β and σ² that are best there: its residuals and forecasts. */
public final class ArfimaState {
    /** A row that a dummy fits has a leverage of 1, and no error to scale up. */
    private static final double MOST_LEVERAGE = 0.9;

    final ArfimaData data;
    final ArfimaLikelihood likelihood;
    final ArfimaDynamics dynamics;
    final WhitenedMoments moments;
    final double[] beta;
    private final Lazy<double[]> errors;

    public ArfimaState(ArfimaSearch search, ArfimaDynamics dynamics) {
        data = search.data;
        likelihood = search.likelihood;
        this.dynamics = dynamics;
        moments = likelihood.moments(dynamics);
        beta = moments.coefficients();
        errors = Lazy.of(
                () -> likelihood.innovations(dynamics, data.deviations(beta)).errors());
    }

    /** In the data's units. */
    double sumOfSquares() {
        return moments.sumOfSquares(beta) * data.scale * data.scale;
    }

    /** The rows less the parameters other than σ². */
    int degreesOfFreedom() {
        return data.rows - beta.length - dynamics.values().length;
    }

    /** In the data's units. */
    public double[] residuals() {
        return Matrices.scale(errors.get(), data.scale);
    }

    double[][] predictors(int known, int steps) {
        Arguments.require(steps > 0, "the steps must be at least 1");
        return likelihood.predictors(dynamics, known, steps);
    }

    /** Forecasts from the end of the sample. */
    double[] forecast(double[][] predictors) {
        return fromDeviations(Matrices.scale(data.deviations(beta), data.scale), predictors);
    }

    /** Forecasts from the end of a series that starts where the sample does. */
    double[] forecast(double[] x, double[][] predictors) {
        return fromDeviations(Vectors.plus(x, -1, data.level(beta, x.length)), predictors);
    }

    private double[] fromDeviations(double[] u, double[][] predictors) {
        int total = u.length + predictors.length;
        return Vectors.plus(extend(u, predictors), 1, Arrays.copyOfRange(data.level(beta, total), u.length, total));
    }

    private static double[] extend(double[] u, double[][] predictors) {
        int steps = predictors.length;
        double[] latestFirst = new double[steps + u.length];
        for (int t = 0; t < u.length; t++) {
            latestFirst[latestFirst.length - 1 - t] = u[t];
        }
        double[] forecasts = new double[steps];
        for (int h = 0; h < steps; h++) {
            forecasts[h] = Vectors.dot(predictors[h], 1, latestFirst, steps - h, u.length + h);
            latestFirst[steps - h - 1] = forecasts[h];
        }
        return forecasts;
    }

    /** The variance over σ² that the shocks to come give each forecast error. */
    static double[] shockVariances(double[][] predictors) {
        double[][] loadings = new double[predictors.length][];
        for (int h = 0; h < loadings.length; h++) {
            loadings[h] = new double[h + 1];
            loadings[h][h] = Math.sqrt(predictors[h][0]);
            for (int j = 1; j <= h; j++) {
                Matrices.addTo(loadings[h], predictors[h][j], loadings[h - j]);
            }
        }
        return Arrays.stream(loadings).mapToDouble(row -> Vectors.dot(row, row)).toArray();
    }

    /** The variance over σ² that the estimate of β gives each forecast error. */
    double[] coefficientVariances(double[][] predictors) {
        int total = data.rows + predictors.length;
        double[][] unforeseen = Arrays.stream(data.regressors(total))
                .map(z -> Vectors.plus(
                        Arrays.copyOfRange(z, data.rows, total), -1, extend(Arrays.copyOf(z, data.rows), predictors)))
                .toArray(double[][]::new);
        double[][] covariance = moments.coefficientCovariance();
        return Arrays.stream(Matrices.transpose(unforeseen, predictors.length))
                .mapToDouble(a -> Vectors.dot(a, Matrices.apply(covariance, a)))
                .toArray();
    }

    /**
     * Those of some estimates of β in the data's units, if this were the true model. Each variance is the greater of the
     * classical one and a sandwich whose errors are freed of their leverage (HC3), since the sandwich of a dummy is zero.
     */
    double[] meanSquaredErrors(double[] estimates) {
        double[][] white = Arrays.stream(data.columns)
                .map(column -> likelihood.innovations(dynamics, column).errors())
                .toArray(double[][]::new);
        double[][] z = Arrays.copyOf(white, beta.length);
        var regression = LeastSquares.fit(white[beta.length], z);
        double[][] loadings = Matrices.multiply(regression.regressors().unscaledCovariance(), z, data.rows);
        double[] errors = regression.residuals().clone();
        for (int t = 0; t < errors.length; t++) {
            double leverage = 0;
            for (int i = 0; i < z.length; i++) {
                leverage += z[i][t] * loadings[i][t];
            }
            errors[t] /= 1 - Math.min(leverage, MOST_LEVERAGE);
        }
        double variance = regression.sumOfSquares() / degreesOfFreedom();
        double[] squares = Vectors.plus(estimates, -1, data.coefficients(beta));
        for (int i = 0; i < squares.length; i++) {
            double[] own = Matrices.combine(data.slopes(i), loadings, data.rows);
            double sandwich = 0;
            for (int t = 0; t < own.length; t++) {
                sandwich += own[t] * errors[t] * own[t] * errors[t];
            }
            squares[i] = squares[i] * squares[i] + Math.max(sandwich, variance * Vectors.dot(own, own));
        }
        return squares;
    }

    public ArfimaData data() {
        return data;
    }

    public ArfimaLikelihood likelihood() {
        return likelihood;
    }

    public ArfimaDynamics dynamics() {
        return dynamics;
    }

    public double[] beta() {
        return beta;
    }
}
