package org.fracstudy.numeric;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Fourier.Transform;

/**
 * The transforms of {@link Fourier} for two series at the cost of one. They are the real and imaginary parts of one
 * series, and its transform at the frequencies −m..m tells them apart.
 */
public final class PairedFourier {
    private final int length;
    private final int m;
    private final double[] cos;
    private final double[] sin;
    private final CircularConvolution chirp;

    /** Prepares for series of the given length. */
    public PairedFourier(int length, int m) {
        this.length = length;
        this.m = m;
        cos = new double[length + m];
        sin = new double[length + m];
        int size = CircularConvolution.sizeFor(length + 2 * m);
        double[] re = new double[size];
        double[] im = new double[size];
        for (int t = 0; t < length + m; t++) {
            double angle = Math.PI * ((long) t * t % (2L * length)) / length;
            cos[t] = FastMath.cos(angle);
            sin[t] = FastMath.sin(angle);
            re[(size - t) % size] = cos[t];
            im[(size - t) % size] = sin[t];
        }
        System.arraycopy(cos, 0, re, 0, m + 1);
        System.arraycopy(sin, 0, im, 0, m + 1);
        chirp = new CircularConvolution(re, im, size);
    }

    /** The transforms of x and of y. They share rounding error, so each is first scaled to unit length. */
    public Transform[] transform(double[] x, double[] y) {
        double normX = Vectors.norm(x);
        double normY = Vectors.norm(y);
        double perX = 1 / Math.max(normX, Double.MIN_NORMAL);
        double perY = 1 / Math.max(normY, Double.MIN_NORMAL);
        double[] re = new double[length];
        double[] im = new double[length];
        for (int t = 0; t < length; t++) {
            re[t] = perX * x[t] * cos[t] + perY * y[t] * sin[t];
            im[t] = perY * y[t] * cos[t] - perX * x[t] * sin[t];
        }
        double[][] sums = chirp.apply(re, im);
        var w = new Transform[2];
        Arrays.setAll(w, i -> new Transform(new double[m], new double[m], length));
        for (int j = 1; j <= m; j++) {
            int mirror = sums[0].length - j;
            double aboveRe = sums[0][j] * cos[j] + sums[1][j] * sin[j];
            double aboveIm = sums[1][j] * cos[j] - sums[0][j] * sin[j];
            double belowRe = sums[0][mirror] * cos[j] + sums[1][mirror] * sin[j];
            double belowIm = sums[1][mirror] * cos[j] - sums[0][mirror] * sin[j];
            w[0].re()[j - 1] = normX * (aboveRe + belowRe) / 2;
            w[0].im()[j - 1] = normX * (aboveIm - belowIm) / 2;
            w[1].re()[j - 1] = normY * (aboveIm + belowIm) / 2;
            w[1].im()[j - 1] = normY * (belowRe - aboveRe) / 2;
        }
        return w;
    }
}
