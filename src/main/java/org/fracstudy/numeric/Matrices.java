package org.fracstudy.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.fracstudy.EstimationException;

/**
 * Small dense matrices as arrays of vectors. Written out because a likelihood search handles thousands of matrices of
 * a few rows, where Commons Math spends its time on copies and index checks.
 */
public final class Matrices {
    /** A pivot below this share of its diagonal element is rounding error. */
    static final double SINGULAR = 1e-14;

    private static final int MOST_SWEEPS = 60;
    private static final int LONG_COLUMN = 16;

    private Matrices() {}

    public static double[][] identity(int size) {
        double[][] out = new double[size][size];
        for (int i = 0; i < size; i++) {
            out[i][i] = 1;
        }
        return out;
    }

    public static double[][] copy(double[][] a) {
        double[][] out = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            out[i] = a[i].clone();
        }
        return out;
    }

    /** Transposes a. Its number of columns is given, because it may have no rows. */
    public static double[][] transpose(double[][] a, int columns) {
        double[][] out = new double[columns][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < columns; j++) {
                out[j][i] = a[i][j];
            }
        }
        return out;
    }

    /** Returns Σⱼ weights[j]·vectors[j]. A vector shorter than {@code length} ends in zeros. */
    public static double[] combine(double[] weights, double[][] vectors, int length) {
        double[] out = new double[length];
        for (int j = 0; j < weights.length; j++) {
            addTo(out, weights[j], vectors[j]);
        }
        return out;
    }

    /** Returns the product ab, where b has the given number of columns. */
    public static double[][] multiply(double[][] a, double[][] b, int columns) {
        double[][] out = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            out[i] = combine(a[i], b, columns);
        }
        return out;
    }

    /** Returns the product ax. */
    public static double[] apply(double[][] a, double[] x) {
        double[] out = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            out[i] = Vectors.dot(a[i], x);
        }
        return out;
    }

    /** Returns the inner products of every vector of a with every vector of b: ab′. */
    public static double[][] innerProducts(double[][] a, double[][] b) {
        double[][] out = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            out[i] = apply(b, a[i]);
        }
        return out;
    }

    /** Adds weight·x to the start of {@code target}, in place. */
    public static void addTo(double[] target, double weight, double[] x) {
        if (weight != 0) {
            for (int t = 0; t < x.length; t++) {
                target[t] += weight * x[t];
            }
        }
    }

    /** Joins the vectors end to end. */
    public static double[] flatten(double[][] a) {
        double[] out = new double[a.length == 0 ? 0 : a.length * a[0].length];
        for (int i = 0; i < a.length; i++) {
            System.arraycopy(a[i], 0, out, i * a[i].length, a[i].length);
        }
        return out;
    }

    /** Cuts x into {@code count} vectors of equal length. */
    public static double[][] split(double[] x, int count) {
        double[][] out = new double[count][];
        for (int i = 0; i < count; i++) {
            out[i] = Arrays.copyOfRange(x, i * (x.length / count), (i + 1) * (x.length / count));
        }
        return out;
    }

    /**
     * Overwrites the columns with those of R in their QR decomposition. A column may be longer than those before it,
     * which then count as ending in zeros and cost less.
     */
    public static void triangularise(double[][] columns) {
        for (int j = 0; j < columns.length; j++) {
            eliminate(columns, j);
        }
    }

    /** One Householder step, in place: clears column j below its diagonal, and reflects the later columns alike. */
    public static void eliminate(double[][] columns, int j) {
        double[] v = columns[j];
        double length = Math.sqrt(tailProduct(v, v, j));
        if (length == 0) {
            return;
        }
        double diagonal = toReflector(v, j, length);
        int c = j + 1;
        for (; v.length - j >= LONG_COLUMN && c + 3 < columns.length; c += 4) {
            reflectFour(v, j, diagonal, columns, c);
        }
        for (; c < columns.length; c++) {
            reflect(v, j, diagonal, columns[c]);
        }
        v[j] = diagonal;
        Arrays.fill(v, j + 1, v.length, 0);
    }

    /** Turns a column with this length from row j on into its Householder vector, and returns R's diagonal element. */
    static double toReflector(double[] column, int j, double length) {
        double diagonal = column[j] > 0 ? -length : length;
        column[j] -= diagonal;
        return diagonal;
    }

    /** Applies the reflection that {@link #toReflector} gave to y, in place. */
    static void reflect(double[] v, int j, double diagonal, double[] y) {
        addTail(y, tailProduct(v, y, j) * (1 / (diagonal * v[j])), v, j);
    }

    /** The same for four columns, whose inner products then share their loads of v. */
    private static void reflectFour(double[] v, int j, double diagonal, double[][] columns, int first) {
        double[] a = columns[first];
        double[] b = columns[first + 1];
        double[] c = columns[first + 2];
        double[] d = columns[first + 3];
        double ofA = 0;
        double ofB = 0;
        double ofC = 0;
        double ofD = 0;
        int t = j;
        for (; t < v.length - 1; t += 2) {
            ofA += v[t] * a[t] + v[t + 1] * a[t + 1];
            ofB += v[t] * b[t] + v[t + 1] * b[t + 1];
            ofC += v[t] * c[t] + v[t + 1] * c[t + 1];
            ofD += v[t] * d[t] + v[t + 1] * d[t + 1];
        }
        double[] products = {ofA, ofB, ofC, ofD};
        for (int k = 0; k < products.length; k++) {
            double[] y = columns[first + k];
            addTail(y, (products[k] + (t < v.length ? v[t] * y[t] : 0)) / (diagonal * v[j]), v, j);
        }
    }

    private static void addTail(double[] y, double weight, double[] v, int from) {
        for (int t = from; t < v.length; t++) {
            y[t] += weight * v[t];
        }
    }

    /** The inner product from one index to the end of x. */
    public static double tailProduct(double[] x, double[] y, int from) {
        return Vectors.dot(x, from, y, from, x.length - from);
    }

    /** Solves Rx = y for the diagonal block of R that starts at {@code from} and has the size of y. R is in columns. */
    public static double[] backSubstitute(double[][] r, int from, double[] y) {
        double[] x = y.clone();
        for (int j = x.length - 1; j >= 0; j--) {
            double[] column = r[from + j];
            x[j] /= column[from + j];
            for (int i = 0; i < j; i++) {
                x[i] -= x[j] * column[from + i];
            }
        }
        return x;
    }

    /** Returns the columns of YR⁻¹, for the diagonal block of R that starts at {@code from}. Both are in columns. */
    public static double[][] divide(double[][] y, double[][] r, int from) {
        double[][] out = copy(y);
        for (int j = 0; j < out.length; j++) {
            double[] column = r[from + j];
            for (int i = 0; i < j; i++) {
                addTo(out[j], -column[from + i], out[i]);
            }
            for (int t = 0; t < out[j].length; t++) {
                out[j][t] /= column[from + j];
            }
        }
        return out;
    }

    /** The lower triangular L with LL′ = a, in rows, or nothing unless a is positive definite beyond rounding. */
    public static Optional<double[][]> cholesky(double[][] a) {
        double[][] l = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            System.arraycopy(a[i], 0, l[i], 0, i + 1);
        }
        return choleskyInPlace(l, SINGULAR) == a.length ? Optional.of(l) : Optional.empty();
    }

    /**
     * Overwrites a lower triangle with its Cholesky factor, and returns the number of rows done. It stops, with a zero
     * on the diagonal, at the first pivot that is not above the given share of the element that it replaces.
     */
    static int choleskyInPlace(double[][] a, double tolerance) {
        for (int i = 0; i < a.length; i++) {
            double[] row = a[i];
            for (int j = 0; j <= i; j++) {
                double[] other = a[j];
                double known = 0;
                for (int c = 0; c < j; c++) {
                    known += row[c] * other[c];
                }
                double rest = row[j] - known;
                if (j == i && !(rest > tolerance * Math.abs(row[i]))) {
                    row[i] = 0;
                    return i;
                }
                row[j] = j == i ? Math.sqrt(rest) : rest / other[j];
            }
        }
        return a.length;
    }

    /** The inverse of a symmetric matrix, or nothing unless it is positive definite. */
    public static Optional<double[][]> invertPositive(double[][] a) {
        Optional<double[][]> factor = cholesky(a);
        if (factor.isEmpty()) {
            return factor;
        }
        double[][] root = transpose(divide(identity(a.length), factor.get(), 0), a.length);
        return Optional.of(innerProducts(root, root));
    }

    /** The inverse of a covariance matrix of errors, which must not be singular. */
    public static double[][] invertCovariance(double[][] a) {
        return invertPositive(a).orElseThrow(() -> new EstimationException("the covariance of the errors is singular"));
    }

    /** An orthonormal basis of the span of the vectors. A part below 10⁻⁹ of a vector's length adds no direction. */
    public static double[][] span(double[][] vectors) {
        return extend(new double[0][], vectors);
    }

    /** An orthonormal basis of all vectors of the given length that are orthogonal to the given ones. */
    public static double[][] complement(double[][] vectors, int length) {
        return extend(span(vectors), identity(length));
    }

    private static double[][] extend(double[][] orthonormal, double[][] candidates) {
        var basis = new ArrayList<>(Arrays.asList(orthonormal));
        for (double[] candidate : candidates) {
            double[] v = candidate.clone();
            for (int pass = 0; pass < 2; pass++) {
                for (double[] q : basis) {
                    addTo(v, -Vectors.dot(q, v), q);
                }
            }
            double length = Vectors.norm(v);
            if (length > 1e-9 * Vectors.norm(candidate)) {
                basis.add(scale(v, 1 / length));
            }
        }
        return basis.subList(orthonormal.length, basis.size()).toArray(new double[0][]);
    }

    /** Returns factor·a. */
    public static double[][] scale(double[][] a, double factor) {
        return Arrays.stream(a).map(row -> scale(row, factor)).toArray(double[][]::new);
    }

    /** Returns factor·x. */
    public static double[] scale(double[] x, double factor) {
        double[] out = new double[x.length];
        addTo(out, factor, x);
        return out;
    }

    /**
     * Overwrites the columns of A with those of UΣ in A = UΣV′, longest first, by one-sided Jacobi rotations. Their
     * lengths are the singular values.
     */
    public static void orthogonalise(double[][] columns) {
        boolean rotated = true;
        for (int sweep = 0; rotated; sweep++) {
            if (sweep == MOST_SWEEPS) {
                throw Iterations.limitReached("a singular value decomposition", MOST_SWEEPS);
            }
            rotated = false;
            for (int i = 0; i < columns.length; i++) {
                for (int j = i + 1; j < columns.length; j++) {
                    rotated |= rotate(columns, i, j);
                }
            }
        }
    }

    private static boolean rotate(double[][] columns, int i, int j) {
        double[] x = columns[i];
        double[] y = columns[j];
        double xx = Vectors.dot(x, x);
        double yy = Vectors.dot(y, y);
        double xy = Vectors.dot(x, y);
        if (xx < yy) {
            columns[i] = y;
            columns[j] = x;
        }
        // A column that is only rounding error beside the other has no direction, and would be turned for ever.
        if (!(xy * xy > 1e-28 * xx * yy) || Math.min(xx, yy) < 1e-32 * Math.max(xx, yy)) {
            return xx < yy;
        }
        double zeta = (yy - xx) / (2 * xy);
        double tan = (zeta < 0 ? -1 : 1) / (Math.abs(zeta) + Math.sqrt(1 + zeta * zeta));
        double cos = 1 / Math.sqrt(1 + tan * tan);
        for (int t = 0; t < x.length; t++) {
            double first = x[t];
            x[t] = cos * (first - tan * y[t]);
            y[t] = cos * (tan * first + y[t]);
        }
        return true;
    }
}
