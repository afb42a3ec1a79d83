package org.fracstudy.audit;

import java.util.List;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.method.cycles.Poles;
import org.fracstudy.method.cycles.Trend;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;

/** The audit of Robinson’s test. */
final class CycleExperiments {
    private static final String WHITE = "ar: 0";
    private static final String CYCLE = "d₁ = 0.6, d₂ = 0.3, r = 8";
    private static final String AR = "ar: 1";

    private CycleExperiments() {}

    static List<Experiment> all() {
        return List.of(
                onePole(1, Shocks.NORMAL, 25, WHITE, "trend"),
                onePole(1, Shocks.NORMAL, 25, AR, "intercept"),
                onePole(1, Shocks.NORMAL, 60, AR, "trend"),
                onePole(1, Shocks.NORMAL, 140, AR, "trend"),
                onePole(1, Shocks.NORMAL, 500, AR, "trend"),
                onePole(1, Shocks.AR, 140, AR, "trend"),
                onePole(0.4, Shocks.AR, 60, "ar: 2", "intercept"),
                onePole(0.4, Shocks.GARCH, 400, WHITE, "intercept")
                        .against("I(0.52), GARCH", random -> Worlds.integrated(1, 0.52, Shocks.GARCH, random, 400)),
                onePole(0.5, Shocks.SHIFT, 200, WHITE, "trend"),
                onePole(0, Shocks.GARCH, 100, "ar: [], bloomfield: 1", "intercept"),
                onePole(1, Shocks.GARCH, 100, "ar: [], seasonal-ar: 1, seasons: 4", "trend"),
                onePole(1, Shocks.GARCH, 140, WHITE, "chebyshev"),
                persistent(100),
                straight(1, Shocks.NORMAL, 60, WHITE),
                straight(0.4, Shocks.SHIFT, 140, WHITE),
                straight(0.4, Shocks.AR, 140, AR),
                straight(0.4, Shocks.GARCH, 250, WHITE).against("the same around cos(2πt/T)", random -> {
                    double[][] x = Worlds.integrated(1, 0.4, Shocks.GARCH, random, 250);
                    Matrices.addTo(x[0], 1, Trend.chebyshev(2).regressors(250)[2]);
                    return x;
                }),
                falseCycle(Shocks.NORMAL, 60, "ar: 0, terms: trend"),
                falseCycle(Shocks.AR, 140, "terms: trend, longest-cycle: 15")
                        .against(CYCLE, random -> cycle(Shocks.NORMAL, random, 140)),
                falseCycle(Shocks.SHIFT, 140, "ar: 0, terms: trend, longest-cycle: 15")
                        .against(CYCLE, random -> cycle(Shocks.NORMAL, random, 140)),
                trueCycle(Shocks.NORMAL, 140),
                trueCycle(Shocks.SHIFT, 140));
    }

    /** The band, and the test of the true order. */
    static Experiment onePole(double d, Shocks shocks, int rows, String errors, String terms) {
        return new Experiment(
                (d == 1 ? "a walk" : "I(" + Numbers.exact(d) + ")") + ", " + shocks.label,
                rows,
                400,
                random -> Worlds.integrated(1, d, shocks, random, rows),
                "robinson: {series: x1, " + errors + ", terms: " + terms + ", hypothesis: " + d + "}",
                checks(errors.replace("ar: [], ", "") + "`, " + terms, d));
    }

    /** A Chebyshev trend is fitted where there is none. */
    private static Experiment straight(double d, Shocks shocks, int rows, String errors) {
        Experiment plain = onePole(d, shocks, rows, errors, "chebyshev");
        return new Experiment(
                plain.world(),
                rows,
                200,
                plain.sample(),
                plain.entry(),
                Check.size("Second Chebyshev coefficient", "", "chebyshev.2.p"));
    }

    /** Short memory that a unit root can mimic. */
    private static Experiment persistent(int rows) {
        return new Experiment(
                "AR(1) of 0.9, normal",
                rows,
                400,
                random -> new double[][] {Worlds.autoregression(0.9, Shocks.NORMAL, random, rows)},
                "robinson: {series: x1, ar: 1, terms: intercept, hypothesis: 0}",
                checks("ar: 1`, intercept", 0));
    }

    private static List<Check> checks(String model, double d) {
        return List.of(
                Check.band("Robinson’s band, `" + model, "", "lower", "upper", d),
                Check.size("Its test of the true d", "", "p"));
    }

    static Experiment falseCycle(Shocks shocks, int rows, String keys) {
        return new Experiment(
                "a walk, " + shocks.label,
                rows,
                200,
                random -> Worlds.integrated(1, 1, shocks, random, rows),
                "robinson-choice: {series: x1, " + keys + "}",
                Check.atMost("A cycle is chosen, `" + keys + "`", "chosen", "cycle", 0));
    }

    static Experiment trueCycle(Shocks shocks, int rows) {
        return new Experiment(
                CYCLE + ", " + shocks.label,
                rows,
                200,
                random -> cycle(shocks, random, rows),
                "robinson-cycle: {series: x1, ar: 0, terms: trend, longest-cycle: 15}",
                Check.band("Two poles, band of d₁", "trend", "set.d1.lower", "set.d1.upper", 0.6),
                Check.band("Two poles, band of d₂", "trend", "set.d2.lower", "set.d2.upper", 0.3));
    }

    private static double[][] cycle(Shocks shocks, RandomStream random, int rows) {
        return new double[][] {
            new FractionalFilter(shocks.draw(random, rows)).convolve(new Poles(-0.6, -0.3, 8).weights(rows))
        };
    }
}
