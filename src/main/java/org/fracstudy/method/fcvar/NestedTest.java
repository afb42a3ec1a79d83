package org.fracstudy.method.fcvar;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.PValue;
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

    /** The weakest level that a table marks. */
    private static final double WEAKEST_LEVEL = 0.1;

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
     * common trends. Highs and lows have a bootstrap of their own.
     */
    public TestResult calibrate(Bootstrap bootstrap) {
        return calibrate(bootstrap, (key, work) -> work.get());
    }

    /** Keeps what a bootstrap has found, by a key that holds the hypothesis and the data. */
    public interface Memory {
        TestResult once(Object key, Supplier<TestResult> work);
    }

    /** The same, where other tests with this bootstrap may come down to the same hypothesis on the same data. */
    public TestResult calibrate(Bootstrap bootstrap, Memory memory) {
        return memory.once(
                List.of(
                        small.model(),
                        large.model(),
                        contents(small.sample().series()),
                        contents(small.sample().regressors()),
                        contents(large.sample().regressors())),
                () -> calibrateAnew(bootstrap, memory));
    }

    private static List<DoubleBuffer> contents(double[][] columns) {
        return Arrays.stream(columns).map(DoubleBuffer::wrap).toList();
    }

    private TestResult calibrateAnew(Bootstrap bootstrap, Memory memory) {
        if (inHighsAndLows()) {
            return published.calibratedBy(byParts(small.sample().highsAndLows().orElseThrow(), bootstrap, memory));
        }
        if (!small.converged() || !large.converged()) {
            return published.withheld(Withheld.NO_MAXIMUM);
        }
        if (missesTerms()) {
            return withNeededTerms()
                    .map(test -> published.calibratedBy(test.calibrate(bootstrap, memory)))
                    .orElseGet(() -> published.withheld(Withheld.TERMS_MISSING));
        }
        if (!ranksDiffer() && rowsThatDecide() < FEWEST_ROWS) {
            return published.withheld(Withheld.FEW_ROWS_DECIDE);
        }
        TestResult wild = hasLargeSampleForm()
                ? bootstrap.forWork(APPROXIMATE_WORK).testAtTrueScale(published, largeSampleForm(), bothSearches())
                : bootstrap.forWork(SEARCH_WORK).test(published, bothSearches());
        return wild.rejects(WEAKEST_LEVEL) && !wildBootstrapHolds()
                ? published.withheld(Withheld.RELATION_IS_VOLATILITY)
                : wild;
    }

    /**
     * Whether the hypothesis is not about the deterministic terms, and those of the smaller model do not fit the data, or
     * would let the unit of a price decide.
     */
    public boolean missesTerms() {
        return small.model().deterministics() == large.model().deterministics()
                && !termsToTestWith().equals(Optional.of(small.model()));
    }

    /** Not for a rank: the fit with a level and full rank often ends on a bound, where a rejection means little. */
    private Optional<Fcvar> termsToTestWith() {
        return small.neededTerms()
                .map(needed -> needed.dependsOnOrigin() && !ranksDiffer()
                        ? needed.withLevel(small.fit().parameters().variables(), false)
                                .orElse(needed)
                        : needed);
    }

    /** The same hypothesis with the terms that the data need. A level parameter needs no initial values. */
    private Optional<NestedTest> withNeededTerms() {
        int p = small.fit().parameters().variables();
        return termsToTestWith()
                .flatMap(inner -> large.model()
                        .withLevel(p, inner.deterministics().hasUnrestrictedConstant())
                        .map(outer -> of(
                                inner.withInitialValues(0).fit(small.sample()),
                                outer.withInitialValues(0).fit(large.sample()))));
    }

    /** Whether the series are highs and lows, and the hypothesis is the rank, the β or the d that such series truly have. */
    public boolean inHighsAndLows() {
        return small.model().rank() == small.fit().parameters().variables() - 1
                && (ranksDiffer() || imposesGaps() || imposesUnitRoot())
                && small.sample().highsAndLows().isPresent();
    }

    private boolean imposesUnitRoot() {
        return small.model().space().hasUnitRoot() && !large.model().space().hasUnitRoot();
    }

    /**
     * Where the shocks grow with a relation, it rejects true hypotheses on β and the rank far too often. Of highs and lows,
     * a lower rank and another β are false, so that no rejection is wrong.
     */
    private boolean wildBootstrapHolds() {
        boolean plainlyFalse = small.sample().highsAndLows().isPresent()
                && (ranksDiffer() || small.fit().parameters().variables() == 2);
        return plainlyFalse || !(concernsBeta() && small.relationDrivesVariance());
    }

    /** Whether the hypothesis makes the weights of each relation sum to zero. */
    private boolean imposesGaps() {
        return concernsBeta()
                && Arrays.stream(relations())
                        .allMatch(weights -> Math.abs(Vectors.sum(weights)) < 1e-9 * Vectors.norm(weights));
    }

    private double[][] relations() {
        return Matrices.transpose(small.fit().parameters().beta(), small.model().rank());
    }

    /** The rank, β, d = 1 and any other restrictions are tested apart, and joined by Bonferroni's inequality. */
    private TestResult byParts(HighsAndLows prices, Bootstrap bootstrap, Memory memory) {
        var parts = new ArrayList<TestResult>();
        Fcvar between = large.model();
        if (ranksDiffer()) {
            parts.add(prices.testCommonTrend(bootstrap, memory));
            between = between.unrestricted(small.model().rank());
        }
        if (imposesGaps()) {
            TestResult range = prices.testRangeIsRelation(bootstrap, memory);
            // If the hypothesis also makes the price a walk, no rejection is wrong for a price that is none.
            boolean unfounded =
                    range.rejects(0.05) && !imposesUnitRoot() && !ranksDiffer() && !prices.mayBeWalk(bootstrap, memory);
            parts.add(unfounded ? range.withheld(Withheld.PRICE_IS_NO_WALK) : range);
            between = between.withBeta(relations());
        }
        if (imposesUnitRoot()) {
            parts.add(prices.testUnitRoot(bootstrap, memory));
            between = between.with(between.orders().withD(1));
        }
        if (between.freeParameters(large.sample()) > small.fit().freeParameters()) {
            parts.add(of(small, between.fit(large.sample())).calibrate(bootstrap, memory));
        }
        return parts.stream()
                .filter(part -> part.decisive().isEmpty())
                .findFirst()
                .orElseGet(() -> published.calibrated(PValue.joint(parts.stream()
                        .map(part -> part.decisive().orElseThrow())
                        .toList())));
    }

    /** The restriction that fails: d = 1, or else the weights of the relation. */
    public record Culprit(boolean isUnitRoot) {}

    /** In highs and lows under both restrictions, the one that its own test rejects at 5%, unless both or neither are. */
    public Optional<Culprit> onlyRejected(Bootstrap bootstrap, Memory memory) {
        if (!inHighsAndLows() || !imposesGaps() || !imposesUnitRoot()) {
            return Optional.empty();
        }
        HighsAndLows prices = small.sample().highsAndLows().orElseThrow();
        boolean weights = prices.testRangeIsRelation(bootstrap, memory).rejects(0.05);
        return (weights
                        ? prices.mayBeWalk(bootstrap, memory)
                        : prices.testUnitRoot(bootstrap, memory).rejects(0.05))
                ? Optional.of(new Culprit(!weights))
                : Optional.empty();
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
    private boolean concernsBeta() {
        return ranksDiffer() || small.freeInBeta() < large.freeInBeta();
    }

    /** The wild bootstrap of the smaller model, in which each replicate repeats both global searches. */
    Scheme<double[]> bothSearches() {
        // Most long samples never draw from it, and it is dear to prepare.
        Lazy<Scheme<double[][]>> samples = Lazy.of(() -> new Resampler(small).withRandomSigns());
        return random -> new double[] {statisticIn(samples.get().draw(random))};
    }

    /** The statistic in a {@link Replicate} of the smaller model. */
    double statisticIn(double[][] x) {
        var known = new Replicate(
                small.fit().parameters(), small.model().deterministics().hasLevel(), large.model());
        FcvarSample sample = small.sample().withReplicate(x, known);
        boolean same =
                Arrays.deepEquals(small.sample().regressors(), large.sample().regressors());
        var inner = new Estimation(small.model(), sample);
        var outer = new Estimation(large.model(), same ? sample : large.sample().withReplicate(x, known));
        ProfileSearch.Peak below = inner.choose(inner.maxima(null));
        ProfileSearch.Peak above = outer.choose(outer.maxima(below));
        return LikelihoodRatio.statistic(below.point().value(), above.point().value());
    }
}
