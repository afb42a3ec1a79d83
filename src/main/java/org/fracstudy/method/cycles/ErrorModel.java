package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.Objects;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.jspecify.annotations.Nullable;

/** The short-run dynamics of uₜ in {@link Robinson}'s test. Immutable. */
public final class ErrorModel {
    /** The form of the dynamics, with white noise εₜ. */
    public enum Kind {
        /** uₜ = φ₁uₜ₋₁ + ... + φₚuₜ₋ₚ + εₜ. */
        AR,
        /** uₜ = φ₁uₜ₋ₛ + ... + φₚuₜ₋ₚₛ + εₜ, with s seasons. */
        SEASONAL_AR,
        /** Bloomfield's (1973) spectrum exp(2Στₖ cos kλ), which is that of uₜ = exp(τ₁L + ... + τₚLᵖ)εₜ. */
        BLOOMFIELD,
        /** uₜ = εₜ + θ₁εₜ₋₁ + ... + θₚεₜ₋ₚ, invertible. */
        MA
    }

    /** The weights of an expansion fall at least geometrically, and stop mattering below this. */
    private static final double NEGLIGIBLE = 1e-18;

    private final Kind kind;
    private final int order;
    private final int spacing;

    private ErrorModel(Kind kind, int order, int spacing) {
        this.kind = kind;
        this.order = order;
        this.spacing = spacing;
    }

    /** AR(p); p = 0 is white noise. */
    public static ErrorModel autoregressive(int p) {
        Arguments.require(p >= 0, "the autoregressive order must not be negative, but is " + p);
        return new ErrorModel(Kind.AR, p, 1);
    }

    /** An autoregression of order p at the lags s, 2s, ..., ps. */
    public static ErrorModel seasonal(int p, int seasons) {
        Arguments.require(
                p >= 1 && seasons >= 2, "seasonal errors need an order of at least 1, and at least 2 seasons");
        return new ErrorModel(Kind.SEASONAL_AR, p, seasons);
    }

    /** Bloomfield's exponential spectrum of order p. It is stationary whatever its coefficients. */
    public static ErrorModel bloomfield(int p) {
        Arguments.require(p >= 1, "the order of Bloomfield errors must be at least 1, but is " + p);
        return new ErrorModel(Kind.BLOOMFIELD, p, 1);
    }

    /**
     * MA(q). Each partial autocorrelation of 1/θ(L) is kept within ±0.99, and orders at which that binds are no
     * estimates.
     */
    public static ErrorModel movingAverage(int q) {
        Arguments.require(q >= 1, "the order of moving-average errors must be at least 1, but is " + q);
        return new ErrorModel(Kind.MA, q, 1);
    }

    /** The form. */
    public Kind kind() {
        return kind;
    }

    /** The number of coefficients, p. */
    public int order() {
        return order;
    }

    /** The rows between the lags of two coefficients: the seasons, or else 1. */
    public int spacing() {
        return spacing;
    }

    boolean isAutoregressive() {
        return kind == Kind.AR || kind == Kind.SEASONAL_AR;
    }

    /** Whether these errors can take every shape that the others can. */
    boolean nests(ErrorModel other) {
        return other.order == 0
                || (kind == other.kind && spacing == other.spacing && order >= other.order)
                || (kind == Kind.AR && other.kind == Kind.SEASONAL_AR && order >= other.order * other.spacing);
    }

    /** The πₖ of uₜ = π₁uₜ₋₁ + π₂uₜ₋₂ + ... + εₜ, as far as they matter in a series of this length. */
    double[] expansion(double[] coefficients, int length) {
        if (isAutoregressive()) {
            double[] lags = new double[order * spacing];
            for (int k = 1; k <= order; k++) {
                lags[k * spacing - 1] = coefficients[k - 1];
            }
            return lags;
        }
        // W = 1/θ(L) satisfies θW = 1, and W = exp(−τ(L)) satisfies W′ = −τ′W.
        double[] weights = new double[length];
        weights[0] = 1;
        int last = 0;
        for (int n = 1; n < length && n <= last + order; n++) {
            for (int k = 1; k <= Math.min(n, order); k++) {
                weights[n] -= kind == Kind.MA
                        ? coefficients[k - 1] * weights[n - k]
                        : k * coefficients[k - 1] * weights[n - k] / n;
            }
            last = Math.abs(weights[n]) > NEGLIGIBLE ? n : last;
        }
        return Matrices.scale(Arrays.copyOfRange(weights, 1, last + 1), -1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ErrorModel that && kind == that.kind && order == that.order && spacing == that.spacing;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), order, spacing);
    }

    @Override
    public String toString() {
        return kind + "(" + order + (spacing > 1 ? ", " + spacing : "") + ")";
    }
}
