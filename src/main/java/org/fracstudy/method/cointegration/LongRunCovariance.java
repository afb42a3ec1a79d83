package org.fracstudy.method.cointegration;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * A kernel estimate of long-run covariance (Andrews 1991). With Γⱼ = n⁻¹Σ uₜu′ₜ₋ⱼ and bandwidth b, the one-sided
 * covariance is Λ = Σ k(j/b)Γⱼ over j ≥ 0, and Ω = Λ + Λ′ − Γ₀. No mean is removed, and nothing is prewhitened.
 */
public final class LongRunCovariance {
    /** The weight k(x). With Bartlett's and Parzen's, L lags are a bandwidth of L + 1. */
    public enum Kernel {
        /** 3(sin z/z − cos z)/z² with z = 6πx/5, at every lag. */
        QUADRATIC_SPECTRAL,
        /** 1 − x up to 1. */
        BARTLETT,
        /** 1 − 6x² + 6x³ up to ½, then 2(1 − x)³ up to 1. */
        PARZEN;

        /** k(j/b) for j below n. The sines come by rotation, since a search over break dates needs millions. */
        private double[] weights(double b, int n) {
            double[] weights = new double[b > 0 ? n : 1];
            weights[0] = 1;
            double step = 1.2 * Math.PI / b;
            double stepSine = FastMath.sin(step);
            double stepCosine = FastMath.cos(step);
            double sine = stepSine;
            double cosine = stepCosine;
            for (int j = 1; j < weights.length; j++) {
                double x = j / b;
                double z = j * step;
                double rest = Math.max(0, 1 - x);
                weights[j] = switch (this) {
                    case QUADRATIC_SPECTRAL ->
                        z < 1e-2 ? 1 - z * z / 10 * (1 - z * z / 28) : 3 * (sine / z - cosine) / (z * z);
                    case BARTLETT -> rest;
                    case PARZEN -> x <= 0.5 ? 1 - 6 * x * x * rest : 2 * rest * rest * rest;
                };
                double turned = sine * stepCosine + cosine * stepSine;
                cosine = cosine * stepCosine - sine * stepSine;
                sine = turned;
            }
            return weights;
        }
    }

    private final Kernel kernel;
    private final OptionalDouble bandwidth;

    private LongRunCovariance(Kernel kernel, OptionalDouble bandwidth) {
        this.kernel = kernel;
        this.bandwidth = bandwidth;
    }

    /** The quadratic spectral kernel, with Andrews' bandwidth from an AR(1) of each series, at most n − 1. */
    public static LongRunCovariance withDefaults() {
        return new LongRunCovariance(Kernel.QUADRATIC_SPECTRAL, OptionalDouble.empty());
    }

    /** Sets the kernel. */
    public LongRunCovariance with(Kernel kernel) {
        return new LongRunCovariance(kernel, bandwidth);
    }

    /** Fixes the bandwidth. Zero leaves Γ₀ alone. */
    public LongRunCovariance withBandwidth(double bandwidth) {
        if (!(bandwidth >= 0 && Double.isFinite(bandwidth))) {
            throw new IllegalArgumentException("the bandwidth must be finite and not negative");
        }
        return new LongRunCovariance(kernel, OptionalDouble.of(bandwidth));
    }

    /** Γ₀, Λ and Ω, and the bandwidth used. */
    public record Result(double[][] shortRun, double[][] oneSided, double[][] longRun, double bandwidth) {}

    /** Estimates the covariances of the stationary series u[i]. */
    public Result estimate(double[]... u) {
        Arguments.requireOneLength(u);
        Arrays.stream(u).forEach(Vectors::requireFinite);
        int n = u[0].length;
        EstimationException.requireRows(n, 3, "a long-run covariance");
        double b = bandwidth.orElseGet(() -> andrews(
                Arrays.stream(u).flatMapToDouble(LongRunCovariance::firstRoot).toArray(), n));
        EstimationException.requireRows(n, (long) b + 1, "a bandwidth of " + (long) b);
        double[] weights = Matrices.scale(kernel.weights(b, n), 1.0 / n);
        double[][] oneSided = LaggedProducts.of(u, weights);
        double[][] shortRun = new double[u.length][u.length];
        double[][] longRun = new double[u.length][u.length];
        for (int i = 0; i < u.length; i++) {
            for (int j = 0; j < u.length; j++) {
                shortRun[i][j] = Vectors.dot(u[i], u[j]) / n;
                longRun[i][j] = oneSided[i][j] + oneSided[j][i] - shortRun[i][j];
            }
        }
        return new Result(shortRun, oneSided, longRun, b);
    }

    /** The estimate for one series of n rows from its first autocovariances, with the later ones taken as zero. */
    public Result ofAutocovariances(double[] autocovariances, int n) {
        Arguments.require(autocovariances.length >= 2, "the autocovariances must reach lag one");
        double variance = autocovariances[0];
        double b = bandwidth.orElseGet(() -> andrews(new double[] {autocovariances[1] / variance}, n));
        double oneSided = Vectors.dot(kernel.weights(b, autocovariances.length), autocovariances);
        return new Result(
                new double[][] {{variance}},
                new double[][] {{oneSided}},
                new double[][] {{2 * oneSided - variance}},
                b);
    }

    /** The coefficient of an AR(1); nothing for a series that follows it exactly, and so has no innovations. */
    private static DoubleStream firstRoot(double[] u) {
        var fit = LeastSquares.fit(Arrays.copyOfRange(u, 1, u.length), Arrays.copyOf(u, u.length - 1));
        return fit.sumOfSquares() == 0 ? DoubleStream.empty() : DoubleStream.of(fit.coefficients()[0]);
    }

    /**
     * Equations 6.2 and 6.4 of Andrews (1991). Each series is weighted by 1/σ⁴ of its innovations, which cancels its
     * unit.
     */
    private double andrews(double[] roots, int n) {
        double curvature = 0;
        double height = 0;
        for (double rho : roots) {
            double spectrum = 1 / ((1 - rho) * (1 - rho));
            double derivative = spectrum * 2 * rho / ((1 - rho) * (kernel == Kernel.BARTLETT ? 1 + rho : 1 - rho));
            curvature += derivative * derivative;
            height += spectrum * spectrum;
        }
        double alpha = curvature / height;
        if (Double.isNaN(alpha)) {
            throw new EstimationException("the errors follow their own lag exactly, which leaves no bandwidth");
        }
        double best = switch (kernel) {
            case QUADRATIC_SPECTRAL -> 1.3221 * FastMath.pow(alpha * n, 0.2);
            case BARTLETT -> 1.1447 * FastMath.cbrt(alpha * n);
            case PARZEN -> 2.6614 * FastMath.pow(alpha * n, 0.2);
        };
        return Math.min(n - 1, best);
    }
}
