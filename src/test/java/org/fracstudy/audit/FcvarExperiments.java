package org.fracstudy.audit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.method.fcvar.FcvarParameters;
import org.fracstudy.method.fcvar.FcvarProcess;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/** The audit of the FCVAR. Every model has a level parameter and no initial values unless its options say otherwise. */
final class FcvarExperiments {
    private static final String EQUAL = "lags: 0, orders: equal";
    private static final String BARE = "show: [], save: [], ";

    private static final int DAYS = 1250;

    private FcvarExperiments() {}

    /** Two series with β = (1, −1), α = (−0.4, 0) and d = 1. */
    record Pair(double b, int lags, Shocks shocks, int rows) {
        double[][] draw(RandomStream random, int length) {
            double[][][] gamma = lags == 0 ? new double[0][][] : new double[][][] {{{0.3, 0}, {-0.2, -0.3}}};
            return FcvarProcess.of(FcvarParameters.of(
                            1,
                            b,
                            new double[][] {{-0.4}, {0}},
                            new double[][] {{1}, {-1}},
                            gamma,
                            Matrices.identity(2)))
                    .simulate(new double[][] {shocks.draw(random, length), shocks.draw(random, length)});
        }

        Experiment under(int draws, String analysis, String options, Check... checks) {
            return new Experiment(
                    "FCVAR, b = " + Numbers.exact(b) + ", k = " + lags + ", " + shocks.label,
                    rows,
                    draws,
                    random -> draw(random, rows),
                    entry(analysis, options),
                    checks);
        }
    }

    private static String entry(String analysis, String options) {
        boolean ranked = !analysis.equals("fcvar-rank") && !analysis.equals("fcvar-lags");
        return analysis + ": {series: [x1, x2], " + (ranked ? "rank: 1, " : "") + options + "}";
    }

    static List<Experiment> all() {
        var lagged = new Pair(0.75, 1, Shocks.GARCH, 1000);
        var weak = new Pair(0.4, 0, Shocks.GARCH, 500);
        var tiny = new Pair(1, 0, Shocks.GARCH, 25);
        var superfluous = new Pair(0.6, 0, Shocks.NORMAL, 500);
        return List.of(
                rank(new Pair(1, 0, Shocks.NORMAL, 500), EQUAL).withDraws(1000),
                rank(tiny, EQUAL),
                rank(weak, "lags: 0"),
                rank(lagged, "lags: 1"),
                rank(new Pair(1, 0, Shocks.SHIFT, 200), EQUAL + ", deterministic: unrestricted-constant, seasons: 4"),
                walks(50, "lags: 1, orders: equal"),
                driftingWalks(),
                CointegrationExperiments.walks(
                        2,
                        Shocks.MA,
                        300,
                        100,
                        "fcvar-rank",
                        "lags: bic",
                        Check.size("Rank 0, `lags: bic`", "r=0", "p")),
                walks(1000, "lags: 1").against("FCVAR, b = 0.4, k = 0, GARCH", random -> weak.draw(random, 1000)),
                restriction(lagged, "lags: 1", "β = (1, −1)", "beta: [1, -1]")
                        .against("a slope of 1.03", random -> steeper(lagged.draw(random, 1000), 1.03)),
                restriction(tiny, EQUAL, "β = (1, −1)", "beta: [1, -1]"),
                restriction(new Pair(0.75, 1, Shocks.GARCH, 100), "lags: 1", "α₂ = 0", "restrictions: alpha.2 = 0"),
                restriction(weak, "lags: 0", "d = 1", "d: 1"),
                restriction(superfluous, "lags: 1", "d = 1", "d: 1"),
                slope("lags: 1").against("a slope of 1.03", random -> steeper(Worlds.highsAndLows(random, DAYS), 1.03)),
                slope("deterministic: none, initial-values: 60"),
                slopeOfFadingPrice(),
                rangeAndUnitRoot("lags: 1"),
                rangeAndUnitRoot("deterministic: none, initial-values: 60"),
                highsAndLows(
                        "fcvar",
                        BARE + "d: 1, deterministic: none, initial-values: 60",
                        Check.size("LR of d = 1 without a constant", "", "lr.p")),
                withTwoLags("beta: [1, -1], d: 1", Check.size("LR of β = (1, −1) and d = 1, `lags: 2`", "", "lr.p"))
                        .against("a price of d = 0.85", random -> fading(withoutLeverage(random), 0.85)),
                withTwoLags("d: 1", Check.size("LR of d = 1, `lags: 2`", "", "lr.p")),
                intervalWithTwoLags(),
                highsAndLows("fcvar", BARE + "lags: 1", interval("d", "d", 1)),
                highsAndLows(
                        "fcvar",
                        BARE + "deterministic: none, initial-values: 60",
                        interval("d without a constant", "d", 1)),
                commonTrend()
                        .against(
                                "a price that reverts by 2% a day",
                                random -> reverting(Worlds.highsAndLows(random, DAYS), 0.98)),
                chosenRank(),
                chosenLags(),
                new Pair(1, 0, Shocks.GARCH, 300)
                        .under(
                                300,
                                "fcvar-lags",
                                "orders: equal, max-lags: 1",
                                Check.size("LR of a superfluous lag", "k=1", "lr.p"))
                        .against(
                                "FCVAR, b = 1, k = 1, GARCH",
                                random -> new Pair(1, 1, Shocks.GARCH, 300).draw(random, 300)),
                residuals(lagged, "lags: 1"),
                residuals(new Pair(1, 0, Shocks.NORMAL, 50), EQUAL),
                residuals(new Pair(1, 0, Shocks.GARCH, 200), EQUAL)
                        .against("a lag left out", random -> new Pair(1, 1, Shocks.GARCH, 200).draw(random, 200)),
                intervals(lagged, "lags: 1"),
                intervals(weak, "lags: 0"),
                intervals(superfluous, "lags: 1"),
                intervals(new Pair(1, 0, Shocks.GARCH, 120), EQUAL),
                intervals(new Pair(1, 0, Shocks.GARCH, 60), EQUAL).withDraws(200),
                intervals(tiny, EQUAL).withDraws(200),
                forecasts(new Pair(1, 0, Shocks.GARCH, 30)).withDraws(200),
                forecasts(new Pair(1, 0, Shocks.GARCH, 120)),
                responses(new Pair(1, 0, Shocks.GARCH, 200)));
    }

    static Experiment rank(Pair world, String options) {
        return world.under(300, "fcvar-rank", options, Check.size("Rank 1, `" + options + "`", "r=1", "p"));
    }

    private static Experiment walks(int rows, String options) {
        return CointegrationExperiments.walks(
                2,
                Shocks.NORMAL,
                rows,
                300,
                "fcvar-rank",
                options,
                Check.size("Rank 0, `" + options + "`", "r=0", "p"));
    }

    static Experiment driftingWalks() {
        return CointegrationExperiments.drifting(walks(150, EQUAL));
    }

    static Experiment restriction(Pair world, String options, String hypothesis, String keys) {
        return world.under(
                300,
                "fcvar",
                BARE + options + ", " + keys,
                Check.size("LR of " + hypothesis + ", `" + options + "`", "", "lr.p"));
    }

    static Experiment highsAndLows(String analysis, String options, Check check) {
        return new Experiment(
                "highs and lows",
                DAYS,
                200,
                random -> Worlds.highsAndLows(random, DAYS),
                entry(analysis, options),
                check);
    }

    static Experiment slope(String options) {
        return highsAndLows(
                "fcvar",
                BARE + "beta: [1, -1], " + options,
                Check.size("LR of β = (1, −1), `" + options + "`", "", "lr.p"));
    }

    static Experiment slopeOfFadingPrice() {
        return new Experiment(
                "highs and lows of an I(0.8) price",
                DAYS,
                200,
                random -> fading(Worlds.highsAndLows(random, DAYS), 0.8),
                entry("fcvar", BARE + "beta: [1, -1], lags: 1"),
                Check.size("LR of β = (1, −1), `lags: 1`", "", "lr.p"));
    }

    static Experiment rangeAndUnitRoot(String options) {
        return highsAndLows(
                "fcvar",
                BARE + "beta: [1, -1], d: 1, " + options,
                Check.size("LR of β = (1, −1) and d = 1, `" + options + "`", "", "lr.p"));
    }

    /** The main model of a run without a config, in a world where its free d strays from 1. */
    static Experiment withTwoLags(String restrictions, Check check) {
        return new Experiment(
                "highs and lows without leverage",
                2 * DAYS,
                200,
                FcvarExperiments::withoutLeverage,
                entry("fcvar", BARE + "lags: 2, b-bounds: [0.25, 1], " + restrictions),
                check);
    }

    static Experiment intervalWithTwoLags() {
        return withTwoLags("beta: [1, -1]", interval("d with two lags", "d", 1));
    }

    static double[][] withoutLeverage(RandomStream random) {
        return Worlds.highsAndLows(random, 2 * DAYS, 0, 0.45);
    }

    /** The same ranges, around a midpoint of another memory. */
    static double[][] fading(double[][] x, double d) {
        double[] sum = Vectors.minus(Vectors.plus(x[0], 1, x[1]), x[0][0] + x[1][0]);
        double[] change = Vectors.plus(FractionalFilter.difference(sum, 1 - d), -1, sum);
        return new double[][] {Vectors.plus(x[0], 0.5, change), Vectors.plus(x[1], 0.5, change)};
    }

    static Experiment commonTrend() {
        return highsAndLows("fcvar-rank", "lags: 1", Check.size("Rank 1", "r=1", "p"));
    }

    /** The first series' distance from its least value grows, so that a high stays above its low. */
    static double[][] steeper(double[][] x, double slope) {
        double least = StatUtils.min(x[0]);
        return new double[][] {
            Arrays.stream(x[0]).map(each -> least + slope * (each - least)).toArray(), x[1]
        };
    }

    /** The same ranges and steps, around a midpoint that is an AR(1). */
    static double[][] reverting(double[][] x, double phi) {
        double pull = 0;
        double first = (x[0][0] + x[1][0]) / 2;
        for (int t = 1; t < x[0].length; t++) {
            pull += (1 - phi) * ((x[0][t - 1] + x[1][t - 1]) / 2 - first);
            x[0][t] -= pull;
            x[1][t] -= pull;
        }
        return x;
    }

    static Experiment chosenRank() {
        return CointegrationExperiments.related(
                CointegrationExperiments.walks(
                        2,
                        Shocks.GARCH,
                        200,
                        200,
                        "fcvar",
                        BARE + "lags: 1",
                        Check.atMost("The rank, with none given", "", "rank", 0)),
                0.6);
    }

    static Experiment chosenLags() {
        return new Pair(1, 0, Shocks.GARCH, 300)
                .under(
                        200,
                        "fcvar",
                        BARE + "lags: lr, max-lags: 1, orders: equal",
                        Check.atMost("The lags, by `lr`", "", "lags", 0))
                .against("FCVAR, b = 1, k = 1, GARCH", random -> new Pair(1, 1, Shocks.GARCH, 300).draw(random, 300));
    }

    static Experiment residuals(Pair world, String options) {
        return world.under(
                400,
                "fcvar-residuals",
                options + ", residual-lags: 4",
                Check.size("Portmanteau test of residuals", "", "q.p"),
                Check.size("Their robust test", "", "robust.p"));
    }

    static Experiment intervals(Pair world, String options) {
        return world.under(
                400,
                "fcvar",
                BARE + options,
                interval("d, `" + options + "`", "d", 1),
                interval("b", "b", world.b),
                interval("α₁", "alpha.1.1", -0.4),
                interval("β₂", "beta.2.1", -1),
                interval("μ₁", "mu.1", 0));
    }

    private static Check interval(String symbol, String name, double truth) {
        return Check.coverage("Interval of " + symbol, "", name, name + ".se", name + ".joint-se", truth);
    }

    /** The series are shifted so that the value to be forecast is zero, which a level parameter does not notice. */
    private static Experiment forecasts(Pair world) {
        int horizon = 6;
        return new Experiment(
                "FCVAR, b = 1, k = 0, GARCH",
                world.rows,
                400,
                random -> Arrays.stream(world.draw(random, world.rows + horizon))
                        .map(x -> Vectors.minus(Arrays.copyOf(x, world.rows), x[x.length - 1]))
                        .toArray(double[][]::new),
                entry("fcvar", BARE + EQUAL + ", forecast: " + horizon),
                Check.band("Forecast six rows ahead", "", "forecast.6.1.lower", "forecast.6.1.upper", 0));
    }

    /** After h steps a unit error in the first equation has left 0.6ʰ in the first series. */
    static Experiment responses(Pair world) {
        return world.under(
                150,
                "fcvar-responses",
                EQUAL + ", shocks: unit, horizon: 10, bootstrap: 99",
                Check.band("Response after 2 steps", "", "response.2.1.lower", "response.2.1.upper", 0.36),
                Check.band(
                        "Response after 10 steps",
                        "",
                        "response.10.1.lower",
                        "response.10.1.upper",
                        FastMath.pow(0.6, 10)));
    }
}
