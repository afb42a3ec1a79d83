package org.fracstudy.method.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.numeric.Iterations;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Nielsen and Shimotsu's (2007) estimate of the cointegration rank of p series with a common d: the u in 0..p − 1 that
 * minimises L(u) = v(p − u) − (the sum of the p − u largest eigenvalues of Ĝ's correlation matrix).
 *
 * <p>Ĝ is the mean real cross-periodogram, over m₁ frequencies, of the series less their first values, each differenced
 * by its own estimate of d.
 */
public final class SemiparametricRank {
    /** The test allows for short-run dynamics, so it can afford a wider band than the estimates. */
    private static final double TESTED = 0.7;

    private final Bandwidth bandwidth;
    private final @Nullable Bandwidth spectrum;

    private SemiparametricRank(Bandwidth bandwidth, @Nullable Bandwidth spectrum) {
        this.bandwidth = bandwidth;
        this.spectrum = spectrum;
    }

    /** m = T^0.6 and m₁ = T^0.55. */
    public static SemiparametricRank withDefaults() {
        return new SemiparametricRank(Bandwidth.DEFAULT, null);
    }

    /** Sets the bandwidth m of the estimates of d. Unless it is set too, m₁ is m·T^−0.05 before rounding. */
    public SemiparametricRank with(Bandwidth bandwidth) {
        return new SemiparametricRank(bandwidth, spectrum);
    }

    /** Sets the bandwidth m₁ of Ĝ. */
    public SemiparametricRank withSpectrumBandwidth(Bandwidth spectrum) {
        return new SemiparametricRank(bandwidth, spectrum);
    }

    /** The rank chosen under the penalty v, and the losses L(0), ..., L(p − 1). */
    public record Selection(int rank, double penalty, List<Double> losses) {}

    /** The eigenvalues of Ĝ and of its correlation matrix, largest first, from which any penalty selects a rank. */
    public record Result(List<Double> d, List<Double> eigenvalues, List<Double> correlationEigenvalues, int m, int m1) {
        /** The mean of the estimates of d. */
        public double meanD() {
            return Vectors.mean(d.stream().mapToDouble(Double::doubleValue).toArray());
        }

        /** Selects the rank with the penalty v = m₁^exponent, for an exponent between −½ and 0. */
        public Selection select(double exponent) {
            if (!(exponent > -0.5 && exponent < 0)) {
                throw new IllegalArgumentException(
                        "the penalty's exponent must lie between -0.5 and 0, but is " + exponent);
            }
            double v = FastMath.pow((double) m1, exponent);
            List<Double> losses = new ArrayList<>();
            double loss = 0;
            for (double eigenvalue : correlationEigenvalues) {
                loss += v - eigenvalue;
                losses.add(0, loss);
            }
            return new Selection(losses.indexOf(Collections.min(losses)), v, List.copyOf(losses));
        }
    }

    /** Analyses the series, estimating each d by exact local Whittle. */
    public Result estimate(double[][] x) {
        return estimate(x, SpectralMatrix.memories(x, bandwidth));
    }

    /** Analyses the series, given their exact local Whittle estimates at this method's bandwidth. */
    public Result estimate(double[][] x, double[] d) {
        var matrix = SpectralMatrix.of(x, d, spectrum == null ? bandwidth.narrower() : spectrum);
        return new Result(
                Arrays.stream(d).boxed().toList(),
                eigenvalues(matrix.g()),
                eigenvalues(matrix.correlation()),
                bandwidth.frequencies(x[0].length),
                matrix.m1());
    }

    /**
     * How many relations have significantly less memory than the series. A small eigenvalue is no proof of
     * cointegration: chance in a short sample gives one, and so do correlated shocks. So the least persistent
     * combinations are tested in turn at 5%, by a wild bootstrap over T^0.7 frequencies.
     *
     * @param d the estimate for each series
     */
    public static int confirmedRelations(double[][] x, double[] d, Bootstrap bootstrap) {
        int rows = x[0].length;
        int m = Math.min(rows / 2, (int) FastMath.pow((double) rows, TESTED));
        return new LeastPersistentCombinations(x, Vectors.mean(d), m).countRelations(bootstrap);
    }

    private static List<Double> eigenvalues(double[][] symmetric) {
        var decomposition = Iterations.of(
                "the search for the eigenvalues", () -> new EigenDecomposition(new Array2DRowRealMatrix(symmetric)));
        return Arrays.stream(decomposition.getRealEigenvalues()).boxed().toList();
    }
}
