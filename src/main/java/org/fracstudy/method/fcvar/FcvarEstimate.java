package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Scheme;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Lazy;
import org.jspecify.annotations.Nullable;

/** An estimated FCVAR, with what should be known before its {@link #fit} is trusted. Immutable. */
public final class FcvarEstimate {
    /** A maximum this near in log-likelihood lies within the 95% confidence region of (d, b). */
    private static final double RIVAL = 3;

    /** The limits of the audit's designs in which intervals held their coverage. */
    private static final double LOOSEST_B = 0.3;

    private static final int FEWEST_ROWS = 100;

    /** The t ratio of a mean step at 1%. At 5%, walks that seem to drift would take half of the rank test's rejections. */
    private static final double DRIFT = 2.58;

    /** Highs and lows give about 0.5, and GARCH errors that ignore the relation seldom 0.2. */
    private static final double VOLATILITY_LINK = 0.25;

    private final FcvarFit fit;
    private final Estimation estimation;
    private final Coordinates point;
    private final boolean converged;
    private final Lazy<Optional<Fcvar>> neededTerms = Lazy.of(this::testTerms);
    private volatile @Nullable Sandwich sandwich;
    private volatile double @Nullable [][][] derivatives;

    FcvarEstimate(FcvarFit fit, Estimation estimation, Coordinates point, boolean converged) {
        this.point = point;
        this.fit = fit;
        this.estimation = estimation;
        this.converged = converged;
    }

    /** The parameters, the likelihood and the residuals. */
    public FcvarFit fit() {
        return fit;
    }

    /** False if a climb near the top reached its limit of steps, so that a higher likelihood may exist. */
    public boolean converged() {
        return converged;
    }

    /**
     * Whether the likelihood takes the jump from zero to the first observation for data, and that jump is far larger
     * than the series' usual changes. It then distorts every estimate. Initial values, a level parameter or the
     * subtraction of the first row prevent it.
     */
    public boolean startsWithJump() {
        return estimation.startsWithJump();
    }

    /**
     * Whether the model lacks a level parameter or a drift that the data need, by likelihood ratios. The orders and the relations then
     * make up for it, so that no interval of this model holds.
     */
    public boolean missesTerms() {
        return !neededTerms().equals(Optional.of(model()));
    }

    /** The model with the deterministic terms that the data need; nothing if its restrictions allow no other terms. */
    Optional<Fcvar> neededTerms() {
        return neededTerms.get();
    }

    private Optional<Fcvar> testTerms() {
        int p = fit.parameters().variables();
        Optional<Fcvar> level = model().withLevel(p, false);
        if (level.isEmpty()) {
            return startsWithJump() ? level : Optional.of(model());
        }
        double withLevel = model().deterministics().hasLevel() ? fit.logLikelihood() : logLikelihood(level.get());
        DoublePredicate needed = gain -> Tails.chiSquared(2 * Math.max(0, gain), p) < 0.05;
        if (!model().deterministics().hasUnrestrictedConstant()
                && seemsToDrift()
                && needed.test(logLikelihood(model().withLevel(p, true).orElseThrow()) - withLevel)) {
            return model().withLevel(p, true);
        }
        return startsWithJump() || needed.test(withLevel - fit.logLikelihood()) ? level : Optional.of(model());
    }

    /** Whether some series has gone further than a walk with its steps would. It spares most samples a fit. */
    private boolean seemsToDrift() {
        return Arrays.stream(sample().series())
                .map(Vectors::difference)
                .anyMatch(steps -> Math.abs(Vectors.sum(steps)) > DRIFT * Vectors.norm(Vectors.demean(steps)));
    }

    private double logLikelihood(Fcvar other) {
        return other.fit(sample()).fit().logLikelihood();
    }

    /** Whether a shift of a series would move the estimates. Only in the VECM does a constant take up all of a shift.
     */
    public boolean dependsOnOrigin() {
        return estimation.model().dependsOnOrigin();
    }

    /**
     * Whether a change in the unit of one series would change the fit, as it does when a restriction links two series.
     */
    public boolean dependsOnUnits() {
        return estimation.model().linksSeries(fit.parameters().variables());
    }

    /** Whether the unrestricted constant and the filtered restricted constant, or level, can hardly be told apart. */
    public boolean constantsCollinear() {
        return estimation.constantsCollinear(fit.d(), fit.b());
    }

    /** The covariance matrix of the estimates; nothing where {@link FcvarFit#whyNoStandardErrors} gives a reason. */
    public Optional<FcvarCovariance> covariance(FcvarCovariance.Kind kind) {
        if (fit.standardErrors().isEmpty()) {
            return Optional.empty();
        }
        Sandwich known = sandwich;
        if (known == null) {
            FcvarSample.Filtered data = estimation.data();
            known = new Sandwich(
                    point,
                    data,
                    new WhitenedResiduals(fit.residuals()),
                    fit.activeBounds().isEmpty() ? derivatives() : point.derivatives(data.direct()));
            sandwich = known;
        }
        return known.covariance(kind);
    }

    /** Whether the likelihood has fewer than 100 rows, which is too few for large-sample intervals. */
    public boolean hasFewRows() {
        return fit.observations() < FEWEST_ROWS;
    }

    /**
     * Whether (d, b) is on a bound, has a close rival, or has a loose b. The scale of α and Γ turns on b, so no estimate ±
     * 1.96 standard errors then keeps its coverage.
     */
    public boolean hasWeakOrders() {
        return !fit.activeBounds().isEmpty()
                || fit.otherMaxima().stream().anyMatch(other -> other.logLikelihood() > fit.logLikelihood() - RIVAL)
                || loosenessOfB() > LOOSEST_B;
    }

    /**
     * Whether the series are highs and lows, and of an interval for d and the test of the price only one rules out d = 1. The
     * model's d has then moved to suit the range, and the other parameters with it.
     */
    public boolean disputesUnitRoot(double standardError, Bootstrap bootstrap, NestedTest.Memory memory) {
        boolean rulesOut = Math.abs(fit.d() - 1) > Tails.normalQuantile(0.975) * standardError;
        return sample().highsAndLows()
                .filter(prices -> prices.testUnitRoot(bootstrap, memory).rejects(0.05) != rulesOut)
                .isPresent();
    }

    /** The standard error of b as a share of b; zero if b is not estimated. */
    public double loosenessOfB() {
        return covariance(FcvarCovariance.Kind.JOINT)
                .map(matrix -> matrix.standardError("b") / fit.b())
                .filter(Double::isFinite)
                .orElse(0.0);
    }

    /**
     * The estimate in samples built from this one, with the residuals drawn in blocks. Random signs would leave Ω as it is
     * (Brüggemann, Jentsch and Trenkler 2016). Each replicate repeats the global search.
     */
    public Scheme<FcvarEstimate> replicates() {
        return new Resampler(this).inBlocks().map(x -> model().fit(sample().withSeries(x)));
    }

    /**
     * Whether the size of the shocks moves with the level of a relation, as it does with the range of a price. The
     * relation is then a volatility, which a linear model only approximates, and inference on β is biased.
     */
    public boolean relationDrivesVariance() {
        int n = fit.observations();
        double[][] whitened = Matrices.transpose(new WhitenedResiduals(fit.residuals()).residuals(), n);
        double[] sizes = Vectors.demean(
                Arrays.stream(whitened).skip(1).mapToDouble(Vectors::norm).toArray());
        double limit = Math.max(VOLATILITY_LINK, 3 / Math.sqrt(n));
        return Arrays.stream(relations())
                .map(relation -> Vectors.demean(Arrays.copyOfRange(relation, relation.length - n, relation.length - 1)))
                .anyMatch(before ->
                        Math.abs(Vectors.dot(before, sizes)) > limit * Vectors.norm(before) * Vectors.norm(sizes));
    }

    /** The effect {@code [m][i]} of each of the sample's regressors on each series. */
    public double[][] regressorEffects() {
        DesignColumns layout = point.layout();
        return Matrices.transpose(
                SeriesArrays.slice(point.at().shortRun(), layout.constants(), layout.unfiltered()),
                layout.regressors());
    }

    /** Each relation β′(Xₜ − μ) + ρ over the whole sample, initial values included. */
    public double[][] relations() {
        FcvarParameters model = fit.parameters();
        double[][] x = estimation.sample().series();
        double[][] beta = Matrices.transpose(model.beta(), model.rank());
        double[][] relations = Matrices.multiply(beta, x, x[0].length);
        Arrays.setAll(relations, j -> Vectors.minus(relations[j], Vectors.dot(beta[j], model.mu()) - model.rho()[j]));
        return relations;
    }

    /**
     * The estimated process, for as many rows as the given values of the regressors have. Without regressors, pass
     * none.
     */
    public FcvarProcess process(double[]... regressors) {
        Arguments.require(
                regressors.length == point.layout().regressors(), "the process needs the values of each regressor");
        int p = fit.parameters().variables();
        return regressors.length == 0
                ? FcvarProcess.of(fit.parameters())
                : new FcvarProcess(
                        fit.parameters(),
                        Matrices.multiply(Matrices.transpose(regressorEffects(), p), regressors, regressors[0].length));
    }

    Fcvar model() {
        return estimation.model();
    }

    FcvarSample sample() {
        return estimation.sample();
    }

    /** The derivative {@code [parameter][i][t]} of the residuals in each free parameter. */
    double[][][] derivatives() {
        double[][][] known = derivatives;
        if (known == null) {
            known = estimation.derivatives(point);
            derivatives = known;
        }
        return known;
    }

    /** Whether the restrictions and the normalisation leave any weight of a series in a relation to the data. */
    public boolean estimatesBeta() {
        return freeInBeta() > 0;
    }

    /** The free parameters of β, without those of ρ alone. */
    int freeInBeta() {
        int p = fit.parameters().variables();
        return Matrices.span(Arrays.stream(point.betaDirections())
                        .map(direction -> Matrices.flatten(SeriesArrays.slice(
                                Matrices.split(direction, fit.parameters().rank()), 0, p)))
                        .filter(direction -> Vectors.norm(direction) > 1e-9)
                        .toArray(double[][]::new))
                .length;
    }

    /** The fit, for callers who would not look at {@link #converged}. */
    FcvarFit convergedFit() {
        if (!converged) {
            throw new EstimationException("the search of the likelihood was still rising at its limit of steps");
        }
        return fit;
    }
}
