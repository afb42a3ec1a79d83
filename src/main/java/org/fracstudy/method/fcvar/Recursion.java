package org.fracstudy.method.fcvar;

import java.util.Arrays;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** An FCVAR as the autoregression Xₜ − μ = Σₗ Φₗ(Xₜ₋ₗ − μ) + cₜ + εₜ, with lags back to the first observation. */
final class Recursion {
    /**
     * Up to the first length, sums row by row are as quick as transforms. A longer path is halved down to the second.
     */
    private static final int ALL_DIRECT = 3000;

    private static final int DIRECT_ROWS = 256;

    private final int p;
    private final int length;
    private final double[] mu;

    /** Element (i, j) of Φ by lag, from lag one. */
    private final double[][][] phi;

    private final double[][] constants;

    /** Prepares for paths of up to the given length. Any shifts are added to the equations, row by row. */
    Recursion(FcvarParameters model, double[][] shifts, int length) {
        Arguments.require(shifts.length == 0 || shifts[0].length >= length, "the regressors end before the path does");
        this.length = length;
        p = model.variables();
        mu = model.mu();
        double[][] filters = DirectDesign.weights(model.d(), model.b(), model.gamma().length, length);
        double[][] pi = model.pi();
        double[] drift = Matrices.apply(model.alpha(), model.rho());
        phi = new double[p][p][];
        constants = new double[p][length];
        for (int i = 0; i < p; i++) {
            for (int j = 0; j < p; j++) {
                double[] terms = new double[filters.length];
                terms[DesignColumns.DIFFERENCE] = i == j ? -1 : 0;
                terms[DesignColumns.LONG_RUN] = pi[i][j];
                for (int lag = 0; lag < model.gamma().length; lag++) {
                    terms[DesignColumns.FIRST_LAG + lag] = model.gamma()[lag][i][j];
                }
                phi[i][j] = Arrays.copyOfRange(Matrices.combine(terms, filters, length), 1, length + 1);
            }
            double filteredOne = 0;
            for (int t = 0; t < length; t++) {
                filteredOne += filters[DesignColumns.LONG_RUN][t];
                constants[i][t] = model.xi()[i] + drift[i] * filteredOne + (shifts.length == 0 ? 0 : shifts[i][t]);
            }
        }
    }

    /** Returns the first {@code known} rows of x, followed by one new row for each column of the errors. */
    double[][] extend(double[][] x, int known, double[][] errors) {
        int end = known + errors[0].length;
        Arguments.require(end <= length, "the path is longer than the recursion was prepared for");
        double[][] deviations = new double[p][end];
        for (int i = 0; i < p; i++) {
            for (int t = 0; t < end; t++) {
                deviations[i][t] = t < known ? x[i][t] - mu[i] : constants[i][t] + errors[i][t - known];
            }
        }
        addLags(deviations, known, 0, end, end > ALL_DIRECT ? DIRECT_ROWS : end);
        double[][] path = new double[p][];
        for (int i = 0; i < p; i++) {
            path[i] = Vectors.minus(deviations[i], -mu[i]);
            System.arraycopy(x[i], 0, path[i], 0, known);
        }
        return path;
    }

    /**
     * Adds to each unknown row of a stretch what the stretch's earlier rows contribute. Its first half acts on its
     * second by one convolution, so the whole takes O(T log² T). Rounding flows only forwards, and cannot drown an
     * explosive start.
     */
    private void addLags(double[][] rows, int known, int from, int to, int direct) {
        if (to - from <= direct) {
            for (int t = Math.max(from, known); t < to; t++) {
                for (int i = 0; i < p; i++) {
                    for (int j = 0; j < p; j++) {
                        rows[i][t] += convolve(phi[i][j], rows[j], t, from, t);
                    }
                    requireFinite(rows[i][t]);
                }
            }
            return;
        }
        int middle = (from + to) / 2;
        addLags(rows, known, from, middle, direct);
        for (int j = 0; j < p; j++) {
            var earlier = new FractionalFilter(Arrays.copyOf(Arrays.copyOfRange(rows[j], from, middle), to - from));
            for (int i = 0; i < p; i++) {
                double[] effect = earlier.convolve(Arrays.copyOf(phi[i][j], to - from));
                for (int t = Math.max(middle, known); t < to; t++) {
                    rows[i][t] += effect[t - from - 1];
                }
            }
        }
        addLags(rows, known, middle, to, direct);
    }

    /**
     * The means {@code [origin - first][i][h]} of the rows after each origin. What the known rows add to a coming row
     * is carried from one origin to the next, so each origin costs one long sum, whatever the horizon.
     */
    double[][][] forecasts(double[][] x, int first, int last, int horizon) {
        double[][] known = new double[p][];
        Arrays.setAll(known, i -> Vectors.minus(x[i], mu[i]));
        double[][] carried = Matrices.copy(constants);
        double[][][] means = new double[last - first + 1][p][horizon];
        for (int origin = first; origin <= last; origin++) {
            double[][] ahead = new double[p][horizon];
            for (int h = 0; h < horizon; h++) {
                int from = origin == first || h == horizon - 1 ? 0 : origin - 1;
                for (int i = 0; i < p; i++) {
                    for (int j = 0; j < p; j++) {
                        carried[i][origin + h] += convolve(phi[i][j], known[j], origin + h, from, origin);
                        ahead[i][h] += convolve(phi[i][j], ahead[j], h, 0, h);
                    }
                    ahead[i][h] += carried[i][origin + h];
                    requireFinite(ahead[i][h]);
                    means[origin - first][i][h] = ahead[i][h] + mu[i];
                }
            }
        }
        return means;
    }

    private static void requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new EstimationException("the model is explosive, and its path overflows");
        }
    }

    /** What rows from..to − 1 add to row t. Four running sums, because this loop is all the cost of a simulation. */
    private static double convolve(double[] weights, double[] x, int t, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int lag = t - to;
        for (; lag < t - from - 3; lag += 4) {
            s0 += weights[lag] * x[t - 1 - lag];
            s1 += weights[lag + 1] * x[t - 2 - lag];
            s2 += weights[lag + 2] * x[t - 3 - lag];
            s3 += weights[lag + 3] * x[t - 4 - lag];
        }
        for (; lag < t - from; lag++) {
            s0 += weights[lag] * x[t - 1 - lag];
        }
        return (s0 + s1) + (s2 + s3);
    }
}
