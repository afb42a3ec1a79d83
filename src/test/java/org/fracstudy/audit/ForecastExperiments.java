package org.fracstudy.audit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/** The audit of ARFIMA models and forecasts. */
final class ForecastExperiments {
    private static final int DRAWS = 1000;
    private static final int STEPS = 10;
    private static final String CHOSEN = "ar: bic";

    private ForecastExperiments() {}

    static List<Experiment> all() {
        return List.of(
                arfima(0, 0, Shocks.NORMAL, 25, "ar: 0", DRAWS),
                arfima(1, 0, Shocks.GARCH, 25, "ar: 0, deterministic: trend", DRAWS),
                arfima(0.5, 0.4, Shocks.NORMAL, 25, "ar: 1", DRAWS),
                arfima(0, 0, Shocks.NORMAL, 50, "ar: 0, method: exact", DRAWS),
                arfima(0, 0.5, Shocks.GARCH, 100, "ar: 1, method: exact", 500),
                arfima(1, 0, Shocks.NORMAL, 25, CHOSEN, 500),
                arfima(1, 0, Shocks.NORMAL, 100, CHOSEN, 500),
                arfima(0, 0.5, Shocks.NORMAL, 100, CHOSEN, 500),
                arfima(0.5, 0, Shocks.GARCH, 250, CHOSEN, 400),
                arfima(1, 0, Shocks.SHIFT, 250, "ar: 1", DRAWS),
                arfima(0, 0, Shocks.GARCH, 1000, "ar: 0", DRAWS).against("d = 0, φ = 0.3, GARCH", random ->
                        new double[][] {series(0, 0.3, Shocks.GARCH, random, 1000)}),
                arfima(0, 0.9, Shocks.GARCH, 1000, "ar: 1", 500),
                regression(0.4, 0, Shocks.NORMAL, 30, "ar: 0"),
                regression(0.3, 0, Shocks.GARCH, 100, "ar: 0, method: exact"),
                regression(0, 0.7, Shocks.NORMAL, 100, CHOSEN),
                regression(1, 0, Shocks.SHIFT, 250, "ar: 0"),
                regression(0.4, 0, Shocks.GARCH, 500, "ar: 0")
                        .against(
                                "β = 1.05",
                                random -> regressed(
                                        1.05, series(0.4, 0, Shocks.GARCH, random, 500), Shocks.GARCH, random)),
                forecasts(1, 0, Shocks.GARCH, 25, "ar: 0, deterministic: trend", DRAWS),
                forecasts(0.3, 0, Shocks.NORMAL, 25, "ar: 0, method: exact", DRAWS),
                forecasts(1, 0, Shocks.NORMAL, 50, CHOSEN, 500),
                forecasts(0.4, 0, Shocks.GARCH, 250, "ar: 0", DRAWS),
                forecasts(1, 0, Shocks.SHIFT, 250, "ar: 0", 500),
                nested(Shocks.NORMAL, 80, 5, 0.2, DRAWS),
                nested(Shocks.GARCH, 320, 20, 0.2, DRAWS),
                nested(Shocks.NORMAL, 200, 5, 0.5, 500),
                nested(Shocks.GARCH, 1000, 20, 0.2, 500),
                rivals(Shocks.NORMAL, 100, 5, DRAWS),
                rivals(Shocks.GARCH, 500, 20, 500),
                predictable(600),
                clarkWest(nested(Shocks.GARCH, 160, 10, 0.2, 400)),
                clarkWest(nested(Shocks.NORMAL, 200, 5, 0.5, 400)),
                clarkWest(predictable(200)));
    }

    /** A regression on a walk, whose shocks are of the errors' kind. */
    private static Experiment regression(double d, double phi, Shocks shocks, int rows, String keys) {
        Experiment plain = arfima(d, phi, shocks, rows, "exogenous: x2, " + keys, keys.equals(CHOSEN) ? 100 : 300);
        return new Experiment(
                "a walk plus errors with " + plain.world(),
                rows,
                plain.draws(),
                random -> regressed(1, series(d, phi, shocks, random, rows), shocks, random),
                plain.entry(),
                Check.band("ARFIMA regression: interval for β", "", "exogenous.1.lower", "exogenous.1.upper", 1));
    }

    private static double[][] regressed(double beta, double[] errors, Shocks shocks, RandomStream random) {
        double[] walk = Worlds.integrated(1, 1, shocks, random, errors.length)[0];
        return new double[][] {Vectors.plus(errors, beta, walk), walk};
    }

    /** The interval of the last forecast, whose cautions would hide the misses of the other claims. */
    static Experiment forecasts(double d, double phi, Shocks shocks, int rows, String keys, int draws) {
        Experiment same = arfima(d, phi, shocks, rows, keys + ", forecast: " + STEPS, draws);
        String name = "forecast." + STEPS;
        return new Experiment(
                same.world(),
                rows,
                draws,
                same.sample(),
                same.entry(),
                Check.band(
                        "ARFIMA `" + keys + "`: forecast " + STEPS + " ahead",
                        "",
                        name + ".lower",
                        name + ".upper",
                        0));
    }

    /** A type II series whose d is 0, 1/2 or 1, and an entry with some keys. */
    static Experiment arfima(double d, double phi, Shocks shocks, int rows, String keys, int draws) {
        String label = "ARFIMA `" + keys + "`: ";
        String test = d == 0 ? "zero" : d == 1 ? "one" : "half";
        return new Experiment(
                "d = " + Numbers.exact(d) + (phi == 0 ? "" : ", φ = " + phi) + ", " + shocks.label,
                rows,
                draws,
                random -> new double[][] {series(d, phi, shocks, random, rows)},
                "arfima: {series: x1, " + keys + "}",
                Check.band(label + "interval for d", "", "d.lower", "d.upper", d),
                Check.size(label + "test of d", "", test + ".p"),
                Check.size(label + "Ljung–Box", "", "ljung-box.p"));
    }

    /** The level is such that the value to be forecast is zero, which the model cannot know. */
    private static double[] series(double d, double phi, Shocks shocks, RandomStream random, int rows) {
        double[] x = FractionalFilter.difference(Worlds.autoregression(phi, shocks, random, rows + STEPS), -d);
        return Vectors.minus(Arrays.copyOf(x, rows), x[x.length - 1]);
    }

    /** The first series is a walk and the pair a VECM, so both of the nested rivals are true. */
    static Experiment nested(Shocks shocks, int rows, int horizon, double holdout, int draws) {
        return comparison(
                "a VECM, " + shocks.label + ", " + Math.round(100 * holdout) + "% held out",
                rows,
                horizon,
                draws,
                random -> pair(Worlds.autoregression(0.5, shocks, random, rows), shocks, random),
                ", holdout: " + holdout,
                List.of("random-walk", "vecm"));
    }

    /** The walk is the true model of the first series, until that series is the one that adjusts. */
    private static Experiment predictable(int rows) {
        Function<RandomStream, double[][]> sample =
                random -> pair(Worlds.autoregression(0.2, Shocks.NORMAL, random, rows), Shocks.NORMAL, random);
        return comparison("a quick VECM, normal", rows, 2, 300, sample, ", holdout: 0.3", List.of("random-walk"))
                .against("the first series adjusts", sample.andThen(x -> new double[][] {x[1], x[0]}));
    }

    /** The same comparisons, by the test for nested models. */
    private static Experiment clarkWest(Experiment same) {
        return new Experiment(
                same.world(),
                same.rows(),
                same.draws(),
                same.sample(),
                same.entry().replaceFirst("}$", ", clark-west: true}"),
                same.checks().stream()
                        .map(check -> Check.size(
                                check.label().replace("FCVAR", "Clark–West"),
                                check.spec(),
                                check.key().replaceFirst("p$", "cw.p")))
                        .toList(),
                same.alternative());
    }

    /** The gap is fractional noise, as both the FCVAR and the ARFIMA model allow. */
    static Experiment rivals(Shocks shocks, int rows, int horizon, int draws) {
        return comparison(
                "walks with an I(0.4) gap, " + shocks.label,
                rows,
                horizon,
                draws,
                random -> pair(Worlds.integrated(1, 0.4, shocks, random, rows)[0], shocks, random),
                ", beta: [1, -1], combinations: {gap: [1, -1]}",
                List.of("arfima", "har"));
    }

    private static double[][] pair(double[] gap, Shocks shocks, RandomStream random) {
        double[] walk = Worlds.integrated(1, 1, shocks, random, gap.length)[0];
        return new double[][] {walk, Vectors.plus(walk, 1, gap)};
    }

    private static Experiment comparison(
            String world,
            int rows,
            int horizon,
            int draws,
            Function<RandomStream, double[][]> sample,
            String keys,
            List<String> rivals) {
        return new Experiment(
                world,
                rows,
                draws,
                sample,
                "fcvar-out-of-sample: {series: [x1, x2], rank: 1, lags: 0, horizons: [1, " + horizon + "]" + keys + "}",
                rivals.stream()
                        .flatMap(rival -> Stream.of(1, horizon)
                                .map(h ->
                                        Check.size("FCVAR against `" + rival + "`, h = " + h, "h=" + h, rival + ".p")))
                        .toList());
    }
}
