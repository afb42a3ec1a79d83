package org.fracstudy.method.memory;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Tails;

/**
 * An estimate of d, or of a difference in d, with its sampling error and the biases that it may have. A value is
 * rejected only if it is rejected under each of them, and under none.
 */
public final class MemoryInterval {
    private static final double Z = Tails.normalQuantile(0.975);

    /**
     * What one account of the data would add to the estimate.
     *
     * @param evidence the likelihood ratio against that account, which counts towards the χ² of a test
     */
    record Bias(double size, double evidence) {
        static final Bias NONE = new Bias(0, 0);
    }

    private final double estimate;
    private final double standardError;
    private final List<Bias> biases;
    private final double likeliestBias;

    /** The biases include {@link Bias#NONE}, so that the interval holds the estimate. */
    MemoryInterval(double estimate, double standardError, List<Bias> biases, double likeliestBias) {
        this.estimate = estimate;
        this.standardError = standardError;
        this.biases = biases;
        this.likeliestBias = likeliestBias;
    }

    /**
     * Takes a standard error as it is, and assumes no bias. {@link MemoryInference} gives intervals that hold their
     * level.
     */
    public static MemoryInterval asymptotic(double estimate, double standardError) {
        Arguments.require(standardError > 0, "a standard error must be positive");
        return new MemoryInterval(estimate, standardError, List.of(Bias.NONE), 0);
    }

    /** The estimate, which need not be the middle of the interval. */
    public double estimate() {
        return estimate;
    }

    /** The sampling error alone. */
    public double standardError() {
        return standardError;
    }

    /** The least standard error of which 1.96 to each side cover the interval. */
    public double coveringError() {
        return Math.max(reach(-1), reach(1)) / Z;
    }

    /** The lower end of the 95% interval. */
    public double lower() {
        return estimate - reach(-1);
    }

    /** The upper end of the 95% interval. */
    public double upper() {
        return estimate + reach(1);
    }

    private double reach(int side) {
        return biases.stream()
                .filter(bias -> bias.evidence < Z * Z)
                .mapToDouble(bias -> Math.sqrt(Z * Z - bias.evidence) * standardError - side * bias.size)
                .max()
                .orElseThrow();
    }

    /** The two-sided test that the truth is this value. It rejects at 5% just outside the interval. */
    public TestResult test(double value) {
        double side = Math.signum(estimate - value);
        DoubleStream distances = biases.stream()
                .mapToDouble(bias -> FastMath.hypot(
                        Math.max(0, side * (estimate - bias.size - value)) / standardError, Math.sqrt(bias.evidence)));
        return TestResult.normal(side * distances.min().orElseThrow());
    }

    /** The bias from the short-run dynamics that AIC chooses, which is zero if it chooses none. */
    double likeliestBias() {
        return likeliestBias;
    }

    /**
     * This memory less that of a period with no rows in common. Its {@code test(0)} tests that the two are equal.
     * Dynamics that the periods share bias both alike, so it allows only for those that each seems to have.
     */
    public MemoryInterval minus(MemoryInterval other) {
        double bias = likeliestBias - other.likeliestBias;
        return new MemoryInterval(
                estimate - other.estimate,
                FastMath.hypot(standardError, other.standardError),
                List.of(Bias.NONE, new Bias(bias, 0)),
                bias);
    }
}
