package org.fracstudy.method.panel;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.LocalWhittle;
import org.fracstudy.method.memory.PilotMemory;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * Residual-based tests of no fractional cointegration, γ = d, in yᵢₜ = μᵢ + βxᵢₜ + uᵢₜ with x of memory d and u of
 * memory γ: F_w of Wang, Wang and Chan (2015) for one unit, and M_w of Olaniran et al. (2024) for several. Both are
 * ΣΔ^γ̂xᵢₜ / √Σ(Δ^d̂xᵢₜ)².
 *
 * <p>d̂ and γ̂ are means over the units of local Whittle estimates. β̂ is by least squares if d̂ exceeds ½, and by
 * tapered narrow-band least squares otherwise. The statistic is standard normal only if the regressors have mean zero
 * and are independent across units; {@link #testGap} needs neither.
 */
public final class ResidualTest {
    private static final int FEWEST_FREQUENCIES = 3;
    private static final Bandwidth WIDEST_CALIBRATED = Bandwidth.power(0.7);

    private final Bandwidth bandwidth;
    private final int narrowBand;

    private ResidualTest(Bandwidth bandwidth, int narrowBand) {
        this.bandwidth = bandwidth;
        this.narrowBand = narrowBand;
    }

    /** m = T^0.75, and a narrow band of 5 frequencies. */
    public static ResidualTest withDefaults() {
        return new ResidualTest(Bandwidth.power(0.75), 5);
    }

    /** Sets the bandwidth of the estimates of d and γ. */
    public ResidualTest with(Bandwidth bandwidth) {
        return new ResidualTest(bandwidth, narrowBand);
    }

    /** Sets the number of frequencies in the tapered estimate of β. */
    public ResidualTest withNarrowBand(int frequencies) {
        if (frequencies < 1) {
            throw new IllegalArgumentException("the narrow band needs at least one frequency");
        }
        return new ResidualTest(bandwidth, frequencies);
    }

    /** One form of the statistic, as a two-sided normal test, with the estimates behind it. */
    public record Form(double beta, double gamma, TestResult test) implements DetailedTest {}

    /**
     * The estimates, and three forms of the statistic.
     *
     * @param tapered whether β is the tapered narrow-band estimate
     * @param within with y and x both demeaned in β̂. For one unit this is F_w from a regression with an intercept
     * @param printed M_w as printed, with only y demeaned, which biases β̂ towards zero
     * @param demeaned as {@code within}, but the statistic is that of the sum over units of the demeaned regressors. No
     *     level moves it, and a common regressor counts once. It is very conservative, and has little power
     */
    public record Result(int m, double d, boolean tapered, Form within, Form printed, Form demeaned) {
        /** d̂ − γ̂, which the statistic grows with, and which the bootstrap tests directly. */
        public double gap() {
            return d - within.gamma();
        }
    }

    /** Tests the units y, given one regressor common to all or one for each. */
    public Result test(double[][] y, double[][] x) {
        return result(regress(y, x), bandwidth.frequencies(y[0].length));
    }

    /**
     * The one-sided test of d̂ − γ̂ by a wild bootstrap under γ = d. It allows for any levels, for a common
     * regressor, and for shocks that are heteroskedastic or correlated across units, but not for short-run dynamics.
     */
    public TestResult testGap(double[][] y, double[][] x, Bootstrap bootstrap) {
        var regression = regress(y, x);
        return bootstrap.test(TestResult.of(regression.gap(), Tail.UPPER), regression.gapUnderNull());
    }

    /**
     * The same test made safe against short-run dynamics that differ between the regressors and the residuals. It uses at
     * most T^0.7 frequencies, and each series of a replicate has its own autoregression. There is no verdict if a regressor's
     * memory is clearly outside the range from 0 to 1.
     */
    public TestResult calibrateGap(double[][] y, double[][] x, Bootstrap bootstrap) {
        requirePanel(y, x);
        int rows = y[0].length;
        int m = bandwidth.frequencies(rows);
        var narrow = new LowBand(rows, Math.min(m, WIDEST_CALIBRATED.frequencies(rows)), narrowBand);
        var regression = new PanelRegression(narrow, y, x);
        var test = TestResult.of(regression.gap(), Tail.UPPER);
        // Local Whittle tends to 1 from above, and so cannot show by itself that a memory exceeds 1.
        double twoErrors = 1 / Math.sqrt(narrow.m());
        if (Arrays.stream(x)
                .mapToDouble(each -> PilotMemory.of(each, narrow.m()))
                .anyMatch(d -> d < -twoErrors || d > 1 + twoErrors)) {
            return test.withheld(Withheld.MEMORY_OUT_OF_RANGE);
        }
        return bootstrap
                .forWork(20.0 * (y.length + x.length) * rows * FastMath.log(rows))
                .test(test, regression.gapUnderNullWithDynamics());
    }

    /** The p-value of {@link #testGap} with so many replicates, or NaN if too many of them give no estimate. */
    public double bootstrapPValue(double[][] y, double[][] x, int replicates, long seed) {
        return testGap(y, x, Bootstrap.withDefaults().withSeed(seed).withReplicates(replicates))
                .pValue();
    }

    /**
     * F_w on the units laid end to end as one series, by least squares with one intercept. The bandwidth is that of the
     * whole length. Differences between the units' levels pass for memory in the residual, so it can lose all power.
     *
     * @throws EstimationException if the band holds too few of the frequencies at which a common regressor varies
     */
    public Form pooled(double[][] y, double[][] x) {
        requirePanel(y, x);
        LowBand band = band(y.length * y[0].length);
        // A series repeated n times has a periodogram of zero, but at every n-th frequency.
        if (x.length == 1 && band.m() / y.length < FEWEST_FREQUENCIES) {
            throw new EstimationException("a regressor repeated for " + y.length
                    + " units needs a bandwidth of at least " + FEWEST_FREQUENCIES * y.length + " frequencies");
        }
        return PooledRegression.of(band, y, x);
    }

    static Result result(PanelRegression r, int m) {
        return new Result(
                m,
                r.d(),
                r.tapered(),
                r.form(r.beta()),
                r.form(r.printedBeta()),
                new Form(r.beta(), r.gamma(), TestResult.normal(r.demeaned())));
    }

    LowBand band(int length) {
        return new LowBand(length, bandwidth.frequencies(length), narrowBand);
    }

    private PanelRegression regress(double[][] y, double[][] x) {
        requirePanel(y, x);
        return new PanelRegression(band(y[0].length), y, x);
    }

    private void requirePanel(double[][] y, double[][] x) {
        if (y.length == 0 || (x.length != 1 && x.length != y.length)) {
            throw new IllegalArgumentException("give one regressor, or one for each unit");
        }
        int length = y[0].length;
        var whittle = LocalWhittle.withDefaults().with(bandwidth);
        for (int i = 0; i < y.length; i++) {
            double[] own = x[i % x.length];
            if (y[i].length != length || own.length != length) {
                throw new IllegalArgumentException("the panel is unbalanced: cut all series to their common dates");
            }
            // These fail, with the reason, on a series that has no memory to estimate.
            whittle.estimate(y[i]);
            whittle.estimate(own);
            double[] residuals =
                    LeastSquares.fit(Vectors.demean(y[i]), Vectors.demean(own)).residuals();
            if (Vectors.isNegligible(residuals, y[i])) {
                throw new EstimationException(
                        "a unit is identical to its regressor, or an exact linear function of it");
            }
        }
        double[] total = new double[length];
        Arrays.stream(x).forEach(each -> Matrices.addTo(total, 1, Vectors.demean(each)));
        if (Vectors.isNegligible(total, x[0])) {
            throw new EstimationException("the regressors sum to a constant");
        }
    }
}
