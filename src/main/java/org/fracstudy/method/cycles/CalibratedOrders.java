package org.fracstudy.method.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.PValue;
import org.fracstudy.inference.Replicates;
import org.fracstudy.method.cycles.ConfidenceRegion.Band;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Cache;
import org.fracstudy.work.Steps;

/**
 * Robinson's test with one pole, referred to a wild bootstrap of the model fitted at the order under test. The signed
 * root is biased downwards in short samples, so each tail has its own limit. A confidence set inverts the test: the
 * limits are simulated at multiples of ¼, and interpolated between them, as in the grid bootstrap of Hansen (1999). One thread at a time may use it.
 */
public final class CalibratedOrders {
    private static final double SPACING = 0.25;

    /** The level of the limits whose midpoint a two-sided test measures from. */
    private static final double USUAL = 0.95;

    /** A root this many times the limits at the estimate is rejected without a simulation of its own. */
    private static final double FAR = 3;

    /**
     * The score is zero at a trough or a minor peak of the likelihood too. A piece that trails by this much in −2ℓ is
     * left out: the true order does not, even if changing variance makes the ratio several times too large.
     */
    private static final double HOPELESS = 40;

    /** A 5% test that must reject throughout a 95% set of orders rejects far too seldom. This wide a set holds it to its level. */
    private static final double LIKELY = 0.5;

    private static final int POINTS_OF_A_PIECE = 9;

    /** The share of the progress line for the replicates at one order, of which a cell has about a dozen. */
    private static final double OF_AN_ORDER = 0.1;

    private final Score score;
    private final ScoreZeros range;
    private final double estimate;
    private final Bootstrap bootstrap;
    private final Cache<Double, Replicates> replicates = new Cache<>();

    /** The signed roots between which an order is accepted. */
    private record Limits(double lower, double upper) {}

    CalibratedOrders(Score score, ScoreZeros range, double estimate, Bootstrap bootstrap) {
        this.score = score;
        this.range = range;
        this.estimate = estimate;
        // One set takes the replicates of a dozen orders.
        this.bootstrap = bootstrap.forWork(Math.max(2e5, 8000.0 * score.length()));
    }

    /** The two-sided test of an order. It draws more replicates where it is marginal, so it can differ from the 95% set at its edge. */
    public PValue test(double d) {
        Limits limits = simulate(d, USUAL);
        double centre = (limits.lower + limits.upper) / 2;
        double distance = Math.abs(score.signedRoot(score.at(d)) - centre);
        return Steps.part(OF_AN_ORDER, () -> replicates(d).pValue(distance, root -> Math.abs(root[0] - centre)));
    }

    /**
     * The pieces of the set of orders that are not rejected, in rising order, for a level such as 0.95. A piece that
     * fits far worse than the estimate is left out.
     *
     * @throws EstimationException if every order in the range is rejected
     */
    public List<Band> confidenceSet(double level) {
        ConfidenceRegion.requireLevel(level);
        var inversion = new Inversion(level);
        var ends = new TreeSet<>(List.of(range.from(), range.to()));
        // The two limits are sought apart, since a piece can be narrower than the grid.
        ScalarSearch.crossings(d -> inversion.excess(d, Limits::lower), range.line(score))
                .forEach(each -> ends.add(each.x()));
        ScalarSearch.crossings(d -> inversion.excess(d, Limits::upper), range.line(score))
                .forEach(each -> ends.add(each.x()));
        var pieces = new ArrayList<Band>();
        double lower = ends.first();
        for (double upper : ends.tailSet(lower, false)) {
            double middle = (lower + upper) / 2;
            if (inversion.excess(middle, Limits::lower) >= 0 && inversion.excess(middle, Limits::upper) <= 0) {
                pieces.add(new Band(lower, upper, lower == range.from(), upper == range.to()));
            }
            lower = upper;
        }
        if (pieces.isEmpty()) {
            throw new EstimationException("the calibrated test rejects every order in the range searched");
        }
        double least = Math.min(
                score.at(estimate).variance(),
                pieces.stream().mapToDouble(this::leastVariance).min().orElseThrow());
        List<Band> credible = pieces.stream()
                .filter(piece -> score.length() * FastMath.log(leastVariance(piece) / least) < HOPELESS)
                .toList();
        return credible.isEmpty() ? List.copyOf(pieces) : credible;
    }

    /** The estimate, and a grid over the orders of the 50% set. */
    public double[] likely() {
        return DoubleStream.concat(
                        DoubleStream.of(estimate),
                        confidenceSet(LIKELY).stream()
                                .flatMapToDouble(piece ->
                                        Arrays.stream(Vectors.grid(piece.lower(), piece.upper(), POINTS_OF_A_PIECE))))
                .toArray();
    }

    private double leastVariance(Band piece) {
        return Arrays.stream(Vectors.grid(piece.lower(), piece.upper(), POINTS_OF_A_PIECE))
                .map(d -> score.at(d).variance())
                .min()
                .orElseThrow();
    }

    private Limits simulate(double d, double level) {
        Replicates roots = replicates(d);
        double inside = (1 + level) / 2;
        return Steps.part(
                OF_AN_ORDER,
                () -> new Limits(-roots.quantile(inside, root -> -root[0]), roots.quantile(inside, root -> root[0])));
    }

    /** The draws at one order, each made once. */
    private Replicates replicates(double d) {
        return replicates.get(
                d, () -> bootstrap.replicates(score.replicates(score.at(d)).statistic(score::signedRoot)));
    }

    /** The statistic and its limits along the range, at one level. */
    private final class Inversion {
        private final double level;
        private final Cache<Integer, Limits> nodes = new Cache<>();
        private final Cache<Double, Double> roots = new Cache<>();
        private final double far;

        Inversion(double level) {
            this.level = level;
            Limits near = node((int) Math.round(estimate / SPACING));
            far = FAR * Math.max(Tails.normalQuantile((1 + level) / 2), Math.max(-near.lower, near.upper));
        }

        /** The signed root less one of its limits. */
        double excess(double d, ToDoubleFunction<Limits> limit) {
            double root = roots.get(d, () -> score.signedRoot(score.at(d)));
            if (!(Math.abs(root) < far)) {
                return root;
            }
            int below = (int) Math.floor(d / SPACING);
            double share = d / SPACING - below;
            double first = limit.applyAsDouble(node(below));
            return root - (share == 0 ? first : first + share * (limit.applyAsDouble(node(below + 1)) - first));
        }

        private Limits node(int index) {
            return nodes.getWithoutWaiting(index, () -> simulate(index * SPACING, level));
        }
    }
}
