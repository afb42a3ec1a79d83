package org.fracstudy.method.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fracstudy.method.cycles.Score.Point;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the score vanishes, for orders between two limits. A zero is downward if the score points towards it from
 * every side, as at a maximum of a likelihood. Only those can be estimates.
 *
 * @param coarse whether the sample is so long that the searches begin with a coarse pass
 */
record ScoreZeros(double from, double to, boolean coarse) {
    private static final double LINE_SPACING = 0.02;
    private static final double COARSE_SPACING = 0.1;
    private static final double MESH = 1.0 / 3;
    private static final double DIFFERENCE = 1e-6;
    private static final double SAME = 0.03;
    private static final double LONGEST_STEP = 0.3;
    private static final int MOST_STEPS = 15;

    /** A Newton step this short leaves an error of about its square. */
    private static final double CONVERGED = 3e-3;

    /** A search that is still this far above the best variance after two steps is given up. */
    private static final double HOPELESS = 1.25;

    /** A zero of the score. */
    record Zero(Point point, boolean downward) {}

    /** A Newton step, and whether the score pulls inwards where it starts. */
    private record Step(double[] change, boolean downward) {}

    ScoreZeros withCoarsePass(boolean wanted) {
        return new ScoreZeros(from, to, wanted);
    }

    /** Every zero of a one-pole score, least variance first. */
    List<Zero> onLine(Score score) {
        return onGrid(score, line(score));
    }

    /** The same on a grid that only flanks some orders. */
    List<Zero> onLine(Score score, List<Point> near) {
        return onGrid(
                score,
                near.stream()
                        .flatMapToDouble(
                                point -> DoubleStream.of(point.d()[0] - LINE_SPACING, point.d()[0] + LINE_SPACING))
                        .map(d -> Math.max(from, Math.min(to, d)))
                        .sorted()
                        .toArray());
    }

    private static List<Zero> onGrid(Score score, double[] grid) {
        return ScalarSearch.crossings(d -> score.at(d).score()[0], grid).stream()
                .map(crossing -> new Zero(score.at(crossing.x()), crossing.downward()))
                .sorted(Comparator.comparingDouble(zero -> zero.point.variance()))
                .toList();
    }

    /**
     * Starts for a two-pole score from a coarse mesh, least variance first: the nodes whose variance is below their
     * neighbours', and the centres of the cells in which both parts of the score change sign.
     */
    List<Point> starts(ScoreFunction score) {
        double[] axis = mesh();
        int n = axis.length;
        Point[][] nodes = new Point[n][n];
        for (int i = 0; i < n * n; i++) {
            nodes[i / n][i % n] = score.at(axis[i / n], axis[i % n]);
        }
        var starts = new ArrayList<Point>();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (isLowest(nodes, i, j)) {
                    starts.add(nodes[i][j]);
                }
                if (i > 0 && j > 0 && changesSign(nodes[i][j], nodes[i - 1][j], nodes[i][j - 1], nodes[i - 1][j - 1])) {
                    starts.add(score.at((axis[i - 1] + axis[i]) / 2, (axis[j - 1] + axis[j]) / 2));
                }
            }
        }
        starts.sort(Comparator.comparingDouble(Point::variance));
        return starts;
    }

    /** The known downward zeros of a two-pole score and those reached from the starts, least variance first. */
    List<Point> inPlane(ScoreFunction score, List<Point> starts, List<Point> known) {
        var found = new ArrayList<>(known);
        for (Point start : starts) {
            Point zero = follow(score, start.d(), found);
            if (zero != null && !zero.atLimit()) {
                found.add(zero);
                found.sort(Comparator.comparingDouble(Point::variance));
            }
        }
        return found;
    }

    /**
     * Points that between them reach every piece of a confidence set, as far as a grid can. On a line these are the
     * grid and each zero, since a piece can be narrower than the spacing. In the plane they are the downward zeros;
     * after a coarse pass, those already known and the mesh, which catches the wide pieces at less cost.
     */
    List<Point> candidates(Score score, List<Point> known) {
        var points = new ArrayList<Point>();
        if (score.period() == 0) {
            onLine(score).forEach(zero -> points.add(zero.point));
            Arrays.stream(line(score)).forEach(d -> points.add(score.at(d)));
        } else if (coarse) {
            points.addAll(known);
            Arrays.stream(mesh()).forEach(d1 -> Arrays.stream(mesh()).forEach(d2 -> points.add(score.at(d1, d2))));
        } else {
            starts(score).forEach(start -> points.addAll(inPlane(score, List.of(start), List.of())));
        }
        return points;
    }

    /** Takes a zero from {@link #inPlane} to full precision. */
    static Point polish(Score score, Point zero) {
        Point point = zero;
        for (int count = 0; count < 3; count++) {
            double[] change = step(score, point).change;
            if (Vectors.norm(change) < CONVERGED) {
                point = score.at(Vectors.plus(point.d(), 1, change));
            }
        }
        return point;
    }

    /** Returns null on leaving the range, nearing a known zero or failing to settle. */
    private @Nullable Point follow(ScoreFunction score, double[] start, List<Point> known) {
        double[] d = start;
        for (int count = 0; count < MOST_STEPS && !isNear(d, known); count++) {
            Point point = score.at(d);
            if (count >= 2
                    && !known.isEmpty()
                    && point.variance() > HOPELESS * known.get(0).variance()) {
                return null;
            }
            Step step = step(score, point);
            double size = Vectors.norm(step.change);
            // Shorter steps later on end any swinging from one side of a zero to the other.
            d = Vectors.plus(d, Math.min(1, LONGEST_STEP / (1 + count / 5.0) / size), step.change);
            if (!Double.isFinite(size) || !isWithin(d, LONGEST_STEP / 2)) {
                return null;
            }
            if (size < CONVERGED && step.downward) {
                return isWithin(d, 0) ? score.at(d) : null;
            }
        }
        return null;
    }

    /**
     * Newton's step. Where minus the Jacobian has an eigenvalue with a negative real part it is shifted, so that the
     * step follows the score away from a saddle.
     */
    private static Step step(ScoreFunction score, Point point) {
        double[] d = point.d();
        double[] s = point.score();
        double[] first = Vectors.plus(s, -1, score.at(d[0] + DIFFERENCE, d[1]).score());
        double[] second = Vectors.plus(s, -1, score.at(d[0], d[1] + DIFFERENCE).score());
        double half = (first[0] + second[1]) / 2;
        double least = half - Math.sqrt(Math.max(0, half * half - first[0] * second[1] + first[1] * second[0]));
        first[0] -= 2 * Math.min(0, least);
        second[1] -= 2 * Math.min(0, least);
        double scale = DIFFERENCE / (first[0] * second[1] - first[1] * second[0]);
        double[] change = {(second[1] * s[0] - second[0] * s[1]) * scale, (first[0] * s[1] - first[1] * s[0]) * scale};
        return new Step(change, least > 0);
    }

    boolean isWithin(double[] d, double margin) {
        return Math.min(d[0], d[1]) >= from - margin && Math.max(d[0], d[1]) <= to + margin;
    }

    private static boolean isLowest(Point[][] nodes, int i, int j) {
        double variance = nodes[i][j].variance();
        int last = nodes.length - 1;
        return variance <= nodes[Math.max(0, i - 1)][j].variance()
                && variance <= nodes[Math.min(last, i + 1)][j].variance()
                && variance <= nodes[i][Math.max(0, j - 1)].variance()
                && variance <= nodes[i][Math.min(last, j + 1)].variance();
    }

    private static boolean changesSign(Point... corners) {
        int seen = 0;
        for (Point corner : corners) {
            seen |= (corner.score()[0] > 0 ? 0b1 : 0b10) | (corner.score()[1] > 0 ? 0b100 : 0b1000);
        }
        return seen == 0b1111;
    }

    private static boolean isNear(double[] d, List<Point> known) {
        for (Point zero : known) {
            if (Math.abs(zero.d()[0] - d[0]) < SAME && Math.abs(zero.d()[1] - d[1]) < SAME) {
                return true;
            }
        }
        return false;
    }

    /** The grid on which a one-pole score is scanned. */
    double[] line(Score score) {
        double[] fine = axis(LINE_SPACING);
        if (!coarse) {
            return fine;
        }
        // Two zeros can hide between coarse nodes, so the grid is fine wherever the score comes nearest to zero.
        double[] nodes = axis(COARSE_SPACING);
        double[] size =
                Arrays.stream(nodes).map(d -> Math.abs(score.at(d).score()[0])).toArray();
        int last = nodes.length - 1;
        DoubleStream dips = IntStream.rangeClosed(0, last)
                .filter(i -> size[i] <= Math.min(size[Math.max(0, i - 1)], size[Math.min(last, i + 1)]))
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(fine)
                        .filter(d -> d > nodes[Math.max(0, i - 1)] && d < nodes[Math.min(last, i + 1)]));
        return DoubleStream.concat(Arrays.stream(nodes), dips)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Each axis of the grid on which a two-pole score is scanned. */
    double[] mesh() {
        return axis(MESH);
    }

    private double[] axis(double spacing) {
        return Vectors.grid(from, to, 1 + (int) Math.max(4, Math.round((to - from) / spacing)));
    }
}
