package org.fracstudy.analysis.core;

import org.fracstudy.inference.Bootstrap;

/**
 * How a study reaches its verdicts.
 *
 * @param seed which every calibration shares, so that the same test has the same p-value in every entry
 * @param calibrated false if verdicts follow the published p-values
 */
public record Inference(long seed, boolean calibrated) {
    public static final Inference DEFAULT = new Inference(1, true);

    public Bootstrap bootstrap() {
        return Bootstrap.withDefaults().withSeed(seed);
    }
}
