package org.fracstudy.method.fcvar;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.work.Steps;

/** Samples drawn from an FCVAR with normal errors, and how well estimation recovers it in them. Immutable. */
public final class FcvarSimulation {
    private static final double LEAST_SUCCESSES = 0.9;

    private final FcvarProcess process;
    private final double[][] x;
    private final int initialValues;
    private final long seed;

    private FcvarSimulation(FcvarProcess process, double[][] x, int initialValues, long seed) {
        this.process = process;
        this.x = x;
        this.initialValues = initialValues;
        this.seed = seed;
    }

    /** Samples as long as x that begin with its initial values. */
    public static FcvarSimulation of(FcvarProcess process, double[][] x, int initialValues, long seed) {
        return new FcvarSimulation(process, Matrices.copy(x), initialValues, seed);
    }

    /** One of the samples. */
    public double[][] sample(int replicate) {
        return process.simulate(x, initialValues, seed, replicate);
    }

    /**
     * The estimates in the first so many samples, in order, without those that fail.
     *
     * @param estimator called from several threads at once
     * @throws EstimationException if more than a tenth of the estimates fail
     */
    public <T> List<T> estimates(int replicates, Function<double[][], T> estimator) {
        List<T> successes = Steps.inParallel(replicates, replicate -> {
                    try {
                        return Optional.of(estimator.apply(sample(replicate)));
                    } catch (EstimationException e) {
                        return Optional.<T>empty();
                    }
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        if (successes.size() < LEAST_SUCCESSES * replicates) {
            throw new EstimationException(
                    replicates - successes.size() + " of " + replicates + " simulated samples gave no estimate");
        }
        return successes;
    }
}
