package org.fracstudy.numeric;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** Operations on the coefficients of φ(L) = 1 − φ₁L − ... − φₚLᵖ. */
public final class Autoregression {
    private Autoregression() {}

    /** Returns φ(L)x, with zeros before the first observation. */
    public static double[] filter(double[] phi, double[] x) {
        double[] out = x.clone();
        for (int k = 1; k <= phi.length; k++) {
            for (int t = k; t < x.length; t++) {
                out[t] -= phi[k - 1] * x[t - k];
            }
        }
        return out;
    }

    /** Undoes {@link #filter} in place, from one row on, and returns x. */
    public static double[] unfilter(double[] phi, double[] x, int from) {
        for (int t = from; phi.length > 0 && t < x.length; t++) {
            double value = x[t];
            for (int k = Math.min(t, phi.length); k > 0; k--) {
                value += phi[k - 1] * x[t - k];
            }
            x[t] = value;
        }
        return x;
    }

    /**
     * Runs a vector autoregression in place. From a given row on, each {@code x[i][t]} is a shock, and gains the effect
     * of the rows before it. Those before the first are zero.
     *
     * @param phi {@code phi[i][lag * p + j]} is the effect on series i of series j, lag + 1 rows earlier
     */
    public static void run(double[][] phi, double[][] x, int from) {
        int p = x.length;
        if (p == 1) {
            unfilter(phi[0], x[0], from);
        } else if (p == 2) {
            runPair(phi[0], phi[1], x[0], x[1], from);
        } else {
            runMany(phi, x, from);
        }
    }

    /** Most systems are pairs, and one short loop for both rows costs half as much as one for each. */
    private static void runPair(double[] onX, double[] onY, double[] x, double[] y, int from) {
        for (int t = from; t < x.length; t++) {
            double nextX = x[t];
            double nextY = y[t];
            for (int lag = Math.min(t, onX.length / 2); lag > 0; lag--) {
                nextX += onX[2 * lag - 2] * x[t - lag] + onX[2 * lag - 1] * y[t - lag];
                nextY += onY[2 * lag - 2] * x[t - lag] + onY[2 * lag - 1] * y[t - lag];
            }
            x[t] = nextX;
            y[t] = nextY;
        }
    }

    private static void runMany(double[][] phi, double[][] x, int from) {
        int p = x.length;
        int width = phi[0].length;
        double[][] oldestFirst = new double[p][width];
        for (int i = 0; i < p; i++) {
            for (int c = 0; c < width; c += p) {
                System.arraycopy(phi[i], c, oldestFirst[i], width - c - p, p);
            }
        }
        // The rows lie end to end, so that all the lags of all the series make one inner product.
        double[] rows = new double[width + x[0].length * p];
        for (int t = 0; t < x[0].length; t++) {
            for (int i = 0; i < p; i++) {
                double value = x[i][t];
                if (t >= from) {
                    // One running sum, since a row has too few lags to pay for a call.
                    double[] weights = oldestFirst[i];
                    for (int c = 0; c < width; c++) {
                        value += weights[c] * rows[t * p + c];
                    }
                }
                x[i][t] = value;
                rows[width + t * p + i] = value;
            }
        }
    }

    /** One Levinson–Durbin step, in place: raises the order from k to k + 1, given the next partial autocorrelation. */
    public static void extend(double[] phi, int k, double partial) {
        double[] previous = Arrays.copyOf(phi, k);
        for (int i = 0; i < k; i++) {
            phi[i] -= partial * previous[k - 1 - i];
        }
        phi[k] = partial;
    }

    /** The coefficients that have these partial autocorrelations. They are stable if each is below 1 in size. */
    public static double[] fromPartials(double[] partials) {
        double[] phi = new double[partials.length];
        for (int k = 0; k < phi.length; k++) {
            extend(phi, k, partials[k]);
        }
        return phi;
    }

    /** The inverse of {@link #fromPartials}, for a stable autoregression. */
    public static double[] partials(double[] phi) {
        double[] partials = phi.clone();
        for (int k = phi.length - 1; k > 0; k--) {
            double[] longer = partials.clone();
            for (int i = 0; i < k; i++) {
                partials[i] = (longer[i] + longer[k] * longer[k - 1 - i]) / (1 - longer[k] * longer[k]);
            }
        }
        return partials;
    }

    /** Solves γₖ − Σ φᵢγₖ₋ᵢ = mixed[k] for γ₀..γₚ, which are NaN if a root lies on the unit circle. */
    public static double[] autocovariances(double[] phi, double[] mixed) {
        int p = phi.length;
        double[][] system = Matrices.identity(p + 1);
        for (int k = 0; k <= p; k++) {
            for (int i = 1; i <= p; i++) {
                system[k][Math.abs(k - i)] -= phi[i - 1];
            }
        }
        var solver = new LUDecomposition(new Array2DRowRealMatrix(system, false)).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(mixed, 0, p + 1)).toArray()
                : Matrices.scale(mixed, Double.NaN);
    }
}
