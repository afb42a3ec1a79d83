package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.List;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** Filters the whole sample afresh at each (d, b), then drops the initial values. */
final class DirectDesign implements Design {
    private final DesignColumns layout;
    private final int length;
    private final int initialValues;
    private final FractionalFilter[] filters;
    private final double[][] unfiltered;

    DirectDesign(double[][] x, double[][] unfiltered, DesignColumns layout, int initialValues) {
        this.unfiltered = unfiltered;
        this.layout = layout;
        this.initialValues = initialValues;
        length = x[0].length;
        filters = new FractionalFilter[x.length];
        for (int s = 0; s < filters.length; s++) {
            filters[s] = new FractionalFilter(x[s]);
        }
    }

    /** The weights of the filter of each term, in the order of {@link DesignColumns}. */
    static double[][] weights(double d, double b, int lags, int length) {
        double[][] weights = new double[lags + DesignColumns.FIRST_LAG][];
        double[] difference = FractionalFilter.weights(d, length);
        weights[DesignColumns.DIFFERENCE] = difference;
        weights[DesignColumns.LONG_RUN] = Vectors.plus(FractionalFilter.weights(d - b, length), -1, difference);
        if (lags > 0) {
            weights[DesignColumns.FIRST_LAG] = Vectors.plus(difference, -1, FractionalFilter.weights(d + b, length));
        }
        if (lags > 1) {
            // Applying L_b in turn keeps the digits that a sum of the Δ^(d+jb) loses when b is small.
            double[] lag = Matrices.scale(FractionalFilter.weights(b, length), -1);
            lag[0] = 0;
            var operator = new FractionalFilter(lag);
            for (int term = DesignColumns.FIRST_LAG + 1; term < weights.length; term++) {
                weights[term] = operator.convolve(weights[term - 1]);
                weights[term][0] = 0;
            }
        }
        return weights;
    }

    /** The filter of one term, and its image of a series of ones, which sums its weights. */
    record Term(FractionalFilter filter, double[] ofOnes) {
        static List<Term> of(double[][] weights) {
            return Arrays.stream(weights)
                    .map(each -> new Term(
                            new FractionalFilter(each),
                            Arrays.copyOfRange(Vectors.cumulative(0, each), 1, each.length + 1)))
                    .toList();
        }
    }

    @Override
    public double[][] columns(double d, double b) {
        return columns(Term.of(weights(d, b, layout.lags(), length)));
    }

    /** The same from terms that serve many samples. */
    double[][] columns(List<Term> terms) {
        return columns(terms, unfiltered);
    }

    /** Filtering is linear, so this takes one filter for each term. */
    @Override
    public double[][] change(double[] to, double[] from) {
        double[][] weights = weights(to[0], to[1], layout.lags(), length);
        double[][] before = weights(from[0], from[1], layout.lags(), length);
        Arrays.setAll(weights, term -> Vectors.plus(weights[term], -1, before[term]));
        return columns(Term.of(weights), new double[unfiltered.length][length]);
    }

    private double[][] columns(List<Term> terms, double[][] plain) {
        double[][] columns = new double[layout.columns()][];
        System.arraycopy(plain, 0, columns, 0, plain.length);
        for (int term = 0; term < terms.size(); term++) {
            for (int s = 0; s < filters.length; s++) {
                columns[layout.column(s, term)] = filters[s].convolve(terms.get(term).filter);
            }
            if (layout.series() > filters.length) {
                columns[layout.column(filters.length, term)] = terms.get(term).ofOnes;
            }
        }
        Arrays.setAll(columns, j -> Arrays.copyOfRange(columns[j], initialValues, length));
        return columns;
    }
}
