package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongToDoubleFunction;
import org.fracstudy.EstimationException;
import org.fracstudy.method.calibration.CalibratedTest;
import org.fracstudy.method.calibration.Calibration;
import org.fracstudy.method.calibration.ScoreBootstrap;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/**
 * The likelihood-ratio test of an estimated FCVAR against a larger one on the same series: of restrictions, lags,
 * deterministic terms, regressors or the rank. Immutable.
 */
public final class NestedTest {
    /**
     * Up to this many rows a calibration repeats both searches. Beyond it, large-sample forms of the bootstrap hold.
     */
    private static final int SHORT = 100;

    /** A hypothesis that fewer rows than this bear on cannot be tested by changing the signs of their residuals. */
    private static final double FEWEST_ROWS = 5;

    /** Rough counts of the multiplications in a replicate of each kind. */
    private static final double SEARCH_WORK = 1e7;

    private static final double APPROXIMATE_WORK = 1e6;

    private final FcvarEstimate small;
    private final FcvarEstimate large;
    private final double statistic;

    private NestedTest(FcvarEstimate small, FcvarEstimate large) {
        this.small = small;
        this.large = large;
        LikelihoodRatio.requireFewerParameters(small.fit(), large.fit());
        statistic = LikelihoodRatio.trace(small.fit(), large.fit());
    }

    /**
     * Tests the first estimate against the second. {@link Fcvar#whyNotNestedIn} tells whether their models are nested.
     *
     * @throws EstimationException if the first has no fewer parameters, or the higher likelihood
     */
    public static NestedTest of(FcvarEstimate restricted, FcvarEstimate unrestricted) {
        return new NestedTest(restricted, unrestricted);
    }

    /** 2(ℓ₁ − ℓ₀). */
    public double statistic() {
        return statistic;
    }

    /** How many more free parameters the larger model has. */
    public int degreesOfFreedom() {
        return large.fit().freeParameters() - small.fit().freeParameters();
    }

    /** The p-value from χ²; nothing if the ranks differ, since χ² need not hold then. */
    public OptionalDouble pValue() {
        return ranksDiffer()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Tails.chiSquared(statistic, degreesOfFreedom()));
    }

    private boolean ranksDiffer() {
        return small.model().rank() != large.model().rank();
    }

    /**
     * The p-value from a wild bootstrap under the smaller model. In a short sample each replicate repeats both
     * searches. In a long one most replicates only change the signs of the scores, or for a rank with b ≥ ½ rebuild the
     * common trends.
     */
    public CalibratedTest calibrate(Calibration calibration) {
        LongToDoubleFunction approximate =
                ranksDiffer() && small.fit().b() >= 0.5 ? new TrendBootstrap(small) : new ScoreBootstrap(scores());
        // Most long samples never need the resampler, which is dear to prepare.
        Map<Boolean, Resampler> prepared = new ConcurrentHashMap<>();
        LongToDoubleFunction exact = seed ->
                replicate(prepared.computeIfAbsent(true, key -> new Resampler(small)), new RandomStream(seed, 0));
        if (small.fit().observations() <= SHORT || (ranksDiffer() && !isTraceTest())) {
            return calibration.forWork(SEARCH_WORK).test(statistic, exact);
        }
        // No replicate has shocks that grow with the relation, so for such data the dear ones would be no truer.
        return concernsBeta() && small.relationDrivesVariance()
                ? calibration.forWork(APPROXIMATE_WORK).test(statistic, approximate)
                : calibration.forWork(APPROXIMATE_WORK).test(statistic, approximate, exact);
    }

    /** Whether the models differ in nothing but that the larger has full rank. */
    private boolean isTraceTest() {
        Fcvar model = small.model();
        return model.equals(model.unrestricted(model.rank()))
                && large.model()
                        .equals(model.unrestricted(small.fit().parameters().variables()))
                && small.sample().regressors().length == large.sample().regressors().length;
    }

    /** The scores, at the smaller model's residuals, of the directions that only the larger model can move in. */
    private double[][] scores() {
        var residuals = new Whitened(small.fit().residuals());
        double[][] inner = residuals.span(small.derivatives());
        double[][] outer = residuals.span(large.derivatives());
        double[][] own = Matrices.complement(Matrices.innerProducts(inner, outer), outer.length);
        if (own.length == 0) {
            throw new EstimationException("the restricted parameters are not identified");
        }
        double[][] directions = Matrices.multiply(own, outer, outer[0].length);
        if (!ranksDiffer()) {
            requireSeveralRows(directions);
        }
        double scale = Math.sqrt((double) degreesOfFreedom() / own.length);
        return Arrays.stream(directions)
                .map(direction -> Matrices.scale(residuals.scores(direction), scale))
                .toArray(double[][]::new);
    }

    private void requireSeveralRows(double[][] directions) {
        double[] leverage = new double[small.fit().observations()];
        for (double[] direction : directions) {
            for (int i = 0; i < direction.length; i++) {
                leverage[i % leverage.length] += direction[i] * direction[i] / directions.length;
            }
        }
        if (1 / Vectors.dot(leverage, leverage) < FEWEST_ROWS) {
            throw new EstimationException("the hypothesis rests on a few rows, whose errors must be taken as normal");
        }
    }

    /** The smaller model's estimate. */
    public FcvarEstimate restricted() {
        return small;
    }

    /** The larger model's estimate. */
    public FcvarEstimate unrestricted() {
        return large;
    }

    /** Whether the hypothesis concerns the cointegrating vectors or their number. */
    public boolean concernsBeta() {
        return ranksDiffer() || small.freeInBeta() < large.freeInBeta();
    }

    /** The statistic in one sample of the wild bootstrap, with both global searches. */
    double replicate(Resampler resampler, RandomStream random) {
        double[][] x = resampler.withRandomSigns(random);
        FcvarSample sample = small.sample().withSeries(x);
        boolean same =
                Arrays.deepEquals(small.sample().regressors(), large.sample().regressors());
        var inner = new Estimation(small.model(), sample);
        var outer = new Estimation(large.model(), same ? sample : large.sample().withSeries(x));
        ProfileSearch.Peak below = inner.choose(inner.maxima(null));
        ProfileSearch.Peak above = outer.choose(outer.maxima(below));
        return LikelihoodRatio.statistic(below.point().value(), above.point().value());
    }
}
