package org.fracstudy.method.memory;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Sieve;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.Iterations;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * Finds the combinations of some series that have less memory than any of them.
 *
 * <p>All are differenced by one d. A combination's <i>score</i> is the mean of ln j over j = 1..m, weighted by its
 * periodogram. That is local Whittle's score against a lower d, and it is high where the lowest frequencies are weak.
 * It is a ratio of quadratic forms, so the highest scores are eigenvalues, which correlated shocks do not move.
 */
final class LeastPersistentCombinations {
    private static final double LEVEL = 0.05;
    /** More lags would imitate the overdifferencing of a relation, and hide it. */
    private static final int LAGS = 1;

    private final double[][] differenced;
    private final Fourier fourier;
    /** ln j, once for the real parts and once for the imaginary. */
    private final double[] logs;

    LeastPersistentCombinations(double[][] x, double d, int m) {
        differenced = Arrays.stream(x)
                .map(each -> ShortRunDynamics.differenced(each, d))
                .toArray(double[][]::new);
        fourier = Fourier.of(x[0].length, m);
        logs = new double[2 * m];
        Arrays.setAll(logs, i -> FastMath.log(i % m + 1.0));
    }

    /** How far the highest score of any combination exceeds those of the series themselves. */
    double excessScore() {
        return excessScore(Matrices.identity(differenced.length), differenced);
    }

    /**
     * Tests the combinations in turn, from the highest score, and counts those before the first that is not
     * significant. The replicates have one memory and the short-run dynamics of an autoregression, and each is searched
     * only among the combinations not yet counted.
     */
    int countRelations(Bootstrap bootstrap) {
        int p = differenced.length;
        int n = differenced[0].length;
        double[][] combinations = byScore();
        Sieve sieve = Sieve.byBic(LAGS, LAGS, differenced);
        for (int found = 0; found < p - 1; found++) {
            double[][] rest = Arrays.copyOfRange(combinations, found, p);
            var replicates = bootstrap
                    .forWork(p * n * (5 * FastMath.log(n) + p))
                    .forVerdictAlone()
                    .replicates(sieve.statistic(draw -> excessScore(rest, draw)));
            if (!replicates
                    .pValue(excessScore(rest, differenced), each -> each[0])
                    .rejects(LEVEL)) {
                return found;
            }
        }
        return p - 1;
    }

    /** The weights of the combinations, from the highest score to the lowest. */
    private double[][] byScore() {
        double[][] transforms = transforms(differenced);
        double[][] basis = basis(transforms);
        var scores = scores(basis);
        double[][] weights = new double[basis.length][];
        Arrays.setAll(
                weights,
                k -> LeastSquares.solve(
                        Matrices.combine(scores.getEigenvector(k).toArray(), basis, logs.length), transforms));
        return weights;
    }

    private double excessScore(double[][] combinations, double[][] series) {
        double[][] transforms = transforms(series);
        double ofSeries = Arrays.stream(transforms)
                .mapToDouble(w -> Vectors.dot(weighted(w), w) / Vectors.dot(w, w))
                .max()
                .orElseThrow();
        return scores(basis(Matrices.multiply(combinations, transforms, logs.length)))
                        .getRealEigenvalue(0)
                - ofSeries;
    }

    private double[][] transforms(double[][] series) {
        return Arrays.stream(series)
                .map(fourier::transform)
                .map(w -> Matrices.flatten(new double[][] {w.re(), w.im()}))
                .toArray(double[][]::new);
    }

    private static double[][] basis(double[][] transforms) {
        double[][] basis = Matrices.span(transforms);
        if (basis.length < transforms.length) {
            throw new EstimationException("the series are collinear at the frequencies used");
        }
        return basis;
    }

    private EigenDecomposition scores(double[][] basis) {
        var form = new Array2DRowRealMatrix(
                Matrices.innerProducts(Arrays.stream(basis).map(this::weighted).toArray(double[][]::new), basis));
        // The decomposition takes another path unless the matrix is symmetric to the last bit.
        return Iterations.of(
                "the search for the eigenvalues",
                () -> new EigenDecomposition(form.add(form.transpose()).scalarMultiply(0.5)));
    }

    private double[] weighted(double[] w) {
        double[] out = new double[w.length];
        Arrays.setAll(out, i -> logs[i] * w[i]);
        return out;
    }
}
