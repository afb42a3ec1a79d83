package org.fracstudy.audit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.UnivariateInterpolator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.Precision;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/** What befalls real files. Each returns a spoilt copy of a series. */
public final class Dirt {
    private Dirt() {}

    /** Some rows anywhere are off by 4 to 400 standard deviations of the changes, evenly on a logarithmic scale. */
    public static double[] wrongCells(double[] x, int count, RandomStream random) {
        double[] spoilt = x.clone();
        double spread = Vectors.norm(Vectors.difference(x)) / Math.sqrt(x.length);
        for (int i = 0; i < count; i++) {
            spoilt[(int) (random.uniform() * x.length)] +=
                    random.sign() * 4 * spread * FastMath.pow(100, random.uniform());
        }
        return spoilt;
    }

    /** A fall of 40 standard deviations of the changes, of which three tenths are made good in each further row. */
    public static double[] collapse(double[] x, int row) {
        double fall = 40 * Vectors.norm(Vectors.difference(x)) / Math.sqrt(x.length);
        return AnswerWorlds.plus(x, t -> t < row ? 0 : -fall * FastMath.pow(0.7, t - row));
    }

    /** The rows after one repeat it, up to and including another. */
    public static double[] frozen(double[] x, int from, int to) {
        double[] spoilt = x.clone();
        Arrays.fill(spoilt, from, to + 1, x[from]);
        return spoilt;
    }

    /** The rows between two lie on a line. */
    public static double[] bridged(double[] x, int from, int to) {
        double[] spoilt = x.clone();
        System.arraycopy(Vectors.grid(x[from], x[to], to - from + 1), 0, spoilt, from, to - from + 1);
        return spoilt;
    }

    /** Only one row in so many is kept, and a curve through those fills the rest. */
    public static double[] interpolated(double[] x, int step, UnivariateInterpolator curve) {
        int knots = x.length / step + 2;
        UnivariateFunction through = curve.interpolate(
                IntStream.range(0, knots).mapToDouble(i -> i * step).toArray(),
                IntStream.range(0, knots)
                        .mapToDouble(i -> x[Math.min(i * step, x.length - 1)])
                        .toArray());
        return IntStream.range(0, x.length).mapToDouble(through::value).toArray();
    }

    /** Only one row in so many is kept, and carried forward. */
    public static double[] carried(double[] x, int step) {
        return IntStream.range(0, x.length).mapToDouble(t -> x[t - t % step]).toArray();
    }

    public static double[] rounded(double[] x, int decimals) {
        return Arrays.stream(x).map(value -> Precision.round(value, decimals)).toArray();
    }
}
