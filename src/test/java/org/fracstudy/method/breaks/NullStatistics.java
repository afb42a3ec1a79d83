package org.fracstudy.method.breaks;

import static org.fracstudy.method.Samples.walk;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.method.breaks.GregoryHansen.Model;
import org.fracstudy.method.persistence.BayerHanck;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/** One draw of each statistic under its null, by the name of its rows in the tables of critical values. */
final class NullStatistics {
    private static final double[] TRIMS = {0.1, 0.15, 0.2};
    private static final LagChoice NO_LAGS = LagChoice.fixed(0);
    private static final int REGRESSORS = 4;

    private NullStatistics() {}

    static Map<String, Double> oneBreak(RandomStream random, int length) {
        var out = new LinkedHashMap<String, Double>();
        double[] x = walk(random, length);
        for (Shift shift : Shift.values()) {
            var za = ZivotAndrews.withDefaults().with(shift).with(NO_LAGS).withTrim(TRIMS[0]);
            putTrimmed(out, "zivot-andrews " + shift, za.test(x).profile(), length);
            if (shift != Shift.TREND) {
                var ls = LeeStrazicich.withDefaults().with(shift).with(NO_LAGS).withTrim(TRIMS[0]);
                putTrimmed(
                        out, "lee-strazicich " + shift + " breaks=1", ls.test(x).profile(), length);
            }
        }
        return out;
    }

    static Map<String, Double> twoBreaks(RandomStream random, int length) {
        var out = new LinkedHashMap<String, Double>();
        double[] x = walk(random, length);
        for (Shift shift : List.of(Shift.INTERCEPT, Shift.BOTH)) {
            var test = LeeStrazicich.withDefaults().with(shift).with(NO_LAGS).withBreaks(2);
            out.put(
                    "lee-strazicich " + shift + " breaks=2 trim=0.1",
                    test.test(x).statistic());
        }
        return out;
    }

    static Map<String, Double> supF(RandomStream random, int length) {
        var out = new LinkedHashMap<String, Double>();
        double[] x = random.normals(length);
        for (var model : BaiPerron.Model.values()) {
            for (double trim : new double[] {0.05, 0.1, 0.15, 0.2, 0.25}) {
                var test = BaiPerron.withDefaults().with(model).withMaxBreaks(1).withTrim(trim);
                out.put("sup-f " + model + " trim=" + trim, test.estimate(x).statistic());
            }
        }
        return out;
    }

    /** Zα of Phillips and Ouliaris. With no serial correlation to correct, it is n(ρ̂ − 1). */
    static Map<String, Double> za(RandomStream random, int length) {
        var out = new LinkedHashMap<String, Double>();
        double[][] walks = new double[6][];
        Arrays.setAll(walks, i -> walk(random, length));
        for (Deterministic terms : Deterministic.values()) {
            double[][] basis = Arrays.stream(walks)
                    .map(x -> terms == Deterministic.NONE
                            ? x
                            : terms == Deterministic.TREND ? Vectors.detrend(x) : Vectors.demean(x))
                    .toArray(double[][]::new);
            double[][] x = Matrices.span(Arrays.copyOfRange(basis, 1, basis.length));
            double[] e = basis[0];
            for (int m = 1; m <= x.length; m++) {
                e = Vectors.plus(e, -Vectors.dot(e, x[m - 1]), x[m - 1]);
                double[] lagged = Arrays.copyOf(e, length - 1);
                out.put(
                        "za " + terms + " m=" + m,
                        (length - 1) * Vectors.dot(lagged, Vectors.difference(e)) / Vectors.dot(lagged, lagged));
            }
        }
        return out;
    }

    static Map<String, Double> bayerHanck(RandomStream random, int length) {
        var out = new LinkedHashMap<String, Double>();
        double[][] walks = new double[6][];
        Arrays.setAll(walks, i -> walk(random, length));
        var noLags = AugmentedDickeyFuller.withDefaults().withLags(0);
        for (Deterministic terms : Deterministic.values()) {
            for (int count = 2; count <= walks.length; count++) {
                out.put(
                        BayerHanck.caseOf(terms, count),
                        BayerHanck.published(Arrays.copyOf(walks, count), terms, noLags)
                                .test()
                                .statistic());
            }
        }
        return out;
    }

    static Map<String, Double> gregoryHansen(RandomStream random, int length) {
        double[][] walks = new double[REGRESSORS + 1][];
        Arrays.setAll(walks, i -> Vectors.demean(walk(random, length)));
        return gregoryHansen(walks[0], Arrays.copyOfRange(walks, 1, walks.length));
    }

    /** The statistics without lags or a kernel, for y on the first m of x, from moments that move one row at a time. */
    static Map<String, Double> gregoryHansen(double[] y, double[][] x) {
        var out = new LinkedHashMap<String, Double>();
        int n = y.length;
        int margin = Vectors.share(n, TRIMS[0]);
        for (Model model : Model.values()) {
            var moments = new ShiftMoments(y, x, model);
            double[][][] profiles = new double[x.length][2][n - 2 * margin + 1];
            for (int start = 1; start <= n - margin; start++) {
                moments.advance();
                if (start >= margin) {
                    moments.statistics(profiles, start - margin);
                }
            }
            for (int m = 1; m <= x.length; m++) {
                putTrimmed(out, "gregory-hansen " + model + " m=" + m + " t", profiles[m - 1][0], n);
                putTrimmed(out, "gregory-hansen " + model + " m=" + m + " za", profiles[m - 1][1], n);
            }
        }
        return out;
    }

    /** The profile of the least trimming holds those of the others. */
    private static void putTrimmed(Map<String, Double> out, String name, double[] profile, int length) {
        for (double trim : TRIMS) {
            int cut = Vectors.share(length, trim) - Vectors.share(length, TRIMS[0]);
            out.put(
                    name + " trim=" + trim,
                    Arrays.stream(profile, cut, profile.length - cut).min().orElseThrow());
        }
    }
}
