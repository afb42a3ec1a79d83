package org.fracstudy.inference;

import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/**
 * The wild bootstrap of a statistic that is, in large samples, a sum of squared sums of scores (Kline and Santos 2012).
 * It gives random signs to the scores and estimates nothing again, so its cost hardly depends on the model.
 */
public final class ScoreSigns implements Scheme<double[]> {
    /** Neighbouring rows share a sign, so that there are at most this many. That also allows for brief dependence. */
    private static final int MOST_SIGNS = 256;

    private final double[][] blocks;

    /** Takes {@code scores[m][t]}, scaled so that the statistic is Σₘ(Σₜ scores[m][t])². */
    public ScoreSigns(double[][] scores) {
        blocks = Resampling.condensed(scores, Math.min(MOST_SIGNS, scores[0].length));
    }

    @Override
    public double[] draw(RandomStream random) {
        double[] sums = Matrices.apply(blocks, random.signs(blocks[0].length));
        return new double[] {Vectors.dot(sums, sums)};
    }

    /** Refers a test to these replicates. */
    public TestResult test(TestResult published, Bootstrap bootstrap) {
        return bootstrap.forWork(40.0 * blocks.length * blocks[0].length).test(published, this);
    }
}
