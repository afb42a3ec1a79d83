package org.fracstudy.method.memory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.PValue;
import org.fracstudy.inference.Sieve;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.inference.Withheld;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Lazy;

/**
 * A test for one change in d at an unknown date: Andrews's (1993) sup-LM test, with a variance that allows for
 * heteroskedasticity, on the score for d of Robinson (1991) and Tanaka (1999).
 *
 * <p>Under the null hypothesis φ(L)Δᵈ(xₜ − f(t)) = eₜ, where f is a line whose level may shift once. The score for d in row
 * t is eₜzₜ, with zₜ = Σⱼ eₜ₋ⱼ/j. The statistic asks at each date whether the slope of e on z differs before and after.
 * Immutable.
 */
public final class MemoryBreak {
    /** What an estimate of a regime's memory needs. */
    private static final int SHORTEST_REGIME = 8;

    /** The regression on z takes up the distance from a node to the best d. */
    private static final double[] ORDERS = Vectors.grid(-0.5, 2, 51);

    /** The lead in −2ℓ at which a change in the short run is the better account. With less, half of all chance rejections would be withheld. */
    private static final double CLEAR_LEAD = 1;

    /** The lead at which a change in d is the better account. A change in the short run then passes for one under a tenth of the time. */
    private static final double CLEAR_LEAD_OF_D = 4;

    /** The weakest level that a table marks. */
    private static final double NEARLY_REJECTS = 0.1;

    /** The approximation to the limit distribution is made for its tail. */
    private static final double LARGEST_P = 0.2;

    private final double[] x;
    private final double trim;
    private final int shortest;
    private final ShiftingLine line;
    private final Sieve sieve;
    private final double[] roots;
    private final Lazy<Double> leadOfShortRun;

    /** Fits the null hypothesis. Each regime has at least the share {@code trim} of the rows. */
    public MemoryBreak(double[] x, double trim) {
        Arguments.require(trim > 0 && trim < 0.5, "the trim must lie between 0 and 0.5");
        EstimationException.requireRows(
                x.length, (long) Math.ceil(SHORTEST_REGIME / trim), "a change of memory", "raise 'trim'");
        Vectors.requireVariation(x);
        this.x = x.clone();
        this.trim = trim;
        shortest = Vectors.share(x.length, trim);
        int mostLags = (int) (4 * FastMath.pow(x.length / 100.0, 0.25));
        var filter = new FractionalFilter(Vectors.demean(x));
        double[] criteria = Arrays.stream(ORDERS)
                .map(d -> bic(new ShiftingLine(d, x.length).residuals(filter.difference(d)), mostLags, x))
                .toArray();
        double d = ORDERS[Vectors.lowest(criteria, 1).findFirst().orElseThrow()];
        line = new ShiftingLine(d, x.length);
        double[] u = line.residuals(filter.difference(d));
        // The few lags that BIC keeps leave enough autocorrelation in the shocks to double the size of the test.
        int lags = Math.max(mostLags, Sieve.withSeason(mostLags, u).lags());
        sieve = Sieve.byBic(lags, lags, u);
        roots = roots(sieve.shocks()[0]);
        leadOfShortRun = Lazy.of(() -> TwoRegimes.leadOfShortRun(this.x, breakAfter(), ORDERS));
    }

    private static double bic(double[] u, int mostLags, double[] x) {
        if (Vectors.isNegligible(u, x)) {
            throw new EstimationException("a trend and one shift in level fit the series exactly");
        }
        Sieve fit = Sieve.byBic(0, mostLags, u);
        return 2 * u.length * FastMath.log(Vectors.norm(fit.shocks()[0])) + fit.lags() * FastMath.log(u.length);
    }

    /** The d of the null hypothesis, to the nearest 0.05. */
    public double d() {
        return line.d();
    }

    /** The order of its autoregression. */
    public int lags() {
        return sieve.lags();
    }

    /** The fewest rows of a regime. */
    public int shortestRegime() {
        return shortest;
    }

    /** The LM statistic at each date, from the first regime of {@link #shortestRegime} rows to the last. */
    public double[] path() {
        return Arrays.stream(roots).map(root -> root * root).toArray();
    }

    /** The rows of the first regime, where the statistic is greatest. */
    public int breakAfter() {
        return shortest
                + Vectors.lowest(Matrices.scale(path(), -1), 1).findFirst().orElseThrow();
    }

    /** Whether the scores ask for more memory after that date than before. */
    public boolean rises() {
        return roots[breakAfter() - shortest] < 0;
    }

    /** Whether a change in d fits clearly better at that date than one in the short-run dynamics, which makes the test reject too. */
    public boolean isClearlyInD() {
        return leadOfShortRun.get() < -CLEAR_LEAD_OF_D;
    }

    /** The greatest statistic, with Miller and Siegmund's (1982) approximation to its asymptotic p-value. */
    public TestResult test() {
        double statistic = greatest(roots);
        return TestResult.of(statistic, Tail.UPPER).with(asymptotic(statistic, trim));
    }

    static PValue asymptotic(double statistic, double trim) {
        double z = Math.sqrt(statistic);
        double density = FastMath.exp(-statistic / 2) / Math.sqrt(2 * Math.PI);
        double p = density * (2 * FastMath.log((1 - trim) / trim) * (z - 1 / z) + 4 / z);
        return z > 1 && p < LARGEST_P ? PValue.of(p) : PValue.above(LARGEST_P);
    }

    /**
     * The verdict, from a wild bootstrap that finds the shift in level and the autoregression again in each replicate. A
     * rejection is withheld if a change in the short-run dynamics explains it better.
     */
    public TestResult calibrate(Bootstrap bootstrap) {
        TestResult result =
                bootstrap.forWork(400.0 * x.length).test(test(), sieve.statistic(u -> greatest(roots(shocks(u[0])))));
        return result.rejects(NEARLY_REJECTS) && leadOfShortRun.get() > CLEAR_LEAD
                ? result.withheld(Withheld.SHORT_RUN_CHANGED)
                : result;
    }

    private double[] shocks(double[] differenced) {
        return Sieve.byBic(lags(), lags(), line.residuals(differenced)).shocks()[0];
    }

    private static double greatest(double[] roots) {
        double most = 0;
        for (double root : roots) {
            most = Math.max(most, root * root);
        }
        return most;
    }

    /** At each date, the sum of the scores up to it over its standard error, given that all of them sum to zero. */
    private double[] roots(double[] e) {
        int n = e.length;
        double[] z = new FractionalFilter(e)
                .convolve(FractionalFilter.kept(
                        List.of("harmonic"),
                        n,
                        () -> IntStream.range(0, n)
                                .mapToDouble(j -> j == 0 ? 0 : 1.0 / j)
                                .toArray()));
        double information = Vectors.dot(z, z);
        double[] scores = Vectors.plus(e, -Vectors.dot(e, z) / information, z);
        for (int t = 0; t < n; t++) {
            scores[t] *= z[t];
        }
        double variance = Vectors.dot(scores, scores);
        double[] ratios = new double[n - 2 * shortest + 1];
        double sum = 0;
        double share = 0;
        double before = 0;
        for (int t = 0; t < n - shortest; t++) {
            sum += scores[t];
            before += scores[t] * scores[t];
            share += z[t] * z[t] / information;
            double spread = (1 - share) * (1 - share) * before + share * share * (variance - before);
            if (t + 1 >= shortest && spread > 0) {
                ratios[t + 1 - shortest] = sum / Math.sqrt(spread);
            }
        }
        return ratios;
    }
}
