package org.fracstudy.numeric;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.work.Cache;

/**
 * The discrete Fourier transform of real series of any length T, at λⱼ = 2πj/T for j = 1..m, by Bluestein's algorithm.
 * An instance serves any number of series of that length.
 */
public final class Fourier {
    /** Preparing costs more than one transform. */
    private static final Cache<List<Integer>, Fourier> PREPARED = new Cache<>();

    private final int m;
    private final int length;
    /** The cosine and sine of the chirp 2πk²/T, and of λⱼ. */
    private final double[] cos;

    private final double[] sin;
    private final double[] turnCos;
    private final double[] turnSin;
    private final CircularConvolution chirp;

    /** For series of the given length, where m is less than the length. */
    public static Fourier of(int length, int m) {
        return PREPARED.getBounded(List.of(length, m), 3L * length + 10L * m, () -> new Fourier(length, m));
    }

    /**
     * The most frequencies that take no longer a transform than m do. The rounding of each sum depends on how many there
     * are, so work that several bandwidths share asks for this many.
     */
    public static int capacity(int length, int m) {
        int half = (length + 1) / 2;
        return Math.max(m, Math.min(half, (CircularConvolution.sizeFor(half + 2 * m) - half) / 2));
    }

    private Fourier(int length, int m) {
        this.length = length;
        this.m = m;
        int half = (length + 1) / 2;
        cos = new double[half + m];
        sin = new double[half + m];
        int size = CircularConvolution.sizeFor(half + 2 * m);
        double[] re = new double[size];
        double[] im = new double[size];
        for (int k = 0; k < cos.length; k++) {
            double angle = 2 * Math.PI * ((long) k * k % length) / length;
            cos[k] = FastMath.cos(angle);
            sin[k] = FastMath.sin(angle);
            re[(size - k) % size] = cos[k];
            im[(size - k) % size] = sin[k];
        }
        System.arraycopy(cos, 0, re, 0, m + 1);
        System.arraycopy(sin, 0, im, 0, m + 1);
        chirp = new CircularConvolution(re, im);
        turnCos = Arrays.stream(frequencies()).map(FastMath::cos).toArray();
        turnSin = Arrays.stream(frequencies()).map(FastMath::sin).toArray();
    }

    /** The sums wⱼ = Σₜ xₜ exp(−itλⱼ) over t = 0..T−1. Index 0 holds j = 1. */
    public record Transform(double[] re, double[] im, int length) {
        /** The real part of the cross-periodogram, Re(wⱼ v̄ⱼ)/(2πT). */
        public double[] cospectrum(Transform other) {
            double[] out = new double[re.length];
            Arrays.setAll(out, j -> (re[j] * other.re[j] + im[j] * other.im[j]) / (2 * Math.PI * length));
            return out;
        }

        /** The periodogram |wⱼ|²/(2πT). */
        public double[] periodogram() {
            return cospectrum(this);
        }

        /** The first ordinates under the taper 1 − exp(−2πi(t − ½)/T), t = 1..T, which mixes each with the next. */
        public Transform tapered(int count) {
            double cosine = FastMath.cos(Math.PI / length);
            double sine = FastMath.sin(Math.PI / length);
            var w = new Transform(new double[count], new double[count], length);
            for (int j = 0; j < count; j++) {
                w.re[j] = re[j] - cosine * re[j + 1] - sine * im[j + 1];
                w.im[j] = im[j] - cosine * im[j + 1] + sine * re[j + 1];
            }
            return w;
        }

        /** The transform of this series plus a multiple of the other. */
        public Transform plus(double weight, Transform other) {
            return new Transform(Vectors.plus(re, weight, other.re), Vectors.plus(im, weight, other.im), length);
        }
    }

    /**
     * The even and the odd rows are the two parts of one complex series of half the length. Its transform at ±2λⱼ tells
     * them apart.
     */
    public Transform transform(double[] x) {
        double[] re = new double[chirp.size()];
        double[] im = new double[chirp.size()];
        for (int k = 0; 2 * k < length; k++) {
            double odd = 2 * k + 1 < length ? x[2 * k + 1] : 0;
            re[k] = x[2 * k] * cos[k] + odd * sin[k];
            im[k] = odd * cos[k] - x[2 * k] * sin[k];
        }
        double[][] sums = chirp.with(new CircularConvolution(re, im));
        var w = new Transform(new double[m], new double[m], length);
        for (int j = 1; j <= m; j++) {
            int mirror = re.length - j;
            double aboveRe = sums[0][j] * cos[j] + sums[1][j] * sin[j];
            double aboveIm = sums[1][j] * cos[j] - sums[0][j] * sin[j];
            double belowRe = sums[0][mirror] * cos[j] + sums[1][mirror] * sin[j];
            double belowIm = sums[1][mirror] * cos[j] - sums[0][mirror] * sin[j];
            double oddRe = aboveIm + belowIm;
            double oddIm = belowRe - aboveRe;
            w.re[j - 1] = (aboveRe + belowRe + oddRe * turnCos[j - 1] + oddIm * turnSin[j - 1]) / 2;
            w.im[j - 1] = (aboveIm - belowIm + oddIm * turnCos[j - 1] - oddRe * turnSin[j - 1]) / 2;
        }
        return w;
    }

    /** The frequencies λ₁..λₘ. */
    public double[] frequencies() {
        double[] out = new double[m];
        Arrays.setAll(out, j -> 2 * Math.PI * (j + 1) / length);
        return out;
    }
}
