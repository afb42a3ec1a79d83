package org.fracstudy.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/** The audit of memory, connectivity and panels. */
final class MemoryExperiments {
    private static final int DRAWS = 500;
    /** For experiments with a bootstrap or a scan of bandwidths in every draw. */
    private static final int FEW_DRAWS = 200;

    private static final String MEMORY_BREAK = "memory-break: {series: x1}";
    private static final String RESIDUAL_TEST = "residual-test: {series: %s, regressor: x1, replicates: 99}";

    private MemoryExperiments() {}

    static List<Experiment> all() {
        return Stream.of(intervals(), spuriousMemory(), hurst(), comparisons(), breaks(), connectivity(), panels())
                .flatMap(List::stream)
                .toList();
    }

    static List<Experiment> intervals() {
        var all = new ArrayList<Experiment>();
        for (String[] estimator : new String[][] {
            {"ELW", "elw"}, {"Two-step ELW", "two-step-elw"}, {"Local Whittle", "local-whittle"}, {"GPH", "gph"}
        }) {
            all.add(interval(estimator[0], estimator[1], 0.3, Shocks.NORMAL, 25));
            all.add(interval(estimator[0], estimator[1], 0.3, Shocks.NORMAL, 100));
            all.add(interval(estimator[0], estimator[1], 0.3, Shocks.AR, 100));
            all.add(interval(estimator[0], estimator[1], 0.5, Shocks.GARCH, 500)
                    .against("I(0.8), GARCH", random -> Worlds.integrated(1, 0.8, Shocks.GARCH, random, 500)));
        }
        all.add(interval("ELW", "elw", 0, Shocks.GARCH, 25));
        all.add(interval("ELW", "elw", 1, Shocks.GARCH, 100));
        all.add(interval("ELW", "elw", 0.7, Shocks.SHIFT, 250));
        all.add(interval("ELW", "elw", 0, Shocks.AR, 1000));
        all.add(interval("GPH", "gph", 1.4, Shocks.NORMAL, 500));
        all.add(autoregression(0.9, 250));
        all.add(autoregression(0.9, 1000));
        all.add(autoregression(0.95, 500));
        all.add(new Experiment(
                "I(0.7), begun 1,000 rows earlier",
                500,
                DRAWS,
                random -> SeriesArrays.slice(Worlds.integrated(1, 0.7, Shocks.NORMAL, random, 1500), 1000, 1500),
                "elw: {series: x1, bandwidths: 0.6}",
                covers("ELW", "", 0.7)));
        for (int rows : new int[] {25, 100, 500}) {
            all.add(memory(
                    1,
                    0.5,
                    Shocks.NORMAL,
                    rows,
                    DRAWS,
                    "elw: {series: x1, detrended: x1, bandwidths: 0.6}",
                    covers("ELW, detrended", "detrended", 0.5)));
        }
        return all;
    }

    static Experiment autoregression(double root, int rows) {
        return new Experiment(
                "AR(1) of " + root,
                rows,
                DRAWS,
                random -> new double[][] {Worlds.autoregression(root, Shocks.NORMAL, random, rows)},
                "elw: {series: x1, bandwidths: 0.6}",
                covers("ELW", "", 0));
    }

    static Experiment interval(String label, String analysis, double d, Shocks shocks, int rows) {
        var checks = new ArrayList<>(List.of(covers(label, "", d)));
        // The tests are the intervals turned round, so one estimator shows that they are wired to them.
        if (analysis.equals("elw") && shocks == Shocks.GARCH) {
            checks.add(Check.size(
                    label + ", test of d = " + Numbers.exact(d),
                    "",
                    Map.of(0.0, "zero.p", 0.5, "half.p", 1.0, "one.p").get(d)));
        }
        return memory(
                1, d, shocks, rows, DRAWS, analysis + ": {series: x1, bandwidths: 0.6}", checks.toArray(Check[]::new));
    }

    private static Check covers(String label, String spec, double d) {
        return Check.band(label + ", interval", spec, "lower", "upper", d);
    }

    private static Experiment memory(
            int count, double d, Shocks shocks, int rows, int draws, String entry, Check... checks) {
        return new Experiment(
                (count == 1 ? "" : count + " × ") + "I(" + Numbers.exact(d) + "), " + shocks.label,
                rows,
                draws,
                random -> Worlds.integrated(count, d, shocks, random, rows),
                entry,
                checks);
    }

    static List<Experiment> spuriousMemory() {
        String houPerron = "hou-perron: {series: x1}";
        return List.of(
                qu(0.3, Shocks.NORMAL, 25),
                qu(0.3, Shocks.AR, 100),
                qu(1, Shocks.NORMAL, 100),
                qu(0.7, Shocks.GARCH, 250),
                qu(1.4, Shocks.SHIFT, 250),
                qu(0.3, Shocks.GARCH, 1000).against("noise with three level shifts", random -> shifts(random, 1000)),
                new Experiment(
                        "I(0.3), MA(1) of −0.5",
                        250,
                        FEW_DRAWS,
                        random -> {
                            double[] x = Worlds.integrated(1, 0.3, Shocks.NORMAL, random, 250)[0];
                            return new double[][] {Autoregression.filter(new double[] {0.5}, x)};
                        },
                        "qu: {series: x1}",
                        Check.size("Qu", "", "p")),
                memory(1, 0.3, Shocks.NORMAL, 100, FEW_DRAWS, houPerron, covers("Hou–Perron", "", 0.3)),
                memory(1, 0.3, Shocks.GARCH, 500, FEW_DRAWS, houPerron, covers("Hou–Perron", "", 0.3)),
                new Experiment(
                                "noise with three level shifts",
                                1000,
                                FEW_DRAWS,
                                random -> shifts(random, 1000),
                                houPerron,
                                covers("Hou–Perron", "", 0))
                        .against("I(0.4), normal", random -> Worlds.integrated(1, 0.4, Shocks.NORMAL, random, 1000)));
    }

    static Experiment qu(double d, Shocks shocks, int rows) {
        return memory(1, d, shocks, rows, FEW_DRAWS, "qu: {series: x1}", Check.size("Qu", "", "p"));
    }

    /** White noise whose level moves three times, by 0.8 to 1.5 either way. */
    static double[][] shifts(RandomStream random, int rows) {
        double[] x = random.normals(rows);
        for (int shift = 0; shift < 3; shift++) {
            double size = random.sign() * (0.8 + 0.7 * random.uniform());
            for (int t = (int) (rows * (0.1 + 0.8 * random.uniform())); t < rows; t++) {
                x[t] += size;
            }
        }
        return new double[][] {x};
    }

    static List<Experiment> hurst() {
        return List.of(
                hurst("I(0), normal", 60, random -> new double[][] {random.normals(60)}),
                hurst("AR(1) of 0.5", 250, Worlds.autoregressive(0.5, 250)),
                hurst("AR(1) of 0.9", 1000, Worlds.autoregressive(0.9, 1000)),
                hurst("ARMA(1, 1) of 0.8 and −0.5", 500, Worlds.arma(0.8, 1, -0.5, 500)),
                hurst("MA(1) of −0.5", 500, Worlds.arma(0, 1, -0.5, 500)),
                hurst("I(0), GARCH", 1000, random -> Worlds.integrated(1, 0, Shocks.GARCH, random, 1000))
                        .against("I(0.3), GARCH", random -> Worlds.integrated(1, 0.3, Shocks.GARCH, random, 1000)));
    }

    static Experiment hurst(String world, int rows, Function<RandomStream, double[][]> sample) {
        return new Experiment(
                world,
                rows,
                DRAWS,
                sample,
                "hurst: {series: x1}",
                Check.size("Lo", "lo", "p"),
                Check.band("Hurst exponent, interval", "elw", "h.lower", "h.upper", 0.5));
    }

    static List<Experiment> breaks() {
        return List.of(
                unbroken(0, Shocks.GARCH, 100),
                unbroken(1, Shocks.AR, 100),
                unbroken(0.4, Shocks.SHIFT, 250),
                unbroken(1, Shocks.MA, 250),
                unbroken(0.2, Shocks.GARCH, 600)
                        .against("d moves from 0.2 to 0.7", moving(0.2, 0.7, Shocks.GARCH, 600)),
                unbroken(0.7, Shocks.AR, 600).against("d moves from 0.7 to 0.2", moving(0.7, 0.2, Shocks.AR, 600)),
                unbroken(0.4, Shocks.GARCH, 2500),
                unbroken("AR(1) of 0.9", 250, Worlds.autoregressive(0.9, 250)),
                shortRunMoves(250),
                shortRunMoves(600),
                unbroken("I(0.2), level shift of 2", 250, random -> {
                    double[][] x = Worlds.integrated(1, 0.2, Shocks.NORMAL, random, 250);
                    Arrays.setAll(x[0], t -> x[0][t] + (t < 100 ? 0 : 2));
                    return x;
                }),
                new Experiment(
                        "d moves from 0.2 to 0.7",
                        600,
                        FEW_DRAWS,
                        moving(0.2, 0.7, Shocks.NORMAL, 600),
                        MEMORY_BREAK,
                        Check.band("Memory before a break, interval", "", "before.d.lower", "before.d.upper", 0.2),
                        Check.band("Memory after a break, interval", "", "after.d.lower", "after.d.upper", 0.7)));
    }

    private static Experiment shortRunMoves(int rows) {
        return new Experiment(
                "I(0.3), whose AR(1) moves from 0 to 0.5",
                rows,
                FEW_DRAWS,
                random -> new double[][] {
                    FractionalFilter.difference(
                            Autoregression.unfilter(new double[] {0.5}, random.normals(rows), rows / 2), -0.3)
                },
                MEMORY_BREAK,
                Check.atMost("A change is put down to d", "", "in-d", 0));
    }

    static Experiment unbroken(double d, Shocks shocks, int rows) {
        return unbroken(
                "I(" + Numbers.exact(d) + "), " + shocks.label,
                rows,
                random -> Worlds.integrated(1, d, shocks, random, rows));
    }

    private static Experiment unbroken(String world, int rows, Function<RandomStream, double[][]> sample) {
        return new Experiment(
                world,
                rows,
                rows < 600 ? DRAWS : FEW_DRAWS,
                sample,
                MEMORY_BREAK,
                Check.size("Change of memory", "", "p"));
    }

    /** Two independent halves, one after the other. */
    static Function<RandomStream, double[][]> moving(double from, double to, Shocks shocks, int rows) {
        return random -> new double[][] {
            Matrices.flatten(new double[][] {
                Worlds.integrated(1, from, shocks, random, rows / 2)[0],
                Worlds.integrated(1, to, shocks, random, rows / 2)[0]
            })
        };
    }

    static List<Experiment> comparisons() {
        String change = "memory-change: {series: x1}";
        Check unchanged = Check.size("Equal d in two periods", "0.6", "p");
        return List.of(
                memory(1, 0.3, Shocks.NORMAL, 50, DRAWS, change, unchanged),
                memory(1, 1, Shocks.AR, 200, DRAWS, change, unchanged),
                memory(1, 0.4, Shocks.GARCH, 1000, DRAWS, change, unchanged)
                        .against("d moves from 0.2 to 0.6", moving(0.2, 0.6, Shocks.GARCH, 1000)),
                memory(1, 0.7, Shocks.NORMAL, 1000, DRAWS, change, unchanged),
                pair(1, 1, 0, 0, Shocks.NORMAL, 25).equality(),
                pair(0.3, 0.3, 0, 0, Shocks.NORMAL, 100).equality(),
                pair(1, 1, 0, 0.6, Shocks.GARCH, 500)
                        .equality()
                        .against("I(0.7) and I(1)", pair(0.7, 1, 0, 0.6, Shocks.GARCH, 500)::draw),
                pair(1, 1, 0, 0.9, Shocks.NORMAL, 500).equality(),
                pair(0.4, 1, 1, 0, Shocks.NORMAL, 500).equality(),
                withAutoregressionInSecond(
                        pair(1, 1, 0, 0.9, Shocks.NORMAL, 250).equality()),
                withAutoregressionInSecond(
                        pair(1, 1, 0, 0.9, Shocks.NORMAL, 250).rank(0)),
                memory(
                        4,
                        1,
                        Shocks.GARCH,
                        100,
                        DRAWS,
                        "equality: {series: [x1, x2, x3, x4], bandwidths: 0.6}",
                        Check.size("Equal memory", "", "p")),
                pair(1, 1, 0, 0, Shocks.NORMAL, 25).rank(0),
                pair(1, 1, 0, 0, Shocks.GARCH, 500)
                        .rank(0)
                        .against("I(0.4) relation in I(1)", pair(0.4, 1, 1, 0, Shocks.GARCH, 500)::draw),
                pair(1, 1, 0, 0.9, Shocks.NORMAL, 100).rank(0),
                pair(1, 1, 0, 0.9, Shocks.GARCH, 500)
                        .rank(0)
                        .against("highs and lows", random -> Worlds.highsAndLows(random, 500)));
    }

    static List<Experiment> connectivity() {
        Check unconnected = Check.size("No connectivity", "0.6", "p");
        Check ratio = Check.size("β = 0, likelihood ratio", "cointegrated", "lr.p");
        Check verdict = Check.atMost("Verdict of cointegration", "verdict", "cointegrated", 0);
        Check memory = Check.coverage("d₁, interval", "0.6", "d1", "d1.se", 0.3);
        Check[] cointegrated = {
            Check.size("No connectivity, adjusted", "cointegrated", "adjusted.p"),
            Check.coverage("β, interval", "cointegrated", "beta", "beta.se", 1),
            Check.coverage("d₁ with β, interval", "cointegrated", "d1", "d1.se", 0.05)
        };
        return List.of(
                pair(0.3, 0.3, 0, 0, Shocks.NORMAL, 25).connectivity(unconnected, ratio, memory),
                pair(0.3, 0.3, 0, 0, Shocks.GARCH, 500).connectivity(unconnected, ratio, memory),
                pair(0.7, 0.7, 0, 0, Shocks.NORMAL, 250).connectivity(unconnected, ratio),
                withAutoregressionInSecond(
                        pair(0.3, 0.3, 0, 0.6, Shocks.NORMAL, 250).connectivity(verdict, memory)),
                pair(0.3, 0.3, 0, 0, Shocks.SHIFT, 500)
                        .connectivity(unconnected, memory)
                        .against("I(0.6) and I(0.3), correlation 0.5", pair(0.6, 0.3, 0, 0.5, Shocks.SHIFT, 500)::draw),
                pair(0.3, 0.3, 0, 0.9, Shocks.NORMAL, 100)
                        .connectivity(verdict, memory, Check.coverage("ρ², interval", "0.6", "rho2", "rho2.se", 0.81)),
                pair(0.3, 0.45, 0, 0.6, Shocks.GARCH, 500)
                        .connectivity(verdict, Check.coverage("ρ², interval", "0.6", "rho2", "rho2.se", 0.36)),
                pair(0.05, 0.45, 1, 0, Shocks.NORMAL, 100).connectivity(cointegrated),
                pair(0.05, 0.45, 1, 0, Shocks.GARCH, 500).connectivity(cointegrated));
    }

    static List<Experiment> panels() {
        Check unit = Check.size("Residual bootstrap", "", "bootstrap.p");
        return List.of(
                memory(2, 0.55, Shocks.NORMAL, 25, FEW_DRAWS, RESIDUAL_TEST.formatted("x2"), unit),
                memory(2, 0.55, Shocks.GARCH, 240, FEW_DRAWS, RESIDUAL_TEST.formatted("x2"), unit)
                        .against("I(0.25) relation in I(0.55)", pair(0.25, 0.55, 1, 0, Shocks.GARCH, 240)::draw),
                memory(
                        4,
                        0.8,
                        Shocks.GARCH,
                        100,
                        FEW_DRAWS,
                        RESIDUAL_TEST.formatted("[x2, x3, x4]"),
                        Check.size("Residual bootstrap, panel", "panel", "bootstrap.p")),
                unevenDynamics());
    }

    static Experiment unevenDynamics() {
        return new Experiment(
                "2 × I(0.55), AR(1) in the regressor alone",
                240,
                FEW_DRAWS,
                random -> new double[][] {
                    Worlds.integrated(1, 0.55, Shocks.AR, random, 240)[0],
                    Worlds.integrated(1, 0.55, Shocks.NORMAL, random, 240)[0]
                },
                RESIDUAL_TEST.formatted("x2"),
                Check.size("Residual bootstrap", "", "bootstrap.p"));
    }

    private static Experiment withAutoregressionInSecond(Experiment plain) {
        return new Experiment(
                plain.world() + ", AR(1) in the second",
                plain.rows(),
                FEW_DRAWS,
                plain.sample().andThen(x ->
                        new double[][] {x[0], Autoregression.unfilter(new double[] {0.5}, x[1], 0)}),
                plain.entry(),
                plain.checks());
    }

    static Pair pair(double d1, double d2, double beta, double correlation, Shocks shocks, int rows) {
        return new Pair(d1, d2, beta, correlation, shocks, rows);
    }

    /** x₂ is I(d₂) and x₁ − βx₂ is I(d₁), with correlated shocks. */
    record Pair(double d1, double d2, double beta, double correlation, Shocks shocks, int rows) {
        Experiment equality() {
            return run(DRAWS, "equality: {series: [x1, x2], bandwidths: 0.6}", Check.size("Equal memory", "", "p"));
        }

        /** Counts the draws with a rank above the given one. */
        Experiment rank(int truth) {
            return run(
                    FEW_DRAWS,
                    "semiparametric-rank: {series: [x1, x2]}",
                    Check.atMost("Rank too high, v = m₁^−0.05", "-0.05", "rank", truth));
        }

        /** No check reads the scan, so it is given a range that leaves it nothing to do. */
        Experiment connectivity(Check... checks) {
            return run(DRAWS, "connectivity: {series: [x1, x2], bandwidths: 0.6, scan: [0.1, 0.11]}", checks);
        }

        private Experiment run(int draws, String entry, Check... checks) {
            String world =
                    "I(" + Numbers.exact(d1) + ") " + (beta == 0 ? "and" : "relation in") + " I(" + Numbers.exact(d2)
                            + "), " + (correlation == 0 ? "" : "correlation " + correlation + ", ") + shocks.label;
            return new Experiment(world, rows, draws, this::draw, entry, checks);
        }

        private double[][] draw(RandomStream random) {
            double[] second = shocks.draw(random, rows);
            double[] first = Vectors.plus(
                    Matrices.scale(second, correlation),
                    Math.sqrt(1 - correlation * correlation),
                    shocks.draw(random, rows));
            double[] x2 = FractionalFilter.difference(second, -d2);
            return new double[][] {Vectors.plus(FractionalFilter.difference(first, -d1), beta, x2), x2};
        }
    }
}
