package org.fracstudy.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fracstudy.numeric.Maximiser.Maximum;

/**
 * Finds the local maxima of a smooth function of a few variables, on a box cut by linear inequalities: a grid, then
 * Newton's method from each of its peaks.
 *
 * <p>Put the variable in which the function is sharpest first. Along that axis each crest is located between the grid
 * points, so that a narrow ridge shows its true heights. The function is called only inside the box, but up to 0.001
 * beyond an inequality; variables should be of order one. Where it is undefined it returns −∞.
 */
public final class GlobalSearch {
    /** Maxima closer than this in every variable are one. */
    private static final double SAME = 5e-3;

    /** Newton's method squares the error at each step, so these leave about 10⁻⁹ and 10⁻⁴. */
    private static final double LAST_STEP = 5e-5;

    private static final double LAST_ROUGH_STEP = 5e-3;

    private final double[][] axes;
    private final NewtonAscent ascent;
    private final double reach;

    /** The condition normal′x ≤ limit. */
    public record Inequality(double[] normal, double limit) {
        double slack(double[] x) {
            return limit - Vectors.dot(normal, x);
        }
    }

    /** Each axis lists at least two rising grid values, the first and last being its bounds. */
    public GlobalSearch(double[][] axes, List<Inequality> inequalities) {
        this(axes, inequalities, LAST_STEP, Double.POSITIVE_INFINITY);
    }

    private GlobalSearch(double[][] axes, List<Inequality> inequalities, double lastStep, double reach) {
        this.axes = Matrices.copy(axes);
        this.reach = reach;
        ascent = new NewtonAscent(this.axes, inequalities, lastStep);
    }

    /**
     * A quicker search for the height of the top, more than its place. The last axis, in which the function is flattest, loses
     * every other value, and climbs end sooner.
     *
     * @param reach a peak of the grid that lies further below the first maximum is not climbed
     */
    public static GlobalSearch rough(double[][] axes, List<Inequality> inequalities, double reach) {
        double[][] thinned = axes.clone();
        if (axes.length > 0) {
            double[] last = axes[axes.length - 1];
            thinned[axes.length - 1] = IntStream.range(0, last.length)
                    .filter(i -> i == 0 || i % 2 == 1 || i == last.length - 1)
                    .mapToDouble(i -> last[i])
                    .toArray();
        }
        return new GlobalSearch(thinned, inequalities, LAST_ROUGH_STEP, reach);
    }

    /** Returns every maximum found, highest first: none if the function is nowhere finite on the grid. */
    public List<Maximum> maxima(ToDoubleFunction<double[]> function) {
        return maxima(function, () -> function);
    }

    /**
     * The same for a costly function. A rough version serves the grid, and each climb takes a function of its own,
     * which may carry starting values from one call to the next.
     */
    public List<Maximum> maxima(ToDoubleFunction<double[]> rough, Supplier<ToDoubleFunction<double[]>> exact) {
        var found = new ArrayList<Maximum>();
        for (Maximum peak : peaks(rough)) {
            if (!found.isEmpty() && peak.value() < found.get(0).value() - reach) {
                break;
            }
            Maximum top = ascent.climb(exact.get(), peak.point(), here -> isKnown(here, found));
            if (!isKnown(top, found)) {
                found.add(top);
            }
        }
        return distinct(found);
    }

    /** Climbs to the maximum above one feasible point. */
    public Maximum climb(ToDoubleFunction<double[]> function, double[] start) {
        return ascent.climb(function, start, here -> false);
    }

    /** Keeps the highest of each cluster of finite maxima, highest first. */
    public static List<Maximum> distinct(List<Maximum> maxima) {
        var kept = new ArrayList<Maximum>();
        for (Maximum candidate : highestFirst(maxima)) {
            boolean isNew = Double.isFinite(candidate.value());
            for (Maximum other : kept) {
                isNew &= !isSame(candidate.point(), other.point());
            }
            if (isNew) {
                kept.add(candidate);
            }
        }
        return List.copyOf(kept);
    }

    private static boolean isKnown(Maximum here, List<Maximum> known) {
        return known.stream().anyMatch(other -> other.value() >= here.value() && isSame(other.point(), here.point()));
    }

    private static boolean isSame(double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(x[i] - y[i]) > SAME) {
                return false;
            }
        }
        return true;
    }

    private static List<Maximum> highestFirst(List<Maximum> maxima) {
        var sorted = new ArrayList<>(maxima);
        sorted.sort((a, b) -> Double.compare(b.value(), a.value()));
        return sorted;
    }

    private List<Maximum> peaks(ToDoubleFunction<double[]> function) {
        int size = 1;
        for (double[] axis : axes) {
            size *= axis.length;
        }
        double[][] points = new double[size][axes.length];
        double[] values = new double[size];
        Arrays.fill(values, Double.NEGATIVE_INFINITY);
        for (int cell = 0; cell < size; cell++) {
            int rest = cell;
            for (int i = 0; i < axes.length; i++) {
                points[cell][i] = axes[i][rest % axes[i].length];
                rest /= axes[i].length;
            }
            if (ascent.isFeasible(points[cell])) {
                values[cell] = function.applyAsDouble(points[cell]);
            }
        }
        for (int cell = 0; axes.length > 1 && cell < size; cell++) {
            if (isPeak(values, cell, 1)) {
                moveToCrest(function, points, values, cell);
            }
        }
        var peaks = new ArrayList<Maximum>();
        for (int cell = 0; cell < size; cell++) {
            if (isPeak(values, cell, axes.length)) {
                peaks.add(new Maximum(points[cell], values[cell]));
            }
        }
        return highestFirst(peaks);
    }

    /** Whether no neighbour along the first few axes is higher. Diagonal neighbours may be across a valley. */
    private boolean isPeak(double[] values, int cell, int dimensions) {
        int stride = 1;
        for (int i = 0; i < dimensions; i++) {
            int position = cell / stride % axes[i].length;
            if ((position > 0 && values[cell - stride] >= values[cell])
                    || (position < axes[i].length - 1 && values[cell + stride] > values[cell])) {
                return false;
            }
            stride *= axes[i].length;
        }
        return Double.isFinite(values[cell]);
    }

    /** Moves a cell to the top of the parabola through it and its neighbours on the first axis, if that is higher. */
    private void moveToCrest(ToDoubleFunction<double[]> function, double[][] points, double[] values, int cell) {
        int position = cell % axes[0].length;
        boolean first = position == 0 || !Double.isFinite(values[cell - 1]);
        boolean last = position == axes[0].length - 1 || !Double.isFinite(values[cell + 1]);
        int shift = first ? 1 : last ? -1 : 0;
        if (position + shift < 1 || position + shift > axes[0].length - 2) {
            return;
        }
        int middle = cell + shift;
        double left = points[middle - 1][0];
        double centre = points[middle][0];
        double right = points[middle + 1][0];
        double slope = (values[middle] - values[middle - 1]) / (centre - left);
        double bend = ((values[middle + 1] - values[middle]) / (right - centre) - slope) / (right - left);
        double top = (left + centre - slope / bend) / 2;
        double nudge = (right - left) / 100;
        if (!(bend < 0 && top > left && top + nudge < right)) {
            return;
        }
        // The parabola is wide, so its top is corrected once by the slope found there.
        double here = tryMove(function, points, values, cell, top);
        double beside = tryMove(function, points, values, cell, top + nudge);
        top += nudge / 2 - (beside - here) / nudge / (2 * bend);
        if (top > left && top < right) {
            tryMove(function, points, values, cell, top);
        }
    }

    private static double tryMove(
            ToDoubleFunction<double[]> function, double[][] points, double[] values, int cell, double position) {
        double[] moved = points[cell].clone();
        moved[0] = position;
        double value = function.applyAsDouble(moved);
        if (value > values[cell]) {
            points[cell] = moved;
            values[cell] = value;
        }
        return value;
    }
}
