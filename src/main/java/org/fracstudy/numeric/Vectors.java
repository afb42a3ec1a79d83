package org.fracstudy.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;

/** Elementary operations on series. Sums run in a fixed order. */
public final class Vectors {
    /** Variation below this fraction of a series' size is rounding error. */
    private static final double ROUNDING = 1e-12;

    /** Fourth powers of values up to this size, and down to its inverse, stay well within a double's range. */
    private static final double LARGEST = 1e50;

    private Vectors() {}

    /** In four running sums, which the processor can overlap. */
    public static double sum(double[] x) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int t = 0;
        for (; t < x.length - 3; t += 4) {
            s0 += x[t];
            s1 += x[t + 1];
            s2 += x[t + 2];
            s3 += x[t + 3];
        }
        for (; t < x.length; t++) {
            s0 += x[t];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double mean(double[] x) {
        return sum(x) / x.length;
    }

    /** Over the length of x. */
    public static double dot(double[] x, double[] y) {
        return dot(x, 0, y, 0, x.length);
    }

    /** Σ xₜxₜ₋ₖ over the rows that have both. */
    public static double lagProduct(double[] x, int k) {
        return dot(x, k, x, 0, x.length - k);
    }

    /** The inner product of two stretches of one length, likewise in four sums. */
    public static double dot(double[] x, int xFrom, double[] y, int yFrom, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int t = 0;
        // With the counter alone on the left, the compiler checks the bounds once, before the loop.
        for (; t < length - 3; t += 4) {
            s0 += x[xFrom + t] * y[yFrom + t];
            s1 += x[xFrom + t + 1] * y[yFrom + t + 1];
            s2 += x[xFrom + t + 2] * y[yFrom + t + 2];
            s3 += x[xFrom + t + 3] * y[yFrom + t + 3];
        }
        for (; t < length; t++) {
            s0 += x[xFrom + t] * y[yFrom + t];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** ⌊fraction·count⌋, where 0.29 × 100 is 29 although in floating point it falls short. */
    public static int share(int count, double fraction) {
        return (int) (fraction * count + 1e-9);
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Returns x − level. */
    public static double[] minus(double[] x, double level) {
        double[] out = new double[x.length];
        for (int t = 0; t < out.length; t++) {
            out[t] = x[t] - level;
        }
        return out;
    }

    /** Returns x + weight·y. */
    public static double[] plus(double[] x, double weight, double[] y) {
        double[] out = new double[x.length];
        for (int t = 0; t < out.length; t++) {
            out[t] = x[t] + weight * y[t];
        }
        return out;
    }

    public static double[] demean(double[] x) {
        return minus(x, mean(x));
    }

    /** Returns the residuals from a linear trend. */
    public static double[] detrend(double[] x) {
        double[] centred = demean(x);
        double[] time = minus(trend(x.length), (x.length + 1) / 2.0);
        double spread = Matrices.tailProduct(time, time, 0);
        return spread == 0 ? centred : plus(centred, -Matrices.tailProduct(centred, time, 0) / spread, time);
    }

    /** Returns the first differences, one fewer than x. */
    public static double[] difference(double[] x) {
        return difference(x, 1);
    }

    /** Returns xₜ − root·xₜ₋₁, one fewer than x. */
    public static double[] difference(double[] x, double root) {
        // The compiler uses vector instructions only where every array has the same index.
        double[] out = Arrays.copyOfRange(x, Math.min(1, x.length), x.length);
        for (int t = 0; t < out.length; t++) {
            out[t] -= root * x[t];
        }
        return out;
    }

    /** Returns the start, and then its sum with each of the changes in turn. */
    public static double[] cumulative(double start, double[] changes) {
        double[] out = new double[changes.length + 1];
        out[0] = start;
        double sum = start;
        for (int t = 0; t < changes.length; t++) {
            sum += changes[t];
            out[t + 1] = sum;
        }
        return out;
    }

    /** Σ ln xₜ. Logarithms are dear, so it takes one for each stretch whose product stays within range. */
    public static double sumOfLogs(double[] x) {
        double sum = 0;
        double product = 1;
        for (double value : x) {
            product *= value;
            if (!(product < LARGEST && product > 1 / LARGEST)) {
                sum += FastMath.log(product);
                product = 1;
            }
        }
        return sum + FastMath.log(product);
    }

    /** The absolute values that are not zero. */
    public static double[] sizes(double[] x) {
        double[] sizes = new double[x.length];
        int count = 0;
        for (double value : x) {
            sizes[count] = Math.abs(value);
            count += value == 0 ? 0 : 1;
        }
        return Arrays.copyOf(sizes, count);
    }

    /** The places of the least so many values, least first. */
    public static IntStream lowest(double[] values, int count) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .limit(count)
                .mapToInt(i -> i);
    }

    public static double[] ones(int length) {
        double[] out = new double[length];
        Arrays.fill(out, 1);
        return out;
    }

    /** Returns 1, 2, ..., length. */
    public static double[] trend(int length) {
        double[] out = new double[length];
        for (int t = 0; t < out.length; t++) {
            out[t] = t + 1;
        }
        return out;
    }

    /** Returns {@code count} evenly spaced values, both ends included. */
    public static double[] grid(double from, double to, int count) {
        double[] out = new double[count];
        Arrays.setAll(out, i -> i == count - 1 ? to : from + (to - from) * i / (count - 1));
        return out;
    }

    /** Whether {@code part}, a residual of {@code whole}, is no more than rounding error. */
    public static boolean isNegligible(double[] part, double[] whole) {
        return norm(part) <= ROUNDING * norm(whole);
    }

    /** Fails unless every value is a finite number. */
    public static void requireFinite(double[] x) {
        for (double value : x) {
            if (!Double.isFinite(value)) {
                throw new EstimationException("the series has a value that is not a finite number");
            }
        }
    }

    /** Fails unless x is finite and is neither constant nor a straight line. */
    public static void requireVariation(double[] x) {
        requireSpread(x);
        if (isNegligible(demean(difference(x)), x)) {
            throw new EstimationException("the series is an exact straight line");
        }
    }

    /** Fails unless x is finite and is not constant. */
    public static void requireSpread(double[] x) {
        EstimationException.requireRows(x.length, 3, "any estimate");
        requireFinite(x);
        double largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Math.abs(value));
        }
        if (largest > LARGEST || (largest > 0 && largest < 1 / LARGEST)) {
            throw new EstimationException("the values are too " + (largest > 1 ? "large" : "small")
                    + " to compute with: change the unit of the series");
        }
        if (isNegligible(demean(x), x)) {
            throw new EstimationException("the series is constant");
        }
    }

    /**
     * Σ (1 − |k|/(lags + 1)) Σₜ eₜeₜ₋ₖ over |k| ≤ lags: T times Bartlett's long-run variance. It is a sum of squared
     * moving sums, so it costs O(T) at any number of lags.
     */
    public static double bartlettSum(double[] e, int lags) {
        double squares = 0;
        double window = 0;
        for (int t = 0; t < e.length + lags; t++) {
            window += (t < e.length ? e[t] : 0) - (t > lags ? e[t - lags - 1] : 0);
            squares += window * window;
        }
        return squares / (lags + 1);
    }
}
