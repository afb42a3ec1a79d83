package org.fracstudy.method.arfima;

import org.apache.commons.math3.distribution.TDistribution;
import org.fracstudy.numeric.Arguments;

/** The coefficient of an exogenous series, whose t-ratio is referred to Student's distribution. */
public record ArfimaEffect(double estimate, double standardError, int degreesOfFreedom) {
    /** Half the width of the interval with a coverage such as 0.95. */
    public double margin(double coverage) {
        Arguments.requireLevel(coverage);
        return standardError * student().inverseCumulativeProbability((1 + coverage) / 2);
    }

    /** The two-sided p-value of a coefficient of zero. */
    public double pValue() {
        return 2 * student().cumulativeProbability(-Math.abs(estimate) / standardError);
    }

    private TDistribution student() {
        return new TDistribution(null, degreesOfFreedom);
    }
}
