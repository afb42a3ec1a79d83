package org.fracstudy.method.persistence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.persistence.ShiftSearch.Shift;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * A series on a linear trend and some shifts, under AR(1) errors with a known root, and the shift that would lower its
 * sum of squares most. Shifts come and go by updating a QR decomposition, and running sums give the gain of every
 * candidate at once.
 */
final class ShiftRegression {
    /** A shift that is undone within fewer rows is an outlier. */
    static final int SHORTEST_REGIME = 5;
    /** A candidate that the others explain but for this share is one of them. */
    private static final double NEW_SHARE = 1e-9;
    /** The constant and the trend. */
    private static final int FIXED = 2;

    final double phi;
    private final int rows;
    private final double[] series;
    private final double[] residual;
    private final List<Shift> shifts = new ArrayList<>();
    private final List<double[]> basis = new ArrayList<>();
    /** The columns of R, each down to its diagonal. */
    private final List<double[]> triangle = new ArrayList<>();
    /** For the step and for the ramp that start in each row, the sum of squares that the basis explains. */
    private final double[][] explained;

    ShiftRegression(double[] x, double phi, List<Shift> shifts) {
        this.phi = phi;
        rows = x.length;
        series = whiten(x);
        residual = series.clone();
        explained = new double[2][rows];
        addColumn(Vectors.ones(rows));
        addColumn(new Shift(0, true).column(rows));
        shifts.forEach(this::add);
    }

    List<Shift> shifts() {
        return List.copyOf(shifts);
    }

    double[] residual() {
        return residual;
    }

    private double[] whiten(double[] u) {
        double[] e = Autoregression.filter(new double[] {phi}, u);
        e[0] *= Math.sqrt(1 - phi * phi);
        return e;
    }

    void add(Shift shift) {
        shifts.add(shift);
        addColumn(shift.column(rows));
    }

    private void addColumn(double[] column) {
        double[] rest = whiten(column);
        double[] coordinates = new double[basis.size() + 1];
        for (int i = 0; i < basis.size(); i++) {
            coordinates[i] = Matrices.tailProduct(rest, basis.get(i), 0);
            Matrices.addTo(rest, -coordinates[i], basis.get(i));
        }
        coordinates[basis.size()] = Math.sqrt(Matrices.tailProduct(rest, rest, 0));
        include(new Column(coordinates, Matrices.scale(rest, 1 / coordinates[basis.size()])));
    }

    /** The last column of R, and the direction that only it has. */
    private record Column(double[] coordinates, double[] direction) {}

    private void include(Column column) {
        triangle.add(column.coordinates);
        basis.add(column.direction);
        Matrices.addTo(residual, -Matrices.tailProduct(residual, column.direction, 0), column.direction);
        explain(column.direction, 1);
    }

    /** Dates the shift that came first again, given the others, and puts it last. */
    void redateOldest() {
        Shift old = shifts.get(0);
        Column column = remove(0);
        Shift found = best().orElse(old);
        if (found.equals(old)) {
            shifts.add(old);
            include(column);
        } else {
            add(found);
        }
    }

    /** Takes out and adds shifts until it has just these, in some order. */
    void moveTo(List<Shift> wanted) {
        for (int i = shifts.size() - 1; i >= 0; i--) {
            if (!wanted.contains(shifts.get(i))) {
                remove(i);
            }
        }
        wanted.stream().filter(shift -> !shifts.contains(shift)).toList().forEach(this::add);
    }

    /** Givens rotations move the direction that only this shift had to the end of the basis. */
    private Column remove(int shift) {
        shifts.remove(shift);
        triangle.add(Arrays.copyOf(triangle.remove(FIXED + shift), basis.size()));
        int last = basis.size() - 1;
        for (int i = FIXED + shift; i < last; i++) {
            double length = FastMath.hypot(triangle.get(i)[i], triangle.get(i)[i + 1]);
            double cos = triangle.get(i)[i] / length;
            double sin = triangle.get(i)[i + 1] / length;
            for (double[] column : triangle.subList(i, triangle.size())) {
                double upper = column[i];
                column[i] = cos * upper + sin * column[i + 1];
                column[i + 1] = cos * column[i + 1] - sin * upper;
            }
            rotate(basis.get(i), basis.get(i + 1), cos, sin);
        }
        var lost = new Column(triangle.remove(last), basis.remove(last));
        Matrices.addTo(residual, Matrices.tailProduct(series, lost.direction, 0), lost.direction);
        explain(lost.direction, -1);
        return lost;
    }

    private static void rotate(double[] x, double[] y, double cos, double sin) {
        for (int t = 0; t < x.length; t++) {
            double first = x[t];
            x[t] = cos * first + sin * y[t];
            y[t] = cos * y[t] - sin * first;
        }
    }

    /**
     * Counts a direction in or out. The sums are its products with the whitened step and ramp that start in each row.
     */
    private void explain(double[] direction, int sign) {
        double step = 0;
        double ramp = 0;
        for (int t = rows - 1; t > 0; t--) {
            step += unwhitened(direction, t);
            ramp += step;
            explained[0][t] += sign * step * step;
            explained[1][t] += sign * ramp * ramp;
        }
    }

    /** Row t of the transpose of the whitening filter, applied to v. */
    private double unwhitened(double[] v, int t) {
        return v[t] - (t + 1 < rows ? phi * v[t + 1] : 0);
    }

    /** The shift that lowers the sum of squares most. */
    Optional<Shift> best() {
        boolean[] taken = new boolean[rows];
        shifts.forEach(
                shift -> Arrays.fill(taken, shift.row() - SHORTEST_REGIME + 1, shift.row() + SHORTEST_REGIME, true));
        Shift best = null;
        double most = 0;
        double[] norms = new double[2];
        double[] scores = new double[2];
        for (int t = rows - 1; t >= SHORTEST_REGIME; t--) {
            int after = rows - 1 - t;
            double ramp = 1 + (1 - phi) * after;
            norms[0] += after == 0 ? 1 : (1 - phi) * (1 - phi);
            norms[1] += ramp * ramp;
            scores[0] += unwhitened(residual, t);
            scores[1] += scores[0];
            for (int kind = 0; kind < 2 && !taken[t] && t <= rows - SHORTEST_REGIME; kind++) {
                double own = norms[kind] - explained[kind][t];
                if (own > NEW_SHARE * norms[kind] && scores[kind] * scores[kind] > most * own) {
                    most = scores[kind] * scores[kind] / own;
                    best = new Shift(t, kind == 1);
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
