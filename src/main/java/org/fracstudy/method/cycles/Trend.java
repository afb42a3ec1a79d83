package org.fracstudy.method.cycles;

import static org.fracstudy.method.cycles.Trend.Regressor.ALPHA;
import static org.fracstudy.method.cycles.Trend.Regressor.ALPHA1;
import static org.fracstudy.method.cycles.Trend.Regressor.ALPHA2;
import static org.fracstudy.method.cycles.Trend.Regressor.BETA;
import static org.fracstudy.method.cycles.Trend.Regressor.BETA2;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Vectors;

/**
 * The deterministic part f(t) of a series, for t = 1, 2, ...
 *
 * @param breakAfter b, the number of observations in the old regime; 0 for terms without a break
 * @param degree m, the number of cosines that follow the regressors of {@link Terms#CHEBYSHEV}; 0 for other terms
 */
public record Trend(Terms terms, int breakAfter, int degree) {
    private static final int SHORTEST_REGIME = 3;

    /** A regressor, named after its coefficient. */
    public enum Regressor {
        /** 1. */
        ALPHA,
        /** 1 up to the break, then 0. */
        ALPHA1,
        /** 0 up to the break, then 1. */
        ALPHA2,
        /** t. */
        BETA,
        /** 0 up to the break, then t − b: the change in slope. */
        BETA2
    }

    /** A set of regressors. The breaks without "trend" in their name have no slope in the old regime. */
    public enum Terms {
        /** Zero. */
        NONE(),
        /** α. */
        INTERCEPT(ALPHA),
        /** α + βt. */
        TREND(ALPHA, BETA),
        /** α₁ up to the break, then α₂. */
        LEVEL_BREAK(ALPHA1, ALPHA2),
        /** α, plus β₂(t − b) after the break. */
        SLOPE_BREAK(ALPHA, BETA2),
        /** α₁ up to the break, then α₂ + β₂(t − b). */
        LEVEL_SLOPE_BREAK(ALPHA1, ALPHA2, BETA2),
        /** {@link #LEVEL_BREAK} plus βt. */
        TREND_LEVEL_BREAK(ALPHA1, ALPHA2, BETA),
        /** {@link #SLOPE_BREAK} plus βt. */
        TREND_SLOPE_BREAK(ALPHA, BETA, BETA2),
        /** {@link #LEVEL_SLOPE_BREAK} plus βt. */
        TREND_LEVEL_SLOPE_BREAK(ALPHA1, ALPHA2, BETA, BETA2),
        /** α + Σ γᵢ cos(iπ(t − ½)/T) over i = 1..m (Cuestas and Gil-Alana 2016). It depends on T, and has no future. */
        CHEBYSHEV(ALPHA);

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<Regressor> regressors;

        Terms(Regressor... regressors) {
            this.regressors = List.of(regressors);
        }

        /** The regressors, in the order of their coefficients, less any cosines. */
        public List<Regressor> regressors() {
            return regressors;
        }

        /** Whether these terms need a break date. */
        public boolean hasBreak() {
            return regressors.contains(ALPHA2) || regressors.contains(BETA2);
        }
    }

    /** Checks that there is a date if and only if the terms have a break. */
    public Trend {
        if (terms.hasBreak() ? breakAfter < 1 : breakAfter != 0) {
            throw new IllegalArgumentException(
                    terms + (terms.hasBreak() ? " needs at least one observation before the break" : " has no break"));
        }
        Arguments.require(
                terms == Terms.CHEBYSHEV ? degree > 0 : degree == 0,
                "a Chebyshev trend needs a degree of 1 or more, and no other has one");
    }

    /** Terms without cosines. */
    public Trend(Terms terms, int breakAfter) {
        this(terms, breakAfter, 0);
    }

    /** A Chebyshev trend with so many cosines. */
    public static Trend chebyshev(int degree) {
        return new Trend(Terms.CHEBYSHEV, 0, degree);
    }

    /** The number of coefficients. */
    public int size() {
        return terms.regressors.size() + degree;
    }

    /** Terms without a break. */
    public static Trend of(Terms terms) {
        return new Trend(terms, 0);
    }

    /** The regressors for t = 1..length, as columns. */
    public double[][] regressors(int length) {
        double[] identity = new double[length];
        Arrays.setAll(identity, t -> t == 0 ? 1 : 0);
        return filtered(identity);
    }

    /** The regressors after a filter. Steps and ramps turn into running sums of its weights, so this takes O(T). */
    double[][] filtered(double[] weights) {
        double[] step = runningSums(weights);
        double[][] columns = new double[size()][];
        int named = terms.regressors.size();
        for (int i = 0; i < named; i++) {
            columns[i] = switch (terms.regressors.get(i)) {
                case ALPHA -> step;
                case ALPHA1 -> Vectors.plus(step, -1, delayed(step));
                case ALPHA2 -> delayed(step);
                case BETA -> runningSums(step);
                case BETA2 -> delayed(runningSums(step));
            };
        }
        for (int i = 1; i <= degree; i++) {
            columns[named + i - 1] = filteredCosine(weights, i * Math.PI / weights.length);
        }
        return columns;
    }

    /** The real part of Σⱼ weights[j]·exp(iω(t − j − ½)), a sum that each row turns by ω. */
    private static double[] filteredCosine(double[] weights, double omega) {
        double cos = FastMath.cos(omega);
        double sin = FastMath.sin(omega);
        double firstCos = FastMath.cos(omega / 2);
        double firstSin = FastMath.sin(omega / 2);
        double[] column = new double[weights.length];
        double re = 0;
        double im = 0;
        for (int t = 0; t < column.length; t++) {
            column[t] = cos * re - sin * im + firstCos * weights[t];
            im = sin * re + cos * im + firstSin * weights[t];
            re = column[t];
        }
        return column;
    }

    /** Whether this trend can take every shape that the other can. */
    boolean nests(Trend other) {
        return (other.breakAfter == 0 || other.breakAfter == breakAfter)
                && other.degree <= degree
                && other.terms.regressors.stream()
                        .allMatch(each -> terms.regressors.contains(each)
                                || (each == ALPHA && terms.regressors.contains(ALPHA1)));
    }

    void requireRegimes(int length) {
        if (terms.hasBreak() && Math.min(breakAfter, length - breakAfter) < SHORTEST_REGIME) {
            throw new EstimationException(
                    "the break leaves fewer than " + SHORTEST_REGIME + " observations on one side");
        }
    }

    private double[] delayed(double[] x) {
        double[] out = new double[x.length];
        if (breakAfter < x.length) {
            System.arraycopy(x, 0, out, breakAfter, x.length - breakAfter);
        }
        return out;
    }

    private static double[] runningSums(double[] x) {
        double[] out = new double[x.length];
        double sum = 0;
        for (int t = 0; t < x.length; t++) {
            sum += x[t];
            out[t] = sum;
        }
        return out;
    }
}
