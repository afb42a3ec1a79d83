package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Iterations;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** The spectral shape g of an {@link ErrorModel} at some frequencies, and its fit to a periodogram. */
final class ErrorSpectrum {
    private static final int MOST_STEPS = 200;

    /** A Newton step this short leaves an error of about its square. */
    private static final double CONVERGED = 1e-6;

    /** Keeps the logarithm of an ordinate of zero finite. */
    private static final double LEAST_SHARE = 1e-30;

    private final ErrorModel model;

    /** cos ksλⱼ for k = 0..p, where s is the spacing of the lags. */
    private final double[][] cosines;

    ErrorSpectrum(ErrorModel model, double[] frequencies) {
        this.model = model;
        cosines = new double[model.order() + 1][frequencies.length];
        for (int j = 0; j < frequencies.length; j++) {
            for (int k = 0; k < cosines.length; k++) {
                cosines[k][j] = FastMath.cos(k * model.spacing() * frequencies[j]);
            }
        }
    }

    ErrorModel model() {
        return model;
    }

    /** The coefficients that minimise Σ I/g, given the periodogram times the count of each frequency. */
    double[] fit(double[] power) {
        if (model.order() == 0) {
            return new double[0];
        }
        return switch (model.kind()) {
            case AR, SEASONAL_AR -> levinson(cosineSums(power));
            case BLOOMFIELD -> newton(power);
            case MA -> MovingAverageFit.of(this, power);
        };
    }

    /** Whether {@link #fit} stopped at the edge of invertibility. */
    boolean atLimit(double[] coefficients) {
        return model.kind() == ErrorModel.Kind.MA && MovingAverageFit.atLimit(coefficients);
    }

    /** 1/g(λⱼ). */
    double[] gain(double[] coefficients) {
        if (model.isAutoregressive()) {
            return squaredModulus(coefficients);
        }
        if (model.kind() == ErrorModel.Kind.MA) {
            double[] gain = squaredModulus(Matrices.scale(coefficients, -1));
            Arrays.setAll(gain, j -> 1 / gain[j]);
            return gain;
        }
        double[] gain = new double[cosines[0].length];
        for (int k = 1; k < cosines.length; k++) {
            Matrices.addTo(gain, -2 * coefficients[k - 1], cosines[k]);
        }
        Arrays.setAll(gain, j -> FastMath.exp(gain[j]));
        return gain;
    }

    /** |1 − Σ cₖ exp(iksλ)|², from the autocovariances of the polynomial's coefficients. */
    private double[] squaredModulus(double[] coefficients) {
        double[] modulus = new double[cosines[0].length];
        for (int k = 0; k <= coefficients.length; k++) {
            double sum = k == 0 ? 1 : -coefficients[k - 1];
            for (int i = 0; i + k < coefficients.length; i++) {
                sum += coefficients[i] * coefficients[i + k];
            }
            Matrices.addTo(modulus, k == 0 ? sum : 2 * sum, cosines[k]);
        }
        return modulus;
    }

    /** Half the derivative of log g by coefficient k, counted from 1. */
    double[] derivative(int k, double[] coefficients, double[] gain) {
        double[] epsilon = cosines[k].clone();
        if (model.kind() == ErrorModel.Kind.BLOOMFIELD) {
            return epsilon;
        }
        double sign = model.isAutoregressive() ? -1 : 1;
        for (int i = 1; i <= coefficients.length; i++) {
            Matrices.addTo(epsilon, sign * coefficients[i - 1], cosines[Math.abs(k - i)]);
        }
        if (!model.isAutoregressive()) {
            return Score.product(epsilon, gain);
        }
        for (int j = 0; j < epsilon.length; j++) {
            epsilon[j] /= gain[j];
        }
        return epsilon;
    }

    /** Σⱼ weights[j] cos ksλⱼ for k = 0..p. Those of a periodogram are the autocovariances that it implies. */
    double[] cosineSums(double[] weights) {
        double[] sums = new double[cosines.length];
        Arrays.setAll(sums, k -> Matrices.tailProduct(weights, cosines[k], 0));
        return sums;
    }

    /** The autoregression with these autocovariances, by the Levinson–Durbin recursion. */
    static double[] levinson(double[] gamma) {
        double[] ar = new double[gamma.length - 1];
        double variance = gamma[0];
        for (int k = 0; k < ar.length; k++) {
            double partial = gamma[k + 1];
            for (int i = 0; i < k; i++) {
                partial -= ar[i] * gamma[k - i];
            }
            partial /= variance;
            Autoregression.extend(ar, k, partial);
            variance *= 1 - partial * partial;
        }
        return ar;
    }

    /**
     * Σ I/g is convex in Bloomfield's coefficients. A step that raises it is halved. NaN if the periodogram cannot
     * settle them.
     */
    private double[] newton(double[] power) {
        double[][] waves = Arrays.copyOfRange(cosines, 1, cosines.length);
        double floor = LEAST_SHARE * Vectors.sum(power);
        double[] logs = Vectors.demean(
                Arrays.stream(power).map(each -> FastMath.log(each + floor)).toArray());
        double[] tau = Matrices.scale(Matrices.apply(waves, logs), 1.0 / power.length);
        double[] step = new double[tau.length];
        double least = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS; count++) {
            double[] trial = Vectors.plus(tau, 1, step);
            double[] whitened = Score.product(power, gain(trial));
            double sum = Vectors.sum(whitened);
            if (sum > least) {
                step = Matrices.scale(step, 0.5);
            } else {
                tau = trial;
                least = sum;
                double[][] weighted = Arrays.stream(waves)
                        .map(wave -> Score.product(wave, whitened))
                        .toArray(double[][]::new);
                Optional<double[][]> inverse = Matrices.invertPositive(Matrices.innerProducts(weighted, waves));
                if (inverse.isEmpty()) {
                    return Matrices.scale(tau, Double.NaN);
                }
                step = Matrices.scale(Matrices.apply(inverse.get(), Matrices.apply(waves, whitened)), 0.5);
            }
            if (!(Vectors.norm(step) > CONVERGED)) {
                return Vectors.plus(tau, 1, step);
            }
        }
        throw Iterations.limitReached("the fit of the Bloomfield errors", MOST_STEPS);
    }
}
