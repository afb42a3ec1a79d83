package org.fracstudy.method.cointegration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Scheme;
import org.fracstudy.inference.Sieve;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * Efficient estimates of yₜ = β′xₜ + deterministic terms + u₁ₜ, valid if y and x are cointegrated and x is not. Both
 * methods correct least squares with the long-run covariances of uₜ = (u₁ₜ, u₂ₜ′)′, where u₂ is the difference of x
 * less its deterministic terms, and so lose the first row. The covariance of the estimates is ω₁.₂(Z′Z)⁻¹ with ω₁.₂ =
 * ω₁₁ − ω₁₂Ω₂₂⁻¹ω₂₁, and has no correction for degrees of freedom.
 */
public final class CointegratingRegression {
    /** The correction. */
    public enum Method {
        /** Fully modified least squares (Phillips and Hansen 1990): y⁺ = y − ω₁₂Ω₂₂⁻¹u₂, less a bias in Z′y⁺. */
        FMOLS,
        /** Canonical cointegrating regression (Park 1992): least squares of y⁺ − β̂′Λ₂′Σ⁻¹u on x − Λ₂′Σ⁻¹u. */
        CCR
    }

    private static final int MOST_SIEVE_LAGS = 4;

    private final Method method;
    private final Deterministic terms;
    private final LongRunCovariance covariance;

    private CointegratingRegression(Method method, Deterministic terms, LongRunCovariance covariance) {
        this.method = method;
        this.terms = terms;
        this.covariance = covariance;
    }

    /** FMOLS with a constant, and the default {@link LongRunCovariance}. */
    public static CointegratingRegression withDefaults() {
        return new CointegratingRegression(Method.FMOLS, Deterministic.CONSTANT, LongRunCovariance.withDefaults());
    }

    /** Sets the correction. */
    public CointegratingRegression with(Method method) {
        return new CointegratingRegression(method, terms, covariance);
    }

    /** Sets the deterministic terms. The trend is 1 in the first row. */
    public CointegratingRegression with(Deterministic terms) {
        return new CointegratingRegression(method, terms, covariance);
    }

    /** Sets the estimator of the long-run covariances. */
    public CointegratingRegression with(LongRunCovariance covariance) {
        return new CointegratingRegression(method, terms, covariance);
    }

    /**
     * The estimates θ̂.
     *
     * @param coefficients those of x, then the constant and the trend
     * @param longRunVariance ω₁.₂
     */
    public record Result(double[] coefficients, double[][] covariance, double longRunVariance, double bandwidth) {
        /** The standard error of one coefficient. */
        public double standardError(int j) {
            return Math.sqrt(covariance[j][j]);
        }

        /** Tests Rθ = q. Each row of R has a weight for every coefficient. */
        public TestResult wald(double[][] r, double[] q) {
            if (r.length == 0
                    || r.length != q.length
                    || Arrays.stream(r).anyMatch(row -> row.length != coefficients.length)) {
                throw new IllegalArgumentException(
                        "each restriction needs a value, and a weight for every coefficient");
            }
            double[] gap = Vectors.plus(Matrices.apply(r, coefficients), -1, q);
            double[][] precision = Matrices.invertPositive(
                            Matrices.innerProducts(Matrices.multiply(r, covariance, coefficients.length), r))
                    .orElseThrow(() -> new EstimationException("the restrictions are not independent"));
            double statistic = Vectors.dot(gap, Matrices.apply(precision, gap));
            return TestResult.chiSquared(statistic, q.length);
        }
    }

    /** Estimates the relation of y to the series x[i]. */
    public Result estimate(double[] y, double[]... x) {
        return estimate(y, x, StaticRegression.of(y, x, terms));
    }

    /** The p-value of {@link Result#wald} from the bootstrap of {@link #standardErrorFactors}. */
    public TestResult calibrateWald(double[] y, double[][] x, double[][] r, double[] q, Bootstrap bootstrap) {

        return effort(bootstrap, y, x)
                .test(
                        estimate(y, x).wald(r, q),
                        replicates(y, x)
                                .statistic(each ->
                                        each.wald(r, new double[q.length]).statistic()));
    }

    /**
     * For each coefficient, the factor that makes ±1.96 standard errors a 95% interval. It is from a wild bootstrap of
     * a vector autoregression fitted to u, in which the series are cointegrated.
     */
    public double[] standardErrorFactors(double[] y, double[][] x, Bootstrap bootstrap) {

        return effort(bootstrap, y, x)
                .standardErrorFactors(replicates(y, x)
                        .map(result -> IntStream.range(0, result.coefficients().length)
                                .mapToDouble(j -> result.coefficients()[j] / result.standardError(j))
                                .toArray()));
    }

    private static Bootstrap effort(Bootstrap bootstrap, double[] y, double[][] x) {
        return bootstrap.forWork(2000.0 * y.length * (x.length + 1));
    }

    /** Both methods move one for one with the true coefficients, so the replicates have none. */
    private Scheme<Result> replicates(double[] y, double[][] x) {
        var first = StaticRegression.of(y, x, terms);
        var sieve = Sieve.byBic(1, MOST_SIEVE_LAGS, errors(x, first))
                .morePersistent(first.fit().coefficients().length);
        double[] drift = Arrays.stream(x)
                .mapToDouble(each -> (each[each.length - 1] - each[0]) / (each.length - 1))
                .toArray();
        return sieve.map(u -> {
            double[][] walks = new double[x.length][];
            for (int i = 0; i < x.length; i++) {
                walks[i] = Vectors.cumulative(
                        x[i][0], Vectors.minus(Arrays.copyOfRange(u[i + 1], 1, u[0].length), -drift[i]));
            }
            return estimate(u[0], walks, StaticRegression.unchecked(u[0], walks, terms));
        });
    }

    private static double[][] errors(double[][] x, StaticRegression first) {
        int n = x[0].length - 1;
        double[][] u = new double[x.length + 1][];
        Arrays.setAll(
                u,
                i -> i == 0
                        ? Arrays.copyOfRange(first.fit().residuals(), 1, n + 1)
                        : Vectors.difference(
                                LeastSquares.fit(x[i - 1], first.time()).residuals()));
        return u;
    }

    private Result estimate(double[] y, double[][] x, StaticRegression first) {
        int m = x.length;
        int n = y.length - 1;
        double[][] u = errors(x, first);
        var moments = covariance.estimate(u);
        // The first row of Ω⁻¹ is (1, −ω₁₂Ω₂₂⁻¹)/ω₁.₂.
        double[] precision = Matrices.invertCovariance(moments.longRun())[0];
        double variance = 1 / precision[0];
        double[] conditional = Matrices.scale(precision, variance);
        double[] target = Arrays.copyOfRange(y, 1, n + 1);
        double[][] z = SeriesArrays.slice(SeriesArrays.join(x, first.time()), 1, n + 1);
        double[][] lambda = Matrices.transpose(moments.oneSided(), m + 1);
        double[] bias = new double[z.length];
        for (int i = 0; i < m; i++) {
            Matrices.addTo(target, conditional[i + 1], u[i + 1]);
            if (method == Method.FMOLS) {
                bias[i] = n * Vectors.dot(conditional, lambda[i + 1]);
            } else {
                double[] shift = Matrices.combine(
                        Matrices.apply(Matrices.invertCovariance(moments.shortRun()), lambda[i + 1]), u, n);
                Matrices.addTo(z[i], -1, shift);
                Matrices.addTo(target, -first.fit().coefficients()[i], shift);
            }
        }
        var regression = LeastSquares.on(z);
        double[][] unscaled = regression.unscaledCovariance();
        return new Result(
                Vectors.plus(regression.fit(target).coefficients(), -1, Matrices.apply(unscaled, bias)),
                Matrices.scale(unscaled, variance),
                variance,
                moments.bandwidth());
    }
}
