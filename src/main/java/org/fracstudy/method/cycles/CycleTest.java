package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.method.cycles.Score.Point;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * Tests a model with one pole against a peak at a second, by the greatest standardised score for d₂ over the periods.
 * Without a cycle the period is not identified, so no table applies, and each replicate repeats the search.
 */
final class CycleTest {
    private final Score onePole;
    private final Point fitted;

    /** For each period, −ψ net of what d₁, the errors and the variance can take up, with a length of 1. */
    private final double[][] peaks;

    CycleTest(Score onePole, Point fitted, int shortest, int longest) {
        this.onePole = onePole;
        this.fitted = fitted;
        int length = onePole.length();
        var estimated =
                LeastSquares.on(SeriesArrays.join(onePole.slopes(fitted), new double[][] {Vectors.ones(length / 2)}));
        peaks = Arrays.stream(PeriodSearch.distinguishable(shortest, longest, length))
                .mapToObj(period ->
                        estimated.fit(psi((double) length / period, length)).residuals())
                .map(own -> Matrices.scale(own, -1 / Vectors.norm(own)))
                .toArray(double[][]::new);
    }

    private static double[] psi(double pole, int length) {
        return IntStream.rangeClosed(1, length / 2)
                .mapToDouble(j -> RoughScore.logGain(j - pole, length) + RoughScore.logGain(j + pole, length))
                .toArray();
    }

    TestResult calibrate(Bootstrap bootstrap) {
        return bootstrap
                .forWork(onePole.length() * (200 + peaks.length / 2.0))
                .test(
                        TestResult.of(statistic(onePole.regression(fitted.d()).residuals()), Tail.UPPER),
                        onePole.residualsLike(fitted).statistic(this::statistic));
    }

    private double statistic(double[] residuals) {
        double[] power = onePole.whitened(residuals);
        return Arrays.stream(Matrices.apply(peaks, power)).max().orElseThrow() / Vectors.mean(power);
    }
}
