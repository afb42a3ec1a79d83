package org.fracstudy.inference;

import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;

/** The ways to draw new shocks from the data's, on which every {@link Scheme} builds. */
public final class Resampling {
    private Resampling() {}

    /** The wild bootstrap of one series. */
    public static Scheme<double[]> randomSigns(double[] x) {
        return random -> withRandomSigns(new double[][] {x}, random)[0];
    }

    /** The wild bootstrap of several series. */
    public static Scheme<double[][]> randomSigns(double[][] x) {
        return random -> withRandomSigns(x, random);
    }

    /** Gives all series one random sign at each date, which keeps their variances and their correlation. */
    static double[][] withRandomSigns(double[][] x, RandomStream random) {
        double[] signs = random.signs(x[0].length);
        double[][] signed = Matrices.copy(x);
        for (double[] series : signed) {
            for (int t = 0; t < signs.length; t++) {
                series[t] *= signs[t];
            }
        }
        return signed;
    }

    /** Sums of consecutive stretches, as nearly equal in length as can be. */
    public static double[][] condensed(double[][] x, int count) {
        double[][] sums = new double[x.length][count];
        for (int i = 0; i < x.length; i++) {
            for (int t = 0; t < x[i].length; t++) {
                sums[i][(int) ((long) t * count / x[i].length)] += x[i][t];
            }
        }
        return sums;
    }

    /** The values in a random order. */
    public static Scheme<double[]> shuffles(double[] x) {
        return random -> shuffled(x, random);
    }

    private static double[] shuffled(double[] x, RandomStream random) {
        double[] shuffled = new double[x.length];
        for (int t = 0; t < x.length; t++) {
            int place = (int) (random.uniform() * (t + 1));
            shuffled[t] = shuffled[place];
            shuffled[place] = x[t];
        }
        return shuffled;
    }

    /**
     * The circular block bootstrap, with blocks of about 2T^(1/3) rows (Politis and Romano 1992). It keeps clusters of
     * volatility together.
     */
    public static Scheme<double[][]> blocks(double[][] x) {
        return random -> inBlocks(x, random);
    }

    private static double[][] inBlocks(double[][] x, RandomStream random) {
        int n = x[0].length;
        int block = (int) Math.ceil(2 * FastMath.cbrt(n));
        double[][] drawn = new double[x.length][n];
        int source = 0;
        for (int t = 0; t < n; t++) {
            source = t % block == 0 ? (int) (random.uniform() * n) : (source + 1) % n;
            for (int i = 0; i < x.length; i++) {
                drawn[i][t] = x[i][source];
            }
        }
        return drawn;
    }
}
