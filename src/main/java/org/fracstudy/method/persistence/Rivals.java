package org.fracstudy.method.persistence;

import static org.fracstudy.method.persistence.MemoryModels.AR_ROOT;
import static org.fracstudy.method.persistence.MemoryModels.MA_ROOT;
import static org.fracstudy.method.persistence.MemoryModels.MOST_TERMS;
import static org.fracstudy.method.persistence.Persistence.COVERAGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.arfima.ArfimaProfile;
import org.fracstudy.method.arfima.ArfimaSearch;
import org.fracstudy.method.persistence.Persistence.Span;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Vectors;

/** The list of other accounts of a series. Each says which d it offers and how well it fits, and decides nothing. */
final class Rivals {
    /**
     * A signal must outweigh its noise over so many of the slowest cosines, which make six cycles in the sample. One
     * too faint to show would fit beneath any series.
     */
    private static final int VISIBLE_COSINES = 12;

    /** The variance of a signal’s shocks over that of the noise’s, beyond which the noise hides nothing. */
    private static final double STRONGEST_SIGNAL = 20;

    /** The same ratio for a drifting level. A faster one is among the models, as a walk with an MA root. */
    private static final double FASTEST_DRIFT = (1 - MA_ROOT) * (1 - MA_ROOT) / MA_ROOT;

    /** The memory of noise that is persistent but stationary, as is the gap of a fractionally cointegrated pair. */
    private static final double MEMORY_OF_NOISE = 0.4;

    /** The largest AR root that a search allows. */
    private static final double NEARLY_ONE = 0.999;

    /** A root near 1 is hard to show, and the cost of a false alarm is only an unclear answer. */
    private static final double REVERSION_LEVEL = 0.1;

    /** The steps in which the memory of a signal is tried: the precision to which answers are printed. */
    private static final double D_STEP = 0.01;

    /** The points that bracket a maximum. These likelihoods have one or two. */
    private static final int GRID = 10;

    /** @param fit the log-likelihood less the price of the parameters */
    record Account(Rival rival, Span offer, double fit) {
        Account(Rival rival, double d, double fit) {
            this(rival, new Span(d, d), fit);
        }
    }

    private final MemoryModels models;
    private final ArfimaProfile profile;
    private final Span interval;
    private final CosineLikelihood likelihood;
    private final int rows;

    /** Akaike’s price of a parameter. It is half of what the models pay, since they have the burden of proof. */
    private final double price;

    /** Rivals to a profile of the models, with its interval. */
    Rivals(MemoryModels models, ArfimaProfile profile, Span interval) {
        this.models = models;
        this.profile = profile;
        this.interval = interval;
        likelihood = (CosineLikelihood) profile.state().likelihood();
        rows = models.x().length;
        price = profile.penalty() / 2;
    }

    /** A seasonal root is a rival to any series. The others explain memory, so they need one that shows some. */
    Stream<Account> accounts(Optional<ShiftedFit> shifted) {
        return interval.lower() <= 0
                ? seasonalRoot()
                : Stream.of(
                                shifted.stream().map(this::shifts),
                                driftingLevel(),
                                slowDecay(),
                                longAutoregression(),
                                walkBeneathNoise(),
                                memoryBeneathNoise(),
                                seasonalRoot())
                        .flatMap(Function.identity());
    }

    /** Their dates were searched for, which costs them the depth of the interval. */
    private Account shifts(ShiftedFit shifted) {
        return new Account(Rival.SHIFTS, shifted.interval(), profile.floor(COVERAGE) + shifted.lead());
    }

    /** It calls a walk short memory, so it pays double, as the models do. The slowest drift is one too slow to show. */
    private Stream<Account> driftingLevel() {
        return withShortNoise(
                Rival.DRIFTING_LEVEL, 0, 2 * price, noise -> sum(1, noise, 1.0 / rows / rows, FASTEST_DRIFT));
    }

    /** The small models at d = 0. A root just below 1 fits any walk, so it counts only if a unit root is rejected. */
    private Stream<Account> slowDecay() {
        boolean reverts =
                AugmentedDickeyFuller.withDefaults().test(models.adjusted()).pValue() < REVERSION_LEVEL;
        return MemoryModels.small(reverts ? NEARLY_ONE : AR_ROOT).stream()
                .filter(model -> model.arOrder() > 0)
                .map(model ->
                        new ArfimaSearch(model, profile.state().data(), likelihood, true, AR_ROOT).at(0, List.of()))
                .map(peak -> new Account(Rival.SLOW_DECAY, 0, peak.value() - price * peak.arma().length));
    }

    /**
     * BIC has vouched for its lags, so it pays as the largest of the small models does. Where stationarity is ruled out
     * already, so many lags would only imitate the memory.
     */
    private Stream<Account> longAutoregression() {
        if (interval.lower() >= 0.5) {
            return Stream.empty();
        }
        double fit = profile.withoutMemory(model -> model.arOrder() > MOST_TERMS) - price * MOST_TERMS;
        return Stream.of(new Account(Rival.SLOW_DECAY, 0, fit));
    }

    /**
     * The noise is white, an AR(1) or fractional. One parameter is free unless a Dickey–Fuller test agrees that there
     * is no walk. An interval that reaches 1 has nothing to gain from the search.
     */
    private Stream<Account> walkBeneathNoise() {
        if (interval.upper() >= 1) {
            return Stream.empty();
        }
        double credit = rejectsWalkBeneathNoise() ? 0 : price;
        return Stream.concat(
                        withShortNoise(Rival.NOISE, 1, price, noise -> visibleSum(1, noise)),
                        Stream.of(
                                new Account(Rival.NOISE, 1, visibleSum(1, new Noise(MEMORY_OF_NOISE, 0)) - 2 * price)))
                .map(account -> new Account(account.rival, account.offer, account.fit + credit));
    }

    /** Noise gives the changes a moving average, for which a criterion would choose too few lags (Schwert 1989). */
    private boolean rejectsWalkBeneathNoise() {
        double[] x = models.adjusted();
        return AugmentedDickeyFuller.withDefaults()
                        .with(Deterministic.TREND)
                        .withMostLags(x.length)
                        .test(x)
                        .pValue()
                < 1 - COVERAGE;
    }

    /** Each d from the interval up to 1 beneath white noise, until the fit is too poor and still falls. */
    private Stream<Account> memoryBeneathNoise() {
        var accounts = new ArrayList<Account>();
        double floor = profile.floor(COVERAGE);
        double previous = Double.NEGATIVE_INFINITY;
        for (double d = interval.upper(); d < 1; ) {
            d = Math.min(1, d + D_STEP);
            double fit = visibleSum(d, new Noise(0, 0)) - 2 * price;
            if (fit < Math.min(floor, previous)) {
                break;
            }
            accounts.add(new Account(Rival.NOISE, d, fit));
            previous = fit;
        }
        return accounts.stream();
    }

    /** A seasonal factor at its limit cannot be told from a seasonal difference, which so fits whatever the floor. */
    private Stream<Account> seasonalRoot() {
        var offer = new Span(interval.lower() + 1, interval.upper() + 1);
        return models.seasonalRoot() < MemoryModels.SEASONAL_ROOT
                ? Stream.empty()
                : Stream.of(new Account(Rival.SEASONAL_ROOT, offer, Double.POSITIVE_INFINITY));
    }

    /** An ARFIMA(1, d, 0) with shocks of variance 1. */
    private record Noise(double d, double phi) {
        /** Its spectrum, from |1 − z|² and the d-th power of that, at z = exp(iλ). */
        double spectrum(double gain, double power) {
            return 1 / (power * ((1 - phi) * (1 - phi) + phi * gain));
        }
    }

    /** One account with white noise, which has one parameter, and one with the best AR(1), which has two. */
    private static Stream<Account> withShortNoise(Rival rival, double d, double price, ToDoubleFunction<Noise> fit) {
        double[] roots = Vectors.grid(-ShiftSearch.LARGEST_ROOT, ShiftSearch.LARGEST_ROOT, GRID);
        return Stream.of(
                new Account(rival, d, fit.applyAsDouble(new Noise(0, 0)) - price),
                new Account(rival, d, highest(phi -> fit.applyAsDouble(new Noise(0, phi)), roots) - 2 * price));
    }

    /** The highest likelihood of an I(d) signal that shows through some noise. */
    private double visibleSum(double d, Noise noise) {
        double gain = 2 - 2 * FastMath.cos(Math.PI * VISIBLE_COSINES / rows);
        double weakest = FastMath.pow(gain, d) * noise.spectrum(gain, FastMath.pow(gain, noise.d));
        return weakest < STRONGEST_SIGNAL ? sum(d, noise, weakest, STRONGEST_SIGNAL) : Double.NEGATIVE_INFINITY;
    }

    /** The highest likelihood of an I(d) signal plus some noise, over a range of the variance of its shocks. */
    private double sum(double d, Noise noise, double weakest, double strongest) {
        double[] gains = likelihood.gains(1);
        double[] powers = likelihood.gains(noise.d);
        double[] ofNoise = new double[gains.length];
        Arrays.setAll(ofNoise, b -> noise.spectrum(gains[b], powers[b]));
        double[] ofSignal = likelihood.gains(-d);
        return highest(
                log -> likelihood.restricted(Vectors.plus(ofNoise, FastMath.exp(log), ofSignal)),
                Vectors.grid(FastMath.log(weakest), FastMath.log(strongest), GRID));
    }

    private static double highest(DoubleUnaryOperator f, double[] grid) {
        return -ScalarSearch.minima(x -> -f.applyAsDouble(x), grid).get(0).value();
    }
}
