package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.List;
import org.fracstudy.method.cycles.Score.Point;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.ToeplitzForm;
import org.fracstudy.numeric.Vectors;

/**
 * The sums of {@link Score} for autoregressive errors, without the periodogram. I/g is the periodogram of the residuals
 * filtered round a circle, and its sum against ψ is a quadratic form in them. That takes a quarter of the FFTs' time.
 */
final class CircularSums {
    private final ErrorModel errors;

    private final Fourier cosineSums;
    private final int length;
    private final List<ToeplitzForm> forms;

    /** The sums for the pole at zero, given its ψ at j = 1..T/2 times the count of each frequency. */
    CircularSums(ErrorModel errors, int length, double[] psi) {
        this.errors = errors;

        this.length = length;
        cosineSums = Fourier.of(length, length / 2);
        forms = List.of(form(psi));
    }

    /** The same sums for other ψ. */
    CircularSums(CircularSums base, double[]... psi) {
        errors = base.errors;

        length = base.length;
        cosineSums = base.cosineSums;
        forms = Arrays.stream(psi).map(this::form).toList();
    }

    Point at(double[] d, double[] residuals) {
        // The sums leave out frequency zero.
        double[] u = Vectors.demean(residuals);
        double[][] lagged = new double[errors.order() + 1][];
        Arrays.setAll(lagged, k -> rotated(u, k * errors.spacing()));
        double[] gamma = new double[lagged.length];
        Arrays.setAll(gamma, k -> Matrices.tailProduct(u, lagged[k], 0));
        double[] ar = ErrorSpectrum.levinson(gamma);
        for (int k = 1; k < lagged.length; k++) {
            Matrices.addTo(u, -ar[k - 1], lagged[k]);
        }
        double squares = Matrices.tailProduct(u, u, 0);

        double[] score = Matrices.scale(ToeplitzForm.of(forms, u), -1 / (length * squares));
        return new Point(d, ar, false, squares / length, score);
    }

    /** The form whose kernel at lag h is Σⱼ ψⱼ cos hλⱼ. */
    private ToeplitzForm form(double[] psi) {
        double[] padded = new double[length];
        System.arraycopy(psi, 0, padded, 1, psi.length);
        double[] sums = cosineSums.transform(padded).re();
        double[] kernel = new double[length];
        Arrays.setAll(kernel, h -> h == 0 ? Vectors.sum(psi) : sums[Math.min(h, length - h) - 1]);
        return new ToeplitzForm(kernel);
    }

    private static double[] rotated(double[] u, int lag) {
        if (lag == 0) {
            return u;
        }
        double[] out = new double[u.length];
        System.arraycopy(u, 0, out, lag, u.length - lag);
        System.arraycopy(u, u.length - lag, out, 0, lag);
        return out;
    }
}
