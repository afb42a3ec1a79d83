package org.fracstudy.method.fcvar;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/**
 * Draws of the rank statistic's limit, tr{∫dW F′ (∫FF′)⁻¹ ∫F dW′}, where F is type II fractional Brownian motion of
 * order b, with or without a constant beside it.
 *
 * <p>Plain discretisation in T steps has an error of order T^(1−2b), which no feasible T removes near b = ½. So F is
 * averaged over each step, and what the averages miss is added in closed form. That part is a sum of many small terms:
 * it adds its variance v to the diagonal of ∫FF′, and a Gaussian matrix to ∫F dW′. At b = ½, v is infinite and the
 * statistic is exactly χ².
 */
final class RankSimulation {
    static final int DIMENSION = 12;

    private final FractionalFilter filter;
    /** The mean of Σ Fε, which the Itô integral lacks. */
    private final double drift;

    private final double missedVariance;
    /** The covariance between the missed parts of ∫Fᵢ dWⱼ and ∫Fⱼ dWᵢ. */
    private final double missedCovariance;

    /**
     * Prepares for one b above ½, and a number of steps of unit length.
     *
     * @param resolution the number of steps whose variance v makes up for: infinite for the limit itself
     */
    RankSimulation(double b, int steps, double resolution) {
        // The kernel (u − s)^(b−1)/Γ(b), integrated over two steps j apart.
        double[] weights = new double[steps];
        double captured = 0;
        for (int j = 0; j < steps; j++) {
            weights[j] = (power(j + 1, b + 1) - 2 * power(j, b + 1) + power(j - 1, b + 1)) / Gamma.gamma(b + 2);
            captured += (steps - j) * weights[j] * weights[j];
        }
        filter = new FractionalFilter(weights);
        drift = steps * weights[0];
        missedCovariance = -drift * weights[0];
        double total = power(steps, 2 * b) / (2 * b * (2 * b - 1) * Gamma.gamma(b) * Gamma.gamma(b));
        // Above b = 1 what is missed is small, and turns smooth instead of noisy. Only the Lévy area is kept.
        missedVariance = b > 1 ? -missedCovariance : (total - captured) * (1 - power(steps / resolution, 2 * b - 1));
    }

    private static double power(double x, double exponent) {
        return x <= 0 ? 0 : FastMath.pow(x, exponent);
    }

    /** The normal variates of one replicate, which serve every b. */
    record Draw(double[][] noise, double[][] missed) {
        static Draw from(RandomStream random, int steps) {
            var draw = new Draw(new double[DIMENSION][], new double[DIMENSION][]);
            Arrays.setAll(draw.noise, i -> random.normals(steps));
            Arrays.setAll(draw.missed, i -> random.normals(DIMENSION));
            return draw;
        }

        /** The same Brownian paths in fewer steps, so that the effect of the step has little sampling error. */
        Draw coarsen(int factor) {
            double scale = 1 / Math.sqrt(factor);
            double[][] coarse = new double[DIMENSION][noise[0].length / factor];
            for (int i = 0; i < DIMENSION; i++) {
                for (int t = 0; t < noise[i].length; t++) {
                    coarse[i][t / factor] += scale * noise[i][t];
                }
            }
            return new Draw(coarse, missed);
        }
    }

    /**
     * Returns the statistics as {@code [constant ? 1 : 0][start][q − 1]}, each from the q series that follow
     * {@code start} cyclically. One draw thus gives many replicates for small q, whose quantiles need them most.
     */
    double[][][] statistics(Draw draw) {
        double[][] noise = draw.noise();
        // The constant is regressor number DIMENSION.
        double[][] f = new double[DIMENSION + 1][];
        for (int i = 0; i < DIMENSION; i++) {
            f[i] = filter.convolve(noise[i]);
        }
        f[DIMENSION] = Vectors.ones(noise[0].length);
        double[][] ff = new double[DIMENSION + 1][DIMENSION + 1];
        double[][] fe = new double[DIMENSION + 1][DIMENSION];
        for (int i = 0; i <= DIMENSION; i++) {
            products(f[i], noise, DIMENSION, fe[i]);
            products(f[i], f, Math.min(i + 1, DIMENSION), ff[i]);
            for (int j = 0; j < i; j++) {
                ff[j][i] = ff[i][j];
            }
        }
        ff[DIMENSION][DIMENSION] = noise[0].length;
        addMissed(ff, fe, draw.missed());
        double[][][] out = new double[2][DIMENSION][];
        for (int start = 0; start < DIMENSION; start++) {
            out[0][start] = nested(ff, fe, start, 0);
            out[1][start] = nested(ff, fe, start, 1);
        }
        return out;
    }

    private void addMissed(double[][] ff, double[][] fe, double[][] z) {
        double symmetric = Math.sqrt(Math.max(0, missedVariance + missedCovariance)) / 2;
        double skew = Math.sqrt(missedVariance - missedCovariance) / 2;
        for (int i = 0; i < DIMENSION; i++) {
            ff[i][i] += missedVariance;
            fe[i][i] -= drift;
            for (int j = 0; j < DIMENSION; j++) {
                fe[i][j] += symmetric * (z[i][j] + z[j][i]) + skew * (z[i][j] - z[j][i]);
            }
        }
    }

    /** Inner products of x with at least the first {@code count} columns, four at a time so that the sums overlap. */
    private static void products(double[] x, double[][] columns, int count, double[] out) {
        for (int j = 0; j < count; j += 4) {
            double[] c0 = columns[j];
            double[] c1 = columns[j + 1];
            double[] c2 = columns[j + 2];
            double[] c3 = columns[j + 3];
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int t = 0; t < x.length; t++) {
                s0 += x[t] * c0[t];
                s1 += x[t] * c1[t];
                s2 += x[t] * c2[t];
                s3 += x[t] * c3[t];
            }
            System.arraycopy(new double[] {s0, s1, s2, s3}, 0, out, j, 4);
        }
    }

    /** With Σ FF′ = LL′, the statistic for each q is the sum of squares of a leading block of L⁻¹ Σ Fε′. */
    private static double[] nested(double[][] ff, double[][] fe, int start, int constants) {
        int size = DIMENSION + constants;
        int[] order = new int[size];
        Arrays.setAll(order, i -> i < constants ? DIMENSION : (start + i - constants) % DIMENSION);
        double[][] l = new double[size][size];
        double[][] solved = new double[DIMENSION][size];
        double[] statistics = new double[DIMENSION];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = less(ff[order[i]][order[j]], l[i], l[j], j);
                l[i][j] = j == i ? Math.sqrt(rest) : rest / l[j][j];
            }
            for (int k = 0; k < DIMENSION; k++) {
                solved[k][i] = less(fe[order[i]][order[k + constants]], l[i], solved[k], i) / l[i][i];
                statistics[Math.max(k, i - constants)] += solved[k][i] * solved[k][i];
            }
        }
        for (int k = 1; k < DIMENSION; k++) {
            statistics[k] += statistics[k - 1];
        }
        return statistics;
    }

    private static double less(double value, double[] x, double[] y, int count) {
        double rest = value;
        for (int k = 0; k < count; k++) {
            rest -= x[k] * y[k];
        }
        return rest;
    }
}
