package org.fracstudy.method.memory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * Nielsen and Shimotsu's (2007) test that p series have the same d, whether or not they are cointegrated:
 * T₀ = m (Sd̂)′(¼ S D⁻¹(Ĝ∘Ĝ)D⁻¹ S′ + h²I)⁻¹(Sd̂), with S = [I, −ι] and D = diag Ĝ.
 *
 * <p>Under the null T₀ is χ²(p − 1) without cointegration, and tends to zero with it. Each series is compared with the
 * last, so with more than two the statistic depends on which comes last.
 */
public final class MemoryEquality {
    /** The term h that keeps the variance invertible under cointegration. */
    public enum Tuning {
        /** h² = 1/ln T, which reproduces Table 5 of Dvořáková (2014). */
        INVERSE_ROOT_LOG,
        /** h = 1/ln T, which rejects more often. */
        INVERSE_LOG
    }

    /** The excess score of a relation whose memory is about ½ below that of the series. */
    private static final double CLEAR_EXCESS = 0.5;

    private final Bandwidth bandwidth;
    private final @Nullable Bandwidth spectrum;
    private final Tuning tuning;

    private MemoryEquality(Bandwidth bandwidth, @Nullable Bandwidth spectrum, Tuning tuning) {
        this.bandwidth = bandwidth;
        this.spectrum = spectrum;
        this.tuning = tuning;
    }

    /** m = T^0.6, m₁ = T^0.55 and h² = 1/ln T. */
    public static MemoryEquality withDefaults() {
        return new MemoryEquality(Bandwidth.DEFAULT, null, Tuning.INVERSE_ROOT_LOG);
    }

    /** Sets the bandwidth m of the estimates of d. Unless it is set too, m₁ is m·T^−0.05 before rounding. */
    public MemoryEquality with(Bandwidth bandwidth) {
        return new MemoryEquality(bandwidth, spectrum, tuning);
    }

    /** Sets h. */
    public MemoryEquality with(Tuning tuning) {
        return new MemoryEquality(bandwidth, spectrum, tuning);
    }

    /** Sets the bandwidth m₁ of Ĝ. */
    public MemoryEquality withSpectrumBandwidth(Bandwidth spectrum) {
        return new MemoryEquality(bandwidth, spectrum, tuning);
    }

    /** The outcome of the test, with the estimates compared. A small p-value rejects equality. */
    public record Result(TestResult test, List<Double> d, int m, int m1) implements DetailedTest {}

    /** Tests the series, estimating each d by exact local Whittle. */
    public Result test(double[][] x) {
        return test(x, SpectralMatrix.memories(x, bandwidth));
    }

    /** Tests the series, given their exact local Whittle estimates at this test's bandwidth. */
    public Result test(double[][] x, double[] d) {
        return compare(x, d).test(tuning);
    }

    /** The work that the tests with either tuning share. */
    public Comparison compare(double[][] x, double[] d) {
        return new Comparison(x, d);
    }

    /** Some series with their estimates of d. */
    public final class Comparison {
        private final double[] d;
        private final int length;
        private final int m;
        private final SpectralMatrix matrix;
        private final Lazy<Double> excess;

        private Comparison(double[][] x, double[] d) {
            this.d = d.clone();
            matrix = SpectralMatrix.of(x, d, spectrum == null ? bandwidth.narrower() : spectrum);
            length = x[0].length;
            m = bandwidth.frequencies(length);
            excess = Lazy.of(() -> new LeastPersistentCombinations(x, Vectors.mean(d), m).excessScore() / CLEAR_EXCESS);
        }

        public Result test(Tuning h) {
            return MemoryEquality.test(d, Matrices.scale(Vectors.ones(d.length), 0.5), hSquared(h), matrix, m);
        }

        /**
         * The test with the standard errors of {@link MemoryInference} in place of 1/(2√m). The term h² is needed only near
         * cointegration, and elsewhere makes the test reject too seldom, so it is weighted by the fourth power of the
         * greatest correlation in Ĝ, and by the square of how clearly some combination has less memory than the series.
         */
        public TestResult calibrate(Tuning h, List<MemoryInterval> estimates) {
            double[] errors = estimates.stream()
                    .mapToDouble(each -> each.standardError() * Math.sqrt(m))
                    .toArray();
            double[][] r = matrix.correlation();
            double greatest = IntStream.range(0, d.length)
                    .boxed()
                    .flatMapToDouble(a -> Arrays.stream(r[a], 0, a))
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            double hSquared = hSquared(h) * FastMath.pow(greatest, 4) * Math.min(1, excess.get() * excess.get());
            double[] biases = estimates.stream()
                    .mapToDouble(MemoryInterval::likeliestBias)
                    .toArray();
            // The biases are rough, so equality must be rejected with anything from none to twice them taken off.
            TestResult weakest = Arrays.stream(Vectors.grid(0, 2, 21))
                    .mapToObj(share -> Vectors.plus(d, -share, biases))
                    .map(each -> MemoryEquality.test(each, errors, hSquared, matrix, m)
                            .test())
                    .min(Comparator.comparingDouble(TestResult::statistic))
                    .orElseThrow();
            return test(h).test().calibratedBy(weakest);
        }

        private double hSquared(Tuning h) {
            double log = FastMath.log(length);
            return h == Tuning.INVERSE_LOG ? 1 / (log * log) : 1 / log;
        }
    }

    /** The errors are √m times the standard errors. */
    private static Result test(double[] d, double[] errors, double hSquared, SpectralMatrix matrix, int m) {
        double[][] r = matrix.correlation();
        ToDoubleBiFunction<Integer, Integer> covariance = (a, b) -> errors[a] * errors[b] * r[a][b] * r[a][b];
        int last = d.length - 1;
        var gaps = new ArrayRealVector(last);
        var variance = new Array2DRowRealMatrix(last, last);
        for (int a = 0; a < last; a++) {
            gaps.setEntry(a, d[a] - d[last]);
            for (int b = 0; b < last; b++) {
                double contrast = covariance.applyAsDouble(a, b)
                        - covariance.applyAsDouble(a, last)
                        - covariance.applyAsDouble(b, last)
                        + errors[last] * errors[last];
                variance.setEntry(a, b, contrast + (a == b ? hSquared : 0));
            }
        }
        double statistic =
                m * gaps.dotProduct(new LUDecomposition(variance).getSolver().solve(gaps));
        return new Result(
                TestResult.chiSquared(statistic, last), Arrays.stream(d).boxed().toList(), m, matrix.m1());
    }
}
