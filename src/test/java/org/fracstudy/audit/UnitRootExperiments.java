package org.fracstudy.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;

/** The audit of tests for unit roots and for white noise. */
final class UnitRootExperiments {
    private static final int DRAWS = 1000;

    private UnitRootExperiments() {}

    static List<Experiment> all() {
        var all = new ArrayList<Experiment>();
        for (int rows : new int[] {20, 25, 30}) {
            all.add(walk("ADF", "adf", "constant", Shocks.NORMAL, rows));
        }
        all.add(walk("ADF", "adf", "trend", Shocks.GARCH, 25));
        all.add(walk("ADF", "adf", "constant", Shocks.AR, 25));
        all.add(walk("ADF", "adf", "trend", Shocks.AR, 100).against("AR(1) of 0.75", Worlds.autoregressive(0.75, 100)));
        all.add(walk("ADF", "adf", "constant", Shocks.MA, 100)
                .against("AR(1) of 0.5", Worlds.autoregressive(0.5, 100)));
        all.add(reversals(35));
        all.add(reversals(80));
        all.add(walk("ADF", "adf", "constant", Shocks.SHIFT, 250));
        all.add(walk("ADF", "adf", "constant", Shocks.GARCH, 1000));
        Map.of("DF-GLS", "df-gls", "Phillips–Perron", "phillips-perron").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(test -> {
                    all.add(walk(test.getKey(), test.getValue(), "constant", Shocks.NORMAL, 25));
                    all.add(walk(test.getKey(), test.getValue(), "trend", Shocks.AR, 25));
                    all.add(walk(test.getKey(), test.getValue(), "trend", Shocks.AR, 100));
                    all.add(walk(test.getKey(), test.getValue(), "trend", Shocks.MA, 200));
                    all.add(walk(test.getKey(), test.getValue(), "constant", Shocks.GARCH, 600)
                            .against("AR(1) of 0.97", Worlds.autoregressive(0.97, 600)));
                });
        all.add(stationary(0, Shocks.NORMAL, "constant", 25));
        all.add(stationary(0.5, Shocks.NORMAL, "trend", 25));
        all.add(stationary(0.5, Shocks.GARCH, "constant", 100)
                .against("a walk, GARCH", random -> Worlds.integrated(1, 1, Shocks.GARCH, random, 100)));
        all.add(kpss("0.7 at lag 12", 360, Worlds.arma(0.7, 12, 0, 360), "constant"));
        all.add(kpss("ARMA(1, 1) of 0.9 and −0.6", 300, Worlds.arma(0.9, 1, -0.6, 300), "constant"));
        all.add(stationary(0, Shocks.SHIFT, "trend", 250));
        all.add(stationary(0.9, Shocks.GARCH, "constant", 1000)
                .against("a walk, GARCH", random -> Worlds.integrated(1, 1, Shocks.GARCH, random, 1000)));
        all.add(stationary(0.9, Shocks.NORMAL, "constant", 50));
        all.add(stationary(0.98, Shocks.NORMAL, "constant", 1000));
        all.add(stationary(0.98, Shocks.NORMAL, "trend", 1000));
        all.add(whiteNoise(Shocks.NORMAL, 25, 10));
        all.add(whiteNoise(Shocks.GARCH, 1000, 40).against("AR(1) of 0.25, GARCH", random ->
                new double[][] {Worlds.autoregression(0.25, Shocks.GARCH, random, 1000)}));
        return all;
    }

    static Experiment walk(String label, String analysis, String terms, Shocks shocks, int rows) {
        return new Experiment(
                "a walk, " + shocks.label,
                rows,
                DRAWS,
                random -> Worlds.integrated(1, 1, shocks, random, rows),
                analysis + ": {series: x1, differences: false, deterministic: " + terms + "}",
                Check.size(label + ", " + terms, "level", "p"));
    }

    /** Steps with a lag that BIC often misses. */
    static Experiment reversals(int rows) {
        return new Experiment(
                "a walk, AR(1) of −0.25",
                rows,
                DRAWS,
                random -> new double[][] {
                    FractionalFilter.difference(Worlds.autoregression(-0.25, Shocks.NORMAL, random, rows), -1)
                },
                "adf: {series: x1, differences: false, deterministic: trend}",
                Check.size("ADF, trend", "level", "p"));
    }

    static Experiment stationary(double phi, Shocks shocks, String terms, int rows) {
        return kpss(
                (phi == 0 ? "noise" : "AR(1) of " + phi) + ", " + shocks.label,
                rows,
                random -> new double[][] {Worlds.autoregression(phi, shocks, random, rows)},
                terms);
    }

    static Experiment kpss(String world, int rows, Function<RandomStream, double[][]> sample, String terms) {
        return new Experiment(
                world,
                rows,
                DRAWS,
                sample,
                "kpss: {series: x1, deterministic: " + terms + "}",
                Check.size("KPSS, " + terms + ", short", "short", "p"),
                Check.size("KPSS, " + terms + ", long", "long", "p"));
    }

    static Experiment whiteNoise(Shocks shocks, int rows, int lags) {
        return new Experiment(
                "noise, " + shocks.label,
                rows,
                DRAWS,
                random -> Worlds.integrated(1, 0, shocks, random, rows),
                "acf: {series: x1, lags: " + lags + "}",
                Check.size("Ljung–Box, " + lags + " lags", "", "p"));
    }
}
