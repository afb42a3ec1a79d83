package org.fracstudy.method.cointegration;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * Weighted sums of lagged products, by Parseval's identity. That takes one transform for each series where a
 * convolution takes three, and a Gregory-Hansen search spends most of its time here.
 */
final class LaggedProducts {
    private LaggedProducts() {}

    /** Returns Σₕ weights[h] Σₜ u[i][t]·u[j][t − h] for each i and j. */
    static double[][] of(double[][] u, double[] weights) {
        int size = Integer.highestOneBit(2 * (u[0].length + weights.length) - 1);
        double[][][] packed = new double[u.length][][];
        double[] scales = new double[u.length];
        for (int i = 0; i < u.length; i++) {
            // The series and the weights share one transform and its rounding, so they are made alike in size.
            double norm = Vectors.norm(u[i]);
            scales[i] = norm / Vectors.norm(weights);
            packed[i] = new double[][] {
                Arrays.copyOf(Matrices.scale(u[i], norm > 0 ? 1 / scales[i] : 0), size), Arrays.copyOf(weights, size)
            };
            FastFourierTransformer.transformInPlace(packed[i], DftNormalization.STANDARD, TransformType.FORWARD);
        }
        double[][] products = new double[u.length][u.length];
        for (int i = 0; i < u.length; i++) {
            for (int j = 0; j < u.length; j++) {
                products[i][j] = sum(packed[i], packed[j]) * scales[i] * scales[j];
            }
        }
        return products;
    }

    /** The mean of Re(Ā·W·B) over the frequencies, from the transforms of a + iw and b + iw. */
    private static double sum(double[][] a, double[][] b) {
        int size = a[0].length;
        double sum = 0;
        for (int f = 0; f <= size / 2; f++) {
            int g = f == 0 ? 0 : size - f;
            double aRe = a[0][f] + a[0][g];
            double aIm = a[1][f] - a[1][g];
            double bRe = b[0][f] + b[0][g];
            double bIm = b[1][f] - b[1][g];
            double wRe = a[1][f] + a[1][g];
            double wIm = a[0][g] - a[0][f];
            sum += (f == g ? 1 : 2) * (wRe * (aRe * bRe + aIm * bIm) - wIm * (aRe * bIm - aIm * bRe));
        }
        return sum / (8.0 * size);
    }
}
