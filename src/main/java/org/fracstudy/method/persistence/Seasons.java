package org.fracstudy.method.persistence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/** A seasonal pattern that a series may have. Immutable. */
public final class Seasons {
    /** The weeks of a year. */
    private static final int LONGEST_GUESS = 52;

    /** In fewer rounds a pattern cannot be told from the noise. */
    private static final int FEWEST_ROUNDS = 3;

    /** With more seasons than this the pattern is taken to be smooth. */
    private static final int MOST_DUMMIES = 24;

    /** The waves of a smooth pattern: in a year, down to the quarters. */
    private static final int HARMONICS = 4;

    /**
     * Needless dummies cost little, so a pattern that the calendar suggests needs less evidence than one that is
     * guessed.
     */
    private static final double LEVEL_OF_CALENDAR = 0.01;

    /** Fifty guesses of two tests each then err about as often as one calendar. */
    private static final double LEVEL_OF_GUESS = 1e-4;

    private final double period;
    private final int[] rows;
    private final IntToDoubleFunction phases;
    private final double level;

    private Seasons(double period, int[] rows, IntToDoubleFunction phases, double level) {
        this.rows = rows;
        this.period = period;
        this.phases = phases;
        this.level = level;
    }

    /**
     * A pattern that repeats after so many rows, such as 12, or 365.25 for days.
     *
     * @param phases the place of each row in its round, from 0 to 1
     */
    public static Seasons of(double period, double[] phases) {
        Arguments.require(period >= 2, "a round of seasons has at least two rows");
        double[] own = phases.clone();
        return new Seasons(period, IntStream.range(0, own.length).toArray(), t -> own[t], LEVEL_OF_CALENDAR);
    }

    /** For a series without dates: every whole period from 2 to 52. */
    public static List<Seasons> guesses(int rows) {
        int[] all = IntStream.range(0, rows).toArray();
        return IntStream.rangeClosed(2, LONGEST_GUESS)
                .mapToObj(period -> new Seasons(period, all, t -> (double) (t % period) / period, LEVEL_OF_GUESS))
                .toList();
    }

    /** The same pattern in some of the rows. */
    public Seasons inRows(int[] kept) {
        int[] fewer = new int[kept.length];
        Arrays.setAll(fewer, t -> rows[kept[t]]);
        return new Seasons(period, fewer, phases, level);
    }

    /** The rows in one round. */
    public double period() {
        return period;
    }

    int lag() {
        return (int) Math.round(period);
    }

    /** Waves that span the seasonal dummies, or the smoothest of them. */
    double[][] columns() {
        var waves = new ArrayList<double[]>();
        for (int k = 1; k <= (lag() > MOST_DUMMIES ? HARMONICS : lag() / 2); k++) {
            double turns = 2 * Math.PI * k;
            waves.add(Arrays.stream(rows)
                    .mapToDouble(phases)
                    .map(phase -> FastMath.cos(turns * phase))
                    .toArray());
            if (2 * k < lag()) {
                waves.add(Arrays.stream(rows)
                        .mapToDouble(phases)
                        .map(phase -> FastMath.sin(turns * phase))
                        .toArray());
            }
        }
        return waves.toArray(double[][]::new);
    }

    /** x less this pattern, as least squares finds it. Being linear in x, it treats a combination as it
     * does its parts.
     */
    public double[] removeFrom(double[] x) {
        double[][] waves = columns();
        if (lag() > MOST_DUMMIES) {
            // A slow wave changes so little from row to row that noise in the changes would swamp it.
            double[] effects = LeastSquares.fit(x, SeriesArrays.join(waves, SeriesArrays.polynomial(2, x.length)))
                    .coefficients();
            return Vectors.plus(x, -1, Matrices.combine(Arrays.copyOf(effects, waves.length), waves, x.length));
        }
        double[][] changes = Arrays.stream(waves)
                .map(Vectors::difference)
                .map(Vectors::demean)
                .toArray(double[][]::new);
        double[] effects =
                LeastSquares.fit(Vectors.demean(Vectors.difference(x)), changes).coefficients();
        return Vectors.plus(x, -1, Matrices.combine(effects, waves, x.length));
    }

    /** The pattern that residuals show most clearly, if they show any. */
    static Optional<Seasons> shownIn(double[] residuals, List<Seasons> candidates) {
        Seasons best = null;
        double most = 0;
        double[] e = Vectors.demean(residuals);
        for (Seasons each : candidates) {
            if (residuals.length >= FEWEST_ROUNDS * each.period) {
                double evidence = each.evidence(e);
                if (evidence > most) {
                    most = evidence;
                    best = each;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * The larger excess over its critical value of two χ² tests: of a mean for each season, and of a correlation over
     * one round.
     */
    private double evidence(double[] e) {
        int seasons = lag() > MOST_DUMMIES && level == LEVEL_OF_CALENDAR ? 12 : lag();
        double[][] sums = new double[2][seasons];
        for (int t = 0; t < e.length; t++) {
            int season = (level == LEVEL_OF_GUESS ? rows[t] : (int) (phases.applyAsDouble(rows[t]) * seasons + 1e-9))
                    % seasons;
            sums[0][season] += e[t];
            sums[1][season] += e[t] * e[t];
        }
        double means = IntStream.range(0, seasons)
                .mapToDouble(s -> sums[1][s] > 0 ? sums[0][s] * sums[0][s] / sums[1][s] : 0)
                .sum();
        return Math.max(excess(means, seasons - 1), excess(correlation(e), 1));
    }

    /** Zero where there is none, which a tail probability tells far sooner than a quantile. */
    private double excess(double statistic, int df) {
        return Tails.chiSquared(statistic, df) < level ? statistic - Tails.chiSquaredQuantile(1 - level, df) : 0;
    }

    /** The squared t-ratio of a positive correlation over one round, robust to changing variance. */
    private double correlation(double[] e) {
        int lag = lag();
        double sum = 0;
        double squares = 0;
        for (int t = lag; t < e.length; t++) {
            double product = e[t] * e[t - lag];
            sum += product;
            squares += product * product;
        }
        return sum > 0 ? sum * sum / squares : 0;
    }

    /**
     * The Φ of (1 − ΦLˢ), from residuals that have lost their seasonal means. It is zero unless it is significant. The
     * means take (1 + Φ)/n from it in n rounds, which is put back.
     */
    double persistence(double[] e) {
        double[] earlier = Arrays.copyOf(e, e.length - lag());
        double phi = Vectors.lagProduct(e, lag()) / Vectors.dot(earlier, earlier);
        double corrected = lag() > MOST_DUMMIES ? phi : phi + (1 + 2 * Math.max(0, phi)) * period / e.length;
        return corrected > 2 / Math.sqrt(earlier.length) ? corrected : 0;
    }
}
