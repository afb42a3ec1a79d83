package org.fracstudy.method.fcvar;

import java.util.Arrays;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * The impulse responses {@code [i][j][h]} of an estimate: of series i, h steps after a shock to series j. Immutable.
 */
public final class ImpulseResponses {
    private final FcvarEstimate estimate;
    private final boolean orthogonal;
    private final int horizon;

    private ImpulseResponses(FcvarEstimate estimate, boolean orthogonal, int horizon) {
        this.estimate = estimate;
        this.orthogonal = orthogonal;
        this.horizon = horizon;
    }

    /** To orthogonal shocks of one standard deviation, or else to unit errors; see {@link FcvarProcess}. */
    public static ImpulseResponses of(FcvarEstimate estimate, boolean orthogonal, int horizon) {
        return new ImpulseResponses(estimate, orthogonal, horizon);
    }

    /** The estimated responses. */
    public double[][][] values() {
        return valuesOf(estimate);
    }

    private double[][][] valuesOf(FcvarEstimate fitted) {
        var process = FcvarProcess.of(fitted.fit().parameters());
        return orthogonal ? process.orthogonalImpulseResponses(horizon) : process.impulseResponses(horizon);
    }

    /**
     * The half-width of a symmetric interval around each response. */
    public double[][][] margins(double coverage, Bootstrap bootstrap) {

        double[] centre = flatten(values());
        double[] margins = bootstrap.margins(
                coverage, estimate.replicates().map(fit -> Vectors.plus(flatten(valuesOf(fit)), -1, centre)));
        int p = estimate.fit().parameters().variables();
        return Arrays.stream(Matrices.split(margins, p))
                .map(own -> Matrices.split(own, p))
                .toArray(double[][][]::new);
    }

    private static double[] flatten(double[][][] responses) {
        return Matrices.flatten(SeriesArrays.join(responses));
    }
}
