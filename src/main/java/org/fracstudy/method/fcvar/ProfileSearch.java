package org.fracstudy.method.fcvar;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.GlobalSearch;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Maximiser.Maximum;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** The search of one model's profile likelihood over (d, b). */
final class ProfileSearch {
    private static final double ROUGH = 1e-3;
    private static final double FINE = 1e-11;

    /** A point this near the top in log-likelihood may lead to a higher maximum. */
    private static final double RIVAL = 10;

    /** Distant starts for μ lie this many standard deviations from the mean, along each principal component. */
    private static final double DISTANCE = 20;

    /** Random starts for μ, for each series. In the hardest cases seen, about one start in ten finds the top. */
    private static final int RANDOM_STARTS = 16;

    /** Only a peak this near the top gets those starts. */
    private static final double CLOSE_RIVAL = 2;

    private final FcvarSample.Filtered data;
    private final Likelihood likelihood;
    private final OrderSpace space;
    private final GlobalSearch search;
    private final Design design;

    /** In a replicate whose first row pins μ down, the grid keeps μ at its start, and no other maximum in μ is sought. */
    private final boolean levelIsKnown;

    private final double[][] levelStarts;
    private final List<double[]> distantLevels = new ArrayList<>();

    /** A local maximum. */
    record Peak(double d, double b, Likelihood.Point point, boolean converged) {}

    ProfileSearch(FcvarSample.Filtered data, OrderSpace space, Likelihood likelihood, Fcvar.Choice choice) {
        this.likelihood = likelihood;
        this.space = space;
        this.data = data;
        design = data.fast();
        Replicate replicate = data.replicate();
        // Any maximum may have the largest b, however low it is.
        search = replicate == null
                ? space.search()
                : space.roughSearch(choice == Fcvar.Choice.HIGHEST ? RIVAL : Double.POSITIVE_INFINITY);
        levelIsKnown = replicate != null && !isLevelLoose(replicate.origin().d());
        double[] first = new double[data.layout().variables()];
        if (!hasLevel()) {
            levelStarts = new double[][] {first};
        } else if (replicate == null || !replicate.hasLevel()) {
            levelStarts = new double[][] {first, data.mean()};
        } else {
            levelStarts = new double[][] {Vectors.plus(replicate.origin().mu(), -1, data.origin())};
        }
        for (double[] component : data.components()) {
            distantLevels.add(Vectors.plus(data.mean(), DISTANCE, component));
            distantLevels.add(Vectors.plus(data.mean(), -DISTANCE, component));
        }
    }

    private boolean hasLevel() {
        return likelihood.layout.deterministics().hasLevel();
    }

    /**
     * Returns the maxima, highest first.
     *
     * @param floor the maximum of a model nested in this one, which the result must not fall below
     */
    List<Peak> maxima(@Nullable Peak floor) {
        var climbs = new ArrayList<Climb>();
        var found = new ArrayList<>(search.maxima(this::rough, () -> newClimb(climbs, null)));
        if (floor != null
                && (found.isEmpty() || found.get(0).value() < floor.point().value())) {
            found.add(search.climb(newClimb(climbs, floor.point().level()), space.coordinates(floor.d(), floor.b())));
        }
        List<Peak> peaks = peaks(found, climbs);
        for (Peak peak : peaks) {
            if (hasLevel()
                    && (!levelIsKnown || isLevelLoose(peak.d()))
                    && peak.point().value() > peaks.get(0).point().value() - RIVAL) {
                boolean close = peak.point().value() > peaks.get(0).point().value() - CLOSE_RIVAL;
                for (double[] level : otherLevels(peak, close && data.replicate() == null && isLevelLoose(peak.d()))) {
                    found.add(search.climb(newClimb(climbs, level), space.coordinates(peak.d(), peak.b())));
                }
            }
        }
        return peaks(found, climbs);
    }

    private Climb newClimb(List<Climb> climbs, double @Nullable [] firstLevel) {
        var climb = new Climb(firstLevel);
        climbs.add(climb);
        return climb;
    }

    /**
     * The other local maxima over μ at a peak. Once initial values are dropped, μ is weakly identified along the common
     * trends, and often has a maximum on each side of the data.
     */
    private List<double[]> otherLevels(Peak peak, boolean thorough) {
        double[][] triangle = design.triangle(peak.d(), peak.b());
        var seen = new ArrayList<>(List.of(peak.point()));
        var levels = new ArrayList<double[]>();
        for (double[] start : distantLevels) {
            Likelihood.Point point = from(triangle, start, 1e-6, peak.point());
            boolean isNew = point.value() > peak.point().value() - RIVAL;
            for (Likelihood.Point other : seen) {
                isNew &= Math.abs(other.value() - point.value()) > 1e-4;
            }
            if (isNew) {
                seen.add(point);
                levels.add(point.level());
            }
        }
        if (thorough) {
            Likelihood.Point best = fromRandomLevels(triangle, peak.point());
            if (seen.stream().allMatch(other -> best.value() > other.value() + 1e-4)) {
                levels.add(best.level());
            }
        }
        return levels;
    }

    /** Only the first row pins μ down, and only if it is in the likelihood and the series are far from stationary. */
    private boolean isLevelLoose(double d) {
        return d < 0.5 || data.initialValues() > 0;
    }

    /** The best maximum over μ from starts in random directions, near the data and far from them in turn. */
    private Likelihood.Point fromRandomLevels(double[][] triangle, Likelihood.Point known) {
        int p = data.layout().variables();
        var stream = new RandomStream(1, 0);
        Likelihood.Point best = known;
        for (int i = 0; i < RANDOM_STARTS * p; i++) {
            double[] direction = Matrices.combine(stream.normals(p), data.components(), p);
            double[] start = Vectors.plus(data.mean(), i % 2 == 0 ? DISTANCE : DISTANCE / 10, direction);
            best = higher(best, from(triangle, start, 1e-6, known));
        }
        return best;
    }

    /** Whether every climb that came near the top has ended at a maximum. */
    static boolean converged(List<Peak> maxima) {
        return maxima.stream()
                .allMatch(peak -> peak.converged()
                        || peak.point().value() < maxima.get(0).point().value() - RIVAL);
    }

    private List<Peak> peaks(List<Maximum> found, List<Climb> climbs) {
        var peaks = new ArrayList<Peak>();
        for (Maximum maximum : GlobalSearch.distinct(found)) {
            double[] orders = space.orders(maximum.point());
            for (Climb climb : climbs) {
                Likelihood.Point point = climb.visited.get(maximum.point());
                if (point != null) {
                    peaks.add(new Peak(orders[0], orders[1], point, maximum.converged() && point.converged()));
                    break;
                }
            }
        }
        if (peaks.isEmpty()) {
            throw new EstimationException("the model's regressors are collinear");
        }
        return peaks;
    }

    /** The profile likelihood at any (d, b). */
    double value(double d, double b) {
        return fromEveryStart(design.triangle(d, b), 1e-7).value();
    }

    private double rough(double[] coordinates) {
        double[] orders = space.orders(coordinates);
        double[][] triangle = design.sharedTriangle(orders[0], orders[1]);
        Likelihood.Point best = likelihood.at(triangle, levelStarts[0], ROUGH, null);
        for (int i = 1; i < levelStarts.length; i++) {
            best = higher(best, likelihood.at(triangle, levelStarts[i], ROUGH, best));
        }
        return (levelIsKnown ? best : overLevel(triangle, best, ROUGH)).value();
    }

    private Likelihood.Point fromEveryStart(double[][] triangle, double tolerance) {
        Likelihood.Point best = from(triangle, levelStarts[0], tolerance, null);
        for (int i = 1; i < levelStarts.length; i++) {
            best = higher(best, from(triangle, levelStarts[i], tolerance, null));
        }
        return best;
    }

    private Likelihood.Point from(
            double[][] triangle, double[] level, double tolerance, Likelihood.@Nullable Point nearby) {
        return overLevel(triangle, likelihood.at(triangle, level, tolerance, nearby), tolerance);
    }

    private Likelihood.Point overLevel(double[][] triangle, Likelihood.Point start, double tolerance) {
        return hasLevel() ? new LevelSearch(likelihood, triangle).climb(start, tolerance) : start;
    }

    private static Likelihood.Point higher(Likelihood.Point first, Likelihood.Point second) {
        return second.value() > first.value() ? second : first;
    }

    /** The likelihood along one climb, where each inner maximisation starts from the best point so far. */
    private final class Climb implements ToDoubleFunction<double[]> {
        /** Keyed by identity: the search hands back the very array that it passed in. */
        private final IdentityHashMap<double[], Likelihood.Point> visited = new IdentityHashMap<>();

        private final double @Nullable [] firstLevel;
        private Likelihood.@Nullable Point best;

        Climb(double @Nullable [] firstLevel) {
            this.firstLevel = firstLevel;
        }

        @Override
        public double applyAsDouble(double[] coordinates) {
            double[] orders = space.orders(coordinates);
            double[][] triangle = design.triangle(orders[0], orders[1]);
            Likelihood.Point point;
            if (best != null) {
                point = from(triangle, best.level(), FINE, best);
            } else {
                point = firstLevel == null ? fromEveryStart(triangle, FINE) : from(triangle, firstLevel, FINE, null);
            }
            best = best == null ? point : higher(best, point);
            visited.put(coordinates, point);
            return point.value();
        }
    }
}
