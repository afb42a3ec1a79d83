package org.fracstudy.method.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Iterations;

/**
 * The outer edge of the connected region around a point in which a function is negative. It walks along the edge on a
 * lattice, so the cost grows with the region's perimeter and not its area, and interpolates each crossing.
 */
final class RegionOutline {
    /** Enough to go round the widest range searched, at the finest spacing, several times. */
    private static final int MOST_NODES = 500_000;

    /** A walk that may stride crosses the region in at least this many strides along each axis. */
    private static final int FEWEST_STRIDES = 6;

    private final DoubleBinaryOperator excess;
    private final double[] centre;
    private final double[][] steps;
    private final Map<List<Integer>, Node> known = new HashMap<>();
    private int nodes;

    /** The nodes that the walk passes at one step, along each axis. */
    private final int[] strides = {1, 1};

    private RegionOutline(DoubleBinaryOperator excess, double[] centre, double[][] steps) {
        this.excess = excess;
        this.centre = centre;
        this.steps = steps;
    }

    /** A lattice point and the function's value there. */
    private record Node(int i, int j, double value) {
        boolean inside() {
            return value < 0;
        }

        boolean isAt(Node other) {
            return i == other.i && j == other.j;
        }
    }

    /** Two nodes between which the edge passes. */
    private record Corner(Node inner, Node outer) {
        boolean isWide() {
            return Math.abs(outer.i - inner.i) + Math.abs(outer.j - inner.j) > 1;
        }
    }

    /**
     * The x and the y of the corners, anticlockwise. The function must be positive or NaN far from the
     * centre.
     *
     * @param steps the matrix, of positive determinant, that takes a place on the lattice to its offset from the centre
     * @param stride whether the walk may pass over nodes along an axis on which the region is long
     */
    static double[][] around(double[] centre, double[][] steps, boolean stride, DoubleBinaryOperator excess) {
        var outline = new RegionOutline(excess, centre, steps);
        Node inner = outline.node(0, 0);
        if (!inner.inside()) {
            throw new EstimationException(
                    "the test rejects the estimate itself, so the statistic is only rounding error there");
        }
        if (stride) {
            outline.strides[0] = outline.strideAlong(1, 0);
            outline.strides[1] = outline.strideAlong(0, 1);
        }
        while (true) {
            Node outer = outline.node(inner.i + outline.strides[0], inner.j);
            if (outer.inside()) {
                inner = outer;
                continue;
            }
            var corners = new ArrayList<Corner>();
            Node rightmost = outline.walk(inner, outer, corners);
            if (isAnticlockwise(corners.stream().map(outline::place).toList())) {
                outline.sharpen(corners);
                double[][] columns = new double[2][];
                Arrays.setAll(
                        columns,
                        k -> corners.stream()
                                .mapToDouble(corner -> outline.place(corner)[k])
                                .toArray());
                return columns;
            }
            // That was the edge of a hole: go on from its far side.
            inner = rightmost;
        }
    }

    /** Goes once round with the region on the left, and returns the rightmost inner node passed. */
    private Node walk(Node firstInner, Node firstOuter, List<Corner> corners) {
        Node inner = firstInner;
        Node outer = firstOuter;
        Node rightmost = inner;
        do {
            corners.add(new Corner(inner, outer));
            int di = strides[0] * Integer.signum(inner.j - outer.j);
            int dj = strides[1] * Integer.signum(outer.i - inner.i);
            Node diagonal = node(outer.i + di, outer.j + dj);
            if (diagonal.inside()) {
                inner = diagonal;
            } else {
                Node ahead = node(inner.i + di, inner.j + dj);
                outer = ahead.inside() ? diagonal : ahead;
                inner = ahead.inside() ? ahead : inner;
            }
            rightmost = inner.i > rightmost.i ? inner : rightmost;
        } while (!inner.isAt(firstInner) || !outer.isAt(firstOuter));
        return rightmost;
    }

    /** The greatest power of two that leaves enough strides within the region, one way or the other from the centre. */
    private int strideAlong(int i, int j) {
        int longest = 1;
        for (int sign : new int[] {1, -1}) {
            int stride = 1;
            while (node(sign * i * 2 * stride * FEWEST_STRIDES, sign * j * 2 * stride * FEWEST_STRIDES)
                    .inside()) {
                stride *= 2;
            }
            longest = Math.max(longest, stride);
        }
        return longest;
    }

    /** Narrows the corners that set the region's extent down to neighbouring nodes. */
    private void sharpen(List<Corner> corners) {
        for (int side = 0; side < 4; side++) {
            int axis = side / 2;
            int sign = side % 2 == 0 ? 1 : -1;
            Comparator<Corner> outwards = Comparator.comparingDouble(corner -> sign * place(corner)[axis]);
            // Interpolation says nothing where the outer node has no value, so the furthest such node comes first.
            Corner furthest = Collections.max(
                    corners,
                    Comparator.comparingDouble((Corner corner) -> sign * place(corner.outer.i, corner.outer.j)[axis]));
            do {
                corners.set(corners.indexOf(furthest), narrowed(furthest));
                furthest = Collections.max(corners, outwards);
            } while (furthest.isWide());
        }
    }

    private Corner narrowed(Corner corner) {
        if (!corner.isWide()) {
            return corner;
        }
        Node middle = node((corner.inner.i + corner.outer.i) / 2, (corner.inner.j + corner.outer.j) / 2);
        return narrowed(middle.inside() ? new Corner(middle, corner.outer) : new Corner(corner.inner, middle));
    }

    private double[] place(Corner corner) {
        Node inner = corner.inner;
        Node outer = corner.outer;
        double share = Double.isNaN(outer.value) ? 0 : inner.value / (inner.value - outer.value);
        return place(inner.i + share * (outer.i - inner.i), inner.j + share * (outer.j - inner.j));
    }

    private Node node(int i, int j) {
        if (++nodes > MOST_NODES) {
            throw Iterations.limitReached("the search for the confidence region", MOST_NODES);
        }
        double[] place = place(i, j);
        return known.computeIfAbsent(List.of(i, j), key -> new Node(i, j, excess.applyAsDouble(place[0], place[1])));
    }

    private double[] place(double i, double j) {
        return new double[] {
            centre[0] + (steps[0][0] * i + steps[0][1] * j), centre[1] + (steps[1][0] * i + steps[1][1] * j)
        };
    }

    private static boolean isAnticlockwise(List<double[]> corners) {
        double area = 0;
        double[] origin = corners.get(0);
        for (int k = 2; k < corners.size(); k++) {
            double[] a = corners.get(k - 1);
            double[] b = corners.get(k);
            area += (a[0] - origin[0]) * (b[1] - origin[1]) - (b[0] - origin[0]) * (a[1] - origin[1]);
        }
        return area >= 0;
    }
}
