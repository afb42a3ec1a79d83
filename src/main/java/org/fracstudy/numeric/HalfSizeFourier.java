package org.fracstudy.numeric;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Convolutions and quadratic forms of real series of one length T, by complex FFTs of a size M ≥ T where zero padding would
 * need 2M. Turning observation t by the angle πt/(2M) sends whatever wraps round into the imaginary part, which is known
 * as a right-angle convolution.
 */
public final class HalfSizeFourier {
    private final int length;
    private final double[] cos;
    private final double[] sin;

    /** Prepares for series of this length. */
    public HalfSizeFourier(int length) {
        this.length = length;
        int size = CircularConvolution.sizeFor(length);
        cos = new double[size];
        sin = new double[size];
        Arrays.setAll(cos, t -> FastMath.cos(Math.PI * t / (2 * size)));
        Arrays.setAll(sin, t -> t == 0 ? 0 : cos[size - t]);
    }

    /** The map from T weights to Σⱼ weights[j]·x[t − j] over j = 0..t. */
    public UnaryOperator<double[]> filterOf(double[] x) {
        double[][] turned = turn(x);
        var series = new CircularConvolution(turned[0], turned[1], cos.length);
        return weights -> {
            double[][] z = turn(weights);
            z = series.apply(z[0], z[1]);
            double[] out = new double[length];
            for (int t = 0; t < length; t++) {
                out[t] = z[0][t] * cos[t] + z[1][t] * sin[t];
            }
            return out;
        };
    }

    /** The vector whose inner product with {@link #power} of any x is ΣₛΣₜ xₛ xₜ kernel[|s − t|]. */
    public double[] form(double[] kernel) {
        // The form is twice that of the lower triangle, once the diagonal is halved.
        double[][] z = turn(kernel);
        z[0][0] /= 2;
        CircularConvolution.forward(z[0], z[1]);
        return Matrices.scale(z[0], 2.0 / cos.length);
    }

    /** The squared moduli of the transform of x, in an order that only {@link #form} shares. */
    public double[] power(double[] x) {
        double[][] z = turn(x);
        double[] re = z[0];
        double[] im = z[1];
        CircularConvolution.forward(re, im);
        for (int k = 0; k < re.length; k++) {
            re[k] = re[k] * re[k] + im[k] * im[k];
        }
        return re;
    }

    private double[][] turn(double[] x) {
        double[] re = new double[cos.length];
        double[] im = new double[cos.length];
        for (int t = 0; t < length; t++) {
            re[t] = x[t] * cos[t];
            im[t] = x[t] * sin[t];
        }
        return new double[][] {re, im};
    }
}
