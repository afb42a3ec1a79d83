package org.fracstudy.method.persistence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * The log spectrum of series of one length, from the squares of their slowest cosines in pairs. Memory, short-run
 * dynamics and level shifts add up in it, so a mean over series is again of that form. Every curve here has mean zero.
 */
final class LogSpectrum {
    /** The variance of the logarithm of a χ² variable with two degrees of freedom. */
    static final double VARIANCE = Math.PI * Math.PI / 6;

    /** The points in which a range of roots is tried. */
    private static final int ROOTS = 13;

    /** The variance of a level's drift over the whole sample, over that of the shocks: as of a shift of 1, 2 or 3. */
    private static final double[] DRIFTS = {1, 4, 9};

    private static final double MILD_ROOT = 0.5;

    /** Of the damped cycles that are tried. */
    private static final double[] MODULI = {0.5, 0.7, 0.85};

    private static final double[] PERIODS = {4, 6, 9, 14, 24, 60};

    /** The rows in a year. */
    private static final int[] OVERLAPS = {2, 4, 12};

    /** The short-run dynamics that a fit allows for. */
    enum Dynamics {
        MILD,
        USUAL,
        CYCLICAL
    }

    /** Keeps a logarithm finite where a series has exactly nothing at some frequency. */
    private static final double FLOOR = 1e-24;

    private final int rows;
    private final CosineTransform transform;

    /** |1 − z|² at z = exp(iλ), for each cosine in use. */
    private final double[] gains;

    /** The first cosine is left out, since the trend takes it. */
    LogSpectrum(int rows, int cosines) {
        this.rows = rows;
        transform = CosineTransform.ofLength(rows);
        gains = new double[(cosines - 1) / 2 * 2];
        Arrays.setAll(gains, j -> 2 - 2 * FastMath.cos(Math.PI * (j + 2) / rows));
    }

    /** The estimate from a series, around its linear trend. */
    double[] of(double[] x) {
        double[] w = transform.of(Vectors.detrend(x));
        double floor = FLOOR * Vectors.dot(w, w) + Double.MIN_NORMAL;
        double[] logs = new double[gains.length / 2];
        Arrays.setAll(logs, b -> FastMath.log(w[2 * b + 1] * w[2 * b + 1] + w[2 * b + 2] * w[2 * b + 2] + floor));
        return Vectors.demean(logs);
    }

    private double[] curve(DoubleUnaryOperator ofGain) {
        double[] logs = new double[gains.length / 2];
        Arrays.setAll(
                logs,
                b -> FastMath.log(ofGain.applyAsDouble(gains[2 * b]) * ofGain.applyAsDouble(gains[2 * b + 1])) / 2);
        return Vectors.demean(logs);
    }

    /** What d = 1 adds. */
    double[] memory() {
        return curve(gain -> 1 / gain);
    }

    /** What the factor 1/(1 − φL) adds. */
    double[] autoregression(double phi) {
        return curve(gain -> 1 / ((1 - phi) * (1 - phi) + phi * gain));
    }

    /** A root that is nearer to 1 than this would be memory, for all that so short a sample can tell. */
    double largestRoot() {
        return Math.max(0.9, largestUsualRoot());
    }

    /** The linear estimates are tuned to roots up to this. */
    private double largestUsualRoot() {
        return Math.min(0.99, Math.max(0.8, 1 - 20.0 / rows));
    }

    private double largestMovingAverageRoot() {
        return Math.min(MemoryModels.MA_ROOT, Math.max(0.5, 1 - 50.0 / rows));
    }

    /** They lie closer together the nearer they are to 1. */
    private static double[] roots(double least, double largest) {
        return Arrays.stream(Vectors.grid(FastMath.log(1 - least), FastMath.log(1 - largest), ROOTS))
                .map(log -> 1 - FastMath.exp(log))
                .toArray();
    }

    /** The autoregressions and the drifting levels, of which a series may have one. */
    List<double[]> slowCurves(Dynamics dynamics) {
        var curves = new ArrayList<double[]>();
        Arrays.stream(dynamics == Dynamics.MILD ? roots(0, MILD_ROOT) : roots(-0.5, largestRoot()))
                .forEach(phi -> curves.add(autoregression(phi)));
        if (dynamics != Dynamics.MILD) {
            Arrays.stream(DRIFTS).forEach(drift -> curves.add(curve(gain -> 1 + drift / rows / gain)));
        }
        if (dynamics == Dynamics.CYCLICAL) {
            for (double modulus : MODULI) {
                Arrays.stream(PERIODS).forEach(period -> curves.add(cycle(modulus, 2 * Math.PI / period)));
            }
        }
        return curves;
    }

    /** What an AR(2) with complex roots adds. */
    private double[] cycle(double modulus, double frequency) {
        double first = 2 * modulus * FastMath.cos(frequency);
        double second = -modulus * modulus;
        return curve(gain -> {
            double cosine = 1 - gain / 2;
            return 1
                    / (1
                            + first * first
                            + second * second
                            - 2 * first * (1 - second) * cosine
                            - 2 * second * (2 * cosine * cosine - 1));
        });
    }

    /** The moving averages, of which it may have one besides. Taking means over a year gives a root of −0.27. */
    List<double[]> movingAverages(Dynamics dynamics) {
        var curves = new ArrayList<double[]>();
        Arrays.stream(dynamics == Dynamics.MILD ? new double[1] : roots(-0.3, largestMovingAverageRoot()))
                .forEach(root -> curves.add(Matrices.scale(autoregression(root), -1)));
        if (dynamics == Dynamics.CYCLICAL) {
            Arrays.stream(OVERLAPS).forEach(span -> curves.add(overlap(span)));
        }
        return curves;
    }

    /** What a sum over so many rows adds, as in changes on the year before. The ends of the sample fill in its zeros. */
    private double[] overlap(int span) {
        return curve(gain -> (2 - 2 * FastMath.cos(span * FastMath.acos(1 - gain / 2))) / gain + 2.0 * span / rows);
    }

    /** Those with an evenly spread root that stays so far short of the largest. */
    List<double[]> autoregressions(double margin) {
        return Arrays.stream(Vectors.grid(0, largestUsualRoot() - margin, ROOTS))
                .mapToObj(this::autoregression)
                .toList();
    }

    /**
     * The weights of the linear estimate of d that has the least sum of its variance and so many times its squared bias.
     * That is averaged over some autoregressions, and over ordinary moving averages.
     */
    double[] weights(double costOfBias, List<double[]> autoregressions) {
        var usual = new ArrayList<>(autoregressions);
        Arrays.stream(Vectors.grid(0, largestMovingAverageRoot() - 0.1, ROOTS))
                .forEach(root -> usual.add(autoregression(root)));
        double[][] curves = usual.toArray(double[][]::new);
        double[][] products = Matrices.innerProducts(curves, curves);
        for (int k = 0; k < curves.length; k++) {
            products[k][k] += VARIANCE * ROOTS / costOfBias;
        }
        double[] memory = memory();
        double[] imitation =
                Matrices.apply(Matrices.invertPositive(products).orElseThrow(), Matrices.apply(curves, memory));
        double[] rest = Vectors.plus(memory, -1, Matrices.combine(imitation, curves, memory.length));
        return Matrices.scale(rest, 1 / Vectors.dot(rest, memory));
    }
}
