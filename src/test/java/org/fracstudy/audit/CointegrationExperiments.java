package org.fracstudy.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/** The audit of classical cointegration. */
final class CointegrationExperiments {
    private CointegrationExperiments() {}

    static List<Experiment> all() {
        var all = new ArrayList<Experiment>();
        all.add(engleGranger(2, Shocks.NORMAL, 20));
        all.add(engleGranger(4, Shocks.GARCH, 25));
        all.add(engleGranger(2, Shocks.AR, 50));
        all.add(related(engleGranger(2, Shocks.MA, 150), 0.8));
        all.add(related(engleGranger(2, Shocks.GARCH, 600), 0.96));
        all.add(phillipsOuliaris(Shocks.NORMAL, 25));
        all.add(phillipsOuliaris(Shocks.AR, 100));
        all.add(phillipsOuliaris(Shocks.MA, 150));
        all.add(related(phillipsOuliaris(Shocks.GARCH, 250), 0.9));
        for (int rows : new int[] {40, 60, 100}) {
            all.add(johansen(5, Shocks.NORMAL, rows, "lags: 2"));
        }
        all.add(johansen(3, Shocks.NORMAL, 25, "lags: bic"));
        all.add(johansen(3, Shocks.AR, 50, "lags: bic"));
        all.add(johansen(2, Shocks.MA, 150, "lags: bic"));
        all.add(drifting(johansen(2, Shocks.NORMAL, 200, "lags: bic")));
        all.add(johansen(2, Shocks.SHIFT, 200, "lags: 1, deterministic: restricted-trend"));
        all.add(johansen(2, Shocks.GARCH, 80, "lags: 1, seasons: 4, steps: 40, deterministic: constant"));
        all.add(related(johansen(2, Shocks.GARCH, 1000, "lags: bic"), 0.97));
        all.add(vecm(Shocks.NORMAL, 25));
        all.add(vecm(Shocks.NORMAL, 50));
        all.add(vecm(Shocks.GARCH, 100));
        all.add(regression("fmols", 0.5, Shocks.NORMAL, 25));
        all.add(regression("fmols", 0.9, Shocks.NORMAL, 50));
        all.add(steeper(regression("ccr", 0.5, Shocks.GARCH, 100)));
        all.add(steeper(regression("fmols", 0.85, Shocks.GARCH, 250)));
        all.add(bayerHanck(3, Shocks.AR, 50));
        all.add(drifting(bayerHanck(2, Shocks.MA, 150)));
        all.add(related(bayerHanck(2, Shocks.GARCH, 250), 0.9));
        all.add(steeper(narrowBand(0.4, 0, Shocks.NORMAL, 400)));
        all.add(narrowBand(0.4, 0.1, Shocks.AR, 300));
        all.add(narrowBand(1, 0.6, Shocks.GARCH, 300));
        all.add(steeper(narrowBand(1, 0.3, Shocks.SHIFT, 150)));
        all.add(unrelated(2, 1, Shocks.GARCH, 150));
        all.add(unrelated(3, 0.4, Shocks.NORMAL, 200));
        return all;
    }

    /** The same walks with drifts of 0.5, 0.3 and so on. */
    static Experiment drifting(Experiment walks) {
        Function<double[][], double[][]> drift = x -> IntStream.range(0, x.length)
                .mapToObj(i -> Vectors.plus(x[i], 0.5 - 0.2 * i, Vectors.grid(1, x[i].length, x[i].length)))
                .toArray(double[][]::new);
        return new Experiment(
                walks.world() + ", with drift",
                walks.rows(),
                walks.draws(),
                walks.sample().andThen(drift),
                walks.entry(),
                walks.checks());
    }

    /** Against a pair whose gap is an AR(1). */
    static Experiment related(Experiment walks, double phi) {
        return walks.against(
                "a pair with an AR(1) gap of " + phi + ", GARCH",
                random -> pair(phi, Shocks.GARCH, random, walks.rows()));
    }

    private static Experiment steeper(Experiment pair) {
        return pair.against("a slope of 1.25", pair.sample().andThen(x ->
                new double[][] {Vectors.plus(x[0], 0.25, x[1]), x[1]}));
    }

    private static String series(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> "x" + i)
                .collect(Collectors.joining(", ", "series: [", "]"));
    }

    static Experiment walks(
            int count, Shocks shocks, int rows, int draws, String analysis, String options, Check... checks) {
        return new Experiment(
                count + (count == 1 ? " walk, " : " walks, ") + shocks.label,
                rows,
                draws,
                random -> Worlds.integrated(count, 1, shocks, random, rows),
                analysis + ": {" + series(count) + (options.isEmpty() ? "" : ", " + options) + "}",
                checks);
    }

    static Experiment engleGranger(int count, Shocks shocks, int rows) {
        return walks(count, shocks, rows, 1000, "engle-granger", "", Check.size("Engle–Granger", "", "p"));
    }

    private static Experiment phillipsOuliaris(Shocks shocks, int rows) {
        return walks(
                2,
                shocks,
                rows,
                1000,
                "phillips-ouliaris",
                "",
                Check.size("Phillips–Ouliaris Zt", "", "zt.p"),
                Check.size("Phillips–Ouliaris Zα", "", "za.p"));
    }

    static Experiment johansen(int count, Shocks shocks, int rows, String options) {
        return walks(
                count,
                shocks,
                rows,
                500,
                "johansen",
                options + ", vecm: false",
                Check.size("Johansen’s trace, `" + options + "`", "r=0", "trace.p"),
                Check.size("Its maximum eigenvalue", "r=0", "max-eigenvalue.p"));
    }

    private static Experiment bayerHanck(int count, Shocks shocks, int rows) {
        return walks(count, shocks, rows, 400, "bayer-hanck", "", Check.size("Bayer–Hanck", "", "p"));
    }

    /** x1 = x2 + errors whose shocks have a correlation of 0.7 with those of x2. */
    static Experiment narrowBand(double d, double errors, Shocks shocks, int rows) {
        return new Experiment(
                "an I(" + Numbers.exact(d) + ") regressor, correlated I(" + Numbers.exact(errors) + ") errors, "
                        + shocks.label,
                rows,
                200,
                random -> {
                    double[] own = shocks.draw(random, rows);
                    double[] x = FractionalFilter.difference(own, -d);
                    double[] u = FractionalFilter.difference(Vectors.plus(shocks.draw(random, rows), 1, own), -errors);
                    return new double[][] {Vectors.plus(x, Math.sqrt(0.5), u), x};
                },
                "narrow-band: {series: [x1, x2]}",
                Check.band("Narrow band, interval of β", "", "beta.lower", "beta.upper", 1));
    }

    static Experiment unrelated(int count, double d, Shocks shocks, int rows) {
        String slope = count == 2 ? "beta" : "beta.1";
        return new Experiment(
                count + " unrelated I(" + Numbers.exact(d) + ") series, " + shocks.label,
                rows,
                200,
                random -> Worlds.integrated(count, d, shocks, random, rows),
                "narrow-band: {" + series(count) + "}",
                Check.band("Narrow band, interval of β", "", slope + ".lower", slope + ".upper", 0));
    }

    /** x1 = x2 + an AR(1) whose shocks are correlated with those of the walk x2. */
    private static double[][] pair(double phi, Shocks shocks, RandomStream random, int rows) {
        double[] steps = shocks.draw(random, rows);
        double[] gap = Vectors.plus(shocks.draw(random, rows), 0.5, steps);
        for (int t = 1; t < rows; t++) {
            gap[t] += phi * gap[t - 1];
        }
        double[] walk = FractionalFilter.difference(steps, -1);
        return new double[][] {Vectors.plus(walk, 1, gap), walk};
    }

    static Experiment vecm(Shocks shocks, int rows) {
        return new Experiment(
                "a pair with an AR(1) gap of 0.5, " + shocks.label,
                rows,
                500,
                random -> pair(0.5, shocks, random, rows),
                "johansen: {series: [x1, x2], lags: 1, rank: 1}",
                Check.size("Johansen’s trace, rank 1", "r=1", "trace.p"),
                Check.coverage("VECM, interval of β", "vecm", "beta.2.1", "beta.2.1.se", -1),
                Check.coverage("VECM, interval of α", "vecm", "alpha.1.1", "alpha.1.1.se", -0.5));
    }

    static Experiment regression(String method, double phi, Shocks shocks, int rows) {
        String name = method.toUpperCase(Locale.ROOT);
        return new Experiment(
                "a pair with an AR(1) gap of " + phi + ", " + shocks.label,
                rows,
                500,
                random -> pair(phi, shocks, random, rows),
                method + ": {series: [x1, x2]}",
                Check.size(name + ", Wald test", "", "wald.p"),
                Check.coverage(name + ", interval of β", "", "beta", "beta.se", 1));
    }
}
