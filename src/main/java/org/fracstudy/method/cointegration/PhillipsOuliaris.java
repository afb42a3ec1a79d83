package org.fracstudy.method.cointegration;

import java.util.Arrays;
import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.QuantileTable;
import org.fracstudy.inference.RandomWalks;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.method.unitroot.MacKinnon;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * The Zα and Zt tests of Phillips and Ouliaris (1990). The residuals of y on x are regressed on their lag,
 * eₜ = ρeₜ₋₁ + vₜ, over n = T − 1 rows. With the variance γ and long-run variance ω of v,
 * ρ* = ρ̂ − n(ω − γ)/(2Σe²ₜ₋₁), Zα = n(ρ* − 1) and Zt = (ρ* − 1)√(Σe²ₜ₋₁/ω).
 */
public final class PhillipsOuliaris {
    private static final QuantileTable TABLE = new QuantileTable(PhillipsOuliaris.class, "critical-values.csv");

    private final Deterministic terms;
    private final LongRunCovariance covariance;

    private PhillipsOuliaris(Deterministic terms, LongRunCovariance covariance) {
        this.terms = terms;
        this.covariance = covariance;
    }

    /** A constant, and the default {@link LongRunCovariance}. */
    public static PhillipsOuliaris withDefaults() {
        return new PhillipsOuliaris(Deterministic.CONSTANT, LongRunCovariance.withDefaults());
    }

    /** Sets the deterministic terms of the cointegrating regression. */
    public PhillipsOuliaris with(Deterministic terms) {
        return new PhillipsOuliaris(terms, covariance);
    }

    /** Sets the estimator of ω. */
    public PhillipsOuliaris with(LongRunCovariance covariance) {
        return new PhillipsOuliaris(terms, covariance);
    }

    /** The two statistics, and the bandwidth used. */
    public record Statistics(double za, double zt, double bandwidth) {
        /** The statistics of the residuals from any cointegrating regression. */
        public static Statistics of(double[] residuals, LongRunCovariance covariance) {
            int n = residuals.length - 1;
            double[] lagged = Arrays.copyOf(residuals, n);
            double[] changes = Vectors.difference(residuals);
            double squares = Vectors.dot(lagged, lagged);
            double slope = Vectors.dot(lagged, changes) / squares;
            double[] v = Vectors.plus(changes, -slope, lagged);
            if (Vectors.isNegligible(v, residuals)) {
                throw new EstimationException("the residuals follow their own lag exactly");
            }
            var variance = covariance.estimate(v);
            double omega = variance.longRun()[0][0];
            double corrected = slope - n * (omega - variance.shortRun()[0][0]) / (2 * squares);
            return new Statistics(n * corrected, corrected * Math.sqrt(squares / omega), variance.bandwidth());
        }
    }

    /**
     * The outcome of the tests. A small p-value rejects the absence of cointegration.
     *
     * @param zt with MacKinnon's asymptotic p-value: Zt has the limit of the Engle-Granger statistic
     * @param za with no p-value below 30 rows
     */
    public record Result(TestResult zt, TestResult za, double bandwidth) {}

    /** Tests y against at most five series x[i]. */
    public Result test(double[] y, double[]... x) {
        var z = Statistics.of(StaticRegression.of(y, x, terms).fit().residuals(), covariance);
        return new Result(
                TestResult.of(z.zt(), Tail.LOWER, MacKinnon.pValue(z.zt(), terms, x.length + 1)),
                TABLE.judge("za " + terms + " m=" + x.length, y.length, TestResult.of(z.za(), Tail.LOWER)),
                z.bandwidth());
    }

    /** The p-values of Zt and of Zα, in that order, from the bootstrap of {@link EngleGranger#calibrate}. */
    public List<TestResult> calibrate(double[] y, double[][] x, Bootstrap bootstrap) {
        double[] residuals = StaticRegression.of(y, x, terms).fit().residuals();
        int lags = AugmentedDickeyFuller.withDefaults()
                .with(Deterministic.NONE)
                .test(residuals)
                .lags();
        var walks = RandomWalks.beneathNoise(lags, SeriesArrays.join(new double[][] {y}, x));
        Result found = test(y, x);
        return bootstrap.forWork(500.0 * y.length).tests(List.of(found.zt, found.za), walks.map(draw -> {
            var z = Statistics.of(StaticRegression.residuals(draw, terms), covariance);
            return new double[] {z.zt(), z.za()};
        }));
    }
}
