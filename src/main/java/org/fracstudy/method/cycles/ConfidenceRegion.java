package org.fracstudy.method.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.method.cycles.Score.Point;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Tails;

/**
 * The connected set of orders around an estimate that Robinson's test does not reject.
 *
 * @param bands for d₁ and any d₂, the region's extent. With two poles the bands hold jointly, given the period
 * @param outline with two poles, the d₁ and the d₂ of the points along the region's edge; otherwise empty
 */
public record ConfidenceRegion(List<Band> bands, double[][] outline) {
    private static final double SPACING = 0.01;

    /** The steps of a coarse lattice from the estimate to the edge of the asymptotic ellipse. */
    private static final double COARSE_STEPS = 3.5;

    /**
     * An interval.
     *
     * @param cutBelow whether the lower end is only that of the range searched
     * @param cutAbove the same for the upper end
     */
    public record Band(double lower, double upper, boolean cutBelow, boolean cutAbove) {}

    static ConfidenceRegion around(Point estimate, Score score, ScoreZeros range, double level) {
        requireLevel(level);
        if (!Double.isFinite(score.statistic(estimate))) {
            throw unidentified();
        }
        double critical = Math.sqrt(Tails.chiSquaredQuantile(level, estimate.d().length));
        if (score.period() == 0) {
            double lower = edge(score, estimate.d()[0], range.from(), critical);
            double upper = edge(score, estimate.d()[0], range.to(), critical);
            var band = new Band(lower, upper, lower == range.from(), upper == range.to());
            return new ConfidenceRegion(List.of(band), new double[0][]);
        }
        DoubleBinaryOperator excess = (d1, d2) -> range.isWithin(new double[] {d1, d2}, 0)
                ? Math.sqrt(score.statistic(score.at(d1, d2))) - critical
                : Double.NaN;
        // The region shrinks as 1/√T, and the lattice must stay finer than it.
        double spacing = Math.min(SPACING, 0.2 / Math.sqrt(score.length()));
        // At a long period it is a thin ellipse, which a lattice that is sheared to fit goes round in few steps.
        double[][] steps = range.coarse()
                ? Matrices.scale(
                        Matrices.cholesky(score.covariance(estimate)).orElseThrow(ConfidenceRegion::unidentified),
                        critical / COARSE_STEPS)
                : Matrices.scale(Matrices.identity(2), spacing);
        double[][] outline = RegionOutline.around(estimate.d(), steps, range.coarse(), excess);
        return new ConfidenceRegion(
                IntStream.range(0, 2)
                        .mapToObj(
                                i -> extent(outline[i], range, Math.max(Math.abs(steps[i][0]), Math.abs(steps[i][1]))))
                        .toList(),
                outline);
    }

    private static EstimationException unidentified() {
        return new EstimationException("the orders cannot be told apart from the dynamics of the errors");
    }

    /** The region around the estimate, and then the other pieces of the set in which a candidate lies. */
    static List<ConfidenceRegion> all(
            Point estimate, List<Point> candidates, Score score, ScoreZeros range, double level) {
        var pieces = new ArrayList<>(List.of(around(estimate, score, range, level)));
        double critical = Tails.chiSquaredQuantile(level, estimate.d().length);
        for (Point candidate : candidates) {
            if (score.statistic(candidate) < critical
                    && pieces.stream().noneMatch(piece -> piece.spans(candidate.d()))) {
                pieces.add(around(candidate, score, range, level));
            }
        }
        return List.copyOf(pieces);
    }

    private boolean spans(double[] d) {
        return IntStream.range(0, d.length).allMatch(i -> bands.get(i).lower <= d[i] && d[i] <= bands.get(i).upper);
    }

    /** The first order that is rejected on the way from the estimate to a limit, or else the limit. */
    private static double edge(Score score, double estimate, double limit, double critical) {
        double inner = estimate;
        while (inner != limit) {
            double outer = Math.abs(limit - inner) <= SPACING ? limit : inner + Math.copySign(SPACING, limit - inner);
            if (Math.sqrt(score.statistic(score.at(outer))) > critical) {
                var crossings = ScalarSearch.crossings(
                        d -> Math.sqrt(score.statistic(score.at(d))) - critical,
                        new double[] {Math.min(inner, outer), Math.max(inner, outer)});
                return crossings.isEmpty() ? inner : crossings.get(0).x();
            }
            inner = outer;
        }
        return limit;
    }

    private static Band extent(double[] side, ScoreZeros range, double spacing) {
        var extremes = Arrays.stream(side).summaryStatistics();
        boolean below = extremes.getMin() - spacing < range.from();
        boolean above = extremes.getMax() + spacing > range.to();
        return new Band(below ? range.from() : extremes.getMin(), above ? range.to() : extremes.getMax(), below, above);
    }

    static void requireLevel(double level) {
        if (!(level >= 0.5 && level < 1)) {
            throw new IllegalArgumentException("the level must be at least 0.5 and below 1, but is " + level);
        }
    }
}
