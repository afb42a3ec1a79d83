package org.fracstudy.numeric;

import org.apache.commons.math3.util.FastMath;
import org.fracstudy.work.Cache;

/**
 * Circular convolution with one complex sequence, by an FFT of radix 4, 2 and 5.
 *
 * <p>Written out because JTransforms builds its tables with Math.sin, whose last bit varies by platform, and Commons
 * Math builds them by a recurrence that loses digits with the length.
 */
final class CircularConvolution {
    /** For each quarter-length q, the cosines and sines of θ, 2θ and 3θ at θ = πk/(2q). */
    private static final Cache<Integer, double[]> TWIDDLES = new Cache<>();

    /** For each fifth of a length, the cosine and sine that turn each element. */
    private static final Cache<Integer, double[]> FIFTHS = new Cache<>();

    private static final double COS_1 = FastMath.cos(0.4 * Math.PI);
    private static final double SIN_1 = FastMath.sin(0.4 * Math.PI);
    private static final double COS_2 = FastMath.cos(0.8 * Math.PI);
    private static final double SIN_2 = FastMath.sin(0.8 * Math.PI);

    private final double[] spectrumRe;
    private final double[] spectrumIm;

    /** Takes over both arrays, whose length must come from {@link #sizeFor}. */
    CircularConvolution(double[] re, double[] im) {
        spectrumRe = re;
        spectrumIm = im;
        forward(re, im);
    }

    /** The least power of two, or five times one, that is at least n. Five or ten years of trading days just fit the latter. */
    static int sizeFor(int n) {
        int power = Integer.highestOneBit(Math.max(1, 2 * n - 1));
        return power >= 32 && n <= power / 8 * 5 ? power / 8 * 5 : power;
    }

    /** Returns the real and imaginary parts of the convolution with another sequence of the same size. */
    double[][] with(CircularConvolution other) {
        double[] re = new double[spectrumRe.length];
        double[] im = new double[re.length];
        double scale = 1.0 / re.length;
        for (int j = 0; j < re.length; j++) {
            re[j] = (other.spectrumRe[j] * spectrumRe[j] - other.spectrumIm[j] * spectrumIm[j]) * scale;
            im[j] = (other.spectrumRe[j] * spectrumIm[j] + other.spectrumIm[j] * spectrumRe[j]) * scale;
        }
        inverse(re, im);
        return new double[][] {re, im};
    }

    /** Of the spectrum, in its scrambled order. The caller must not change it. */
    double[] realPart() {
        return spectrumRe;
    }

    /** The squared moduli of the spectrum, in the same order. */
    double[] power() {
        double[] power = new double[spectrumRe.length];
        for (int j = 0; j < power.length; j++) {
            power[j] = spectrumRe[j] * spectrumRe[j] + spectrumIm[j] * spectrumIm[j];
        }
        return power;
    }

    int size() {
        return spectrumRe.length;
    }

    /** Leaves the spectrum in a scrambled order, which is the order that {@link #inverse} takes. */
    private static void forward(double[] re, double[] im) {
        int block = Integer.lowestOneBit(re.length);
        if (block < re.length) {
            fifths(re, im, false);
        }
        for (; block >= 4; block /= 4) {
            split(re, im, block / 4, twiddles(block / 4));
        }
        if (block == 2) {
            pairs(re);
            pairs(im);
        }
    }

    private static void inverse(double[] re, double[] im) {
        int quarter = 1 + Integer.numberOfTrailingZeros(re.length) % 2;
        if (quarter == 2) {
            pairs(re);
            pairs(im);
        }
        int block = Integer.lowestOneBit(re.length);
        for (; quarter < block; quarter *= 4) {
            merge(re, im, quarter, twiddles(quarter));
        }
        if (block < re.length) {
            // With the two parts exchanged, a forward transform is an inverse one.
            fifths(im, re, true);
        }
    }

    /** The radix-5 step. Its twiddles come after it on the way forward, and before it on the way back. */
    private static void fifths(double[] re, double[] im, boolean back) {
        int fifth = re.length / 5;
        if (back) {
            turnFifths(re, im);
        }
        cosinesAndSines(re);
        cosinesAndSines(im);
        join(re, im, fifth, 4 * fifth);
        join(re, im, 2 * fifth, 3 * fifth);
        if (!back) {
            turnFifths(re, im);
        }
    }

    /** Each part is done on its own, since ten fifths at once would drive one another out of the processor's cache. */
    private static void cosinesAndSines(double[] x) {
        int fifth = x.length / 5;
        for (int a = 0; a < fifth; a++) {
            double first = x[a];
            double b = x[a + fifth];
            double c = x[a + 2 * fifth];
            double d = x[a + 3 * fifth];
            double e = x[a + 4 * fifth];
            x[a] = first + ((b + e) + (c + d));
            x[a + fifth] = first + COS_1 * (b + e) + COS_2 * (c + d);
            x[a + 2 * fifth] = first + COS_2 * (b + e) + COS_1 * (c + d);
            x[a + 3 * fifth] = SIN_2 * (b - e) - SIN_1 * (c - d);
            x[a + 4 * fifth] = SIN_1 * (b - e) + SIN_2 * (c - d);
        }
    }

    /** Turns a fifth of cosine sums C and one of sine sums S into C − iS and C + iS. */
    private static void join(double[] re, double[] im, int cosines, int sines) {
        for (int k = 0; k < re.length / 5; k++) {
            double cosineRe = re[cosines + k];
            double cosineIm = im[cosines + k];
            double sineRe = re[sines + k];
            double sineIm = im[sines + k];
            re[cosines + k] = cosineRe + sineIm;
            im[cosines + k] = cosineIm - sineRe;
            re[sines + k] = cosineRe - sineIm;
            im[sines + k] = cosineIm + sineRe;
        }
    }

    private static void turnFifths(double[] re, double[] im) {
        int fifth = re.length / 5;
        double[] w = FIFTHS.get(fifth, () -> {
            double[] table = new double[10 * fifth];
            for (int i = 0; i < 5 * fifth; i++) {
                int multiple = (i / fifth) * (i % fifth);
                table[2 * i] = FastMath.cos(2 * Math.PI * multiple / (5 * fifth));
                table[2 * i + 1] = FastMath.sin(2 * Math.PI * multiple / (5 * fifth));
            }
            return table;
        });
        for (int i = fifth; i < re.length; i++) {
            turn(re, im, i, re[i], im[i], w[2 * i], w[2 * i + 1]);
        }
    }

    /** The radix-2 step that is left when the size is not a power of four. */
    private static void pairs(double[] x) {
        for (int i = 0; i < x.length; i += 2) {
            double difference = x[i] - x[i + 1];
            x[i] += x[i + 1];
            x[i + 1] = difference;
        }
    }

    private static void split(double[] re, double[] im, int quarter, double[] w) {
        for (int n = 0; n < re.length / 4; n++) {
            int k = n & (quarter - 1);
            int a = 4 * n - 3 * k;
            int b = a + quarter;
            int c = b + quarter;
            int d = c + quarter;
            double evenRe = re[a] + re[c];
            double evenIm = im[a] + im[c];
            double oddRe = re[b] + re[d];
            double oddIm = im[b] + im[d];
            double gapRe = re[a] - re[c];
            double gapIm = im[a] - im[c];
            double turnRe = im[b] - im[d];
            double turnIm = re[d] - re[b];
            re[a] = evenRe + oddRe;
            im[a] = evenIm + oddIm;
            turn(re, im, b, gapRe + turnRe, gapIm + turnIm, w[6 * k], w[6 * k + 1]);
            turn(re, im, c, evenRe - oddRe, evenIm - oddIm, w[6 * k + 2], w[6 * k + 3]);
            turn(re, im, d, gapRe - turnRe, gapIm - turnIm, w[6 * k + 4], w[6 * k + 5]);
        }
    }

    private static void turn(double[] re, double[] im, int at, double x, double y, double cos, double sin) {
        re[at] = x * cos + y * sin;
        im[at] = y * cos - x * sin;
    }

    private static void merge(double[] re, double[] im, int quarter, double[] w) {
        for (int n = 0; n < re.length / 4; n++) {
            int k = n & (quarter - 1);
            int a = 4 * n - 3 * k;
            int b = a + quarter;
            int c = b + quarter;
            int d = c + quarter;
            double bRe = re[b] * w[6 * k] - im[b] * w[6 * k + 1];
            double bIm = im[b] * w[6 * k] + re[b] * w[6 * k + 1];
            double cRe = re[c] * w[6 * k + 2] - im[c] * w[6 * k + 3];
            double cIm = im[c] * w[6 * k + 2] + re[c] * w[6 * k + 3];
            double dRe = re[d] * w[6 * k + 4] - im[d] * w[6 * k + 5];
            double dIm = im[d] * w[6 * k + 4] + re[d] * w[6 * k + 5];
            double aRe = re[a];
            double aIm = im[a];
            re[a] = (aRe + cRe) + (bRe + dRe);
            im[a] = (aIm + cIm) + (bIm + dIm);
            re[b] = (aRe - cRe) - (bIm - dIm);
            im[b] = (aIm - cIm) + (bRe - dRe);
            re[c] = (aRe + cRe) - (bRe + dRe);
            im[c] = (aIm + cIm) - (bIm + dIm);
            re[d] = (aRe - cRe) + (bIm - dIm);
            im[d] = (aIm - cIm) - (bRe - dRe);
        }
    }

    private static double[] twiddles(int q) {
        return TWIDDLES.get(q, () -> {
            double[] table = new double[6 * q];
            for (int i = 0; i < 3 * q; i++) {
                int multiple = (i / 3) * (i % 3 + 1);
                table[2 * i] = FastMath.cos(Math.PI * multiple / (2 * q));
                table[2 * i + 1] = FastMath.sin(Math.PI * multiple / (2 * q));
            }
            return table;
        });
    }
}
