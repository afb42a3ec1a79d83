package org.fracstudy.method.fcvar;

import java.util.Arrays;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** The filtered columns of a model as a function of (d, b), in the order of its {@link DesignColumns}. Thread-safe. */
interface Design {
    /**
     * Returns new columns, in any orthonormal coordinates that do not depend on (d, b). None is shorter than the one
     * before it, and a short one counts as ending in zeros.
     */
    double[][] columns(double d, double b);

    /** The design to use near this b. */
    default Design near(double b) {
        return this;
    }

    /** A square matrix whose columns have the same inner products, which is all that the likelihood needs. */
    default double[][] triangle(double d, double b) {
        return triangle(near(b).columns(d, b));
    }

    /** The same of some columns, which it overwrites. */
    static double[][] triangle(double[][] columns) {
        Matrices.triangularise(columns);
        for (int j = 0; j < columns.length; j++) {
            columns[j] = Arrays.copyOf(columns[j], columns.length);
        }
        return columns;
    }

    /** The same at a point that other models will visit too. The caller must not change the result. */
    default double[][] sharedTriangle(double d, double b) {
        return triangle(d, b);
    }

    /** The columns at one (d, b) less those at another. */
    default double[][] change(double[] to, double[] from) {
        double[][] change = columns(to[0], to[1]);
        double[][] before = columns(from[0], from[1]);
        Arrays.setAll(change, j -> Vectors.plus(change[j], -1, before[j]));
        return change;
    }
}
