package org.fracstudy.method.unitroot;

import java.util.Arrays;
import org.fracstudy.numeric.Vectors;

/** The running sums of a series y, from which the moments of any stretch follow in a few steps. */
public final class RunningSums {
    private final double[] y;
    private final double[] plain;
    private final double[] timed;
    private final double[] squared;
    private final double[] changeProducts;

    public RunningSums(double[] y, int maxLags) {
        this.y = y;
        plain = new double[y.length + 1];
        timed = new double[y.length + 1];
        squared = new double[y.length + 1];
        double sum = 0;
        double timedSum = 0;
        double squares = 0;
        for (int t = 0; t < y.length; t++) {
            sum += y[t];
            timedSum += t * y[t];
            squares += y[t] * y[t];
            plain[t + 1] = sum;
            timed[t + 1] = timedSum;
            squared[t + 1] = squares;
        }
        double[] changes = Vectors.difference(y);
        changeProducts = new double[maxLags + 1];
        Arrays.setAll(changeProducts, h -> Vectors.lagProduct(changes, h));
    }

    public int length() {
        return y.length;
    }

    public double at(int t) {
        return y[t];
    }

    /** Σ (intercept + slope·t)yₜ over the rows from one up to another. */
    public double weighted(int from, int to, double intercept, double slope) {
        return intercept * (plain[to] - plain[from]) + slope * (timed[to] - timed[from]);
    }

    public double squares(int from, int to) {
        return squared[to] - squared[from];
    }

    /** ΣΔyₜ over the rows from one up to another, where there is no change outside the series. */
    public double change(int from, int to) {
        return y[clamp(to - 1)] - y[clamp(from - 1)];
    }

    /** ΣΔyₜΔyₜ₋ₕ for h from 0 to the longest lag, in a new array. */
    double[] changeProducts() {
        return changeProducts.clone();
    }

    private int clamp(int t) {
        return Math.max(0, Math.min(y.length - 1, t));
    }
}
