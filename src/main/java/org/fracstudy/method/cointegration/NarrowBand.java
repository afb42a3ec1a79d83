package org.fracstudy.method.cointegration;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.ExactLocalWhittle;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.Fourier.Transform;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Narrow-band least squares (Robinson 1994), and its fully modified form (Nielsen and Frederiksen 2011), for yₜ = β′xₜ +
 * uₜ where u has less memory than x. The plain estimate is [Σ Re Iₓₓ(λⱼ)]⁻¹ Σ Re Iₓᵧ(λⱼ) over j = 1..m, so no constant
 * moves it. {@link SlopeIntervals} has intervals that hold their level. Immutable.
 */
public final class NarrowBand {
    /** The paper's m₂, up to which the bias is estimated. Its m₁ is the default of exact local Whittle. */
    private static final Bandwidth BIAS_BAND = Bandwidth.power(0.8);

    private final Bandwidth bandwidth;
    private final @Nullable Double gamma;

    private NarrowBand(Bandwidth bandwidth, @Nullable Double gamma) {
        this.bandwidth = bandwidth;
        this.gamma = gamma;
    }

    /** m = T^0.5, and γ is the memory of the residuals, or 0 if that is negative. */
    public static NarrowBand withDefaults() {
        return new NarrowBand(Bandwidth.power(0.5), null);
    }

    /** Sets m, which is both m₀ and m₃ of the paper. */
    public NarrowBand with(Bandwidth other) {
        return new NarrowBand(other, gamma);
    }

    /** Sets the order γ by which the fully modified form differences every series. */
    public NarrowBand withGamma(double order) {
        return new NarrowBand(bandwidth, order);
    }

    /**
     * The plain estimate.
     *
     * @param memory that of each regressor, by exact local Whittle with m = T^0.6
     */
    public record Plain(int m, double[] slopes, double[] memory, double residualMemory) {}

    /**
     * The fully modified estimate.
     *
     * @param standardErrors nothing where the memories lie outside the range in which the estimate is normal
     */
    public record Modified(double gamma, double[] slopes, Optional<double[]> standardErrors) {}

    /** Regresses y on the series x[i]. */
    public Plain estimate(double[] y, double[]... x) {
        Independence.require(y, x);
        int m = bandwidth.frequencies(y.length);
        double[] slopes = slopes(m, y, x);
        return new Plain(
                m, slopes, Arrays.stream(x).mapToDouble(NarrowBand::memory).toArray(), memory(residuals(slopes, y, x)));
    }

    /**
     * Removes the bias that a correlation of u with x gives the estimate from Δ^γ y and Δ^γ x. A regression of the
     * residuals on x over j = m + 1..m₂ measures it, and (m/m₂)^(dₐ − dᵤ) scales it to the narrow band.
     */
    public Modified modify(Plain plain, double[] y, double[]... x) {
        int m = plain.m();
        int wide = BIAS_BAND.frequencies(y.length);
        if (wide < m + 2 * x.length) {
            throw new EstimationException("the band leaves too few frequencies to estimate its bias");
        }
        double order = gamma != null ? gamma : Math.max(0, plain.residualMemory());
        double[] left = differenced(y, order);
        double[][] right =
                Arrays.stream(x).map(each -> differenced(each, order)).toArray(double[][]::new);
        double[] slopes = slopes(m, left, right);

        // The regressors, and then the residuals.
        double[] d = Arrays.copyOf(plain.memory(), x.length + 1);
        d[x.length] = plain.residualMemory();
        var fourier = Fourier.of(y.length, wide);
        double[][] w = new double[d.length][];
        Arrays.setAll(d, a -> d[a] - order);
        Arrays.setAll(
                w,
                a -> inPhase(
                        fourier.transform(Vectors.demean(a < x.length ? right[a] : residuals(slopes, left, right))),
                        d[a]));
        double[][] beyond = Arrays.stream(w)
                .map(each -> Arrays.copyOfRange(each, 2 * m, 2 * wide))
                .toArray(double[][]::new);
        double[] bias = LeastSquares.fit(beyond[x.length], Arrays.copyOf(beyond, x.length))
                .coefficients();
        Arrays.setAll(bias, a -> bias[a] * FastMath.pow((double) m / wide, d[a] - d[x.length]));
        return new Modified(order, Vectors.plus(slopes, -1, bias), standardErrors(w, d, m, y.length));
    }

    /** The covariance is λₘ^(−2dᵤ) Λ K⁻¹JK⁻¹ Λ/m, with Λ = diag(λₘ^dₐ). The memories d are those after differencing. */
    private static Optional<double[]> standardErrors(double[][] w, double[] d, int m, int rows) {
        int p = d.length - 1;
        if (Arrays.stream(d, 0, p).anyMatch(own -> own <= d[p] || own >= 0.5 || own + d[p] >= 0.5)) {
            return Optional.empty();
        }
        // G is the real spectral matrix at zero, so the phase of each pair, π(dₐ − d_b)/2, is turned out of it.
        double[][] flat = new double[d.length][];
        Arrays.setAll(flat, a -> flattened(w[a], d[a], rows));
        double[][] g = Matrices.scale(Matrices.innerProducts(flat, flat), 2.0 / flat[0].length);
        double[][] k = new double[p][p];
        double[][] j = new double[p][p];
        for (int a = 0; a < p; a++) {
            for (int b = 0; b < p; b++) {
                double phase = FastMath.cos(Math.PI * (d[a] - d[b]) / 2);
                double both = d[a] + d[b];
                k[a][b] = g[a][b] * phase / (1 - both);
                j[a][b] =
                        (g[a][p] * g[b][p] * FastMath.cos(Math.PI * (both - 2 * d[p]) / 2) + g[a][b] * g[p][p] * phase)
                                / (2 * (1 - both - 2 * d[p]));
            }
        }
        return Matrices.invertPositive(k).map(inverse -> {
            double[] errors = new double[p];
            Arrays.setAll(
                    errors,
                    a -> FastMath.pow(2 * Math.PI * m / rows, d[a] - d[p])
                            * Math.sqrt(Vectors.dot(inverse[a], Matrices.apply(j, inverse[a])) / m));
            return errors;
        });
    }

    /** Multiplies the ordinates of {@link #inPhase} by λᵈ exp(iπd/2), which leaves those of the shocks. */
    private static double[] flattened(double[] w, double d, int rows) {
        double cos = FastMath.cos(Math.PI * d / 2);
        double sin = FastMath.sin(Math.PI * d / 2);
        double[] out = new double[w.length];
        for (int j = 0; 2 * j < w.length; j++) {
            double gain = FastMath.pow(2 * Math.PI * (j + 1) / rows, d);
            out[2 * j] = gain * (cos * w[2 * j] - sin * w[2 * j + 1]);
            out[2 * j + 1] = gain * (sin * w[2 * j] + cos * w[2 * j + 1]);
        }
        return out;
    }

    /** The real and imaginary part of each ordinate, less the phase λd/2 that memory adds away from zero. */
    private static double[] inPhase(Transform w, double d) {
        double[] out = new double[2 * w.re().length];
        for (int j = 0; j < w.re().length; j++) {
            double angle = -Math.PI * (j + 1) * d / w.length();
            double cos = FastMath.cos(angle);
            double sin = FastMath.sin(angle);
            out[2 * j] = cos * w.re()[j] - sin * w.im()[j];
            out[2 * j + 1] = sin * w.re()[j] + cos * w.im()[j];
        }
        return out;
    }

    /** The first ordinates of a series as real numbers, on which least squares is a band regression. */
    static double[] band(Fourier fourier, double[] x) {
        return inPhase(fourier.transform(Vectors.demean(x)), 0);
    }

    static double[] slopes(int m, double[] y, double[][] x) {
        var fourier = Fourier.of(y.length, m);
        return LeastSquares.fit(
                        band(fourier, y),
                        Arrays.stream(x).map(each -> band(fourier, each)).toArray(double[][]::new))
                .coefficients();
    }

    static double[] residuals(double[] slopes, double[] y, double[][] x) {
        return Vectors.plus(y, -1, Matrices.combine(slopes, x, y.length));
    }

    /** The level is taken as the mean if errors of memory γ would be stationary, and otherwise as the first value. */
    private static double[] differenced(double[] x, double order) {
        return order == 0
                ? x
                : FractionalFilter.difference(order < 0.5 ? Vectors.demean(x) : Vectors.minus(x, x[0]), order);
    }

    private static double memory(double[] x) {
        return ExactLocalWhittle.withDefaults().estimate(x).d();
    }
}
