package org.fracstudy.method.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.GlobalSearch;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** The feasible (d, b) as a polygon, a segment or a point, in coordinates that a search can move freely. */
final class OrderSpace {
    private static final double ROUNDING = 1e-9;
    private static final String EMPTY = "no d and b meet both their bounds and their restrictions";

    private final FractionalOrders orders;
    private final double[] origin;
    private final double[][] directions;
    private final double[][] axes;
    private final boolean holdsB;

    /** A bound onD·d + onB·b ≤ limit. */
    private record Side(FcvarFit.Bound name, double onD, double onB, double limit) {
        double rate(double[] direction) {
            return onD * direction[0] + onB * direction[1];
        }
    }

    /** If b does not enter the likelihood and no restriction ties it down, it is held at its lower bound. */
    OrderSpace(FractionalOrders orders, boolean bMatters) {
        this.orders = orders;
        var rows = new ArrayList<>(orders.restrictions);
        if (orders.minD == orders.maxD) {
            rows.add(new double[] {1, 0, orders.minD});
        }
        if (orders.minB == orders.maxB || (orders.bAtMostD && orders.minB == orders.maxD)) {
            rows.add(new double[] {0, 1, orders.minB});
        }
        boolean tied = false;
        for (double[] row : rows) {
            tied |= row[1] != 0;
        }
        holdsB = !bMatters && !tied;
        if (holdsB) {
            rows.add(new double[] {0, 1, orders.minB});
        }
        if (rows.isEmpty()) {
            origin = new double[2];
            directions = Matrices.identity(2);
            axes = polygon();
            return;
        }
        double[] first = rows.get(0);
        boolean alongD = Math.abs(first[1]) >= Math.abs(first[0]);
        double[] base = alongD ? new double[] {0, first[2] / first[1]} : new double[] {first[2] / first[0], 0};
        double[] line = alongD ? new double[] {1, -first[0] / first[1]} : new double[] {-first[1] / first[0], 1};
        double[] ends = segment(base, line, rows);
        boolean single = ends[1] - ends[0] < ROUNDING;
        origin = single ? Vectors.plus(base, ends[0], line) : base;
        directions = single ? new double[0][] : new double[][] {line};
        axes = single ? new double[0][] : new double[][] {axis(ends[0], ends[1], 2)};
    }

    private double[][] polygon() {
        double minD = orders.bAtMostD ? Math.max(orders.minD, orders.minB) : orders.minD;
        double maxB = orders.bAtMostD ? Math.min(orders.maxB, orders.maxD) : orders.maxB;
        Arguments.require(minD < orders.maxD && orders.minB < maxB, EMPTY);
        return new double[][] {axis(minD, orders.maxD, 1), axis(orders.minB, maxB, 1)};
    }

    private double[] segment(double[] base, double[] line, List<double[]> rows) {
        var limits = new ArrayList<double[]>();
        for (Side side : sides()) {
            limits.add(new double[] {side.onD(), side.onB(), side.limit()});
        }
        for (double[] row : rows) {
            limits.add(row);
            limits.add(Matrices.scale(row, -1));
        }
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        for (double[] limit : limits) {
            double rate = Vectors.dot(line, limit);
            double slack = limit[2] - Vectors.dot(base, limit);
            if (rate > ROUNDING) {
                to = Math.min(to, slack / rate);
            } else if (rate < -ROUNDING) {
                from = Math.max(from, slack / rate);
            } else {
                Arguments.require(slack > -ROUNDING, EMPTY);
            }
        }
        Arguments.require(from < to + ROUNDING, EMPTY);
        return new double[] {from, to};
    }

    /** Steps of 0.1, halved below 0.3 where maxima crowd. The axes share their values, so the grid includes d = b. */
    private static double[] axis(double from, double to, int density) {
        int perUnit = 20 * (to - from < 0.5 ? 4 * density : density);
        double[] values = new double[(int) ((to - from) * perUnit) + 4];
        int count = 0;
        values[count++] = from;
        for (int i = (int) Math.floor(from * perUnit); i < to * perUnit; i++) {
            double value = (double) i / perUnit;
            if (value > from + 1e-3 && value < to - 1e-3 && (i % 2 == 0 || Math.abs(value) < 0.3)) {
                values[count++] = value;
            }
        }
        values[count++] = to;
        return Arrays.copyOf(values, count);
    }

    private List<Side> sides() {
        var sides = new ArrayList<>(List.of(
                new Side(FcvarFit.Bound.LOWER_D, -1, 0, -orders.minD),
                new Side(FcvarFit.Bound.UPPER_D, 1, 0, orders.maxD),
                new Side(FcvarFit.Bound.LOWER_B, 0, -1, -orders.minB),
                new Side(FcvarFit.Bound.UPPER_B, 0, 1, orders.maxB)));
        if (orders.bAtMostD) {
            sides.add(new Side(FcvarFit.Bound.B_AT_MOST_D, -1, 1, 0));
        }
        return sides;
    }

    GlobalSearch search() {
        return new GlobalSearch(axes, cuts());
    }

    /** See {@link GlobalSearch#rough}. */
    GlobalSearch roughSearch(double reach) {
        return GlobalSearch.rough(axes, cuts(), reach);
    }

    private List<GlobalSearch.Inequality> cuts() {
        return axes.length == 2 && orders.bAtMostD
                ? List.of(new GlobalSearch.Inequality(new double[] {-1, 1}, 0))
                : List.of();
    }

    /** How (d, b) changes with each free coordinate. */
    double[][] directions() {
        return directions;
    }

    /** The directions that stay on every active bound. Across a bound the likelihood need not even be concave. */
    double[][] directionsAt(double d, double b) {
        List<FcvarFit.Bound> active = activeBounds(d, b);
        if (active.isEmpty()) {
            return directions;
        }
        double[][] normals = sides().stream()
                .filter(side -> active.contains(side.name()))
                .map(side -> Arrays.stream(directions).mapToDouble(side::rate).toArray())
                .toArray(double[][]::new);
        return Matrices.multiply(Matrices.complement(normals, directions.length), directions, 2);
    }

    FractionalOrders source() {
        return orders;
    }

    boolean holdsB() {
        return holdsB;
    }

    /** Returns (d, b) at the given coordinates. */
    double[] orders(double[] coordinates) {
        return Vectors.plus(origin, 1, Matrices.combine(coordinates, directions, 2));
    }

    double[] coordinates(double d, double b) {
        double[] both = {d, b};
        return directions.length == 2 ? both : LeastSquares.solve(Vectors.plus(both, -1, origin), directions);
    }

    /** Whether (d, b) is within the bounds. Restrictions are not checked. */
    boolean isWithinBounds(double d, double b) {
        return sides().stream().allMatch(side -> side.rate(new double[] {d, b}) <= side.limit() + ROUNDING);
    }

    /** The bounds that stop the search at this point. One that the restrictions alone meet is not among them. */
    List<FcvarFit.Bound> activeBounds(double d, double b) {
        var active = new ArrayList<FcvarFit.Bound>();
        for (Side side : sides()) {
            boolean reachable = false;
            for (double[] direction : directions) {
                reachable |= Math.abs(side.rate(direction)) > ROUNDING;
            }
            if (reachable && side.limit() - side.rate(new double[] {d, b}) < 1e-6) {
                active.add(side.name());
            }
        }
        return List.copyOf(active);
    }

    /** The bounds on which the restrictions hold every (d, b). */
    List<FcvarFit.Bound> boundsMetThroughout() {
        return sides().stream()
                .filter(side ->
                        Arrays.stream(directions).allMatch(direction -> Math.abs(side.rate(direction)) <= ROUNDING))
                .filter(side -> side.limit() - side.rate(origin) < ROUNDING)
                .map(Side::name)
                .toList();
    }

    /** A whole number at or below every d − b within the bounds. */
    int lowestOrder() {
        return (int) Math.floor(orders.bAtMostD ? 0 : Math.min(0, orders.minD - orders.maxB));
    }

    /** A whole number at or above every d + lags·b within the bounds. */
    int highestOrder(int lags) {
        return (int) Math.ceil(Math.max(1, orders.maxD + lags * orders.maxB));
    }

    /** Whether every (d, b) here meets other bounds and restrictions. Both sets are convex, so the corners decide. */
    boolean liesWithin(FractionalOrders other) {
        var outer = new OrderSpace(other, true);
        return corners().stream()
                .allMatch(corner -> outer.isWithinBounds(corner[0], corner[1])
                        && other.restrictions.stream()
                                .allMatch(row -> Math.abs(Vectors.dot(corner, row) - row[2]) <= ROUNDING));
    }

    /** Whether d is 1 throughout. */
    boolean hasUnitRoot() {
        return corners().stream().allMatch(corner -> Math.abs(corner[0] - 1) <= ROUNDING);
    }

    private List<double[]> corners() {
        if (axes.length == 0) {
            return List.of(origin);
        }
        var corners = new ArrayList<double[]>();
        for (double first : ends(axes[0])) {
            if (axes.length == 1) {
                corners.add(orders(new double[] {first}));
                continue;
            }
            for (double b : ends(axes[1])) {
                // Where b = d cuts a corner off the box, two take its place.
                boolean cut = orders.bAtMostD && b > first;
                corners.add(new double[] {first, cut ? first : b});
                corners.add(new double[] {cut ? b : first, b});
            }
        }
        return corners;
    }

    private static double[] ends(double[] axis) {
        return new double[] {axis[0], axis[axis.length - 1]};
    }
}
