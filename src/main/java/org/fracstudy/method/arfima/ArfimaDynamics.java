package org.fracstudy.method.arfima;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Iterations;
import org.fracstudy.numeric.Matrices;

/** The d, φ and θ of φ(L)Δᵈuₜ = θ(L)εₜ, with φ(L) = 1 − φ₁L − ... and θ(L) = 1 + θ₁L + .... */
public record ArfimaDynamics(double d, double[] ar, double[] ma) {
    /** From d, φ and θ laid end to end. Anything after them is ignored. */
    static ArfimaDynamics of(double[] values, int p, int q) {
        return new ArfimaDynamics(
                values[0], Arrays.copyOfRange(values, 1, 1 + p), Arrays.copyOfRange(values, 1 + p, 1 + p + q));
    }

    double[] values() {
        return join(new double[] {d}, ar, ma);
    }

    static double[] join(double[]... parts) {
        double[] all = {};
        for (double[] part : parts) {
            all = Arrays.copyOf(all, all.length + part.length);
            System.arraycopy(part, 0, all, all.length - part.length, part.length);
        }
        return all;
    }

    /** φ(L)/θ(L) applied to x, with zeros before it. */
    public double[] removeArma(double[] x) {
        return removeMa(Autoregression.filter(ar, x));
    }

    /** Overwrites x with x/θ(L), and returns it. */
    double[] removeMa(double[] x) {
        return Autoregression.unfilter(Matrices.scale(ma, -1), x, 0);
    }

    /** How errors e move with d and with each ARMA coefficient, up to sign: ln(1 − L)e, Lⁱe/φ(L) and Lʲe/θ(L). */
    double[][] sensitivities(double[] e) {
        double[][] columns = new double[1 + ar.length + ma.length][];
        double[] harmonic = new double[e.length];
        Arrays.setAll(harmonic, j -> j == 0 ? 0 : 1.0 / j);
        columns[0] = new FractionalFilter(e).convolve(harmonic);
        double[] overAr = Autoregression.unfilter(ar, e.clone(), 0);
        double[] overMa = removeMa(e.clone());
        for (int i = 1; i < columns.length; i++) {
            columns[i] = i <= ar.length ? lagged(overAr, i) : lagged(overMa, i - ar.length);
        }
        return columns;
    }

    /** Lᵏx, with zeros before x. */
    static double[] lagged(double[] x, int k) {
        double[] later = new double[x.length];
        System.arraycopy(x, 0, later, k, x.length - k);
        return later;
    }

    /** The greatest modulus of an inverse root of φ or θ, or 0 if there is none. */
    double largestRoot() {
        return inverseRoots().mapToDouble(Complex::abs).max().orElse(0);
    }

    /** Whether an inverse root of φ or θ lies within some distance of 1. */
    boolean hasRootNearOne(double distance) {
        return inverseRoots().anyMatch(root -> root.subtract(1).abs() < distance);
    }

    private Stream<Complex> inverseRoots() {
        return Stream.concat(inverseRoots(Matrices.scale(ar, -1)).stream(), inverseRoots(ma).stream());
    }

    /** The least distance between an inverse root of φ and one of θ, or infinity without both. */
    double rootDistance() {
        List<Complex> ofMa = inverseRoots(ma);
        return inverseRoots(Matrices.scale(ar, -1)).stream()
                .flatMap(root -> ofMa.stream().map(root::subtract))
                .mapToDouble(Complex::abs)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The roots of zⁿ + c₁zⁿ⁻¹ + ... + cₙ. */
    private static List<Complex> inverseRoots(double[] c) {
        if (c.length == 0) {
            return List.of();
        }
        double[][] companion = new double[c.length][c.length];
        companion[0] = Matrices.scale(c, -1);
        for (int i = 1; i < c.length; i++) {
            companion[i][i - 1] = 1;
        }
        var roots = Iterations.of(
                "the search for the ARMA roots",
                () -> new EigenDecomposition(new Array2DRowRealMatrix(companion, false)));
        return IntStream.range(0, c.length)
                .mapToObj(i -> new Complex(roots.getRealEigenvalue(i), roots.getImagEigenvalue(i)))
                .toList();
    }
}
