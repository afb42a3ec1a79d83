package org.fracstudy.method.breaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.LevelBeneathNoise;
import org.fracstudy.inference.Resampling;
import org.fracstudy.inference.Scheme;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.unitroot.RunningSums;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Vectors;

/**
 * Tests that none of some regimes holds a further break in its mean or trend, by Wald statistics for breaks in an
 * autoregression. Unlike sup F they stay bounded as a root nears 1 (Vogelsang 1997), so a bootstrap can calibrate them
 * for any persistence up to a unit root.
 *
 * @param shortest the fewest rows on each side of a break
 */
record FurtherBreak(BaiPerron.Model model, int shortest, int mostLags) {
    private static final int ROWS_PER_LAG = 10;

    /** One break fits a shift that is later undone no better than lags do, so several are tried. */
    private static final int MOST_BREAKS = 3;

    /** The 5% value of the Wald statistic for k breaks grows about as k to this power. */
    private static final double GROWTH = 0.7;

    /** What each break must add to the likelihood ratio to be the better account than a level that wanders. */
    private static final double BREAK_PENALTY = 12;

    /** Whether a regime is long and varied enough to be tested. */
    boolean fitsIn(double[] regime) {
        return regime.length >= Math.max(2 * shortest, ROWS_PER_LAG)
                && !Vectors.isNegligible(Vectors.detrend(regime), regime);
    }

    /** The test, calibrated by a wild bootstrap of each regime's own autoregression. */
    TestResult test(List<double[]> regimes, Bootstrap bootstrap) {
        List<Scheme<double[]>> schemes =
                regimes.stream().map(this::withoutBreak).toList();
        double statistic = regimes.stream().mapToDouble(this::statistic).max().orElseThrow();
        int rows = regimes.stream().mapToInt(regime -> regime.length).sum();
        return bootstrap.forWork(300.0 * rows).test(TestResult.of(statistic, Tail.UPPER), random -> new double[] {
            schemes.stream()
                    .mapToDouble(scheme -> statistic(scheme.draw(random)))
                    .max()
                    .orElseThrow()
        });
    }

    private int lags(double[] x) {
        return Math.min(Math.min(mostLags, x.length / ROWS_PER_LAG), shortest - model.coefficients());
    }

    private Scheme<double[]> withoutBreak(double[] x) {
        Optional<LevelBeneathNoise> noisy =
                LevelBeneathNoise.of(model.residuals(x)).filter(level -> isPlausible(level, x));
        if (noisy.isPresent()) {
            return noisy.get();
        }
        LeastSquares.Fit fit = autoregression(x, List.of(0, x.length));
        double[] phi = fit.coefficients().clone();
        // Least squares understates persistence, by this much to first order.
        double sum = Vectors.sum(phi);
        phi[0] += Math.min(1 - sum, (model.coefficients() + (model.coefficients() + 2) * sum) / x.length);
        double[] shocks = new double[x.length];
        System.arraycopy(fit.residuals(), 0, shocks, phi.length, x.length - phi.length);
        return Resampling.randomSigns(shocks).map(signed -> Autoregression.unfilter(phi, signed, 0));
    }

    /** Whether AIC prefers it to the autoregression, and breaks do not fit clearly better. */
    private boolean isPlausible(LevelBeneathNoise level, double[] x) {
        var sums = new RunningSums(model.residuals(x), 0);
        var edges = new ArrayList<>(List.of(0, x.length));
        int rows = x.length - lags(x);
        do {
            double gain = rows
                    * (level.logVariance()
                            - FastMath.log(autoregression(x, edges).sumOfSquares() / rows));
            if (gain > (edges.size() == 2 ? 2 * (lags(x) - 2) : 2 * lags(x) + BREAK_PENALTY * (edges.size() - 2))) {
                return false;
            }
        } while (edges.size() < MOST_BREAKS + 2 && split(sums, edges));
        return true;
    }

    /** The greatest weighted Wald statistic, as the breaks that fit the levels best are added one at a time. */
    double statistic(double[] x) {
        var sums = new RunningSums(model.residuals(x), 0);
        var edges = new ArrayList<>(List.of(0, x.length));
        double restricted = autoregression(x, edges).sumOfSquares();
        double greatest = 0;
        for (int k = 1; k <= MOST_BREAKS && split(sums, edges); k++) {
            int degreesOfFreedom = x.length - 2 * lags(x) - (k + 1) * model.coefficients();
            double wald =
                    degreesOfFreedom * (restricted / autoregression(x, edges).sumOfSquares() - 1);
            greatest = Math.max(greatest, wald / FastMath.pow(k, GROWTH));
        }
        return greatest;
    }

    /** Adds the edge that lowers the sum of squares most, if there is room for one. */
    private boolean split(RunningSums sums, List<Integer> edges) {
        int best = 0;
        double gain = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < edges.size(); i++) {
            int start = edges.get(i - 1);
            int end = edges.get(i);
            double whole = model.squares(sums, start, end);
            for (int edge = start + shortest; edge <= end - shortest; edge++) {
                double fall = whole - model.squares(sums, start, edge) - model.squares(sums, edge, end);
                if (fall > gain) {
                    gain = fall;
                    best = edge;
                }
            }
        }
        if (best > 0) {
            edges.add(best);
            Collections.sort(edges);
        }
        return best > 0;
    }

    /** Of x on its lags, with a mean or a trend between each two edges. */
    private LeastSquares.Fit autoregression(double[] x, List<Integer> edges) {
        int lags = lags(x);
        double[][] columns = new double[lags + 1][x.length - lags];
        for (int i = 1; i < edges.size(); i++) {
            int start = Math.max(lags, edges.get(i - 1));
            for (int k = 0; k <= lags; k++) {
                double[] piece = model.residuals(Arrays.copyOfRange(x, start - k, edges.get(i) - k));
                System.arraycopy(piece, 0, columns[k], start - lags, piece.length);
            }
        }
        return LeastSquares.fit(columns[0], Arrays.copyOfRange(columns, 1, lags + 1));
    }
}
