package org.fracstudy.method.fcvar;

import java.util.Arrays;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.Scheme;
import org.fracstudy.inference.ScoreSigns;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.inference.Withheld;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Lazy;

/**
 * The likelihood-ratio test of an estimated FCVAR against a larger one on the same series: of restrictions, lags,
 * deterministic terms, regressors or the rank. Immutable.
 */
public final class NestedTest implements DetailedTest {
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
    private final TestResult published;
    private final Lazy<double[][]> directions = Lazy.of(this::ownDirections);

    private NestedTest(FcvarEstimate small, FcvarEstimate large) {
        this.small = small;
        this.large = large;
        LikelihoodRatio.requireFewerParameters(small.fit(), large.fit());
        published = ranksDiffer()
                ? TestResult.of(LikelihoodRatio.trace(small.fit(), large.fit()), Tail.UPPER)
                : LikelihoodRatio.of(small.fit(), large.fit());
    }

    /**
     * Tests the first estimate against the second. {@link Fcvar#whyNotNestedIn} tells whether their models are nested.
     *
     * @throws EstimationException if the first has no fewer parameters, or the higher likelihood
     */
    public static NestedTest of(FcvarEstimate restricted, FcvarEstimate unrestricted) {
        return new NestedTest(restricted, unrestricted);
    }

    /** 2(ℓ₁ − ℓ₀) against χ². It has no p-value if the ranks differ, since χ² need not hold then. */
    @Override
    public TestResult test() {
        return published;
    }

    /** How many more free parameters the larger model has. */
    private int degreesOfFreedom() {
        return large.fit().freeParameters() - small.fit().freeParameters();
    }

    private boolean ranksDiffer() {
        return small.model().rank() != large.model().rank();
    }

    /**
     * The p-value from a wild bootstrap under the smaller model. In a short sample each replicate repeats both
     * searches. In a long one most replicates only change the signs of the scores, or for a rank with b ≥ ½ rebuild the
     * common trends.
     */
    public TestResult calibrate(Bootstrap bootstrap) {
        if (!ranksDiffer() && rowsThatDecide() < FEWEST_ROWS) {
            return published.withheld(Withheld.FEW_ROWS_DECIDE);
        }
        if (!hasLargeSampleForm()) {
            return bootstrap.forWork(SEARCH_WORK).test(published, bothSearches());
        }
        Bootstrap quick = bootstrap.forWork(APPROXIMATE_WORK);
        // No replicate has shocks that grow with the relation, so for such data the dear ones would be no truer.
        return concernsBeta() && small.relationDrivesVariance()
                ? quick.test(published, largeSampleForm())
                : quick.testAtTrueScale(published, largeSampleForm(), bothSearches());
    }

    private boolean hasLargeSampleForm() {
        return small.fit().observations() > SHORT && (!ranksDiffer() || isTraceTest());
    }

    /** The statistic's limit is a functional of the common trends if they are not stationary, and else a sum of scores. */
    private Scheme<double[]> largeSampleForm() {
        return ranksDiffer() && small.fit().b() >= 0.5 ? new CommonTrendScheme(small) : new ScoreSigns(scores());
    }

    /** Whether the models differ in nothing but that the larger has full rank. */
    private boolean isTraceTest() {
        Fcvar model = small.model();
        return model.equals(model.unrestricted(model.rank()))
                && large.model()
                        .equals(model.unrestricted(small.fit().parameters().variables()))
                && small.sample().regressors().length == large.sample().regressors().length;
    }

    /** The directions, in the smaller model's whitened residuals, that only the larger model can move them in. */
    private double[][] ownDirections() {
        var residuals = new WhitenedResiduals(small.fit().residuals());
        double[][] inner = residuals.span(small.derivatives());
        double[][] outer = residuals.span(large.derivatives());
        double[][] own = Matrices.complement(Matrices.innerProducts(inner, outer), outer.length);
        if (own.length == 0) {
            throw new EstimationException("the restricted parameters are not identified");
        }
        return Matrices.multiply(own, outer, outer[0].length);
    }

    private double[][] scores() {
        var residuals = new WhitenedResiduals(small.fit().residuals());
        double[][] own = directions.get();
        double scale = Math.sqrt((double) degreesOfFreedom() / own.length);
        return Arrays.stream(own)
                .map(direction -> Matrices.scale(residuals.scores(direction), scale))
                .toArray(double[][]::new);
    }

    /** How many rows of equal weight would spread the evidence as widely as it is spread. */
    private double rowsThatDecide() {
        double[][] own = directions.get();
        double[] leverage = new double[small.fit().observations()];
        for (double[] direction : own) {
            for (int i = 0; i < direction.length; i++) {
                leverage[i % leverage.length] += direction[i] * direction[i] / own.length;
            }
        }
        return 1 / Vectors.dot(leverage, leverage);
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

    /** The wild bootstrap of the smaller model, in which each replicate repeats both global searches. */
    Scheme<double[]> bothSearches() {
        // Most long samples never draw from it, and it is dear to prepare.
        Lazy<Scheme<double[][]>> samples = Lazy.of(() -> new Resampler(small).withRandomSigns());
        return random -> new double[] {statisticIn(samples.get().draw(random))};
    }

    private double statisticIn(double[][] x) {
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
