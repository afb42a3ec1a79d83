package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fracstudy.inference.Resampling;
import org.fracstudy.inference.Scheme;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** Builds samples from an estimated model, with the data's initial values and other errors. Thread-safe. */
final class Resampler {
    /** From about this many rows, convolving the errors with the impulse responses is quicker than the recursion. */
    private static final int LONG = 600;

    private final double[][] residuals;
    private final UnaryOperator<double[][]> path;

    Resampler(FcvarEstimate estimate) {
        double[][] x = estimate.sample().series();
        residuals =
                Arrays.stream(estimate.fit().residuals()).map(Vectors::demean).toArray(double[][]::new);
        int known = estimate.model().initialValues();
        FcvarProcess process = estimate.process(estimate.sample().regressors());
        Recursion recursion = process.recursion(x[0].length);
        // The Fourier transform would drown the first rows of an explosive path in the rounding error of the last.
        path = x[0].length >= LONG && estimate.fit().roots().isStable()
                ? convolving(
                        recursion.extend(x, known, new double[x.length][residuals[0].length]),
                        process.impulseResponses(residuals[0].length - 1))
                : errors -> recursion.extend(x, known, errors);
    }

    /** The model is linear, so a path is the one without errors plus the response to each error. */
    private static UnaryOperator<double[][]> convolving(double[][] quiet, double[][][] responses) {
        List<List<FractionalFilter>> filters = Arrays.stream(responses)
                .map(row -> Arrays.stream(row).map(FractionalFilter::new).toList())
                .toList();
        return errors -> {
            double[][] x = Matrices.copy(quiet);
            int known = x[0].length - errors[0].length;
            for (int i = 0; i < x.length; i++) {
                for (int j = 0; j < x.length; j++) {
                    double[] effect = filters.get(i).get(j).convolve(errors[j]);
                    for (int t = 0; t < effect.length; t++) {
                        x[i][known + t] += effect[t];
                    }
                }
            }
            return x;
        };
    }

    /** The wild bootstrap: each row of the centred residuals takes a random sign. */
    Scheme<double[][]> withRandomSigns() {
        return Resampling.randomSigns(residuals).map(path);
    }

    /** The residuals in blocks from random places. Unlike signs, this makes the estimate of Ω vary. */
    Scheme<double[][]> inBlocks() {
        return Resampling.blocks(residuals).map(path);
    }
}
