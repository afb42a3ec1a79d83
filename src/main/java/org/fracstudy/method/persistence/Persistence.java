package org.fracstudy.method.persistence;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.method.arfima.Arfima;
import org.fracstudy.method.arfima.ArfimaProfile;
import org.fracstudy.method.persistence.Rivals.Account;
import org.fracstudy.numeric.Vectors;

/**
 * A 95% interval for the memory d of a series, whatever its short-run dynamics, trend, seasons and level shifts.
 *
 * <p>It starts from the interval of {@link ArfimaProfile} over the {@link MemoryModels}, around any clear shifts. One
 * rule then widens it: it takes in each d that one of the {@link Rivals} offers with a fit as good as those models have
 * at the ends of their interval. docs/methods/persistence.md specifies it.
 *
 * @param d that of the model that fits best
 * @param plain the interval before any shift or rival is allowed for
 * @param rivals those that changed the interval, in the order of their declaration
 * @param aroundShifts whether the estimate is that of the series around its shifts
 * @param shifts the first row after each, in rising order, if shifts are among the rivals
 * @param weighted whether the rows were weighed by the variance around them
 * @param adjusted the series less its seasonal means
 */
public record Persistence(
        double d,
        Span interval,
        Span plain,
        Arfima model,
        List<Rival> rivals,
        boolean aroundShifts,
        List<Integer> shifts,
        boolean weighted,
        Optional<Seasons> seasons,
        double[] adjusted) {
    /** Fewer rows than this leave the models no degrees of freedom to speak of. */
    public static final int FEWEST_ROWS = 20;

    static final double COVERAGE = 0.95;

    /** A search stops a little short of a bound. */
    private static final double NEAR_BOUND = 0.005;

    /** The values of d from one to another. */
    public record Span(double lower, double upper) {
        static Span of(ArfimaProfile profile) {
            double[] ends = profile.interval(COVERAGE);
            return new Span(ends[0], ends[1]);
        }

        Span with(Span other) {
            return new Span(Math.min(lower, other.lower), Math.max(upper, other.upper));
        }

        boolean holds(Span other) {
            return lower <= other.lower && other.upper <= upper;
        }
    }

    /**
     * Estimates the memory of x.
     *
     * @param candidates the seasonal patterns that x may have, of which the one that it shows most clearly is allowed
     *     for
     * @throws EstimationException if x is too short, constant or a straight line
     */
    public static Persistence of(double[] x, List<Seasons> candidates) {
        EstimationException.requireRows(x.length, FEWEST_ROWS, "an interval for d that allows for short-run dynamics");
        MemoryModels original = MemoryModels.of(x, candidates);
        MemoryModels models = original.steadied();
        Span plain = Span.of(models.profile());
        Optional<ShiftedFit> shifted = ShiftedFit.of(models);
        Optional<ShiftedFit> clear = shifted.filter(ShiftedFit::isClear);
        ArfimaProfile chosen = clear.map(ShiftedFit::profile).orElse(models.profile());
        Span own = clear.map(ShiftedFit::interval).orElse(plain);

        double floor = chosen.floor(COVERAGE);
        List<Account> standing = new Rivals(models, chosen, own)
                .accounts(clear.isPresent() ? Optional.empty() : shifted)
                .filter(account -> account.fit() > floor && !own.holds(account.offer()))
                .toList();

        List<Rival> rivals = Stream.concat(
                        clear.stream().map(fit -> Rival.SHIFTS),
                        standing.stream().map(Account::rival))
                .distinct()
                .sorted()
                .toList();
        return new Persistence(
                chosen.d(),
                standing.stream().map(Account::offer).reduce(own, Span::with),
                plain,
                chosen.model(),
                rivals,
                clear.isPresent(),
                rivals.contains(Rival.SHIFTS) ? shifted.orElseThrow().rows() : List.of(),
                original.isUnsteady(),
                Optional.ofNullable(models.seasons()),
                original.adjusted());
    }

    /** The shortest half-life, in rows, that the data allow an autoregression around a linear trend. */
    public double shortestHalfLife() {
        return HalfLife.shortest(Vectors.detrend(adjusted));
    }

    /** Whether a value of d lies on a limit of the search, so that the data may allow one beyond it. */
    public boolean isAtLimit(double value) {
        return Math.min(Math.abs(value - model.lowerBound()), Math.abs(model.upperBound() - value)) < NEAR_BOUND;
    }

    /** The least d that the data allow. */
    public double lower() {
        return interval.lower();
    }

    /** The greatest d that the data allow. */
    public double upper() {
        return interval.upper();
    }
}
