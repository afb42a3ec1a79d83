package org.fracstudy.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fracstudy.numeric.GlobalSearch.Inequality;

/**
 * Newton's method with numerical derivatives, under linear inequalities. Each step maximises the local quadratic on
 * every face of the feasible set and takes the best, with Levenberg's damping to keep it within a trusted radius.
 */
final class NewtonAscent implements Maximiser {
    private static final double DIFFERENCE = 5e-4;
    private static final double ROUNDING = 1e-12;

    private static final double FIRST_RADIUS = 0.05;
    private static final double LARGEST_RADIUS = 0.2;
    private static final int MOST_STEPS = 300;

    /** A function that sags by more than this across one difference has a ridge too narrow for such differences. */
    private static final double SHARP = 0.02;

    /** The sag at which differences across a ridge are aimed: far above rounding error, and well within the ridge. */
    private static final double GENTLE = 1e-4;

    private static final double LAST_STEP_ON_RIDGE = 1e-9;

    private static final int MOST_FITTINGS = 12;

    /** A smaller gain along a ridge leaves the first maximum standing. */
    private static final double WORTHWHILE = 1e-6;

    private final int n;
    private final double lastStep;
    private final double[] lower;
    private final double[] upper;
    private final List<Inequality> inequalities;
    private final List<Face> faces = new ArrayList<>();

    /** The set where some inequalities hold exactly: a point of it, and orthonormal directions within it. */
    private record Face(double[] origin, double[][] directions) {}

    /** The end of a climb, and how far the function sagged across its last differences. */
    private record Ascent(Maximum top, double largestSag) {}

    /** The gradient and minus the Hessian. */
    private record Quadratic(double[] gradient, double[][] curvature) {
        double largestCurvature() {
            return IntStream.range(0, gradient.length)
                    .mapToDouble(i -> Math.abs(curvature[i][i]))
                    .max()
                    .orElse(0);
        }

        double gain(double[] step) {
            return Vectors.dot(gradient, step) - Vectors.dot(step, Matrices.apply(curvature, step)) / 2;
        }
    }

    /** A climb ends after a full Newton step that is shorter than {@code lastStep}. */
    NewtonAscent(double[][] axes, List<Inequality> cuts, double lastStep) {
        this.lastStep = lastStep;
        n = axes.length;
        lower = new double[n];
        upper = new double[n];
        inequalities = new ArrayList<>(cuts);
        for (int i = 0; i < n; i++) {
            lower[i] = axes[i][0];
            upper[i] = axes[i][axes[i].length - 1];
            double[] unit = Matrices.identity(n)[i];
            inequalities.add(new Inequality(unit, upper[i]));
            inequalities.add(new Inequality(Matrices.scale(unit, -1), -lower[i]));
        }
        for (int subset = 0; subset < 1 << inequalities.size(); subset++) {
            if (Integer.bitCount(subset) <= n) {
                addFace(subset);
            }
        }
    }

    private void addFace(int subset) {
        double[][] normals = new double[Integer.bitCount(subset)][];
        double[] limits = new double[normals.length];
        int row = 0;
        for (int i = 0; i < inequalities.size(); i++) {
            if ((subset >> i & 1) == 1) {
                normals[row] = inequalities.get(i).normal();
                limits[row++] = inequalities.get(i).limit();
            }
        }
        double[][] directions = Matrices.complement(normals, n);
        if (directions.length + normals.length == n) {
            faces.add(new Face(LeastSquares.solve(limits, Matrices.transpose(normals, n)), directions));
        }
    }

    boolean isFeasible(double[] x) {
        for (Inequality inequality : inequalities) {
            if (!(inequality.slack(x) >= -ROUNDING)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Maximum climb(ToDoubleFunction<double[]> function, double[] start, Predicate<Maximum> arrived) {
        var first = new Maximum(start, function.applyAsDouble(start));
        if (n == 0) {
            return first;
        }
        Ascent plain = ascend(function, first, arrived, at -> differentiate(function, at), lastStep);
        if (!(plain.largestSag > SHARP)) {
            return plain.top;
        }
        // At a side of the box only a short stencil stays on the ridge, so it starts short and then grows along the
        // ridge.
        double[][] stencil = Matrices.scale(Matrices.identity(n), DIFFERENCE / 100);
        Maximum higher = ascend(
                        function,
                        plain.top,
                        arrived,
                        at -> differentiateOnRidge(function, at, stencil),
                        LAST_STEP_ON_RIDGE)
                .top;
        return higher.value() > plain.top.value() + WORTHWHILE ? higher : plain.top;
    }

    /** Ends after a full Newton step that is shorter than {@code lastStep}, or when none promises a gain. */
    private Ascent ascend(
            ToDoubleFunction<double[]> function,
            Maximum start,
            Predicate<Maximum> arrived,
            Function<Maximum, Quadratic> derivatives,
            double lastStep) {
        Maximum best = start;
        double radius = FIRST_RADIUS;
        double sag = 0;
        for (int count = 0; count < MOST_STEPS; count++) {
            if (arrived.test(best)) {
                return new Ascent(best, 0);
            }
            Quadratic local = derivatives.apply(best);
            sag = local.largestCurvature() * DIFFERENCE * DIFFERENCE;
            Maximum from = best;
            // Each failure cuts the radius to a third of the step, so this ends at the test of the length.
            while (!(best.value() > from.value())) {
                double[] target = propose(local, from.point(), radius);
                double[] step = Vectors.plus(target, -1, from.point());
                double length = Vectors.norm(step);
                if (length < lastStep / 500 || !(local.gain(step) > 1e-10)) {
                    return new Ascent(best, sag);
                }
                double value = function.applyAsDouble(target);
                double ratio = (value - from.value()) / local.gain(step);
                if (value > from.value()) {
                    best = new Maximum(target, value);
                }
                if (length < lastStep && length < radius / 4) {
                    return new Ascent(best, sag);
                }
                radius = ratio > 0.25 ? Math.min(LARGEST_RADIUS, Math.max(radius, 2 * length)) : length / 3;
            }
        }
        return new Ascent(new Maximum(best.point(), best.value(), false), sag);
    }

    /** Central differences along the axes, taken about a point moved into the box where need be. */
    private Quadratic differentiate(ToDoubleFunction<double[]> function, Maximum at) {
        double[] centre = at.point().clone();
        double[][] steps = new double[n][n];
        for (int i = 0; i < n; i++) {
            steps[i][i] = Math.min(DIFFERENCE, (upper[i] - lower[i]) / 2);
            centre[i] = Math.max(lower[i] + steps[i][i], Math.min(upper[i] - steps[i][i], centre[i]));
        }
        Quadratic local = differences(function, at, centre, steps);
        for (int i = 0; i < n; i++) {
            local.gradient[i] /= steps[i][i];
            for (int j = 0; j < n; j++) {
                local.curvature[i][j] /= steps[i][i] * steps[j][j];
            }
        }
        return movedTo(at, centre, local);
    }

    /** Central differences along orthogonal steps, which are turned and scaled in place until they fit the ridge. */
    private Quadratic differentiateOnRidge(ToDoubleFunction<double[]> function, Maximum at, double[][] stencil) {
        double[] centre = withRoom(at.point(), stencil);
        Quadratic local = differences(function, at, centre, stencil);
        for (int count = 0; count < MOST_FITTINGS && (count == 0 || local.largestCurvature() > 10 * GENTLE); count++) {
            double[][] axes = inAxes(local, stencil).curvature;
            Matrices.orthogonalise(axes);
            if (Matrices.span(axes).length < n) {
                break;
            }
            for (int i = 0; i < n; i++) {
                double curvature = Vectors.norm(axes[i]);
                stencil[i] = Matrices.scale(axes[i], Math.min(DIFFERENCE, Math.sqrt(GENTLE / curvature)) / curvature);
            }
            centre = withRoom(at.point(), stencil);
            local = differences(function, at, centre, stencil);
        }
        return movedTo(at, centre, inAxes(local, stencil));
    }

    /** A near point about which the whole stencil lies in the box. A move along a long step stays on the ridge. */
    private double[] withRoom(double[] point, double[][] stencil) {
        for (double steps : new double[] {0, 2, -2}) {
            double[] moved = Vectors.plus(point, steps, stencil[n - 1]);
            if (Arrays.equals(moved, inside(moved, stencil))) {
                return moved;
            }
        }
        return clamp(inside(point, stencil));
    }

    private double[] inside(double[] point, double[][] stencil) {
        double[] centre = point.clone();
        for (int i = 0; i < n; i++) {
            double reach = 0;
            for (double[] step : stencil) {
                reach += Math.abs(step[i]);
            }
            centre[i] = Math.max(lower[i] + reach, Math.min(upper[i] - reach, centre[i]));
        }
        return centre;
    }

    /** Derivatives along orthogonal steps, as derivatives along the axes. */
    private Quadratic inAxes(Quadratic local, double[][] stencil) {
        double[][] dual = new double[n][];
        Arrays.setAll(dual, i -> Matrices.scale(stencil[i], 1 / Vectors.dot(stencil[i], stencil[i])));
        return new Quadratic(
                Matrices.combine(local.gradient, dual, n),
                Matrices.multiply(Matrices.transpose(dual, n), Matrices.multiply(local.curvature, dual, n), n));
    }

    private static Quadratic movedTo(Maximum at, double[] centre, Quadratic local) {
        double[] offset = Vectors.plus(centre, -1, at.point());
        return new Quadratic(Vectors.plus(local.gradient, 1, Matrices.apply(local.curvature, offset)), local.curvature);
    }

    /** The derivatives at the centre, with each step as a unit. */
    private Quadratic differences(ToDoubleFunction<double[]> function, Maximum at, double[] centre, double[][] steps) {
        double value = Arrays.equals(centre, at.point()) ? at.value() : function.applyAsDouble(centre);
        double[] gradient = new double[n];
        double[][] sag = new double[n][n];
        for (int i = 0; i < n; i++) {
            double above = function.applyAsDouble(clamp(Vectors.plus(centre, 1, steps[i])));
            double below = function.applyAsDouble(clamp(Vectors.plus(centre, -1, steps[i])));
            gradient[i] = (above - below) / 2;
            sag[i][i] = 2 * value - above - below;
            for (int j = 0; j < i; j++) {
                double[] both = Vectors.plus(steps[i], 1, steps[j]);
                double diagonal = 2 * value
                        - function.applyAsDouble(clamp(Vectors.plus(centre, 1, both)))
                        - function.applyAsDouble(clamp(Vectors.plus(centre, -1, both)));
                sag[i][j] = (diagonal - sag[i][i] - sag[j][j]) / 2;
                sag[j][i] = sag[i][j];
            }
        }
        return new Quadratic(gradient, sag);
    }

    /** The best point within the radius, or x itself if the derivatives are not finite. */
    private double[] propose(Quadratic local, double[] x, double radius) {
        double[] best = x;
        double bestGain = 0;
        for (Face face : faces) {
            double[] step = stepOn(face, local, x, radius);
            double[] target = Vectors.plus(x, 1, step);
            double gain = local.gain(step);
            if (gain > bestGain && isFeasible(target)) {
                best = clamp(target);
                bestGain = gain;
            }
        }
        return best;
    }

    private double[] stepOn(Face face, Quadratic local, double[] x, double radius) {
        double[][] z = face.directions();
        double[] toOrigin = Vectors.plus(face.origin(), -1, x);
        double[] onto = Vectors.plus(toOrigin, -1, Matrices.combine(Matrices.apply(z, toOrigin), z, n));
        double room = Math.sqrt(radius * radius - Vectors.dot(onto, onto));
        if (!(room > 0)) {
            return new double[n];
        }
        double[] gradient =
                Matrices.apply(z, Vectors.plus(local.gradient(), -1, Matrices.apply(local.curvature(), onto)));
        double[][] curvature = Matrices.innerProducts(Matrices.multiply(z, local.curvature(), n), z);
        double increment = Vectors.norm(gradient) / room / 64;
        for (int attempt = 0; attempt < 200 && increment > 0; attempt++) {
            Optional<double[][]> inverse = Matrices.invertPositive(curvature);
            if (inverse.isPresent()) {
                double[] along = Matrices.apply(inverse.get(), gradient);
                if (Vectors.norm(along) <= room) {
                    return Vectors.plus(onto, 1, Matrices.combine(along, z, n));
                }
            }
            for (int i = 0; i < z.length; i++) {
                curvature[i][i] += increment;
            }
            increment *= 1.5;
        }
        return onto;
    }

    /** Puts a point that rounding has moved off a side of the box back on it. */
    private double[] clamp(double[] x) {
        for (int i = 0; i < n; i++) {
            x[i] = x[i] < lower[i] + ROUNDING ? lower[i] : x[i] > upper[i] - ROUNDING ? upper[i] : x[i];
        }
        return x;
    }
}
