package org.fracstudy.method.arfima;

import java.util.List;
import java.util.stream.IntStream;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Arguments;

/**
 * The model φ(L)(1 − L)ᵈ(xₜ − μ − τt) = θ(L)εₜ, with φ(L) = 1 − φ₁L − ... and θ(L) = 1 + θ₁L + ..., by Gaussian maximum
 * likelihood. The deterministic terms are estimated with the rest. The likelihood often has several maxima, so the
 * search climbs from many starts. Immutable.
 */
public final class Arfima {
    /** The most that p or q may be. */
    public static final int MOST_ORDER = 6;

    /** Below this the series is not invertible, and any d has a rival at d − 1 with an AR root near 1. */
    private static final double LOWER = -0.5;

    private static final double UPPER = 2.5;
    private static final double STATIONARY = 0.499;
    private static final double LARGEST_ROOT = 0.999;
    private static final double LEAST_D = -2;
    private static final double MOST_D = 4;

    /** What is maximised. */
    public enum Method {
        /** The likelihood of a stationary series, which needs d &lt; 1/2. */
        EXACT,
        /** Minus the conditional sum of squares of all T errors, with zeros before the sample. It takes any d. */
        CSS
    }

    private final int p;
    private final int q;
    private final Method method;
    private final Deterministic terms;
    private final double lower;
    private final double upper;
    private final double root;

    private Arfima(int p, int q, Method method, Deterministic terms, double lower, double upper, double root) {
        Arguments.require(
                Math.min(p, q) >= 0 && Math.max(p, q) <= MOST_ORDER, "the orders must lie between 0 and " + MOST_ORDER);
        Arguments.require(
                LEAST_D <= lower && lower < upper && upper <= MOST_D,
                "the bounds of d must rise, and lie between -2 and 4");
        Arguments.require(
                method == Method.CSS || lower < STATIONARY,
                "the exact likelihood needs a lower bound of d below 0.499");
        Arguments.require(root > 0 && root <= LARGEST_ROOT, "the largest root must be above 0 and at most 0.999");
        this.p = p;
        this.q = q;
        this.method = method;
        this.terms = terms;
        this.lower = lower;
        this.upper = upper;
        this.root = root;
    }

    /** The ARFIMA(p, d, q) by CSS, with a mean, −0.5 ≤ d ≤ 2.5, and inverse roots of modulus up to 0.999. */
    public static Arfima of(int p, int q) {
        return new Arfima(p, q, Method.CSS, Deterministic.CONSTANT, LOWER, UPPER, LARGEST_ROOT);
    }

    /** Sets p and q. */
    public Arfima withOrders(int arOrder, int maOrder) {
        return new Arfima(arOrder, maOrder, method, terms, lower, upper, root);
    }

    /** Sets the likelihood. */
    public Arfima with(Method newMethod) {
        return new Arfima(p, q, newMethod, terms, lower, upper, root);
    }

    /** Sets the deterministic terms. */
    public Arfima with(Deterministic newTerms) {
        return new Arfima(p, q, method, newTerms, lower, upper, root);
    }

    /** Sets the bounds of d, within −2 and 4. The exact likelihood stops at 0.499 in any case. */
    public Arfima withBounds(double least, double greatest) {
        return new Arfima(p, q, method, terms, least, greatest, root);
    }

    /** Sets the greatest modulus of an inverse root of φ or θ. */
    public Arfima withLargestRoot(double modulus) {
        return new Arfima(p, q, method, terms, lower, upper, modulus);
    }

    /** p. */
    public int arOrder() {
        return p;
    }

    /** q. */
    public int maOrder() {
        return q;
    }

    /** The likelihood. */
    public Method method() {
        return method;
    }

    /** The deterministic terms. */
    public Deterministic deterministic() {
        return terms;
    }

    /** The least d. */
    public double lowerBound() {
        return lower;
    }

    /** The greatest d. */
    public double upperBound() {
        return method == Method.EXACT ? Math.min(upper, STATIONARY) : upper;
    }

    /** The greatest modulus of an inverse root. */
    public double largestRoot() {
        return root;
    }

    /** The fewest rows that a fit takes. */
    public int rowsNeeded() {
        return 12 + 3 * (p + q) + ArfimaData.count(terms);
    }

    /** This model and those with lower orders, by rising p and then q. */
    public List<Arfima> andLowerOrders() {
        return IntStream.range(0, (p + 1) * (q + 1))
                .mapToObj(i -> withOrders(i / (q + 1), i % (q + 1)))
                .toList();
    }

    /**
     * Fits x at the highest maximum. Exogenous series join μ + τt, which gives a regression with ARFIMA errors. That cannot forecast.
     *
     * @throws org.fracstudy.EstimationException if x is too short, is constant or a straight line, or is fitted without error
     */
    public ArfimaFit fit(double[] x, double[]... exogenous) {
        var search = ArfimaSearch.of(this, x, false, exogenous);
        return new ArfimaFit(search, search.maxima());
    }
}
