package org.fracstudy.method.persistence;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.work.Cache;

/**
 * The orthonormal cosine transform of series of one length, at λⱼ = πj/T for j = 1..T − 1. With the even rows first and
 * then the odd ones backwards, each ordinate of a Fourier transform gives two of them (Makhoul 1980).
 */
final class CosineTransform {
    private static final Cache<Integer, CosineTransform> PREPARED = new Cache<>();

    private final int rows;
    private final Fourier fourier;
    private final double[] cos;
    private final double[] sin;

    static CosineTransform ofLength(int rows) {
        return PREPARED.getBounded(rows, 10L * rows, () -> new CosineTransform(rows));
    }

    private CosineTransform(int rows) {
        this.rows = rows;
        fourier = Fourier.of(rows, rows / 2);
        cos = new double[rows / 2];
        sin = new double[rows / 2];
        Arrays.setAll(cos, j -> Math.sqrt(2.0 / rows) * FastMath.cos(Math.PI * (j + 1) / rows / 2));
        Arrays.setAll(sin, j -> Math.sqrt(2.0 / rows) * FastMath.sin(Math.PI * (j + 1) / rows / 2));
    }

    /** Index 0 holds j = 1. */
    double[] of(double[] x) {
        double[] folded = new double[rows];
        for (int t = 0; t < rows; t++) {
            folded[t % 2 == 0 ? t / 2 : rows - 1 - t / 2] = x[t];
        }
        Fourier.Transform w = fourier.transform(folded);
        double[] transform = new double[rows - 1];
        for (int j = 0, mirror = rows - 2; j < cos.length; j++, mirror--) {
            transform[mirror] = w.re()[j] * sin[j] - w.im()[j] * cos[j];
            transform[j] = w.re()[j] * cos[j] + w.im()[j] * sin[j];
        }
        return transform;
    }
}
