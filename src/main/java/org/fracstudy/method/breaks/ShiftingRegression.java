package org.fracstudy.method.breaks;

import java.util.Arrays;
import org.fracstudy.EstimationException;
import org.fracstudy.method.cointegration.LongRunCovariance;
import org.fracstudy.method.cointegration.PhillipsOuliaris;
import org.fracstudy.method.unitroot.SeriesMoments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.NormalEquations;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * The residuals e of a regression whose first coefficients shift at a date, as that date moves on row by row. On each
 * side e is a combination of the data's columns, so its lagged products follow from theirs, and one date costs the same
 * in any length of sample.
 */
final class ShiftingRegression implements SeriesMoments {
    /** For each row: the regressors, then the dependent series. */
    private final double[][] rows;

    private final int shifting;
    private final double[][] whole;
    /**
     * The columns' products at each lag, of the pairs of rows that lie wholly before the shift, and wholly after it.
     */
    private final double[][][] earlier;

    private final double[][][] later;
    /** Σeₜeₜ₋ₕ at each lag. */
    private final double[] products;

    private double[] before = {};
    private double[] after = {};
    /** The first row of the new regime. */
    private int start;

    /** The coefficients of the first so many regressors shift. Products are kept up to the given lag. */
    ShiftingRegression(double[] y, double[][] regressors, int shifting, int lags) {
        // The residuals without a shift leave the same e as y does, and lose fewer digits in moments.
        double[][] columns = SeriesArrays.join(
                regressors, new double[][] {LeastSquares.fit(y, regressors).residuals()});
        rows = Matrices.transpose(columns, y.length);
        this.shifting = shifting;
        whole = Matrices.innerProducts(columns, columns);
        products = new double[lags + 2];
        earlier = new double[products.length][columns.length][columns.length];
        later = new double[products.length][columns.length][columns.length];
        for (int h = 0; h < products.length; h++) {
            for (int t = h; t < y.length; t++) {
                add(later[h], 1, t, t - h);
            }
        }
    }

    private void add(double[][] moments, double sign, int first, int second) {
        if (second >= 0 && first < rows.length) {
            for (int i = 0; i < moments.length; i++) {
                Matrices.addTo(moments[i], sign * rows[first][i], rows[second]);
            }
        }
    }

    /** Moves on to a later date, the last of the old regime. */
    void moveTo(int date) {
        for (; start <= date; start++) {
            for (int h = 0; h < products.length; h++) {
                add(earlier[h], 1, start, start - h);
                add(later[h], -1, start + h, start);
            }
        }
        estimate();
        int reach = products.length;
        double[] near = new double[2 * reach];
        Arrays.setAll(near, i -> at(start - reach + i));
        for (int h = 0; h < reach; h++) {
            double sum = quadratic(earlier[h], before) + quadratic(later[h], after);
            for (int i = reach; i < reach + h; i++) {
                sum += near[i] * near[i - h];
            }
            products[h] = sum;
        }
    }

    private static double quadratic(double[][] moments, double[] weights) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * Vectors.dot(moments[i], weights);
        }
        return sum;
    }

    /** Solves the normal equations, in which the shifts follow the other coefficients. */
    private void estimate() {
        int count = whole.length - 1;
        int size = count + shifting;
        double[][] moments = new double[size + 1][size + 1];
        for (int i = 0; i < size; i++) {
            double[] row = (i < count ? whole : later[0])[i % count];
            Arrays.setAll(moments[i], j -> row[j % count]);
            moments[size][i] = row[count];
        }
        moments[size][size] = whole[count][count];
        double[] coefficients = NormalEquations.of(moments).coefficients();
        before = new double[count + 1];
        Arrays.setAll(before, i -> i == count ? 1 : -coefficients[i]);
        after = before.clone();
        Matrices.addTo(after, -1, Arrays.copyOfRange(coefficients, count, coefficients.length));
    }

    @Override
    public int length() {
        return rows.length;
    }

    /** Zero outside the sample. */
    @Override
    public double at(int t) {
        return t < 0 || t >= rows.length ? 0 : Vectors.dot(t < start ? before : after, rows[t]);
    }

    @Override
    public double squares() {
        return products[0];
    }

    @Override
    public double changeProduct(int h) {
        return filteredProduct(1, h);
    }

    /**
     * Σvₜvₜ₋ₕ for vₜ = eₜ − ρeₜ₋₁. With zeros around the sample v would have a row more at each end, which is taken
     * off.
     */
    private double filteredProduct(double rho, int h) {
        int n = rows.length;
        return (1 + rho * rho) * products[h]
                - rho * (products[Math.abs(h - 1)] + products[h + 1])
                - at(0) * (at(h) - rho * at(h - 1))
                + rho * at(n - 1) * (at(n - h) - rho * at(n - h - 1));
    }

    /** Zα and Zt as {@link PhillipsOuliaris} defines them, but with the kernel cut off at the longest lag kept. */
    PhillipsOuliaris.Statistics phillips(LongRunCovariance covariance) {
        int n = rows.length - 1;
        double squares = products[0] - at(n) * at(n);
        double rho = products[1] / squares;
        double[] autocovariances = new double[products.length - 1];
        Arrays.setAll(autocovariances, h -> filteredProduct(rho, h) / n);
        var variance = covariance.ofAutocovariances(autocovariances, n);
        double omega = variance.longRun()[0][0];
        if (!(omega > 0)) {
            throw new EstimationException("the shortened kernel leaves no variance");
        }
        double corrected = rho - 1 - n * (omega - autocovariances[0]) / (2 * squares);
        return new PhillipsOuliaris.Statistics(
                n * corrected, corrected * Math.sqrt(squares / omega), variance.bandwidth());
    }
}
