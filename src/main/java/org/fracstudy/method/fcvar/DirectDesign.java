package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.List;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Lazy;

/** Filters the whole sample afresh at each (d, b), then drops the initial values. */
final class DirectDesign implements Design {
    /** So many weights are applied sooner one by one than by a transform. */
    private static final int FEW_WEIGHTS = 8;

    private final DesignColumns layout;
    private final int length;
    private final int initialValues;
    private final double[][] x;
    private final Lazy<List<FractionalFilter>> filters;
    private final double[][] unfiltered;

    DirectDesign(double[][] x, double[][] unfiltered, DesignColumns layout, int initialValues) {
        this.unfiltered = unfiltered;
        this.layout = layout;
        this.x = x;
        this.initialValues = initialValues;
        length = x[0].length;
        filters = Lazy.of(() -> Arrays.stream(x).map(FractionalFilter::new).toList());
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

    /**
     * The filter of one term, and its image of a series of ones, which sums its weights.
     *
     * @param weights without their last zeros, so that few are left at whole orders
     */
    record Term(double[] weights, Lazy<FractionalFilter> filter, double[] ofOnes) {
        static List<Term> of(double[][] weights) {
            return Arrays.stream(weights).map(Term::of).toList();
        }

        private static Term of(double[] weights) {
            int count = weights.length;
            while (count > 1 && weights[count - 1] == 0) {
                count--;
            }
            return new Term(
                    Arrays.copyOf(weights, count),
                    Lazy.of(() -> new FractionalFilter(weights)),
                    Arrays.copyOfRange(Vectors.cumulative(0, weights), 1, weights.length + 1));
        }
    }

    private double[] image(int series, Term term) {
        if (term.weights.length > FEW_WEIGHTS) {
            return filters.get().get(series).convolve(term.filter.get());
        }
        double[] image = new double[length];
        for (int lag = 0; lag < term.weights.length; lag++) {
            for (int t = lag; t < length; t++) {
                image[t] += term.weights[lag] * x[series][t - lag];
            }
        }
        return image;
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
            for (int s = 0; s < layout.variables(); s++) {
                columns[layout.column(s, term)] = image(s, terms.get(term));
            }
            if (layout.series() > layout.variables()) {
                columns[layout.column(layout.variables(), term)] = terms.get(term).ofOnes;
            }
        }
        Arrays.setAll(columns, j -> Arrays.copyOfRange(columns[j], initialValues, length));
        return columns;
    }
}
