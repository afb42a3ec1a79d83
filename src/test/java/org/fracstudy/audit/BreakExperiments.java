package org.fracstudy.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.numeric.RandomStream;

/** The audit of tests with breaks. */
final class BreakExperiments {
    private BreakExperiments() {}

    static List<Experiment> all() {
        var all = new ArrayList<Experiment>();
        for (String analysis : List.of("zivot-andrews", "lee-strazicich")) {
            all.add(unitRoot(analysis, Shocks.NORMAL, 30, 500));
            all.add(unitRoot(analysis, Shocks.NORMAL, 60, 500));
            all.add(unitRoot(analysis, Shocks.AR, 100, 400)
                    .against("AR(1) of 0.6 that shifts by 3", shifted(0.6, 3, 100)));
            all.add(unitRoot(analysis, Shocks.MA, 150, 200));
            all.add(unitRoot(analysis, Shocks.GARCH, 1000, 400));
        }
        all.add(CointegrationExperiments.walks(
                1,
                Shocks.GARCH,
                50,
                300,
                "lee-strazicich",
                "breaks: 2",
                Check.size("Lee–Strazicich, two breaks", "", "p")));
        all.add(gregoryHansen(Shocks.NORMAL, 25, 500));
        all.add(gregoryHansen(Shocks.AR, 60, 300));
        all.add(CointegrationExperiments.related(gregoryHansen(Shocks.GARCH, 300, 200), 0.85));
        all.add(supF(0, Shocks.NORMAL, 25));
        all.add(supF(0.5, Shocks.GARCH, 100).against("AR(1) of 0.5 that shifts by 1.5", shifted(0.5, 1.5, 100)));
        all.add(supF(0.9, Shocks.SHIFT, 500));
        all.add(breaks("AR(1) of 0.9, normal", 0, 200, shifted(0.9, 0, 200))
                .against("AR(1) of 0.9 that shifts by 10", shifted(0.9, 10, 200)));
        all.add(breaks("0.7 at lag 12", 0, 360, Worlds.arma(0.7, 12, 0, 360)).withDraws(200));
        all.add(breaks("ARMA(1, 1) of 0.9 and −0.6", 0, 200, Worlds.arma(0.9, 1, -0.6, 200))
                .withDraws(200));
        all.add(breaks("a walk, MA(1)", 0, 200, Worlds.arma(1, 1, -0.5, 200)).withDraws(200));
        all.add(breaks("a walk, GARCH", 0, 100, random -> Worlds.integrated(1, 1, Shocks.GARCH, random, 100)));
        all.add(breaks("AR(1) of 0.5 that shifts by 3", 1, 150, shifted(0.5, 3, 150))
                .against("AR(1) of 0.5 that shifts by 3 and back", shiftedAndBack(0.5, 3, 150)));
        return all;
    }

    static Experiment breaks(String world, int truth, int rows, Function<RandomStream, double[][]> sample) {
        return new Experiment(
                world,
                rows,
                400,
                sample,
                "bai-perron: {series: x1}",
                Check.atMost("Bai–Perron, number of breaks", "", "breaks", truth));
    }

    /** An AR(1) whose mean is higher in the middle third. */
    static Function<RandomStream, double[][]> shiftedAndBack(double phi, double size, int rows) {
        return random -> {
            double[] x = Worlds.autoregression(phi, Shocks.NORMAL, random, rows);
            Arrays.setAll(x, t -> x[t] + (3 * t / rows == 1 ? size : 0));
            return new double[][] {x};
        };
    }

    /** An AR(1) whose mean moves halfway. */
    static Function<RandomStream, double[][]> shifted(double phi, double size, int rows) {
        return random -> {
            double[] x = Worlds.autoregression(phi, Shocks.NORMAL, random, rows);
            Arrays.setAll(x, t -> x[t] + (2 * t < rows ? 0 : size));
            return new double[][] {x};
        };
    }

    static Experiment unitRoot(String analysis, Shocks shocks, int rows, int draws) {
        return CointegrationExperiments.walks(
                1,
                shocks,
                rows,
                draws,
                analysis,
                "",
                Check.size(analysis.equals("zivot-andrews") ? "Zivot–Andrews" : "Lee–Strazicich", "", "p"));
    }

    private static Experiment gregoryHansen(Shocks shocks, int rows, int draws) {
        return CointegrationExperiments.walks(
                2,
                shocks,
                rows,
                draws,
                "gregory-hansen",
                "models: regime",
                Check.size("Gregory–Hansen ADF", "", "adf.p"),
                Check.size("Gregory–Hansen Zt", "", "zt.p"),
                Check.size("Gregory–Hansen Zα", "", "za.p"));
    }

    static Experiment supF(double phi, Shocks shocks, int rows) {
        return new Experiment(
                (phi == 0 ? "noise" : "AR(1) of " + phi) + ", " + shocks.label,
                rows,
                1000,
                random -> new double[][] {Worlds.autoregression(phi, shocks, random, rows)},
                "bai-perron: {series: x1, max-breaks: 1}",
                Check.size("Bai–Perron sup F", "", "p"));
    }
}
