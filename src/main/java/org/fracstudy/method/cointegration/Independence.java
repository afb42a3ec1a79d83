package org.fracstudy.method.cointegration;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** The check that several series can stand in one model. */
public final class Independence {
    private Independence() {}

    /** Fails unless each series varies, and none is a combination of the others, a constant and a trend. */
    public static void require(double[][] x) {
        Arguments.requireOneLength(x);
        Arrays.stream(x).forEach(Vectors::requireVariation);
        EstimationException.requireRows(x[0].length, x.length + 3L, "a model of " + x.length + " series");
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Arrays.equals(x[i], x[j])) {
                    throw new EstimationException("two of the series are identical");
                }
            }
        }
        if (Matrices.span(Arrays.stream(x).map(Vectors::detrend).toArray(double[][]::new)).length < x.length) {
            throw new EstimationException("the series are collinear");
        }
    }

    /** The same for a dependent series and at least one regressor. */
    public static void require(double[] y, double[][] x) {
        if (x.length == 0) {
            throw new IllegalArgumentException("a regression needs at least one regressor");
        }
        require(Stream.concat(Stream.<double[]>of(y), Arrays.stream(x)).toArray(double[][]::new));
    }
}
