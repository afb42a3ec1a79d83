package org.fracstudy.method.arfima;

import java.util.Arrays;
import org.fracstudy.EstimationException;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Arguments;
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

    /** Row i is what one unit of each standardised coefficient adds to coefficient i in the data's units, over the scale. */
    private final double[][] units;

    public ArfimaData(double[] x, Deterministic terms) {
        this(x, terms, new double[0][]);
    }

    /** Further regressors follow the terms. They have no future, so such a model cannot forecast. */
    public ArfimaData(double[] x, Deterministic terms, double[][] further) {
        this(x, terms, further, Matrices.identity(count(terms) + further.length));
    }

    private ArfimaData(double[] x, Deterministic terms, double[][] further, double[][] units) {
        Vectors.requireVariation(x);
        this.terms = terms;
        rows = x.length;
        double[][] z = SeriesArrays.join(regressors(rows), further);
        var fit = LeastSquares.fit(x, z);
        if (further.length > 0 && Vectors.isNegligible(fit.residuals(), x)) {
            throw new EstimationException("the regressors fit the series exactly");
        }
        this.units = units;
        if (terms == Deterministic.TREND) {
            units[1] = Matrices.scale(units[1], 1.0 / rows);
        }
        removed = fit.coefficients();
        scale = Math.sqrt(fit.sumOfSquares() / rows);
        columns = SeriesArrays.join(z, new double[][] {Matrices.scale(fit.residuals(), 1 / scale)});
    }

    /** Each exogenous series is freed of the terms, so that its level and trend stay out of the rounding error too. */
    static ArfimaData withExogenous(double[] x, Deterministic terms, double[][] exogenous) {
        int first = count(terms);
        var own = LeastSquares.on(regressors(terms, x.length, x.length));
        double[][] units = Matrices.identity(first + exogenous.length);
        double[][] freed = new double[exogenous.length][];
        for (int j = 0; j < exogenous.length; j++) {
            Arguments.require(exogenous[j].length == x.length, "each regressor must be as long as the series");
            Vectors.requireFinite(exogenous[j]);
            var fit = own.fit(exogenous[j]);
            if (Vectors.isNegligible(fit.residuals(), exogenous[j])) {
                throw new EstimationException("a regressor is zero, or repeats the mean or the trend");
            }
            double size = Math.sqrt(fit.sumOfSquares() / x.length);
            freed[j] = Matrices.scale(fit.residuals(), 1 / size);
            units[first + j][first + j] = 1 / size;
            for (int i = 0; i < first; i++) {
                units[i][first + j] = -fit.coefficients()[i] / size;
            }
        }
        return new ArfimaData(x, terms, freed, units);
    }

    /** How many of the regressors are a mean or a trend. */
    int deterministicCount() {
        return count(terms);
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
        return regressors(terms, length, rows);
    }

    private static double[][] regressors(Deterministic terms, int length, int rows) {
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
        Arguments.require(beta.length == count(terms), "a model with regressors cannot forecast");
        return Matrices.combine(Vectors.plus(removed, scale, beta), regressors(length), length);
    }

    /** The coefficients of 1, t and the exogenous series, in the data's units. */
    double[] coefficients(double[] beta) {
        return Matrices.apply(units, Vectors.plus(removed, scale, beta));
    }

    /** The derivatives of one of those by the standardised coefficients. */
    double[] slopes(int i) {
        return Matrices.scale(units[i], scale);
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
