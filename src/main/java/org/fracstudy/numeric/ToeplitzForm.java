package org.fracstudy.numeric;

import java.util.List;

/** The quadratic form ΣₛΣₜ xₛ xₜ kernel[|s − t|], in O(T log T), for series as long as the kernel. */
public final class ToeplitzForm {
    private final double[] weights;

    public ToeplitzForm(double[] kernel) {
        // The form is twice that of the lower triangle, once the diagonal is halved.
        double[] lower = kernel.clone();
        lower[0] /= 2;
        double[] spectrum = new FractionalFilter(lower).transform().realPart();
        weights = Matrices.scale(spectrum, 2.0 / spectrum.length);
    }

    /** The values of several forms at one x, which is transformed once. */
    public static double[] of(List<ToeplitzForm> forms, double[] x) {
        double[] power = new FractionalFilter(x).transform().power();
        return forms.stream()
                .mapToDouble(form -> Matrices.tailProduct(form.weights, power, 0))
                .toArray();
    }
}
