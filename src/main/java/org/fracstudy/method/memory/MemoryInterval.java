package org.fracstudy.method.memory;

import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Tails;

/** An estimate of d, or of a difference in d, with a standard error for normal intervals and tests. */
public final class MemoryInterval {
    private static final double Z = Tails.normalQuantile(0.975);

    private final double estimate;
    private final double standardError;
    private final double possibleBias;
    private final double evidentBias;

    MemoryInterval(double estimate, double standardError, double possibleBias, double evidentBias) {
        this.estimate = estimate;
        this.standardError = standardError;
        this.possibleBias = possibleBias;
        this.evidentBias = evidentBias;
    }

    /**
     * Takes a standard error as it is, and assumes no bias. {@link MemoryInference} gives intervals that hold their
     * level.
     */
    public static MemoryInterval asymptotic(double estimate, double standardError) {
        Arguments.require(standardError > 0, "a standard error must be positive");
        return new MemoryInterval(estimate, standardError, 0, 0);
    }

    /** The middle of the interval. */
    public double estimate() {
        return estimate;
    }

    /** The interval reaches 1.96 of these to each side. */
    public double standardError() {
        return standardError;
    }

    /** The lower end of the 95% interval. */
    public double lower() {
        return estimate - Z * standardError;
    }

    /** The upper end of the 95% interval. */
    public double upper() {
        return estimate + Z * standardError;
    }

    /** The two-sided test that the truth is this value. */
    public TestResult test(double value) {
        return TestResult.normal((estimate - value) / standardError);
    }

    /** Unless this is negligible, the interval may miss more often than it should. */
    public ShortRunBias bias() {
        return ShortRunBias.of(possibleBias, evidentBias, standardError);
    }

    /**
     * This memory less that of a period with no rows in common. Its {@code test(0)} tests that the two are equal.
     * Dynamics that the periods share bias both alike, so the possible bias is the larger of the two and not their sum.
     */
    public MemoryInterval minus(MemoryInterval other) {
        return new MemoryInterval(
                estimate - other.estimate,
                FastMath.hypot(standardError, other.standardError),
                Math.max(possibleBias, other.possibleBias),
                evidentBias - other.evidentBias);
    }

    MemoryInterval withoutEvidentBias() {
        return new MemoryInterval(estimate, standardError, possibleBias, 0);
    }
}
