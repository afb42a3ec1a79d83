package org.fracstudy.method.arfima;

import java.util.Arrays;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * A series and its deterministic regressors. The least-squares fit is taken out and the rest is scaled, which changes
 * no estimate and keeps the level and the unit of the data out of the rounding error.
 */
public final class ArfimaData {
    final int rows;

    /** The regressors, and last the standardised series. */
    final double[][] columns;

    final double scale;
    private final Deterministic terms;
    private final double[] removed;

    public ArfimaData(double[] x, Deterministic terms) {
        this(x, terms, new double[0][]);
    }

    /** Further regressors follow the terms. They have no future, so such a model cannot forecast. */
    public ArfimaData(double[] x, Deterministic terms, double[][] further) {
        Vectors.requireVariation(x);
        this.terms = terms;
        rows = x.length;
        double[][] z = SeriesArrays.join(regressors(rows), further);
        var fit = LeastSquares.fit(x, z);
        removed = fit.coefficients();
        scale = Math.sqrt(fit.sumOfSquares() / rows);
        columns = SeriesArrays.join(z, new double[][] {Matrices.scale(fit.residuals(), 1 / scale)});
    }

    static int count(Deterministic terms) {
        return switch (terms) {
            case NONE -> 0;
            case CONSTANT -> 1;
            case TREND -> 2;
        };
    }

    /** As many of 1 and t/T as the model has, for t = 1..length. */
    double[][] regressors(int length) {
        double[][] all = {Vectors.ones(length), Matrices.scale(Vectors.trend(length), 1.0 / rows)};
        return Arrays.copyOf(all, count(terms));
    }

    /** The standardised series less its deterministic part. */
    public double[] deviations(double[] beta) {
        return Vectors.plus(
                columns[beta.length], -1, Matrices.combine(beta, Arrays.copyOf(columns, beta.length), rows));
    }

    /** The deterministic part in the data's units, for t = 1..length. */
    double[] level(double[] beta, int length) {
        return Matrices.combine(Vectors.plus(removed, scale, beta), regressors(length), length);
    }

    /** The coefficient of 1 or of t in the data's units. */
    double coefficient(double[] beta, int i) {
        return (removed[i] / scale + beta[i]) * unit(i);
    }

    /** What one unit of a standardised coefficient is in the data's. */
    double unit(int i) {
        return i == 0 ? scale : scale / rows;
    }

    /** The coefficient of any regressor as it was given, in the data's units. */
    public double effect(double[] beta, int i) {
        return removed[i] + scale * beta[i];
    }

    public int rows() {
        return rows;
    }

    public double[][] columns() {
        return columns;
    }
}
