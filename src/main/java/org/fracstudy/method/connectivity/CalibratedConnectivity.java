package org.fracstudy.method.connectivity;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.method.memory.ChangingVariance;
import org.fracstudy.method.memory.LocalWhittle;
import org.fracstudy.method.memory.MemoryInference;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.method.memory.MemoryRange;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/**
 * The standard errors, tests and verdict of a {@link Connectivity}, corrected for the number of frequencies and for a
 * changing variance. Cointegration is judged by the likelihood ratio, because the Wald test rejects far too often when
 * the memories are equal.
 */
public final class CalibratedConnectivity {
    // Each is the growth of a 95% range, times m, in simulated fractional noise.
    private static final double MEMORY_TAILS = 1.5;
    private static final double OTHER_TAILS = 7;
    private static final double RATIO_TAILS = 1.5;

    private final Connectivity pair;
    private final double plainInflation;
    private final double cointegratedInflation;
    private final double ownInflation;
    private final double memoryFactor;
    private final double cointegratedBiasFactor;
    private final double varianceOfLogRatio;

    private CalibratedConnectivity(Connectivity pair, Series first, Series second, Series relation) {
        this.pair = pair;
        int m = pair.plain().m();
        double[] flat = Vectors.ones(m);
        plainInflation = ChangingVariance.inflation(flat, first.shocks, second.shocks);
        cointegratedInflation = ChangingVariance.inflation(flat, relation.shocks, second.shocks);
        ownInflation = Math.max(
                ChangingVariance.inflation(flat, first.shocks, first.shocks),
                ChangingVariance.inflation(flat, second.shocks, second.shocks));
        varianceOfLogRatio = ChangingVariance.varianceOfLogRatio(
                second.shocks, LeastSquares.fit(first.shocks, second.shocks).residuals());
        MemoryInterval ofSecond = second.interval(m);
        memoryFactor =
                (1 + MEMORY_TAILS / m) * (first.interval(m).coveringError() + ofSecond.coveringError()) * Math.sqrt(m);
        cointegratedBiasFactor = Stream.of(relation.interval(m), ofSecond)
                .mapToDouble(each -> each.coveringError() / each.standardError())
                .average()
                .orElseThrow();
    }

    private static final class Series {
        private final double[] shocks;
        private final MemoryInference memory;
        private final double[] x;

        Series(double[] x) {

            memory = MemoryInference.of(x);
            shocks = memory.shocks();
            this.x = x;
        }

        MemoryInterval interval(int m) {
            var estimate = LocalWhittle.withDefaults().with(Bandwidth.fixed(m)).estimate(x);
            return memory.interval(estimate, MemoryRange.LEVELS);
        }
    }

    /** Calibrates fits of these two series, at any number of bandwidths. */
    public static List<CalibratedConnectivity> of(List<Connectivity> pairs, double[] first, double[] second) {
        Arguments.requireOneLength(first, second);
        var one = new Series(first);
        var two = new Series(second);
        return Steps.inParallel(
                pairs,
                pair -> new CalibratedConnectivity(
                        pair,
                        one,
                        two,
                        new Series(
                                Vectors.plus(first, -pair.cointegrated().beta().value(), second))));
    }

    /** The fit without cointegration, with calibrated standard errors. Its statistics are unchanged. */
    public BivariateFit plain() {
        return widened(pair.plain(), memoryFactor, factor(plainInflation), factor(ownInflation));
    }

    /**
     * The same with cointegration. The standard errors of φ, ω₁₂ and ρ² are NaN: the error in β spoils their normal
     * approximation even in thousands of rows.
     */
    public BivariateFit cointegrated() {
        return widened(
                pair.cointegrated(),
                cointegratedBiasFactor * factor(cointegratedInflation),
                factor(cointegratedInflation),
                Double.NaN);
    }

    private double factor(double inflation) {
        return (1 + OTHER_TAILS / pair.plain().m()) * Math.sqrt(inflation);
    }

    private BivariateFit widened(BivariateFit fit, double memory, double other, double polar) {
        double own = factor(ownInflation);
        return new BivariateFit(
                fit.m(),
                times(fit.d1(), memory),
                times(fit.d2(), memory),
                times(fit.gap(), memory),
                times(fit.beta(), other),
                times(fit.phase(), polar),
                times(fit.omega11(), own),
                times(fit.omega22(), own),
                times(fit.omega12(), polar),
                times(fit.r1(), other),
                times(fit.r2(), other),
                coherence(times(fit.coherence(), polar)),
                fit.adjustedStatistic(),
                fit.logLikelihood(),
                fit.atBound());
    }

    /** ρ²/(1 − ρ²) is proportional to the variance of the second series' shocks over that of the rest of the first's. */
    private BivariateFit.Estimate coherence(BivariateFit.Estimate estimate) {
        double slope = estimate.value() * (1 - estimate.value());
        return new BivariateFit.Estimate(
                estimate.value(), FastMath.hypot(estimate.standardError(), slope * Math.sqrt(varianceOfLogRatio)));
    }

    private static BivariateFit.Estimate times(BivariateFit.Estimate estimate, double factor) {
        return new BivariateFit.Estimate(estimate.value(), factor * estimate.standardError());
    }

    /**
     * How much a variance that changes in both series at once raises the statistic of connectivity in one model. At
     * least 1.
     */
    public double inflation(boolean cointegrated) {
        return cointegrated ? cointegratedInflation : plainInflation;
    }

    /** The test of no connectivity, in the model with or without cointegration. */
    public TestResult connectivityTest(boolean cointegrated) {
        TestResult published =
                cointegrated ? pair.cointegrated().adjustedTest() : pair.plain().connectivityTest();
        return published.calibratedBy(BivariateFit.exponential(published.statistic() / inflation(cointegrated)));
    }

    /** The test of β = 0, by the likelihood ratio. */
    public TestResult cointegrationTest() {
        double tails = 1 + RATIO_TAILS / pair.plain().m();
        TestResult published = pair.likelihoodRatio();
        return published.calibratedBy(
                TestResult.chiSquared(published.statistic() / (tails * tails * plainInflation), 1));
    }

    /**
     * The pair is cointegrated if the likelihood ratio rejects β = 0 at an interior estimate. Connectivity is then
     * tested in the model chosen.
     */
    public Connectivity.Case verdict(double level) {
        Arguments.requireLevel(level);
        if (!pair.cointegrated().atBound() && cointegrationTest().rejects(level)) {
            return connectivityTest(true).rejects(level) ? Connectivity.Case.BOTH : Connectivity.Case.COINTEGRATED;
        }
        return connectivityTest(false).rejects(level) ? Connectivity.Case.CONNECTED : Connectivity.Case.NEITHER;
    }
}
