package org.fracstudy.method.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.ReducedRank;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * Linear restrictions in the explicit form vec α = Aψ and vec β = h + Hφ, with what follows from them alone: the number
 * of free parameters in αβ′, and whether α and β are identified (Boswijk and Doornik 2004).
 */
final class Restrictions {
    private static final double ROUNDING = 1e-8;

    final int rank;

    /** The columns of A, and of H: orthonormal. */
    final double[][] alphaBasis;

    final double[][] betaBasis;
    final double[] betaOffset;

    /** Orthonormal bases of the smallest spaces that hold every allowed column of α, and of β. */
    final double[][] alphaSpace;

    final double[][] alphaComplement;
    final double[][] betaSpace;

    private final int p;
    private final int longRun;
    private final double[][] alphaRows;
    private final double[][] betaRows;
    private final double[] betaValues;
    private final int freeParameters;

    /**
     * Normalised vectors, and whether the restrictions and the normalisation leave only these.
     *
     * @param fixed the places in vec β that the normalisation fixes
     */
    record Normalised(double[][] alpha, double[][] beta, boolean identified, List<Integer> fixed) {}

    /** Rows on β may leave out the restricted constants, which are then free. */
    Restrictions(DesignColumns layout, int rank, double[][] alphaRows, double[][] betaRows, double[] betaValues) {
        this.rank = rank;
        p = layout.variables();
        longRun = layout.longRun();
        this.alphaRows = alphaRows;
        this.betaRows = new double[betaRows.length][];
        this.betaValues = betaValues;
        for (double[] row : alphaRows) {
            requireLength(row.length == p * rank, "alpha");
        }
        for (int i = 0; i < betaRows.length; i++) {
            requireLength(betaRows[i].length == p * rank || betaRows[i].length == longRun * rank, "beta");
            double[][] parts = Matrices.split(betaRows[i], rank);
            Arrays.setAll(parts, j -> Arrays.copyOf(parts[j], longRun));
            this.betaRows[i] = Matrices.flatten(parts);
        }
        alphaBasis = Matrices.complement(alphaRows, p * rank);
        betaBasis = Matrices.complement(this.betaRows, longRun * rank);
        betaOffset = LeastSquares.solve(betaValues, Matrices.transpose(this.betaRows, longRun * rank));
        Arguments.require(
                holds(this.betaRows, betaOffset, betaValues), "the restrictions on beta contradict one another");
        var stream = new RandomStream(1, 0);
        double[][] alpha = alpha(stream.normals(alphaBasis.length));
        double[][] beta = beta(stream.normals(betaBasis.length));
        Arguments.require(
                Matrices.span(alpha).length == rank && Matrices.span(beta).length == rank,
                "the restrictions leave alpha or beta with less than the cointegrating rank");
        alphaSpace = columnSpace(alphaBasis, new double[p * rank]);
        alphaComplement = Matrices.complement(alphaSpace, p);
        betaSpace = columnSpace(betaBasis, betaOffset);
        freeParameters = isEmpty() ? (p + longRun - rank) * rank : jacobianRank(alpha, beta);
    }

    private void requireLength(boolean right, String matrix) {
        Arguments.require(
                right,
                "a restriction on " + matrix + " needs " + p * rank + " weights: one for each of " + p
                        + " series in each of " + rank + " cointegrating relations");
    }

    private double[][] columnSpace(double[][] basis, double[] offset) {
        var columns = new ArrayList<>(Arrays.asList(Matrices.split(offset, rank)));
        for (double[] vector : basis) {
            columns.addAll(Arrays.asList(Matrices.split(vector, rank)));
        }
        columns.removeIf(column -> Vectors.norm(column) < 1e-12);
        return Matrices.span(columns.toArray(new double[0][]));
    }

    /** The rank of the derivative of αβ′ in (ψ, φ). At a random point it has its generic value. */
    private int jacobianRank(double[][] alpha, double[][] beta) {
        var derivatives = new ArrayList<double[]>();
        for (double[] direction : alphaBasis) {
            derivatives.add(product(Matrices.split(direction, rank), beta));
        }
        for (double[] direction : betaBasis) {
            derivatives.add(product(alpha, Matrices.split(direction, rank)));
        }
        return Matrices.span(derivatives.toArray(new double[0][])).length;
    }

    private double[] product(double[][] alpha, double[][] beta) {
        return Matrices.flatten(Matrices.multiply(Matrices.transpose(alpha, p), beta, longRun));
    }

    /**
     * The same restrictions with the scale of each vector of β set free, if none links two relations. A normalisation
     * would keep switching from any maximum that lies beyond a zero of the normalised element.
     */
    Restrictions withFreeScales(DesignColumns layout) {
        if (Vectors.norm(betaOffset) == 0 || !isSeparable(alphaBasis) || !isSeparable(betaBasis)) {
            return this;
        }
        var directions = new ArrayList<>(Arrays.asList(betaBasis));
        directions.addAll(parts(betaOffset));
        double[][] rows = Matrices.complement(directions.toArray(new double[0][]), betaOffset.length);
        return new Restrictions(layout, rank, alphaRows, rows, new double[rows.length]);
    }

    private boolean isSeparable(double[][] basis) {
        var all = new ArrayList<double[]>();
        for (double[] vector : basis) {
            all.addAll(parts(vector));
        }
        return Matrices.span(all.toArray(new double[0][])).length == basis.length;
    }

    /** Each relation's part of a vec, with zeros elsewhere. Parts that are zero are left out. */
    private List<double[]> parts(double[] vec) {
        var parts = new ArrayList<double[]>();
        int length = vec.length / rank;
        for (int j = 0; j < rank; j++) {
            double[] part = new double[vec.length];
            System.arraycopy(vec, j * length, part, j * length, length);
            if (Vectors.norm(part) > 1e-12) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** Undoes {@link #withFreeScales}: scales each vector of β to meet these restrictions, and α the other way. */
    ReducedRank.Solution rescale(ReducedRank.Solution free) {
        double[][] rows = Matrices.complement(betaBasis, betaOffset.length);
        double[][] alpha = free.alpha().clone();
        double[][] beta = free.beta().clone();
        for (int j = 0; j < rank; j++) {
            double[][] alone = new double[rank][longRun];
            alone[j] = Matrices.split(betaOffset, rank)[j];
            double[] required = Matrices.apply(rows, Matrices.flatten(alone));
            alone[j] = beta[j];
            if (Vectors.norm(required) > 1e-12) {
                double scale = Vectors.dot(required, Matrices.apply(rows, Matrices.flatten(alone)))
                        / Vectors.dot(required, required);
                alpha[j] = Matrices.scale(alpha[j], scale);
                beta[j] = Matrices.scale(beta[j], 1 / scale);
            }
        }
        return new ReducedRank.Solution(alpha, beta, free.logDeterminant());
    }

    /** Whether no vector of β may be zero. */
    boolean isNormalised() {
        return parts(betaOffset).size() == rank;
    }

    boolean isEmpty() {
        return alphaRows.length == 0 && betaRows.length == 0;
    }

    int freeParameters() {
        return freeParameters;
    }

    /** Whether αβ′ is restricted only by the two column spaces, in which case the maximum has a closed form. */
    boolean restrictsOnlySpaces() {
        return freeParameters == (alphaSpace.length + betaSpace.length - rank) * rank;
    }

    double[][] alpha(double[] psi) {
        return Matrices.split(Matrices.combine(psi, alphaBasis, p * rank), rank);
    }

    double[][] beta(double[] phi) {
        return Matrices.split(Vectors.plus(betaOffset, 1, Matrices.combine(phi, betaBasis, longRun * rank)), rank);
    }

    boolean allows(double[][] alpha, double[][] beta) {
        return holds(alphaRows, Matrices.flatten(alpha), new double[alphaRows.length])
                && holds(betaRows, Matrices.flatten(beta), betaValues);
    }

    private static boolean holds(double[][] rows, double[] x, double[] values) {
        for (int i = 0; i < rows.length; i++) {
            if (!(Math.abs(Vectors.dot(rows[i], x) - values[i])
                    <= ROUNDING * Vectors.norm(rows[i]) * Vectors.norm(x))) {
                return false;
            }
        }
        return true;
    }

    /** Changes the basis of β's space as little as will best meet the restrictions on β. */
    double[][] rotateTowards(double[][] beta) {
        double[][] effects = new double[rank * rank][];
        for (int j = 0; j < rank; j++) {
            for (int m = 0; m < rank; m++) {
                double[][] change = new double[rank][longRun];
                change[j] = beta[m];
                effects[j * rank + m] = Matrices.apply(betaRows, Matrices.flatten(change));
            }
        }
        double[] gap = Vectors.plus(betaValues, -1, Matrices.apply(betaRows, Matrices.flatten(beta)));
        double[][] rotation = Matrices.split(LeastSquares.solve(gap, effects), rank);
        for (int j = 0; j < rank; j++) {
            rotation[j][j] += 1;
        }
        return Matrices.multiply(rotation, beta, longRun);
    }

    /** The α that goes with a new basis of the same space, so that αβ′ stays as it is. */
    double[][] alphaFor(double[][] newBeta, double[][] alpha, double[][] beta) {
        double[][] inNewBasis = new double[rank][];
        Arrays.setAll(inNewBasis, j -> LeastSquares.solve(beta[j], newBeta));
        return Matrices.multiply(Matrices.transpose(inNewBasis, rank), alpha, p);
    }

    /**
     * Makes the first independent rows of β the identity matrix if the restrictions allow it. Otherwise scales each
     * vector that they leave free in scale, so that its first element that is not zero is one.
     */
    Normalised normalise(double[][] alpha, double[][] beta) {
        double[][] rows = Matrices.transpose(beta, longRun);
        var leading = new ArrayList<double[]>();
        for (int s = 0; s < longRun && leading.size() < rank; s++) {
            leading.add(rows[s]);
            if (isExcluded(s) || Matrices.span(leading.toArray(new double[0][])).length < leading.size()) {
                leading.remove(leading.size() - 1);
            }
        }
        if (leading.size() == rank) {
            double[][] block = leading.toArray(new double[0][]);
            double[][] solved = new double[longRun][];
            Arrays.setAll(
                    solved,
                    s -> leading.contains(rows[s])
                            ? Matrices.identity(rank)[leading.indexOf(rows[s])]
                            : LeastSquares.solve(rows[s], block));
            double[][] newBeta = Matrices.transpose(solved, rank);
            double[][] newAlpha = Matrices.multiply(block, alpha, p);
            if (allows(newAlpha, newBeta)) {
                List<Integer> fixed = IntStream.range(0, longRun * rank)
                        .filter(i -> leading.contains(rows[i % longRun]))
                        .boxed()
                        .toList();
                return new Normalised(tidy(newAlpha, alphaBasis, new double[p * rank]), tidyBeta(newBeta), true, fixed);
            }
        }
        return scaleEach(tidy(alpha, alphaBasis, new double[p * rank]), tidyBeta(beta));
    }

    private Normalised scaleEach(double[][] alpha, double[][] beta) {
        int undetermined = alphaBasis.length + betaBasis.length - freeParameters;
        var fixed = new ArrayList<Integer>();
        for (int j = 0; j < rank; j++) {
            double[][] otherAlpha = alpha.clone();
            double[][] otherBeta = beta.clone();
            otherAlpha[j] = Matrices.scale(alpha[j], 0.5);
            otherBeta[j] = Matrices.scale(beta[j], 2);
            if (allows(otherAlpha, otherBeta)) {
                double first =
                        Arrays.stream(beta[j]).filter(v -> v != 0).findFirst().orElse(1);
                alpha[j] = Matrices.scale(alpha[j], first);
                beta[j] =
                        Arrays.stream(beta[j]).map(v -> v == 0 ? 0 : v / first).toArray();
                fixed.add(j * longRun
                        + (int) Arrays.stream(beta[j]).takeWhile(v -> v == 0).count());
                undetermined--;
            }
        }
        return new Normalised(alpha, beta, undetermined <= 0, fixed);
    }

    /** The directions in which vec β can move under the restrictions and the normalisation. */
    double[][] betaDirections(Normalised normalised) {
        double[][] units = Matrices.identity(longRun * rank);
        double[][] held = normalised.fixed().stream().map(place -> units[place]).toArray(double[][]::new);
        return Matrices.complement(SeriesArrays.join(betaRows, held), units.length);
    }

    private boolean isExcluded(int series) {
        double size = 0;
        for (double[] vector : betaSpace) {
            size += Math.abs(vector[series]);
        }
        return size < ROUNDING;
    }

    private double[][] tidyBeta(double[][] beta) {
        return tidy(beta, betaBasis, betaOffset);
    }

    /** Clears the rounding error from the elements that the restrictions fix. */
    private double[][] tidy(double[][] vectors, double[][] basis, double[] offset) {
        double[] all = Matrices.flatten(vectors);
        double[][] freedom = Matrices.transpose(basis, all.length);
        for (int i = 0; i < all.length; i++) {
            if (Vectors.norm(freedom[i]) < 1e-12) {
                all[i] = offset[i] + 0.0;
            }
        }
        return Matrices.split(all, rank);
    }
}
