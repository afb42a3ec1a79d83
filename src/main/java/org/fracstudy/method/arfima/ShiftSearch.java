package org.fracstudy.method.arfima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * The shifts in level and slope that would best account for a series if its memory were short. They are added one at a
 * time, under AR(1) errors, and each is dated again once the others are known.
 */
final class ShiftSearch {
    private static final int MOST_SHIFTS = 12;

    /** A shift that is undone within fewer rows is an outlier. */
    private static final int SHORTEST_REGIME = 5;

    /** A stretch apart from the rest takes two shifts, of which the first alone may gain little. */
    private static final int PATIENCE = 2;

    /** Nearer to 1, every large shock would pass for a shift. */
    private static final double LARGEST_ROOT = 0.9;

    /** A candidate that the others explain but for this share is one of them. */
    private static final double NEW_SHARE = 1e-9;

    /** A change in the level, or else in the slope, from a row on. */
    record Shift(int row, boolean inSlope) {
        double[] column(int rows) {
            double[] column = new double[rows];
            for (int t = row; t < rows; t++) {
                column[t] = inSlope ? (t - row + 1.0) / rows : 1;
            }
            return column;
        }
    }

    private final double[] x;
    private double phi;

    private ShiftSearch(double[] x) {
        this.x = x;
    }

    /** The penalty is that of each shift, in log-likelihood. */
    static List<Shift> in(double[] x, double penalty) {
        var search = new ShiftSearch(x);
        var shifts = new ArrayList<Shift>();
        List<Shift> best = List.of();
        double highest = search.refit(shifts);
        int most = Math.min(MOST_SHIFTS, x.length / (4 * SHORTEST_REGIME));
        while (shifts.size() < Math.min(most, best.size() + PATIENCE)) {
            Optional<Shift> next = search.next(shifts);
            if (next.isEmpty()) {
                break;
            }
            shifts.add(next.get());
            for (int i = 0; i < shifts.size() - 1; i++) {
                Shift old = shifts.remove(0);
                shifts.add(search.next(shifts).orElse(old));
            }
            double value = search.refit(shifts) - penalty * shifts.size();
            if (value > highest) {
                highest = value;
                best = List.copyOf(shifts);
            }
        }
        return best;
    }

    static double[][] columns(List<Shift> shifts, int rows) {
        return shifts.stream().map(shift -> shift.column(rows)).toArray(double[][]::new);
    }

    private double[][] regressors(List<Shift> shifts) {
        return SeriesArrays.join(
                new double[][] {Vectors.ones(x.length), new Shift(0, true).column(x.length)},
                columns(shifts, x.length));
    }

    /** Estimates φ, and returns the log-likelihood up to a constant. */
    private double refit(List<Shift> shifts) {
        double[] u = residual(x, orthonormal(regressors(shifts)));
        phi = Math.max(
                0, Math.min(LARGEST_ROOT, Vectors.lagProduct(u, 1) / Math.max(Double.MIN_NORMAL, Vectors.dot(u, u))));
        return -x.length * FastMath.log(Vectors.norm(residual(whiten(x), basis(shifts))));
    }

    private double[][] basis(List<Shift> shifts) {
        return orthonormal(Arrays.stream(regressors(shifts)).map(this::whiten).toArray(double[][]::new));
    }

    private static double[][] orthonormal(double[][] columns) {
        double[][] basis = new double[columns.length][];
        for (int i = 0; i < basis.length; i++) {
            double[] rest = residual(columns[i], Arrays.copyOf(basis, i));
            basis[i] = Matrices.scale(rest, 1 / Vectors.norm(rest));
        }
        return basis;
    }

    private static double[] residual(double[] y, double[][] basis) {
        double[] rest = y.clone();
        for (double[] direction : basis) {
            Matrices.addTo(rest, -Matrices.tailProduct(rest, direction, 0), direction);
        }
        return rest;
    }

    private double[] whiten(double[] u) {
        double[] e = Autoregression.filter(new double[] {phi}, u);
        e[0] *= Math.sqrt(1 - phi * phi);
        return e;
    }

    /** The shift that lowers the sum of squares most. Running sums give that of every candidate at once. */
    private Optional<Shift> next(List<Shift> shifts) {
        int rows = x.length;
        double[][] basis = basis(shifts);
        double[][] scores = innerProducts(residual(whiten(x), basis));
        double[][] explained = new double[2][rows];
        for (double[] direction : basis) {
            double[][] along = innerProducts(direction);
            for (int kind = 0; kind < 2; kind++) {
                for (int t = 0; t < rows; t++) {
                    explained[kind][t] += along[kind][t] * along[kind][t];
                }
            }
        }
        boolean[] taken = new boolean[rows];
        shifts.forEach(shift -> Arrays.fill(taken, shift.row - SHORTEST_REGIME + 1, shift.row + SHORTEST_REGIME, true));
        Shift best = null;
        double most = 0;
        double[] norms = new double[2];
        for (int t = rows - 1; t >= SHORTEST_REGIME; t--) {
            int after = rows - 1 - t;
            double ramp = 1 + (1 - phi) * after;
            norms[0] += after == 0 ? 1 : (1 - phi) * (1 - phi);
            norms[1] += ramp * ramp;
            for (int kind = 0; kind < 2 && !taken[t] && t <= rows - SHORTEST_REGIME; kind++) {
                double own = norms[kind] - explained[kind][t];
                if (own > NEW_SHARE * norms[kind] && scores[kind][t] * scores[kind][t] > most * own) {
                    most = scores[kind][t] * scores[kind][t] / own;
                    best = new Shift(t, kind == 1);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Of v with the whitened step, and with the whitened ramp, that starts in each row after the first. */
    private double[][] innerProducts(double[] v) {
        double[][] sums = new double[2][v.length + 1];
        for (int t = v.length - 1; t > 0; t--) {
            sums[0][t] = sums[0][t + 1] + v[t] - (t + 1 < v.length ? phi * v[t + 1] : 0);
            sums[1][t] = sums[1][t + 1] + sums[0][t];
        }
        return sums;
    }
}
