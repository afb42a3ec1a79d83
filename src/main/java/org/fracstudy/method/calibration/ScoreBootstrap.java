package org.fracstudy.method.calibration;

import java.util.function.LongToDoubleFunction;
import org.fracstudy.numeric.Bootstrap;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/**
 * The wild bootstrap of a statistic that is, in large samples, a sum of squared sums of scores (Kline and Santos 2012).
 * It gives random signs to the scores and estimates nothing again, so its cost hardly depends on the model.
 */
public final class ScoreBootstrap implements LongToDoubleFunction {
    /** Neighbouring rows share a sign, so that there are at most this many. That also allows for brief dependence. */
    private static final int MOST_SIGNS = 256;

    private final double[][] blocks;

    /** Takes {@code scores[m][t]}, scaled so that the statistic is Σₘ(Σₜ scores[m][t])². */
    public ScoreBootstrap(double[][] scores) {
        blocks = Bootstrap.condensed(scores, Math.min(MOST_SIGNS, scores[0].length));
    }

    /** The statistic in the replicate that a seed gives. */
    @Override
    public double applyAsDouble(long seed) {
        var random = new RandomStream(seed, 0);
        double[] signs = new double[blocks[0].length];
        for (int t = 0; t < signs.length; t++) {
            signs[t] = random.sign();
        }
        double[] sums = Matrices.apply(blocks, signs);
        return Vectors.dot(sums, sums);
    }

    /** Refers a statistic to these replicates. */
    public CalibratedTest test(double statistic, Calibration calibration) {
        return calibration.forWork(40.0 * blocks.length * blocks[0].length).test(statistic, this);
    }
}
