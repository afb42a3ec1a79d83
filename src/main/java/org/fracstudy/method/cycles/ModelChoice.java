package org.fracstudy.method.cycles;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.diagnostics.Portmanteau;

/**
 * Chooses among models of one series in three steps, as Caporale, Cuñado and Gil-Alana (2012) outline: it prefers those
 * whose residuals pass the Box–Pierce and Ljung–Box tests, then those that a likelihood ratio does not reject against
 * the largest model that nests them, and then the lowest information criterion.
 *
 * <p>Models with and without a cycle are never compared by likelihood ratio. The period is not identified when d₂ = 0,
 * so that ratio is not χ².
 */
public final class ModelChoice {
    private final Criterion criterion;
    private final int lags;
    private final double level;

    /** −2 log L plus a penalty for each parameter. */
    public enum Criterion {
        /** Akaike's: a penalty of 2. */
        AIC,
        /** Schwarz's, also called BIC: a penalty of ln T. */
        SIC
    }

    /**
     * One model's marks.
     *
     * @param ratio the test against a larger model; empty if no other nests this one. A ratio below zero, which estimates that are not exact maxima allow, has p = 1
     * @param white whether both portmanteau tests pass
     * @param rejected whether the likelihood ratio rejects it
     */
    public record Candidate(
            RobinsonFit fit,
            TestResult boxPierce,
            TestResult ljungBox,
            Optional<TestResult> ratio,
            double aic,
            double sic,
            boolean white,
            boolean rejected) {}

    private ModelChoice(Criterion criterion, int lags, double level) {
        this.criterion = criterion;
        this.lags = lags;
        this.level = level;
    }

    /** SIC, 12 autocorrelations, and tests at 5%. */
    public static ModelChoice withDefaults() {
        return new ModelChoice(Criterion.SIC, 12, 0.05);
    }

    /** Sets the criterion of the last step. */
    public ModelChoice with(Criterion criterion) {
        return new ModelChoice(criterion, lags, level);
    }

    /** The autocorrelations in each portmanteau test. The order of the errors is taken off its degrees of freedom. */
    public ModelChoice withLags(int lags) {
        return new ModelChoice(criterion, lags, level);
    }

    /** The significance level of all tests. */
    public ModelChoice withLevel(double level) {
        if (!(level >= 0 && level < 1)) {
            throw new IllegalArgumentException("the level must be at least 0 and below 1, but is " + level);
        }
        return new ModelChoice(criterion, lags, level);
    }

    /** Marks each model against the others, in the order given. */
    public List<Candidate> assess(List<RobinsonFit> fits) {
        return fits.stream().map(fit -> assess(fit, fits)).toList();
    }

    /** The preferred candidate. Look at its marks: if all fail a test, so does this one. */
    public Candidate best(List<Candidate> candidates) {
        return candidates.stream()
                .min(Comparator.comparing((Candidate each) -> !each.white)
                        .thenComparing(Candidate::rejected)
                        .thenComparingDouble(each -> criterion == Criterion.AIC ? each.aic : each.sic))
                .orElseThrow(() -> new EstimationException("no model could be estimated"));
    }

    private Candidate assess(RobinsonFit fit, List<RobinsonFit> all) {
        double[] e = fit.residuals();
        var boxPierce = Portmanteau.boxPierce(lags)
                .withFittedParameters(fit.errors().order())
                .test(e);
        var ljungBox = Portmanteau.ljungBox(lags)
                .withFittedParameters(fit.errors().order())
                .test(e);
        double deviance = -2 * fit.logLikelihood();
        Optional<TestResult> ratio = all.stream()
                .filter(other -> nests(other, fit))
                .max(Comparator.comparingInt(RobinsonFit::parameters))
                .map(larger -> TestResult.chiSquared(
                        deviance + 2 * larger.logLikelihood(), larger.parameters() - fit.parameters()));
        return new Candidate(
                fit,
                boxPierce,
                ljungBox,
                ratio,
                deviance + 2 * fit.parameters(),
                fit.sic(),
                !boxPierce.rejects(level) && !ljungBox.rejects(level),
                ratio.filter(test -> test.rejects(level)).isPresent());
    }

    private static boolean nests(RobinsonFit larger, RobinsonFit smaller) {
        return larger.parameters() > smaller.parameters()
                && larger.poles().cyclical() == smaller.poles().cyclical()
                && larger.errors().nests(smaller.errors())
                && larger.trend().nests(smaller.trend());
    }
}
