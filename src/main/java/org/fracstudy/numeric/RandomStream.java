package org.fracstudy.numeric;

import org.apache.commons.math3.util.FastMath;

/**
 * A seeded stream of random numbers. Each replicate of a simulation takes a stream of its own, so that no result
 * depends on the number of threads.
 *
 * <p>The generator is SplitMix64 (Steele, Lea and Flood, 2014). It is written out because the JDK's SplittableRandom
 * promises its sequence only within one program.
 */
public final class RandomStream {
    /** 2^64 divided by the golden ratio. */
    private static final long STEP = 0x9e3779b97f4a7c15L;

    private long state;
    private double spare = Double.NaN;

    /** The stream of one replicate under one seed. */
    public RandomStream(long seed, long replicate) {
        state = mix(mix(seed + STEP) + replicate + STEP);
    }

    private long nextBits() {
        state += STEP;
        return mix(state);
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Uniform on [0, 1). */
    public double uniform() {
        return (nextBits() >>> 11) * 0x1p-53;
    }

    /** −1 or 1, with equal chances. */
    public double sign() {
        // A branch on a random bit is mispredicted half the time.
        return (double) (nextBits() >> 63 | 1);
    }

    public double[] signs(int count) {
        double[] out = new double[count];
        for (int t = 0; t < count; t++) {
            out[t] = sign();
        }
        return out;
    }

    /** Standard normal, by Marsaglia's polar method. The JDK's generator calls Math.exp, which varies by platform. */
    public double normal() {
        if (!Double.isNaN(spare)) {
            double value = spare;
            spare = Double.NaN;
            return value;
        }
        double u;
        double v;
        double s;
        do {
            u = 2 * uniform() - 1;
            v = 2 * uniform() - 1;
            s = u * u + v * v;
        } while (s >= 1 || s == 0);
        double scale = Math.sqrt(-2 * FastMath.log(s) / s);
        spare = v * scale;
        return u * scale;
    }

    public double[] normals(int count) {
        double[] out = new double[count];
        for (int t = 0; t < count; t++) {
            out[t] = normal();
        }
        return out;
    }
}
