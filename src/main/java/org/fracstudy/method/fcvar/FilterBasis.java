package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Chebyshev;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Cache;

/**
 * A few filters that span every Δᵃ over a range of a, to a given relative error.
 *
 * <p>Write Δᵃx = Δx + gₐ∗Δx, where gₐ holds the weights of Δᵃ⁻¹ from lag one on. The gₐ are so smooth in a that about
 * twenty of them, chosen by a pivoted QR decomposition, span all the others. Keeping lag zero apart means that no
 * error of approximation can put the current observation among the regressors. The pivoting favours orders that differ
 * by whole numbers, because one convolution then serves them all.
 */
final class FilterBasis {
    /** The relative error for an estimate. */
    static final double EXACT = 1e-12;

    private static final int DEGREE = 18;
    private static final int NODES_PER_UNIT = 2 * DEGREE;

    /** A pivot that needs no new convolution is taken if its squared length is at least this fraction of the best. */
    private static final double FAVOUR = 1e-3;

    /** A basis does not depend on the data, so one serves every sample up to its length. */
    private static final Cache<List<Number>, FilterBasis> BASES = new Cache<>();

    private final Chebyshev interpolation;
    private final double[] orders;
    private final double[] scales;

    /** For each filter, the one of lowest order from which differencing gives it; often itself. */
    private final int[] sources;

    private final double[][] coordinatesAtNodes;

    /**
     * The relative error for a {@link Replicate} of memory d, which takes about half the filters. Each further lag needs more digits,
     * since the regressors then differ by a higher power of b. So does a series far from a walk, since the filters act on its changes.
     */
    static double rough(int lags, double d, double leastB) {
        return Math.max(
                EXACT,
                (Math.abs(d - 1) < 0.4 ? 1e-5 : 1e-8) * FastMath.pow(Math.min(1, leastB), Math.max(0, lags - 1)));
    }

    static FilterBasis covering(int length, int lowest, int highest, double tolerance) {
        int rounded = Math.max(512, Integer.highestOneBit(2 * length - 1));
        return BASES.getBounded(
                List.of(rounded, lowest, highest, tolerance),
                (long) NODES_PER_UNIT * NODES_PER_UNIT * (highest - lowest),
                () -> new FilterBasis(rounded, lowest, highest, tolerance));
    }

    private FilterBasis(int length, int lowest, int highest, double tolerance) {
        interpolation = new Chebyshev(lowest, highest, 2 * (highest - lowest), DEGREE);
        double[] nodes = interpolation.nodes();
        double[][] sketches = new double[nodes.length][];
        double[] sizes = new double[nodes.length];
        int[] nodeAt = new int[nodes.length];
        int[] lags = sampledLags(length, 32 + highest);
        for (int i = 0; i < nodes.length; i++) {
            double[] sketch = sketch(nodes[i], lags);
            sizes[i] = Math.sqrt(1 + Vectors.dot(sketch, sketch));
            sketches[i] = Matrices.scale(sketch, 1 / sizes[i]);
            nodeAt[i] = i;
        }
        int[] families = new int[nodes.length];
        // A filter of negative order has weights so large that its differences would be mostly rounding error.
        Arrays.setAll(families, i -> nodes[i] < 0 ? i : nodes.length + i % NODES_PER_UNIT);
        int rank = decompose(sketches, nodeAt, families, tolerance);
        sources = new int[rank];
        orders = new double[rank];
        scales = new double[rank];
        for (int m = 0; m < rank; m++) {
            orders[m] = nodes[nodeAt[m]];
            scales[m] = 1 / sizes[nodeAt[m]];
            sources[m] = m;
            for (int other = 0; other < rank; other++) {
                if (families[nodeAt[other]] == families[nodeAt[m]] && nodeAt[other] < nodeAt[sources[m]]) {
                    sources[m] = other;
                }
            }
        }
        coordinatesAtNodes = new double[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            double[] solution = Matrices.backSubstitute(sketches, 0, Arrays.copyOf(sketches[i], rank));
            coordinatesAtNodes[nodeAt[i]] = Matrices.scale(solution, sizes[nodeAt[i]]);
        }
    }

    /** QR with column pivoting, stopped when no column has anything left. Returns the number of steps. */
    private static int decompose(double[][] columns, int[] labels, int[] families, double tolerance) {
        boolean[] used = new boolean[columns.length + NODES_PER_UNIT];
        for (int rank = 0; ; rank++) {
            int pivot = -1;
            double largest = 0;
            for (int i = rank; i < columns.length; i++) {
                double rest = Matrices.tailProduct(columns[i], columns[i], rank);
                double merit = used[families[labels[i]]] ? rest : FAVOUR * rest;
                if (rest > tolerance * tolerance && merit > largest) {
                    largest = merit;
                    pivot = i;
                }
            }
            if (pivot < 0) {
                return rank;
            }
            used[families[labels[pivot]]] = true;
            Collections.swap(Arrays.asList(columns), rank, pivot);
            int label = labels[rank];
            labels[rank] = labels[pivot];
            labels[pivot] = label;
            Matrices.eliminate(columns, rank);
        }
    }

    /** Zero and every early lag, then ever fewer: the later weights are close to a power of the lag. */
    private static int[] sampledLags(int length, int dense) {
        int[] lags = new int[dense + 200];
        int count = 1;
        for (int lag = 0; lag < length - 1; count++) {
            lag = Math.min(length - 1, lag < dense ? lag + 1 : lag + lag / 8);
            lags[count] = lag;
        }
        return Arrays.copyOf(lags, count);
    }

    /** The weights at the sampled lags, scaled so that their length is about that of the whole filter. */
    private static double[] sketch(double order, int[] lags) {
        double[] sketch = new double[lags.length - 1];
        double weight = 1;
        for (int i = 1; i < lags.length; i++) {
            for (int j = lags[i - 1] + 1; j <= lags[i]; j++) {
                weight = next(weight, order, j);
            }
            sketch[i - 1] = weight * Math.sqrt(lags[i] - lags[i - 1]);
        }
        return sketch;
    }

    /** In this form rounding errors cancel along the lags. In the usual one, (j − a)/j, they add up. */
    private static double next(double weight, double order, int lag) {
        return weight - weight * (order / lag);
    }

    int size() {
        return orders.length;
    }

    /** The weights of one filter of the basis, of length about one. */
    double[] weights(int m, int length) {
        double[] weights = new double[length];
        double weight = scales[m];
        for (int j = 1; j < length; j++) {
            weight = next(weight, orders[m], j);
            weights[j] = weight;
        }
        return weights;
    }

    private FractionalFilter filter(int m, int length) {
        return FractionalFilter.kept(List.of(orders[m], scales[m]), length, () -> weights(m, length));
    }

    /** Applies each filter of the basis to u. */
    double[][] apply(double[] u) {
        double[][] images = new double[size()][];
        var filter = new FractionalFilter(u);
        for (int m = 0; m < images.length; m++) {
            if (sources[m] == m) {
                images[m] = filter.convolve(filter(m, u.length));
            }
        }
        for (int m = 0; m < images.length; m++) {
            if (sources[m] != m) {
                images[m] = Matrices.scale(images[sources[m]], scales[m] / scales[sources[m]]);
                for (long step = Math.round(orders[m] - orders[sources[m]]); step > 0; step--) {
                    raiseOrder(images[m], scales[m], u);
                }
            }
        }
        return images;
    }

    /** In place, by gₐ₊₁∗u = Δ(gₐ∗u) − Lu. */
    private static void raiseOrder(double[] image, double scale, double[] u) {
        for (int t = u.length - 1; t > 0; t--) {
            image[t] -= image[t - 1] + scale * u[t - 1];
        }
    }

    /** The combination of the basis that gives gₐ. */
    double[] coordinates(double order) {
        return interpolation.interpolate(coordinatesAtNodes, order);
    }
}
