package org.fracstudy.method.persistence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fracstudy.inference.Sieve;
import org.fracstudy.method.arfima.Arfima;
import org.fracstudy.method.arfima.ArfimaData;
import org.fracstudy.method.arfima.ArfimaLikelihood;
import org.fracstudy.method.arfima.ArfimaProfile;
import org.fracstudy.method.arfima.ArfimaSearch;
import org.fracstudy.method.arfima.ArfimaState;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The ARFIMA models of one series around a linear trend, with any seasons that it shows.
 *
 * @param waves the regressors of the seasons
 * @param seasonalRoot Φ of the factor 1 − ΦLˢ, or zero
 */
record MemoryModels(
        double[] x, @Nullable Seasons seasons, double[][] waves, double seasonalRoot, ArfimaProfile profile) {
    /** An MA root near 1 undoes a difference, so with no limit white noise could have d = 1. */
    static final double MA_ROOT = 0.85;

    /** From here on, a seasonal AR factor can hardly be told from a seasonal difference. */
    static final double SEASONAL_ROOT = 0.85;

    /** An AR root nearer to 1 than this is read as memory, unless one of the {@link Rivals} shows otherwise. */
    static final double AR_ROOT = 0.95;

    /**
     * The cost of a coefficient in log-likelihood. Akaike’s 1 lets a needless one widen most intervals, and Schwarz’s
     * misses real ones.
     */
    private static final double PENALTY = 2;

    /** The variance ratio from which weighing the rows pays for the noise in the weights. */
    private static final double UNSTEADY = 2;

    /** Two coefficients give a cycle, or a slow decay beneath noise. More would imitate any memory. */
    static final int MOST_TERMS = 2;

    /** A week of trading days, or a year of quarters and one lag more. */
    static final int LONGEST_AUTOREGRESSION = 5;

    /** The seasonal factor and the other parameters are estimated in turn, so many times. */
    private static final int ROUNDS = 2;

    static MemoryModels of(double[] x, List<Seasons> candidates) {
        double[][] none = new double[0][];
        ArfimaProfile profile = profile(x, none, 1, 0);
        Seasons seasons =
                Seasons.shownIn(profile.state().residuals(), candidates).orElse(null);
        if (seasons == null) {
            return new MemoryModels(x, null, none, 0, withLongAutoregression(profile));
        }
        double[][] waves = seasons.columns();
        profile = profile(x, waves, seasons.lag(), 0);
        double root = 0;
        for (int round = 0; round < ROUNDS; round++) {
            ArfimaState state = profile.state();
            double[] errors = new CosineLikelihood(state.data(), seasons.lag(), 0)
                    .innovations(state.dynamics(), state.data().deviations(state.beta()))
                    .errors();
            double found = Math.min(SEASONAL_ROOT, seasons.persistence(errors));
            if (found == 0) {
                break;
            }
            root = found;
            profile = profile(x, waves, seasons.lag(), root);
        }
        return new MemoryModels(x, seasons, waves, root, withLongAutoregression(profile));
    }

    /**
     * The same models with further regressors, unless a quick fit shows that they are not worth the search.
     *
     * @param promising judges the residuals of the largest models, after a rough search
     */
    Optional<ArfimaProfile> with(double[][] regressors, Predicate<double[]> promising) {
        List<ArfimaSearch> searches =
                searches(x, SeriesArrays.join(waves, regressors), seasons == null ? 1 : seasons.lag(), seasonalRoot);
        ArfimaSearch.Peak quick = searches.stream()
                .filter(search -> search.model().arOrder() + search.model().maOrder() == MOST_TERMS)
                .map(search -> search.roughly().maxima().get(0))
                .max(Comparator.comparingDouble(ArfimaSearch.Peak::value))
                .orElseThrow();
        // The searches share their data and their likelihood, which is all that a state takes from one.
        return promising.test(new ArfimaState(searches.get(0), quick.dynamics()).residuals())
                ? Optional.of(ArfimaProfile.over(searches, PENALTY))
                : Optional.empty();
    }

    /** The series less its seasonal means. */
    double[] adjusted() {
        ArfimaState state = profile.state();
        double[] effects = IntStream.range(state.beta().length - waves.length, state.beta().length)
                .mapToDouble(i -> state.data().effect(state.beta(), i))
                .toArray();
        return Vectors.plus(x, -1, Matrices.combine(effects, waves, x.length));
    }

    private static ArfimaProfile profile(double[] x, double[][] regressors, int period, double seasonalRoot) {
        return ArfimaProfile.over(searches(x, regressors, period, seasonalRoot), PENALTY);
    }

    private static List<ArfimaSearch> searches(double[] x, double[][] regressors, int period, double seasonalRoot) {
        var data = new ArfimaData(x, Deterministic.TREND, regressors);
        var likelihood = new CosineLikelihood(data, period, seasonalRoot);
        return small(AR_ROOT).stream()
                .map(model -> new ArfimaSearch(model, data, likelihood, true, MA_ROOT))
                .toList();
    }

    /** The models with at most two ARMA coefficients, of which at most one is a moving average. */
    static List<Arfima> small(double largestRoot) {
        return Arfima.of(MOST_TERMS, 1).with(Deterministic.TREND).withLargestRoot(largestRoot).andLowerOrders().stream()
                .filter(model -> model.arOrder() + model.maOrder() <= MOST_TERMS)
                .toList();
    }

    /**
     * A long autoregression would otherwise pass for long memory. It comes last, since it would also hide the seasons.
     */
    private static ArfimaProfile withLongAutoregression(ArfimaProfile profile) {
        ArfimaState state = profile.state();
        int lags = Sieve.byBic(0, LONGEST_AUTOREGRESSION, state.data().deviations(new double[state.beta().length]))
                .lags();
        if (lags <= MOST_TERMS) {
            return profile;
        }
        // One that spans a round of seasons may be all that looked seasonal. It then replaces the factor, which is
        // free.
        boolean replaces = lags >= seasonalFactor(state).length && Vectors.sum(seasonalFactor(state)) != 0;
        ArfimaLikelihood likelihood = replaces ? new CosineLikelihood(state.data(), 1, 0) : state.likelihood();
        var search = new ArfimaSearch(profile.model().withOrders(lags, 0), state.data(), likelihood, true, MA_ROOT);
        return profile.and(search.alongD(), replaces ? lags - 1 : lags);
    }

    private static double[] seasonalFactor(ArfimaState state) {
        return ((CosineLikelihood) state.likelihood()).seasonal;
    }

    /** The same models of the series with its variance made steady, or these if it changes too little to matter. */
    MemoryModels steadied() {
        if (!isUnsteady()) {
            return this;
        }
        int lag = seasons == null ? 1 : seasons.lag();
        double[] steady = SteadyVariance.of(profile.state(), seasonalFactor(profile.state()));
        return new MemoryModels(
                steady,
                seasons,
                waves,
                seasonalRoot,
                withLongAutoregression(profile(steady, waves, lag, seasonalRoot)));
    }

    boolean isUnsteady() {
        return profile.varianceRatio() >= UNSTEADY;
    }
}
