package org.fracstudy.method.persistence;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/** The rows in which a deviation from trend halves, if it decays as in an autoregression. */
final class HalfLife {
    private static final double Z = Tails.normalQuantile(0.975);

    private HalfLife() {}

    /**
     * The shortest that the data allow, and at most their length. It is that of the lower end of the 95% interval for
     * the root, in a Dickey–Fuller regression with one lag. Least squares understates a root near 1, so the
     * bound errs on the short side.
     */
    static double shortest(double[] deviations) {
        double[] changes = Vectors.difference(deviations);
        var fit = LeastSquares.fit(
                Arrays.copyOfRange(changes, 1, changes.length),
                Arrays.copyOfRange(deviations, 1, changes.length),
                Arrays.copyOf(changes, changes.length - 1));
        // Changes that carry on speed the return too.
        double carried = Math.max(0, fit.coefficients()[1]);
        double root = 1 + (fit.coefficients()[0] - Z * fit.standardError(0)) / (1 - carried);
        if (!(root > 0 && carried < 1)) {
            return 0;
        }
        return root < 1 ? Math.min(deviations.length, FastMath.log(0.5) / FastMath.log(root)) : deviations.length;
    }
}
