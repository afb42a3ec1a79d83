package org.fracstudy.method.memory;

import java.util.Arrays;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Vectors;

/** What a changing variance, as under GARCH, adds to the variance of a weighted sum of periodogram ordinates. */
public final class ChangingVariance {
    private static final int SLOWEST_FREQUENCIES = 3;

    private ChangingVariance() {}

    /**
     * The variance of Σ weights[j − 1]·I(λⱼ) when the shocks take random signs, over its variance when their sizes are
     * constant. It is what a wild bootstrap would find, in closed form. A ratio below 1 is chance, and counts as 1.
     *
     * <p>With cₖ = Σⱼ aⱼ cos kλⱼ, the ratio is Σₖ cₖ² τₖ / Σₖ cₖ² over k = 1..T − 1, where τₖ is the circular mean of
     * eₜ²fₜ₋ₖ² over the product of the mean squares. For the cross-periodogram of independent series k = 0 counts too.
     * The sum is taken over frequencies, where it has 2m terms.
     *
     * @param e the shocks. If f is the same and the weights do not sum to zero, the ratio also counts their kurtosis
     * @param f the same shocks again, or for a cross-periodogram those of the other series
     */
    public static double inflation(double[] weights, double[] e, double[] f) {
        int m = weights.length;
        double[] mirrored = new double[2 * m + 1];
        for (int j = 1; j <= m; j++) {
            mirrored[m + j] = weights[j - 1];
            mirrored[m - j] = weights[j - 1];
        }
        // Element 2m − h is the sum of the products of weights h frequencies apart.
        double[] overlaps = new FractionalFilter(mirrored).convolve(mirrored);
        int count = Math.min(2 * m, e.length - 1);
        var fourier = Fourier.of(e.length, count);
        var first = fourier.transform(relativeSquares(e));
        double[] cospectrum = first.cospectrum(Arrays.equals(e, f) ? first : fourier.transform(relativeSquares(f)));
        double excess = 0;
        for (int h = 1; h <= count; h++) {
            excess += 2 * overlaps[2 * m - h] * cospectrum[h - 1] * 2 * Math.PI / e.length;
        }
        return Math.max(1, 1 + excess / overlaps[2 * m]);
    }

    /**
     * The variance of ln(Σeₜ²/Σfₜ²) from sample to sample. Random signs keep that ratio, so {@link #inflation} misses it,
     * and under GARCH it is large. It is read from the lowest frequencies of the squares.
     */
    public static double varianceOfLogRatio(double[] e, double[] f) {
        double[] difference = Vectors.plus(relativeSquares(e), -1, relativeSquares(f));
        var fourier = Fourier.of(e.length, Math.min(SLOWEST_FREQUENCIES, e.length / 2));
        return 2 * Math.PI * Vectors.mean(fourier.transform(difference).periodogram()) / e.length;
    }

    private static double[] relativeSquares(double[] e) {
        double meanSquare = Vectors.dot(e, e) / e.length;
        return Arrays.stream(e).map(value -> value * value / meanSquare - 1).toArray();
    }

    /** The share of Σ eₜ² that its largest terms hold. */
    public static double shareOfLargest(double[] e, int count) {
        double[] squares = Arrays.stream(e).map(each -> each * each).sorted().toArray();
        return Vectors.sum(Arrays.copyOfRange(squares, Math.max(0, e.length - count), e.length)) / Vectors.sum(squares);
    }
}
