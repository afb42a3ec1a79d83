package org.fracstudy.inference;

import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.fracstudy.numeric.Matrices;

/**
 * The values beyond which a test rejects at the usual levels.
 *
 * @param tableLength for values from a simulated table, the sample size that they are for: that of the data, or the
 *     longest simulated if the data are longer
 */
public record CriticalValues(double onePercent, double fivePercent, double tenPercent, OptionalInt tableLength) {
    public static CriticalValues of(double onePercent, double fivePercent, double tenPercent) {
        return new CriticalValues(onePercent, fivePercent, tenPercent, OptionalInt.empty());
    }

    /** From the value at each level. */
    public static CriticalValues of(DoubleUnaryOperator atLevel) {
        return of(atLevel.applyAsDouble(0.01), atLevel.applyAsDouble(0.05), atLevel.applyAsDouble(0.10));
    }

    /** From response surfaces: for each level in turn, the coefficients of 1, 1/n, 1/n² and so on. */
    public static CriticalValues at(int n, double[][] surfaces) {
        double[] powers = {1, 1.0 / n, 1.0 / n / n, 1.0 / n / n / n};
        double[] values = Matrices.apply(surfaces, powers);
        return of(values[0], values[1], values[2]);
    }
}
